"""Looks up shots and geophones, given by number or name, in a table of stations."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from .cells import to_key
from .headings import plain_name
from .table import Sheet, read_table

# How the names of each kind of station begin, in a column of kinds or before their numbers.
INITIALS = {"shot": "s|b|e|t", "geophone": "g|r|c"}
EAST, NORTH = r"xutm|utmx|utme|east|x?lon", r"yutm|utmy|utmn|north|y?lat"


@dataclass(frozen=True, eq=False)
class StationTable:
    """`names` holds the column of names for "shot" and for "geophone"; `axes` those of x, y and z."""

    sheet: Sheet
    names: dict[str, int]
    axes: tuple[int, int | None, int | None]

    def locate(self, kind: str, keys: Sequence[str], lines: Sequence[str | None]) -> Floats:
        """Return x, y and z as written (NaN if not given) of each shot or geophone, on the line beside it."""
        sheet, line_column = self.sheet, self.sheet.find("line")
        points = np.column_stack([sheet.numbers(axis) for axis in self.axes])
        on_line = sheet.keys(line_column if any(lines) else None)
        rows: dict[tuple[str, str], list[int]] = {}
        for row, name in self._names(kind):
            rows.setdefault(((on_line[row] or "").casefold(), name), []).append(row)
        found = {}
        for line, key in dict.fromkeys(zip(lines, keys)):
            name = _bare(key, kind)
            matches = rows.get(((line or "").casefold(), name)) or rows.get(("", name))
            label = (tr("shot {name}") if kind == "shot" else tr("geophone {name}")).format(name=key)
            if not matches:
                text = tr("{file} has no {station} in its column {column}. Add it, or correct the picks.")
                column = sheet.name(self.names[kind])
                raise BedrockError(text.format(file=sheet.path.name, station=label, column=column))
            for row in matches:
                for axis, column_number in enumerate(self.axes[:2]):
                    if column_number is not None and np.isnan(points[row, axis]):
                        raise sheet.bad_cell(row, column_number, tr("a number"))
                if not np.array_equal(points[row, :2], points[matches[0], :2], equal_nan=True):
                    text = tr(
                        "{station} is listed again, at another position. Keep one row, or tell them apart by a "
                        "column type (shot or geophone) or line."
                    )
                    raise sheet.error(row, text.format(station=label))
            found[line, key] = matches[0]
        return points[[found[pair] for pair in zip(lines, keys)]]

    def describe(self) -> str:
        """Say which columns were taken."""
        columns = dict.fromkeys((*self.names.values(), *(axis for axis in self.axes if axis is not None)))
        text = tr("positions from {file} (columns {columns})")
        return text.format(file=self.sheet.path.name, columns=", ".join(map(self.sheet.name, columns)))

    def _names(self, kind: str) -> list[tuple[int, str]]:
        names = [(row, key) for row, key in enumerate(self.sheet.keys(self.names[kind])) if key]
        kinds = self.sheet.find("sensor.type")
        if kinds is not None and self.names["shot"] == self.names["geophone"]:
            cells = self.sheet.cells(kinds)
            names = [(row, key) for row, key in names if re.match(INITIALS[kind], cells[row].lower())] or names
        return [(row, _bare(key, kind)) for row, key in names]


def read_station_table(path: Path, needed: bool) -> StationTable | None:
    """Return the stations in a coordinate file, or None if it does not name them.

    If they are `needed`, the first column of a table without headings is taken for their numbers.
    """
    sheet = read_table(path)
    if not any(sheet.headings):
        width = len(sheet.headings)
        if not needed or not 2 <= width <= 4 or not all(re.fullmatch(r"\D*\d+", cell) for cell in sheet.cells(0)):
            return None
        axes = {2: (1, None, None), 3: (1, 2, None), 4: (1, 2, 3)}[width]
        return StationTable(sheet, {"shot": 0, "geophone": 0}, axes)
    shot, geophone, either = sheet.find("shot"), sheet.find("geophone"), sheet.find("sensor.name")
    if not needed and (shot is None or geophone is None):
        return None
    names = {"shot": _first(shot, either), "geophone": _first(geophone, either)}
    east = _first(sheet.find("easting"), _starting(sheet, EAST), sheet.find("sensor.x"))
    north = _first(sheet.find("northing"), _starting(sheet, NORTH), sheet.find("y"))
    if north is None and east is not None and plain_name(sheet.headings[east]) == "e":
        north = sheet.find("n")
    if east is None or north is None:
        east, north = sheet.find("position"), None
    columns = {kind: column for kind, column in names.items() if column is not None}
    if east is None or len(columns) < 2:
        return None
    return StationTable(sheet, columns, (east, north, sheet.find("height")))


def _first(*columns: int | None) -> int | None:
    return next((column for column in columns if column is not None), None)


def _starting(sheet: Sheet, pattern: str) -> int | None:
    return next((place for place, name in enumerate(sheet.headings) if re.match(pattern, plain_name(name))), None)


def _bare(key: str, kind: str) -> str:
    """Return a station's name without the word for its kind, so that "G12" matches 12 and "S12" does not."""
    match = re.fullmatch(rf"(?:{INITIALS[kind]})[a-z]*[ _-]?(\d+)", key.lower())
    return (to_key(match[1]) or "") if match else key.casefold()
