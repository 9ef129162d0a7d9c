"""Works out which column of a table of picks holds what, and whether its columns of times are shots or geophones."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ....findings import Finding, name_some
from ....translation import tr
from ....units import METRES, SECONDS
from ...tables.cells import is_empty, parse_number
from ...tables.columns import Columns, ColumnsError
from ...tables.headings import as_unit, plain_name, read_heading
from ...tables.roles import Role
from ...tables.table import Sheet
from ...tables.text import Row
from ...tables.vocabulary import count_known
from ...tables.vocabulary.picks import VOCABULARY
from ...tables.vocabulary.words import DISTANCE, HEIGHT, OF_TIMES, S_TIMES, SHOT
from ..fit import FEWEST_JUDGED, cannot_be_numbers, counts_up
from .by_values import roles_by_values
from .labels import FORWARD, MODELLED, PART, RELATIVE, REVERSE, other_words, read_label

SHOT_ROLES, GEOPHONE_ROLES = ("s", "sx"), ("g", "gx", "offset")
FEWEST_GEOPHONES = 10  # that a heading is believed to mean, beside twice as many shots
_SHOT_DISTANCE = Role("sx", f"{SHOT}+{DISTANCE}|offset", "m")
_S_TIME = Role("t", S_TIMES, "ms", ignores=OF_TIMES)
_P_WORDS, _S_WORDS = {"p", "tp", "vp"}, {"s", "sh", "ts", "vs"}


@dataclass(frozen=True, eq=False)
class TableLayout:
    """A table's rows of picks, and the roles of its columns.

    `labels` holds for each column of times its heading and any rows that label it. `titled` is True if the column of
    shots holds titles. `guessed` is True if the values gave a role that no heading did, so they must bear it out.
    """

    sheet: Sheet
    columns: Columns
    labels: tuple[str, ...] = ()
    titled: bool = False
    guessed: bool = False
    findings: tuple[Finding, ...] = ()

    @property
    def times(self) -> list[int]:
        """The columns of times."""
        return self.columns.places("t")

    @property
    def across(self) -> str:
        """What the columns of times stand for: "s" for shots, "g" for geophones, or nothing if a row is a pick."""
        return "s" if not self.columns.has(*SHOT_ROLES) else "" if self.columns.has(*GEOPHONE_ROLES) else "g"

    def noting(self, code: str, text: str, warning: bool = True, **values: object) -> TableLayout:
        """Return the layout with one more finding, whose `text` is filled in with `values` and the {file}'s name."""
        finding = Finding(code, text.format(file=self.sheet.path.name, **values), warning=warning)
        return replace(self, findings=(*self.findings, finding))


def find_layout(sheet: Sheet, chosen: tuple[str, ...], titled: bool) -> TableLayout:
    """Return the layout that the user has `chosen`, or else that of the headings, or else that of the values.

    If `titled`, the last column holds the title of each row's shot.
    """
    layout = TableLayout(sheet, sheet.columns(VOCABULARY, chosen))
    last = len(sheet.headings) - 1
    if titled and not layout.columns.has("sx") and (len(chosen) <= last or chosen[last] == "s"):
        layout = replace(layout, columns=layout.columns.giving(last, "s"), titled=True)
    if not chosen:
        layout = _rows_or_columns(_positions_or_numbers(_complete(_with_times(_with_shot_distances(layout)))))
    columns = layout.columns
    if not columns.has("t") or (layout.across == "s" and not columns.has(*GEOPHONE_ROLES)):
        text = tr('The roles "{chosen}" cannot be used. Give t, and gx, g or offset.')
        raise columns.refusal(text.format(chosen=" ".join(chosen)))
    if not layout.across and len(layout.times) > 1:
        if not chosen:
            raise _which_time(columns, layout.times)
        raise columns.refusal(tr("A table with a column of shots has one column of times. Give the role t once."))
    layout = _with_labels(layout) if layout.across else layout
    return layout if chosen else _with_cautions(layout)


def _with_shot_distances(layout: TableLayout) -> TableLayout:
    """Take a column such as "Shot distance" for the shots' positions, if it stays the same through each gather."""
    sheet, columns = layout.sheet, layout.columns
    for place in [] if columns.has("sx") or layout.titled else _SHOT_DISTANCE.best(sheet.headings)[:1]:
        if sheet.is_numeric(place) and len(set(sheet.cells(place))) <= len(sheet.rows) / FEWEST_JUDGED:
            columns = columns.giving(place, "sx")
            free = ["" if one.role else one.heading for one in columns.columns]
            for other in [] if columns.has("gx", "offset") else VOCABULARY.role("offset").best(free):
                columns = columns.giving(other, "offset")
            return replace(layout, columns=columns, guessed=True)
    return layout


