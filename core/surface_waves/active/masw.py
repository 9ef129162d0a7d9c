"""Multichannel analysis of surface waves: shot gathers to an image and a curve."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.special import j0, y0

from ...findings import Finding
from ...numerics import Booleans, Floats
from ...progress import SILENT, Progress
from ...translation import tr
from ..curve import FUNDAMENTAL, UNKNOWN_MODE, DispersionCurve, DispersionImage
from .gathers import DEFAULT_LIMITS, ReceiverPair, SearchLimits, ShotGather, preprocess
from .ridges import is_air_wave, no_coherent_wave, pick_curve

FEWEST_TRACES = 6
# Waves that run one way alias only below one spacing, and not below two.
SHORTEST_WAVE = 1.25  # spacings
# Error of the velocity where the wavelength equals the mean offset; assumed.
NEAR_FIELD = 0.1
TRACES_TO_SEPARATE_MODES = 12  # that separate modes
AGREEMENT = 0.1  # of the phase velocity
CLEARANCE = 0.2  # in ln(frequency), from where another ridge leads; the width of FTAN's filters
LARGEST_STEP = 0.07  # in ln(velocity), between neighbouring frequencies


@dataclass(frozen=True)
class ActiveResult:
    """A curve from shot records, and the image or the receiver pairs behind it, as the method has them."""

    image: DispersionImage | None
    curve: DispersionCurve
    findings: tuple[Finding, ...] = ()
    pairs: tuple[ReceiverPair, ...] = ()


def masw(
    gathers: Sequence[ShotGather],
    *,
    search: SearchLimits = DEFAULT_LIMITS,
    fk: bool = False,
    wave: str = "rayleigh",
    progress: Progress = SILENT,
) -> ActiveResult:
    """Return the curve of one or more gathers over the same ground. Raise `BedrockError` if no wave is coherent.

    The image is the mean of the gathers' phase-shift images (Park, Miller and Xia, 1998) for cylindrical waves, or with
    `fk` of their frequency-wavenumber spectra.

    P(f, c) = |sum_j exp(i phi(2 pi f x_j / c)) U_j(f) / |U_j(f)|| / n over n traces at offsets x_j, where phi is the
    phase of the Hankel function H0. The ground is taken as flat-layered under the whole spread.
    """
    gathers, findings = preprocess(gathers, search, FEWEST_TRACES)
    frequency, velocity = search.frequencies(gathers[0].interval), search.velocities()
    powers = [_power(one, frequency, velocity, fk, progress) for one in progress.each(gathers)]
    image = DispersionImage(frequency, velocity, np.mean(powers, axis=0))
    shortest = SHORTEST_WAVE * float(np.median([np.median(np.diff(np.unique(one.offsets))) for one in gathers]))
    # Longer waves are not resolved, or have not yet formed at the middle of the spread.
    longest = float(np.median([min(np.ptp(one.offsets), 2 * one.offsets.mean()) for one in gathers]))
    # The mean of n random phases has a length of 0.886 / sqrt(n), give or take 0.463 / sqrt(n).
    chance = float(np.mean([len(one.offsets) ** -0.5 for one in gathers]))
    floor = min(chance * (0.886 + 3 * 0.463 / math.sqrt(len(gathers))), 0.9)
    lobe = 1.4 * max(_side_lobe(one.offsets, shortest) for one in gathers)
    curve = pick_curve(image, (shortest, longest), floor=floor, wave=wave, side_lobe=lobe)
    # A short record smears one chance alignment over many frequencies.
    duration = max(one.samples.shape[1] * one.interval for one in gathers)
    if np.gradient(frequency)[np.searchsorted(frequency, curve.frequency[curve.used])].sum() * duration < 3:
        raise no_coherent_wave()
    scatter = _scatter(curve, image, powers, longest)
    near_field = NEAR_FIELD * curve.velocity * curve.wavelength / np.mean([one.offsets.mean() for one in gathers])
    curve = replace(curve, sd=np.linalg.norm([curve.sd, scatter, near_field, _roughness(curve)], axis=0))
    return ActiveResult(image, curve, (*findings, *_curve_findings(curve, scatter)))


def _power(gather: ShotGather, frequency: Floats, velocity: Floats, fk: bool, progress: Progress) -> Floats:
    """Return how well the traces add up when shifted for each velocity: 1 if perfectly."""
    times = gather.interval * np.arange(gather.samples.shape[1])
    # Equal energy in each trace undoes spreading, damping and uneven gains.
    traces = gather.samples / np.linalg.norm(gather.samples, axis=1, keepdims=True)
    delays = np.outer(1 / velocity, gather.offsets).astype(np.float32)
    power = np.empty((len(frequency), len(velocity)))
    for row, angular in enumerate(2 * np.pi * frequency):
        progress.check()
        spectrum = traces @ np.cos(angular * times) - 1j * (traces @ np.sin(angular * times))
        spectrum = spectrum if fk else np.exp(1j * np.angle(spectrum))
        turns = np.float32(angular) * delays
        if not fk:
            # A wave from a point has the phase of a Hankel function. Taken as plane, it seems slow near the shot.
            turns = np.arctan2(y0(turns), j0(turns))
        total = (np.cos(turns) + 1j * np.sin(turns)) @ spectrum
        power[row] = np.abs(total) / (np.linalg.norm(spectrum) * math.sqrt(len(spectrum)) or 1.0)
    return power


def _side_lobe(offsets: Floats, shortest: float) -> float:
    """Return the spread's greatest response to a wave of another length than the one sought."""
    wavenumbers = np.linspace(1.2 / np.ptp(offsets), 1 / shortest, 400)
    return float(np.abs(np.exp(2j * np.pi * np.outer(wavenumbers, offsets)).mean(axis=1)).max())


