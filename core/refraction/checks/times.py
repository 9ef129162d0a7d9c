"""Time-distance curves, and what they must satisfy under any method: reciprocity, parallel branches, no skips."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...findings import Finding, name_some
from ...numerics import Floats, Integers, robust_sd
from ...section import Section
from ...translation import tr
from ..noise import LEAST_ERROR, USUAL_ERROR
from ..profile import Profile

# Empirical values, unless a comment gives their origin.
FEWEST_BENDS = 8  # to measure the scatter from
LEAST_GAP = 1e-3  # s; less is not worth a warning, however clean the picks
BURIAL_ERROR = 0.5  # share of a buried shot's correction
FEWEST_SHARED = 6  # geophones on which two branches are compared
LEAST_DRIFT, LEAST_DIVERGENCE = 2e-3, 0.15  # s; share of the time that the branches take over those geophones
LEAST_SKIP, SKIP_ERRORS, FEWEST_SKIPS = 2e-3, 4.0, 3  # s; pick errors; curves


@dataclass(frozen=True, eq=False)
class Curves:
    """Tables of (shots, geophones), with NaN (or layer 0) where there is no pick. Times are in s.

    `picked` holds every usable pick less its shot's trigger delay, and `kept` the same without mispicks. `distance`
    is the geophone's chainage less the shot's, in m. `error` is a pick's standard deviation: the scatter of the
    curves themselves, so that a poor model does not blunt the checks, or the stated error if that is larger.
    """

    section: Section
    distance: Floats
    picked: Floats
    kept: Floats
    residual: Floats
    layer: Integers
    error: float

    @classmethod
    def of(cls, section: Section) -> Curves:
        """Lay out a section's picks."""
        line, picks = section.line, section.line.picks
        distance = line.chainage - line.shot_chainage[:, None]
        usable = Profile.of(line).usable

        def table(values: Floats) -> Floats:
            cells = np.full(distance.shape, np.nan)
            cells[picks.shot[usable], picks.geophone[usable]] = values[usable]
            return cells

        picked = table(picks.time - section.trigger_delay[picks.shot])
        aside = table(np.isfinite(section.model_time) & ~section.used) == 1
        # A shot that was mostly set aside has a fault of its own, which the checks should name.
        aside[aside.sum(axis=1) > np.isfinite(picked).sum(axis=1) / 2] = False
        kept = np.where(aside, np.nan, picked)
        layer = np.where(np.isfinite(kept), table(section.layer.astype(float)), 0).astype(int)
        stated = picks.error[usable & (picks.error > 0)]
        error = max(_scatter(kept, line.chainage), float(np.median(stated)) if len(stated) else 0.0)
        return cls(section, distance, picked, kept, table(picks.time - section.model_time), layer, error)


def bends(times: Floats, chainage: Floats) -> Floats:
    """Return how far in s each inner geophone's time lies from the straight line between its neighbours'."""
    share = np.diff(chainage)[:-1] / (chainage[2:] - chainage[:-2])
    return times[:, 1:-1] - (1 - share) * times[:, :-2] - share * times[:, 2:]


def chance_limit(trials: int) -> float:
    """Return the standard deviations that noise hardly ever exceeds in so many comparisons: 3 for a single one.

    The tail of a normal distribution falls about as exp(-k^2/2), so k^2 = 9 + 2 ln n keeps the chance of one false
    alarm among n about the same.
    """
    return float(np.sqrt(9 + 2 * np.log(max(trials, 1))))


def scatter_from_bends(sizes: Floats) -> float:
    """Return a pick's standard deviation in s from some `bends`, whose variance is 1 + 1/4 + 1/4 times a pick's."""
    return float(robust_sd(sizes) / np.sqrt(1.5))


def _scatter(times: Floats, chainage: Floats) -> float:
    sizes = bends(times, chainage)
    if np.isfinite(sizes).sum() < FEWEST_BENDS:
        return USUAL_ERROR
    return max(scatter_from_bends(sizes), LEAST_ERROR)


