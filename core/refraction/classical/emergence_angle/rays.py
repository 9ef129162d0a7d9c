"""Traces emerging head waves back into the ground, and marches a refractor along them (Contini et al., 1958).

A place is the complex number x + iz in m, z being downwards, and a slowness vector is written likewise. The wave runs
towards +x; a reverse curve is mirrored first.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ....numerics import Floats, fill_gaps
from ...physics.laws import VelocityLaw
from ..spread import sample

NODES = 160
WIDEST_GAP = 4.0  # geophone spacings over which two reconstructed points are still joined


@dataclass(frozen=True, eq=False)
class Fan:
    """A row for each geophone's ray, with nodes from the top down; NaN where there is no ray.

    `time` is when the wave passed each `place`, in s. `bedding` is each ray's unit vector along the beds.
    """

    place: Floats
    time: Floats
    slowness: Floats
    bedding: Floats


def smooth(x: Floats, values: Floats, width: float) -> tuple[Floats, Floats]:
    """Return the level and slope at each x of a parabola through the values within half of `width`.

    It takes three values at least, and gives NaN where there is none of its own.
    """
    level, slope = np.full((2, len(x)), np.nan)
    known = np.flatnonzero(np.isfinite(values))
    for index in known if len(known) >= 3 else ():
        # At an end the window moves inwards instead of shrinking.
        centre = np.clip(x[index], x[known[0]] + width / 2, max(x[known[-1]] - width / 2, x[known[0]] + width / 2))
        apart = np.abs(x[known] - centre)
        near = known[apart <= max(width / 2, np.partition(apart, 2)[2]) * (1 + 1e-9)]
        _, slope[index], level[index] = np.polyfit(x[near] - x[index], values[near], 2)
    return level, slope


def trace_back(
    law: VelocityLaw, ground: Floats, bedding: Floats, time: Floats, slope: Floats, deepest: float, scale: Floats
) -> Fan:
    """Return the rays that reach the places `ground` with these times and slopes along the bedding, down to `deepest`.

    Under each geophone the velocities are `scale` times those of the law.
    """
    depth, slope, scale = np.linspace(0, deepest, NODES), slope[:, None], scale[:, None]
    offset, taken = law.leg(slope * scale, depth)
    with np.errstate(invalid="ignore"):
        rising = law.anisotropy * np.sqrt((scale * law.velocity(depth)) ** -2.0 - slope**2)
    turn = bedding[:, None]
    place = ground[:, None] + turn * (1j * depth - offset)
    return Fan(place, time[:, None] - taken / scale, turn * (slope - 1j * rising), bedding)


def refract(fan: Fan, interface: Floats, velocity: float, anisotropy: float, deepest: float) -> Fan:
    """Return the rays continued under an interface, given as places in order of x, through uniform ground.

    A ray that misses the interface's extent, or cannot have come through it, is lost.
    """
    x, z = interface.real, interface.imag
    below = fan.place.imag - np.interp(fan.place.real, x, z)
    place, time, slowness = _where_zero(below, fan.place, fan.time, fan.slowness)
    dip = np.interp(place.real, x, np.gradient(z, x), left=np.nan, right=np.nan)
    # Snell's law holds as usual once depths across the beds are stretched by a.
    with np.errstate(invalid="ignore"):
        tangent, slowness = (1 + 1j * dip) / fan.bedding, slowness / fan.bedding
        tilt = np.arctan2(anisotropy * tangent.imag, tangent.real)
        angle = tilt + np.arcsin(velocity * (slowness.real * np.cos(tilt) + slowness.imag / anisotropy * np.sin(tilt)))
        angle = np.where(np.cos(angle) > 0, angle, np.nan)[:, None]
    depth, turn = np.linspace(0, deepest, NODES), fan.bedding[:, None]
    return Fan(
        place[:, None] + turn * depth * (1j - anisotropy * np.tan(angle)),
        time[:, None] - anisotropy * depth / (velocity * np.cos(angle)),
        turn * (np.sin(angle) - 1j * anisotropy * np.cos(angle)) / velocity * np.ones(NODES),
        fan.bedding,
    )


def march(fan: Fan, velocity: float, anchor: complex) -> Floats:
    """Return the place at which each ray left a refractor of this velocity that passes through `anchor`.

    A ray of slowness (p, -Q) can have left only a refractor whose dip f satisfies p cos f - Q sin f = 1/V.

    From one point to the next, the wave's time grows by their distance over the velocity. A ray on which no point
    satisfies that is passed over, and gives NaN.
    """
    with np.errstate(invalid="ignore"):
        dip = np.arccos(1 / (velocity * np.abs(fan.slowness))) + np.angle(fan.slowness)
    points = np.full(len(dip), complex(np.nan, np.nan))
    x, time, angle = _where_zero(fan.place.imag - anchor.imag, fan.place.real, fan.time, dip)
    rays = np.flatnonzero(np.isfinite(x + angle))
    if not len(rays):
        return points
    # Between rays, and a little beyond the last, the anchor's time is carried along the level.
    ordered = rays[np.argsort(x[rays])]
    reduced = np.interp(anchor.real, x[ordered], (time - x / velocity)[ordered])
    start = anchor, reduced + anchor.real / velocity, np.interp(anchor.real, x[ordered], angle[ordered])
    first = rays[np.abs(x[rays] - anchor.real).argmin()]
    for order in (range(first, len(dip)), range(first - 1, -1, -1)):
        last_place, last_time, last_dip = start
        for ray in order:
            run = ((fan.place[ray] - last_place) * np.exp(-0.5j * (dip[ray] + last_dip))).real
            where = _root(run / velocity - (fan.time[ray] - last_time))
            if np.isfinite(where):
                last_place, last_time, last_dip = (_at(table[ray], where) for table in (fan.place, fan.time, dip))
                points[ray] = last_place
    return points


def _where_zero(values: Floats, *tables: Floats) -> list[Floats]:
    """Read each table, row by row, where that row of `values` first rises through 0."""
    nodes = [_root(row) for row in values]
    return [np.array([_at(row, node) for row, node in zip(table, nodes)]) for table in tables]


def _root(values: Floats) -> float:
    """Return the fractional index at which values first rise through 0, or NaN."""
    rises = np.flatnonzero((values[:-1] <= 0) & (values[1:] > 0))
    return float(rises[0] + values[rises[0]] / (values[rises[0]] - values[rises[0] + 1])) if len(rises) else np.nan


def _at(values: Floats, index: float) -> Any:
    """Return the real or complex value at a fractional index."""
    if np.isnan(index):
        return values[0] * np.nan
    whole = min(int(index), len(values) - 2)
    return values[whole] + (index - whole) * (values[whole + 1] - values[whole])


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
