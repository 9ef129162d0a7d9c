"""Gives the columns of a file or the fields of a layer their roles and units, and says what was taken.

A user decides with one word for each column from left to right: a role, then perhaps ":unit", or "-" for a column that
is not read. A role that repeats may end in "@position". For example: `- gx:ft t:ms@-5 t:ms@120`.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...translation import tr
from .cells import is_empty, parse_number, to_key
from .headings import Heading, as_unit, plain_name
from .roles import Role, Vocabulary
from .stated_units import LOOSE
from .watching import note_reading

UNREAD = "-"
_ON_THE_MAP = ("easting", "northing", "east", "north")  # roles whose unit is that of a CRS
Cells = Callable[[int], Sequence[Any]]  # the values in a column


@dataclass(frozen=True)
class Column:
    """`role` is empty if the column is not read, and `unit` if nothing states it. `at` is the position of its shot."""

    heading: str
    role: str = ""
    unit: str = ""
    at: float | None = None

    @property
    def word(self) -> str:
        """The column as a user would choose it."""
        at = "" if self.at is None else "@" + np.format_float_positional(self.at + 0.0, 6, trim="-")
        return self.role + (f":{self.unit}" if self.unit else "") + at if self.role else UNREAD


@dataclass(frozen=True)
class Columns:
    """One reading of the table named `source`. Places count from 0. `chosen` is True if the user gave the roles.

    `titles` holds what the table says of units outside its headings.
    """

    source: str
    vocabulary: Vocabulary
    columns: tuple[Column, ...]
    chosen: bool = False
    titles: tuple[Heading, ...] = ()

    @property
    def text(self) -> str:
        """The value of the parameter that gives this reading."""
        return " ".join(column.word for column in self.columns)

    def places(self, role: str) -> list[int]:
        """Return the columns that have a role; for an empty one, those that are not read."""
        return [place for place, column in enumerate(self.columns) if column.role == role]

    def find(self, role: str) -> int | None:
        """Return the first column that has a role."""
        return next(iter(self.places(role)), None)

    def has(self, *roles: str) -> bool:
        """Tell whether any of these roles has a column."""
        return any(column.role in roles for column in self.columns)

    def unit(self, role: str) -> str:
        """Return the unit that is stated for a role, or an empty string."""
        return next((column.unit for column in self.columns if column.role == role), "")

    def scale(self, role: str, usual: float = 1.0) -> float:
        """Return the factor to the role's own unit; `usual` if no unit is stated."""
        return self.vocabulary.role(role).units.get(self.unit(role), usual)

    def name(self, place: int) -> str:
        """Name a column for a message: by its heading, or else its number."""
        return self.columns[place].heading or tr("column {number}").format(number=place + 1)

    def giving(self, place: int, role: str, unit: str | None = None, at: float | None = None) -> Columns:
        """Return the reading with one column in another role, which any other column loses unless it repeats.

        An empty role leaves the column unread. The unit is that of the heading or the titles, unless given.
        """
        heading, columns = self.columns[place].heading, list(self.columns)
        if role:
            known = self.vocabulary.role(role)
            unit = known.unit_in(heading, self.titles) if unit is None else unit
            columns = [Column(one.heading) if one.role == role and not known.repeats else one for one in columns]
        columns[place] = Column(heading, role, unit or "", at)
        return replace(self, columns=tuple(columns))

    def describe(self) -> str:
        """Say which column was taken for what, in which unit, and which were not read."""
        parts = []
        for role in dict.fromkeys(column.role for column in self.columns if column.role):
            places = self.places(role)
            units = "/".join(dict.fromkeys(self.columns[place].unit for place in places if self.columns[place].unit))
            label = self.vocabulary.role(role).label
            label = tr("{role} in {unit}").format(role=label, unit=units) if units else label
            parts.append(f"{label} = {name_some(map(self._placed_name, places))}")
        if unread := self.places(""):
            parts.append(tr("not read: {columns}").format(columns=name_some(map(self.name, unread))))
        return "; ".join(parts)

    def finding(self, warning: bool = False) -> Finding:
        """Return `describe` for the log and the report."""
        note_reading(self)
        text = tr("Columns of {source}: {columns}.").format(source=self.source, columns=self.describe())
        return Finding("columns", text, warning=warning)

    def refusal(self, message: str) -> ColumnsError:
        """Return an error that carries this reading, for a preview to show."""
        return ColumnsError(message, self)

    def doubt(self, cause: str, *readings: tuple[str, Columns]) -> ColumnsError:
        """Return the refusal to choose among readings, each with what it would mean, such as "Z1 is the height"."""
        ways = [tr('"{text}" if {meaning}').format(text=one.text, meaning=meaning) for meaning, one in readings]
        text = tr("{source} can be read in more than one way: {cause}. Set {setting} to {ways}.")
        setting = self.vocabulary.setting()
        message = text.format(source=self.source, cause=cause, setting=setting, ways=tr(", or ").join(ways))
        return ColumnsError(message, self, readings)

    def _placed_name(self, place: int) -> str:
        at = self.columns[place].at
        return self.name(place) if at is None else tr("{name} at {at:g}").format(name=self.name(place), at=at)


