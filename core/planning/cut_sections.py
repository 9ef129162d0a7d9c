"""A vertical section through an excavation, from the same shape and velocities as its volumes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..mapping.boundaries import are_inside
from ..numerics import Floats, Integers
from .quadrature import polygons
from .shapes import Shape
from .tally import ExcavationMethod

STEPS = 400
MARGIN = 0.12  # of a pit's length, at either end


@dataclass(frozen=True, eq=False)
class CutSection:
    """At `points` in local m and their `chainage`: the levels of `ground`, `rock` and the dug `face`, and the rock's
    `sd`, all in m. Where nothing is dug, the face is the ground.
    """

    points: Floats
    chainage: Floats
    ground: Floats
    rock: Floats
    sd: Floats
    face: Floats
    method: ExcavationMethod

    @classmethod
    def through(cls, shape: Shape, method: ExcavationMethod) -> CutSection:
        """Return the section along a trench's longest line, or along the length of a pit's largest part."""
        line, terrain = section_line(shape), shape.terrain
        along = np.append(0, np.cumsum(np.hypot(*np.diff(line, axis=0).T)))
        chainage = (np.arange(STEPS) + 0.5) / STEPS * along[-1]
        points = np.column_stack([np.interp(chainage, along, one) for one in line.T])
        ground, rock = terrain.ground(*points.T), terrain.rock(*points.T)
        sd = np.full(STEPS, np.nan) if terrain.sd is None else terrain.sd(*points.T)
        # Where the rock is not mapped, the slopes are those of soil.
        dug, prisms = shape.at(points, ground, np.nan_to_num(rock, nan=-1e5))
        face = ground.copy()
        face[dug] -= prisms.thickness(shape.slopes)
        return cls(points, chainage, ground, np.minimum(rock, ground), sd, face, method)

    def materials(self, levels: Floats) -> Integers:
        """Return what lies at levels in m, as (points, levels): the class, or without velocities 0 for soil and 1 for
        rock. It is -1 in the air and off the map.
        """
        depth, below = self.ground[:, None] - levels, self.rock[:, None] - levels
        found = (below >= 0).astype(int)
        if self.method.ground is not None:
            cover, rock = self.method.ground.at(self.points)
            share = np.clip(np.nan_to_num(depth / np.maximum(depth - below, 1e-6)), 0, 1)
            logs = np.where(found, rock.logs(np.fmax(below, 0)), cover.logs(share))
            found = self.method.classes.classify(np.exp(logs.astype(float)) * (1 + 1e-6))
        return np.where((depth >= 0) & np.isfinite(below), found, -1)


def section_line(shape: Shape) -> Floats:
    """Return the vertices in local m of the line along which a cut's section is drawn."""
    if shape.cut.centre:
        return max(shape.cut.centre, key=lambda line: np.hypot(*np.diff(line, axis=0).T).sum())
    part = max(polygons(shape.cut.floor), key=lambda one: one.area)
    sides = np.diff(np.array(part.minimum_rotated_rectangle.exterior.coords)[:3], axis=0)
    heading = sides[np.hypot(*sides.T).argmax()] / np.hypot(*sides.T).max()
    heading *= np.sign(heading[np.abs(heading).argmax()])
    middle = np.array(part.centroid.coords)
    if not are_inside(part, middle)[0]:
        middle = np.array(part.representative_point().coords)
    reach = (shape.extremes - middle) @ heading
    ends = np.array([reach.min(), reach.max()]) + MARGIN * np.ptp(reach) * np.array([-1, 1])
    return middle + ends[:, None] * heading
