"""Cross-spectral matrices of an array's noise, from which every passive method starts."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Booleans, Floats, Integers
from ...progress import Progress
from ...translation import tr
from ..signals import USABLE_RATE, detrended, window_starts
from .array_noise import ArrayNoise

STEP = 1.06  # between neighbouring frequencies
HALF_BAND = 0.03  # of the frequency
FEWEST_CYCLES = 8  # in a window
FEWEST_WINDOWS = 16
MOST_PARTS = 40
MOST_MATRIX_ENTRIES = 100_000  # at one frequency, over all parts
USUAL_WINDOW = 10.0  # s
# Overlapping Hann windows, and their neighbouring spectral lines, are about this independent of each other.
EFFECTIVE_SAMPLE_FRACTION = 0.5
RESAMPLES = 24
SIGNIFICANT = 5.0  # standard deviations of chance
IN_PHASE, REVERSED = 0.3, -0.6  # a station's coherency with its neighbours over that of like pairs; empirical


@dataclass(frozen=True, eq=False)
class CrossSpectra:
    """`matrices` by part of the record, `frequency` (Hz), station and station, with equal power at all stations.

    `averages` counts the independent spectra behind each frequency. There were `windows` of `window` s.
    """

    names: tuple[str, ...]
    positions: Floats
    frequency: Floats
    matrices: Floats
    averages: Floats
    window: float
    windows: int
    findings: tuple[Finding, ...] = ()

    @cached_property
    def pairs(self) -> tuple[Integers, Integers]:
        """The first and the second station of each pair."""
        first, second = np.triu_indices(len(self.names), 1)
        return first, second

    @cached_property
    def separations(self) -> Floats:
        """The vector from the second station of each pair to the first, in m."""
        return self.positions[self.pairs[0]] - self.positions[self.pairs[1]]

    @cached_property
    def distances(self) -> Floats:
        """The length of each pair in m."""
        return np.linalg.norm(self.separations, axis=1)

    @cached_property
    def coherency(self) -> Floats:
        """The complex coherency over the whole record, by frequency, station and station."""
        return normalised(self.matrices.sum(axis=0))

    @cached_property
    def related(self) -> Booleans:
        """At which frequencies the stations share more than unrelated records would by chance."""
        count = len(self.distances)
        total = (np.abs(self.coherency[:, self.pairs[0], self.pairs[1]]) ** 2).sum(axis=1)
        return total * self.averages > count + SIGNIFICANT * np.sqrt(count)

    def resampled(self, index: int) -> Floats:
        """Return the real coherency of the pairs at a frequency: of the record, then of bootstrap samples of it."""
        parts = len(self.matrices)
        counts = np.random.default_rng(0).multinomial(parts, np.full(parts, 1 / parts), RESAMPLES)
        sums = np.tensordot(np.vstack([np.ones(parts), counts]), self.matrices[:, index].real, 1)
        return normalised(sums)[:, self.pairs[0], self.pairs[1]]


@dataclass(frozen=True, eq=False)
class WavenumberEstimate:
    """What a method finds at each frequency: the `wavenumber` in rad/m, and its relative `error`.

    `coherent` says where that is a wave and not chance. `power` is by frequency and trial velocity, from 0 to 1.
    `limits` are the shortest and the longest wavelength that the method resolves on this layout, in m.
    """

    wavenumber: Floats
    error: Floats
    coherent: Booleans
    power: Floats
    limits: tuple[float, float]
    findings: tuple[Finding, ...] = ()
    # For f-k: where the waves of each part and frequency came from, in radians clockwise from the y axis.
    bearings: Floats | None = None


def normalised(matrices: Floats) -> Floats:
    """Return cross-spectral matrices as coherencies.

    coherency_ij = S_ij / sqrt(S_ii S_jj).
    """
    size = np.sqrt(np.maximum(np.einsum("...ii->...i", matrices).real, 1e-30))
    return matrices / (size[..., :, None] * size[..., None, :])


def cross_spectra(
    noise: ArrayNoise, band: tuple[float, float], window: float | None, progress: Progress
) -> CrossSpectra:
    """Return the matrices within `band` (Hz), from half-overlapping windows of `window` s."""
    lengths = [block.shape[1] * noise.interval for block in noise.blocks]
    window = window or min(max(USUAL_WINDOW, FEWEST_CYCLES / band[0]), float(np.median(lengths)), sum(lengths) / 10)
    size = max(round(window / noise.interval), 4)
    window = size * noise.interval
    starts = [(block, start) for block in noise.blocks for start in _overlapping(block, size)]
    lowest, highest = max(band[0], FEWEST_CYCLES / window), min(band[1], USABLE_RATE / noise.interval)
    if len(starts) < FEWEST_WINDOWS or highest < 1.5 * lowest:
        text = tr(
            "The stations share {count} windows of {window:.3g} s, which serve from {low:.3g} to {high:.3g} Hz. At "
            "least {least} windows and half an octave are needed. Give longer records, or change window or band."
        )
        raise BedrockError(
            text.format(count=len(starts), window=window, low=lowest, high=highest, least=FEWEST_WINDOWS)
        )
    lines = np.fft.rfftfreq(size, noise.interval)
    lines = lines[lines <= highest * (1 + HALF_BAND) + 2 / window]
    taper, delay = np.hanning(size), np.exp(-2j * np.pi * np.outer(noise.lags, lines))
    spectra = np.empty((len(starts), len(noise.names), len(lines)), np.complex64)
    peak = np.max([np.nan_to_num(np.fmax.reduce(np.abs(block), axis=1)) for block in noise.blocks], axis=0)
    for row, (block, start) in zip(spectra, progress.part(0, 0.5).each(starts)):
        samples = detrended(block, np.array([start]), size)[:, 0] / np.maximum(peak, 1e-300)[:, None]
        row[:] = np.fft.rfft(samples * taper)[:, : len(lines)] * delay
    nominal = np.geomspace(lowest, highest, int(np.log(highest / lowest) / np.log(STEP)) + 1)
    centres = np.unique(np.round(nominal * window).astype(int))
    parts = min(MOST_PARTS, len(starts) // 4, max(MOST_MATRIX_ENTRIES // len(noise.names) ** 2, 8))
    matrices, averages = [], []
    for centre in progress.part(0.5, 1).each(centres.tolist()):
        half = round(HALF_BAND * centre)
        own = _whitened(spectra[:, :, centre - half : centre + half + 1].astype(complex))
        rows = [np.hstack(list(part)) for part in np.array_split(own, parts)]
        matrices.append([row @ row.conj().T for row in rows])
        averages.append(EFFECTIVE_SAMPLE_FRACTION * own.shape[0] * own.shape[2])
    stacked = np.array(matrices, np.complex64).swapaxes(0, 1)
    return CrossSpectra(
        noise.names, noise.positions, centres / window, stacked, np.array(averages), window, len(starts), noise.findings
    )


def _overlapping(block: Floats, size: int) -> list[int]:
    halves = window_starts(block, size // 2)
    return [start for start in halves.tolist() if np.isfinite(block[0, start : start + size]).sum() == size]


def _whitened(spectra: Floats) -> Floats:
    """Even out the stations' gains, the lines of the band and the windows, so that no transient or hum rules."""
    for axes in ((2,), (1,)):
        usual = np.median((np.abs(spectra) ** 2).mean(axis=axes, keepdims=True), axis=0)
        spectra = np.where(usual > 1e-24, spectra / np.sqrt(np.maximum(usual, 1e-30)), 0)
    level = (np.abs(spectra) ** 2).mean(axis=(1, 2), keepdims=True)
    return spectra / np.sqrt(np.maximum(level, 1e-30))


