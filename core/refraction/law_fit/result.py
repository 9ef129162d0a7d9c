"""What fitting a velocity law returns."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...findings import Finding
from ...numerics import Booleans, Floats
from ...translation import tr
from ..physics.laws import VelocityLaw
from .bedding import Bedding
from .readings import Readings
from .solver import ANISOTROPY, EXPONENT, GRADIENT, SLOPE, VELOCITY, Solution


@dataclass(frozen=True)
class Estimate:
    """A value and its standard deviation, which is NaN if the value was not fitted."""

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
    constants: dict[str, Estimate]
    residuals: Floats
    rms: float
    excess_misfit: float

    @classmethod
    def of(cls, solution: Solution, best: Solution) -> FittedLaw:
        """Describe a solution."""
        model, covariance = solution.model, solution.covariance
        law, bedding = model.law, model.bedding
        ratio = law.gradient / law.anisotropy
        ratio_variance = covariance[GRADIENT, GRADIENT]
        if ANISOTROPY in model.free:
            ratio_variance += covariance[ANISOTROPY, ANISOTROPY] - 2 * covariance[GRADIENT, ANISOTROPY]
        dip = direction = Estimate(math.nan, math.nan)
        if bedding is not None:
            slopes, spread = model.values[SLOPE:], covariance[SLOPE:, SLOPE:]
            size = max(float(np.hypot(*slopes)), 1e-9)
            along, across = slopes / size, slopes[::-1] * (1, -1) / size
            dip_sd = math.sqrt(along @ np.nan_to_num(spread) @ along) / (1 + size**2)
            dip = Estimate(math.degrees(bedding.dip), math.degrees(dip_sd) if SLOPE in model.free else math.nan)
            direction_sd = np.minimum(np.sqrt(across @ spread @ across) / size, np.pi)
            direction = Estimate(math.degrees(bedding.direction), math.degrees(direction_sd))
        constants = {
            "v0": Estimate(law.surface_velocity, law.surface_velocity * solution.sd(VELOCITY)),
            "mu": Estimate(law.gradient, law.gradient * solution.sd(GRADIENT)),
            "nu": Estimate(law.exponent, solution.sd(EXPONENT)),
            "anisotropy": Estimate(law.anisotropy, law.anisotropy * solution.sd(ANISOTROPY)),
            "mu_over_a": Estimate(ratio, ratio * float(np.sqrt(ratio_variance))),
            "dip": dip,
            "dip_direction": direction,
        }
        if EXPONENT in model.free:
            name = tr("Fitted exponent")
        else:
            name = f"nu = {law.exponent:g}" if GRADIENT in model.free else tr("Uniform")
        rms = float(np.sqrt(np.mean(solution.residuals**2)))
        return cls(
            name, law, bedding, constants, solution.residuals, rms, (solution.misfit - best.misfit) / best.inflation
        )


@dataclass(frozen=True, eq=False)
class LawFit:
    """The `chosen` law, among all the `laws` compared, each fitted to the readings marked `cover`.

    `faster` marks head waves and readings in rock; the rest are mispicks. The rays reached `deepest` m.
    """

    chosen: FittedLaw
    laws: tuple[FittedLaw, ...]
    readings: Readings
    cover: Booleans
    faster: Booleans
    deepest: float
    findings: tuple[Finding, ...] = ()
