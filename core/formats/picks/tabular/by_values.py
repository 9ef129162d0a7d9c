"""Gives roles to the columns of a table of picks that has no headings, where its values allow one reading only."""

from __future__ import annotations

from itertools import permutations

import numpy as np

from ....numerics import Floats
from ...tables.table import Sheet
from ..checks import GOOD_CORRELATION
from ..fit import FEWEST_JUDGED, cannot_be_numbers, counts_up, rise, unevenness
from ..pick_file import gathers

# All empirical.
CLEARLY_BETTER = 0.05  # in rank correlation
EVEN, UNEVEN = 0.02, 0.3  # the unevenness of taped positions, and of a spread with gaps
SAMPLE = 5000  # rows


def roles_by_values(sheet: Sheet, places: list[int]) -> dict[int, str] | None:
    """Return the role of each of the columns at `places` that is to be read, or None if the values suggest none."""
    numeric = set(sheet.numeric_columns())
    if len(places) < 2 or len(sheet.rows) < 3 or set(places) - numeric:
        return None
    top = [sheet.rows[0].fields[place] for place in places]
    if len(places) > 2 and not top[0] and all(top[1:]):  # positions above, beside an empty corner
        return {place: "t" if place != places[0] else "gx" for place in places}
    if len(places) > 5:
        return None
    values = {place: sheet.numbers(place)[:SAMPLE] for place in places}
    first = values[places[0]]
    is_each_once = len(places) in (3, 4) and len(np.unique(first)) == len(first)
    if is_each_once and _is_reversed_pair(first, *(values[place] for place in places[-2:])):
        return dict(zip(places, ("gx", "gz", "t", "t") if len(places) == 4 else ("gx", "t", "t")))
    if len(places) > 2 and np.array_equal(first, np.arange(1, len(first) + 1)) and np.ptp(values[places[1]]):
        del values[places[0]]  # it counts the rows
    if len(values) == 2:
        return _one_shot(values)
    return _a_row_a_pick(values) if len(values) < 5 else None


def _one_shot(values: dict[int, Floats]) -> dict[int, str] | None:
    """Geophones are spaced evenly and times are not; failing that, the position comes first."""
    x, t = values
    if unevenness(values[t]) < EVEN < unevenness(values[x]):
        x, t = t, x
    timed = np.isfinite(values[x] + values[t]) & (values[t] >= 0)
    if timed.sum() < 3:
        return None
    along, time = values[x][timed], values[t][timed]
    several_shots = len(np.unique(along)) < 0.75 * len(along)
    rises = rise(np.abs(along - along[time.argmin()]), time) > GOOD_CORRELATION
    return {x: "gx", t: "t"} if rises or several_shots else None


def _a_row_a_pick(values: dict[int, Floats]) -> dict[int, str] | None:
    """The times are the column that grows with the difference of two others, of which the shots change less often."""
    places, count = list(values), len(next(iter(values.values())))
    distinct = {place: len(np.unique(column)) for place, column in values.items()}
    readings = []
    for shot, geophone, time in permutations(places[:3]):
        is_shot = (
            distinct[shot] <= 1.5 * distinct[geophone] if shot < geophone else distinct[geophone] > 1.5 * distinct[shot]
        )
        # In any order but the usual, it takes several whole gathers, or even steps, to make a case.
        picks = np.median(np.unique(values[shot], return_counts=True)[1])
        is_shot &= time == places[2] or bool(
            picks >= FEWEST_JUDGED and (distinct[shot] > 2 or unevenness(values[geophone]) < UNEVEN)
        )
        if is_shot and distinct[shot] <= count / 2 and np.nanmedian(np.nan_to_num(values[time])) > 0:
            readings.append((_fit(values[shot], values[geophone], values[time]), shot, geophone, time))
    if not readings:
        return None  # no shot is picked twice, as in a list of coordinates
    best = max(fit for fit, *_ in readings)
    if best > GOOD_CORRELATION:
        close = [reading for reading in readings if reading[0] > best - CLEARLY_BETTER]
        _, shot, geophone, time = min(close, key=lambda one: (unevenness(values[one[2]]) > EVEN, -one[3]))
    else:
        # Numbers of stations say nothing of distance. They are tested once a station table has placed them.
        usual = [reading for reading in readings if reading[3] == places[2]]
        if not usual or any(cannot_be_numbers(values[place]) for place in places[:2]):
            return None
        _, shot, geophone, time = usual[0]
    are_numbers = counts_up(values[geophone]) or (counts_up(values[shot]) and distinct[shot] > 1)
    are_numbers &= not (cannot_be_numbers(values[shot]) and (values[shot] != 0).all())
    roles = {shot: "s", geophone: "g", time: "t"} if are_numbers else {shot: "sx", geophone: "gx", time: "t"}
    if len(places) == 3:
        return roles
    # Four bare columns could be anything, unless the last is small enough for the times' errors.
    is_error = 0 < np.median(np.nan_to_num(values[places[3]])) < np.median(np.nan_to_num(values[time])) / 4
    return roles | {places[3]: "err"} if is_error else None


def _fit(shot: Floats, geophone: Floats, time: Floats) -> float:
    """Return how well times rise with offset, in all and within each gather. On a long line, x rises with anything."""
    offset, each = np.abs(geophone - shot), gathers(np.unique(shot, return_inverse=True)[1]).values()
    own = [rise(offset[picks], time[picks]) for picks in each if len(picks) >= FEWEST_JUDGED]
    return min(rise(offset, time), float(np.mean(own or [1.0])))


def _is_reversed_pair(x: Floats, forward: Floats, reverse: Floats) -> bool:
    """Tell whether one column of times rises along the line as the other falls, at about the same rate."""
    both = np.isfinite(x + forward + reverse)
    if both.sum() < 3 or min(forward[both].min(), reverse[both].min()) < 0:
        return False
    if min(unevenness(forward), unevenness(reverse)) < 1e-6:
        return False  # positions
    order = np.argsort(x[both])
    rises = [float(times[both][order[-1]] - times[both][order[0]]) for times in (forward, reverse)]
    size = max(forward[both].max(), reverse[both].max())
    return rises[0] * rises[1] < 0 and min(map(abs, rises)) > size / 5
