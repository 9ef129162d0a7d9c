"""Tells where along a line each row of a coordinate file or a height profile lies, from what the row is called."""

from __future__ import annotations

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.pick_file import LARGEST_HEIGHT, PickFile
from ..formats.tables.columns import Columns
from ..formats.tables.points import Label
from ..formats.tables.table import Sheet
from ..numerics import Floats, Integers
from ..translation import tr
from .spreads import known_heights, usual_step

LOWEST_GROUND = -500.0  # m
# The rest are empirical.
WHOLE_STEPS = 0.15  # of a spacing, by which a gap left by dead channels may differ from a whole number of them
LEEWAY = 0.5  # m by which a height may differ from what its neighbours allow
LOW_GROUND = 10.0  # m; a column without a heading that stays below this may be a measure of quality
STEEPEST = 0.8  # mean slope; a column that rises faster is a distance
CLIFF, CLIFF_SLOPE = 5.0, 3.0  # m; rise over distance. Ground that climbs so far so steeply is a slip of the pen


def geophone_places(file: PickFile) -> Floats:
    """Return the positions of the file's geophones, rising."""
    return np.unique(file.x[file.picks.geophone].round(6))


def in_label_order(labels: list[Label]) -> Integers | None:
    """Return the rows by rising number, if all are numbered in one series and no two alike; or from start to end."""
    ends = [row for number in (0, 1) for row, label in enumerate(labels) if label == Label("", number, "end")]
    if ends == [len(labels) - 1, 0]:
        return np.arange(len(labels))[::-1]
    numbers = [label.number for label in labels if label.number is not None]
    if len(set(numbers)) < len(labels) or len({(label.kind, label.series) for label in labels}) > 1:
        return None
    return np.argsort(numbers)


def numbered_places(file: PickFile, numbers: Floats) -> list[Floats]:
    """Return each way to give geophones' `numbers` their positions, NaN for one that has no picks and no place.

    The pick file's own numbers decide if it has any. Otherwise geophones count along the line, and so may the sensors
    without picks and the gaps that dead channels leave. It is empty if the numbers outrun the geophones.
    """
    if own := _own_numbers(file):
        places = np.array([own.get(number, np.nan) for number in numbers.tolist()])
        if np.isfinite(places).sum() > 1:
            return [places]
    picked = geophone_places(file)
    shots = np.unique(file.picks.shot)
    # The geophone at a file's only shot has no pick either.
    idle = np.setdiff1d(np.arange(len(file.x)), shots if len(shots) > 1 else [])
    lists = [picked, np.union1d(picked, file.x[idle].round(6)), _with_dead_channels(picked)]
    low, high = int(numbers.min()), int(numbers.max())
    whole = [places[numbers.astype(int) - low] for places in lists if len(places) == high - low + 1]
    first = min(low, 1)
    lists = lists if len(shots) > 1 else lists[::2]
    return whole or [places[numbers.astype(int) - first] for places in lists[::-1] if high - first < len(places)]


def _own_numbers(file: PickFile) -> dict[float, float]:
    if file.numbers is None:
        return {}
    receivers = np.unique(file.picks.geophone)
    pairs = {(file.numbers[at], round(file.x[at], 6)) for at in receivers if np.isfinite(file.numbers[at])}
    # Channels that move with the spread are no names of places.
    return dict(pairs) if len(dict(pairs)) == len(pairs) else {}


def _with_dead_channels(places: Floats) -> Floats:
    steps = np.diff(places) / (usual_step(places) or 1.0)
    counts = np.where((np.abs(steps - steps.round()) < WHOLE_STEPS) & (steps < len(places)), steps.round(), 1)
    slots = np.concatenate([[0], np.cumsum(np.maximum(counts, 1))])
    return np.interp(np.arange(slots[-1] + 1), slots, places)


