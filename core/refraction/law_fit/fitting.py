"""Fits the laws of the cover to surface shots, buried shots and well times, and chooses among them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...geology import WellTimes
from ...numerics import Booleans, Floats
from ...progress import SILENT, Progress
from ...survey import Survey
from ...translation import tr
from ...units import POSSIBLE_VELOCITY
from ..physics.laws import VelocityLaw
from .readings import BURIED, SURFACE, WELL, TravelTimes, gather_readings
from .result import FittedLaw, LawFit, describe_fit
from .selection import FEWEST_READINGS, CoverSelection, near_readings, select
from .solver import (
    ANISOTROPY,
    CROSS_SLOPE,
    EXPONENT,
    GRADIENT,
    SLOPE,
    VELOCITY,
    Bedding,
    LawModel,
    LawSolution,
    solve,
)

# Empirical values, unless a comment gives their origin.
CLASSIC_EXPONENTS = (1.0, 0.5, 0.25)
SEED_SHARES = (0.02, 0.05, 0.12, 0.3, 1.0)
# The largest standard deviations at which a and nu still tell something.
RESOLVED_ANISOTROPY, RESOLVED_EXPONENT = 0.12, 0.1
# The fall in chi-square that it takes to believe in a gradient, and in an exponent other than 1.
GRADIENT_EVIDENCE, EXPONENT_EVIDENCE = 9.0, 4.0


def fit_velocity_law(
    survey: Survey | None = None,
    wells: WellTimes | None = None,
    *,
    exponent: float | None = None,
    anisotropy: float | None = None,
    dipping: bool = False,
    progress: Progress = SILENT,
) -> LawFit:
    """Return the law of the site's cover.

    The law is V0 (1 + mu z)^nu along the bedding, and a times less across it (Contini et al., 1958). Surface times fix
    only V0, nu and mu/a; a needs a buried shot or a well.

    `exponent` fixes nu (0 = uniform) and `anisotropy` fixes a. Otherwise each is fitted if the times resolve it. The
    bedding follows the ground unless it is `dipping`: then it is one plane, whose dip is fitted too.
    """
    readings = gather_readings(survey, wells)
    selection = _select_cover(readings, anisotropy, dipping, progress.part(0, 0.7))
    model, cover = selection.model, selection.cover
    if ANISOTROPY in model.free:
        trial = solve(model, readings, cover, progress)
        if not readings.depth[cover].any() or trial.sd(ANISOTROPY) > RESOLVED_ANISOTROPY:
            held = tuple(unknown for unknown in model.free if unknown != ANISOTROPY)
            model = replace(model, law=replace(model.law, anisotropy=1.0), free=held)
    exponents = list(dict.fromkeys([0.0, *CLASSIC_EXPONENTS, *([exponent] if exponent else [])]))
    solutions: dict[float | None, LawSolution] = {
        value: solve(_with_exponent(model, value), readings, cover, progress)
        for value in progress.part(0.7, 0.95).each(exponents)
    }
    closest = min((solutions[value] for value in exponents[1:]), key=lambda solution: solution.misfit)
    solutions[None] = solve(_with_exponent(closest.model, None), readings, cover, progress)
    best = min(solutions.values(), key=lambda solution: solution.misfit)
    laws = {value: FittedLaw.of(solution, best) for value, solution in solutions.items()}
    choice = _choose(laws) if exponent is None else exponent
    deepest = _deepest(solutions[choice].model, readings, cover)
    fit = LawFit(laws[choice], tuple(laws.values()), readings, cover, selection.faster, deepest)
    progress.update(1.0)
    return replace(fit, findings=tuple(describe_fit(fit, survey, exponent is not None, anisotropy is not None)))


def _select_cover(readings: TravelTimes, anisotropy: float | None, dipping: bool, progress: Progress) -> CoverSelection:
    """Grow the cover's readings from seeds of several sizes, since any one may hold head waves or miss the bend."""
    frame = _frame(readings, anisotropy, dipping)
    fewest = max(FEWEST_READINGS, len(frame.free) + 1)
    too_few = BedrockError(
        tr(
            "Fewer than {count} first arrivals follow one law through the cover. Add geophones near the shots or "
            "shallow well readings, and check that the times are in ms."
        ).format(count=fewest)
    )
    if np.sum(readings.layer <= 1) < fewest:
        raise too_few
    selections = []
    for share in progress.part(0, 0.5).each(SEED_SHARES):
        seed = near_readings(readings, share)
        starts = [
            replace(frame, law=law if ANISOTROPY in frame.free else replace(law, anisotropy=frame.law.anisotropy))
            for law in _starting_laws(readings, seed, frame.law.anisotropy)
        ]
        start = min(starts, key=lambda model: np.median(np.abs(model.times(readings, seed) - readings.time[seed])))
        selections.append(select(start, readings, seed, progress))
    best = min(selections, key=lambda selection: selection.cost)
    if best.cover.sum() < fewest:
        raise too_few
    # The linear law is quick to trace, but stops short of the crossover in ground that follows another.
    curved = select(_with_exponent(_with_exponent(best.model, 0.5), None), readings, best.cover, progress)
    if curved.cost < best.cost - EXPONENT_EVIDENCE and curved.cover.sum() >= fewest:
        best = curved
    progress.update(0.8)
    best = select(best.model, readings, best.cover, progress, widen=True)
    is_possible = 1.01 * POSSIBLE_VELOCITY.slowest < best.model.law.surface_velocity < POSSIBLE_VELOCITY.fastest
    if best.cover.sum() < fewest or not is_possible:
        raise too_few
    return best


