"""From the records of one wave in one hole to stacked traces, arrival times, lags and phase velocities."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.ndimage import gaussian_filter1d
from scipy.signal import correlate, hilbert

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.records.record import Record
from ..numerics import Floats
from ..picking.first_breaks import FEWEST_SAMPLES, pick_first_breaks
from ..picking.onsets import foot_of_swing, smooth
from ..picking.shots import EARLIEST, LATEST
from ..progress import SILENT, Progress
from ..translation import tr
from .sounding import MOST_READINGS, Sounding

LEAST_CORRELATION = 0.7  # correlation coefficient below which a lag is not trusted; empirical
MOST_SAMPLES = 20_000_000  # of one wave in one hole, after stacking
LEAD = 2.0  # periods before the strong motion in which a shear wave's onset is sought
BAND = 0.1  # of the peak cross power, below which the phase is noise


@dataclass(frozen=True, eq=False)
class Blow:
    """One record at one receiver, `depth` m down and `offset` m from the source.

    `sign` is 1 or -1 for the two ends of a shear beam. `channels` are one or two rows of the record, from 0.
    """

    record: Record
    depth: float
    offset: float
    sign: int
    channels: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class DepthTrace:
    """The `trace` at one depth, turned `angle` radians from the first channel towards the second (NaN with one).

    `sides` has the stack of each end of the beam as recorded, turned alike.
    """

    trace: Floats
    angle: float
    sides: tuple[Floats, ...]


def combine_blows(blows: Sequence[Blow], times: Floats) -> DepthTrace:
    """Stack like blows, subtract opposite ones, and turn two components to the strongest motion, at `times` (s).

    Opposite blows reverse the S wave and not the P wave. The angle is that of the principal axis of the strong
    motion's covariance C: tan(2 angle) = 2 Cxy / (Cxx - Cyy).
    """
    if len({(len(blow.channels), blow.offset) for blow in blows}) > 1:
        text = tr("The blows at {depth:g} m differ in their offset or number of channels. Correct the log.")
        raise BedrockError(text.format(depth=blows[0].depth))
    signs = sorted({blow.sign for blow in blows}, reverse=True)
    sides = [np.mean([_components(blow, times) for blow in blows if blow.sign == sign], axis=0) for sign in signs]
    # Unequal blows would leave some of the P wave, which both ends of the beam send alike.
    sides = [side / (np.linalg.norm(side) or 1.0) for side in sides]
    motion = np.sum([sign * side for sign, side in zip(signs, sides)], axis=0)
    if len(motion) == 1:
        return DepthTrace(motion[0], math.nan, tuple(side[0] for side in sides))
    energy = gaussian_filter1d((motion**2).sum(axis=0), 2)
    strong = motion[:, energy >= 0.1 * energy.max()]
    (xx, xy), (_, yy) = strong @ strong.T
    angle = 0.5 * math.atan2(2 * xy, xx - yy)
    direction = np.array([math.cos(angle), math.sin(angle)])
    return DepthTrace(direction @ motion, angle, tuple(direction @ side for side in sides))


def _components(blow: Blow, times: Floats) -> Floats:
    record = blow.record
    if not all(0 <= channel < len(record.samples) for channel in blow.channels):
        text = tr("{file} has channels 1 to {count}, but channel {channel} was asked for. Correct the channels.")
        raise BedrockError(text.format(file=record.name, count=len(record.samples), channel=max(blow.channels) + 1))
    traces = record.samples[list(blow.channels)]
    return np.array([np.interp(times, record.times, trace - np.median(trace), 0, 0) for trace in traces])


@dataclass(frozen=True, eq=False)
class PickedSounding:
    """A `sounding` with the final times, and for each of its depths what they came from.

    `levels` are sampled at `times` (s). `first_arrival` (s) is the picker's, `lag` (s) the delay after the depth
    above, `correlation` its coefficient and `lag_velocity` (m/s) the slant distance over it; NaN where unknown.
    `phase` holds, for each pair of depths, the two depths (m), frequencies (Hz) and phase velocities (m/s).
    """

    sounding: Sounding
    times: Floats
    levels: tuple[DepthTrace, ...]
    first_arrival: Floats
    lag: Floats
    correlation: Floats
    lag_velocity: Floats
    phase: tuple[tuple[float, float, Floats, Floats], ...]
    findings: tuple[Finding, ...]


def pick_sounding(
    name: str, wave: str, blows: Sequence[Blow], by_correlation: bool = True, progress: Progress = SILENT
) -> PickedSounding:
    """Time the `wave` at each depth: by lags tied to the first arrivals, or by the first arrivals alone."""
    offsets = dict(sorted((blow.depth, blow.offset) for blow in blows))
    depth = np.array(list(offsets))
    sounding = Sounding(name, wave, depth, np.array(list(offsets.values())), np.full(len(depth), np.nan))
    times, interval = _sample_times(sounding, [blow.record for blow in blows])
    levels = [combine_blows([one for one in blows if one.depth == own], times) for own in progress.each(list(offsets))]
    traces = np.array([level.trace / (np.abs(level.trace).max() or 1.0) for level in levels])
    frequency = np.fft.rfftfreq(len(times), interval)[1:]
    period = 1 / frequency[(np.abs(np.fft.rfft(traces)) ** 2).sum(axis=0)[1:].argmax()]
    gather = replace(blows[0].record, samples=traces, interval=interval, start=float(times[0]))
    if wave == "S":
        arrival, pulses = _shear_arrivals(gather, period, [len(level.sides) > 1 for level in levels])
        for index in _reversed(pulses, interval):
            level, pulses[index] = levels[index], -pulses[index]
            levels[index] = DepthTrace(-level.trace, level.angle + math.pi, tuple(-side for side in level.sides))
    else:
        breaks = pick_first_breaks(gather)
        arrival, period = breaks.time, breaks.period
        # Each pulse is cut at the same place in its own cycle, before the shear wave comes.
        pulses = traces * _windows(times, np.nan_to_num(arrival), 0.5 * period, period, 0.5 * period)
    live = np.flatnonzero(np.isfinite(arrival))
    if not len(live):
        text = tr("{name}: no record shows an arrival. Check the channels.")
        raise BedrockError(text.format(name=sounding.label))
    lag, correlation, velocity = np.full((3, len(depth)), np.nan)
    phase = []
    for upper, lower in zip(live, live[1:]):
        progress.check()
        delay, correlation[lower] = correlation_lag(pulses[upper], pulses[lower], interval)
        if correlation[lower] >= LEAST_CORRELATION:
            path = float(sounding.distance[lower] - sounding.distance[upper])
            lag[lower], velocity[lower] = delay, sounding.possible(path, np.array(delay))
            band, delays = phase_lags(pulses[upper], pulses[lower], interval)
            phase.append((depth[upper], depth[lower], band, sounding.possible(path, delays)))
    time = arrival.copy()
    if by_correlation:
        for chain in np.split(live, np.flatnonzero(np.isnan(lag[live]))[1:]):
            summed = np.cumsum(np.nan_to_num(lag[chain]))
            time[chain] = summed + np.median(arrival[chain] - summed)
    sounding = replace(sounding, time=time)
    findings = _pick_findings(sounding, levels, correlation < LEAST_CORRELATION, np.abs(time - arrival) > period / 4)
    return PickedSounding(sounding, times, tuple(levels), arrival, lag, correlation, velocity, tuple(phase), findings)


def _sample_times(sounding: Sounding, records: Sequence[Record]) -> tuple[Floats, float]:
    interval = min(record.interval for record in records)
    start = max(min(record.start for record in records), EARLIEST)
    count = round((min(max(record.times[-1] for record in records), LATEST) - start) / interval) + 1
    if count < FEWEST_SAMPLES:
        text = tr("{name}: the records hold too little of the first second after the blow. Check the sample interval.")
        raise BedrockError(text.format(name=sounding.label))
    if len(sounding.depth) > MOST_READINGS or count * len(sounding.depth) > MOST_SAMPLES:
        text = tr("{name} has more than {depths} depths or {samples} million samples. Split the log.")
        raise BedrockError(text.format(name=sounding.label, depths=MOST_READINGS, samples=MOST_SAMPLES // 1_000_000))
    return start + interval * np.arange(count), interval


def _windows(times: Floats, centres: Floats, before: float, after: float, taper: float) -> Floats:
    """Return a row of weights for each centre: 1 from `before` to `after` it, then falling over `taper` (all s)."""
    since = times - centres[:, None]
    return np.nan_to_num(np.cos(np.pi / 2 * np.clip(np.maximum(-since - before, since - after) / taper, 0, 1)) ** 2)


def _shear_arrivals(gather: Record, period: float, reversed_blows: list[bool]) -> tuple[Floats, Floats]:
    """Return the onset (s) of each trace's strong motion, not of a weak P wave before it, and that pulse alone."""
    envelope = np.abs(hilbert(gather.samples))
    strong = np.argmax(envelope >= 0.6 * envelope.max(axis=1, keepdims=True), axis=1)
    pulses = gather.samples * _windows(gather.times, gather.times[strong], period, 1.5 * period, 0.5 * period)
    lead = min(max(round(LEAD * period / gather.interval), FEWEST_SAMPLES), len(gather.times))
    padded = np.pad(gather.samples, ((0, 0), (lead, lead)))
    aligned = np.array([trace[at : at + 2 * lead] for trace, at in zip(padded, strong)])
    aligned[_reversed(aligned, gather.interval)] *= -1
    onset = pick_first_breaks(replace(gather, samples=aligned, start=0.0)).time
    cycle = period / gather.interval
    for index, trace in enumerate(smooth(aligned, cycle / 2)):
        # The picker seeks the very first motion, which is the P wave wherever that has not been cancelled.
        if not (reversed_blows[index] and lead - onset[index] / gather.interval < 0.75 * cycle):
            start = max(lead - round(0.6 * cycle), 0)
            swing = start + int(np.argmax(np.abs(trace[start:]) >= 0.35 * np.abs(trace).max()))
            onset[index] = gather.interval * foot_of_swing(np.sign(trace[swing]) * trace, swing, cycle)
    # Noise alone has no strong motion.
    onset[envelope.max(axis=1) <= 4 * np.quantile(envelope, 0.5, axis=1)] = np.nan
    return gather.times[strong] - lead * gather.interval + onset, pulses


