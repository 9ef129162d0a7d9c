"""The sums and differences of reversed curves, of which plus-minus (XY = 0) and the GRM are made."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....findings import Finding, name_some
from ....numerics import Floats, fill_gaps
from ....translation import tr
from ..phantoms import ReversedCurves
from ..spread import LabelledSpread, Unexplained, sample
from .depths import WIDEST_GAP, Delays

# Empirical values, unless a comment gives their origin.
FEWEST_POINTS, MOST_BREAKS = 8, 6  # in a piece; in a line
LEAST_CONTRAST, MOST_CONTRAST = 1.1, 3.0  # between neighbouring pieces; between any two
# Relief bends the curve too, so a break must earn its place: it has to cut the mean square misfit by this factor.
BREAK_COST = 2.0
FEWEST_REVERSED = 4  # geophones
ONE_WAY_ERROR = 0.05  # share of a delay that rests on one direction only
MOST_TRIALS = 25
SIGNIFICANCE = 3.0  # standard deviations of the difference between two mean squares
LEAST_GAIN = 0.2  # share of a mean square; on field data the picks' own scatter understates its uncertainty


@dataclass(frozen=True, eq=False)
class Segments:
    """A continuous, piecewise straight fit: `slopes` in s/m between `breaks` in m.

    `misfit` is the root-mean-square departure in s, and `score` the mean square after paying for the breaks.
    """

    intercept: float
    breaks: Floats
    slopes: Floats
    misfit: float
    score: float

    def time(self, x: Floats) -> Floats:
        """Return the fitted time in s."""
        return _basis(x, self.breaks) @ np.concatenate([[self.intercept], np.diff(self.slopes, prepend=0)])

    def slowness(self, x: Floats) -> Floats:
        """Return the slope in s/m."""
        return self.slopes[np.searchsorted(self.breaks, x)]


def fit_segments(x: Floats, time: Floats, error: float, places: Floats | None = None) -> Segments:
    """Fit as few straight pieces as the times demand, or break at given `places` in m.

    NaN is ignored; `error` is a time's, in s.
    """
    x, time = x[np.isfinite(time)], time[np.isfinite(time)]
    if places is not None:
        nearest = {int(np.abs(x - place).argmin()) for place in places}
        return _fit(x, time, list(nearest - {0, len(x) - 1}), error)
    best = _fit(x, time, [], error)
    breaks: list[int] = []
    for _ in range(MOST_BREAKS):
        added = _best_break(x, time, breaks)
        if added is None:
            break
        breaks.append(added)
        # Each earlier break was placed without knowing of the later ones.
        for _ in range(2 * len(breaks)):
            moved = breaks.pop(0)
            breaks.append(_best_break(x, time, breaks) or moved)
        trial = _fit(x, time, breaks, error)
        slopes = trial.slopes
        is_better = trial.score < best.score and 0 < slopes.max() < MOST_CONTRAST * slopes.min()
        if is_better and np.abs(np.diff(np.log(slopes))).min() > np.log(LEAST_CONTRAST):
            best = trial
    return best


def _basis(x: Floats, breaks: Floats) -> Floats:
    return np.column_stack([np.ones(len(x)), x, np.maximum(x[:, None] - breaks, 0)])


def _fit(x: Floats, time: Floats, breaks: list[int], error: float) -> Segments:
    places = x[sorted(breaks)]
    basis = _basis(x, places)
    found = np.linalg.lstsq(basis, time, rcond=None)[0]
    square = float(np.mean((time - basis @ found) ** 2))
    score = (square + error**2) * BREAK_COST ** len(breaks)
    return Segments(float(found[0]), places, np.cumsum(found[1:]), square**0.5, score)


def _best_break(x: Floats, time: Floats, breaks: list[int]) -> int | None:
    """The point at which one more break helps most; None if there is no room for one."""
    free = np.abs(np.arange(len(x))[:, None] - [0, len(x) - 1, *breaks]).min(axis=1) >= FEWEST_POINTS - 1
    if not free.any():
        return None
    span = np.linalg.qr(_basis(x, x[breaks]))[0]
    hinges = np.maximum(x[:, None] - x[free], 0)
    hinges -= span @ (span.T @ hinges)
    return int(np.flatnonzero(free)[np.argmax((time @ hinges) ** 2 / (hinges**2).sum(axis=0))])


def velocity_function(forward: Floats, reverse: Floats, reciprocal: float) -> Floats:
    """Return tV in s, whose slope is the refractor's slowness, from the forward time at Y and the reverse at X."""
    return (forward - reverse + reciprocal) / 2


