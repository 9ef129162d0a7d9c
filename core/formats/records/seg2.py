"""SEG-2, the format of most engineering seismographs."""

from __future__ import annotations

import math
import re
import struct
from collections import ChainMap
from collections.abc import Mapping
from datetime import datetime
from decimal import Decimal, InvalidOperation
from pathlib import Path

import numpy as np

from ...findings import Finding
from ...numerics import Floats
from ...translation import tr
from ...units import FOOT, METRES
from ..tables.cells import parse_number
from .record import Record, check_one_interval, cut_short, damaged, full_year, on_one_clock, true_interval

BYTE_ORDERS = {b"\x55\x3a": "<", b"\x3a\x55": ">"}
TRACE_ID = 0x4422
FIXED_PART = 32  # bytes before the strings of a trace, and before the pointers of a file
SAMPLE_TYPES = {1: "i2", 2: "i4", 4: "f4", 5: "f8"}
PACKED = 3
# Metres in each value of the keyword UNITS.
UNIT_CODES = dict.fromkeys(("FEET", "FOOT", "FT"), FOOT) | {"INCHES": FOOT / 12}
UNIT_CODES |= dict.fromkeys(("CENTIMETERS", "CENTIMETER"), METRES["cm"])
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def is_seg2(data: bytes) -> bool:
    """Tell whether the bytes begin as a SEG-2 file does."""
    return data[:2] in BYTE_ORDERS and b"\0" in data[:FIXED_PART]


def read_seg2(path: Path, data: bytes) -> list[Record]:
    """Return the one record of a SEG-2 file."""
    order = BYTE_ORDERS[data[:2]]
    table, count = struct.unpack_from(order + "HH", data.ljust(FIXED_PART, b"\0")[:FIXED_PART], 4)
    if not 0 < 4 * count <= table or FIXED_PART + table > len(data):
        raise damaged(path, tr("its list of traces is empty or incomplete"))
    pointers = struct.unpack_from(f"{order}{count}I", data, FIXED_PART)
    common = _strings(data, order, FIXED_PART + table, min(*pointers, FIXED_PART + table + 65536))
    # Each trace must end before the next begins, so false counts cannot make the result outgrow the file.
    ordered = sorted(pointers)
    ends = dict(zip(ordered, [*ordered[1:], math.inf]))
    if len(ends) < count:
        raise damaged(path, tr("its traces overlap"))
    headers: list[Mapping[str, str]] = []
    traces = []
    for pointer in pointers:
        trace = _trace(path, data, order, pointer, ends[pointer])
        if trace is None:
            break
        headers.append(ChainMap(trace[0], common))
        traces.append(trace[1])
    if not traces:
        raise damaged(path, tr("it ends before its first trace does"))
    findings = [cut_short(path, len(traces))] if len(traces) < count else []
    return [_record(path, traces, headers, findings)]


def _record(path: Path, traces: list[Floats], headers: list[Mapping[str, str]], findings: list[Finding]) -> Record:
    first = headers[0]
    check_one_interval(path, {_number(header, "SAMPLE_INTERVAL", 0.0) for header in headers})
    try:
        stated = Decimal(first.get("SAMPLE_INTERVAL", "").replace(",", ".").partition(" ")[0])
    except InvalidOperation:
        stated = Decimal(0)
    interval, rounded = true_interval(path, stated)
    starts = [_number(header, "DELAY", 0.0) for header in headers]
    # The Summit X One, known by this keyword, writes the length of its pre-trigger as a positive delay.
    if "UNIT_UNIQUE_ID" in first and max(starts) > 0:
        starts = [-abs(start) for start in starts]
        text = tr("This recorder writes its pre-trigger as a delay, so records begin {time:g} ms before the shot.")
        findings.append(Finding("delay_flipped", text.format(time=-1000 * min(starts)), warning=False))
    with np.errstate(all="ignore"):
        scaled = [trace * (_number(header, "DESCALING_FACTOR", 1.0) or 1.0) for trace, header in zip(traces, headers)]
    samples, start, broken = on_one_clock(path, scaled, starts, interval)
    unit = UNIT_CODES.get(first.get("UNITS", "").upper(), 1.0)
    number = _number(first, "SHOT_SEQUENCE_NUMBER", -1)
    return Record(
        path,
        "SEG-2",
        samples,
        interval,
        start,
        unit * _location(first.get("SOURCE_LOCATION", "")),
        unit * np.array([_location(header.get("RECEIVER_LOCATION", "")) for header in headers]),
        blows=int(min(max(_number(first, "STACK", 1), 1), 1e6)),
        number=int(number) if number >= 0 else None,
        recorded=_date(first.get("ACQUISITION_DATE", ""), first.get("ACQUISITION_TIME", "")),
        headers=tuple(headers),
        findings=(*findings, *rounded, *broken),
    )