class ColumnsError(BedrockError):
    """A table is refused, and `columns` is how far its reading had come. `readings` are any to choose among."""

    def __init__(self, message: str, columns: Columns, readings: Sequence[tuple[str, Columns]] = ()) -> None:
        super().__init__(message)
        self.columns, self.readings = columns, tuple(readings)


def split_choice(text: str) -> tuple[str, ...]:
    """Return the words of a parameter that gives roles."""
    return tuple(re.findall(r"(?:[^\s,;]|(?<=\d),(?=\d))+", re.sub(r"\s*([:@])\s*", r"\1", text.lower())))


def give_roles(
    source: str,
    headings: Sequence[str],
    cells: Cells,
    vocabulary: Vocabulary,
    chosen: Sequence[str] = (),
    titles: Sequence[Heading] = (),
) -> Columns:
    """Return the roles that the user has `chosen`, or else those that the headings give. It never goes by place.

    It refuses two columns that fit a measured role equally well and hold different values.
    """
    columns = Columns(source, vocabulary, tuple(map(Column, headings)), bool(chosen), tuple(titles))
    if chosen:
        return _with_clear_units(_as_chosen(columns, chosen))
    doubts = []
    for role in vocabulary.roles:
        free = ["" if column.role else column.heading for column in columns.columns]
        places = contenders(role, free, cells)
        if role.repeats and len({headings[place] for place in places}) == 1 < len(places):
            for place in role.best(free):  # such as a column of times for each shot
                columns = columns.giving(place, role.name)
        elif places:
            columns = columns.giving(places[0], role.name)
            doubts += [(role, places)] if len(places) > 1 else []
    for role, places in doubts[:1]:
        names = [f"{headings[place]} ({place + 1})" for place in places]
        cause = tr("the columns {columns} differ, and each could be the {role}")
        without = columns.giving(places[0], "")
        readings = [
            (tr("it is {column}").format(column=name), without.giving(place, role.name))
            for place, name in zip(places[:3], names)
        ]
        raise columns.doubt(cause.format(columns=name_some(names), role=role.label), *readings)
    return _with_clear_units(columns)


def check_one_unit(source: str, heading: str, role: Role, titles: Sequence[Heading]) -> None:
    """Refuse a column for which a table states several units."""
    if len(units := role.units_in(heading, titles)) > 1:
        text = tr(
            "{source} gives {column} in more than one unit ({units}). Convert its values to one unit, and state "
            "that in its heading."
        )
        raise BedrockError(text.format(source=source, column=heading or role.label, units=", ".join(sorted(units))))


