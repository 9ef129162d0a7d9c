"""Finds the shot and the geophone of each pick of a table: in its columns, its labels, or a station table."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....errors import BedrockError
from ....findings import Finding, name_some
from ....numerics import Floats, Integers
from ....translation import tr
from ....units import METRES
from ...tables.columns import Columns
from ...tables.points import geophone_numbers
from ...tables.station_table import StationTable, read_station_table
from ..interface import ImportOptions
from . import shots as table_shots
from .labels import Label, Length, read_label
from .layouts import TableLayout
from .offsets import positions_from_offsets, settle_distance
from .rows import LARGEST_VALUE
from .stacks import titles_of

_KIND = {"s": "shot", "g": "geophone"}


@dataclass(frozen=True, eq=False)
class Points:
    """Rows of x, y and z as written, NaN where not given, and the unit that is stated for each."""

    values: Floats
    units: list[str]


class Ends:
    """The `shots` and `geophones` of the picks in a `row` and a `column` of times each, and how they were found.

    `shot` numbers the table's shots. `depth` is their burial in the unit of `shots`' x, if labels give it.
    """

    def __init__(
        self, layout: TableLayout, options: ImportOptions, row: Integers, column: Integers, time: Floats
    ) -> None:
        self._layout, self._sheet, self._options = layout, layout.sheet, options
        self._row, self._column, self._time = row, column, time
        self.columns: Columns = layout.columns
        self.findings: list[Finding] = []
        self.depth: Floats | None = None
        self.lines = self._lines()
        self.numbers = geophone_numbers(self._sheet, self.columns.find("g"))[row]
        # One end may be known only by labels: the headings of the times, or titles.
        self._labelled, self._texts, self._member = self._labelling()
        self._labels = [self._label(place, text) for place, text in enumerate(self._texts)]
        self._placed = bool(self._labelled) and table_shots.give_positions(self._labels, self._texts)
        self.stations = self._station_table()
        if self._labelled == "g":
            self.shots = self._from_columns("s")
            self.geophones = self._from_labels(self.shots)
        else:
            self.geophones = self._from_columns("g")
            self.shots = self._from_labels(self.geophones) if self._labelled else self._from_columns("s")
        self.shot = self._shot_numbers()
        self._settle_offsets()

    def _lines(self) -> list[str | None]:
        lines = self._sheet.keys(self.columns.find("line"))
        if None in lines and any(lines):
            raise self._sheet.bad_cell(lines.index(None), self.columns.places("line")[0], tr("the name of the line"))
        if self._layout.across == "s" and len(set(lines)) > 1:
            text = tr("{file} holds several lines but no column of shots. Add shot_x, or save each line on its own.")
            raise BedrockError(text.format(file=self._sheet.path.name))
        return lines

    def _labelling(self) -> tuple[str, list[str], Integers]:
        layout = self._layout
        if layout.across:
            return layout.across, list(layout.labels), self._column
        if self.columns.has("sx"):
            return "", [], self._column
        cells = self._sheet.cells(self.columns.places("s")[0])
        places = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
        labels = [read_label(cell, layout.titled) for cell in places]
        if not layout.titled and not all(label.stated for label in labels):
            return "", [], self._column
        return "s", list(places), np.array([places[cell] for cell in cells])[self._row]

    def _label(self, place: int, text: str) -> Label:
        label = read_label(text, self._layout.titled and not self._layout.across)
        at = self.columns.columns[self._layout.times[place]].at if self._layout.across else None
        if at is None:
            return label
        return replace(label, position=Length(at, ""), stated=True, dashed=False, geophones=())

    def _station_table(self) -> StationTable | None:
        """Decide whether the table's own positions are used, or those of a station table."""
        columns, options = self.columns, self._options
        ends = [end for end in "sg" if end != self._labelled]
        needed = any(not columns.has(end + "x", *(["offset"] if end == "g" else [])) for end in ends)
        needed |= self._layout.titled and not self._placed
        stations = None
        if options.coordinates is not None and all(map(columns.has, ends)):
            line = "" if columns.has("line") else self._sheet.path.stem
            stations = read_station_table(options.coordinates, needed, options.coordinate_columns, line)
        if stations is None and needed:
            raise columns.refusal(self._by_number())
        if stations is None:
            return None
        unused = [place for end in ends for axis in "xyz" for place in columns.places(end + axis)]
        unused += columns.places("offset")
        if unused:
            text = tr("{file}: the station table takes the place of the columns {columns}.")
            message = text.format(file=columns.source, columns=name_some(map(columns.name, unused)))
            self.findings.append(Finding("stations_preferred", message, warning=False))
        for place in unused:
            self.columns = self.columns.giving(place, "")
        return stations

    def _by_number(self) -> str:
        if self._layout.titled and not self._placed:
            text = tr(
                '{file} has a table for each shot, but titles such as "{title}" do not say where the shots were. '
                "Add the position and unit to each, such as Shot at 12.5 m, or give a station table."
            )
            unplaced = next((one for one, label in zip(self._texts, self._labels) if not label.stated), self._texts[0])
            return text.format(file=self.columns.source, title=" ".join(unplaced.split())[-60:])
        numbered = [end for end in "sg" if end != self._labelled and not self.columns.has(end + "x")]
        places = {end: place for end in numbered for place in self.columns.places(end)}
        text = tr(
            "{file} gives shots or geophones by number ({columns}), and not by position. Add the positions as "
            "columns headed shot_x and geophone_x, or give as the coordinate file a station table with the columns "
            "shot, geophone, and x or easting and northing. Only if the numbers are distances along the line, "
            'set Columns to "{text}".'
        )
        reading = self.columns
        for end, place in places.items():
            reading = reading.giving(place, end + "x")
        names = name_some(map(self.columns.name, places.values()))
        return text.format(file=self.columns.source, columns=names, text=reading.text)

    def _from_columns(self, end: str) -> Points:
        """Return each pick's shot ("s") or geophone ("g"). An offset stands in for the geophone's x."""
        sheet, columns = self._sheet, self.columns
        if self.stations is not None:
            keys = sheet.keys(columns.find(end))
            if None in keys:
                raise sheet.bad_cell(keys.index(None), columns.places(end)[0], tr("the number of the station"))
            return self._located(self.stations, end, [key or "" for key in keys], self.lines, self._row)
        roles = [end + "x" if columns.has(end + "x") else "offset", end + "y", end + "z"]
        values = [sheet.numbers(columns.find(role), role[1] != "z", columns.unit(role)) for role in roles]
        return Points(np.column_stack(values)[self._row], list(map(columns.unit, roles)))

    def _located(
        self, stations: StationTable, end: str, keys: list[str], lines: list[str | None], member: Integers
    ) -> Points:
        return Points(stations.locate(_KIND[end], keys, lines)[member], stations.units)

    def _from_labels(self, other: Points) -> Points:
        """Return the end that only labels give. It takes the unit of the `other` end, or gives that its own."""
        end, labels = self._labelled, self._labels
        if not self._placed and self.stations is not None:
            names = [label.name or str(next(iter(label.geophones), text)) for label, text in zip(labels, self._texts)]
            return self._located(self.stations, end, names, [None] * len(names), self._member)
        x = other.values[:, 0]
        if np.isfinite(other.values[:, 1]).any() or np.abs(x).max() > LARGEST_VALUE:
            raise table_shots.no_positions(self.columns, end)
        texts, is_single = self._texts, end == "s" and len(labels) == 1 and bool(self._layout.across)
        in_title = read_label(titles_of(self._sheet), True) if is_single else Label()
        if is_single and not labels[0].stated and in_title.is_place:
            texts, labels = [titles_of(self._sheet)], [in_title]
        if end == "g":
            labels = [replace(label, geophones=()) for label in labels]
        stated = [label.position.unit for label in labels if label.position and label.position.unit]
        if stated and not other.units[0]:
            other.units[0] = stated[0]
            role = "sx" if end == "g" else "gx" if self.columns.has("gx") else "offset"
            for place in self.columns.places(role):
                self.columns = self.columns.giving(place, role, stated[0])
        picks = table_shots.Gathered(
            self.columns, texts, labels, self._member, x, other.units[0], self._time, self.numbers
        )
        if is_single:
            along = np.array([self._single_shot(picks, texts is not self._texts)])
        elif table_shots.give_positions(labels, texts):
            along = table_shots.positions_in_labels(picks, self.findings)
        elif end == "s" and table_shots.is_reversed_pair(texts):
            along = table_shots.ends_of_pair(picks, self._options.shot_position, self.findings)
        else:
            raise table_shots.no_positions(self.columns, end)
        if any(label.depth for label in labels):
            self.depth = np.array([abs(picks.sized(one.depth)) if one.depth else 0.0 for one in labels])[self._member]
        height_unit = next((label.height.unit for label in labels if label.height), "") or other.units[2]
        in_unit = replace(picks, unit=height_unit)
        z = np.array([in_unit.sized(label.height) if label.height else np.nan for label in labels])
        values = np.column_stack([along, np.full(len(along), np.nan), z])[self._member]
        return Points(values, [other.units[0], "", height_unit])

    def _single_shot(self, picks: table_shots.Gathered, from_title: bool) -> float:
        """Return the position of a table's only shot. It may move the geophones in `picks.x`."""
        if len(np.unique(picks.x)) < 0.75 * len(picks.x) and not self.columns.has("offset"):
            text = tr("{file} lists its geophones several times, but has no column of shots. Add one headed shot_x.")
            raise self.columns.refusal(text.format(file=self.columns.source))
        picks.x[:] = table_shots.snap_clicks(self.columns.source, picks.x, self.findings)
        if self._options.shot_position is not None:
            return self._options.shot_position
        if table_shots.give_positions(picks.labels, picks.texts):
            if from_title:
                return table_shots.shot_in_title(picks, self.findings)
            return float(table_shots.positions_in_labels(picks, self.findings)[0])
        return 0.0 if not self.columns.has("gx") else table_shots.shot_from_times(picks, self.findings)

    def _shot_numbers(self) -> Integers:
        """Return a number for each pick's shot, which differs between lines."""
        if self._labelled == "s":
            own = self._member
        elif self.columns.has("s"):
            own = np.unique(self._sheet.cells(self.columns.places("s")[0]), return_inverse=True)[1][self._row]
        else:
            own = np.zeros(len(self._row), int)
        line = np.unique([name or "" for name in self.lines], return_inverse=True)[1][self._row]
        keys = np.column_stack([line, own, np.nan_to_num(self.shots.values[:, :2])])
        return np.unique(keys, axis=0, return_inverse=True)[1].ravel()

    def _settle_offsets(self) -> None:
        """Turn distances from the shot into positions."""
        if self.stations is not None or self._labelled == "g":
            return
        shots, geophones = self.shots, self.geophones
        if np.isfinite(geophones.values[:, 1]).any() or np.isfinite(shots.values[:, 1]).any():
            return
        x, at = geophones.values[:, 0], shots.values[:, 0]
        if shots.units[0] and geophones.units[0]:
            at = at * METRES[shots.units[0]] / METRES[geophones.units[0]]
        is_sure = self._options.shot_position is not None or any(one.code == "shots_assumed" for one in self.findings)
        self.columns = settle_distance(self.columns, self.shot, at, x, self._time, is_sure)
        if self.columns.has("gx"):
            for place in self.columns.places("offset"):
                self.columns = self.columns.giving(place, "")
            return
        order = self.numbers if np.isfinite(self.numbers).all() else self._row.astype(float)
        lines = np.array([name or "" for name in self.lines])[self._row]
        for own in (lines == name for name in np.unique(lines)):
            x[own] = positions_from_offsets(self.columns, self.shot[own], at[own], x[own], order[own], self.findings)
