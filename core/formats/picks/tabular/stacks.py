"""Makes one table of picks out of a block, a sheet or a group of columns for each shot."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import dropwhile
from pathlib import Path

from ....errors import BedrockError
from ....findings import Finding, name_some
from ....translation import tr
from ...tables.arranging import NoRows, count_numbers
from ...tables.cells import parse_number
from ...tables.headings import plain_name, split_words
from ...tables.table import Book, Sheet, read_book
from ...tables.text import Row, row_error
from ...tables.vocabulary.picks import VOCABULARY
from .labels import PART, SHOT_WORDS, read_label

MOST_BLOCKS = 5000
_SHOT = re.compile("|".join([*SHOT_WORDS, r"^s ?\d"]), re.IGNORECASE)
_LINE = re.compile(r"\b(line|linea|profile|profilo)\W{0,3}[a-z]{0,3}\d+\b", re.IGNORECASE)
_WAVE = re.compile(r"\b(ond[ae] (p|sh?)|(p|sh?)[ -]waves?)\b", re.IGNORECASE)


def read_as_one_table(path: Path) -> tuple[Sheet, bool]:
    """Return a file's picks as one table, and whether a last column was added that holds the title of each shot."""
    book = read_book(path)
    first = book.likeliest()
    blocks = _blocks(book, book.tabs.get(first, []), first)
    if len(blocks) > 1:
        return book.noting_others(_stacked(blocks, [titles_of(block, False) for block in blocks]), [first]), True
    sheet = book.table()
    sheets = _sheets_of_shots(book, sheet) if len(book.tabs) > 1 else []
    if len(sheets) > 1:
        joined = _stacked(sheets, [titles_of(one) for one in sheets])
        return book.noting_others(joined, [one.tab for one in sheets]), True
    sheet = _under_its_headings(sheet)
    groups = _side_by_side(sheet)
    return (_stacked(list(groups.values()), list(groups)), True) if groups else (sheet, False)


def titles_of(sheet: Sheet, with_tab: bool = True) -> str:
    """Return the text that may say where a table's one shot was."""
    lines = list(dropwhile(lambda line: not _SHOT.search(line), sheet.title_lines()))
    return PART.join([sheet.tab, *lines] if with_tab and read_label(sheet.tab, True).is_place else lines)


def _is_data(row: Row) -> bool:
    numbers = count_numbers(row.fields)
    return not row.comment and numbers > 0 and 2 * numbers >= sum(map(bool, row.fields)) and not _is_shot_title(row)


def _is_shot_title(row: Row) -> bool:
    first = next(filter(None, row.fields))
    if not any(map(str.isalpha, first)) and not row.comment:
        return False
    text = " ".join(filter(None, row.fields))
    return bool(_SHOT.search(text)) and count_numbers(row.fields) < 4 and read_label(text, True).is_place


def _blocks(book: Book, rows: list[Row], tab: str) -> list[Sheet]:
    """Return the tables that follow one another, each under a title that names its shot."""
    titles = []
    for place, row in enumerate(rows):
        if _is_shot_title(row):
            titles.append(place)
            if len(titles) > min(MOST_BLOCKS, 10 + place / 2):
                return []  # a column of shots' names
    starts = [0]
    for before, title in zip(titles, titles[1:]):
        last = next((place for place in range(title - 1, before, -1) if _is_data(rows[place])), None)
        if last is not None and sum(map(_is_data, rows[before:title])) > 1:
            starts.append(last + 1)
    if len(starts) < 2:
        return []
    blocks = []
    for start, end in zip(starts, [*starts[1:], len(rows)]):
        title = max(place for place in titles if start <= place < end)
        try:
            block = book.arranged(rows[title + 1 : end], tab)
        except NoRows:
            problem = tr("no picks follow the title of this shot. Restore them, or delete the title.")
            raise row_error(book.path, rows[title], problem) from None
        blocks.append(replace(block, titles=[*rows[start : title + 1], *block.titles]))
    # Remarks between the shots of a table that says itself where they were.
    return [] if any(_has_positions(block) for block in blocks[:1]) and not all(blocks[-1].headings) else blocks


def _has_positions(sheet: Sheet) -> bool:
    return any(VOCABULARY.role("sx").rank(heading) is not None for heading in sheet.headings)


def _sheets_of_shots(book: Book, first: Sheet) -> list[Sheet]:
    """Return the sheets that are laid out like the `first`, if each holds another shot."""
    alike = [sheet for sheet in book.tables() if _layout(sheet) == _layout(first)]
    own = next(iter(VOCABULARY.role("sx").best(first.headings) or VOCABULARY.role("s").best(first.headings)), None)
    if own is not None:
        shots = [frozenset(filter(None, sheet.keys(own))) for sheet in alike]
        return alike if all(len(one) == 1 for one in shots) and len(set(shots)) == len(shots) else []
    if sum(read_label(heading).is_place for heading in first.headings) > 1:
        return []
    labels = [read_label(titles_of(sheet), True) for sheet in alike]
    placed = [sheet for sheet, label in zip(alike, labels) if label.is_place]
    places = {(label.name, label.position, label.geophones) for label in labels if label.is_place}
    return placed if len(places) == len(placed) else []