def time_depth(forward: Floats, reverse: Floats, reciprocal: float, run: Floats | float = 0.0) -> Floats:
    """Return the delay in s midway between X and Y; `run` is the time from X to Y at the refractor's velocity."""
    return (forward + reverse - reciprocal - run) / 2


@dataclass(frozen=True, eq=False)
class ReciprocalAnalysis:
    """Reversed curves at `stations`, in m along the hillside. `static` is taken off both first, in s."""

    stations: Floats
    spacing: float
    curves: ReversedCurves
    static: Floats | float = 0.0

    @classmethod
    def of(cls, spread: LabelledSpread, curves: ReversedCurves) -> ReciprocalAnalysis:
        """Raise `Unexplained` unless enough geophones recorded the refractor from both sides."""
        both = int(np.isfinite(curves.forward + curves.reverse).sum())
        if both < FEWEST_REVERSED:
            text = tr(
                "only {count} geophones recorded layer {layer} from both sides, and this method needs {fewest}. "
                "Shoot from beyond both ends, or use the time-term method."
            )
            raise Unexplained(text.format(count=both, layer=curves.layer, fewest=FEWEST_REVERSED))
        stations = spread.along(spread.line.chainage)
        return cls(stations, float(np.median(np.diff(stations))), curves)

    @property
    def error(self) -> float:
        """The usual error of a velocity function or time-depth, in s, apart from the reciprocal time's."""
        return float(np.hypot(np.nanmedian(self.curves.forward_sd), np.nanmedian(self.curves.reverse_sd))) / 2

    def velocity_curve(self, xy: float) -> tuple[Floats, Floats]:
        """Return the places G in m, and tV there. Y stays on a geophone, so that no XY is smoothed by interpolation."""
        places = self.stations - xy / 2
        return places, velocity_function(*self._pair(places, xy), self.curves.reciprocal)

    def segments(self, xy: float, breaks: Floats | None = None) -> Segments:
        """Return the straight pieces of the velocity function. Raises `Unexplained` if it does not rise."""
        fit = fit_segments(*self.velocity_curve(xy), self.error, breaks)
        if fit.slopes.min() <= 0:
            raise Unexplained(tr("its minus times give no velocity. Check the picks, and which shot is at which end."))
        return fit

    def delays(self, xy: float, segments: Segments) -> Delays:
        """Return the time-depths. Towards the ends XY shrinks to what fits, and then one direction has to do."""
        curves, stations = self.curves, self.stations
        delay = np.full(len(stations), np.nan)
        for apart in np.linspace(xy, 0, round(xy / self.spacing) + 1):
            run = segments.time(stations + apart / 2) - segments.time(stations - apart / 2)
            delay = np.where(np.isnan(delay), time_depth(*self._pair(stations, apart), curves.reciprocal, run), delay)
        forward_sd, reverse_sd = (fill_gaps(stations, each) for each in (curves.forward_sd, curves.reverse_sd))
        sd = np.hypot(forward_sd, reverse_sd) / 2

        both = np.isfinite(delay)
        relative_misfit = segments.misfit / np.ptp(segments.time(stations[both]))
        share = max(curves.terms.slowness_sd / curves.terms.slowness, relative_misfit)
        forward, reverse = self._pair(stations, 0.0)
        # Over a dip the velocity function rises with XY, so its level is taken again from XY = 0.
        refractor = segments.time(stations)
        refractor += np.nanmean(velocity_function(forward, reverse, curves.reciprocal) - refractor)
        one_way = np.where(np.isfinite(forward), forward - refractor, reverse - curves.reciprocal + refractor)
        carried = np.abs(stations[:, None] - stations[both]).min(axis=1) * segments.slowness(stations)
        drift = np.hypot(share, 0.05) * carried
        one_way_sd = np.sqrt(4 * sd**2 + segments.misfit**2 + drift**2 + (ONE_WAY_ERROR * one_way) ** 2)
        sd = np.hypot(np.where(both, sd, one_way_sd), curves.reciprocal_sd / 2)
        delay = np.where(both, delay, one_way) + self.static
        return Delays(curves.layer, delay, sd, segments.slowness(stations), share, xy, self.static)

    def _pair(self, places: Floats, xy: float) -> tuple[Floats, Floats]:
        gap = WIDEST_GAP * self.spacing
        return (
            sample(self.stations, self.curves.forward - self.static, places + xy / 2, gap),
            sample(self.stations, self.curves.reverse - self.static, places - xy / 2, gap),
        )