def _which_time(columns: Columns, places: list[int]) -> ColumnsError:
    """Return the refusal to choose among columns that could each be the only one of times."""
    for place in columns.places("t"):
        columns = columns.giving(place, "")
    names = [f"{columns.name(place)} ({place + 1})" for place in places]
    readings = [
        (tr("it is {column}").format(column=name), columns.giving(one, "t")) for one, name in zip(places, names)
    ]
    cause = tr("the columns {columns} differ, and each could be the {role}")
    return columns.doubt(cause.format(columns=name_some(names), role=tr("time")), *readings[:3])


def _with_times(layout: TableLayout) -> TableLayout:
    """Find the columns of times that no heading of the vocabulary names."""
    sheet, columns = layout.sheet, layout.columns
    if not (columns.has(*SHOT_ROLES) and columns.has(*GEOPHONE_ROLES)):
        places = _columns_of_places(sheet, columns)
        if len(places) > 1 or (places and not columns.has("t")):
            for place in columns.places("t"):
                columns = columns.giving(place, "")
            for place in places:
                columns = columns.giving(place, "t")
            headings = [sheet.headings[place] for place in places]
            is_doubtful = any(read_label(one).rest or RELATIVE & set(other_words(one)) for one in headings)
            return replace(layout, columns=columns, guessed=is_doubtful)
    timed = [place for place in columns.places("") if sheet.unit(place) in SECONDS and sheet.is_numeric(place)]
    if columns.has("t") or not timed:
        return layout
    if len(timed) > 1 and columns.has(*GEOPHONE_ROLES):
        raise _which_time(columns, timed)
    return replace(layout, columns=columns.giving(timed[0], "t"), guessed=True)


def _columns_of_places(sheet: Sheet, columns: Columns) -> list[int]:
    """Return the columns of times that are headed by a shot or a geophone, without those of S beside those of P."""
    labels, words = {}, {}
    for place in columns.places("") + columns.places("t"):
        heading = sheet.headings[place]
        label, words[place] = read_label(heading), set(other_words(heading))
        is_other = bool(label.rest) and (not label.stated or count_known(label.rest) > 0)
        is_other |= bool(MODELLED & words[place])
        is_end = re.search(f"{FORWARD}|{REVERSE}", heading.lower())
        is_repeat = place in columns.places("t") and len(columns.places("t")) > 1
        if ((label.is_place and not is_other) or (is_end and not label.is_place) or is_repeat) and _holds_times(
            sheet, place
        ):
            labels[place] = label
    of_p = [label for place, label in labels.items() if words[place] & _P_WORDS]
    twins = {label.position for label in of_p if label.position} | {label.name for label in of_p if label.name}
    return sorted(
        place
        for place, label in labels.items()
        if words[place] & _P_WORDS or not (words[place] & _S_WORDS and twins & {label.position or label.name})
    )


def _holds_times(sheet: Sheet, column: int) -> bool:
    filled = [cell for cell in sheet.cells(column) if not is_empty(cell)]
    return 2 * sum(cell[0].isdigit() for cell in filled) >= len(filled)


