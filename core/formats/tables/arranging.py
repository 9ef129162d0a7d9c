"""Tells a table's titles, headings, data and closing text apart."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...errors import BedrockError
from ...findings import Finding
from ...translation import tr
from .cells import is_empty, parse_number
from .headings import plain_name
from .stacked_headings import regrouped, stacked
from .text import BLANKS, Row, check_counts, row_error
from .vocabulary import count_known

MOST_TITLE_ROWS = 100
MOST_HEADING_ROWS = 3
SUMMARY_WORDS = frozenset({"total", "totals", "sum", "mean", "average", "totale", "totali", "somma", "media"})


class NoRows(BedrockError):
    """A table is empty."""


class Parts(NamedTuple):
    """See `table.Sheet`."""

    headings: list[str]
    rows: list[Row]
    titles: list[Row]
    short: list[int]
    footnotes: list[Row]


def count_numbers(cells: Sequence[str]) -> int:
    return sum(parse_number(cell) is not None for cell in cells)


def mostly_numbers(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells[:: max(1, len(cells) // 500)] if not is_empty(cell)]
    return 2 * count_numbers(filled) > len(filled)


def arrange(path: Path, rows: list[Row], separator: str, findings: list[Finding]) -> Parts:
    """Return the parts of a table, and add to `findings` what was left out."""
    rows, repeated = _with_one_row_of_headings(rows, separator)
    head, start = _find_start(rows)
    headings = [] if head is None else list(rows[head].fields)
    titles = rows[: start if head is None else head]
    body = [row for row in rows[start:] if not row.comment and row.fields != headings and row.fields not in repeated]
    body = _without_footer(path, body, separator, findings)
    footnotes = [row for row in rows[start:] if row.comment or (body and row.number > body[-1].number)]
    footnotes = [row for row in footnotes if row.fields != headings and row.fields not in repeated]
    if not body:
        raise NoRows(tr("{file} holds no rows of data. Choose a filled table.").format(file=path.name))

    width = max(len(headings), *(len(row.fields) for row in body))
    check_counts(path, len(body), width, width * len(body))
    # An unquoted decimal comma, or a blank in a name, pushes the following cells under the wrong headings.
    if separator in (",", " ") and count_known(headings) > 1:
        for row in body:
            if any(row.fields[len(headings) :]):
                text = tr(
                    "there are {cells} cells under {count} headings. Head every column, and put quotation marks "
                    "around a value that holds the separator, such as a decimal comma."
                )
                raise row_error(path, row, text.format(cells=len(row.fields), count=len(headings)))
    short = [place for place, row in enumerate(body) if len(row.fields) < width]
    for place in short:
        body[place] = Row(body[place].number, _padded(body[place].fields, width), "")
    headings = _padded(headings, width)
    kept = [place for place in range(width) if headings[place] or any(row.fields[place] for row in body)]
    if len(kept) < width:
        headings = [headings[place] for place in kept]
        body = [Row(row.number, [row.fields[place] for place in kept], "") for row in body]
        titles = [_aligned(row, set(range(width)) - set(kept)) for row in titles]
    return Parts(headings, body, titles, short, footnotes[-MOST_TITLE_ROWS:])


def _with_one_row_of_headings(rows: list[Row], separator: str) -> tuple[list[Row], list[list[str]]]:
    """Return the rows with those of the headings joined, and the headings as they were written."""
    top, written, place = rows[:MOST_TITLE_ROWS], list[list[str]](), 0
    data_rows = 0
    while place < len(top) - 1 and data_rows < 10 and len(written) < 2 * (MOST_HEADING_ROWS - 1):
        upper, lower = top[place], top[place + 1]
        following = top[place + 2].fields if place + 2 < len(top) else []
        joined = None
        if following and (separator != BLANKS or len(upper.fields) == len(lower.fields)):
            # A remark behind # is no heading, and a blank line parts a title from the headings.
            is_pair = bool(upper.comment) <= bool(lower.comment) and lower.number - upper.number <= 2
            is_data = upper.fields[0] and count_numbers(upper.fields) > count_known(upper.fields)
            joined = stacked(upper.fields, lower.fields, following) if is_pair and not is_data else None
        if joined is not None:
            written += [upper.fields, lower.fields]
            top[place : place + 2] = [Row(lower.number, joined, upper.comment)]
            continue
        if separator == BLANKS and count_numbers(lower.fields) > 1 and not count_numbers(upper.fields):
            joined = regrouped(upper.fields, len(lower.fields))
            if joined is not None and len(following) == len(lower.fields):
                written.append(upper.fields)
                top[place] = Row(upper.number, joined, upper.comment)
        if written or (count_known(upper.fields) > 1 and count_numbers(lower.fields) and count_numbers(following)):
            break
        data_rows += count_numbers(upper.fields) > 1
        place += 1
    return ([*top, *rows[MOST_TITLE_ROWS:]] if written else rows), written


def _without_footer(path: Path, body: list[Row], separator: str, findings: list[Finding]) -> list[Row]:
    """Leave out the notes and totals beneath the data."""
    end = len(body)
    while end and not count_numbers(body[end - 1].fields):
        end -= 1
    if 0 < end < len(body) and (separator == " " or all(sum(map(bool, row.fields)) == 1 for row in body[end:])):
        text = tr("{file}: the text from line {row} on holds no numbers, and was not read.")
        findings.append(Finding("closing_text", text.format(file=path.name, row=body[end].number), warning=False))
        body = body[:end]
    while body and any(plain_name(cell) in SUMMARY_WORDS for cell in body[-1].fields):
        text = tr("{file}: line {row} sums up the table, and was not read.")
        findings.append(Finding("total_row", text.format(file=path.name, row=body.pop().number), warning=False))
    return body


def _aligned(title: Row, dropped: set[int]) -> Row:
    """Return a title with its cells still above their columns, once the empty columns are dropped."""
    cells, carried = [], ""
    for place, cell in enumerate(title.fields):
        carried = f"{carried} {cell}".strip()
        if place not in dropped:
            cells.append(carried)
            carried = ""
    return Row(title.number, [*cells, carried] if carried else cells, title.comment)


def _padded(cells: list[str], width: int) -> list[str]:
    return cells + [""] * (width - len(cells))


def _find_start(rows: list[Row]) -> tuple[int | None, int]:
    """Return the place of the row of headings, if there is one, and that of the first row of data."""
    plain = [row.fields for row in rows if not row.comment]
    later = plain[len(plain) // 2 :]
    later = later[:: max(1, len(later) // 50)]
    if not later:
        return None, len(rows)
    width = sorted(map(len, later))[len(later) // 2]
    numeric = [place for place in range(width) if mostly_numbers([row[place] for row in later if place < len(row)])]
    filled = sorted(sum(map(bool, row)) for row in later)[len(later) // 2]

    def is_data(row: Row) -> bool:
        cells = [row.fields[place] for place in numeric if place < len(row.fields) and not is_empty(row.fields[place])]
        words = [cell for cell in cells if parse_number(cell) is None]
        # A mistyped number does not turn the first row into headings.
        mistyped = len(words) == 1 and len(cells) > 1 and words[0][0] in "+-0123456789"
        # In a grid of a long line, the first rows fill other columns than the later ones.
        is_sparse = len(row.fields) == width > 4 and bool(row.fields[0]) and len(cells) == 1
        is_sparse = is_sparse and count_numbers(row.fields) == sum(map(bool, row.fields)) > 1
        return not row.comment and (is_sparse or len(cells) >= min(2, max(1, len(numeric)))) and (not words or mistyped)

    top = rows[:MOST_TITLE_ROWS]
    first = next((place for place, row in enumerate(top) if is_data(row)), None)
    # A title such as "Line 1, shot 3" names columns too, but has another width than the table.
    may_head = [sum(map(bool, row.fields)) >= filled - 1 and not is_data(row) for row in top]
    scores = [count_known(row.fields) if possible else 0 for row, possible in zip(top, may_head)]
    best = max(range(len(top)), key=lambda place: (scores[place], first is not None and place == first - 1))
    # Titles such as "Spacing; 2; 24" pass for data, so the headings may come a little after the first such row.
    above_data = first is None or best < first or (best - first < 10 and not any(scores[:first]))
    if scores[best] > 1 and above_data and (not top[best].comment or len(top[best].fields) >= width):
        return best, best + 1
    if first is None:
        return (0, 1) if not numeric and not top[0].comment else (None, 0)
    # Rows that label the columns, such as "Shot at; -2; 48", may stand between the headings and the data.
    for place in range(first - 1, max(first - 1 - MOST_HEADING_ROWS, -1), -1):
        above = top[place]
        fits = len(above.fields) == width or not (above.comment or len(above.fields) > width)
        is_full = sum(map(bool, above.fields)) >= max(min(2, filled), filled - 1)
        lacks_corner = len(above.fields) == width > 3 and not any(above.fields[:2]) and all(above.fields[2:])
        if fits and (is_full or (lacks_corner and not count_numbers(above.fields))):
            return (place, place + 1) if place == first - 1 or count_known(above.fields) else (None, first)
        if count_numbers(above.fields) < 2:
            break
    return None, first
