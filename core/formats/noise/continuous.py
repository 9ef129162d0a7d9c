"""Continuous recordings: unbroken runs of samples, each with its channel's name and its own start time."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ...findings import Finding
from ...numerics import Floats


@dataclass(frozen=True, eq=False)
class Trace:
    """Samples `interval` s apart, the first at `start` s after 1970 began (0 if the file has no clock).

    `station` is the full code, such as network.station.location. A channel with gaps has several traces.
    """

    station: str
    channel: str
    start: float
    interval: float
    samples: Floats

    @property
    def end(self) -> float:
        """The time in s at which the next sample would come."""
        return self.start + len(self.samples) * self.interval


@dataclass(frozen=True, eq=False)
class Recording:
    """One file's traces. `bearing` is that of the north component, in degrees clockwise from north."""

    path: Path
    traces: tuple[Trace, ...]
    findings: tuple[Finding, ...] = ()
    bearing: float = 0.0
