"""Geometry tables, which override what the headers of records say about positions and times."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path, PureWindowsPath

import numpy as np

from ..assembly.map_axes import without_roles
from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.geo_files import CORRECTIONS, is_geometry
from ..formats.records.record import Record
from ..formats.tables.columns import Columns
from ..formats.tables.points import DEGREES, read_axis
from ..formats.tables.roles import Vocabulary
from ..formats.tables.table import Sheet, read_table
from ..formats.tables.vocabulary import field_role
from ..numerics import Floats
from ..translation import tr
from .numbered import NumberedGeometry
from .shots import LATEST, RecordedShot, single_blow

FORMIKOJ_COLUMNS = 7
EASTWARDS = ("easting", "position", "shot_x", "geophone_x")
Values = dict[str, float]


class Geometry:
    """What the tables say of each file and each channel. A later table overrides an earlier one.

    PyRefra's files come first, whatever their place among the `paths`.
    """

    def __init__(self, paths: Sequence[Path] = (), latest: float = LATEST) -> None:
        self._latest = latest  # s after the trigger, at which records are cut
        self.findings: list[Finding] = []
        # Whether the tables' headings say that their map coordinates are degrees, or a length that was made metres.
        self.in_degrees = self.in_metres = False
        self._files: dict[str, Values] = defaultdict(dict)
        self._lines: dict[str, str] = {}
        # Positions by geophone number, for a file, for a line ("line:NAME") or for all ("").
        self._geophones: dict[str, dict[int, Floats]] = defaultdict(dict)
        pyrefra = [path for path in paths if is_geometry(path) or path.name.lower() == CORRECTIONS]
        self._numbered = NumberedGeometry(pyrefra) if pyrefra else None
        for path in paths:
            if path not in pyrefra:
                self._read(read_table(path))

    def apply(self, record: Record) -> tuple[RecordedShot, list[Finding]]:
        """Return a record as a blow at its true place and time. Its line is its folder's unless a table names one."""
        keys = _keys(record)
        key = next((key for key in keys if key in self._files), "")
        values = self._files.get(key, {})
        findings: list[Finding] = []
        if self._numbered is not None:
            record, shift, findings = self._numbered.apply(record, values.get("shot"), "x" in values)
            values = {"shift": shift} | values
        elif self._files and not key:
            text = tr("The geometry table has no row for {file}, so its header gives the shot's position.")
            findings.append(Finding("not_in_geometry", text.format(file=record.name)))
        line = self._lines.get(key, record.path.absolute().parent.name or "1")
        source = np.array([values.get(axis, np.nan) for axis in "xyz"])
        if np.isnan(source[0]):
            source = np.where(np.isnan(source), record.source, source)
        receivers, channels = record.receivers, np.arange(len(record.samples))
        table = next((self._geophones[one] for one in (key, f"line:{line}", "") if one in self._geophones), None)
        if table is not None:
            # A table without geophone 1 or beyond the last channel is meant as it stands; one from 0 counts from 0.
            first = int(values.get("first_geophone", 0 if 0 in table else 1))
            laid = channels < values.get("count", np.inf)
            rows = [table.get(first + channel) if laid[channel] else None for channel in channels]
            receivers = np.array([np.full(3, np.nan) if row is None else row for row in rows])
            if any(row is None for row in rows):
                text = tr("{file}: the geometry table gives no position for channels {channels}, which were left out.")
                missing = name_some(channel + 1 for channel, row in enumerate(rows) if row is None)
                findings.append(Finding("channel_unplaced", text.format(file=record.name, channels=missing)))
        elif "spacing" in values:
            receivers = np.full((len(channels), 3), np.nan)
            receivers[:, 0] = values.get("first", 0.0) + values["spacing"] * channels
        elif "first" in values:
            receivers = receivers + np.array([values["first"] - receivers[0, 0], 0, 0])
        placed = replace(record, source=source, receivers=receivers)
        blow = single_blow(placed, line, values.get("shift", 0.0), values.get("depth", 0.0), self._latest)
        if (key or table) and not (np.isfinite(source[0]) and blow.placed.any()):
            text = tr(
                "Neither the header of {file} nor the geometry table places both its shot and its geophones. Give a "
                "row with file and shot_x, and either first and spacing or a table of channel and x."
            )
            raise BedrockError(text.format(file=record.name))
        return blow, findings

    def _read(self, sheet: Sheet) -> None:
        self.findings += sheet.findings
        columns = _columns(sheet, self._numbered is not None)
        file, channel = columns.find("record.file"), columns.find("record.geophone")
        if file is None and channel is None:
            if any(sheet.headings) or len(sheet.headings) != FORMIKOJ_COLUMNS:
                text = tr(
                    "{file} is not a geometry table. Head its columns file and shot_x for shots, or channel and x "
                    "for geophones."
                )
                raise BedrockError(text.format(file=sheet.path.name))
            self._read_formikoj(sheet)
            return
        self.findings.append(columns.finding())
        self.in_degrees |= columns.has(*DEGREES)
        self.in_metres |= columns.has("northing", "y", "shot_y", "geophone_y") and any(map(columns.unit, EASTWARDS))
        lines = sheet.keys(columns.find("line"))
        keys = [""] * len(sheet.rows) if file is None else [_key(cell) for cell in sheet.cells(file)]
        if file is not None:
            self._read_files(sheet, columns, keys, lines)
        if channel is not None:
            positions = _positions(sheet, columns, "geophone", True)
            seen = set()
            for row, (key, name, number) in enumerate(zip(keys, lines, sheet.whole_numbers(channel).tolist())):
                owner = key or (f"line:{name}" if name and len(set(lines)) > 1 else "")
                if (owner, number) in seen or np.isnan(positions[row, 0]):
                    problem = tr("each channel needs one row, with its position under x. Correct the row.")
                    raise sheet.error(row, problem)
                seen.add((owner, number))
                self._geophones[owner][number] = positions[row]

    def _read_files(self, sheet: Sheet, roles: Columns, keys: list[str], lines: Sequence[str | None]) -> None:
        columns = dict(zip("xyz", _positions(sheet, roles, "shot", not roles.has("record.geophone")).T))
        for role in ("depth", "first", "spacing", "record.first_geophone", "shot"):
            columns[role.removeprefix("record.")] = sheet.values(roles, role)
        columns["shift"] = sheet.values(roles, "record.shift") / 1000
        known: dict[str, Values] = defaultdict(dict)
        for row, (key, line) in enumerate(zip(keys, lines)):
            values = {name: float(column[row]) for name, column in columns.items() if np.isfinite(column[row])}
            if not key or any(known[key].setdefault(name, value) != value for name, value in values.items()):
                raise sheet.error(row, tr("the file is not named, or an earlier row says otherwise. Correct the row."))
            self._files[key].update(values)
            if line:
                self._lines[key] = line

    def _read_formikoj(self, sheet: Sheet) -> None:
        *position, is_geophone, shot, first, count = (sheet.numbers(at, True) for at in range(FORMIKOJ_COLUMNS))
        points = np.column_stack(position)
        self._geophones[""] = dict(enumerate(points[is_geophone > 0], 1))
        for row in np.flatnonzero(shot >= 0):
            spread = {"first_geophone": max(first[row], 1), "count": count[row] if count[row] > 0 else np.inf}
            self._files[f"{shot[row]:.0f}"] = dict(zip("xyz", points[row])) | spread
        text = tr("{file} was read as formikoj's geometry: x, y, z, geophone, shot file, first geophone, count.")
        self.findings.append(Finding("geometry_columns", text.format(file=sheet.path.name), warning=False))