def reciprocal_times(curves: Curves) -> Iterator[Finding]:
    """Compare the time from each shot in the spread to each other with the time back."""
    line = curves.section.line
    gap, variance, bias = reciprocal_gaps(curves)
    on_line = line.locate(line.shots.x, line.shots.y)[1] <= line.spacing / 2
    compared = np.isfinite(gap) & np.outer(on_line, on_line) & (line.shot_chainage > line.shot_chainage[:, None])
    limit = chance_limit(int(compared.sum())) * curves.error * np.sqrt(variance)
    first, second = np.nonzero(compared & (np.abs(gap) > np.maximum(limit + bias, LEAST_GAP)))
    if len(first):
        labels, sizes = line.shots.label, np.abs(gap[first, second])
        pairs = (f"{labels[first[i]]}/{labels[second[i]]} ({sizes[i] * 1000:.1f} ms)" for i in np.argsort(-sizes))
        message = tr(
            "Line {line}: the time from one shot to another differs from the time back in {count} of {total} pairs: "
            "shots {pairs}. In any ground they are equal. Check those shots' triggers, positions and picks."
        ).format(line=line.name, count=len(first), total=int(compared.sum()), pairs=name_some(pairs, 5))
        yield Finding("reciprocal_time", message, line.name)


def reciprocal_gaps(curves: Curves) -> Floats:
    """Return three tables of (shots, shots), with NaN for shots that are too close together or beside no geophone.

    They hold the time from one shot to the other less the time back, in s; its variance, in squared pick errors;
    and how much of it may be bias, in s.
    """
    line = curves.section.line
    beside = np.hypot(line.geophones.x - line.shots.x[:, None], line.geophones.y - line.shots.y[:, None])
    shots = np.flatnonzero(beside.min(axis=1) <= 1.01 * line.spacing)
    time, variance, bias = _times_at_shots(curves, shots)
    apart = np.abs(line.shot_chainage[shots] - line.shot_chainage[shots, None]) > 3 * line.spacing
    tables = np.full((3, len(beside), len(beside)), np.nan)
    gap = np.where(apart, time - time.T, np.nan)
    tables[:, shots[:, None], shots] = gap, np.maximum(variance + variance.T, 2), bias + bias.T
    return tables


def _times_at_shots(curves: Curves, shots: np.ndarray) -> tuple[Floats, Floats, Floats]:
    """Surface-to-surface times in s as (from, to), their variances in squared pick errors, and their bias in s."""
    section, line = curves.section, curves.section.line
    times, position = curves.kept[shots], line.shot_chainage[shots]
    left = np.clip(np.searchsorted(line.chainage, position) - 1, 0, len(line.chainage) - 2)
    step = np.diff(line.chainage)[left]
    share = (position - line.chainage[left]) / step
    before, after = times[:, left], times[:, left + 1]
    time = np.where(np.abs(share) < 0.01, before, before + share * (after - before))
    time = np.where(np.abs(share - 1) < 0.01, after, time)
    variance = np.broadcast_to(share**2 + (1 - share) ** 2, time.shape)
    bias = _interpolation_bias(times, line.chainage, position, left, share)
    # A ray leaves a buried shot at the angle at which the reverse shot's ray arrives there.
    slowness = np.nan_to_num(1 / section.surface_velocity[left], nan=0.0)
    arrival = np.nan_to_num((after - before) / step)
    burial = (line.shots.depth[shots] * np.sqrt(np.maximum(slowness**2 - arrival**2, 0))).T
    return time + burial, variance, bias + BURIAL_ERROR * (line.shots.depth[shots] * slowness)[:, None]


def _interpolation_bias(times: Floats, chainage: Floats, position: Floats, left: Integers, share: Floats) -> Floats:
    """Return how far in s a true time may lie from the line through geophones `left` and the next, as (from, to).

    A crossover at c between them, where the rise per step changes by D, gives them the bends D (1 - c) / 2 and D c / 2.
    At the share s the line is then off by D min(s (1 - c), c (1 - s)). Beyond an end no bend shows a crossover, and the
    curve may flatten to the slope that the farthest shot has there.
    """
    bend = np.pad(np.abs(bends(times, chainage)), ((0, 0), (1, 1)), constant_values=np.nan)
    before, after = bend[:, left], bend[:, left + 1]
    rough = 2 * np.abs(share * (1 - share)) * np.fmax(before, after)
    within = np.clip(share, 0, 1)
    # Where one bend is not known, D is still no more than the curve's steepest rise.
    steepest = np.nan_to_num(np.abs(np.diff(times, axis=1))).max(axis=1, initial=0.0, keepdims=True)
    crossover = np.minimum(2 * np.fmin(within * before, (1 - within) * after), within * (1 - within) * steepest)
    rise = np.abs(times[:, left + 1] - times[:, left])
    farthest = np.where(np.isfinite(rise), np.abs(position[:, None] - position), -1).argmax(axis=0) if len(left) else []
    flattening = np.abs(share - within) * np.maximum(rise - rise[farthest, np.arange(len(left))], 0)
    return np.nan_to_num(np.fmax(np.fmax(rough, crossover), flattening))


