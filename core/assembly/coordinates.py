"""Puts a line's sensors on the map from a coordinate file, by the one reading of it that fits the line."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.pick_file import MOST_SENSORS, PickFile
from ..formats.tables.cells import is_empty
from ..formats.tables.columns import Columns
from ..formats.tables.points import DEGREES, axes_of, point_columns, read_axis, read_points, row_labels, rows_of_line
from ..formats.tables.table import Sheet
from ..numerics import Floats
from ..translation import tr
from ..units import FOOT
from .map_axes import MapAxes, MapSpace, find_axes, in_degrees
from .map_readings import LISTED, Reading, RowMatcher
from .placing import HORIZONTAL, MISMATCH, NOTABLE_MISMATCH, Distances, extend, has_heights, levelled
from .point_rows import LEEWAY, LOW_GROUND, can_be_ground, geophone_places, ground_heights, unused_rows
from .spreads import known_heights, usual_step

# Empirical.
AS_GOOD, ROUNDING = 1.5, 0.002  # a reading rivals the best with up to this many times its mismatch, plus this


def place_sensors(file: PickFile, path: Path, space: MapSpace, distances: Distances = HORIZONTAL) -> PickFile:
    """Return `file` with the map coordinates in `path`."""
    file.require_unmapped(path.name)
    sheet, file, reading = read_coordinates(file, path, space, distances)
    columns, axes = reading.columns, reading.axes
    along, first = np.unique(reading.along, return_index=True)
    rows = reading.rows[first]
    text = tr("{file} is placed by {other}: {how}. Its line {row} lies at position {start:g} m.")
    values = {"other": path.name, "how": reading.how, "row": sheet.rows[rows[0]].number, "start": round(along[0], 2)}
    file = file.noting(*sheet.findings, columns.finding(axes.swapped), *unused_rows(sheet, reading.rows))
    file = _report_axes(file.reporting("coordinate_columns", text, False, **values), sheet, axes, space)
    file = _report_mismatch(file, path, reading, distances)
    if columns.has("z"):
        file, unit = _height_unit(file, columns, space, distances)
        file = _with_heights(file, sheet, reading, along, ground_heights(sheet, columns, rows, along, unit))
    return replace(file, x=extend(file.x, along, axes.x[rows]), y=extend(file.x, along, axes.y[rows]), mapped=True)


def read_coordinates(
    file: PickFile, path: Path, space: MapSpace, distances: Distances = HORIZONTAL
) -> tuple[Sheet, PickFile, Reading]:
    """Return the rows of the file's line, the file with horizontal distances, and the reading that joins them."""
    sheet = read_points(path)
    columns = point_columns(sheet, distances.coordinate_columns)
    sheet = _without_blanks(rows_of_line(sheet, columns, file.line_name), columns)
    if len(sheet.rows) < 2:
        text = tr("{file} is not a table of coordinates. It needs two or more rows of easting and northing.")
        raise BedrockError(text.format(file=path.name))
    if len(sheet.rows) > MOST_SENSORS:
        text = tr("{file} has more than {limit} rows for one line. Keep its geophones, or its ends and bends.")
        raise BedrockError(text.format(file=path.name, limit=MOST_SENSORS))
    file, to_level = levelled(file, distances)
    matcher, candidates = RowMatcher(sheet, file, to_level, distances.tape), find_axes(sheet, columns, space)
    # On a line that runs due north, a chainage passes for a northing; map coordinates are the larger numbers.
    candidates = [axes for axes in candidates if not axes.is_small] or candidates
    readings = [one for axes in candidates if np.isfinite(axes.metres).all() for one in matcher.readings(axes)]
    fitting = sorted((one for one in readings if one.mismatch < MISMATCH), key=lambda one: (one.rank, one.mismatch))
    if not fitting:
        raise _misfit(sheet, file, candidates, readings)
    best = fitting[0]
    for other in fitting[1:]:
        if other.rank == best.rank and other.mismatch <= AS_GOOD * best.mismatch + ROUNDING:
            _require_agreement(file, space, best, other)
    _require_one_place_each(sheet, file, best)
    return sheet, file, replace(best, columns=_with_height_column(sheet, best, distances))


