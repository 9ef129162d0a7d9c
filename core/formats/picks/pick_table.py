"""Picks in a plain table: one row a pick, by position or by number, or one row a geophone and a column a shot."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats
from ...translation import tr
from ..tables.cells import is_empty, parse_number
from ..tables.headings import SECONDS, count_known
from ..tables.spreadsheets import is_workbook
from ..tables.station_table import StationTable, length_units, read_axes, read_station_table
from ..tables.table import Sheet, read_table
from . import table_shots
from .interface import ImportOptions, PickFormat, Reading, Source
from .table_geometry import LARGEST_VALUE, Points, check_geometry, in_one_unit, line_of_picks
from .table_layouts import Layout, counts_up, find_layout


def is_table(source: Source) -> bool:
    """Tell whether a file is a workbook, or text with headings or lines of numbers. It is the last format asked."""
    if is_workbook(source.path) or any(count_known(row.fields) > 1 for row in source.data[:1]):
        return True
    return sum(bool(re.search(r"\d", "".join(row.fields))) for row in source.data[:500]) > 1


def read_pick_table(source: Source, options: ImportOptions) -> list[Reading]:
    """Return the picks of each line in a table."""
    sheet = read_table(source.path)
    layout = find_layout(sheet, options.columns)
    findings = [*sheet.findings, *layout.findings]
    by_column = not {"s", "sx"} & set(layout.roles)
    if not by_column and len(layout.times) > 1:
        raise BedrockError(tr("A table with a column of shots has one column of times. Give the role t once."))
    headings = [sheet.headings[column] for column in layout.times]
    time_unit = _time_unit(sheet, layout)
    if by_column:
        sheet, headings = _shot_headings(sheet, layout, headings, findings)
    sheet = _timed_rows(sheet, layout, findings)
    times = np.column_stack([sheet.numbers(column) for column in layout.times])
    blank = [sheet.name(column) for column, values in zip(layout.times, times.T) if np.isnan(values).all()]
    if blank:
        text = tr("{file}: the columns {columns} hold no times, so their shots were left out.")
        findings.append(Finding("empty_shot", text.format(file=sheet.path.name, columns=name_some(blank))))
    lines: list[str | None] = [None] * len(times)
    if "line" in layout.roles:
        lines = sheet.keys(layout.roles["line"])
    if None in lines and any(lines):
        raise sheet.bad_cell(lines.index(None), layout.roles["line"], tr("the name of the line"))

    layout, stations = _numbers_or_positions(sheet, layout, options, by_column, findings)
    geophones = _end(sheet, layout, "g", stations, lines)
    row, column = np.nonzero(np.isfinite(times))
    if not (times[row, column] > 0).any():
        raise BedrockError(tr("{file} holds no times above zero. Check its columns.").format(file=sheet.path.name))
    if by_column:
        geophones, shots = _column_shots(sheet, layout, headings, geophones, times, stations, options, findings)
        shots = replace(shots, values=shots.values[column])
    else:
        shots = _end(sheet, layout, "s", stations, lines)
    geophones, time = replace(geophones, values=geophones.values[row]), times[row, column]
    if max(np.abs(np.nan_to_num(values)).max() for values in (time, shots.values, geophones.values)) > LARGEST_VALUE:
        text = tr("{file} holds numbers too large for positions or times. Check its columns and decimal marks.")
        raise BedrockError(text.format(file=sheet.path.name))
    length_unit, at_shot, at_geophone = in_one_unit(shots, geophones, options)
    extras = {name: values[row] for name, values in _extras(sheet, layout, time_unit).items()}

    described = layout.describe(sheet) + ("; " + stations.describe() if stations else "")
    findings += stations.sheet.findings if stations else ()
    members: dict[str | None, list[int]] = {}
    for pick, place in enumerate(row.tolist()):
        members.setdefault(lines[place], []).append(pick)
    numbers = np.unique(sheet.cells(layout.roles["s"]), return_inverse=True)[1] if "s" in layout.roles else column
    readings: list[Reading] = []
    for name, picks in members.items():
        own = {role: values[picks] for role, values in extras.items()}
        file = line_of_picks(sheet, at_shot[picks], at_geophone[picks], time[picks], own)
        if stations is not None or "s" in layout.roles:
            check_geometry(file, numbers[picks], stations)
        file = replace(file, name=name, findings=(*(() if readings else findings), *file.findings))
        readings.append(Reading(file, described, time_unit, length_unit, used_coordinates=stations is not None))
    return readings


FORMAT = PickFormat("table", lambda: tr("Plain table (CSV, text, xlsx, ods)"), is_table, read_pick_table)


def _time_unit(sheet: Sheet, layout: Layout) -> str | None:
    units = {sheet.unit(column) for column in layout.times} & set(SECONDS)
    if len(units) > 1:
        text = tr("The columns of times in {file} have different units. Convert them to one.")
        raise BedrockError(text.format(file=sheet.path.name))
    return units.pop() if units else None


def _shot_headings(
    sheet: Sheet, layout: Layout, headings: list[str], findings: list[Finding]
) -> tuple[Sheet, list[str]]:
    """Take a first row that belongs to no geophone for the shots' positions."""
    first = sheet.rows[0].fields
    cells = [first[column] for column in layout.times]
    place = first[layout.roles["gx"]] if "gx" in layout.roles else first[layout.roles["g"]]
    unplaced = len(cells) > 1 and table_shots.positions_in_headings(headings) is None
    if unplaced and not any(map(str.isdigit, place)) and len(sheet.rows) > 1 and None not in map(parse_number, cells):
        text = tr("{file}: line {row} names no geophone, and was read as the positions of the shots.")
        findings.append(Finding("shots_from_row", text.format(file=sheet.path.name, row=sheet.rows[0].number)))
        sheet, headings = replace(sheet, rows=sheet.rows[1:]), [f"x={cell}" for cell in cells]
    elif sheet.separator == " " and sheet.short and len(headings) > 1:
        text = tr("a time is missing, and blanks do not show whose. Write - in its place.")
        raise sheet.error(sheet.short[0], text)
    return sheet, headings


