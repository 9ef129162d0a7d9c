"""Finds the shots whose picks show a wrong position or a wrong trigger."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..numerics import Floats
from ..translation import tr
from ..triggers import delay_from_gaps
from ..units import P_VELOCITY, USUAL_P_VELOCITY
from .first_breaks import FirstBreaks
from .shots import RecordedShot

# Both empirical.
ASTRAY = 2.5  # spacings by which the earliest geophone may be farther than the nearest
SMALLEST_SHIFT = 0.005  # s; the inversion solves for smaller trigger errors


@dataclass(frozen=True, eq=False)
class PickedShot:
    """A shot and each of its channels' first arrival. With a `fault`, the picks must not be used."""

    shot: RecordedShot
    breaks: FirstBreaks
    fault: Finding | None = None

    @property
    def offset(self) -> Floats:
        """Each channel's distance from the shot, in m."""
        return np.abs(self.shot.position - self.shot.origin)


def far_from_shot(shot: RecordedShot, channel: int) -> bool:
    """Tell whether a channel (from 0) is clearly not among those nearest to the shot."""
    offset = np.abs(shot.position - shot.origin)
    return bool(offset[channel] > 1.3 * np.nanmin(offset) + ASTRAY * shot.spacing)


def position_fault(picked: PickedShot) -> Finding | None:
    """Notice that the waves start well away from where the shot is said to be."""
    time = picked.breaks.time
    earliest = int(np.nanargmin(time))
    nearest = np.argsort(np.where(np.isnan(time), np.inf, picked.offset))[:2]
    if not far_from_shot(picked.shot, earliest) or np.nanmin(time[nearest]) - time[earliest] < picked.breaks.period / 4:
        return None
    text = tr(
        "{file}: the earliest arrival is on channel {channel}, {offset:.1f} m from where the shot is said to be. "
        "Its picks are marked as not used. Give the true positions in a geometry table."
    )
    message = text.format(file=picked.shot.name, channel=earliest + 1, offset=picked.offset[earliest])
    return Finding("shot_misplaced", message)


def trigger_faults(shots: Sequence[PickedShot]) -> dict[int, Finding]:
    """Return a finding for each mistriggered shot, by its index. All shots have positions and some picks.

    By reciprocity t(A, B) = t(B, A), so t(A, B) - t(B, A) is the trigger delay of A less that of B. A shot is
    mistriggered if two thirds of its partners agree on that; the worst is set aside first.
    """
    delays = {index: delay for index, one in enumerate(shots) if (delay := _delay_alone(one))}
    mismatch = _reciprocal_mismatch(shots)
    while True:
        sound = [index for index in range(len(shots)) if index not in delays]
        suspects = {}
        for index in sound:
            limit = max(shots[index].breaks.period / 2, SMALLEST_SHIFT)
            if delay := delay_from_gaps(mismatch[index, sound], limit):
                suspects[index] = delay
        if not suspects:
            break
        worst = max(suspects, key=lambda index: abs(suspects[index]))
        delays[worst] = suspects[worst]
    findings = {}
    for index, delay in delays.items():
        own = mismatch[index, sound][np.isfinite(mismatch[index, sound])]
        text = tr(
            "{file} was mistriggered: its times are off by about {delay:+.0f} ms. Its picks are marked as not used. "
            "To use them, add {shift:+.0f} to its shift_ms in a geometry table."
        )
        best = 1000 * (np.median(own) if own.size else delay)
        findings[index] = Finding("mistriggered", text.format(file=shots[index].shot.name, delay=best, shift=-best))
    return findings


def _delay_alone(picked: PickedShot) -> float:
    """Return by how many s the times are late, if no ground could give them; else 0."""
    time, period, spacing = picked.breaks.time, picked.breaks.period, picked.shot.spacing
    earliest = int(np.nanargmin(time))
    slowest = USUAL_P_VELOCITY.slowest
    if picked.fault is not None:
        # Wherever the shot was, it stood beside the earliest geophone if that is not at an end.
        offset = spacing if 1 < earliest < len(time) - 2 else np.inf
        return float(time[earliest]) if time[earliest] > offset / slowest + period / 2 else 0.0
    if time[earliest] > picked.offset[earliest] / slowest + period / 2:
        return float(time[earliest] - picked.offset[earliest] / (3 * slowest))
    spare = time - picked.offset / P_VELOCITY.fastest
    return float(np.nanmin(spare)) if np.count_nonzero(spare < -period / 8) > 1 else 0.0


def _reciprocal_mismatch(shots: Sequence[PickedShot]) -> Floats:
    """Return the time from each shot to each other less the time back, NaN where no geophone is near enough."""
    origins = np.array([one.shot.origin for one in shots])
    lines = np.array([one.shot.line if one.fault is None else None for one in shots])
    times = np.full((len(shots), len(shots)), np.nan)
    for row, one in zip(times, shots):
        picked = np.isfinite(one.breaks.time)
        distance = np.abs(origins[:, None] - one.shot.position[picked])
        nearest = distance.argmin(axis=1)
        # Close to a shot, times change too quickly for a geophone to stand in for a shot beside it.
        usable = (distance.min(axis=1) <= 1.01 * one.shot.spacing) & (
            one.offset[picked][nearest] > 5 * one.shot.spacing
        )
        usable &= lines == one.shot.line
        row[usable] = one.breaks.time[picked][nearest][usable]
    return times - times.T
