"""The velocity of the ground anywhere, from the nearest station's profile, hung on the rock surface."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..numerics import Floats, Integers
from ..refraction.bedrock import Contrast
from .velocity_profiles import VelocityProfile

STEPS = 1024  # of a profile's table
DEEPEST_IN_ROCK = 100.0  # m; the velocity is held below it
THINNEST_COVER = 0.3  # m; a station with less says nothing of the cover
# Empirical: the standard deviation of ln V at a station, and what it grows by over the given m from one.
COVER_ERROR, ROCK_ERROR, DRIFT, DRIFT_DISTANCE = 0.11, 0.12, 0.06, 50.0
COMMON_SHARE = 0.75  # of that variance, to the whole site
# First arrivals cannot tell a modest step from ground that hardens gradually. Realisations take these shares of the way
# from the one to the other, with these chances. Empirical, like the rest: gradual hardening begins at 0.4 of the depth
# to rock and ends at 1.5, and has made 0.6 of the step by the top of rock.
GRADES, GRADE_CHANCES = (0.0, 0.5, 1.0), (0.6, 0.15, 0.25)
HARDENS_FROM, HARDENS_TO, HARDENED = 0.4, 1.5, 0.6
UNCHANGED = VelocityProfile(np.zeros(1), np.ones(1))


def grades(count: int) -> Integers:
    """Return the index in `GRADES` of each of so many realisations."""
    return np.searchsorted(np.cumsum(GRADE_CHANCES), np.arange(count) * math.sqrt(3) % 1)


@dataclass(frozen=True, eq=False)
class Lookup:
    """ln V in m/s for some places: the `table` (grades, profiles, steps), each one's `row` in it, and its error `sd`.

    `seen` is how far down each profile was measured, in the unit of its depths.
    """

    table: Floats
    row: Integers
    sd: Floats
    seen: Floats
    is_rock: bool

    def take(self, chosen: Integers | slice) -> Lookup:
        """Return that of some of the places."""
        return Lookup(self.table, self.row[chosen], self.sd[chosen], self.seen[chosen], self.is_rock)

    def logs(self, depth: Floats, grade: Integers | None = None) -> Floats:
        """Return ln V, with a row for each place. `depth` is in m below the top of rock, or a share of the cover.

        Each column may have a `grade`; otherwise the profiles are as measured.
        """
        share = np.sqrt(depth * (1 / DEEPEST_IN_ROCK)) if self.is_rock else depth
        step = np.minimum(share * STEPS, STEPS - 1).astype(np.intp)
        step += STEPS * self.row[:, None]
        if grade is not None:
            step += self.table[0].size * grade
        return self.table.take(step, mode="clip")


class Stratum:
    """The cover or the rock under `places` in local m. If it is `measured`, it has an error.

    Each place has two `profiles`: its velocity, and the factor on that if the ground hardens gradually.
    """

    def __init__(
        self,
        places: Floats,
        profiles: Sequence[tuple[VelocityProfile, VelocityProfile]],
        is_rock: bool,
        measured: bool = True,
    ) -> None:
        self._tree, self._profiles, self._is_rock, self._measured = cKDTree(places), profiles, is_rock, measured

    @classmethod
    def uniform(cls, velocity: float, is_rock: bool) -> Stratum:
        """Return ground of exactly one velocity in m/s."""
        return cls(np.zeros((1, 2)), [(_constant(velocity), UNCHANGED)], is_rock, False)

    def at(self, points: Floats) -> Lookup:
        """Return the profiles that hold at points in local m."""
        distance, nearest = self._tree.query(points)
        used, row = np.unique(nearest, return_inverse=True)
        depth = (np.arange(STEPS) + 0.5) / STEPS
        depth = DEEPEST_IN_ROCK * depth**2 if self._is_rock else depth
        pairs = [self._profiles[one] for one in used]
        logs = np.array(
            [[np.interp(depth, one.depth, np.log(one.velocity)) for one in pair] for pair in pairs], np.float32
        )
        table = np.array([logs[:, 0] + grade * logs[:, 1] for grade in GRADES])
        sd = np.hypot(ROCK_ERROR if self._is_rock else COVER_ERROR, DRIFT * np.minimum(distance / DRIFT_DISTANCE, 4))
        seen = np.array([pair[0].depth[-1] for pair in pairs])[row]
        return Lookup(table, row, (sd * self._measured).astype(np.float32), seen, self._is_rock)


@dataclass(frozen=True, eq=False)
class GroundVelocity:
    """The `cover` stretches with the depth to rock, and the `rock` moves up and down with its top.

    So the velocities agree with whichever rock surface is mapped or realised. Without a `cover`, all of it is taken to
    be slower than any limit.
    """

    cover: Stratum | None
    rock: Stratum

    def at(self, points: Floats) -> tuple[Lookup, Lookup]:
        """Return the profiles of the cover and of the rock at points in local m."""
        return (self.cover or Stratum.uniform(1.0, False)).at(points), self.rock.at(points)


def cover_of(places: Floats, depth: Floats, profiles: Sequence[VelocityProfile | None]) -> Stratum | None:
    """Return the cover of the stations that show any. Where the `depth` to rock in m is NaN, they show nothing else."""
    found = {}
    for station, profile in enumerate(profiles):
        if profile is not None:
            top = profile.depth[-1] if np.isnan(depth[station]) else depth[station]
            if top >= THINNEST_COVER:
                part, step = profile.split(top)[0], _doubtful_step(profile, top)
                gradual = VelocityProfile(np.array([HARDENS_FROM, 1]), np.array([1, step**HARDENED]))
                found[station] = VelocityProfile(part.depth / top, part.velocity), gradual
    return Stratum(places[list(found)], list(found.values()), False) if found else None


def rock_of(
    places: Floats, depth: Floats, velocity: Floats, profiles: Sequence[VelocityProfile | None]
) -> Stratum | None:
    """Return the rock of the stations that reached it. One without a profile keeps its `velocity` at every depth."""
    found = {}
    for station, profile in enumerate(profiles):
        if profile is not None and depth[station] < profile.depth[-1]:
            top, step = depth[station], _doubtful_step(profile, depth[station])
            gradual = VelocityProfile(np.array([0, (HARDENS_TO - 1) * top]), np.array([step ** (HARDENED - 1), 1]))
            found[station] = profile.split(top)[1], gradual
        elif np.isfinite(velocity[station]):
            found[station] = _constant(velocity[station]), UNCHANGED
    return Stratum(places[list(found)], list(found.values()), True) if found else None


def _constant(velocity: float) -> VelocityProfile:
    return VelocityProfile(np.array([np.inf]), np.array([velocity]))


def _doubtful_step(profile: VelocityProfile, top: float) -> float:
    """As much of the ratio of the velocities at the top of rock as may be gradual: none of a very great one."""
    cover, rock = profile.split(top)
    above, below = cover.velocity[-1], rock.velocity[0]
    return float(max(below / above, 1) ** (1 - Contrast(above, below, below).sharpness))