def named_geophones(sheet: Sheet, labels: list[Label], file: PickFile) -> tuple[Integers, list[Floats]]:
    """Return the rows that name a geophone, and `numbered_places` for them. Both are empty for fewer than two."""
    rows = np.array([row for row, label in enumerate(labels) if label.kind == "geophone"], int)
    numbers = np.array([labels[row].number for row in rows], float)
    if len(np.unique(numbers)) < 2:
        return rows[:0], []
    values = {"other": sheet.path.name, "file": file.path.name}
    listed = file.x[np.unique(file.picks.geophone)]
    if len(listed) > 2 and (np.diff(listed) < 0).all() and not _own_numbers(file):
        text = tr(
            "{file} lists its geophones from position {high:g} down to {low:g} m, so the first geophone of {other} "
            "may stand at either. Add a column chainage to {other}."
        )
        raise BedrockError(text.format(high=listed[0], low=listed[-1], **values))
    ways = numbered_places(file, numbers)
    if not ways:
        text = tr(
            "{other} names geophones {low:g} to {high:g}, but {file} has picks at only {count}, and does not say "
            "which. Add a column chainage, or keep only the rows from the first geophone with picks to the last."
        )
        count = len(geophone_places(file))
        raise BedrockError(text.format(low=numbers.min(), high=numbers.max(), count=count, **values))
    return rows, ways


def is_numbering(values: Floats) -> bool:
    """Tell whether a column without a heading counts its rows, in any order."""
    if (values % 1).any() or len(np.unique(values)) < len(values) or values.min() < 0:
        return False
    return bool(values.min() <= 1 or (len(values) > 3 and np.ptp(values) == len(values) - 1))


def can_be_ground(along: Floats, z: Floats) -> bool:
    """Tell whether a column without a heading can be heights in m at these positions.

    Ground is at most 45 degrees steep, and less on the whole. A small number that jumps from row to row
    is a measure of quality.
    """
    order = np.argsort(along)
    known = order[np.isfinite(z[order])]
    along, z = along[known], z[known]
    if 2 * len(z) <= len(order) or not z.any() or z.min() < LOWEST_GROUND or z.max() > LARGEST_HEIGHT:
        return False
    rises = np.diff(z)
    jumps = len(z) > 4 and 0 < z.min() < z.max() < 30 and np.median(np.abs(np.diff(rises))) > max(LEEWAY, np.ptp(z) / 3)
    is_distance = np.abs(rises).sum() > STEEPEST * np.ptp(along) > 0
    return not jumps and not is_distance and bool(np.mean(np.abs(rises) <= np.diff(along) + LEEWAY) > 0.9)


def ground_heights(sheet: Sheet, columns: Columns, rows: Integers, along: Floats, unit: float) -> Floats:
    """Return the heights in m of `rows`, at the rising positions `along`. Gaps and markers of no data are NaN."""
    z = sheet.values(columns, "z", unit)[rows]
    z = np.where((z < LOWEST_GROUND) | (z > LARGEST_HEIGHT), np.nan, z)
    z = known_heights(z) if np.nan_to_num(z).any() else z
    known = np.flatnonzero(np.isfinite(z))
    rises, steps = np.abs(np.diff(z[known])), np.diff(along[known])
    for at in np.flatnonzero((rises > CLIFF) & (rises > CLIFF_SLOPE * steps))[:1]:
        text = tr("the height changes by {rise:.1f} m in the {step:.1f} m from line {other}. Correct one of the two.")
        problem = text.format(rise=rises[at], step=steps[at], other=sheet.rows[rows[known[at]]].number)
        raise sheet.error(rows[known[at + 1]], problem)
    return z


def unused_rows(sheet: Sheet, rows: Integers) -> list[Finding]:
    """Return a note of the rows that are not among `rows`."""
    left = np.setdiff1d(np.arange(len(sheet.rows)), rows)
    text = tr("{file}: lines {rows} were not used, since they add no point of the line.")
    message = text.format(file=sheet.path.name, rows=name_some(sheet.rows[row].number for row in left))
    return [Finding("unused_rows", message, warning=False)] if left.size else []
