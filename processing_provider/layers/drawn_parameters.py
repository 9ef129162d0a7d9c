"""Declares what `drawn` reads, which needs shapely, and turns local metres back into geometries."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsLineString, QgsPointXY, QgsProcessingParameterFeatureSource

from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import LINES, POLYGONS, add_field_parameter, field_parameter


def add_polylines_parameter(algorithm: BedrockAlgorithm, label: str, help_text: str, optional: bool = False) -> None:
    """Declare LINES, for `read_polylines`."""
    algorithm.add(QgsProcessingParameterFeatureSource("LINES", label, [LINES], optional=optional), help_text)
    add_field_parameter(algorithm, "NAME_FIELD", tr("Lines: name field"), "LINES")


def add_units_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_units` reads."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("GEOLOGY", tr("Geological map"), [POLYGONS], optional=True),
        tr("Polygons in any CRS. Invalid ones are repaired, and named in the log."),
    )
    algorithm.add(
        field_parameter("UNIT_FIELD", tr("Unit field"), "GEOLOGY"),
        tr("Polygons with the same value are one unit. If empty: the field unit, formation, lithology or name."),
    )


def line_geometry(frame: Frame, x: Floats, y: Floats, z: Floats | None = None) -> QgsGeometry:
    """Return the line through points in local m."""
    east, north = frame.from_local(x, y)
    return QgsGeometry(QgsLineString(east.tolist(), north.tolist(), [] if z is None else z.tolist()))


def point_geometries(frame: Frame, x: Floats, y: Floats) -> list[QgsGeometry]:
    """Return a geometry for each point in local m."""
    east, north = frame.from_local(x, y)
    return [QgsGeometry.fromPointXY(QgsPointXY(*point)) for point in zip(east.tolist(), north.tolist())]
