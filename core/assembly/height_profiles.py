"""Gives a line the heights of a table, by position along the line or by geophone."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..formats.picks.pick_file import PickFile
from ..formats.tables.columns import Columns
from ..formats.tables.points import Label, read_points, row_labels, rows_of_line, with_station_names
from ..formats.tables.table import Sheet
from ..formats.tables.vocabulary import count_known
from ..formats.tables.vocabulary.coordinates import PROFILE
from ..numerics import Floats, Integers
from ..translation import tr
from .map_axes import MOST_COLUMNS, without_roles
from .placing import MISMATCH, Distances, extend, has_heights
from .point_rows import (
    LEEWAY,
    LOW_GROUND,
    can_be_ground,
    geophone_places,
    ground_heights,
    is_numbering,
    named_geophones,
    unused_rows,
)
from .spreads import usual_step

SAME_POSITION, SAME_HEIGHT = 0.011, 0.05  # m; empirical


@dataclass(frozen=True, eq=False)
class HeightReading:
    """The roles of a profile's columns, and the rising position in m of each of its `rows`."""

    columns: Columns
    rows: Integers
    along: Floats


def with_profile(file: PickFile, path: Path, distances: Distances) -> PickFile:
    """Return the file with the heights of a profile, in place of any of its own."""
    file.require_unmapped(path.name)
    sheet, reading = read_profile(file, path, distances)
    columns = reading.columns
    file, unit = _height_unit(file, columns, distances)
    along, first = np.unique(reading.along, return_index=True)
    every = sheet.values(columns, "z", unit)[reading.rows]
    repeats = np.flatnonzero((np.diff(reading.along) == 0) & (np.abs(np.diff(every)) > LEEWAY))
    if len(repeats) > 1:  # one is a wall
        text = tr("the position is that of line {other}, but the height is not. Keep one line, or add a column line.")
        raise sheet.error(reading.rows[repeats[0] + 1], text.format(other=sheet.rows[reading.rows[repeats[0]]].number))
    z = ground_heights(sheet, columns, reading.rows[first], along, unit)
    known = np.isfinite(z)
    if not known.any():
        raise sheet.bad_cell(int(reading.rows[0]), columns.places("z")[0], tr("the height of the ground"))
    if not _covers(file, along[known]):
        raise _too_short(file, columns, along[known])
    used = reading.rows[np.isin(reading.along, along[known])]
    heading = sheet.headings[columns.places("z")[0]]
    is_guess = bool(heading) and not columns.chosen and PROFILE.role("z").rank(heading) is None
    file = file.noting(*sheet.findings, columns.finding(is_guess), *unused_rows(sheet, used))
    file = file.reporting("profile", tr("{file} takes its heights from {other}."), has_heights(file), other=path.name)
    if columns.has("tape") and not distances.tape:
        text = tr("The positions in {file} are the taped ones of {other}. Set the distances to taped along the ground.")
        file = file.reporting("seems_taped", text, other=path.name)
    return replace(file, z=extend(file.x, along[known], z[known]))


def read_profile(file: PickFile, path: Path, distances: Distances) -> tuple[Sheet, HeightReading]:
    """Return the rows of the file's line, and their one reading."""
    sheet = read_points(path)
    columns = with_station_names(sheet, sheet.columns(PROFILE, distances.profile_columns))
    sheet = rows_of_line(sheet, columns, file.line_name)
    placed = list(_by_headings(sheet, columns, file)) or list(_by_values(sheet, columns, file))
    covering = [one for one in placed if _covers(file, one.along)]
    readings = [one for reading in covering for one in _with_height(sheet, reading, placed, distances)]
    if not readings:
        plausible = [one for reading in placed for one in _with_height(sheet, reading, [], distances)]
        if plausible and not covering:
            raise _too_short(file, plausible[0].columns, plausible[0].along)
        text = tr(
            "{other} is not a height profile of {file}: it lacks a column of positions or geophones, or one of "
            "heights that ground can have ({columns}). Head them chainage and elevation, or name them in {setting}."
        )
        values = {"other": path.name, "file": file.path.name, "setting": PROFILE.setting()}
        raise columns.refusal(text.format(columns=columns.describe(), **values))
    readings = _one_kind_of_distance(file, readings, distances.tape)
    heights = [_at_geophones(sheet, file, one) for one in readings]
    for other, z in zip(readings, heights):
        if np.abs(z - heights[0]).max() > SAME_HEIGHT:
            text = tr("the ground runs from {first:g} to {last:g}")
            ways = [
                (text.format(first=round(own[0], 2), last=round(own[-1], 2)), one.columns)
                for one, own in ((readings[0], heights[0]), (other, z))
            ]
            raise columns.doubt(tr("two readings of its columns give different heights"), *ways)
    return sheet, readings[0]


