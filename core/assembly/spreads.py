"""Turns drawn lines and numbered points into spreads of geophones."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..extent import WIDEST_GAP, name_vertex, refuse_strays
from ..numerics import Booleans, Floats, Integers, fill_gaps
from ..translation import tr
from .records import DrawnSpread, GeophonePoint, Ground

MOST_GEOPHONES = 5000
# The rest are empirical.
FARTHEST_GEOPHONE = 10_000.0  # m from the rest of its line
SAME_PLACE = 0.1  # of the spacing
SHORTEST_SPREAD = 4  # geophones


@dataclass(frozen=True, eq=False)
class GeophoneSpread:
    """Geophones recorded together, by rising number. `position` is x + iy in m. A `drawn` spread counts from 1."""

    source: str
    name: str | None
    number: Integers
    position: Floats
    z: Floats
    selected: Booleans
    drawn: bool


def usual_step(position: Floats) -> float:
    """Return the median distance between successive distinct positions in m, or 0 if there is none."""
    steps = np.abs(np.diff(position))
    return float(np.median(steps[steps > 0])) if steps.any() else 0.0


def distance_along(vertices: Floats) -> Floats:
    """Return the length of a polyline, x + iy, from its start to each vertex."""
    return np.concatenate([[0.0], np.cumsum(np.abs(np.diff(vertices)))])


def end_slopes(along: Floats, values: Floats) -> tuple[float, float]:
    """Return the slopes over the first and the last quarter of a line, which one bad end point hardly swings."""
    reach = max(1, (len(along) - 1) // 4)
    before, after = ((values[b] - values[a]) / (along[b] - along[a]) for a, b in ((0, reach), (-1 - reach, -1)))
    return before, after


def known_heights(z: Floats) -> Floats:
    """Return `z` with NaN for the zeros that stand for "no height": all of them, or those far from every other."""
    others = np.abs(z[np.isfinite(z) & (z != 0)])
    if not others.size or others.min() > max(20.0, float(np.ptp(others))):
        return np.where(z == 0, np.nan, z)
    return z


def check_size(line: str, count: float) -> None:
    """Refuse a line with more geophones than can be handled."""
    if count > MOST_GEOPHONES:
        text = tr(
            "Line {line} has {count:.0f} geophones, and the limit is {limit}. "
            "Check its spacing and the layer's CRS, or split it into several lines."
        )
        raise BedrockError(text.format(line=line, count=count, limit=MOST_GEOPHONES))


def check_places(records: Sequence[DrawnSpread | GeophonePoint]) -> None:
    """Refuse a geophone, or a vertex of a drawn line, that lies far from the rest of its line."""
    places = [np.column_stack([record.x, record.y]) for record in records]
    starts = np.cumsum([0, *map(len, places)])

    def name_of(at: int) -> str:
        owner = int(np.searchsorted(starts, at, side="right")) - 1
        record = records[owner]
        if isinstance(record, DrawnSpread):
            line = tr("line {line} ({source})").format(line=record.line, source=record.source)
            return name_vertex(at - starts[owner], line)
        text = tr("geophone {number} of line {line} ({source})")
        return text.format(number=record.number, line=record.line, source=record.source)

    # The vertices of a line with a spacing are only its bends, and may be as far apart as it is long.
    paced = any(isinstance(record, DrawnSpread) and record.spacing is not None for record in records)
    refuse_strays(np.vstack(places), name_of, WIDEST_GAP if paced else FARTHEST_GEOPHONE)


def spread_from_drawing(drawn: DrawnSpread, ground: Ground | None) -> GeophoneSpread:
    """Return the geophones of a drawn line."""
    position, z = drawn.x + 1j * drawn.y, known_heights(drawn.z)
    if drawn.spacing is not None:
        position, z = _pace_out(drawn, drawn.spacing, position, z, ground)
    else:
        _check_vertices(drawn, position)
    count = len(position)
    selected = np.full(count, drawn.selected)
    return GeophoneSpread(drawn.source, drawn.spread, np.arange(1, count + 1), position, z, selected, drawn=True)


def _check_vertices(drawn: DrawnSpread, position: Floats) -> None:
    # A stray vertex would shift every later pick to the wrong geophone, so it is never guessed away.
    repeated = np.flatnonzero(np.abs(np.diff(position)) <= 0.01 * usual_step(position))
    if repeated.size:
        raise BedrockError(
            tr(
                "Line {line} ({source}) has duplicate positions: vertices {one} and {other} are at the same place. "
                "Each vertex is a geophone, so delete or move one of them."
            ).format(line=drawn.line, source=drawn.source, one=repeated[0] + 1, other=repeated[0] + 2)
        )
    if drawn.channels is not None and drawn.channels != len(position):
        raise BedrockError(
            tr(
                "Line {line} ({source}) has {channels} channels but {count} vertices. "
                "Give it a spacing, or one vertex for each geophone."
            ).format(line=drawn.line, source=drawn.source, channels=drawn.channels, count=len(position))
        )


def _pace_out(
    drawn: DrawnSpread, spacing: float, vertices: Floats, z: Floats, ground: Ground | None
) -> tuple[Floats, Floats]:
    """Place geophones as a tape laid on the ground does."""
    if spacing <= 0 or drawn.first < 0 or (drawn.channels is not None and drawn.channels < 1):
        text = tr(
            "Line {line} ({source}) needs a spacing and a channel count above 0, and a first distance of 0 or "
            "more. Correct them, or leave them empty."
        )
        raise BedrockError(text.format(line=drawn.line, source=drawn.source))
    corners = distance_along(vertices)
    check_size(drawn.line, drawn.channels or corners[-1] / spacing)
    samples = min(int(2 * corners[-1] / spacing), 4 * MOST_GEOPHONES) + 2
    along = np.union1d(corners, np.linspace(0, corners[-1], samples))
    path = np.interp(along, corners, vertices)
    # Between vertices the ground has the DEM's shape; at them it keeps the measured height.
    height = np.zeros(len(along)) if ground is None else fill_gaps(along, ground(path.real, path.imag))
    height = np.nan_to_num(height)
    measured = np.isfinite(z)
    if measured.any():
        height = height + np.interp(along, corners[measured], (z - np.interp(corners, along, height))[measured])
    tape = distance_along(along + 1j * height)
    # A line drawn by hand may stop a little short of its last geophone.
    count = drawn.channels or max(1, int((tape[-1] - drawn.first) / spacing + 0.25) + 1)
    marks = drawn.first + spacing * np.arange(count)
    if not tape[-1] or marks[-1] > tape[-1] + max(spacing, 0.05 * tape[-1]):
        text = tr(
            "Line {line} ({source}) is {length:.1f} m long, but its last geophone would stand at {needed:.1f} m. "
            "Lengthen the line, or correct its spacing, first and channels (distances are in metres)."
        )
        raise BedrockError(text.format(line=drawn.line, source=drawn.source, length=tape[-1], needed=marks[-1]))
    behind = max(tape[-1] - spacing, 0.0)
    overshoot = np.maximum(marks - tape[-1], 0) / (tape[-1] - behind)
    position, level = (
        np.interp(marks, tape, values) + overshoot * (values[-1] - np.interp(behind, tape, values))
        for values in (path, height)
    )
    return position, level if measured.any() else np.full(count, np.nan)


def spreads_from_points(points: Sequence[GeophonePoint]) -> list[GeophoneSpread]:
    """Return the spreads of one line's points, which may come in any order."""
    named: dict[str | None, list[GeophonePoint]] = defaultdict(list)
    for point in sorted(points, key=lambda point: (point.number, point.x, point.y)):
        named[point.spread].append(point)
    return [_spread(name, chain) for name, members in named.items() for chain in _chains(members)]


