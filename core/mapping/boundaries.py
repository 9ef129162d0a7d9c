"""Faults, across which the surface may step, and outcrops, towards which the cover thins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module

import numpy as np
import shapely
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, MultiLineString, MultiPoint, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import linemerge, unary_union
from shapely.prepared import prep

from ..errors import BedrockError
from ..geology import Fault
from ..numerics import Booleans, Floats, Integers, smoothstep
from ..translation import tr
from .observations import Observations

# Empirical values, unless a comment gives their origin.
FAULT_DECORRELATION = 4.0  # the correlation across a fault is exp(-FAULT_DECORRELATION)
FADE_IN_SPACINGS, FADE_IN_LENGTHS = 12, 1 / 3
TRACE_TOLERANCE = 0.05  # m
MOST_SEGMENTS = 5000
PAIRS_PER_STEP = 100_000
WIDEST_RIM = 4.0  # m
LONGEST_EDGE = 500_000.0  # m, of all outcrops at a site
FAULTED_EDGE = 1.0  # m; an edge this close to a fault is that fault, and the cover need not thin towards it
NARROWEST_OUTCROP = 0.5  # m
SLENDER = 20  # length over mean width
PINS_AT_ANY_SITE = 300  # a larger site may have as many as it has stations


@dataclass(frozen=True, eq=False)
class FaultCuts:
    """Fault `traces` as segments from `start` to `end` (x + iy in m); `first` is each trace's first segment.

    Each trace gives every point a side: the angle that the trace subtends there, in turns. That jumps by one across the
    trace and is continuous everywhere else. A Gaussian kernel of the sides is a covariance, and so is its product with
    any other covariance.

    A step dies out over the last `fade` m before each of a trace's `tips`; both are traces by 2.
    """

    traces: MultiLineString
    start: Floats
    end: Floats
    first: Integers
    tips: Floats
    fade: Floats

    @classmethod
    def of(cls, faults: Sequence[Fault], observations: Observations) -> FaultCuts | None:
        """Return the cuts at a site, or None without faults. Traces that meet end to end are one fault."""
        drawn = [LineString(np.column_stack([fault.x, fault.y])) for fault in faults if len(fault.x) > 1]
        # A trace that is drawn twice would merge with its copy into a ring of no area.
        drawn = list({frozenset(line.coords): line for line in drawn if line.length > 0}.values())
        if not drawn:
            return None
        traces = [line.simplify(TRACE_TOLERANCE) for line in parts_of(linemerge(drawn), "LineString")]
        vertices = [np.array(line.coords) @ [1, 1j] for line in traces]
        first = np.cumsum([0, *(len(one) - 1 for one in vertices)])
        if first[-1] > MOST_SEGMENTS:
            message = tr("The faults at the site have {count} segments, and the limit is {most}. Simplify them.")
            raise BedrockError(message.format(count=first[-1], most=MOST_SEGMENTS))
        site, spacing = MultiPoint(observations.points.tolist()).convex_hull, observations.spacing

        def fade(line: LineString, tip: Point) -> float:
            # A fault that closes on itself, or ends against another, keeps its step to the end.
            if line.is_closed or any(other is not line and other.distance(tip) < spacing / 2 for other in traces):
                return TRACE_TOLERANCE
            whole = min(FADE_IN_SPACINGS * spacing, FADE_IN_LENGTHS * line.length)
            return float(whole if site.intersects(tip) else min(whole, max(site.distance(tip), spacing)))

        return cls(
            MultiLineString(traces),
            np.concatenate([one[:-1] for one in vertices]),
            np.concatenate([one[1:] for one in vertices]),
            first[:-1],
            np.array([one[[0, -1]] for one in vertices]),
            np.array([[fade(line, Point(line.coords[end])) for end in (0, -1)] for line in traces]),
        )

    def sides(self, points: Floats) -> Floats:
        """Return the side of each trace that points lie on, as points by traces."""
        sides = []
        for some in np.array_split(points @ [1, 1j], len(points) * len(self.start) // PAIRS_PER_STEP + 1):
            # Off by a micrometre, so that a station on a vertex still has a side.
            places = some[:, None] + (1e-6 + 0.618e-6j)
            angles = np.angle((self.end - places) * np.conj(self.start - places))
            near = np.minimum(np.abs(places[:, :, None] - self.tips) / self.fade, 1)
            turns = np.add.reduceat(angles, self.first, axis=1) / (2 * np.pi)
            sides.append(turns * np.prod(smoothstep(near), axis=2))
        return np.vstack(sides)


def side_correlation(first_sides: Floats, second_sides: Floats) -> Floats:
    """Return the fault connectivity of two sets of points: 1 on one side, almost 0 across a fault."""
    return np.exp(-FAULT_DECORRELATION * cdist(first_sides, second_sides, "sqeuclidean"))


@dataclass(frozen=True, eq=False)
class Outcrops:
    """Their whole `area`, and its `free_edge`, which is no fault.

    `edge` has points on that; `outline` has fewer, and is quicker to search from afar. Depths of zero at the `pins`
    draw the kriged surface up to the edge. What is left there is taken off over the last `rim` m.
    """

    area: BaseGeometry
    free_edge: BaseGeometry
    edge: cKDTree
    outline: cKDTree
    pins: Floats
    rim: float

    @classmethod
    def of(cls, polygons: Sequence[Polygon], observations: Observations, cuts: FaultCuts | None) -> Outcrops | None:
        """Return the outcrops at a site, or None if there are none."""
        if not polygons:
            return None
        area = unary_union(list(polygons))
        if area.length > LONGEST_EDGE:
            text = tr(
                "The outcrops at the site have {length:.0f} km of edge, and the limit is {most:.0f} km. "
                "Select those near the lines, or map a part of the site."
            )
            raise BedrockError(text.format(length=area.length / 1000, most=LONGEST_EDGE / 1000))
        edge = area.boundary if cuts is None else area.boundary.difference(cuts.traces.buffer(FAULTED_EDGE))
        rim = min(max(observations.spacing, 1.0), WIDEST_RIM)
        pins = points_along(edge, 2 * rim)
        pins = pins[observations.tree.query(pins)[0] < observations.surroundings]
        step = len(pins) // max(PINS_AT_ANY_SITE, len(observations)) + 1
        trees = cKDTree(points_along(edge, rim / 16)), cKDTree(points_along(edge, rim / 2))
        return cls(area, edge, *trees, pins[::step], rim)

    def contain(self, points: Floats) -> Booleans:
        """Tell which points (n by 2) lie on rock."""
        return are_inside(self.area, points)

    def cover(self, points: Floats) -> Floats:
        """Return the share of the kriged depth that is kept: 0 on rock, rising smoothly to 1 beyond the rim."""
        away = np.minimum(self.edge.query(points, distance_upper_bound=self.rim)[0] / self.rim, 1)
        return np.where(self.contain(points), 0, 1 - (1 - away) ** 2)


def slivers_of(area: BaseGeometry) -> list[Polygon]:
    """Return the parts of an area that are too narrow to have been mapped: whole polygons, and long tails of others."""
    # Mitres give corners back as they were, but for the tips of sharp ones.
    body = area.buffer(-NARROWEST_OUTCROP / 2, join_style=2).buffer(0.51 * NARROWEST_OUTCROP, join_style=2)
    rest, solid = parts_of(area.difference(body), "Polygon"), prep(body.buffer(TRACE_TOLERANCE, 1))

    def is_tail(part: Polygon) -> bool:
        length = part.length / 2
        return bool(length > max(2 * NARROWEST_OUTCROP, SLENDER * part.area / length))

    return [part for part in rest if is_tail(part) or not solid.intersects(part)]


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
    """Tell which points (n by 2) lie inside an area.

    It works under shapely 1 and 2.
    """
    if area.is_empty or not len(points):
        return np.zeros(len(points), bool)
    contains = getattr(shapely, "contains_xy", None) or import_module("shapely.vectorized").contains
    return np.asarray(contains(area, *points.T.copy()))