def _by_headings(sheet: Sheet, columns: Columns, file: PickFile) -> Iterator[HeightReading]:
    """Yield a reading for each headed column of positions and by the rows' names."""
    readings = [
        _at_positions(sheet, without_roles(columns, other), role, file)
        for role, other in (("chainage", "tape"), ("tape", "chainage"))
        if columns.has(role)
    ]
    named = _by_names(sheet, without_roles(columns, "chainage", "tape"), row_labels(sheet, columns), file)
    if not any(_covers(file, one.along) for one in readings):
        yield from named
    elif len(readings) == 1 and not columns.chosen:
        # Names that put the rows elsewhere make a second reading.
        with suppress(BedrockError):
            yield from (one for one in named if _gap(one, readings[0]) > usual_step(geophone_places(file)) / 2)
    yield from readings


def _gap(one: HeightReading, other: HeightReading) -> float:
    """Return how far apart in m two readings usually put a row."""
    _, mine, theirs = np.intersect1d(one.rows, other.rows, return_indices=True)
    gaps = np.abs(one.along[mine] - other.along[theirs])
    return float(np.median(gaps)) if gaps.size else 0.0


def _by_values(sheet: Sheet, columns: Columns, file: PickFile) -> Iterator[HeightReading]:
    """Yield a reading for each column that can be positions; failing any that covers the line, for a numbering."""
    # A station is a number to some, and a chainage to others.
    unplaced = [] if columns.chosen else columns.places("") + columns.places("name")
    free = [place for place in sheet.numeric_columns() if place in unplaced]
    free = [place for place in free[:MOST_COLUMNS] if np.isfinite(sheet.numbers(place)).all()]
    places = geophone_places(file)

    def counts(place: int) -> bool:
        values = sheet.numbers(place)
        is_each = is_numbering(values) and values.min() == 1 and values.max() in (len(values), len(places))
        # A pick file may itself count its positions from 1.
        is_place = places[0] == file.unit and np.isclose(places[-1], values.max() * file.unit)
        return is_each and not is_place and (len(free) > 2 or values.max() == len(places))

    numberings = [place for place in free if counts(place)]
    others = [place for place in free if place not in numberings]
    named = columns.giving(numberings[0], "name") if numberings and not columns.has("name") else columns
    readings = [_at_positions(sheet, named.giving(place, "chainage"), "chainage", file) for place in others]
    labels = row_labels(sheet, named)
    if not any(_covers(file, one.along) for one in readings):
        numbered = [Label("geophone", one.number) if one.number is not None and not one.kind else one for one in labels]
        if max(one.number or 0 for one in numbered) == len(places):
            yield from _by_names(sheet, named, numbered, file)
    yield from readings


def _at_positions(sheet: Sheet, columns: Columns, role: str, file: PickFile) -> HeightReading:
    along = sheet.values(columns, role, file.unit, required=True)
    order = np.argsort(along, kind="stable")
    return HeightReading(columns, order, along[order])


def _by_names(sheet: Sheet, columns: Columns, labels: list[Label], file: PickFile) -> Iterator[HeightReading]:
    rows, ways = named_geophones(sheet, labels, file)
    for along in ways[:1]:
        order = np.argsort(along, kind="stable")[: np.isfinite(along).sum()]
        yield HeightReading(columns, rows[order], along[order])


