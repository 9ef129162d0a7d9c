"""Where rock is at the surface, and how the cover thins towards it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..errors import BedrockError
from ..numerics import Booleans, Floats
from ..translation import tr
from .faults import Cuts
from .observations import Observations
from .shapes import are_inside, points_along

WIDEST_RIM = 4.0  # m
LONGEST_EDGE = 500_000.0  # m, of all outcrops at a site
FAULTED_EDGE = 1.0  # m; an edge this close to a fault is that fault, and the cover need not thin towards it
PINS_AT_ANY_SITE = 300  # a larger site may have as many as it has stations


@dataclass(frozen=True, eq=False)
class Outcrops:
    """Their whole `area`, and points on their `edge`; `outline` has fewer, and is quicker to search from afar.

    Depths of zero at the `pins` draw the kriged surface up to the edge. What is left there is taken off over the
    last `rim` m.
    """

    area: BaseGeometry
    edge: cKDTree
    outline: cKDTree
    pins: Floats
    rim: float

    @classmethod
    def of(cls, polygons: Sequence[Polygon], observations: Observations, cuts: Cuts | None) -> Outcrops | None:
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
        return cls(area, cKDTree(points_along(edge, rim / 16)), cKDTree(points_along(edge, rim / 2)), pins[::step], rim)

    def contain(self, points: Floats) -> Booleans:
        """Tell which points (n by 2) lie on rock."""
        return are_inside(self.area, points)

    def cover(self, points: Floats) -> Floats:
        """Return the share of the kriged depth that is kept: 0 on rock, rising smoothly to 1 beyond the rim."""
        away = np.minimum(self.edge.query(points, distance_upper_bound=self.rim)[0] / self.rim, 1)
        return np.where(self.contain(points), 0, 1 - (1 - away) ** 2)
