"""What first arrivals must satisfy whatever the method: reciprocity, parallel branches, and no skips."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...findings import Finding, name_some
from ...numerics import Floats
from ...translation import tr
from .curves import Curves, bends, chance_limit

LEAST_GAP = 1e-3  # s; less is not worth a warning, however clean the picks
BURIAL_DOUBT = 0.5  # share of a buried shot's correction
FEWEST_SHARED = 6  # geophones on which two branches are compared
LEAST_DRIFT, LEAST_DIVERGENCE = 2e-3, 0.15  # s; share of the time that the branches take over those geophones
LEAST_SKIP, SKIP_ERRORS, FEWEST_SKIPS = 2e-3, 4.0, 3  # s; pick errors; curves


def reciprocal_times(curves: Curves) -> Iterator[Finding]:
    """Compare the time from each shot in the spread to each other with the time back."""
    line = curves.section.line
    beside = np.hypot(line.geophones.x - line.shots.x[:, None], line.geophones.y - line.shots.y[:, None])
    aside = line.locate(line.shots.x, line.shots.y)[1]
    shots = np.flatnonzero(
        (beside.min(axis=1) <= 1.01 * line.spacing) & (aside <= line.spacing / 2) & np.isfinite(curves.kept).any(axis=1)
    )
    time, variance, doubt = times_at_shots(curves, shots)
    gap, position = time - time.T, line.shot_chainage[shots]
    compared = np.isfinite(gap) & (position - position[:, None] > 3 * line.spacing)
    limit = chance_limit(int(compared.sum())) * curves.error * np.sqrt(np.maximum(variance + variance.T, 2))
    first, second = np.nonzero(compared & (np.abs(gap) > np.maximum(limit + doubt + doubt.T, LEAST_GAP)))
    if len(first):
        labels, sizes = [line.shots.label[shot] for shot in shots], np.abs(gap[first, second])
        pairs = (f"{labels[first[i]]}/{labels[second[i]]} ({sizes[i] * 1000:.1f} ms)" for i in np.argsort(-sizes))
        message = tr(
            "Line {line}: the time from one shot to another differs from the time back in {count} of {total} pairs: "
            "shots {pairs}. In any ground they are equal. Check those shots' triggers, positions and picks."
        ).format(line=line.name, count=len(first), total=int(compared.sum()), pairs=name_some(pairs, 5))
        yield Finding("reciprocal_time", message, line.name)


def times_at_shots(curves: Curves, shots: np.ndarray) -> tuple[Floats, Floats, Floats]:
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
    # A crossover or rough ground between two geophones bends the curve away from the straight line between them.
    bend = np.pad(np.nan_to_num(np.abs(bends(times, line.chainage))), ((0, 0), (1, 1)))
    doubt = 2 * np.abs(share * (1 - share)) * np.maximum(bend[:, left], bend[:, left + 1])
    # A ray leaves a buried shot at the angle at which the reverse shot's ray arrives there.
    slowness = np.nan_to_num(1 / section.surface_velocity[left], nan=0.0)
    arrival = np.nan_to_num((after - before) / step)
    burial = (line.shots.depth[shots] * np.sqrt(np.maximum(slowness**2 - arrival**2, 0))).T
    return time + burial, variance, doubt + BURIAL_DOUBT * (line.shots.depth[shots] * slowness)[:, None]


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
