"""GREMIX text: a header that states the length unit, then each shot above rows of position, ms and elevation."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...findings import Finding
from ...translation import tr
from ..tables.text import Row
from .fixed_rows import SAMPLE, not_this_format, on_axis, row_numbers
from .interface import ImportOptions, PickFormat, Reading, Source
from .positions import from_positions

UNITS = {"m": "m", "meters": "m", "metres": "m", "f": "ft", "ft": "ft", "feet": "ft"}
LABELS = r"(?i)SHOT:|LOCATION:|ELEVATION:|DEPTH:"


def _is_shot(row: Row) -> bool:
    return row.fields[0].upper().startswith("SHOT:")


def _recognises(source: Source) -> bool:
    return any(_is_shot(row) and "LOCATION:" in " ".join(row.fields).upper() for row in source.data[:SAMPLE])


def _read(source: Source, options: ImportOptions) -> list[Reading]:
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
    unit = next((UNITS[word.lower()] for word in reversed(rows[0].fields) if word.lower() in UNITS), None)
    if unit is None and options.length_unit is None:
        text = tr("{file} states no length unit, so metres were taken.")
        file = file.noting(Finding("length_unit", text.format(file=path.name)))
    file = file.without_shots(sum(map(_is_shot, rows)) - len(np.unique(record)))
    return [Reading(file, tr("geophone position, time, elevation"), "ms", unit)]


FORMAT = PickFormat("gremix", lambda: tr("GREMIX"), _recognises, _read)
