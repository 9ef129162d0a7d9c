"""Finds the columns of a coordinate file that place its rows, and brings them into the CRS."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..formats.tables.columns import Columns
from ..formats.tables.gpx import is_gpx
from ..formats.tables.points import ANY_AXES, DEGREES, NAMED_AXES, axes_of, read_axis
from ..formats.tables.table import Sheet
from ..numerics import Floats
from ..translation import tr

MOST_COLUMNS = 12  # of numbers, among which coordinates are sought without headings
# The rest are empirical.
SMALLEST_MAP_COORDINATE = 1e4  # chainages and heights are smaller
WIDEST_IN_DEGREES = 0.2  # a line that spans less than this is not in metres
DATUM_SHIFT = 500.0  # m by which one point may differ between two datums
SAME_UNIT = 1e-5  # the foot and the US survey foot


@dataclass(frozen=True)
class MapSpace:
    """The CRS of the coordinates. `to_metres` gives x + iy (NaN if impossible), and `covers` tests its area of use.

    `from_degrees` gives its x and y for longitudes and latitudes of WGS 84, if it is known where on Earth it lies.
    `unit` is its own in m, or None if that is the degree.
    """

    to_metres: Callable[[Floats, Floats], Floats] = lambda x, y: x + 1j * y
    covers: Callable[[float, float], bool] = lambda x, y: True
    from_degrees: Callable[[Floats, Floats], tuple[Floats, Floats]] | None = None
    unit: float | None = 1.0


@dataclass(frozen=True, eq=False)
class MapAxes:
    """The roles `pair` of `columns` put the rows at `x` and `y` in the CRS, which is x + iy in `metres`.

    They are `swapped` if the northing stands first and no heading says so.
    """

    columns: Columns
    pair: tuple[str, str]
    x: Floats
    y: Floats
    metres: Floats
    swapped: bool = False
    from_gpx: bool = False

    @property
    def is_small(self) -> bool:
        """Whether the numbers could as well be chainages or heights."""
        return self.pair != DEGREES and min(np.abs(self.x).mean(), np.abs(self.y).mean()) < SMALLEST_MAP_COORDINATE

    def covered_by(self, space: MapSpace) -> bool:
        """Tell whether the rows lie in the CRS's area of use."""
        return bool(np.isfinite(self.metres).all() and space.covers(float(np.median(self.x)), float(np.median(self.y))))


def in_degrees(one: Floats, other: Floats) -> bool:
    """Tell whether the points of one line can only be longitudes and latitudes, in either order."""
    sizes = sorted(float(np.abs(values).max()) for values in (one, other))
    return bool(sizes[0] <= 90 and 0.5 < sizes[1] <= 360 and 0 < np.ptp(one) + np.ptp(other) < WIDEST_IN_DEGREES)


def without_roles(columns: Columns, *roles: str) -> Columns:
    """Return the reading with the columns of these roles unread."""
    for place in [place for role in roles for place in columns.places(role)]:
        columns = columns.giving(place, "")
    return columns


def find_axes(sheet: Sheet, columns: Columns, space: MapSpace) -> list[MapAxes]:
    """Return the axes that the headings give or, failing those, every pair of neighbouring columns of numbers."""
    pairs = axes_of(columns)
    if not pairs:
        return [axes for guess in _neighbours(sheet, columns) for axes in _either_order(sheet, guess, space, False)]
    pair = DEGREES if DEGREES in pairs and space.unit is None else pairs[0]
    if pair != DEGREES and DEGREES in pairs and space.from_degrees is not None:
        _check_crs(sheet, columns, pair, space)
    own = without_roles(columns, *{*NAMED_AXES, *ANY_AXES, *DEGREES} - set(pair))
    if pair == ANY_AXES and not columns.chosen:
        return _either_order(sheet, own, space, True)
    axes = _axes(sheet, own, pair, space)
    if not columns.chosen and not axes.covered_by(space):
        other = _axes(sheet, _turned(axes.columns, axes.pair), axes.pair, space)
        if other.covered_by(space):
            cause = tr("its points lie outside the area of the CRS, and inside it with their two coordinates exchanged")
            meanings = tr("the headings and the CRS are right"), tr("the headings are exchanged")
            raise columns.doubt(cause, *zip(meanings, (axes.columns, other.columns)))
    return [axes]


