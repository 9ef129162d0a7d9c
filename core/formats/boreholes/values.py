"""Reads the cells that are peculiar to boreholes: bounds, ranges, percentages, angles and the name of a CRS."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ...units import METRES, UNIT_WORDS
from ..tables.cells import Notation, is_empty, parse_number, plain_signs, to_flag, to_number

LONGEST_CELL = 200  # characters
TICKS, CROSSES = frozenset("✓✔√"), frozenset("x\N{MULTIPLICATION SIGN}✗✘")
_ROCK = r"(?:bed ?rock|rock ?head|rock|substrato|roccia)"
_MET = r"(?:reached|encountered|found|met|proved|proven|struck|hit|intercepted)"
_MET_IN_ITALIAN = r"(?:raggiunt|rinvenut|incontrat|intercettat|trovat|rilevat)[oa]"
# These speak of rock by name, so they count in a column of remarks too.
_NO_ROCK = (
    rf"{_ROCK} (?:was )?not {_MET}|no {_ROCK}(?: {_MET}|(?= to\b)|(?= *(?:[.,;(]|$)))|did not reach {_ROCK}"
    rf"|{_ROCK} (?:non {_MET_IN_ITALIAN}|assente)|non {_MET_IN_ITALIAN} (?:il |la )?{_ROCK}"
    rf"|(?:stopped|terminated|ended) above {_ROCK}"
)
_NOT_REACHED = re.compile(
    rf"(?:{_NO_ROCK}|not {_MET}|non {_MET_IN_ITALIAN}|non ragg|assente|absent|n[ ./]*[re]|dnr|no)(?![a-z])"
    r"[ .:,-]*(?:(?:at|to|by|a|fino a|entro)\b)?"
)
_DEEPER = r">=?|≥|more than|deeper than|greater than|over|oltre(?: i)?|maggiore di|piu di|più di"
_LOWER = r"<=?|≤|below|under|sotto"
_AT_THE_SURFACE = re.compile(r"outcrop(?:ping)?|(?:at )?surface|affiorante|in affioramento|g\.?l\.?|p\.?c\.?")
_FOOT = (
    r"f\.? ?f\.?|(?:fondo|fine)(?: ?foro| sondaggio)?|e\.?o\.?h\.?|t\.?d\.?|(?:end|base|bottom)(?: of (?:bore)?hole)?"
)
_ROUGH = re.compile(r"^(?:\?|~|≈|ca?\.?|circa|about|approx\.?) ?(?=[-+]?\d)|(?<=[\d'a-z]) ?(?:\?+|\(\?\)|circa|ca\.?)$")
_RANGE = re.compile(
    rf"(?:from |da )?(?:([\d.,]+\??) ?([a-z']*?)|g\.?l\.?|p\.?c\.?) ?(?:-|÷|/|to|a) ?"
    rf"(?:([\d.,]+) ?([a-z']*)(\??)|{_FOOT})"
)
_INCLINED = re.compile(r"\b(?:inclined|angled|inclinat[oa])\b(?! (?:joint|fract|bed|ground|surface))", re.IGNORECASE)
_WITH_UNIT = re.compile(r"(.*[\d.]) ?([a-z]+|')\.?(?: ?(?:bgl|a?od|asl|s\.?l\.?m\.?|dal? p\.?c\.?))?")
_FEET_AND_INCHES = re.compile(r"(\d+) ?(?:'|ft)[ -]*(\d+(?:\.\d+)?) ?(?:\"|''|in)")


class Length(NamedTuple):
    """`value` is NaN if a cell has no number. `unit` is the metres in the cell's own unit, if it has one."""

    value: float
    unit: float | None = None
    reached: bool = True
    doubtful: bool = False


def _tidy(cell: str) -> str:
    return " ".join(plain_signs(cell[:LONGEST_CELL]).lower().replace("\N{PRIME}", "'").split())


def to_length(cell: str, notation: Notation | None = None) -> Length:
    """Read "5.2", "5.2 m" 17'6" or "outcrop"; "5.2?" and "c. 5" are doubtful. Raises ValueError for anything else."""
    text = _tidy(cell)
    if (sure := _ROUGH.sub("", text)) != text:
        return to_length(sure, notation)._replace(doubtful=True)
    if _AT_THE_SURFACE.fullmatch(text):
        return Length(0.0)
    if both := _FEET_AND_INCHES.fullmatch(text):
        return Length(int(both[1]) + float(both[2]) / 12, METRES["ft"])
    marked = _WITH_UNIT.fullmatch(text)
    unit = marked and METRES.get("ft" if marked[2] == "'" else UNIT_WORDS.get(marked[2], ""))
    return Length(to_number(marked[1], notation), unit) if marked and unit else Length(to_number(text, notation))


