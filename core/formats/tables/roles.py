"""What a column can stand for, and the headings by which people say so."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, permutations, product
from typing import Callable

from .headings import Heading, like_units, plain_name, read_heading

CUT = 10  # letters that a shapefile keeps of a name
MOST_WORDS = 8
NEEDS_UNIT = "UNIT"
# Between two other words these change nothing. "From" is not among them: a distance from the shot is no position.
FILLERS = frozenset({"of", "the", "to", "at", "di", "d", "del", "dell", "dello", "della", "dei", "al", "a"})
# What a title may call all lengths, unless it names some apart.
EVERYTHING = frozenset(
    {"all", "length", "lengths", "distance", "distances", "measurements", "lunghezze", "distanze", "misure", "misura"}
    | {"dimensions", "values", "valori", "tutte", "tutti"}
)
OF_ROWS = ("*",)  # the subject of a bare column of units: all but eastings and northings, which follow their CRS
# The beginnings of words that narrow "all", as in "all depths".
_DEPTH_STEMS = frozenset({"depth", "profo"})
_NARROWING = _DEPTH_STEMS | {"eleva", "heigh", "level", "quote"}
_DEPTH_ROLES = ("rockhead", "thickness", "top", "bottom", "depth_sd")  # beside those that may be "bgl"


@dataclass(frozen=True, eq=False)
class Role:
    """`name` is the word for the role in a parameter, or the usual name of its field after any dot.

    `headings` lists phrases, the most specific first, parted by blanks. Within one phrase `|` parts alternatives, `+`
    joins words, and a comma parts phrases of equal rank: "shot|source+x|position,sx". The words of a heading may come
    in any order, and case, accents and punctuation do not count. The word UNIT asks for a unit in the heading.

    A heading must be explained whole, so "water depth" is no "depth". `ignores` lists the words that may be left over.
    `unit` is that in which the plugin wants the values, and empty for names, counts and flags.
    """

    name: str
    headings: str
    unit: str = ""
    title: Callable[[], str] | None = None
    ignores: str = ""
    repeats: bool = False

    @property
    def usual_name(self) -> str:
        """What messages call the column: "depth" for "borehole.depth"."""
        return self.name.rpartition(".")[2]

    @property
    def label(self) -> str:
        """The role in the user's language."""
        return self.title() if self.title else self.usual_name

    @cached_property
    def units(self) -> dict[str, float]:
        """The units that a column may be in, with the size of each in `unit`."""
        return like_units(self.unit)

    def rank(self, heading: str) -> int | None:
        """Return the place among the phrases of the first that fits a heading, or None if none does."""
        ranks = [self._ranks[key] for key in self._keys(heading) if key in self._ranks]
        return min(ranks, default=None)

    def best(self, headings: Sequence[str]) -> list[int]:
        """Return the places of the headings that fit best, and equally well. The usual name comes first."""
        ranks = [self.rank(_uncut(heading, headings)) for heading in headings]
        least = min((rank for rank in ranks if rank is not None), default=-1)
        places = [place for place, rank in enumerate(ranks) if rank == least]
        return sorted(places, key=lambda place: headings[place].lower() != self.usual_name)

    def unit_in(self, heading: str, titles: Sequence[Heading] = ()) -> str:
        """Return the unit that a heading gives for this role, or else that which `stated_units` found for it."""
        units = self.units_in(heading, titles)
        return units.pop() if len(units) == 1 else ""

    def units_in(self, heading: str, titles: Sequence[Heading]) -> set[str]:
        """Return the units of the statements that fit a column best. More than one contradict each other."""
        own = _read(heading)
        if own.unit in self.units:
            return {own.unit}
        stated = [one for one in titles if one.unit in self.units]
        if of_column := {one.unit for one in stated if one.column == heading}:
            return of_column
        stated = [one for one in stated if one.column is None]
        stems = {word[:5] for word in own.words} | self._stems
        if "bgl" in self._ignored or self.usual_name in _DEPTH_ROLES:
            stems |= _DEPTH_STEMS
        named = {one.unit for one in stated if stems & {word[:5] for word in one.words[-3:]}}
        of_rows = {one.unit for one in stated if one.words == OF_ROWS and self.name not in ("easting", "northing")}
        return named or of_rows | {one.unit for one in stated if _is_general(one.words)}

    def _keys(self, heading: str) -> Iterator[str]:
        yield plain_name(heading)
        if len(heading) == CUT:
            yield "~" + plain_name(heading)
        read = _read(heading)
        if len(read.words) > MOST_WORDS or (read.unit and read.unit not in self.units):
            return
        words = _without_fillers(read.words)
        spare = [place for place, word in enumerate(words) if word in self._ignored]
        for count in range(len(spare) + 1):
            for dropped in combinations(spare, count):
                kept = [word for place, word in enumerate(words) if place not in dropped]
                for key in ("".join(kept), " ".join(sorted(kept))):
                    yield from (key, key + NEEDS_UNIT) if read.unit else (key,)

    @cached_property
    def _ignored(self) -> frozenset[str]:
        return frozenset(self.ignores.replace("|", " ").split())

    @cached_property
    def _stems(self) -> set[str]:
        """The beginnings of the words that alone name the role, so that plurals match."""
        return {key[:5] for key in self._ranks if len(key) > 3 and key.isalpha() and key in self._words}

    @cached_property
    def _words(self) -> set[str]:
        return {parts[0] for _, parts in self._phrases() if len(parts) == 1}

    def _phrases(self) -> Iterator[tuple[int, tuple[str, ...]]]:
        for rank, equals in enumerate(self.headings.split()):
            for phrase in equals.split(","):
                for parts in product(*(part.split("|") for part in phrase.split("+"))):
                    yield rank, parts

    @cached_property
    def _ranks(self) -> dict[str, int]:
        ranks: dict[str, int] = {}
        for rank, parts in self._phrases():
            mark = NEEDS_UNIT if NEEDS_UNIT in parts else ""
            for order in permutations(part for part in parts if part != NEEDS_UNIT):
                words = "_".join(order).split("_")
                keys = ["".join(words), " ".join(sorted(_without_fillers(words)))]
                # A cut that loses a whole word leaves another name: profondita is not profondita_minima.
                for name in ("_".join(words), "".join(words)):
                    if len(name) - len(words[-1]) < CUT < len(name):
                        keys.append("~" + name[:CUT].replace("_", ""))
                for key in keys:
                    ranks.setdefault(key + mark, rank)
        return ranks


