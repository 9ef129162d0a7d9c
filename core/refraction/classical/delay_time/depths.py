"""From the delays of a line's refractors to vertical depths, their errors, and modelled times."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....findings import Finding, name_some
from ....numerics import Floats, fill_gaps
from ....section import Curve, Refractor, Working
from ....survey import Line
from ....translation import tr
from ...profile import pick_directions
from ..inversion import TextbookResult
from ..overburden import TopLayer, optimum_xy, strip_layers
from ..spread import LabelledSpread, Unexplained, local_line, sample
from ..terms import TimeTerms, fit_time_terms

# Empirical values, unless a comment gives their origin.
WIDEST_GAP = 3.5  # spacings over which a curve is interpolated
LEAST_CONTRAST = 1.1  # between the velocities of two layers
VELOCITY_ERROR = 0.03  # share of a refractor's velocity that relief and lateral change leave open
GENTLE_SLOPE, STEP_ERROR = 0.25, 0.6  # the error is this share of the depth for each unit of slope beyond a gentle one
STEEPEST = np.radians(40)  # against the ground; delays that change faster are diffractions or noise
SLOPE_WIDTH = 0.7  # spacings
MOST_ARCS = 60


@dataclass(frozen=True, eq=False)
class Delays:
    """One refractor under the geophones.

    `delay` and its `sd` are in s, and NaN where it was not seen. `slowness`, in s/m along the hillside, is known
    everywhere, to within the share `slowness_error`. `xy` is the distance in m between the two geophones that made
    each delay, and `static` the part of the delay, in s, that lies just under the geophone.
    """

    layer: int
    delay: Floats
    sd: Floats
    slowness: Floats
    slowness_error: float
    xy: float = 0.0
    static: Floats | float = 0.0

    @classmethod
    def from_terms(cls, spread: LabelledSpread, layer: int, terms: TimeTerms) -> Delays:
        """Keep the terms of the geophones that recorded the layer, and of short gaps between them."""
        line = spread.line
        recorded = np.isin(np.arange(len(line.chainage)), line.picks.geophone[spread.branches.of(layer)])
        seen = sample(line.chainage, np.where(recorded, 0.0, np.nan), line.chainage, WIDEST_GAP * line.spacing)
        slowness = np.full(len(seen), terms.slowness)
        return cls(layer, terms.geophone + seen, terms.geophone_sd + seen, slowness, terms.slowness_sd / terms.slowness)


@dataclass(frozen=True, eq=False)
class LayerColumn:
    """The refractors of a line from the top down, their true velocities in m/s and normal depths in m."""

    top: TopLayer
    delays: Sequence[Delays]
    velocities: Sequence[Floats]
    depths: Floats

    @property
    def xy(self) -> float:
        """The usual optimum XY of the deepest refractor, in m."""
        return float(np.nanmedian(optimum_xy(self.top, self.depths, self.velocities)))

    @property
    def delay_rate(self) -> float:
        """The deepest refractor's usual delay for each metre of depth, in s/m."""
        delay = np.where(np.isfinite(self.depths[-1]), np.maximum(self.delays[-1].delay, 0), np.nan)
        return float(np.nanmean(delay) / max(np.nanmean(self.depths[-1]), 1e-3))


def upper_delays(spread: LabelledSpread, deepest: Delays) -> list[Delays]:
    """Return the time terms of the shallower refractors, whose short branches seldom overlap in both directions.

    A layer is left out if its picks give no velocity between those above and below it.
    """
    found, slowest = [], 1 / float(spread.top.velocity().max())
    for layer in spread.seen_layers[:-1]:
        try:
            terms = fit_time_terms(spread, layer)
        except Unexplained:
            continue
        if LEAST_CONTRAST * np.median(deepest.slowness) < terms.slowness < slowest / LEAST_CONTRAST:
            found.append(Delays.from_terms(spread, layer, terms))
            slowest = terms.slowness
    return found


def build_column(spread: LabelledSpread, top: TopLayer, delays: Sequence[Delays]) -> LayerColumn:
    """Strip the layers. Raises `Unexplained` if most of the deepest refractor's delays fit no depth."""
    chainage, deepest = spread.line.chainage, delays[-1]
    if np.nanmedian(deepest.delay + 3 * deepest.sd) < 0:
        text = tr("its delay times are negative, which puts rock above the ground. Check the reciprocal time.")
        raise Unexplained(text)
    filled = [fill_gaps(chainage, each.delay) for each in delays]
    velocities = [1 / each.slowness for each in delays]
    depths = strip_layers(top, filled, velocities)
    if np.isfinite(depths[-1]).any():
        # A dipping refractor is shorter between the feet of two normals than the ground above, so it seems too fast:
        # its true velocity is the apparent one times the cosine of the dip.
        dips = [spread.trend(top.law.anisotropy * (depth - spread.bumps))[1] for depth in depths]
        velocities = [speed * np.sqrt(1 - np.minimum(dip**2, 0.25)) for speed, dip in zip(velocities, dips)]
        depths = strip_layers(top, filled, velocities)
    share_with_depth = np.isfinite(depths[-1])[np.isfinite(deepest.delay)].mean()
    is_faster = np.median(velocities[-1] / top.velocity()) > LEAST_CONTRAST
    if share_with_depth < 0.5 or not is_faster:
        text = tr(
            "layer {layer} comes out at {velocity:.0f} m/s, hardly faster than the ground above it, so it has no "
            "depth. Check the cover's velocity and the picks' layers."
        )
        raise Unexplained(text.format(layer=deepest.layer, velocity=np.median(velocities[-1])))
    return LayerColumn(top, delays, velocities, depths)


