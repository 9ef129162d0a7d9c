"""The depth to bedrock anywhere on a site, from its stations, and where they say enough for a map."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import ConvexHull, cKDTree

from ..errors import BedrockError
from ..extent import check_site
from ..findings import Finding
from ..geology import NO_GEOLOGY, Boreholes, Geology
from ..numerics import Floats, smoothstep
from ..progress import SILENT, Progress
from ..translation import tr
from .boreholes import BoreholeCorrection
from .boundaries import FaultCuts, Outcrops, points_along
from .evidence import anchors_of, at_site, bound_findings, off_rock, on_rock_findings, with_noise
from .kriging import Kriging
from .observations import Observations
from .stations import Stations
from .validation import LineValidation, leave_out_lines

# Empirical values, unless a comment gives their origin.

# As fractions of the usual length of a line.
MARGIN, REACH = 0.06, 0.5
# Rock that is level under a line need not be level beside it: it is taken to vary by this fraction of its depth.
SMALLEST_RELIEF = 0.2
SMALLEST_SD = 0.1  # m
LEVELLING_SD = 0.02  # m
OUTCROP_SD = 0.01  # m; not zero, so that it can be divided by
# An error that the stations do not declare is worth a warning above this size, in m.
NOTABLE_EXTRA_SD = 0.1


@dataclass(frozen=True, eq=False)
class Coverage:
    """All that is within `reach` m of a depth, and at most `margin` m outside the area that the stations enclose.

    `hull` holds the edges of the stations' convex hull as outward normal and offset; `low` and `high` are the corners
    of a box around the covered area.
    """

    depths: cKDTree
    hull: Floats
    margin: float
    reach: float
    low: Floats
    high: Floats

    @classmethod
    def of(cls, kriging: Kriging, max_distance: float | None = None, further: Floats | None = None) -> Coverage:
        """Return a model's coverage. `max_distance` (m) replaces both the margin and the reach.

        `further` are the places (n by 2) of depths that are not stations, and are to be on the map too.
        """
        observations = kriging.observations
        points, spacing, length = observations.points, observations.spacing, observations.line_length
        margin = max(MARGIN * length, spacing) if length else spacing / 2
        reach = max(REACH * length, 2 * spacing, min(kriging.covariance.length, length))
        if max_distance is not None:
            margin = reach = max_distance
        further = np.empty((0, 2)) if further is None else further
        depths = cKDTree(np.vstack([points[~observations.is_bound], further]))
        points = np.vstack([points, further])
        # Tiny polygons in place of points give even one straight line a hull, and round the margin's corners.
        angles = np.linspace(0, 2 * np.pi, 16, endpoint=False) + np.pi / 16
        corners = spacing / 100 * np.column_stack([np.cos(angles), np.sin(angles)])
        centre = points.mean(axis=0)
        hull = ConvexHull(((points - centre)[:, None] + corners).reshape(-1, 2)).equations
        hull[:, 2] -= hull[:, :2] @ centre
        return cls(depths, hull, margin, reach, points.min(axis=0) - margin, points.max(axis=0) + margin)

    def room(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return how far points lie inside the covered area, and inside the hull, in m; negative outside."""
        distance = self.depths.query(np.stack([x, y], axis=-1))[0]
        enclosed = np.full(np.shape(x), np.inf)
        for east, north, offset in self.hull:
            np.minimum(enclosed, -(east * x + north * y + offset), out=enclosed)
        return np.minimum(self.reach - distance, enclosed + self.margin), enclosed


