"""Cuts a covariance along faults, in a way that keeps it positive definite.

Each trace gives every point a side: the angle that the trace subtends there, in turns. That jumps by one across the
trace and is continuous everywhere else. A Gaussian kernel of the sides is a covariance, and so is its product with
any other covariance.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, MultiLineString, MultiPoint, Point
from shapely.ops import linemerge

from ..errors import BedrockError
from ..geology import Fault
from ..numerics import Floats, Integers
from ..translation import tr
from .observations import Observations
from .shapes import parts_of

SEVERANCE = 4.0  # the correlation across a fault is exp(-SEVERANCE)
FADE_IN_SPACINGS, FADE_IN_LENGTHS = 12, 1 / 3
TRACE_TOLERANCE = 0.05  # m
MOST_SEGMENTS = 5000
PAIRS_PER_STEP = 100_000


@dataclass(frozen=True, eq=False)
class Cuts:
    """Fault `traces` as segments from `start` to `end` (x + iy in m); `first` is each trace's first segment.

    A step dies out over the last `fade` m before each of a trace's `tips`; both are traces by 2.
    """

    traces: MultiLineString
    start: Floats
    end: Floats
    first: Integers
    tips: Floats
    fade: Floats

    @classmethod
    def of(cls, faults: Sequence[Fault], observations: Observations) -> Cuts | None:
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
            sides.append(turns * np.prod(near**2 * (3 - 2 * near), axis=2))
        return np.vstack(sides)


def kinship(first_sides: Floats, second_sides: Floats) -> Floats:
    """Return the share of their covariance that two sets of points keep: 1 on one side, almost 0 across a fault."""
    return np.exp(-SEVERANCE * cdist(first_sides, second_sides, "sqeuclidean"))
