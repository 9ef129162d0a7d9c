"""SEG-Y, and Seismic Unix (SU): the same traces in 32-bit floats, without a file header."""

from __future__ import annotations

import struct
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from itertools import groupby
from pathlib import Path

import numpy as np

from ...numerics import Floats
from ...translation import tr
from ...units import FOOT
from .record import Record, check_one_interval, cut_short, damaged, full_year, on_one_clock, true_interval

TEXT_HEADER, FILE_HEADER, TRACE_HEADER = 3200, 3600, 240  # bytes
IBM, IEEE = 1, 5
SAMPLE_TYPES = {IBM: "u4", 2: "i4", 3: "i2", IEEE: "f4", 6: "f8", 8: "i1", 9: "i8", 10: "u4", 11: "u2", 16: "u1"}
DEAD = 2  # a trace identification code
ANGLES = (2, 3, 4)  # codes of coordinate units


@dataclass(frozen=True)
class _TraceLayout:
    """How a file's traces are stored. `count` and `microseconds` serve traces that do not state their own."""

    format: str
    order: str
    first: int
    code: int
    count: int = 0
    microseconds: int = 0
    unit: float = 1.0


@dataclass(frozen=True, eq=False)
class _Trace:
    samples: Floats
    header: bytes
    order: str

    def read(self, kinds: str, byte: int) -> tuple[int, ...]:
        """Return header values, `byte` counting from 1 as the standard does."""
        return struct.unpack_from(self.order + kinds, self.header, byte - 1)


def is_segy(data: bytes) -> bool:
    """Tell whether the bytes hold a plausible SEG-Y file header."""
    return _layout(data) is not None


def read_segy(path: Path, data: bytes) -> list[Record]:
    """Return a record for each shot in a SEG-Y file."""
    layout = _layout(data)
    if layout is None:
        raise damaged(path, tr("a trace has no valid header"))
    return _read_traces(path, data, layout)


def _read_traces(path: Path, data: bytes, layout: _TraceLayout) -> list[Record]:
    """Return a record for each run of traces that share a record number and a source position."""
    kind = np.dtype(layout.order + SAMPLE_TYPES[layout.code])
    traces, at = [], layout.first
    # Some writers leave rubbish in the traces' own counts, so the file's is trusted where it fits exactly.
    fixed = layout.count and (len(data) - at) % (TRACE_HEADER + layout.count * kind.itemsize) == 0
    while at + TRACE_HEADER <= len(data):
        count = layout.count if fixed else struct.unpack_from(layout.order + "H", data, at + 114)[0] or layout.count
        end = at + TRACE_HEADER + count * kind.itemsize
        if not count or end > len(data):
            break
        values = np.frombuffer(data, kind, count, at + TRACE_HEADER)
        with np.errstate(invalid="ignore"):
            samples = _from_ibm(values) if layout.code == IBM else values.astype(float)
        traces.append(_Trace(samples, data[at : at + TRACE_HEADER], layout.order))
        at = end
    if not traces:
        raise damaged(path, tr("it ends before its first trace does"))
    groups = [list(run) for _, run in groupby(traces, lambda trace: trace.read("i", 9) + trace.read("ii", 73))]
    # Where every trace has a number of its own, the numbers do not mark shots.
    if len(groups) == len(traces):
        groups = [list(run) for _, run in groupby(traces, lambda trace: trace.read("ii", 73))]
    return [
        _record(path, group, layout, part if len(groups) > 1 else None, at < len(data) and part == len(groups))
        for part, group in enumerate(groups, 1)
    ]


def _layout(data: bytes) -> _TraceLayout | None:
    if len(data) < FILE_HEADER:
        return None
    for order in "><":
        microseconds, _, count, _, code = struct.unpack_from(order + "5H", data, TEXT_HEADER + 16)
        if code in SAMPLE_TYPES:
            feet = struct.unpack_from(order + "H", data, TEXT_HEADER + 54)[0] == 2
            revision, _, extended = struct.unpack_from(order + "HHh", data, TEXT_HEADER + 300)
            first = FILE_HEADER + TEXT_HEADER * (extended if revision and 0 < extended < 100 else 0)
            return _TraceLayout("SEG-Y", order, first, code, count, microseconds, FOOT if feet else 1.0)
    return None


