"""What a refraction method offers to the steps that make its sections a site's."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

from ..progress import Progress
from ..section import Interpretation

VAGUEST = 0.15  # standard deviation of ln a beyond which an estimate says nothing


@dataclass(frozen=True)
class AnisotropyEstimate:
    """The anisotropy according to one `source`, with the standard deviation of its logarithm."""

    source: str
    value: float
    sd: float


class Solver(Protocol):
    """A method bound to a survey. Its sections have been through the `BedrockRule`, but are not tied."""

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        """Return the sections for a known anisotropy: the very ones of the last call, if that is unchanged."""

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        """Return what buried shots say of the anisotropy."""
