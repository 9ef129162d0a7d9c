"""The intercept-time method: straight branches, read as plane layers under each reversed pair of shots.

The planes are then joined into refractors, by a mean in which short and well-fitted pairs count most.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ....errors import BedrockError
from ....findings import Finding, name_some
from ....numerics import Floats
from ....progress import Progress
from ....section import Curve, Refractor, Working, seen_refractor
from ....translation import tr
from ...physics.plane_layers import delay_matrix
from ..inversion import TextbookMethod, TextbookResult
from ..spread import LabelledSpread, Unexplained, distance_beyond, local_line
from ..terms import HIDDEN_DIP
from .planes import Branch, Planes, Stretch, equivalent_cover, fit_branch, reversed_pairs, solve_planes, whole_line

# Empirical values, unless a comment gives their origin.
STEEPEST_DIP = np.radians(20)  # a plane may dip more, but real rock that does is seldom plane from shot to shot
OVERHANG = 0.25  # how far a plane is carried beyond its stretch, as a share of the stretch's length
PLANE_ERROR = 0.01  # of a depth, as a share of the stretch's length: makes short stretches count for more
LINE_SHARE = 0.25  # of the line's mean squared departure from the planes, feared even where none shows
MOST_DRAWN = 4  # pairs; more would hide one another


@dataclass(frozen=True, eq=False)
class _Datum:
    """Which refractors stay plane under the ground's bumps (1) or follow them (0), and the delay in s/m of a bump."""

    plane: Floats
    delay: Floats


def intercept_time() -> TextbookMethod:
    """Return the method, which reads plane layers from each reversed pair of shots (Adachi 1954)."""
    return TextbookMethod(tr("Intercept time"), _read_line, STEEPEST_DIP, single_shots=True)


def _read_line(spread: LabelledSpread, progress: Progress) -> TextbookResult:
    """Interpret one line. Raises `Unexplained` if no plane layers fit any stretch of it."""
    whole = whole_line(spread)
    times, overall, slowness = _overall(whole)
    stretches = reversed_pairs(spread, spread.seen_layers[-1]) or [whole]

    # The bumps of the ground belong to whichever layer leaves the branches straightest, or to none.
    count = len(times)
    datums = [_Datum(np.zeros(count), np.zeros(count))]
    if np.abs(whole.relief(spread.line.chainage)).max() > 1e-3:
        datums += [_Datum(np.where(np.arange(count) >= layer, 1.0, 0.0), slowness[:, layer]) for layer in range(count)]
    fits = [[_fit(each, whole, times, overall, datum, progress) for each in stretches] for datum in datums]
    best = int(np.argmin([sum(branch.misfit for branches in fit for branch in branches) for fit in fits]))

    solved, failed = [], []
    for stretch, branches in zip(stretches, fits[best]):
        progress.check()
        try:
            solved.append(solve_planes(stretch, branches))
        except BedrockError as reason:
            failed.append((_pair_name(stretch), str(reason)))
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
    return TextbookResult(refractors, head_time, _working_plots(solved, datums[best].plane, refractors), findings)


def _overall(whole: Stretch) -> tuple[list[Floats], list[Branch], Floats]:
    """Each refractor's reduced times and line-wide branch, and the delays in s/m as (refractors, layers above)."""
    spread, branches = whole.spread, whole.spread.branches
    times, overall, velocity = [], [], []
    for layer in spread.seen_layers:
        run = fit_branch(whole, np.where(branches.of(layer), branches.time, np.nan)).terms[2]
        if not 0 < run < whole.length / spread.top.velocity().mean():
            text = tr(
                "the arrivals taken for layer {layer} show no layer faster than the cover. "
                "Check the picks' layers and the cover's velocity, or add a reverse shot."
            )
            raise Unexplained(text.format(layer=layer))
        velocity.append(whole.length / run)
        times.append(spread.head_times(layer, velocity[-1]))
        overall.append(fit_branch(whole, times[-1]))
    try:
        cover = equivalent_cover(whole, overall[0].terms)
    except BedrockError as reason:
        raise Unexplained(str(reason)) from reason
    return times, overall, spread.anisotropy * delay_matrix(np.array([cover, *velocity]))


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