def _with_clear_units(columns: Columns) -> Columns:
    """Refuse units that contradict each other, and feet in a footnote or a column of units that fit no column."""
    role, read = columns.vocabulary.role, [(place, one) for place, one in enumerate(columns.columns) if one.role]
    for _, one in read:
        if not one.unit:
            try:
                check_one_unit(columns.source, one.heading, role(one.role), columns.titles)
            except BedrockError as error:
                raise columns.refusal(str(error)) from None
    lengths = [(place, one) for place, one in read if role(one.role).unit == "m" and one.role not in _ON_THE_MAP]
    if lengths and not any(one.unit for _, one in lengths) and Heading(LOOSE, "ft") in columns.titles:
        feet = metres = columns
        for place, one in lengths:
            feet, metres = feet.giving(place, one.role, "ft"), metres.giving(place, one.role, "m")
        cause = tr("its lengths have no unit, and a note or a column speaks of feet")
        raise columns.doubt(cause, (tr("they are feet"), feet), (tr("they are metres"), metres))
    return columns


def contenders(role: Role, headings: Sequence[str], cells: Cells) -> list[int]:
    """Return the column for a role, or none, or several if their headings fit equally and their values differ."""
    places = role.best(headings)
    is_own = "_" in role.usual_name and [headings[place].lower() for place in places].count(role.usual_name) == 1
    if len(places) < 2 or is_own:  # a name such as time_ms is the plugin's own
        return places[:1]
    if not role.unit:
        twins = [place for place in places if plain_name(headings[place]) == plain_name(headings[places[0]])]
        keys = {tuple(map(to_key, cells(place))): place for place in reversed(twins)}
        return sorted(keys.values())
    distinct: dict[int, Any] = {}
    for place in places:
        numbers = [None if is_empty(key := to_key(cell) or "") else parse_number(key) for cell in cells(place)]
        values = np.array(numbers, float) * role.units.get(role.unit_in(headings[place]), 1.0)
        # One column is often another in a second unit, rounded.
        slack = 0.002 * np.nan_to_num(np.abs(values)).max(initial=0.0)
        slack = min(slack, 0.06) if len({role.unit_in(headings[one]) for one in places}) > 1 else 0.0
        is_new = not any(np.allclose(values, other, 1e-9, slack, equal_nan=True) for other in distinct.values())
        if is_new and np.isfinite(values).any():
            distinct[place] = values
    return list(distinct) or places[:1]


def _as_chosen(columns: Columns, chosen: Sequence[str]) -> Columns:
    roles, setting = {role.name: role for role in columns.vocabulary.roles}, columns.vocabulary.setting()
    if len(chosen) > len(columns.columns):
        text = tr("{count} roles were given, but {file} has {width} columns. Give one role a column.")
        raise columns.refusal(text.format(count=len(chosen), file=columns.source, width=len(columns.columns)))
    for place, word in enumerate(chosen):
        if word == UNREAD:
            continue
        rest, placed, at = word.partition("@")
        name, _, written = rest.partition(":")
        role, unit = roles.get(name), as_unit(written)
        if role is None:
            problem = tr("The roles are: {roles}.").format(roles=" ".join([*roles, UNREAD]))
        elif written and unit not in role.units:
            units = " ".join(role.units) or tr("none")
            problem = tr("The units of {role} are: {units}.").format(role=name, units=units)
        elif columns.has(name) and not role.repeats:
            problem = tr("Give the role {role} once.").format(role=name)
        elif placed and (not role.repeats or parse_number(at) is None):
            problem = tr("Only a column of times takes @, followed by the position of its shot.")
        else:
            columns = columns.giving(place, name, unit or None, parse_number(at))
            continue
        text = tr('"{word}" in {setting} cannot be used for {file}. {problem}')
        raise columns.refusal(text.format(word=word[:40], setting=setting, file=columns.source, problem=problem))
    return columns
