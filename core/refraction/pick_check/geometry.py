"""Faults of the layout: misplaced shots, odd spacings, and swapped, bad or dead channels."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ...translation import tr
from ...units import USUAL_P_VELOCITY
from ..checks.times import bends
from .flags import Flag
from .outliers import geophone_statics

# Empirical values, unless a comment gives their origin.
FEWEST_PICKS = 6  # of a shot whose position is judged
FAR = 2.5  # geophone spacings between a shot and its earliest picks
SPACINGS = (0.1, 30.0)  # m
UNEVEN = 4.0  # a factor on the usual spacing
STEEPEST = 1.5  # rise over run between two geophones
FEWEST_SHOTS = 2
ROUGHEST = 8  # geophones among which swaps over any distance are tried
LEAST_STATIC, STATIC_ERRORS = 4e-3, 8.0  # s; pick errors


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
        if shot in cured:
            text += " " + tr("Check its position, and whether its channels were numbered backwards.")
        else:
            text += " " + tr("Check its position and its number.")
        distance = abs(line.chainage[earliest] - line.shot_chainage[shot])
        message = text.format(shot=line.shots.label[shot], distance=distance, geophone=line.geophones.number[earliest])
        flags.append(Flag("shot_position", message, shot))
    return flags


def _backwards(times: Floats) -> Floats:
    """Return a shot's times with the geophones that it reached in reverse order."""
    first, last = np.flatnonzero(np.isfinite(times))[[0, -1]]
    return np.concatenate([times[:first], times[first : last + 1][::-1], times[last + 1 :]])


def _median_filtered(times: Floats) -> tuple[np.ndarray, Floats]:
    """Return the picked geophones, and their times with single mispicks smoothed away."""
    picked = np.flatnonzero(np.isfinite(times))
    padded = np.pad(times[picked], 1, mode="reflect")
    return picked, np.median([padded[:-2], padded[1:-1], padded[2:]], axis=0)


def _earliest(times: Floats) -> int:
    picked, filtered = _median_filtered(times)
    lowest = np.flatnonzero(filtered == filtered.min())
    return int(picked[lowest[times[picked[lowest]].argmin()]])


def _is_far(line: Line, shot: int, times: Floats, scatter: float) -> bool:
    picked, filtered = _median_filtered(times)
    offset = np.abs(line.chainage - line.shot_chainage[shot])
    nearest = np.argsort(offset[picked])[:2]
    lead = filtered[nearest].min() - filtered.min()
    # From a distant shot, rock that rises along the line can bring farther geophones a little forward.
    least = max(4 * scatter, 0.25 * filtered.min())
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
        if speed < USUAL_P_VELOCITY.slowest or speed > USUAL_P_VELOCITY.fastest:
            text = tr("The times of shot {shot} mean {speed:.0f} m/s. Check its position, its trigger and the units.")
            yield Flag("velocity", text.format(shot=line.shots.label[shot], speed=speed), shot)


def swapped_channels(line: Line, times: Floats, scatter: float) -> tuple[list[Flag], Floats]:
    """Return flags for pairs of geophones whose exchange smooths nearly every curve, and the times so mended."""
    roughness = np.pad(np.nansum(np.abs(bends(times, line.chainage)), axis=0), 1, mode="edge")
    pairs = {(place, place + 1) for place in range(len(line.chainage) - 1)}
    pairs |= set(combinations(sorted(np.argsort(-roughness)[:ROUGHEST].tolist()), 2))
    gains = {pair: _gain(line, times, *pair, scatter) for pair in pairs}
    flags, mended = [], times.copy()
    for pair in sorted((pair for pair in gains if gains[pair]), key=lambda pair: -gains[pair]):
        if _gain(line, mended, *pair, scatter):
            mended[:, pair] = mended[:, pair[::-1]]
            text = tr("Geophones {one} and {other} fit each other's places. Check whether their channels were swapped.")
            message = text.format(one=line.geophones.number[pair[0]], other=line.geophones.number[pair[1]])
            flags += [Flag("swapped_channels", message, geophone=place) for place in pair]
    return flags, mended


def _gain(line: Line, times: Floats, one: int, other: int, scatter: float) -> float:
    """Return by how many s an exchange smooths the curves, or 0 if chance or the ground could do as much."""
    near = np.unique(np.clip(np.add.outer([one, other], np.arange(-2, 3)), 0, times.shape[1] - 1))
    exchanged = np.where(near == one, other, np.where(near == other, one, near))
    before, after = (np.abs(bends(times[:, order], line.chainage[near])) for order in (near, exchanged))
    both = np.isfinite(before + after)
    before, after = (np.where(both, values, 0.0).sum(axis=1) for values in (before, after))
    step = times[:, other] - times[:, one]
    telling = both.any(axis=1) & (np.abs(np.nan_to_num(step)) > 2 * scatter)
    count, gain = int(telling.sum()), (before - after)[telling]
    if count < FEWEST_SHOTS or np.mean(gain > 0) < 0.8 or after[telling].sum() > 0.6 * before[telling].sum():
        return 0.0
    # A step in the ground delays one of the two for every shot; a swap changes sign with the side of the shot.
    if min((step[telling][gain > 0] > 0).sum(), (step[telling][gain > 0] < 0).sum()) == 0:
        return 0.0
    return float(gain.sum()) if np.median(gain) * np.sqrt(count) > 10 * scatter else 0.0


def bad_channels(line: Line, times: Floats, scatter: float) -> Iterator[Flag]:
    """Flag geophones that all shots reach much later or earlier than both their neighbours."""
    statics = geophone_statics(times, line.chainage - line.shot_chainage[:, None], line.chainage)
    for place in np.flatnonzero(np.abs(statics) > max(LEAST_STATIC, STATIC_ERRORS * scatter)):
        text = tr(
            "Most picks at geophone {geophone} are {size:+.1f} ms off those beside it. "
            "Check its polarity, position and height; the ground there may also differ."
        )
        message = text.format(geophone=line.geophones.number[place], size=1000 * statics[place])
        yield Flag("bad_channel", message, geophone=int(place), size=float(statics[place]))


def dead_channels(line: Line) -> Iterator[Flag]:
    """Flag geophones without a pick in use."""
    picks = line.picks
    if len(np.unique(picks.shot[picks.used])) >= FEWEST_SHOTS:
        for place in np.setdiff1d(np.arange(len(line.chainage)), picks.geophone[picks.used]):
            text = tr("Geophone {geophone} has no pick from any shot.")
            yield Flag("dead_channel", text.format(geophone=line.geophones.number[place]), geophone=int(place))
