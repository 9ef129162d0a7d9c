"""Depth to rock from the H/V peak, by the cover's shear velocity or by a law fitted to known depths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...geology import POINT_SD, Boreholes
from ...ground.profile import VelocityProfile
from ...ground.resonance import MODEL_ERROR, graded_cover, resonant_depth
from ...mapping import Stations
from ...numerics import Floats
from ...translation import tr
from ..signals import log_sd_from_quartiles
from .ratio import Hvsr

# A few points can lie on a line by luck, so the scatter starts from a usual value, worth so many points.
USUAL_SCATTER, USUAL_WEIGHT = 0.2, 2.0
FEWEST_FOR_EXPONENT = 3
EXPONENTS = (-2.5, -0.6)  # that ground can have; uniform cover has -1
EXPONENT_SD = 0.3  # of an exponent that is assumed
EXTRAPOLATION = 1.5  # the factor in f0 beyond the known depths at which a depth gets a warning; empirical
# Thin cover varies more, and its peak is less sharply tied to rock. The error holds down to the first depth, in m, and
# gives way to that of the model by the second. Empirical.
SHALLOW_ERROR, SHALLOW, DEEP = 0.25, 25.0, 50.0


def least_error(depth: float) -> float:
    """Return the least relative standard deviation of a depth in m from H/V, however well it is calibrated."""
    return float(np.interp(depth, [SHALLOW, DEEP], [SHALLOW_ERROR, MODEL_ERROR]))


@dataclass(frozen=True, eq=False)
class FrequencyDepthLaw:
    """depth = `factor` f0^`exponent`, from known `depths` in m at `frequencies` in Hz.

    `scatter` is the standard deviation of ln(depth) about the law, and `level_sd` that of the law at its centre.
    """

    factor: float
    exponent: float
    exponent_sd: float
    exponent_fitted: bool
    scatter: float
    level_sd: float
    frequencies: Floats
    depths: Floats

    def depth(self, f0: float, f0_error: float = 0.0) -> tuple[float, float]:
        """Return the depth and its standard deviation in m, which grows away from the known depths."""
        away = math.log(f0) - np.log(self.frequencies).mean()
        depth = self.factor * f0**self.exponent
        scatter = max(self.scatter, least_error(depth))
        return depth, depth * math.hypot(scatter, self.level_sd, self.exponent_sd * away, self.exponent * f0_error)


@dataclass(frozen=True, eq=False)
class HvsrDepths:
    """`depth` and `depth_sd` in m for each curve, or NaN. `extrapolated` has warnings by the index of their curve."""

    depth: Floats
    depth_sd: Floats
    law: FrequencyDepthLaw | None
    site_findings: tuple[Finding, ...]
    extrapolated: dict[int, Finding]

    @property
    def findings(self) -> tuple[Finding, ...]:
        """All that was noticed."""
        return *self.site_findings, *self.extrapolated.values()


def hvsr_depths(
    curves: Sequence[Hvsr],
    *,
    cover_vs: Floats | float = math.nan,
    vs_exponent: float = 0.0,
    vs_error: float = 0.2,
    positions: Floats | None = None,
    boreholes: Boreholes | None = None,
    stations: Stations | None = None,
    max_distance: float = 10.0,
) -> HvsrDepths:
    """Give a depth to each trusted peak: by a law fitted to known depths if there are any, or else from Vs.

    The law is depth = a f0^b (Ibs-von Seht and Wohlenberg, 1999), from the `boreholes` or refraction `stations` within
    `max_distance` m of the curves' `positions` (n by 2). Otherwise the depth is that at which cover of
    Vs = `cover_vs` (1 + z)^`vs_exponent` resonates at f0: Vs / (4 f0) if it is uniform. `cover_vs` is one value in m/s
    or one for each curve, and `vs_error` is its relative standard deviation. Both rules take the peak for the
    resonance of flat cover on much stiffer rock.
    """
    f0 = np.array([curve.f0 if curve.trusted else np.nan for curve in curves])
    trusted = np.flatnonzero(np.isfinite(f0)).tolist()
    known = [] if boreholes is None else [boreholes]
    if stations is not None:
        sd = np.where(np.isnan(stations.depth_sd), POINT_SD * stations.depth, stations.depth_sd)
        known.append(Boreholes(("",) * len(sd), stations.x, stations.y, stations.depth, sd, np.isfinite(sd)))
    law = None
    findings: list[Finding] = []
    if trusted and (known or positions is not None):
        places = np.broadcast_to(np.nan if positions is None else positions, (len(curves), 2))
        law = _calibrate(f0[trusted], places[trusted], known, max_distance, findings)

    depths, extrapolated, without = np.full((len(curves), 2), np.nan), {}, []
    for index in trusted:
        curve, velocity = curves[index], float(np.broadcast_to(cover_vs, len(curves))[index])
        if law is not None:
            depths[index] = law.depth(curve.f0, peak_error(curve))
            if not law.frequencies.min() / EXTRAPOLATION <= curve.f0 <= law.frequencies.max() * EXTRAPOLATION:
                text = tr("{name}: f0 is well outside the range of the known depths, so its depth is extrapolated.")
                extrapolated[index] = Finding("law_extrapolated", text.format(name=curve.name))
        elif math.isnan(velocity):
            without.append(curve.name)
        else:
            cover = graded_cover(velocity, vs_exponent)
            depths[index] = depth_from_velocity(cover, vs_error, curve.f0, peak_error(curve))
    if without:
        text = tr("For a depth at {names}, give the cover's Vs, or boreholes or refraction stations close by.")
        findings.append(Finding("no_depth_law", text.format(names=name_some(without)), warning=False))
    return HvsrDepths(depths[:, 0], depths[:, 1], law, tuple(findings), extrapolated)


def _calibrate(
    f0: Floats, positions: Floats, known: Sequence[Boreholes], reach: float, findings: list[Finding]
) -> FrequencyDepthLaw | None:
    if np.isnan(positions).all():
        raise BedrockError(tr("To calibrate on known depths, the records need positions. Give a layer of stations."))
    depth, depth_sd = pair_up(positions, known, reach).T
    paired = np.isfinite(depth)
    if not paired.any():
        text = tr("No station with a clear peak lies within {reach:g} m of a known depth, so no law was fitted.")
        findings.append(Finding("no_calibration", text.format(reach=reach)))
        return None
    law = fit_power_law(f0[paired], depth[paired], depth_sd[paired])
    text = tr("Depths follow H = {a:.4g} f0^{b:.2f}, with a scatter of {scatter:.0%}. Known depths used: {count}.")
    message = text.format(a=law.factor, b=law.exponent, scatter=law.scatter, count=paired.sum())
    findings.append(Finding("power_law", message, warning=False))
    if law.scatter < least_error(law.depths.min()):
        text = tr("Depths under {depth:g} m err by about {error:.0%} even so, and their depth_sd says that.")
        findings.append(Finding("shallow_error", text.format(depth=SHALLOW, error=SHALLOW_ERROR), warning=False))
    if not law.exponent_fitted:
        text = tr("The known depths are too few, too alike or too scattered to fix the exponent. It was set to -1.")
        findings.append(Finding("exponent_assumed", text))
    return law


def peak_error(curve: Hvsr) -> float:
    """Return the relative standard error of f0, from the windows' peaks. The quartiles ignore those on other peaks."""
    peaks = curve.window_peaks[np.isfinite(curve.window_peaks)]
    if not peaks.size:
        return math.inf
    half_step = math.log(curve.frequency[1] / curve.frequency[0]) / 2
    return math.hypot(log_sd_from_quartiles(peaks) / math.sqrt(len(peaks)), half_step)


