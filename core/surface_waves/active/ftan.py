"""Frequency-time analysis: group velocity from the envelopes of narrow-band filtered traces."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.fft import ifft, next_fast_len
from scipy.stats import theilslopes

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, robust_sd
from ...progress import SILENT, Progress
from ...translation import tr
from ..curve import FUNDAMENTAL, DispersionCurve, DispersionImage
from .gathers import DEFAULT_LIMITS, SearchLimits, ShotGather, preprocess
from .masw import ActiveResult, checked_for_modes
from .ridges import no_coherent_wave

# The thresholds are empirical.
ALPHA = 25.0  # of the filter exp(-ALPHA (f / centre - 1)^2), whose envelope has a deviation of 1.1 periods
FEWEST_PERIODS = 2.0  # of travel time
FEWEST_OFFSETS = 4  # from which the delay of the source is found
MOST_TRACES = 1000
LEAST_CONTRAST = 5.0  # of the envelope's peak over its median; noise reaches about 3.5
SECOND_GROUP = 0.5  # of the peak, which no other group may reach
LEAST_ERROR = 0.03  # of the velocity
TIMING_ERROR = 0.1  # periods


def ftan(
    gathers: Sequence[ShotGather],
    *,
    search: SearchLimits = DEFAULT_LIMITS,
    wave: str = "rayleigh",
    progress: Progress = SILENT,
) -> ActiveResult:
    """Return the median group velocity of the traces, after Dziewonski, Bloch and Landisman (1969).

    Traces at several distances show how late the source is at each frequency. Otherwise times count from the trigger.

    U(f) = offset / t(f), where t is the peak of the envelope after a Gaussian filter about f, less that delay.
    """
    gathers, findings = preprocess(gathers, search, 1)
    frequency, trial = search.frequencies(gathers[0].interval), search.velocities()
    traces = [(one, row) for one in gathers for row in np.flatnonzero(one.offsets > 0)]
    if len(traces) > MOST_TRACES:
        raise BedrockError(tr("FTAN takes at most {count} traces. Choose fewer channels.").format(count=MOST_TRACES))
    offsets = np.array([gather.offsets[row] for gather, row in traces])[:, None]
    analysed = [_analyse(gather, row, frequency) for gather, row in progress.part(0, 0.7).each(traces)]
    arrivals = np.reshape([one[2] for one in analysed], (-1, len(frequency)))
    spread = len(np.unique(offsets)) >= FEWEST_OFFSETS and np.ptp(offsets) > offsets.max() / 3
    delay = _source_delay(offsets[:, 0], arrivals) if spread else np.zeros(len(frequency))
    if not spread:
        text = tr("Times count from the trigger. A late trigger makes the velocities too high, a slow source too low.")
        findings.append(Finding("trigger_trusted", text))
    arrivals = arrivals - delay
    clear = (arrivals * trial[0] < offsets) & (arrivals * trial[-1] > offsets)
    clear &= arrivals * frequency >= FEWEST_PERIODS
    seen = clear.sum(axis=0) >= max(len(traces) / 4, 1)
    if seen.sum() < 12:
        raise no_coherent_wave()
    power = np.zeros((len(frequency), len(trial)))
    for offset, (times, envelopes, _) in zip(offsets, analysed):
        for row, late in enumerate(np.interp(frequency, frequency[seen], delay[seen])):
            power[row] += np.interp(offset / trial + late, times, envelopes[row], right=0) / len(traces)
    arrivals = np.where(clear, arrivals, np.nan)[:, seen]
    velocity = np.nanmedian(offsets / arrivals, axis=0)
    scatter = robust_sd(offsets / arrivals / velocity - 1, axis=0)
    timing = TIMING_ERROR / frequency[seen] / np.nanmedian(arrivals, axis=0)
    error = np.sqrt(LEAST_ERROR**2 + scatter**2 + timing**2)
    limits = 0.0, float(offsets.max()) / FEWEST_PERIODS
    mode = np.full(len(error), FUNDAMENTAL)
    curve = DispersionCurve(frequency[seen], velocity, error * velocity, error < 0.15, mode, wave, "group", limits)
    curve, noticed = checked_for_modes(curve, gathers, search, progress.part(0.7, 1))
    return ActiveResult(DispersionImage(frequency, trial, power), curve, (*findings, *noticed))


def _source_delay(offsets: Floats, arrivals: Floats) -> Floats:
    """Return the time at no distance for each frequency, in s, by a line of median slope. NaN where traces are few."""
    delay = np.full(arrivals.shape[1], np.nan)
    for column, times in enumerate(arrivals.T):
        distance, times = offsets[np.isfinite(times)], times[np.isfinite(times)]
        if len(np.unique(distance)) >= FEWEST_OFFSETS:
            delay[column] = np.median(times - theilslopes(times, distance)[0] * distance)
    return delay


def _analyse(gather: ShotGather, row: int, frequency: Floats) -> tuple[Floats, Floats, Floats]:
    """Return times (s), a trace's envelope at those for each frequency, and the time of each group or NaN."""
    duration = gather.samples.shape[1] * gather.interval
    length = next_fast_len(2 * gather.samples.shape[1], real=True)
    bins = np.fft.rfftfreq(length, gather.interval)
    bins = bins[bins <= max(2 * frequency[-1], bins[8])]
    spectrum = np.fft.rfft(gather.samples[row], length)[: len(bins)]
    filtered = spectrum * np.exp(-ALPHA * (bins / frequency[:, None] - 1) ** 2)
    count = next_fast_len(2 * len(bins))
    step = length * gather.interval / count
    signal = ifft(filtered, count)[:, : math.ceil(duration / step)]
    times, envelope = gather.start + step * np.arange(signal.shape[1]), np.abs(signal)
    top, rows = np.maximum(envelope.max(axis=1), np.finfo(float).tiny), np.arange(len(frequency))
    at = np.clip(envelope.argmax(axis=1), 1, len(times) - 2)
    before, peak, after = (envelope[rows, at + shift] for shift in (-1, 0, 1))
    bend = before - 2 * peak + after
    arrival = times[at] + step * (before - after) / (2 * np.where(bend < 0, bend, -np.inf))
    # A sloping spectrum pulls the group off the filter's centre, so it is assigned to its own frequency.
    own = np.angle(signal[rows, at + 1] * signal[rows, at].conj()) / (2 * np.pi * step)
    clear = (peak == top) & (peak > LEAST_CONTRAST * np.median(envelope, axis=1)) & (top > 0.01 * top.max())
    # A burst of noise has several groups of like size, and one wave has one.
    inner = envelope[:, 1:-1]
    groups = (inner > envelope[:, :-2]) & (inner >= envelope[:, 2:]) & (inner > SECOND_GROUP * top[:, None])
    clear &= groups.sum(axis=1) == 1
    clear &= np.abs(own / frequency - 1) < 0.15
    order = np.argsort(own)
    arrival = np.interp(frequency, own[order], np.where(clear, arrival, np.nan)[order], left=np.nan, right=np.nan)
    return times, (envelope / top[:, None]).astype(np.float32), arrival
