"""Bedrock's velocity along the lines, and what stands out in it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsMarkerLineSymbolLayer, QgsVectorLayer, QgsWkbTypes

from ...core.figures.palette import colour_range
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import LINES, layer_output, number_parameter
from ..framework.run import Run
from ..framework.styles import line_symbol, marker_symbol, set_rules, set_velocity_rules
from ..framework.vectors import Row, Style, write_layer
from .drawn_parameters import line_geometry

if TYPE_CHECKING:
    from ...core.mapping.anomalies import Anomalies

VELOCITY_COLUMNS = {"line": str, "start": float, "end": float, "velocity": float, "depth": float, "slow": int}
ANOMALY_COLUMNS = {"line": str, "kind": str, "start": float, "end": float}
ANOMALY_COLUMNS |= {"velocity": float, "reference": float, "throw": float, "paired": int}
# Stretching the colours over less than this share of the velocity would show noise as structure.
SMALLEST_SPAN = 0.3


def add_velocity_outputs(algorithm: BedrockAlgorithm, by_default: bool = True) -> None:
    """Declare the settings of `read_anomaly_limits`, and what `write_velocity` writes."""
    algorithm.add(
        number_parameter("SLOW_DROP", tr("Least drop of a slow zone (%)"), 12, 1, 90),
        tr("How much slower than the rock on both sides a stretch must be to be marked."),
        advanced=True,
    )
    algorithm.add(
        number_parameter("STEP_HEIGHT", tr("Least height of a step (m)"), 1.5, 0.1, 1000),
        tr("A step must also exceed three standard deviations of the line's depths, and 15 % of the depth."),
        advanced=True,
    )
    text = tr("A stretch of line for each station, coloured by the velocity of bedrock.")
    algorithm.add(layer_output("VELOCITY", tr("Bedrock velocity (m/s)"), LINES, by_default), text)
    text = tr("Slow zones and steps in bedrock. They are places to check, not proof of a fault.")
    algorithm.add(layer_output("ANOMALIES", tr("Possible faults or fractured rock"), LINES, by_default), text)


def read_anomaly_limits(run: Run) -> dict[str, Any]:
    """Return the least drop of a slow zone and the least height of a step, as fields of `MapSettings`."""
    return {"slow_drop": (run.number("SLOW_DROP") or 0) / 100 or None, "step_height": run.number("STEP_HEIGHT")}


def write_velocity(run: Run, site: Sequence[Anomalies], frame: Frame) -> None:
    """Write the layers that the user asked for."""
    kind = QgsWkbTypes.Type.LineString
    style = _velocity_style(np.concatenate([one.line.velocity for one in site]))
    write_layer(run, "VELOCITY", VELOCITY_COLUMNS, _velocity_rows(site, frame), kind, frame.crs, style)
    write_layer(run, "ANOMALIES", ANOMALY_COLUMNS, _anomaly_rows(site, frame), kind, frame.crs, _style_anomalies)


def _velocity_rows(site: Sequence[Anomalies], frame: Frame) -> Iterator[Row]:
    for found in site:
        line, edges = found.line, found.line.edges
        for start, end, chainage, velocity, depth in zip(edges, edges[1:], line.chainage, line.velocity, line.depth):
            if end > start and not math.isnan(velocity):
                slow = any(zone.start <= chainage <= zone.end for zone in found.slow_zones)
                yield line_geometry(frame, *line.polyline(start, end)), (line.name, start, end, velocity, depth, slow)


def _anomaly_rows(site: Sequence[Anomalies], frame: Frame) -> Iterator[Row]:
    for found in site:
        line = found.line
        for zone in found.slow_zones:
            values = (line.name, "slow", zone.start, zone.end, zone.velocity, zone.reference, None)
            yield line_geometry(frame, *line.polyline(zone.start, zone.end)), (*values, found.is_paired(zone))
        for step in found.steps:
            geometry = line_geometry(frame, *line.polyline(step.start, step.end))
            yield geometry, (line.name, "step", step.start, step.end, None, None, step.throw, found.is_paired(step))


def _velocity_style(velocity: Floats) -> Style:
    known = velocity[np.isfinite(velocity)]
    span = np.median(known) * (1 + SMALLEST_SPAN * np.array([-0.5, 0.5])) if len(known) else np.array([0.0, 1000.0])
    low, high = colour_range(np.append(known, span))
    return lambda layer: set_velocity_rules(layer, low, high, lambda colour: line_symbol(colour, 1.6))


def _style_anomalies(layer: QgsVectorLayer) -> None:
    """A slow zone is a halo, so that the velocity shows whichever layer is on top. A step is a bar across the line."""
    bar = QgsMarkerLineSymbolLayer()
    bar.setPlacement(QgsMarkerLineSymbolLayer.Placement.CentralPoint)
    bar.setSubSymbol(marker_symbol("line", "black", 6, outline_color="black", outline_width="0.7"))
    step = line_symbol("black", 0.1)
    step.changeSymbolLayer(0, bar)
    slow = line_symbol("228,26,28,110", 4.5)
    set_rules(layer, [(tr("Slow zone"), "\"kind\" = 'slow'", slow), (tr("Step"), "\"kind\" = 'step'", step)])