def depth_from_velocity(cover: VelocityProfile, error: float, f0: float, f0_error: float) -> tuple[float, float]:
    """Return the depth and its standard deviation in m. `error` and `f0_error` are relative."""
    # Depth depends on Vs and f0 only through their ratio.
    combined = math.hypot(error, f0_error, MODEL_ERROR)
    depth, deep, shallow = resonant_depth(cover, f0 * np.exp([0, -combined, combined]))
    return float(depth), max(float(deep - shallow) / 2, least_error(depth) * float(depth))


def pair_up(positions: Floats, known: Sequence[Boreholes], reach: float) -> Floats:
    """Return the known depth and its standard deviation at each position in m, or NaN if none is within `reach` m.

    The first of `known` that has one counts. A known depth serves only its nearest position, or it would count twice.
    """
    pairs = np.full((len(positions), 2), np.nan)
    for points in known:
        usable = points.take(points.reached & (points.depth > 0) & np.logical_not(points.doubtful))
        distances = np.hypot(positions[:, :1] - usable.x, positions[:, 1:] - usable.y)
        distances[~(distances <= reach) | np.isfinite(pairs[:, :1])] = np.inf
        while np.isfinite(distances).any():
            station, point = np.unravel_index(distances.argmin(), distances.shape)
            pairs[station] = usable.depth[point], usable.depth_sd[point]
            distances[station] = distances[:, point] = np.inf
    return pairs


def fit_power_law(frequencies: Floats, depths: Floats, depth_sd: Floats) -> FrequencyDepthLaw:
    """Fit the law to at least one depth. Where the depths cannot fix the exponent, it is that of uniform cover.

    It is weighted least squares of ln(depth) = ln(a) + b ln(f0), which takes one kind of cover for the whole site.
    """
    x, y, errors = np.log(frequencies), np.log(depths), depth_sd / depths
    weights = 1 / (MODEL_ERROR**2 + errors**2)
    weights /= weights.mean()
    across, up = x - np.average(x, weights=weights), y - np.average(y, weights=weights)
    leverage = max(float(weights @ across**2), 1e-12)

    def scatter_about(exponent: float, unknowns: int) -> float:
        squares = weights @ (up - exponent * across) ** 2 + USUAL_WEIGHT * USUAL_SCATTER**2
        return max(math.sqrt(squares / (len(x) - unknowns + USUAL_WEIGHT)), MODEL_ERROR)

    exponent = float(weights @ (across * up)) / leverage
    scatter = scatter_about(exponent, 2)
    exponent_sd = scatter / math.sqrt(leverage)
    fitted = len(x) >= FEWEST_FOR_EXPONENT and exponent_sd < EXPONENT_SD and EXPONENTS[0] < exponent < EXPONENTS[1]
    if not fitted:
        exponent, exponent_sd, scatter = -1.0, EXPONENT_SD, scatter_about(-1.0, 1)
    # Refraction depths share their errors, so those do not average out.
    level_sd = math.sqrt(scatter**2 / len(x) + np.average(errors**2, weights=weights))
    factor = math.exp(np.average(y - exponent * x, weights=weights))
    return FrequencyDepthLaw(factor, exponent, exponent_sd, fitted, scatter, level_sd, frequencies, depths)
