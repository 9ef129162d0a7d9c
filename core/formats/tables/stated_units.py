"""Finds the units that a table states outside its headings: in titles, footnotes, a column of units or its cells."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Callable

from .cells import Notation, is_chainage, is_empty, parse_number, to_number
from .headings import Heading, as_unit, split_words, units_in_titles
from .roles import OF_ROWS

SAMPLE = 200  # rows that show whether a column is worth reading whole
LOOSE = ("?",)  # the subject of feet that are mentioned, whatever they are said of
_UNIT_WORDS = frozenset({"unit", "units", "unita", "uom", "um", "udm"})
_IDLE_WORDS = _UNIT_WORDS | {"of", "di", "measure", "measurement", "misura"}
_WITH_UNIT = re.compile(r"(.{0,64}[0-9]) ?([^\W\d_][^\d]{0,15})")


def stated_units(
    headings: Sequence[str],
    sample: Sequence[Sequence[Any]],
    cells: Callable[[int], Sequence[Any]],
    titles: Sequence[str] = (),
    footnotes: Sequence[str] = (),
) -> list[Heading]:
    """Return each statement of a unit, for `Role.unit_in`. `sample` holds the first rows, and `cells` gives a column.

    A column that mixes units makes a statement for each, so that they contradict one another.
    """
    stated = units_in_titles([*titles, *footnotes])
    if any({"ft", "feet", "usft"} & set(split_words(note)) for note in footnotes):
        stated.append(Heading(LOOSE, "ft"))
    subjects = {place: words for place, one in enumerate(headings) if (words := _subject(one)) is not None}
    for place, heading in enumerate(headings):
        top = _texts([row[place] for row in sample])
        if place in subjects and (heading or (top and as_unit(top[0]))):
            units = _listed_units(_texts(cells(place)))
            # In "depth, unit, level, unit" each belongs to the column before it.
            is_own = place > 0 and not subjects[place] and (not heading or list(subjects.values()).count(()) > 1)
            stated += [
                Heading(subjects[place] or OF_ROWS, unit, headings[place - 1] if is_own else None) for unit in units
            ]
            stated += [Heading(LOOSE, "ft")] if "ft" in units else []
        elif heading and top and _split(top[0])[1]:
            units = {_split(cell)[1] for cell in set(_texts(cells(place)))}
            stated += [Heading((), units.pop(), heading)] if len(units) == 1 else []
    return stated


def to_measure(value: Any, unit: str, notation: Notation | None = None) -> float:
    """Like `to_number`, for a value in `unit`, which it may repeat in any spelling."""
    if unit and isinstance(value, str):
        number, own = _split(value) if value[-1:].isalpha() else (value, "")
        value = number if own == unit else value.removesuffix(unit)
        if unit == "km" and is_chainage(value):
            return to_number(value) / 1000
    return to_number(value, notation)


def _subject(heading: str) -> tuple[str, ...] | None:
    """Return what a heading such as "Depth unit" gives the unit of, or None if it cannot head units."""
    words = split_words(re.sub(r"(?i)\bu\.(d\.)?m\b", "um", heading))
    if words and not _UNIT_WORDS & set(words):
        return None
    return tuple(word for word in words if word not in _IDLE_WORDS and not word.isdigit())


def _listed_units(cells: Sequence[str]) -> set[str]:
    """Return the units in a column, unless most of it is something else, as geological units are."""
    counts: Counter[str] = Counter()
    for cell, count in Counter(cells).items():
        counts["ft" if cell == "'" else as_unit(cell)] += count
    return set(counts) - {""} if 2 * counts[""] < len(cells) else set()


def _texts(values: Sequence[Any]) -> list[str]:
    return [value.strip() for value in values if isinstance(value, str) and not is_empty(value)]


def _split(cell: str) -> tuple[str, str]:
    """Return the number and the unit of "6.7 ms", or else the cell and nothing."""
    parts = _WITH_UNIT.fullmatch(cell)
    return (parts[1], as_unit(parts[2])) if parts and parse_number(parts[1]) is not None else (cell, "")
