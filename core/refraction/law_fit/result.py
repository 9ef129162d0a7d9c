"""What fitting a velocity law returns, and its findings: above all, what the times could not determine."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...findings import Finding
from ...numerics import Booleans, Floats, rms
from ...survey import Survey
from ...translation import tr
from ..physics.laws import VelocityLaw
from .readings import WELL, TravelTimes
from .solver import ANISOTROPY, EXPONENT, GRADIENT, SLOPE, VELOCITY, Bedding, LawSolution, refractor_from_slopes

# Empirical values, unless a comment gives their origin.
MOST_MISPICKS = 0.15  # the share beyond which they are no accidents
USUAL_VARIATION = 0.02  # the share by which any real cover changes from place to place
POOR_FIT = 2.0  # residuals over those that this and the pick errors explain
USUAL_ANISOTROPY = (0.95, 1.4)
FEWEST_SHARED_GEOPHONES = 5


@dataclass(frozen=True)
class FittedConstant:
    """One of the law's constants and its standard deviation, which is NaN if it was held fixed."""

    value: float
    sd: float


@dataclass(frozen=True, eq=False)
class FittedLaw:
    """One law fitted to the cover's readings.

    `constants` are in SI units and degrees, under the names of the output fields. `rms` is in s. `excess_misfit` is
    the chi-square above that of the best law: under 4, the times do not tell the two apart.
    """

    name: str
    law: VelocityLaw
    bedding: Bedding | None
    constants: dict[str, FittedConstant]
    residuals: Floats
    rms: float
    excess_misfit: float

    @classmethod
    def of(cls, solution: LawSolution, best: LawSolution) -> FittedLaw:
        """Describe a solution."""
        model, covariance = solution.model, solution.covariance
        law, bedding = model.law, model.bedding
        ratio = law.gradient / law.anisotropy
        ratio_variance = covariance[GRADIENT, GRADIENT]
        if ANISOTROPY in model.free:
            ratio_variance += covariance[ANISOTROPY, ANISOTROPY] - 2 * covariance[GRADIENT, ANISOTROPY]
        dip = direction = FittedConstant(math.nan, math.nan)
        if bedding is not None:
            slopes, of_slopes = model.values[SLOPE:], covariance[SLOPE:, SLOPE:]
            size = max(float(np.hypot(*slopes)), 1e-9)
            along, across = slopes / size, slopes[::-1] * (1, -1) / size
            dip_sd = math.sqrt(along @ np.nan_to_num(of_slopes) @ along) / (1 + size**2)
            dip = FittedConstant(math.degrees(bedding.dip), math.degrees(dip_sd) if SLOPE in model.free else math.nan)
            direction_sd = np.minimum(np.sqrt(across @ of_slopes @ across) / size, np.pi)
            direction = FittedConstant(math.degrees(bedding.direction), math.degrees(direction_sd))
        constants = {
            "v0": FittedConstant(law.surface_velocity, law.surface_velocity * solution.sd(VELOCITY)),
            "mu": FittedConstant(law.gradient, law.gradient * solution.sd(GRADIENT)),
            "nu": FittedConstant(law.exponent, solution.sd(EXPONENT)),
            "anisotropy": FittedConstant(law.anisotropy, law.anisotropy * solution.sd(ANISOTROPY)),
            "mu_over_a": FittedConstant(ratio, ratio * float(np.sqrt(ratio_variance))),
            "dip": dip,
            "dip_direction": direction,
        }
        if EXPONENT in model.free:
            name = tr("Fitted exponent")
        else:
            name = f"nu = {law.exponent:g}" if GRADIENT in model.free else tr("Uniform")
        excess_misfit = (solution.misfit - best.misfit) / best.inflation
        return cls(name, law, bedding, constants, solution.residuals, rms(solution.residuals), excess_misfit)


@dataclass(frozen=True, eq=False)
class LawFit:
    """The `chosen` law, among all the `laws` compared, each fitted to the readings marked `cover`.

    `faster` marks head waves and readings in rock; the rest are mispicks. The rays reached `deepest` m.
    """

    chosen: FittedLaw
    laws: tuple[FittedLaw, ...]
    readings: TravelTimes
    cover: Booleans
    faster: Booleans
    deepest: float
    findings: tuple[Finding, ...] = ()


def describe_fit(fit: LawFit, survey: Survey | None, exponent_given: bool, anisotropy_given: bool) -> list[Finding]:
    """Return the findings of a fit."""
    findings = _readings(fit)
    if not anisotropy_given:
        findings += _anisotropy(fit)
    if not exponent_given:
        findings += _exponent(fit)
    elif fit.chosen.excess_misfit > 9:
        text = tr("The law that was asked for fits the times clearly worse than another. Try the automatic choice.")
        findings.append(Finding("better_law", text))
    surface = fit.chosen.constants["v0"]
    if surface.sd > 0.3 * surface.value:
        text = tr(
            "No ray is short enough to tell V0 from mu, so neither should be quoted alone. Add geophones near the "
            "shots, or fix the exponent."
        )
        findings.append(Finding("surface_velocity_unresolved", text))
    if fit.chosen.law.gradient > 0:
        text = tr("The rays reached {depth:.1f} m. Below that, the law is an extrapolation.")
        findings.append(Finding("law_depth", text.format(depth=fit.deepest), warning=False))
    return findings + (_dips(fit, survey) if survey else [])


