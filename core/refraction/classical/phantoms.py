"""One forward and one reverse curve of a refractor, pieced together from all shots, and their reciprocal time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...findings import Finding
from ...numerics import Booleans, Floats
from ...section import Curve, Working
from ...translation import tr
from ..noise import robust_weights
from ..profile import pick_directions, shot_sides
from .spread import LabelledSpread, distance_beyond
from .terms import TimeTerms, delay_drift, end_shot, fit_time_terms

# Empirical values, unless a comment gives their origin.
SWEEPS = 40
FARTHEST_CARRIED = 2.0  # spacings over which a curve may be extended to a shot without a warning


@dataclass(frozen=True, eq=False)
class ReversedCurves:
    """Head-wave times in s at each geophone, as if from the two end shots, with NaN where nothing was recorded.

    `forward` runs up the chainage and `reverse` down it. `reciprocal` is the time between the two shots, so half of
    forward + reverse - reciprocal is the delay. `terms` are the refractor's time terms, which give a first velocity.
    """

    layer: int
    forward: Floats
    forward_sd: Floats
    reverse: Floats
    reverse_sd: Floats
    reciprocal: float
    reciprocal_sd: float
    terms: TimeTerms
    findings: tuple[Finding, ...] = ()


def reversed_curves(spread: LabelledSpread, layer: int, reciprocal_time: float | None = None) -> ReversedCurves:
    """Shift every shot's branch onto that of the end shot on its side (phantoming), and average them.

    Branches that one refractor gives from one side are parallel, so t_ij = curve_j + shift_i, which is fitted with
    Cauchy weights.

    The end shots are those nearest to the first and last geophone. A `reciprocal_time` between them, in s, replaces the
    one that the picks give. Raises `Unexplained` unless the layer was shot from both sides.
    """
    line, terms = spread.line, fit_time_terms(spread, layer, reciprocal_time)
    time, heading = spread.head_times(layer, 1 / terms.slowness), pick_directions(line)
    curves, errors, shifts = [], [], []
    for direction in (1, -1):
        curve, sd, shift = _stack(spread, terms, time, np.isfinite(time) & (heading == direction), direction)
        nearest = end_shot(spread, layer, direction)
        curves.append(curve + shift[nearest])
        errors.append(sd)
        shifts.append(shift - shift[nearest])
    found, found_sd, carried = _reciprocal(spread, terms, curves, errors, shifts)
    findings = []
    if reciprocal_time is not None:
        gap, error = abs(found - reciprocal_time), spread.branches.error
        if gap > 3 * np.hypot(found_sd, error):
            message = tr(
                "Line {line}: the reciprocal time was given as {given:.1f} ms, but the picks and the shots' positions "
                "suggest {found:.1f} ms. The given one was used; if it is wrong, so are all the depths."
            ).format(line=line.name, given=1000 * reciprocal_time, found=1000 * found)
            findings.append(Finding("reciprocal_time_given", message, line.name))
            # The positions of end shots may be mere guesses, but a shot inside the spread is evidence.
            inner = (line.shot_chainage > line.spacing) & (line.shot_chainage < line.chainage[-1] - line.spacing)
            if (inner & np.isfinite(shifts).any(axis=0)).any():
                error = max(error, gap / 2)
        found, found_sd = reciprocal_time, error
    elif carried > FARTHEST_CARRIED * line.spacing:
        message = tr(
            "Line {line}: no arrival from layer {layer} was recorded within {distance:.0f} m of a shot, so the "
            "reciprocal time ({time:.1f} ms) is extrapolated and all depths may be shifted. Give the measured one."
        ).format(line=line.name, layer=layer, distance=carried, time=1000 * found)
        findings.append(Finding("reciprocal_time_extrapolated", message, line.name))
    return ReversedCurves(layer, curves[0], errors[0], curves[1], errors[1], found, found_sd, terms, tuple(findings))


def phantom_working(spread: LabelledSpread, curves: ReversedCurves) -> Working:
    """Return the plot of each shot's branch, shifted onto the two curves."""
    line = spread.line
    time = spread.head_times(curves.layer, 1 / curves.terms.slowness)
    drawn = [
        Curve(tr("Forward"), line.chainage, 1000 * curves.forward, group=0),
        Curve(tr("Reverse"), line.chainage, 1000 * curves.reverse, group=1),
        Curve(tr("Reciprocal time"), line.chainage[[0, -1]], np.full(2, 1000 * curves.reciprocal), "dashed", 9),
    ]
    for _, direction, picks in shot_sides(line, np.isfinite(time)):
        at, group = line.picks.geophone[picks], int(direction < 0)
        shift = np.mean((curves.reverse if group else curves.forward)[at] - time[picks])
        drawn.append(Curve("", line.chainage[at], 1000 * time[picks], "faint", group))
        drawn.append(Curve("", line.chainage[at], 1000 * (time[picks] + shift), "points", group))
    caption = tr(
        "Arrivals from layer {layer}: as picked (faint), and shifted onto the end shots' curves (dots). "
        "The reciprocal time is {time:.1f} ± {sd:.1f} ms."
    ).format(layer=curves.layer, time=1000 * curves.reciprocal, sd=1000 * curves.reciprocal_sd)
    return Working(tr("Phantomed travel times"), tr("Chainage (m)"), tr("Time (ms)"), tuple(drawn), caption)


