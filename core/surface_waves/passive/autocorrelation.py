"""Spatial autocorrelation: in noise from all sides, the coherency of stations r apart is J0(k r)."""

from __future__ import annotations

import numpy as np
from scipy.special import j0

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...progress import Progress
from ...translation import tr
from ..signals import log_sd_from_quartiles
from .cross_spectra import SIGNIFICANT, CrossSpectra, WavenumberEstimate

# The thresholds are empirical.
RING_WIDTH = 1.2  # the longest pair of a ring over its shortest
MOST_AZIMUTH_BIAS = 0.4  # the greatest mean resultant of a ring's doubled azimuths
LONGEST = 2.5  # wavelength, in apertures
LEAST_EXPLAINED = 0.6
J0_TROUGH = 3.83  # k r at the first minimum of J0


def rings(spectra: CrossSpectra) -> list[Integers]:
    """Return the sets of three or more pairs that are about equally long and point in all directions."""
    order = np.argsort(spectra.distances)
    lengths = spectra.distances[order]
    turned = np.exp(2j * np.arctan2(*spectra.separations[order].T))
    found, first = [], 0
    while first < len(order):
        last = int(np.searchsorted(lengths, RING_WIDTH * lengths[first], "right"))
        if last - first >= 3 and abs(turned[first:last].mean()) <= MOST_AZIMUTH_BIAS:
            found.append(order[first:last])
            first = last
        else:
            first += 1
    return found


def autocorrelate(spectra: CrossSpectra, method: str, velocity: Floats, progress: Progress) -> WavenumberEstimate:
    """Fit J0 at each frequency: to the means of rings if `method` is spac, and to every pair if it is esac.

    Re(coherency) = J0(2 pi f r / c) for stations r apart, if one mode arrives evenly from all sides (Aki, 1957).
    """
    distances, findings = spectra.distances, []
    groups = rings(spectra) if method == "spac" else list(np.arange(len(distances))[:, None])
    if not groups:
        raise BedrockError(
            tr("SPAC needs a ring: three or more pairs of like length in different directions. Use ESAC on this array.")
        )
    radii, counts = np.array([distances[one].mean() for one in groups]), np.array([len(one) for one in groups])
    # Noise that the stations do not share scales J0 down. Only a range of distances tells that from a shorter wave.
    scaled = len(groups) >= 3 and radii.max() > 1.5 * radii.min()
    if method == "spac":
        text = tr("The rings have radii of {radii} m.").format(radii=", ".join(f"{one:.1f}" for one in radii))
        findings.append(Finding("rings", text, warning=False))
    if not scaled:
        text = tr("With so few distances, noise that the stations do not share makes the long waves seem too slow.")
        findings.append(Finding("few_distances", text))
    # One close pair does not stop aliasing, so ESAC counts from the third.
    shortest = radii.min() if method == "spac" else np.sort(distances)[2]
    limits = (2 if method == "spac" else 1.5) * float(shortest), LONGEST * float(radii.max())
    # With few rings, only the first descent of J0 has one answer.
    greatest = 4 * np.pi / limits[0] if scaled else J0_TROUGH / radii.min()
    trials = np.geomspace(np.pi / 2 / limits[1], greatest, 1200)

    def means(values: Floats) -> Floats:
        if method != "spac":
            return values
        return np.stack([values[..., one].mean(axis=-1) for one in groups], axis=-1) * np.sqrt(counts)

    shapes, rows, power = means(j0(np.outer(trials, distances))), [], []
    for index in progress.each(range(len(spectra.frequency))):
        observed = means(spectra.resampled(index))
        misfit, scale = _fit(observed, shapes, scaled)
        best = misfit.argmin(axis=1)
        at, total = best[0], max(float(observed[0] @ observed[0]), 1e-12)
        shape, size = shapes[at], scale[0, at]
        # The scatter about J0, which noise from one side causes, as an error of the wavenumber.
        slope = size * np.gradient(shapes, np.log(trials), axis=0)[at]
        if scaled and size < 1:  # what a change of the factor explains does not fix the wavenumber
            slope -= shape * (slope @ shape) / (shape @ shape)
        unknowns = 2 if scaled else 1
        scatter = misfit[0, at] / max(len(groups) - unknowns, 1) / max(slope @ slope, 1e-12)
        strength = np.sqrt(2 * spectra.averages[index] * max(total - misfit[0, at], 0))
        # A lone ring passes through zero, where it explains nothing and still tells the wavenumber.
        coherent = len(groups) == 1 or (strength > SIGNIFICANT and 1 - misfit[0, at] / total > LEAST_EXPLAINED)
        rows.append((trials[at], np.hypot(log_sd_from_quartiles(trials[best]), np.sqrt(max(scatter, 0))), coherent))
        explained = np.clip(1 - misfit[0] / max(total, 0.0 if scaled else 0.1 * counts.sum()), 0, 1)
        power.append(np.interp(2 * np.pi * spectra.frequency[index] / velocity, trials, explained**2, 0, 0))
    wavenumber, error, found = np.array(rows).T
    return WavenumberEstimate(wavenumber, error, found > 0, np.array(power), limits, tuple(findings))


def _fit(observed: Floats, shapes: Floats, scaled: bool) -> tuple[Floats, Floats]:
    """The sum of squares left, and the factor of J0, for each row of coherencies and each trial."""
    product, norm = observed @ shapes.T, (shapes**2).sum(axis=1)
    scale = np.clip(product / norm, 0, 1) if scaled else np.ones_like(product)
    return (observed**2).sum(axis=1)[:, None] - 2 * scale * product + scale**2 * norm, scale
