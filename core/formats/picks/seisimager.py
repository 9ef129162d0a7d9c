"""SeisImager's .vs: two header lines, then each shot's position and pick count above its picks in ms."""

from __future__ import annotations

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ...translation import tr
from ..tables.text import row_error
from .interface import ImportOptions, PickFormat, RawPicks, Source, grid, not_this_format, on_axis, row_numbers, written
from .pick_file import from_positions


def write_vs(line: Line, geophones: Floats, shots: Floats) -> str:
    """Return the text of a line's used picks, given each geophone's and shot's position along it in m."""
    picks, rows = line.picks, []
    fired = np.unique(picks.shot[picks.used])
    for shot in fired:
        own = np.flatnonzero(picks.used & (picks.shot == shot))
        rows.append(f"{written(shots[shot])} {len(own)} 0.0")
        rows += [f"{written(geophones[picks.geophone[at]])} {written(1000 * picks.time[at])} 1" for at in own]
    spacing = line.spacing if len(geophones) > 1 else 0.0
    return "\n".join(["1996 0 3.0", f"0 {len(fired)} {written(spacing)}", *rows, "0 0", "0", "0 0", ""])


def _recognises(source: Source) -> bool:
    rows = source.data[:2]
    return [len(row.fields) for row in rows] == [3, 3] and (rows[0].fields[0], rows[1].fields[0]) == ("1996", "0")


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    path, rows = source.path, source.data
    if len(rows) < 2:
        raise not_this_format(path, FORMAT.title())
    declared = row_numbers(path, rows[1], 2)[1]
    blocks, at = [np.zeros((0, 6))], 2
    # The trailer starts with a row of two numbers. The header's count of shots is only compared afterwards.
    while at < len(rows) and rows[at].fields != ["0", "0"]:
        position, count, extra = row_numbers(path, rows[at], 3)
        if count < 0 or count % 1:
            problem = tr("a shot's position and pick count are expected. Correct the count of the shot above.")
            raise row_error(path, rows[at], problem)
        own = rows[at + 1 : at + 1 + int(count)]
        found = next((place for place, row in enumerate(own) if len(row.fields) < 3), len(own))
        if found < count:
            problem = tr("{count:g} picks are announced, but {found} follow. Correct the count, or restore the rows.")
            raise row_error(path, rows[at], problem.format(count=count, found=found))
        blocks.append(np.column_stack([np.tile([len(blocks), position, extra], (found, 1)), grid(path, own, 3)]))
        at += found + 1
    record, shot, extra, geophone, time, flag = np.vstack(blocks).T
    file = from_positions(path, on_axis(shot), on_axis(geophone), time, record=record, used=flag != 0)
    shots = len(blocks) - 1
    file = file.declaring(declared, shots).without_shots(shots - len(np.unique(record)))
    if not flag.all():
        text = tr("{file}: {flagged} picks have 0 as their third number, and are not used.")
        file = file.reporting("flagged_picks", text, flagged=np.sum(flag == 0))
    if extra.any():
        text = tr("{file}: the third number of the shot rows is not 0, and was not read.")
        file = file.reporting("unread_values", text)
    if (rest := len(rows) - at) > 3:
        file = file.reporting("unread_rows", tr("{file}: the {rest} rows after the picks were not read."), rest=rest)
    return [RawPicks(file, tr("geophone position, time"), "ms")]


FORMAT = PickFormat("vs", lambda: tr("SeisImager .vs"), _recognises, _read)
