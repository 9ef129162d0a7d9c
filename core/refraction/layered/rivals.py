"""The uncertainty that comes from not knowing which kind of model is right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from ...section import Section
from ..solver import DefineBedrock
from .scoring import plausibility
from .sections import build_section
from .site_fit import SiteFit

NEGLIGIBLE_WEIGHT = 0.005


@dataclass(frozen=True, eq=False)
class Rival:
    """Another fit of the sample's lines: its plausibility, and on each line its bedrock's depth and sd in m.

    Where it finds no rock, they are NaN.
    """

    fit: SiteFit
    weight: float
    depths: list[Floats]
    sds: list[Floats]

    def stretched_to(self, anisotropy: float) -> Rival:
        """Return the rival with the depths it would have under another anisotropy."""
        factor = self.fit.layering.cover.anisotropy / anisotropy
        return Rival(self.fit, self.weight, [factor * one for one in self.depths], [factor * one for one in self.sds])


def find_rivals(
    chosen: SiteFit, fits: Sequence[SiteFit], define_bedrock: DefineBedrock, progress: Progress
) -> list[Rival]:
    """Return the fits, other than the chosen one, that the picks do not rule out."""
    rivals = []
    for fit, weight in zip(fits, plausibility(fits)):
        if fit is chosen or weight < NEGLIGIBLE_WEIGHT:
            continue
        sections = [
            build_section(fit.lines[index], fit.covariance(index)) for index in progress.each(range(len(fit.lines)))
        ]
        definition = define_bedrock(sections)
        rock = [_deepest(one) if definition.velocity is None else _bedrock(definition.apply(one)) for one in sections]
        rivals.append(Rival(fit, float(weight), [one[0] for one in rock], [one[1] for one in rock]))
    return rivals


def model_spreads(depths: Sequence[Floats], sample: Sequence[int], rivals: Sequence[Rival]) -> list[Floats]:
    """Return how far the rivals put bedrock from `depths`, as a standard deviation in m at each line's geophones."""
    variances = {index: np.zeros(len(depths[index])) for index in sample}
    for rival in rivals:
        for index, depth, sd in zip(sample, rival.depths, rival.sds):
            # No rival can doubt more than the whole depth, as one that finds no rock does.
            variances[index] += rival.weight * np.fmin((depth - depths[index]) ** 2 + sd**2, depths[index] ** 2)
    # Lines outside the sample take the sample's spread, in proportion to their depth.
    squares = sum(np.nansum(depths[index] ** 2) for index in sample)
    share = np.sqrt(sum(map(np.nansum, variances.values())) / max(squares, 1e-9))
    return [np.sqrt(variances[index]) if index in variances else share * depth for index, depth in enumerate(depths)]


def _bedrock(section: Section) -> Floats:
    return np.array([section.bedrock.depth, section.bedrock.depth_sd])


def _deepest(section: Section) -> Floats:
    """The depth and sd of the deepest refractor that was seen under each geophone."""
    found = _bedrock(section)
    for refractor in reversed(section.refractors):
        found = np.where(np.isnan(found), [refractor.depth, refractor.depth_sd], found)
    return found
