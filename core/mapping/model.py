"""The depth to bedrock anywhere on a site, from its stations."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..errors import BedrockError
from ..extent import check_site
from ..findings import Finding
from ..geology import NO_GEOLOGY, Boreholes, Geology
from ..numerics import Floats, smoothstep
from ..progress import SILENT, Progress
from ..translation import tr
from .boreholes import BoreholeCorrection
from .boundaries import FaultCuts, Outcrops, points_along
from .coverage import Coverage
from .edge_doubt import EdgeDoubt, without_wrong_sides
from .evidence import anchors_of, at_site, bound_findings, off_rock, on_rock_findings, with_noise
from .holes_alone import DoubtfulHoles, as_stations, is_doubtful, reconciled
from .kriging import Kriging
from .observations import Observations
from .scattered import are_scattered
from .stations import Stations
from .validation import LineValidation, leave_out_lines

# Empirical values, unless a comment gives their origin.
# Rock that is level under a line need not be level beside it: it is taken to vary by this fraction of its depth.
SMALLEST_RELIEF = 0.2
SMALLEST_SD = 0.1  # m
LEVELLING_SD = 0.02  # m
OUTCROP_SD = 0.01  # m; not zero, so that it can be divided by
# An error that the stations do not declare is worth a warning above this size, in m.
NOTABLE_EXTRA_SD = 0.1
FEWEST_POINTS = 8  # from which a map of scattered depths has been shown to be honest


@dataclass(frozen=True, eq=False)
class DepthModel:
    """The fitted bedrock surface, and what was noticed while fitting it, and its `validation` if it was tested.

    If it is `of_holes`, its stations are the geology's boreholes and depth points.
    """

    stations: Stations
    kriging: Kriging
    findings: tuple[Finding, ...]
    validation: LineValidation | None = None
    geology: Geology = NO_GEOLOGY
    outcrops: Outcrops | None = None
    of_holes: bool = False

    def predict(self, x: Floats, y: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Return the depth, never below zero, and its standard deviation, in m, at points in local m."""
        if self.edge_doubt is None:
            return self._predict_as_drawn(x, y, progress)
        depth, sd = self._predict_as_drawn(x, y, progress.part(0, 0.7))
        points, here = np.column_stack([np.ravel(x), np.ravel(y)]), (np.ravel(depth), np.ravel(sd))
        gain = self.edge_doubt.variance(points, here, self._predict_as_drawn, progress.part(0.7, 1))
        if len(self._soundings):
            # Whichever side a hole is on, the depth at it is known.
            apart = cKDTree(self._soundings).query(points[gain > 0])[0]
            gain[gain > 0] *= 1 - np.exp(-2 * apart / self.edge_doubt.tolerance)
        return depth, np.sqrt(sd**2 + gain.reshape(np.shape(x)))

    def _predict_as_drawn(self, x: Floats, y: Floats, progress: Progress) -> tuple[Floats, Floats]:
        if self.correction is None:
            return self.predict_undrilled(x, y, progress)
        depth, sd = self.predict_undrilled(x, y, progress.part(0, 0.8))
        points = np.column_stack([np.ravel(x), np.ravel(y)])
        depth, sd = self.correction.apply(points, depth.ravel(), sd.ravel(), progress.part(0.8, 1))
        covered = self._cover(points) > 0
        depth, sd = np.where(covered, np.maximum(depth, 0), 0), np.where(covered, sd, OUTCROP_SD)
        return depth.reshape(np.shape(x)), sd.reshape(np.shape(x))

    def predict_undrilled(self, x: Floats, y: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Like `predict`, but without the boreholes, and with faults and outcrops taken as exact."""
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

    def shared_sd_at(self, x: Floats, y: Floats) -> Floats:
        """Return the part in m of the map's error, at a row of points, by which the whole site is wrong together."""
        shared = self.stations.shared_sd_at(x, y)
        if self.holes is None or not isinstance(self.correction, BoreholeCorrection) or not shared.any():
            return shared
        at_holes = self.stations.shared_sd_at(self.holes.x, self.holes.y)
        return self.correction.left_of(np.column_stack([x, y]), self.predict_undrilled(x, y)[1], shared, at_holes)

    @cached_property
    def edge_doubt(self) -> EdgeDoubt | None:
        """What it adds to the uncertainty that faults and outcrops may be misplaced."""
        return EdgeDoubt.of(self.kriging.covariance.cuts, self.outcrops, self.geology.position_tolerance)

    @cached_property
    def _soundings(self) -> Floats:
        """The places (n by 2) off the outcrops where a depth was measured by itself, and not read from a line."""
        observations = self.kriging.observations
        places = [observations.points[observations.stands_alone & ~observations.is_bound]]
        places += [one.points[one.reached] for one in (self.holes, self.geology.points) if one is not None]
        return np.vstack(places)[self._cover(np.vstack(places)) > 0]

    @cached_property
    def holes(self) -> Boreholes | None:
        """The boreholes that the surface passes through or under."""
        return off_rock(self.geology.boreholes, self.outcrops)

    @cached_property
    def correction(self) -> BoreholeCorrection | DoubtfulHoles | None:
        """What the boreholes change, but for those that are stations already."""
        holes = self.holes
        if holes is not None and self.of_holes:
            holes = holes.take(is_doubtful(holes))
        if holes is None or not len(holes.x):
            return None
        kind = DoubtfulHoles if self.of_holes else BoreholeCorrection
        return kind(holes, *self.predict_undrilled(holes.x, holes.y), self.kriging)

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
        return np.vstack([*places, self.single_places])

    @cached_property
    def single_places(self) -> Floats:
        """The positions (n by 2) of the boreholes and of the stations that are on no line."""
        observations = self.kriging.observations
        holes = [] if self.holes is None else [self.holes.points]
        return np.unique(np.vstack([observations.points[observations.stands_alone], *holes]), axis=0)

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

    Geology is kept for the site's surroundings and a further `max_distance` m. Given `Stations.empty()`, its
    boreholes and depth points make the map alone.
    """
    of_holes = not len(stations.x)
    if of_holes:
        stations = as_stations(geology)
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
    observations, misplaced = without_wrong_sides(stations, observations, cuts, geology.position_tolerance)
    conflicts += misplaced
    if are_scattered(observations) and len(declared):
        observations, clashes = reconciled(stations, observations, cuts)
        conflicts += clashes
    outcrops = Outcrops.of(geology.outcrops, observations, cuts)
    if outcrops is not None:
        inside = outcrops.contain(observations.points)
        conflicts += on_rock_findings(stations, observations, inside & (not of_holes), geology, outcrops)
        value = np.where(inside, 0.0, observations.value)
        observations = replace(observations, value=value, is_bound=observations.is_bound & ~inside)
    anchors = anchors_of(None if of_holes else geology.points, outcrops)
    kriging = Kriging.fit(with_noise(observations, anchors), relief, progress, cuts, anchors, outcrops)
    conflicts += bound_findings(stations, observations, kriging.covariance)
    findings = (*_findings(kriging, declared, int((~known).sum())), *conflicts)
    return DepthModel(stations, kriging, findings, geology=geology, outcrops=outcrops, of_holes=of_holes)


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
    if covariance.terms:
        message = tr(
            "Kriged {count} scattered depths with the mean of all covariances that fit them: standard deviation "
            "{sd:.2f} m, correlation length about {length:.0f} m. The uncertainty allows for not knowing these."
        ).format(count=depths, sd=covariance.sd, length=covariance.length)
    findings = [Finding("covariance", message, warning=False)]
    if covariance.terms and depths < FEWEST_POINTS:
        message = tr(
            "Fewer than {count} depths cannot show how much the rock varies, so the uncertainty between them is "
            "largely assumed, and may be too small. Add depths before relying on it."
        )
        findings.append(Finding("few_depths", message.format(count=FEWEST_POINTS)))
    if is_bound.any():
        message = tr(
            "Bedrock was not reached at {count} stations. The map keeps rock below what the rays saw there, but it "
            "may lie much deeper than shown."
        )
        if covariance.terms:
            message = tr(
                "Bedrock was not reached at {count} points. The map keeps rock below them, but it may lie much deeper "
                "than shown."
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
