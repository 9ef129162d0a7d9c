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
from .columns import Columns
from .points import axes_of, point_columns, read_axis, read_points, row_labels, rows_of_line
from .table import Sheet
from .watching import note_reading

# How the names of each kind of station begin, in a column of kinds or before their numbers.
INITIALS = {"shot": "s|b|e|t", "geophone": "g|r|c"}
OWN_ROLE = {"shot": "s", "geophone": "g"}


@dataclass(frozen=True, eq=False)
class StationTable:
    """`roles` are those of x, y and z among the `columns`; a role without a column gives no values."""

    sheet: Sheet
    columns: Columns
    roles: tuple[str, str, str]

    @property
    def axes(self) -> tuple[int | None, ...]:
        """The columns of x, y and z."""
        return tuple(map(self.columns.find, self.roles))

    @property
    def units(self) -> list[str]:
        """The unit of length that is stated for x, y and z, or an empty string."""
        return [unit if (unit := self.columns.unit(role)) != "deg" else "" for role in self.roles]

    def locate(self, kind: str, keys: Sequence[str], lines: Sequence[str | None]) -> Floats:
        """Return x, y and z as written (NaN if not given) of each shot or geophone, on the line beside it."""
        sheet = self.sheet
        points = np.column_stack([read_axis(sheet, self.columns, role) for role in self.roles])
        on_line = sheet.keys(self.columns.find("line") if any(lines) else None)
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
                column = sheet.name(self._column(kind))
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
        return tr("positions from {file} ({columns})").format(
            file=self.sheet.path.name, columns=self.columns.describe()
        )

    def _column(self, kind: str) -> int:
        return next(place for role in (OWN_ROLE[kind], "name", "g") for place in self.columns.places(role))

    def _names(self, kind: str) -> list[tuple[int, str]]:
        names = [(row, key) for row, key in enumerate(self.sheet.keys(self._column(kind))) if key]
        kinds = self.columns.find("type")
        if kinds is not None and self._column("shot") == self._column("geophone"):
            cells = self.sheet.cells(kinds)
            names = [(row, key) for row, key in names if re.match(INITIALS[kind], cells[row].lower())] or names
        return [(row, _bare(key, kind)) for row, key in names]


def read_station_table(path: Path, needed: bool, chosen: Sequence[str] = (), line: str = "") -> StationTable | None:
    """Return the stations in a coordinate file, or None if it does not name them. `chosen` are the user's roles.

    If they are `needed`, the first column of a table without headings is taken for their numbers. Of a table of
    several lines only the rows of `line` are kept, if one is given.
    """
    sheet = read_points(path)
    columns = point_columns(sheet, chosen)
    if not any(sheet.headings) and not chosen and not axes_of(columns):
        width = len(sheet.headings)
        if not needed or not 2 <= width <= 4 or not all(re.fullmatch(r"\D*\d+", cell) for cell in sheet.cells(0)):
            return None
        for place, role in enumerate(("name", "chainage") if width == 2 else ("name", "x", "y", "z")[:width]):
            columns = columns.giving(place, role)
    has_both = columns.has("s") and columns.has("g")
    if not has_both and not (needed and columns.has("name", "g")):
        return None
    along = "chainage" if columns.has("chainage") else "tape"
    # The shots of a table of geophones alone are given along the line, and its coordinates then place them all.
    is_along = columns.has(along) and all(label.kind == "geophone" for label in row_labels(sheet, columns))
    pair: tuple[str, ...] = next(iter([] if is_along and not has_both else axes_of(columns)), (along,))
    if not columns.has(pair[0]):
        return None
    for place, column in enumerate(columns.columns):
        if column.role not in (*pair, "z", "s", "g", "name", "type", "line"):
            columns = columns.giving(place, "")
    roles = pair[0], pair[1] if len(pair) > 1 else "y", "z"
    note_reading(columns, sheet)
    return StationTable(rows_of_line(sheet, columns, line) if line else sheet, columns, roles)


def _bare(key: str, kind: str) -> str:
    """Return a station's name without the word for its kind, so that "G12" matches 12 and "S12" does not."""
    match = re.fullmatch(rf"(?:{INITIALS[kind]})[a-z]*[ _-]?(\d+)", key.lower())
    return (to_key(match[1]) or "") if match else key.casefold()
