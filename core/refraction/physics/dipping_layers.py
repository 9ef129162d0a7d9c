"""Closed forms for plane dipping layers under level ground, between a shot A and a shot B farther along the line.

A dip is in radians, and positive where the interface deepens from A to B. A slope is time over offset, in s/m.
"""

from __future__ import annotations

from dataclasses import dataclass
from math import asin

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr


@dataclass(frozen=True, eq=False)
class DippingLayers:
    """`velocity` of each layer in m/s; per refractor its `dip`; vertical `thickness` in m as (A and B, layers)."""

    velocity: Floats
    dip: Floats
    thickness: Floats


def apparent_slopes(cover: float, refractor: float, dip: float) -> tuple[float, float]:
    """Return the slopes of one refractor's head wave from A and from B, given both velocities in m/s."""
    critical = asin(cover / refractor)
    return float(np.sin(critical + dip) / cover), float(np.sin(critical - dip) / cover)


def solve_dipping_layers(top_velocity: float, slopes: Floats, intercepts: Floats) -> DippingLayers:
    """Return the layers that give these branches, by Adachi's (1954) recursion.

    `slopes` and `intercepts` (s) are arranged as (A and B, refractors from the top). One refractor gives the
    textbook dipping layer. Raises `BedrockError` if no plane layers fit.
    """
    velocity, dips = [top_velocity], np.zeros(slopes.shape[1])
    thickness, towards = np.zeros(slopes.shape), np.array([1.0, -1.0])
    for index in range(len(dips)):
        # The angles from the vertical of the two rising rays, followed down from the surface.
        angles = [_angles(top_velocity * slopes[:, index], index)]
        for above in range(index):
            tilt = towards * dips[above]
            angles.append(_angles(velocity[above + 1] / velocity[above] * np.sin(angles[-1] - tilt), index) + tilt)
        critical, dips[index] = angles[-1].mean(), angles[-1] @ towards / 2
        if not 0 < critical < np.pi / 2 - abs(dips[index]):
            raise _no_refractor(index)
        delays = np.cos(angles).sum(axis=1) / velocity
        thickness[:, index] = (intercepts[:, index] - thickness[:, :index] @ delays[:-1]) / delays[-1]
        if (thickness[:, index] < 0).any():
            raise BedrockError(
                tr(
                    "the top of layer {layer} would cross the surface above it. "
                    "Check the trigger and the picks' layers, or ask for fewer layers."
                ).format(layer=index + 2)
            )
        velocity.append(float(velocity[-1] / np.sin(critical)))
    return DippingLayers(np.array(velocity), dips, thickness)


def _angles(sines: Floats, index: int) -> Floats:
    if not (np.abs(sines) < 1).all():
        raise _no_refractor(index)
    return np.arcsin(sines)


def _no_refractor(index: int) -> BedrockError:
    return BedrockError(
        tr(
            "the arrivals taken for layer {layer} fit no plane layer faster than the one above it. "
            "Check the picks' layers, or ask for fewer layers."
        ).format(layer=index + 2)
    )
