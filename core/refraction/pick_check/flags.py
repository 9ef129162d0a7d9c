"""What a check of the picks returns."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...numerics import Floats
from ...survey import Line
from ...translation import tr

# Each kind's colour in plots and on the map, and its symbol on the map.
KIND_MARKS = {
    "reversed_spread": ("#000000", "hexagon"),
    "shot_position": ("#aa3377", "star"),
    "velocity": ("#882255", "pentagon"),
    "spacing": ("#332288", "diamond"),
    "swapped_channels": ("#aa4499", "diamond"),
    "bad_channel": ("#994f00", "triangle"),
    "trigger_delay": ("#ee7733", "star"),
    "reciprocal": ("#0044cc", "square"),
    "outlier": ("#cc3311", "circle"),
    "dead_channel": ("#999999", "triangle"),
}


@dataclass(frozen=True)
class Flag:
    """One suspect pick, shot, geophone or line. `kind` is a key of `kind_titles`.

    `shot` and `geophone` index the line's, where they apply. `size` is in s, positive if late, and NaN if the fault
    is not one of time.
    """

    kind: str
    message: str
    shot: int | None = None
    geophone: int | None = None
    size: float = math.nan


@dataclass(frozen=True, eq=False)
class LineCheck:
    """A line's flags and the evidence for them, in s.

    `times` are the picks as (shots, geophones), and `scatter` the standard deviation of one. `mismatch` is the time
    from one shot to another less the time back, as (shots, shots). `delay` is each shot's trigger delay beside the
    others'. All are NaN where they cannot be told.
    """

    line: Line
    times: Floats
    scatter: float
    mismatch: Floats
    delay: Floats
    flags: tuple[Flag, ...]


def kind_titles() -> dict[str, str]:
    """Return the kinds of flag, gravest first, with their names for a legend."""
    return {
        "reversed_spread": tr("Numbered backwards"),
        "shot_position": tr("Shot far from its earliest picks"),
        "velocity": tr("Implausible velocity"),
        "spacing": tr("Implausible spacing"),
        "swapped_channels": tr("Swapped channels"),
        "bad_channel": tr("Channel out of step"),
        "trigger_delay": tr("Trigger delay"),
        "reciprocal": tr("Reciprocal mismatch"),
        "outlier": tr("Outlying pick"),
        "dead_channel": tr("Dead channel"),
    }
