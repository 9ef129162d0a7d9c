"""How deep a pile must go, and the chance of rock above a level. The rock's error is taken as Gaussian."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr, ndtri

from ..errors import BedrockError
from ..numerics import Floats
from ..translation import tr


@dataclass(frozen=True, eq=False)
class Founding:
    """For each point, in m: the depths below the ground of rock as mapped, at its `shallowest` and `deepest`, and of
    the `toe`; and the pile's `length` from its cut-off. Each bound holds with the chosen confidence.
    """

    rock: Floats
    shallowest: Floats
    deepest: Floats
    toe: Floats
    length: Floats


def founding_depths(
    ground: Floats,
    rock: Floats,
    sd: Floats,
    *,
    socket: Floats | float = 0.0,
    cutoff: Floats | float = np.nan,
    confidence: float = 0.9,
) -> Founding:
    """Return depths at which a pile has at least `socket` m in rock with the probability `confidence`.

    `ground`, `rock` and `cutoff` are levels in m; a cut-off of NaN is at the ground. Rock above the cut-off is dug
    away, so it is no part of the socket.

    toe = depth + Phi^-1(confidence) sd + socket, for each pile by itself.
    """
    if not 0.5 <= confidence < 1:
        raise BedrockError(tr("The confidence is a share from 0.5 to below 1, such as 0.9."))
    depth = np.maximum(np.subtract(ground, rock), 0)
    margin = np.multiply(ndtri(confidence), sd)
    head = np.nan_to_num(np.subtract(ground, cutoff))
    toe = np.maximum(depth + margin, head) + socket
    return Founding(depth, np.maximum(depth - margin, 0), depth + margin, toe, toe - head)


def rock_probability(rock: Floats, sd: Floats, level: Floats, *, ground: Floats | None = None) -> Floats:
    """Return the probability that rock reaches up to `level`. All are in m; there is no rock above the `ground`.

    P = Phi((rock - level) / sd).
    """
    rock, sd, level = np.broadcast_arrays(rock, sd, level)
    chance = np.where(sd == 0, rock >= level, ndtr((rock - level) / np.maximum(sd, 1e-12)))
    if ground is not None:
        chance = np.where(level > ground, 0, chance)
    return np.where(np.isnan(rock + sd + level), np.nan, chance)
