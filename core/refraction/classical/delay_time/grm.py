"""Palmer's (1980) generalized reciprocal method.

The geophone Y = G + XY/2 records shot A, and X = G - XY/2 records shot B. Then

    velocity function:  tV = (tAY - tBX + tAB)/2, whose slope is 1/V
    time-depth:         tG = (tAY + tBX - tAB - XY/V)/2

At the optimum XY both rays leave the refractor at one point, so it need not be plane between them.
"""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ....errors import BedrockError
from ....findings import Finding
from ....numerics import Floats
from ....section import Curve, Working
from ....translation import tr
from ...physics.laws import VelocityLaw
from ..inversion import TextbookMethod, TextbookResult
from ..overburden import TopLayer
from ..phantoms import phantom_working, reversed_curves
from ..spread import LabelledSpread, Unexplained
from .depths import Delays, build_column, read_column, upper_delays
from .reciprocal import FEWEST_REVERSED, ReciprocalAnalysis, XyTrials, analysis_findings

# Empirical values, unless a comment gives their origin.
DIP_LIMIT = np.radians(20)  # the usual range of the method
LONGEST_TRIAL = 2.5  # times the computed XY
LAYERING_ERROR = 0.15  # share of an average-velocity depth, which is exact only under a uniform cover
MOST_DRAWN = 7  # velocity functions


def grm(reciprocal_time: float | None, xy: float | None, use_average_velocity: bool) -> TextbookMethod:
    """Return the method, which pairs rays that leave the refractor at one point and surface `xy` m apart."""
    if xy is not None and not 0 <= xy < np.inf:
        raise BedrockError(tr("XY must be 0 or more. Leave it out to have it chosen for each line."))
    return TextbookMethod(
        tr("Generalized reciprocal method"),
        lambda spread, _: _read_line(spread, reciprocal_time, xy, use_average_velocity),
        DIP_LIMIT,
        guess_top=partial(_guess_top, reciprocal_time=reciprocal_time, given=xy),
    )


def average_velocity(xy: float, delay: float, refractor_velocity: float) -> float:
    """Return the velocity in m/s of the uniform cover that has this optimum XY in m and this delay in s.

    V_avg = V sqrt(XY / (XY + 2 tG V))
    """
    return float(refractor_velocity * np.sqrt(xy / (xy + 2 * delay * refractor_velocity)))


def _read_line(
    spread: LabelledSpread, reciprocal_time: float | None, given: float | None, averaged: bool
) -> TextbookResult:
    line = spread.line
    curves = reversed_curves(spread, spread.seen_layers[-1], reciprocal_time)
    analysis = ReciprocalAnalysis.of(spread, curves)
    plain = analysis.delays(0.0, analysis.segments(0.0))
    upper = upper_delays(spread, plain)
    first = build_column(spread, spread.top, [*upper, plain])
    # X and Y stand on different bumps, which would pass for relief on the refractor.
    analysis = replace(analysis, static=first.delay_rate * spread.bumps)
    trials = XyTrials.of(analysis, LONGEST_TRIAL * first.xy + 2 * analysis.spacing)
    if trials.plausible[0] > first.xy and trials.observed is None:
        # Still improving at the longest trial: the layers found may not be all there are.
        trials = XyTrials.of(analysis, np.inf)
    xy = trials.choose(first.xy) if given is None else _checked(analysis, given)
    segments = analysis.segments(xy)
    delays = analysis.delays(xy, segments)
    column = build_column(spread, spread.top, [*upper, delays])

    findings, optimum = analysis_findings(spread, analysis, segments), given or trials.observed
    average = _average_top(spread, delays, optimum, trials) if optimum else None
    caption = tr("XY = {xy:.3g} m was used.").format(xy=xy)
    if average is not None:
        by_average = build_column(spread, average, [delays])
        caption += " " + tr(
            "An optimum of {xy:.3g} m means an average velocity of {velocity:.0f} m/s and a mean depth of "
            "{depth:.1f} m, against {layered:.1f} m from the layers."
        ).format(
            xy=optimum,
            velocity=average.law.surface_velocity,
            depth=np.nanmean(by_average.depths[-1]),
            layered=np.nanmean(column.depths[-1]),
        )
        if averaged:
            column = by_average
    else:
        caption += " " + tr("The trials show no clear optimum, as over a plane or gently curved refractor.")
    if averaged or spread.top.from_xy:
        findings.append(_conversion_finding(spread, column.top))
    elif trials.observed and abs(trials.choose(first.xy) - first.xy) > max(2 * analysis.spacing, first.xy / 2):
        message = tr(
            "Line {line}: the optimum XY is {observed:.0f} m, but the layers found would make it {computed:.0f} m. "
            "A hidden or slow layer, or anisotropy, may make the depths wrong; check them with a borehole."
        ).format(line=line.name, observed=trials.observed, computed=first.xy)
        findings.append(Finding("xy_disagrees", message, line.name))
    workings = [
        phantom_working(spread, curves),
        _velocity_working(line.chainage, analysis, trials, xy),
        _trial_working(analysis, trials, xy, None if spread.top.from_xy else first.xy, caption),
    ]
    return read_column(spread, column, workings, findings)