def _without_blanks(sheet: Sheet, columns: Columns) -> Sheet:
    """Leave out points that were never measured, if the others say where along the line they lie."""
    places = [place for pair in axes_of(columns) for role in pair for place in columns.places(role)]
    blank = [row for row in sheet.rows if places and all(is_empty(row.fields[place]) for place in places)]
    if not blank or not (columns.has("chainage") or any(one.kind == "geophone" for one in row_labels(sheet, columns))):
        return sheet
    numbers = {row.number for row in blank}
    text = tr("{file}: lines {rows} have no coordinates, and were not used.")
    finding = Finding("no_coordinates", text.format(file=sheet.path.name, rows=name_some(sorted(numbers))))
    rows = [row for row in sheet.rows if row.number not in numbers]
    return replace(sheet, rows=rows, findings=(*sheet.findings, finding))


def first_degrees(path: Path, chosen: tuple[str, ...]) -> tuple[float, float] | None:
    """Return the longitude and latitude of a table's first row, if its headings give no other coordinates."""
    sheet = read_points(path)
    columns = point_columns(sheet, chosen)
    for pair in axes_of(columns)[:1]:
        x, y = (read_axis(sheet, columns, role) for role in pair)
        if np.isfinite(x[0] + y[0]) and (pair == DEGREES or in_degrees(x, y)):
            return float(x[0]), float(y[0])
    return None


def _require_agreement(file: PickFile, space: MapSpace, one: Reading, other: Reading) -> None:
    """Refuse two readings that put a geophone over half a spacing apart."""
    places, ends = geophone_places(file), []
    for reading in (one, other):
        along, first = np.unique(reading.along, return_index=True)
        ends.append([extend(places, along, values[reading.rows[first]]) for values in (reading.axes.x, reading.axes.y)])
    mine, theirs = np.split(space.to_metres(*np.hstack(ends)), 2)
    if np.abs(mine - theirs).max() < 0.45 * usual_step(places):
        return
    text = tr("{how}, which puts the first geophone at {x:.9g}, {y:.9g}")
    meanings = [text.format(how=own.how, x=x[0], y=y[0]) for own, (x, y) in zip((one, other), ends)]
    if one.columns.text != other.columns.text:
        cause = tr("two readings fit the distances of {file}").format(file=file.path.name)
        raise one.columns.doubt(cause, *zip(meanings, (one.columns, other.columns)))
    text = tr(
        "{other} fits {file} in two ways: {one}; or {another}. Add a column chainage, or name the points G1, G2 and "
        "so on after their geophones."
    )
    values = {"other": one.columns.source, "file": file.path.name, "one": meanings[0], "another": meanings[1]}
    raise one.columns.refusal(text.format(**values))


def _require_one_place_each(sheet: Sheet, file: PickFile, reading: Reading) -> None:
    apart = (np.diff(reading.along) == 0) & (reading.steps > usual_step(geophone_places(file)) / 2)
    for at in np.flatnonzero(apart & (reading.rank < LISTED))[:1]:
        text = tr("this is the same point as line {other}, but lies {gap:.1f} m from it. Correct or delete one.")
        problem = text.format(other=sheet.rows[reading.rows[at]].number, gap=reading.steps[at])
        raise sheet.error(reading.rows[at + 1], problem)


