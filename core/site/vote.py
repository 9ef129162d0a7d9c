"""The holes vote on the readings, and each is judged by the lines and all the others."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..geology import Boreholes
from ..numerics import Booleans, Floats, Integers, ramp
from ..progress import Progress
from .misses import Misses
from .readings import UNEVEN, Cause, Places, Readings, likelihoods

# Empirical values. Standard deviations over which a hole comes to disagree: if it is the only one, and beside others.
ALONE, AMONG_OTHERS = (1.3, 2.1), (1.9, 2.7)
PULL = (0.1, 0.17)  # share of the depth by which one hole may move the lines on its own word
AT_RISK = 0.7  # the RMS error, as a share of the gap between two readings that are as likely
LEAST_LEFT = 0.01  # shared error after drilling, as a share of the depth


@dataclass(frozen=True, eq=False)
class Verdicts:
    """For each of the `holes`, of which the last are depth points where not `is_drilled`, in m:

    the depth `expected` from the lines and all other holes, with its `expected_sd`, which means something where it
    `is_near` the lines. Those that `took_part` were believed, unless they are `outvoted` or disagree `alone`.
    """

    holes: Boreholes
    is_drilled: Booleans
    is_near: Booleans
    expected: Floats
    expected_sd: Floats
    took_part: Booleans
    outvoted: Booleans
    alone: Booleans

    @property
    def boreholes(self) -> Boreholes:
        """The boreholes, of which those that were not believed are now doubtful."""
        return replace(self.holes, doubtful=self.holes.doubtful | self.outvoted | self.alone).take(self.is_drilled)


class Vote:
    """The posterior of the readings given some holes, and given all but each in turn."""

    def __init__(self, readings: Readings, site: Misses, used: Integers, progress: Progress) -> None:
        self._readings, self._site, self._used = readings, site, used
        self._prior, self._uneven = readings.prior.sum(axis=0), UNEVEN * readings.unknowns[0]
        logs = np.log(self._prior) + sum(self._evidence(hole)[0] for hole in progress.part(0, 0.4).each(used.tolist()))
        self._with_all = _normalised(logs)
        self._expected, self._expected_sd, self._belief = np.zeros((3, len(used)))
        for index, hole in enumerate(progress.part(0.4, 1).each(used.tolist())):
            own, is_right = self._evidence(hole)
            others = self._resolved(_normalised(logs - own))
            (depth,), (shared,) = self._at(others, site.places.take(used[[index]]), site.shared[[hole]])
            # One other hole may be the wrong one.
            shared = max(shared, AT_RISK * abs(depth - site.seismic[hole]) * (len(used) == 2))
            local = np.hypot(site.local[hole], others @ self._uneven)
            self._expected[index], self._expected_sd[index] = depth, np.hypot(local * depth, shared)
            self._belief[index] = self._with_all @ is_right
        self._apart = self._deviations(self._expected, self._expected_sd)

        # No prior can tell one boulder from a site that is wrong throughout, so a hole needs the lines or another hole
        # on its side. Without that it only widens the error.
        unsupported = np.minimum(self._apart, self._deviations(site.seismic[used], site.total_sd[used]))
        first = int(np.argmax(unsupported * self._belief))
        self._votes = site.holes.reached[used] | (self._apart > ALONE[0])
        is_only = self._votes.sum() == 1
        self._without = self._resolved(_normalised(logs - self._evidence(used[first])[0]))
        there = site.places.take(used[[first]])
        pull = abs(np.log(readings.depths(self._with_all, there)[0] / readings.depths(self._without, there)[0]))[0]
        if is_only:
            lone = np.maximum(ramp(unsupported, *ALONE), ramp(pull, *PULL) * ~self._finds_candidate())
        else:
            lone = ramp(unsupported, *AMONG_OTHERS) * ramp(pull, *PULL)
        self._lone = lone * (np.arange(len(used)) == first)
        self._chances = self._with_all + self._lone[first] * (self._without - self._with_all)

        ratios = site.holes.depth[used] / self._expected
        self._is_reconciled = self._belief[self._votes].sum() >= 0.5 * self._votes.sum() - 0.25
        self._unexplained = is_only * float(lone * self._votes @ np.abs(ratios - 1))
        self._unmoved = is_only * float(np.max(lone * self._votes))
        if not self._is_reconciled and not is_only:
            self._chances, self._unmoved = self._resolved(self._prior), 1.0
            self._unexplained = abs(float(np.median(ratios[self._votes & (self._belief <= 0.5)])) - 1)

    def depths(self, places: Places, shared_sd: Floats) -> tuple[Floats, Floats]:
        """Return the depth at stations and its shared error in m, given that error before.

        Whether the most telling hole is right or wrong, the truth stays within the error.
        """
        depth, sd = self._at(self._chances, places, shared_sd)
        depth += self._unmoved * (places.bases[0] - depth)
        if_right, if_wrong = (self._readings.depths(one, places)[0] - depth for one in (self._with_all, self._without))
        at_risk = np.maximum(np.abs(if_right), np.minimum(np.abs(if_wrong), np.abs(places.bases[0] - depth)))
        return depth, np.max([sd, AT_RISK * at_risk, max(LEAST_LEFT, AT_RISK * self._unexplained) * depth], axis=0)

    def outcome(self) -> tuple[dict[Cause, float], Floats, bool]:
        """Return the chance of each cause and of each base, and whether most holes are reconciled with the lines."""
        causes = self._readings.prior @ (self._chances / self._prior)
        bases = np.bincount(self._readings.base, self._chances, len(self._site.places.bases))
        return dict(zip(Cause, causes.tolist())), bases, bool(self._is_reconciled)

    def record(self, verdicts: Verdicts, at_home: Booleans) -> None:
        """Enter the verdicts on those holes that lie in this district."""
        is_wrong = (self._belief < 0.5) & (self._apart > ALONE[1])
        is_only = self._votes.sum() == 1
        for column, values in (
            (verdicts.expected, self._expected),
            (verdicts.expected_sd, self._expected_sd),
            (verdicts.took_part, at_home),
            (verdicts.outvoted, is_wrong & ~is_only),
            (verdicts.alone, np.where(is_wrong, is_only, self._lone > 0.5)),
        ):
            column[self._used[at_home]] = values[at_home]

    def _deviations(self, depth: Floats, sd: Floats) -> Floats:
        """By how many standard deviations the holes miss some depths in m. A dry hole can only be too deep."""
        site, used = self._site, self._used
        drilled, own = site.holes.depth[used], site.holes.depth_sd[used]
        miss = np.log(drilled / depth) / np.hypot(own / np.maximum(drilled, depth / 2), sd / depth)
        return np.where(site.holes.reached[used], np.abs(miss) * ~self._finds_candidate(), miss)

    def _finds_candidate(self) -> Booleans:
        """Which holes are at the lines' own second candidate and clearly not at the first, and so do not disagree."""
        site, used = self._site, self._used
        if not np.any(self._readings.base == 1):
            return np.zeros(len(used), bool)
        first, second = np.abs(np.log(site.holes.depth[used] / site.places.bases[:2, used])) / site.sd[used]
        return (second < ALONE[0]) & (first > AMONG_OTHERS[1])

    def _evidence(self, hole: int) -> tuple[Floats, Floats]:
        """A hole's log likelihood under each reading, and the chance under each that it is right."""
        site = self._site
        miss = np.log(site.holes.depth[hole]) - self._readings.log_depths(site.places.take(np.array([hole])))
        right, wrong = likelihoods(miss, np.hypot(site.sd[hole], self._uneven), site.holes.reached[hole])
        return np.log(right + wrong) * (site.sd[hole] / site.crowded_sd[hole]) ** 2, right / (right + wrong)

    def _resolved(self, chances: Floats) -> Floats:
        """The chances with the likeliest causes prevailing, so that with no hole they give the lines' own reading."""
        kept = (self._readings.prior @ (chances / self._prior)) ** 2 @ self._readings.prior * chances / self._prior
        return kept / kept.sum()

    def _at(self, chances: Floats, places: Places, before: Floats) -> tuple[Floats, Floats]:
        (depth, sd), own = self._readings.depths(chances, places), places.bases[0]
        # The rare causes are left out of the error without holes, so holes that say little do not bring them in.
        return depth, np.minimum(sd, np.hypot(before * depth / np.maximum(own, 1e-9), depth - own))


def _normalised(logs: Floats) -> Floats:
    chances = np.exp(logs - logs.max())
    return chances / chances.sum()
