"""miniSEED 2: data records of integers, floats or Steim frames, in either byte order."""

from __future__ import annotations

import math
import re
import struct
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...translation import tr
from ..records.record import INTERVALS, check_sample_count, damaged
from .continuous import Recording, Trace

HEADER_BYTES = 48
RECORD_START = re.compile(rb"[0-9 \0]{6}[DRQM][ \0]")
FIELDS = {order: struct.Struct(order + "HHBBBxHHhhBxxxiHH") for order in "><"}
PLAIN_TYPES = {1: "i2", 3: "i4", 4: "f4", 5: "f8"}
STEIM_LEVELS = {10: 1, 11: 2}
TEXT_ENCODING = 0
CORRECTION_APPLIED = 2
EPOCH_DAY = date(1970, 1, 1).toordinal()
BYTES_PER_STEP = 1 << 17  # decoded at once; more would only leave the processor's cache
FRAME_BYTES, FRAME_WORDS = 64, 16
# The differences in a word and their width in bits, by 4 times its code in the frame's first word plus its top 2 bits.
STEIM_COUNTS = {1: [0] * 4 + [4] * 4 + [2] * 4 + [1] * 4, 2: [0] * 4 + [4] * 4 + [0, 1, 2, 3, 5, 6, 7, 0]}
STEIM_WIDTHS = {1: [8] * 8 + [16] * 4 + [32] * 4, 2: [8] * 8 + [8, 30, 15, 10, 6, 5, 4, 8]}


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
            if data[at + 6 : end].strip(b" \0"):
                skipped += 1
            at = end
            continue
        at += block.length
        # Logs and state-of-health records have no samples to give.
        if block.size and block.rate and block.encoding != TEXT_ENCODING:
            blocks.append(block)
    check_sample_count(path, sum(block.size for block in blocks))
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
        fields = FIELDS[order].unpack_from(data, at + 20)
        year, day, hour, minute, second, ticks, size, factor, multiplier, activity, correction, begin, link = fields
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
        for index, samples in zip(indices, _decode_steim(frames, [blocks[one].size for one in indices], level, order)):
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
        codes = first.name[:5], first.name[5:7], first.name[7:10], first.name[10:]
        station, location, channel, network = (re.sub(rb"[^!-~]", b"", code).decode() for code in codes)
        with np.errstate(invalid="ignore"):
            samples = np.concatenate(parts).astype(float)
        traces.append(Trace(f"{network}.{station}.{location}", channel, first.start, 1 / first.rate, samples))
    return tuple(traces)


def _decode_steim(payloads: Sequence[bytes], wanted: Sequence[int], level: int, order: str) -> list[Integers | None]:
    """Return `wanted` samples from each payload of whole frames, or None for one that fails its own check.

    A Steim frame is 16 words that hold differences between samples. Their sum must give the record's last sample.
    """
    words = np.frombuffer(b"".join(payloads), order + "u4").astype(np.uint32)
    codes = ((words[::FRAME_WORDS, None] >> np.arange(30, -1, -2, dtype=np.uint32)) & 3).ravel()
    first_words = np.cumsum([0, *(len(payload) // 4 for payload in payloads)])
    # Control words, and each record's first and last sample, hold no differences.
    codes[::FRAME_WORDS] = codes[first_words[:-1] + 1] = codes[first_words[:-1] + 2] = 0
    kinds = (4 * codes + (words >> 30)).astype(np.intp)
    counts = np.array(STEIM_COUNTS[level])[kinds]
    widths = np.array(STEIM_WIDTHS[level], np.int32)[kinds]
    before = np.concatenate([[0], np.cumsum(counts)])
    word = np.repeat(np.arange(len(words)), counts)
    place = np.arange(len(word)) - before[word]
    from_right, width = counts[word] - 1 - place, widths[word]
    if order == "<":
        # Differences of 8 or 16 bits stay in the order of time, whatever the byte order.
        from_right = np.where((width == 8) | (width == 16), place, from_right)
    shifted = words[word] << (32 - width * (from_right + 1)).astype(np.uint32)
    sums = np.cumsum(shifted.view(np.int32) >> (32 - width), dtype=np.int64)
    signed, bounds = words.view(np.int32), before[first_words].tolist()
    results: list[Integers | None] = []
    for at, low, high, count in zip(first_words.tolist(), bounds, bounds[1:], wanted):
        if count > high - low:
            results.append(None)
            continue
        samples = (sums[low : low + count] + (int(signed[at + 1]) - sums[low])).astype(np.int32)
        results.append(samples if samples[-1] == signed[at + 2] else None)
    return results
