"""GREMIX text: a header that states the length unit, then each shot above rows of position, ms and elevation."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...translation import tr
from ..tables.text import Row
from .interface import SAMPLE, ImportOptions, PickFormat, RawPicks, Source, not_this_format, on_axis, row_numbers
from .pick_file import from_positions

UNIT_CODES = {"m": "m", "meters": "m", "metres": "m", "f": "ft", "ft": "ft", "feet": "ft"}
LABELS = r"(?i)SHOT:|LOCATION:|ELEVATION:|DEPTH:"


def _is_shot(row: Row) -> bool:
    return row.fields[0].upper().startswith("SHOT:")


def _recognises(source: Source) -> bool:
    return any(_is_shot(row) and "LOCATION:" in " ".join(row.fields).upper() for row in source.data[:SAMPLE])


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    path, rows = source.path, source.data
    start = next((index for index, row in enumerate(rows) if _is_shot(row)), None)
    if start is None:
        raise not_this_format(path, FORMAT.title())
    picks: list[list[float]] = []
    shot: list[float] = []
    for row in rows[start:]:
        if _is_shot(row):
            # In fixed columns a long number touches its label.
            bare = replace(row, fields=re.sub(LABELS, " ", " ".join(row.fields)).split())
            shot = [row.number, *row_numbers(path, bare, 3, skip=1)]
        elif row.fields[0].upper() != "POSITION":
            picks.append(shot + row_numbers(path, row, 3))
    record, shot_x, shot_z, depth, x, time, z = np.array(picks, float).reshape(-1, 7).T
    file = from_positions(path, on_axis(shot_x, shot_z), on_axis(x, z), time, depth, record)
    unit = next((UNIT_CODES[word.lower()] for word in reversed(rows[0].fields) if word.lower() in UNIT_CODES), None)
    if unit is None and options.length_unit is None:
        file = file.reporting("length_unit", tr("{file} states no length unit, so metres were taken."))
    file = file.without_shots(sum(map(_is_shot, rows)) - len(np.unique(record)))
    return [RawPicks(file, tr("geophone position, time, elevation"), "ms", unit)]


FORMAT = PickFormat("gremix", lambda: tr("GREMIX"), _recognises, _read)
