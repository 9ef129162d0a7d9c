"""Works out which column of a table of picks holds what."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats
from ...translation import tr
from ...units import SECONDS
from ..tables.cells import is_empty
from ..tables.headings import plain_name, split_unit
from ..tables.table import Sheet
from ..tables.vocabulary import count_known
from ..tables.vocabulary.picks import VOCABULARY

ROLES = [role.name for role in VOCABULARY.roles]
FORWARD, REVERSE = r"forward|fwd|andata|dirett", r"reverse|rev|ritorno|invers|coniugat"


@dataclass(frozen=True)
class TableLayout:
    """The column of each role but the times, and the columns of times: one, or one for each shot.

    `guessed` is True where s and g may as well hold positions as numbers.
    """

    roles: dict[str, int]
    times: list[int]
    guessed: bool = False
    findings: tuple[Finding, ...] = ()

    def axes(self, end: str) -> tuple[int | None, ...]:
        """Return the columns of x, y and z for the shots ("s") or the geophones ("g")."""
        return tuple(self.roles.get(end + axis) for axis in "xyz")

    def describe(self, sheet: Sheet) -> str:
        """Say which column was given which role."""
        names = {role: sheet.name(column) for role, column in self.roles.items()}
        names["t"] = name_some(map(sheet.name, self.times))
        return "; ".join(f"{role} = {name}" for role, name in names.items())


def find_layout(sheet: Sheet, chosen: tuple[str, ...]) -> TableLayout:
    """Return the layout that the user has `chosen`, or else that which the headings or the numbers show."""
    if chosen:
        return _chosen(sheet, chosen)
    layout = _by_headings(sheet) if any(sheet.headings) else None
    # Headings that name other things, such as easting and northing, rule out a guess from the numbers.
    if layout is None and count_known(sheet.headings) < 2:
        layout = _by_numbers(sheet)
    if layout is None:
        text = tr(
            "The columns of {file} ({columns}) were not recognised as picks. Head them shot_x, geophone_x and "
            "time_ms, or give their roles under the advanced parameters, such as sx gx t."
        )
        raise BedrockError(text.format(file=sheet.path.name, columns=sheet.list_columns()))
    return layout


def counts_up(values: Floats) -> bool:
    """Tell whether values look like the numbers of stations rather than their positions."""
    distinct = np.unique(values[np.isfinite(values)])
    if distinct.size < 2:
        return distinct.tolist() == [1]
    return bool(distinct[0] >= 0 and (distinct == np.round(distinct)).all() and np.median(np.diff(distinct)) == 1)


def _chosen(sheet: Sheet, chosen: tuple[str, ...]) -> TableLayout:
    named = [role for role in chosen if role not in ("-", "t")]
    if len(chosen) > len(sheet.headings):
        text = tr("{count} roles were given, but {file} has {width} columns. Give one role a column.")
        raise BedrockError(text.format(count=len(chosen), file=sheet.path.name, width=len(sheet.headings)))
    if set(named) - set(ROLES) or len(set(named)) < len(named) or "t" not in chosen or not {"g", "gx"} & set(named):
        text = tr(
            'The roles "{chosen}" cannot be used. Give t, and gx or g; only t may repeat. The roles are: {roles}.'
        )
        raise BedrockError(text.format(chosen=" ".join(chosen), roles=" ".join([*ROLES, "-"])))
    times = [column for column, role in enumerate(chosen) if role == "t"]
    return TableLayout({role: chosen.index(role) for role in named}, times)


def _by_headings(sheet: Sheet) -> TableLayout | None:
    roles = {column.role: place for place, column in enumerate(sheet.columns(VOCABULARY).columns) if column.role}
    time, offset = roles.pop("t", None), roles.pop("offset", None)
    has_shots = bool({"s", "sx"} & set(roles))
    if offset is not None and "gx" not in roles and not has_shots:
        roles["gx"] = roles["offset"] = offset
    others = [column for column in range(len(sheet.headings)) if column not in roles.values()]
    if time is None:
        with_unit = [column for column in others if sheet.unit(column) in SECONDS]
        time = with_unit[0] if len(with_unit) == 1 else None
    if has_shots:
        plain = all(_is_plain(sheet, roles.get(end)) for end in "sg") and not {"sx", "gx"} & set(roles)
        return TableLayout(roles, [time], plain) if time is not None and {"g", "gx"} & set(roles) else None
    shots = [column for column in others if _names_a_shot(sheet.headings[column]) and _holds_times(sheet, column)]
    if not {"g", "gx"} & set(roles) and len(shots) > 1 and 0 in others and 0 not in shots:
        roles["gx"] = 0
    if not {"g", "gx"} & set(roles) or not (shots or time is not None):
        return None
    times = shots if len(shots) > 1 or time is None else [time]
    unread = [sheet.name(column) for column in others if column not in (*times, *roles.values())]
    if len(times) > 1 and unread:
        text = tr("{file}: the columns {columns} do not name a shot, and were not read.")
        finding = Finding("unread_columns", text.format(file=sheet.path.name, columns=name_some(unread)))
        return TableLayout(roles, times, findings=(finding,))
    return TableLayout(roles, times)


def _is_plain(sheet: Sheet, column: int | None) -> bool:
    """Tell whether a column holds numbers under a heading that does not call them station numbers."""
    if column is None or not sheet.is_numeric(column):
        return False
    return not re.search(r"(id|no|number)$|^n|channel|canale|trac", plain_name(sheet.headings[column]))


def _names_a_shot(heading: str) -> bool:
    return bool(re.search(rf"\d|{FORWARD}|{REVERSE}", split_unit(heading)[0]))


def _holds_times(sheet: Sheet, column: int) -> bool:
    filled = [cell for cell in sheet.cells(column) if not is_empty(cell)]
    return 2 * sum(cell[0].isdigit() for cell in filled) >= len(filled)


def _by_numbers(sheet: Sheet) -> TableLayout | None:
    width = len(sheet.headings)
    if width < 2 or len(sheet.rows) < 3 or len(sheet.numeric_columns()) < width:
        return None
    if width == 2:
        return TableLayout({"gx": 0}, [1])
    if not sheet.rows[0].fields[0] and all(sheet.rows[0].fields[1:]):
        return TableLayout({"gx": 0}, list(range(1, width)))  # shot positions above, beside an empty corner
    if width > 4:
        return None
    columns = [sheet.numbers(column) for column in range(width)]
    first, second = (len(np.unique(column)) for column in columns[:2])
    if first == len(sheet.rows) and _is_reversed_pair(columns[0], *columns[-2:]):
        return TableLayout({"gx": 0, "gz": 1} if width == 4 else {"gx": 0}, [width - 2, width - 1])
    if min(first, second) > len(sheet.rows) / 2:
        return None  # no shot is picked twice, as in a list of coordinates
    # Four bare columns could be anything, unless the last is small enough for the times' errors.
    if width == 4 and not 0 < np.median(np.nan_to_num(columns[3])) < np.median(np.nan_to_num(columns[2])) / 4:
        return None
    roles = {"g": 0, "s": 1} if first > 1.5 * second else {"s": 0, "g": 1}
    return TableLayout(roles | ({"err": 3} if width == 4 else {}), [2], guessed=True)


def _is_reversed_pair(x: Floats, forward: Floats, reverse: Floats) -> bool:
    """Tell whether one column of times rises along the line as the other falls, at about the same rate."""
    both = np.isfinite(x + forward + reverse)
    if both.sum() < 3 or min(forward[both].min(), reverse[both].min()) < 0:
        return False
    order = np.argsort(x[both])
    rises = [float(times[both][order[-1]] - times[both][order[0]]) for times in (forward, reverse)]
    size = max(forward[both].max(), reverse[both].max())
    return rises[0] * rises[1] < 0 and min(map(abs, rises)) > size / 5