def _reversed(traces: Floats, interval: float) -> list[int]:
    """Return the traces that are upside down. A probe turns as it goes, so each is compared with the one above."""
    flipped, reference = [], None
    for index, trace in enumerate(traces):
        same, opposite = 1.0, 0.0
        if reference is not None:
            same, opposite = (correlation_lag(reference, sign * trace, interval)[1] for sign in (1, -1))
        if opposite > same:
            flipped.append(index)
        if trace.any() and max(same, opposite) >= LEAST_CORRELATION:
            reference = -trace if opposite > same else trace
    return flipped


def _pick_findings(
    sounding: Sounding, levels: Sequence[DepthTrace], unlike: Floats, apart: Floats
) -> tuple[Finding, ...]:
    shear = sounding.wave == "S"
    single = np.array([shear and len(level.sides) == 1 for level in levels])
    unreversed = np.array([len(level.sides) == 2 and level.sides[0] @ level.sides[1] > 0 for level in levels])
    checks = (
        ("no_arrival", np.isnan(sounding.time), tr("{name}: no arrival was found at {depths} m.")),
        ("unlike_traces", unlike, tr("{name}: the traces at {depths} m are unlike those above, so they have no lag.")),
        ("picks_differ", apart, tr("{name}: lags and first arrivals disagree at {depths} m. Look at the traces.")),
        ("one_blow", single, tr("{name}: there is no opposite blow at {depths} m, so the P wave was not cancelled.")),
        ("not_reversed", unreversed, tr("{name}: opposite blows do not reverse at {depths} m. Check the log.")),
    )
    return tuple(
        Finding(code, text.format(name=sounding.label, depths=name_some(f"{one:g}" for one in sounding.depth[which])))
        for code, which, text in checks
        if np.any(which)
    )


