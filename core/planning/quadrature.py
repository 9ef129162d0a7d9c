"""Points that stand for areas, for sums over polygons. No raster cell is counted."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry

from ..numerics import Floats, Integers
from ..progress import SILENT, Progress
from .terrain import spread

TILE_STEPS, TILE_VERTICES = 64, 64
GAUSS_POINTS = 0.5 + np.array([-0.5, 0.5]) / math.sqrt(3)
MOST_PIECES, CANDIDATE_PIECES = 200_000, 3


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
    start, end = (ends - origin for ends in segments(outlines))
    heights = np.unique(start[:, 1])
    strip, offset, share = divide(np.diff(heights), 2 * step)
    thickness = np.diff(heights)[strip] * share
    y = ((heights[strip] + offset * np.diff(heights)[strip])[:, None] + thickness[:, None] * GAUSS_POINTS).ravel()
    row, edge = np.nonzero((start[:, 1] <= y[:, None]) != (end[:, 1] <= y[:, None]))
    along = end[edge] - start[edge]
    x = start[edge, 0] + (y[row] - start[edge, 1]) / along[:, 1] * along[:, 0]
    order = np.lexsort((x, row))
    west, width, row = x[order][::2], x[order][1::2] - x[order][::2], row[order][::2]
    span, offset, share = divide(width, step)
    x, area = west[span] + (offset + share / 2) * width[span], share * width[span] * thickness[row[span] // 2] / 2
    return np.column_stack([x + origin[0], y[row[span]] + origin[1], area])


def segments(lines: Sequence[Floats]) -> tuple[Floats, Floats]:
    """Return the starts and the ends of the lines' straight pieces."""
    return np.concatenate([line[:-1] for line in lines]), np.concatenate([line[1:] for line in lines])


def divide(lengths: Floats, step: float) -> tuple[Integers, Floats, Floats]:
    """Cut lengths into equal pieces: which length each belongs to, and its start and size as fractions of that."""
    counts = np.ceil(lengths / step).astype(int)
    owner = np.repeat(np.arange(len(lengths)), counts)
    rank = np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
    return owner, rank / counts[owner], 1 / counts[owner]


def nearest_on(lines: Sequence[Floats], points: Floats, step: float) -> tuple[Floats, Floats]:
    """Return the nearest place on the lines to each point, and the fraction of their whole length that precedes it.

    Parts of the lines that are less than about `step` m apart may be mistaken for each other.
    """
    start, end = segments(lines)
    lengths = np.hypot(*(end - start).T)
    if np.count_nonzero(lengths) <= 2 * CANDIDATE_PIECES:
        segment = np.tile(np.flatnonzero(lengths), (len(points), 1))
    else:
        owner, offset, share = divide(lengths, max(step, lengths.sum() / MOST_PIECES))
        middles = start[owner] + (offset + share / 2)[:, None] * (end - start)[owner]
        segment = owner[cKDTree(middles).query(points, CANDIDATE_PIECES)[1]]
    along, towards = ((end - start) @ [1, 1j])[segment], (points @ [1, 1j])[:, None] - (start @ [1, 1j])[segment]
    fraction = np.clip((towards / along).real, 0, 1)
    best = np.arange(len(points)), np.abs(towards - fraction * along).argmin(axis=1)
    segment, fraction = segment[best], fraction[best]
    chainage = np.cumsum(lengths)[segment] - (1 - fraction) * lengths[segment]
    return start[segment] + fraction[:, None] * (end - start)[segment], chainage / lengths.sum()


def lattice(first: Floats, second: Floats, weight: Floats, count: int) -> tuple[Integers, Floats]:
    """Return about `count` indices that are spread evenly by `weight` in two coordinates, and the weight of each.

    The first coordinate is cut into strata of equal weight. Each gives one member, from a place in the second that
    moves on by the golden ratio.
    """
    if len(weight) <= count:
        return np.arange(len(weight)), weight
    order = np.argsort(first, kind="stable")
    stratum = ((np.cumsum(weight[order]) - weight[order] / 2) * (count / weight.sum())).astype(int)
    order = order[np.lexsort((second[order], stratum))]
    sizes = np.bincount(stratum, weight[order])
    sizes = sizes[sizes > 0]
    places = np.searchsorted(np.cumsum(weight[order]), np.cumsum(sizes) - sizes * spread(len(sizes)))
    return order[np.minimum(places, len(order) - 1)], sizes
