"""Reads a layer of stations line by line."""

from __future__ import annotations

import math

import numpy as np

from ....core import BedrockError, Finding
from ....core.assembly.spreads import FARTHEST_GEOPHONE
from ....core.extent import central, refuse_strays
from ....core.findings import name_some
from ....core.formats.picks.pick_file import LARGEST_HEIGHT
from ....core.mapping.anomalies import RockLine
from ....core.numerics import Floats
from ....core.translation import tr
from ....core.units import POSSIBLE_VELOCITY
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.tables import MOST_STATIONS, Table, features_up_to
from ...layers.boreholes import DEEPEST

SLOWEST = 50.0  # m/s; less can only be km/s, or a code for "no value"


def read_rock_lines(run: Run) -> tuple[list[RockLine], Frame]:
    """Return the parameter STATIONS in local metres, and their frame."""
    table = Table(run, "STATIONS")
    line = table.require("line", "LINE_FIELD")
    limits = (
        (table.require("station.chainage", "CHAINAGE_FIELD"), -math.inf, math.inf),
        (table.require("depth", "DEPTH_FIELD"), 0, DEEPEST),
        (table.find("depth_sd"), 0, DEEPEST),
        (table.find("elevation"), -LARGEST_HEIGHT, LARGEST_HEIGHT),
        (table.require("rock.velocity", "VELOCITY_FIELD"), SLOWEST, POSSIBLE_VELOCITY.fastest),
    )
    rows: dict[str, list[list[float]]] = {}
    unplaced = []
    for feature in features_up_to(table, MOST_STATIONS):
        values = [table.number(feature, field) for field, _, _ in limits]
        for value, (field, least, most) in zip(values, limits):
            if field is not None and (value < least or value > most):
                expected = tr("a number from {least:g} to {most:g}, or leave it empty").format(least=least, most=most)
                raise table.bad_value(value, feature.id(), field, expected)
        point, name = next(iter(feature.geometry().vertices()), None), table.key(feature, line)
        if point is None or name is None or not math.isfinite(point.x() + point.y() + values[0]):
            unplaced.append(feature.id())
        else:
            rows.setdefault(name, []).append([point.x(), point.y(), *values, feature.id()])
    if not rows:
        text = tr("No feature of {layer} has a position, a line and a chainage. Fill them in, or check the selection.")
        raise BedrockError(text.format(layer=table.name))
    if unplaced:
        text = tr("Features {features} of {layer} have no position, line or chainage, and were left out.")
        run.log([Finding("no_geometry", text.format(features=name_some(unplaced), layer=table.name))])
    places = np.array([row[:2] for stations in rows.values() for row in stations])
    east, north = places[central(places)].tolist()
    frame, lines = Frame.around(east, north, table.crs, run.context.transformContext()), []
    for name, stations in rows.items():
        x, y, chainage, *rest, ids = np.array(sorted(stations, key=lambda row: row[2])).T
        if (np.diff(chainage) == 0).any():
            text = tr("Line {line} of {layer} has two stations at chainage {at:g} m. Delete one, or rename a line.")
            raise BedrockError(text.format(line=name, layer=table.name, at=chainage[np.diff(chainage).argmin()]))
        lines.append(RockLine(name, *frame.to_local(x, y), chainage, *rest))
        _check_places(table, lines[-1], ids)
    return lines, frame


def _check_places(table: Table, line: RockLine, ids: Floats) -> None:
    refuse_strays(np.column_stack([line.x, line.y]), lambda at: table.describe(int(ids[at])), FARTHEST_GEOPHONE)
