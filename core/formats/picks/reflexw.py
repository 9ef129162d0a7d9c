"""ReflexW's ASCII exports, .tom and .PCK: no header, and a row for each pick with its positions and time in ms."""

from __future__ import annotations

import numpy as np

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from ..tables.text import row_error
from .interface import ImportOptions, PickFormat, RawPicks, Source, grid, not_this_format, sample_grid
from .pick_file import PickFile, from_positions

# By the number of columns.
TOM_LAYOUTS = {8: ("t", "-", "sx", "sy", "sz", "gx", "gy", "gz"), 6: ("t", "-", "sx", "sz", "gx", "gz")}
PCK_LAYOUT = ("-", "t", "sx", "-", "-", "gx", "-")
ROLES = {"-", "t", "err", "valid", "sx", "sy", "sz", "gx", "gy", "gz"}


def _in_runs(values: Floats) -> bool:
    """Tell whether a column changes as seldom as a shot's position does."""
    return bool(np.count_nonzero(np.diff(values)) < len(values) / 2)


def _is_tom(source: Source) -> bool:
    values = sample_grid(source.data)
    if values.shape[1] not in TOM_LAYOUTS:
        return False
    code, geophone = values[:, 1], values[:, TOM_LAYOUTS[values.shape[1]].index("gx") :]
    moves = np.ptp(geophone, axis=0).any() and not _in_runs(values[:, 0])
    return bool(moves and (code % 1 == 0).all() and _in_runs(code) and _in_runs(values[:, 2]))


def _is_pck(source: Source) -> bool:
    values = sample_grid(source.data)
    if values.shape[1] != len(PCK_LAYOUT) or not _in_runs(values[:, 2]):
        return False
    # A trace's distance in its record keeps step with its geophone's position.
    return _in_runs(np.round(values[:, 0] - values[:, 5], 2)) and not _in_runs(values[:, 5])


def _read_tom(source: Source, options: ImportOptions) -> list[RawPicks]:
    width = len(source.data[0].fields) if source.data else 0
    if width not in TOM_LAYOUTS and not options.columns:
        raise not_this_format(source.path, TOM.title())
    roles = options.columns or TOM_LAYOUTS[width]
    file, _ = _read_columns(source, roles)
    # pyGIMLi reads the z of six columns as a depth, while files of eight hold heights.
    down = roles == TOM_LAYOUTS[6] and not options.columns
    if down and options.z_down is None and np.ptp(file.z):
        text = tr("{file} has six columns, so z was read as a depth. If it is a height, set the direction of z.")
        file = file.reporting("z_down", text)
    return [RawPicks(file, " ".join(roles), "ms", z_down=down)]


def _read_pck(source: Source, options: ImportOptions) -> list[RawPicks]:
    roles = options.columns or PCK_LAYOUT
    file, values = _read_columns(source, roles)
    if not options.columns and values[:, [3, 4, 6]].any():
        text = tr("{file}: columns 4, 5 and 7 were not read. If they hold coordinates or heights, name the columns.")
        file = file.reporting("unread_values", text)
    return [RawPicks(file, " ".join(roles), "ms")]


def _read_columns(source: Source, roles: tuple[str, ...]) -> tuple[PickFile, Floats]:
    if not {"t", "sx", "gx"} <= set(roles) <= ROLES:
        text = tr("The columns of {file} must include t, sx and gx, and can be {roles}. Correct them.")
        raise BedrockError(text.format(file=source.path.name, roles=" ".join(sorted(ROLES))))
    for row in source.data:
        if len(row.fields) > len(source.data[0].fields):
            raise row_error(source.path, row, tr("the columns differ from those of the first row. Correct the line."))
    values = grid(source.path, source.data, len(roles))
    named, nothing = dict(zip(roles, values.T)), np.zeros(len(values))
    shots, geophones = (np.column_stack([named.get(end + axis, nothing) for axis in "xyz"]) for end in "sg")
    error = named.get("err", nothing)
    used = named.get("valid", np.ones(len(values))) != 0
    return from_positions(source.path, shots, geophones, named["t"], error=error, used=used), values


TOM = PickFormat("tom", lambda: tr("ReflexW .tom"), _is_tom, _read_tom)
PCK = PickFormat("pck", lambda: tr("ReflexW .PCK"), _is_pck, _read_pck)
