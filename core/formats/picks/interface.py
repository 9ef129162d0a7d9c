"""What a pick format offers, and the choices by which a user overrides it.

A format module defines `FORMAT = PickFormat(...)` and is listed in `reading.FORMATS`. Its reader returns numbers as
they are written; `units.to_si` then applies the stated, guessed or overridden units and sign of z, and reports them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Callable

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..tables.cells import parse_number
from ..tables.table import check_content_size
from ..tables.text import Row, read_rows, row_error
from .pick_file import PickFile

LARGEST_NUMBER = 1e12
DECIMALS = 15  # what lies beyond would only overflow a division
SAMPLE = 200  # rows that are enough to recognise a format


@dataclass(frozen=True)
class ImportOptions:
    """The user's overrides. None, or no columns, leaves the choice to the file.

    `format` is a `PickFormat.name`. `time_unit` and `length_unit` are keys of `SECONDS` and `METRES`.
    `z_down` is True if the vertical coordinate is a depth. `columns` has a word for each column from left to right,
    as `tables.columns` describes: s, g (shot and geophone numbers), sx, sy, sz, gx, gy, gz (their positions), t, err,
    and the other roles of `tables.vocabulary.picks`. `shot_position` serves files that hold one shot and do not say
    where it was, in the file's length unit.
    `coordinates` is the coordinate file given with this pick file. `backwards` is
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
    coordinate_columns: tuple[str, ...] = ()  # the roles in `coordinates`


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
class RawPicks:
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
    """`recognises` looks at the content only. `read` gives a `RawPicks` for each line that the file names, or just one.

    `read` is also called on files that `recognises` would reject, when the user chooses the format, and must then raise
    `BedrockError`. `title` is called at run time, so that it can be translated.
    """

    name: str
    title: Callable[[], str]
    recognises: Callable[[Source], bool]
    read: Callable[[Source, ImportOptions], list[RawPicks]]


def row_numbers(path: Path, row: Row, count: int, skip: int = 0) -> list[float]:
    """Return `count` numbers of a row, after `skip` fields."""
    numbers = [parse_number(field) for field in row.fields[skip : skip + count]]
    values = [round(number, DECIMALS) for number in numbers if number is not None and abs(number) < LARGEST_NUMBER]
    if len(values) < count:
        problem = tr("{count} numbers are expected. Correct the line; if it is the last, the file was cut short.")
        raise row_error(path, row, problem.format(count=count))
    return values


def grid(path: Path, rows: Sequence[Row], count: int) -> Floats:
    """Return the first `count` numbers of each row."""
    return np.array([row_numbers(path, row, count) for row in rows], float).reshape(-1, count)


def sample_grid(rows: Sequence[Row]) -> Floats:
    """Return the first rows if they hold only numbers, and equally many; otherwise an array with no columns."""
    # The last row is left out, since a file that was cut short is still of its format.
    values = [[parse_number(field) for field in row.fields] for row in rows[: min(SAMPLE, max(len(rows) - 1, 1))]]
    if not values or any(None in row or len(row) != len(values[0]) for row in values):
        return np.zeros((0, 0))
    return np.clip(np.array(values, float), -LARGEST_NUMBER, LARGEST_NUMBER)


def on_axis(x: Floats, z: Floats | float = 0.0) -> Floats:
    """Return rows of x, y and z for positions along a line."""
    return np.column_stack([x, np.zeros(len(x)), np.broadcast_to(z, len(x))])


def not_this_format(path: Path, title: str) -> BedrockError:
    """Return the error for a file that is not of the format the user chose."""
    text = tr("{file} is not laid out as {format}. Choose another format, or Automatic.")
    return BedrockError(text.format(file=path.name, format=title))


def written(value: float) -> str:
    """Return a number for a text file: to a micrometre or better in any CRS, without the noise of unit conversion."""
    return np.format_float_positional(round(float(value), 11) + 0.0, 14, fractional=False, trim="-")