def correlation_lag(upper: Floats, lower: Floats, interval: float) -> tuple[float, float]:
    """Return how much later (s) `lower` is than `upper`, and their correlation coefficient at that lag.

    The lag is at the top of a parabola through the three greatest samples of the cross-correlation.
    """
    correlation = correlate(lower, upper)
    peak = 1 + int(correlation[1:-1].argmax())
    before, top, after = correlation[peak - 1 : peak + 2]
    bend = before - 2 * top + after
    shift = 0.5 * (before - after) / bend if bend < 0 else 0.0
    size = np.linalg.norm(upper) * np.linalg.norm(lower)
    return float((peak + shift - (len(upper) - 1)) * interval), float(top / size) if size else 0.0


def phase_lags(upper: Floats, lower: Floats, interval: float) -> tuple[Floats, Floats]:
    """Return the frequencies (Hz) of the band with signal, and the lag (s) at each from the cross power spectrum.

    lag(f) = -phase(f) / (2 pi f), with the whole cycles taken from the correlation lag.
    """
    length = 2 * len(upper)
    frequency = np.fft.rfftfreq(length, interval)[1:]
    cross = (np.fft.rfft(lower, length) * np.conj(np.fft.rfft(upper, length)))[1:]
    power = np.abs(cross)
    peak, weak = int(power.argmax()), np.flatnonzero(power < BAND * power.max())
    first, last = weak[weak < peak].max(initial=-1) + 1, weak[weak > peak].min(initial=len(power))
    frequency, lag = frequency[first:last], correlation_lag(upper, lower, interval)[0]
    # With the correlation lag taken out, the phase at the peak is within half a turn of zero.
    wrapped = np.angle(cross[first:last] * np.exp(2j * np.pi * frequency * lag))
    phase = np.unwrap(wrapped)
    phase += wrapped[peak - first] - phase[peak - first]
    return frequency, lag - phase / (2 * np.pi * frequency)
