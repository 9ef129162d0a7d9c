"""Reads a layer of stations for mapping."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ...core import BedrockError, Finding
from ...core.extent import central, check_site
from ...core.findings import name_some
from ...core.mapping import Stations
from ...core.mapping.stations import Interface
from ...core.translation import tr
from ..framework.frame import Frame
from ..framework.run import Run
from ..framework.tables import MOST_STATIONS, Table, features_up_to

# Beyond these a number in m can only be a code for "no value".
DEEPEST, LOWEST_GROUND, HIGHEST_GROUND = 5000.0, -9000.0, 9000.0


def read_stations(run: Run, one_site: bool = True) -> tuple[Stations, Frame]:
    """Return the parameter STATIONS in local metres, and their frame. With `one_site`, strays are refused."""
    table = Table(run, "STATIONS")
    line = table.find("line", "LINE_FIELD")
    # Not the usual synonyms of height: in a stations layer, elevation is that of the rock.
    ground = table.find("station.ground", "GROUND_FIELD")
    above = _interface_fields(table, "above")
    lengths = (
        table.require("depth", "DEPTH_FIELD"),
        table.find("station.depth_sd", "DEPTH_SD_FIELD"),
        table.find("station.min_depth", "MIN_DEPTH_FIELD"),
        *above,
        *_interface_fields(table, "below"),
    )
    rows: list[tuple[float, ...]] = []
    ids, nowhere = [], []
    line_numbers: dict[str | int, int] = {}
    names: dict[int, str] = {}
    for feature in features_up_to(table, MOST_STATIONS):
        points = list(feature.geometry().vertices())
        if not points or not math.isfinite(points[0].x() + points[0].y()):
            nowhere.append(feature.id())
            continue
        if len(points) > 1:
            raise BedrockError(
                tr("There are {count} points in {source}. Make each station a feature of its own.").format(
                    count=len(points), source=table.describe(feature.id())
                )
            )
        values = [table.number(feature, field) for field in lengths]
        for value, field in zip(values, lengths):
            if field is not None and (value < 0 or value > DEEPEST):
                expected = tr("metres from 0 to {most:g}, or leave it empty").format(most=DEEPEST)
                raise table.bad_value(value, feature.id(), field, expected)
        level = table.number(feature, ground)
        if ground is not None and (level < LOWEST_GROUND or level > HIGHEST_GROUND):
            raise table.bad_value(level, feature.id(), ground, tr("the ground level in metres, or leave it empty"))
        number = line_numbers.setdefault(table.key(feature, line) or len(rows), len(line_numbers))
        names.setdefault(number, table.key(feature, line) or table.describe(feature.id()))
        ids.append(feature.id())
        rows.append((points[0].x(), points[0].y(), number, level, *values))
    if not rows:
        raise BedrockError(
            tr("The layer {layer} has no features with a position. Add some, or check the selection.").format(
                layer=table.name
            )
        )
    if nowhere:
        text = tr("Features {features} of {layer} have no position and were left out. Draw them, or delete them.")
        run.log([Finding("no_geometry", text.format(features=name_some(nowhere), layer=table.name))])
    if line is None:
        text = tr(
            "The layer {layer} has no field named line, so the stations' errors are taken as independent. If they lie "
            "along seismic lines, add the field."
        )
        run.log([Finding("no_line_field", text.format(layer=table.name), warning=False)])

    x, y, numbers, levels, depth, depth_sd, min_depth, *further = np.array(rows).T
    others = tuple(map(Interface, further[::2], further[1::2]))
    sides = others[: len(above) // 2], others[len(above) // 2 :]
    middle = central(np.column_stack([x, y]))
    frame = Frame.around(float(x[middle]), float(y[middle]), table.crs, run.context.transformContext())
    x, y = frame.to_local(x, y)
    if one_site:
        check_site(np.column_stack([x, y]), lambda at: table.describe(ids[at]))
    columns = (numbers.astype(int), levels, depth, depth_sd, min_depth)
    return Stations(x, y, *columns, *sides, tuple(names.values())), frame


def _interface_fields(table: Table, side: str) -> list[int | None]:
    """The depth and standard deviation fields, in turn, of the interfaces "above" or "below" bedrock."""
    present = [number for number in range(1, len(table.field_names)) if table.find(f"{side}{number}") is not None]
    numbers = range(1, max(present, default=0) + 1)
    return [table.find(f"{side}{number}{suffix}") for number, suffix in itertools.product(numbers, ("", "_sd"))]
