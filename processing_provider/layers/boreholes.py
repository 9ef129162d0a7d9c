"""Declares and reads the layers that tell about the ground itself: boreholes, depth points and well times."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterFeatureSource

from ...core import BedrockError, Boreholes, Finding, WellTimes
from ...core.findings import name_some
from ...core.geology import BOREHOLE_SD, POINT_SD
from ...core.translation import tr
from ...core.units import POSSIBLE_VELOCITY, implausible_times
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import POINTS, TABLE, add_field_parameter
from ..framework.run import Run
from ..framework.tables import MOST_POINTS, Table, features_up_to

DEEPEST = 5000.0  # m; beyond this a number can only be a code for "no value"


def add_boreholes_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_boreholes` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("BOREHOLES", tr("Boreholes"), [POINTS], optional=True),
        tr(
            "Points with the fields name and depth (m to rock). Optional: reached (0 if the hole stopped above rock, "
            "so that depth is a lower bound), depth_sd (m; 0.2 if empty) and doubtful (1 keeps the hole out of the "
            "calibration)."
        ),
    )
    add_field_parameter(algorithm, "BOREHOLES_NAME_FIELD", tr("Boreholes: name field"), "BOREHOLES")
    add_field_parameter(algorithm, "BOREHOLES_DEPTH_FIELD", tr("Boreholes: depth field (m)"), "BOREHOLES")
    add_field_parameter(algorithm, "BOREHOLES_REACHED_FIELD", tr("Boreholes: reached-rock field"), "BOREHOLES")


def add_well_times_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_well_times` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("WELL_TIMES", tr("Uphole or downhole times"), [TABLE], optional=True),
        tr(
            "A table or points, one row a reading, with the fields depth (m) and time_ms. Optional: name, offset "
            "(m from the wellhead to the source or geophone on the ground) and error_ms."
        ),
    )


def read_boreholes(run: Run, frame: Frame) -> Boreholes | None:
    """Return the parameter BOREHOLES in local metres, or None if there are none."""
    if not run.is_set("BOREHOLES"):
        return None
    table = Table(run, "BOREHOLES")
    name = table.find("borehole.name", "BOREHOLES_NAME_FIELD")
    depth = table.require("borehole.depth", "BOREHOLES_DEPTH_FIELD")
    reached = table.find("borehole.reached", "BOREHOLES_REACHED_FIELD")
    sd, doubtful = table.find("borehole.depth_sd"), table.find("borehole.doubtful")
    names, rows, incomplete = [], [], []
    for feature in features_up_to(table, MOST_POINTS):
        label = table.key(feature, name) or str(feature.id())
        row = (*feature_position(feature), read_length(table, feature, depth))
        if math.isnan(sum(row)):
            incomplete.append(label)
            continue
        is_rock = reached is None or table.read_flag(feature[reached], feature.id(), reached)
        names.append(label)
        is_doubtful = doubtful is not None and table.read_flag(feature[doubtful], feature.id(), doubtful, False)
        rows.append((*row, read_length(table, feature, sd), is_rock, is_doubtful))
    if incomplete:
        text = tr(
            "Boreholes {names} of {layer} have no position or no depth, and were left out. Complete or delete them."
        )
        run.log([Finding("incomplete_borehole", text.format(names=name_some(incomplete), layer=table.name))])
    if not rows:
        return None
    x, y, depths, errors, is_rock, is_doubtful = np.array(rows).T
    errors = np.maximum(np.nan_to_num(errors, nan=BOREHOLE_SD), 0.01)
    return Boreholes(tuple(names), *frame.to_local(x, y, table.crs), depths, errors, is_rock > 0, is_doubtful > 0)


def read_depth_points(run: Run, frame: Frame) -> Boreholes | None:
    """Return the parameter DEPTH_POINTS in local metres, or None if there are none."""
    if not run.is_set("DEPTH_POINTS"):
        return None
    table = Table(run, "DEPTH_POINTS")
    name, least = table.find("borehole.name"), table.find("station.min_depth")
    fields = table.require("depth"), table.find("borehole.depth_sd"), least
    features = list(features_up_to(table, MOST_POINTS))
    names = [table.key(feature, name) or str(feature.id()) for feature in features]
    rows = [
        (*feature_position(feature), *(read_length(table, feature, field) for field in fields)) for feature in features
    ]
    x, y, depth, sd, bound = np.array(rows).reshape(-1, 5).T
    value = np.where(np.isnan(depth), bound, depth)
    errors = np.where(np.isnan(sd), POINT_SD * depth, sd)
    points = Boreholes(tuple(names), x, y, value, np.fmax(errors, 0.01), np.isfinite(depth))
    usable = np.isfinite(x + y + value)
    if incomplete := name_some(points.take(~usable).name):
        text = tr("Points {names} of {layer} have no position or no depth, and were left out.")
        run.log([Finding("incomplete_point", text.format(names=incomplete, layer=table.name))])
    if assumed := name_some(points.take(usable & points.reached & np.isnan(sd)).name):
        text = tr("Points {names} of {layer} have no depth_sd, and were given {share:.0%} of their depth.")
        run.log([Finding("point_without_sd", text.format(names=assumed, layer=table.name, share=POINT_SD))])
    if not usable.any():
        return None
    east, north = frame.to_local(x[usable], y[usable], table.crs)
    return replace(points.take(usable), x=east, y=north)


def read_well_times(run: Run, frame: Frame | None) -> WellTimes | None:
    """Return the parameter WELL_TIMES, placed in `frame` if there is one, or None if there are none."""
    if not run.is_set("WELL_TIMES"):
        return None
    table = Table(run, "WELL_TIMES")
    name, depth, time = table.find("borehole.name"), table.require("depth"), table.require("time_ms")
    offset, error = table.find("borehole.offset"), table.find("error_ms")
    names, rows, incomplete = [], [], []
    for feature in table.features():
        below, seconds = read_length(table, feature, depth), table.number(feature, time) / 1000
        if not below > 0 or math.isnan(seconds):
            incomplete.append(feature.id())
            continue
        too_short, _ = implausible_times(below, seconds, POSSIBLE_VELOCITY)
        if too_short:
            text = tr(
                "The time of {source} is {time:g} ms at {depth:g} m, faster than any ground. "
                "If the times are in seconds, multiply them by 1000."
            )
            raise BedrockError(text.format(source=table.describe(feature.id()), time=seconds * 1000, depth=below))
        names.append(table.key(feature, name) or table.name)
        aside = np.nan_to_num(read_length(table, feature, offset))
        rows.append((*feature_position(feature), below, aside, seconds, table.number(feature, error) / 1000))
    if incomplete:
        text = tr("Features {features} of {layer} have no time, or no depth below ground, and were left out.")
        run.log([Finding("incomplete_well_time", text.format(features=name_some(incomplete), layer=table.name))])
    if not rows:
        return None
    x, y, *columns = np.array(rows).T
    east, north = np.full((2, len(x)), np.nan)
    if frame is not None:
        placed = np.isfinite(x)
        east[placed], north[placed] = frame.to_local(x[placed], y[placed], table.crs)
    return WellTimes(tuple(names), east, north, *columns)


def feature_position(feature: QgsFeature) -> tuple[float, float]:
    """Return x and y of a feature's first vertex in its layer's CRS, or NaN."""
    point = next(iter(feature.geometry().vertices()), None) if feature.hasGeometry() else None
    return (math.nan, math.nan) if point is None else (point.x(), point.y())


def read_length(table: Table, feature: QgsFeature, field: int | None) -> float:
    """Return a depth or a distance in m, or NaN if it is absent."""
    value = table.number(feature, field)
    if field is not None and (value < 0 or value > DEEPEST):
        expected = tr("metres from 0 to {most:g}, or leave it empty").format(most=DEEPEST)
        raise table.bad_value(value, feature.id(), field, expected)
    return value
