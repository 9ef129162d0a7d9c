"""Puts a line's sensors on the map from a coordinate file, whose columns are told apart by their content."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.pick_file import PickFile
from ..formats.tables.headings import METRES
from ..formats.tables.table import Sheet, read_table
from ..numerics import Floats
from ..translation import tr
from .placing import HORIZONTAL, MISMATCH, Distances, extend, has_heights, levelled
from .spreads import known_heights

MOST_COLUMNS = 12
NORTH_NAME = r"(n|y|north|nord|lat)[a-z]*"


@dataclass(frozen=True)
class MapSpace:
    """The CRS of the coordinates: `to_metres` gives x + iy (NaN if impossible), `covers` tests its area of use."""

    to_metres: Callable[[Floats, Floats], Floats] = lambda x, y: x + 1j * y
    covers: Callable[[float, float], bool] = lambda x, y: True


@dataclass(frozen=True, eq=False)
class _Reading:
    mismatch: float
    east: int
    north: int
    along: Floats  # each row's position on the line
    rank: int  # 0: a row for each sensor; 1: rows with chainages; 2: only the line's course
    stretch: float  # length on the map over that along the line


def place_sensors(file: PickFile, path: Path, space: MapSpace, distances: Distances = HORIZONTAL) -> PickFile:
    """Return `file` with the map coordinates in `path`."""
    file.require_unmapped(path.name)
    sheet = read_table(path)
    columns, table = _complete_columns(sheet)
    header = [sheet.headings[column].lower() for column in columns] if any(sheet.headings) else []
    file, to_level = levelled(file, distances)
    readings = [
        reading
        for first in range(table.shape[1] - 1)
        for reading in _readings(file, table, *_east_and_north(header, table, first, space), space, to_level)
        if reading.mismatch < MISMATCH
    ]
    if not readings:
        raise BedrockError(
            tr(
                "The coordinates in {other} ({rows} rows) do not match the {count} sensors of {file}, which span "
                "{length:.1f} m. Give easting and northing for each sensor, or with a chainage column; "
                "check the CRS, the length unit, and that both lists of files are in the same order."
            ).format(other=path.name, rows=len(table), count=len(file.x), file=file.path.name, length=np.ptp(file.x))
        )
    # On a line that runs due north, a chainage passes for a northing; map coordinates are the larger numbers.
    sizes = np.abs(table).mean(axis=0)
    best = min(
        readings,
        key=lambda one: (min(sizes[[one.east, one.north]]) < 1e4, one.rank, round(one.mismatch, 2), -sizes[one.north]),
    )
    along, rows = np.unique(best.along, return_index=True)
    x, y = (extend(file.x, along, table[rows, column]) for column in (best.east, best.north))
    text = tr("{other}: easting is column {east} and northing column {north}.")
    named = sheet.find("height")
    level = columns.index(named) if named in columns else _height_column(table[rows], along, best)
    z, unit = file.z, distances.height_unit
    if level is not None:
        text += " " + tr("Height is column {level}, in units of {unit:.4g} m.")
        unit = METRES.get(sheet.unit(columns[level]), unit)
        heights = table[rows, level] * unit
        if np.isfinite(known_heights(z)).any():
            order = np.argsort(file.x)
            order = order[np.isfinite(z[order])]
            z = z + np.median(heights - np.interp(along, file.x[order], z[order]))
        else:
            z = extend(file.x, along, heights)
    east, north, height = (columns[place] + 1 for place in (best.east, best.north, level or 0))
    message = text.format(other=path.name, east=east, north=north, level=height, unit=unit)
    findings = [Finding("coordinate_columns", message, warning=best.east > best.north and not header)]
    gappy = [sheet.name(one) for one in range(len(sheet.headings)) if one not in columns and sheet.is_numeric(one)]
    if gappy:
        text = tr("{other}: columns {columns} have empty cells, and were not read.")
        findings.append(Finding("unread_values", text.format(other=path.name, columns=name_some(gappy))))
    # Without heights, a map that is shorter than the tape is just what a slope gives.
    on_slope = distances.tape and not has_heights(file) and best.stretch < 1
    if on_slope and len(along) < len(np.unique(file.x[file.picks.geophone])):
        text = tr(
            "{file} has no heights, so its taped distances were shortened evenly between the points of {other}. "
            "If the slope varies, give a height profile, or a drawn line and a DEM."
        )
        findings.append(Finding("even_slope", text.format(file=file.path.name, other=path.name)))
    if best.mismatch > MISMATCH / 5 and not on_slope:
        text = tr(
            "Distances in {other} differ by {percent:.0f} % from those in {file}, and the coordinates were used. "
            "Check that the files belong together, and whether the distances were taped along the ground."
        )
        message = text.format(other=path.name, percent=100 * best.mismatch, file=file.path.name)
        findings.append(Finding("coordinate_mismatch", message))
    return replace(file, x=x, y=y, z=z, mapped=True, findings=(*file.findings, *sheet.findings, *findings))


def _complete_columns(sheet: Sheet) -> tuple[list[int], Floats]:
    """Return the places and values of the columns that hold a number in every row."""
    numeric = {place: sheet.numbers(place) for place in range(len(sheet.headings)) if sheet.is_numeric(place)}
    complete = {place: values for place, values in numeric.items() if np.isfinite(values).all()}
    if len(complete) < 2 <= len(numeric):
        sheet.numbers(min(set(numeric) - set(complete)), required=True)
    if len(sheet.rows) < 2 or not 2 <= len(complete) <= MOST_COLUMNS:
        raise BedrockError(
            tr("{file} is not a table of coordinates. It needs two or more rows of easting and northing.").format(
                file=sheet.path.name
            )
        )
    return list(complete), np.column_stack(list(complete.values()))


def _east_and_north(header: list[str], table: Floats, first: int, space: MapSpace) -> tuple[int, int]:
    one, other = np.median(table[:, first : first + 2], axis=0).tolist()
    if header and re.match(NORTH_NAME, header[first]) and re.match(r"e|x|lon", header[first + 1]):
        return first + 1, first
    return (first + 1, first) if space.covers(other, one) and not space.covers(one, other) else (first, first + 1)


def _readings(
    file: PickFile, table: Floats, east: int, north: int, space: MapSpace, to_level: Callable[[Floats], Floats]
) -> list[_Reading]:
    """Return each way to match rows to sensors, if these two columns are the coordinates."""
    points = space.to_metres(table[:, east], table[:, north])
    steps = np.abs(np.diff(points))
    if not np.isfinite(steps).all() or not steps.any():
        return []
    options = [(file.x, 0)] if len(table) == len(file.x) else []
    for column in set(range(table.shape[1])) - {east, north}:
        for along in (to_level(table[:, column] * unit) for unit in sorted({1.0, file.unit})):
            if min(along.max(), file.x.max()) - max(along.min(), file.x.min()) > 0.5 * np.ptp(file.x):
                options.append((along, 1))
    if len(table) <= max(2, len(file.x) / 2):
        course = np.concatenate([[0.0], np.cumsum(steps)]) / steps.sum()
        options += [(ends.min() + np.ptp(ends) * course, 2) for ends in (file.x, file.x[file.picks.geophone])]
    readings = []
    for along, rank in options:
        order = np.argsort(along, kind="stable")
        if np.ptp(along):
            mismatch = np.abs(np.abs(np.diff(points[order])) - np.diff(along[order])).sum() / np.ptp(along)
            stretch = np.abs(np.diff(points[order])).sum() / np.ptp(along)
            readings.append(_Reading(float(mismatch), east, north, along, rank, float(stretch)))
    return readings


def _height_column(table: Floats, along: Floats, reading: _Reading) -> int | None:
    """Return the first column after the coordinates that is neither a chainage, a counter nor empty."""
    for column in range(max(reading.east, reading.north) + 1, table.shape[1]):
        steps = np.abs(np.diff(table[:, column]))
        if table[:, column].any() and steps.sum() < 0.8 * np.ptp(along) and not (steps == 1).all():
            return column
    return None