def _checked(analysis: ReciprocalAnalysis, xy: float) -> float:
    if np.isfinite(analysis.velocity_curve(xy)[1]).sum() < FEWEST_REVERSED:
        raise Unexplained(tr("an XY of {xy:g} m is too long for it. Give a shorter one, or none.").format(xy=xy))
    return xy


def _average_top(spread: LabelledSpread, delays: Delays, xy: float, trials: XyTrials) -> TopLayer | None:
    """The uniform cover that an optimum XY implies; None if the delays are too short to have one."""
    delay, speed = float(np.nanmean(delays.delay)), float(1 / delays.slowness.max())
    if 2 * delay * speed < xy / 2:
        return None
    width = max(float(np.ptp(trials.plausible)) if trials.observed else 0.0, spread.line.spacing) / 2
    law = VelocityLaw(average_velocity(xy, delay, speed), anisotropy=spread.anisotropy)
    return TopLayer(law, np.ones(len(delays.delay)), float(np.hypot(width / xy / 2, LAYERING_ERROR)), from_xy=True)


def _guess_top(spread: LabelledSpread, reciprocal_time: float | None, given: float | None) -> TopLayer:
    """Stand in for the direct waves of a line that has none."""
    if spread.seen_layers:
        analysis = ReciprocalAnalysis.of(spread, reversed_curves(spread, spread.seen_layers[-1], reciprocal_time))
        trials = XyTrials.of(analysis, np.inf)
        xy = _checked(analysis, given) if given else trials.observed
        top = _average_top(spread, analysis.delays(xy, analysis.segments(xy)), xy, trials) if xy else None
        if top is not None:
            return top
    raise Unexplained(tr("neither a direct wave nor an optimum XY shows the cover's velocity. Give that velocity."))


def _conversion_finding(spread: LabelledSpread, top: TopLayer) -> Finding:
    if top.from_xy:
        message = tr(
            "Line {line}: the depths rest on an average velocity of {velocity:.0f} m/s that comes from XY alone, and "
            "are good to about {percent:.0f} %. Check them with a borehole."
        )
    else:
        message = tr("Line {line}: no optimum XY gives an average velocity, so the layers' velocities were used.")
    text = message.format(line=spread.line.name, velocity=top.law.surface_velocity, percent=100 * top.error)
    return Finding("average_velocity", text, spread.line.name)


def _velocity_working(chainage: Floats, analysis: ReciprocalAnalysis, trials: XyTrials, xy: float) -> Working:
    """Return the stack of velocity functions, less their common slope so that their bends show."""
    fit = analysis.segments(xy)
    slope = float(np.mean(fit.slowness(analysis.stations)))
    others = trials.xy[:: len(trials.xy) // MOST_DRAWN + 1]
    drawn = []
    for each in np.unique(np.append(others[np.abs(others - xy) > 0.01], xy)):
        places, time = analysis.velocity_curve(each)
        drawn.append((each, places, time - slope * places))
    step = max(2.5 * float(np.mean([np.nanstd(time) for _, _, time in drawn])), 1e-4)
    curves = []
    for index, (each, places, time) in enumerate(drawn):
        at, lift = np.interp(places, analysis.stations, chainage), index * step - np.nanmean(time)
        curves.append(Curve(f"XY = {each:.3g} m", at, 1000 * (time + lift), "bold" if each == xy else "line"))
        if each == xy:
            straight = np.where(np.isfinite(time), fit.time(places) - slope * places, np.nan)
            pieces = Curve(tr("Straight pieces"), at, 1000 * (straight + lift), "dashed", 9)
    caption = tr(
        "The velocity function for several XY, less distance / {velocity:.0f} m/s and set apart. The bold one was "
        "used; its straight pieces give {velocities} m/s."
    ).format(velocity=1 / slope, velocities=", ".join(f"{1 / each:.0f}" for each in fit.slopes))
    return Working(tr("Velocity analysis"), tr("Chainage (m)"), tr("Time (ms)"), (*curves[::-1], pieces), caption)


def _trial_working(
    analysis: ReciprocalAnalysis, trials: XyTrials, xy: float, computed: float | None, caption: str
) -> Working:
    """Return the plot of each trial's departure from straight pieces."""
    departure = 1000 * np.sqrt(np.maximum(trials.score - analysis.error**2, 0))
    height = np.array([0, departure.max()])
    curves = [Curve(tr("Trials"), trials.xy, departure, "both"), Curve(tr("Used"), np.full(2, xy), height, "bold")]
    if computed is not None:
        curves.append(Curve(tr("Computed from the layers"), np.full(2, computed), height, "dashed"))
    return Working(tr("Optimum XY"), "XY (m)", tr("Departure from straight (ms)"), tuple(curves), caption)
