"""What every format of recorded traces is read into."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...translation import tr

MOST_SAMPLES = 100_000_000  # in one record
INTERVALS = (1e-7, 100.0)  # s
LONGEST_DELAY = 1e5  # s
# Samples a second that recorders offer, and whose intervals need more digits than headers keep.
RATES = np.array([base * 2.0**power for base in (1.0, 125.0, 375.0, 11025.0) for power in range(13)])


@dataclass(frozen=True, eq=False)
class Record:
    """Traces that were recorded together.

    `samples` has a row for each channel, in the file's order, multiplied by the header's descaling factor. They are
    `interval` s apart, and the first lies `start` s after the trigger (negative with a pre-trigger). `source` is x, y
    and z in m and `receivers` has such a row for each channel, with NaN for what the file does not say. `blows` were
    summed into it. `number` is the recorder's own file number, and `part` counts the records of a file that holds
    several, from 1. `headers` has each channel's keywords, if the format has any.
    """

    path: Path
    format: str
    samples: Floats
    interval: float
    start: float
    source: Floats
    receivers: Floats
    blows: int = 1
    number: int | None = None
    part: int | None = None
    recorded: datetime | None = None
    headers: tuple[Mapping[str, str], ...] = field(default=(), repr=False)
    findings: tuple[Finding, ...] = ()

    @property
    def name(self) -> str:
        """What messages call the record."""
        return self.path.name if self.part is None else f"{self.path.name}#{self.part}"

    @property
    def times(self) -> Floats:
        """The time of each sample after the trigger, in s."""
        return self.start + self.interval * np.arange(self.samples.shape[1])


def damaged(path: Path, problem: str) -> BedrockError:
    """Return the error for a file that cannot be read to its end."""
    text = tr("{file} is damaged: {problem}. Copy it from the recorder again, or leave it out.")
    return BedrockError(text.format(file=path.name, problem=problem))


def cut_short(path: Path, traces: int) -> Finding:
    """Return the finding for a file that ends too early."""
    text = tr("{file} is cut short, and only its {count} whole traces were read. Copy it from the recorder again.")
    return Finding("record_truncated", text.format(file=path.name, count=traces))


def check_sample_count(path: Path, count: int) -> None:
    """Refuse a record that is too large to hold."""
    if count > MOST_SAMPLES:
        text = tr("{file} holds more than {limit} million samples in one record. Split it into shorter records.")
        raise BedrockError(text.format(file=path.name, limit=MOST_SAMPLES // 1_000_000))


def check_one_interval(path: Path, intervals: Set[float]) -> None:
    """Refuse a record whose channels were sampled differently."""
    if len(intervals) > 1:
        text = tr("The channels of {file} have different sample intervals. Export them with one interval.")
        raise BedrockError(text.format(file=path.name))


def full_year(year: int) -> int:
    """Return a year of two digits as one from 1970 to 2069."""
    return year if year > 99 else 1970 + (year - 70) % 100


def true_interval(path: Path, stated: Decimal) -> tuple[float, list[Finding]]:
    """Return the sample interval in s, restoring the digits that a header dropped (62.5 microseconds written as 63)."""
    interval = float(stated) if stated.is_finite() else math.nan
    if not INTERVALS[0] <= interval <= INTERVALS[1]:
        raise damaged(path, tr("it gives no usable sample interval"))
    _, digits, exponent = stated.normalize().as_tuple()
    nearest = float(1 / RATES[np.abs(np.log(RATES * interval)).argmin()])
    exact = math.isclose(1 / interval, round(1 / interval), rel_tol=1e-9)
    rounding = min(10.0 ** int(exponent), 0.045 * interval)
    if exact or len(digits) < 2 or not 0 < abs(nearest - interval) < rounding:
        return interval, []
    text = tr("{file}: the sample interval of {stated:g} ms was taken to be {true:g} ms, rounded.")
    message = text.format(file=path.name, stated=1000 * interval, true=1000 * nearest)
    return nearest, [Finding("interval_rounded", message, warning=False)]


def on_one_clock(
    path: Path, traces: Sequence[Floats], starts: Sequence[float], interval: float
) -> tuple[Floats, float, list[Finding]]:
    """Return traces as one finite array and its start in s. Traces that begin later or end sooner get zeros."""
    if not all(abs(start) <= LONGEST_DELAY for start in starts):
        raise damaged(path, tr("its recording delay is impossible"))
    start = min(starts)
    shifts = [round((own - start) / interval) for own in starts]
    length = max(shift + len(trace) for shift, trace in zip(shifts, traces))
    if not 0 < length * len(traces) <= 4 * sum(len(trace) for trace in traces):
        raise damaged(path, tr("its traces are empty, or cover quite different times"))
    check_sample_count(path, length * len(traces))
    samples = np.zeros((len(traces), length))
    for row, shift, trace in zip(samples, shifts, traces):
        row[shift : shift + len(trace)] = trace
    # Squares of larger values would overflow, and no recorder gives them.
    broken = ~(np.abs(samples) < 1e100)
    if not broken.any():
        return samples, start, []
    samples[broken] = 0.0
    text = tr("{file}: {count} samples are not numbers, and were set to zero.")
    return samples, start, [Finding("samples_not_numbers", text.format(file=path.name, count=int(broken.sum())))]
