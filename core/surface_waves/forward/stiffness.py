"""The dynamic stiffness of flat elastic layers over a half-space, which is singular where a surface wave exists.

A layer's stiffness ties the forces on its faces to their displacements (Kausel and Roesset, 1981). It holds only
tanh and tan, so nothing grows with frequency or thickness. Eliminating the interfaces from the bottom up gives the
determinant, and the signs of the pivots tell how many modes are slower than the trial velocity (Wittrick and
Williams, 1971).

Lengths are multiplied by the wavenumber. `r2` and `s2` are 1 - c²/Vp² and 1 - c²/Vs², the squared rates at which P and
S waves of phase velocity c die away with depth. A symmetric 2 x 2 matrix is the tuple (xx, xz, zz).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics import Floats, Integers

Matrix = tuple[Floats, Floats, Floats]

THINNEST = 1e-8  # radians; a layer of no thickness would be infinitely stiff
THICKEST = 16.0  # radians; across much more, the coupling of a layer's faces is lost in rounding
MOST_SLICES = 32


@dataclass(frozen=True)
class Trials:
    """One column for each pair of a model and a frequency, and one row for each layer. The half-space is the last."""

    half_thickness: Floats  # m, times the angular frequency; the half-space has none
    p_slowness2: Floats  # s²/m²
    s_slowness2: Floats
    density: Floats  # kg/m³

    def take(self, columns: Integers) -> Trials:
        """Return some of the columns."""
        parts = self.half_thickness, self.p_slowness2, self.s_slowness2, self.density
        return Trials(*(part.take(columns, axis=1) for part in parts))


def love_determinant(trials: Trials, velocity: Floats) -> tuple[Floats, Floats]:
    """Return a function without poles that is zero at each Love mode, and the number of modes below `velocity`."""
    s2, rigidity = 1 - velocity**2 * trials.s_slowness2, trials.density / trials.s_slowness2
    tangent, cosine2, turns = _across(s2[:-1], np.maximum(trials.half_thickness / velocity, THINNEST))
    even, odd = rigidity[:-1] * s2[:-1] * tangent, rigidity[:-1] / tangent
    face, product = (even + odd) / 2, even * odd
    below = rigidity[-1] * np.sqrt(np.maximum(s2[-1], 0))
    pivots = np.empty_like(face)
    for layer in reversed(range(len(face))):
        pivots[layer] = face[layer] + below
        below = (product[layer] + face[layer] * below) / pivots[layer]
    return below * (pivots * cosine2 / odd).prod(axis=0), (turns + (pivots < 0)).sum(axis=0) + (below < 0)


def rayleigh_determinant(trials: Trials, velocity: Floats) -> tuple[Floats, Floats]:
    """Return a function without poles that is zero at each Rayleigh mode, and the number of modes below `velocity`."""
    face, coupling, below, clamped, count = _rayleigh_layers(trials, velocity)
    value = clamped.prod(axis=0)
    for layer in reversed(range(len(clamped))):
        below, determinant, corner = _condense(_row(face, layer), _row(coupling, layer), below)
        value *= determinant
        count += _negative_eigenvalues(determinant, corner)
    determinant = below[0] * below[2] - below[1] ** 2
    return value * determinant, count + _negative_eigenvalues(determinant, below[0])


def surface_ratio(trials: Trials, velocity: Floats) -> Floats:
    """Return |horizontal / vertical| at the surface, for the Rayleigh modes that have these phase velocities.

    A mode that is trapped under a stiff layer hardly moves the surface, and the stiffness there says nothing reliable
    about it. So its motion is found at the interface where it is strongest, and carried up from there.
    """
    face, coupling, bottom, _, _ = _rayleigh_layers(_sliced(trials, velocity), velocity)
    layers, zero = range(len(face[0])), np.zeros_like(velocity)
    below, above = [bottom], [(zero, zero, zero)]
    for layer in layers:
        below.insert(0, _condense(_row(face, -1 - layer), _row(coupling, -1 - layer), below[0])[0])
        above.append(_condense(_row(face, layer), _row(coupling, layer), above[-1])[0])
    # `above` is that of the ground turned upside down, which changes the sign of xz.
    xx, xz, zz = np.moveaxis(np.array(below) + np.array(above) * np.array([[1], [-1], [1]]), 1, 0)
    strongest = np.nan_to_num(np.abs((xx * zz - xz**2) / (xx + zz)), nan=np.inf).argmin(axis=0)
    free_x, free_z = np.where(np.abs(xx) > np.abs(zz), [-xz, xx], [zz, -xz])
    x, z = free_x[-1], free_z[-1]
    for layer in reversed(layers):
        a, b, c = (own + rest for own, rest in zip(_row(face, layer), above[layer]))
        p, q, r = _row(coupling, layer)
        force_x, force_z = p * x + q * z, q * x + r * z
        x, z = c * force_x - b * force_z, b * force_x - a * force_z
        x, z = np.where(strongest == layer, [free_x[layer], free_z[layer]], [x, z] / np.hypot(x, z))
    return np.abs(x / z)


def _rayleigh_layers(trials: Trials, velocity: Floats) -> tuple[Matrix, Matrix, Matrix, Floats, Floats]:
    """Return the stiffness of each layer's lower face, its coupling to the upper face, and the half-space's stiffness.

    Then, for the layers with both faces clamped: a factor for each that is zero at its modes, which are the poles of
    its stiffness, and the number of all such modes below `velocity`.
    """
    square, half = velocity**2, np.maximum(trials.half_thickness / velocity, THINNEST)
    r2, s2 = 1 - square * trials.p_slowness2, 1 - square * trials.s_slowness2
    inertia, shear = trials.density * square, 2 * trials.density / trials.s_slowness2
    r, s = np.sqrt(r2[-1]), np.sqrt(np.maximum(s2[-1], 0))
    scale = inertia[-1] / (1 - r * s)
    bottom = scale * r, scale - shear[-1], scale * s

    r2, s2, inertia = r2[:-1], s2[:-1], inertia[:-1] / 2
    p_tangent, p_cosine2, p_turns = _across(r2, half)
    s_tangent, s_cosine2, s_turns = _across(s2, half)
    # Motion that is even about the layer's middle, and motion that is odd, do not interact.
    p_slope, s_slope = r2 * p_tangent, s2 * s_tangent
    even_zz, odd_xx = inertia / (s_tangent - p_slope), inertia / (p_tangent - s_slope)
    even_xz, odd_xz = even_zz * s_tangent, odd_xx * p_tangent
    even_xx, odd_zz = even_xz * p_slope, odd_xz * s_slope
    face = even_xx + odd_xx, shear[:-1] - even_xz - odd_xz, even_zz + odd_zz
    coupling = even_xx - odd_xx, odd_xz - even_xz, even_zz - odd_zz
    # Between faces that may slide, P and S waves resonate apart and are easily counted. Clamping removes some.
    count = p_turns + s_turns + (r2 < 0) - (even_xx < 0) - (odd_xx < 0)
    return face, coupling, bottom, p_cosine2 * s_cosine2 / (16 * even_zz * odd_xx), count.sum(axis=0)


def _across(rate2: Floats, half: Floats) -> tuple[Floats, Floats | float, Floats | float]:
    """Return tanh(rate half) / rate; and where the wave travels, cos² of that angle and the layer's half waves."""
    rate = np.sqrt(np.abs(rate2) + 1e-30)
    angle = rate * half
    decay = np.exp(-2 * np.minimum(angle, 40))  # several times as fast as tanh
    tangent = (1 - decay) / (1 + decay)
    small = angle < 1e-3  # where that subtraction loses digits
    if small.any():
        tangent[small] = np.tanh(angle[small])
    travels = np.flatnonzero(rate2 < 0)
    if not travels.size:
        return tangent / rate, 1.0, 0.0
    angle = angle.take(travels)
    circular, cosine2, turns = np.tan(angle), np.ones(rate.shape), np.zeros(rate.shape)
    tangent.put(travels, circular)
    cosine2.put(travels, 1 / (1 + circular**2))
    turns.put(travels, np.floor(angle * (2 / np.pi)))
    return tangent / rate, cosine2, turns


