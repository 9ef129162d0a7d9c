"""Turns what a user changes above a table's columns into the parameter that makes an import read it so."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...translation import tr
from .columns import Columns, give_roles, split_choice
from .headings import plain_name


def with_unit(columns: Columns, role: str, unit: str) -> Columns:
    """Return the reading with all columns of a role in `unit` or, if that is empty, in what the table states."""
    for place in columns.places(role):
        columns = columns.giving(place, role, unit or None, columns.columns[place].at)
    return columns


def shared_choice(columns: Columns, before: Columns | None = None, earlier: str = "") -> str:
    """Return the roles as a parameter that serves several files.

    Each file keeps the units and shot positions that it states itself, so only the user's are written: those that are
    not as `before` the change, or that the `earlier` parameter gave. Without `before`, all are the user's.
    """
    words, given = [], dict(enumerate(split_choice(earlier)))
    for place, one in enumerate(columns.columns):
        stated = columns.vocabulary.role(one.role).unit_in(one.heading, columns.titles) if one.role else ""
        is_placed = before is None or one.at != before.columns[place].at or "@" in given.get(place, "")
        is_scaled = before is None or one.unit != before.columns[place].unit or ":" in given.get(place, "")
        unit = one.unit if is_scaled and one.unit != stated else ""
        words.append(replace(one, unit=unit, at=one.at if is_placed else None).word)
    return " ".join(words)


def named_choice(columns: Columns, earlier: str) -> str:
    """Return a parameter of lists that name their tables, "a.csv = name depth / b.csv = ...", with this table's."""
    return " / ".join(filter(None, [without_tables(earlier, [columns.source]), f"{columns.source} = {columns.text}"]))


def without_tables(choice: str, names: Sequence[str]) -> str:
    """Return such a parameter without the lists of these tables, and without any that names no table."""
    return " / ".join(part.strip() for part in choice.split("/") if part.rpartition("=")[0].strip() not in ("", *names))


def as_asked(columns: Columns, choice: str) -> Columns:
    """Return a reading with the roles of the parameter `choice` that it had no use for.

    A role may wait for another, as a latitude for its longitude, so it must not vanish while the user gives that.
    """
    lists = {name.strip(): roles for name, _, roles in (part.rpartition("=") for part in choice.split("/"))}
    words = split_choice(lists.get(columns.source, lists.get("", ""))) if columns.chosen else ()
    if not words:
        return columns
    headings = [one.heading for one in columns.columns]
    try:
        asked = give_roles(columns.source, headings, lambda _: (), columns.vocabulary, words, columns.titles)
    except BedrockError:
        return columns
    for place, one in enumerate(asked.columns):
        if one.role and not columns.columns[place].role and not columns.has(one.role):
            columns = columns.giving(place, one.role, one.unit, one.at)
    return columns


def idle_roles(columns: Columns, asked: Columns) -> list[Finding]:
    """Warn of the columns that `as_asked` gave a role."""
    idle = [columns.name(place) for place in columns.places("") if asked.columns[place].role]
    text = tr("{file}: the roles of {columns} are not used. They lack another column, or another takes their place.")
    return [Finding("idle_roles", text.format(file=columns.source, columns=name_some(idle)))] if idle else []


def unlike_files(files: Mapping[str, Columns | None]) -> list[Finding]:
    """Warn if files that share a list of roles differ in more than the numbers in their headings. None is no table."""
    kinds: dict[tuple[str, ...], str] = {}
    for name, table in files.items():
        headings = [] if table is None else [re.sub(r"\d", "", plain_name(one.heading)) for one in table.columns]
        kinds.setdefault(tuple(headings), name)
    text = tr(
        "The roles that you chose go by place, and hold for all of {files}, whose columns differ. Look at each file. "
        "If they need different roles, give them headings instead."
    )
    return [Finding("unlike_files", text.format(files=name_some(kinds.values())))] if len(kinds) > 1 else []
