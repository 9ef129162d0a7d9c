"""A document on A4 pages, through matplotlib alone. Lengths are in points, and text stays text."""

from __future__ import annotations

import io
import threading
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.path import Path
from matplotlib.textpath import TextToPath
from matplotlib.transforms import IdentityTransform

from ...numerics import Floats
from ...progress import SILENT, Progress
from ...translation import tr
from ..paper import MARGIN, MM_PER_INCH, PAGE_HEIGHT, PAGE_WIDTH, TEXT_WIDTH
from .document import Block, Detail, Document, Heading, Items, Plot, Table

POINTS_PER_INCH = 72
LEFT, WIDTH, TOP, BOTTOM = (
    length * POINTS_PER_INCH / MM_PER_INCH for length in (MARGIN, TEXT_WIDTH, PAGE_HEIGHT - MARGIN, MARGIN + 5)
)
GAP, CELL_GAP, INDENT = 6, 9, 11
IMAGE_DPI = 200
# The kind of font to embed is a global setting of matplotlib, so two tasks must take turns.
_WRITING = threading.Lock()


@dataclass(frozen=True)
class _Type:
    size: float
    bold: bool = False
    colour: str = "#222222"

    @property
    def leading(self) -> float:
        return 1.35 * self.size

    def width(self, text: str) -> float:
        return self.size * sum(_advance(letter, self.bold) for letter in text)

    def wrap(self, text: str, room: float) -> list[str]:
        """Break between words, and within a word only if it is longer than a line."""
        lines, used = [""], 0.0
        for word in text.split():
            needed = self.width(" " + word)
            if lines[-1] and used + needed <= room:
                lines[-1], used = f"{lines[-1]} {word}", used + needed
                continue
            if lines[-1]:
                lines.append("")
            used = 0.0
            for letter in word:
                if lines[-1] and used + self.width(letter) > room:
                    lines.append("")
                    used = 0.0
                lines[-1], used = lines[-1] + letter, used + self.width(letter)
        return lines


BODY, SMALL, CAPTION = _Type(8.5), _Type(7), _Type(7.5, colour="#555555")
HEADINGS = {1: _Type(16, True), 2: _Type(12, True), 3: _Type(9.5, True)}


@cache
def _font(size: float, bold: bool) -> FontProperties:
    return FontProperties(family="DejaVu Sans", weight="bold" if bold else "normal", size=size)


@cache
def _advance(letter: str, bold: bool) -> float:
    """The room that a letter takes in type of size 1. The bars give a space something to stand between."""
    measure, font = TextToPath().get_text_width_height_descent, _font(1, bold)
    return float(measure(f"|{letter}|", font, False)[0] - measure("||", font, False)[0])


@dataclass(frozen=True)
class _Strip:
    """What must stay on one page: `texts` as (x, depth of the baseline, text, type), or a `figure`.

    `held` keeps it with the next strip. `head` is repeated above it at the top of a page.
    """

    height: float
    texts: Sequence[tuple[float, float, str, _Type]] = ()
    figure: Figure | None = None
    ruled: bool = False
    held: bool = False
    head: _Strip | None = None


class _Page(Artist):
    """Draws straight to the renderer, which is quick and never takes text for a formula."""

    def __init__(self, strips: Sequence[tuple[float, _Strip]]) -> None:
        super().__init__()
        self._strips = strips

    def draw(self, renderer: Any) -> None:
        for top, strip in self._strips:
            if strip.figure is not None:
                _draw_figure(renderer, strip.figure, top)
            pen = renderer.new_gc()
            for x, down, text, kind in strip.texts:
                pen.set_foreground(kind.colour)
                renderer.draw_text(pen, LEFT + x, top - down, text, _font(kind.size, kind.bold), 0)
            if strip.ruled:
                pen.set_foreground("#cccccc")
                pen.set_linewidth(0.4)
                level = top - strip.height
                renderer.draw_path(pen, Path([(LEFT, level), (LEFT + WIDTH, level)]), IdentityTransform())
            pen.restore()


