"""Slow zones and steps in bedrock along a line: where a fault or fractured rock may be."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..findings import Finding, name_some
from ..numerics import Floats, consecutive_runs
from ..progress import Progress
from ..section import Section
from ..translation import tr

# Empirical values, unless a comment gives their origin.
LEAST_DROP = 0.12  # of the velocity on the slower side of a zone
LEAST_THROW = 1.5  # m
SHOULDER = 7  # stations; a velocity must hold over most of these to count as the sound rock's
# A step is at least this steep, this many times steeper than the rock beside it, and this share of the depth.
STEP_SLOPE, STEP_SHARPNESS, STEP_SHARE = 0.35, 2.5, 0.15
# Refraction smears a step over a few geophones, or over about its depth if they are close together.
USUAL_SMEAR, WIDEST_SMEAR = 4, 16
OUTCROP_DEPTH = 1.0  # m


@dataclass(frozen=True, eq=False)
class RockLine:
    """Bedrock under a line's stations, in order of `chainage`. Lengths in m, `velocity` in m/s, NaN for unknown.

    `depth_sd` is the local error alone: what the stations share makes no step.
    """

    name: str
    x: Floats
    y: Floats
    chainage: Floats
    depth: Floats
    depth_sd: Floats
    elevation: Floats
    velocity: Floats

    @classmethod
    def of(cls, section: Section) -> RockLine:
        """Return the bedrock of any method's section."""
        line, rock = section.line, section.bedrock
        x, y, elevation = line.geophones.x, line.geophones.y, line.geophones.z - rock.depth
        return cls(line.name, x, y, line.chainage, rock.depth, rock.local_sd, elevation, rock.velocity)

    def polyline(self, start: float, end: float) -> tuple[Floats, Floats]:
        """Return x and y of the line between two chainages."""
        at = np.concatenate([[start], self.chainage[(self.chainage > start) & (self.chainage < end)], [end]])
        return np.interp(at, self.chainage, self.x), np.interp(at, self.chainage, self.y)

    @property
    def edges(self) -> Floats:
        """The chainages between which each station is the nearest."""
        return _edges(self.chainage)


@dataclass(frozen=True)
class SlowZone:
    """From chainage `start` to `end` in m, velocity falls to `velocity` from the `reference` beside it, in m/s."""

    start: float
    end: float
    velocity: float
    reference: float


@dataclass(frozen=True)
class Step:
    """From chainage `start` to `end` bedrock drops by `throw`, all in m. A negative throw is a rise."""

    start: float
    end: float
    throw: float


@dataclass(frozen=True, eq=False)
class Anomalies:
    """What stands out on one line."""

    line: RockLine
    slow_zones: tuple[SlowZone, ...]
    steps: tuple[Step, ...]

    def is_paired(self, one: SlowZone | Step) -> bool:
        """Tell whether a slow zone has a step in it, or a step a slow zone."""
        others: Sequence[SlowZone | Step] = self.steps if isinstance(one, SlowZone) else self.slow_zones
        return any(other.start <= one.end and one.start <= other.end for other in others)


def find_anomalies(line: RockLine, least_drop: float = LEAST_DROP, least_throw: float = LEAST_THROW) -> Anomalies:
    """Return a line's slow zones and steps."""
    slow = find_slow_zones(line.chainage, line.velocity, least_drop)
    return Anomalies(line, slow, find_steps(line.chainage, line.depth, line.elevation, line.depth_sd, least_throw))


