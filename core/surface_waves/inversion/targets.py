"""The data that an inversion fits, thinned to what they can tell, and what a model predicts for them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...translation import tr
from ..curve import DispersionCurve
from ..forward.solver import ellipticity, group_velocity, phase_velocity
from ..hvsr.sesame import highest_peak

Models = tuple[Floats, Floats, Floats, Floats]  # thickness, Vp, Vs and density; a row for each model

# The errors and counts are empirical.
MOST_POINTS, FEWEST_POINTS = 24, 5
LEAST_ERROR, USUAL_ERROR = 0.02, 0.05  # of the velocity; no ground is flat-layered to better than the first
LEAST_RATIO_ERROR = 0.2  # of log H/V, which holds other waves besides Rayleigh's
# Neighbouring points of a curve share their errors, so picking it more densely adds nothing.
INDEPENDENT_PER_OCTAVE = 3.0
_MISSING_MODE = 0.2  # the least relative gap charged where a model lacks an observed mode


@dataclass(frozen=True, eq=False)
class TargetCurve:
    """One mode of one wave, or an H/V curve (`kind` "hv"). `value` is in m/s or a ratio, and `error` is relative."""

    frequency: Floats
    value: Floats
    error: Floats
    wave: str = "rayleigh"
    kind: str = "phase"
    mode: int = 0

    @property
    def label(self) -> str:
        """What reports call it."""
        if self.kind == "hv":
            return "H/V"
        text = tr("{wave} phase, mode {mode}") if self.kind == "phase" else tr("{wave} group, mode {mode}")
        return text.format(wave=self.wave.capitalize(), mode=self.mode)

    @property
    def independent(self) -> float:
        """How many independent measurements the curve is worth."""
        return min(len(self.frequency), 1 + INDEPENDENT_PER_OCTAVE * float(np.ptp(np.log2(self.frequency))))

    def predict(self, models: Models) -> Floats:
        """Return each model's curve, with NaN where it has no such mode."""
        if self.kind != "hv":
            solver = phase_velocity if self.kind == "phase" else group_velocity
            return solver(*models, self.frequency, wave=self.wave, mode=self.mode)
        # Ellipticity runs from zero to infinity, but other waves fill its trough and blunt its peak. They also
        # set the level of H/V, so only the shape is compared.
        squared = np.minimum(np.abs(ellipticity(*models, self.frequency)), 1e6) ** 2
        shape = 0.5 * np.log((squared + 0.25) / (1 + squared / self.value.max() ** 2))
        return np.exp(shape + np.mean(np.log(self.value) - shape, axis=-1, keepdims=True))

    def residuals(self, models: Models) -> Floats:
        """Return each model's ln(predicted / observed), in standard deviations."""
        with np.errstate(invalid="ignore", divide="ignore"):
            gaps = np.log(self.predict(models) / self.value)
        # A mode ends at the half-space's velocity, so this gap leads back to models that have it.
        beyond = 1.0 if self.kind == "hv" else np.abs(np.log(models[2][:, -1:] / self.value)) + _MISSING_MODE
        return np.where(np.isfinite(gaps), gaps, beyond) / self.error


def dispersion_targets(curves: Sequence[DispersionCurve], name: str) -> tuple[list[TargetCurve], list[Finding]]:
    """Return a target for each wave, kind and mode. Points that are unused or of unknown mode are left out."""
    groups: dict[tuple[str, str, int], list[Floats]] = {}
    left_out = 0
    for curve in curves:
        usable = curve.used & (curve.mode >= 0) & (curve.frequency > 0) & (curve.velocity > 0)
        left_out += int((~usable).sum())
        points = np.column_stack([curve.frequency, curve.velocity, curve.sd])
        for mode in np.unique(curve.mode[usable]).tolist():
            groups.setdefault((curve.wave, curve.kind, mode), []).append(points[usable & (curve.mode == mode)])
    targets, findings = [], []
    for key, parts in groups.items():
        frequency, velocity, sd = np.vstack(parts).T
        error = np.maximum(np.where(sd > 0, sd / velocity, USUAL_ERROR), LEAST_ERROR)
        targets.append(TargetCurve(*_thinned(frequency, velocity, error), *key))
    if curves and sum(len(one.frequency) for one in targets) < FEWEST_POINTS:
        text = tr(
            "{name} has used points of a known mode at fewer than {count} frequencies. Pick more of the curve, or set "
            "used and mode for its points."
        )
        raise BedrockError(text.format(name=name, count=FEWEST_POINTS))
    if left_out:
        text = tr("{name}: {count} points are unused or of unknown mode, and were not inverted.")
        findings.append(Finding("points_left_out", text.format(name=name, count=left_out), warning=False))
    return targets, findings


def ratio_target(frequency: Floats, ratio: Floats, log_sd: Floats, name: str) -> TargetCurve:
    """Return the part of an H/V curve around its highest peak. Frequencies are in Hz, and `log_sd` may be NaN."""
    order = np.argsort(frequency)
    frequency, ratio, log_sd = frequency[order], ratio[order], log_sd[order]
    f0 = highest_peak(frequency, np.where(ratio > 2, ratio, 0))
    band = (frequency >= f0 / 2) & (frequency <= 2.5 * f0)
    if band.sum() < FEWEST_POINTS:
        text = tr("The H/V curve {name} has no peak above 2 with points around it. Invert without it.")
        raise BedrockError(text.format(name=name))
    return TargetCurve(*_thinned(frequency[band], ratio[band], np.fmax(log_sd[band], LEAST_RATIO_ERROR), 16), kind="hv")


def _thinned(frequency: Floats, value: Floats, error: Floats, most: int = MOST_POINTS) -> tuple[Floats, Floats, Floats]:
    """Average the points in bins of log frequency. Errors do not shrink, and grow where curves disagree."""
    x, y = np.log(frequency), np.log(value)
    few = len(np.unique(x)) <= most
    keys = x if few else np.minimum((x - x.min()) / np.ptp(x) * most, most - 1) // 1
    bins = np.unique(keys, return_inverse=True)[1]

    def mean(values: Floats) -> Floats:
        return np.bincount(bins, values / error**2) / np.bincount(bins, 1 / error**2)

    scatter = np.sqrt(mean((y - np.interp(x, mean(x), mean(y))) ** 2))
    return np.exp(mean(x)), np.exp(mean(y)), np.maximum(mean(error), scatter)
