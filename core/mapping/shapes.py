"""Shapes in local metres as arrays, under shapely 1 and 2."""

from __future__ import annotations

from importlib import import_module

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from ..numerics import Booleans, Floats


def parts_of(shape: BaseGeometry, kind: str) -> list[BaseGeometry]:
    """Return the single parts of one geometry type."""
    if hasattr(shape, "geoms"):
        return [one for part in shape.geoms for one in parts_of(part, kind)]
    return [shape] if shape.geom_type == kind and not shape.is_empty else []


def points_along(lines: BaseGeometry, step: float) -> Floats:
    """Return points (n by 2) spread evenly over lines, at most `step` m apart."""
    points = [np.empty((0, 2))]
    for line in parts_of(lines, "LineString"):
        x, y = np.array(line.coords).T[:2]
        along = np.append(0, np.cumsum(np.hypot(np.diff(x), np.diff(y))))
        count = int(along[-1] / step) + 1
        places = (np.arange(count) + 0.5) * along[-1] / count
        points.append(np.column_stack([np.interp(places, along, x), np.interp(places, along, y)]))
    return np.vstack(points)


def are_inside(area: BaseGeometry, points: Floats) -> Booleans:
    """Tell which points (n by 2) lie inside an area."""
    if area.is_empty or not len(points):
        return np.zeros(len(points), bool)
    contains = getattr(shapely, "contains_xy", None) or import_module("shapely.vectorized").contains
    return np.asarray(contains(area, *points.T.copy()))
