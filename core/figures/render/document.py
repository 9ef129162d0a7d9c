"""What a report holds, whatever its format. All strings are plain text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, Union

from matplotlib.figure import Figure

from ...progress import Progress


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
        total = 1 + sum(isinstance(block, Plot) for block in self.blocks)
        done, shares = 0, []
        for block in self.blocks:
            before = done
            if isinstance(block, Plot):
                done += 1
            shares.append((block, progress.part(before / total, done / total)))
        return shares
