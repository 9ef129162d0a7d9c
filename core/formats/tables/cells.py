"""Reads one cell or attribute as a number, a name or a yes, however it was typed."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...translation import tr

EMPTY_WORDS = frozenset(
    {"", "-", "--", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none", "nd", "n.d.", "n/d", "#n/d"}
)
FLAG_WORDS = dict.fromkeys(("true", "t", "yes", "y", "vero", "si", "sì"), True)
FLAG_WORDS |= dict.fromkeys(("false", "f", "no", "n", "falso"), False)
LONGEST_NUMBER = 64  # characters

_PLAIN = re.compile(r"[+-]?(?:[0-9]+([.,])?[0-9]*|([.,])[0-9]+)(?:[ed][+-]?[0-9]+)?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)([.,])[0-9]*)?")
_CHAINAGE = re.compile(r"[0-9]{1,4} ?\+ ?[0-9]{3}(?:[.,][0-9]+)?")  # kilometres + metres
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
# Where a spreadsheet would start a formula. An Italian one opens a new cell at each semicolon of a CSV file.
_FORMULA = re.compile(r"(^|[;\t\r\n])'*(?= *[-=+@])")
# Hyphens, dashes, and minus signs of every size; then the marks that take no room.
DASHES = "\u02d7\u2010\u2011\u2012\u2013\u2014\u2015\u2043\u207b\u208b\u2212\u2796\ufe58\ufe63\uff0d"
_UNSEEN = "\u200b\u200e\u200f\u202a\u202c\u2060"
_LOOKALIKES = str.maketrans(
    dict.fromkeys(DASHES, "-") | dict.fromkeys(_UNSEEN, "") | {"\N{RIGHT SINGLE QUOTATION MARK}": "'"}
)


class AmbiguousNumber(ValueError):
    """A number such as 1.234, where the mark may be a decimal mark or stand between thousands."""


@dataclass(frozen=True)
class Notation:
    """What the other numbers of a column show: the marks seen before decimals, and those seen between thousands."""

    decimal: frozenset[str] = frozenset()
    grouping: frozenset[str] = frozenset()


def notation_of(values: Iterable[Any]) -> Notation:
    """Return the notation of those `values` that are text and can be read in one way only."""
    decimal, grouping = set(), set()
    for text in {_tidy(value) for value in values if isinstance(value, str) and ("," in value or "." in value)}:
        if len(text) > LONGEST_NUMBER or _EITHER.fullmatch(text):
            continue
        if plain := _PLAIN.fullmatch(text):
            decimal.add(plain[1] or plain[2])
        elif grouped := _GROUPED.fullmatch(text):
            grouping.add(grouped[1])
            decimal.add(grouped[2])
    return Notation(frozenset(decimal & {".", ","}), frozenset(grouping & {".", ","}))


def overall_notation(values: Iterable[Any], separator: str) -> Notation:
    """Return the notation of a whole table. Where nothing shows it, commas between cells mean points in numbers."""
    shown = notation_of(values)
    return Notation(frozenset(".")) if shown == Notation() and separator == "," else shown


def to_number(value: Any, notation: Notation | None = None) -> float:
    """Return a value as a number, NaN if it is empty. Raises ValueError for anything else.

    A lone point or comma is a decimal mark, unless `notation` speaks against it.
    """
    if isinstance(value, str):
        number = _from_text(_tidy(value), notation)
    elif isinstance(value, (int, float)):
        number = float(value)
    elif _is_null(value):
        number = math.nan
    else:
        raise ValueError(value)
    if math.isinf(number):
        raise ValueError(value)
    return number


def parse_number(field: str) -> float | None:
    """Return a field's value, or None if it is not a finite number."""
    try:
        value = to_number(field)
    except ValueError:
        return None
    return None if math.isnan(value) else value


def is_empty(text: str) -> bool:
    """Tell whether a cell holds nothing, or a word for nothing."""
    return _tidy(text) in EMPTY_WORDS