def _timed_rows(sheet: Sheet, layout: Layout, findings: list[Finding]) -> Sheet:
    timed, untimed = [], []
    for row in sheet.rows:
        if all(is_empty(row.fields[column]) for column in layout.times):
            untimed.append(row.number)
        else:
            timed.append(row)
    if not timed:
        raise BedrockError(tr("{file} holds no times. Choose a table of picks.").format(file=sheet.path.name))
    if untimed:
        text = tr("{file}: lines {rows} have no time, and count as no pick.")
        findings.append(Finding("no_time", text.format(file=sheet.path.name, rows=name_some(untimed)), warning=False))
    return replace(sheet, rows=timed)


def _numbers_or_positions(
    sheet: Sheet, layout: Layout, options: ImportOptions, by_column: bool, findings: list[Finding]
) -> tuple[Layout, StationTable | None]:
    """Decide whether the table's own positions are used, or those of a station table."""
    roles = dict(layout.roles)
    if layout.guessed and not counts_up(sheet.numbers(roles["g"])):
        shots = sheet.numbers(roles["s"])
        if not counts_up(shots) or len(np.unique(shots)) == 1:
            roles["sx"], roles["gx"] = roles.pop("s"), roles.pop("g")
            return replace(layout, roles=roles), None
    ends = "g" if by_column else "sg"
    needed = any(end + "x" not in roles for end in ends)
    stations = None
    if options.coordinates is not None and all(end in roles for end in ends):
        stations = read_station_table(options.coordinates, needed)
    if stations is None and needed:
        raise BedrockError(
            tr(
                "{file} gives shots or geophones by number ({columns}). As the coordinate file, give a station table "
                "with the columns shot, geophone, and x or easting and northing. If the numbers are positions, "
                "head them shot_x and geophone_x, or give the roles sx and gx."
            ).format(file=sheet.path.name, columns=layout.describe(sheet))
        )
    if stations is None:
        return layout, None
    unused = [sheet.name(roles.pop(end + axis)) for end in ends for axis in "xyz" if end + axis in roles]
    if unused:
        text = tr("{file}: the station table takes the place of the columns {columns}.")
        message = text.format(file=sheet.path.name, columns=name_some(unused))
        findings.append(Finding("stations_preferred", message, warning=False))
    return replace(layout, roles=roles), stations