def _misfit(sheet: Sheet, file: PickFile, candidates: list[MapAxes], readings: list[Reading]) -> BedrockError:
    """Return the refusal of a table that fits in no way, with the cause that its best reading shows."""
    places = geophone_places(file)
    in_feet = [
        one for one in readings if min(abs(one.stretch * foot - 1) for foot in (FOOT, 1 / FOOT)) < NOTABLE_MISMATCH
    ]
    best = min(in_feet or readings, key=lambda one: one.mismatch, default=None)
    columns = candidates[0].columns if best is None else best.columns
    values = {"other": sheet.path.name, "file": file.path.name, "setting": columns.vocabulary.setting()}
    if not any(np.isfinite(axes.metres).all() for axes in candidates):
        text = tr("The coordinates in {other} cannot be in the chosen CRS. Choose the one they were measured in.")
        return columns.refusal(text.format(**values))
    if best is None:
        cause = tr(
            "it has {rows} rows for {geophones} geophones and {sensors} sensors, and does not say which is which. "
            "Add a column chainage, or name the points G1, G2 and so on after their geophones."
        ).format(rows=len(sheet.rows), geophones=len(places), sensors=len(file.x))
    else:
        points, span = best.axes.metres[best.rows], float(np.ptp(best.along))
        errors = np.abs(best.steps - np.diff(best.along))
        if in_feet:
            remedy = tr("One is in feet: choose the CRS, or set the pick file's length unit.")
        elif len(errors) > 4 and np.sort(errors)[:-2].sum() < NOTABLE_MISMATCH * span:
            remedy = tr("Check the point in line {row}, or the one before it.")
            remedy = remedy.format(row=sheet.rows[best.rows[int(np.argmax(errors > errors.max() / 2)) + 1]].number)
        elif len(errors) > 1 and abs(abs(points[-1] - points[0]) / span - 1) < MISMATCH:
            remedy = tr("The points scatter, or are out of order. Keep only the ends and bends, with their names.")
        elif best.axes.pair == DEGREES:
            remedy = tr("Check which column is the latitude, and that the files belong together.")
        else:
            remedy = tr("Check that the files belong together, and the CRS and the length unit.")
        cause = tr("if {how}, they run for {map:.1f} m where the line has {span:.1f} m. {remedy}")
        cause = cause.format(how=best.how, map=best.steps.sum(), span=span, remedy=remedy)
    text = tr("The coordinates in {other} do not match {file}: {cause} Columns: {columns}.")
    return columns.refusal(text.format(cause=cause, columns=columns.describe(), **values))


def _with_height_column(sheet: Sheet, reading: Reading, distances: Distances) -> Columns:
    """Return the roles, with the one column that has no heading and can be the ground as the height."""
    columns, unit = reading.columns, distances.height_unit or 1.0
    if columns.chosen or columns.has("z"):
        return columns
    free = [place for place in sheet.numeric_columns() if not sheet.headings[place] and not columns.columns[place].role]
    # Whole numbers before everything else are the points' own.
    free = [place for place in free if place or (sheet.numbers(place) % 1).any()]
    heights = {place: sheet.numbers(place)[reading.rows] * unit for place in free}
    fitting = [place for place, z in heights.items() if can_be_ground(reading.along, z)]
    if any(not np.allclose(heights[place], heights[fitting[0]], equal_nan=True) for place in fitting):
        cause = tr("it has no headings, and {columns} could each be the height")
        text = tr("the height is {column}, which starts at {value:g}")
        ways = [(text.format(column=columns.name(at), value=heights[at][0]), columns.giving(at, "z")) for at in fitting]
        raise columns.doubt(cause.format(columns=name_some(map(columns.name, fitting))), *ways[:3])
    return columns.giving(fitting[0], "z") if fitting else columns


def _height_unit(file: PickFile, columns: Columns, space: MapSpace, distances: Distances) -> tuple[PickFile, float]:
    """Return the m in the unit of heights whose heading has none: as set, or as the table's other lengths."""
    if columns.unit("z") or distances.height_unit is not None:
        return file, distances.height_unit or 1.0
    role = next((role for role in ("east", "chainage", "tape") if columns.unit(role)), "")
    unit = columns.scale(role) if role else 1.0
    if unit != 1 or (not role and (file.unit != 1 or space.unit not in (1, None))):
        text = tr(
            "{other} gives no unit for its heights, which were read as {unit}. If that is wrong, add the unit to "
            "their heading, or set the height unit of coordinate files and profiles."
        )
        file = file.reporting("height_unit", text, other=columns.source, unit=columns.unit(role) if role else "m")
    return file, unit