def _model_times(spread: LabelledSpread, solved: Sequence[Planes], datum: _Datum, times: list[Floats]) -> Floats:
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
        model = np.where(branches.layer == layer, spread.with_shot_delays(time, layer, spread.far_shots), model)
    return model


def _refractors(
    spread: LabelledSpread, solved: Sequence[Planes], datum: _Datum, head_time: Floats, slowness: Floats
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
        refractors[layer] = seen_refractor(depth[row], np.sqrt(variance[row] + departure), velocity[row], seen)
    return refractors


def _pair_name(stretch: Stretch) -> str:
    """Return the labels of a stretch's shots."""
    line = stretch.spread.line
    shots = stretch.shots or np.unique(line.picks.shot[stretch.picks])
    return "/".join(line.shots.label[shot] for shot in shots)


def _working_plots(solved: Sequence[Planes], plane: Floats, refractors: Mapping[int, Refractor]) -> list[Working]:
    """Return the time-distance plot and the planes. `plane` is 1 for a refractor that ignores the ground's bumps."""
    line = solved[0].stretch.spread.line
    drawn = np.unique(np.linspace(0, len(solved) - 1, MOST_DRAWN).round().astype(int)).tolist()
    times = [curve for group, index in enumerate(drawn) for curve in _time_curves(solved[index], group)]
    depths = []
    for index, planes in enumerate(solved):
        stretch = planes.stretch
        chainage = np.union1d([stretch.start, stretch.end], np.clip(line.chainage, stretch.start, stretch.end))
        style, group = ("line", drawn.index(index)) if index in drawn else ("faint", MOST_DRAWN)
        levels = planes.along(planes.depth, chainage) + plane[:, None] * stretch.relief(chainage)
        for row, depth in enumerate(levels):
            label = tr("Shots {shots}").format(shots=_pair_name(stretch)) if index in drawn and not row else ""
            depths.append(Curve(label, chainage, -depth, style, group))
    for row, refractor in enumerate(refractors.values()):
        depths.append(Curve("" if row else tr("Weighted mean"), line.chainage, -refractor.depth, "bold", MOST_DRAWN))
    caption = tr(
        "Head waves are reduced to the straight datum between the ends of their stretch, and each line runs back to "
        "its intercept time. The legend gives the deepest refractor's intercept times, true velocity and dip. "
        "Stretches drawn: {drawn} of {total}."
    ).format(drawn=len(drawn), total=len(solved))
    return [
        Working(tr("Branches and intercept times"), tr("Chainage (m)"), tr("Time (ms)"), tuple(times), caption),
        Working(tr("Planes of each stretch"), tr("Chainage (m)"), tr("Level relative to ground (m)"), tuple(depths)),
    ]


def _time_curves(planes: Planes, group: int) -> list[Curve]:
    stretch, line, branches = planes.stretch, planes.stretch.spread.line, planes.stretch.spread.branches
    geophone = line.chainage[line.picks.geophone]
    direct = np.where(stretch.picks & branches.of(1), branches.time, np.nan)
    time = np.fmax.reduce([direct, *(branch.time for branch in planes.branches)])
    shots = np.array(stretch.shots or np.unique(line.picks.shot[np.isfinite(planes.branches[-1].time)]))
    intercepts = 2 * planes.along(planes.branches[-1].terms[:2, None], line.shot_chainage[shots])[0]
    label = tr("Shots {shots}: {intercepts} ms\n{velocity:.0f} m/s, dip {dip:+.1f}°").format(
        shots=_pair_name(stretch),
        intercepts=", ".join(f"{1000 * intercept:.1f}" for intercept in intercepts),
        velocity=planes.velocity[-1],
        dip=round(float(np.degrees(planes.dip[-1])), 1) + 0.0,
    )
    curves = [Curve(label, geophone, 1000 * time, "points", group)]
    for branch in planes.branches:
        for shot in shots:
            fitted = geophone[np.isfinite(branch.time) & (line.picks.shot == shot)]
            if len(fitted):
                source = line.shot_chainage[shot]
                chainage = np.array([min(fitted.min(), source), source, max(fitted.max(), source)])
                delay = planes.along(branch.terms[:2, None], chainage)[0]
                run = branch.terms[2] * np.abs(chainage - source) / (stretch.end - stretch.start)
                curves.append(Curve("", chainage, 1000 * (delay + delay[1] + run), "dashed", group))
    return curves
