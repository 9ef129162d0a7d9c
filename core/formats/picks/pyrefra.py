"""PyRefra: picks.dat holds shot, receiver, time and its bounds in s; shots.geo and receivers.geo hold positions."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...findings import name_some
from ...numerics import Floats
from ...translation import tr
from ..tables.text import Row, row_error
from .geo_files import geo_pair, is_geometry, read_geo
from .interface import ImportOptions, PickFormat, RawPicks, Source, grid, sample_grid
from .pick_file import from_positions


def _recognises(source: Source) -> bool:
    values = sample_grid(source.data)
    if values.shape[1] != 5 or (values[:, :2] % 1).any():
        return False
    time, lower, upper = values[:, 2:].T
    return bool(np.mean((lower <= time) & (time <= upper)) > 0.9)


def _read(source: Source, options: ImportOptions) -> list[RawPicks]:
    path, rows = source.path, source.data
    given = options.coordinates if options.coordinates and is_geometry(options.coordinates) else None
    values = grid(path, rows, 5)
    tables = geo_pair(given or path.with_name("shots.geo"))
    shots, idle_shots = _positions(path, rows, tables[0], values[:, 0])
    geophones, idle = _positions(path, rows, tables[1], values[:, 1])
    error = (values[:, 4] - values[:, 3]) / 2
    file = from_positions(path, shots, geophones, values[:, 2], record=values[:, 0], error=error).numbered(values[:, 1])
    if idle:
        text = tr("{file}: receivers {numbers} have no picks and were left out.")
        file = file.reporting("idle_sensor", text, warning=False, numbers=name_some(idle))
    columns = tr("shot, receiver, time, earliest, latest; positions from {shots} and {receivers}")
    columns = columns.format(shots=tables[0].name, receivers=tables[1].name)
    return [RawPicks(file.without_shots(len(idle_shots)), columns, "s", used_coordinates=given is not None)]


def _positions(path: Path, rows: list[Row], table: Path, numbers: Floats) -> tuple[Floats, list[int]]:
    """Return x, y and z for each of `numbers`, and the numbers in the table that no pick uses."""
    index = read_geo(table)
    for row, number in zip(rows, numbers.tolist()):
        if number not in index:
            problem = tr("number {number:g} is not in {other}. Correct the number, or add its position.")
            raise row_error(path, row, problem.format(number=number, other=table.name))
    idle = sorted(int(number) for number in set(index) - set(numbers.tolist()))
    return np.array([index[number] for number in numbers.tolist()]).reshape(-1, 3), idle


FORMAT = PickFormat("pyrefra", lambda: tr("PyRefra picks with .geo files"), _recognises, _read)