def _scatter(curve: DispersionCurve, image: DispersionImage, powers: Sequence[Floats], length: float) -> Floats:
    """Return the standard deviation, in m/s, of the gathers' own peaks about each point."""
    scatter = np.zeros(len(curve.frequency))
    if len(powers) > 1:
        for index, (frequency, velocity) in enumerate(zip(curve.frequency, curve.velocity)):
            reach = max(0.5 * velocity / frequency / length, 0.03)
            near = np.abs(np.log(image.velocity / velocity)) <= reach
            row = np.searchsorted(image.frequency, frequency)
            scatter[index] = np.std([image.velocity[near][one[row, near].argmax()] for one in powers], ddof=1)
    return scatter


def _roughness(curve: DispersionCurve) -> Floats:
    """Return the scatter, in m/s, of each used point's neighbours about a straight line through them."""
    roughness, used = np.zeros(len(curve.frequency)), np.flatnonzero(curve.used)
    for index in used:
        near = used[np.abs(np.log(curve.frequency[used] / curve.frequency[index])) < 0.13]
        if len(near) > 3:
            line = np.polyfit(curve.frequency[near], curve.velocity[near], 1)
            roughness[index] = np.std(curve.velocity[near] - np.polyval(line, curve.frequency[near]), ddof=2)
    return roughness


def _curve_findings(curve: DispersionCurve, scatter: Floats) -> list[Finding]:
    findings, velocity = [], curve.velocity[curve.used]
    if not curve.used.all():
        text = tr(
            "Between {low:.3g} and {high:.3g} Hz there are ridges that do not carry on the fundamental mode: higher "
            "modes, aliases or noise. They are not used. Check the curve against the image."
        )
        low, high = curve.frequency[~curve.used][[0, -1]]
        near = low < 1.2 * curve.frequency[curve.used].max() and high > curve.frequency[curve.used].min() / 1.2
        findings.append(Finding("other_modes", text.format(low=low, high=high), warning=bool(near)))
    if is_air_wave(velocity):
        text = tr("The curve keeps to the speed of sound, and may be the air wave. If so, raise the lowest velocity.")
        findings.append(Finding("air_wave", text))
    if np.median(scatter[curve.used] / velocity) > 0.05:
        text = tr("The shots disagree by more than 5 %. The ground may change along the spread: try each end alone.")
        findings.append(Finding("shots_disagree", text))
    return findings


def checked_for_modes(
    curve: DispersionCurve, gathers: Sequence[ShotGather], search: SearchLimits, progress: Progress
) -> tuple[DispersionCurve, list[Finding]]:
    """Return the curve with only those points used at which MASW finds the fundamental mode in the lead."""
    spreads = [one for one in gathers if len(one.offsets) >= TRACES_TO_SEPARATE_MODES]
    if spreads:
        guide = masw(spreads, search=search, progress=progress).curve
        apart = np.abs(np.log(curve.frequency[:, None] / guide.frequency))
        sure = (apart[:, guide.used] < 0.04).any(axis=1) & ~(apart[:, ~guide.used] < CLEARANCE).any(axis=1)
        if curve.kind == "phase":
            expected = np.interp(curve.frequency, guide.frequency[guide.used], guide.velocity[guide.used])
            sure &= np.abs(curve.velocity / expected - 1) < AGREEMENT
        curve = replace(curve, used=curve.used & sure, mode=np.where(sure, FUNDAMENTAL, UNKNOWN_MODE))
        text = tr(
            "{count} points are not used, because the whole spread does not show them to be the fundamental mode."
        )
        findings = [] if sure.all() else [Finding("other_modes", text.format(count=(~sure).sum()))]
    else:
        curve = replace(curve, used=_smooth_runs(curve))
        text = tr(
            "So few channels cannot separate modes. The curve is taken as the fundamental, which may be wrong where "
            "stiff ground lies over soft."
        )
        findings = [Finding("mode_assumed", text)]
    if not curve.used.any():
        raise no_coherent_wave()
    return curve, findings


def _smooth_runs(curve: DispersionCurve) -> Booleans:
    """Return the used points that lie in smooth runs; none unless one spans an octave, as chance runs do not."""
    chosen = np.flatnonzero(curve.used)
    steps = np.abs(np.diff(np.log([curve.frequency[chosen], curve.velocity[chosen]])))
    steady, widest = np.zeros(len(curve.used), bool), 1.0
    for run in np.split(chosen, 1 + np.flatnonzero((steps > LARGEST_STEP).any(axis=0))):
        if len(run) >= 8:
            steady[run], widest = True, max(widest, curve.frequency[run[-1]] / curve.frequency[run[0]])
    return steady & (widest >= 2)
