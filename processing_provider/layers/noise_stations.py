"""Finds the noise records of a run, among its files and in its layer of stations."""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import dataclass, replace
from fnmatch import fnmatch
from functools import lru_cache
from pathlib import Path

from qgis.core import QgsFeature

from ...core import BedrockError, Finding, Progress
from ...core.findings import name_some
from ...core.formats.noise.reading import read_recording
from ...core.surface_waves.hvsr.components import ORDERS, ThreeComponentNoise, align, extents_of, sort_into_records
from ...core.translation import tr
from ...core.units import VelocityRange
from ..framework.run import Run
from ..framework.tables import Table
from .boreholes import feature_position

MOST_RECORDS = 1000
COVER_VS = VelocityRange(10.0, 5000.0)  # what a station may state for its cover; empirical, and drawn wide


@dataclass(frozen=True)
class Entry:
    """One record: its `paths`, its `station` code in them, and its place in the layer's CRS.

    `velocity` is the cover's own Vs there in m/s, if given. `problem` says why the record cannot be used.
    """

    name: str
    paths: tuple[Path, ...] = ()
    station: str | None = None
    x: float = math.nan
    y: float = math.nan
    velocity: float = math.nan
    problem: str = ""


class NoiseInput:
    """The parameters INPUT and LOCATIONS as `entries`. Only one record's samples are held at a time."""

    def __init__(self, run: Run, progress: Progress) -> None:
        rate = run.number("SAMPLE_RATE")
        self._order = ORDERS[run.algorithm.parameterAsEnum(run.parameters, "ORDER", run.context)]
        self._read = lru_cache(maxsize=3)(lambda path: read_recording(path, 1 / rate if rate else None))
        self._paths = list(dict.fromkeys(run.paths("INPUT")))
        self.table = Table(run, "LOCATIONS") if run.is_set("LOCATIONS") else None
        self.findings: list[Finding] = []
        features = list(self.table.features()) if self.table else []
        if max(len(self._paths) / 3, len(features)) > MOST_RECORDS:
            raise BedrockError(tr("There are more than {most} records. Run them in parts.").format(most=MOST_RECORDS))
        self.entries = self._sort_files(progress)
        if self.table is not None:
            self.entries = self._locate(run, self.table, features)
        if not self.entries:
            raise BedrockError(tr("Choose the files of a record, or a layer of stations with a field named file."))

    def noise(self, entry: Entry) -> ThreeComponentNoise:
        """Read one record."""
        if entry.problem:
            raise BedrockError(entry.problem)
        recordings = [self._read(path) for path in entry.paths]
        station = entry.station
        if station is None:
            codes = [trace.station for recording in recordings for trace in recording.traces]
            station = next((code for code in codes if entry.name.lower() in code.lower().split(".")), None)
            if station is None and len({trace.station for trace in recordings[0].traces}) > 1:
                text = tr("{name}: {file} holds several stations. Name the point after its station's code.")
                raise BedrockError(text.format(name=entry.name, file=entry.paths[0].name))
        return align(entry.name, recordings, station, self._order)

    def _sort_files(self, progress: Progress) -> list[Entry]:
        extents, unreadable = [], []
        for path in progress.each(self._paths):
            try:
                extents.append(extents_of(self._read(path)))
            except BedrockError as error:
                extents.append([])
                unreadable.append(Entry(path.stem, (path,), problem=str(error)))
        if len(extents) == 3 and all(len(one) == 1 and len(one[0].channels) == 1 for one in extents):
            # Three files of one channel each are one record, whatever they are called.
            return [Entry(_short(extents[0][0].station) or self._paths[0].stem, tuple(self._paths))]
        entries = []
        for source in sort_into_records(extents):
            paths = tuple(self._paths[index] for index in source.files)
            whole_file = len(paths) == 1 and len(extents[source.files[0]]) == 1
            name = paths[0].stem if whole_file else _short(source.station) or paths[0].stem
            entries.append(Entry(name, paths, source.station))
        entries += unreadable
        counts = Counter(entry.name for entry in entries)
        return [
            replace(entry, name=f"{entry.name} ({place})") if counts[entry.name] > 1 else entry
            for place, entry in enumerate(entries, 1)
        ]

    def _locate(self, run: Run, table: Table, features: list[QgsFeature]) -> list[Entry]:
        name_field = table.find("noise.name")
        file_field = table.find("noise.file", "FILE_FIELD")
        velocity_field = table.find("noise.vs")
        entries = []
        for feature in features:
            name, files = table.key(feature, name_field) or str(feature.id()), table.key(feature, file_field)
            velocity = table.number(feature, velocity_field)
            if velocity_field is not None and (velocity < COVER_VS.slowest or velocity > COVER_VS.fastest):
                expected = tr("a number from {least:g} to {most:g}").format(
                    least=COVER_VS.slowest, most=COVER_VS.fastest
                )
                raise table.bad_value(velocity, feature.id(), velocity_field, expected)
            if files:
                patterns = map(str.strip, files.split(";"))
                paths = (path for one in patterns for path in files_named(one, table.folder, self._paths))
                entry = Entry(name, tuple(dict.fromkeys(paths)))
                run.outputs.spare(entry.paths)
            else:
                entry = self._named(name)
            if not entry.paths:
                text = tr("{name} matches no single record. Give its files in the field file, or name it after them.")
                entry = replace(entry, problem=text.format(name=name))
            x, y = feature_position(feature)
            entries.append(replace(entry, name=name, x=x, y=y, velocity=velocity))
        used = {(path, entry.station) for entry in entries for path in entry.paths}
        spare = [one for one in self.entries if not {(one.paths[0], None), (one.paths[0], one.station)} & used]
        if spare:
            text = tr("Records {names} belong to no point of {layer}, and have no position.")
            message = text.format(names=name_some(one.name for one in spare), layer=table.name)
            self.findings.append(Finding("record_unplaced", message))
        return entries + spare

    def _named(self, name: str) -> Entry:
        """The one record that has this file name or, failing that, this station code."""
        key = name.lower()
        by_file = [one for one in self.entries if key in (one.name.lower(), one.paths[0].name.lower())]
        found = by_file or [one for one in self.entries if key == _short(one.station or "").lower()]
        return found[0] if len(found) == 1 else Entry(name)


def files_named(pattern: str, folder: Path, chosen: list[Path]) -> list[Path]:
    """Return the files that a name stands for: among those `chosen`, or beside the layer. It may hold * and ?."""
    if not pattern:
        return []
    path = folder / pattern.replace("\\", "/")
    given = [one for one in chosen if one.name == pattern or fnmatch(one.name, pattern)]
    if given or not set("*?") & set(path.name):
        return given or [path]
    try:
        return sorted(one for one in path.parent.iterdir() if fnmatch(one.name, path.name))
    except OSError:
        return [path]


def _short(station: str) -> str:
    """The station's own part of network.station.location."""
    return station.split(".")[1] if station.count(".") == 2 else station
