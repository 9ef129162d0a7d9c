"""Spectral analysis of surface waves: phase velocity from the phase difference between two receivers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.fft import next_fast_len
from scipy.ndimage import gaussian_filter1d

from ...findings import Finding, name_some
from ...numerics import MAD_TO_SD, Floats
from ...progress import SILENT, Progress
from ...translation import tr
from ..curve import DispersionCurve
from ..signals import runs
from .gathers import DEFAULT_LIMITS, ReceiverPair, SearchLimits, ShotGather, preprocess
from .masw import ActiveResult, checked_for_modes
from .ridges import no_coherent_wave

# The thresholds are empirical.
LEAST_COHERENCE = 0.9
LEAST_ERROR = 0.03  # of the velocity: two receivers cannot separate body waves and other modes
CYCLES = (1 / 3, 3.0)  # wavelengths between the receivers
PADDING = 4
SMOOTHING = 1.5  # standard deviation of the smoothing, in steps of one over the record's length
NARROWEST_BAND = 6 * PADDING  # frequencies in a row; chance coherence is narrower


def sasw(
    gathers: Sequence[ShotGather],
    *,
    search: SearchLimits = DEFAULT_LIMITS,
    wave: str = "rayleigh",
    progress: Progress = SILENT,
) -> ActiveResult:
    """Return the median curve of the receiver pairs, and the pairs that gave it. Repeated blows are averaged.

    c(f) = f d / n(f), for receivers d apart whose cross-spectrum lags by n cycles. One mode is taken to dominate.
    """
    gathers, findings = preprocess(gathers, search, 2)
    frequency = search.frequencies(gathers[0].interval)
    blows: dict[tuple[float, float], list[Floats]] = defaultdict(list)
    for gather in gathers:
        offsets = gather.offsets
        for near in range(len(offsets) - 1):
            # The customary layout has the receivers no farther apart than the first is from the shot.
            for far in near + 2 ** np.arange(int(np.log2(len(offsets) - 1 - near)) + 1):
                if offsets[near] < offsets[far] and (far == near + 1 or offsets[far] <= 2 * offsets[near]):
                    blows[round(offsets[near], 3), round(offsets[far], 3)].append(gather.samples[[near, far]])
    pairs, rows, failed = [], [], []
    for ends in progress.part(0, 0.5).each(sorted(blows)):
        pair = _pair(*ends, blows[ends], gathers[0].interval, search)
        velocity = _velocity(pair, frequency, search)
        if np.isfinite(velocity).any():
            pairs.append(pair)
            rows.append(velocity)
        else:
            failed.append(f"{pair.near:g}/{pair.far:g}")
    seen = np.isfinite(rows).any(axis=0)
    if seen.sum() < 8:
        raise no_coherent_wave()
    if failed:
        text = tr("The pairs at {offsets} m were left out: their phase is not coherent, or its cycles are ambiguous.")
        findings.append(Finding("pairs_left_out", text.format(offsets=name_some(failed)), warning=False))
    velocities = np.array(rows)[:, seen]
    # A pair measures the better the more cycles lie between its receivers.
    weights = np.array([one.far - one.near for one in pairs]) ** 2
    velocity = np.array([_weighted_median(column, weights) for column in velocities.T])
    scatter = np.array([_weighted_median(column, weights) for column in np.abs(velocities - velocity).T])
    sd = np.hypot(LEAST_ERROR * velocity, MAD_TO_SD * scatter)
    limits = min(one.far - one.near for one in pairs) / CYCLES[1], max(_longest(one) for one in pairs)
    curve = DispersionCurve(frequency[seen], velocity, sd, sd < 0.15 * velocity, wave=wave, wavelength_limits=limits)
    curve, noticed = checked_for_modes(curve, gathers, search, progress.part(0.5, 1))
    return ActiveResult(None, curve, (*findings, *noticed), tuple(pairs))


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)[: np.isfinite(values).sum()]
    total = np.cumsum(weights[order])
    return float(np.interp(total[-1] / 2, total - weights[order] / 2, values[order]))


def _pair(near: float, far: float, blows: Sequence[Floats], interval: float, search: SearchLimits) -> ReceiverPair:
    """Average the cross-spectrum over blows and neighbouring frequencies: one blow alone is always coherent."""
    length = next_fast_len(PADDING * max(one.shape[1] for one in blows), real=True)
    frequency = np.fft.rfftfreq(length, interval)
    spectra = np.array([np.fft.rfft(one / np.abs(one).max(), length) for one in blows])
    cross = (spectra[:, 0] * spectra[:, 1].conj()).sum(axis=0)
    # With the bulk delay taken out, the phase turns slowly enough to be smoothed.
    delay = -interval * (np.fft.irfft(cross, length).argmax() - length)
    turn = np.exp(2j * np.pi * frequency * delay)
    parts = np.array([(cross / turn).real, (cross / turn).imag, *(np.abs(spectra) ** 2).sum(axis=0)])
    real, imaginary, first, second = gaussian_filter1d(parts, PADDING * SMOOTHING)
    coherence = (real**2 + imaginary**2) / np.maximum(first * second, np.finfo(float).tiny)
    band = (frequency >= search.lowest) & (frequency <= search.highest)
    return ReceiverPair(near, far, frequency[band], np.angle(cross[band]) / (2 * np.pi), coherence[band])


def _longest(pair: ReceiverPair) -> float:
    """Return the longest wave, in m, that the pair resolves and that has formed by its middle."""
    return min((pair.far - pair.near) / CYCLES[0], (pair.near + pair.far) / 2)


def _velocity(pair: ReceiverPair, frequency: Floats, search: SearchLimits) -> Floats:
    """Return the phase velocity at each frequency, or NaN. The phase is unwrapped within each coherent band alone."""
    cycles, distance = np.full(len(frequency), np.nan), pair.far - pair.near
    edges = runs(pair.coherence >= LEAST_COHERENCE)
    for first, last in edges[edges[:, 1] - edges[:, 0] >= NARROWEST_BAND]:
        band, lag = pair.frequency[first:last], np.unwrap(2 * np.pi * pair.phase[first:last]) / (2 * np.pi)
        # Whole cycles are unknown. The slope gives the group delay, and the phase delay is 0.4 to 1.25 times that.
        start = slice(0, NARROWEST_BAND)
        group = np.polyfit(band[start], lag[start], 1)[0] * band[start].mean()
        whole = np.arange(np.ceil(0.4 * group - lag[start].mean()), 1.25 * group - lag[start].mean())
        if len(whole) == 1:
            inside = (frequency >= band[0]) & (frequency <= band[-1])
            cycles[inside] = np.interp(frequency[inside], band, lag + whole[0])
    resolved = (cycles >= distance / _longest(pair)) & (cycles <= CYCLES[1])
    velocity = frequency * distance / np.where(resolved, cycles, np.nan)
    return np.where((velocity >= search.slowest) & (velocity <= search.fastest), velocity, np.nan)
