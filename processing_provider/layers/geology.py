"""Declares and reads the geology that a map honours: outcrops, faults and depth points."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Callable

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterString,
)

from ...core import BedrockError, Boreholes, Fault, Finding
from ...core.findings import name_some
from ...core.geology import POSITION_TOLERANCE, Geology
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import LINES, POINTS, POLYGONS, field_parameter, number_parameter
from ..framework.run import Run
from ..framework.tables import Table, to_key
from .boreholes import read_depth_points

if TYPE_CHECKING:
    from shapely.geometry import Polygon

Choice = Callable[[QgsFeature], bool]


def add_faults_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_faults` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("FAULTS", tr("Faults"), [LINES], optional=True),
        tr(
            "Lines along which the rock surface may step. The layered inversion and the map use them; on the map a "
            "step fades out towards the end of its line."
        ),
    )


def add_map_geology_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_geology` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("OUTCROPS", tr("Outcrops"), [POLYGONS], optional=True),
        tr(
            "Polygons in which rock is at the surface, so that its depth is zero. To use a whole geological map, "
            "choose its rock units by a field and values, or by an expression."
        ),
    )
    algorithm.add(
        field_parameter("OUTCROPS_FIELD", tr("Outcrops: unit field"), "OUTCROPS"),
        tr("The field of the geological map that holds the values below."),
    )
    algorithm.add(
        QgsProcessingParameterString("OUTCROPS_VALUES", tr("Outcrops: units that are rock"), optional=True),
        tr("Values of that field in any letter case, separated by commas, or by semicolons if they contain commas."),
    )
    label = tr("Outcrops: expression")
    algorithm.add(
        QgsProcessingParameterExpression("OUTCROPS_EXPRESSION", label, None, "OUTCROPS", optional=True),
        tr("Only polygons for which this is true are outcrops. If values are given too, both must hold."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterFeatureSource("DEPTH_POINTS", tr("Other depth points"), [POINTS], optional=True),
        tr(
            "Depths from other methods, such as H/V or downhole tests, with the fields depth and depth_sd (m). Where "
            "depth is empty, min_depth is a lower bound. They are weighed against the lines, and help calibrate them."
        ),
    )
    label = tr("Position error of faults and outcrop edges (m)")
    algorithm.add(
        number_parameter("POSITION_TOLERANCE", label, POSITION_TOLERANCE, 0, 1000),
        tr(
            "The standard deviation of where they are drawn: about 2 m if mapped on site, and 10 m or more from a "
            "1:10,000 map. The uncertainty beside them covers the depths on both sides. 0 takes them as exact."
        ),
        advanced=True,
    )


def read_faults(run: Run, frame: Frame, x: Floats, y: Floats) -> tuple[Fault, ...]:
    """Return the parameter FAULTS around a site's points, in local metres."""
    if not run.is_set("FAULTS"):
        return ()
    from ...core.mapping.boundaries import parts_of
    from .drawn import read_traces

    faults = tuple(
        Fault(name, *np.array(part.coords).T)
        for name, trace in read_traces(run, frame, *_surroundings(run, x, y))
        for part in parts_of(trace, "LineString")
    )
    if not faults:
        text = tr("No line of {layer} lies at the site, so no fault is used. Check its CRS and the selection.")
        run.log([Finding("faults_elsewhere", text.format(layer=Table(run, "FAULTS").name))])
    return faults


def read_geology(
    run: Run, frame: Frame, x: Floats, y: Floats, boreholes: Boreholes | None, faults: tuple[Fault, ...]
) -> Geology:
    """Return the boreholes and faults together with the outcrops and depth points around a site's points."""
    outcrops, tolerance = _read_outcrops(run, frame, x, y), run.number("POSITION_TOLERANCE")
    return Geology(
        boreholes,
        tuple(polygon for _, polygon in outcrops),
        faults,
        read_depth_points(run, frame),
        POSITION_TOLERANCE if tolerance is None else tolerance,
        tuple(name for name, _ in outcrops),
    )


