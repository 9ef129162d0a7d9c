"""Joins the dispersion curves of one site, active and passive, and finds where they disagree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Floats
from ..translation import tr
from .curve import UNKNOWN_MODE, DispersionCurve
from .signals import runs

# The thresholds are empirical.
STEP = 1.06  # between the merged frequencies
LONGEST_GAP = 1.5  # the greatest ratio of frequencies across which a curve is interpolated
TOLERATED = 2.0  # standard deviations of the difference
NEGLIGIBLE = 0.05  # of the velocity
NOTABLE = 0.1  # a median difference that deserves a warning, however wide the errors
MOST_CURVES = 50


@dataclass(frozen=True)
class CurveOverlap:
    """Where two curves share frequencies, from `low` to `high` Hz.

    `difference` is the median of the second's velocity over the first's, less 1. They disagree at `disagreeing` of
    `count` frequencies.
    """

    first: str
    second: str
    low: float
    high: float
    difference: float
    disagreeing: int
    count: int


@dataclass(frozen=True)
class MergedCurves:
    """A curve for each wave and kind of velocity."""

    curves: tuple[DispersionCurve, ...]
    overlaps: tuple[CurveOverlap, ...]
    findings: tuple[Finding, ...]


def merge_curves(named: Sequence[tuple[str, DispersionCurve]]) -> MergedCurves:
    """Return the weighted mean of the used points, mode by mode. Where curves disagree, it is marked as not used.

    ln(velocity) is averaged with weights 1 / error^2. The error is the least of the curves', widened by their scatter.
    """
    if not 2 <= len(named) <= MOST_CURVES:
        raise BedrockError(tr("Give from 2 to {most} curves of one site.").format(most=MOST_CURVES))
    findings: list[Finding] = []
    overlaps: list[CurveOverlap] = []
    for name, curve in named:
        skipped = int((~curve.used | (curve.mode == UNKNOWN_MODE)).sum())
        if skipped:
            text = tr("{name}: {count} of {total} points are not used or of no known mode, and were left out.")
            message = text.format(name=name, count=skipped, total=len(curve.used))
            findings.append(Finding("points_left_out", message, warning=skipped == len(curve.used)))
    curves = []
    for wave, kind in dict.fromkeys((curve.wave, curve.kind) for _, curve in named):
        alike = [(name, curve) for name, curve in named if (curve.wave, curve.kind) == (wave, kind)]
        modes = sorted({int(mode) for _, curve in alike for mode in curve.mode[curve.used]} - {UNKNOWN_MODE})
        if modes:
            frequency, velocity, sd, used, mode = np.hstack([_merge(alike, one, overlaps, findings) for one in modes])
            shortest, longest = zip(*(curve.wavelength_limits for _, curve in alike))
            limits = min(shortest), max(longest)
            curves.append(DispersionCurve(frequency, velocity, sd, used, mode, wave, kind, limits))
    if not curves:
        raise BedrockError(tr("None of the curves has a point that is used. Set used to 1 for the good points."))
    return MergedCurves(tuple(curves), tuple(overlaps), tuple(findings))


def _merge(
    named: Sequence[tuple[str, DispersionCurve]], mode: int, overlaps: list[CurveOverlap], findings: list[Finding]
) -> Floats:
    """Rows of frequency, velocity, its error, used and mode."""
    names, points = [], []
    for name, curve in named:
        chosen = curve.used & (curve.mode == mode)
        if chosen.any():
            names.append(name)
            points.append(np.array([curve.frequency, np.log(curve.velocity), curve.sd / curve.velocity])[:, chosen])
    frequency = _frequencies([one[0] for one in points])
    logs, errors = np.array([_resampled(one, frequency) for one in points]).swapaxes(0, 1)
    covered = np.isfinite(logs).any(axis=0)
    frequency, logs, errors = frequency[covered], logs[:, covered], np.maximum(errors[:, covered], 1e-6)
    used = np.ones(len(frequency), bool)
    for first, second in zip(*np.triu_indices(len(names), 1)):
        difference = logs[second] - logs[first]
        shared = np.isfinite(difference)
        if not shared.any():
            continue
        apart = np.abs(difference) > np.maximum(TOLERATED * np.hypot(errors[first], errors[second]), NEGLIGIBLE)
        used &= ~apart
        low, high = frequency[shared][[0, -1]]
        typical = float(np.expm1(np.median(difference[shared])))
        counts = int(apart.sum()), int(shared.sum())
        overlaps.append(CurveOverlap(names[first], names[second], low, high, typical, *counts))
        if apart.any():
            findings.append(_disagreement(names[first], names[second], frequency, np.where(apart, difference, np.nan)))
        elif abs(typical) > NOTABLE:
            text = tr(
                "{second} lies {percent:+.0f} % from {first} between {low:.3g} and {high:.3g} Hz. Their errors allow "
                "that, so they were averaged, but one may be biased, as active curves are near their source."
            )
            message = text.format(first=names[first], second=names[second], percent=100 * typical, low=low, high=high)
            findings.append(Finding("curves_offset", message))
    if len(names) > 1 and np.isfinite(logs).sum(axis=0).max() < 2:
        text = tr("{names} share no frequency, so nothing checks that they are the same mode.")
        findings.append(Finding("no_overlap", text.format(names=name_some(names))))
    weights = np.nan_to_num(errors**-2.0)
    weights /= weights.sum(axis=0)
    mean = np.nansum(weights * logs, axis=0)
    # The methods' errors are mostly bias, which averaging does not shrink.
    error = np.sqrt(np.nanmin(errors, axis=0) ** 2 + np.nansum(weights * (logs - mean) ** 2, axis=0))
    return np.array([frequency, np.exp(mean), np.exp(mean) * error, used, np.full(len(used), mode)])


def _frequencies(given: Sequence[Floats]) -> Floats:
    """The curves' own frequencies, thinned so that a densely sampled curve does not outweigh the others."""
    every = np.unique(np.concatenate(given))
    kept = [every[0]]
    for frequency in every[1:]:
        if frequency >= kept[-1] * STEP**0.75 or frequency == every[-1]:
            kept.append(frequency)
    return np.array(kept)


def _resampled(points: Floats, frequency: Floats) -> Floats:
    """The rows after the first at other frequencies; NaN beyond the ends and in gaps."""
    own, index, counts = np.unique(points[0], return_inverse=True, return_counts=True)
    rows = [np.interp(np.log(frequency), np.log(own), np.bincount(index, row) / counts) for row in points[1:]]
    above = np.minimum(np.searchsorted(own, frequency), len(own) - 1)
    between = (frequency > own[0]) & (frequency < own[-1]) & (own[above] <= LONGEST_GAP * own[above - 1])
    return np.where(between | np.isin(frequency, own), rows, np.nan)


def _disagreement(first: str, second: str, frequency: Floats, difference: Floats) -> Finding:
    edges = runs(np.isfinite(difference))
    bands = name_some(
        "\N{EN DASH}".join(dict.fromkeys(f"{frequency[at]:.3g}" for at in (low, high - 1))) for low, high in edges
    )
    text = tr(
        "{second} disagrees with {first} at {bands} Hz, by up to {percent:+.0f} %. Those points are not used. Look "
        "for a higher mode, a source too close, or ground that changes; set used to 0 in the wrong curve, and merge "
        "again."
    )
    percent = 100 * np.expm1(difference[np.nanargmax(np.abs(difference))])
    return Finding("curves_disagree", text.format(first=first, second=second, bands=bands, percent=percent))
