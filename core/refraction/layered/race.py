"""Keeps the competing fits of a site, and spends steps only on those that could still win."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from .line_fit import LineFit
from .scoring import leaves_a_pattern, noise_yardstick, scores, streakiness
from .site_fit import SiteFit

FIRST_STEPS, MOST_STEPS = 3, 12
PATIENCE = 6  # steps in which a fit must be able to catch up with the best, at its present rate
LEAST_GAIN, STREAKY_LEAST_GAIN = 0.01, 0.1  # in score per pick, for a fit to earn another step
HOPELESS_STREAKS = 0.25  # a leader this streaky will not be saved by more steps, only by another model
CLEAR_LEAD = 0.7  # ratio of scores
EXPECTED_TRIALS = 8


class Race:
    """`fits` holds the best fit found of each kind of model that was entered."""

    def __init__(self, progress: Progress) -> None:
        self.fits: list[SiteFit] = []
        self._progress = progress
        self._finished: list[SiteFit] = []
        self._trials = 0.0

    def enter(
        self, starts: Iterable[list[LineFit]], roughness: Floats | None = None, to_beat: SiteFit | None = None
    ) -> SiteFit:
        """Give each start a few steps, until one explains the picks or leaves `to_beat` far behind; keep the best."""
        trials = []
        for lines in starts:
            trial = SiteFit(lines, roughness)
            trial.iterate(FIRST_STEPS, self._next_part())
            trials.append(trial)
            if not leaves_a_pattern(trial):
                break
            if to_beat is not None and np.divide(*scores([trial, to_beat])) < CLEAR_LEAD:
                break
        self.fits.append(trials[int(scores(trials).argmin())])
        return self.fits[-1]

    def leader(self, fewest: int, most: int, final: bool = False) -> SiteFit:
        """Return the best fit with a number of layers in a range, after stepping those that gain fast enough."""
        allowed = [fit for fit in self.fits if fewest <= fit.layering.layers <= most]
        while True:
            running = [fit for fit in allowed if not (fit.settled or fit.steps >= MOST_STEPS or fit in self._finished)]
            yardstick = noise_yardstick(allowed)
            before, streaks = scores(allowed, yardstick), streakiness(yardstick)
            best = allowed[int(before.argmin())]
            if not running or (not final and streakiness([line.noise for line in best.lines]) > HOPELESS_STREAKS):
                return best
            part = self._next_part(0.25)
            for fit in part.each(running):
                fit.iterate(1, Progress(is_cancelled=part.is_cancelled))
            after = scores(allowed, yardstick)
            least_gain = sum(len(noise.sd) for noise in yardstick) * (LEAST_GAIN + STREAKY_LEAST_GAIN * streaks)
            for fit, gain, lag in zip(allowed, before - after, after - after.min()):
                if fit in running and gain < max(lag / PATIENCE, least_gain):
                    self._finished.append(fit)

    def _next_part(self, trials: float = 1.0) -> Progress:
        """The number of trials is not known beforehand, so each takes a share of what is left."""
        self._trials += trials
        start, end = (1 - np.exp(-2 * count / EXPECTED_TRIALS) for count in (self._trials - trials, self._trials))
        return self._progress.part(start, end)