@dataclass(frozen=True, eq=False)
class DepthModel:
    """The fitted bedrock surface, and what was noticed while fitting it, and its `validation` if it was tested."""

    stations: Stations
    kriging: Kriging
    findings: tuple[Finding, ...]
    validation: LineValidation | None = None
    geology: Geology = NO_GEOLOGY
    outcrops: Outcrops | None = None

    def predict(self, x: Floats, y: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Return the depth, never below zero, and its standard deviation, in m, at points in local m."""
        if self.correction is None:
            return self.predict_undrilled(x, y, progress)
        depth, sd = self.predict_undrilled(x, y, progress.part(0, 0.8))
        points = np.column_stack([np.ravel(x), np.ravel(y)])
        depth, sd = self.correction.apply(points, depth.ravel(), sd.ravel(), progress.part(0.8, 1))
        covered = self._cover(points) > 0
        depth, sd = np.where(covered, np.maximum(depth, 0), 0), np.where(covered, sd, OUTCROP_SD)
        return depth.reshape(np.shape(x)), sd.reshape(np.shape(x))

    def predict_undrilled(self, x: Floats, y: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Like `predict`, but without the boreholes."""
        depth, sd = self.kriging.predict(x, y, progress)
        if self.validation is not None and self.validation.widening > 1:
            # At a line the stations' own error holds. The widening is whole from where it was measured outwards.
            apart = self.kriging.everything.tree.query(np.stack([x, y], axis=-1))[0]
            away = np.minimum(apart / self.validation.distance, 1)
            sd = sd * (1 + (self.validation.widening - 1) * smoothstep(away))
        sd = np.hypot(sd, self.stations.shared_sd_at(x, y))
        if self.outcrops is not None:
            cover = self._cover(np.column_stack([np.ravel(x), np.ravel(y)])).reshape(np.shape(x))
            depth, sd = depth * cover, np.maximum(sd * cover, OUTCROP_SD)
        return np.maximum(depth, 0), sd

    @cached_property
    def holes(self) -> Boreholes | None:
        """The boreholes that the surface passes through or under."""
        return off_rock(self.geology.boreholes, self.outcrops)

    @cached_property
    def correction(self) -> BoreholeCorrection | None:
        """What the boreholes change."""
        if self.holes is None:
            return None
        return BoreholeCorrection(self.holes, *self.predict_undrilled(self.holes.x, self.holes.y), self.kriging)

    def coverage(self, max_distance: float | None = None) -> Coverage:
        """Return the area to be mapped. Boreholes and depth points extend it; outcrops and faults do not."""
        places = [one.points for one in (self.geology.boreholes, self.geology.points) if one is not None]
        return Coverage.of(self.kriging, max_distance, np.vstack(places) if places else None)

    def sharp_places(self, step: float) -> Floats:
        """Return points (n by 2), `step` m apart, at which the surface may step or bend sharply."""
        cuts, places = self.kriging.covariance.cuts, [np.empty((0, 2))]
        if cuts is not None:
            places.append(points_along(cuts.traces, step))
        if self.outcrops is not None:
            places.append(points_along(self.outcrops.area.boundary, step))
        if self.holes is not None:
            places.append(self.holes.points)
        return np.vstack(places)

    def _cover(self, points: Floats) -> Floats:
        return np.ones(len(points)) if self.outcrops is None else self.outcrops.cover(points)


def cross_validate(model: DepthModel, progress: Progress = SILENT) -> DepthModel:
    """Return the model tested by leaving out lines, its uncertainty between them widened if it was overconfident."""
    validation = leave_out_lines(model.kriging, progress, model.outcrops)
    return replace(model, findings=(*model.findings, *validation.describe()), validation=validation)


def fit_depth(
    stations: Stations, progress: Progress = SILENT, *, geology: Geology = NO_GEOLOGY, max_distance: float | None = None
) -> DepthModel:
    """Fit a surface to the stations' depths that stays below their minimum depths, and honours the geology.

    The surface is kriged: it is a Gaussian process with a Matern covariance that is fitted to the stations. It keeps to
    their depths, and their errors, local and shared, are added to the map's afterwards, since no mean lessens them.

    Geology is kept for the site's surroundings and a further `max_distance` m.
    """
    has_depth = np.isfinite(stations.depth)
    if not has_depth.any():
        text = tr(
            "No station has a depth to bedrock, so there is nothing to map. If the rays did not reach rock, the "
            "survey needs longer lines or more distant shots."
        )
        raise BedrockError(text)
    value = np.where(has_depth, stations.depth, stations.min_depth)
    declared = stations.local_sd[has_depth & np.isfinite(stations.depth_sd)]
    sd = np.nan_to_num(stations.local_sd, nan=declared.max(initial=0.0))
    known = np.isfinite(value)
    points = np.column_stack([stations.x, stations.y])
    lines = stations.line[known]
    check_site(points[known], lambda at: tr("a station of line {line}").format(line=stations.name_of(lines[at])))
    observations = Observations.of(points[known], value[known], sd[known], lines, ~has_depth[known])
    relief = max(SMALLEST_RELIEF * float(np.mean(stations.depth[has_depth])), SMALLEST_SD)
    geology, conflicts = at_site(geology, observations, max_distance or 0.0)
    cuts = FaultCuts.of(geology.faults, observations)
    outcrops = Outcrops.of(geology.outcrops, observations, cuts)
    if outcrops is not None:
        inside = outcrops.contain(observations.points)
        conflicts += on_rock_findings(stations, observations, inside, geology, outcrops)
        value = np.where(inside, 0.0, observations.value)
        observations = replace(observations, value=value, is_bound=observations.is_bound & ~inside)
    anchors = anchors_of(geology.points, outcrops)
    kriging = Kriging.fit(with_noise(observations, anchors), relief, progress, cuts, anchors, outcrops)
    conflicts += bound_findings(stations, observations, kriging.covariance)
    findings = (*_findings(kriging, declared, int((~known).sum())), *conflicts)
    return DepthModel(stations, kriging, findings, geology=geology, outcrops=outcrops)


def fit_ground(stations: Stations, progress: Progress = SILENT) -> Kriging | None:
    """Fit a surface to the stations' ground levels, if they have any."""
    known = np.isfinite(stations.ground)
    if not known.any():
        return None
    points = np.column_stack([stations.x, stations.y])[known]
    sd, is_bound = np.full(len(points), LEVELLING_SD), np.zeros(len(points), bool)
    levels = Observations.of(points, stations.ground[known], sd, stations.line[known], is_bound)
    return Kriging.fit(levels, SMALLEST_SD, progress)


def _findings(kriging: Kriging, declared_sd: Floats, unused: int) -> list[Finding]:
    covariance, is_bound = kriging.covariance, kriging.observations.is_bound
    depths = int((~is_bound).sum())
    message = tr(
        "Kriged {count} depths with a Matern covariance: standard deviation {sd:.2f} m, correlation length "
        "{length:.0f} m, smoothness {smoothness:g}."
    ).format(count=depths, sd=covariance.sd, length=covariance.length, smoothness=covariance.smoothness)
    findings = [Finding("covariance", message, warning=False)]
    if is_bound.any():
        message = tr(
            "Bedrock was not reached at {count} stations. The map keeps rock below what the rays saw there, but it "
            "may lie much deeper than shown."
        )
        findings.append(Finding("lower_bounds", message.format(count=int(is_bound.sum()))))
    if unused:
        message = tr("{count} stations have neither a depth nor a minimum depth, and are not used in the map.")
        findings.append(Finding("stations_without_depth", message.format(count=unused)))
    if not len(declared_sd):
        message = tr(
            "The stations have no depth_sd. Their scatter suggests an error of {sd:.2f} m, but cannot reveal an error "
            "that they share. Add a depth_sd field for an uncertainty that can be relied on."
        )
        findings.append(Finding("no_depth_sd", message.format(sd=covariance.extra_sd)))
        return findings
    if len(declared_sd) < depths:
        message = tr("{count} depths have no depth_sd, and were given the largest of the others, {sd:.2f} m.")
        findings.append(Finding("no_depth_sd", message.format(count=depths - len(declared_sd), sd=declared_sd.max())))
    depths_only = kriging.observations.take(~is_bound)
    undeclared = float(np.sqrt(np.median(covariance.error_sd(depths_only) ** 2 - depths_only.sd**2)))
    if undeclared > max(NOTABLE_EXTRA_SD, float(np.median(declared_sd))):
        message = tr(
            "Neighbouring depths disagree by more than their standard deviations allow, so a further {sd:.2f} m of "
            "error is included in the uncertainty. Compare the sections where lines cross."
        )
        findings.append(Finding("extra_error", message.format(sd=undeclared)))
    return findings
