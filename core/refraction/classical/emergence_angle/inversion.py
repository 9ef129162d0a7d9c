"""The emergence-angle method of Contini, Maino and Ranucci (1958), sec. 26.

The slope of a travel-time curve is the slowness with which the head wave emerges. Each ray is traced back from there,
and the refractor is marched along the rays from one known point. The wave is presumed to follow the refractor at one
velocity, and the ground above to be known.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ....findings import Finding
from ....geology import Boreholes
from ....numerics import Floats, fill_gaps
from ....progress import Progress
from ....section import Curve, Refractor, Working
from ....translation import tr
from ...physics.plane_layers import vertical_slowness
from ..delay_time.reciprocal import time_depth
from ..inversion import TextbookMethod, TextbookResult
from ..overburden import strip_layers
from ..phantoms import ReversedCurves, phantom_working, reversed_curves
from ..spread import LabelledSpread, Unexplained, local_line
from ..terms import HIDDEN_DIP
from .rays import Overburden, Reconstruction, reconstruct, smooth

# Empirical values, unless a comment gives their origin.
NEAR_LINE = 5.0  # m within which a borehole is taken as on the line
# A window of 20 m suits a curve with 0.5 ms of noise.
USUAL_WIDTH, USUAL_NOISE = 20.0, 5e-4
ROUNDS = 3
FEWEST_POINTS = 3
UNTRACED_ERROR = 0.05  # share of the depth, where it comes from the delay alone
BLURRED_SHARE = 0.25  # of the relief within a window, which smoothing and short cuts through the rock may hide


@dataclass(frozen=True, eq=False)
class _Rebuilt:
    """A refractor: `depth` is vertical and `depth_sd` its error, in m, with NaN where no ray told it.

    `whole` is the depth with those gaps filled from the delay times, and `delay` the delay in s that it gives.
    """

    depth: Floats
    depth_sd: Floats
    whole: Floats
    delay: Floats
    velocity: float
    working: Working
    findings: list[Finding]


def emergence_angle(reciprocal_time: float | None, boreholes: Boreholes | None = None) -> TextbookMethod:
    """Return the method. Bedrock starts from a borehole that lies on the line, or else from its delay times."""
    return TextbookMethod(tr("Emergence angle"), partial(_read_line, boreholes=boreholes, reciprocal=reciprocal_time))


def _read_line(
    spread: LabelledSpread, progress: Progress, boreholes: Boreholes | None, reciprocal: float | None
) -> TextbookResult:
    head_time = np.full(len(spread.branches.time), np.nan)
    above: list[_Rebuilt] = []
    refractors, workings, findings = {}, [], []
    for layer in spread.seen_layers:
        progress.check()
        is_rock = layer == spread.layers
        try:
            curves = reversed_curves(spread, layer, reciprocal if is_rock else None)
            found = _find(spread, curves, above, boreholes if is_rock else None)
        except Unexplained:
            if layer == spread.seen_layers[-1]:
                raise
            # The gap in the layers is reported, and widens the errors beneath it.
            continue
        above.append(found)
        refractors[layer] = Refractor(found.depth, found.depth_sd, np.full(len(found.depth), found.velocity))
        head_time = np.where(spread.branches.layer == layer, _model_times(spread, curves, found.delay), head_time)
        workings += [phantom_working(spread, curves), found.working]
        findings += [*curves.findings, *found.findings]
    return TextbookResult(refractors, head_time, workings, findings)


def _find(
    spread: LabelledSpread, curves: ReversedCurves, above: list[_Rebuilt], boreholes: Boreholes | None
) -> _Rebuilt:
    line, top = spread.line, spread.top
    x, ground, velocity = line.chainage, -line.geophones.z, 1 / curves.terms.slowness
    guess, rate = _delay_depth(spread, above, curves, velocity)
    noise = np.hypot(*(fill_gaps(x, sd) for sd in (curves.forward_sd, curves.reverse_sd))) / np.sqrt(2)
    width = max(min(USUAL_WIDTH * np.sqrt(np.median(noise) / USUAL_NOISE), x[-1] / 4), 2 * line.spacing)
    interfaces = [smooth(x, ground + each.whole, width)[0] for each in above]
    speeds, anisotropies = [each.velocity for each in above], [spread.anisotropy] * len(above)
    overburden = Overburden(x, ground, top.law, top.scale, interfaces, speeds, anisotropies)
    pairs = ((curves.forward, 1), (curves.reverse, -1))
    fans = [overburden.fan(times, direction, width, 2 * guess.max() + width) for times, direction in pairs]

    both = x[np.isfinite(curves.forward + curves.reverse)]
    start = float(np.median(both)) if len(both) else x[-1] / 2
    anchor = complex(start, np.interp(start, x, ground + guess))
    built = _checked(reconstruct(x, fans, velocity, anchor), curves.layer)
    for _ in range(ROUNDS):
        # One station's delay is noisy, so the known point is set by them all. Sections that diverge steadily
        # show an error in the velocity.
        anchor += 1j * np.nanmedian(ground + guess - built.level)
        shared = np.isfinite(built.gap)
        if shared.sum() >= len(x) / 3:
            change = np.polyfit(x[shared], (built.gap * rate)[shared], 1)[0] * velocity / 2
            velocity /= 1 + float(np.clip(change, -0.03, 0.03))
        built = _checked(reconstruct(x, fans, velocity, anchor), curves.layer)

    # Where the delay times or the two directions tell another story, the method's premise fails.
    depth = built.level - ground
    relief = depth - local_line(x, depth, width)[0]
    disagreement = (np.nan_to_num(depth - guess) ** 2 + np.nan_to_num(fill_gaps(x, built.gap) / 2) ** 2) / 2
    variance = _local_mean(x, disagreement + np.nan_to_num(BLURRED_SHARE * relief) ** 2, width / 3)
    variance += (noise / rate) ** 2 * np.where(np.isfinite(built.gap), 0.1, 1.5)
    level_variance, findings = (curves.reciprocal_sd / 2 / rate) ** 2, []
    hole = _borehole(spread, boreholes, depth)
    if hole is not None:
        name, at, drilled, drilled_sd = hole
        expected, there = float(np.interp(at, x, fill_gaps(x, depth))), float(np.interp(at, x, variance))
        anchor = complex(at, np.interp(at, x, ground) + drilled)
        built = _checked(reconstruct(x, fans, velocity, anchor), curves.layer)
        depth = built.level - ground
        findings.append(_borehole_finding(spread, name, drilled, expected, np.sqrt(there + drilled_sd**2)))
    if above:
        # An error in the layer above takes delay from this one or gives it, at their different rates.
        upper = above[-1]
        inherited = np.where(np.isnan(upper.depth_sd), 2 * np.nanmax(upper.depth_sd), upper.depth_sd)
        contrast = upper.velocity / (above[-2].velocity if len(above) > 1 else top.velocity(upper.whole))
        variance += (inherited * (contrast - 1) / 2) ** 2
    # Rays leave the refractor to one side of their geophones, so the last few stations have only their delays.
    whole = guess + fill_gaps(x, depth - guess)
    variance += np.where(np.isnan(depth), (UNTRACED_ERROR * whole) ** 2, 0)
    depth = np.where(np.isfinite(depth) | np.isfinite(curves.forward) | np.isfinite(curves.reverse), whole, np.nan)
    whole = np.maximum(whole, above[-1].whole if above else 0.0)
    delay = _delay(spread, above, whole, velocity)
    findings += _ray_findings(spread, curves, built)
    working = _ray_working(spread, curves.layer, built, anchor, guess, velocity)
    return _Rebuilt(depth, np.sqrt(variance + level_variance), whole, delay, velocity, working, findings)


def _delay(spread: LabelledSpread, above: list[_Rebuilt], depth: Floats, velocity: float) -> Floats:
    """Return the delay in s of a refractor at a vertical depth under those above it."""
    tilt = np.hypot(1, spread.hillside_slope)
    bases = [*(each.whole / tilt for each in above), depth / tilt]
    delay = spread.top.delay(bases[0], velocity)
    for each, thickness in zip(above, np.diff(bases, axis=0)):
        delay = delay + spread.anisotropy * thickness * np.nan_to_num(vertical_slowness(each.velocity, velocity))
    return fill_gaps(spread.line.chainage, delay)


def _delay_depth(
    spread: LabelledSpread, above: list[_Rebuilt], curves: ReversedCurves, velocity: float
) -> tuple[Floats, Floats]:
    """Return the vertical depth in m that the delay times give, and the delay in s of one metre more."""
    x, top, tilt = spread.line.chainage, spread.top, np.hypot(1, spread.hillside_slope)
    plus = time_depth(curves.forward, curves.reverse, curves.reciprocal)
    delay = np.maximum(np.where(np.isnan(plus), curves.terms.geophone, plus), 0.0)
    speeds = [np.full(len(x), speed) for speed in (*(each.velocity for each in above), velocity)]
    depth = strip_layers(top, [*(each.delay for each in above), delay], speeds)[-1]
    rate = spread.anisotropy * vertical_slowness(speeds[-2] if above else top.velocity(depth), speeds[-1]) / tilt
    if np.mean(np.isfinite(depth + rate)) < 0.5:
        text = tr("layer {layer} is no faster than the ground above it. Check the cover's velocity and the layers.")
        raise Unexplained(text.format(layer=curves.layer))
    return fill_gaps(x, depth * tilt), fill_gaps(x, rate)


def _checked(built: Reconstruction, layer: int) -> Reconstruction:
    if np.isfinite(built.level).sum() < FEWEST_POINTS:
        text = tr(
            "the arrivals from layer {layer} cannot be traced back to one continuous refractor. Check the picks "
            "and any borehole on the line, or use the layered inversion."
        )
        raise Unexplained(text.format(layer=layer))
    return built


def _local_mean(x: Floats, values: Floats, width: float) -> Floats:
    weight = np.exp(-0.5 * ((x - x[:, None]) / width) ** 2)
    return weight @ values / weight.sum(axis=1)


def _borehole(
    spread: LabelledSpread, boreholes: Boreholes | None, depth: Floats
) -> tuple[str, float, float, float] | None:
    """Return name, chainage, depth and its error of the nearest hole that met rock where the rays did."""
    if boreholes is None:
        return None
    line = spread.line
    at, aside = line.locate(boreholes.x, boreholes.y)
    apart = np.hypot(aside, np.abs(at[:, None] - line.chainage[np.isfinite(depth)]).min(axis=1))
    near = np.flatnonzero(
        boreholes.reached & np.logical_not(boreholes.doubtful) & (apart <= max(NEAR_LINE, line.spacing))
    )
    if not len(near):
        return None
    best = near[aside[near].argmin()]
    sd = np.hypot(boreholes.depth_sd[best], HIDDEN_DIP * aside[best])
    return boreholes.name[best], float(at[best]), float(boreholes.depth[best]), float(sd)


def _model_times(spread: LabelledSpread, curves: ReversedCurves, delay: Floats) -> Floats:
    """Return every pick's time in s by the section's delays. Under an off-end shot the delay is fitted."""
    line, slowness = spread.line, curves.terms.slowness
    at_shot = np.interp(line.shot_chainage, line.chainage, delay)[line.picks.shot]
    time = at_shot + delay[line.picks.geophone] + slowness * spread.distance - spread.reduction(1 / slowness)
    return spread.with_shot_delays(time, curves.layer, spread.far_shots)


def _borehole_finding(spread: LabelledSpread, name: str, drilled: float, expected: float, sd: float) -> Finding:
    """Say which borehole tied the line, and warn if the depth `expected` from the times, with its `sd`, differs."""
    text = tr(
        "Line {line}: bedrock starts from borehole {name} at {drilled:.1f} m; the delay times give {delay:.1f} m."
    )
    message = text.format(line=spread.line.name, name=name, drilled=drilled, delay=expected)
    disagrees = abs(drilled - expected) > 3 * np.hypot(sd, spread.top.error * expected)
    if disagrees:
        message += " " + tr("They disagree. Check the log and the anisotropy, and consider a hidden layer.")
    return Finding("emergence_borehole", message, spread.line.name, warning=bool(disagrees))


def _ray_findings(spread: LabelledSpread, curves: ReversedCurves, built: Reconstruction) -> list[Finding]:
    """Report rays that were lost or that cross."""
    line, findings = spread.line, []
    points = (built.forward, built.reverse)
    recorded = np.isfinite([curves.forward, curves.reverse])
    lost = int(np.sum(recorded & np.isnan(points)))
    if lost > 0.2 * recorded.sum():
        text = tr(
            "Line {line}: {lost} of {count} arrivals from layer {layer} could not be traced back to the refractor, and "
            "were passed over. Compare with the layered inversion."
        )
        message = text.format(line=line.name, lost=lost, count=int(recorded.sum()), layer=curves.layer)
        findings.append(Finding("emergence_lost_rays", message, line.name))
    along = [each.real[np.isfinite(each)] for each in points]
    crossed = np.concatenate([each[1:][np.diff(each) < -line.spacing] for each in along])
    if len(crossed):
        text = tr(
            "Line {line}: rays from layer {layer} cross between chainages {first:.0f} and {last:.0f} m. A step, a "
            "narrow trough or poor picks lie there, and the section is rounded off."
        )
        message = text.format(line=line.name, layer=curves.layer, first=crossed.min(), last=crossed.max())
        findings.append(Finding("emergence_crossing_rays", message, line.name))
    return findings


def _ray_working(
    spread: LabelledSpread, layer: int, built: Reconstruction, anchor: complex, guess: Floats, velocity: float
) -> Working:
    """Return the plot of the rays and of the sections from both sides; `guess` is the delay times' depth in m."""
    x, height = spread.line.chainage, spread.line.geophones.z
    curves = [Curve(tr("Ground"), x, height, group=8), Curve(tr("From delay times"), x, height - guess, "dashed", 9)]
    blank = np.full(len(x), np.nan)
    for group, (label, points) in enumerate(((tr("Forward"), built.forward), (tr("Reverse"), built.reverse))):
        ends = ((x, points.real), (height, -points.imag))
        along, level = (np.column_stack([top, end, blank]).ravel() for top, end in ends)
        curves.append(Curve("", along, level, "faint", group))
        curves.append(Curve(label, points.real, -points.imag, "points", group))
    curves.append(Curve(tr("Mean"), x, -built.level, "bold", 2))
    known_x, known_height = np.full(2, anchor.real), np.array([np.interp(anchor.real, x, height), -anchor.imag])
    curves.append(Curve(tr("Known depth"), known_x, known_height, "bold", 3))
    caption = tr(
        "Each geophone is joined to the point where its ray left the top of layer {layer} ({velocity:.0f} m/s). Where "
        "the two directions part, the refractor's velocity changes or its shape is too sharp for the method."
    ).format(layer=layer, velocity=velocity)
    title = tr("Emergence-angle reconstruction")
    return Working(title, tr("Chainage (m)"), tr("Elevation (m)"), tuple(curves), caption)