def _complete(layout: TableLayout) -> TableLayout:
    """Let the values give the roles that are missing, where no heading speaks against them."""
    sheet, columns = layout.sheet, layout.columns
    if len(layout.times) > 1 and not columns.has(*SHOT_ROLES, "gx", "offset"):
        layout = _by_corner(layout)
        columns = layout.columns
    if columns.has("t") and (columns.has(*GEOPHONE_ROLES) or (columns.has(*SHOT_ROLES) and len(layout.times) > 1)):
        return layout
    places = [place for place in range(len(sheet.headings)) if not (layout.titled and place in columns.places("s"))]
    roles = roles_by_values(sheet, places) or {}
    reading = columns
    for place, role in roles.items():
        reading = reading.giving(place, role)
    is_headed = any(sheet.headings[place] for place in places)
    if roles and not is_headed:
        return replace(layout, columns=reading, guessed=True)
    # Under headings that are not understood, only several shots make a pattern that nothing else would.
    agrees = all(one.role[:1] in ("", roles.get(place, "")[:1]) for place, one in enumerate(columns.columns))
    agrees &= count_known([sheet.headings[place] for place in roles if not columns.columns[place].role]) == 0
    shot = reading.find("sx")
    # A bracket may hold a unit that is not known.
    is_plain = not any("(" in sheet.headings[place] and not sheet.unit(place) for place in roles)
    if (
        roles
        and agrees
        and is_plain
        and (len(reading.places("t")) > 1 or (shot is not None and len(set(sheet.cells(shot))) > 1))
    ):
        text = tr("{file}: the headings {columns} are not known, so the values gave these columns their roles.")
        unknown = name_some(sheet.name(place) for place in roles if not columns.columns[place].role)
        return replace(layout, columns=reading, guessed=True).noting("roles_by_values", text, columns=unknown)
    raise columns.refusal(_not_recognised(layout, reading if roles and agrees else None))


def _not_recognised(layout: TableLayout, suggestion: Columns | None) -> str:
    sheet, columns = layout.sheet, layout.columns
    if not any(sheet.headings):
        cause = tr("It has no headings, and no column grows with the distance between two others, as times do.")
    elif not columns.has("t"):
        cause = tr("No heading names a time.")
    else:
        cause = tr("No heading names the position or number of the geophones.")
    text = tr("The columns of {file} ({columns}) were not recognised as picks. {cause} {remedy}")
    remedy = tr("Head them shot_x, geophone_x and time_ms, or give their roles as Columns, such as: sx gx t.")
    if suggestion is not None:
        remedy = tr('If this is right, set Columns to "{text}": {columns}.')
        remedy = remedy.format(text=suggestion.text, columns=suggestion.describe())
    return text.format(file=sheet.path.name, columns=sheet.list_columns(), cause=cause, remedy=remedy)


def _by_corner(layout: TableLayout) -> TableLayout:
    """Find the positions beside columns of times, under no heading or one that is not known."""
    sheet, columns = layout.sheet, layout.columns
    free = [
        place for place in columns.places("") if place < layout.times[0] and not count_known([sheet.headings[place]])
    ]
    free = [place for place in free if sheet.is_numeric(place)]
    if len(free) > 1 or columns.has("g") or any(sheet.headings[place] for place in free):
        free = [place for place in free if not counts_up(np.array(list(map(parse_number, sheet.cells(place))), float))]
    if len(free) != 1 or (columns.has("g") and sheet.headings[free[0]]):
        return layout
    heading = sheet.headings[free[0]]
    layout = replace(layout, columns=columns.giving(free[0], "gx", as_unit(heading) or None), guessed=True)
    if heading and not as_unit(heading) and not re.search(r"[\\/]", heading):
        text = tr("{file}: the headings {columns} are not known, so the values gave these columns their roles.")
        layout = layout.noting("roles_by_values", text, columns=heading)
    return layout


def _rows_or_columns(layout: TableLayout) -> TableLayout:
    """A grid of bare positions has far fewer shots than geophones. Its corner may head the row or the column."""
    sheet, columns = layout.sheet, layout.columns
    own, other = ("gx", "sx") if layout.across == "s" else ("sx", "gx")
    shots, geophones = (len(layout.times), len(sheet.rows))[:: 1 if own == "gx" else -1]
    is_bare = not any(set(other_words(sheet.headings[one])) - set(METRES) for one in layout.times)
    is_grid = layout.across and len(layout.times) > 1 and layout.times[0] == 1 and columns.find(own) == 0
    if not (is_grid and is_bare and shots > 2 * geophones and (layout.guessed or geophones < FEWEST_GEOPHONES)):
        return layout
    layout = replace(layout, columns=columns.giving(0, other, columns.unit(own)), guessed=True)
    text = tr("{file}: the first column was read as the {role}, since a line has more geophones than shots.")
    return layout.noting("rows_or_columns", text, role=VOCABULARY.role(other).label)


