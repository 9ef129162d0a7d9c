"""Tables of points, from text, workbooks or GPX: the roles that their headings give, and what each row is called."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats
from ...translation import tr
from .arranging import count_numbers
from .cells import is_empty, parse_number, to_key
from .columns import Columns
from .degrees import hemisphere, to_degrees
from .gpx import is_gpx, read_gpx
from .headings import plain_name, split_words
from .line_names import same_line
from .table import Book, Sheet, read_book
from .text import Row
from .vocabulary import count_known
from .vocabulary.coordinates import VOCABULARY

# The pairs of roles that can place a point, with the eastward one first.
NAMED_AXES, ANY_AXES, DEGREES = ("east", "north"), ("x", "y"), ("lon", "lat")
MOST_ROWS_ACROSS = 20
_KINDS = {
    "geophone": r"g|gf|gp|geo[a-z]*|r|rx|rec[a-z]*|rcv|ric[a-z]*|chan[a-z]*|canale|sensore?",
    "shot": r"s|sp|sh|sx|src|shot[a-z]*|source|scoppio|sparo|sorgente|t|tx|tiro|b|battuta|e|energ[a-z]*",
}
_ENDS = {0: r"start|begin[a-z]*|first|inizi[a-z]*|primo", 1: r"end|finish|last|fin[a-z]*|ultimo"}
_STATION = re.compile(rf"(.*[^a-z])?(?:({_KINDS['geophone']})|{_KINDS['shot']})[ ._#-]*(?:n[or°.]* ?)?([0-9]{{1,6}})")


@dataclass(frozen=True)
class Label:
    """What a row is called. `kind` is "geophone", "shot" or empty; `series` is what stands before its `number`."""

    kind: str = ""
    number: int | None = None
    series: str = ""


def read_points(path: Path) -> Sheet:
    """Return the table in a file. Of GPX it holds the waypoints if they name geophones, else any tracks and routes."""
    if not is_gpx(path):
        sheet = _upright(read_book(path)).table()
        if not any(_is_angle(heading) for heading in sheet.headings):
            return sheet
        # Angles with minutes or letters are no numbers, so their first row passed for headings.
        first = Row(sheet.rows[0].number - 1, sheet.headings, "")
        return replace(sheet, headings=[""] * len(sheet.headings), rows=[first, *sheet.rows])
    waypoints, paths = read_gpx(path)
    if not paths or sum(read_label(point.name).kind == "geophone" for point in waypoints) > 1:
        points = [("", point.name, point) for point in waypoints]
    else:
        points = [(one.name or str(count), "", point) for count, one in enumerate(paths, 1) for point in one.points]
    rows = [
        Row(point.row, [line, name, f"{point.longitude:.10f}", f"{point.latitude:.10f}", point.ele], "")
        for line, name, point in points
    ]
    kept = [place for place in range(5) if any(row.fields[place] for row in rows)]
    headings = [("line", "name", "lon", "lat", "ele (m)")[place] for place in kept]
    rows = [replace(row, fields=[row.fields[place] for place in kept]) for row in rows]
    text = tr("{file} is a GPX file. A hand-held receiver is metres off in place, and more in height.")
    return Sheet(path, headings, rows, [], ",", [], (Finding("gpx", text.format(file=path.name), warning=4 in kept),))


def _upright(book: Book) -> Book:
    """Turn a table that is laid across the page, with its headings down the first column."""
    tab = book.likeliest()
    rows = book.tabs.get(tab, [])
    if len(rows) > MOST_ROWS_ACROSS or any(count_known(row.fields) > 1 for row in rows):
        return book
    across = [row for row in rows if not row.comment and sum(map(bool, row.fields)) > 2]
    numeric = [row.fields[0] for row in across if count_numbers(row.fields[1:]) > 1]
    if count_known(numeric) < 2 or count_numbers([row.fields[0] for row in across]):
        return book
    columns = enumerate(zip_longest(*(row.fields for row in across), fillvalue=""), across[0].number)
    turned = [Row(number, list(cells), "") for number, cells in columns if any(cells)]
    above = [row for row in rows if row.number < across[0].number]
    others = [row for row in rows[len(above) :] if row not in across]
    below = [replace(row, number=turned[-1].number + place) for place, row in enumerate(others, 1)]
    text = tr("{file} is laid across the page, so each of its columns was read as a line.")
    finding = Finding("turned", text.format(file=book.path.name), warning=False)
    return replace(book, tabs=book.tabs | {tab: [*above, *turned, *below]}, findings=(*book.findings, finding))


def _is_angle(cell: str) -> bool:
    return bool(re.search(r"[0-9][.,°][0-9 ]", cell) and hemisphere(cell))


def point_columns(sheet: Sheet, chosen: Sequence[str] = ()) -> Columns:
    """Return the roles that the user, the headings, letters of hemispheres or names of stations give."""
    columns = sheet.columns(VOCABULARY, chosen)
    if chosen:
        return columns
    north = columns.find("north")
    if north is not None and not columns.has("east") and plain_name(sheet.headings[north]) == "n":
        columns = columns.giving(north, "" if columns.has("name") else "name")
    for pair in (NAMED_AXES, ANY_AXES, DEGREES):
        columns = _by_first_word(columns, pair)
    for place in columns.places(""):
        sides = {hemisphere(cell) for cell in sheet.cells(place)[:50] if _is_angle(cell)}
        role = {"latitude": "lat", "longitude": "lon"}.get(sides.pop(), "") if len(sides) == 1 else ""
        if role and not columns.has(role):
            columns = columns.giving(place, role)
    if (x := columns.find("x")) is not None and not columns.has("y", "chainage"):
        columns = columns.giving(x, "chainage")
    return with_station_names(sheet, columns)


def _by_first_word(columns: Columns, pair: tuple[str, str]) -> Columns:
    """Give a pair its columns where words that name a CRS follow, as in "Est UTM32N" and "Nord UTM32N"."""
    if columns.has(*pair):
        return columns
    found: dict[tuple[str, ...], dict[str, int]] = {}
    for place in columns.places(""):
        first, *rest = split_words(columns.columns[place].heading) or [""]
        for role in pair:
            if re.search(r"[0-9]", "".join(rest)) and columns.vocabulary.role(role).rank(first) is not None:
                found.setdefault(tuple(rest), {})[role] = place
    for places in [places for places in found.values() if len(places) == 2][:1]:
        for role, place in places.items():
            columns = columns.giving(place, role)
    return columns


def with_station_names(sheet: Sheet, columns: Columns) -> Columns:
    """Take for the names any column with such as G1 and G24, or start and end, or else a series such as P1, P2."""
    if columns.chosen or columns.has("g"):
        return columns
    free = [place for role in ("name", "type", "") for place in columns.places(role) if not sheet.is_numeric(place)]
    for kind in _KINDS:
        for place in free:
            if sum(read_label(cell).kind == kind and any(map(str.isdigit, cell)) for cell in {*sheet.cells(place)}) > 1:
                return columns.giving(place, "name")
    for place in free:
        if {(label.series, label.number) for label in map(read_label, sheet.cells(place))} >= {("end", 0), ("end", 1)}:
            return columns.giving(place, "name")
    for place in [] if columns.has("name") else free:
        labels = list(map(read_label, sheet.cells(place)))
        if len({label.series for label in labels}) == 1 and len({label.number for label in labels} - {None}) == len(
            labels
        ):
            return columns.giving(place, "name")
    return columns


def axes_of(columns: Columns) -> list[tuple[str, str]]:
    """Return the pairs of roles that both have a column."""
    return [pair for pair in (NAMED_AXES, ANY_AXES, DEGREES) if all(map(columns.has, pair))]


def read_axis(sheet: Sheet, columns: Columns, role: str) -> Floats:
    """Return the numbers of a role as written, or its angles in degrees. NaN where there is none."""
    place = columns.find(role)
    if place is None or role not in DEGREES:
        return sheet.numbers(place)
    angles = np.full(len(sheet.rows), np.nan)
    for row, cell in enumerate(sheet.cells(place)):
        try:
            angles[row] = to_degrees(cell)
        except ValueError:
            angles[row] = np.inf
        if abs(angles[row]) > (90 if role == "lat" else 360):
            raise sheet.bad_cell(row, place, tr("an angle in degrees"))
    return angles


@lru_cache(maxsize=4096)
def read_label(text: str) -> Label:
    """Return what a name such as "G12", "L2_shot 3", "P7", "B" or "start" says."""
    name = (to_key(text[:100]) or "").casefold()
    if station := _STATION.fullmatch(name):
        return Label("geophone" if station[2] else "shot", int(station[3]), (station[1] or "").strip(" ._-/"))
    if within := re.search(r"(?<![a-z])(?:g|geo|geophone|geofono|receiver)[ ._#-]*([0-9]{1,6})(?![0-9.,]*[0-9])", name):
        return Label("geophone", int(within[1]))
    for number, words in _ENDS.items():
        if re.search(rf"(?<![a-z])(?:{words})(?![a-z])", name):
            return Label("", number, "end")
    if numbered := re.fullmatch(r"(.*?)([0-9]{1,9})(?:(?:[.,][0-9]+)? ?(?:m|ft))?", name):
        return Label("", int(numbered[2]), numbered[1])
    return Label("", ord(name) - ord("a"), "letter") if re.fullmatch("[a-d]", name) else Label()


def geophone_numbers(sheet: Sheet, place: int | None) -> Floats:
    """Return the number in each row's name of a geophone; NaN where there is none, or no such column."""
    cells = [""] * len(sheet.rows) if place is None else sheet.cells(place)
    numbers = {cell: read_label(cell).number for cell in set(cells)}
    return np.array([numbers[cell] for cell in cells], float)


