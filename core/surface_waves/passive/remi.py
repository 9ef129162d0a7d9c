"""Refraction microtremor. Waves that cross a line obliquely seem too fast, so the slow edge of the image is picked."""

from __future__ import annotations

import numpy as np
from scipy.optimize import nnls
from scipy.special import j0

from ...findings import Finding
from ...numerics import Floats
from ...progress import Progress
from ...translation import tr
from ..signals import log_sd_from_quartiles
from .cross_spectra import SIGNIFICANT, CrossSpectra, WavenumberEstimate

# The thresholds are empirical.
LEAST_SHARE = 0.1  # of the coherent power, for a wave to mark the edge
LEAST_EXPLAINED = 0.7
RESAMPLES = 8
ONE_SIDED = 0.6  # imaginary over real power of the coherency
ONE_SIDED_ERROR = 0.15  # as from a source 30° off the line


def refraction_microtremor(spectra: CrossSpectra, velocity: Floats, progress: Progress) -> WavenumberEstimate:
    """Return the slowness-frequency image of both directions, and its slow edge.

    The line's finite length blurs that edge. So the coherency is split into plane waves of positive power, which
    undoes the blur, and the slowest that carries a fair share is taken. Where the noise is simple, a fit refines it.

    A wave at an angle a to the line has the apparent velocity c / cos(a), so the edge is c only if some noise travels
    along the line (Louie, 2001).
    """
    along = np.unique(spectra.positions[:, 0])
    spacing, length = float(np.median(np.diff(along))), float(np.ptp(along))
    _, group, counts = np.unique(np.round(4 * spectra.distances / spacing), return_inverse=True, return_counts=True)
    distances, weight = np.bincount(group, spectra.distances) / counts, np.sqrt(counts)
    trials = np.linspace(0, np.pi / spacing, min(12 * len(along), 600) + 1)
    shapes = np.cos(np.outer(distances, trials)) * weight[:, None]
    diffuse = j0(np.outer(distances, trials)) * weight[:, None]
    rows, power, balance = [], [], []
    for index in progress.each(range(len(spectra.frequency))):
        samples = [np.bincount(group, row) / weight for row in spectra.resampled(index)[: RESAMPLES + 1]]
        edges, strengths = np.array([_edge(shapes, row, trials, 1 / length) for row in samples]).T
        edges = np.array([_refined(shapes, diffuse, row, trials, edge) for row, edge in zip(samples, edges)])
        chance = 1 / np.sqrt(spectra.averages[index] * counts.sum())
        rows.append((max(edges[0], 1e-9), log_sd_from_quartiles(edges), strengths[0] > SIGNIFICANT * chance))
        wanted = 2 * np.pi * spectra.frequency[index] / velocity
        beam = np.maximum(len(spectra.names) + 2 * np.cos(np.outer(wanted, distances)) @ (samples[0] * weight), 0)
        beam[wanted > trials[-1]] = 0
        power.append(beam / max(beam.max(), 2 * len(spectra.names)))
        pairs = spectra.coherency[index][spectra.pairs]
        balance.append(float((pairs.imag**2).sum() / max((pairs.real**2).sum(), 1e-12)))
    wavenumber, error, found = np.array(rows).T
    inside = (found > 0) & (wavenumber > 2 * np.pi / length)
    findings = []
    if inside.any() and np.median(np.array(balance)[inside]) > ONE_SIDED:
        text = tr(
            "The noise comes mostly from one side. Unless its source lies in line with the spread, these velocities "
            "are too high. Check them against an active record, or a line at right angles."
        )
        findings.append(Finding("one_sided_noise", text))
        error = np.maximum(error, ONE_SIDED_ERROR)
    return WavenumberEstimate(wavenumber, error, found > 0, np.array(power), (2.2 * spacing, length), tuple(findings))


def _edge(shapes: Floats, observed: Floats, trials: Floats, blur: float) -> tuple[float, float]:
    """The greatest wavenumber that has a fair share of the power, and that power. Waves within `blur` are one."""
    try:
        power = nnls(shapes, observed, maxiter=30 * len(trials))[0]
    except (RuntimeError, np.linalg.LinAlgError):
        return 0.0, 0.0
    for top in np.flatnonzero(power)[::-1]:
        near = (trials <= trials[top]) & (trials >= trials[top] - blur)
        if power[near].sum() >= LEAST_SHARE * power.sum():
            return float(np.average(trials[near], weights=power[near])), float(power[near].sum())
    return 0.0, 0.0


def _refined(inline: Floats, diffuse: Floats, observed: Floats, trials: Floats, edge: float) -> float:
    """The wavenumber near `edge` of noise from all sides plus noise along the line, if they explain the coherency."""
    near = np.flatnonzero((trials > 0.8 * edge) & (trials < 1.4 * edge))
    if not len(near):
        return edge
    shapes = np.stack([inline[:, near].T, diffuse[:, near].T], axis=1)
    products, normal = shapes @ observed, shapes @ shapes.swapaxes(1, 2) + 1e-9 * np.eye(2)
    powers = np.linalg.solve(normal, products[..., None])[..., 0]
    alone = (np.maximum(products, 0) ** 2 / np.einsum("kii->ki", normal)).max(axis=1)
    explained = np.where((powers >= 0).all(axis=1), (powers * products).sum(axis=1), alone)
    if explained.max() > LEAST_EXPLAINED * (observed @ observed):
        return float(trials[near[explained.argmax()]])
    return edge