def analysis_findings(spread: LabelledSpread, analysis: ReciprocalAnalysis, segments: Segments) -> list[Finding]:
    """Return the curves' own findings, where the refractor's velocity changes, and where one direction was used."""
    line, curves = spread.line, analysis.curves
    findings = list(curves.findings)
    if len(segments.breaks):
        message = tr(
            "Line {line}: the apparent velocity of layer {layer} changes near chainage {places} m ({velocities} m/s). "
            "Relief on the refractor can mimic such a change."
        ).format(
            line=line.name,
            layer=curves.layer,
            places=name_some(f"{at:.0f}" for at in np.interp(segments.breaks, analysis.stations, line.chainage)),
            velocities=name_some(f"{round(1 / slope, -1):.0f}" for slope in segments.slopes),
        )
        findings.append(Finding("lateral_velocity_change", message, line.name, warning=False))
    one_way = np.isnan(analysis.velocity_curve(0.0)[1]) & np.isfinite(np.fmax(curves.forward, curves.reverse))
    if one_way.sum() > 2:
        message = tr(
            "Line {line}: geophones {geophones} recorded layer {layer} from one side only. Their depths rest on its "
            "velocity elsewhere, and have larger errors."
        ).format(line=line.name, geophones=name_some(line.geophones.number[one_way]), layer=curves.layer)
        findings.append(Finding("one_way_delays", message, line.name, warning=False))
    return findings


@dataclass(frozen=True, eq=False)
class XyTrials:
    """For each trial `xy` in m, how far the velocity function departs from straight pieces.

    `score` is in s^2, and `tolerance` the difference in it that noise could make.
    """

    xy: Floats
    score: Floats
    tolerance: float

    @classmethod
    def of(cls, analysis: ReciprocalAnalysis, longest: float) -> XyTrials:
        """Try whole numbers of spacings up to `longest` in m, all over the same stretch of the line."""
        both = analysis.stations[np.isfinite(analysis.velocity_curve(0.0)[1])]
        most = int(min(longest, np.ptp(both) / 3) / analysis.spacing)
        trials = analysis.spacing * np.arange(0, most + 1, most // MOST_TRIALS + 1)
        middle = both[[0, -1]].mean()
        reach = (np.ptp(both) - trials[-1]) / 2 + 0.01
        scores, count = [], len(both)
        for xy in trials:
            places, time = analysis.velocity_curve(xy)
            shared = np.isfinite(time) & (np.abs(places - middle) <= reach)
            if shared.sum() < FEWEST_POINTS and xy > 0:
                break
            count = min(count, int(shared.sum())) or count
            if shared.sum() >= 2:
                time = np.where(shared, time, np.nan)
            scores.append(fit_segments(places, time, analysis.error).score)
        noise = min(scores) - analysis.error**2
        variance = min(analysis.error**2, max(noise, 0) + analysis.error**2 / 4)
        tolerance = max(SIGNIFICANCE * 2 / count**0.5 * variance, LEAST_GAIN * noise)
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
