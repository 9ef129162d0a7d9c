"""Picks a dispersion curve from the ridges of an image, and tells the fundamental mode from the rest."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..curve import FUNDAMENTAL, UNKNOWN_MODE, DispersionCurve, DispersionImage
from ..signals import local_peaks, runs

# The thresholds are empirical unless they say otherwise.
WEAKEST = 0.45  # of the greatest power at a frequency; the side lobes of an even line reach 0.22
# Limits of d ln(velocity) / d ln(frequency) along one mode: group velocity from 0.3 to 1.4 times the phase velocity.
STEEPEST_FALL, STEEPEST_RISE = 2.5, 0.3
LEAST_ERROR = 0.015  # of the velocity
ERROR_PER_WIDTH = 0.15  # of a peak's half width
FEWEST_PEAKS = 4
NARROWEST_BAND = 1.4  # highest over lowest frequency of a curve
WIDEST_GAP = 1.35  # ratio of frequencies across which a ridge is taken up again
COMPETING_WEIGHT = 0.15  # of a ridge's weight, which a slower one needs to displace it
SOUND = (325.0, 355.0)  # m/s, in air from -10 to 40 degrees C


class Peak(NamedTuple):
    """A maximum in one row of an image. `width` is relative to the velocity, and `share` to the row's top."""

    row: int
    frequency: float
    velocity: float
    width: float
    power: float
    share: float

    @property
    def error(self) -> float:
        """The standard deviation as a share of the velocity."""
        return math.hypot(LEAST_ERROR, ERROR_PER_WIDTH * self.width)


Ridge = list[Peak]


def no_coherent_wave() -> BedrockError:
    """Return the error for records that yield no curve."""
    return BedrockError(
        tr(
            "No coherent surface wave was found, so there is no curve. Check the positions, the sample rate and the "
            "limits of frequency and velocity, or record again with a stronger source."
        )
    )


def is_air_wave(velocity: Floats) -> bool:
    """Tell whether a ridge's velocities keep to the speed of sound."""
    return bool(np.mean((velocity > SOUND[0]) & (velocity < SOUND[1])) > 0.8)


def pick_curve(
    image: DispersionImage,
    wavelength_limits: tuple[float, float] = (0.0, math.inf),
    *,
    floor: float | Floats = 0.0,
    wave: str = "rayleigh",
    side_lobe: float = 1.0,
) -> DispersionCurve:
    """Return the fundamental mode, and the other strong ridges as unused points of unknown mode.

    `floor` is the power that noise can reach, for all frequencies or for each. `side_lobe` is the share of the greatest
    power that the array's own response can reach: a ridge that never leads counts only above it. The fundamental is
    the heaviest ridge that has no slower one under or beside it. Raises `BedrockError` if there is none.
    """
    ridges = _link(_peaks(image, wavelength_limits, np.broadcast_to(floor, image.frequency.shape)))
    ridges = [ridge for ridge in ridges if _stands_out(ridge, side_lobe)]
    ground = [ridge for ridge in ridges if not _is_displaced_air_wave(ridge, ridges)]
    lowest = [ridge for ridge in ground if not any(_lies_above(ridge, other) for other in _competing(ridge, ground))]
    if not lowest:
        raise no_coherent_wave()
    fundamental = _extend(_trim(max(lowest, key=_weight)), [_trim(ridge) for ridge in lowest], ground)
    if len(fundamental) < 2 * FEWEST_PEAKS or fundamental[-1].frequency < NARROWEST_BAND * fundamental[0].frequency:
        raise no_coherent_wave()
    peaks = sorted({*fundamental, *(peak for ridge in ridges for peak in ridge if peak.share == 1)})
    used = np.array([peak in fundamental for peak in peaks])
    frequency, velocity, error = np.array([(peak.frequency, peak.velocity, peak.error) for peak in peaks]).T
    mode = np.where(used, FUNDAMENTAL, UNKNOWN_MODE)
    return DispersionCurve(frequency, velocity, error * velocity, used, mode, wave, "phase", wavelength_limits)


def _stands_out(ridge: Ridge, side_lobe: float) -> bool:
    shares = np.array([peak.share for peak in ridge])
    return bool(np.sum(shares == 1) >= FEWEST_PEAKS - 1 or np.sum(shares > side_lobe) >= 2 * FEWEST_PEAKS)


def _competing(ridge: Ridge, others: list[Ridge]) -> list[Ridge]:
    return [other for other in others if _weight(other) > COMPETING_WEIGHT * _weight(ridge)]


def _is_displaced_air_wave(ridge: Ridge, others: list[Ridge]) -> bool:
    """Over stiff ground the air wave is the slowest ridge. It gives way to one that starts at a lower frequency."""
    starts_later = any(other[0].row < ridge[0].row for other in _competing(ridge, others))
    return starts_later and is_air_wave(np.array([peak.velocity for peak in ridge]))