@dataclass(frozen=True, eq=False)
class Vocabulary:
    """The roles of one kind of table. Each in turn takes its best free column, so the more specific come first.

    `setting` gives the label of the parameter by which a user decides.
    """

    roles: tuple[Role, ...]
    setting: Callable[[], str]

    def role(self, name: str) -> Role:
        """Return the role of this name."""
        return next(role for role in self.roles if role.name == name)


def _is_general(subject: Sequence[str]) -> bool:
    words = set(subject) & EVERYTHING
    is_narrowed = words <= {"all", "tutte", "tutti", "values", "valori"} and _NARROWING & {one[:5] for one in subject}
    return not subject or bool(words and not is_narrowed)


def _without_fillers(words: Sequence[str]) -> list[str]:
    return [word for place, word in enumerate(words) if word not in FILLERS or place in (0, len(words) - 1)]


def _read(heading: str) -> Heading:
    """Like `read_heading`, but it completes the feet that a shapefile cut, as in distance_f."""
    name, _, end = heading.lower().rpartition("_")
    is_cut_feet = len(heading) == CUT and name and end in ("f", "fe", "fee")
    return read_heading(f"{name}_ft" if is_cut_feet else heading)


def _uncut(heading: str, headings: Sequence[str]) -> str:
    """Return the name that a shapefile numbered to keep it apart: profondita for profondi_1."""
    if len(heading) != CUT or heading[-2] != "_" or not heading[-1].isdigit():
        return heading
    return next((other for other in headings if len(other) == CUT and other[:-2] == heading[:-2]), heading)