def _with_heights(file: PickFile, sheet: Sheet, reading: Reading, along: Floats, heights: Floats) -> PickFile:
    """Return the file with its own heights shifted to the datum of `heights`, or with those if it has none."""
    known, columns = np.isfinite(heights), reading.columns
    along, heights = along[known], heights[known]
    if not len(along):
        return file
    if (
        not columns.chosen
        and not sheet.headings[columns.places("z")[0]]
        and 0 < heights.min() <= heights.max() < LOW_GROUND
    ):
        text = tr("{other} has no headings, and its small numbers in {column} were taken for heights. Check that.")
        file = file.reporting("low_heights", text, other=columns.source, column=columns.name(columns.places("z")[0]))
    if not has_heights(file):
        if len(along) > 1:
            return replace(file, z=extend(file.x, along, heights))
        return replace(file, z=np.full(len(file.x), heights[0]))
    z = known_heights(file.z)
    order = np.argsort(file.x)
    order = order[np.isfinite(z[order])]
    gaps, mirrored = (heights - np.interp(at, file.x[order], z[order]) for at in (along, along[0] + along[-1] - along))
    values = {"other": columns.source, "gap": gaps.std()}
    if gaps.std() > LEEWAY and reading.rank >= LISTED and mirrored.std() < gaps.std() / 3:
        text = tr(
            "The heights in {other} match those of {file} only if its rows run from the far end of the line. "
            "Reverse the rows, or name the points G1, G2 and so on after their geophones."
        )
        raise columns.refusal(text.format(file=file.path.name, **values))
    if gaps.std() > LEEWAY:
        text = tr(
            "The heights in {other} differ from those of {file} by {gap:.1f} m RMS, and only set their datum. "
            "Check their unit and the direction of the line."
        )
        file = file.reporting("heights_differ", text, True, **values)
    return replace(file, z=z + np.median(gaps))


def _report_axes(file: PickFile, sheet: Sheet, axes: MapAxes, space: MapSpace) -> PickFile:
    values = {"other": sheet.path.name, "setting": axes.columns.vocabulary.setting()}
    if axes.pair == DEGREES and space.unit is not None:
        file = file.reporting("degrees", tr("The degrees in {other} were taken as WGS 84."), False, **values)
    if not axes.covered_by(space):
        text = tr("The points of {other} lie outside the area of the CRS. Check that it is theirs.")
        return file.reporting("outside_crs", text, True, **values)
    # Without a CRS nothing proves the order, but most grids have northings of seven digits and eastings of six.
    is_north_first = space.from_degrees is None and 1e5 < axes.y[0] < 1e6 < axes.x[0] < 1e7
    if is_north_first and not any(sheet.headings) and not axes.columns.chosen:
        text = tr("{other} may give the northing first, but was read the other way. Choose the CRS, or set {setting}.")
        return file.reporting("north_first", text, True, **values)
    return file


def _report_mismatch(file: PickFile, path: Path, match: Reading, distances: Distances) -> PickFile:
    # Without heights, a map that is shorter than the tape is just what a slope gives.
    on_slope = distances.tape and not has_heights(file) and match.stretch < 1
    if on_slope and len(np.unique(match.along)) < len(np.unique(file.x[file.picks.geophone])):
        text = tr(
            "{file} has no heights, so its taped distances were shortened evenly between the points of {other}. "
            "If the slope varies, give a height profile, or a drawn line and a DEM."
        )
        return file.reporting("even_slope", text, other=path.name)
    if match.mismatch > NOTABLE_MISMATCH and not on_slope:
        text = tr(
            "Distances in {other} differ by {percent:.0f} % from those in {file}, and the coordinates were used. "
            "Check that the files belong together, and whether the distances were taped along the ground."
        )
        return file.reporting("coordinate_mismatch", text, other=path.name, percent=100 * match.mismatch)
    return file
