"""Reads a table with a row for each hole, or a row for each stratum."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...strata import log_from_text
from ...translation import tr
from ...units import METRES
from ..tables.cells import (
    AmbiguousNumber,
    Notation,
    to_flag,
    to_key,
    to_number,
)
from ..tables.columns import Columns
from ..tables.degrees import to_degrees
from ..tables.headings import read_heading
from ..tables.table import Sheet
from ..tables.watching import note_reading
from .hole import DEGREES, Delivery, Hole, Leg
from .outcomes import apply_outcomes, read_reached
from .table_cells import Cells
from .table_logs import gather_logs
from .table_roles import EVIDENCE, EXTENTS, borehole_columns, is_log
from .values import CROSSES, TICKS, says_inclined, says_no_rock, stated_crs, to_angle

MOST_ROWS = 200_000


@dataclass(frozen=True)
class TableOptions:
    """The user's overrides: the roles of all `columns`, or the places of some `fields` by role.

    `unit` is the metres in depths and levels that state no unit.
    """

    columns: tuple[str, ...] = ()
    fields: Mapping[str, int] = field(default_factory=dict)
    unit: float | None = None


class NoBoreholes(BedrockError):
    """A table does not tell of holes: it may be of samples, tests or notes."""


def read_holes(sheet: Sheet, options: TableOptions, points: Sequence[tuple[float, float]] | None = None) -> Delivery:
    """Return the holes of a table. `points` place its rows, if it is a layer."""
    if len(sheet.rows) > MOST_ROWS:
        text = tr("{file} has more than {most} rows. Keep only the holes near the site.")
        raise BedrockError(text.format(file=sheet.path.name, most=MOST_ROWS))
    findings = list(sheet.findings)
    unit = next((name for name, size in METRES.items() if size == options.unit), "")
    columns = borehole_columns(sheet, options.columns, options.fields, unit, points is not None, findings)
    by_strata = is_log(sheet, columns)
    idle = ("depth",) if by_strata and columns.has("base", "base_level") else () if by_strata else EVIDENCE + EXTENTS
    for place in [place for role in idle for place in columns.places(role)]:
        columns = columns.giving(place, "")
    # Beside a column that is of rock by name, a plain depth is that of the hole.
    plain = columns.find("depth")
    is_of_hole = columns.has("depth_to_rock") or (columns.has("rock_level") and not columns.has("final_depth"))
    if plain is not None and is_of_hole and not by_strata:
        columns = columns.giving(plain, "" if columns.has("final_depth") else "final_depth", columns.unit("depth"))
    note_reading(columns, sheet)
    is_placed = points is not None or columns.has("easting", "longitude")
    if not (by_strata or columns.has("depth", "depth_to_rock", "rock_level") or (is_placed and columns.has("name"))):
        raise NoBoreholes(lacking_depth(columns))
    if not (by_strata or is_placed or columns.has("name")):
        text = tr("{file} has neither coordinates nor names. Add columns easting and northing.")
        raise NoBoreholes(text.format(file=columns.source))
    cells = Cells(sheet, columns, findings)
    places, crs, map_unit = (points, "", None) if points is not None else _positions(cells)
    rows = _rows_as_holes(cells, places, by_strata)
    holes = gather_logs(cells, rows) if by_strata else _single(cells, rows)
    if not by_strata:
        apply_outcomes(cells, rows)
    if cells.unsure:
        text = tr(
            "{file}: lines {rows} have a query, a rough value or an unclear mark. Their holes were marked doubtful, "
            "and a range of depths to rock was read as its middle."
        )
        numbers = name_some(sheet.rows[at].number for at in sorted(cells.unsure))
        findings.append(Finding("unsure_cell", text.format(file=columns.source, rows=numbers)))
    return Delivery(columns.source, holes, findings, crs, map_unit, columns, points is not None)


def lacking_depth(columns: Columns) -> str:
    """Say that a table gives no depth to rock."""
    return tr(
        "{file} has no column for the depth to rock (it has: {columns}). Head one depth_to_rock or rock_level, "
        "or choose it under the advanced parameters; a log needs from, to and description."
    ).format(file=columns.source, columns=name_some(map(columns.name, range(len(columns.columns))), 12))


def _positions(cells: Cells) -> tuple[list[tuple[float, float]], str, float | None]:
    sheet, columns = cells.sheet, cells.columns
    roles = ("easting", "northing") if columns.has("easting") else ("longitude", "latitude")
    places = [columns.find(role) for role in roles]
    said = " ".join([*sheet.title_lines(), *(sheet.headings[place] for place in places if place is not None)])
    crs, values = stated_crs(said), []
    for role, place in zip(roles, places):
        notation = None if place is None else sheet.notation(place)

        def coordinate(cell: str, notation: Notation | None = notation) -> float:
            try:
                return to_number(cell, notation)
            except AmbiguousNumber:
                raise
            except ValueError:
                return to_degrees(cell)

        values.append(cells.read(role, coordinate))
    pairs = list(zip(*values))
    # Grid coordinates are headed longitude and latitude too.
    if roles[0] == "longitude" and columns.has("longitude") and not any(abs(x) > 360 or abs(y) > 90 for x, y in pairs):
        pairs, crs = [(math.nan, math.nan) if pair == (0, 0) else pair for pair in pairs], DEGREES
    elif any(abs(x) > 1e4 for x, _ in pairs):
        pairs = [(math.nan, math.nan) if pair == (0, 0) else pair for pair in pairs]
    return pairs, crs, columns.scale("easting") if columns.unit("easting") else None


def _rows_as_holes(cells: Cells, places: Sequence[tuple[float, float]], by_strata: bool) -> list[Hole]:
    """Each row as a hole. Its name is empty if it has none."""
    sheet, columns = cells.sheet, cells.columns
    depth_role = "depth_to_rock" if by_strata or columns.has("depth_to_rock") else "depth"
    depth_place = columns.find(depth_role)
    is_vertical = depth_place is not None and bool(
        {"vertical", "verticale", "tvd"} & set(read_heading(sheet.headings[depth_place]).words)
    )
    names, (reached, unclear) = cells.read("name", to_key), read_reached(cells)
    doubtful = cells.read(
        "doubtful", lambda cell: cell.lower() in TICKS | CROSSES or to_flag(cell, False), tr("1 or 0")
    )
    depths, levels = cells.lengths(depth_role), cells.lengths("rock_level")
    ground, final, sd = (cells.metres(role) for role in ("ground", "final_depth", "depth_sd"))
    dips, tilts, azimuths = (cells.read(role, to_angle) for role in ("dip", "tilt", "azimuth"))
    remarks = [] if by_strata else columns.places("")
    holes, unreadable = [], []
    for at, (row, text) in enumerate(zip(sheet.rows, cells.texts("strata"))):
        is_dry = not (depths[at].reached and levels[at].reached)
        if is_dry and reached[at]:
            raise sheet.error(
                at, tr("one column says that rock was reached, and another that it was not. Correct one.")
            )
        is_dry = is_dry or (reached[at] is None and any(says_no_rock(row.fields[place]) for place in remarks))
        if at in unclear and not is_dry:
            cells.unsure.add(at)
        hole = Hole(names[at] or "", columns.source, *places[at], ground[at], depths[at].value, levels[at].value)
        hole.final_depth, hole.depth_sd, hole.doubtful = final[at], sd[at], doubtful[at] or at in cells.unsure
        hole.reached, hole.is_vertical = False if is_dry else reached[at], is_vertical
        hole.seems_inclined = any(says_inclined(row.fields[place]) for place in remarks)
        dip = 90 - abs(tilts[at]) if math.isnan(dips[at]) else dips[at]
        hole.legs = [] if math.isnan(dip) else [Leg(0.0, dip, azimuths[at])]
        hole.log = log_from_text(text) or ()
        unreadable += [hole.name or row.number] if text and not hole.log else []
        holes.append(hole)
    if unreadable:
        text = tr("The logs of boreholes {names} in {layer} are cut short or altered, and are not drawn.")
        cells.findings.append(Finding("log_unreadable", text.format(names=name_some(unreadable), layer=columns.source)))
    return holes


def _single(cells: Cells, holes: list[Hole]) -> list[Hole]:
    """Several depths for one hole are samples or strata, and not one of them need be rock."""
    seen: dict[tuple[str, str], Hole] = {}
    for at, hole in enumerate(holes):
        first = seen.setdefault((hole.name, f"{hole.x} {hole.y}"), hole) if hole.name else hole
        if abs(first.depth - hole.depth) > 0 or abs(first.level - hole.level) > 0:
            text = tr(
                "the hole {name} has another depth in an earlier row. Keep one row for each hole or, if the rows are "
                "strata, head their columns from, to and description."
            )
            error = cells.sheet.error(at, text.format(name=hole.name))
            raise error if hole.is_placed or not cells.columns.has("depth") else NoBoreholes(str(error))
        hole.name = hole.name or str(cells.sheet.rows[at].number)
    return [hole for hole in holes if seen.get((hole.name, f"{hole.x} {hole.y}"), hole) is hole]
