"""Fits the laws of the cover to surface shots, buried shots and well times, and chooses among them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...geology import WellTimes
from ...numerics import Booleans
from ...progress import SILENT, Progress
from ...survey import Survey
from ...translation import tr
from ..physics.laws import VelocityLaw
from .bedding import Bedding
from .readings import WELL, Readings, gather_readings
from .remarks import remarks
from .result import FittedLaw, LawFit
from .selection import FEWEST_READINGS, Selection, near_readings, select
from .solver import ANISOTROPY, CROSS_SLOPE, EXPONENT, GRADIENT, LOWEST, SLOPE, VELOCITY, Model, Solution, solve
from .starts import starting_laws

CLASSIC_EXPONENTS = (1.0, 0.5, 0.25)
FASTEST = 9000.0  # m/s; beyond it the times are in the wrong unit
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

    `exponent` fixes nu (0 = uniform) and `anisotropy` fixes a. Otherwise each is fitted if the times resolve it.
    The bedding follows the ground unless it is `dipping`: then it is one plane, whose dip is fitted too.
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
    solutions: dict[float | None, Solution] = {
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
    return replace(fit, findings=tuple(remarks(fit, survey, exponent is not None, anisotropy is not None)))


def _select_cover(readings: Readings, anisotropy: float | None, dipping: bool, progress: Progress) -> Selection:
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
            for law in starting_laws(readings, seed, frame.law.anisotropy)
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
    if best.cover.sum() < fewest or not 1.01 * np.exp(LOWEST[VELOCITY]) < best.model.law.surface_velocity < FASTEST:
        raise too_few
    return best


def _frame(readings: Readings, anisotropy: float | None, dipping: bool) -> Model:
    """Return a model that says what is to be fitted."""
    free = [VELOCITY, GRADIENT]
    # Surface times are the same for every a, and so are vertical times on their own.
    if anisotropy is None and readings.depth.any() and readings.offset.any():
        free.append(ANISOTROPY)
    law = VelocityLaw(1.0, anisotropy=anisotropy or 1.0)
    if not dipping:
        return Model(law, tuple(free), None, np.eye(2))
    on_lines = readings.kind != WELL
    if np.isnan(readings.head).any() or on_lines.sum() < FEWEST_READINGS:
        raise BedrockError(
            tr(
                "The dip of the bedding needs geophone lines, and a position for every well. Add them, or let the "
                "bedding follow the ground."
            )
        )
    points = readings.ground[on_lines]
    centre = points.mean(axis=0)
    spreads, axes = np.linalg.eigh(np.cov(points[:, :2].T))
    # One straight line shows only the dip along itself.
    free += [SLOPE, CROSS_SLOPE] if spreads[0] > 0.01 * spreads[1] else [SLOPE]
    return Model(law, tuple(free), Bedding(tuple(centre)), axes.T[::-1])


def _with_exponent(model: Model, exponent: float | None) -> Model:
    """Return the nearest model with this exponent: 0 for uniform ground, None to fit it."""
    free, law = [unknown for unknown in model.free if unknown != EXPONENT], model.law
    if exponent is None:
        return replace(model, free=(*free, EXPONENT))
    if exponent == 0:
        # Uniform ground is the same on every bed, so it shows no dip.
        free = [unknown for unknown in free if unknown in (VELOCITY, ANISOTROPY)]
        return Model(replace(law, gradient=0.0, exponent=1.0), tuple(free), None, model.axes)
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


def _deepest(model: Model, readings: Readings, cover: Booleans) -> float:
    """Return the greatest depth in the law that a ray reached, in m."""
    offset, depth, start = model.geometry(readings, cover)
    law, lower = model.law, np.maximum(depth, start)
    if law.gradient == 0:
        return float(lower.max())
    slowness = law.ray_between(offset, depth, start)[0]
    dives = offset > law.leg(1 / law.velocity(lower), lower, np.minimum(depth, start))[0]
    return float(np.max(law.depth_of_velocity(1 / slowness[dives]), initial=lower.max()))
