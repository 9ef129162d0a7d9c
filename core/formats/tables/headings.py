"""Takes a heading or a title apart into its words and its unit, in English or Italian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from ...units import METRES, SECONDS, UNIT_WORDS

LONGEST_HEADING = 200  # characters
# For each quantity, the size of its units.
QUANTITIES: tuple[dict[str, float], ...] = (
    METRES,
    SECONDS,
    {"m/s": 1.0, "km/s": 1000.0, "ft/s": METRES["ft"]},
    {"hz": 1.0},
    {"kg/m3": 1.0, "g/cm3": 1000.0},
    {"kn/m3": 1.0},
    {"deg": 1.0},
)
# Spellings that become one word before a heading is split. A datum becomes "asl" (a level) or "bgl" (a depth).
_SPELLINGS = (
    (r"(m|ft)(asl|amsl|slm|a?od|bgl)", r"\1 \2"),
    (r"s ?l ?m( ?m)?|a ?m? ?s ?l|msl|a? ?o ?d|above (mean )?sea level|sul livello del mare", "asl"),
    (r"b ?g ?[ls]|below ground( level| surface)?|(dal?|sotto( il)?) (p ?c|piano( di)? campagna)", "bgl"),
    (r"(us|u s) (survey )?(ft|feet|foot)|survey (ft|feet|foot)|ft ?us", "usft"),
    (r"(m|metres|meters) (per )?(s|sec|second)|mps", "m/s"),
    (r"km (per )?(s|sec)|m ms", "km/s"),
    (r"(ft|feet) (per )?(s|sec|second)|fps", "ft/s"),
    (r"kg (m3|mc)", "kg/m3"),
    (r"gr? (cm3|cc)|(t|mg) (m3|mc)", "g/cm3"),
    (r"kn (m3|mc)", "kn/m3"),
    (r"degrees?|gradi", "deg"),
)
_RESPELT = [(re.compile(rf"(?<!\S)(?:{pattern})(?!\S)"), word) for pattern, word in _SPELLINGS]
_UNITS = {unit: unit for sizes in QUANTITIES for unit in sizes} | UNIT_WORDS
_DATUMS = ("asl", "bgl")


@dataclass(frozen=True)
class Heading:
    """`words` are in lower case, without accents and without the `unit`, which is a key of `QUANTITIES` or empty.

    As a statement of a unit, the words are its subject, and `column` is the heading of any one column that it is for.
    """

    words: tuple[str, ...]
    unit: str
    column: str | None = None


def plain_name(name: str) -> str:
    """Return a field name in lower-case letters and digits only."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", name).lower().replace("μ", "u"))


def split_words(text: str) -> list[str]:
    """Return the words and numbers of a text such as "ShotPos. (m s.l.m.)", with units and datums as one word each."""
    text = unicodedata.normalize("NFKC", text[:LONGEST_HEADING].replace("º", " ").replace("#", " no "))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text)
    joined = " ".join(filter(None, map(plain_name, re.findall(r"[^\W_]+", text))))
    for pattern, word in _RESPELT:
        joined = pattern.sub(word, joined)
    return joined.split()


@lru_cache(maxsize=4096)
def read_heading(heading: str) -> Heading:
    """Return the words and the unit of a heading. The unit stands in brackets or last; ms and ft anywhere."""
    heading = re.sub(r"[(\[]['\u2019\u2032][)\]]", "(ft)", heading[:LONGEST_HEADING])
    for bracket in reversed(list(re.finditer(r"[(\[{]([^()\[\]{}]*)[)\]}]", heading))):
        inside = [word for word in split_words(bracket[1]) if word != "in"]
        outside = split_words(f"{heading[: bracket.start()]} {heading[bracket.end() :]}")
        if outside and inside and inside[0] in _UNITS:
            return Heading((*outside, *inside[1:]), _UNITS[inside[0]])
    words = split_words(heading)
    last = len(words) - 1 - bool(words and words[-1] in _DATUMS)
    if words[last:][:1] and words[last] not in _UNITS:
        last = next((place for place, word in enumerate(words) if place and word in ("ms", "ft", "feet")), last)
    if last < 0 or len(words) < 2 or words[last] not in _UNITS:
        return Heading(tuple(words), "")
    before = words[: last - 1] if last > 1 and words[last - 1] == "in" else words[:last]
    return Heading((*before, *words[last + 1 :]), _UNITS[words[last]])


def split_unit(heading: str) -> tuple[str, str]:
    """Return the plain name and the unit of a heading such as "Time (ms)" or "time_s". The unit may be empty."""
    read = read_heading(heading)
    return plain_name("".join(read.words)), read.unit


def as_unit(text: str) -> str:
    """Return the unit that a text such as "[m s.l.m.]" or "feet" names and nothing else; otherwise nothing."""
    words = [word for word in split_words(text) if word not in _DATUMS]
    return _UNITS.get(words[0], "") if len(words) == 1 else ""


def like_units(unit: str) -> dict[str, float]:
    """Return the units that measure what `unit` does, with their sizes in it. Empty for an empty unit."""
    sizes = next((sizes for sizes in QUANTITIES if unit in sizes), {})
    return {other: size / sizes[unit] for other, size in sizes.items()}


def units_in_titles(titles: Iterable[str]) -> list[Heading]:
    """Return what titles such as "Distances in feet, times in ms" or "Units: ft, ms" say: each subject and unit.

    A unit that follows a number, as in "spikes of 10 cm", says nothing of the columns.
    """
    stated = []
    for title in titles:
        words = split_words(re.sub(r"[(\[=:]", " in ", title))
        subject: list[str] = []
        announced = False
        for word in words:
            if announced and word in _UNITS:
                stated.append(Heading(tuple(subject), _UNITS[word]))
                subject = []
            elif word in ("in", "are", "sono", "unit", "units", "unita"):
                announced = True
            elif word not in ("and", "e", "note", "notes", "nota", "nb"):
                subject, announced = [word] if announced and subject else [*subject, word], False
    return stated
