"""The shape of an excavation, as vertical prisms of ground at quadrature points. No raster cell is counted."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Polygon, box
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..numerics import Booleans, Floats, Integers
from ..progress import SILENT, Progress
from .terrain import Sampler, Terrain

FARTHEST_SLOPE = 300.0  # m from the floor
MOST_PRISMS = 500_000  # for the floor, and again for the slopes
STEPS_ACROSS_SLOPE = 25
AREA_TOLERANCE = 1e-4
CREST_ITERATIONS, DAYLIGHT_CHECKS = 6, 12
TILE_STEPS, TILE_VERTICES = 64, 64
GAUSS_POINTS = 0.5 + np.array([-0.5, 0.5]) / math.sqrt(3)
MOST_PIECES, CANDIDATE_PIECES = 200_000, 3


@dataclass(frozen=True)
class Slopes:
    """Metres across for each metre up, square to the floor's edge, in `soil` and in `rock`. 0 is vertical."""

    soil: float = 0.0
    rock: float = 0.0

    @property
    def flattest(self) -> float:
        """The greater of the two."""
        return max(self.soil, self.rock)


@dataclass(frozen=True, eq=False)
class Cut:
    """A `floor` in local m and its `level` in m at any point. A trench has the `centre` lines it follows."""

    name: str
    floor: BaseGeometry
    level: Sampler
    centre: Sequence[Floats] = ()
    width: float = 0.0

    @classmethod
    def footprint(cls, name: str, floor: BaseGeometry, level: float) -> Cut:
        """Return a pit with a level floor."""
        # Densely traced curves are slow to cover. This changes the area by less than the tolerance's share.
        floor = floor.simplify(AREA_TOLERANCE * floor.area / floor.length)
        return cls(name, floor, lambda x, y: np.full(len(x), level))

    @classmethod
    def to_inverts(cls, name: str, centre: Sequence[Floats], width: float, start: float, end: float) -> Cut:
        """Return a trench whose floor falls evenly from the level `start` to `end`."""

        def level(x: Floats, y: Floats) -> Floats:
            return start + (end - start) * nearest_on(centre, np.column_stack([x, y]), width / 4)[1]

        return cls(name, corridor(centre, width), level, centre, width)

    @classmethod
    def to_depth(cls, name: str, centre: Sequence[Floats], width: float, depth: float, ground: Sampler) -> Cut:
        """Return a trench whose floor is level across, `depth` m below the ground on its centre line."""

        def level(x: Floats, y: Floats) -> Floats:
            return ground(*nearest_on(centre, np.column_stack([x, y]), width / 4)[0].T) - depth

        return cls(name, corridor(centre, width), level, centre, width)

    def widened(self, reach: float) -> BaseGeometry:
        """Return the floor with `reach` m of slope around it. A trench's ends stay vertical."""
        if not reach:
            return self.floor
        return corridor(self.centre, self.width + 2 * reach) if self.centre else self.floor.buffer(reach, 8)


def corridor(centre: Sequence[Floats], width: float) -> BaseGeometry:
    """Return a strip with square ends and mitred bends."""
    strips = [LineString(line).buffer(width / 2, cap_style=2, join_style=2) for line in centre]
    return unary_union(strips) if strips else Polygon()


@dataclass(frozen=True, eq=False)
class Prisms:
    """`points` that each stand for `area` m², with the levels in m of the `ground` and the `rock` there.

    A prism on a slope is `distance` m from the floor's edge, where the floor is at `level`; on the floor the distance
    is 0. `crest` is the level of the rock where the face between the two leaves it.
    """

    points: Floats
    area: Floats
    distance: Floats
    level: Floats
    ground: Floats
    rock: Floats
    crest: Floats

    @property
    def mapped(self) -> Booleans:
        """Where everything is known."""
        return np.isfinite(self.level + self.ground + self.rock)

    def take(self, chosen: Floats) -> Prisms:
        """Return some of the prisms."""
        return Prisms(*(values[chosen] for values in vars(self).values()))

    def thicknesses(self, slopes: Slopes, rise: Floats | None = None) -> tuple[Floats, Floats]:
        """Return the m of soil and of rock dug, a row for each prism, if the rock lay `rise` m higher than mapped."""
        rise = np.zeros((1, 1)) if rise is None else rise
        ground, rock, crest = (
            (each - self.level)[:, None].astype(rise.dtype) for each in (self.ground, self.rock, self.crest)
        )
        rock = np.minimum(rock + rise, ground)
        face: Floats = np.zeros((1, 1), rise.dtype)
        if self.distance.any():
            distance, crest = self.distance[:, None].astype(rise.dtype), np.maximum(crest + rise, 0)
            beyond = distance - crest * slopes.rock
            in_rock = distance / max(slopes.rock, 1e-9)
            in_soil = crest + beyond / max(slopes.soil, 1e-9)
            # Rock that climbs back above the soil face stands at its own slope.
            face = np.where(beyond <= 0, in_rock, np.maximum(in_soil, np.minimum(rock, in_rock)))
        dug_rock = np.maximum(rock - face, 0)
        return np.maximum(ground - face, 0) - dug_rock, dug_rock


