"""Closed forms for plane uniform layers, flat or dipping.

For flat layers, `velocity` lists the layers from the top in m/s, the half-space last, and `thickness` those above the
half-space in m. Results have one entry a refractor.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr

UNSEEN_CONTRAST = 2.0  # empirical: rock that no line saw is taken to be this many times faster than what was seen


def vertical_slowness(velocity: Floats | float, refractor_velocity: Floats | float) -> Floats:
    """Return q = sqrt(1/V^2 - 1/Vr^2) in s/m: the delay that a metre of isotropic ground gives a head wave.

    It is NaN unless the refractor is the faster, since there is then no head wave.
    """
    square = 1 / velocity**2 - 1 / refractor_velocity**2
    return np.sqrt(np.where(square > 0, square, np.nan))


def delay_matrix(velocity: Floats) -> Floats:
    """Return the vertical slowness q[n, j] of the head wave of refractor n in each layer j above the half-space.

    A layer under the refractor adds no delay. One above it that is as fast gets 0 too, which is the limit of q, so
    that a trial model without that head wave still has times.
    """
    return np.tril(np.nan_to_num(vertical_slowness(velocity[:-1], velocity[1:, None])))


def least_delay(time: Floats, error: Floats | float, offset: Floats, rock_velocity: float) -> Floats:
    """Return the one-way delay in s that level rock must exceed, or its head wave would have beaten a first arrival.

    That wave takes x/Vr + 2 D, so D > (t - 2 s - x/Vr)/2 for a time t whose standard deviation is s.
    """
    return (time - 2 * error - offset / rock_velocity) / 2


def intercept_times(thickness: Floats, velocity: Floats) -> Floats:
    """Return the intercept times t_n = 2 sum_j h_j q_nj in s.

    Only a layer faster than all above it really has a head wave.
    """
    return 2 * delay_matrix(velocity) @ thickness


def crossover_distances(thickness: Floats, velocity: Floats) -> Floats:
    """Return the offsets in m at which each head wave overtakes the wave of the layer above.

    x = (t_n - t_(n-1)) / (1/V_(n-1) - 1/V_n)
    """
    _require_faster_layers(velocity)
    return np.diff(intercept_times(thickness, velocity), prepend=0) / -np.diff(1 / velocity)


def critical_distances(thickness: Floats, velocity: Floats) -> Floats:
    """Return the offsets in m at which the head waves begin: x = 2 sum_j h_j tan(asin(V_j / V_n))."""
    _require_faster_layers(velocity)
    sines = np.tril(velocity / velocity[:, None], -1)[1:, :-1]
    return 2 * np.tan(np.arcsin(sines)) @ thickness


def reflection_time(offset: Floats | float, depth: float, velocity: float) -> Floats:
    """Return the time in s, at offsets in m, of the reflection from the base of the top layer."""
    return np.hypot(offset, 2 * depth) / velocity


def strip_intercepts(intercepts: Floats, velocity: Floats) -> Floats:
    """Return the thicknesses that give these intercept times in s. Raises `BedrockError` if none do."""
    _require_faster_layers(velocity)
    thickness = np.linalg.solve(2 * delay_matrix(velocity), intercepts)
    if (thickness < 0).any():
        text = tr(
            "the arrivals from layer {layer} come too early for the layers above it. "
            "Check the trigger and the picks' layers, or ask for fewer layers."
        )
        raise BedrockError(text.format(layer=int(np.argmax(thickness < 0)) + 2))
    return thickness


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

    At the limit of Green, and of Maillet and Bazerque, its branch just touches the crossover of its neighbours. That
    fixes its intercept time, and so its top. The rest of the half-space's delay gives its thickness.

    The given layers are those read from the first arrivals, and `hidden` lies between the last two velocities.
    `unnoticed` is the longest branch in m that would be overlooked; 0 gives the classical limit.
    """
    slowness, intercepts = 1 / velocity, np.append(0, intercept_times(thickness, velocity))
    crossovers = (intercepts[-1] - intercepts[:-1]) / (slowness[:-1] - slowness[-1])
    overtaken = slowness[crossovers.argmax()]
    branch_end = crossovers.max() + unnoticed * (overtaken - 1 / hidden) / (overtaken - slowness[-1])
    intercept = intercepts[-1] - branch_end * (1 / hidden - slowness[-1])

    to_hidden, to_rock = delay_matrix(np.array([*velocity[:-1], hidden, velocity[-1]]))[-2:]
    depth, hidden_delay, rock_delay = (
        np.append(0, np.cumsum(thickness * rate)) for rate in (1, to_hidden[:-1], to_rock[:-1])
    )
    top = float(np.interp(intercept / 2, hidden_delay, depth))
    return HiddenLayer(top, float((rock_delay[-1] - np.interp(top, depth, rock_delay)) / to_rock[-1]))


def _require_faster_layers(velocity: Floats) -> None:
    slower = np.diff(velocity) <= 0
    if slower.any():
        text = tr(
            "layer {layer} is no faster than the one above it, so it gives no head wave. "
            "Check the picks' layers, or ask for fewer layers."
        )
        raise BedrockError(text.format(layer=int(slower.argmax()) + 2))


@dataclass(frozen=True, eq=False)
class DippingLayers:
    """`velocity` of each layer in m/s; per refractor its `dip`; vertical `thickness` in m as (A and B, layers)."""

    velocity: Floats
    dip: Floats
    thickness: Floats


def solve_dipping_layers(top_velocity: float, slopes: Floats, intercepts: Floats) -> DippingLayers:
    """Return the plane layers under level ground that give these branches, by Adachi's (1954) recursion.

    Each refractor's rays from the shots A and B are followed down from the surface by Snell's law. If they leave it at
    the angles a and b from the vertical, under a layer of velocity V,

        dip = (a - b)/2,   Vr = V / sin((a + b)/2),   intercept time = sum_j h_j (cos a_j + cos b_j)/V_j

    `slopes` (s/m) and `intercepts` (s) are arranged as (A and B, refractors from the top). A dip is in radians, and
    positive where the interface deepens from A to B. Raises `BedrockError` if no plane layers fit.
    """
    velocity = [top_velocity]
    dips, thickness = np.zeros(slopes.shape[1]), np.zeros(slopes.shape)
    towards = np.array([1.0, -1.0])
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
            text = tr(
                "the top of layer {layer} would cross the surface above it. "
                "Check the trigger and the picks' layers, or ask for fewer layers."
            )
            raise BedrockError(text.format(layer=index + 2))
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
