"""Recognises files of recorded traces by their content."""

from __future__ import annotations

import os
from pathlib import Path

from ...errors import BedrockError
from ...translation import tr
from ..tables.text import read_bytes
from .record import Record
from .seg2 import is_seg2, read_seg2
from .segy import is_segy, is_su, read_segy, read_su
from .text_columns import COARSEST_SECONDS, not_a_record, read_text_columns

LARGEST_FILE = 400_000_000  # bytes
# For each format, its test and its reader; the surest test comes first.
FORMATS = ((is_seg2, read_seg2), (is_su, read_su), (is_segy, read_segy))


def read_records(path: Path, interval: float | None = None, coarsest: float = COARSEST_SECONDS) -> list[Record]:
    """Return the records in a file, whatever its extension. `interval`, in s, serves text without times."""
    data = read_trace_file(path)
    # Text in UTF-16 can pass for a binary header, but has a byte-order mark.
    if not data.startswith((b"\xff\xfe", b"\xfe\xff")):
        for recognises, read in FORMATS:
            if recognises(data):
                return read(path, data)
        if b"\0\0" in data[:4096]:
            raise not_a_record(path)
    return read_text_columns(path, interval, coarsest)


def read_trace_file(path: Path) -> bytes:
    """Return the content of a file of traces."""
    if os.path.isfile(path) and path.stat().st_size > LARGEST_FILE:
        text = tr("{file} is larger than {limit} MB. Split it into files of fewer shots.")
        raise BedrockError(text.format(file=path.name, limit=LARGEST_FILE // 1_000_000))
    return read_bytes(path)
