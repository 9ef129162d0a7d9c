"""From an array's noise to a dispersion curve, by any of the passive methods."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...formats.noise.reading import read_recording
from ...numerics import Booleans, Floats
from ...offered import check_choice
from ...picking.geometry import Geometry
from ...progress import SILENT, Progress
from ...translation import tr
from ..curve import FUNDAMENTAL, UNKNOWN_MODE, DispersionCurve, DispersionImage
from .array_noise import FEWEST_ON_A_LINE, ArrayNoise, check_layout, on_common_clock, read_line_noise, vertical_traces
from .autocorrelation import autocorrelate
from .beamforming import beamform
from .cross_spectra import CrossSpectra, WavenumberEstimate, cross_spectra, screened
from .remi import refraction_microtremor

# What the method itself may be off by, however long the record: noise never comes evenly from all sides. Empirical.
LEAST_ERROR = {"esac": 0.03, "spac": 0.03, "fk": 0.05, "capon": 0.05, "music": 0.05, "remi": 0.05}
GREATEST_ERROR = 0.2
FEWEST_POINTS = 5
NARROWEST_BAND = 1.3  # the longest wavelength over the shortest
LONGEST_GAP = 1.45  # the greatest ratio of frequencies across which a curve is followed
IMAGE_VELOCITIES = 300
BAND, VELOCITIES = (1.0, 50.0), (50.0, 2000.0)  # Hz and m/s, unless others are given


@dataclass(frozen=True, eq=False)
class PassiveResult:
    """A method's `curve` and `image`, with the `spectra` and the raw `estimate` behind them."""

    method: str
    curve: DispersionCurve
    image: DispersionImage
    spectra: CrossSpectra
    estimate: WavenumberEstimate
    findings: tuple[Finding, ...]


def passive_dispersion(
    files: Sequence[str | Path],
    *,
    method: str = "esac",
    positions: Floats | None = None,
    band: tuple[float, float] = BAND,
    velocities: tuple[float, float] = VELOCITIES,
    window: float | None = None,
    geometry: Sequence[str | Path] = (),
    spacing: float | None = None,
    interval: float | None = None,
    progress: Progress = SILENT,
) -> PassiveResult:
    """Return the Rayleigh curve of noise records, as `passive_curve` finds it.

    An array has a file for each station, at `positions` (n by 2, m). For "remi" each file is a record of one straight
    spread, whose headers `geometry` tables or an even `spacing` (m) override. `interval` (s) serves text without times.
    """
    check_choice(method, LEAST_ERROR)
    paths, reading = [Path(file) for file in files], progress.part(0, 0.2)
    if method == "remi":
        noise = read_line_noise(paths, Geometry([Path(table) for table in geometry]), spacing, interval, reading)
    elif positions is None or np.shape(positions) != (len(paths), 2):
        raise BedrockError(tr("An array needs a position, x and y, for each of its files."))
    else:
        recordings = [read_recording(path, interval) for path in reading.each(paths)]
        stations = [vertical_traces(one.path.stem, one.traces) for one in recordings]
        noise = on_common_clock([path.stem for path in paths], np.array(positions, float), stations)
        noise = replace(noise, findings=(*(found for one in recordings for found in one.findings), *noise.findings))
    return passive_curve(noise, method, band, velocities, window, progress.part(0.2, 1))


def passive_curve(
    noise: ArrayNoise,
    method: str,
    band: tuple[float, float] = BAND,
    velocities: tuple[float, float] = VELOCITIES,
    window: float | None = None,
    progress: Progress = SILENT,
) -> PassiveResult:
    """Return the Rayleigh curve of vertical noise. `method` is esac, spac, fk, capon, music or remi.

    It is sought within `band` (Hz) and `velocities` (m/s), in windows of `window` s or else of a length that suits.
    """
    if band[0] >= band[1]:
        raise BedrockError(tr("The lowest frequency must be below the highest. Change one of them."))
    if velocities[0] >= velocities[1]:
        raise BedrockError(tr("The lowest velocity must be below the highest. Change one of them."))
    if method != "remi":
        check_layout(noise.names, noise.positions)
    spectra = screened(cross_spectra(noise, band, window, progress.part(0, 0.4)))
    try:
        if method != "remi":
            check_layout(spectra.names, spectra.positions)
        elif len(spectra.names) < FEWEST_ON_A_LINE:
            raise BedrockError(tr("ReMi needs {least} working geophones.").format(least=FEWEST_ON_A_LINE))
    except BedrockError as error:
        raise BedrockError(" ".join([*(one.message for one in spectra.findings if one.warning), str(error)])) from None
    velocity, rest = np.geomspace(*velocities, IMAGE_VELOCITIES), progress.part(0.4, 1)
    if method == "remi":
        estimate = refraction_microtremor(spectra, velocity, rest)
    elif method in ("esac", "spac"):
        estimate = autocorrelate(spectra, method, velocity, rest)
    else:
        estimate = beamform(spectra, method, velocity, rest)
    curve, findings = _curve(spectra, estimate, LEAST_ERROR[method], velocities)
    image = DispersionImage(spectra.frequency, velocity, estimate.power)
    return PassiveResult(method, curve, image, spectra, estimate, (*spectra.findings, *estimate.findings, *findings))


