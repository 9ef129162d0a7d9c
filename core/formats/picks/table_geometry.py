"""Turns the positions that a table gives each pick into a line, and refuses those that the times contradict."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats, Integers
from ...translation import tr
from ..tables.headings import METRES
from ..tables.station_table import StationTable
from ..tables.table import Sheet
from .interface import ImportOptions
from .pick_file import PickFile
from .positions import LARGEST_HEIGHT, from_positions

LARGEST_VALUE = 1e9
_NO_HEIGHT = -2 * LARGEST_VALUE  # stands for NaN while equal positions are joined


@dataclass(frozen=True, eq=False)
class Points:
    """Rows of x, y and z as written, NaN where not given, and the unit in the heading of each."""

    values: Floats
    units: list[str]


def in_one_unit(shots: Points, geophones: Points, options: ImportOptions) -> tuple[str | None, Floats, Floats]:
    """Return the unit of lengths, and both ends in it. Map coordinates stay in the unit of their CRS."""
    first = 2 if np.ptp(np.nan_to_num(geophones.values[:, 1])) > 0 else 0
    units = [unit for axis in range(first, 3) for points in (geophones, shots) if (unit := points.units[axis])]
    if not units or options.length_unit is not None:
        return (units[0] if units else None), shots.values, geophones.values
    scales = [
        [METRES[unit] / METRES[units[0]] if unit and axis >= first else 1.0 for axis, unit in enumerate(points.units)]
        for points in (shots, geophones)
    ]
    return units[0], shots.values * scales[0], geophones.values * scales[1]


def line_of_picks(sheet: Sheet, shots: Floats, geophones: Floats, time: Floats, extras: dict[str, Floats]) -> PickFile:
    """Return the picks whose rows of `shots` and `geophones` hold x, y and z, NaN where not given."""
    if np.isnan(shots[:, 1]).any() != np.isnan(geophones[:, 1]).any():
        text = tr("{file} gives y for only one of shots and geophones. Give it for both, or for neither.")
        raise BedrockError(text.format(file=sheet.path.name))
    heights = np.concatenate([shots[:, 2], geophones[:, 2]])
    gap = _NO_HEIGHT if np.nan_to_num(heights).any() else 0.0
    ends = [np.where(np.isnan(points), [0.0, 0.0, gap], points) for points in (shots, geophones)]
    file = from_positions(sheet.path, ends[0], ends[1], time, **extras)
    file = replace(file, z=np.where(file.z == _NO_HEIGHT, np.nan, file.z))
    north = ends[1][0, 1]
    if not file.mapped and abs(north) >= LARGEST_HEIGHT:  # a line that runs due east
        return replace(file, y=np.full(len(file.x), north), mapped=True)
    return file


def check_geometry(file: PickFile, shot: Integers, stations: StationTable | None) -> None:
    """Refuse positions that put the earliest picks of many shots far from them. `shot` is the table's own numbering."""
    offset, order = file.offsets(), np.argsort(shot, kind="stable")
    gathers = [one for one in np.split(order, np.flatnonzero(np.diff(shot[order])) + 1) if len(one) >= 6]
    wrong = 0
    for picks in gathers:
        earliest = offset[picks[np.argsort(file.picks.time[picks])[:3]]].min()
        wrong += earliest - offset[picks].min() > np.ptp(offset[picks]) / 4
    if wrong < max(2, len(gathers) / 4):
        return
    if stations is None:
        text = tr(
            "The positions in {file} cannot be right: {count} of its {total} shots lie far from their earliest picks. "
            "Correct them, or give a coordinate file with the columns shot, geophone, easting and northing."
        )
    else:
        text = tr(
            "The positions in {other} do not fit {file}: {count} of its {total} shots lie far from their earliest "
            "picks. Check whether the geophones are numbered from the other end, or apart from the shots."
        )
    other = stations.sheet.path.name if stations else ""
    raise BedrockError(text.format(file=file.path.name, other=other, count=wrong, total=len(gathers)))
