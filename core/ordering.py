"""Puts points in order along the line that they make. Positions are x + iy in m."""

from __future__ import annotations

import numpy as np

from .numerics import Floats, Integers


def order_along(position: Floats, trust_numbers: bool) -> Integers:
    """Keep the given order unless it doubles back; otherwise take the shortest of a few likely paths."""
    given, steps = np.arange(len(position)), np.diff(position)
    turns = np.abs(np.angle(steps[1:] * np.conj(steps[:-1])))
    if len(position) < 3 or (trust_numbers and turns.max() < np.radians(120)):
        return given
    centred = position - position.mean()
    projected = np.argsort((centred * np.exp(-0.5j * np.angle(np.sum(centred**2)))).real, kind="stable")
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
