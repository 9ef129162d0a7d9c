"""Reads tables of downhole times, and logs of downhole records."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from pathlib import Path, PureWindowsPath
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsFeature

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.formats.records.record import Record
from ....core.formats.tables.headings import plain_name
from ....core.numerics import Floats
from ....core.translation import tr
from ....core.units import SECONDS
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import number_parameter
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.boreholes import read_length
from ...layers.profiles import Places

if TYPE_CHECKING:
    from ....core.downhole.traces import Blow

WAVES = {"p": "P", "vp": "P", "s": "S", "sh": "S", "vs": "S"}
# The wave and its sign, by what a log calls the blow.
BLOWS = {
    **dict.fromkeys(("p", "v", "vertical", "verticale"), ("P", 1)),
    **dict.fromkeys(("s", "+", "1", "+1", "s+", "l", "left", "sx", "sinistra"), ("S", 1)),
    **dict.fromkeys(("-", "-1", "s-", "r", "right", "dx", "destra"), ("S", -1)),
}


def add_offset_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare the offset of the rows that have none of their own."""
    algorithm.add(
        number_parameter("OFFSET", tr("Distance from the source to the hole (m)"), None, 0, 500),
        tr("Serves the rows that have no field called offset. Without either, the source is taken to be at the hole."),
    )


class _SoundingRows:
    """The name, depth and offset that every row has."""

    def __init__(self, run: Run, parameter: str, depth_field: str | None = None) -> None:
        self.table = table = Table(run, parameter)
        self.places = Places(table.crs)
        self._run, self._given = run, run.number("OFFSET")
        self._name = table.find("sounding.name")
        self._depth = table.require("sounding.depth", depth_field)
        self._offset = table.find("sounding.offset")
        self._assumed = self._overruled = False
        self.incomplete: list[int] = []

    def read(self, feature: QgsFeature) -> tuple[str, float, float]:
        table = self.table
        name = table.key(feature, self._name) or table.name
        self.places.note(name, feature)
        offset = read_length(table, feature, self._offset)
        if math.isnan(offset):
            self._assumed |= self._given is None
            offset = self._given or 0.0
        self._overruled |= self._given is not None and not math.isclose(offset, self._given)
        return name, read_length(table, feature, self._depth), offset

    def finish(self, found: bool) -> None:
        if not found:
            text = tr("The layer {layer} has no complete reading. Fill it in, or check the selection.")
            raise BedrockError(text.format(layer=self.table.name))
        checks = (
            ("no_offset", self._assumed, tr("Rows of {layer} have no source offset, so it was taken as 0 m.")),
            ("own_offset", self._overruled, tr("Rows of {layer} have an offset of their own, which was used.")),
            ("incomplete_reading", self.incomplete, tr("Rows {rows} of {layer} are incomplete, and were left out.")),
        )
        names = {"layer": self.table.name, "rows": name_some(self.incomplete)}
        self._run.log(Finding(code, text.format(**names)) for code, applies, text in checks if applies)


def read_soundings(run: Run, usual_wave: str) -> tuple[dict[tuple[str, str], Floats], Places]:
    """Return rows of depth, offset, time and used for each hole and wave of INPUT, and the places of the holes."""
    readings = _SoundingRows(run, "INPUT", "DEPTH_FIELD")
    table = readings.table
    wave, used = table.find("sounding.wave"), table.find("used")
    columns = {"p": table.find("sounding.tp_ms"), "s": table.find("sounding.ts_ms")}
    times = {own.upper(): field for own, field in columns.items() if field is not None}
    if not times or run.is_set("TIME_FIELD"):
        times = {"": table.require("time_ms", "TIME_FIELD")}
    rows = defaultdict(list)
    for feature in table.features():
        name, depth, offset = readings.read(feature)
        seconds = {own: table.number(feature, field) * SECONDS["ms"] for own, field in times.items()}
        seconds = {own: time for own, time in seconds.items() if math.isfinite(time + depth)}
        if not seconds:
            readings.incomplete.append(feature.id())
        wanted = used is None or table.read_flag(feature[used], feature.id(), used)
        for own, time in seconds.items():
            kind = own or WAVES.get(plain_name(table.key(feature, wave) or usual_wave))
            if kind is None:
                raise table.bad_value(feature[wave], feature.id(), wave or 0, tr("P or S"))
            rows[name, kind].append((depth, offset, time, wanted))
    readings.finish(bool(rows))
    return {key: np.array(own).T for key, own in rows.items()}, readings.places


def read_blows(run: Run, records: list[Record]) -> tuple[dict[tuple[str, str], list[Blow]], Places]:
    """Return the blows that the table LOG lists, by hole and wave, and the places of the holes."""
    from ....core.downhole.traces import Blow

    readings = _SoundingRows(run, "LOG")
    table = readings.table
    file = table.require("sounding.file")
    blow = table.require("sounding.blow")
    channels = table.find("sounding.channel")
    usual = {
        wave: run.algorithm.parameterAsString(run.parameters, name, run.context)
        for wave, name in (("P", "VERTICAL_CHANNEL"), ("S", "HORIZONTAL_CHANNELS"))
    }
    by_name = defaultdict(list)
    for record in records:
        for key in {record.name.lower(), record.name.lower().replace(record.path.suffix.lower(), "")}:
            by_name[key.lstrip("0")].append(record)
    blows, listed = defaultdict(list), set()
    for feature in table.features():
        name, depth, offset = readings.read(feature)
        called = table.key(feature, file)
        if called is None or not depth > 0:
            readings.incomplete.append(feature.id())
            continue
        found = by_name[PureWindowsPath(called).name.lower().lstrip("0")]
        if len(found) != 1:
            raise table.bad_value(called, feature.id(), file, tr("the name of just one of the chosen records"))
        kind = BLOWS.get((table.key(feature, blow) or "").lower().removesuffix(".0"))
        if kind is None:
            raise table.bad_value(feature[blow], feature.id(), blow, tr("left, right or vertical"))
        own = table.key(feature, channels) or ("1" if len(found[0].samples) == 1 else usual[kind[0]])
        blows[name, kind[0]].append(Blow(found[0], depth, offset, kind[1], _channels(own, found[0].path)))
        listed.add(found[0].name)
    readings.finish(bool(blows))
    unlisted = [record.name for record in records if record.name not in listed]
    if unlisted:
        text = tr("The records {files} are not in the log, and were left out.")
        run.log([Finding("unlisted_record", text.format(files=name_some(unlisted)))])
    return blows, readings.places


def _channels(text: str, path: Path) -> tuple[int, ...]:
    numbers = tuple(int(number) - 1 for number in re.findall(r"\d{1,6}", text))
    if len(numbers) not in (1, 2):
        message = tr('The channels for {file} are given as "{value}". Give one or two numbers, such as 2 3.')
        raise BedrockError(message.format(file=path.name, value=text))
    return numbers