def _frame(readings: TravelTimes, anisotropy: float | None, dipping: bool) -> LawModel:
    """Return a model that says what is to be fitted."""
    free = [VELOCITY, GRADIENT]
    # Surface times are the same for every a, and so are vertical times on their own.
    if anisotropy is None and readings.depth.any() and readings.offset.any():
        free.append(ANISOTROPY)
    law = VelocityLaw(1.0, anisotropy=anisotropy or 1.0)
    if not dipping:
        return LawModel(law, tuple(free), None, np.eye(2))
    on_lines = readings.kind != WELL
    if np.isnan(readings.head).any() or on_lines.sum() < FEWEST_READINGS:
        text = tr(
            "The dip of the bedding needs geophone lines, and a position for every well. Add them, or let the "
            "bedding follow the ground."
        )
        raise BedrockError(text)
    points = readings.ground[on_lines]
    centre = points.mean(axis=0)
    variances, axes = np.linalg.eigh(np.cov(points[:, :2].T))
    # One straight line shows only the dip along itself.
    free += [SLOPE, CROSS_SLOPE] if variances[0] > 0.01 * variances[1] else [SLOPE]
    return LawModel(law, tuple(free), Bedding(tuple(centre)), axes.T[::-1])


def _with_exponent(model: LawModel, exponent: float | None) -> LawModel:
    """Return the nearest model with this exponent: 0 for uniform ground, None to fit it."""
    free, law = [unknown for unknown in model.free if unknown != EXPONENT], model.law
    if exponent is None:
        return replace(model, free=(*free, EXPONENT))
    if exponent == 0:
        # Uniform ground is the same on every bed, so it shows no dip.
        free = [unknown for unknown in free if unknown in (VELOCITY, ANISOTROPY)]
        return LawModel(replace(law, gradient=0.0, exponent=1.0), tuple(free), None, model.axes)
    law = replace(law, gradient=law.gradient * law.exponent / exponent, exponent=exponent)
    return replace(model, law=law, free=tuple(free))


def _choose(laws: dict[float | None, FittedLaw]) -> float | None:
    closest = min(CLASSIC_EXPONENTS, key=lambda value: laws[value].excess_misfit)
    least = laws[closest].excess_misfit
    if laws[0.0].excess_misfit - least < GRADIENT_EVIDENCE:
        return 0.0
    if laws[None].constants["nu"].sd <= RESOLVED_EXPONENT:
        return None
    return 1.0 if laws[1.0].excess_misfit - least < EXPONENT_EVIDENCE else closest


def _deepest(model: LawModel, readings: TravelTimes, cover: Booleans) -> float:
    """Return the greatest depth in the law that a ray reached, in m."""
    offset, depth, start = model.geometry(readings, cover)
    law, lower = model.law, np.maximum(depth, start)
    if law.gradient == 0:
        return float(lower.max())
    slowness = law.ray_between(offset, depth, start)[0]
    dives = offset > law.leg(1 / law.velocity(lower), lower, np.minimum(depth, start))[0]
    return float(np.max(law.depth_of_velocity(1 / slowness[dives]), initial=lower.max()))


