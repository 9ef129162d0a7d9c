"""Joins the planes of a line's reversed pairs into its refractors."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....errors import BedrockError
from ....findings import Finding, name_some
from ....numerics import Floats
from ....progress import Progress
from ....section import Refractor
from ....translation import tr
from ...physics.flat_layers import vertical_slowness
from ..inversion import TextbookMethod
from ..sections import Reading
from ..smoothing import local_line
from ..spread import Spread, Unexplained
from ..terms import HIDDEN_DIP, distance_beyond
from .planes import Planes, equivalent_cover, solve_planes
from .plots import pair_name, working_plots
from .straight_branches import Branch, Stretch, fit_branch, reversed_pairs, whole_line

STEEPEST_DIP = np.radians(20)  # a plane may dip more, but real rock that does is seldom plane from shot to shot
OVERHANG = 0.25  # how far a plane is carried beyond its stretch, as a share of the stretch's length
PLANE_ERROR = 0.01  # of a depth, as a share of the stretch's length: makes short stretches count for more
LINE_SHARE = 0.25  # of the line's mean squared departure from the planes, feared even where none shows


@dataclass(frozen=True, eq=False)
class _Datum:
    """Which refractors stay plane under the ground's bumps (1) or follow them (0), and the delay in s/m of a bump."""

    plane: Floats
    delay: Floats


def intercept_time() -> TextbookMethod:
    """Return the method, which reads plane layers from each reversed pair of shots (Adachi 1954)."""
    return TextbookMethod(tr("Intercept time"), read_intercepts, STEEPEST_DIP, single_shots=True)


def read_intercepts(spread: Spread, progress: Progress) -> Reading:
    """Interpret one line. Raises `Unexplained` if no plane layers fit any stretch of it."""
    whole = whole_line(spread)
    times, overall, slowness = _overall(whole)
    stretches = reversed_pairs(spread, spread.seen_layers[-1]) or [whole]

    # The bumps of the ground belong to whichever layer leaves the branches straightest, or to none.
    count = len(times)
    datums = [_Datum(np.zeros(count), np.zeros(count))]
    if np.abs(whole.relief(spread.line.chainage)).max() > 1e-3:
        datums += [_Datum(1.0 * (np.arange(count) >= layer), slowness[:, layer]) for layer in range(count)]
    fits = [[_fit(each, whole, times, overall, datum, progress) for each in stretches] for datum in datums]
    best = int(np.argmin([sum(branch.misfit for branches in fit for branch in branches) for fit in fits]))

    solved, failed = [], []
    for stretch, branches in zip(stretches, fits[best]):
        progress.check()
        try:
            solved.append(solve_planes(stretch, branches))
        except BedrockError as reason:
            failed.append((pair_name(stretch), str(reason)))
    if not solved:
        raise Unexplained(failed[0][1])
    head_time = _model_times(spread, solved, datums[best], times)
    refractors = _refractors(spread, solved, datums[best], head_time, np.diag(slowness))
    findings = []
    if failed:
        message = tr("Line {line}: shots {pairs} were not used as pairs. For the first, {reason}").format(
            line=spread.line.name, pairs=name_some(name for name, _ in failed), reason=failed[0][1]
        )
        findings.append(Finding("pair_unexplained", message, spread.line.name, warning=len(failed) > len(solved) / 3))
    return Reading(refractors, head_time, working_plots(solved, datums[best].plane, refractors), findings)


def _overall(whole: Stretch) -> tuple[list[Floats], list[Branch], Floats]:
    """Each refractor's reduced times and line-wide branch, and the delays in s/m as (refractors, layers above)."""
    spread, branches = whole.spread, whole.spread.branches
    times, overall, velocity = [], [], []
    for layer in spread.seen_layers:
        run = fit_branch(whole, np.where(branches.of(layer), branches.time, np.nan)).terms[2]
        if not 0 < run < whole.length / spread.top.velocity().mean():
            raise Unexplained(
                tr(
                    "the arrivals taken for layer {layer} show no layer faster than the cover. "
                    "Check the picks' layers and the cover's velocity, or add a reverse shot."
                ).format(layer=layer)
            )
        velocity.append(whole.length / run)
        times.append(spread.head_times(layer, velocity[-1]))
        overall.append(fit_branch(whole, times[-1]))
    try:
        cover = equivalent_cover(whole, overall[0].terms)
    except BedrockError as reason:
        raise Unexplained(str(reason)) from reason
    return times, overall, spread.anisotropy * np.tril(vertical_slowness(np.array([cover, *velocity]))[1:, :-1])


def _fit(
    stretch: Stretch, whole: Stretch, times: list[Floats], overall: list[Branch], datum: _Datum, progress: Progress
) -> list[Branch]:
    progress.check()
    ends = np.array([stretch.start, stretch.end])
    branches = []
    for time, branch, delay in zip(times, overall, datum.delay):
        delays = np.interp(ends, [whole.start, whole.end], branch.terms[:2])
        usual = np.append(delays, branch.terms[2] * stretch.length / whole.length) if stretch.shots else None
        branches.append(fit_branch(stretch, time, delay, usual))
    return branches


