"""The unknowns of one line, and the ground they describe."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...numerics import Floats, Integers
from ...units import P_VELOCITY
from ..physics.cover import Cover
from ..profile import Profile
from .family import Member
from .graph import Graph
from .rays import Ground, TracedRays, sensitivities

# Empirical values, unless a comment gives their origin.
MOST_KNOTS = 200
PINCHED = 0.002  # geophone spacings; the thickness of a layer that is absent
LEAST_CONTRAST = 1.01  # between a layer and the one above it
GAIN_RANGE = (0.002, 2.5)
LARGEST_GROWTH = 10.0  # of ln(1 + mu z), which a small exponent would otherwise drive out of range


@dataclass(frozen=True)
class Layering:
    """A `member` of the family, with each layer's law. A graded one's `gradient` is only where fitting starts.

    Times are nearly linear in a layer's gain, the logarithm of its speed-up across its scale, whether the gradient is
    slight or strong. The `scales` are about the thicknesses, in m.
    """

    member: Member
    laws: tuple[Cover, ...]
    scales: tuple[float, ...]

    @property
    def layers(self) -> int:
        """How many layers there are."""
        return len(self.laws)

    @property
    def graded(self) -> list[int]:
        """The layers, from 0, whose velocity grows with depth."""
        return self.member.graded

    @property
    def anisotropy(self) -> float:
        """That of every layer but the last of several."""
        return self.laws[0].anisotropy

    def stretched(self, anisotropy: float) -> Layering:
        """Return the layering under another anisotropy, with the gradients that keep its surface times."""
        factor, count = anisotropy / self.anisotropy, max(self.layers - 1, 1)
        cover = [replace(law.steepened(factor), anisotropy=anisotropy) for law in self.laws[:count]]
        scales = [scale / factor for scale in self.scales[:count]]
        return replace(self, laws=(*cover, *self.laws[count:]), scales=(*scales, *self.scales[count:]))


class Unknowns:
    """Lays a line's unknowns out in one vector. The attributes named after them hold their indices.

    `thickness` (layers - 1, knots) is in m, and `slowness` (layers, velocity knots) is a logarithm
    of s/m. `relief` is, for each interface, the share of the ground's relief that its depth takes up. `gain` is
    that of each graded layer. `delay` is each shot's trigger delay in s.
    """

    def __init__(self, profile: Profile, layering: Layering) -> None:
        line = profile.line
        self.layering = layering
        self.graph = graph = Graph(profile, [law.gradient > 0 for law in layering.laws])
        stride = int(np.ceil(len(line.chainage) / MOST_KNOTS))
        self.knots = _extended(_thinned(line.chainage, stride), graph.x[0], graph.x[-1], line.spacing * stride)
        self.knots = np.union1d(self.knots, graph.faces)
        self.velocity_knots = _thinned(line.chainage, 2 * stride)
        self.thinnest = PINCHED * line.spacing
        self.deepest = float(profile.offset.max()) / 2
        self.size = 0
        layers = layering.layers
        self.thickness = self._take(layers - 1, len(self.knots))
        self.slowness = self._take(layers, len(self.velocity_knots))
        self.relief = self._take(layers - 1)
        self.gain = self._take(len(layering.graded))
        self.delay = self._take(len(line.shots.x))
        self._depth_basis = hat_basis(graph.x, self.knots)
        self._velocity_basis = hat_basis(graph.x, self.velocity_knots)
        self._exponents = np.array([layering.laws[layer].exponent for layer in layering.graded])
        self._depth_integral = graph.integral(self._depth_basis.T).T.copy()
        self._velocity_integral = graph.integral(self._velocity_basis.T).T.copy()

    def _take(self, *shape: int) -> Integers:
        indices = self.size + np.arange(int(np.prod(shape))).reshape(shape)
        self.size += indices.size
        return indices

    def layers_of(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the thicknesses in m and the velocities in m/s at the knots, a row a layer."""
        return values[self.thickness], np.exp(-values[self.slowness])

    def pack(self, thickness: Floats, velocity: Floats) -> Floats:
        """Return the vector for thicknesses in m and velocities in m/s, each one value a layer or one a knot."""
        values = np.zeros(self.size)
        if self.thickness.size:
            values[self.thickness] = thickness.reshape(len(self.thickness), -1)
        values[self.slowness] = -np.log(velocity).reshape(len(self.slowness), -1)
        laws, scales = self.layering.laws, self.layering.scales
        values[self.gain] = [np.log(laws[layer].speedup(scales[layer])) for layer in self.layering.graded]
        return self.bounded(values)

    def bounded(self, values: Floats) -> Floats:
        """Return the nearest values that first arrivals could come from."""
        values = values.copy()
        values[self.thickness] = np.clip(values[self.thickness], self.thinnest, self.deepest)
        steepest = np.minimum(GAIN_RANGE[1], LARGEST_GROWTH * self._exponents)
        values[self.gain] = np.clip(values[self.gain], GAIN_RANGE[0], steepest)
        steps = np.log(LEAST_CONTRAST) * np.arange(len(self.slowness))[:, None]
        slowness = np.clip(
            values[self.slowness] + steps, steps[-1] - np.log(P_VELOCITY.fastest), -np.log(P_VELOCITY.slowest)
        )
        values[self.slowness] = np.minimum.accumulate(slowness, axis=0) - steps
        return values

    def laws(self, values: Floats) -> tuple[Cover, ...]:
        """Return each layer's law as the values describe it."""
        laws = list(self.layering.laws)
        for layer, gain in zip(self.layering.graded, values[self.gain]):
            laws[layer] = laws[layer].with_speedup(float(np.exp(gain)), self.layering.scales[layer])
        return tuple(laws)

    def ground(self, values: Floats) -> Ground:
        """Return the ground at the graph's columns."""
        depth = np.zeros((self.layering.layers, len(self.graph.x)))
        depth[1:] = np.cumsum(values[self.thickness], axis=0) @ self._depth_basis.T
        return Ground(depth, np.exp(values[self.slowness]) @ self._velocity_basis.T, self.laws(values))

    def depths(self, values: Floats, chainage: Floats) -> tuple[Floats, Floats]:
        """Return the interfaces' depths in m as (interfaces, points), and their derivatives by every unknown."""
        basis = hat_basis(chainage, self.knots)
        derivatives = np.zeros((len(self.thickness), len(chainage), self.size))
        for layer, indices in enumerate(self.thickness):
            derivatives[layer:, :, indices] = basis
        return np.cumsum(values[self.thickness], axis=0) @ basis.T, derivatives

    def velocities(self, values: Floats, chainage: Floats) -> Floats:
        """Return the velocity at each layer's top in m/s, as (layers, points)."""
        return 1 / (np.exp(values[self.slowness]) @ hat_basis(chainage, self.velocity_knots).T)

    def jacobian(self, values: Floats, rays: TracedRays) -> Floats:
        """Return the derivatives of the modelled times, as (picks, unknowns)."""
        by = sensitivities(self.graph, self.ground(values), rays)
        picks, layers = len(rays.time), self.layering.layers
        by_interface = (by.depth @ self._depth_basis + by.area @ self._depth_integral).reshape(picks, layers, -1)
        # A thicker layer lowers every interface under it.
        for layer in range(layers - 2, 0, -1):
            by_interface[:, layer] += by_interface[:, layer + 1]
        jacobian = np.zeros((picks, self.size))
        split, end = self.thickness.size, self.thickness.size + self.slowness.size
        jacobian[:, :split] = by_interface[:, 1:].reshape(picks, split)
        jacobian[:, split:end] = (by.slowness @ self._velocity_integral).reshape(picks, -1) * np.exp(values[split:end])
        per_gradient = -self._exponents * np.expm1(-values[self.gain] / self._exponents)
        jacobian[:, self.gain] = by.gradient[:, self.layering.graded] / per_gradient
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
