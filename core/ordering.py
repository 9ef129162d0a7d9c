"""Puts points in order along the line that they make. Positions are x + iy in m."""

from __future__ import annotations

import numpy as np

from .numerics import Floats, Integers

DOUBLING_BACK = np.radians(120)  # empirical


def turns(vertices: Floats) -> Floats:
    """Return the change of direction at each inner vertex of a polyline, from 0 to pi."""
    steps = np.diff(vertices)
    return np.abs(np.angle(steps[1:] * np.conj(steps[:-1])))


def order_along(position: Floats, trust_numbers: bool) -> Integers:
    """Keep the given order unless it doubles back; otherwise take the shortest of a few likely paths."""
    given = np.arange(len(position))
    if len(position) < 3 or (trust_numbers and turns(position).max() < DOUBLING_BACK):
        return given
    centred = position - position.mean()
    principal_axis = np.angle(np.sum(centred**2)) / 2
    projected = np.argsort((centred * np.exp(-1j * principal_axis)).real, kind="stable")
    walk = _nearest_first(position, projected[0])
    paths = [given, projected, walk, _nearest_first(position, walk[-1])]
    return min(paths, key=lambda path: np.abs(np.diff(position[path])).sum())


def _nearest_first(position: Floats, start: int) -> Integers:
    path, visited = [start], np.zeros(len(position))
    for _ in range(len(position) - 1):
        visited[path[-1]] = np.inf
        path.append(int((np.abs(position - position[path[-1]]) + visited).argmin()))
    return np.array(path)


def in_order(position: Floats, sensors: Integers) -> Integers:
    """Return `sensors` in order along their line."""
    if not position.imag.any():
        return sensors[np.argsort(position.real[sensors])]
    ordered = sensors[order_along(position[sensors], trust_numbers=True)]
    return ordered if ordered[0] <= ordered[-1] else ordered[::-1]