def _curve(
    spectra: CrossSpectra, estimate: WavenumberEstimate, least_error: float, velocities: tuple[float, float]
) -> tuple[DispersionCurve, list[Finding]]:
    frequency, wavelength = spectra.frequency, 2 * np.pi / estimate.wavenumber
    velocity, error = wavelength * frequency, np.hypot(estimate.error, least_error)
    shortest, longest = estimate.limits
    if longest < NARROWEST_BAND * shortest:
        text = tr(
            "On this layout the method aliases waves shorter than {shortest:.3g} m, and cannot resolve those longer "
            "than {longest:.3g} m. Use ESAC, or more stations at varied distances."
        )
        raise BedrockError(text.format(shortest=shortest, longest=longest))
    found = spectra.related & estimate.coherent & (error < GREATEST_ERROR)
    found &= (velocity > velocities[0]) & (velocity < velocities[1])
    resolved = found & (wavelength >= shortest) & (wavelength <= longest)
    used = _follow(frequency, velocity, resolved)
    if not used.any():
        text = tr(
            "No coherent wave crosses the stations at the wavelengths that they resolve, {shortest:.3g} to "
            "{longest:.3g} m, between {low:.3g} and {high:.3g} Hz. Check the positions, the clocks and the ranges of "
            "frequency and velocity, or record for longer."
        )
        raise BedrockError(text.format(shortest=shortest, longest=longest, low=frequency[0], high=frequency[-1]))
    low, high = frequency[used][[0, -1]]
    # Points just beyond the ends are kept, unused, so that the user sees why the curve stops and can overrule it.
    shown = found & (frequency > low / LONGEST_GAP) & (frequency < high * LONGEST_GAP)
    findings = []
    mode = np.where(resolved & ~used, UNKNOWN_MODE, FUNDAMENTAL)
    slowest = np.minimum.accumulate(np.where(used, velocity, np.inf))
    rising = used & (velocity > 1.2 * slowest)
    if rising.any():
        onset = frequency[(frequency < frequency[rising][0]) & used & (velocity < 1.08 * slowest)][-1]
        mode[frequency > onset], used = UNKNOWN_MODE, used & (frequency <= onset)
        text = tr(
            "Above {frequency:.3g} Hz the velocity rises again, from a higher mode or a stiff layer at the top. Those "
            "points are not used."
        )
        findings.append(Finding("velocity_rises", text.format(frequency=onset)))
    low, high = frequency[used][[0, -1]]
    short, long = wavelength[used].min(), wavelength[used].max()
    text = tr("The curve has {count} points from {low:.3g} to {high:.3g} Hz, and from {short:.3g} to {long:.3g} m.")
    message = text.format(count=used.sum(), low=low, high=high, short=short, long=long)
    curve = DispersionCurve(frequency, velocity, velocity * error, used, mode, wavelength_limits=estimate.limits)
    return curve.only(shown), [*findings, Finding("curve_range", message, warning=False)]


def _follow(frequency: Floats, velocity: Floats, resolved: Booleans) -> Booleans:
    """The chain of points that makes one branch. Aliases and higher modes come above it, so the lowest chain wins."""
    indices = np.flatnonzero(resolved)
    chains: list[list[int]] = []
    for index in indices:
        best: list[int] = []
        for chain in chains:
            step = np.log(frequency[index] / frequency[chain[-1]])
            change = np.log(velocity[index] / velocity[chain[-1]])
            # Velocity may fall steeply with frequency, but the wavelength cannot grow.
            smooth = -0.06 - 2 * min(step, 0.15) < change < min(0.03 + step, 0.12)
            if smooth and step < np.log(LONGEST_GAP) and len(chain) >= len(best):
                best = chain
        chains.append([*best, int(index)])
    # A chain must be dense: points that chance has scattered can be joined too.
    sound = [chain for chain in chains if len(chain) >= max(FEWEST_POINTS, (chain[-1] - chain[0]) / 2)]
    used = np.zeros(len(frequency), bool)
    if sound:
        used[max((chain for chain in sound if chain[0] <= sound[0][-1]), key=len)] = True
    return used
