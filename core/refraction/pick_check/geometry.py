"""Faults in where the shots and geophones are said to be."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ...translation import tr
from .flags import Flag

FEWEST_PICKS = 6  # of a shot whose position is judged
FAR = 2.5  # geophone spacings between a shot and its earliest picks
SPACINGS = (0.1, 30.0)  # m
UNEVEN = 4.0  # a factor on the usual spacing
STEEPEST = 1.5  # rise over run between two geophones
VELOCITIES = (100.0, 7000.0)  # m/s, of distance over time


def misplaced_shots(line: Line, times: Floats, scatter: float) -> list[Flag]:
    """Flag shots whose earliest picks lie elsewhere, or the whole spread if numbering it backwards cures them."""
    judged = np.flatnonzero(np.isfinite(times).sum(axis=1) >= FEWEST_PICKS)
    wrong = [int(shot) for shot in judged if _is_far(line, shot, times[shot], scatter)]
    cured = [shot for shot in wrong if not _is_far(line, shot, _backwards(times[shot]), scatter)]
    if len(cured) >= max(2, len(judged) / 2):
        text = tr(
            "The earliest picks of {count} of {total} shots lie at the mirror image of their position. "
            "Number the geophones, or draw the line, from the other end."
        )
        return [Flag("reversed_spread", text.format(count=len(cured), total=len(judged)))]
    flags = []
    for shot in wrong:
        earliest = _earliest(times[shot])
        text = tr("Shot {shot} is {distance:.1f} m from its earliest picks, around geophone {geophone}.")
        text += " " + (
            tr("Check its position, and whether its channels were numbered backwards.")
            if shot in cured
            else tr("Check its position and its number.")
        )
        distance = abs(line.chainage[earliest] - line.shot_chainage[shot])
        message = text.format(shot=line.shots.label[shot], distance=distance, geophone=line.geophones.number[earliest])
        flags.append(Flag("shot_position", message, shot))
    return flags


def _backwards(times: Floats) -> Floats:
    """Return a shot's times with the geophones that it reached in reverse order."""
    first, last = np.flatnonzero(np.isfinite(times))[[0, -1]]
    return np.concatenate([times[:first], times[first : last + 1][::-1], times[last + 1 :]])


def _steadied(times: Floats) -> tuple[np.ndarray, Floats]:
    """Return the picked geophones, and their times with single mispicks smoothed away."""
    picked = np.flatnonzero(np.isfinite(times))
    padded = np.pad(times[picked], 1, mode="reflect")
    return picked, np.median([padded[:-2], padded[1:-1], padded[2:]], axis=0)


def _earliest(times: Floats) -> int:
    picked, steady = _steadied(times)
    lowest = np.flatnonzero(steady == steady.min())
    return int(picked[lowest[times[picked[lowest]].argmin()]])


def _is_far(line: Line, shot: int, times: Floats, scatter: float) -> bool:
    picked, steady = _steadied(times)
    offset = np.abs(line.chainage - line.shot_chainage[shot])
    nearest = np.argsort(offset[picked])[:2]
    lead = steady[nearest].min() - steady.min()
    # From a distant shot, rock that rises along the line can bring farther geophones a little forward.
    least = max(4 * scatter, 0.25 * steady.min())
    return bool(offset[_earliest(times)] - offset[picked].min() > FAR * line.spacing and lead > least)


def odd_spacing(line: Line) -> Iterator[Flag]:
    """Flag a spacing that no spread has, and single geophones that are out of place or at an impossible height."""
    if not SPACINGS[0] <= line.spacing <= SPACINGS[1]:
        text = tr("The geophones are {spacing:.3g} m apart. Check the CRS and the unit of length.")
        yield Flag("spacing", text.format(spacing=line.spacing))
    steps, rises, number = np.diff(line.chainage), np.abs(np.diff(line.geophones.z)), line.geophones.number
    # Geophones without picks may have been left out, and their numbers with them.
    skipped = np.maximum(np.abs(np.diff(number)), 1)
    uneven = (steps > UNEVEN * line.spacing * skipped) | (steps < line.spacing / UNEVEN)
    for place in np.flatnonzero(uneven | (rises > STEEPEST * steps)):
        text = tr(
            "Geophones {one} and {other} are {step:.2f} m apart and differ by {rise:.1f} m in height; "
            "the usual spacing is {spacing:.2f} m. Check their positions."
        )
        sizes = {"step": steps[place], "rise": rises[place], "spacing": line.spacing}
        yield Flag("spacing", text.format(one=number[place], other=number[place + 1], **sizes), geophone=int(place) + 1)


def odd_velocities(line: Line, times: Floats) -> Iterator[Flag]:
    """Flag shots whose times are too short or too long for any ground."""
    offset = np.abs(line.chainage - line.shot_chainage[:, None])
    for shot, (far, time) in enumerate(zip(offset, times)):
        timed = (time > 0) & (far > line.spacing)
        speed = float(np.median(far[timed] / time[timed])) if timed.sum() >= 3 else np.nan
        if speed < VELOCITIES[0] or speed > VELOCITIES[1]:
            text = tr("The times of shot {shot} mean {speed:.0f} m/s. Check its position, its trigger and the units.")
            yield Flag("velocity", text.format(shot=line.shots.label[shot], speed=speed), shot)
