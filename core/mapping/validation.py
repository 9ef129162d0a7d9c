"""Tests the map against depths that it was not given."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..numerics import Booleans, Floats, rms
from ..progress import Progress
from ..translation import tr
from .boundaries import Outcrops
from .kriging import Kriging
from .observations import make_patches
from .scattered import are_scattered

# Empirical values, unless a comment gives their origin.
MOST_LINES_LEFT_OUT = 40
# Shares within two standard deviations: what an honest map gives, and the least that is put down to chance.
EXPECTED_SHARE, LEAST_SHARE = 0.95, 0.9
FEWEST_TO_WIDEN = 10  # stations


@dataclass(frozen=True, eq=False)
class Comparison:
    """Depths that were left out, and what was predicted for them, with standard deviations. All are in m."""

    depth: Floats
    depth_sd: Floats
    predicted: Floats
    predicted_sd: Floats

    def __len__(self) -> int:
        return len(self.depth)

    def take(self, which: Booleans) -> Comparison:
        """Return some of the depths."""
        return Comparison(self.depth[which], self.depth_sd[which], self.predicted[which], self.predicted_sd[which])

    @property
    def error(self) -> Floats:
        """Predicted less left-out depth, in m."""
        return self.predicted - self.depth

    @property
    def sd(self) -> Floats:
        """The combined standard deviation of each error, in m."""
        return np.hypot(self.depth_sd, self.predicted_sd)

    @property
    def is_within(self) -> Booleans:
        """Which errors are at most two combined standard deviations."""
        return np.abs(self.error) <= 2 * self.sd

    @property
    def share_within(self) -> float:
        """The share, from 0 to 1, of errors within two combined standard deviations; NaN without depths."""
        return float(self.is_within.mean()) if len(self) else np.nan

    @property
    def rms(self) -> float:
        """The root-mean-square error in m; NaN without depths."""
        return rms(self.error) if len(self) else np.nan


@dataclass(frozen=True, eq=False)
class LineValidation:
    """The `stations` of `tested` out of `lines` lines, each line against the map without it.

    Ties pull lines together where they meet, so only the stations that are `is_away`, more than `distance` m from
    every other line, are a fair test. If the stations `are_points`, each counts as a line.
    """

    stations: Comparison
    is_away: Booleans
    distance: float
    tested: int
    lines: int
    are_points: bool = False

    @property
    def away(self) -> Comparison:
        """The stations away from other lines."""
        return self.stations.take(self.is_away)

    @property
    def widening(self) -> float:
        """The factor that the map's standard deviation needs between the lines; 1 if the map passes."""
        away = self.away
        if self.are_points or len(away) < FEWEST_TO_WIDEN or away.share_within >= LEAST_SHARE:
            return 1.0
        needed = np.sqrt(np.maximum((away.error / 2) ** 2 - away.depth_sd**2, 0)) / away.predicted_sd
        return float(np.sort(needed)[int(np.ceil(EXPECTED_SHARE * len(away))) - 1])

    def describe(self) -> list[Finding]:
        """Say how the map fared, and warn if it was overconfident."""
        stations, away = self.stations, self.away
        if self.are_points:
            message = tr(
                "{tested} of the {count} depths were left out, one at a time. The map without each missed it by "
                "{rms:.2f} m RMS; {share:.0%} lay within two combined standard deviations."
            ).format(tested=self.tested, count=self.lines, rms=stations.rms, share=stations.share_within)
            return [Finding("cross_validation", message, warning=False)] if len(stations) else []
        if not len(stations):
            message = tr("Only one line has depths, so the map cannot be tested by leaving a line out.")
            return [Finding("cross_validation", message, warning=False)]
        if self.tested == self.lines:
            which = tr("Each of {lines} lines was left out in turn.")
        else:
            which = tr("A sample of {tested} of the {lines} lines, spread over the site, was left out one at a time.")
        overall = tr(
            "The map without it missed its depths by {rms:.2f} m RMS; {share:.0%} lay within two combined "
            "standard deviations."
        ).format(rms=stations.rms, share=stations.share_within)
        if len(away):
            between = tr(
                "More than {distance:.0f} m from other lines, where ties help least, it was {away_rms:.2f} m and "
                "{away_share:.0%}."
            )
        else:
            between = tr("No station is more than {distance:.0f} m from another line, so ties may flatter this.")
        between = between.format(distance=self.distance, away_rms=away.rms, away_share=away.share_within)
        message = " ".join([which.format(tested=self.tested, lines=self.lines), overall, between])
        findings = [Finding("cross_validation", message, warning=False)]
        if self.widening > 1:
            message = tr(
                "The map was too sure of itself between the lines: {share:.0%} of the left-out depths there lay within "
                "two standard deviations, where {expected:.0%} should. Its uncertainty between the lines is therefore "
                "multiplied by {factor:.2f}. Look for a fault, a channel or a wrong line; closer lines would help."
            ).format(share=away.share_within, expected=EXPECTED_SHARE, factor=self.widening)
            findings.append(Finding("overconfident_map", message))
        return findings


def leave_out_lines(kriging: Kriging, progress: Progress, outcrops: Outcrops | None = None) -> LineValidation:
    """Predict each line's depths from the other lines' stations, with the covariance fitted to them all."""
    observations, covariance = kriging.observations, kriging.covariance
    has_depth = ~observations.is_bound
    if outcrops is not None:
        # The map is zero there whatever the lines say, which is no test of it.
        has_depth &= ~outcrops.contain(observations.points)
    # The tree's order runs through the site part by part, so an even sample of it is spread over the site.
    in_order = observations.tree.indices
    lines = list(dict.fromkeys(observations.group[in_order[has_depth[in_order]]].tolist()))
    count = min(len(lines), MOST_LINES_LEFT_OUT) if len(lines) > 1 else 0
    parts = [np.empty((5, 0))]
    for index in progress.each(range(count)):
        on_line = observations.group == lines[int((index + 0.5) * len(lines) / count)]
        own, rest = observations.take(on_line & has_depth), observations.take(~on_line)
        patches = make_patches(rest.joined(kriging.anchors), progress, own.points)
        without = Kriging(rest, covariance, patches, kriging.anchors)
        part = progress.part(index / count, (index + 1) / count)
        depth, sd = without.predict(own.points[:, 0], own.points[:, 1], part)
        if outcrops is not None:
            depth *= outcrops.cover(own.points)
        parts.append(np.array([own.value, own.sd, np.maximum(depth, 0), sd, rest.tree.query(own.points)[0]]))
    *columns, apart = np.hstack(parts)
    distance = covariance.error_length
    return LineValidation(
        Comparison(*columns), apart > distance, distance, count, len(lines), are_scattered(observations)
    )
