"""Reads where a shot or a geophone was from a heading or a title, such as "S1 (-4 m)" or "Scoppio a 23 m"."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from ....units import METRES
from ...tables.cells import parse_number, plain_signs, to_key
from ...tables.headings import LONGEST_HEADING, as_unit, split_words
from ...tables.vocabulary import words as lists

PART = "\n"  # between the parts of a label: a heading and the rows that label its column, or several titles


def _set(*alternatives: str) -> frozenset[str]:
    return frozenset(re.split(r"[|_ ]", " ".join(alternatives)))


FORWARD, REVERSE = r"forward|fwd|andata|dirett", r"reverse|rev|ritorno|invers|coniugat"
SHOT_WORDS = _set(lists.SHOT, "shots scoppi shotpoint") - {"point", "punto", "di"}
_GEOPHONE = _set(lists.GEOPHONE, lists.CHANNEL, "g gf trace traccia")
_NUMBER, _HEIGHT, _DEPTH = _set(lists.NUMBER, "file record"), _set(lists.HEIGHT, "z"), _set(lists.DEPTH, "buried")
_POSITION = _set(lists.ALONG, lists.DISTANCE, "x at a sx xs")
_TIME = _set(lists.TIME, lists.ARRIVAL, lists.OF_TIMES, "p s sh tp ts wave onda onde ms us")
_SMALL = _set("the is of in di del dello al alla point punto between tra fra and e asl bgl", *METRES)
_SMALL |= _set("forward reverse centre center central middle mid end off offend offset left right andata ritorno")
_SMALL |= _set("diretto inverso coniugato centrale esterno estremo intermedio sinistro destro fwd rev")
# Beside these words a length may count from the end of the spread, and beside those a time is no pick.
RELATIVE = _set("off offend offset esterno before after beyond from prima dopo oltre")
MODELLED = _set(
    "calc calculated computed model modelled modeled synthetic residual calcolato calcolati teorico teorici"
)
_ABOUT_A_PLACE = SHOT_WORDS | _GEOPHONE | _NUMBER | _POSITION | _TIME | _SMALL
# Dates, times of day, and stations such as 1+05, whose worth depends on the country.
_NO_POSITION = re.compile(
    r"\d+[/.-]\d+[/.-]\d{2,4}(?![.,]?\d| ?m\b| ?ft\b)|\d+:\d\d(:\d\d)?|(?<!\w)\d+\+\d{2,3}([.,]\d+)?"
)
_VALUE = re.compile(r"(?P<sign>[-+] *)?(?P<size>\d+(?:[.,]\d+)?)(?:[ _]*[(\[]?(?P<unit>[a-z%]+)\b(?![ ]?\d)[)\]]?)?")


class Length(NamedTuple):
    """A number as written, and its unit if it has one."""

    value: float
    unit: str


@dataclass(frozen=True)
class Label:
    """What a text says of a place.

    `position` is `stated` if a unit or a word such as "at" makes it one; otherwise it is a bare number, and `name` too
    unless there is another. `dashed` is True if its minus may be a mere hyphen, as in "SP2-23m". `geophones` are
    those at or between which a shot stood. `rest` are the words that are about something else.
    """

    name: str | None = None
    position: Length | None = None
    stated: bool = False
    paired: bool = False
    dashed: bool = False
    geophones: tuple[int, ...] = ()
    height: Length | None = None
    depth: Length | None = None
    rest: tuple[str, ...] = ()

    @property
    def is_place(self) -> bool:
        """Whether it names or places anything."""
        return bool(self.name is not None or self.position is not None or self.geophones)


@lru_cache(maxsize=4096)
def read_label(text: str, is_title: bool = False) -> Label:
    """Return what a heading says of its shot or geophone. Of titles, only the words about a shot count."""
    label, about_shot = Label(), not is_title
    for part in text.split(PART):
        part = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", plain_signs(part[:LONGEST_HEADING]))
        part = re.sub(r"(?<=\d)['\u2032](?!\d)", " ft", _NO_POSITION.sub(" ? ", part.lower()))
        words = other_words(part)
        about_shot |= bool(SHOT_WORDS & set(words)) or bool(re.fullmatch(r"\W*(s ?\d+\W*)?[-+\d., ]*(m|ft)?\W*", part))
        if about_shot:
            label = _read_part(part, label, is_title)
            label = replace(label, rest=(*label.rest, *(word for word in words if word not in _ABOUT_A_PLACE)))
    return label


def other_words(text: str) -> list[str]:
    """Return the words of a label without its numbers and their units."""
    return split_words(re.sub(r"\d(?: ?(?:m|ft)\b)?|[(\[]s[)\]]", " ", text))


def _read_part(text: str, label: Label, is_title: bool) -> Label:
    start, previous, has_bare = 0, "", False
    while found := _VALUE.search(text, start):
        before, unit = text[start : found.start()], as_unit(found["unit"] or "")
        start = found.end() if unit in METRES else found.end("size")
        words = split_words(before)
        if (
            unit and unit not in METRES and unit != "s" and text[start] not in "_([" and text[start + 1] not in "(["
        ) or (found["unit"] in ("kg", "g", "%")):
            continue
        unit = unit if unit in METRES else ""
        stated_unit = unit or next((as_unit(word) for word in words if as_unit(word) in METRES), "")
        subject = [word for word in words if as_unit(word) not in METRES and word not in ("in", "asl", "bgl")]
        minus = (found["sign"] or "").startswith("-")
        length = Length((parse_number(found["size"]) or 0.0) * (-1 if minus else 1), stated_unit)
        is_keyed = bool(_POSITION & set(subject[-3:])) or before.rstrip().endswith(("=", "@"))
        is_whole = found["size"].isdigit()
        last = subject[-1] if subject else ""
        is_code = before[-1:].isalpha() and not found["sign"]  # such as NAD83
        if _HEIGHT & set(subject) or _DEPTH & set(subject):
            label = replace(label, height=length) if _HEIGHT & set(subject) else replace(label, depth=length)
            previous = "other"
        elif (
            set(subject[-2:] if is_title else subject[-1:] * is_code) - _ABOUT_A_PLACE
            or last == "offset"
            or (is_title and last in _GEOPHONE and subject[-2:-1] in (["first"], ["primo"]))
        ):
            previous = "other"
        elif (
            is_whole
            and not stated_unit
            and (last in _GEOPHONE or (previous == "geophone" and last in ("", "and", "e")))
        ):
            label, previous = replace(label, geophones=(*label.geophones, int(found["size"][:9]))), "geophone"
        elif last in _NUMBER and is_whole and not unit:
            label, previous = replace(label, name=label.name or to_key(found["size"])), "name"
        elif is_title and ((previous == "other" and not subject) or _GEOPHONE & set(subject[-2:])):
            continue
        elif stated_unit or is_keyed:
            if not label.stated:
                dashed = minus and _may_be_hyphen(text, found.start())
                label = replace(label, position=length, stated=True, dashed=dashed)
            previous = "position"
        else:
            if not label.stated:
                paired = label.name is not None and (has_bare or previous == "name" or label.position is not None)
                dashed = minus and _may_be_hyphen(text, found.start())
                label = replace(label, position=length, paired=paired, dashed=dashed)
            label = replace(label, name=label.name or (to_key(found["size"]) if is_whole else None))
            previous, has_bare = "bare", True
    return label


def _may_be_hyphen(text: str, at: int) -> bool:
    """Tell whether the dash at this place could as well part a name from a position."""
    before = text[:at].rstrip()
    if not before or before[-1] in "([=@:-" or re.search(r"\b(at|a|x)$", before):
        return False
    return text[at - 1].isalnum() or text[at + 1] == " "
