"""Matches a layer of array stations with their noise records."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core import BedrockError, Finding, Progress
from ....core.extent import refuse_strays
from ....core.findings import name_some
from ....core.formats.noise.continuous import Recording, Trace
from ....core.formats.noise.reading import read_recording
from ....core.surface_waves.passive.array_noise import (
    ArrayNoise,
    check_layout,
    check_size,
    on_common_clock,
    vertical_traces,
)
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.noise_stations import files_named


@dataclass(frozen=True)
class ArrayStation:
    """A point in its layer's CRS, with its own `files` and its `channel` in them, counted from 1, if it gives any."""

    name: str
    x: float
    y: float
    files: tuple[Path, ...]
    channel: int | None


@dataclass(frozen=True)
class PlacedArray:
    """An array's noise, and its middle in `crs`."""

    noise: ArrayNoise
    name: str
    x: float
    y: float
    crs: QgsCoordinateReferenceSystem


def read_array(run: Run, progress: Progress) -> PlacedArray:
    """Read the parameters LOCATIONS and INPUT."""
    table = Table(run, "LOCATIONS")
    given, rate = list(dict.fromkeys(run.paths("INPUT"))), run.number("SAMPLE_RATE")
    stations = _stations(run, table, given)
    paths = list(dict.fromkeys([*given, *(path for station in stations for path in station.files)]))
    if not stations or not paths:
        text = tr("Give a point for each station, and choose the records or name them in a field named file.")
        raise BedrockError(text)
    recordings, size = {}, 0
    for path in progress.each(paths):
        recordings[path] = read_recording(path, 1 / rate if rate else None)
        size += sum(len(trace.samples) for trace in recordings[path].traces)
        check_size(size)
    found = [(station, _traces(station, recordings)) for station in stations]
    findings = [finding for recording in recordings.values() for finding in recording.findings]
    findings += _unmatched(table.name, found, recordings)
    found = [(station, traces) for station, traces in found if traces]
    x, y = np.array([(station.x, station.y) for station, _ in found]).T
    frame = Frame.around(x[0], y[0], table.crs, run.context.transformContext())
    names, positions = tuple(station.name for station, _ in found), np.column_stack(frame.to_local(x, y))
    refuse_strays(positions, lambda at: tr('"{name}" of {layer}').format(name=names[at], layer=table.name))
    try:
        check_layout(names, positions)
    except BedrockError as error:
        raise BedrockError(" ".join([str(error), *(one.message for one in findings if one.warning)])) from None
    noise = on_common_clock(names, positions, [traces for _, traces in found])
    east, north = frame.from_local(*positions.mean(axis=0)[:, None])
    return PlacedArray(replace(noise, findings=(*findings, *noise.findings)), table.name, east[0], north[0], table.crs)


def _stations(run: Run, table: Table, given: list[Path]) -> list[ArrayStation]:
    name_field = table.find("array.name", "NAME_FIELD")
    file_field = table.find("noise.file", "FILE_FIELD")
    channel_field = table.find("array.channel")
    if file_field is None and channel_field is None:
        name_field = table.require("name") if name_field is None else name_field
    folder, stations = table.folder, []
    for feature in table.features():
        point = next(iter(feature.geometry().vertices()), None)
        if point is None or not math.isfinite(point.x() + point.y()):
            text = tr("There is no position for {feature}. Give every station a point, or delete the feature.")
            raise BedrockError(text.format(feature=table.describe(feature.id())))
        patterns = (table.key(feature, file_field) or "").split(";")
        files = tuple(dict.fromkeys(path for one in patterns for path in files_named(one.strip(), folder, given)))
        run.outputs.spare(files)
        # A channel may also be a code such as HHZ, which the choice of the vertical makes needless.
        number = table.key(feature, channel_field) or ""
        channel = int(number) if number.isdecimal() else None
        name = table.key(feature, name_field) or str(feature.id() if channel is None else channel)
        stations.append(ArrayStation(name, point.x(), point.y(), files, channel))
    return stations


def _traces(station: ArrayStation, recordings: dict[Path, Recording]) -> list[Trace]:
    """The station's vertical traces; none if no record is its own."""
    own = [recordings[path] for path in station.files] or list(recordings.values())
    named = [trace for one in own for trace in one.traces if _is_called(station.name, trace.station)]
    named = named or [trace for one in own if _is_called(station.name, one.path.stem) for trace in one.traces]
    if station.channel is not None:
        traces = []
        for recording in [one for one in own if any(trace in named for trace in one.traces)] or own:
            channels = list(dict.fromkeys((trace.station, trace.channel) for trace in recording.traces))
            if not 1 <= station.channel <= len(channels):
                text = tr("{name}: {file} has no channel {channel}. Count its {count} channels from 1.")
                facts = {"file": recording.path.name, "channel": station.channel, "count": len(channels)}
                raise BedrockError(text.format(name=station.name, **facts))
            traces += [one for one in recording.traces if (one.station, one.channel) == channels[station.channel - 1]]
        return traces
    if station.files and (not named or all(len({trace.station for trace in one.traces}) == 1 for one in own)):
        named = [trace for one in own for trace in one.traces]
    return vertical_traces(station.name, named) if named else []


def _is_called(name: str, code: str) -> bool:
    """STN1, UT.STN1 and UT_STN1 all name UT.STN1.00, and STN11 does not."""
    wanted, parts = (text.lower().replace("_", ".").strip(".") for text in (name, code))
    if wanted.isdecimal() and code.count(".") == 2:  # not the location code
        return code.split(".")[1].lstrip("0") == wanted.lstrip("0")
    return f".{wanted}." in f".{parts}."


def _unmatched(
    layer: str, found: list[tuple[ArrayStation, list[Trace]]], recordings: dict[Path, Recording]
) -> list[Finding]:
    owners: dict[Trace, ArrayStation] = {}
    for station, traces in found:
        for trace in traces:
            if owners.setdefault(trace, station) is not station:
                text = tr("{first} and {second} have the same record. Give each point its own name, file or channel.")
                raise BedrockError(text.format(first=owners[trace].name, second=station.name))
    lonely = [station.name for station, traces in found if not traces]
    if not owners:
        text = tr(
            "No point of {layer} ({names}) matches a record ({codes}). Name the points after the station codes, or "
            "give their files in a field named file."
        )
        codes = dict.fromkeys(trace.station for one in recordings.values() for trace in one.traces)
        raise BedrockError(text.format(layer=layer, names=name_some(lonely, 4), codes=name_some(codes, 4)))
    placed = {trace.station for trace in owners}
    spare = dict.fromkeys(
        trace.station for one in recordings.values() for trace in one.traces if trace.station not in placed
    )
    findings = []
    if lonely:
        text = tr("Stations {names} have no record, and were left out.")
        findings.append(Finding("station_unrecorded", text.format(names=name_some(lonely))))
    if spare:
        text = tr("Records {names} belong to no point of {layer}, and were left out.")
        findings.append(Finding("record_unplaced", text.format(names=name_some(spare), layer=layer)))
    return findings
