"""Runs the checks in an order in which one fault is not reported again as others."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats, finite_median, robust_sd
from ...progress import SILENT, Progress
from ...section import Section, unseen_refractor
from ...survey import Line, Survey
from ...translation import tr
from ...triggers import LEAST_DELAY, delays_from_gaps
from ..checks.times import Curves, chance_limit, reciprocal_gaps
from ..profile import FEWEST_GEOPHONES, MOST_GEOPHONES, Profile
from .flags import Flag, LineCheck, kind_titles
from .geometry import bad_channels, dead_channels, misplaced_shots, odd_spacing, odd_velocities, swapped_channels
from .outliers import find_outliers

# Empirical values, unless a comment gives their origin.
MOST_SHOTS = 1000
FEWEST_PAIRS = 6  # from which the noise of reciprocal times is measured
LEAST_MISMATCH = 2e-3  # s; good field data shows as much


def check_survey(survey: Survey, progress: Progress = SILENT) -> tuple[list[LineCheck], list[Finding]]:
    """Return the check of each line, and findings that sum them up."""
    checks, findings = [], []
    for line in progress.each(survey.lines):
        sized = FEWEST_GEOPHONES <= len(line.chainage) <= MOST_GEOPHONES and len(line.shots.x) <= MOST_SHOTS
        if sized and line.picks.used.any():
            checks.append(check_line(line))
            findings += _summary(checks[-1])
        else:
            text = tr(
                "Line {line} was not checked: that needs picks, {fewest} to {most} geophones and {shots} shots at most."
            )
            message = text.format(line=line.name, fewest=FEWEST_GEOPHONES, most=MOST_GEOPHONES, shots=MOST_SHOTS)
            findings.append(Finding("skipped_line", message, line.name))
    if not checks:
        raise BedrockError(" ".join([tr("No line can be checked."), *(one.message for one in findings[:3])]))
    return checks, findings


def check_line(line: Line) -> LineCheck:
    """Return what is suspect on a line of five geophones or more."""
    curves = Curves.of(_without_model(line))
    times, scatter = curves.picked.copy(), curves.error
    flags = [*odd_spacing(line), *dead_channels(line), *odd_velocities(line, times), *_off_the_line(line)]
    for flag in misplaced_shots(line, times, scatter):
        flags.append(flag)
        times[slice(None) if flag.shot is None else flag.shot] = np.nan
    swaps, times = swapped_channels(line, times, scatter)
    flags += [*swaps, *bad_channels(line, times, scatter)]

    late = find_outliers(times, curves.distance, line.chainage, scatter)
    text = tr("The pick of shot {shot} at geophone {geophone} is {size:+.1f} ms off the curve of its neighbours.")
    for shot, geophone in np.argwhere(late).tolist():
        size = float(late[shot, geophone])
        message = text.format(shot=line.shots.label[shot], geophone=line.geophones.number[geophone], size=1000 * size)
        flags.append(Flag("outlier", message, shot, geophone, size))

    gap, variance, bias = reciprocal_gaps(replace(curves, kept=np.where(late == 0, times, np.nan)))
    # A time beyond the last geophone is extended from two picks, and is less sure than one.
    bias += scatter * np.sqrt(variance - 2)
    delay = delays_from_gaps(gap)
    flags += _timing_flags(line, gap, bias, delay, scatter)
    order = list(kind_titles())
    flags.sort(key=lambda flag: order.index(flag.kind))
    return LineCheck(line, curves.picked, scatter, gap, delay, tuple(flags))


def _without_model(line: Line) -> Section:
    """Return a section that knows only the velocity at the surface, which buried shots need."""
    picks, unknown = line.picks, np.full(len(line.chainage), np.nan)
    timed = np.flatnonzero(picks.used & (picks.time > 0) & (line.offset > 0))
    nearest = timed[np.argsort(line.offset[timed])[: 2 * len(line.shots.x)]]
    paths = np.hypot(line.offset, line.shots.depth[picks.shot])[nearest]
    velocity = np.full(len(unknown), finite_median(paths / picks.time[nearest]))
    model_time, layer = np.full(len(picks.time), np.nan), np.zeros(len(picks.time), int)
    rock = unseen_refractor(len(unknown))
    return Section(line, (), rock, unknown, velocity, model_time, layer, picks.used, np.zeros(len(line.shots.x)))


def _off_the_line(line: Line) -> list[Flag]:
    """Flag shots most of whose paths leave the line's section, and which no method would use."""
    picks, usable = line.picks, Profile.of(line).usable
    used, kept = (np.bincount(picks.shot[which], minlength=len(line.shots.x)) for which in (picks.used, usable))
    text = tr("Most paths of shot {shot} leave the line, and were not checked. Check its position, or split the line.")
    return [
        Flag("shot_position", text.format(shot=line.shots.label[shot]), int(shot))
        for shot in np.flatnonzero(kept < used / 2)
    ]


