"""One refractor from the emergence angles of a forward and a reverse curve."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....numerics import Floats, fill_gaps
from ...physics.laws import VelocityLaw
from ..smoothing import sample
from .rays import Fan, march, refract, smooth, trace_back

WIDEST_GAP = 4.0  # geophone spacings over which two reconstructed points are still joined


@dataclass(frozen=True, eq=False)
class Overburden:
    """What lies over a refractor, under geophones at the chainages `x`, in m.

    `ground` and each of `interfaces` are levels in m, positive downwards; under each interface the ground is uniform,
    with its own of `velocities` in m/s and `anisotropies`. Above them it follows `law`, times `scale`. The beds follow
    the ground.
    """

    x: Floats
    ground: Floats
    law: VelocityLaw
    scale: Floats
    interfaces: Sequence[Floats] = ()
    velocities: Sequence[float] = ()
    anisotropies: Sequence[float] = ()

    def fan(self, times: Floats, direction: int, width: float, deepest: float) -> Fan:
        """Return the rays of a curve smoothed over `width` m, mirrored if its `direction` is -1."""
        x, order = direction * self.x[::direction], slice(None, None, direction)
        # The ground's bumps are in the times too, so both must be smoothed alike.
        ground, descent = smooth(x, np.where(np.isfinite(times), self.ground, np.nan)[order], width)
        time, slope = smooth(x, times[order], width)
        stretch = np.hypot(1, descent)
        bedding = np.exp(1j * np.arctan(descent))
        fan = trace_back(self.law, x + 1j * ground, bedding, time, slope / stretch, deepest, self.scale[order])
        for level, velocity, anisotropy in zip(self.interfaces, self.velocities, self.anisotropies):
            fan = refract(fan, x + 1j * level[order], velocity, anisotropy, deepest)
        return fan


@dataclass(frozen=True, eq=False)
class Reconstruction:
    """The places where the `forward` and `reverse` rays left the refractor, by geophone, as x + iz with NaN for none.

    `levels` are the two sections at the geophones' chainages, and `level` is their mean, in m downwards.
    """

    forward: Floats
    reverse: Floats
    levels: tuple[Floats, Floats]
    level: Floats

    @property
    def gap(self) -> Floats:
        """The forward section less the reverse one, in m."""
        return self.levels[0] - self.levels[1]


def reconstruct(x: Floats, fans: Sequence[Fan], velocity: float, anchor: complex) -> Reconstruction:
    """March both fans from a known point of the refractor, and average the sections at the chainages `x`."""
    forward = march(fans[0], velocity, anchor)
    reverse = -np.conj(march(fans[1], velocity, -anchor.conjugate()))[::-1]
    widest = WIDEST_GAP * float(np.median(np.diff(x)))
    first, second = (sample(points.real, points.imag, x, widest) for points in map(np.sort, (forward, reverse)))
    # Where one section ends, the other keeps its last distance from the mean, or the mean would jump.
    half_gap = np.nan_to_num(fill_gaps(x, (first - second) / 2))
    return Reconstruction(forward, reverse, (first, second), np.fmax(first - half_gap, second + half_gap))
