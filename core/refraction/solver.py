"""What a refraction method offers to the steps that make its sections a site's, and how those adjust them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, Protocol

import numpy as np

from ..numerics import Floats
from ..progress import Progress
from ..section import Interpretation, Refractor, Section
from ..units import P_VELOCITY, USUAL_P_VELOCITY, VelocityRange
from .crossings import DepthDifferences

VAGUEST = 0.15  # standard deviation of ln a beyond which an estimate says nothing
BEDROCK_VELOCITY = VelocityRange(USUAL_P_VELOCITY.slowest, P_VELOCITY.fastest)  # at which bedrock may be said to begin


@dataclass(frozen=True)
class AnisotropyEstimate:
    """The anisotropy according to one `source`, with the standard deviation of its logarithm."""

    source: str
    value: float
    sd: float


class Bedrock(Protocol):
    """A definition of bedrock, fitted to a site's sections. `interface` is its refractor's place, from 0, if any."""

    @property
    def interface(self) -> int | None: ...

    @property
    def velocity(self) -> float | None: ...

    def apply(self, section: Section) -> Section:
        """Return a section whose bedrock is the deepest refractor, with this definition instead."""


DefineBedrock = Callable[[Sequence[Section]], Bedrock]


class Solver(Protocol):
    """A method bound to a survey. The sections that it returns already have the site's definition of bedrock."""

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections of the lines, each true to its own picks alone."""

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """Return what buried shots say of the anisotropy."""

    def finish(self, anisotropy: float, alone: DepthDifferences, progress: Progress) -> Interpretation:
        """Return the final sections of the same lines, tied together if the method can."""


def widened(section: Section, share: float) -> Section:
    """Return the section with a further error, as a share of every depth."""
    if not share:
        return section
    changed = _each(section, lambda one: replace(one, depth_sd=np.hypot(one.depth_sd, share * one.depth)))
    return replace(changed, min_depth=section.min_depth * np.exp(-share))


def bedrock_widened(section: Section, sd: Floats) -> Section:
    """Return the section with a further error in m on its bedrock alone."""
    wider = replace(section.bedrock, depth_sd=np.hypot(section.bedrock.depth_sd, sd))
    return _each(section, lambda one: wider if one is section.bedrock else one)


def scaled(section: Section, factor: float) -> Section:
    """Return the section with all depths multiplied, as a change of anisotropy does."""
    changed = _each(section, lambda one: replace(one, depth=factor * one.depth, depth_sd=factor * one.depth_sd))
    return replace(changed, min_depth=factor * section.min_depth, cover_gradient=section.cover_gradient / factor)


def _each(section: Section, change: Callable[[Refractor], Refractor]) -> Section:
    changed = {id(refractor): change(refractor) for refractor in (*section.refractors, section.bedrock)}
    refractors = tuple(changed[id(refractor)] for refractor in section.refractors)
    return replace(section, refractors=refractors, bedrock=changed[id(section.bedrock)])
