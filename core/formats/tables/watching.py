"""Lets a preview see the tables that an import reads, in the roles that it gives them, even if it then refuses.

Readers choose sheets, join blocks and settle roles by the other files given, so only the import itself knows them.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Any


@dataclass(frozen=True, eq=False)
class Sighting:
    """A `Sheet` and the `Columns` that it was last given. Their modules import this one."""

    sheet: Any
    columns: Any

    def is_of(self, columns: Any) -> bool:
        """Tell whether `columns` is another reading of the same table, for the same purpose."""
        own = self.columns
        is_alike = (own.source, len(own.columns)) == (columns.source, len(columns.columns))
        return is_alike and own.vocabulary.setting is columns.vocabulary.setting


_sightings: ContextVar[list[Sighting] | None] = ContextVar("sightings", default=None)


@contextmanager
def watching_tables() -> Iterator[list[Sighting]]:
    """Yield a list that gathers the tables which this thread reads, with the one last worked on at its end."""
    sightings: list[Sighting] = []
    token = _sightings.set(sightings)
    try:
        yield sightings
    finally:
        _sightings.reset(token)


def note_reading(columns: Any, sheet: Any = None) -> None:
    """Tell any watcher that a `Sheet` is read in these `Columns`. Without a sheet it is the last that they fit."""
    sightings = _sightings.get()
    if sightings is None:
        return
    for known in reversed(sightings):
        if known.is_of(columns) and (sheet is None or (sheet.path, sheet.tab) == (known.sheet.path, known.sheet.tab)):
            sightings.remove(known)
            sightings.append(replace(known, columns=columns))
            return
    if sheet is not None:
        sightings.append(Sighting(sheet, columns))