def _record(path: Path, traces: list[_Trace], layout: _TraceLayout, part: int | None, truncated: bool) -> Record:
    first = traces[0]
    intervals = {trace.read("H", 117)[0] or layout.microseconds for trace in traces}
    check_one_interval(path, intervals)
    interval, rounded = true_interval(path, Decimal(intervals.pop()).scaleb(-6))
    starts = [trace.read("h", 109)[0] / 1000 * _time_scale(trace, layout) for trace in traces]
    live = [np.zeros(len(trace.samples)) if trace.read("h", 29)[0] == DEAD else trace.samples for trace in traces]
    samples, start, broken = on_one_clock(path, live, starts, interval)
    source = _position(first, 73, 45)
    receivers = np.array([_position(trace, 81, 41) for trace in traces])
    if not np.nan_to_num(receivers[:, :2]).any():
        # Without coordinates, offsets still place the geophones along a line.
        offsets = np.array([trace.read("i", 37)[0] for trace in traces], float)
        receivers[:, 0] = np.nan_to_num(source[0]) + offsets if offsets.any() else np.nan
        source[0] = np.nan_to_num(source[0]) if offsets.any() else np.nan
    return Record(
        path,
        layout.format,
        samples,
        interval,
        start,
        layout.unit * source,
        layout.unit * receivers,
        blows=max(first.read("h", 31)[0], 1),
        number=first.read("i", 9)[0] or None,
        part=part,
        recorded=_date(*first.read("5h", 157)),
        findings=(*([cut_short(path, len(traces))] if truncated else []), *rounded, *broken),
    )


def _time_scale(trace: _Trace, layout: _TraceLayout) -> float:
    # SU and early SEG-Y keep other things in these bytes.
    scalar = trace.read("h", 215)[0]
    return _scale(scalar) if layout.format == "SEG-Y" and abs(scalar) in (10, 100, 1000, 10000) else 1.0


def _position(trace: _Trace, plan_byte: int, height_byte: int) -> Floats:
    height_scalar, plan_scalar = trace.read("hh", 69)
    plan = np.nan if trace.read("h", 89)[0] in ANGLES else _scale(plan_scalar)
    x, y = trace.read("ii", plan_byte)
    return np.array([x * plan, y * plan, trace.read("i", height_byte)[0] * _scale(height_scalar)])


def _scale(scalar: int) -> float:
    return -1 / scalar if scalar < 0 else float(scalar or 1)


def _from_ibm(words: Floats) -> Floats:
    """Decode IBM floats: (-1)^sign * fraction / 2^24 * 16^(exponent - 64)."""
    bits = words.astype(np.int64)
    sign, exponent, fraction = bits >> 31, bits >> 24 & 127, bits & 0xFFFFFF
    return np.ldexp((1.0 - 2 * sign) * fraction, (4 * (exponent - 64) - 24).astype(np.int32))


def _date(year: int, day: int, hour: int, minute: int, second: int) -> datetime | None:
    if not (0 < year < 3000 and 1 <= day <= 366 and 0 <= hour < 24 and 0 <= minute < 60 and 0 <= second < 60):
        return None
    return datetime(full_year(year), 1, 1, hour, minute, second) + timedelta(days=day - 1)


def is_su(data: bytes) -> bool:
    """Tell whether the bytes are whole traces, or begin with two whose headers agree."""
    return b"\0" in data[:TRACE_HEADER] and any(_fits_su(data, order) for order in "<>")


def read_su(path: Path, data: bytes) -> list[Record]:
    """Return a record for each shot in an SU file."""
    order = max("<>", key=lambda order: (_fits_su(data, order), _ordinary_share(data, order)))
    return _read_traces(path, data, _TraceLayout("SU", order, 0, IEEE))


def _fits_su(data: bytes, order: str) -> bool:
    if len(data) <= TRACE_HEADER:
        return False
    count, microseconds = struct.unpack_from(order + "HH", data, 114)
    size = TRACE_HEADER + 4 * count
    repeats = data[size + 114 : size + 118] == data[114:118] and _ordinary_share(data, order) > 0.5
    return bool(count and microseconds) and (size == len(data) or repeats)


def _ordinary_share(data: bytes, order: str) -> float:
    """Return the share of the first samples whose size is believable; swapped bytes give wild exponents."""
    count = min(struct.unpack_from(order + "H", data, 114)[0], (len(data) - TRACE_HEADER) // 4)
    sizes = np.abs(np.frombuffer(data, order + "f4", count, TRACE_HEADER))
    return float(np.mean((sizes == 0) | ((sizes > 1e-30) & (sizes < 1e15)))) if count else 0.0