def reads_two_ways(value: Any) -> bool:
    """Tell whether a value is text such as 1.234, whose meaning depends on the notation."""
    return isinstance(value, str) and bool(_EITHER.fullmatch(_tidy(value)))


def is_chainage(text: str) -> bool:
    """Tell whether a text is kilometres and metres, as 1+200.5 is. As a number it is the metres."""
    return bool(_CHAINAGE.fullmatch(_tidy(text)))


def to_whole_number(value: Any) -> int:
    """Return a whole number, dropping a leading word as in "G12". Raises ValueError for anything else."""
    if isinstance(value, str) and value.isdecimal() and len(value) < 10:
        return int(value)
    digits = re.fullmatch(r"[A-Za-z]+[ _-]?(\d+)", value.strip()) if isinstance(value, str) else None
    if reads_two_ways(value):
        raise ValueError(value)
    number = to_number(digits[1] if digits else value)
    if not number.is_integer() or abs(number) >= 2**31:
        raise ValueError(value)
    return int(number)


def to_flag(value: Any, default: bool = True) -> bool:
    """Return yes or no, written as a number or a word; `default` if empty. Raises ValueError for anything else."""
    if isinstance(value, str) and _tidy(value) in FLAG_WORDS:
        return FLAG_WORDS[_tidy(value)]
    number = to_number(value)
    return default if math.isnan(number) else number != 0


def to_key(value: Any) -> str | None:
    """Return a value as a name, the same for 1, 1.0, "1" and "01"; None if it is empty."""
    if _is_null(value) or (isinstance(value, float) and math.isnan(value)):
        return None
    text = " ".join(unicodedata.normalize("NFC", str(value)).split())
    text = _FORMULA.sub(r"\1", text) if "'" in text else text
    whole = re.fullmatch(r"'?(\d+)(?:[.,]0+)?", text)
    if whole:
        return whole[1].lstrip("0") or "0"
    return text or None


def as_text(name: str) -> str:
    """Return a name with the apostrophes that keep a spreadsheet from running it. `to_key` takes them off."""
    return _FORMULA.sub(r"\1'", name)


def expected_number(error: ValueError) -> str:
    """Say what to write in place of a value that `to_number` refused."""
    if not isinstance(error, AmbiguousNumber):
        return tr("a number")
    text = tr("{whole} or {fraction}, whichever is meant: the other numbers leave its mark in doubt")
    return text.format(whole=re.sub("[.,]", "", str(error)), fraction=f"{error}0")


def plain_signs(text: str) -> str:
    """Return a text with every kind of dash as a hyphen, and every kind of space as a blank."""
    return text if text.isascii() else unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)


def _tidy(text: str) -> str:
    text = plain_signs(text).strip().lower()
    if text.startswith(("- ", "+ ")):
        text = text[0] + text[1:].lstrip()
    # Spreadsheets keep a number as text by writing '12 or ="12".
    return text.lstrip("'=").strip('"') if text.startswith(("'", '="')) else text


def _from_text(text: str, notation: Notation | None) -> float:
    if text in EMPTY_WORDS:
        return math.nan
    if len(text) > LONGEST_NUMBER:
        raise ValueError(text)
    if notation is not None and (either := _EITHER.fullmatch(text)):
        mark = either[1]
        if mark in notation.grouping and mark not in notation.decimal:
            return float(text.replace(mark, ""))
        if mark in notation.grouping or notation.decimal - {mark}:
            raise AmbiguousNumber(text)
    if _PLAIN.fullmatch(text):
        return float(text.replace(",", ".").replace("d", "e"))
    if grouped := _GROUPED.fullmatch(text):
        return float(text.replace(grouped[1], "").replace(",", "."))
    if _CHAINAGE.fullmatch(text):
        return float(re.sub("[ +]", "", text).replace(",", "."))
    raise ValueError(text)


def _is_null(value: Any) -> bool:
    return value is None or (hasattr(value, "isNull") and value.isNull())