def _surroundings(run: Run, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """The corners of a box that holds all that a map of these points can cover."""
    pad = math.hypot(np.ptp(x), np.ptp(y))
    if run.algorithm.parameterDefinition("MAX_DISTANCE") is not None:
        pad += run.number("MAX_DISTANCE") or 0
    return np.array([x.min() - pad, x.max() + pad]), np.array([y.min() - pad, y.max() + pad])


def _read_outcrops(run: Run, frame: Frame, x: Floats, y: Floats) -> list[tuple[str, Polygon]]:
    if not run.is_set("OUTCROPS"):
        return []
    from ...core.mapping.boundaries import parts_of
    from .drawn import read_polygons

    table = Table(run, "OUTCROPS")
    tests = [*_by_values(run, table), *_by_expression(run, table)]
    shapes = read_polygons(run, table, frame, *_surroundings(run, x, y), lambda one: all(test(one) for test in tests))
    if not shapes:
        text = tr("No outcrop of {layer} lies at the site, so none is used. Check its CRS and the choice of units.")
        run.log([Finding("outcrops_elsewhere", text.format(layer=table.name))])
    return [(name, part) for name, shape in shapes for part in parts_of(shape, "Polygon")]


def _by_values(run: Run, table: Table) -> list[Choice]:
    if run.is_set("OUTCROPS_FIELD") != run.is_set("OUTCROPS_VALUES"):
        text = tr("To choose outcrops from {layer}, give both the unit field and the units that are rock, or neither.")
        raise BedrockError(text.format(layer=table.name))
    if not run.is_set("OUTCROPS_FIELD"):
        return []
    field = table.require("unit", "OUTCROPS_FIELD")
    values = (feature[field] for feature in table.features())
    present = {_unit(value): to_key(value) for value in values if to_key(value)}
    typed = run.algorithm.parameterAsString(run.parameters, "OUTCROPS_VALUES", run.context)
    separator = ";" if ";" in typed else ","
    words = [typed] if _unit(typed) in present else typed.split(separator)
    wanted = {_unit(word): word.strip() for word in words if word.strip()}
    unknown = [word for unit, word in wanted.items() if unit not in present]
    if unknown or not wanted:
        text = tr("No polygon of {layer} has {values} in the field {field} (it has: {present}). Check the spelling.")
        message = text.format(
            layer=table.name,
            values=name_some(unknown or [typed]),
            field=table.field_names[field],
            present=name_some(sorted(map(str, present.values()))),
        )
        if len(unknown) == len(wanted):
            raise BedrockError(message)
        run.log([Finding("unknown_unit", message)])
    return [lambda feature: _unit(feature[field]) in wanted]


def _unit(value: object) -> str:
    return (to_key(value) or "").casefold()


def _by_expression(run: Run, table: Table) -> list[Choice]:
    if not run.is_set("OUTCROPS_EXPRESSION"):
        return []
    expression = QgsExpression(run.algorithm.parameterAsExpression(run.parameters, "OUTCROPS_EXPRESSION", run.context))
    context = QgsExpressionContext(table.layer.expression_context)

    def refusal(reason: str) -> BedrockError:
        text = tr("The expression for the outcrops of {layer} does not work: {reason}. Correct it.")
        return BedrockError(text.format(layer=table.name, reason=reason.strip()))

    if expression.hasParserError():
        raise refusal(expression.parserErrorString())
    # QGIS takes a misspelt field for an empty one, which would silently choose nothing, or everything.
    for name in expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}:
        if table.layer.fields.lookupField(name) < 0:
            raise refusal(tr("there is no field named {field}").format(field=name))
    expression.prepare(context)

    def holds(feature: QgsFeature) -> bool:
        context.setFeature(feature)
        value = expression.evaluate(context)
        if expression.hasEvalError():
            raise refusal(expression.evalErrorString())
        if isinstance(value, str):
            raise refusal(tr("it gives text, where true or false is needed"))
        return bool(value)

    return [holds]