def _blend(solved: Sequence[Planes], chainage: Floats) -> tuple[Floats, Floats]:
    """The weights of the planes and the variances of their depths in m^2, as (planes, refractors, places)."""
    variances, weights = [], []
    for planes in solved:
        stretch = planes.stretch
        share = stretch.share(chainage)
        beyond = distance_beyond(np.array([stretch.start, stretch.end]), chainage)
        variances.append((planes.along(planes.errors, chainage) ** 2).sum(axis=0) + (HIDDEN_DIP * beyond) ** 2)
        # A plane fades towards its shots, so that the refractor has no step there.
        taper = np.maximum(share * (1 - share), 0) + 0.01 / (1 + (beyond / stretch.spread.line.spacing) ** 4)
        weights.append(taper / (variances[-1] + (PLANE_ERROR * stretch.length) ** 2))
    return np.array(weights) / np.sum(weights, axis=0), np.array(variances)


def _model_times(spread: Spread, solved: Sequence[Planes], datum: _Datum, times: list[Floats]) -> Floats:
    """The time in s of every head wave over the joined planes."""
    line, branches = spread.line, spread.branches
    places, index = np.unique(np.append(line.chainage, line.shot_chainage), return_inverse=True)
    geophone, shot = index[line.picks.geophone], index[len(line.chainage) + line.picks.shot]
    delay = np.zeros((len(times), len(places)))
    slowness = delay.copy()
    for planes, weight in zip(solved, _blend(solved, places)[0]):
        terms, stretch = np.array([branch.terms for branch in planes.branches]), planes.stretch
        delay += weight * (planes.along(terms.T[:2], places) + datum.delay[:, None] * stretch.relief(places))
        slowness += weight * terms[:, 2:] / (stretch.end - stretch.start)
    run = np.cumsum((slowness + np.roll(slowness, 1, axis=1)) / 2 * np.diff(places, prepend=places[0]), axis=1)
    model = np.full(len(shot), np.nan)
    for row, layer in enumerate(spread.seen_layers):
        time = delay[row, shot] + delay[row, geophone] + np.abs(run[row, geophone] - run[row, shot])
        time -= spread.reduction(1 / float(slowness[row].mean()))
        # Nothing but its own intercept tells the depth under a shot far off the end.
        for far in np.flatnonzero(distance_beyond(line.chainage, line.shot_chainage) > line.spacing):
            own = branches.of(layer) & (line.picks.shot == far)
            if own.any():
                time[own] += np.median((branches.time - time)[own])
        model = np.where(branches.layer == layer, time, model)
    return model


def _refractors(
    spread: Spread, solved: Sequence[Planes], datum: _Datum, head_time: Floats, slowness: Floats
) -> dict[int, Refractor]:
    """`slowness` is the delay in s that deepening each refractor by a metre gives its own wave."""
    line, branches, chainage = spread.line, spread.branches, spread.line.chainage
    weights, variances = _blend(solved, chainage)
    depths = np.array(
        [each.along(each.depth, chainage) + datum.plane[:, None] * each.stretch.relief(chainage) for each in solved]
    )
    depth = (weights * depths).sum(axis=0)
    variance = (weights * (variances + (depths - depth) ** 2)).sum(axis=0)
    velocity = 1 / (weights / np.array([each.velocity for each in solved])[..., None]).sum(axis=0)
    covered = np.any([np.abs(each.stretch.share(chainage) - 0.5) <= 0.5 + OVERHANG for each in solved], axis=0)
    if solved[0].stretch.shots is None:
        # Without a reversed pair, a bend in the refractor passes for a change of velocity.
        shots = line.shot_chainage[np.unique(line.picks.shot[branches.used])]
        variance += (HIDDEN_DIP / 2 * np.abs(chainage[:, None] - shots).min(axis=1)) ** 2

    refractors = {}
    for row, layer in enumerate(spread.seen_layers):
        picks = branches.of(layer)
        at = line.picks.geophone[picks]
        # What the straight lines leave unexplained at a geophone is the refractor's departure from its planes.
        count = np.bincount(at, minlength=len(chainage))
        weight = np.where(count > 0, 1 / np.maximum(count, 1), np.nan)
        mean = weight * np.bincount(at, (branches.time - head_time)[picks], len(chainage))
        squares = mean**2 - weight * branches.error**2
        nearby = np.clip(local_line(chainage, squares, 1.5 * line.spacing)[0], 0, max(np.nanmax(squares), 0))
        departure = (nearby + LINE_SHARE * max(np.nanmean(squares), 0)) / max(slowness[row], 1e-6) ** 2
        ends = np.append(chainage[at], line.shot_chainage[line.picks.shot[picks]])
        seen = covered & (distance_beyond(np.sort(ends), chainage) <= line.spacing)
        parts = depth[row], np.sqrt(variance[row] + departure), velocity[row]
        refractors[layer] = Refractor(*(np.where(seen, part, np.nan) for part in parts))
    return refractors
