"""Joins what several tables say of each hole: its place in one, say, and its strata in another."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import fields, replace

from ...errors import BedrockError
from ...translation import tr
from .hole import SAME_DEPTH, Hole

SAME_PLACE = 1.0  # m


def join(tables: Sequence[Sequence[Hole]]) -> list[Hole]:
    """Make one hole of those that share a name in different tables, unless they stand apart. x and y are in m.

    "BH 01" and "bh-1" are one name, unless one table has both.
    """
    joined: list[Hole] = []
    known: dict[str, list[int]] = defaultdict(list)
    # Positions first, so that each log finds its hole whatever the order of the files.
    for table in sorted(tables, key=lambda table: not any(hole.is_placed for hole in table)):
        before, taken = len(joined), set()
        for hole in table:
            alike = [at for at in known[name_key(hole.name)] if at < before and not _apart(joined[at], hole)]
            for narrowed in ([at for at in alike if joined[at].name == hole.name], alike):
                alike = [at for at in narrowed if joined[at].source == hole.source] or narrowed or alike
            if len(alike) > 1 and not hole.is_placed:
                text = tr("{file} has a hole {name}, and several holes of that name have positions. Rename them apart.")
                raise BedrockError(text.format(file=hole.source, name=hole.name))
            if alike and alike[0] not in taken:
                taken.add(alike[0])
                joined[alike[0]] = _merged(joined[alike[0]], hole)
            else:
                known[name_key(hole.name)].append(len(joined))
                joined.append(hole)
    return joined


def name_key(name: str) -> str:
    """Return what is left of a name without its case, punctuation and leading zeros."""
    return " ".join(part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", name.casefold()))


def _apart(one: Hole, other: Hole) -> bool:
    return math.hypot(one.x - other.x, one.y - other.y) > SAME_PLACE


def _merged(first: Hole, second: Hole) -> Hole:
    if abs(first.depth - second.depth) > SAME_DEPTH or abs(first.level - second.level) > SAME_DEPTH:
        text = tr("{file} and {other} give the hole {name} different depths to rock. Correct or leave out one of them.")
        raise BedrockError(text.format(file=first.source, other=second.source, name=first.name))
    hole = replace(first, intervals=first.intervals + second.intervals)
    for name in (one.name for one in fields(Hole)):
        value = getattr(hole, name)
        if value is None or value in ([], ()) or (isinstance(value, float) and math.isnan(value)):
            setattr(hole, name, getattr(second, name))
    hole.doubtful, hole.is_vertical = first.doubtful or second.doubtful, first.is_vertical or second.is_vertical
    hole.seems_inclined |= second.seems_inclined
    return hole
