"""A section's picks laid out as time-distance curves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics import Floats, Integers
from ...section import Section
from ..noise import LEAST_ERROR, MAD_TO_SD, USUAL_ERROR
from ..profile import Profile

FEWEST_BENDS = 8  # to measure the scatter from


@dataclass(frozen=True, eq=False)
class Curves:
    """Tables of (shots, geophones), with NaN (or layer 0) where there is no pick. Times are in s.

    `picked` holds every usable pick less its shot's trigger delay, and `kept` the same without mispicks. `distance`
    is the geophone's chainage less the shot's, in m. `error` is a pick's standard deviation: the scatter of the
    curves themselves, so that a poor model does not blunt the checks, or the stated error if that is larger.
    """

    section: Section
    distance: Floats
    picked: Floats
    kept: Floats
    residual: Floats
    layer: Integers
    error: float

    @classmethod
    def of(cls, section: Section) -> Curves:
        """Lay out a section's picks."""
        line, picks = section.line, section.line.picks
        distance = line.chainage - line.shot_chainage[:, None]
        usable = Profile.of(line).usable

        def table(values: Floats) -> Floats:
            cells = np.full(distance.shape, np.nan)
            cells[picks.shot[usable], picks.geophone[usable]] = values[usable]
            return cells

        picked = table(picks.time - section.trigger_delay[picks.shot])
        aside = table(np.isfinite(section.model_time) & ~section.used) == 1
        # A shot that was mostly set aside has a fault of its own, which the checks should name.
        aside[aside.sum(axis=1) > np.isfinite(picked).sum(axis=1) / 2] = False
        kept = np.where(aside, np.nan, picked)
        layer = np.where(np.isfinite(kept), table(section.layer.astype(float)), 0).astype(int)
        stated = picks.error[usable & (picks.error > 0)]
        error = max(_scatter(kept, line.chainage), float(np.median(stated)) if len(stated) else 0.0)
        return cls(section, distance, picked, kept, table(picks.time - section.model_time), layer, error)


def bends(times: Floats, chainage: Floats) -> Floats:
    """Return how far in s each inner geophone's time lies from the straight line between its neighbours'."""
    share = np.diff(chainage)[:-1] / (chainage[2:] - chainage[:-2])
    return times[:, 1:-1] - (1 - share) * times[:, :-2] - share * times[:, 2:]


def chance_limit(trials: int) -> float:
    """Return the standard deviations that noise hardly ever exceeds in so many comparisons: 3 for a single one."""
    return float(np.sqrt(9 + 2 * np.log(max(trials, 1))))


def _scatter(times: Floats, chainage: Floats) -> float:
    sizes = np.abs(bends(times, chainage))
    sizes = sizes[np.isfinite(sizes)]
    if len(sizes) < FEWEST_BENDS:
        return USUAL_ERROR
    return max(float(MAD_TO_SD * np.median(sizes) / np.sqrt(1.5)), LEAST_ERROR)