def _columns(sheet: Sheet, numbered: bool) -> Columns:
    """Return the roles of a table's columns. A shot's number is read only beside files that give it a place."""
    names = [
        "record.file",
        "record.geophone",
        "line",
        *(f"{end}_{axis}" for end in ("shot", "geophone") for axis in "xyz"),
    ]
    names += [*DEGREES, "easting", "northing", "position", "y", "height"]
    names += ["depth", "first", "spacing", "record.first_geophone", "record.shift", "shot"]
    columns = sheet.columns(Vocabulary((), str))
    columns = replace(columns, vocabulary=Vocabulary(tuple(map(field_role, names)), str))
    # Each gives way to those before it.
    rivals = {"position": ("easting",), "y": ("northing",), "lon": ("easting",), "lat": ("easting",)}
    for name in names:
        is_wanted = numbered if name == "shot" else all(sheet.find(other) is None for other in rivals.get(name, ()))
        place = sheet.find(name) if is_wanted else None
        if place is not None and not columns.columns[place].role:
            columns = columns.giving(place, name)
    return without_roles(columns, "position", "y") if columns.has(*DEGREES) else columns


def _positions(sheet: Sheet, columns: Columns, whose: str, plain: bool) -> Floats:
    """Return x, y and z for each row. With `plain`, columns need not say whose they are."""
    axes = []
    for axis, roles in zip("xyz", (("easting", "lon", "position"), ("northing", "lat", "y"), ("height",))):
        role = next(filter(columns.has, (f"{whose}_{axis}", *(roles if plain else ()))), f"{whose}_{axis}")
        axes.append(read_axis(sheet, columns, role) * columns.scale(role))
    return np.column_stack(axes)


def _key(cell: str) -> str:
    name = PureWindowsPath(cell.strip()).name.lower()
    number = re.fullmatch(r"0*([0-9]+)(\.0+)?", name)
    return number[1] if number else name


def _keys(record: Record) -> list[str]:
    """Return what a table may call a record, surest first: its name, its stem, or its number."""
    if record.part is not None:
        return [_key(record.name), str(record.number)]
    digits = re.findall(r"[0-9]+", record.path.stem)
    return [_key(record.name), _key(record.path.stem), _key(digits[-1]) if digits else str(record.number)]
