"""The velocity with depth under a station, and the short text in which the stations layer holds it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ..numerics import Floats
from ..section import Section
from ..tomogram import Tomogram
from ..units import POSSIBLE_VELOCITY

MOST_CHARACTERS = 254  # in a text field of a shapefile
TOLERANCE = 0.015  # of the velocity
ROUNDING = 0.011  # m; a depth of the text that is this near the station's is the top of the rock
DEEPEST = 1e4  # m
ROWS_SMEARED = 1.0  # by a step, on either side of it, in a velocity section that is a mean of models


@dataclass(frozen=True, eq=False)
class VelocityProfile:
    """`velocity` in m/s at each `depth` in m, down to the deepest that was measured.

    ln V is linear between them, and two at one depth make a step.
    """

    depth: Floats
    velocity: Floats

    @classmethod
    def from_text(cls, text: str) -> VelocityProfile:
        """Read pairs such as "0:400 6.5:700 6.5:2500 15:3100". Anything else is a `ValueError`."""
        depth, velocity = np.array([[float(one) for one in pair.split(":")] for pair in text.split()]).T
        is_ordered = depth[0] >= 0 and np.all(np.diff(depth) >= 0) and depth[-1] < DEEPEST
        if not (
            is_ordered and np.all((velocity >= POSSIBLE_VELOCITY.slowest) & (velocity <= POSSIBLE_VELOCITY.fastest))
        ):
            raise ValueError(text)
        return cls(depth, velocity)

    def as_text(self) -> str:
        """Return the fewest pairs that stay within `TOLERANCE`, or the most telling that fit in `MOST_CHARACTERS`."""
        logs, depth = np.log(self.velocity), self.depth + 1e-7 * np.arange(len(self.depth))

        def pair(row: int) -> str:
            return f"{round(self.depth[row], 2):g}:{np.clip(self.velocity[row], *POSSIBLE_VELOCITY):.0f}"

        pairs = {row: pair(row) for row in (0, len(depth) - 1)}
        while True:
            rows = sorted(pairs)
            miss, text = np.abs(np.interp(depth, depth[rows], logs[rows]) - logs), " ".join(pairs[row] for row in rows)
            worst = int(miss.argmax())
            pairs[worst] = pair(worst)
            if miss[worst] < TOLERANCE or len(text) + len(pairs[worst]) >= MOST_CHARACTERS:
                return text

    def split(self, top: float) -> tuple[VelocityProfile, VelocityProfile]:
        """Return the parts above and below the depth `top` in m, each with depths from its own top."""
        depth = np.where(np.abs(self.depth - top) < ROUNDING, top, self.depth)
        above, below = depth < top, depth > top
        at_top = self.velocity[depth == top]
        if not len(at_top):
            at_top = np.exp(np.interp([top], depth, np.log(self.velocity)))
        return (
            VelocityProfile(np.append(depth[above], top), np.append(self.velocity[above], at_top[0])),
            VelocityProfile(np.append(0, depth[below] - top), np.append(at_top[-1], self.velocity[below])),
        )


def profiles_of(section: Section) -> Iterator[VelocityProfile | None]:
    """Yield the profile under each geophone, or None where the section has no velocity."""
    for station in range(len(section.min_depth)):
        if section.columns is not None:
            columns = section.columns
            depth, velocity, seen = columns.depth[:, station], columns.velocity[:, station], columns.seen[station]
        elif section.tomogram is not None:
            depth, velocity, seen = _from_cells(section, section.tomogram, station)
        else:
            depth, velocity, seen = _from_layers(section, station)
        known = np.isfinite(depth) & (velocity > 0)
        if not known.any():
            yield None
            continue
        depth, velocity = np.maximum.accumulate(np.maximum(depth[known], 0)), velocity[known]
        # Rays along the top of the rock measure it, however little they enter it.
        seen = np.fmax(np.fmax(seen, section.bedrock.depth[station] + 2 * ROUNDING), depth[0])
        last = np.exp(np.interp(seen, depth, np.log(velocity)))
        yield VelocityProfile(np.append(depth[depth < seen], seen), np.append(velocity[depth < seen], last))


def _from_cells(section: Section, tomogram: Tomogram, station: int) -> tuple[Floats, Floats, float]:
    top = section.bedrock.depth[station]
    column = np.abs(tomogram.chainage - section.line.chainage[station]).argmin()
    depth, velocity = tomogram.depth, tomogram.velocity[:, column]
    seen = depth[tomogram.covered[:, column]].max(initial=0)
    smear = ROWS_SMEARED * (depth[1] - depth[0])
    above, below = depth < top - smear, depth > top + smear
    if section.has_contours or not (above.any() and below.any()):
        return depth, velocity, seen
    # The rows on either side of a sharp top would turn it into a layer of every velocity between.
    depth = np.concatenate([depth[above], [top, top], depth[below]])
    return depth, np.concatenate([velocity[above], [velocity[above][-1], velocity[below][0]], velocity[below]]), seen


def _from_layers(section: Section, station: int) -> tuple[Floats, Floats, float]:
    tops = np.array(
        [(0, section.surface_velocity[station])]
        + [(one.depth[station], one.velocity[station]) for one in section.refractors]
    )
    depth, velocity = tops[np.isfinite(tops).all(axis=1)].T
    seen = np.fmax(depth.max(initial=0), section.min_depth[station])
    return np.append(depth, seen).repeat(2)[1:-1], velocity.repeat(2), seen
