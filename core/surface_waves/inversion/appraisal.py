"""What the profiles that fit agree on: how deep they are known, Vs30, the ground class and the depth of rock."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ...findings import Finding
from ...ground import GroundClass, VelocityProfile, classify_ground
from ...ground.classes import CODE_DEPTH, ROCK_VELOCITY
from ...numerics import Floats
from ...progress import SILENT, Progress
from ...translation import tr
from ..curve import DispersionCurve
from .invert import Ensemble, InversionSettings, invert
from .space import LEAST_VP_RATIO, VP_ERROR, RefractionConstraint
from .targets import dispersion_targets, ratio_target

if TYPE_CHECKING:
    from ..hvsr.ratio import Hvsr

# The thresholds are empirical.
PERCENTILES = (5, 50, 95)
WIDEST_RANGE = 1.4  # of time-averaged Vs, from the 5th to the 95th percentile, where the ground counts as seen
AGREEMENT = 0.9  # the share of profiles that must reach rock
LEAST_DEPTH_ERROR = 0.1
METHOD_ERROR = 0.04  # of Vs, assumed for what no model here has: near-field waves, dip, and other densities
POOR_FIT, NO_FIT = 1.3, 2.5
FEWEST_MEMBERS = 8
_NO_CLASS = GroundClass(math.nan, math.nan, math.nan, "", "", math.nan)
ROWS = 40
CELL_HEIGHTS = (0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0)  # m


@dataclass(frozen=True, eq=False)
class Appraisal:
    """One site's result, in m and m/s. NaN is what the data do not say.

    `profile` is the central model down to where it can be trusted, or None if nothing fits. Rock is at `depth` ±
    `depth_sd`, or below `min_depth`. `classes` has the share of the profiles in each NTC 2018 class.
    """

    name: str
    ensemble: Ensemble
    investigation_depth: float
    profile: VelocityProfile | None
    ground: GroundClass
    vs30_range: tuple[float, float]
    classes: dict[str, float]
    depth: float
    depth_sd: float
    min_depth: float
    findings: tuple[Finding, ...]

    @property
    def mean_velocity(self) -> tuple[float, float, float]:
        """The central profile's time-averaged Vs to the depth of investigation, and the ends of its range."""
        if self.profile is None:
            return math.nan, math.nan, math.nan
        low, _, high = self.mean_velocities(np.array([self.investigation_depth]))[:, 0]
        mean = self.ensemble.central.profile.mean_velocity(self.investigation_depth)
        return mean, min(low, mean), max(high, mean)

    def velocities(self, depths: Floats) -> Floats:
        """Return rows of the 5th, 50th and 95th percentile of Vs at each depth."""
        return _range([one.profile.velocity_at(depths) for one in self.ensemble.members])

    def mean_velocities(self, depths: Floats) -> Floats:
        """Like `velocities`, for the time-averaged Vs down to each depth."""
        return _mean_velocities([one.profile for one in self.ensemble.members], depths)


def invert_dispersion(
    curves: Sequence[DispersionCurve],
    *,
    hvsr: Hvsr | None = None,
    layers: int | None = None,
    reversals: bool = True,
    interface: tuple[float, float] = (math.nan, math.nan),
    cover_velocity: float = math.nan,
    bedrock_velocity: float = math.nan,
    water_depth: float = math.nan,
    foundation_depth: float = 0.0,
    profiles: int = InversionSettings.profiles,
    seed: int = InversionSettings.seed,
    name: str = "",
    progress: Progress = SILENT,
) -> Appraisal:
    """Return what the flat-layered Vs profiles that fit the curves of one site, and its `hvsr` curve, agree on.

    `interface` holds one at a known depth, with its standard deviation, in m. `cover_velocity` and `bedrock_velocity`
    are the P velocities over and under it, in m/s. NaN leaves a value free. The other keywords are those of
    `InversionSettings` and `appraise`.
    """
    name = name or tr("Site")
    targets, findings = dispersion_targets(curves, name)
    if hvsr is not None:
        targets.append(ratio_target(hvsr.frequency, hvsr.mean, hvsr.log_sd, hvsr.name))
    held = RefractionConstraint(*interface, cover_velocity, bedrock_velocity, water_depth)
    ensemble = invert(targets, InversionSettings(layers, profiles, seed, reversals, held), progress)
    site = appraise(ensemble, name, foundation_depth)
    return replace(site, findings=(*findings, *site.findings))