def _stack(
    spread: LabelledSpread, terms: TimeTerms, time: Floats, chosen: Booleans, direction: int
) -> tuple[Floats, Floats, Floats]:
    """Split times into a curve, with its error, and a shift for each shot."""
    line = spread.line
    shot, geophone, time = line.picks.shot[chosen], line.picks.geophone[chosen], time[chosen]
    error = np.fmax(line.picks.error[chosen], spread.branches.error)
    # Starting from the time terms aligns branches that share no geophone.
    shift = terms.shot - direction * terms.slowness * spread.along(line.shot_chainage)
    weight = 1 / error**2
    with np.errstate(invalid="ignore", divide="ignore"):
        for _ in range(SWEEPS):
            total = np.bincount(geophone, weight, len(line.chainage))
            curve = np.bincount(geophone, weight * (time - shift[shot]), len(total)) / total
            shot_total = np.bincount(shot, weight, len(shift))
            shift = np.bincount(shot, weight * (time - curve[geophone]), len(shift)) / shot_total
            weight = robust_weights(time - curve[geophone] - shift[shot], error)
        return curve, np.where(total > 0, total**-0.5, np.nan), shift


def _reciprocal(
    spread: LabelledSpread, terms: TimeTerms, curves: list[Floats], errors: list[Floats], shifts: list[Floats]
) -> tuple[float, float, float]:
    """Return the reciprocal time, its error, and the least distance over which a curve was carried to a shot.

    Each shot gives a value: the opposite curve read at the shot, less the shot's shift.
    """
    line = spread.line
    geophones, shots = spread.along(line.chainage), spread.along(line.shot_chainage)
    values, variances, gaps = [], [], []
    for curve, sd, shift, direction in zip(curves, errors, shifts[::-1], (1, -1)):
        known, fired = np.isfinite(curve), np.isfinite(shift)
        at, trend = shots[fired], direction * terms.slowness
        gap = np.abs(at[:, None] - geophones[known]).min(axis=1)
        carried = np.maximum(distance_beyond(geophones[known], at), gap - line.spacing / 2)
        values.append(np.interp(at, geophones[known], (curve - trend * geophones)[known]) + trend * at - shift[fired])
        variances.append(np.interp(at, geophones[known], sd[known]) ** 2 + delay_drift(spread, carried) ** 2)
        gaps.append(gap)
    value, variance = np.concatenate(values), np.concatenate(variances) + (spread.branches.error / 2) ** 2
    weight = 1 / variance
    for _ in range(5):
        mean = float(weight @ value / weight.sum())
        weight = robust_weights(value - mean, np.sqrt(variance))
    scatter = max(1.0, float(weight @ (value - mean) ** 2) / max(len(value) - 1, 1))
    return mean, float(np.sqrt(scatter / weight.sum())), float(np.concatenate(gaps).min())
