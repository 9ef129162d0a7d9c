"""The horizontal-to-vertical spectral ratio of one noise record."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from scipy import fft

from ...errors import BedrockError
from ...findings import Finding
from ...formats.noise.reading import read_recording
from ...numerics import Booleans, Floats
from ...offered import check_choice
from ...progress import SILENT, Progress
from ...translation import tr
from ..signals import USABLE_RATE, detrended, local_peaks, short_term_levels, transient_ratios, window_starts
from .components import ORDERS, ThreeComponentNoise, align
from .sesame import SesameCriteria, highest_peak, sesame_criteria

FREQUENCIES = 256
AZIMUTHS = np.arange(0.0, 180.0, 15.0)
LONGEST_WINDOW, SHORTEST_WINDOW, USUAL_COUNT = 60.0, 10.0, 20  # when none is given; s, s, windows
FEWEST_WINDOWS, MOST_WINDOWS = 2, 5000
SAMPLES_PER_STEP = 100_000
DEAD = 1e-6  # a level this far below a component's highest is no signal
TONE = 6.0  # a spectral line's power over that around it, which no resonance of the ground gives the vertical
DIRECTIONAL = 1.5  # the peak's greatest height by azimuth over its least; empirical
TAPERED = 0.1  # of a window, both ends together
PADDING = 4  # so that the narrow smoothing at low frequencies still spans many spectral lines
HALF_WIDTH = 3.0  # of the smoothing, in its own argument: nearly all of the main lobe


@dataclass(frozen=True)
class HvsrSettings:
    """`window` is in s, or None to suit the record. The peak is sought between `lowest` and `highest` Hz.

    A window is rejected if its STA/LTA exceeds `rejection` (0 keeps all). The horizontals are combined by their
    geometric mean, or if `quadratic` by their root mean square.
    """

    window: float | None = None
    lowest: float = 0.3
    highest: float = 40.0
    bandwidth: float = 40.0
    rejection: float = 10.0
    quadratic: bool = False

    def __post_init__(self) -> None:
        if self.lowest >= self.highest:
            raise BedrockError(tr("The lowest frequency must be below the highest. Change one of them."))
        if 0 < self.rejection <= 1:
            raise BedrockError(tr("An STA/LTA limit of 1 or less rejects every window. Give more, or 0 to keep all."))


@dataclass(frozen=True, eq=False)
class Hvsr:
    """Curves against `frequency` in Hz.

    `ratios` has a row for each window of `window` s, which starts at `times` s and counts if `kept`. `mean` and
    `log_sd` are log-normal. `spectra` are the mean vertical, north and east amplitudes, in one arbitrary unit.
    `by_azimuth` has a mean curve for each of AZIMUTHS. `f0` is NaN without a peak; `tonal` if a machine made it.
    """

    name: str
    frequency: Floats
    window: float
    times: Floats
    kept: Booleans
    ratios: Floats
    mean: Floats
    log_sd: Floats
    spectra: Floats
    by_azimuth: Floats
    f0: float
    window_peaks: Floats
    verdict: SesameCriteria
    tonal: bool
    findings: tuple[Finding, ...]

    @property
    def a0(self) -> float:
        """The height of the peak."""
        return float(np.interp(self.f0, self.frequency, self.mean))

    @property
    def f0_sd(self) -> float:
        """The standard deviation in Hz of the windows' own peaks."""
        return self.verdict.clarity[4].value if self.verdict.clarity else math.nan

    @property
    def trusted(self) -> bool:
        """Whether f0 can be taken for the ground's resonance. Five of six is not enough for a peak below 2."""
        return self.verdict.reliable and self.verdict.clear and self.a0 > 2 and not self.tonal

    @property
    def direction(self) -> tuple[float, float]:
        """The azimuth in degrees at which the peak is highest, and its height there over its least."""
        if math.isnan(self.f0):
            return math.nan, math.nan
        heights = self.by_azimuth[:, np.searchsorted(self.frequency, self.f0)]
        return float(AZIMUTHS[heights.argmax()]), float(heights.max() / heights.min())


