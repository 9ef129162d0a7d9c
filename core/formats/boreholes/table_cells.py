"""Reads the columns of a borehole table by their roles."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Callable, TypeVar

from ...findings import Finding
from ...translation import tr
from ..tables.cells import (
    expected_number,
    is_empty,
)
from ..tables.columns import Columns
from ..tables.headings import read_heading
from ..tables.table import Sheet
from .hole import DEEPEST
from .values import Length, is_foot, middle_of_range, to_length, to_rockhead

NO_VALUE_CODES = (-99, -999, -9999, -99999, -999.25, -32768)
Value = TypeVar("Value")


@dataclass(frozen=True)
class Cells:
    """The columns of a table by role. One that is absent is empty. `unsure` gathers the rows with a doubtful cell."""

    sheet: Sheet
    columns: Columns
    findings: list[Finding]
    unsure: set[int] = field(default_factory=set)

    def texts(self, role: str) -> list[str]:
        return self.read(role, lambda cell: "" if is_empty(cell) else cell, "")

    def read(self, role: str, convert: Callable[[str], Value], expected: str = "") -> list[Value]:
        place = self.columns.find(role)
        if place is None:
            return [convert("")] * len(self.sheet.rows)
        cells, values = self.sheet.cells(place), {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = convert(cell)
            except ValueError as error:
                raise self.sheet.bad_cell(cells.index(cell), place, expected or expected_number(error)) from None
        return [values[cell] for cell in cells]

    def lengths(self, role: str, part: Callable[[str], str] = str) -> list[Length]:
        """In m. `part` picks the text to read from a cell."""
        place = self.columns.find(role)
        if place is None:
            return [Length(math.nan)] * len(self.sheet.rows)
        notation, is_level = self.sheet.notation(place), role == "ground" or role.endswith("level")
        may_be_bound = role in ("depth_to_rock", "rock_level", "depth", "base")

        def convert(cell: str) -> Length:
            text = part(cell)
            if role == "base" and is_foot(text):
                return Length(math.nan)
            if role == "depth_to_rock" and (middle := middle_of_range(text, notation)):
                return middle
            return to_rockhead(text, notation, is_level) if may_be_bound else to_length(text, notation)

        read = self.read(role, convert)
        self.unsure.update(row for row, one in enumerate(read) if one.doubtful)
        # A unit that some cells bear holds for the rest, unless the heading has its own.
        borne = {one.unit for one in read if one.unit}
        usual = self.columns.scale(role, borne.pop() if len(borne) == 1 else 1.0)
        values = [one.value for one in read if not math.isnan(one.value)]
        is_upwards = not is_level and role != "depth_sd" and self._counts_upwards(place, values)
        lengths = [
            one._replace(value=(abs(one.value) if is_upwards else one.value) * (one.unit or usual)) for one in read
        ]
        codes = NO_VALUE_CODES[1:] if is_level else NO_VALUE_CODES if role == "depth_to_rock" else ()
        for row, (written, length) in enumerate(zip(read, lengths)):
            if written.value in codes or (is_level and abs(length.value) > 2 * DEEPEST):
                lengths[row] = Length(math.nan)
            elif not is_level and written.value in (999, 999.9, 999.99):
                raise self.sheet.bad_cell(row, place, tr("n.r. if no rock was reached, or leave it empty"))
            elif not is_level and (length.value < 0 or length.value > DEEPEST):
                expected = tr("metres from 0 to {most:g}, or leave it empty").format(most=DEEPEST)
                raise self.sheet.bad_cell(row, place, expected)
        return lengths

    def metres(self, role: str, part: Callable[[str], str] = str) -> list[float]:
        return [one.value for one in self.lengths(role, part)]

    def _counts_upwards(self, place: int, values: list[float]) -> bool:
        """Depths are often written as "-5.2 m from the ground". One negative number alone may be a code."""
        if not values or max(values) > 0 or min(values) == 0 or set(values) & set(NO_VALUE_CODES):
            return False
        from_ground = "bgl" in read_heading(self.sheet.headings[place]).words
        if not from_ground and len(set(values)) < 2:
            return False
        text = tr("{file}: the values of {column} are negative, and were read as depths below the ground.")
        message = text.format(file=self.columns.source, column=self.columns.name(place))
        self.findings.append(Finding("negative_depths", message, warning=not from_ground))
        return True