def slope_reach(cut: Cut, terrain: Terrain, slopes: Slopes, progress: Progress) -> float:
    """Return a distance in m from the floor within which the slopes meet the ground, at most `FARTHEST_SLOPE`."""
    reach, edge = 0.0, rings(cut.floor)
    while slopes.flattest and reach < FARTHEST_SLOPE:
        outline = cut.widened(reach)
        rim = outline.difference(outline.buffer(-0.01))
        points = cover(rim, max(rim.length / 4000, 0.05), progress)[0] if rim.area else np.concatenate(edge)
        foot = nearest_on(edge, points, max(reach / 10, 0.1))[0]
        needed = (terrain.ground(*points.T) - cut.level(*foot.T)) * slopes.flattest
        # The vertical ends of a trench are part of the rim, but no part of a slope's top.
        outermost = np.hypot(*(points - foot).T) > 0.95 * reach - 0.02
        farthest = float(np.nan_to_num(needed[outermost]).max(initial=0))
        if farthest <= 0.98 * reach:
            break
        reach = min(1.1 * farthest + 0.02, FARTHEST_SLOPE)
    return reach


def lay_prisms(
    cut: Cut, terrain: Terrain, slopes: Slopes, reach: float, count: int, progress: Progress, resolve: bool = False
) -> Prisms:
    """Return about `count` prisms on the floor and as many on the slopes; more if needed to `resolve` the rasters."""

    def step(shape: BaseGeometry, detail: float) -> float:
        usual = math.sqrt(shape.area / count)
        wanted = min(usual, detail) if resolve else usual
        return max(wanted, math.sqrt(shape.area / MOST_PRISMS), shape.length / (MOST_PRISMS if resolve else count))

    points, area = cover(cut.floor, step(cut.floor, terrain.detail / 2), progress)
    rock = terrain.rock(*points.T)
    parts = [(points, area, np.zeros(len(area)), cut.level(*points.T), terrain.ground(*points.T), rock, rock)]
    sides = cut.widened(reach).difference(cut.floor)
    if reach and sides.area:
        points, area = cover(sides, step(sides, min(terrain.detail, reach / STEPS_ACROSS_SLOPE)), progress)
        parts.append(_on_slopes(cut, terrain, slopes, points, area, reach, progress))
    return Prisms(*(np.concatenate(values) for values in zip(*parts)))


def _on_slopes(
    cut: Cut, terrain: Terrain, slopes: Slopes, points: Floats, area: Floats, reach: float, progress: Progress
) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats, Floats]:
    foot = nearest_on(rings(cut.floor), points, reach / 10)[0]
    distance, level = np.maximum(np.hypot(*(points - foot).T), 1e-6), cut.level(*foot.T)
    # A slope ends where it first meets the ground, even if a bank rises above it farther out.
    kept = ~((terrain.ground(*points.T) - level) * slopes.flattest < distance)
    doubtful, out = np.flatnonzero(kept), np.zeros(len(area))
    for _ in range(DAYLIGHT_CHECKS):
        progress.check()
        place = foot[doubtful] + (out / distance)[doubtful, None] * (points - foot)[doubtful]
        daylight = (terrain.ground(*place.T) - level[doubtful]) * slopes.flattest
        kept[doubtful] = ~(daylight < out[doubtful])
        # Look next a little beyond where the face would come out if the ground stayed at this height.
        out[doubtful] = 1.1 * daylight
        doubtful = doubtful[kept[doubtful] & (out[doubtful] < distance[doubtful])]
    points, area, foot, distance, level = (values[kept] for values in (points, area, foot, distance, level))
    rock = crest = terrain.rock(*points.T)
    if slopes.rock != slopes.soil:
        # The face is steeper than the rock surface, so stepping out to the height last found settles quickly.
        out = np.zeros(len(area))
        for _ in range(CREST_ITERATIONS if slopes.rock else 1):
            progress.check()
            place = foot + (out / distance)[:, None] * (points - foot)
            found = np.minimum(terrain.rock(*place.T), terrain.ground(*place.T))
            crest = np.where(np.isnan(found), crest, found)
            out = np.nan_to_num(np.maximum(crest - level, 0)) * slopes.rock
    return points, area, distance, level, terrain.ground(*points.T), rock, crest


