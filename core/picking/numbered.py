"""Places records by the station numbers in their headers, from PyRefra's .geo files."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.geo_files import CORRECTIONS, Correction, geo_pair, is_geometry, read_corrections, read_geo
from ..formats.records.record import Record
from ..formats.tables.cells import parse_number
from ..translation import tr


class NumberedGeometry:
    """One shots.geo and receivers.geo, of which either may be given, and the file_corrections.dat given or beside them.

    As in PyRefra, a header without station numbers has its file's number as the shot and its channels as receivers.
    """

    def __init__(self, paths: Sequence[Path]) -> None:
        pairs = {tuple(geo_pair(path.absolute())) for path in paths if is_geometry(path)}
        if len(pairs) != 1:
            text = tr("Give one pair of shots.geo and receivers.geo, and pick one line at a time with it.")
            raise BedrockError(text)
        self._shots_file, self._receivers_file = pairs.pop()
        self._shots, self._receivers = read_geo(self._shots_file), read_geo(self._receivers_file, vertical_only=True)
        listed = [path for path in paths if not is_geometry(path)]
        beside = self._shots_file.with_name(CORRECTIONS)
        self._corrections: dict[int, Correction] = {}
        for path in listed or ([beside] if beside.is_file() else []):
            self._corrections |= read_corrections(path)

    def apply(self, record: Record, shot: float | None, has_position: bool) -> tuple[Record, float, list[Finding]]:
        """Return the record at its place, and s to add to its times. A table may give its `shot` or its position."""
        digits = re.findall(r"[0-9]{1,9}", record.path.stem)
        number = int(digits[-1]) if digits and record.part is None else record.number or 0
        mend = self._corrections.get(number, Correction())
        point = int(shot) if shot is not None else mend.shot or _station(record, 0, "SOURCE_STATION_NUMBER", number)
        if point not in self._shots and not has_position:
            text = tr(
                "{file} is shot point {point}, which is not in {other}. Add it there, or give the record its point in "
                "a geometry table with the columns file and shot."
            )
            raise BedrockError(text.format(file=record.name, point=point, other=self._shots_file.name))
        stations = [
            mend.first + (mend.step or 1) * channel
            if mend.first > 0
            else _station(record, channel, "RECEIVER_STATION_NUMBER", channel + 1)
            for channel in range(len(record.samples))
        ]
        unknown = np.full(3, np.nan)
        values = {"file": record.name, "other": self._receivers_file.name}
        missing = [channel for channel, station in enumerate(stations, 1) if station not in self._receivers]
        if len(missing) == len(stations):
            text = tr("{other} has none of the receivers {numbers} of {file}. Number them as the recorder does.")
            raise BedrockError(text.format(numbers=name_some(stations, 3), **values))
        text = tr("{file} is shot point {point}, with receivers {first} to {last} of {other}.")
        if mend != Correction():
            text += " " + tr("It has a row in file_corrections.dat, which adds {shift:g} ms.")
        taken = {"point": point, "first": stations[0], "last": stations[-1], "shift": 1000 * mend.shift}
        findings = [Finding("geo_stations", text.format(**taken, **values), warning=False)]
        if missing:
            text = tr("{file}: {other} has no vertical geophone for channels {channels}, which were left out.")
            findings.append(Finding("channel_unplaced", text.format(channels=name_some(missing), **values)))
        receivers = np.array([self._receivers.get(station, unknown) for station in stations])
        return replace(record, source=self._shots.get(point, unknown), receivers=receivers), mend.shift, findings


def _station(record: Record, channel: int, keyword: str, otherwise: int) -> int:
    number = parse_number(record.headers[channel].get(keyword, "")) if record.headers else None
    return otherwise if number is None else int(number)
