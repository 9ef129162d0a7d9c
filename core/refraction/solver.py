"""What a refraction method offers to the steps that make its sections those of a site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, Protocol

from ..progress import Progress
from ..section import Interpretation, Section
from .misties import DepthDifferences

VAGUEST = 0.15  # standard deviation of ln a beyond which an estimate says nothing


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
