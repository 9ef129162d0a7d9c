"""The GRM's choice of XY, the distance between the two geophones that make a time-depth."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....numerics import Floats
from ....section import Curve, Working
from ....translation import tr
from .reciprocal import Analysis
from .segments import fit_segments

MOST_TRIALS, MOST_DRAWN = 25, 7
FEWEST_POINTS = 8
SIGNIFICANCE = 3.0  # standard deviations of the difference between two mean squares
LEAST_GAIN = 0.2  # share of a mean square; on field data the picks' own scatter understates its uncertainty


@dataclass(frozen=True, eq=False)
class Trials:
    """For each trial `xy` in m, how far the velocity function departs from straight pieces.

    `score` is in s^2, and `tolerance` the difference in it that noise could make.
    """

    xy: Floats
    score: Floats
    tolerance: float

    @classmethod
    def of(cls, analysis: Analysis, longest: float) -> Trials:
        """Try whole numbers of spacings up to `longest` in m, all over the same stretch of the line."""
        both = analysis.stations[np.isfinite(analysis.velocity_curve(0.0)[1])]
        most = int(min(longest, np.ptp(both) / 3) / analysis.spacing)
        trials = analysis.spacing * np.arange(0, most + 1, most // MOST_TRIALS + 1)
        scores, count = [], len(both)
        for xy in trials:
            places, time = analysis.velocity_curve(xy)
            shared = np.isfinite(time) & (
                np.abs(places - both[[0, -1]].mean()) <= (np.ptp(both) - trials[-1]) / 2 + 0.01
            )
            if shared.sum() < FEWEST_POINTS and xy > 0:
                break
            count = min(count, int(shared.sum())) or count
            scores.append(
                fit_segments(places, np.where(shared | (shared.sum() < 2), time, np.nan), analysis.error).score
            )
        noise = min(scores) - analysis.error**2
        tolerance = max(
            SIGNIFICANCE * 2 / count**0.5 * min(analysis.error**2, max(noise, 0) + analysis.error**2 / 4),
            LEAST_GAIN * noise,
        )
        return cls(trials[: len(scores)], np.array(scores), tolerance)

    @property
    def plausible(self) -> Floats:
        """The trials that are as straight as the straightest, within the noise."""
        return self.xy[self.score <= self.score.min() + self.tolerance]

    @property
    def straightest(self) -> float:
        """The best trial, in m."""
        return float(self.xy[self.score.argmin()])

    @property
    def observed(self) -> float | None:
        """The optimum XY in m; None unless both a shorter and a longer trial are clearly worse."""
        good = self.plausible
        return self.straightest if good[0] > 0 and good[-1] < self.xy[-1] else None

    def choose(self, computed: float) -> float:
        """Return the plausible trial that is nearest to the XY computed from the layers."""
        return float(self.plausible[np.abs(self.plausible - computed).argmin()])


def velocity_working(chainage: Floats, analysis: Analysis, trials: Trials, xy: float) -> Working:
    """Return the stack of velocity functions, less their common slope so that their bends show."""
    fit = analysis.segments(xy)
    slope = float(np.mean(fit.slowness(analysis.stations)))
    others = trials.xy[:: len(trials.xy) // MOST_DRAWN + 1]
    drawn = []
    for each in np.unique(np.append(others[np.abs(others - xy) > 0.01], xy)):
        places, time = analysis.velocity_curve(each)
        drawn.append((each, places, time - slope * places))
    step = max(2.5 * float(np.mean([np.nanstd(time) for _, _, time in drawn])), 1e-4)
    curves = []
    for index, (each, places, time) in enumerate(drawn):
        at, lift = np.interp(places, analysis.stations, chainage), index * step - np.nanmean(time)
        curves.append(Curve(f"XY = {each:.3g} m", at, 1000 * (time + lift), "bold" if each == xy else "line"))
        if each == xy:
            straight = np.where(np.isfinite(time), fit.time(places) - slope * places, np.nan)
            pieces = Curve(tr("Straight pieces"), at, 1000 * (straight + lift), "dashed", 9)
    caption = tr(
        "The velocity function for several XY, less distance / {velocity:.0f} m/s and set apart. The bold one was "
        "used; its straight pieces give {velocities} m/s."
    ).format(velocity=1 / slope, velocities=", ".join(f"{1 / each:.0f}" for each in fit.slopes))
    return Working(tr("Velocity analysis"), tr("Chainage (m)"), tr("Time (ms)"), (*curves[::-1], pieces), caption)


def trial_working(analysis: Analysis, trials: Trials, xy: float, computed: float | None, caption: str) -> Working:
    """Return the plot of each trial's departure from straight pieces."""
    departure = 1000 * np.sqrt(np.maximum(trials.score - analysis.error**2, 0))
    height = np.array([0, departure.max()])
    curves = [Curve(tr("Trials"), trials.xy, departure, "both"), Curve(tr("Used"), np.full(2, xy), height, "bold")]
    if computed is not None:
        curves.append(Curve(tr("Computed from the layers"), np.full(2, computed), height, "dashed"))
    return Working(tr("Optimum XY"), "XY (m)", tr("Departure from straight (ms)"), tuple(curves), caption)