def _summary(check: LineCheck) -> list[Finding]:
    name, findings = check.line.name, []
    for kind, title in kind_titles().items():
        messages = list(dict.fromkeys(flag.message for flag in check.flags if flag.kind == kind))
        if len(messages) > 2:
            text = tr("Line {line}: {count} flags of the kind: {kind}. The first: {message}")
            messages = [text.format(line=name, count=len(messages), kind=title.lower(), message=messages[0])]
        else:
            messages = [tr("Line {line}: {message}").format(line=name, message=message) for message in messages]
        findings += [Finding(kind, message, name) for message in messages]
    untold = np.flatnonzero(np.isnan(check.delay) & np.isfinite(check.times).any(axis=1))
    if untold.size:
        text = tr("Line {line}: the triggers of shots {shots} could not be checked, for lack of reciprocal times.")
        shots = name_some(check.line.shots.label[shot] for shot in untold)
        findings.append(Finding("trigger_unchecked", text.format(line=name, shots=shots), name, warning=False))
    return findings


def _timing_flags(line: Line, gap: Floats, bias: Floats, delay: Floats, scatter: float) -> Iterator[Flag]:
    """Flag the delays that stand out from the noise, and then the mismatches that they leave."""
    pairs, labels = np.isfinite(gap), line.shots.label
    if not pairs.any():
        return
    known = np.nan_to_num(delay)
    rest = gap - known[:, None] + known
    noise = np.sqrt(2) * scatter
    if pairs.sum() >= 2 * FEWEST_PAIRS:
        noise = max(noise, robust_sd(rest[pairs]))
    delayed = np.zeros(len(gap))
    for shot in np.flatnonzero(np.isfinite(delay)):
        least = max(LEAST_DELAY, 2 * scatter, 3 * noise / np.sqrt(pairs[shot].sum()) + np.nanmin(bias[shot]))
        agreeing = np.mean((gap[shot] + known)[pairs[shot]] * np.sign(delay[shot]) > 0)
        if abs(delay[shot]) > least and agreeing >= 0.75:
            delayed[shot] = delay[shot]
            text = tr(
                "The times of shot {shot} are {size:+.1f} ms off those that {count} other shots give back. "
                "Check its trigger and its depth."
            )
            message = text.format(shot=labels[shot], size=1000 * delay[shot], count=pairs[shot].sum())
            yield Flag("trigger_delay", message, int(shot), size=float(delay[shot]))
    left = gap - delayed[:, None] + delayed
    limit = np.maximum(chance_limit(int(pairs.sum()) // 2) * noise + bias, LEAST_MISMATCH)
    for late, early in zip(*np.nonzero((left > limit) & (gap > limit))):
        text = tr(
            "The time from shot {one} to shot {other} is {size:.1f} ms longer than the time back. "
            "In any ground they are equal: check both picks."
        )
        message = text.format(one=labels[late], other=labels[early], size=1000 * gap[late, early])
        geophone = int(np.abs(line.chainage - line.shot_chainage[early]).argmin())
        yield Flag("reciprocal", message, int(late), geophone, float(gap[late, early]))