def _positions_or_numbers(layout: TableLayout) -> TableLayout:
    """Take columns headed just "shot" or "geophone" for positions, if they do not hold numbers of stations."""
    sheet, columns = layout.sheet, layout.columns
    plain = {}
    for end in "sg":
        place = columns.find(end)
        if place is None or columns.has(end + "x") or (end == "g" and columns.has("offset")):
            continue
        cells = np.array([parse_number(cell) for cell in dict.fromkeys(sheet.cells(place)) if cell], float)
        is_number = re.search(r"(id|no|nr|number)$|^n|channel|canale|trac", plain_name(sheet.headings[place]))
        if cells.size and np.isfinite(cells).mean() > 0.8 and not is_number:
            plain[end] = place, cells
    both = len(plain) == 2 and not counts_up(plain["g"][1])
    both = both and (not counts_up(plain["s"][1]) or len(plain["s"][1]) == 1)
    ends = [end for end, (_, cells) in plain.items() if both or (len(plain) == 1 and cannot_be_numbers(cells))]
    for end in ends:
        columns = columns.giving(plain[end][0], end + "x")
    return replace(layout, columns=columns, guessed=True) if ends else layout


def _with_labels(layout: TableLayout) -> TableLayout:
    """Take out the rows that describe the columns of times, such as "Shot position (m); -2; 23; 48"."""
    sheet, times = layout.sheet, layout.times
    roles = GEOPHONE_ROLES if layout.across == "s" else SHOT_ROLES
    keys = [place for role in roles for place in layout.columns.places(role)]

    def caption(row: Row) -> str | None:
        cells = [row.fields[place] if place < len(row.fields) else "" for place in times]
        if len(times) < 2 or sum(bool(re.search(r"\d", cell)) for cell in cells) < max(2, len(times) / 2):
            return None
        return " ".join(cell for place, cell in enumerate(row.fields) if cell and place < times[0])

    def is_label(row: Row) -> bool:
        return caption(row) is not None and not any(re.search(r"\d", row.fields[place]) for place in keys)

    rows, found = list(sheet.rows), [row for row in sheet.titles if caption(row) and sheet.separator != " "]
    while len(rows) > 1 and is_label(rows[0]):
        found.append(rows.pop(0))
    while len(rows) > 1 and is_label(rows[-1]) and caption(rows[-1]):
        found.append(rows.pop())
    labels = [[sheet.headings[place]] for place in times]
    for row in found:
        text = caption(row) or ""
        cells = [row.fields[place] for place in times if place < len(row.fields)]
        text = "" if (is_named := any(cell[:1].isalpha() for cell in cells)) else text
        probe = read_label(f"{text} 1")
        if set(probe.rest) - set(HEIGHT.split("|")) and not (probe.height or probe.depth):
            message = tr('{file}: line {row} ("{label}") says nothing known of the shots, and was not read.')
            layout = layout.noting("unread_row", message, row=row.number, label=text[:40])
            continue
        if not text and not is_named:
            message = tr("{file}: line {row} names no geophone, and was read as the positions of the shots.")
            layout = layout.noting("shots_from_row", message, row=row.number) if any(sheet.headings) else layout
        for label, place in zip(labels, times):
            label += [f"{text} {cell}" for cell in row.fields[place : place + 1] if cell]
    if sheet.separator == " " and sheet.short and len(times) > 1 and not found:
        raise sheet.error(sheet.short[0], tr("a time is missing, and blanks do not show whose. Write - in its place."))
    return replace(layout, sheet=replace(sheet, rows=rows), labels=tuple(map(PART.join, labels)))


def _with_cautions(layout: TableLayout) -> TableLayout:
    """Warn of a reading that the user may not expect."""
    sheet, columns = layout.sheet, layout.columns
    if any(_S_TIME.rank(sheet.headings[place]) is not None for place in layout.times):
        text = tr("{file} has only the times of S waves, so its velocities will be those of S waves.")
        layout = layout.noting("s_times", text)
    unread = [place for place in columns.places("") if sheet.headings[place] and sheet.is_numeric(place)]
    if len(layout.times) > 1 and (others := [place for place in unread if place > layout.times[0]]):
        text = tr("{file}: the columns {columns} do not name a shot, and were not read.")
        known = [place for place in others if not read_label(sheet.headings[place]).is_place]
        layout = layout.noting("unread_columns", text, columns=name_some(map(sheet.name, known))) if known else layout
    heights = [place for place in unread if set(HEIGHT.split("|")) & set(read_heading(sheet.headings[place]).words)]
    if heights and not columns.has("gz"):
        text = tr("{file}: {columns} was not read. If it is the height of the geophones, give it the role gz.")
        layout = layout.noting("unread_height", text, columns=name_some(map(sheet.name, heights)))
    return layout