def _spread(name: str | None, chain: list[GeophonePoint]) -> GeophoneSpread:
    number = np.array([point.number for point in chain])
    position = np.array([point.position for point in chain])
    z = known_heights(np.array([point.z for point in chain]))
    selected = np.array([point.selected for point in chain])
    return GeophoneSpread(chain[0].source, name, number, position, z, selected, drawn=False)


def _chains(points: list[GeophonePoint]) -> list[list[GeophonePoint]]:
    """Separate spreads whose numbers restart, by following each from one number to the next."""
    by_number: dict[int, list[GeophonePoint]] = defaultdict(list)
    for point in points:
        by_number[point.number].append(point)
    if len(by_number) == len(points):
        return [points]
    firsts = np.array([twins[0].position for twins in by_number.values()])
    tolerance = SAME_PLACE * usual_step(firsts)
    if all(abs(twin.position - twins[0].position) <= tolerance for twins in by_number.values() for twin in twins):
        return [[max(twins, key=lambda twin: twin.selected) for twins in by_number.values()]]
    chains: list[list[GeophonePoint]] = []
    for twins in by_number.values():
        pairs = sorted(
            (abs(twin.position - _expected(chain, twin.number)), which, index)
            for which, chain in enumerate(chains)
            for index, twin in enumerate(twins)
        )
        waiting, extended = dict(enumerate(twins)), set()
        for _, which, index in pairs:
            if index in waiting and which not in extended:
                chains[which].append(waiting.pop(index))
                extended.add(which)
        chains += [[twin] for twin in waiting.values()]
        if len(chains) > MOST_GEOPHONES // 24:
            break
    if min(len(chain) for chain in chains) < SHORTEST_SPREAD or sum(map(len, chains)) < len(points):
        twins = max(by_number.values(), key=lambda twins: abs(twins[0].position - twins[-1].position))
        raise BedrockError(
            tr(
                "Line {line} has geophone {number} at two places ({one} and {other}). "
                "Renumber one of them, or tell the spreads apart in a field named spread."
            ).format(line=twins[0].line, number=twins[0].number, one=twins[0].source, other=twins[-1].source)
        )
    return chains


def _expected(chain: list[GeophonePoint], number: int) -> complex:
    """Return where a spread would have the geophone `number`, if it ran straight on."""
    last, earlier = chain[-1], chain[max(-len(chain), -3)]
    if last is earlier:
        return last.position
    return last.position + (last.position - earlier.position) * (number - last.number) / (last.number - earlier.number)
