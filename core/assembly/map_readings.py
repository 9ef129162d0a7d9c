"""The ways to read a coordinate file for one line: which columns place a row, and where along the line it lies."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..formats.picks.pick_file import PickFile
from ..formats.tables.columns import Columns
from ..formats.tables.points import Label, row_labels
from ..formats.tables.table import Sheet
from ..numerics import Floats, Integers
from ..ordering import DOUBLING_BACK, turns
from ..translation import tr
from .map_axes import MapAxes, without_roles
from .placing import MISMATCH, NOTABLE_MISMATCH
from .point_rows import geophone_places, in_label_order, is_numbering, named_geophones, numbered_places
from .spreads import distance_along, usual_step

# What ties the rows to the line, surest first.
STATED, NUMBERED, LISTED, SORTED, COURSE = range(5)
# Both empirical.
AT_A_SHOT = 0.25  # spacings between a row and the shot that it is taken for
FAR_LONGER = 100  # times the line; for points that spread so far no chainage is sought


@dataclass(frozen=True, eq=False)
class Reading:
    """The sheet's `rows` lie at the rising positions `along` the line, in m. `how` tells the user why.

    With steps between rows of d on the map and s along the line, `mismatch` = sum(|d - s|) / sum(s) and
    `stretch` = sum(d) / sum(s).
    """

    axes: MapAxes
    columns: Columns
    rows: Integers
    along: Floats
    rank: int
    how: str

    @property
    def steps(self) -> Floats:
        """The distances in m on the map from each row to the next."""
        return np.abs(np.diff(self.axes.metres[self.rows]))

    @property
    def mismatch(self) -> float:
        """See the class."""
        return float(np.abs(self.steps - np.diff(self.along)).sum() / np.ptp(self.along))

    @property
    def stretch(self) -> float:
        """See the class."""
        return float(self.steps.sum() / np.ptp(self.along))


@dataclass(frozen=True, eq=False)
class RowMatcher:
    """Matches a sheet to a file with horizontal positions. `to_level` gives those for positions on its tape."""

    sheet: Sheet
    file: PickFile
    to_level: Callable[[Floats], Floats]
    tape: bool

    def readings(self, axes: MapAxes) -> list[Reading]:
        """Return every reading with these axes, whether its distances fit or not."""
        columns = axes.columns
        extent = np.ptp(axes.metres.real) + np.ptp(axes.metres.imag)
        if extent == 0:
            return []
        if columns.has("chainage", "tape"):
            return self._by_chainage(axes, columns)
        guesses = self._guesses(columns) if extent < FAR_LONGER * np.ptp(self.file.x) else []
        guessed = [one for other in guesses for one in self._guessed(axes, other)]
        return [one for one in guessed if one.mismatch < MISMATCH] or self._by_labels(axes, columns)

    def _guesses(self, columns: Columns) -> Iterator[Columns]:
        """Yield the roles with an unread column as the chainage, or as the rows' numbers."""
        if columns.chosen or any(label.kind == "geophone" for label in row_labels(self.sheet, columns)):
            return
        # A station is a number to some, and a chainage to others.
        for place in columns.places("") + columns.places("name"):
            values = self.sheet.numbers(place) if self.sheet.is_numeric(place) else np.full(1, np.nan)
            if np.isfinite(values).all():
                yield columns.giving(place, "chainage")
                if place in columns.places("name"):
                    yield columns
                elif not columns.has("name") and self._numbers_rows(columns, place, values):
                    yield columns.giving(place, "name")

    def _numbers_rows(self, columns: Columns, place: int, values: Floats) -> bool:
        """Tell whether a column counts all rows or all geophones, or comes first and has no heading."""
        counts = np.ptp(values) == len(values) - 1 > 2 or np.ptp(values) == len(geophone_places(self.file)) - 1
        is_first = not any(column.role for column in columns.columns[:place])
        if self.sheet.headings[place]:
            return is_numbering(values) and bool(counts and values.min() == 1)
        return is_numbering(values) and bool(counts or is_first)

    def _guessed(self, axes: MapAxes, columns: Columns) -> list[Reading]:
        if not columns.has("chainage"):
            return self._by_labels(axes, columns)
        readings = [one for one in self._at_chainages(axes, columns) if one.mismatch < MISMATCH]
        return [replace(self._one_each(one) or one, rank=NUMBERED) for one in readings]

    def _at_chainages(self, axes: MapAxes, columns: Columns) -> Iterator[Reading]:
        role = "tape" if columns.has("tape") and (self.tape or not columns.has("chainage")) else "chainage"
        for unit in sorted({columns.scale(role, one) for one in (1.0, self.file.unit)}):
            along = self.sheet.numbers(columns.find(role)) * unit
            readings = self._reading(axes, columns, np.arange(len(along)), self.to_level(along), STATED, _by_position())
            yield from (one for one in readings if self._covers(one.along))

    def _by_chainage(self, axes: MapAxes, columns: Columns) -> list[Reading]:
        """A chainage is taken at its word, unless the rows' names or their count put them elsewhere."""
        role = "chainage" if columns.has("chainage") else "tape"
        without = without_roles(columns, "chainage", "tape")
        stated = list(self._at_chainages(axes, columns))
        fitting = [one for one in stated if one.mismatch < MISMATCH]
        labels = row_labels(self.sheet, without)
        if not fitting:
            # It counts from another origin, so it gives only the order.
            values = self.sheet.numbers(columns.find(role))
            order = np.argsort(values, kind="stable") if np.isfinite(values).all() else None
            ordered = self._by_labels(axes, without, order)
            # Or it is the distance from the row before.
            fits = any(one.mismatch < MISMATCH for one in ordered)
            return stated + (ordered if fits else self._by_labels(axes, without))
        if columns.chosen:
            return fitting
        rivals = [replace(shifted, columns=without) for one in fitting if (shifted := self._one_each(one))]
        rows = np.array([row for row, label in enumerate(labels) if label.kind == "geophone"], int)
        if len(rows) > 1:
            ways = numbered_places(self.file, np.array([labels[row].number for row in rows], float))
            named = [one for way in ways for one in self._reading(axes, without, rows, way, STATED, _by_number())]
            rivals = [one for one in named if not any(self._agree(one, other) for other in fitting)]
            rivals = rivals if len(rivals) == len(named) else []
        return fitting + rivals

    def _agree(self, one: Reading, other: Reading) -> bool:
        shared, mine, theirs = np.intersect1d(one.rows, other.rows, return_indices=True)
        gaps = np.abs(one.along[mine] - other.along[theirs])
        return not shared.size or bool(gaps.max() < self._spacing / 2)

    def _one_each(self, reading: Reading) -> Reading | None:
        """Return the reading moved onto the sensors, if its chainages are theirs from another origin."""
        for places in self._lists():
            if len(places) == len(reading.along) > 2 and np.ptp(reading.along - places) < self._spacing / 20:
                return replace(reading, along=places, how=_in_order())
        return None

    def _by_labels(self, axes: MapAxes, columns: Columns, order: Integers | None = None) -> list[Reading]:
        labels = row_labels(self.sheet, columns)
        rows, ways = named_geophones(self.sheet, labels, self.file)
        if ways:
            named = [one for way in ways for one in self._reading(axes, columns, rows, way, STATED, _by_number())]
            return [self._with_end_shots(one, labels) for one in named]
        listed = np.arange(len(labels))
        if order is not None:
            return self._in_order(axes, columns, order, labels)
        if (order := in_label_order(labels)) is None:
            return self._in_order(axes, columns, listed, labels)
        readings = self._in_order(axes, columns, order, labels)
        if not labels[0].kind and labels[0].series not in ("end", "letter"):
            for way in numbered_places(self.file, np.array([label.number for label in labels], float)):
                readings += self._reading(axes, columns, listed, way, SORTED, _by_number())
        # Points may be numbered as they were surveyed, and listed as they lie.
        fitting = [one for one in readings if one.mismatch < MISMATCH and self._covers(one.along)]
        return fitting or readings + self._in_order(axes, columns, listed, labels)

    def _in_order(self, axes: MapAxes, columns: Columns, rows: Integers, labels: list[Label]) -> list[Reading]:
        """Return the readings of rows that follow the line: one for each sensor, or just its ends and bends."""
        file, readings = self.file, []
        lists = [(file.x, LISTED), *((places, SORTED) for places in self._lists())]
        if all(label.kind == "shot" for label in labels):
            lists.insert(0, (np.unique(file.x[file.picks.shot]), LISTED))
        for places, rank in lists:
            if len(places) == len(rows):
                forwards = list(self._reading(axes, columns, rows, places, rank, _in_order()))
                backwards = list(self._reading(axes, columns, rows[::-1], places, rank, _backwards()))
                # Uneven spacing can show that a list starts at the far end.
                clear = all(NOTABLE_MISMATCH < a.mismatch > 3 * b.mismatch for a, b in zip(forwards, backwards))
                readings += backwards if clear else forwards
        travelled = distance_along(axes.metres[rows])
        is_track = columns.has("line") and not columns.has("name") and axes.from_gpx
        corners = axes.metres[rows][np.append(True, np.diff(travelled) > 0)]
        if is_track or (len(rows) <= max(2, len(file.x) / 2) and not (turns(corners) > DOUBLING_BACK).any()):
            for ends in (file.x, geophone_places(file)):
                along = ends.min() + np.ptp(ends) * travelled / travelled[-1]
                how = tr("the rows are the line's course from position {start:g} to {end:g} m")
                how = how.format(start=round(along[0], 2), end=round(along[-1], 2))
                readings += self._reading(axes, columns, rows, along, COURSE, how)
        return readings

    def _with_end_shots(self, reading: Reading, labels: list[Label]) -> Reading:
        """Add the rows of shots beyond the geophones. Their distance tells which they are, whatever their numbers."""
        points, rows, along = reading.axes.metres[reading.rows], reading.rows, reading.along
        shots = np.unique(self.file.x[self.file.picks.shot])
        for row in (row for row, label in enumerate(labels) if label.kind == "shot"):
            for end, inner, side in ((0, -1, -1), (-1, 0, 1)):
                step = reading.axes.metres[row] - points[end]
                place = reading.along[end] + side * abs(step)
                nearest = shots[np.abs(shots - place).argmin()]
                is_beyond = (step * np.conj(points[end] - points[inner])).real > 0
                is_new = np.abs(along - nearest).min() > self._spacing / 2
                if is_beyond and is_new and abs(nearest - place) < AT_A_SHOT * self._spacing + abs(step) * MISMATCH:
                    rows, along = np.append(rows, row), np.append(along, nearest)
        order = np.argsort(along)
        return replace(reading, rows=rows[order], along=along[order])

    def _reading(
        self, axes: MapAxes, columns: Columns, rows: Integers, along: Floats, rank: int, how: str
    ) -> Iterator[Reading]:
        """Yield the reading in order along the line, unless it has no length. Rows at one position are all kept."""
        known = np.flatnonzero(np.isfinite(along))
        order = known[np.argsort(along[known], kind="stable")]
        if len(order) > 1 and np.ptp(along[order]) > 0:
            yield Reading(axes, columns, rows[order], along[order], rank, how)

    def _lists(self) -> list[Floats]:
        """The positions that a row each may stand for: all sensors, their places, or the geophones."""
        return [np.sort(self.file.x), np.unique(self.file.x), geophone_places(self.file)]

    def _covers(self, along: Floats) -> bool:
        places = geophone_places(self.file)
        return bool(min(along[-1], places[-1]) - max(along[0], places[0]) >= np.ptp(places) / 2)

    @property
    def _spacing(self) -> float:
        return usual_step(geophone_places(self.file))


def _by_position() -> str:
    return tr("each row lies at its chainage")


def _by_number() -> str:
    return tr("each row is the geophone of its number")


def _in_order() -> str:
    return tr("the rows are the sensors in their order")


def _backwards() -> str:
    return tr("the rows are the sensors from the last to the first, as their spacing shows")
