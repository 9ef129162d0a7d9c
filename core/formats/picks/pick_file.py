"""What every pick format is read into, and how that becomes survey records."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...survey import Picks
from ...translation import tr

MOST_SENSORS = 20_000


@dataclass(frozen=True, eq=False)
class PickFile:
    """One line's sensors, and picks whose `shot` and `geophone` both index them.

    If `mapped`, `x` and `y` are map coordinates. Otherwise `x` is horizontal distance in m and `y` is 0.
    `depth` is the burial in m of a shot at each sensor. `name` is the line's, if it is not the file's.
    `unit` is the file's own length unit in m.
    """

    path: Path
    x: Floats
    y: Floats
    z: Floats
    mapped: bool
    picks: Picks
    findings: tuple[Finding, ...] = ()
    depth: Floats | None = None
    name: str | None = None
    unit: float = 1.0

    @property
    def line_name(self) -> str:
        """The name that the line takes unless another has it."""
        return self.name or self.path.stem

    def offsets(self) -> Floats:
        """Return each pick's horizontal distance from its shot, in the unit of `x`."""
        position = self.x + 1j * self.y
        return np.abs(position[self.picks.shot] - position[self.picks.geophone])

    def require_unmapped(self, other: str) -> None:
        """Refuse to place a file that has map coordinates by means of `other`."""
        if self.mapped:
            text = tr("{file} has map coordinates already. Import it without {other}.")
            raise BedrockError(text.format(file=self.path.name, other=other))

    def noting(self, *findings: Finding) -> PickFile:
        """Return the file with more findings."""
        return replace(self, findings=(*self.findings, *findings))

    def declaring(self, declared: float, shots: int) -> PickFile:
        """Return the file with a warning if its header's count of shots is not the number found."""
        text = tr("{file} declares {declared:g} shots but holds {shots}. Check that it is complete.")
        message = text.format(file=self.path.name, declared=declared, shots=shots)
        return self if declared == shots else self.noting(Finding("shot_count", message))

    def without_shots(self, count: int) -> PickFile:
        """Return the file with a warning if `count` of its shots had no picks."""
        message = tr("{file}: {count} shots have no picks and were left out.").format(file=self.path.name, count=count)
        return self.noting(Finding("idle_shot", message)) if count else self


def gathers(picks: Picks) -> dict[int, Integers]:
    """Return the indices of each shot's picks."""
    order = np.argsort(picks.shot, kind="stable")
    shots, starts = np.unique(picks.shot[order], return_index=True)
    return dict(zip(shots.tolist(), np.split(order, starts[1:])))


def first_at_each_place(position: Floats) -> Integers:
    """Return for each sensor the first at its place, x + iy in m. Files list one twice where it served two spreads."""
    _, first, same = np.unique(np.round(position, 3), return_index=True, return_inverse=True)
    return first[same]
