"""An excavation in the terrain. Its slopes are followed along rays that run square to the floor's edge."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..mapping.boundaries import are_inside
from ..numerics import Booleans, Floats, Integers
from ..progress import SILENT, Progress
from .cuts import Cut, Prisms, Slopes
from .quadrature import cover, divide, nearest_on, polygons, rings, segments
from .terrain import Terrain, spread

FARTHEST_SLOPE = 300.0  # m from the floor
MOST_PRISMS = 500_000  # for the floor, and again for the slopes
# A floor has at least the first number of prisms. If rock cuts it, up to the second, until the third lie in rock.
FLOOR_PRISMS, FINE_FLOOR_PRISMS, ENOUGH_PRISMS = 400, 40_000, 600
RAYS, STEPS_ALONG_RAY, MOST_CELLS_APART = 96, 20, 2  # the first two at least
FINER_IF_CONCAVE = 3  # times as many rays, since slopes that meet cut them short
MOST_SPLITS = 8
SAME = 1e-5  # m


@dataclass(frozen=True, eq=False)
class Rays:
    """Lines from a `foot` on the floor's edge, which is at `level`, along the unit vector `heading`; all in m.

    At a distance d, each stands for a strip `width` + `angle` d wide: the rays of an edge are parallel, and those of a
    corner fan out.
    """

    foot: Floats
    heading: Floats
    level: Floats
    width: Floats
    angle: Floats

    def places(self, distance: Floats, which: Integers | slice = slice(None)) -> Floats:
        """Return a point on each ray, or on some."""
        return self.foot[which] + distance[:, None] * self.heading[which]


class Shape:
    """A `cut` with its `slopes`. `extremes` are points all round them in local m, and `box` bounds those."""

    def __init__(self, cut: Cut, terrain: Terrain, slopes: Slopes, progress: Progress = SILENT) -> None:
        self.cut, self.terrain, self.slopes, self._progress = cut, terrain, slopes, progress
        self._edge = [ring for part in polygons(cut.floor) for ring in rings(orient(part))]
        self._is_concave = cut.floor.convex_hull.area > cut.floor.area * (1 + 1e-9)
        self._spacing = MOST_CELLS_APART * terrain.detail
        self._rays = self._lay_rays() if slopes.flattest else None
        places, self._floor_box = self._edge, np.reshape(cut.floor.bounds, (2, 2))
        if self._rays is not None:
            self._reach = self._find_reach(self._rays)
            self._sides, self._ray_of, self._crest = self._on_slopes(self._rays)
            places = [*places, self._rays.places(self._reach)]
        self.extremes = np.concatenate(places)
        self.box = np.array([self.extremes.min(axis=0), self.extremes.max(axis=0)])

    def prisms(self, other_floors: Sequence[BaseGeometry] = ()) -> tuple[Prisms, Integers]:
        """Return prisms over all that may be dug, fine enough for the rasters, and each one's ray; -1 on the floor.

        No prism of the floor straddles the edge of the `other_floors`.
        """
        floor = self._on_floor(other_floors)
        if self._rays is None:
            return floor, np.full(len(floor.area), -1)
        return Prisms.joined([floor, self._sides]), np.concatenate([np.full(len(floor.area), -1), self._ray_of])

    def at(self, points: Floats, ground: Floats, rock: Floats) -> tuple[Integers, Prisms]:
        """Return which of some points, with these levels in m, may be dug; and prisms without area there."""
        (x, y), (low, high) = points.T, self._floor_box
        east, north = np.clip(x, low[0], high[0]) - x, np.clip(y, low[1], high[1]) - y
        beyond, reach = np.sqrt(east * east + north * north), np.zeros(1)
        if self._rays is not None:
            # Most points are too far from the box around the floor for even the lowest face to be in the ground.
            reach = np.clip((ground - np.fmin.reduce(self._rays.level)) * self.slopes.flattest, 0, self._reach.max())
        near = np.flatnonzero(beyond <= np.fmax(reach, 0))
        if not len(near):
            return near, Prisms(points[near], *np.empty((6, 0)))
        beyond = beyond[near]
        foot, crest, kept, distance = points[near], rock[near], beyond == 0, np.zeros(len(near))
        kept[kept] = are_inside(self.cut.floor, foot[kept])
        if self._rays is not None and not kept.all():
            outside = ~kept
            beside = foot[outside]
            foot[outside] = edge = nearest_on(self._edge, beside, self._reach.max() / 10)[0]
            distance[outside] = away = np.maximum(np.hypot(*(beside - edge).T), 1e-6)
            ray = self._ray_tree.query(edge + (beside - edge) * (self._ray_mark / away)[:, None])[1]
            crest[outside] = np.where(np.isnan(self._crest[ray]), crest[outside], self._crest[ray])
            kept[outside] = (away <= self._reach[ray]) & ~self._at_end(edge, (beside - edge) / away[:, None])
        near, level = near[kept], self.cut.level(*foot[kept].T)
        return near, Prisms(points[near], 0 * level, distance[kept], level, ground[near], rock[near], crest[kept])

    def hachures(self, ray: Integers, distance: Floats, most: int) -> Floats:
        """Return at most `most` lines up the slopes, as (lines, 2, 2), given the rays and distances of what is dug."""
        if self._rays is None:
            return np.empty((0, 2, 2))
        top = np.zeros(len(self._reach))
        np.maximum.at(top, ray[ray >= 0], distance[ray >= 0])
        return np.stack([self._rays.foot, self._rays.places(top)], axis=1)[:: math.ceil(len(top) / most)]

    def _on_floor(self, other_floors: Sequence[BaseGeometry]) -> Prisms:
        floor, terrain = self.cut.floor, self.terrain
        pieces = [floor]
        for other in [one for one in other_floors if one.intersects(floor)][:MOST_SPLITS]:
            halves = [half for piece in pieces for half in (piece.intersection(other), piece.difference(other))]
            pieces = [part for half in halves for part in polygons(half)]

        def laid(count: float) -> Prisms:
            step = min(math.sqrt(floor.area / count), terrain.detail / 2)
            step = max(step, math.sqrt(floor.area / MOST_PRISMS), floor.length / MOST_PRISMS)
            points, area = (np.concatenate(one) for one in zip(*(cover(p, step, self._progress) for p in pieces)))
            rock = terrain.rock(*points.T)
            return Prisms(points, area, 0 * area, self.cut.level(*points.T), terrain.ground(*points.T), rock, rock)

        prisms = laid(FLOOR_PRISMS)
        # A corner of rock, or the edge of the map, needs finer prisms than a smooth surface does.
        shares = [np.mean(top > prisms.level) for top in (prisms.rock, prisms.ground)]
        wanted = max([ENOUGH_PRISMS / float(share) for share in shares if 0 < share < 1], default=0)
        wanted = min(wanted, FINE_FLOOR_PRISMS) if prisms.mapped.all() else FINE_FLOOR_PRISMS
        return laid(wanted) if wanted > 1.5 * len(prisms.area) else prisms

    def _lay_rays(self) -> Rays:
        start, end = segments(self._edge)
        along = (end - start) @ [1, 1j]
        ring = np.repeat(np.arange(len(self._edge)), [len(one) - 1 for one in self._edge])
        start, end, ring, along = (one[along != 0] for one in (start, end, ring, along))
        following = np.where(np.diff(ring, append=-1) == 0, np.arange(len(ring)) + 1, np.searchsorted(ring, ring))
        # The floor lies to the left of its edges, so a turn to the left opens a fan.
        turn = np.maximum(np.angle(along[following] / along), 0)

        depth = np.nan_to_num(self.terrain.ground(*start.T) - self.cut.level(*start.T))
        radius = float(np.clip(depth.max() * self.slopes.flattest / 2, 0.1, FARTHEST_SLOPE))
        lengths = np.column_stack([np.abs(along), turn * radius]).ravel()
        count = RAYS * (FINER_IF_CONCAVE if self._is_concave else 1)
        step = max(min(lengths.sum() / count, self._spacing), lengths.sum() * STEPS_ALONG_RAY / MOST_PRISMS)
        piece, offset, share = divide(lengths, step)
        (edge, is_fan), middle = np.divmod(piece, 2), offset + share / 2
        foot = start[edge] + np.where(is_fan, 1, middle)[:, None] * (end - start)[edge]
        bearing = np.angle(along[edge]) - np.pi / 2 + is_fan * middle * turn[edge]
        heading = np.column_stack([np.cos(bearing), np.sin(bearing)])
        width, angle = (1 - is_fan) * share * np.abs(along[edge]), is_fan * share * turn[edge]
        is_side = ~self._at_end(foot, heading)
        foot, heading, width, angle = (one[is_side] for one in (foot, heading, width, angle))
        return Rays(foot, heading, self.cut.level(*foot.T), width, angle)

    def _find_reach(self, rays: Rays) -> Floats:
        """How far in m each ray must go for the flattest face to be out of the ground."""
        reach, going = np.zeros(len(rays.level)), np.arange(len(rays.level))
        is_blind = np.zeros(len(reach), bool)
        while len(going):
            self._progress.check()
            height = self.terrain.ground(*rays.places(reach[going], going).T) - rays.level[going]
            is_blind[going] = np.isnan(height)
            needed = height * self.slopes.flattest
            is_short = (needed > reach[going]) & (reach[going] < FARTHEST_SLOPE)
            going = going[is_short]
            reach[going] = np.minimum(1.15 * needed[is_short] + 0.02, FARTHEST_SLOPE)
        return np.where(is_blind, reach.max(), reach)

    def _on_slopes(self, rays: Rays) -> tuple[Prisms, Integers, Floats]:
        """The prisms, the ray of each, and the crest of each ray.

        At d = reach t², with t evenly spaced, prisms crowd on a steep face of rock. Their steps start elsewhere on
        each ray, so that benches and vertical faces do not fall between the same two all the way round.
        """
        count = max(math.ceil(min(self._reach.max() / self._spacing, MOST_PRISMS / len(rays.level))), STEPS_ALONG_RAY)
        # The first on each ray is its foot, which has no area.
        share = np.maximum((np.arange(-1, count) + spread(len(rays.level))[:, None]) / count, 0)
        distance = self._reach[:, None] * share**2
        area = (rays.width[:, None] + rays.angle[:, None] * distance) * 2 * self._reach[:, None] * share / count
        points = rays.foot[:, None] + distance[..., None] * rays.heading[:, None]
        if self._is_concave:
            # Strips that converge narrow from their sides, which a prism on the middle line would never show.
            aside = (np.arange(share.size).reshape(share.shape) * math.sqrt(2) % 1 - 0.5) * rays.width[:, None]
            points += (aside * (share > 0))[..., None] * (rays.heading[:, None, ::-1] * [-1, 1])
        ground, rock = (
            of(*points.reshape(-1, 2).T).reshape(area.shape) for of in (self.terrain.ground, self.terrain.rock)
        )
        crest = self._crests(distance, np.minimum(rock, ground) - rays.level[:, None]) + rays.level
        # A slope ends where it first meets the ground, even if a bank rises above it farther out.
        is_out = (ground - rays.level[:, None]) * self.slopes.flattest < distance
        kept = ~np.logical_or.accumulate(is_out, axis=1) & (area > 0)
        ray = np.nonzero(kept)[0]

        if len(ray) and self._is_concave:
            # In a hole or an inner corner, a point belongs to the nearest edge.
            self._progress.check()
            nearest = nearest_on(self._edge, points[kept], self._reach.max() / 10)[0]
            away = np.maximum(np.hypot(*(points[kept] - nearest).T), 1e-12)
            own = (away > distance[kept] - SAME) | self._at_end(nearest, (points[kept] - nearest) / away[:, None])
            kept[kept], ray = own, ray[own]
        points, area, distance, ground, rock = (one[kept] for one in (points, area, distance, ground, rock))
        crests = np.where(np.isnan(crest[ray]), rock, crest[ray])
        return Prisms(points, area, distance, rays.level[ray], ground, rock, crests), ray, crest

    def _crests(self, distance: Floats, rock: Floats) -> Floats:
        """The height in m at which each ray's face leaves the rock, given the rock's along it; NaN off the map."""
        inside = self.slopes.run_in_rock(np.maximum(rock, 0)) - distance
        ray, out = np.arange(len(rock)), (~(inside > 0) | (distance == distance[:, -1:])).argmax(axis=1)
        before, after = (ray, np.maximum(out - 1, 0)), (ray, out)
        share = np.clip(inside[before] / np.maximum(inside[before] - inside[after], 1e-12), 0, 1)
        return np.where(np.isnan(rock[after]), rock[before], rock[before] + share * (rock[after] - rock[before]))

    def _at_end(self, foot: Floats, heading: Floats) -> Booleans:
        """Tell which directions from the floor's edge lead through the end of a trench, which is vertical."""
        if not self.cut.centre:
            return np.zeros(len(foot), bool)
        tree, outwards = self._ends
        distance, end = tree.query(foot)
        is_on_it = np.abs(((foot - tree.data[end]) * outwards[end]).sum(axis=1)) < SAME
        return is_on_it & (distance < self.cut.width / 2 + SAME) & ((heading * outwards[end]).sum(axis=1) > SAME)

    @cached_property
    def _ends(self) -> tuple[cKDTree, Floats]:
        """The ends of a trench's lines, and the unit vector out of each."""
        lines = [line[::way] for line in self.cut.centre for way in (1, -1)]
        steps = np.array([line[0] - line[(line != line[0]).any(axis=1).argmax()] for line in lines])
        return cKDTree([line[0] for line in lines]), steps / np.hypot(*steps.T)[:, None]

    @cached_property
    def _ray_mark(self) -> float:
        """How far out in m the rays are told apart: those of a fan have one foot."""
        return min(0.1, 0.1 * self.cut.floor.area / self.cut.floor.length)

    @cached_property
    def _ray_tree(self) -> cKDTree:
        return cKDTree(
            np.empty((0, 2)) if self._rays is None else self._rays.foot + self._ray_mark * self._rays.heading
        )
