"""Least-squares time terms: each head-wave time as a shot's delay, a geophone's delay and a run along the refractor."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...errors import BedrockError
from ...numerics import Floats, Integers, cauchy_weight
from ...translation import tr
from ..noise import robust_weights
from ..profile import pick_directions
from .spread import LabelledSpread, Unexplained, distance_beyond

# Empirical values, unless a comment gives their origin.
SHOT_TIE = 0.5  # how far a shot's delay may differ from that of the geophones beside it, in pick errors
BENDING = 2.0  # the expected second difference of the delays, in pick errors
HIDDEN_DIP = 0.1  # the refractor's slope that must be feared beyond the end of a spread
WORST_SLOWNESS_ERROR = 0.3
LOOSE = 1e-10  # keeps the equations solvable, so that their errors can tell what is not determined


@dataclass(frozen=True, eq=False)
class TimeTerms:
    """Delays and their standard deviations in s, and the refractor's apparent slowness with its own in s/m."""

    geophone: Floats
    geophone_sd: Floats
    shot: Floats
    slowness: float
    slowness_sd: float


def solve_time_terms(
    chainage: Floats,
    shot_chainage: Floats,
    picks: tuple[Integers, Integers],
    distance: Floats,
    time: Floats,
    error: Floats,
    tie_error: Floats,
    reciprocal: tuple[int, int, float, float] | None = None,
) -> TimeTerms:
    """Solve for the terms of `picks`, given as shot and geophone indices, by reweighted least squares.

        t_ij = Ds_i + Dg_j + x_ij / V

    This presumes one refractor of one velocity and gentle dip. A constant could move from every shot's delay to every
    geophone's, so shots are tied to the geophones beside them. Second differences of Dg are penalised.

    `tie_error` is how far, in s, each shot's delay may differ from the geophones' at its place; infinity frees it.
    `reciprocal` holds two shots, and the distance and time between them.
    """
    count, shots, rows = len(chainage), len(shot_chainage), np.arange(len(time))
    unit, length = float(np.median(error)), float(np.ptp(chainage))
    columns = np.concatenate([picks[1], count + picks[0], np.full(len(time), count + shots)])
    entries = np.concatenate([np.ones(2 * len(time)), distance / length])
    design = sparse.csr_matrix((entries, (np.tile(rows, 3), columns)), (len(time), count + shots + 1))

    beside = np.array([np.interp(shot_chainage, chainage, row) for row in np.eye(count)]).T
    ties = np.hstack([-beside, np.eye(shots), np.zeros((shots, 1))]) * (unit / tie_error)[:, None]
    steps = np.diff(chainage)
    slopes = np.diff(np.eye(count, count + shots + 1), axis=0) * (np.median(steps) / steps)[:, None]
    bends = np.diff(slopes, axis=0) / BENDING
    prior = ties.T @ ties + LOOSE * np.eye(count + shots + 1)
    row, between = np.zeros(count + shots + 1), 0.0
    if reciprocal is not None:
        first, last, apart, between = reciprocal
        row[[count + first, count + last, -1]] = 1, 1, apart / length
        prior += np.outer(row, row)

    weight, stiffness = (unit / error) ** 2, np.ones(len(bends))
    for _ in range(4):
        normal = (design.T @ sparse.diags(weight) @ design).toarray() + prior + (bends.T * stiffness) @ bends
        terms = np.linalg.solve(normal, design.T @ (weight * time) + row * between)
        residual = time - design @ terms
        weight = unit**2 * robust_weights(residual, error)
        # A real step in the delays soon stops being smoothed.
        stiffness = cauchy_weight(bends @ terms / unit)
    scatter = max(1.0, float(np.sqrt(np.mean(weight * residual**2))) / unit)
    sd = unit * scatter * np.sqrt(np.abs(np.diag(np.linalg.inv(normal))))
    return TimeTerms(terms[:count], sd[:count], terms[count:-1], terms[-1] / length, sd[-1] / length)


def fit_time_terms(spread: LabelledSpread, layer: int, reciprocal_time: float | None = None) -> TimeTerms:
    """Return the terms of one refractor. Raises `Unexplained` if the picks do not fix its velocity.

    A `reciprocal_time` between the end shots, in s, takes the place of the shots' ties to the geophones.
    """
    if reciprocal_time is not None and not 0 < reciprocal_time < np.inf:
        raise BedrockError(tr("The reciprocal time must be above 0. Correct it, or leave it out."))
    line, branches = spread.line, spread.branches
    chosen = branches.of(layer)
    picks = line.picks.shot[chosen], line.picks.geophone[chosen]
    error = np.fmax(line.picks.error[chosen], branches.error)
    beyond = distance_beyond(line.chainage, line.shot_chainage)
    # Shots off the ends are free, unless nothing else would say how a time divides between shot and geophone.
    tie_error = np.hypot(SHOT_TIE * branches.error, delay_drift(spread, beyond))
    if not spread.far_shots[picks[0]].all():
        tie_error[spread.far_shots] = np.inf
    reciprocal, heading = None, pick_directions(line)[chosen]
    if reciprocal_time is not None and len(set(heading)) == 2:
        first, last = (end_shot(spread, layer, direction) for direction in (1, -1))
        reciprocal = first, last, float(np.ptp(spread.along(line.shot_chainage[[first, last]]))), reciprocal_time
        tie_error[:] = np.inf

    def solve(time: Floats) -> TimeTerms:
        places = line.chainage, line.shot_chainage
        return solve_time_terms(*places, picks, spread.distance[chosen], time[chosen], error, tie_error, reciprocal)

    terms = solve(branches.time)
    if terms.slowness > 0 and np.abs(spread.reduction(1 / terms.slowness)[chosen]).max() > 1e-5:
        terms = solve(spread.head_times(layer, 1 / terms.slowness))
    if len(set(heading)) < 2 or terms.slowness_sd > WORST_SLOWNESS_ERROR * terms.slowness:
        text = tr(
            "the arrivals from layer {layer} cannot tell its velocity from its dip. Record them from shots on "
            "both sides, or check the picks' layers."
        )
        raise Unexplained(text.format(layer=layer))
    return terms


def end_shot(spread: LabelledSpread, layer: int, direction: int) -> int:
    """Return the shot nearest to the first geophone (`direction` 1) or the last (-1) whose head wave runs inwards."""
    line = spread.line
    shots = np.unique(line.picks.shot[spread.branches.of(layer) & (pick_directions(line) == direction)])
    return int(shots[np.abs(line.shot_chainage[shots] - (0.0 if direction > 0 else line.chainage[-1])).argmin()])


def delay_drift(spread: LabelledSpread, distance: Floats) -> Floats:
    """Return how much a delay may change unseen over a distance in m, as a standard deviation in s."""
    velocity = 1000.0 if spread.known_top is None else spread.known_top.law.surface_velocity
    return HIDDEN_DIP * distance / velocity