def _trace(path: Path, data: bytes, order: str, at: int, end: float) -> tuple[dict[str, str], Floats] | None:
    """Return a trace's keywords and samples, or None if the file ends first."""
    if at + FIXED_PART > len(data):
        return None
    identifier, block, _, count, code = struct.unpack_from(order + "HHIIB", data, at)
    if identifier != TRACE_ID or block < FIXED_PART or not (code == PACKED or code in SAMPLE_TYPES):
        raise damaged(path, tr("a trace has no valid header"))
    kind = np.dtype(order + SAMPLE_TYPES.get(code, "i2"))
    words = 5 * math.ceil(count / 4) if code == PACKED else count
    last = at + block + words * kind.itemsize
    if last > end:
        raise damaged(path, tr("its traces overlap"))
    if last > len(data):
        return None
    values = np.frombuffer(data, kind, words, at + block)
    with np.errstate(invalid="ignore"):
        samples = _unpack(values)[:count] if code == PACKED else values.astype(float)
    return _strings(data, order, at + FIXED_PART, at + block), samples


def _unpack(words: Floats) -> Floats:
    """Decode groups of a word of four exponents and four one's-complement mantissas."""
    groups = words.astype(np.int64).reshape(-1, 5)
    exponents = (groups[:, :1] >> np.array([0, 4, 8, 12])) & 15
    mantissas = np.where(groups[:, 1:] < 0, groups[:, 1:] + 1, groups[:, 1:])
    return (mantissas * 2.0**exponents).ravel()


def _strings(data: bytes, order: str, at: int, end: int) -> dict[str, str]:
    found: dict[str, str] = {}
    end = min(end, len(data))
    while at + 2 <= end:
        (length,) = struct.unpack_from(order + "H", data, at)
        if length < 2:
            break
        words = data[at + 2 : min(at + length, end)].partition(b"\0")[0].decode("latin-1").split(None, 1)
        if words:
            found.setdefault(words[0].upper(), "".join(words[1:]).strip())
        at += length
    return found


def _number(header: Mapping[str, str], key: str, default: float) -> float:
    value = parse_number(header.get(key, "").partition(" ")[0])
    return default if value is None else value


def _location(text: str) -> Floats:
    location = np.full(3, np.nan)
    for axis, value in enumerate(map(parse_number, text[:200].split()[:3])):
        if value is not None and abs(value) < 1e10:
            location[axis] = value
    return location


def _date(date: str, time: str) -> datetime | None:
    """Read a date as day first, as the standard has it, unless only month first or year first is possible."""
    parts = re.findall(r"[a-z]+|[0-9]{1,4}", date[:40].lower())[:3]
    named = [part[:3] in MONTHS for part in parts]
    if len(parts) < 3 or not all(part.isdigit() or is_month for part, is_month in zip(parts, named)):
        return None
    day, month, year = (MONTHS.index(part[:3]) + 1 if is_month else int(part) for part, is_month in zip(parts, named))
    if day > 31:
        day, year = year, day
    elif named[0] or month > 12:
        day, month = month, day
    hour, minute, second = (int(part) for part in [*re.findall(r"[0-9]{1,2}", time[:40]), 0, 0, 0][:3])
    if re.search(r"[ap]m", time[:40].lower()):
        hour = hour % 12 + (12 if "pm" in time.lower() else 0)
    try:
        return datetime(full_year(year), month, day, hour, minute, second)
    except ValueError:
        return None
