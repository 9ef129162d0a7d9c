"""What is known about a site from the ground itself. Positions are local metres."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from .numerics import Booleans, Floats
from .strata import Log

if TYPE_CHECKING:
    from shapely.geometry import Polygon

BOREHOLE_SD = 0.2  # m; how well a log places the top of rock, unless it says otherwise
POINT_SD = 0.2  # of the depth, for a depth point that states no error; empirical
POSITION_TOLERANCE = 2.0  # m; about what mapping on site with a hand-held receiver achieves


@dataclass(frozen=True, eq=False)
class Boreholes:
    """`depth` to rock and its standard deviation `depth_sd`, in m. Where not `reached`, rock lies below `depth`.

    A hole that is `doubtful` calibrates nothing, and leaves the map unsure where it differs from the lines. `logs` is
    empty, or has the strata of each hole; they are only drawn.
    """

    name: tuple[str, ...]
    x: Floats
    y: Floats
    depth: Floats
    depth_sd: Floats
    reached: Booleans
    doubtful: Booleans | bool = False
    logs: tuple[Log, ...] = ()

    @property
    def points(self) -> Floats:
        """The positions, n by 2."""
        return np.column_stack([self.x, self.y])

    def take(self, which: Booleans) -> Boreholes:
        """Return some of the holes."""
        names = tuple(name for name, is_taken in zip(self.name, which) if is_taken)
        columns = (self.x, self.y, self.depth, self.depth_sd, self.reached, self.doubtful | np.zeros(len(self.x), bool))
        taken = Boreholes(names, *(one[which] for one in columns))
        return replace(taken, logs=tuple(log for log, is_taken in zip(self.logs, which) if is_taken))


@dataclass(frozen=True, eq=False)
class WellTimes:
    """Uphole or downhole first arrivals, one entry a reading.

    Each ran between `depth` m down the well `name` and a point on the ground `offset` m from its head. `time` and
    `error` are in s. `x`, `y` and `error` are NaN where unknown.
    """

    name: tuple[str, ...]
    x: Floats
    y: Floats
    depth: Floats
    offset: Floats
    time: Floats
    error: Floats


@dataclass(frozen=True, eq=False)
class Fault:
    """The trace of a break in the rock surface, as vertices in m."""

    name: str
    x: Floats
    y: Floats


@dataclass(frozen=True, eq=False)
class Geology:
    """What a map must honour beside its stations.

    `outcrops` are valid polygons in which rock is at the surface. `points` are depths from other methods, which unlike
    boreholes are only weighed against the stations. `position_tolerance` is the standard deviation in
    m of where a fault or an outcrop's edge lies. `outcrop_names` serve in messages.
    """

    boreholes: Boreholes | None = None
    outcrops: tuple[Polygon, ...] = ()
    faults: tuple[Fault, ...] = ()
    points: Boreholes | None = None
    position_tolerance: float = POSITION_TOLERANCE
    outcrop_names: tuple[str, ...] = ()


NO_GEOLOGY = Geology()