def screened(spectra: CrossSpectra) -> CrossSpectra:
    """Return the spectra without stations that are dead or out of step, and with reversed ones turned over."""
    count, real = len(spectra.names), spectra.coherency.real
    sign = np.where(np.einsum("fii->i", real) > len(real) / 2, 1.0, 0.0)
    apart = np.linalg.norm(spectra.positions[:, None] - spectra.positions, axis=2) + np.diag(np.full(count, np.inf))
    apart[:, sign == 0] = np.inf
    for station in np.flatnonzero(sign) if sign.sum() > 3 else ():
        # Where other pairs that are at least as far apart move as one, a station must move with its neighbours.
        near = np.argsort(apart[station])[:3]
        others = (spectra.pairs[0] != station) & (spectra.pairs[1] != station)
        others &= (sign[spectra.pairs[0]] != 0) & (sign[spectra.pairs[1]] != 0)
        reach = apart[station, near[1]]
        others &= (spectra.distances >= 0.9 * reach) & (spectra.distances <= 2 * reach)
        if others.sum() < 3:
            continue
        usual = np.percentile(real[:, spectra.pairs[0][others], spectra.pairs[1][others]], 40, axis=1)
        together = usual > 0.6
        if together.sum() >= 3:
            share = np.median(np.median(real[together][:, station, near], axis=1) / usual[together])
            sign[station] = np.select([share > IN_PHASE, share < REVERSED], [1, -1], 0)
    findings = list(spectra.findings)
    for value, code, text in (
        (0, "station_left_out", tr("Left out, being dead or out of step (check coupling and clock): {names}.")),
        (-1, "station_reversed", tr("Turned over, having reversed polarity: {names}.")),
    ):
        if (sign == value).any():
            findings.append(Finding(code, text.format(names=name_some(np.array(spectra.names)[sign == value]))))
    kept = np.flatnonzero(sign)
    names = tuple(spectra.names[index] for index in kept)
    matrices = spectra.matrices[:, :, kept[:, None], kept] * np.outer(sign[kept], sign[kept]).astype(np.float32)
    return replace(spectra, names=names, positions=spectra.positions[kept], matrices=matrices, findings=tuple(findings))