def read_column(
    spread: LabelledSpread, column: LayerColumn, workings: Sequence[Working], findings: Sequence[Finding]
) -> TextbookResult:
    """Return vertical depths with their errors, adding the plots of delays and arcs to a method's `workings`."""
    line, stretch = spread.line, column.top.law.anisotropy
    chainage, ground = line.chainage, line.geophones.z
    head_time, delays = np.full(len(line.picks.time), np.nan), []
    for each in column.delays:
        modelled, misfit = _model_times(spread, each)
        head_time = np.where(spread.branches.layer == each.layer, modelled, head_time)
        delays.append(replace(each, sd=np.hypot(each.sd, misfit)))
    errors = _normal_depth_errors(chainage, replace(column, delays=delays))

    # Rays are straight, and arcs round, only in ground stretched by its anisotropy.
    refractors, level = {}, ground + (stretch - 1) * spread.bumps
    plots = [*workings, delay_working(line, {each.layer: each.delay for each in delays})]
    for each, velocity, normal, error in zip(delays, column.velocities, column.depths, errors):
        # A depth that the picks hardly constrain is no measurement, and its arc must not shape its neighbours.
        seen = np.isfinite(each.delay) & (error < np.maximum(normal / 2, line.spacing))
        if seen.sum() < 2:
            continue
        if each is not delays[0]:
            # Stripping multiplies the noise, and a deep refractor shows no detail finer than a spacing anyway.
            normal = ground - local_line(chainage, np.where(seen, ground - normal, np.nan), line.spacing)[0]
            normal = np.maximum(normal, 0)
        depth = np.full(len(seen), np.nan)
        depth[seen] = envelope_depth(chainage[seen], level[seen], stretch * normal[seen]) / stretch
        sd = np.hypot(error, _smearing_error(spread, depth, column.xy))
        if column.top is not spread.top:
            sd = np.hypot(sd, column.top.error * depth)
        refractors[each.layer] = Refractor(depth, sd, np.where(seen, velocity, np.nan))
        if each is delays[-1]:
            plots.append(arc_working(line, normal, depth, stretch))
    return TextbookResult(refractors, head_time, plots, [*findings, *_negative_delays(spread, delays[-1])])


def _model_times(spread: LabelledSpread, delays: Delays) -> tuple[Floats, Floats]:
    """Return every pick's time as this head wave, and what the delays leave unexplained near each geophone, in s."""
    line, own = spread.line, spread.branches.of(delays.layer)
    shot, geophone, heading = line.picks.shot, line.picks.geophone, pick_directions(line)
    stations, shots = spread.along(line.chainage), spread.along(line.shot_chainage)
    run = np.append(0, np.cumsum(np.diff(stations) * (delays.slowness[1:] + delays.slowness[:-1]) / 2))
    static = np.zeros(len(stations)) + delays.static
    deep = fill_gaps(stations, delays.delay - static)

    def leg(at: Floats, towards: Floats) -> Floats:
        return np.interp(at + towards * delays.xy / 2, stations, deep) + np.interp(at, stations, static)

    time = heading * (run[geophone] - np.interp(shots[shot], stations, run))
    time += leg(stations[geophone], -heading) + leg(shots[shot], heading)
    time -= spread.reduction(1 / float(np.median(delays.slowness)))
    time = spread.with_shot_delays(time, delays.layer, (shots < stations[1]) | (shots > stations[-2]))
    square = np.bincount(geophone[own], (spread.branches.time - time)[own] ** 2, len(stations))
    count = np.bincount(geophone[own], minlength=len(stations))
    nearby = np.convolve(square, np.ones(5), "same") / np.maximum(np.convolve(count, np.ones(5), "same"), 1)
    return time, np.sqrt(np.maximum(nearby - spread.branches.error**2, 0)) / 2


def _normal_depth_errors(chainage: Floats, column: LayerColumn) -> Floats:
    """Carry the errors of each delay and velocity through the stripping, in m."""
    filled = [np.maximum(fill_gaps(chainage, each.delay), 0) for each in column.delays]
    variance = np.zeros_like(column.depths)
    for index, each in enumerate(column.delays):
        # Where a shallower refractor was not seen, its delay may differ as much as it does elsewhere.
        sd = np.where(np.isfinite(each.sd), each.sd, np.hypot(np.nanmax(each.sd), np.nanstd(each.delay)))
        later, slower = list(filled), list(column.velocities)
        later[index] = filled[index] + sd
        slower[index] = slower[index] / (1 + np.hypot(each.slowness_error, VELOCITY_ERROR))
        for delays, velocities in ((later, column.velocities), (filled, slower)):
            change = strip_layers(column.top, delays, velocities) - column.depths
            variance += np.where(np.isfinite(change), change, column.depths / 2) ** 2
    return np.sqrt(variance)


