"""One object for progress and cancellation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

from .errors import Cancelled

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """Passes the finished fraction (0 to 1) to `report`, and raises `Cancelled` once `is_cancelled` says so.

    `narrate` is told the name of each stage as it begins.
    """

    report: Callable[[float], None] | None = None
    is_cancelled: Callable[[], bool] | None = None
    start: float = 0.0
    end: float = 1.0
    narrate: Callable[[str], None] | None = None

    def check(self) -> None:
        """Raise `Cancelled` if the user has asked to stop."""
        if self.is_cancelled is not None and self.is_cancelled():
            raise Cancelled

    def update(self, fraction: float) -> None:
        """Report that `fraction` of this part is done, after checking for cancellation."""
        self.check()
        if self.report is not None:
            self.report(self._overall(fraction))

    def announce(self, stage: str) -> None:
        """Say what is being done."""
        if self.narrate is not None:
            self.narrate(stage)

    def part(self, start: float, end: float) -> Progress:
        """Return the progress of a step that fills this one from fraction `start` to `end`."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def quiet(self) -> Progress:
        """Return the progress of a step that can be cancelled, but does not move the bar."""
        return replace(self, report=None)

    def each(self, items: Sequence[Item]) -> Iterator[Item]:
        """Yield the items, advancing evenly."""
        for index, item in enumerate(items):
            self.update(index / len(items))
            yield item
        self.update(1.0)

    def _overall(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()
