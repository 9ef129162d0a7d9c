"""miniSEED 2: data records of integers, floats or Steim frames, in either byte order."""

from __future__ import annotations

import math
import re
import struct
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...translation import tr
from ..records.record import INTERVALS, MOST_SAMPLES, damaged
from .continuous import Recording, Trace
from .steim import FRAME_BYTES, decode_steim

HEADER_BYTES = 48
RECORD_START = re.compile(rb"[0-9 \0]{6}[DRQM][ \0]")
FIELDS = {order: struct.Struct(order + "HHBBBxHHhhBxxxiHH") for order in "><"}
PLAIN_TYPES = {1: "i2", 3: "i4", 4: "f4", 5: "f8"}
STEIM_LEVELS = {10: 1, 11: 2}
TEXT_ENCODING = 0
CORRECTION_APPLIED = 2
EPOCH_DAY = date(1970, 1, 1).toordinal()
BYTES_PER_STEP = 1 << 17  # decoded at once; more would only leave the processor's cache


class _Block(NamedTuple):
    """One data record. `order` is the byte order of its `payload`."""

    name: bytes
    start: float
    rate: float
    size: int
    encoding: int
    order: str
    payload: bytes
    length: int


def is_miniseed(data: bytes) -> bool:
    """Tell whether a file begins with a data record."""
    return bool(RECORD_START.match(data)) and _block(data, 0) is not None


def read_miniseed(path: Path, data: bytes) -> Recording:
    """Return a file's traces, by channel and time. Damaged records become gaps, and are reported."""
    blocks, at, skipped = [], 0, 0
    while at < len(data):
        block = _block(data, at) if RECORD_START.match(data, at) else None
        if block is None or at + block.length > len(data):
            following = RECORD_START.search(data, at + 1)
            end = following.start() if following else len(data)
            skipped += bool(data[at + 6 : end].strip(b" \0"))
            at = end
            continue
        at += block.length
        # Logs and state-of-health records have no samples to give.
        if block.size and block.rate and block.encoding != TEXT_ENCODING:
            blocks.append(block)
    if sum(block.size for block in blocks) > MOST_SAMPLES:
        text = tr("{file} holds more than {limit} million samples in one record. Split it into shorter records.")
        raise BedrockError(text.format(file=path.name, limit=MOST_SAMPLES // 1_000_000))
    decoded = [(block, samples) for block, samples in zip(blocks, _decode(path, blocks)) if samples is not None]
    if not decoded:
        raise damaged(path, tr("it has no whole miniSEED record"))
    skipped += len(blocks) - len(decoded)
    text = tr("{file}: {count} damaged or incomplete miniSEED records were skipped.")
    findings = (Finding("records_skipped", text.format(file=path.name, count=skipped)),) if skipped else ()
    return Recording(path, _join(decoded), findings)


def _block(data: bytes, at: int) -> _Block | None:
    if at + HEADER_BYTES > len(data):
        return None
    # Only a plausible date tells the header's byte order, and one date in 2056 reads alike in both.
    for order in "><":
        year, day, hour, minute, second, ticks, size, factor, multiplier, activity, correction, begin, link = FIELDS[
            order
        ].unpack_from(data, at + 20)
        if 1900 <= year <= 2100 and 1 <= day <= 366 and hour < 24 and minute < 60 and second <= 60:
            break
    else:
        return None
    rate = math.prod(term if term >= 0 else -1 / term for term in (factor, multiplier or 1))
    fraction = 1e-4 * (ticks + (0 if activity & CORRECTION_APPLIED else correction))
    layout, previous = None, HEADER_BYTES - 1
    while previous < link <= len(data) - at - 8:
        kind, following = struct.unpack_from(order + "HH", data, at + link)
        if kind == 1000:
            layout = data[at + link + 4 : at + link + 7]
        elif kind == 1001:
            fraction += 1e-6 * struct.unpack_from("b", data, at + link + 5)[0]
        elif kind == 100:
            (rate,) = struct.unpack_from(order + "f", data, at + link + 4)
        previous, link = link, following
    if layout is None or not 7 <= layout[2] <= 20 or not 0 <= rate <= 1 / INTERVALS[0]:
        return None
    length = 1 << layout[2]
    if size and not HEADER_BYTES <= begin < length:
        return None
    days = date(year, 1, 1).toordinal() - EPOCH_DAY + day - 1
    start = 86400 * days + 3600 * hour + 60 * minute + second + fraction
    payload = data[at + begin : at + length]
    return _Block(data[at + 8 : at + 20], start, rate, size, layout[0], ">" if layout[1] else "<", payload, length)


def _decode(path: Path, blocks: list[_Block]) -> list[Floats | None]:
    results: list[Floats | None] = [None] * len(blocks)
    batches: dict[tuple[int, str, int], list[int]] = {}
    packed = 0
    for index, block in enumerate(blocks):
        if block.encoding in PLAIN_TYPES:
            kind = np.dtype(block.order + PLAIN_TYPES[block.encoding])
            if block.size * kind.itemsize <= len(block.payload):
                results[index] = np.frombuffer(block.payload, kind, block.size)
        elif block.encoding not in STEIM_LEVELS:
            text = tr("{file} uses miniSEED encoding {code}. Convert it to Steim 1, Steim 2, integers or floats.")
            raise BedrockError(text.format(file=path.name, code=block.encoding))
        elif len(block.payload) >= FRAME_BYTES:
            packed += len(block.payload)
            batches.setdefault((STEIM_LEVELS[block.encoding], block.order, packed // BYTES_PER_STEP), []).append(index)
    for (level, order, _), indices in batches.items():
        payloads = [blocks[index].payload for index in indices]
        frames = [payload[: len(payload) - len(payload) % FRAME_BYTES] for payload in payloads]
        for index, samples in zip(indices, decode_steim(frames, [blocks[one].size for one in indices], level, order)):
            results[index] = samples
    return results


def _join(decoded: list[tuple[_Block, Floats]]) -> tuple[Trace, ...]:
    """Join the records that follow one another to within half a sample."""
    runs: list[tuple[_Block, list[Floats]]] = []
    last = None
    for block, samples in sorted(decoded, key=lambda pair: (pair[0].name, pair[0].start)):
        if (
            last is None
            or last.name != block.name
            or not math.isclose(last.rate, block.rate, rel_tol=1e-4)
            or abs((block.start - last.start) * last.rate - last.size) > 0.5
        ):
            runs.append((block, []))
        runs[-1][1].append(samples)
        last = block
    traces = []
    for first, parts in runs:
        station, location, channel, network = (
            re.sub(rb"[^!-~]", b"", first.name[low:high]).decode() for low, high in ((0, 5), (5, 7), (7, 10), (10, 12))
        )
        with np.errstate(invalid="ignore"):
            samples = np.concatenate(parts).astype(float)
        traces.append(Trace(f"{network}.{station}.{location}", channel, first.start, 1 / first.rate, samples))
    return tuple(traces)