def _peaks(image: DispersionImage, limits: tuple[float, float], floor: Floats) -> list[list[Peak]]:
    """Return the peaks of each row that stand out and that the array resolves."""
    logs, rows = np.log(image.velocity), []
    for row, (frequency, power) in enumerate(zip(image.frequency, image.power)):
        found = []
        top = power[image.velocity >= limits[0] * frequency].max(initial=0.0)
        maxima = local_peaks(power)
        for at in maxima[power[maxima] > max(floor[row], WEAKEST * power.max())]:
            bend, slope, _ = np.polyfit(logs[at - 1 : at + 2] - logs[at], power[at - 1 : at + 2], 2)
            velocity = math.exp(logs[at] - slope / (2 * bend))
            # Where the parabola through the peak has lost 30 %, which is half the energy.
            width = math.sqrt(-0.3 * power[at] / bend)
            if limits[0] <= velocity / frequency <= limits[1]:
                found.append(Peak(row, frequency, velocity, min(width, 1.0), power[at], power[at] / (top or 1.0)))
        rows.append(found)
    return rows


def _velocity_jump(before: Peak, after: Peak) -> float:
    """Return by how many errors the velocity rises (+) or falls (-) more than one mode can."""
    step, change = math.log(after.frequency / before.frequency), math.log(after.velocity / before.velocity)
    allowed = min(max(change, -STEEPEST_FALL * step), STEEPEST_RISE * step)
    return (change - allowed) / math.hypot(before.error, after.error)


def _link(rows: list[list[Peak]]) -> list[Ridge]:
    """Join peaks into ridges, which may skip one row."""
    ridges: list[Ridge] = []
    for row, peaks in enumerate(rows):
        free = list(peaks)
        for ridge in sorted((one for one in ridges if row - one[-1].row <= 2), key=_weight, reverse=True):
            near = [peak for peak in free if abs(_velocity_jump(ridge[-1], peak)) < 1]
            # Looking further back too keeps a ridge from creeping up to the next mode.
            near = [peak for peak in near if _velocity_jump(ridge[-3:][0], peak) < 1]
            if near:
                ridge.append(min((abs(math.log(peak.velocity / ridge[-1].velocity)), peak) for peak in near)[1])
                free.remove(ridge[-1])
        ridges += [[peak] for peak in free]
    return [ridge for ridge in ridges if len(ridge) >= FEWEST_PEAKS]


def _weight(ridge: Ridge) -> float:
    return sum(peak.power**2 for peak in ridge)


def _lies_above(ridge: Ridge, other: Ridge) -> bool:
    """Tell whether `ridge` is faster than `other` where they overlap, or leaps up from either of its ends."""
    velocities = {peak.row: peak.velocity for peak in other}
    ratios = [peak.velocity / velocities[peak.row] for peak in ridge if peak.row in velocities]
    if ratios:
        return bool(np.median(ratios) > 1)
    first, second = sorted((ridge, other))
    before, after = _end([peak for peak in first if peak.row < second[0].row], -1), _end(second, 0)
    # Two modes make two ridges only if they differ by about the width of a peak.
    apart = abs(math.log(after.velocity / before.velocity)) > 0.8 * min(before.width, after.width)
    jump, gap = _velocity_jump(before, after), after.frequency / before.frequency
    # A fall across a wide gap is ordinary dispersion, but a rise is not.
    if second is ridge:
        return apart and jump > 1 and gap < WIDEST_GAP**3
    return apart and jump < -1 and gap < WIDEST_GAP


def _end(ridge: Ridge, end: int) -> Peak:
    """Return the first (0) or last (-1) peak with the median velocity of that end, since the tips of ridges fray."""
    near = ridge[-5:] if end else ridge[:5]
    return ridge[end]._replace(velocity=float(np.median([peak.velocity for peak in near])))


def _extend(ridge: Ridge, others: list[Ridge], every: list[Ridge]) -> Ridge:
    """Add those of the `others` that carry on from either end."""
    others = sorted(other for other in others if len(other) >= 1.5 * FEWEST_PEAKS)
    for other in others:
        if other[0].row > ridge[-1].row and _is_continuation(ridge, other, every):
            ridge = ridge + other
    for other in reversed(others):
        if other[-1].row < ridge[0].row and _is_continuation(other, ridge, every):
            ridge = other + ridge
    return ridge


def _is_continuation(first: Ridge, second: Ridge, every: list[Ridge]) -> bool:
    """Modes may swap unseen in a gap, so the velocity must hardly change, unless a higher mode accounts for the gap."""
    before, after = _end(first, -1), _end(second, 0)
    step, change = math.log(after.frequency / before.frequency), math.log(after.velocity / before.velocity)
    error, gap = math.hypot(before.error, after.error), math.log(WIDEST_GAP)
    spanning = (one for one in every if one[0].row <= before.row + 3 and one[-1].row >= after.row - 3)
    bridged = any(_lies_above(one, first) and _lies_above(one, second) for one in spanning)
    fall = step if bridged else 0.3 * min(step, gap)
    return step < 3 * gap and -error - fall < change < error + 0.05 * step


def _trim(ridge: Ridge) -> Ridge:
    """Cut a ridge where it fades and rises, as it does when it blends into a higher mode that is not resolved."""
    strong = 0.75 * float(np.percentile([peak.power for peak in ridge], 75))
    stretches = runs(np.array([peak.power >= strong for peak in ridge]))
    last = int(stretches[np.diff(stretches).argmax(), 1]) - 1
    level = _end(ridge[: last + 1], -1)
    for index in range(last + 1, len(ridge)):
        if ridge[index].velocity > level.velocity * (1 + level.error):
            return ridge[:index]
    return ridge
