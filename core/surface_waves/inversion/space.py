"""The layered models among which an inversion searches. Standard normal numbers stand for their properties."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...geology import POINT_SD
from ...numerics import Floats
from ...translation import tr
from ...units import S_VELOCITY, VelocityRange
from .targets import Models, TargetCurve

# The prior is empirical. Waves hardly feel a fast half-space, so its Vs is capped below that of the fastest rock.
PRIOR_VS = VelocityRange(S_VELOCITY.slowest, 3500.0)
LEAST_VP_RATIO = 1.45  # Vp / Vs at a Poisson's ratio of 0.05
VP_ERROR = 0.1  # of a Vp that refraction gives
WATER_VP, USUAL_ROCK = 1500.0, 1300.0  # m/s


@dataclass(frozen=True)
class RefractionConstraint:
    """What refraction says: an interface at `depth` ± `depth_sd` (m), and Vp (m/s) over and under it.

    `water_depth` (m) is the water table. NaN leaves a value free, or gives `depth_sd` its usual share of the depth.
    """

    depth: float = math.nan
    depth_sd: float = math.nan
    cover_vp: float = math.nan
    rock_vp: float = math.nan
    water_depth: float = math.nan

    def __post_init__(self) -> None:
        sd = min(self.depth_sd, self.depth) if self.depth_sd > 0 else POINT_SD * self.depth
        object.__setattr__(self, "depth_sd", sd)


@dataclass(frozen=True)
class ModelSpace:
    """Models whose interfaces lie from `shallowest` to `deepest` (m), and which the data see down to `reach` (m).

    `slow` and `fast` (m/s) are first guesses of Vs at the top and the bottom. With `on_rock`, the half-space is
    likely to be rock, however slow the waves are.
    """

    shallowest: float
    deepest: float
    reach: float
    slow: float
    fast: float
    refractor: RefractionConstraint
    reversals: bool
    on_rock: bool = False

    @classmethod
    def around(cls, targets: Sequence[TargetCurve], refractor: RefractionConstraint, reversals: bool) -> ModelSpace:
        """Return the space that the data's wavelengths and velocities call for."""
        waves = [one for one in targets if one.kind != "hv"]
        f0 = next((float(one.frequency[one.value.argmax()]) for one in targets if one.kind == "hv"), math.nan)
        if waves:
            lowest = [one for one in waves if one.mode == min(other.mode for other in waves)]
            velocity = np.concatenate([one.value for one in lowest])
            length = velocity / np.concatenate([one.frequency for one in lowest])
            slow, fast = 1.08 * velocity[length.argmin()], 1.15 * velocity.max()
            shallowest, reach = length.min() / 3, length.max() / 2.5
        elif math.isfinite(refractor.depth):
            slow = 3.2 * f0 * refractor.depth
            fast, shallowest, reach = 2.5 * slow, refractor.depth / 5, 1.3 * refractor.depth
        else:
            text = tr("H/V alone cannot tell depth from velocity. Add a dispersion curve, or a refractor's depth.")
            raise BedrockError(text)
        if waves and math.isfinite(f0):
            reach = max(reach, min(fast / (3 * f0), 5 * reach))
            fast = max(fast, 2.5 * slow)
        return cls(float(shallowest), 1.5 * float(reach), float(reach), float(slow), float(fast), refractor, reversals)

    def models(self, numbers: Floats) -> Models:
        """Return the model of each row, which holds two numbers for each layer and one more."""
        count, held = numbers.shape[1] // 2, self.refractor
        # Each interface keeps near its own share of the depth range, which is between linear and logarithmic.
        places = (np.arange(count - 1) + 0.5) / (count - 1)
        share = _logistic(np.log(places / (1 - places)) + 1.7 / (count - 1) ** 0.35 * numbers[:, : count - 1])
        top, bottom = np.cbrt(self.shallowest), np.cbrt(self.deepest * (1.5 if self.on_rock else 1))
        depths = (top + (bottom - top) * share) ** 3
        base = np.full((len(numbers), 1), math.inf)
        if math.isfinite(held.depth):
            own = self.held(count)[0]
            depths[:, own] = base[:, 0] = held.depth * np.exp(held.depth_sd / held.depth * numbers[:, own])
        depths = np.sort(depths, axis=1)
        vs = self._shear(numbers[:, count - 1 : -2])
        vp = self._compression(vs, depths, numbers[:, -2:-1], numbers[:, -1:])
        under = np.column_stack([np.zeros(len(vs)), depths]) >= base
        given = np.where(under, held.rock_vp, held.cover_vp)
        given = given * np.exp(VP_ERROR * np.where(under, numbers[:, -1:], numbers[:, -2:-1]))
        vp = np.where(np.isnan(given), vp, np.maximum(given, LEAST_VP_RATIO * vs))
        thickness = np.maximum(np.diff(depths, axis=1, prepend=0.0), 0.01)
        return thickness, vp, vs, np.interp(vs, [400, 1500], [1900, 2400])

    def held(self, layers: int) -> list[int]:
        """Return the columns that refraction fixes: the interface's, if any, and then those of Vp."""
        known, columns = self.refractor, []
        if math.isfinite(known.depth):
            edges = np.linspace(np.cbrt(self.shallowest), np.cbrt(self.deepest), layers)[1:-1]
            columns.append(int(np.searchsorted(edges, np.cbrt(known.depth))))
        return columns + [column for column, vp in ((-2, known.cover_vp), (-1, known.rock_vp)) if math.isfinite(vp)]

    def _compression(self, vs: Floats, depths: Floats, dryness: Floats, water: Floats) -> Floats:
        """Vp of a skeleton with one Poisson's ratio, raised to that of water below a water table at any depth.

        Saturation speeds a Rayleigh wave up by as much as a tenth, which would otherwise be taken for Vs.
        """
        poisson = 0.2 + 0.22 * _logistic(1.7 * dryness)
        dry = vs * np.sqrt((2 - 2 * poisson) / (1 - 2 * poisson))
        known = self.refractor.water_depth
        # Soft ground is mostly low and wet: the median is 2 m under 100 m/s, and 8 m under 200 m/s.
        level = 2 * (self.slow / 100) ** 2 * np.exp(1.6 * water) if math.isnan(known) else known
        edges = np.column_stack([np.zeros(len(vs)), depths, depths[:, -1] + self.reach])
        wet = np.clip((edges[:, 1:] - level) / np.maximum(np.diff(edges), 0.01), 0, 1)
        return ((1 - wet) / dry**2 + wet / np.maximum(dry, WATER_VP) ** 2) ** -0.5

    def _shear(self, numbers: Floats) -> Floats:
        count = numbers.shape[1]
        rise = max(math.log(self.fast / self.slow), 0.1) / (count - 1)
        steps = rise + 0.4 * numbers[:, 1:-1]
        steps = steps if self.reversals else 0.1 * np.logaddexp(0, steps / 0.1)
        logs = np.cumsum(np.column_stack([math.log(self.slow) + 0.3 * numbers[:, 0], steps]), axis=1)
        # The half-space is the fastest layer, or modes would leak into it.
        above = logs.max(axis=1)
        jump, jump_sd = rise + 0.1, 0.6
        if self.on_rock:
            jump, jump_sd = math.log(max(USUAL_ROCK, 1.5 * self.fast)) - above, 0.35
        last = above + 0.2 * np.logaddexp(0, (jump + jump_sd * numbers[:, -1]) / 0.2)
        return np.exp(np.clip(np.column_stack([logs, last]), math.log(PRIOR_VS.slowest), math.log(PRIOR_VS.fastest)))


def _logistic(values: Floats) -> Floats:
    return 0.5 + 0.5 * np.tanh(values / 2)
