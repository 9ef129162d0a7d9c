"""A table as plain data for a preview: its first rows, the roles on offer, and those that were taken."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

from ...errors import BedrockError
from .columns import Column, Columns, ColumnsError
from .roles import Vocabulary
from .table import Sheet

SHOWN_ROWS = 30


@dataclass(frozen=True)
class TablePreview:
    """`columns` holds each column's heading, role and unit, and its vocabulary the roles and units to choose from.

    `rows` are the first of `row_count`. `problem` is the refusal, or empty if the roles can be used.
    """

    columns: Columns
    titles: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    row_count: int
    problem: str = ""


def preview_table(
    sheet: Sheet, vocabulary: Vocabulary, chosen: Sequence[str] = (), read: Callable[[], Columns] | None = None
) -> TablePreview:
    """Return a table in the roles that `read` gives it, or else its headings or the `chosen` words. Never raises."""
    columns, problem = Columns(sheet.path.name, vocabulary, tuple(map(Column, sheet.headings))), ""
    for step in (lambda: sheet.columns(vocabulary, chosen), read):
        try:
            columns, problem = (step(), "") if step else (columns, problem)
        except BedrockError as error:
            columns, problem = error.columns if isinstance(error, ColumnsError) else columns, str(error)
    rows = tuple(tuple(row.fields) for row in sheet.rows[:SHOWN_ROWS])
    return TablePreview(columns, tuple(sheet.title_lines()), rows, len(sheet.rows), problem)