def from_surface_curve(offset: Floats, time: Floats, apparent: Floats, exponent: float) -> tuple[float, float]:
    """Return V0 and mu / a from points of a surface curve and the apparent velocities there; NaN if none fit.

    Contini et al. (1958) regress W^2 = V0^2 + (g V0/2)^2 (X - (1 - nu) W T)^2, with g = mu/a. This and the next two
    regressions are exact on perfect times but amplify noise, so they only start a fit.
    """
    intercept, slope = _straight_line((offset - (1 - exponent) * apparent * time) ** 2, apparent**2)
    return float(np.sqrt(intercept)), float(2 * np.sqrt(slope / intercept))


def from_velocities(depth: Floats, velocity: Floats, exponent: float) -> tuple[float, float]:
    """Return the surface velocity and mu from velocities at depths. Velocities down a well give V0 / a.

    The regression is V^(1/nu) = V0^(1/nu) (1 + mu z).
    """
    intercept, slope = _straight_line(depth, velocity ** (1 / exponent))
    return intercept**exponent, slope / intercept


def from_inflections(
    depth: Floats, offset: Floats, time: Floats, apparent: Floats, exponent: float
) -> tuple[float, float, float]:
    """Return V0, mu and a from the steepest point of each buried shot's curve, whose ray set off level.

    There W is the velocity at the shot, and a = mu (x - (1 - nu) W t) / sqrt((W/V0)^2 - 1).
    """
    velocity, gradient = from_velocities(depth, apparent, exponent)
    each = gradient * (offset - (1 - exponent) * apparent * time) / np.sqrt((apparent / velocity) ** 2 - 1)
    return velocity, gradient, float(np.median(each))


def _starting_laws(readings: TravelTimes, chosen: Booleans, anisotropy: float) -> list[VelocityLaw]:
    """Return linear laws to start from: a plain guess, and what each kind of reading gives."""
    speeds = readings.distance[chosen] / np.maximum(readings.time[chosen], 1e-5)
    constants = [(float(np.median(speeds)), 0.2 / float(readings.distance[chosen].max()), anisotropy)]
    points: dict[int, list[Floats]] = {SURFACE: [], BURIED: [], WELL: []}
    with np.errstate(all="ignore"):
        for curve in readings.curves:
            own = curve[chosen[curve]]
            kind = readings.kind[curve[0]]
            if len(own) < 3:
                continue
            along, time = (readings.depth if kind == WELL else readings.offset)[own], readings.time[own]
            apparent = (along[2:] - along[:-2]) / (time[2:] - time[:-2])
            inner = own[1:-1]
            rows = np.column_stack([readings.depth[inner], readings.offset[inner], time[1:-1], apparent])
            rows = rows[np.isfinite(apparent) & (apparent > 0)]
            points[kind] += list(rows[np.argsort(rows[:, 3])[:1]] if kind == BURIED else rows)
        if points[SURFACE]:
            _, offset, time, apparent = np.transpose(points[SURFACE])
            velocity, rate = from_surface_curve(offset, time, apparent, 1.0)
            constants.append((velocity, rate * anisotropy, anisotropy))
        if points[BURIED]:
            depth, offset, time, apparent = np.transpose(points[BURIED])
            constants.append(from_inflections(depth, offset, time, apparent, 1.0))
        if points[WELL]:
            depth, _, _, apparent = np.transpose(points[WELL])
            velocity, gradient = from_velocities(depth, apparent, 1.0)
            constants.append((velocity * anisotropy, gradient, anisotropy))
    return [VelocityLaw(v, mu, 1.0, a) for v, mu, a in constants if all(0 < value < np.inf for value in (v, mu, a))]


def _straight_line(x: Floats, y: Floats) -> tuple[float, float]:
    """Return intercept and slope, or NaN unless both are positive."""
    if np.ptp(x) > 0:
        slope = float(np.mean((x - x.mean()) * y) / x.var())
        intercept = float(y.mean() - slope * x.mean())
        if slope > 0 and intercept > 0:
            return intercept, slope
    return np.nan, np.nan