def _with_height(
    sheet: Sheet, reading: HeightReading, placed: list[HeightReading], distances: Distances
) -> Iterator[HeightReading]:
    """Yield the reading with its headed heights, or else with each column that can be the ground."""
    columns = reading.columns
    if columns.has("z"):
        yield reading
        return
    free = [] if columns.chosen else [place for place in sheet.numeric_columns() if place in columns.places("")]
    values = {place: sheet.numbers(place)[reading.rows] * (distances.height_unit or 1.0) for place in free}
    # Another distance along the line, or a count, rises steadily too.
    positions = {one.columns.find("chainage") for one in placed if _alike(one.along, reading.along)}
    free = [place for place in free if place not in positions]
    # A column whose heading is not known is taken only if the table has no other, and it is no small number.
    is_alone = len(sheet.headings) == 2 and all(np.nanmax(values[place]) > LOW_GROUND for place in free)
    free = [
        place for place in free if not sheet.headings[place] or (is_alone and not count_known([sheet.headings[place]]))
    ]
    for place in free:
        if can_be_ground(reading.along, values[place]) or (len(free) == 1 and not values[place].any()):
            yield replace(reading, columns=columns.giving(place, "z"))


def _alike(one: Floats, other: Floats) -> bool:
    """Tell whether two columns can be the horizontal and the taped distances of the same points."""
    return len(one) == len(other) and bool(np.abs(one - other).max() <= MISMATCH * np.ptp(other) * 2)


def _one_kind_of_distance(file: PickFile, readings: list[HeightReading], tape: bool) -> list[HeightReading]:
    """Of horizontal and taped positions, keep those at which the geophones stand, or else the kind that was set."""
    if len(readings) != 2 or readings[0].columns.find("z") != readings[1].columns.find("z"):
        return readings
    if not _alike(readings[0].along, readings[1].along) or not all(
        one.columns.has("chainage", "tape") for one in readings
    ):
        return readings
    level, taped = sorted(readings, key=lambda one: (one.columns.has("tape"), np.ptp(one.along)))
    if (place := taped.columns.find("chainage")) is not None:
        taped = replace(taped, columns=taped.columns.giving(place, "tape"))
    places = geophone_places(file)
    hits = [
        np.isin(np.round(one.along / SAME_POSITION), np.round(places / SAME_POSITION)).mean() for one in (level, taped)
    ]
    is_taped = hits[1] > hits[0] if abs(hits[1] - hits[0]) > 0.5 else tape
    return [taped if is_taped else level]


def _at_geophones(sheet: Sheet, file: PickFile, reading: HeightReading) -> Floats:
    z = sheet.numbers(reading.columns.find("z"))[reading.rows]
    known = np.isfinite(z)
    return np.interp(geophone_places(file), reading.along[known], z[known]) if known.any() else np.zeros(1)


def _height_unit(file: PickFile, columns: Columns, distances: Distances) -> tuple[PickFile, float]:
    """Return the m in the unit of heights whose heading has none: as set, or as the table's positions."""
    if columns.unit("z") or distances.height_unit is not None:
        return file, distances.height_unit or 1.0
    role = "tape" if columns.has("tape") else "chainage"
    if not columns.unit(role) and file.unit != 1:
        place, cause = columns.places("z")[0], tr("it gives no unit for its heights, and {file} is not in metres")
        ways = [(tr("they are in {unit}").format(unit=unit), columns.giving(place, "z", unit)) for unit in ("ft", "m")]
        raise columns.doubt(cause.format(file=file.path.name), *ways)
    if columns.scale(role) != 1:
        text = tr(
            "{other} gives no unit for its heights, which were read as {unit}. If that is wrong, add the unit to "
            "their heading, or set the height unit of coordinate files and profiles."
        )
        file = file.reporting("height_unit", text, other=columns.source, unit=columns.unit(role))
    return file, columns.scale(role)


def _covers(file: PickFile, along: Floats) -> bool:
    """Tell whether rising positions reach to within a spacing of both end geophones."""
    places = geophone_places(file)
    slack = usual_step(places)
    return len(np.unique(along)) > 1 and bool(along[0] <= places[0] + slack and along[-1] >= places[-1] - slack)


def _too_short(file: PickFile, columns: Columns, along: Floats) -> BedrockError:
    text = tr(
        "The profile {other} runs from {a:.1f} to {b:.1f} m, but the geophones of {file} from {c:.1f} to "
        "{d:.1f} m. Give heights for the whole line, at positions measured as in the pick file."
    )
    ends = dict(zip("abcd", (along[0], along[-1], *geophone_places(file)[[0, -1]])))
    return columns.refusal(text.format(other=columns.source, file=file.path.name, **ends))
