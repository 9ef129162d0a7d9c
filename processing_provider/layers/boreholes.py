"""Declares and reads the layers that tell about the ground itself: boreholes, depth points and well times."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsProcessingParameterFeatureSource

from ...core import BedrockError, Boreholes, Finding, WellTimes
from ...core.findings import name_some
from ...core.formats.boreholes.hole import DEEPEST
from ...core.formats.boreholes.joining import join
from ...core.formats.boreholes.reading import read_together
from ...core.formats.boreholes.results import as_boreholes, resolve
from ...core.formats.boreholes.rockhead import RockRule
from ...core.geology import POINT_SD
from ...core.numerics import Floats
from ...core.translation import tr
from ...core.units import POSSIBLE_VELOCITY, implausible_times
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import POINTS, TABLE, add_field_parameter
from ..framework.run import Run
from ..framework.tables import MOST_POINTS, Table, features_up_to
from .drilling.places import own_crs, place_holes
from .drilling.tables import feature_position, given_holes


def add_boreholes_parameter(algorithm: BedrockAlgorithm, label: str = "") -> None:
    """Declare what `read_boreholes` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("BOREHOLES", label or tr("Boreholes"), [POINTS, TABLE], optional=True),
        tr(
            "Points, or a table with coordinates, with the fields name and depth (m to rock). Optional: reached (0 if "
            "the hole stopped above rock, so that depth is a lower bound), depth_sd (m; 0.2 if empty) and doubtful "
            "(1 keeps the hole out of the calibration). Levels, logs and AGS files are read as Import boreholes does."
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


def read_boreholes(run: Run, frame: Frame, x: Floats, y: Floats) -> Boreholes | None:
    """Return the parameter BOREHOLES in local metres, or None if there are none. `x` and `y` are points of the site."""
    boreholes, findings = boreholes_and_findings(run, frame, x, y)
    run.log(findings)
    return boreholes


def boreholes_and_findings(run: Run, frame: Frame, x: Floats, y: Floats) -> tuple[Boreholes | None, list[Finding]]:
    """Like `read_boreholes`, but return how they were read, for a report, instead of logging it."""
    if not run.is_set("BOREHOLES"):
        return None, []
    given, layer_crs = given_holes(run)
    deliveries = read_together(given)
    tables = [place_holes(one, own_crs(one, layer_crs), frame, (x, y)) for one in deliveries]
    results, findings = resolve(join(tables), RockRule(), run.progress.quiet())
    return as_boreholes(results), [*(finding for one in deliveries for finding in one.told), *findings]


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


def read_length(table: Table, feature: QgsFeature, field: int | None) -> float:
    """Return a depth or a distance in m, or NaN if it is absent."""
    value = table.number(feature, field)
    if field is not None and (value < 0 or value > DEEPEST):
        expected = tr("metres from 0 to {most:g}, or leave it empty").format(most=DEEPEST)
        raise table.bad_value(value, feature.id(), field, expected)
    return value
