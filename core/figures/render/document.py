"""What a report holds, whatever its format, and its HTML form. All strings are plain text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, Union

from matplotlib.figure import Figure

from ...progress import SILENT, Progress
from ..paper import MARGIN, TEXT_WIDTH
from .html import Html, folded, join, page, picture, table, tag

SCREEN_DPI = 140
# Printed from a browser, figures have the width that they were drawn for, and so their stated scales.
PRINT_STYLE = f"""
body {{ overflow-wrap: anywhere }}
table {{ width: 100% }}
td, th {{ overflow-wrap: break-word; max-width: 36em }}
@page {{ size: A4; margin: {MARGIN}mm }}
@media print {{
  body {{ font-size: 9pt; line-height: 1.3; margin: 0; padding: 0; width: {TEXT_WIDTH}mm }}
  img {{ width: {TEXT_WIDTH}mm; max-width: none }}
  tr, li {{ break-inside: avoid }}
  .new-page {{ break-before: page }}
}}
"""


@dataclass(frozen=True)
class Heading:
    """`level` is 2 for a part and 3 within one. A `Link` can lead to its `anchor`."""

    text: str
    level: int = 2
    anchor: str = ""
    new_page: bool = False


@dataclass(frozen=True)
class Link:
    """Text in a table that leads to a heading."""

    text: str
    anchor: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Item:
    """One point of a list. `lead` stands before it, emphasised."""

    text: str
    lead: str = ""


@dataclass(frozen=True)
class Items:
    """A bulleted list."""

    items: Sequence[Item]


@dataclass(frozen=True)
class Table:
    """Rows of equal length, under `headings` if there are any."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str | Link]]


@dataclass(frozen=True)
class Plot:
    """A figure as wide as the text. It is drawn only when it is needed, so that just one is held at a time."""

    draw: Callable[[], Figure]
    description: str
    caption: str = ""
    few_colours: bool = False


@dataclass(frozen=True)
class Detail:
    """A long list or table: folded away on a screen, and in small print on paper."""

    title: str
    content: Items | Table


# A bare string is a paragraph.
Block = Union[str, Heading, Items, Table, Plot, Detail]


@dataclass(frozen=True)
class Document:
    """A report, ready to be put into any format."""

    title: str
    author: str
    blocks: Sequence[Block]

    def each_block(self, progress: Progress) -> list[tuple[Block, Progress]]:
        """Return the blocks with their shares of the progress, which go by figures: nothing else takes long."""
        total, done, shares = 1 + sum(isinstance(block, Plot) for block in self.blocks), 0, []
        for block in self.blocks:
            before, done = done, done + isinstance(block, Plot)
            shares.append((block, progress.part(before / total, done / total)))
        return shares


def as_html(document: Document, progress: Progress = SILENT) -> str:
    """Return a self-contained page."""
    parts = []
    for block, share in document.each_block(progress):
        share.update(0)
        parts.append(block_html(block))
    progress.update(1)
    return page(document.title, parts, PRINT_STYLE)


def block_html(block: Block, dpi: int = SCREEN_DPI) -> Html:
    """Return one block as markup."""
    if isinstance(block, Heading):
        attributes = {"id": block.anchor, "class": "new-page" if block.new_page else ""}
        return tag(f"h{block.level}", block.text, **{key: value for key, value in attributes.items() if value})
    if isinstance(block, Items):
        points = [
            tag("li", tag("b", item.lead), " ", item.text, class_="warning") if item.lead else tag("li", item.text)
            for item in block.items
        ]
        return tag("ul", *points) if points else Html()
    if isinstance(block, Table):
        return table(block.headings, ([_cell(cell) for cell in row] for row in block.rows))
    if isinstance(block, Plot):
        image = picture(block.draw(), block.description, dpi, block.few_colours)
        return tag("figure", join([image, tag("figcaption", block.caption) if block.caption else ""]))
    if isinstance(block, Detail):
        return folded(block.title, block_html(block.content))
    return tag("p", block)


def _cell(cell: str | Link) -> str:
    return tag("a", cell.text, href=f"#{cell.anchor}") if isinstance(cell, Link) else cell
