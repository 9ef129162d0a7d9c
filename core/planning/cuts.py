"""The design of an excavation, and the vertical prisms of ground in which it is measured."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..numerics import Booleans, Floats, Integers
from .quadrature import nearest_on
from .terrain import Sampler

AREA_TOLERANCE = 1e-4
VERTICAL = 1e-9  # stands for a slope of 0, so that it can be divided by


@dataclass(frozen=True)
class Slopes:
    """Metres across for each metre up, square to the floor's edge, in `soil` and in `rock`. 0 is vertical.

    After every `bench_height` m above the floor, the face steps back by a level bench `bench_width` m wide.
    """

    soil: float = 0.0
    rock: float = 0.0
    bench_height: float = 0.0
    bench_width: float = 0.0

    @property
    def setback(self) -> float:
        """What the benches add to either slope, on average."""
        return self.bench_width / self.bench_height if self.bench_height else 0.0

    @property
    def flattest(self) -> float:
        """The most metres across that a metre up can take, benches included."""
        return max(self.soil, self.rock) + self.setback

    def run_in_rock(self, height: Floats) -> Floats:
        """Return how far in m from the floor a face in rock is at a height in m."""
        benches = np.floor(height / self.bench_height) if self.setback else 0
        return height * self.rock + benches * self.bench_width

    def face(self, distance: Floats, crest: Floats, rock: Floats) -> Floats:
        """Return the face's height at a distance from the floor, where it leaves the rock at the height `crest`, and
        the rock has the height `rock`. All are in m.
        """
        if not self.setback:
            return _plain_face(distance, crest, rock, self.soil, self.rock)
        # The line through the back of every bench tells how many have been passed.
        overall = _plain_face(distance, crest, rock, self.soil + self.setback, self.rock + self.setback)
        passed = np.floor(overall / self.bench_height)
        rising = _plain_face(distance - passed * self.bench_width, crest, rock, self.soil, self.rock)
        return np.minimum(rising, (passed + 1) * self.bench_height)


def _plain_face(distance: Floats, crest: Floats, rock: Floats, soil_slope: float, rock_slope: float) -> Floats:
    in_rock = distance / max(rock_slope, VERTICAL)
    if soil_slope == rock_slope:
        return in_rock
    in_soil = crest + (distance - crest * rock_slope) / max(soil_slope, VERTICAL)
    # Rock that climbs back above the soil face stands at its own slope.
    if soil_slope > rock_slope:
        return np.minimum(np.maximum(in_soil, rock), in_rock)
    return np.maximum(in_soil, in_rock)


@dataclass(frozen=True, eq=False)
class Cut:
    """A `floor` in local m and its `level` in m at any point. A trench has the `centre` lines it follows."""

    name: str
    floor: BaseGeometry
    level: Sampler
    centre: Sequence[Floats] = ()
    width: float = 0.0

    @classmethod
    def footprint(cls, name: str, floor: BaseGeometry, level: float | Sampler) -> Cut:
        """Return a pit whose floor is level, or has any other shape."""
        # Densely traced curves are slow to cover. This changes the area by less than the tolerance's share.
        floor = floor.simplify(AREA_TOLERANCE * floor.area / floor.length)
        return cls(name, floor, level if callable(level) else lambda x, y: np.full(len(x), level))

    @classmethod
    def to_inverts(cls, name: str, centre: Sequence[Floats], width: float, start: float, end: float) -> Cut:
        """Return a trench whose floor falls evenly from the level `start` to `end`."""

        def level(x: Floats, y: Floats) -> Floats:
            return start + (end - start) * nearest_on(centre, np.column_stack([x, y]), width / 4)[1]

        return cls(name, corridor(centre, width), level, centre, width)

    @classmethod
    def to_depth(cls, name: str, centre: Sequence[Floats], width: float, depth: float, ground: Sampler) -> Cut:
        """Return a trench whose floor is level across, `depth` m below the ground on its centre line."""

        def level(x: Floats, y: Floats) -> Floats:
            return ground(*nearest_on(centre, np.column_stack([x, y]), width / 4)[0].T) - depth

        return cls(name, corridor(centre, width), level, centre, width)


def corridor(centre: Sequence[Floats], width: float) -> BaseGeometry:
    """Return a strip with square ends and mitred bends."""
    strips = [LineString(line).buffer(width / 2, cap_style=2, join_style=2) for line in centre]
    return unary_union(strips) if strips else Polygon()


@dataclass(frozen=True, eq=False)
class Prisms:
    """`points` that each stand for `area` m², with the levels in m of the `ground` and the `rock` there.

    A prism on a slope is `distance` m from the floor's edge, where the floor is at `level`; on the floor the distance
    is 0. `crest` is the level of the rock where the face between the two leaves it.
    """

    points: Floats
    area: Floats
    distance: Floats
    level: Floats
    ground: Floats
    rock: Floats
    crest: Floats

    @classmethod
    def joined(cls, parts: Sequence[Prisms]) -> Prisms:
        """Return the prisms of all the parts."""
        return cls(*(np.concatenate(columns) for columns in zip(*(vars(part).values() for part in parts))))

    @property
    def mapped(self) -> Booleans:
        """Where everything is known."""
        return np.isfinite(self.level + self.ground + self.rock)

    def take(self, chosen: Integers | Booleans) -> Prisms:
        """Return some of the prisms."""
        return Prisms(*(values[chosen] for values in vars(self).values()))

    def thickness(self, slopes: Slopes) -> Floats:
        """Return the m dug in each prism, as mapped."""
        soil, rock = self.thicknesses(slopes)
        return (soil + rock)[:, 0]

    def thicknesses(self, slopes: Slopes, rise: Floats | None = None) -> tuple[Floats, Floats]:
        """Return the m of soil and of rock dug, a row for each prism, if the rock lay `rise` m higher than mapped."""
        rise = np.zeros((1, 1)) if rise is None else rise
        ground, rock, crest = (
            (each - self.level)[:, None].astype(rise.dtype) for each in (self.ground, self.rock, self.crest)
        )
        rock = np.minimum(rock + rise, ground)
        face: Floats = np.zeros((1, 1), rise.dtype)
        if self.distance.any():
            face = slopes.face(self.distance[:, None].astype(rise.dtype), np.maximum(crest + rise, 0), rock)
        dug_rock = np.maximum(rock - face, 0)
        return np.maximum(ground - face, 0) - dug_rock, dug_rock