def _end(sheet: Sheet, layout: Layout, end: str, stations: StationTable | None, lines: list[str | None]) -> Points:
    """Return each row's shot ("s") or geophone ("g")."""
    if stations is None:
        axes = layout.axes(end)
        for column in axes[:2]:
            if column is not None:
                sheet.numbers(column, required=True)
        return Points(read_axes(sheet, axes), length_units(sheet, axes))
    keys = sheet.keys(layout.roles[end])
    if None in keys:
        raise sheet.bad_cell(keys.index(None), layout.roles[end], tr("the number of the station"))
    points = stations.locate("shot" if end == "s" else "geophone", [key or "" for key in keys], lines)
    return Points(points, length_units(stations.sheet, stations.axes))


def _column_shots(
    sheet: Sheet,
    layout: Layout,
    headings: list[str],
    geophones: Points,
    times: Floats,
    stations: StationTable | None,
    options: ImportOptions,
    findings: list[Finding],
) -> tuple[Points, Points]:
    """Return the geophones again, and the shot of each column of times."""
    if len(set(sheet.keys(layout.roles["line"]) if "line" in layout.roles else [])) > 1:
        text = tr("{file} holds several lines but no column of shots. Add shot_x, or save each line on its own.")
        raise BedrockError(text.format(file=sheet.path.name))
    x = geophones.values[:, 0]
    along = table_shots.positions_in_headings(headings)
    if along is None and stations is not None:
        points = stations.locate("shot", table_shots.names_in_headings(headings), [None] * len(headings))
        return geophones, Points(points, geophones.units)
    if np.isfinite(geophones.values[:, 1]).any() or np.abs(x).max() > LARGEST_VALUE:
        raise table_shots.no_shot_positions(sheet)
    if len(headings) == 1:
        if len(np.unique(x)) < 0.75 * len(x):
            text = tr("{file} lists its geophones several times, but has no column of shots. Add one headed shot_x.")
            raise BedrockError(text.format(file=sheet.path.name))
        x = table_shots.snap_clicks(sheet, x, findings)
        geophones = replace(geophones, values=np.column_stack([x, geophones.values[:, 1:]]))
        if options.shot_position is not None or "offset" in layout.roles:
            along = np.array([options.shot_position or 0.0])
            geophones.values[:, 0] += along[0] if "offset" in layout.roles else 0.0
        elif along is None:
            along = np.array([table_shots.single_shot(sheet, x, times[:, 0], findings)])
    elif along is None and table_shots.is_reversed_pair(headings):
        along = table_shots.ends_of_pair(sheet, x, times, options.shot_position, findings)
    if along is None:
        raise table_shots.no_shot_positions(sheet)
    return geophones, Points(np.column_stack([along, np.full((len(along), 2), np.nan)]), geophones.units)


def _extras(sheet: Sheet, layout: Layout, time_unit: str | None) -> dict[str, Floats]:
    """Return the columns that a table may leave out, under the names that `from_positions` takes."""
    roles, extras = layout.roles, {}
    for role, name, most, expected in (
        ("err", "error", LARGEST_VALUE, tr("a positive number")),
        ("layer", "layer", 99, tr("a layer number (1 = direct wave)")),
        ("depth", "depth", 1000, tr("the depth of the shot below ground")),
    ):
        if role in roles and (role != "layer" or sheet.is_numeric(roles[role])):
            values = np.nan_to_num(sheet.numbers(roles[role]))
            wrong = (values < 0) | (values > most) | ((role == "layer") & (values != np.round(values)))
            if wrong.any():
                raise sheet.bad_cell(int(wrong.argmax()), roles[role], expected)
            extras[name] = values.astype(int) if role == "layer" else values
    if "err" in roles:
        unit = sheet.unit(roles["err"])
        scale = SECONDS[unit] / SECONDS[time_unit] if unit in SECONDS and time_unit else 1.0
        extras["error"] = np.where(extras["error"] > 0, extras["error"] * scale, np.nan)
    if "valid" in roles:
        extras["used"] = sheet.flags(roles["valid"])
    return extras
