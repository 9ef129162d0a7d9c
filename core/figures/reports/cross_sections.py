"""The report of cross-sections: each sheet, and what its section crosses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from ...findings import Finding
from ...translation import tr
from ..plots.cross_sections import SectionSheet, sheet_figure
from ..render.document import Block, Document, Heading, Item, Items, Plot, Table
from .parts import number


def sections_document(sheets: Sequence[SectionSheet], findings: Sequence[Finding]) -> Document:
    """Return the report. Its sheets are reduced to the width of the text."""
    blocks: list[Block] = [Items([Item(finding.message) for finding in findings])]
    for sheet in sheets:
        draw = partial(sheet_figure, sheet, whole_page=False)
        blocks += [Heading(sheet.title), Plot(draw, sheet.title, sheet.caption)]
        if rows := _crossed(sheet):
            blocks.append(Table([tr("From (m)"), tr("To (m)"), tr("What"), tr("Name")], rows))
    return Document(tr("Cross-sections"), "", blocks)


def _crossed(sheet: SectionSheet) -> list[tuple[str, ...]]:
    """The units, faults and boreholes on a sheet, by chainage."""
    section = sheet.section
    crossed = [(start, end, tr("Geological unit"), name) for name, start, end in section.units]
    crossed += [(place, math.nan, tr("Mapped fault"), name) for name, place in section.faults]
    for hole in section.boreholes:
        text = tr("Borehole, rock at {depth:.1f} m") if hole.reached else tr("Borehole, no rock to {depth:.1f} m")
        crossed.append((hole.chainage, math.nan, text.format(depth=hole.top - hole.bottom), hole.label))
    return [
        (number(start, 1), number(end, 1), kind, name)
        for start, end, kind, name in sorted(crossed)
        if start <= sheet.end and max(start, end) >= sheet.start
    ]