def appraise(ensemble: Ensemble, name: str, foundation_depth: float = 0.0) -> Appraisal:
    """Sum up an inversion. Vs30 and the classes count from `foundation_depth` (m).

    The depth of investigation is the greatest at which the time-averaged Vs of the profiles spans at most WIDEST_RANGE.
    """
    profiles, nan = [one.profile for one in ensemble.members], math.nan
    depths = np.linspace(0, ensemble.space.reach, 101)[1:]
    low, _, high = _mean_velocities(profiles, depths)
    investigation_depth = round(float(depths[high / low <= WIDEST_RANGE].max(initial=0.0)), 1)
    findings = _fit_findings(ensemble, name)
    if ensemble.best.misfit > NO_FIT or len(profiles) < FEWEST_MEMBERS or not investigation_depth:
        text = tr(
            "{name}: the data fix no layered profile (least misfit {misfit:.1f}; {count} of {sought} searches fit), "
            "so there is no Vs30, class or depth. Check the curve's modes, errors and outliers, and any held values."
        ).format(name=name, misfit=ensemble.best.misfit, count=len(profiles), sought=ensemble.sought)
        if ensemble.best.misfit <= NO_FIT and len(profiles) >= FEWEST_MEMBERS:
            text = tr(
                "{name}: very different profiles fit the data alike, so there is no Vs30, class or depth. Add a "
                "dispersion curve with a wider band, or hold a depth that is known."
            ).format(name=name)
        notes = (Finding("no_fit", text), *findings)
        return Appraisal(name, ensemble, nan, None, _NO_CLASS, (nan, nan), {}, nan, nan, nan, notes)
    tops = np.array([_rock_top(one, investigation_depth) for one in profiles])
    depth, depth_sd, min_depth = _rock(tops, investigation_depth)
    central, bottom = ensemble.central.profile, investigation_depth
    if (
        math.isnan(depth)
        and investigation_depth < CODE_DEPTH + foundation_depth
        and _rock_top(central, investigation_depth) > 0
    ):
        # Rock that only some profiles have must not be continued to 30 m.
        bottom = min(bottom, _rock_top(central, investigation_depth))
    kept = central.tops < bottom
    profile = VelocityProfile(np.minimum(central.bases[kept], bottom), central.velocities[kept])
    ground = classify_ground(profile, name, foundation_depth)
    findings += ground.findings
    vs30_range, classes = (nan, nan), {}
    if math.isfinite(ground.vs30):
        each = [classify_ground(one, name, foundation_depth) for one in profiles]
        ends = _range([one.vs30 for one in each])
        vs30_range = (min(float(ends[0]), ground.vs30), max(float(ends[2]), ground.vs30))
        classes = {key: count / len(each) for key, count in Counter(one.ntc2018 for one in each).most_common()}
        if classes.get(ground.ntc2018, 0) < AGREEMENT:
            text = tr("{name}: the profiles that fit differ in their NTC 2018 class ({shares}). Consider each.")
            findings.append(Finding("class_uncertain", text.format(name=name, shares=class_shares(classes))))
    rock = depth, depth_sd, min_depth
    return Appraisal(name, ensemble, investigation_depth, profile, ground, vs30_range, classes, *rock, tuple(findings))


def class_shares(classes: dict[str, float]) -> str:
    """Return the shares of the classes as text."""
    return ", ".join(f"{letter or '?'} {100 * share:.0f} %" for letter, share in classes.items())


def _mean_velocities(profiles: Sequence[VelocityProfile], depths: Floats) -> Floats:
    return _range([depths / one.vertical_time(depths) for one in profiles])