def _smearing_error(spread: LabelledSpread, depth: Floats, xy: float) -> Floats:
    """The error in m at bends and steps, which delays smear over about the optimum XY."""
    line = spread.line
    level, width = line.geophones.z - depth, max(xy / 2, line.spacing)
    detail = np.minimum(*(np.abs(each - local_line(line.chainage, each, width)[0]) for each in (level, depth)))
    # A step is drawn as a ramp, so a steep ramp may be a step.
    slope = np.minimum(*(np.abs(np.gradient(fill_gaps(line.chainage, each), line.chainage)) for each in (level, depth)))
    steepest = np.max([np.pad(slope, 1)[start:][: len(slope)] for start in range(3)], axis=0)
    step = STEP_ERROR * depth * np.clip(steepest - GENTLE_SLOPE, 0, GENTLE_SLOPE)
    return np.sqrt(np.maximum(local_line(line.chainage, detail**2, width)[0], 0) + step**2)


def _negative_delays(spread: LabelledSpread, delays: Delays) -> list[Finding]:
    line, negative = spread.line, delays.delay < -3 * delays.sd
    message = tr(
        "Line {line}: the delay time is negative at geophones {geophones}, so rock is shown at the surface there. "
        "Unless it crops out, check the picks and the reciprocal time."
    ).format(line=line.name, geophones=name_some(line.geophones.number[negative]))
    return [Finding("negative_delay", message, line.name)] if negative.any() else []


def envelope_depth(chainage: Floats, ground: Floats, radius: Floats) -> Floats:
    """Return the vertical depth of the curve that touches a circle of each `radius` about each station, in m.

    A normal depth d is a radius. With d' its derivative along the ground, whose unit tangent and downward normal are t
    and n, the circle about C touches the envelope at C - d d' t + d sqrt(1 - d'^2) n.
    """
    width = SLOPE_WIDTH * float(np.median(np.diff(chainage)))
    rise, growth = (local_line(chainage, values, width)[1] for values in (ground, radius))
    lean = np.arctan(rise) - np.arcsin(np.clip(growth / np.hypot(1, rise), -np.sin(STEEPEST), np.sin(STEEPEST)))
    x, z = chainage + radius * np.sin(lean), ground - radius * np.cos(lean)
    order = np.argsort(x)
    touching = np.interp(chainage, x[order], z[order])
    # Beyond the last point of contact the refractor follows its tangent there.
    beyond = chainage - np.clip(chainage, x.min(), x.max())
    touching += beyond * np.tan(np.where(beyond < 0, lean[order[0]], lean[order[-1]]))
    # No arc touches the foot of a step, and a chord drawn across the gap must not cut through any.
    square = radius**2 - (chainage[:, None] - chainage) ** 2
    lowest = np.where(square >= 0, ground - np.sqrt(np.abs(square)), np.inf).min(axis=1)
    return ground - np.minimum(touching, lowest)


def delay_working(line: Line, delays: Mapping[int, Floats]) -> Working:
    """Return the plot of the delay times, given in s by layer."""
    curves = tuple(
        Curve(tr("Layer {layer}").format(layer=layer), line.chainage, 1000 * delay, "both")
        for layer, delay in delays.items()
    )
    caption = tr("The time that the ground above each refractor adds to its head wave, one way, at each geophone.")
    return Working(tr("Delay times (time-depths)"), tr("Chainage (m)"), tr("Delay (ms)"), curves, caption)


def arc_working(line: Line, radius: Floats, depth: Floats, anisotropy: float) -> Working:
    """Return the plot of arcs of each normal depth, and of the refractor at its vertical `depth`, in m."""
    chainage, ground = line.chainage, line.geophones.z
    some = np.flatnonzero(np.isfinite(depth))[:: len(depth) // MOST_ARCS + 1]
    angle = np.append(np.radians(np.linspace(-35, 35, 15)), np.nan)
    x = chainage[some, None] + anisotropy * radius[some, None] * np.sin(angle)
    z = ground[some, None] - radius[some, None] * np.cos(angle)
    curves = (
        Curve(tr("Ground"), chainage, ground, group=9),
        Curve(tr("Arcs"), x.ravel(), z.ravel(), "faint", 0),
        Curve(tr("Refractor"), chainage, ground - depth, "bold", 1),
    )
    caption = tr("A delay gives the distance to the refractor, not its direction: the refractor touches every arc.")
    return Working(tr("Envelope of arcs"), tr("Chainage (m)"), tr("Elevation (m)"), curves, caption)