def _draw_figure(renderer: Any, figure: Figure, top: float) -> None:
    """Draw a figure as vectors at its own size, by moving its frame to its place on the page."""
    figure.set_dpi(POINTS_PER_INCH)
    size = figure.get_size_inches()
    corner = np.array([LEFT, top]) / POINTS_PER_INCH - (0, size[1])
    figure.bbox_inches.set_points(np.array([corner, corner + size]))
    for axes in figure.axes:
        # Colour bars ask to be rasterised, which works only for the page's own figure.
        for collection in axes.collections:
            collection.set_rasterized(False)
    figure.draw(renderer)
    figure.clear()


class _Pages:
    """Fills pages from the top, and writes each as it is full."""

    def __init__(self, file: PdfPages, title: str, progress: Progress) -> None:
        self._file, self._progress = file, progress
        first, *rest = CAPTION.wrap(title, 0.8 * WIDTH)
        self._footer = first + ("\N{HORIZONTAL ELLIPSIS}" if rest else "")
        self._placed: list[tuple[float, _Strip]] = []
        self._waiting: list[_Strip] = []
        self._level = TOP

    def add(self, strips: Sequence[_Strip]) -> None:
        for strip in strips:
            self._waiting.append(strip)
            if not strip.held:
                self._place_waiting()

    def _place_waiting(self) -> None:
        group, self._waiting = self._waiting, []
        if self._level - sum(strip.height for strip in group) < BOTTOM:
            self.turn()
        for strip in group:
            if self._level - strip.height < BOTTOM:
                self.turn()
            if strip.head is not None and not self._placed:
                self._place(strip.head)
            self._place(strip)

    def _place(self, strip: _Strip) -> None:
        """Blank space is dropped at the top of a page."""
        if self._placed or strip.texts or strip.figure is not None:
            self._placed.append((self._level, strip))
            self._level -= strip.height

    def turn(self) -> None:
        """Write the page, unless it is empty."""
        if self._waiting:
            self._place_waiting()
        if not self._placed:
            return
        self._progress.check()
        number = tr("Page {number}").format(number=self._file.get_pagecount() + 1)
        footer = _Strip(0, [(0, 0, self._footer, CAPTION), (WIDTH - CAPTION.width(number), 0, number, CAPTION)])
        page = Figure(figsize=(PAGE_WIDTH / MM_PER_INCH, PAGE_HEIGHT / MM_PER_INCH))
        page.add_artist(_Page([*self._placed, (BOTTOM - 20, footer)]))
        self._file.savefig(page, dpi=IMAGE_DPI)
        self._placed, self._level = [], TOP


@contextmanager
def _pdf_file(stream: io.BytesIO, progress: Progress, metadata: dict[str, str] | None = None) -> Iterator[PdfPages]:
    """Open a PDF for writing, once no other task is writing one."""
    while not _WRITING.acquire(timeout=0.1):
        progress.check()
    try:
        # TrueType keeps every letter selectable, and cropping the page would spoil the scales.
        with rc_context({"pdf.fonttype": 42, "savefig.bbox": None}), PdfPages(stream, metadata=metadata) as file:
            yield file
    finally:
        _WRITING.release()


def as_pdf(document: Document, progress: Progress = SILENT) -> bytes:
    """Return the document as a PDF file."""
    stream = io.BytesIO()
    with _pdf_file(stream, progress, {"Title": document.title, "Author": document.author}) as file:
        pages = _Pages(file, document.title, progress)
        pages.add(_strips(Heading(document.title, 1)))
        for block, share in document.each_block(progress):
            share.update(0)
            if isinstance(block, Heading) and block.new_page:
                pages.turn()
            pages.add(_strips(block))
        pages.turn()
    progress.update(1)
    return stream.getvalue()


