"""Takes numbers from the rows of formats with a fixed layout."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..tables.text import Row, parse_number, row_error

LARGEST_NUMBER = 1e12
DECIMALS = 15  # what lies beyond would only overflow a division
SAMPLE = 200  # rows that are enough to recognise a format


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