def find_slow_zones(chainage: Floats, velocity: Floats, least_drop: float = LEAST_DROP) -> tuple[SlowZone, ...]:
    """Return the stretches slower, by the share `least_drop`, than the rock on both sides.

    A velocity that falls and stays low is a change of rock, not a zone. `chainage` must increase.
    """
    known = np.isfinite(velocity)
    if known.sum() < SHOULDER:
        return ()
    edges, velocity = _edges(chainage), velocity[known]
    starts, ends = edges[:-1][known], edges[1:][known]
    # The median removes the overshoot that an inversion leaves beside a slow zone, and at the line's ends.
    held = np.median(sliding_window_view(np.pad(velocity, SHOULDER // 2), SHOULDER), axis=1)
    reference = np.minimum(np.maximum.accumulate(held), np.maximum.accumulate(held[::-1])[::-1])
    drop = 1 - velocity / reference
    low = np.flatnonzero(drop >= least_drop / 2)
    zones = []
    for run in consecutive_runs(low):
        # One station alone is noise: no method resolves a velocity over less than a spacing.
        if len(run) > 1 and drop[run].max() >= least_drop:
            slowest, core = run[drop[run].argmax()], run[drop[run] >= drop[run].max() / 2]
            values = starts[core[0]], ends[core[-1]], velocity[slowest], reference[slowest]
            zones.append(SlowZone(*map(float, values)))
    return tuple(zones)


def find_steps(
    chainage: Floats, depth: Floats, elevation: Floats, depth_sd: Floats, least_throw: float = LEAST_THROW
) -> tuple[Step, ...]:
    """Return the abrupt and lasting offsets of bedrock of `least_throw` m or more. `chainage` must increase."""
    known = np.isfinite(depth)
    if known.sum() < 2:
        return ()
    level = elevation[known] if np.isfinite(elevation[known]).all() else -depth[known]
    # The usual error, because a station's own is widened at the very steps that are sought.
    least = max(least_throw, 3 * float(np.median(np.nan_to_num(depth_sd[known]))))
    steps: list[Step] = []
    for _, step in sorted(_possible_steps(chainage[known], depth[known], level, least), key=lambda one: -one[0]):
        if all(step.end < other.start or other.end < step.start for other in steps):
            steps.append(step)
    return tuple(sorted(steps, key=lambda step: step.start))


def _possible_steps(chainage: Floats, depth: Floats, level: Floats, least: float) -> Iterator[tuple[float, Step]]:
    """Every run of stations that would pass for a step, with a score that favours the high and the narrow."""
    for width in range(1, WIDEST_SMEAR + 1):
        flank = max(2, (width + 1) // 2)
        first = np.arange(flank, len(chainage) - width - flank)
        last = first + width
        span, fall = chainage[last] - chainage[first], level[first] - level[last]
        sign = np.sign(fall)
        beside = [
            sign * (level[near] - level[near + flank]) / (chainage[near + flank] - chainage[near])
            for near in (first - flank, last)
        ]
        trend = np.maximum(np.maximum(*beside), 0)
        throw, deep = np.abs(fall) - trend * span, np.maximum(depth[first], depth[last])
        reach = max(2 * flank, 5)
        before, after = np.maximum(first - reach, 0), np.minimum(last + reach, len(chainage) - 1)
        passes = (
            (throw >= np.maximum(least, STEP_SHARE * deep))
            & (np.abs(fall) / span >= np.maximum(STEP_SLOPE, STEP_SHARPNESS * trend))
            & ((width <= USUAL_SMEAR) | (span <= deep))
            # Rock that only follows a bank in the ground has no step, and a narrow channel comes back to its level.
            & (sign * (depth[last] - depth[first]) >= throw / 2)
            & (sign * (depth[after] - depth[before]) >= throw / 2)
        )
        for index in np.flatnonzero(passes):
            if depth[before[index] : after[index] + 1].min() > OUTCROP_DEPTH:
                step = Step(float(chainage[first[index]]), float(chainage[last[index]]), float(fall[index]))
                yield float(throw[index] - STEP_SLOPE * span[index] / 2), step


def _edges(chainage: Floats) -> Floats:
    return np.concatenate([chainage[:1], (chainage[:-1] + chainage[1:]) / 2, chainage[-1:]])


def find_site_anomalies(
    lines: Sequence[RockLine], progress: Progress, slow_drop: float | None, step_height: float | None
) -> list[Anomalies]:
    """Return `find_anomalies` of each line; None stands for the usual limit."""
    return [find_anomalies(line, slow_drop or LEAST_DROP, step_height or LEAST_THROW) for line in progress.each(lines)]


def describe_anomalies(site: Sequence[Anomalies]) -> list[Finding]:
    """Return a finding for each line with something marked, and one for the lines that could not show a slow zone."""
    findings, blind = [], []
    for found in site:
        parts = []
        for zone in found.slow_zones:
            text = tr("bedrock slows from {reference:.0f} to {velocity:.0f} m/s between {start:.0f} and {end:.0f} m")
            reference, slowest = round(zone.reference, -1), round(zone.velocity, -1)
            parts.append(text.format(reference=reference, velocity=slowest, start=zone.start, end=zone.end))
        for step in found.steps:
            text = tr("bedrock steps by {throw:.1f} m between {start:.0f} and {end:.0f} m")
            parts.append(text.format(throw=abs(step.throw), start=step.start, end=step.end))
        name, velocity = found.line.name, found.line.velocity[np.isfinite(found.line.velocity)]
        if parts:
            message = tr(
                "Line {line}: {what}. This may be a fault or fractured rock; drill there before relying on it."
            )
            findings.append(Finding("possible_fault", message.format(line=name, what="; ".join(parts)), name))
        if len(velocity) < SHOULDER or np.ptp(velocity) == 0:
            blind.append(name)
    if blind:
        message = tr(
            "Line {lines}: there is one velocity for the whole line, or too few, so no slow zone could show. "
            "The layered inversion lets the velocity vary along a line."
        )
        findings.append(Finding("no_lateral_velocity", message.format(lines=name_some(blind)), warning=False))
    return findings
