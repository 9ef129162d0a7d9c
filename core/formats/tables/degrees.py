"""Reads a latitude or a longitude, in decimal degrees or with minutes and seconds."""

from __future__ import annotations

import re

from .cells import to_number

_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_MARKS = "°º˚'\"′″’”:"  # noqa: RUF001
_ANGLE = re.compile(
    rf"([nsewo]?)\s*([-+\N{{MINUS SIGN}}\N{{EN DASH}}]?)\s*({_NUMBER})"
    rf"(?:[{_MARKS}d\s]+({_NUMBER})(?:[{_MARKS}\s]+({_NUMBER}))?)?[{_MARKS}\s]*([nsewo]?)"
)


def to_degrees(text: str) -> float:
    """Return an angle such as 45.46, 45°27'37.1"N, N45 27.618 or -1:28:52.5; NaN if empty. Raises ValueError.

    South and west (W, or O for ovest) are negative.
    """
    angle = _ANGLE.fullmatch(text.strip().lower()[:64])
    if angle is None:
        return to_number(text)
    before, sign, *written, after = angle.groups()
    parts = [to_number(part) for part in written if part]
    if (before and after) or any(part >= 60 for part in parts[1:]) or any(part % 1 for part in parts[:-1]):
        raise ValueError(text)
    size = sum(part / 60**place for place, part in enumerate(parts))
    return -size if sign not in ("", "+") or (before or after) in ("s", "w", "o") else size


def hemisphere(text: str) -> str:
    """Return "latitude" or "longitude" if an angle has the letter of a hemisphere, or else an empty string."""
    angle = _ANGLE.fullmatch(text.strip().lower()[:64])
    letter = (angle[1] or angle[6]) if angle else ""
    return "" if not letter else "latitude" if letter in "ns" else "longitude"
