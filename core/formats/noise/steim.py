"""Steim 1 and 2 compression: frames of 16 words that hold differences between samples."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics import Integers

FRAME_BYTES, FRAME_WORDS = 64, 16
# The differences in a word and their width in bits, by 4 times its code in the frame's first word plus its top 2 bits.
COUNTS = {1: [0] * 4 + [4] * 4 + [2] * 4 + [1] * 4, 2: [0] * 4 + [4] * 4 + [0, 1, 2, 3, 5, 6, 7, 0]}
WIDTHS = {1: [8] * 8 + [16] * 4 + [32] * 4, 2: [8] * 8 + [8, 30, 15, 10, 6, 5, 4, 8]}


def decode_steim(payloads: Sequence[bytes], wanted: Sequence[int], level: int, order: str) -> list[Integers | None]:
    """Return `wanted` samples from each payload of whole frames, or None for one that fails its own check."""
    words = np.frombuffer(b"".join(payloads), order + "u4").astype(np.uint32)
    codes = ((words[::FRAME_WORDS, None] >> np.arange(30, -1, -2, dtype=np.uint32)) & 3).ravel()
    first_words = np.cumsum([0, *(len(payload) // 4 for payload in payloads)])
    # Control words, and each record's first and last sample, hold no differences.
    codes[::FRAME_WORDS] = codes[first_words[:-1] + 1] = codes[first_words[:-1] + 2] = 0
    kinds = (4 * codes + (words >> 30)).astype(np.intp)
    counts, widths = np.array(COUNTS[level])[kinds], np.array(WIDTHS[level], np.int32)[kinds]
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
