"""Seismic Unix: SEG-Y traces of 32-bit floats, without a file header, in either byte order."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np

from .record import Record
from .segy import IEEE, TRACE_HEADER, Layout, read_traces


def is_su(data: bytes) -> bool:
    """Tell whether the bytes are whole traces, or begin with two whose headers agree."""
    return b"\0" in data[:TRACE_HEADER] and any(_fits(data, order) for order in "<>")


def read_su(path: Path, data: bytes) -> list[Record]:
    """Return a record for each shot in an SU file."""
    order = max("<>", key=lambda order: (_fits(data, order), _ordinary_share(data, order)))
    return read_traces(path, data, Layout("SU", order, 0, IEEE))


def _fits(data: bytes, order: str) -> bool:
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
