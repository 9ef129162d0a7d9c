"""Recognises pick files by their content, and reads them in SI units."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from ...errors import BedrockError
from ...findings import Finding
from ...translation import tr
from . import gli, gremix, pick_table, pyrefra, reflexw, refrapy, seisimager, sgt
from .checks import reverse_list
from .interface import AUTOMATIC, ImportOptions, PickFormat, Source
from .pick_file import MOST_SENSORS, PickFile, with_y_on_the_map
from .units import to_si
from .writing import CSV_COLUMNS

# Their layout leaves no choice of columns.
FIXED_FORMATS = (seisimager.FORMAT, gremix.FORMAT, gli.FORMAT, refrapy.FORMAT, pyrefra.FORMAT)
# The first that recognises a file reads it, so formats with a signature come before those that are only numbers.
FORMATS = (sgt.FORMAT, *FIXED_FORMATS, reflexw.TOM, reflexw.PCK, pick_table.FORMAT)


def read_picks(path: Path, options: ImportOptions = AUTOMATIC) -> list[tuple[PickFile, bool]]:
    """Return each line that a pick file names, and whether its positions came from `options.coordinates`."""
    source = Source(path)
    chosen = _choose_format(source, options.format)
    if options.columns and chosen in FIXED_FORMATS:
        text = tr("{file} is a {format} file, whose columns are fixed. Leave the columns empty, or choose a format.")
        raise BedrockError(text.format(file=path.name, format=chosen.title()))
    lines: list[tuple[PickFile, bool]] = []
    for raw in chosen.read(source, options):
        if len(raw.file.x) > MOST_SENSORS:
            text = tr("{file} has more than {limit} sensors. Split the file.")
            raise BedrockError(text.format(file=path.name, limit=MOST_SENSORS))
        if {"gy", "gz"} <= {word.partition(":")[0] for word in options.columns} or (
            source.data and source.data[0].fields == CSV_COLUMNS.split()
        ):
            raw = replace(raw, file=with_y_on_the_map(raw.file))
        if options.backwards:
            raw = replace(raw, file=reverse_list(raw.file, options.backwards))
        file = to_si(raw, options, chosen.title())
        if not lines:
            file = file.noting(*_cut_short(source))
        lines.append((file, raw.used_coordinates))
    return lines


def _choose_format(source: Source, name: str | None) -> PickFormat:
    for one in FORMATS:
        if one.name == name if name else one.recognises(source):
            return one
    text = tr("The format of {file} was not recognised. Choose it and name the columns, or save the picks as: {known}.")
    raise BedrockError(text.format(file=source.path.name, known="; ".join(one.title() for one in FORMATS)))


def _cut_short(source: Source) -> list[Finding]:
    """Notice a file that ends in the middle of its last number, which no count reveals."""
    rows = [row for row in source.data[-6:] if len(row.fields) == len(source.data[-1].fields)]
    if len(rows) < 3:
        return []
    *before, last = (len(re.sub(r"^[^.,]*", "", row.fields[-1])) for row in rows)
    if len(set(before)) > 1 or last >= before[0]:
        return []
    with source.path.open("rb") as file:
        file.seek(-1, 2)
        if file.read(1) not in b"0123456789.,":
            return []
    text = tr("{file} ends in {value}, with fewer decimals than the rows above. Check that it was not cut short.")
    return [Finding("cut_short", text.format(file=source.path.name, value=rows[-1].fields[-1]))]
