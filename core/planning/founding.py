"""How deep a pile must go, and the chance of rock above a level. The rock's error is taken as Gaussian."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..errors import BedrockError
from ..numerics import Floats, Integers
from ..progress import SILENT, Progress
from ..translation import tr
from .terrain import ErrorField, evenly

MOST_REALISED, POINTS_PER_STEP = 4000, 250
MANY = 0.25  # of the piles


@dataclass(frozen=True, eq=False)
class Founding:
    """For each point, in m: the depths below the ground of rock as mapped, at its `shallowest` and `deepest`, and of
    the `toe`; and the pile's `length` from its cut-off. Each bound holds with the chosen confidence.
    """

    rock: Floats
    shallowest: Floats
    deepest: Floats
    toe: Floats
    length: Floats


def founding_depths(
    ground: Floats,
    rock: Floats,
    sd: Floats,
    *,
    socket: Floats | float = 0.0,
    cutoff: Floats | float = np.nan,
    confidence: float = 0.9,
) -> Founding:
    """Return depths at which a pile has at least `socket` m in rock with the probability `confidence`.

    `ground`, `rock` and `cutoff` are levels in m; a cut-off of NaN is at the ground. Rock above the cut-off is dug
    away, so it is no part of the socket.

    toe = depth + Phi^-1(confidence) sd + socket, for each pile by itself.
    """
    if not 0.5 <= confidence < 1:
        raise BedrockError(tr("The confidence is a share from 0.5 to below 1, such as 0.9."))
    depth = np.maximum(np.subtract(ground, rock), 0)
    margin = np.multiply(ndtri(confidence), sd)
    head = np.nan_to_num(np.subtract(ground, cutoff))
    toe = np.maximum(depth + margin, head) + socket
    return Founding(depth, np.maximum(depth - margin, 0), depth + margin, toe, toe - head)


def rock_probability(rock: Floats, sd: Floats, level: Floats, *, ground: Floats | None = None) -> Floats:
    """Return the probability that rock reaches up to `level`. All are in m; there is no rock above the `ground`.

    P = Phi((rock - level) / sd).
    """
    rock, sd, level = np.broadcast_arrays(rock, sd, level)
    chance = np.where(sd == 0, rock >= level, ndtr((rock - level) / np.maximum(sd, 1e-12)))
    if ground is not None:
        chance = np.where(level > ground, 0, chance)
    return np.where(np.isnan(rock + sd + level), np.nan, chance)


@dataclass(frozen=True, eq=False)
class PileGroup:
    """In each realisation: the `length` in m that all the piles need, and the share of them that are `short`."""

    length: Floats
    short: Floats

    @property
    def chance_of_many(self) -> float:
        """The probability that more than the share `MANY` stop short together."""
        return float(np.mean(self.short > MANY))


def pile_group(
    points: Floats, piles: Founding, sd: Floats, socket: Floats, errors: ErrorField, progress: Progress = SILENT
) -> PileGroup:
    """Return what the piles on the map, at `points` in local m, meet together. `sd` and `socket` are in m.

    A pile needs max(depth - sd Z, 0, head) + socket - head, and is short if that is more than its `length`.
    """
    head, known = piles.toe - piles.length, np.flatnonzero(np.isfinite(piles.toe))
    expected = (np.maximum(piles.rock, head) + socket - head)[known].sum()
    change, short = np.zeros((2, errors.count))
    for some, weight, field in _realised(points, known, errors, progress):
        top = np.maximum(piles.rock[some, None] - sd[some, None] * field, np.maximum(head[some, None], 0))
        change += weight * (top - np.maximum(piles.rock, head)[some, None]).sum(axis=0)
        short += weight * (top > (piles.toe - socket)[some, None] + 1e-9).sum(axis=0)
    return PileGroup(expected + change, short / len(known))


def rock_shares(points: Floats, chance: Floats, errors: ErrorField, progress: Progress = SILENT) -> Floats:
    """Return the share of the points, in local m, that meet rock in each realisation, given each one's `chance`."""
    met = np.zeros(errors.count)
    for some, weight, field in _realised(points, np.arange(len(points)), errors, progress):
        met += weight * (field > -ndtri(chance[some, None])).sum(axis=0)
    return met / len(points)


def _realised(
    points: Floats, chosen: Integers, errors: ErrorField, progress: Progress
) -> Iterator[tuple[Integers, float, Floats]]:
    """Yield some chosen points at a time, how many each stands for, and the fields there. Very many are sampled."""
    count = min(len(chosen), MOST_REALISED)
    weight, ordered = len(chosen) / count, chosen[np.lexsort(points[chosen].T)]
    ordered = ordered[evenly(len(ordered), count)]
    for some in progress.each(np.array_split(ordered, -(-count // POINTS_PER_STEP))):
        yield some, weight, errors.at(points[some])
