"""Picks in a plain table: a row for each pick, geophone or shot, or a block or a sheet for each shot."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats, Integers
from ...translation import tr
from ...units import METRES, SECONDS
from ..tables.columns import Columns
from ..tables.spreadsheets import is_workbook
from ..tables.table import Sheet
from ..tables.vocabulary import count_known
from ..tables.watching import note_reading
from .fit import FEWEST_JUDGED, far_shots, rise
from .interface import ImportOptions, PickFormat, RawPicks, Source
from .pick_file import LARGEST_HEIGHT, PickFile, from_positions
from .tabular.ends import Ends
from .tabular.layouts import TableLayout, find_layout
from .tabular.rows import LARGEST_VALUE, optional_values, rows_of_picks
from .tabular.stacks import read_as_one_table
from .units import choose_time_unit

_NO_HEIGHT = -2 * LARGEST_VALUE  # stands for NaN while equal positions are joined
FEET = ("ft", "usft")
UNLIKE = 1.3  # a ratio of times that no second blow gives, and less than Vp / Vs can be (sqrt 2)
FEWEST_GEOPHONES = 3  # of a line
LEAST_RISE = 0.5  # rank correlation of time with offset that bears out a guess; empirical


def is_table(source: Source) -> bool:
    """Tell whether a file is a workbook, or text with headings or lines of numbers. It is the last format asked."""
    if is_workbook(source.path) or any(count_known(row.fields) > 1 for row in source.data[:1]):
        return True
    return sum(bool(re.search(r"\d", "".join(row.fields))) for row in source.data[:500]) > 1


def read_pick_table(source: Source, options: ImportOptions) -> list[RawPicks]:
    """Return the picks of each line in a table."""
    table, titled = read_as_one_table(source.path)
    layout = find_layout(table, options.columns, titled)
    note_reading(layout.columns, table)
    layout = rows_of_picks(layout)
    sheet, findings = layout.sheet, [*layout.sheet.findings, *layout.findings]
    time_unit, times = _times(layout, findings)
    row, column = np.nonzero(np.isfinite(times))
    time = times[row, column]
    if not (time > 0).any():
        raise BedrockError(tr("{file} holds no times above zero. Check its columns.").format(file=sheet.path.name))
    _check_size(sheet, time)
    ends = Ends(layout, options, row, column, time)
    note_reading(ends.columns, table)
    _check_size(sheet, ends.shots.values, ends.geophones.values)
    findings += ends.findings
    _check_repeats(ends, time, titled or bool(layout.across))
    _check_for_feet(table, ends.columns, options)
    extras = {name: values[row] for name, values in optional_values(layout).items()}
    length_unit, at_shot, at_geophone, depth = _in_one_unit(ends, extras.pop("depth", None), options, findings)
    extras |= {} if depth is None else {"depth": depth}

    overruled = [*(METRES if options.length_unit else ()), *(SECONDS if options.time_unit else ())]
    told = [
        replace(one, unit="") if one.unit in overruled and one.role != "err" else one for one in ends.columns.columns
    ]
    described = replace(ends.columns, columns=tuple(told)).describe()
    if ends.stations:
        described += "; " + ends.stations.describe()
        findings += ends.stations.sheet.findings
    members: dict[str | None, list[int]] = {}
    for pick, place in enumerate(row.tolist()):
        members.setdefault(ends.lines[place], []).append(pick)
    _check_lines(ends.columns, [at_geophone[picks] for picks in members.values()])
    files: list[RawPicks] = []
    for name, picks in members.items():
        own = {role: values[picks] for role, values in extras.items()}
        file = _line_of_picks(sheet, at_shot[picks], at_geophone[picks], time[picks], own).numbered(ends.numbers[picks])
        _check_geometry(file, ends.shot[picks], layout, ends, options)
        file = replace(file, name=name, findings=(*findings, *file.findings))
        findings = []  # only the first line carries those of the whole table
        raw = RawPicks(file, described, time_unit, length_unit, used_coordinates=ends.stations is not None)
        files.append(_with_errors_as_times(raw, ends.columns.unit("err"), options))
    return files


FORMAT = PickFormat("table", lambda: tr("Plain table (CSV, text, xlsx, ods)"), is_table, read_pick_table)


def _times(layout: TableLayout, findings: list[Finding]) -> tuple[str | None, Floats]:
    """Return the first unit that is stated for the times, and their columns in it."""
    sheet, units = layout.sheet, [layout.columns.columns[place].unit for place in layout.times]
    unit = next(filter(None, units), None)
    scales = [SECONDS[own] / SECONDS[unit] if unit and own else 1.0 for own in units]
    times = np.column_stack([sheet.numbers(place, unit=own) for place, own in zip(layout.times, units)])
    _check_size(sheet, times)
    if blank := [sheet.name(place) for place, values in zip(layout.times, times.T) if np.isnan(values).all()]:
        text = tr("{file}: the columns {columns} hold no times, and were left out.")
        findings.append(Finding("empty_shot", text.format(file=sheet.path.name, columns=name_some(blank))))
    return unit, times * scales


def _check_size(sheet: Sheet, *arrays: Floats) -> None:
    if max(np.abs(np.nan_to_num(values)).max() for values in arrays) > LARGEST_VALUE:
        text = tr("{file} holds numbers too large for positions or times. Check its columns and decimal marks.")
        raise BedrockError(text.format(file=sheet.path.name))


def _check_lines(columns: Columns, geophones: list[Floats]) -> None:
    """Refuse a column of line names that leaves most lines hardly any of their `geophones`."""
    few = sum(len(np.unique(np.nan_to_num(one[:, :2]), axis=0)) < FEWEST_GEOPHONES for one in geophones)
    if len(geophones) > 1 and 2 * few > len(geophones):
        text = tr(
            "{file}: with {column} as the line name, {count} of {total} lines have only one or two geophones. "
            "Give the role line to another column, or to none."
        )
        column = columns.name(columns.places("line")[0])
        raise columns.refusal(text.format(file=columns.source, column=column, count=few, total=len(geophones)))


def _check_repeats(ends: Ends, time: Floats, is_by_shot: bool) -> None:
    """Refuse blocks or columns that give one shot twice with unlike times, as those of P and of S waves do."""
    if not is_by_shot or any(ends.lines):
        return
    places = np.nan_to_num(np.column_stack([ends.shots.values[:, :2], ends.geophones.values[:, :2]]))
    order = np.lexsort((time, *places.T))
    again = (np.diff(places[order], axis=0) == 0).all(axis=1) & (time[order][:-1] > 0)
    ratios = time[order][1:][again] / time[order][:-1][again]
    if (ratios > UNLIKE).sum() >= max(FEWEST_JUDGED, len(ratios) / 2):
        text = tr(
            "{file} gives the shot at {at:g} twice, with very different times. If they are P and S waves or "
            "different lines, save each as a file of its own."
        )
        at = places[order][1:][again][ratios.argmax(), 0]
        raise ends.columns.refusal(text.format(file=ends.columns.source, at=at))


def _check_for_feet(sheet: Sheet, columns: Columns, options: ImportOptions) -> None:
    """Refuse to take positions as metres under a title that speaks of feet, such as "Spacing 10 ft"."""
    along = [place for role in ("sx", "gx", "offset") for place in columns.places(role)]
    has_units = any(column.unit in METRES for column in columns.columns)
    if options.length_unit or has_units or columns.has("gy") or not along:
        return
    for title in sheet.title_lines():
        if re.search(r"\d ?(ft|feet)\b|\b(feet|piedi)\b", title.lower()):
            feet, metres = (columns.giving(along[0], columns.columns[along[0]].role, unit) for unit in ("ft", "m"))
            cause = tr('its positions have no unit, and the title "{title}" speaks of feet').format(title=title[:60])
            raise columns.doubt(cause, (tr("they are feet"), feet), (tr("they are metres"), metres))


def _in_one_unit(
    ends: Ends, depth: Floats | None, options: ImportOptions, findings: list[Finding]
) -> tuple[str | None, Floats, Floats, Floats | None]:
    """Return the unit of lengths, and both ends and the shots' depths in it. Map coordinates keep that of their CRS.

    A length without a unit takes that of the same length at the other end, or else feet if any other is in feet.
    """
    shots, geophones = ends.shots, ends.geophones
    on_the_map = np.ptp(np.nan_to_num(geophones.values[:, 1])) > 0
    depth_unit = ends.columns.unit("depth") if depth is not None else shots.units[0]
    depth = ends.depth if depth is None else depth
    along, height = (geophones.units[axis] or shots.units[axis] for axis in (0, 2))
    stated = [unit for unit in ("" if on_the_map else along, height, "" if depth is None else depth_unit) if unit]
    if not stated or options.length_unit is not None:
        return next(iter(stated), None), shots.values, geophones.values, depth
    usual = stated[0] if stated[0] in FEET else "m"
    if usual in FEET and not along and not on_the_map:
        text = tr("{file} gives no unit for its positions. They were taken in feet, like its other lengths.")
        findings.append(Finding("feet_assumed", text.format(file=ends.columns.source)))
    unit = (height or usual) if on_the_map else (along or usual)
    converted = []
    for points in (shots, geophones):
        level = 1.0 if on_the_map else METRES[points.units[0] or unit] / METRES[unit]
        converted.append(points.values * [level, level, METRES[points.units[2] or height or usual] / METRES[unit]])
    return (
        unit,
        converted[0],
        converted[1],
        None if depth is None else depth * METRES[depth_unit or usual] / METRES[unit],
    )


def _with_errors_as_times(raw: RawPicks, unit: str, options: ImportOptions) -> RawPicks:
    """Bring errors in `unit` to that of the times. A heading that is wrong about the times is as wrong about them."""
    if not unit or unit == raw.time_unit:
        return raw
    picks = raw.file.picks
    error = picks.error * SECONDS[unit] / SECONDS[choose_time_unit(raw, options)]
    return replace(raw, file=replace(raw.file, picks=replace(picks, error=error)))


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


def _check_geometry(file: PickFile, shot: Integers, layout: TableLayout, ends: Ends, options: ImportOptions) -> None:
    """Refuse a guessed reading that the times do not bear out, and numbered shots far from their earliest picks."""
    offset, time, columns, stations = file.offsets(), file.picks.time, ends.columns, ends.stations
    far, judged = far_shots(shot, offset, time)
    if layout.guessed and stations is None and not options.backwards:
        timed = time > 0
        if far > judged / 4 or (judged and rise(offset[timed], time[timed]) < LEAST_RISE):
            text = tr(
                "{file} was read as {columns}, but its times do not then grow with the distance from the shot. "
                "Head its columns shot_x, geophone_x and time_ms, or give their roles as Columns."
            )
            raise columns.refusal(text.format(file=columns.source, columns=columns.describe()))
    if far < max(2, judged / 4) or (stations is None and not columns.has("s")):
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
    raise columns.refusal(text.format(file=file.path.name, other=other, count=far, total=judged))
