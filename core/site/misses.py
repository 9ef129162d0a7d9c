"""What the lines say at each borehole, and by how much a true hole may differ from that."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..geology import Boreholes, Geology
from ..mapping import Stations, fit_depth
from ..numerics import Booleans, Floats, Integers
from ..progress import Progress
from .readings import Places

# Empirical values.
SHALLOWEST = 0.5  # m; a borehole with less cover says nothing about it
DEEP = 2.0  # m; where the lines find more, such a hole is judged all the same
BESIDE = 0.5  # line lengths from a station, within which a hole counts
VAGUEST = 0.3  # local error of all the holes together, as a share of the depth, beyond which they say nothing
POINTS_SHARE = 0.5  # of a depth point's variance, which it has in common with the others of its method


@dataclass(frozen=True, eq=False)
class Misses:
    """The `places` of the holes, and the station `nearest` to each.

    `local` is the seismic depth's local error there and `sd` that of a hole's miss, as shares of the depth. In
    `crowded_sd` it is raised so that holes which repeat each other's error count as one.
    """

    holes: Boreholes
    places: Places
    nearest: Integers
    is_near: Booleans
    usable: Booleans
    local: Floats
    shared: Floats
    sd: Floats
    crowded_sd: Floats

    @classmethod
    def of(
        cls,
        stations: Stations,
        at_stations: Places,
        usual_depths: Floats,
        holes: Boreholes,
        is_drilled: Booleans,
        geology: Geology,
        length: float,
        progress: Progress,
    ) -> Misses:
        """Krige the stations to the holes. `length` is that of a line, in m."""
        kriging = fit_depth(stations, progress.part(0, 0.7), geology=Geology(faults=geology.faults)).kriging
        depth, local_sd = kriging.predict(holes.x, holes.y, progress.part(0.7, 1))
        known = np.flatnonzero(np.isfinite(stations.depth))
        distance, nearest = cKDTree(np.column_stack([stations.x, stations.y])[known]).query(holes.points)
        nearest = known[nearest]
        is_near = (distance < BESIDE * length) & ~holes.doubtful
        usable = is_near & (depth > SHALLOWEST) & ((holes.depth > SHALLOWEST) | (holes.reached & (depth > DEEP)))
        depth = np.maximum(depth, SHALLOWEST)
        beside = at_stations.take(nearest)
        bases = np.maximum(depth + beside.bases - beside.bases[0], SHALLOWEST / 2)
        local, own = local_sd / depth, holes.depth_sd / np.maximum(holes.depth, depth / 2)
        points = holes.points[usable & holes.reached]
        reach = kriging.covariance.error_length
        crowd = np.array([np.exp(-((cdist(one[None], points) / reach) ** 2)).sum() for one in holes.points])
        common = np.where(is_drilled, 0, POINTS_SHARE * max(np.sum(usable & holes.reached & ~is_drilled) - 1, 0))
        crowded_sd = np.sqrt(np.maximum(crowd, 1) * local**2 + (1 + common) * own**2)
        shared = stations.shared_sd_at(holes.x, holes.y)
        errors = local, shared, np.hypot(local, own), crowded_sd
        holes = replace(holes, depth=np.maximum(holes.depth, SHALLOWEST / 2))
        return cls(holes, Places.of(bases, usual_depths, beside.terms[0, 2]), nearest, is_near, usable, *errors)

    @property
    def seismic(self) -> Floats:
        """The lines' own depth in m at the holes."""
        return self.places.bases[0]

    @property
    def total_sd(self) -> Floats:
        """The standard deviation in m of the lines' own depth at the holes."""
        return np.hypot(self.local * self.seismic, self.shared)

    def is_telling(self, used: Integers) -> bool:
        """Tell whether some holes found rock where its depth is known well enough, or went on beneath it."""
        reached = self.holes.reached[used]
        beyond = np.log(self.holes.depth[used] / self.seismic[used]) > self.sd[used]
        return bool(np.sum(self.crowded_sd[used][reached | beyond] ** -2.0) >= VAGUEST**-2)