def row_labels(sheet: Sheet, columns: Columns) -> list[Label]:
    """Return each row's label, from its columns of geophones, shots, names and kinds."""
    cells = {
        role: [""] * len(sheet.rows) if (place := columns.find(role)) is None else sheet.cells(place)
        for role in ("g", "s", "name", "type")
    }
    if not columns.has(*cells):
        return [Label()] * len(sheet.rows)
    labels = []
    for geophone, shot, name, kind in zip(*cells.values()):
        own = next((word for word, initials in _KINDS.items() if re.fullmatch(initials, plain_name(kind))), "")
        if not is_empty(geophone) and (parse_number(geophone) != 0 or is_empty(shot)):
            name, own = geophone, own or "geophone"
        elif not is_empty(shot):
            name, own = shot, "shot"
        label = read_label(name)
        is_plain = not label.kind and label.number is not None and label.series not in ("end", "letter")
        labels.append(Label(own, label.number) if own and is_plain else label)
    return labels


def lines_named(sheet: Sheet, columns: Columns) -> list[str]:
    """Return the line of each row, from its column or from names such as L2_G7. Empty where it names none."""
    if columns.has("line"):
        return [key or "" for key in sheet.keys(columns.find("line"))]
    return [label.series if label.kind else "" for label in row_labels(sheet, columns)]


def rows_of_line(sheet: Sheet, columns: Columns, line: str) -> Sheet:
    """Return the rows that belong to a line, if the table holds several."""
    lines = lines_named(sheet, columns)
    names = [name for name in dict.fromkeys(lines) if name]
    if len(names) < 2:
        return sheet
    own = same_line(line, names)
    if not own:
        text = tr("{other} holds the lines {names}, and none is called {line}. Name the line as its pick file.")
        raise BedrockError(text.format(other=sheet.path.name, names=name_some(names), line=line))
    for row in range(1, len(lines)) if columns.has("line") else ():
        lines[row] = lines[row] or lines[row - 1]  # a name that is written once stands for the rows beneath it
    return replace(sheet, rows=[row for row, name in zip(sheet.rows, lines) if name in own])
