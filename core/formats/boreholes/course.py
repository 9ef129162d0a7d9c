"""From lengths along an inclined hole to depths and positions, leg by straight leg."""

from __future__ import annotations

import math
from collections.abc import Sequence

from .hole import Leg

FLATTEST = 30.0  # degrees below the horizontal; a flatter hole says little of the depth anywhere
# Empirical: the ground over the rock is not level with the hole's head, and without an azimuth is not even known.
SD_PER_METRE_ASIDE, SD_PER_METRE_UNPLACED = 0.1, 0.3


def is_inclined(legs: Sequence[Leg]) -> bool:
    """Tell whether a hole leaves the vertical."""
    return any(abs(leg.dip) != 90 for leg in legs)


def is_too_flat(legs: Sequence[Leg]) -> bool:
    """Tell whether any part of a hole is within `FLATTEST` of the horizontal, or has no possible dip."""
    return any(not FLATTEST <= abs(leg.dip) <= 180 - FLATTEST for leg in legs)


def follow(legs: Sequence[Leg], length: float) -> tuple[float, complex, float]:
    """Return, in m, the depth at `length` along the hole, the shift east + i north, and the shift of unknown direction.

    A leg of length l goes down by l sin(dip) and aside by l cos(dip). The first holds from the ground on.
    """
    ordered = sorted(legs, key=lambda leg: leg.top) or [Leg(0.0, 90.0)]
    starts = [0.0, *(leg.top for leg in ordered[1:]), math.inf]
    depth, shift, unplaced = 0.0, 0j, 0.0
    for leg, start, end in zip(ordered, starts, starts[1:]):
        run, dip = max(min(end, length) - start, 0.0), math.radians(abs(leg.dip))
        aside = 0.0 if abs(leg.dip) == 90 else run * math.cos(dip)
        depth += run * math.sin(dip)
        if math.isnan(leg.azimuth):
            unplaced += abs(aside)
        else:
            shift += aside * complex(math.sin(math.radians(leg.azimuth)), math.cos(math.radians(leg.azimuth)))
    return depth, shift, unplaced


def length_to(legs: Sequence[Leg], depth: float) -> float:
    """Return the length along the hole at which it is `depth` m below its head."""
    above = [leg for leg in sorted(legs, key=lambda leg: leg.top) if follow(legs, leg.top)[0] <= depth]
    leg = above[-1] if above else min(legs, key=lambda leg: leg.top, default=Leg(0.0, 90.0))
    return leg.top + (depth - follow(legs, leg.top)[0]) / math.sin(math.radians(abs(leg.dip)))
