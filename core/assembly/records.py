"""What layers and tables hold, before it is checked. Positions are local metres, and a missing height is NaN.

`source` names a record for messages, such as "feature 3 of shots".
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from ..numerics import Booleans, Floats, Integers

# Ground level in m at x, y; NaN where it is not known.
Ground = Callable[[Floats, Floats], Floats]


@dataclass(frozen=True, eq=False)
class DrawnSpread:
    """A spread drawn as a line. With `spacing`, geophones stand that far apart along the ground, from `first` m."""

    source: str
    line: str
    x: Floats
    y: Floats
    z: Floats
    spacing: float | None = None
    first: float = 0.0
    channels: int | None = None
    spread: str | None = None
    selected: bool = True


@dataclass(frozen=True)
class GeophonePoint:
    """A geophone given as a point."""

    source: str
    line: str
    number: int
    x: float
    y: float
    z: float
    spread: str | None = None
    selected: bool = True

    @property
    def position(self) -> complex:
        """The point as x + iy."""
        return complex(self.x, self.y)


@dataclass(frozen=True, eq=False)
class Gather:
    """The picks of one shot. `geophone` holds the user's numbers; the rest is as in `Picks`, with times in s."""

    source: str
    line: str | None
    shot: str
    geophone: Integers
    time: Floats
    error: Floats
    layer: Integers
    used: Booleans
    spread: str | None = None
    origin: Integers | None = None  # for each pick, the ids of its feature and of its time field


@dataclass(frozen=True, eq=False)
class ShotPoint:
    """A shot, with its picks if it carries them itself."""

    source: str
    line: str | None
    label: str
    x: float
    y: float
    z: float
    depth: float = 0.0
    spread: str | None = None
    gather: Gather | None = None
    selected: bool = True
    feature: int = 0  # its id in the layer

    @property
    def position(self) -> complex:
        """The point as x + iy."""
        return complex(self.x, self.y)