def _condense(face: Matrix, coupling: Matrix, below: Matrix) -> tuple[Matrix, Floats, Floats]:
    """Return the stiffness on top of a layer that rests on `below`, and the determinant and xx of the pivot."""
    a, b, c = face[0] + below[0], face[1] + below[1], face[2] + below[2]
    p, q, r = coupling
    determinant: Floats = a * c - b * b
    inverse = 1 / determinant
    first: Floats = c * p - b * q
    second: Floats = a * q - b * p
    top = (
        face[0] - (p * first + q * second) * inverse,
        (q * first + r * second) * inverse - face[1],
        face[2] - (q * (c * q - b * r) + r * (a * r - b * q)) * inverse,
    )
    return top, determinant, a


def _negative_eigenvalues(determinant: Floats, corner: Floats) -> Integers:
    negative = corner < 0
    return negative.view(np.int8) + (negative ^ (determinant < 0)).view(np.int8)


def _row(matrices: Matrix, layer: int) -> Matrix:
    return matrices[0][layer], matrices[1][layer], matrices[2][layer]


def _sliced(trials: Trials, velocity: Floats) -> Trials:
    """The same ground with its thick layers cut into equal slices."""
    radians = (2 * trials.half_thickness / velocity).max(axis=1, initial=0)
    slices = np.clip(np.ceil(radians / THICKEST), 1, MOST_SLICES).astype(int)
    parts = trials.p_slowness2, trials.s_slowness2, trials.density
    return Trials(
        np.repeat(trials.half_thickness / slices[:, None], slices, axis=0),
        *(np.repeat(part, [*slices, 1], axis=0) for part in parts),
    )