def to_rockhead(cell: str, notation: Notation | None = None, is_level: bool = False) -> Length:
    """Like `to_length`, but ">12.5", "12.5+", "n.r." and "not reached (12.5 m)" are holes that stopped above rock.

    A level of rock that was not reached is written "<102.3".
    """
    text = _tidy(cell)
    if is_level and _AT_THE_SURFACE.fullmatch(text):
        raise ValueError(cell)
    rest = _NOT_REACHED.sub(" ", text, count=1) if not is_empty(text) else text
    rest = rest.strip(" ()[]") if rest != text else rest
    rest = re.sub(rf"^(?:{_LOWER if is_level else _DEEPER}) ?|(?<=[\d'mt]) ?\+$", "", rest).strip(" (")
    return to_length(rest, notation)._replace(reached=rest == text)


def to_reached(cell: str) -> bool | None:
    """Read whether rock was reached; None if the cell is empty. Raises ValueError for anything unclear."""
    text = _tidy(cell)
    if is_empty(text):
        return None
    if _NOT_REACHED.fullmatch(text):
        return False
    return (
        bool(re.fullmatch(rf"(?:{_ROCK} )?(?:{_MET}|{_MET_IN_ITALIAN})|{_ROCK}|s", text))
        or text in TICKS
        or to_flag(text)
    )


def says_no_rock(remark: str) -> bool:
    """Tell whether a remark says that the hole found no rock."""
    return len(remark) > 6 and re.search(rf"\b(?:{_NO_ROCK})", _tidy(remark)) is not None


def says_inclined(remark: str) -> bool:
    """Tell whether a remark says that the hole is not vertical."""
    return _INCLINED.search(remark[:2000]) is not None


def to_angle(cell: str) -> float:
    """Read degrees; NaN for "vertical", which needs no correction. Raises ValueError for anything else."""
    text = _tidy(cell.replace("º", "")).removesuffix("deg").rstrip("° ")
    return math.nan if re.fullmatch(r"vert(?:icale?|\.)?", text) else to_number(text)


def split_range(cell: str) -> tuple[str, str] | None:
    """Return the two ends of "1.5 - 3.0", "1,5÷3" or "da 1,5 a 3 m", or None. The foot of the hole is an empty end."""
    found = _RANGE.fullmatch(_tidy(cell))
    if found is None:
        return None
    top, top_unit, base, unit, query = found.groups("")
    return (top.rstrip("?") or "0") + (top_unit or unit) + "?" * top.count("?"), base + unit + query


def middle_of_range(cell: str, notation: Notation | None = None) -> Length | None:
    """Return the middle of "5.5-6.0" as a doubtful length; None unless the cell is such a range."""
    ends = None if "/" in cell else split_range(cell)
    if ends is None:
        return None
    top, base = (to_length(end, notation) for end in ends)
    is_range = top.value < base.value and top.unit == base.unit
    return Length((top.value + base.value) / 2, top.unit, doubtful=True) if is_range else None


def is_foot(cell: str) -> bool:
    """Tell whether a cell stands for the foot of the hole, as "EOH" and "f.f." do."""
    return re.fullmatch(_FOOT, _tidy(cell)) is not None


def percentage(cell: str) -> float:
    """Return a recovery or an RQD in %. No recovery is 0, and any other word is NaN."""
    text = _tidy(cell).strip("<>% ")
    value = 0.0 if re.fullmatch(r"n[ ./]*r\.?|nil|no recovery", text) else parse_number(text)
    return math.nan if value is None or value < 0 else value


EPSG_CODE = re.compile(r"epsg[ :_=]*(\d{4,5})(?!\d)", re.IGNORECASE)


def stated_crs(text: str) -> str:
    """Return the code of the one CRS that a text names in full, or nothing. "UTM 32" lacks its datum."""
    codes = set(EPSG_CODE.findall(text))
    if (
        not codes
        and re.search(r"wgs[ _-]?84", text, re.IGNORECASE)
        and not re.search(r"ed[ _-]?50", text, re.IGNORECASE)
    ):
        # S may be the south, or the band of Sicily.
        zones = re.findall(r"utm[ _-]*(?:zone|zona|fuso)?[ _-]*([1-5]?\d|60) ?[ntu](?![a-z])", text, re.IGNORECASE)
        codes = {str(32600 + int(zone)) for zone in zones}
    if not codes and re.search(r"osgb|british national grid", text, re.IGNORECASE):
        codes = {"27700"}
    return f"EPSG:{codes.pop()}" if len(codes) == 1 else ""
