"""PyRefra's geometry: shots.geo and receivers.geo hold number, x, y and z in m, and file_corrections.dat mends records.

The layouts are those of the page "Data Preparation" of PyRefra's manual.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..tables.text import row_error
from .interface import Source, grid, row_numbers

KINDS = ("shots", "receivers")
CORRECTIONS = "file_corrections.dat"
HORIZONTAL = frozenset("ENLT")  # letters of components, in a fifth column of receivers.geo


@dataclass(frozen=True)
class Correction:
    """A record's shot point, the receiver of its first channel, the step to the next, and s to add. 0 keeps each."""

    shot: int = 0
    first: int = 0
    step: int = 0
    shift: float = 0.0


def is_geometry(path: Path, kind: str = "") -> bool:
    """Tell whether a file's name is that of a .geo file, or of one for "shots" or for "receivers"."""
    return path.suffix.lower() == ".geo" and kind in path.name.lower()


def geo_pair(given: Path) -> list[Path]:
    """Return the files of shots and of receivers, from either. `given` need not exist."""
    if not any(is_geometry(given, kind) for kind in KINDS):
        text = tr("{other} is named after neither shots nor receivers. Call the two files shots.geo and receivers.geo.")
        raise BedrockError(text.format(other=given.name))
    beside = {one.name.lower(): one for one in sorted(given.parent.glob("*.[gG][eE][oO]"))}
    names = [re.sub("|".join(KINDS), kind, given.name.lower()) for kind in KINDS]
    for name in names:
        if name not in beside:
            text = tr(
                "PyRefra's {other} is not in {folder}. Put shots.geo and receivers.geo in one folder: beside the "
                "picks, or else give one of them as well."
            )
            raise BedrockError(text.format(other=name, folder=given.parent))
    return [beside[name] for name in names]


def read_geo(path: Path, vertical_only: bool = False) -> dict[int, Floats]:
    """Return x, y and z by number."""
    rows = Source(path).data
    points: dict[int, list[float]] = {}
    for row, (number, *point) in zip(rows, values := grid(path, rows, 4)):
        if number % 1:
            raise row_error(path, row, tr("the first column must hold a whole number. Correct the line."))
        if points.setdefault(int(number), point) != point:
            raise row_error(path, row, tr("number {number:g} has two positions. Delete one.").format(number=number))
    kept = [not vertical_only or "".join(row.fields[4:5]).upper() not in HORIZONTAL for row in rows]
    return {int(row[0]): row[1:] for row in values[kept]}


def read_corrections(path: Path) -> dict[int, Correction]:
    """Return the corrections by the number of the record's file. The factor of resampling is not needed."""
    corrections = {}
    for row in Source(path).data:
        numbers = row_numbers(path, row, min(max(len(row.fields), 2), 5))
        file, shot, first, step, shift = numbers + [0.0] * (5 - len(numbers))
        corrections[int(file)] = Correction(max(int(shot), 0), int(first), int(step), shift)
    return corrections
