"""What a pick format offers, and the choices by which a user overrides it.

A format module defines `FORMAT = PickFormat(...)` and is listed in `reading.FORMATS`. Its reader returns numbers as
they are written; `units.to_si` then applies the stated, guessed or overridden units and sign of z, and reports them.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Callable

from ..tables.table import check_content_size
from ..tables.text import Row, read_rows
from .pick_file import PickFile

TIME_UNITS = {"s": 1.0, "ms": 1e-3, "us": 1e-6}
LENGTH_UNITS = {"m": 1.0, "ft": 0.3048, "usft": 1200 / 3937, "cm": 0.01, "mm": 0.001}


@dataclass(frozen=True)
class ImportOptions:
    """The user's overrides. None, or no columns, leaves the choice to the file.

    `format` is a `PickFormat.name`. `time_unit` and `length_unit` are keys of `TIME_UNITS` and `LENGTH_UNITS`.
    `z_down` is True if the vertical coordinate is a depth. `columns` gives the role of each pick column from left to
    right, in lower case, with "-" for one to skip: s, g (shot and geophone numbers), sx, sy, sz, gx, gy, gz (their
    positions), t, err, valid, layer. `shot_position` serves files that hold one shot and do not say where it was, in
    the file's length unit. `coordinates` is the coordinate file given with this pick file. `backwards` is
    "shot" or "geophone" if the picks were written against those positions in reverse order.
    """

    format: str | None = None
    time_unit: str | None = None
    length_unit: str | None = None
    z_down: bool | None = None
    columns: tuple[str, ...] = ()
    shot_position: float | None = None
    coordinates: Path | None = None
    backwards: str | None = None


AUTOMATIC = ImportOptions()


@dataclass(frozen=True)
class Source:
    """A file, whose lines are read once however many formats look at it."""

    path: Path

    @cached_property
    def rows(self) -> list[Row]:
        """The lines that are not blank."""
        check_content_size(self.path)
        return read_rows(self.path)

    @cached_property
    def data(self) -> list[Row]:
        """The lines that are more than a comment."""
        return [row for row in self.rows if row.fields]


@dataclass(frozen=True, eq=False)
class Reading:
    """One line or 3-D survey with its positions, times and errors as written, and what the file says of their units.

    `columns` tells the user which columns were taken. A `time_unit` that the offsets make impossible is corrected with
    a warning; None is decided from them. A `length_unit` of None is metres; map coordinates are never scaled by it.
    `used_coordinates` is True if the reader has itself taken the positions from `ImportOptions.coordinates`.
    """

    file: PickFile
    columns: str
    time_unit: str | None = None
    length_unit: str | None = None
    z_down: bool = False
    used_coordinates: bool = False


@dataclass(frozen=True)
class PickFormat:
    """`recognises` looks at the content only. `read` gives a `Reading` for each line that the file names, or just one.

    `read` is also called on files that `recognises` would reject, when the user chooses the format, and must then raise
    `BedrockError`. `title` is called at run time, so that it can be translated.
    """

    name: str
    title: Callable[[], str]
    recognises: Callable[[Source], bool]
    read: Callable[[Source, ImportOptions], list[Reading]]