def _readings(fit: LawFit) -> list[Finding]:
    used, faster = int(fit.cover.sum()), int(fit.faster.sum())
    mispicks = len(fit.cover) - used - faster
    text = tr(
        "The law rests on {used} times. Left out: {faster} that ran through faster ground or lie at a crossover, and "
        "{mispicks} that fit neither."
    )
    findings = [Finding("law_readings", text.format(used=used, faster=faster, mispicks=mispicks), warning=False)]
    usual = np.hypot(fit.readings.sd, USUAL_VARIATION * fit.readings.time)[fit.cover]
    scaled = rms(fit.chosen.residuals / usual)
    if scaled > POOR_FIT or mispicks > MOST_MISPICKS * (used + mispicks):
        text = tr(
            "One law does not describe this cover well, so its errors may be too small. The cover may be layered or "
            "vary from place to place, or triggers may be late. Fit fewer lines at a time, or try dipping bedding."
        )
        findings.append(Finding("poor_law", text))
    unused = [name for name, kind in ((tr("wells"), True), (tr("lines"), False)) if _all_left_out(fit, kind)]
    text = tr("No time from the {source} follows the law of the others. Check their units, and that they are in cover.")
    return findings + [Finding("source_unused", text.format(source=name)) for name in unused]


def _all_left_out(fit: LawFit, wells: bool) -> bool:
    own = (fit.readings.kind == WELL) == wells
    return bool(own.any() and not fit.cover[own].any())


def _anisotropy(fit: LawFit) -> list[Finding]:
    estimate, readings = fit.chosen.constants["anisotropy"], fit.readings
    if not math.isnan(estimate.sd):
        if USUAL_ANISOTROPY[0] - 2 * estimate.sd <= estimate.value <= USUAL_ANISOTROPY[1]:
            return []
        text = tr("An anisotropy of {value:.2f} is unusual in soil. Check the depths and triggers of the buried times.")
        return [Finding("unusual_anisotropy", text.format(value=estimate.value))]
    if np.all(readings.kind[fit.cover] == WELL):
        text = tr(
            "These well times give only V0/a and mu, so a = 1 was assumed: V0 is the vertical velocity, and the "
            "velocity along the bedding is a times higher. Add a geophone line to find a."
        )
    elif readings.depth[fit.cover].any():
        text = tr(
            "The buried shots or well readings are too shallow or too few to give the anisotropy a. Only V0 and mu/a "
            "are known; a = 1 was assumed. At a = 1.25 all depths would be 20 % less. Add deeper times."
        )
    else:
        text = tr(
            "Surface times cannot give the anisotropy a. Only V0 and mu/a are known; a = 1 was assumed. At a = 1.25 "
            "all depths would be 20 % less. Add well times or buried shots to find a."
        )
    return [Finding("anisotropy_unknown", text)]


def _exponent(fit: LawFit) -> list[Finding]:
    law = fit.chosen.law
    if law.gradient == 0:
        text = tr("The times show no growth of velocity with depth, so the cover is taken as uniform, with no dip.")
        return [Finding("uniform_cover", text, warning=False)]
    if not math.isnan(fit.chosen.constants["nu"].sd):
        return []
    text = tr(
        "The exponent nu is not resolved: the rays saw the velocity grow only {ratio:.1f} times, or the times are too "
        "few or noisy. It was held at {exponent:g}, and the other errors take that as true. Compare the laws."
    )
    ratio = float(law.velocity(fit.deepest)) / law.surface_velocity
    return [Finding("exponent_unresolved", text.format(ratio=ratio, exponent=law.exponent))]


def _dips(fit: LawFit, survey: Survey) -> list[Finding]:
    if fit.chosen.bedding is None:
        return []
    text = tr("V0 is the velocity at the centre of the geophones, and depths are normal to the bed through that point.")
    if math.isnan(fit.chosen.constants["dip_direction"].sd):
        text += " " + tr("The geophones lie along one direction, so the dip is the apparent one along it.")
    if math.isnan(fit.chosen.constants["anisotropy"].sd):
        text += " " + tr("The tangent of the dip is inversely proportional to the a that was taken.")
    findings = [Finding("dipping_bedding", text, warning=False)]
    text = tr(
        "Line {line}: a refractor parallel to the bedding would have {velocity:.0f} m/s and dip {dip:.1f} degrees from "
        "the ground (positive if it deepens along the line), by the head waves."
    )
    for index, line in enumerate(survey.lines):
        refractor = _refractor(fit, index)
        if refractor is not None:
            message = text.format(line=line.name, velocity=refractor[0], dip=math.degrees(refractor[1]))
            findings.append(Finding("parallel_refractor", message, line.name, warning=False))
    return findings


def _refractor(fit: LawFit, line: int) -> tuple[float, float] | None:
    """Return velocity and dip from the line's longest opposed head waves, where they overlap."""
    readings, law, bedding = fit.readings, fit.chosen.law, fit.chosen.bedding
    branches = [curve[fit.faster[curve]] for curve in readings.curves if readings.line[curve[0]] == line]
    pair = []
    for sign in (1, -1):
        own = [b for b in branches if len(b) > 1 and sign * (readings.chainage[b[-1]] - readings.chainage[b[0]]) > 0]
        pair.append(max(own, key=len, default=np.zeros(0, int)))
    shared = np.intersect1d(*(readings.chainage[branch] for branch in pair))
    if bedding is None or len(shared) < FEWEST_SHARED_GEOPHONES:
        return None
    pair = [branch[np.isin(readings.chainage[branch], shared)] for branch in pair]
    forward, reverse = (np.polyfit(readings.offset[branch], readings.time[branch], 1)[0] for branch in pair)
    velocity = law.velocity(max(bedding.depth(readings.ground[pair[0]]).mean(), -0.95 / law.gradient))
    return refractor_from_slopes(forward, reverse, float(velocity), law.anisotropy)
