"""Splits an AGS 3 or AGS 4 file into its groups, which are tables."""

from __future__ import annotations

import csv
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ...errors import BedrockError
from ...translation import tr
from ..tables.text import Row, read_bytes, row_error, split_lines

_GROUP = re.compile(r'\s*(?:"?GROUP"?\s*,\s*"?|"?\*\*)\??(\w{1,8})"?[\s,"]*')
_DESCRIPTORS = ("HEADING", "UNIT", "TYPE", "DATA")
_OPENS_AGS_4_LINE = re.compile(rf'\s*"?(?:GROUP|{"|".join(_DESCRIPTORS)})"?\s*,')


@dataclass
class Group:
    """`units` and the fields of each row are in the order of `headings`."""

    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)


def is_ags(path: Path) -> bool:
    """Tell by its first lines whether a file is AGS, whatever its extension."""
    start = read_bytes(path, 4000).replace(b"\x00", b"").decode("ascii", errors="ignore")
    lines = [line for line in split_lines(start) if line.strip(' ,"')]
    return any(
        _GROUP.fullmatch(line) and re.match(r'\s*"?(?:HEADING|\*\??\w+_)', following)
        for line, following in zip(lines, lines[1:])
    )


def read_groups(path: Path, text: str, wanted: Collection[str]) -> list[tuple[str, Group]]:
    """Return the `wanted` groups in their order, by name. Faults in the others do no harm."""
    blocks: list[tuple[str, bool, list[tuple[int, str]]]] = []
    for number, line in enumerate(split_lines(text), 1):
        if opening := _GROUP.fullmatch(line[:200]):
            blocks.append((opening[1].upper(), "**" in line, []))
        elif blocks and blocks[-1][0] in wanted and line.strip(' ,"\t'):
            blocks[-1][2].append((number, line))
    if not blocks:
        raise BedrockError(tr("{file} holds no AGS groups. Export it again as AGS 3 or AGS 4.").format(file=path.name))
    return [(name, (_ags_3 if is_3 else _ags_4)(path, lines)) for name, is_3, lines in blocks if name in wanted]


def _rows(path: Path, lines: list[tuple[int, str]]) -> Iterator[Row]:
    for number, line in lines:
        line = line.strip()
        try:
            cells = next(csv.reader([line], skipinitialspace=True, strict=True))
        except csv.Error:
            # A lone quotation mark, as in 6" casing, is against the rules and common.
            if not line.startswith('"') or len(line) > csv.field_size_limit():
                problem = tr("this is not a row of a table. Correct the line.")
                raise row_error(path, Row(number, [], ""), problem) from None
            cells = re.split(r'"\s*,\s*"', line.rstrip(",")[1:].removesuffix('"'))
        yield Row(number, cells, "")


def _fitted(path: Path, row: Row, cells: list[str], group: Group) -> list[str]:
    """A row of another width may have its values under the wrong headings."""
    width = len(group.headings)
    if len(cells) < width or any(cells[width:]):
        text = tr("there are {cells} values under {count} headings. Correct the line, or export the file again.")
        raise row_error(path, row, text.format(cells=len(cells), count=width))
    return cells[:width]


def _ags_4(path: Path, lines: list[tuple[int, str]]) -> Group:
    whole: list[tuple[int, list[str]]] = []
    for number, line in lines:
        if whole and not _OPENS_AGS_4_LINE.match(line):  # a line break inside a description
            whole[-1][1].append(line)
        else:
            whole.append((number, [line]))
    group = Group()
    for row in _rows(path, [(number, " ".join(parts)) for number, parts in whole]):
        descriptor, *cells = row.fields
        if descriptor == "HEADING":
            group.headings = [cell.strip().upper() for cell in cells if cell.strip()]
        elif descriptor == "UNIT":
            group.units = cells
        elif descriptor == "DATA":
            group.rows.append(Row(row.number, _fitted(path, row, cells, group), ""))
    return group


def _ags_3(path: Path, lines: list[tuple[int, str]]) -> Group:
    group, units_run_on = Group(), False
    for row, (_, line) in zip(_rows(path, lines), lines):
        first, cells = row.fields[0].strip(), row.fields
        runs_on = line.rstrip().endswith(",")
        if first.startswith("*") and not group.rows:
            group.headings += [cell.strip().lstrip("*?").upper() for cell in cells if cell.strip()]
        elif first == "<UNITS>" or units_run_on:
            group.units += cells[:-1] if runs_on else cells
            units_run_on = runs_on and len(group.units) < len(group.headings)
        elif first == "<CONT>" and group.rows:
            # Text is broken anywhere, even within a word.
            for place, cell in enumerate(_fitted(path, row, cells, group)[1:], 1):
                group.rows[-1].fields[place] += cell
        else:
            group.rows.append(Row(row.number, _fitted(path, row, cells, group), ""))
    return group