def _range(velocities: ArrayLike) -> Floats:
    """Rows of the percentiles, with the outer two moved apart by the error that all the profiles share."""
    low, middle, high = np.percentile(np.log(velocities), PERCENTILES, axis=0)
    shared = 1.645 * METHOD_ERROR
    return np.exp([middle - np.hypot(middle - low, shared), middle, middle + np.hypot(high - middle, shared)])


def _rock_top(profile: VelocityProfile, investigation_depth: float) -> float:
    """The top of the rock that lasts to the depth of investigation. What a model holds below that is chance."""
    seen = profile.tops < investigation_depth
    layer = VelocityProfile(profile.bases[seen], profile.velocities[seen]).rock_layer(ROCK_VELOCITY)
    return math.inf if layer is None else float(profile.tops[layer])


def _rock(tops: Floats, investigation_depth: float) -> tuple[float, float, float]:
    """The depth and its standard deviation if the profiles agree on rock, or else a depth that it lies below."""
    if np.mean(tops <= investigation_depth) < AGREEMENT:
        # A bound is taken as a fact by the map, so it leaves the same margin as a depth.
        least = float(np.percentile(np.minimum(tops, investigation_depth), 2.5))
        return math.nan, math.nan, (1 - LEAST_DEPTH_ERROR) * least
    # The longer tail sets the error. A normal's 10th and 90th percentiles lie 1.28 standard deviations out.
    low, depth, high = np.percentile(np.minimum(tops, investigation_depth), (10, 50, 90)).tolist()
    return depth, math.hypot(max(depth - low, high - depth) / 1.28, LEAST_DEPTH_ERROR * depth), math.nan


def _fit_findings(ensemble: Ensemble, name: str) -> list[Finding]:
    findings, held, central = [], ensemble.space.refractor, ensemble.central
    for index, (target, misfit) in enumerate(zip(ensemble.targets, ensemble.misfits)):
        if misfit > POOR_FIT:
            text = tr("{name}: {data} is missed by {misfit:.1f} standard deviations. Check its picks and its mode.")
            if len(ensemble.trade_off) and ensemble.trade_off[index, -1, index] <= 1:
                text = tr("{name}: {data} can be fitted alone, but with the other data its misfit is {misfit:.1f}.")
            findings.append(Finding("poor_fit", text.format(name=name, data=target.label, misfit=misfit)))
    if math.isfinite(held.depth):
        text = tr(
            "{name}: an interface was held at {depth:.1f} ± {sd:.1f} m, so a depth found there is no independent "
            "check of the refraction."
        )
        findings.append(Finding("depth_held", text.format(name=name, depth=held.depth, sd=held.depth_sd), None, False))
    if central.profile.velocities[0] * LEAST_VP_RATIO > held.cover_vp * (1 + 2 * VP_ERROR):
        text = tr("{name}: the cover's Vp is too low for the Vs that the curve needs, and was raised. Check it.")
        findings.append(Finding("vp_too_low", text.format(name=name)))
    return findings


@dataclass(frozen=True, eq=False)
class ShearSection:
    """A column for each site, at `distance` (m) along the line and ground `level` (m), and a row for each `depth`.

    `low`, `vs` and `high` (m/s) are the 5th, 50th and 95th percentiles, and NaN below the depth of investigation.
    """

    sites: Sequence[Appraisal]
    distance: Floats
    level: Floats
    depth: Floats
    low: Floats
    vs: Floats
    high: Floats


def shear_section(sites: Sequence[Appraisal], distance: Floats, level: Floats) -> ShearSection:
    """Return the section of sites that all have a profile. Nothing is smoothed or carried from one to the next."""
    investigation_depth = np.array([one.investigation_depth for one in sites])
    height = next((one for one in CELL_HEIGHTS if one * ROWS >= investigation_depth.max()), CELL_HEIGHTS[-1])
    depth = np.arange(height / 2, investigation_depth.max() + height, height)
    values = np.stack([one.velocities(depth) for one in sites], axis=-1)
    low, vs, high = np.where(depth[:, None] <= investigation_depth, values, np.nan)
    return ShearSection(sites, distance, level, depth, low, vs, high)
