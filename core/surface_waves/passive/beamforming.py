"""Frequency-wavenumber analysis of a 2-D array: conventional, high-resolution (Capon) and MUSIC."""

from __future__ import annotations

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from ..signals import log_sd_from_quartiles
from .cross_spectra import CrossSpectra, WavenumberEstimate, normalised

# The thresholds are empirical.
DIAGONAL_LOADING = 0.02  # added to the diagonal, so that a matrix of few windows can be inverted
RESOLUTION_GAIN = 1.5  # how much longer a wave Capon's method and MUSIC resolve than the beam does
WIDEST_SEARCH = 15  # the aliasing wavenumber is sought up to so many widths of the main lobe
SEARCH = 0.75  # of the aliasing wavenumber
AGREEING = 0.2  # parts within this share of the median wavenumber agree with it
CHUNK = 1024  # wavenumbers at a time


def array_response(positions: Floats, wavenumbers: Floats) -> Floats:
    """Return the beam power, from 0 to 1, of a wave from straight below, at vectors (..., 2) in rad/m."""
    return np.abs(np.exp(1j * wavenumbers @ (positions - positions.mean(axis=0)).T).mean(axis=-1)) ** 2


def response_limits(positions: Floats) -> tuple[float, float]:
    """Return the main lobe's width at half power and the nearest half-power side lobe, in rad/m, each at its worst."""
    angles = np.linspace(0, np.pi, 90, endpoint=False)
    directions = np.column_stack([np.sin(angles), np.cos(angles)])
    radii = np.arange(1, 1200) * 0.03 / np.sqrt(positions.var(axis=0).sum())
    widths, aliases = [], []
    for direction in directions:
        low = array_response(positions, np.outer(radii, direction)) < 0.5
        edge = int(low.argmax()) if low.any() else len(radii) - 1
        widths.append(2 * radii[edge])
        aliases.append(radii[edge + np.append(~low[edge:-1], True).argmax()])
    return max(widths), min(*aliases, WIDEST_SEARCH * min(widths))


def beamform(spectra: CrossSpectra, method: str, velocity: Floats, progress: Progress) -> WavenumberEstimate:
    """Return the median of the strongest waves in the parts of the record. `method` is fk, capon or music.

    For the coherency matrix C and the steering vector a = exp(-i k.x) of a plane wave, the power is a* C a (fk),
    1 / (a* C^-1 a) (Capon, 1969), or 1 / |a outside the signal's eigenvectors|^2 (MUSIC; Schmidt, 1986). The velocity
    is 2 pi f / |k| at its peak.
    """
    width, alias = response_limits(spectra.positions)
    first, second = spectra.pairs
    coherency = normalised(spectra.matrices)
    parts = progress.part(0, 0.2).each(list(coherency))
    weights = np.stack([_weights(part, method)[:, first, second] for part in parts])
    # Half the phase turn across the longest pair is a step fine enough for Newton's method to start from.
    step = 1.2 / spectra.distances.max()
    rows = weights.reshape(-1, len(first))
    peaks = _strongest(rows, spectra.separations, SEARCH * alias, step, progress.part(0.2, 1))
    peaks = peaks.reshape(*weights.shape[:2], 2)
    lengths = np.maximum(np.linalg.norm(peaks, axis=2), 1e-9)
    wavenumber = np.median(lengths, axis=0)
    agree = np.abs(np.log(lengths / wavenumber)) < AGREEING
    # The mean coherency of the pairs along each peak, against what the best of many trials reaches by chance.
    along = (coherency[:, :, first, second] * np.exp(1j * peaks @ spectra.separations.T)).real.mean(axis=2)
    chance = 1 / np.sqrt(2 * len(first) * spectra.averages / len(peaks))
    coherent = (agree.mean(axis=0) >= 0.5) & (np.median(along, axis=0) > np.minimum(3.5 * chance, 0.6))
    speeds = 2 * np.pi * spectra.frequency / lengths
    power = np.exp(-0.5 * (np.log(speeds[..., None] / velocity) / 0.03) ** 2).mean(axis=0)
    power /= np.maximum(power.max(axis=1, keepdims=True), 2 / len(peaks))
    # Interfering waves shift the peaks of all parts alike, so the error is not divided by their number.
    error = log_sd_from_quartiles(lengths, axis=0) / 2
    limits = 4 * np.pi / alias, 2 * np.pi / width * (1 if method == "fk" else RESOLUTION_GAIN)
    bearings = np.where(agree, np.arctan2(-peaks[..., 0], -peaks[..., 1]), np.nan)
    return WavenumberEstimate(wavenumber, error, coherent, power, limits, bearings=bearings)


def _weights(coherency: Floats, method: str) -> Floats:
    """The matrices whose quadratic form in the steering vector is greatest where the method has its peak."""
    if method == "fk":
        return coherency
    count = coherency.shape[-1]
    if method == "capon":
        return -np.linalg.inv(coherency + DIAGONAL_LOADING * np.eye(count, dtype=np.float32))
    values, vectors = np.linalg.eigh(coherency)
    # The signal's space: eigenvalues within a fifth of the greatest, but at most half of them.
    signal = (values > 0.2 * values[:, -1:]) & (np.arange(count) >= count - count // 2)
    return (vectors * signal[:, None]) @ vectors.conj().swapaxes(1, 2)


def _strongest(weights: Floats, separations: Floats, reach: float, step: float, progress: Progress) -> Floats:
    """For each row of pair weights, the wavenumber vector at which their steered sum is greatest."""
    axis = np.arange(-np.ceil(reach / step), np.ceil(reach / step) + 1) * step
    grid = np.stack(np.meshgrid(axis, axis), axis=-1).reshape(-1, 2)
    grid = grid[np.linalg.norm(grid, axis=1) <= reach]
    stacked = np.hstack([weights.real, -weights.imag]).astype(np.float32)
    best, peaks = np.full(len(weights), -np.inf), np.zeros((len(weights), 2))
    for chunk in progress.each(np.array_split(grid, len(grid) // CHUNK + 1)):
        phase = (separations @ chunk.T).astype(np.float32)
        power = stacked @ np.vstack([np.cos(phase), np.sin(phase)])
        better = power.max(axis=1) > best
        best[better], peaks[better] = power.max(axis=1)[better], chunk[power.argmax(axis=1)[better]]
    squares = (separations[:, :, None] * separations[:, None]).reshape(-1, 4)
    for _ in range(4):
        progress.check()
        steered = weights * np.exp(1j * peaks @ separations.T)
        slope, curvature = -steered.imag @ separations, (steered.real @ squares).reshape(-1, 2, 2)
        summit = (np.linalg.det(curvature) > 1e-12) & (curvature[:, 0, 0] > 0)
        peaks[summit] += np.clip(np.linalg.solve(curvature[summit], slope[summit, :, None])[..., 0], -step, step)
    return peaks
