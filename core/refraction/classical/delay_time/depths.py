"""From stripped delays to vertical depths, their errors, and modelled times."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....findings import Finding, name_some
from ....numerics import Floats, fill_gaps
from ....section import Refractor, Working
from ....translation import tr
from ..branches import pick_directions
from ..sections import Reading
from ..smoothing import local_line
from ..spread import Spread
from ..stripping import strip_layers
from .delays import Column, Delays
from .plots import arc_working, delay_working

VELOCITY_ERROR = 0.03  # share of a refractor's velocity that relief and lateral change leave open
GENTLE_SLOPE, STEP_ERROR = 0.25, 0.6  # the error is this share of the depth for each unit of slope beyond a gentle one
STEEPEST = np.radians(40)  # against the ground; delays that change faster are diffractions or noise
SLOPE_WIDTH = 0.7  # spacings


def read_column(spread: Spread, column: Column, workings: Sequence[Working], findings: Sequence[Finding]) -> Reading:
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
        sd = np.hypot(error, _blur(spread, depth, column.xy))
        if column.top is not spread.top:
            sd = np.hypot(sd, column.top.error * depth)
        refractors[each.layer] = Refractor(depth, sd, np.where(seen, velocity, np.nan))
        if each is delays[-1]:
            plots.append(arc_working(line, normal, depth, stretch))
    return Reading(refractors, head_time, plots, [*findings, *_negative_delays(spread, delays[-1])])


def _model_times(spread: Spread, delays: Delays) -> tuple[Floats, Floats]:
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
    # Nothing is known of the ground beyond the ends, so the shots there keep delays of their own.
    for outer in np.flatnonzero((shots < stations[1]) | (shots > stations[-2])):
        if (own & (shot == outer)).any():
            time[shot == outer] += np.median((spread.branches.time - time)[own & (shot == outer)])
    square = np.bincount(geophone[own], (spread.branches.time - time)[own] ** 2, len(stations))
    count = np.bincount(geophone[own], minlength=len(stations))
    nearby = np.convolve(square, np.ones(5), "same") / np.maximum(np.convolve(count, np.ones(5), "same"), 1)
    return time, np.sqrt(np.maximum(nearby - spread.branches.error**2, 0)) / 2


def _normal_depth_errors(chainage: Floats, column: Column) -> Floats:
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


def _blur(spread: Spread, depth: Floats, xy: float) -> Floats:
    """The error in m at bends and steps, which delays smear over about the optimum XY."""
    line = spread.line
    level, width = line.geophones.z - depth, max(xy / 2, line.spacing)
    detail = np.minimum(*(np.abs(each - local_line(line.chainage, each, width)[0]) for each in (level, depth)))
    # A step is drawn as a ramp, so a steep ramp may be a step.
    slope = np.minimum(*(np.abs(np.gradient(fill_gaps(line.chainage, each), line.chainage)) for each in (level, depth)))
    steepest = np.max([np.pad(slope, 1)[start:][: len(slope)] for start in range(3)], axis=0)
    step = STEP_ERROR * depth * np.clip(steepest - GENTLE_SLOPE, 0, GENTLE_SLOPE)
    return np.sqrt(np.maximum(local_line(line.chainage, detail**2, width)[0], 0) + step**2)


def _negative_delays(spread: Spread, delays: Delays) -> list[Finding]:
    line, negative = spread.line, delays.delay < -3 * delays.sd
    message = tr(
        "Line {line}: the delay time is negative at geophones {geophones}, so rock is shown at the surface there. "
        "Unless it crops out, check the picks and the reciprocal time."
    ).format(line=line.name, geophones=name_some(line.geophones.number[negative]))
    return [Finding("negative_delay", message, line.name)] if negative.any() else []


def envelope_depth(chainage: Floats, ground: Floats, radius: Floats) -> Floats:
    """Return the vertical depth of the curve that touches a circle of each `radius` about each station, in m."""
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
