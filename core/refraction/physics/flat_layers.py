"""Closed forms for flat uniform layers.

Throughout, `velocity` lists the layers from the top in m/s, the half-space last, and `thickness` those above the
half-space in m. Results have one entry a refractor.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr


def vertical_slowness(velocity: Floats) -> Floats:
    """Return q[n, j] in s/m: the delay that a metre of layer j gives the head wave of layer n."""
    return np.sqrt(np.maximum(1 / velocity**2 - 1 / velocity[:, None] ** 2, 0))


def intercept_times(thickness: Floats, velocity: Floats) -> Floats:
    """Return the intercept times in s. Only a layer faster than all above it really has a head wave."""
    return 2 * np.tril(vertical_slowness(velocity), -1)[1:, :-1] @ thickness


def crossover_distances(thickness: Floats, velocity: Floats) -> Floats:
    """Return the offsets in m at which each head wave overtakes the wave of the layer above."""
    _require_faster_layers(velocity)
    return np.diff(intercept_times(thickness, velocity), prepend=0) / -np.diff(1 / velocity)


def critical_distances(thickness: Floats, velocity: Floats) -> Floats:
    """Return the offsets in m at which the head waves begin."""
    _require_faster_layers(velocity)
    sines = np.tril(velocity / velocity[:, None], -1)[1:, :-1]
    return 2 * np.tan(np.arcsin(sines)) @ thickness


def reflection_time(offset: Floats | float, depth: float, velocity: float) -> Floats:
    """Return the time in s, at offsets in m, of the reflection from the base of the top layer."""
    return np.hypot(offset, 2 * depth) / velocity


def strip_intercepts(intercepts: Floats, velocity: Floats) -> Floats:
    """Return the thicknesses that give these intercept times in s. Raises `BedrockError` if none do."""
    _require_faster_layers(velocity)
    thickness = np.linalg.solve(2 * vertical_slowness(velocity)[1:, :-1], intercepts)
    if (thickness < 0).any():
        raise BedrockError(
            tr(
                "the arrivals from layer {layer} come too early for the layers above it. "
                "Check the trigger and the picks' layers, or ask for fewer layers."
            ).format(layer=int(np.argmax(thickness < 0)) + 2)
        )
    return thickness


def apparent_depth(thickness: Floats, velocity: Floats) -> float:
    """Return the depth in m read for the half-space by one who sees only it and the top layer.

    That is too deep if a slower layer lies between them (a velocity inversion), and too shallow if a faster one does.
    """
    return float(strip_intercepts(intercept_times(thickness, velocity)[-1:], velocity[[0, -1]])[0])


@dataclass(frozen=True)
class HiddenLayer:
    """The depth of a layer's `top`, and its `thickness`, in m."""

    top: float
    thickness: float

    @property
    def base(self) -> float:
        """Depth in m of the half-space under it."""
        return self.top + self.thickness


def thickest_hidden_layer(thickness: Floats, velocity: Floats, hidden: float, unnoticed: float = 0.0) -> HiddenLayer:
    """Return the thickest layer of velocity `hidden` that could lie unseen on the half-space.

    The given layers are those read from the first arrivals, and `hidden` lies between the last two velocities.
    `unnoticed` is the longest branch in m that would be overlooked; 0 gives the classical limit.
    """
    slowness, intercepts = 1 / velocity, np.append(0, intercept_times(thickness, velocity))
    crossovers = (intercepts[-1] - intercepts[:-1]) / (slowness[:-1] - slowness[-1])
    overtaken = slowness[crossovers.argmax()]
    branch_end = crossovers.max() + unnoticed * (overtaken - 1 / hidden) / (overtaken - slowness[-1])
    intercept = intercepts[-1] - branch_end * (1 / hidden - slowness[-1])

    to_hidden, to_rock = vertical_slowness(np.array([*velocity[:-1], hidden, velocity[-1]]))[-2:, :-1]
    depth, hidden_delay, rock_delay = (
        np.append(0, np.cumsum(thickness * rate)) for rate in (1, to_hidden[:-1], to_rock[:-1])
    )
    top = float(np.interp(intercept / 2, hidden_delay, depth))
    return HiddenLayer(top, float((rock_delay[-1] - np.interp(top, depth, rock_delay)) / to_rock[-1]))


def _require_faster_layers(velocity: Floats) -> None:
    slower = np.diff(velocity) <= 0
    if slower.any():
        raise BedrockError(
            tr(
                "layer {layer} is no faster than the one above it, so it gives no head wave. "
                "Check the picks' layers, or ask for fewer layers."
            ).format(layer=int(slower.argmax()) + 2)
        )