def figures_as_pdf(figures: Iterable[Figure], progress: Progress = SILENT) -> bytes:
    """Return a PDF file with a page for each figure, at the figure's own size."""
    stream = io.BytesIO()
    with _pdf_file(stream, progress) as file:
        for figure in figures:
            file.savefig(figure)
            figure.clear()
    return stream.getvalue()


def _strips(block: Block, kind: _Type = BODY) -> list[_Strip]:
    if isinstance(block, Heading):
        lines = _lines(block.text, HEADINGS[block.level], held=True)
        return [_Strip(GAP, held=True), *lines, _Strip(2, ruled=block.level == 2, held=True), _Strip(4, held=True)]
    if isinstance(block, Detail):
        return [*_lines(block.title, _Type(7.5, True), held=True), *_strips(block.content, SMALL)]
    if isinstance(block, Plot):
        figure = block.draw()
        image = _Strip(figure.get_figheight() * POINTS_PER_INCH, figure=figure, held=bool(block.caption))
        return [image, *(_lines(block.caption, CAPTION) if block.caption else ()), _Strip(GAP)]
    if isinstance(block, Table):
        return [*_rows(block, SMALL if kind is SMALL else _Type(8)), _Strip(GAP)]
    if isinstance(block, Items):
        strips = []
        for item in block.items:
            bullet = _Type(kind.size, True, "#a33b00") if item.lead else kind
            first, *rest = _lines(f"{item.lead} {item.text}", kind, INDENT)
            texts = [(0.0, kind.size, "\N{BULLET}", bullet), *first.texts]
            strips += [_Strip(first.height, texts, held=first.held), *rest, _Strip(2)]
        return [*strips, _Strip(GAP - 2)] if strips else []
    return [*_lines(block, kind), _Strip(GAP)]


def _lines(text: str, kind: _Type, indent: float = 0, held: bool = False) -> list[_Strip]:
    """A paragraph, which is broken across pages only if it is longer than one."""
    lines = kind.wrap(text, WIDTH - indent)
    return [
        _Strip(kind.leading, [(indent, kind.size, line, kind)], held=held or count < len(lines))
        for count, line in enumerate(lines, 1)
    ]


def _rows(table: Table, kind: _Type) -> list[_Strip]:
    bold = _Type(kind.size, True)
    rows = [[str(cell) for cell in row] for row in table.rows]
    if not rows:
        return []
    wanted = np.array([max(map(kind.width, column)) for column in zip(*rows)])
    for column, heading in enumerate(table.headings):
        wanted[column] = max([wanted[column], *map(bold.width, heading.split())])
    widths = _share_width(wanted + CELL_GAP + 1)

    def strips(cells: Sequence[str], kind: _Type, head: _Strip | None) -> list[_Strip]:
        wrapped = [kind.wrap(cell, width - CELL_GAP) for cell, width in zip(cells, widths)]
        count, most = max(map(len, wrapped)), int(0.8 * (TOP - BOTTOM) / kind.leading)
        # Only a row that is taller than a page comes in more than one piece.
        return [
            _Strip(
                min(most, count - start) * kind.leading + 3,
                [
                    (x, 1.5 + kind.size + index * kind.leading, line, kind)
                    for x, lines in zip(np.cumsum(widths) - widths, wrapped)
                    for index, line in enumerate(lines[start : start + most])
                    if line
                ],
                ruled=True,
                held=kind is bold,
                head=head,
            )
            for start in range(0, count, most)
        ]

    head = strips(table.headings, bold, None) if table.headings else []
    return [*head, *(strip for row in rows for strip in strips(row, kind, head[0] if head else None))]


def _share_width(wanted: Floats) -> Floats:
    """Give narrow columns what they want, and let the wide ones share the rest."""
    if wanted.sum() <= WIDTH:
        return wanted + (WIDTH - wanted.sum()) / len(wanted)
    widths, left = wanted.copy(), WIDTH
    for done, column in enumerate(np.argsort(wanted)):
        widths[column] = min(wanted[column], left / (len(wanted) - done))
        left -= widths[column]
    return widths
