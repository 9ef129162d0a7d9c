"""What a file says of one borehole, before any rule is applied. Lengths are metres along the hole, NaN if unknown."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from ...findings import Finding
from ...strata import Log
from ..tables.columns import Columns

DEEPEST = 5000.0  # m; beyond this a number can only be a code for "no value"
SAME_DEPTH = 0.15  # m; two statements of one depth may differ by their rounding
DEGREES = "degrees"  # in place of a CRS: longitude and latitude on an unstated datum


@dataclass(frozen=True)
class Interval:
    """A stratum, a zone of weathering or a core run, or all three at once.

    `legend` is a second description, for when the first names no material. `grade` is as written, in `scheme`.
    `recovery`, `solid` and `rqd` are the total and solid core recovery and the rock quality designation, in %.
    """

    top: float
    base: float
    description: str = ""
    legend: str = ""
    grade: str = ""
    scheme: str = ""
    recovery: float = math.nan
    solid: float = math.nan
    rqd: float = math.nan


@dataclass(frozen=True)
class Leg:
    """From `top` on, the hole runs `dip` degrees below the horizontal, towards `azimuth` degrees east of north."""

    top: float
    dip: float
    azimuth: float = math.nan


@dataclass
class Hole:
    """`x` and `y` are as the file has them, and `source` names the file.

    `depth` is to rock or, where `reached` is False, what the hole proved to be free of it. It is vertical already if
    `is_vertical`. `level` is the same as a height, on the datum of `ground`. `log` was classed by an earlier import.
    `seems_inclined` comes from a remark, and gives no angle.
    """

    name: str
    source: str
    x: float = math.nan
    y: float = math.nan
    ground: float = math.nan
    depth: float = math.nan
    level: float = math.nan
    final_depth: float = math.nan
    depth_sd: float = math.nan
    reached: bool | None = None
    doubtful: bool = False
    is_vertical: bool = False
    seems_inclined: bool = False
    intervals: list[Interval] = field(default_factory=list)
    legs: list[Leg] = field(default_factory=list)
    log: Log = ()

    @property
    def is_placed(self) -> bool:
        """Tell whether it has a position."""
        return not math.isnan(self.x + self.y)


@dataclass(frozen=True, eq=False)
class Delivery:
    """The holes of one table or AGS file.

    `crs` is the code that the file states, or empty. `map_unit` is the metres in the unit that it states for x and y.
    `columns` is how a table was read. The holes of one that `is_layer` stand at its points.
    """

    source: str
    holes: list[Hole]
    findings: list[Finding]
    crs: str = ""
    map_unit: float | None = None
    columns: Columns | None = None
    is_layer: bool = False

    @property
    def told(self) -> list[Finding]:
        """How it was read, beginning with the columns."""
        return [*([] if self.columns is None else [self.columns.finding()]), *self.findings]
