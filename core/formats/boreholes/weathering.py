"""Reads how weathered rock is, from a grade or a description, on the scale from I (fresh) to VI (residual soil)."""

from __future__ import annotations

import re

from .lithology import plain_text

NUMERALS = ("I", "II", "III", "IV", "V", "VI")
# The best and the worst grade that a mark may stand for.
Grade = tuple[int, int]
VAGUE: Grade = (3, 3)  # of rock that is called weathered, with no degree

_MARKS: dict[str, Grade] = {
    mark: (grade, grade)
    for grade, marks in enumerate(
        (
            "I W1 F FR UW A",
            "II W2 SW SDG B",
            "III W3 MW MDG",
            "IV W4 HW HDG IVA IVB",
            "V W5 CW XW CDG D DM DC",
            "VI W6 RS E",
        ),
        1,
    )
    for mark in marks.split()
} | {"C": (3, 4), "DW": (3, 4)}  # "distinctly weathered" spans two grades
_DECAYED = r"(?:weathered|decomposed|altered|alterat[aeio]|degradat[aeio])"
_DEGREES = {
    2: "slightly poco debolmente leggermente lievemente",
    3: "moderately partially mediamente moderatamente parzialmente",
    4: "highly heavily severely very molto fortemente intensamente profondamente",
    5: "completely extremely totally completamente totalmente estremamente",
}
_DEGREE = {word: grade for grade, words in _DEGREES.items() for word in words.split()}
_ONE_DEGREE = f"(?:{'|'.join(_DEGREE)})"
_FRACTURED = r"(?:(?:fractured|fratturat\w) (?:and|e|ed) )?"
_QUALIFIED = re.compile(rf"\b((?:{_ONE_DEGREE}(?: to | a |/|-| and | e ))*{_ONE_DEGREE})[ -]{_FRACTURED}{_DECAYED}")
_OUTRIGHT = (
    (6, r"residual soil|suolo residuale"),
    (5, r"saprolit|structureless|destructured|(?<!ly )decomposed|weathered to(?! fresh| unw)"),
    (5, r"disintegrated|\bresidual\b|^alterazione d|cappellaccio|arenizzat|sfatt[aeio]\b"),
    (1, r"\b(?:fresh|unweathered|san[aeio]|inalterat[aeio])\b"),
)
# From one of these words to the end of its clause or sentence, a description is of joints or patches.
_IN_PLACES = re.compile(
    r"\b(?:with|con)\b[^.;,]*"
    rf"|\b(?:locally|occasionally|localmente|talora) (?:{_ONE_DEGREE} (?:to |a )?)*{_DECAYED}(?: to)?"
    r"|\b(?:joints?|discontinuit\w+|fractures|giunti|fratture)\b[^.;]*"
    rf"|\b(?:\w+ly )?{_DECAYED} (?:along|on|at|lungo)\b"
)
_DENIED = re.compile(
    rf"\b(?:not|non)[ -](?:(?:e|too|troppo) )?(?:((?:{_ONE_DEGREE} )+{_DECAYED}|fresh|san[aeio]\b)|{_DECAYED})"
)


def _of_the_whole(description: str) -> str:
    """What is said of the stratum as a whole. "Not highly weathered" is weathered to no stated degree."""
    text = _DENIED.sub(lambda found: "weathered" if found[1] else "fresh", plain_text(description).lower())
    return _IN_PLACES.sub(" ", text)


def grade_of_mark(mark: str, scheme: str = "") -> Grade | None:
    """Return the grade that a cell such as "III", "W3", "III/IV" or "HW" gives, or None. Of two, the worse counts.

    Plain digits run from 0 in ISO 14689 and from 1 elsewhere, so without a `scheme` they stand for two grades.
    """
    text = re.sub(r"\b(?:GRADE|GRADO|CLASSE?|ZONE)\b", " ", plain_text(mark).upper())
    grades = [_one_mark(word, scheme) for word in re.findall(r"[A-Z0-9]+", text) if word != "TO"]
    if grades and None not in grades:
        return max(grade for grade in grades if grade)
    return grade_in_words(mark) or grade_in_words(f"{mark} weathered")


def _one_mark(word: str, scheme: str) -> Grade | None:
    if re.fullmatch("[0-6]", word):
        digit = int(word)
        if "14689" in scheme or not digit:
            return digit + 1, digit + 1
        return (digit, digit) if re.search("ISRM|GEO", scheme.upper()) else (digit, min(digit + 1, 6))
    if re.fullmatch("[ABC][1-5]", word):  # structured chalk
        return (3, 3) if word[0] == "C" else _MARKS[word[0]]
    return _MARKS.get(word)


def grade_in_words(description: str) -> Grade | None:
    """Return the grade that a description gives to the stratum as a whole, or None."""
    text = _of_the_whole(description)
    if stated := re.search(r"\bgrad[eo] ((?:[iv]{1,3}|d[mc])(?:(?:/|-| to )[iv]{1,3})?)\b", text):
        marks = [_MARKS[word] for word in re.findall(r"[IV]+|D[MC]", stated[1].upper()) if word in _MARKS]
        if marks:
            return max(marks)
    if qualified := _QUALIFIED.findall(text):
        worst = max(_DEGREE.get(word, 0) for word in re.findall(r"\w+", " ".join(qualified)))
        return worst, worst
    return next(((grade, grade) for grade, pattern in _OUTRIGHT if re.search(pattern, text)), None)


def is_called_weathered(description: str) -> bool:
    """Tell whether a description speaks of weathering, to whatever degree."""
    return re.search(rf"\b{_DECAYED}", _of_the_whole(description)) is not None