def parallel_branches(curves: Curves) -> Iterator[Finding]:
    """Compare the branches that neighbouring shots, on one side, have from the same refractor."""
    line = curves.section.line
    drifts = []
    for direction in (1, -1):
        for layer in range(2, int(curves.layer.max(initial=0)) + 1):
            branch = (curves.layer == layer) & (direction * curves.distance > 0)
            shots = [shot for shot in np.argsort(line.shot_chainage) if branch[shot].sum() >= FEWEST_SHARED]
            for first, second in zip(shots, shots[1:]):
                shared = branch[first] & branch[second]
                if shared.sum() >= FEWEST_SHARED:
                    drifts.append((*_drift(curves, first, second, shared), first, second))
    limit = chance_limit(len(drifts))
    pairs = [
        f"{line.shots.label[first]}/{line.shots.label[second]} ({drift * 1000:.1f} ms)"
        for drift, error, least, first, second in sorted(drifts, reverse=True)
        if drift > least + limit * error
    ]
    if pairs:
        message = tr(
            "Line {line}: branches from one refractor, shot from the same side, should be parallel, but drift apart "
            "for shots {pairs}. Some of these picks belong to another layer, or the refractor gets faster with "
            "depth. Check them, or try another number of layers."
        ).format(line=line.name, pairs=name_some(pairs, 5))
        yield Finding("parallel_branches", message, line.name)


def _drift(curves: Curves, first: int, second: int, shared: np.ndarray) -> tuple[float, float, float]:
    """How far two branches drift apart, the error of that, and the least drift that matters, all in s."""
    chainage = curves.section.line.chainage[shared]
    centred = chainage - chainage.mean()
    trend = centred * np.ptp(chainage) / (centred @ centred)
    rises = curves.kept[[first, second]][:, shared] @ trend
    # Rays cut through the highs of a curved refractor; what the model explains so is no fault.
    unexplained = (curves.residual[first] - curves.residual[second])[shared] @ trend
    drift = float(np.fmin(abs(rises[0] - rises[1]), abs(unexplained)))
    least = max(LEAST_DRIFT, LEAST_DIVERGENCE * float(np.abs(rises).mean()))
    return drift, float(curves.error * np.sqrt(2 * trend @ trend)), least


def skip_offset(curves: Curves) -> float | None:
    """Return the offset in m at which most curves jump to later times or turn slower, if there is one.

    A fast layer over a slow one does that when its own arrival dies out. Structure does it at one place on the
    ground instead, and so at another offset for each shot.
    """
    spacing, least = curves.section.line.spacing, max(LEAST_SKIP, SKIP_ERRORS * curves.error)
    sides = []
    for distance, times in zip(curves.distance, curves.picked):
        for direction in (1, -1):
            side = np.flatnonzero(np.isfinite(times) & (direction * distance > 0))[::direction]
            if len(side) >= FEWEST_SHARED:
                offset, time = np.abs(distance[side]), times[side]
                if offset[0] <= 1.5 * spacing:
                    offset, time = np.append(0, offset), np.append(0, time)
                # Each of the next two picks must be late on the trend of the last three, or it is a mere mispick.
                slope = (time[2:-2] - time[:-4]) / (offset[2:-2] - offset[:-4])
                late = np.minimum(
                    time[3:-1] - time[2:-2] - slope * (offset[3:-1] - offset[2:-2]),
                    time[4:] - time[2:-2] - slope * (offset[4:] - offset[2:-2]),
                )
                sides.append((direction, offset[3], offset[-2], offset[3:-1][late > least]))
    if not sides:
        return None
    direction, nearest, farthest = np.array([side[:3] for side in sides]).T
    trials = np.unique(np.round(np.concatenate([side[3] for side in sides]) / spacing)) * spacing
    skips = np.array([(np.abs(side[3][:, None] - trials) <= spacing).any(axis=0) for side in sides])
    reaches = skips | ((nearest[:, None] <= trials) & (trials <= farthest[:, None]))
    most = skips.sum(axis=0) >= FEWEST_SKIPS
    for way in (direction > 0, direction < 0):
        most &= skips[way].sum(axis=0) >= 0.6 * reaches[way].sum(axis=0)
    return float(trials[np.argmax(most * skips.sum(axis=0))]) if most.any() else None
