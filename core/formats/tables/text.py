"""Reads text files, however an editor or a spreadsheet saved them, and splits them into rows and cells."""

from __future__ import annotations

import codecs
import csv
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

from ...errors import BedrockError
from ...findings import Finding
from ...translation import tr
from .cells import parse_number

MOST_UNPRINTABLE = 100  # of up to 4,000 characters spread over a file
LARGEST_FILE = 50_000_000  # bytes
MOST_LINES = 5_000_000  # of any text, samples of noise included
MOST_COLUMNS = 2000  # of a table; GDAL reads no more
# From the bytes that UTF-8 leaves undecoded to their meaning in the Western code page.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}
BLANKS = " "
_RANGE = re.compile(
    r"(?:(?:from|da) )?[\d.,]+ *(?: [-\u2013\u2014] |\u00f7| a | to ) *[\d.,]+(?: ?m)?"
)  # of depths, in a log
SAMPLE = 200  # lines that decide the separator
MOST_ROWS, MOST_CELLS = 2_000_000, 10_000_000  # empty ones included


@dataclass(frozen=True)
class Row:
    """A line that is not blank: its number in the file, its fields, and what follows a #."""

    number: int
    fields: list[str]
    comment: str


def read_rows(path: Path) -> list[Row]:
    """Return the lines of a text file, split at semicolons, blanks or commas.

    This serves formats whose lines differ in kind and width. A table has one separator throughout: see `split_table`.
    """
    rows = []
    for number, line in enumerate(split_lines(read_text(path)), 1):
        data, _, comment = line.replace('"', "").partition("#")
        fields = _split(data)
        if fields or comment.strip():
            rows.append(Row(number, fields, comment.strip()))
    return rows


def split_lines(text: str) -> list[str]:
    """Split text at the line ends of any system."""
    return re.split(r"(?<!\r)\r*\n|\r", text) if "\r" in text else text.split("\n")


def count_lines(text: str) -> int:
    """Return about how many lines a text has, without splitting it."""
    return max(text.count("\n"), text.count("\r") - text.count("\r\r\n"))


def row_error(path: Path, row: Row, problem: str) -> BedrockError:
    """Return the error for a fault in one line of a file."""
    return BedrockError(tr("{file}, line {row}: {problem}").format(file=path.name, row=row.number, problem=problem))


def _split(data: str) -> list[str]:
    fields = data.replace(";", " ").split()
    # Where blanks or semicolons separate the fields, a comma inside one is a decimal comma.
    if len(fields) > 1 and not any(field.endswith(",") or field.count(",") > 1 for field in fields):
        return fields
    return data.replace(";", " ").replace(",", " ").split()


def read_bytes(path: Path, most: int = -1) -> bytes:
    """Return the content of a file, or its first `most` bytes."""
    try:
        with path.open("rb") as file:
            return file.read(most)
    except OSError as error:
        text = tr("Could not read {file}: {reason}. Choose another file.")
        raise BedrockError(text.format(file=path, reason=error.strerror)) from None


def read_text(path: Path, findings: list[Finding] | None = None) -> str:
    """Return the text of a file in UTF-8, UTF-16, UTF-32 or, failing those, the Western code page of Windows."""
    data = read_bytes(path, LARGEST_FILE + 1)
    if len(data) > LARGEST_FILE:
        message = tr("{file} is larger than {limit} MB. Split it, or save a layer of this size as a GeoPackage.")
        raise BedrockError(message.format(file=path.name, limit=LARGEST_FILE // 1_000_000))
    text = _decode(data).replace("\x00", "").replace("\x1a", "").replace("\ufeff", "")
    if count_lines(text) > MOST_LINES:
        message = tr("{file} has more than {limit} lines. Delete the empty ones, or split it.")
        raise BedrockError(message.format(file=path.name, limit=MOST_LINES))
    stray = None if text.isascii() else re.search("[\udc80-\udcff]", text)
    if stray is None:
        return text
    # Numbers are the same in every code page, so a wrong guess can only garble a name.
    text = text.translate(_WESTERN)
    if findings is not None:
        message = tr(
            '{file} is not in UTF-8, and was read as Western European text ("{sample}"). '
            "If names come out garbled, save it as UTF-8."
        ).format(file=path.name, sample=" ".join(text[max(stray.start() - 8, 0) : stray.end() + 8].split()))
        findings.append(Finding("code_page", message, warning=False))
    return text


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32", errors="replace")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", errors="replace")
    if data[:200].count(0) > len(data[:200]) / 3:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le", errors="replace")
    return data.decode("utf-8", errors="surrogateescape")


def check_text_size(path: Path, text: str) -> None:
    """Refuse a table with too many rows, columns or cells, or a binary file, without making a cell."""
    sample = text[:: len(text) // 4000 + 1]
    # Control characters, private and unassigned ones: a tenth of random bytes, however they are decoded.
    if sum(unicodedata.category(one) in ("Cc", "Co", "Cn") and not one.isspace() for one in sample) > MOST_UNPRINTABLE:
        message = tr("{file} is not a text table. If it holds shot records, give it to Pick first breaks.")
        raise BedrockError(message.format(file=path.name))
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
        cells = line.split(separator)
        if '"' in line:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True)) or cells
        return [cell.strip() for cell in cells]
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
    with_digits = [line for line in data if re.search(r"\d", line)]
    sample = [re.sub(r'"[^"]*"', "q", line) for line in with_digits or data]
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
        if (separator == "\t" and parse_number(cell) is not None) or _RANGE.fullmatch(cell.strip()):
            continue
        words = cell.split()
        numbers = sum(parse_number(word) is not None for word in words)
        if numbers > max(1, len(words) / 2):
            return False
    return separator == "," or not all(cell.rstrip().endswith(",") for cell in cells[:-1])
