"""The .rp and .gp files of early Refrapy: two header lines, then each shot's picks in ms above a row "/ position"."""

from __future__ import annotations

import numpy as np

from ...translation import tr
from ..tables.text import row_error
from .interface import ImportOptions, PickFormat, RawPicks, Source, not_this_format, on_axis, row_numbers
from .pick_file import from_positions


def _recognises(source: Source) -> bool:
    rows = source.data
    if [len(row.fields) for row in rows[:2]] != [2, 2]:
        return False
    # A file that has lost its only "/" row still has two counts, and a 1 after each pick.
    is_cut = (
        len(rows) > 4 and all(map(str.isdigit, rows[0].fields)) and all(row.fields[2:] == ["1"] for row in rows[2:])
    )
    return is_cut or any(row.fields[0] == "/" for row in rows)


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    path, rows = source.path, source.data
    if not _recognises(source):
        raise not_this_format(path, FORMAT.title())
    picks: list[list[float]] = []
    group, shots = [], 0
    for row in rows[2:]:
        if row.fields[0] != "/":
            group.append(row_numbers(path, row, 2))
            continue
        shots += 1
        position = row_numbers(path, row, 1, skip=1)
        picks += [[shots, *position, *pick] for pick in group]
        group = []
    if group and not shots and options.shot_position is not None and len({x for x, _ in group}) == len(group):
        shots, picks = 1, [[1, options.shot_position, *pick] for pick in group]
    elif group:
        problem = tr("no shot position follows the last picks. Restore the end of the file.")
        if not shots and len({x for x, _ in group}) == len(group):
            problem += " " + tr("For a single shot, its position can be given under the advanced parameters.")
        raise row_error(path, rows[-1], problem)
    record, shot, geophone, time = np.array(picks, float).reshape(-1, 4).T
    file = from_positions(path, on_axis(shot), on_axis(geophone), time, record=record)
    file = file.declaring(row_numbers(path, rows[0], 1)[0], shots).without_shots(shots - len(np.unique(record)))
    return [RawPicks(file, tr("geophone position, time"), "ms")]


FORMAT = PickFormat("refrapy", lambda: tr("early Refrapy .rp or .gp"), _recognises, _read)
