"""Splits the text of a table into cells, at whichever separator it uses."""

from __future__ import annotations

import csv
import re
from pathlib import Path

from ...errors import BedrockError
from ...translation import tr
from .cells import parse_number
from .text import MOST_COLUMNS, Row, count_lines, row_error, split_lines

BLANKS = " "
SAMPLE = 200  # lines that decide the separator
MOST_ROWS, MOST_CELLS = 2_000_000, 10_000_000  # empty ones included


def check_text_size(path: Path, text: str) -> None:
    """Refuse a table with too many rows, columns or cells, without making a cell."""
    check_counts(path, count_lines(text), 0, 0)
    lines = split_lines(re.sub(r'"[^"]*"', "q", text))
    declared = re.match(r'"?sep=(.)', text[:10].lstrip(" "), re.IGNORECASE)
    separator = declared[1] if declared else _separator(lines)
    if separator == BLANKS:
        widths = [len(line.partition("#")[0].split(None, MOST_COLUMNS)) for line in lines]
    else:
        widths = [line.count(separator) + 1 for line in lines]
    check_counts(path, 0, max(widths), sum(widths))


def check_counts(path: Path, rows: int, columns: int, cells: int) -> None:
    """Refuse a text table of this size."""
    for count, limit, text in (
        (rows, MOST_ROWS, tr("{file} has more than {limit} rows.")),
        (columns, MOST_COLUMNS, tr("{file} has more than {limit} columns.")),
        (cells, MOST_CELLS, tr("{file} has more than {limit} cells.")),
    ):
        if count > limit:
            remedy = tr("Delete the rows and columns that are empty or not needed, or split it.")
            raise BedrockError(f"{text.format(file=path.name, limit=limit)} {remedy}")


def split_table(path: Path, text: str) -> tuple[list[Row], str]:
    """Return the rows that are not blank, and the separator. A row that starts with # has its text as `comment`."""
    lines = split_lines(text)
    declared = re.fullmatch(r'"?sep=(.)"?', lines[0].strip(" "), re.IGNORECASE)
    if declared:
        lines[0] = ""
    separator = declared[1] if declared else _separator(lines)
    rows = []
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        start = line.lstrip()
        comment = start.lstrip("#").strip() if _opens_comment(start) else ""
        if start[:1] == "#" and not start.strip("# \t"):
            continue
        if not comment and separator != BLANKS and '"' in line and _leaves_quote_open(line, separator):
            parts = [line]
            for _, following in numbered:
                parts.append(following)
                if following.count('"') % 2:
                    break
            else:
                raise row_error(path, Row(number, [], ""), tr("a quotation mark is never closed. Remove or close it."))
            line = " ".join(parts)
        try:
            cells = _cells(start.lstrip("#") if comment else line, separator)
        except csv.Error:
            raise row_error(path, Row(number, [], ""), tr("this is not a row of a table. Correct the line.")) from None
        if any(cells):
            rows.append(Row(number, cells, comment))
    return rows, separator


def _opens_comment(text: str) -> bool:
    """Tell a comment from a spreadsheet's error value, such as #N/A or #DIV/0!."""
    return text.startswith("#") and not re.match(r"#(N/[AD]|[A-Z/0]{3,8}[!?])", text)


def _leaves_quote_open(line: str, separator: str) -> bool:
    """Tell whether a quoted cell runs on into the next line. An inch sign inside a cell opens nothing."""
    if not line.count('"') % 2:
        return False
    before = line.replace('""', "").rpartition('"')[0].rstrip(" ")
    return not before or before.endswith(separator)


def _cells(line: str, separator: str) -> list[str]:
    if separator != BLANKS:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True)) if '"' in line else None
        return [cell.strip() for cell in cells or line.split(separator)]
    words: list[str] = []
    for word in re.findall(r'"[^"]*"|\S+', line) if '"' in line else line.split():
        if words and _opens_comment(word):
            break
        if word[0] in "([" and words and len(word) + len(words[-1]) < 80:
            words[-1] += " " + word  # the unit of a heading
        else:
            words.append(word.strip('"').strip())
    return words


def _separator(lines: list[str]) -> str:
    data = [line for line in lines if line.strip() and not line.lstrip().startswith("#")]
    data = [line[:2000] for line in data[:: max(1, len(data) // SAMPLE)]]
    sample = [re.sub(r'"[^"]*"', "q", line) for line in [line for line in data if re.search(r"\d", line)] or data]
    # Titles may outnumber the rows of a short table, which come last.
    sample = sample[len(sample) // 2 :] if len(sample) < 20 else sample
    for separator in ";\t|,":
        if sum(_separates(line, separator) for line in sample) >= max(1, len(sample) / 2):
            return separator
    return BLANKS


def _separates(line: str, separator: str) -> bool:
    """Tell whether `separator` parts a line without leaving two numbers in one cell."""
    cells = line.split(separator)
    if len(cells) < 2 or separator in ";|":
        return len(cells) > 1
    for cell in cells:
        if separator == "\t" and parse_number(cell) is not None:
            continue
        words = cell.split()
        numbers = sum(parse_number(word) is not None for word in words)
        if numbers > max(1, len(words) / 2):
            return False
    return separator == "," or not all(cell.rstrip().endswith(",") for cell in cells[:-1])
