"""A borehole's log, and the one line of text in which a layer keeps it."""

from __future__ import annotations

import re
from dataclasses import dataclass

# WEATHERED is rock that is too decayed to count. VOID is a cavity, old workings or lost core.
SOIL, WEATHERED, ROCK, VOID, UNKNOWN = MATERIALS = ("soil", "weathered", "rock", "void", "unknown")
_ENTRY = re.compile(rf"(\d{{1,5}}(?:\.\d+)?)-(\d{{1,5}}(?:\.\d+)?) ({'|'.join(MATERIALS)})(?:: (.*))?", re.DOTALL)
END = "end"  # shows that a format with short fields has not cut the text


@dataclass(frozen=True)
class Stratum:
    """Ground from `top` to `base`, in vertical m below the hole's head. `material` is one of `MATERIALS`."""

    top: float
    base: float
    material: str
    description: str = ""


Log = tuple[Stratum, ...]


def log_to_text(log: Log, described: bool = True) -> str:
    """Return a log as "0-1.5 soil: Firm CLAY | 1.5-4 rock: SANDSTONE | end"; empty if it has no strata."""
    entries = []
    for one in log:
        words = " ".join(one.description.replace("|", "/").split()) if described else ""
        entries.append(f"{round(one.top, 2):g}-{round(one.base, 2):g} {one.material}{': ' if words else ''}{words}")
    return " | ".join([*entries, END]) if entries else ""


def log_from_text(text: str) -> Log | None:
    """Return the log that `log_to_text` wrote, or None for any other text."""
    *entries, last = (entry.strip() for entry in text.split("|"))
    found = [match for match in map(_ENTRY.fullmatch, entries) if match]
    if last != END or len(found) < len(entries):
        return None
    return tuple(Stratum(float(one[1]), float(one[2]), one[3], one[4] or "") for one in found)
