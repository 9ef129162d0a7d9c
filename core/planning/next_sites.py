"""Where one more borehole or line would take most off the variance of the mapped depth.

Kriging variance depends on where depths are measured and not on what they turn out to be, so the gain of a place is
known beforehand. Places are chosen one after another, each as if those before it had been measured. A line
shares the error of the other lines, and lessens only the local one. A borehole lessens both.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.linalg import cholesky, solve_triangular
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist
from scipy.special import ndtr, ndtri
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry

from ..errors import BedrockError
from ..findings import Finding
from ..geology import BOREHOLE_SD
from ..mapping import DepthModel, Stations
from ..mapping.boreholes import error_length
from ..mapping.covariance import matern
from ..mapping.model import Coverage, fit_ground
from ..mapping.observations import Observations
from ..numerics import Floats
from ..progress import SILENT, Progress
from ..translation import tr

TARGETS = 700  # points that stand for the area, and at which a borehole is tried
CENTRES, BEARINGS, POINTS_ON_LINE = 110, 8, 14
MOST_OBSERVATIONS = 900
MOST_ROWS = 2000
P10_TO_P90 = 2 * float(ndtri(0.9))  # standard deviations
SLIGHT_GAIN = 0.02  # of the variance; empirical


@dataclass(frozen=True, eq=False)
class Proposal:
    """A borehole, or the two ends of a line, as `points` (n by 2, local m).

    `sd_before` and `sd_after` are the root-mean-square standard deviation of the depth over the area, in m.
    `range_before` and `range_after` are the width of a volume's range from P10 to P90 in m³, for a borehole.
    """

    points: Floats
    sd_before: float
    sd_after: float
    range_before: float = math.nan
    range_after: float = math.nan

    @property
    def gain(self) -> float:
        """The share of the variance that it removes."""
        return 1 - (self.sd_after / self.sd_before) ** 2


class SamplingDesign:
    """The uncertainty of a model over `area` (polygons in local m), or over all that its map covers.

    The volume is that of the rock above a floor at `level` m or, without one, of the cover over the whole area.
    """

    def __init__(
        self,
        model: DepthModel,
        area: BaseGeometry | None = None,
        progress: Progress = SILENT,
        level: float | None = None,
    ) -> None:
        self._covariance, self._observations = model.kriging.covariance, model.kriging.observations
        self._kriging, coverage = model.kriging, model.coverage()
        self.targets, size = _over_map(coverage, self._observations) if area is None else (_over_area(area), area.area)
        x, y = self.targets.T.copy()
        self.share_off_map = 0.0 if area is None else float(np.mean(coverage.room(x, y)[0] < 0))
        depth, sd = model.predict(x, y, progress.part(0, 0.5))
        self.sd = math.sqrt(np.mean(sd**2))
        self._shared = np.minimum(model.shared_sd_at(x, y), sd)
        self._local = np.sqrt(sd**2 - self._shared**2)
        self._is_calibrated = model.stations.calibrated
        # Where cross-validation has widened the uncertainty, there is that much more to gain.
        self._weight = self._local / np.maximum(model.kriging.predict(x, y, progress.part(0.5, 0.8))[1], 1e-9)
        # The m³ by which the volume changes for each metre of error at a target.
        self._areas = np.full(len(x), size / len(x))
        if level is not None:
            self._areas *= ndtr((_ground(model.stations, x, y, progress.part(0.8, 1)) - depth - level) / sd)
        data = self._observations.take(~self._observations.is_bound)
        away = cKDTree(self.targets).query(data.points)[0] + self._covariance.length
        self._data = data.take(np.argsort(away / data.stride, kind="stable")[:MOST_OBSERVATIONS])
        self._factor = cholesky(self._covariance.of_observations(self._data), lower=True)

    def boreholes(self, count: int, progress: Progress = SILENT) -> list[Proposal]:
        """Return the best places for `count` boreholes that reach rock, best first.

        The map's error has the covariance E = l l' R + s s', with its local and shared deviations l and s and the
        correlation R by which boreholes correct it. A hole at j takes E_j E_j' / (E_jj + its own variance) off that.
        A volume's range is found as an excavation would then find it: from what is left of l and s, with R unchanged.
        It is never narrower than E itself allows.
        """
        length = float(np.median(error_length(self._kriging, self.targets)))
        alike = matern(cdist(self.targets, self.targets) / length, 1.5)
        alike *= self._covariance.fault_connectivity(self.targets, self.targets)
        errors = alike * np.outer(self._local, self._local) + np.outer(self._shared, self._shared)
        shared = self._shared.copy()

        def state() -> tuple[float, float]:
            local = self._areas * np.sqrt(np.maximum(np.diag(errors) - shared**2, 0))
            volume = math.sqrt(
                max((self._areas @ shared) ** 2 + local @ alike @ local, self._areas @ errors @ self._areas)
            )
            return math.sqrt(np.diag(errors).mean()), P10_TO_P90 * volume

        proposals, free = [], np.ones(len(errors), bool)
        for _ in progress.each(range(min(count, len(errors)))):
            spread = np.diag(errors) + BOREHOLE_SD**2
            best, before = int(np.argmax(free * np.sum(errors**2, axis=0) / spread)), state()
            shared -= errors[best] * shared[best] / spread[best]
            errors -= np.outer(errors[best], errors[best] / spread[best])
            free[best], after = False, state()
            proposals.append(Proposal(self.targets[[best]], before[0], after[0], before[1], after[1]))
        return proposals

    def lines(self, count: int, length: float, progress: Progress = SILENT) -> list[Proposal]:
        """Return the best `count` straight lines of `length` m, whose depths are as good as the survey's."""
        angles = np.pi * np.arange(BEARINGS) / BEARINGS
        along = length * np.linspace(-0.5, 0.5, POINTS_ON_LINE)
        shapes = along[:, None] * np.column_stack([np.cos(angles), np.sin(angles)])[:, None]
        candidates = (_spread_out(self.targets, CENTRES)[:, None, None] + shapes).reshape(-1, POINTS_ON_LINE, 2)
        zeros = np.zeros(POINTS_ON_LINE, int)
        line = Observations.of(shapes[0], zeros * 0.0, zeros * 0.0, zeros, zeros > 0)
        variance = np.median(self._covariance.error_sd(self._data)) ** 2
        return self._choose(candidates, variance * self._covariance.error_correlation(line), count, progress)

    def describe(self, boreholes: list[Proposal], lines: list[Proposal]) -> list[Finding]:
        """Say what the proposals gain, and how far to trust that."""
        findings = []
        for proposals, message in (
            (boreholes, tr("Boreholes: {count} more would take the uncertainty from {before:.2f} to {after:.2f} m.")),
            (lines, tr("Lines: {count} more would take the uncertainty from {before:.2f} to {after:.2f} m.")),
        ):
            if proposals:
                text = message.format(count=len(proposals), before=proposals[0].sd_before, after=proposals[-1].sd_after)
                if proposals[0].gain < SLIGHT_GAIN:
                    text += " " + tr("Even the best gains little.")
                findings.append(Finding("next_sites", text, warning=False))
        if boreholes:
            text = tr(
                "With each borehole in turn, the volume's range from P10 to P90 would go from {now:.0f} to {then} m³."
            )
            then = ", ".join(f"{hole.range_after:.0f}" for hole in boreholes)
            findings.append(
                Finding("next_volumes", text.format(now=boreholes[0].range_before, then=then), warning=False)
            )
        if boreholes and self._shared.any() and not self._is_calibrated:
            text = tr(
                "No borehole has calibrated these lines. The first lessens the error that they share, which no further "
                "line can. Drill two at least: one hole cannot tell a boulder from anisotropy or a missed layer."
            )
            findings.append(Finding("first_borehole", text, warning=False))
        if self.share_off_map > 0:
            message = tr(
                "{share:.0f} % of the area of interest lies outside the mapped area. The uncertainty there is only "
                "that of the ground surveyed so far, and may be far too small. Survey that part in any case."
            )
            findings.append(Finding("area_off_map", message.format(share=math.ceil(100 * self.share_off_map))))
        return findings

    def _whitened_covariance(self, points: Floats) -> Floats:
        return solve_triangular(self._factor, self._covariance.between(self._data.points, points), lower=True)

    def _choose(self, candidates: Floats, errors: Floats, count: int, progress: Progress) -> list[Proposal]:
        """Choose among sets of points (sets, size, 2) whose errors have the covariance `errors` in m².

        Measuring a set s takes C_ts (C_ss + errors)^-1 C_st off the variance at a target t, where C is the covariance
        given the data so far. The greatest mean over the targets wins: a greedy choice, not the best set of all.
        """
        if not count:
            return []
        between, size = self._covariance.between, candidates.shape[1]
        points = candidates.reshape(-1, 2)
        parts = np.array_split(points, len(points) // 500 + 1)
        whitened = np.hstack([self._whitened_covariance(part) for part in progress.part(0, 0.5).each(parts)])
        # What is left, given the data, of the covariance of each set with the targets and within itself.
        shared = (between(points, self.targets) - whitened.T @ self._whitened_covariance(self.targets)) * self._weight
        own = np.array([between(one, one) for one in candidates]) + errors - _products(whitened.T, size)
        proposals, variance, free = [], self.sd**2, np.ones(len(candidates), bool)
        for _ in progress.part(0.5, 1).each(range(min(count, len(candidates)))):
            gains = np.trace(np.linalg.solve(own, _products(shared, size)), axis1=1, axis2=2) / len(self.targets)
            best = int(np.where(free, gains, -np.inf).argmax())
            free[best], rows = False, slice(best * size, (best + 1) * size)
            left = max(variance - float(gains[best]), 1e-6 * variance)
            ends = candidates[best][[0, -1]]
            proposals.append(Proposal(ends, math.sqrt(variance), math.sqrt(left)))
            factor = cholesky(own[best], lower=True)
            added = solve_triangular(factor, between(points[rows], points) - whitened[:, rows].T @ whitened, lower=True)
            shared -= added.T @ solve_triangular(factor, shared[rows], lower=True)
            own -= _products(added.T, size)
            whitened, variance = np.vstack([whitened, added]), left
        return proposals


def _ground(stations: Stations, x: Floats, y: Floats, progress: Progress) -> Floats:
    levels = fit_ground(stations, progress.part(0, 0.5))
    if levels is None:
        raise BedrockError(tr("A design level needs the stations' field ground. Add it, or leave the level empty."))
    return levels.values(x, y, progress.part(0.5, 1))


def _products(rows: Floats, size: int) -> Floats:
    """The product of each block of `size` rows with its own transpose."""
    blocks = rows.reshape(-1, size, rows.shape[1])
    return blocks @ blocks.transpose(0, 2, 1)


def _spread_out(points: Floats, count: int) -> Floats:
    """Some of the points, from the middle one on, each as far as can be from those before."""
    chosen = [int(np.hypot(*(points - points.mean(axis=0)).T).argmin())]
    distance = np.full(len(points), np.inf)
    for _ in range(min(count, len(points)) - 1):
        distance = np.minimum(distance, np.hypot(*(points - points[chosen[-1]]).T))
        chosen.append(int(distance.argmax()))
    return points[chosen]


def _over_map(coverage: Coverage, observations: Observations) -> tuple[Floats, float]:
    """Points evenly over the map, on a grid that is refined if it is a strip across its box, and its area in m²."""
    size, points = coverage.high - coverage.low, observations.points
    cell = math.sqrt(size.prod() / TARGETS)
    for _ in range(3):
        x, y = np.meshgrid(*(np.arange(low + cell / 2, high, cell) for low, high in zip(coverage.low, coverage.high)))
        inside = np.column_stack([x.ravel(), y.ravel()])[coverage.room(x, y)[0].ravel() >= 0]
        points, area = inside if len(inside) else points, max(len(inside), 1) * cell**2
        if len(inside) > TARGETS / 2:
            break
        cell *= max(math.sqrt(len(inside) / TARGETS), 0.25)
    return points[:: len(points) // (2 * TARGETS) + 1], area


def _over_area(area: BaseGeometry) -> Floats:
    """Points evenly over polygons, row by row, so that a long thin corridor costs no more than a square."""
    left, bottom, right, top = area.bounds
    rows = int(np.clip(round((top - bottom) / math.sqrt(area.area / TARGETS)), 1, MOST_ROWS))
    pieces = []
    for y in bottom + (np.arange(rows) + 0.5) * (top - bottom) / rows:
        cut = area.intersection(LineString([(left, y), (right, y)]))
        pieces += [(one.bounds[0], y, one.length) for one in getattr(cut, "geoms", [cut]) if one.length > 0]
    if not pieces:
        return np.array(area.representative_point().coords)
    start, north, length = np.array(pieces).T
    ends = np.cumsum(length)
    at = (np.arange(TARGETS) + 0.5) * ends[-1] / TARGETS
    piece = np.searchsorted(ends, at)
    return np.column_stack([start[piece] + length[piece] - (ends[piece] - at), north[piece]])
