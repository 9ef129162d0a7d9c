"""Rolling MASW: a window of geophones moves along a line, and each place gets a curve of its own."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...formats.picks.pick_file import first_at_each_place
from ...numerics import Floats, Integers
from ...picking.shots import RecordedShot
from ...translation import tr
from .gathers import ShotGather

FEWEST_CHANNELS = 8
MOST_WINDOWS = 200
LEAST_SHARE = 0.8  # of a window's geophones, which a blow must have been recorded on
MOST_CROOKED = 0.1  # the line's width over its length


@dataclass(frozen=True, eq=False)
class RollingWindow:
    """Neighbouring geophones, and what they recorded of the shots beyond either end.

    Their middle is `distance` m from the line's first geophone, and they span `length` m.
    """

    distance: float
    length: float
    blows: tuple[tuple[RecordedShot, Integers], ...]

    def gathers(self) -> list[ShotGather]:
        """Return the window's channels of each blow."""
        gathers = []
        for blow, own in self.blows:
            record, offsets = blow.record, np.abs(blow.position[own] - blow.origin)
            gathers.append(ShotGather(record.samples[own], record.interval, offsets, record.start, blow.name))
        return gathers


@dataclass(frozen=True, eq=False)
class RolledLine:
    """The `windows` of a line, and its geophones in order: their `distance` (m), `position` (x + iy) and `level`."""

    windows: Sequence[RollingWindow]
    distance: Floats
    position: Floats
    level: Floats


def roll(blows: Sequence[RecordedShot], channels: int | None, step: int | None, farthest: float | None) -> RolledLine:
    """Lay windows of so many `channels`, `step` geophones apart, over located blows on one line.

    A shot serves a window if it stands beyond one end, by at most `farthest` m or else the window's length. Without
    `channels`, a spread that moves is one window, and one that stays is cut to half, or to 24 if that is less.
    """
    receivers = np.vstack([blow.record.receivers[blow.placed] for blow in blows])
    every = np.concatenate([blow.position[blow.placed] for blow in blows])
    kept, owner = np.unique(first_at_each_place(every), return_inverse=True)
    position, middle = every[kept], every[kept].mean()
    heading = np.exp(0.5j * np.angle(np.sum((position - middle) ** 2)))
    # Along the x axis distances rise with x, and on a map with the first record's channels.
    if position.imag.any() and ((every[blows[0].placed.sum() - 1] - every[0]) / heading).real < 0:
        heading = -heading
    turned = (position - middle) / heading
    if np.ptp(turned.imag) > MOST_CROOKED * np.ptp(turned.real):
        raise BedrockError(tr("The geophones do not stand along one straight line. Give the records of one line."))
    order = np.argsort(turned.real)
    position, along, level = position[order], turned.real[order], receivers[kept[order], 2]
    ranks = np.split(np.argsort(order)[owner], np.cumsum([blow.placed.sum() for blow in blows])[:-1])
    recorded = int(np.median([len(own) for own in ranks]))
    moving = len(position) >= 1.25 * recorded
    usual = min(recorded if moving else recorded // 2, 24)
    channels = channels or max(usual, min(12, recorded))
    if not FEWEST_CHANNELS <= channels <= max(len(own) for own in ranks):
        text = tr("A window needs from {least} geophones to as many as a record has ({count}). Change its size.")
        raise BedrockError(text.format(least=FEWEST_CHANNELS, count=max(len(own) for own in ranks)))
    starts = range(0, len(position) - channels + 1, step or max(channels // 4, 1))
    if len(starts) > MOST_WINDOWS:
        text = tr("There would be {count} windows, and the limit is {most}. Take a longer step, or part of the line.")
        raise BedrockError(text.format(count=len(starts), most=MOST_WINDOWS))
    shots, windows = [((blow.origin - middle) / heading).real for blow in blows], []
    for first in starts:
        inside = slice(first, first + channels)
        near, far = along[inside][[0, -1]]
        serving = []
        for blow, rank, shot in zip(blows, ranks, shots):
            own = np.flatnonzero(blow.placed)[(rank >= inside.start) & (rank < inside.stop)]
            if len(own) >= LEAST_SHARE * channels and 0 < max(near - shot, shot - far) <= (farthest or far - near):
                serving.append((blow, own))
        centre = (near + far) / 2
        windows.append(RollingWindow(centre - along[0], far - near, tuple(serving)))
    return RolledLine(windows, along - along[0], position, level)
