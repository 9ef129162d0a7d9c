"""Reads text files of numbers, however an editor or a spreadsheet saved them."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from ...errors import BedrockError
from ...findings import Finding
from ...translation import tr
from .cells import parse_number

__all__ = ["Row", "parse_number", "read_rows", "read_text", "row_error", "split_lines"]

LARGEST_FILE = 50_000_000  # bytes
MOST_LINES = 5_000_000  # of any text, samples of noise included
MOST_COLUMNS = 2000  # of a table; GDAL reads no more
# From the bytes that UTF-8 leaves undecoded to their meaning in the Western code page.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)}


@dataclass(frozen=True)
class Row:
    """A line that is not blank: its number in the file, its fields, and what follows a #."""

    number: int
    fields: list[str]
    comment: str


def read_rows(path: Path) -> list[Row]:
    """Return the lines of a text file, split at semicolons, blanks or commas."""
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


def read_text(path: Path, findings: list[Finding] | None = None) -> str:
    """Return the text of a file in UTF-8, UTF-16, UTF-32 or, failing those, the Western code page of Windows."""
    try:
        with path.open("rb") as file:
            data = file.read(LARGEST_FILE + 1)
    except OSError as error:
        raise BedrockError(
            tr("Could not read {file}: {reason}. Choose another file.").format(file=path, reason=error.strerror)
        ) from None
    if len(data) > LARGEST_FILE:
        raise BedrockError(
            tr("{file} is larger than {limit} MB. Split it, or save a layer of this size as a GeoPackage.").format(
                file=path.name, limit=LARGEST_FILE // 1_000_000
            )
        )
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
