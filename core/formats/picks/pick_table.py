"""Picks in a plain table: one row a pick, by position or by number, or one row a geophone and a column a shot."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats, Integers
from ...translation import tr
from ...units import METRES, SECONDS
from ..tables.cells import is_empty, parse_number
from ..tables.points import geophone_numbers
from ..tables.spreadsheets import is_workbook
from ..tables.station_table import StationTable, read_station_table
from ..tables.table import Sheet, read_table
from ..tables.vocabulary import count_known
from . import table_shots
from .interface import ImportOptions, PickFormat, RawPicks, Source
from .pick_file import LARGEST_HEIGHT, PickFile, from_positions, gathers
from .table_layouts import TableLayout, counts_up, find_layout

LARGEST_VALUE = 1e9
_NO_HEIGHT = -2 * LARGEST_VALUE  # stands for NaN while equal positions are joined


def is_table(source: Source) -> bool:
    """Tell whether a file is a workbook, or text with headings or lines of numbers. It is the last format asked."""
    if is_workbook(source.path) or any(count_known(row.fields) > 1 for row in source.data[:1]):
        return True
    return sum(bool(re.search(r"\d", "".join(row.fields))) for row in source.data[:500]) > 1


def read_pick_table(source: Source, options: ImportOptions) -> list[RawPicks]:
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
    lines = sheet.keys(layout.roles.get("line"))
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
    length_unit, at_shot, at_geophone = _in_one_unit(shots, geophones, options)
    extras = {name: values[row] for name, values in _extras(sheet, layout, time_unit).items()}

    described = layout.describe(sheet)
    if stations:
        described += "; " + stations.describe()
        findings += stations.sheet.findings
    members: dict[str | None, list[int]] = {}
    for pick, place in enumerate(row.tolist()):
        members.setdefault(lines[place], []).append(pick)
    numbers = np.unique(sheet.cells(layout.roles["s"]), return_inverse=True)[1] if "s" in layout.roles else column
    labels = geophone_numbers(sheet, layout.roles.get("g"))
    files: list[RawPicks] = []
    for name, picks in members.items():
        own = {role: values[picks] for role, values in extras.items()}
        file = _line_of_picks(sheet, at_shot[picks], at_geophone[picks], time[picks], own)
        file = file.numbered(labels[row[picks]])
        if stations is not None or "s" in layout.roles:
            _check_geometry(file, numbers[picks], stations)
        file = replace(file, name=name, findings=(*findings, *file.findings))
        findings = []  # only the first line carries those of the whole table
        files.append(RawPicks(file, described, time_unit, length_unit, used_coordinates=stations is not None))
    return files


FORMAT = PickFormat("table", lambda: tr("Plain table (CSV, text, xlsx, ods)"), is_table, read_pick_table)


def _time_unit(sheet: Sheet, layout: TableLayout) -> str | None:
    units = {sheet.unit(column) for column in layout.times} & set(SECONDS)
    if len(units) > 1:
        text = tr("The columns of times in {file} have different units. Convert them to one.")
        raise BedrockError(text.format(file=sheet.path.name))
    return units.pop() if units else None


def _shot_headings(
    sheet: Sheet, layout: TableLayout, headings: list[str], findings: list[Finding]
) -> tuple[Sheet, list[str]]:
    """Take a first row that belongs to no geophone for the shots' positions."""
    first = sheet.rows[0].fields
    cells = [first[column] for column in layout.times]
    place = first[layout.roles["gx" if "gx" in layout.roles else "g"]]
    unplaced = len(cells) > 1 and table_shots.positions_in_headings(headings) is None
    if unplaced and not any(map(str.isdigit, place)) and len(sheet.rows) > 1 and None not in map(parse_number, cells):
        text = tr("{file}: line {row} names no geophone, and was read as the positions of the shots.")
        findings.append(Finding("shots_from_row", text.format(file=sheet.path.name, row=sheet.rows[0].number)))
        sheet, headings = replace(sheet, rows=sheet.rows[1:]), [f"x={cell}" for cell in cells]
    elif sheet.separator == " " and sheet.short and len(headings) > 1:
        text = tr("a time is missing, and blanks do not show whose. Write - in its place.")
        raise sheet.error(sheet.short[0], text)
    return sheet, headings


def _timed_rows(sheet: Sheet, layout: TableLayout, findings: list[Finding]) -> Sheet:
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
    sheet: Sheet, layout: TableLayout, options: ImportOptions, by_column: bool, findings: list[Finding]
) -> tuple[TableLayout, StationTable | None]:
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
        line = "" if "line" in roles else sheet.path.stem
        stations = read_station_table(options.coordinates, needed, options.coordinate_columns, line)
    if stations is None and needed:
        text = tr(
            "{file} gives shots or geophones by number ({columns}). As the coordinate file, give a station table "
            "with the columns shot, geophone, and x or easting and northing. If the numbers are positions, "
            "head them shot_x and geophone_x, or give the roles sx and gx."
        )
        raise BedrockError(text.format(file=sheet.path.name, columns=layout.describe(sheet)))
    if stations is None:
        return layout, None
    unused = [sheet.name(roles.pop(end + axis)) for end in ends for axis in "xyz" if end + axis in roles]
    if unused:
        text = tr("{file}: the station table takes the place of the columns {columns}.")
        message = text.format(file=sheet.path.name, columns=name_some(unused))
        findings.append(Finding("stations_preferred", message, warning=False))
    return replace(layout, roles=roles), stations