def hvsr_curve(
    files: Sequence[str | Path],
    *,
    window: float | None = None,
    band: tuple[float, float] = (HvsrSettings.lowest, HvsrSettings.highest),
    bandwidth: float = HvsrSettings.bandwidth,
    rejection: float = HvsrSettings.rejection,
    quadratic: bool = False,
    order: str = ORDERS[0],
    interval: float | None = None,
    progress: Progress = SILENT,
) -> Hvsr:
    """Return the H/V curve of one record: a file of three components, or three files of one.

    The keywords are those of `HvsrSettings`. `order` is that of unnamed channels, and `interval` (s) serves text
    without times.
    """
    check_choice(order, ORDERS)
    if not files:
        raise BedrockError(tr("Choose at least one record."))
    noise = align(Path(files[0]).stem, [read_recording(Path(file), interval) for file in files], order=order)
    return spectral_ratio(noise, HvsrSettings(window, *band, bandwidth, rejection, quadratic), progress)


def spectral_ratio(noise: ThreeComponentNoise, settings: HvsrSettings, progress: Progress = SILENT) -> Hvsr:
    """Return the curve, its peak and its verdict.

    H/V = S(sqrt(|N| |E|)) / S(|Z|) in each window, where S smooths the Fourier amplitudes (Nakamura, 1989; SESAME,
    2004). The windows are taken as log-normal samples of stationary noise.
    """
    name, interval, findings = noise.name, noise.interval, list(noise.findings)
    duration = np.isfinite(noise.samples[0]).sum() * interval
    length = settings.window or min(max(duration // USUAL_COUNT, SHORTEST_WINDOW), LONGEST_WINDOW)
    frequency = _band(noise, settings, length, findings)
    size = round(length / interval)
    starts = window_starts(noise.samples, size)
    if not FEWEST_WINDOWS <= len(starts) <= MOST_WINDOWS:
        text = tr(
            "{name}: {seconds:.0f} s of record give {count} windows of {window:g} s, and {least} to {most} are needed. "
            "Change the window length, or the length of the record."
        )
        limits = {"least": FEWEST_WINDOWS, "most": MOST_WINDOWS}
        raise BedrockError(text.format(name=name, seconds=duration, count=len(starts), window=length, **limits))
    windows = detrended(noise.samples, starts, size)
    kept = _select(name, short_term_levels(windows, interval), settings.rejection, findings)
    windows /= max(windows.max(), -windows.min())
    spectra = SmoothedSpectra(size, interval, frequency, settings.bandwidth)
    angles = np.radians(AZIMUTHS - noise.bearing)
    turning = np.column_stack([np.cos(angles) ** 2, np.sin(angles) ** 2, np.sin(2 * angles)]).astype(np.float32)
    parts, line_power = [], np.zeros(len(spectra.lines))
    steps = min(len(starts) * size // SAMPLES_PER_STEP + 1, len(starts))
    for batch in progress.each(np.array_split(np.arange(len(starts)), steps)):
        complex_spectra = spectra.transform(windows[:, batch])
        power = complex_spectra.real**2 + complex_spectra.imag**2
        line_power += power[0, kept[batch]].sum(axis=0)
        horizontal = (power[1] + power[2]) / 2 if settings.quadratic else np.sqrt(power[1]) * np.sqrt(power[2])
        # The power along any azimuth follows from the horizontals' powers and their cross term. Fewer lines will do.
        _, north, east = complex_spectra[..., ::PADDING]
        turned = np.tensordot(turning, [*power[1:, :, ::PADDING], (north * east.conj()).real], 1)
        parts.append(np.vstack([spectra.smooth(np.vstack([power, [horizontal]])), spectra.smooth(turned, PADDING)]))
    logs = np.concatenate(parts, axis=1)
    ratios, means = logs[3] - logs[0], logs[:, kept].mean(axis=1)
    mean, log_sd = np.exp(means[3] - means[0]), ratios[kept].std(axis=0, ddof=1)
    peaks = np.array([highest_peak(frequency, row) for row in ratios[kept]])
    f0 = highest_peak(frequency, mean)
    curves = np.exp(ratios), mean, log_sd, np.exp(means[:3]), np.exp(means[4:] - means[0])
    verdict = sesame_criteria(frequency, mean, log_sd, peaks, length)
    tonal = _has_tone(spectra.lines, line_power, f0)
    curve = Hvsr(name, frequency, length, starts * interval, kept, *curves, f0, peaks, verdict, tonal, ())
    return replace(curve, findings=(*findings, *_peak_findings(curve)))


def _peak_findings(curve: Hvsr) -> list[Finding]:
    """Return what the user should know about the peak."""
    azimuth, contrast = curve.direction
    # A peak of its own stands well above the trough between it and the main one.
    below = curve.mean[curve.frequency < curve.f0]
    lower = [curve.frequency[at] for at in local_peaks(below) if below[at] > max(2, 1.5 * below[at:].min())]
    clear = curve.verdict.clear and curve.a0 > 2
    findings = []
    if not clear:
        text = tr(
            "{name} has no clear peak between {low:.3g} and {high:.3g} Hz ({met} of the 6 SESAME criteria), so it "
            "gives no depth. If the curve shows a peak, try longer windows or another band."
        )
        met = sum(one.passed for one in curve.verdict.clarity)
        message = text.format(name=curve.name, low=curve.frequency[0], high=curve.frequency[-1], met=met)
        findings.append(Finding("no_clear_peak", message))
    elif not curve.verdict.reliable:
        text = tr("{name}: the curve is not reliable by SESAME, so it gives no depth. Use longer or more windows.")
        findings.append(Finding("unreliable_curve", text.format(name=curve.name)))
    if curve.tonal:
        text = tr(
            "{name}: the peak at {f0:.3g} Hz goes with a sharp line in the vertical spectrum, as from a machine, "
            "so it gives no depth. Leave it out of the band, or record again."
        )
        findings.append(Finding("machine_peak", text.format(name=curve.name, f0=curve.f0)))
    if clear and lower:
        text = tr(
            "{name} has another peak at {other:.3g} Hz, below the highest at {f0:.3g} Hz. Bedrock may be that "
            "deeper contrast: narrow the band to choose it."
        )
        findings.append(Finding("lower_peak", text.format(name=curve.name, other=min(lower), f0=curve.f0)))
    if clear and contrast > DIRECTIONAL:
        text = tr(
            "{name}: the peak is {contrast:.1f} times higher at azimuth {azimuth:.0f}° than across it. The ground "
            "may not be level-bedded here."
        )
        findings.append(Finding("directional_peak", text.format(name=curve.name, contrast=contrast, azimuth=azimuth)))
    return findings


def _band(noise: ThreeComponentNoise, settings: HvsrSettings, window: float, findings: list[Finding]) -> Floats:
    low, high = max(settings.lowest, 2 / window), min(settings.highest, USABLE_RATE / noise.interval)
    values = {"name": noise.name, "window": window, "rate": 1 / noise.interval, "low": low, "high": high}
    if low >= high:
        text = tr("{name}: windows of {window:g} s at {rate:g} samples a second show nothing of the band. Change it.")
        raise BedrockError(text.format(**values))
    if low > settings.lowest or high < settings.highest * (1 - 1e-6):
        text = tr(
            "{name}: windows of {window:g} s at {rate:g} samples a second limit the band to {low:.3g}-{high:.3g} Hz."
        )
        findings.append(Finding("band_limited", text.format(**values), warning=False))
    return np.geomspace(low, high, FREQUENCIES)


def _select(name: str, levels: Floats, rejection: float, findings: list[Finding]) -> Booleans:
    """The windows in which every component is alive and none has a transient."""
    means = levels.mean(axis=2)
    alive = (means > DEAD * np.median(means, axis=1).max()).all(axis=0)
    if alive.sum() < FEWEST_WINDOWS:
        raise BedrockError(tr("{name}: a component has no signal. Check the sensor's cable.").format(name=name))
    kept = alive.copy()
    kept[alive] = transient_ratios(levels[:, alive]) <= (rejection or math.inf)
    values = {"name": name, "count": (~kept).sum(), "total": len(kept)}
    if kept.sum() < FEWEST_WINDOWS:
        text = tr("{name}: {count} of {total} windows hold transients. Raise the STA/LTA limit, or shorten the window.")
        raise BedrockError(text.format(**values))
    if not kept.all():
        text = tr("{name}: {count} of {total} windows were rejected, for transients or for lack of signal.")
        findings.append(Finding("windows_rejected", text.format(**values), warning=bool(kept.mean() < 0.5)))
    return kept


def _has_tone(lines: Floats, power: Floats, f0: float) -> bool:
    distance = np.abs(lines / f0 - 1)
    near, around = power[distance < 0.05], power[distance < 0.2]
    return bool(near.size and near.max() > TONE * np.median(around))


class SmoothedSpectra:
    """Transforms windows of `size` samples, and smooths the result about `centres` in Hz after Konno and Ohmachi."""

    def __init__(self, size: int, interval: float, centres: Floats, bandwidth: float) -> None:
        self._length = fft.next_fast_len(PADDING * size, real=True)
        reach = 10 ** (HALF_WIDTH / bandwidth)
        lines = fft.rfftfreq(self._length, interval)
        self.lines = lines[: np.searchsorted(lines, centres[-1] * reach) + 1]
        from_end = np.minimum(np.arange(size), np.arange(size)[::-1]) / (size - 1)
        self._taper = np.sin(np.pi * np.minimum(from_end / TAPERED, 0.5)) ** 2
        self._bands = {step: _bands(self.lines[::step], centres, bandwidth) for step in (1, PADDING)}

    def transform(self, windows: Floats) -> Floats:
        """Return the complex spectra at `lines`, along the last axis. Windows should be of order 1."""
        return fft.rfft((windows * self._taper).astype(np.float32), self._length)[..., : len(self.lines)]

    def smooth(self, power: Floats, step: int = 1) -> Floats:
        """Return the logarithm of the amplitude at the centres, from `power` at every line or every PADDING-th."""
        rows = np.sqrt(np.abs(power)).reshape(-1, power.shape[-1])
        smoothed = np.stack([rows[:, band] @ weights for band, weights in self._bands[step]], axis=1)
        return np.log(np.maximum(smoothed.astype(float), 1e-30)).reshape(*power.shape[:-1], -1)


def _bands(lines: Floats, centres: Floats, bandwidth: float) -> list[tuple[slice, Floats]]:
    """The lines about each centre, at least one, and their weights.

    w = (sin(x) / x)^4, with x = bandwidth log10(f / centre) (Konno and Ohmachi, 1998).
    """
    reach, logs = 10 ** (HALF_WIDTH / bandwidth), np.log10(np.maximum(lines, 1e-30))
    lows = np.minimum(np.searchsorted(lines, centres / reach), len(lines) - 1)
    counts = np.maximum(np.searchsorted(lines, centres * reach) - lows, 1)
    firsts = np.cumsum(counts) - counts
    offsets = logs[np.arange(counts.sum()) + np.repeat(lows - firsts, counts)] - np.repeat(np.log10(centres), counts)
    weights = np.square(np.square(np.sinc((bandwidth / np.pi * offsets).astype(np.float32)))) + np.float32(1e-30)
    weights /= np.repeat(np.add.reduceat(weights, firsts), counts)
    return [(slice(low, low + len(own)), own) for low, own in zip(lows.tolist(), np.split(weights, firsts[1:]))]
