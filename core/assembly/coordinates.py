"""Puts a line's sensors on the map from a coordinate file, whose columns are told apart by their content."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable

import numpy as np

from ..errors import BedrockError
from ..findings import name_some
from ..formats.picks.pick_file import PickFile
from ..formats.tables.table import Sheet, read_table
from ..numerics import Floats
from ..translation import tr
from ..units import METRES
from .placing import HORIZONTAL, MISMATCH, NOTABLE_MISMATCH, Distances, extend, has_heights, levelled
from .spreads import distance_along, known_heights

MOST_COLUMNS = 12
SMALLEST_MAP_COORDINATE = 1e4  # empirical: chainages and heights are smaller
# How rows can be matched to sensors, surest first.
ROW_FOR_EACH_SENSOR, ROWS_WITH_CHAINAGE, POLYLINE_ONLY = range(3)
NORTH_NAME = r"(n|y|north|nord|lat)[a-z]*"


@dataclass(frozen=True)
class MapSpace:
    """The CRS of the coordinates: `to_metres` gives x + iy (NaN if impossible), `covers` tests its area of use."""

    to_metres: Callable[[Floats, Floats], Floats] = lambda x, y: x + 1j * y
    covers: Callable[[float, float], bool] = lambda x, y: True


@dataclass(frozen=True, eq=False)
class _RowMatch:
    """One way to read a table: the columns of `east` and `north`, and each row's position `along` the line in m.

    With steps between rows of d on the map and s along the line, `mismatch` = sum(|d - s|) / sum(s) and
    `stretch` = sum(d) / sum(s).
    """

    east: int
    north: int
    along: Floats
    kind: int
    mismatch: float
    stretch: float


def place_sensors(file: PickFile, path: Path, space: MapSpace, distances: Distances = HORIZONTAL) -> PickFile:
    """Return `file` with the map coordinates in `path`."""
    file.require_unmapped(path.name)
    sheet = read_table(path)
    columns, table = _complete_columns(sheet)
    file, to_level = levelled(file, distances)
    file = file.noting(*sheet.findings)
    headings = [sheet.headings[column].lower() for column in columns]
    matches: list[_RowMatch] = []
    for first in range(len(columns) - 1):
        east, north = _east_and_north(headings, table, first, space)
        matches += _row_matches(file, table, east, north, space, to_level)
    best = _best_match(matches, file, table, path)
    along, rows = np.unique(best.along, return_index=True)
    table = table[rows]

    text = tr("{other}: easting is column {east} and northing column {north}.")
    values: dict[str, Any] = {"other": path.name, "east": columns[best.east] + 1, "north": columns[best.north] + 1}
    named = sheet.find("height")
    height = columns.index(named) if named in columns else _height_column(table, best)
    z = file.z
    if height is not None:
        unit = METRES.get(sheet.unit(columns[height]), distances.height_unit)
        z = _tied_heights(file, along, table[:, height] * unit)
        text += " " + tr("Height is column {level}, in units of {unit:.4g} m.")
        values |= {"level": columns[height] + 1, "unit": unit}
    swapped_by_guess = best.east > best.north and not any(sheet.headings)
    file = file.reporting("coordinate_columns", text, swapped_by_guess, **values)
    if gappy := [sheet.name(column) for column in sheet.numeric_columns() if column not in columns]:
        text = tr("{other}: columns {columns} have empty cells, and were not read.")
        file = file.reporting("unread_values", text, other=path.name, columns=name_some(gappy))
    file = _report_mismatch(file, path, best, distances)
    x = extend(file.x, along, table[:, best.east])
    y = extend(file.x, along, table[:, best.north])
    return replace(file, x=x, y=y, z=z, mapped=True)


def _best_match(matches: list[_RowMatch], file: PickFile, table: Floats, path: Path) -> _RowMatch:
    matches = [match for match in matches if match.mismatch < MISMATCH]
    if not matches:
        text = tr(
            "The coordinates in {other} ({rows} rows) do not match the {count} sensors of {file}, which span "
            "{length:.1f} m. Give easting and northing for each sensor, or with a chainage column; "
            "check the CRS, the length unit, and that both lists of files are in the same order."
        )
        counts = {"rows": len(table), "count": len(file.x), "length": np.ptp(file.x)}
        raise BedrockError(text.format(other=path.name, file=file.path.name, **counts))
    sizes = np.abs(table).mean(axis=0)

    def preference(match: _RowMatch) -> tuple[bool, int, float, float]:
        # On a line that runs due north, a chainage passes for a northing; map coordinates are the larger numbers.
        is_small = min(sizes[match.east], sizes[match.north]) < SMALLEST_MAP_COORDINATE
        return is_small, match.kind, round(match.mismatch, 2), -sizes[match.north]

    return min(matches, key=preference)


def _tied_heights(file: PickFile, along: Floats, heights: Floats) -> Floats:
    """Return the file's own heights shifted to the datum of `heights`, or those if it has none."""
    if not np.isfinite(known_heights(file.z)).any():
        return extend(file.x, along, heights)
    order = np.argsort(file.x)
    order = order[np.isfinite(file.z[order])]
    return file.z + np.median(heights - np.interp(along, file.x[order], file.z[order]))


