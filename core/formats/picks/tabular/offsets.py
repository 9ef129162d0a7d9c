"""Tells distances from the shot from positions along the line, and finds on which side of its shot a geophone was."""

from __future__ import annotations

from collections import Counter

import numpy as np

from ....findings import Finding
from ....numerics import Floats, Integers
from ....translation import tr
from ...tables.columns import Columns
from ...tables.roles import Role
from ...tables.vocabulary.picks import ANY_DISTANCE
from ...tables.vocabulary.words import GEOPHONE
from ..checks import GOOD_CORRELATION
from ..fit import far_shots, rise, where_times_vanish
from ..pick_file import gathers

_DISTANCE = Role("distance", ANY_DISTANCE, "m", ignores="horizontal orizzontale")
_OFFSET = Role("offset", f"offset offsets offset+{GEOPHONE}", "m")
# All empirical.
CLEARLY_WORSE = 3.0  # a factor in 1 - rank correlation
NEGLIGIBLE = 0.01  # of the same
RISES = 0.8  # rank correlation of time with offset
SAME_PLACE = 0.3  # geophone spacings


def may_be_offsets(columns: Columns, shot: Integers, distance: Floats, time: Floats) -> bool:
    """Tell whether the heading allows, and the times of every shot suggest, that distances count from the shot."""
    is_open = not columns.has("gx") or _DISTANCE.rank(columns.columns[columns.places("gx")[0]].heading) is not None
    return is_open and all(rise(np.abs(distance[own]), time[own]) > RISES for own in gathers(shot).values())


def settle_distance(
    columns: Columns, shot: Integers, at: Floats, distance: Floats, time: Floats, sure: bool
) -> Columns:
    """Return the reading in which a column headed just "distance" or "offset" counts from where the times say.

    `at` is the position of each pick's shot. If the times cannot tell, a distance is refused unless `sure`.
    """
    role = "gx" if columns.has("gx") else "offset"
    place = columns.places(role)[0]
    column = columns.columns[place]
    if columns.chosen or (_DISTANCE if role == "gx" else _OFFSET).rank(column.heading) is None or not at.any():
        return columns
    readings = {name: columns.giving(place, name, column.unit) for name in ("gx", "offset")}
    offsets = {"gx": np.abs(distance - at), "offset": np.abs(distance)}
    misfit = {name: 1 - rise(offset, time) for name, offset in offsets.items()}
    far = {name: far_shots(shot, offset, time)[0] for name, offset in offsets.items()}
    if misfit["offset" if role == "gx" else "gx"] > 1 - GOOD_CORRELATION:
        return columns
    for one, other in (("gx", "offset"), ("offset", "gx")):
        if far[one] < far[other] or (
            far[one] == far[other] and CLEARLY_WORSE * misfit[one] + NEGLIGIBLE < misfit[other]
        ):
            return readings[one]
    # Both make the times rise, as with one shot off the end. The direct wave starts at the shot.
    starts = []
    for picks in gathers(shot).values():
        start = where_times_vanish(distance[picks], time[picks], near=10.0)
        if start is not None:
            slack = SAME_PLACE * float(np.median(np.diff(np.unique(distance[picks]))))
            starts.append((abs(start - at[picks[0]]) < slack, abs(start) < slack))
    along, from_shot = np.sum(starts, axis=0) if starts else (0, 0)
    if along != from_shot and not (along and from_shot and abs(along - from_shot) < 2):
        return readings["gx" if along > from_shot else "offset"]
    if role == "offset" or sure or (along and along == len(starts)) or far["gx"]:
        return columns
    cause = tr("the times do not show from where the column {column} is measured").format(column=column.heading)
    ways = (tr("it runs along the line"), readings["gx"]), (tr("it runs from each shot"), readings["offset"])
    raise columns.doubt(cause, *ways)


def positions_from_offsets(
    columns: Columns, shot: Integers, at: Floats, offset: Floats, order: Floats, findings: list[Finding]
) -> Floats:
    """Return the position of each pick's geophone. `order` is its number, or else its place in the table.

    Offsets without a sign take the one under which the shots share their geophones.
    """
    is_signed = bool((offset < 0).any())
    signs = [np.ones(len(at)), -np.ones(len(at))]
    if not is_signed:
        by_order, inward = np.ones(len(at)), np.ones(len(at))
        for picks in gathers(shot).values():
            picks = picks[np.argsort(order[picks], kind="stable")]
            by_order[picks] = inward[picks] = _sides(offset[picks])
            if abs(by_order[picks].sum()) == len(picks):
                inward[picks] = 1 if at[picks[0]] <= (at.min() + at.max()) / 2 else -1
        signs = [
            _on_shared_places(shot, at, offset, by_order),
            _on_shared_places(shot, at, offset, inward),
            *signs,
            -by_order,
        ]
    distinct = [len(np.unique((at + sign * offset).round(2))) for sign in signs]
    # A sign that only folds a shot's two sides together makes fewer places too.
    pairs = [len(np.unique(np.column_stack([shot, (sign * offset).round(2)]), axis=0)) for sign in signs]
    best = min(range(len(signs)), key=lambda one: (-pairs[one], distinct[one]))
    name = columns.name(columns.places("offset")[0])
    several = len(np.unique(at)) > 1
    if not is_signed and (pairs[best] < 0.8 * len(at) or (several and distinct[best] > 0.9 * pairs[best])):
        text = tr(
            "The offsets in column {column} of {file} have no sign, and do not show on which side of its shot each "
            "geophone was. Make those before the shot negative, or add a column geophone_x."
        )
        raise columns.refusal(text.format(column=name, file=columns.source))
    if (signs[best] < 0).any():
        text = tr("{file}: {count} offsets in column {column} were taken to run back from their shots. Check the plan.")
        count = int((signs[best] < 0).sum())
        findings.append(Finding("offset_signs", text.format(file=columns.source, count=count, column=name)))
    return np.round(at + signs[best] * offset, 6)


def _on_shared_places(shot: Integers, at: Floats, offset: Floats, sides: Floats) -> Floats:
    """Move each shot's nearest geophone, whose side the order leaves open, to where more shots have one."""
    sides, shots_at = sides.copy(), Counter((at + sides * offset).round(2).tolist())
    for picks in gathers(shot).values():
        pick = picks[offset[picks].argmin()]
        here, there = (round(float(at[pick] + sign * sides[pick] * offset[pick]), 2) for sign in (1, -1))
        if shots_at[here] == 1 < shots_at[there] and there not in (at[picks] + sides[picks] * offset[picks]).round(2):
            sides[pick] *= -1
    return sides


def _sides(offset: Floats) -> Floats:
    """Return -1 for the geophones before a shot and 1 for those beyond it, given their offsets in order."""
    nearest = int(offset.argmin())
    sides = np.where(np.arange(len(offset)) < nearest, -1.0, 1.0)
    if len(offset) > 2:
        other = np.where(np.arange(len(offset)) <= nearest, -1.0, 1.0)
        return min(
            (sides, other), key=lambda one: round(float(np.std(np.diff(one * offset))), 6) - 1e-9 * abs(one.sum())
        )
    return sides
