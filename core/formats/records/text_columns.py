"""Traces as text: a row for each sample and a column for each channel, perhaps after a column of times."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...translation import tr
from ...units import SECONDS, UNIT_WORDS
from ..tables.cells import parse_number
from ..tables.text import read_rows, row_error
from .record import INTERVALS, Record, on_one_clock

FEWEST_ROWS = 32
COARSEST_SECONDS = 0.0125  # an unlabelled time step above this is in ms: seismographs sample at 0.02 to 10 ms


def read_text_columns(path: Path, interval: float | None = None, coarsest: float = COARSEST_SECONDS) -> list[Record]:
    """Return the record in a text file. `interval`, in s, serves a file without a column of times."""
    heading, findings = "", []
    values: list[list[float | None]] = []
    rows = read_rows(path)
    for row in rows:
        numbers = [parse_number(field) for field in row.fields]
        whole = bool(numbers) and None not in numbers
        if whole and (not values or len(numbers) == len(values[0])):
            values.append(numbers)
        elif len(values) < 2 and (whole or not values or numbers):
            # Still among the title rows, some of which may be numbers.
            values = [numbers] if whole else []
            heading = heading if whole else " ".join(row.fields) or row.comment
        elif numbers and row is rows[-1]:
            text = tr("{file}: the last line is incomplete, and was left out.")
            findings.append(Finding("record_truncated", text.format(file=path.name)))
        elif numbers and len(values) >= FEWEST_ROWS:
            raise row_error(path, row, tr("the columns differ from those of the first row. Correct the line."))
        elif numbers:
            values = []
    if len(values) < FEWEST_ROWS:
        raise not_a_record(path)
    table = np.array(values, float).T
    clock = np.clip(table[0], -1e12, 1e12)
    # Printed times are rounded, so the step comes from the whole span.
    step = (clock[-1] - clock[0]) / (len(clock) - 1)
    timed = len(table) > 1 and step > 0 and np.abs(clock - clock[0] - step * np.arange(len(clock))).max() < step
    counted = timed and step == 1 and (interval is not None or not re.match(r"\W*t", heading.lower()))
    start = 0.0
    if timed and not counted:
        named = re.match(r"\W*[a-z]*[\s_(\[]+(ms|msec|s|sec|us)(?![a-z])", heading[:80].lower())
        guessed = "ms" if step > coarsest else "s"
        unit = named[1] if named else guessed
        scale = SECONDS[UNIT_WORDS[unit]]
        interval, start = float(step * scale), float(clock[0] * scale)
        text = tr("{file}: the first column was taken as time in {unit}.")
        findings.append(Finding("time_column", text.format(file=path.name, unit=unit), warning=False))
    if interval is None or not INTERVALS[0] <= interval <= INTERVALS[1]:
        text = tr("{file} has no column of evenly spaced times. If it holds traces, give the sample interval.")
        raise BedrockError(text.format(file=path.name))
    traces = list(table[1:] if timed else table)
    samples, start, broken = on_one_clock(path, traces, [start] * len(traces), interval)
    nowhere = np.full((len(traces), 3), np.nan)
    return [Record(path, "text", samples, interval, start, nowhere[0], nowhere, findings=(*findings, *broken))]


def not_a_record(path: Path) -> BedrockError:
    """Return the error for a file in no known format."""
    text = tr("{file} is not a SEG-2, SEG-Y or SU record, nor text with a column for each channel. Export it as one.")
    return BedrockError(text.format(file=path.name))
