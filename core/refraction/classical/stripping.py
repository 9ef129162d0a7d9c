"""From delay times to thicknesses, layer by layer from the top."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics import Floats
from .direct_waves import TopLayer


def strip_layers(top: TopLayer, delays: Sequence[Floats], velocities: Sequence[Floats]) -> Floats:
    """Return each refractor's normal depth in m, as (refractors, stations), from its delay in s and velocity in m/s.

    A layer whose delay the layers above already account for gets no thickness. The depth is NaN under a layer that
    is as fast as the refractor.
    """
    thickness = [top.depth_from_delay(np.maximum(delays[0], 0), velocities[0])]
    for delay, below in zip(delays[1:], velocities[1:]):
        rates = [top.law.anisotropy * vertical_slowness(above, below) for above in velocities[: len(thickness)]]
        left = delay - top.delay(thickness[0], below) - sum(h * rate for h, rate in zip(thickness[1:], rates))
        thickness.append(np.maximum(left, 0) / rates[-1])
    return np.cumsum(thickness, axis=0)


def optimum_xy(top: TopLayer, depths: Floats, velocities: Sequence[Floats]) -> Floats:
    """Return how far apart, in m, the two rays surface that leave one point of the deepest refractor."""
    rock = velocities[-1]
    reach = top.law.leg(top.scale / rock, depths[0])[0]
    for thickness, above in zip(np.diff(depths, axis=0), velocities):
        reach = reach + top.law.anisotropy * thickness / (rock * vertical_slowness(above, rock))
    return 2 * reach


def vertical_slowness(velocity: Floats, refractor_velocity: Floats) -> Floats:
    """Return the delay in s per metre of an isotropic layer; NaN unless the refractor is the faster."""
    square = velocity**-2.0 - refractor_velocity**-2.0
    return np.sqrt(np.where(square > 0, square, np.nan))
