"""Reads layered velocity profiles: from a table, or from the stations of P and S refraction."""

from __future__ import annotations

import math
from collections import defaultdict

import numpy as np
from qgis.core import QgsFeature

from ....core import BedrockError
from ....core.downhole.sounding import FASTEST
from ....core.ground.parameters import GRAVITY, Column
from ....core.ground.stations import RockStation, pair_stations
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.boreholes import feature_position, read_length
from ...layers.profiles import Places

SLOWEST = 10.0  # m/s; less can only be km/s


def read_columns(run: Run) -> tuple[list[Column], Places]:
    """Return the profiles in the table INPUT, and their places."""
    table = Table(run, "INPUT")
    name, places = table.find("sounding.name"), Places(table.crs)
    lengths = (
        table.find("layer.top"),
        table.find("layer.bottom"),
        table.find("layer.thickness"),
    )
    vs, vp = table.find("layer.vs"), table.find("layer.vp")
    density = table.find("layer.density")
    weight = table.find("layer.unit_weight")
    if lengths == (None, None, None) or (vs is None and vp is None):
        text = tr("The layer {layer} needs a field called bottom, thickness or top, and one called vs or vp.")
        raise BedrockError(text.format(layer=table.name))
    rows = defaultdict(list)
    for feature in table.features():
        label = table.key(feature, name) or table.name
        places.note(label, feature)
        mass = _within(table, feature, density, 500, 5000, "kg/m3")
        if math.isnan(mass):
            mass = 1000 / GRAVITY * _within(table, feature, weight, 5, 50, "kN/m3")
        speeds = (_within(table, feature, one, SLOWEST, FASTEST[wave], "m/s") for one, wave in ((vs, "S"), (vp, "P")))
        rows[label].append((*(read_length(table, feature, field) for field in lengths), *speeds, mass))
    if not rows:
        raise BedrockError(
            tr("The layer {layer} has no rows. Add some, or check the selection.").format(layer=table.name)
        )
    return [_column(label, own) for label, own in rows.items()], places


def read_station_columns(run: Run) -> tuple[list[Column], Places]:
    """Return a profile at each of S_STATIONS that has one of P_STATIONS beside it, and their places."""
    tables = [Table(run, name) for name in ("S_STATIONS", "P_STATIONS")]
    features = [list(table.features()) for table in tables]
    start = next((feature_position(one) for one in features[0] if one.hasGeometry()), (0.0, 0.0))
    frame = Frame.around(*start, tables[0].crs, run.context.transformContext())
    shear, compression = (_stations(table, own, frame) for table, own in zip(tables, features))
    covers = [run.number(name) or math.nan for name in ("COVER_VS", "COVER_VP")]
    reach = run.number("STATION_DISTANCE") or 0.0
    columns, findings = pair_stations(shear, compression, reach, covers[0], covers[1], run.progress.part(0, 0.1))
    run.log(findings)
    places = Places(tables[0].crs)
    for index, column in columns.items():
        places.note(column.name, features[0][index])
    return list(columns.values()), places


def _stations(table: Table, features: list[QgsFeature], frame: Frame) -> list[RockStation]:
    line, geophone = table.find("line"), table.find("geophone")
    depth, velocity = table.require("depth"), table.require("layer.velocity")
    x, y = np.array([feature_position(feature) for feature in features]).reshape(-1, 2).T
    placed = np.isfinite(x + y)
    x[placed], y[placed] = frame.to_local(x[placed], y[placed], table.crs)
    stations: dict[str, RockStation] = {}
    for feature, east, north in zip(features, x, y):
        own = table.key(feature, line) or table.name
        name = f"{own}/{table.key(feature, geophone) or feature.id()}"
        if name in stations:
            name = f"{name} ({feature.id()})"
        speed = _within(table, feature, velocity, SLOWEST, FASTEST["P"], "m/s")
        stations[name] = RockStation(name, own, east, north, read_length(table, feature, depth), speed)
    return list(stations.values())


def _within(table: Table, feature: QgsFeature, field: int | None, low: float, high: float, unit: str) -> float:
    value = table.number(feature, field)
    if field is not None and (value < low or value > high):
        expected = tr("{low:g} to {high:g} {unit}, or leave it empty").format(low=low, high=high, unit=unit)
        raise table.bad_value(value, feature.id(), field, expected)
    return value


def _column(name: str, rows: list[tuple[float, ...]]) -> Column:
    """Complete the tops and bottoms from one another. A last layer without an end is a half-space."""
    for key in (0, 1):
        if all(math.isfinite(row[key]) for row in rows):
            rows = sorted(rows, key=lambda row: row[key])
    top, bottom, thickness, *values = np.array(rows).T
    reached = 0.0
    for index, following in enumerate(np.append(top[1:], math.inf)):
        if math.isnan(top[index]):
            top[index] = reached
        if math.isnan(bottom[index]):
            bottom[index] = top[index] + thickness[index] if thickness[index] > 0 else following
        if not reached - 0.011 <= top[index] < bottom[index]:
            text = tr(
                "{name}: layer {number} has no thickness, or overlaps the one above. Correct its depths; if the table "
                "holds several profiles, add a field called name."
            )
            raise BedrockError(text.format(name=name, number=index + 1))
        reached = bottom[index]
    return Column(name, top, bottom, *values)
