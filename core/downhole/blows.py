"""From the blows recorded at one depth to one trace."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ..errors import BedrockError
from ..formats.records.record import Record
from ..numerics import Floats
from ..translation import tr


@dataclass(frozen=True, eq=False)
class Blow:
    """One record at one receiver, `depth` m down and `offset` m from the source.

    `sign` is 1 or -1 for the two ends of a shear beam. `channels` are one or two rows of the record, from 0.
    """

    record: Record
    depth: float
    offset: float
    sign: int
    channels: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Level:
    """The `trace` at one depth, turned `angle` radians from the first channel towards the second (NaN with one).

    `sides` has the stack of each end of the beam as recorded, turned alike.
    """

    trace: Floats
    angle: float
    sides: tuple[Floats, ...]


def combine_blows(blows: Sequence[Blow], times: Floats) -> Level:
    """Stack like blows, subtract opposite ones, and turn two components to the strongest motion, at `times` (s)."""
    if len({(len(blow.channels), blow.offset) for blow in blows}) > 1:
        text = tr("The blows at {depth:g} m differ in their offset or number of channels. Correct the log.")
        raise BedrockError(text.format(depth=blows[0].depth))
    signs = sorted({blow.sign for blow in blows}, reverse=True)
    sides = [np.mean([_components(blow, times) for blow in blows if blow.sign == sign], axis=0) for sign in signs]
    # Unequal blows would leave some of the P wave, which both ends of the beam send alike.
    sides = [side / (np.linalg.norm(side) or 1.0) for side in sides]
    motion = np.sum([sign * side for sign, side in zip(signs, sides)], axis=0)
    if len(motion) == 1:
        return Level(motion[0], math.nan, tuple(side[0] for side in sides))
    energy = gaussian_filter1d((motion**2).sum(axis=0), 2)
    strong = motion[:, energy >= 0.1 * energy.max()]
    (xx, xy), (_, yy) = strong @ strong.T
    angle = 0.5 * math.atan2(2 * xy, xx - yy)
    direction = np.array([math.cos(angle), math.sin(angle)])
    return Level(direction @ motion, angle, tuple(direction @ side for side in sides))


def _components(blow: Blow, times: Floats) -> Floats:
    record = blow.record
    if not all(0 <= channel < len(record.samples) for channel in blow.channels):
        text = tr("{file} has channels 1 to {count}, but channel {channel} was asked for. Correct the channels.")
        raise BedrockError(text.format(file=record.name, count=len(record.samples), channel=max(blow.channels) + 1))
    traces = record.samples[list(blow.channels)]
    return np.array([np.interp(times, record.times, trace - np.median(trace), 0, 0) for trace in traces])