def _layout(sheet: Sheet) -> list[str]:
    return [plain_name(heading) for heading in sheet.headings]


def _under_its_headings(sheet: Sheet) -> Sheet:
    """Return the table headed by a row such as "x; S1; S2", where "Shot at; -2; 48" below it was taken instead."""
    along = [VOCABULARY.role(role) for role in ("gx", "g")]
    if count_numbers(sheet.headings) + sum(read_label(one).stated for one in sheet.headings) < 2:
        return sheet
    if any(role.best(sheet.headings) for role in along):
        return sheet
    for place, title in list(enumerate(sheet.titles))[-4:]:
        cells = title.fields[: len(sheet.headings)]
        is_of_shots = (
            sum(
                bool(_SHOT.search(cell) or re.match(r"t\D*\d", cell.lower()) or read_label(cell).stated)
                for cell in cells
            )
            > 1
        )
        if len(cells) == len(sheet.headings) and is_of_shots and any(role.best(cells) for role in along):
            width, last = len(cells), Row(sheet.rows[0].number - 1, sheet.headings, "")
            between = [Row(row.number, (row.fields + [""] * width)[:width], "") for row in sheet.titles[place + 1 :]]
            return replace(
                sheet, headings=cells, rows=[*between, last, *sheet.rows], titles=sheet.titles[:place], short=[]
            )
    return sheet


def _side_by_side(sheet: Sheet) -> dict[str, Sheet]:
    """Return a table for each shot by its title, if each has a column of positions of its own."""
    shots: dict[str, list[tuple[int, str]]] = {}
    shared = []
    for place, heading in enumerate(sheet.headings):
        parts = re.fullmatch(r"(.*\d(?: ?(?:m|ft)\b)?[)\]]?) (\D+)", heading)
        if parts and read_label(parts[1]).is_place:
            shots.setdefault(parts[1], []).append((place, parts[2]))
        else:
            shared.append((place, heading))
    kinds = {tuple(heading for _, heading in columns) for columns in shots.values()}
    along = [VOCABULARY.role(role) for role in ("gx", "offset")]
    if len(shots) < 2 or len(kinds) > 1 or not any(role.best(next(iter(kinds))) for role in along):
        return {}
    tables = {}
    for title, own in shots.items():
        rows = [row for row in sheet.rows if any(row.fields[place] for place, _ in own)]
        rows = [Row(row.number, [row.fields[place] for place, _ in shared + own], "") for row in rows]
        named = title if SHOT_WORDS & set(split_words(title)) or parse_number(title) is not None else f"shot {title}"
        tables[named] = replace(sheet, headings=[heading for _, heading in shared + own], rows=rows, short=[])
    return tables


def _stacked(parts: Sequence[Sheet], titles: Sequence[str]) -> Sheet:
    first = parts[0]
    for pattern in (_LINE, _WAVE):
        named = {found[0].lower() for part in parts for line in part.title_lines() if (found := pattern.search(line))}
        if len({plain_name(name) for name in named}) > 1:
            text = tr("{file} holds the shots of several lines or waves ({names}). Save each as a file of its own.")
            raise BedrockError(text.format(file=first.path.name, names=name_some(sorted(named))))
    rows = []
    for part, title in zip(parts, titles):
        if len(part.headings) != len(first.headings) or (any(part.headings) and _layout(part) != _layout(first)):
            text = tr("this shot has the columns {own}, but the first has {first}. Give all shots the same columns.")
            raise part.error(0, text.format(own=part.list_columns(), first=first.list_columns()))
        if part.separator == " " and part.short and len(part.headings) > 2:
            raise part.error(
                part.short[0], tr("a value is missing, and blanks do not show which. Write - in its place.")
            )
        rows += [Row(row.number, [*row.fields, title], "") for row in part.rows]
    if not rows:
        raise BedrockError(tr("{file} holds no times. Choose a table of picks.").format(file=first.path.name))
    text = tr("{file}: the tables of {count} shots were joined ({titles}).")
    names = name_some((title.replace(PART, ", ")[-40:] for title in titles), 4)
    joined = Finding("shots_joined", text.format(file=first.path.name, count=len(parts), titles=names), warning=False)
    findings = tuple(dict.fromkeys(finding for part in parts for finding in part.findings))
    headings, footnotes = [*first.headings, tr("Title")], [row for part in parts for row in part.footnotes]
    return replace(first, headings=headings, rows=rows, short=[], findings=(*findings, joined), footnotes=footnotes)
