"""Joins headings that are written in several rows, or that blanks have split into words."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from .cells import is_empty, parse_number, plain_signs
from .headings import as_unit, read_heading
from .vocabulary import count_known

MOST_WORDS = 30  # of a row of headings parted by blanks
LONGEST_PHRASE = 5  # words
_LENGTH = re.compile(r"[(\[]?(?:x ?= ?)?[-+]? ?\d+(?:[.,]\d+)? ?(?:m|ft)[)\]]?", re.IGNORECASE)


def stacked(upper: Sequence[str], lower: Sequence[str], following: Sequence[str]) -> list[str] | None:
    """Return the headings that two rows make together, or None if one is a title or data. `following` is the next row.

    A cell of the upper row also heads the empty cells to its right, as a merged cell does.
    """
    pairs = list(zip_longest(upper, lower, fillvalue=""))
    if not any(char.isalpha() for cell in (*upper, *lower) for char in cell):
        return None
    if all(as_unit(cell) or is_empty(cell) for cell in lower):
        is_new = [as_unit(unit) not in ("", read_heading(name).unit) for name, unit in pairs]
        units = [f"{name} {_bracketed(unit)}".strip() if new else name for (name, unit), new in zip(pairs, is_new)]
        # Where the upper row has gaps over units, it is a merged heading.
        return units if all(name or not as_unit(unit) for name, unit in pairs) else _joined(pairs)
    is_title = not any(upper[1:])
    joined = _joined(pairs)
    if is_title or sum(map(bool, joined)) < sum(map(bool, following)) - 1:
        return None
    if any(parse_number(cell) is not None for cell in lower):
        return joined if _numbers_head_columns(pairs) else None
    lengths = [place for place, cell in enumerate(lower) if _LENGTH.fullmatch(plain_signs(cell))]
    if len(lengths) > 1:
        is_labelled = any(cell and not as_unit(cell) for place, cell in enumerate(lower) if place not in lengths)
        repeats = any(_LENGTH.fullmatch(plain_signs(cell)) for cell in following)
        if repeats or (is_labelled and all(upper[place : place + 1] != [""] for place in lengths) and upper[0]):
            return None
        if not is_labelled and count_known(upper):
            return joined
    known, above, below = count_known(joined), count_known(upper), count_known(lower)
    tells_apart = known + above + below and _distinct(joined) > max(_distinct(upper), _distinct(lower))
    gives_units = known >= below > 1 and any(read_heading(cell).unit for cell in upper)
    # Words wrap onto a second row, which then holds units and no figure.
    wraps = above > 1 and not re.search(r"\d", "".join(lower)) and any(re.search(r"[(\[]", cell) for cell in lower)
    wraps = wraps and any(as_unit(cell) or read_heading(cell).unit for cell in lower)
    is_better = known > max(above, below) or (tells_apart and _are_headings(upper, lower))
    return joined if is_better or gives_units or wraps else None


def regrouped(words: Sequence[str], width: int) -> list[str] | None:
    """Return `width` headings made of more words, if there is just one way in which all of them are known."""

    def ways(start: int, left: int) -> Iterator[list[str]]:
        if not left:
            yield from [[]] if start == len(words) else []
            return
        for end in range(start + 1, min(start + LONGEST_PHRASE, len(words) - left + 1) + 1):
            if count_known([heading := " ".join(words[start:end])]):
                yield from ([heading, *rest] for rest in ways(end, left - 1))

    if not 1 < width < len(words) <= MOST_WORDS or width > 8:
        return None
    found = [way for way in ways(0, width) if count_known(way) == width]
    return found[0] if len(found) == 1 else None


def _joined(pairs: Sequence[tuple[str, str]]) -> list[str]:
    joined, group, is_understood = [], "", False
    times_used = Counter(below for _, below in pairs)
    for above, below in pairs:
        below = _bracketed(below) if as_unit(below) and below != "S" else below
        group = above or (group if below else "")
        heading = f"{group} {below}".strip() if above != below else above
        if above:
            is_understood = bool(count_known([heading]))
        # How far a merged cell reached is not stored. It ends where the lower row makes sense only by itself.
        elif is_understood and times_used[below] == 1 and count_known([below]) > count_known([heading]):
            heading, group = below, ""
        joined.append(heading)
    return joined


def _numbers_head_columns(pairs: Sequence[tuple[str, str]]) -> bool:
    """Tell whether numbers stand only under a known heading that is merged or repeated, with none beside them."""
    groups: list[tuple[str, list[str]]] = []
    for above, below in pairs:
        if groups and (above == groups[-1][0] or (below and not above)):
            groups[-1][1].append(below)
        else:
            groups.append((above, [below]))
    numbered = [(above, cells) for above, cells in groups if any(parse_number(cell) is not None for cell in cells)]
    beside = [cells for above, cells in groups if above and (above, cells) not in numbered]
    is_merged = all(len(cells) > 1 and all(cells) and count_known([above]) for above, cells in numbered)
    is_first = numbered[0] == groups[0]
    return is_merged and not is_first and all(not cell or as_unit(cell) for cells in beside for cell in cells)


def _are_headings(upper: Sequence[str], lower: Sequence[str]) -> bool:
    """Tell two rows of headings from a title over headings that happen to repeat."""
    has_gaps_under = any(above and not below for above, below in zip_longest(upper, lower, fillvalue=""))
    return count_known(upper) > 0 or has_gaps_under or sum(bool(re.search(r"\d", cell)) for cell in upper) > 1


def _distinct(cells: Sequence[str]) -> int:
    return len(set(cells) - {""})


def _bracketed(unit: str) -> str:
    return unit if unit[:1] in "([" else f"({unit})"