def _neighbours(sheet: Sheet, columns: Columns) -> Iterator[Columns]:
    """Yield the roles with two unread columns of numbers, side by side, as x and y."""
    columns = columns if columns.chosen else without_roles(columns, *NAMED_AXES, *ANY_AXES, *DEGREES)
    numeric = [] if columns.chosen else [place for place in sheet.numeric_columns() if place in columns.places("")]
    complete = [place for place in numeric if np.isfinite(sheet.numbers(place)).all()]
    if len(complete) < 2 <= len(numeric):
        sheet.numbers(min(set(numeric) - set(complete)), required=True)
    if not 2 <= len(complete) <= MOST_COLUMNS:
        text = tr(
            "{file} has no pair of columns for easting and northing, or longitude and latitude ({columns}). "
            "Head them so, or name them in {setting}."
        )
        values = {"file": sheet.path.name, "columns": columns.describe(), "setting": columns.vocabulary.setting()}
        raise columns.refusal(text.format(**values))
    for first, second in zip(complete, complete[1:]):
        yield columns.giving(first, "x").giving(second, "y")


def _either_order(sheet: Sheet, columns: Columns, space: MapSpace, headed: bool) -> list[MapAxes]:
    """Return x and y as east and north, or the other way round if only that falls in the CRS's area.

    Degrees without headings are written in either order, so both are returned if both can be.
    """
    given = _axes(sheet, columns, ANY_AXES, space)
    other = _axes(sheet, _turned(columns, ANY_AXES), ANY_AXES, space, swapped=True)
    inside = [axes for axes in (given, other) if axes.covered_by(space)] or [given]
    return inside if given.pair == DEGREES and not headed else inside[:1]


def _turned(columns: Columns, pair: tuple[str, str]) -> Columns:
    roles = dict(zip(pair, pair[::-1]))
    return replace(columns, columns=tuple(replace(one, role=roles.get(one.role, one.role)) for one in columns.columns))


def _axes(sheet: Sheet, columns: Columns, pair: tuple[str, str], space: MapSpace, swapped: bool = False) -> MapAxes:
    """Return the axes, with their columns in the roles of `DEGREES` or of `NAMED_AXES`."""
    places = [columns.places(role)[0] for role in pair]
    x, y = (read_axis(sheet, columns, role) for role in pair)
    for values, place in zip((x, y), places):
        if np.isnan(values).any():
            raise sheet.bad_cell(int(np.isnan(values).argmax()), place, tr("a number"))
    units = [columns.unit(role) for role in pair]
    pair = DEGREES if pair == DEGREES or in_degrees(x, y) else NAMED_AXES
    for role, place, unit in zip(pair, places, units):
        columns = columns.giving(place, role, "" if pair == DEGREES else unit or max(units))
    gpx = is_gpx(sheet.path)
    if pair == DEGREES and (space.unit is not None or gpx):
        if space.from_degrees is None:
            text = tr("{file} gives degrees. Choose a CRS for the results, or convert them to eastings and northings.")
            raise columns.refusal(text.format(file=sheet.path.name))
        x, y = space.from_degrees(x, y)
    elif pair != DEGREES and space.unit is not None:
        scale = columns.scale("east", space.unit) / space.unit
        x, y = (x, y) if abs(scale - 1) < SAME_UNIT else (x * scale, y * scale)
    usable = np.isfinite(x + y).all() and (pair == DEGREES or space.unit is not None)
    metres = space.to_metres(x, y) if usable else np.full(len(x), np.nan + 0j)
    return MapAxes(columns, pair, x, y, metres, swapped, gpx)


def _check_crs(sheet: Sheet, columns: Columns, pair: tuple[str, str], space: MapSpace) -> None:
    """Refuse a CRS in which a table's eastings and northings are not where its own degrees put them."""
    angles = [read_axis(sheet, columns, role) for role in DEGREES]
    if not np.isfinite(angles).all() or columns.chosen:
        return
    by_degrees = _axes(sheet, without_roles(columns, *NAMED_AXES, *ANY_AXES), DEGREES, space)
    own = _axes(sheet, without_roles(columns, *DEGREES), pair, space)
    orders = [(own.x, own.y), (own.y, own.x)]
    if not any(np.median(np.hypot(x - by_degrees.x, y - by_degrees.y)) < DATUM_SHIFT for x, y in orders):
        text = tr(
            "The eastings and northings of {file} are not in the chosen CRS: its degrees lie elsewhere. Choose their "
            'CRS, or set {setting} to "{roles}" to use the degrees.'
        )
        values = {"file": sheet.path.name, "setting": columns.vocabulary.setting(), "roles": by_degrees.columns.text}
        raise columns.refusal(text.format(**values))
