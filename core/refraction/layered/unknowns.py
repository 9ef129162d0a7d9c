"""The unknowns of one line, and the ground they describe."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics import Floats, Integers
from ...units import P_VELOCITY
from ..physics.cover import Cover
from ..profile import Profile
from .graph import Graph
from .rays import Ground, TracedRays, sensitivities

# Empirical values, unless a comment gives their origin.
MOST_KNOTS = 200
LEAST_CONTRAST = 1.01  # between a layer and the one above it
GRADIENT_RANGE = (0.002, 2.5)  # of the unknown
LARGEST_GROWTH = 10.0  # of ln(1 + mu z), which a small exponent would otherwise drive out of range


@dataclass(frozen=True)
class Layering:
    """A kind of model: how many layers, and the cover. A graded cover's `gradient` is only where fitting starts.

    `gradient_depth` is about the graded layer's thickness in m. Times are nearly linear in the logarithm of the
    speed-up across that depth, whether the gradient is slight or strong.
    """

    layers: int
    cover: Cover
    gradient_depth: float = 1.0

    @property
    def graded(self) -> bool:
        """Whether the top layer's velocity grows with depth."""
        return self.cover.gradient > 0


class Unknowns:
    """Lays a line's unknowns out in one vector. The attributes named after them hold their indices.

    `thickness` (layers - 1, knots) is in m before `soften`, and `slowness` (layers, velocity knots) is a logarithm
    of s/m. `relief` is, for each interface, the share of the ground's relief that its depth takes up. `gradient` is
    the logarithm of the speed-up at `gradient_depth`, or empty. `delay` is each shot's trigger delay in s.
    """

    def __init__(self, profile: Profile, graph: Graph, layering: Layering) -> None:
        line = profile.line
        self.graph, self.layering = graph, layering
        stride = int(np.ceil(len(line.chainage) / MOST_KNOTS))
        self.knots = _extended(_thinned(line.chainage, stride), graph.x[0], graph.x[-1], line.spacing * stride)
        self.knots = np.union1d(self.knots, graph.faces)
        self.velocity_knots = _thinned(line.chainage, 2 * stride)
        self.softness = line.spacing / 10
        self.deepest = float(profile.offset.max()) / 2
        self.size = 0
        layers = layering.layers
        self.thickness = self._take(layers - 1, len(self.knots))
        self.slowness = self._take(layers, len(self.velocity_knots))
        self.relief = self._take(layers - 1)
        self.gradient = self._take(int(layering.graded))
        self.delay = self._take(len(line.shots.x))
        self._depth_basis = hat_basis(graph.x, self.knots)
        self._velocity_basis = hat_basis(graph.x, self.velocity_knots)
        self._velocity_integral = graph.integral(self._velocity_basis.T).T.copy()

    def _take(self, *shape: int) -> Integers:
        indices = self.size + np.arange(int(np.prod(shape))).reshape(shape)
        self.size += indices.size
        return indices

    def soften(self, raw: Floats) -> Floats:
        """Return the thickness (r + sqrt(r^2 + s^2))/2 in m. It stays positive, yet can pinch out and return."""
        return (raw + np.hypot(raw, self.softness)) / 2

    def soften_slope(self, raw: Floats) -> Floats:
        """Return the derivative of `soften`."""
        return (1 + raw / np.hypot(raw, self.softness)) / 2

    def layers_of(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the thicknesses in m and the velocities in m/s at the knots, a row a layer."""
        return self.soften(values[self.thickness]), np.exp(-values[self.slowness])

    def pack(self, thickness: Floats, velocity: Floats, gradient: float) -> Floats:
        """Return the vector for thicknesses in m and velocities in m/s, each one value a layer or one a knot."""
        values = np.zeros(self.size)
        if self.thickness.size:
            thickness = np.maximum(thickness, self.softness / 2).reshape(len(self.thickness), -1)
            values[self.thickness] = thickness - self.softness**2 / (4 * thickness)
        values[self.slowness] = -np.log(velocity).reshape(len(self.slowness), -1)
        if self.layering.graded:
            values[self.gradient] = self.layering.cover.exponent * np.log1p(gradient * self.layering.gradient_depth)
        return self.bounded(values)

    def bounded(self, values: Floats) -> Floats:
        """Return the nearest values that first arrivals could come from."""
        values = values.copy()
        values[self.thickness] = np.minimum(values[self.thickness], self.deepest)
        steepest = min(GRADIENT_RANGE[1], LARGEST_GROWTH * self.layering.cover.exponent)
        values[self.gradient] = np.clip(values[self.gradient], GRADIENT_RANGE[0], steepest)
        steps = np.log(LEAST_CONTRAST) * np.arange(len(self.slowness))[:, None]
        slowness = np.clip(
            values[self.slowness] + steps, steps[-1] - np.log(P_VELOCITY.fastest), -np.log(P_VELOCITY.slowest)
        )
        values[self.slowness] = np.minimum.accumulate(slowness, axis=0) - steps
        return values

    def cover(self, values: Floats) -> Cover:
        """Return the cover that the values describe."""
        if not self.layering.graded:
            return self.layering.cover
        return self.layering.cover.with_speedup(float(np.exp(values[self.gradient[0]])), self.layering.gradient_depth)

    def ground(self, values: Floats) -> Ground:
        """Return the ground at the graph's columns."""
        depth = np.zeros((self.layering.layers, len(self.graph.x)))
        depth[1:] = np.cumsum(self.soften(values[self.thickness]), axis=0) @ self._depth_basis.T
        return Ground(depth, np.exp(values[self.slowness]) @ self._velocity_basis.T, self.cover(values))

    def depths(self, values: Floats, chainage: Floats) -> tuple[Floats, Floats]:
        """Return the interfaces' depths in m as (interfaces, points), and their derivatives by every unknown."""
        basis = hat_basis(chainage, self.knots)
        raw = values[self.thickness]
        derivatives = np.zeros((len(raw), len(chainage), self.size))
        for layer, indices in enumerate(self.thickness):
            derivatives[layer:, :, indices] = basis * self.soften_slope(raw[layer])
        return np.cumsum(self.soften(raw), axis=0) @ basis.T, derivatives

    def velocities(self, values: Floats, chainage: Floats) -> Floats:
        """Return the velocity at each layer's top in m/s, as (layers, points)."""
        return 1 / (np.exp(values[self.slowness]) @ hat_basis(chainage, self.velocity_knots).T)

    def jacobian(self, values: Floats, rays: TracedRays) -> Floats:
        """Return the derivatives of the modelled times, as (picks, unknowns)."""
        by_depth, by_slowness, by_gradient = sensitivities(self.graph, self.ground(values), rays)
        picks, layers = len(rays.time), self.layering.layers
        by_interface = (by_depth @ self._depth_basis).reshape(picks, layers, -1)
        # A thicker layer lowers every interface under it.
        for layer in range(layers - 2, 0, -1):
            by_interface[:, layer] += by_interface[:, layer + 1]
        jacobian = np.zeros((picks, self.size))
        split, end = self.thickness.size, self.thickness.size + self.slowness.size
        jacobian[:, :split] = by_interface[:, 1:].reshape(picks, split) * self.soften_slope(values[:split])
        jacobian[:, split:end] = (by_slowness @ self._velocity_integral).reshape(picks, -1) * np.exp(values[split:end])
        exponent = self.layering.cover.exponent
        jacobian[:, self.gradient] = by_gradient[:, None] / (-exponent * np.expm1(-values[self.gradient] / exponent))
        jacobian[np.arange(picks), self.delay[self.graph.shot]] = 1
        return jacobian


def hat_basis(positions: Floats, knots: Floats) -> Floats:
    """Return the (positions, knots) matrix of linear interpolation, level beyond the end knots."""
    place = np.interp(positions, knots, np.arange(len(knots)))
    return np.maximum(1 - np.abs(place[:, None] - np.arange(len(knots))), 0)


def _thinned(chainage: Floats, stride: int) -> Floats:
    """About every `stride`-th chainage, with both ends, and the same from whichever end the line is numbered."""
    count = int(np.ceil((len(chainage) - 1) / stride)) + 1
    return np.interp(np.linspace(0, len(chainage) - 1, count), np.arange(len(chainage)), chainage)


def _extended(knots: Floats, start: float, end: float, spacing: float) -> Floats:
    """Add knots, ever farther apart, out to the off-end shots."""

    def outwards(distance: float) -> Floats:
        if distance < 0.25 * spacing:
            return np.zeros(0)
        count = max(1, round(np.log2(1 + distance / spacing)))
        return distance * (2.0 ** np.arange(1, count + 1) - 1) / (2**count - 1)

    return np.concatenate([knots[0] - outwards(knots[0] - start)[::-1], knots, knots[-1] + outwards(end - knots[-1])])