def polygons(shape: BaseGeometry) -> Iterator[Polygon]:
    """Yield the polygons of any geometry."""
    if shape.geom_type == "Polygon" and shape.area > 0:
        yield shape
    for part in getattr(shape, "geoms", ()):
        yield from polygons(part)


def rings(shape: BaseGeometry) -> list[Floats]:
    """Return the vertices of each outline and hole."""
    return [np.array(ring.coords)[:, :2] for part in polygons(shape) for ring in (part.exterior, *part.interiors)]


def cover(shape: BaseGeometry, step: float, progress: Progress = SILENT) -> tuple[Floats, Floats]:
    """Return points about `step` m apart, and the area in m² that each stands for. Exact for any plane."""
    waiting, found = list(polygons(shape)), [np.empty((0, 3))]
    while waiting:
        progress.check()
        tile = waiting.pop()
        left, bottom, right, top = tile.bounds
        size, outlines = max(right - left, top - bottom), rings(tile)
        # Small tiles keep the weights right locally too, along a thin trench or a ragged edge.
        if size <= step or (size <= TILE_STEPS * step and sum(map(len, outlines)) <= TILE_VERTICES):
            found.append(_scan(outlines, step))
            continue
        x, y = (left + right) / 2, (bottom + top) / 2
        if right - left > top - bottom:
            halves = box(left - 1, bottom - 1, x, top + 1), box(x, bottom - 1, right + 1, top + 1)
        else:
            halves = box(left - 1, bottom - 1, right + 1, y), box(left - 1, y, right + 1, top + 1)
        waiting += [part for half in halves for part in polygons(tile.intersection(half))]
    table = np.concatenate(found)
    return table[:, :2], table[:, 2]


def _scan(outlines: Sequence[Floats], step: float) -> Floats:
    """Rows of x, y and area. Between the heights of two vertices a polygon is a set of trapezoids."""
    origin = outlines[0][0]
    start, end = (ends - origin for ends in _segments(outlines))
    heights = np.unique(start[:, 1])
    strip, offset, share = _divide(np.diff(heights), 2 * step)
    thickness = np.diff(heights)[strip] * share
    y = ((heights[strip] + offset * np.diff(heights)[strip])[:, None] + thickness[:, None] * GAUSS_POINTS).ravel()
    row, edge = np.nonzero((start[:, 1] <= y[:, None]) != (end[:, 1] <= y[:, None]))
    along = end[edge] - start[edge]
    x = start[edge, 0] + (y[row] - start[edge, 1]) / along[:, 1] * along[:, 0]
    order = np.lexsort((x, row))
    west, width, row = x[order][::2], x[order][1::2] - x[order][::2], row[order][::2]
    span, offset, share = _divide(width, step)
    x, area = west[span] + (offset + share / 2) * width[span], share * width[span] * thickness[row[span] // 2] / 2
    return np.column_stack([x + origin[0], y[row[span]] + origin[1], area])


def _segments(lines: Sequence[Floats]) -> tuple[Floats, Floats]:
    return np.concatenate([line[:-1] for line in lines]), np.concatenate([line[1:] for line in lines])


def _divide(lengths: Floats, step: float) -> tuple[Integers, Floats, Floats]:
    """Cut lengths into equal pieces: which length each belongs to, and its start and size as fractions of that."""
    counts = np.ceil(lengths / step).astype(int)
    owner = np.repeat(np.arange(len(lengths)), counts)
    rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
    return owner, rank / counts[owner], 1 / counts[owner]


def nearest_on(lines: Sequence[Floats], points: Floats, step: float) -> tuple[Floats, Floats]:
    """Return the nearest place on the lines to each point, and the fraction of their whole length that precedes it.

    Parts of the lines that are less than about `step` m apart may be mistaken for each other.
    """
    start, end = _segments(lines)
    lengths = np.hypot(*(end - start).T)
    owner, offset, share = _divide(lengths, max(step, lengths.sum() / MOST_PIECES))
    middles = start[owner] + (offset + share / 2)[:, None] * (end - start)[owner]
    ranks = list(range(1, min(CANDIDATE_PIECES, len(middles)) + 1))
    segment = owner[cKDTree(middles).query(points, ranks)[1]]
    along, towards = (end - start)[segment], points[:, None] - start[segment]
    fraction = np.clip((along * towards).sum(axis=2) / lengths[segment] ** 2, 0, 1)
    best = np.arange(len(points)), ((towards - fraction[..., None] * along) ** 2).sum(axis=2).argmin(axis=1)
    segment, fraction = segment[best], fraction[best]
    chainage = np.cumsum(lengths)[segment] - (1 - fraction) * lengths[segment]
    return start[segment] + fraction[:, None] * along[best], chainage / lengths.sum()
