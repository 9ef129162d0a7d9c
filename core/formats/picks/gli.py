"""GLI text: SHOT rows, each above its TRACE rows, all with a number, x, y, z and a time in ms."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...findings import name_some
from ...translation import tr
from ..tables.cells import parse_number
from ..tables.text import row_error
from .interface import SAMPLE, ImportOptions, PickFormat, RawPicks, Source, row_numbers
from .pick_file import from_positions

FALSE_ORIGIN = 100_000.0


def _recognises(source: Source) -> bool:
    rows = [row.fields for row in source.data[:SAMPLE] if len(row.fields) > 1]
    return {"SHOT", "TRACE"} <= {fields[0].upper() for fields in rows if parse_number(fields[1]) is not None}


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    path = source.path
    picks: list[list[float]] = []
    shot: list[float] = []
    unread, shots = [], 0
    for given in source.data:
        row = replace(given, fields=[field for field in given.fields if field])
        word = row.fields[0].upper() if row.fields else ""
        if word == "SHOT":
            shots += 1
            shot = [shots, *row_numbers(path, row, 4 if len(row.fields) > 5 else 3, skip=2), 0.0][:5]
        elif word != "TRACE" or (len(row.fields) == 5 and given is not source.data[-1]):
            unread.append(row.number)
        elif not shot:
            raise row_error(path, row, tr("this TRACE has no SHOT above it. Restore the shot's row."))
        else:
            picks.append(shot + row_numbers(path, row, 4, skip=2))
    # The shot's count, x, y, z and time, then the trace's x, y, z and time.
    values = np.array(picks, float).reshape(-1, 9)
    shifted = bool((values[:, [2, 6]] == FALSE_ORIGIN).all())
    if shifted:
        values[:, [1, 2, 5, 6]] -= FALSE_ORIGIN
    file = from_positions(path, values[:, 1:4], values[:, 5:8], values[:, 8], record=values[:, 0])
    if shifted:
        file = file.reporting("false_origin", tr("{file}: the false origin of 100000 was removed."), warning=False)
    if unread:
        text = tr("{file}: lines {rows} hold no complete pick, and were left out.")
        file = file.reporting("unread_rows", text, rows=name_some(unread))
    if values[:, 4].any():
        file = file.reporting("unread_values", tr("{file}: the times in the SHOT rows were not applied."))
    file = file.without_shots(shots - len(np.unique(values[:, 0])))
    return [RawPicks(file, tr("number, x, y, z, time"), "ms")]


FORMAT = PickFormat("gli", lambda: tr("GLI"), _recognises, _read)
