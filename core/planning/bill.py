"""The lines of a bill of quantities, which the output's fields, the totals and the report all follow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..numerics import Floats
from ..translation import tr
from .cuts import Cut
from .tally import FIRST_CLASS, ROCK, SOIL, ExcavationMethod
from .terrain import PERCENTILES, Terrain
from .volumes import Excavation, Total


@dataclass(frozen=True)
class Material:
    """`factor` times the volume in `row` of the quantities. `fields` name it in a layer, and then its range if any.

    `kind` is "place", "class", "dig" or "loose". A class has `limits` in m/s, the upper one NaN for the hardest.
    """

    name: str
    kind: str
    fields: tuple[str, ...]
    row: int
    factor: float = 1.0
    limits: tuple[float, float] = (math.nan, math.nan)

    def figures(self, mapped: Floats, ranges: Floats) -> list[float]:
        """Return its m³ as mapped, P10, P50 and P90."""
        return [self.factor * float(volume) for volume in np.append(mapped[self.row], ranges[self.row])]


@dataclass(frozen=True, eq=False)
class Earthworks:
    """The `cuts` with what was measured in each, their `total`, and all that it was measured by."""

    cuts: Sequence[Cut]
    excavations: Sequence[Excavation]
    total: Total
    materials: Sequence[Material]
    terrain: Terrain
    method: ExcavationMethod


def materials(method: ExcavationMethod, bulking: tuple[float, float] | None = None) -> list[Material]:
    """Return what a method measures. `bulking` is the share by which soil and rock swell when they are dug."""

    def ranged(stem: str) -> tuple[str, ...]:
        return (f"{stem}_m3", *(f"{stem}_p{percentile}" for percentile in PERCENTILES))

    found = [Material(tr("Soil"), "place", ranged("soil"), SOIL), Material(tr("Rock"), "place", ranged("rock"), ROCK)]
    names, starts = method.classes.names, method.classes.starts[1:]
    classes = list(enumerate(zip(names, zip((0.0, *starts), (*starts, math.nan)))))
    for index, (name, limits) in classes if method.velocity is not None else ():
        found.append(Material(name, "class", (f"class{index + 1}_m3",), FIRST_CLASS + index, limits=limits))
    for index, (name, limits) in classes if method.ground is not None else ():
        label, row = tr("{name}, cover included").format(name=name), FIRST_CLASS + len(names) + index
        found.append(Material(label, "dig", ranged(f"dig{index + 1}"), row, limits=limits))
    if bulking is not None:
        found.append(Material(tr("Soil, loose"), "loose", ("soil_loose",), SOIL, 1 + bulking[0]))
        found.append(Material(tr("Rock, loose"), "loose", ("rock_loose",), ROCK, 1 + bulking[1]))
    return found
