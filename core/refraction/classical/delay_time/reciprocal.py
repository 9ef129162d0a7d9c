"""The sums and differences of reversed curves, of which plus-minus (XY = 0) and the GRM are made."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....findings import Finding, name_some
from ....numerics import Floats, fill_gaps
from ....translation import tr
from ..phantoms import ReversedCurves
from ..smoothing import sample
from ..spread import Spread, Unexplained
from .delays import WIDEST_GAP, Delays
from .segments import Segments, fit_segments

FEWEST_REVERSED = 4  # geophones
ONE_WAY_ERROR = 0.05  # share of a delay that rests on one direction only


def velocity_function(forward: Floats, reverse: Floats, reciprocal: float) -> Floats:
    """Return tV in s, whose slope is the refractor's slowness, from the forward time at Y and the reverse at X."""
    return (forward - reverse + reciprocal) / 2


def time_depth(forward: Floats, reverse: Floats, reciprocal: float, run: Floats | float = 0.0) -> Floats:
    """Return the delay in s midway between X and Y; `run` is the time from X to Y at the refractor's velocity."""
    return (forward + reverse - reciprocal - run) / 2


@dataclass(frozen=True, eq=False)
class Analysis:
    """Reversed curves at `stations`, in m along the hillside. `static` is taken off both first, in s."""

    stations: Floats
    spacing: float
    curves: ReversedCurves
    static: Floats | float = 0.0

    @classmethod
    def of(cls, spread: Spread, curves: ReversedCurves) -> Analysis:
        """Raise `Unexplained` unless enough geophones recorded the refractor from both sides."""
        both = int(np.isfinite(curves.forward + curves.reverse).sum())
        if both < FEWEST_REVERSED:
            raise Unexplained(
                tr(
                    "only {count} geophones recorded layer {layer} from both sides, and this method needs {fewest}. "
                    "Shoot from beyond both ends, or use the time-term method."
                ).format(count=both, layer=curves.layer, fewest=FEWEST_REVERSED)
            )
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
        share = max(
            curves.terms.slowness_sd / curves.terms.slowness, segments.misfit / np.ptp(segments.time(stations[both]))
        )
        forward, reverse = self._pair(stations, 0.0)
        # Over a dip the velocity function rises with XY, so its level is taken again from XY = 0.
        refractor = segments.time(stations)
        refractor += np.nanmean(velocity_function(forward, reverse, curves.reciprocal) - refractor)
        one_way = np.where(np.isfinite(forward), forward - refractor, reverse - curves.reciprocal + refractor)
        carried = np.abs(stations[:, None] - stations[both]).min(axis=1) * segments.slowness(stations)
        doubt = np.sqrt(
            4 * sd**2 + segments.misfit**2 + (np.hypot(share, 0.05) * carried) ** 2 + (ONE_WAY_ERROR * one_way) ** 2
        )
        sd = np.hypot(np.where(both, sd, doubt), curves.reciprocal_sd / 2)
        delay = np.where(both, delay, one_way) + self.static
        return Delays(curves.layer, delay, sd, segments.slowness(stations), share, xy, self.static)

    def _pair(self, places: Floats, xy: float) -> tuple[Floats, Floats]:
        gap = WIDEST_GAP * self.spacing
        return (
            sample(self.stations, self.curves.forward - self.static, places + xy / 2, gap),
            sample(self.stations, self.curves.reverse - self.static, places - xy / 2, gap),
        )


def remark_on_analysis(spread: Spread, analysis: Analysis, segments: Segments) -> list[Finding]:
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
