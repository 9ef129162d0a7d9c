"""Compares the names of lines as people retype them."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator

from ...findings import Finding
from ...translation import tr

FEW_ROWS = 3  # a line that so few rows name is no line
MOST_SUSPECTS = 20
# Words that any line or its file may have in its name
ANY_LINE = frozenset(
    {
        "l",
        "line",
        "linea",
        "profile",
        "profilo",
        "stendimento",
        "stesa",
        "seismic",
        "sismica",
        "refraction",
        "rifrazione",
    }
    | {"picks", "pick", "picking", "times", "first", "breaks", "arrivals", "tempi", "primi", "arrivi"}
)


def name_parts(name: str) -> tuple[str, ...]:
    """Return the words and numbers of a name, the same for "Line 01", "line_1" and "LINE1"."""
    plain = "".join(letter for letter in unicodedata.normalize("NFKD", name) if not unicodedata.combining(letter))
    parts = re.findall(r"[0-9]+|[^\W0-9_]+", plain.casefold())
    return tuple(part.lstrip("0") or "0" if part.isdigit() else part for part in parts)


def same_line(name: str, names: list[str]) -> list[str]:
    """Return those of `names` that mean the line `name`: spelt so, with the same parts, or with more of `ANY_LINE`."""
    if name in names:
        return [name]
    for spare in (frozenset(), ANY_LINE):
        mine, *theirs = ([part for part in name_parts(one) if part not in spare] for one in (name, *names))
        if alike := [other for other, parts in zip(names, theirs) if mine and parts == mine]:
            return list(dict.fromkeys(alike))
    return []


def respelt_names(rows: Counter[str], sources: dict[str, str]) -> Iterator[Finding]:
    """Point out names that look like slips for another. `rows` counts each name's rows, and `sources` names one."""
    alike = defaultdict(list)
    for name, _ in rows.most_common():
        alike[name_parts(name)].append(name)
    meant = {name: names[0] for parts, names in alike.items() for name in names[1:] if parts}
    usual = [name for name, count in rows.most_common() if count > 4 * FEW_ROWS]
    for name in [name for name, count in rows.items() if count <= FEW_ROWS and name not in meant][:MOST_SUSPECTS]:
        if near := [other for other in usual if _one_slip(*("".join(name_parts(one)) for one in (name, other)))]:
            meant[name] = " / ".join(near[:3])
    text = tr(
        'The line name "{name}" ({source}) looks like another spelling of "{usual}", but counts as a line of its '
        "own. If they are one line, spell it the same everywhere."
    )
    for name, other in list(meant.items())[:MOST_SUSPECTS]:
        yield Finding("line_respelt", text.format(name=name, source=sources[name], usual=other))


def _one_slip(one: str, other: str) -> bool:
    """Tell whether one letter was added, dropped or changed, or two were swapped."""
    while one and one[:1] == other[:1]:
        one, other = one[1:], other[1:]
    while one and one[-1:] == other[-1:]:
        one, other = one[:-1], other[:-1]
    return max(len(one), len(other)) <= 1 or (len(one) == 2 and one == other[::-1])
