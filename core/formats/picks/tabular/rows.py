"""Chooses the rows of a table that are picks, and reads what they say beside positions and times."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....errors import BedrockError
from ....findings import name_some
from ....numerics import Floats
from ....translation import tr
from ...tables.cells import is_empty
from ...tables.headings import split_words
from ...tables.text import Row
from ...tables.vocabulary import says_rejected
from .layouts import TableLayout

LARGEST_VALUE = 1e9
_OF_A_SHOT = ("s", "sx", "sy", "sz", "depth")


def rows_of_picks(layout: TableLayout) -> TableLayout:
    """Return the layout with the rows that hold times of one wave, each complete with its line and shot."""
    layout = _one_wave(_filled_down(_filled_down(layout, ("line",), ()), ("s", "sx"), _OF_A_SHOT))
    sheet, times = layout.sheet, layout.times
    is_timed = [not all(is_empty(row.fields[column]) for column in times) for row in sheet.rows]
    if not any(is_timed):
        raise BedrockError(tr("{file} holds no times. Choose a table of picks.").format(file=sheet.path.name))
    if untimed := [row.number for row, timed in zip(sheet.rows, is_timed) if not timed]:
        text = tr("{file}: lines {rows} have no time, and count as no pick.")
        layout = layout.noting("no_time", text, False, rows=name_some(untimed))
    for place in layout.columns.places(""):
        words = set(filter(says_rejected, {cell for cell in sheet.cells(place) if cell[:1].isalpha()}))
        if words and not layout.columns.has("valid", "rejected"):
            text = tr(
                '{file}: {column} says "{word}" of some rows, which are used all the same. To leave them out, '
                "mark them with 1 in a column named rejected."
            )
            layout = layout.noting("seems_rejected", text, column=sheet.name(place), word=min(words))
    return replace(layout, sheet=replace(sheet, rows=[row for row, timed in zip(sheet.rows, is_timed) if timed]))


def optional_values(layout: TableLayout) -> dict[str, Floats]:
    """Return the columns that a table may leave out, as written, under the names that `from_positions` takes."""
    sheet, columns, extras = layout.sheet, layout.columns, {}
    for role, name, most, expected in (
        ("err", "error", LARGEST_VALUE, tr("a positive number")),
        ("layer", "layer", 99, tr("a layer number (1 = direct wave)")),
        ("depth", "depth", 1e5, tr("the depth of the shot below ground")),
    ):
        place = columns.find(role)
        if place is not None and (role != "layer" or sheet.is_numeric(place)):
            values = np.nan_to_num(sheet.numbers(place, unit=columns.unit(role)))
            in_metres = values * columns.scale(role) if role == "depth" else 0.0
            wrong = (values < 0) | (values > most) | (in_metres > 1000)
            wrong |= (role == "layer") & (values != np.round(values))
            if wrong.any():
                raise sheet.bad_cell(int(wrong.argmax()), place, expected)
            extras[name] = values.astype(int) if role == "layer" else values
    for place in columns.places("valid"):
        extras["used"] = sheet.flags(place)
    for place in columns.places("rejected"):
        extras["used"] = np.logical_and(extras.get("used", True), ~sheet.rejections(place))
    return extras


def _filled_down(layout: TableLayout, keys: tuple[str, ...], others: tuple[str, ...]) -> TableLayout:
    """Repeat a line or a shot that is written only in its first row, as merged cells leave it."""
    sheet = layout.sheet
    key_places = [place for role in keys for place in layout.columns.places(role)]
    sparse = [place for place in key_places if sheet.rows[0].fields[place] and _is_sparse(sheet.cells(place))]
    if not sparse:
        return layout
    places = {*sparse, *(place for role in others for place in layout.columns.places(role))}
    rows, first = [], sheet.rows[0].fields
    for row in sheet.rows:
        first = row.fields if any(row.fields[place] for place in sparse) else first
        cells = [cell or (first[place] if place in places else "") for place, cell in enumerate(row.fields)]
        rows.append(Row(row.number, cells, ""))
    text = tr("{file}: each value in {columns} was taken to hold for the empty cells beneath it.")
    layout = layout.noting("filled_down", text, False, columns=name_some(map(sheet.name, sparse)))
    return replace(layout, sheet=replace(sheet, rows=rows))


def _is_sparse(cells: list[str]) -> bool:
    """Tell whether every filled cell has empty ones beneath it."""
    return not cells[-1] and not any(one and following for one, following in zip(cells, cells[1:]))


def _one_wave(layout: TableLayout) -> TableLayout:
    """Keep the rows of P waves, where a column tells them from others."""
    sheet, place = layout.sheet, layout.columns.find("wave")
    if place is None or len(set(sheet.cells(place))) < 2:
        return layout
    words = {cell: set(split_words(cell)) for cell in set(sheet.cells(place))}
    of_p = {cell for cell in words if words[cell] & {"p", "vp", "pg", "pn", "compressional"}}
    of_s = {cell for cell in words if words[cell] & {"s", "sh", "sv", "vs", "sg", "shear"}} - of_p
    if not of_s or len(of_s) == len(words):
        return layout
    if unknown := [row for row, cell in enumerate(sheet.cells(place)) if cell not in of_p | of_s]:
        raise sheet.bad_cell(unknown[0], place, tr("P or S"))
    rows = [row for row in sheet.rows if row.fields[place] in of_p]
    text = tr("{file}: {count} rows hold S waves, and were not read. To use them, save them as a file of their own.")
    return replace(layout.noting("s_rows", text, count=len(sheet.rows) - len(rows)), sheet=replace(sheet, rows=rows))
