"""The plane layers under one stretch of a line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....errors import BedrockError
from ....numerics import Floats
from ....translation import tr
from ...physics.dipping_layers import solve_dipping_layers
from .straight_branches import Branch, Stretch

NUDGE = 1e-3  # standard deviations by which the terms are moved to find their effect on the depths


@dataclass(frozen=True, eq=False)
class Planes:
    """Per refractor: its `branches`, `velocity` in m/s, and `dip` in radians, positive down the chainage's way.

    `depth` is vertical and below the stretch's datum, in m, as (both ends, refractors). `errors` stacks the changes
    to it that one standard deviation of each independent error of the branches makes.
    """

    stretch: Stretch
    branches: Sequence[Branch]
    velocity: Floats
    dip: Floats
    depth: Floats
    errors: Floats

    def along(self, at_ends: Floats, chainage: Floats) -> Floats:
        """Return values given as (..., both ends, refractors) at other places, as (..., refractors, places)."""
        share = self.stretch.share(chainage)
        return np.swapaxes(at_ends, -1, -2) @ np.array([1 - share, share])


def solve_planes(stretch: Stretch, branches: Sequence[Branch]) -> Planes:
    """Return the layers that give the branches, listed from the top. Raises `BedrockError` if none do."""
    terms = np.array([branch.terms for branch in branches])
    cover = equivalent_cover(stretch, terms[0])
    velocity, dip, depth = _layers(stretch, terms, cover)
    errors = []
    for index, branch in enumerate(branches):
        variances, directions = np.linalg.eigh(branch.covariance)
        for change in (directions * np.sqrt(np.abs(variances))).T:
            moved = terms.copy()
            moved[index] += NUDGE * change
            errors.append((_layers(stretch, moved, cover)[2] - depth) / NUDGE)
    return Planes(stretch, branches, velocity, dip, depth, np.array(errors))


def equivalent_cover(stretch: Stretch, terms: Floats) -> float:
    """Return the uniform velocity in m/s that delays the first refractor's wave as the top layer does."""
    line, top = stretch.spread.line, stretch.spread.top
    scale = np.interp(np.linspace(stretch.start, stretch.end, 9), line.chainage, top.scale).mean()
    law = replace(top.law, surface_velocity=top.law.surface_velocity * float(scale))
    delay, slowness = float(terms[:2].mean()), float(terms[2]) / stretch.length
    if not law.gradient or min(delay, slowness) <= 0:
        return law.surface_velocity
    depth = float(law.depth_from_delay(delay, 1 / slowness))
    if not depth > 0:
        raise BedrockError(
            tr(
                "the cover becomes as fast as the refractor before its depth is reached. "
                "Check the picks' layers, or choose a uniform top layer."
            )
        )
    return float(1 / np.hypot(delay / (law.anisotropy * depth), slowness))


def _layers(stretch: Stretch, terms: Floats, cover: float) -> tuple[Floats, Floats, Floats]:
    start, end, run = terms.T
    slopes = np.array([run + end - start, run + start - end]) / stretch.length
    found = solve_dipping_layers(cover, slopes, 2 * np.array([start, end]))
    # That section is stretched by the anisotropy, and tilted with the datum.
    anisotropy = stretch.spread.anisotropy
    tilted = np.arctan(np.tan(found.dip) / anisotropy)
    dip = tilted + np.arctan2(stretch.heights[0] - stretch.heights[1], stretch.end - stretch.start)
    if (np.abs(dip) >= np.pi / 2).any():
        raise BedrockError(tr("a refractor would overhang. Check the ground levels and the picks' layers."))
    velocity = found.velocity[1:].copy()
    velocity[-1] /= np.hypot(np.cos(tilted[-1]), anisotropy * np.sin(tilted[-1]))
    return velocity, dip, np.cumsum(found.thickness, axis=1) / anisotropy * np.cos(tilted) / np.cos(dip)