def _end(
    sheet: Sheet, layout: TableLayout, end: str, stations: StationTable | None, lines: list[str | None]
) -> _Points:
    """Return each row's shot ("s") or geophone ("g")."""
    if stations is None:
        axes = layout.axes(end)
        x, y, z = axes
        columns = [sheet.numbers(x, required=True), sheet.numbers(y, required=True), sheet.numbers(z)]
        return _Points(np.column_stack(columns), _length_units(sheet, axes))
    keys = sheet.keys(layout.roles[end])
    if None in keys:
        raise sheet.bad_cell(keys.index(None), layout.roles[end], tr("the number of the station"))
    points = stations.locate("shot" if end == "s" else "geophone", [key or "" for key in keys], lines)
    return _Points(points, stations.units)


def _length_units(sheet: Sheet, axes: tuple[int | None, ...]) -> list[str]:
    return [unit if unit in METRES else "" for unit in map(sheet.unit, axes)]


def _column_shots(
    sheet: Sheet,
    layout: TableLayout,
    headings: list[str],
    geophones: _Points,
    times: Floats,
    stations: StationTable | None,
    options: ImportOptions,
    findings: list[Finding],
) -> tuple[_Points, _Points]:
    """Return the geophones again, and the shot of each column of times."""
    if len(set(sheet.keys(layout.roles.get("line")))) > 1:
        text = tr("{file} holds several lines but no column of shots. Add shot_x, or save each line on its own.")
        raise BedrockError(text.format(file=sheet.path.name))
    x = geophones.values[:, 0]
    along = table_shots.positions_in_headings(headings)
    if along is None and stations is not None:
        points = stations.locate("shot", table_shots.names_in_headings(headings), [None] * len(headings))
        return geophones, _Points(points, geophones.units)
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
    return geophones, _Points(np.column_stack([along, np.full((len(along), 2), np.nan)]), geophones.units)


def _extras(sheet: Sheet, layout: TableLayout, time_unit: str | None) -> dict[str, Floats]:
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
        extras["error"] *= scale
    if "valid" in roles:
        extras["used"] = sheet.flags(roles["valid"])
    return extras


@dataclass(frozen=True, eq=False)
class _Points:
    """Rows of x, y and z as written, NaN where not given, and the unit in the heading of each."""

    values: Floats
    units: list[str]


def _in_one_unit(shots: _Points, geophones: _Points, options: ImportOptions) -> tuple[str | None, Floats, Floats]:
    """Return the unit of lengths, and both ends in it. Map coordinates stay in the unit of their CRS."""
    on_the_map = np.ptp(np.nan_to_num(geophones.values[:, 1])) > 0
    first = 2 if on_the_map else 0  # the first axis that is converted
    units = [unit for axis in range(first, 3) for points in (geophones, shots) if (unit := points.units[axis])]
    if not units or options.length_unit is not None:
        return (units[0] if units else None), shots.values, geophones.values
    scales = [
        [METRES[unit] / METRES[units[0]] if unit and axis >= first else 1.0 for axis, unit in enumerate(points.units)]
        for points in (shots, geophones)
    ]
    return units[0], shots.values * scales[0], geophones.values * scales[1]


def _line_of_picks(sheet: Sheet, shots: Floats, geophones: Floats, time: Floats, extras: dict[str, Floats]) -> PickFile:
    """Return the picks whose rows of `shots` and `geophones` hold x, y and z, NaN where not given."""
    if np.isnan(shots[:, 1]).any() != np.isnan(geophones[:, 1]).any():
        text = tr("{file} gives y for only one of shots and geophones. Give it for both, or for neither.")
        raise BedrockError(text.format(file=sheet.path.name))
    heights = np.concatenate([shots[:, 2], geophones[:, 2]])
    gap = _NO_HEIGHT if np.nan_to_num(heights).any() else 0.0
    ends = [np.where(np.isnan(points), [0.0, 0.0, gap], points) for points in (shots, geophones)]
    file = from_positions(sheet.path, ends[0], ends[1], time, **extras)
    file = replace(file, z=np.where(file.z == _NO_HEIGHT, np.nan, file.z))
    north = ends[1][0, 1]
    if not file.mapped and abs(north) >= LARGEST_HEIGHT:  # a line that runs due east
        return replace(file, y=np.full(len(file.x), north), mapped=True)
    return file


def _check_geometry(file: PickFile, shot: Integers, stations: StationTable | None) -> None:
    """Refuse positions that put the earliest picks of many shots far from them. `shot` is the table's own numbering."""
    offset = file.offsets()
    judged = [picks for picks in gathers(shot).values() if len(picks) >= 6]
    wrong = 0
    for picks in judged:
        earliest = picks[np.argsort(file.picks.time[picks])[:3]]
        if offset[earliest].min() - offset[picks].min() > np.ptp(offset[picks]) / 4:
            wrong += 1
    if wrong < max(2, len(judged) / 4):
        return
    if stations is None:
        text = tr(
            "The positions in {file} cannot be right: {count} of its {total} shots lie far from their earliest picks. "
            "Correct them, or give a coordinate file with the columns shot, geophone, easting and northing."
        )
    else:
        text = tr(
            "The positions in {other} do not fit {file}: {count} of its {total} shots lie far from their earliest "
            "picks. Check whether the geophones are numbered from the other end, or apart from the shots."
        )
    other = stations.sheet.path.name if stations else ""
    raise BedrockError(text.format(file=file.path.name, other=other, count=wrong, total=len(judged)))