def _report_mismatch(file: PickFile, path: Path, match: _RowMatch, distances: Distances) -> PickFile:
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


def _complete_columns(sheet: Sheet) -> tuple[list[int], Floats]:
    """Return the places and values of the columns that hold a number in every row."""
    numeric = {place: sheet.numbers(place) for place in sheet.numeric_columns()}
    complete = {place: values for place, values in numeric.items() if np.isfinite(values).all()}
    if len(complete) < 2 <= len(numeric):
        sheet.numbers(min(set(numeric) - set(complete)), required=True)
    if len(sheet.rows) < 2 or not 2 <= len(complete) <= MOST_COLUMNS:
        text = tr("{file} is not a table of coordinates. It needs two or more rows of easting and northing.")
        raise BedrockError(text.format(file=sheet.path.name))
    return list(complete), np.column_stack(list(complete.values()))


def _east_and_north(headings: list[str], table: Floats, first: int, space: MapSpace) -> tuple[int, int]:
    """Return the column `first` and the next, swapped if their headings or the CRS's area of use say so."""
    second = first + 1
    one, other = np.median(table[:, [first, second]], axis=0).tolist()
    headed_north_first = re.match(NORTH_NAME, headings[first]) and re.match(r"e|x|lon", headings[second])
    if headed_north_first or (space.covers(other, one) and not space.covers(one, other)):
        return second, first
    return first, second


def _row_matches(
    file: PickFile, table: Floats, east: int, north: int, space: MapSpace, to_level: Callable[[Floats], Floats]
) -> Iterator[_RowMatch]:
    """Yield each way to match rows to sensors, if these two columns are the coordinates."""
    points = space.to_metres(table[:, east], table[:, north])
    travelled = distance_along(points)
    if not 0 < travelled[-1] < np.inf:
        return
    options = []
    if len(table) == len(file.x):
        options.append((file.x, ROW_FOR_EACH_SENSOR))
    for column in np.delete(table, [east, north], axis=1).T:
        for unit in sorted({1.0, file.unit}):
            along = to_level(column * unit)
            overlap = min(along.max(), file.x.max()) - max(along.min(), file.x.min())
            if overlap > np.ptp(file.x) / 2:
                options.append((along, ROWS_WITH_CHAINAGE))
    if len(table) <= max(2, len(file.x) / 2):
        # The polyline runs from end to end of all sensors, or of the receivers only.
        for sensors in (file.x, file.x[file.picks.geophone]):
            options.append((sensors.min() + np.ptp(sensors) * (travelled / travelled[-1]), POLYLINE_ONLY))
    for along, kind in options:
        if length := float(np.ptp(along)):
            order = np.argsort(along, kind="stable")
            map_steps = np.abs(np.diff(points[order]))
            mismatch = float(np.abs(map_steps - np.diff(along[order])).sum()) / length
            yield _RowMatch(east, north, along, kind, mismatch, float(map_steps.sum()) / length)


def _height_column(table: Floats, match: _RowMatch) -> int | None:
    """Return the first column after the coordinates that is neither a chainage, a counter nor empty."""
    for column in range(max(match.east, match.north) + 1, table.shape[1]):
        steps = np.abs(np.diff(table[:, column]))
        is_chainage = steps.sum() >= 0.8 * np.ptp(match.along)
        is_counter = (steps == 1).all()
        if table[:, column].any() and not is_chainage and not is_counter:
            return column
    return None
