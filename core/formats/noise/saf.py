"""The SESAME ASCII format: lines of KEY = value, a line of ####, then a row of three samples for each instant."""

from __future__ import annotations

import re
from datetime import datetime, timezone
from pathlib import Path

import numpy as np

from ...findings import Finding
from ...translation import tr
from ..records.record import INTERVALS, damaged
from ..tables.cells import parse_number
from .continuous import Recording, Trace

USUAL_ORDER = ("V", "N", "E")


def is_saf(data: bytes) -> bool:
    """Tell whether a file begins with the format's fixed line."""
    return b"sesame ascii" in data[:100].lower()


def read_saf(path: Path, data: bytes) -> Recording:
    """Return the three traces. A row that is not three numbers becomes NaN, so that later rows keep their times."""
    lines = data.decode("latin-1").splitlines()
    is_row = re.compile(r"\s*[-+]?\.?\d[^=]*$").match
    first = next((index for index, line in enumerate(lines) if is_row(line)), len(lines))
    pairs = (line.partition("=") for line in lines[:first])
    header = {key.strip().upper(): value.partition("#")[0].strip() for key, _, value in pairs}
    rate = parse_number(header.get("SAMP_FREQ", ""))
    if not rate or not INTERVALS[0] <= 1 / rate <= INTERVALS[1]:
        raise damaged(path, tr("it gives no usable sample interval"))
    rows = [line.replace(",", ".").split() for line in lines[first:] if line.strip() and line[0] != "#"]
    try:
        samples = np.array(rows, float).reshape(len(rows), 3)
    except ValueError:
        numbers = [[parse_number(field) for field in row] if len(row) == 3 else [None] * 3 for row in rows]
        samples = np.array(numbers, float)
    whole = np.isfinite(samples).reshape(-1, 3).all(axis=1)
    if not whole.any():
        raise damaged(path, tr("it has no rows of three samples"))
    findings = []
    stated = parse_number(header.get("NDAT", ""))
    if stated is not None and stated != whole.sum():
        text = tr("{file} announces {stated:.0f} samples, but has {count} whole rows. Those were read.")
        findings.append(Finding("sample_count", text.format(file=path.name, stated=stated, count=whole.sum())))
    if (samples[whole] % 1).any():
        text = tr("{file}: the samples are not whole numbers, and were read with their decimals.")
        findings.append(Finding("decimal_samples", text.format(file=path.name), warning=False))
    station, start = header.get("STA_CODE") or path.stem, _start(header.get("START_TIME", ""))
    traces = tuple(
        Trace(station, header.get(f"CH{index}_ID") or usual, start, 1 / rate, samples[:, index])
        for index, usual in enumerate(USUAL_ORDER)
    )
    return Recording(path, traces, tuple(findings), parse_number(header.get("NORTH_ROT", "")) or 0.0)


def _start(text: str) -> float:
    """Seconds since 1970, or 0: one file's components share a clock whatever it shows."""
    try:
        year, month, day, hour, minute, second = text.split()
        moment = datetime(int(year), int(month), int(day), int(hour), int(minute), tzinfo=timezone.utc)
    except (ValueError, OverflowError):
        return 0.0
    return moment.timestamp() + min(max(parse_number(second) or 0.0, 0.0), 61.0)
