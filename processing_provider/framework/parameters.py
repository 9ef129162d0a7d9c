"""Declares the kinds of parameter that many algorithms have."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
)

from ...core.translation import tr
from .algorithm import BedrockAlgorithm

POINTS, LINES = QgsProcessing.SourceType.TypeVectorPoint, QgsProcessing.SourceType.TypeVectorLine
POLYGONS, TABLE = QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVector


def number_parameter(
    name: str, label: str, default: float | None, least: float, most: float
) -> QgsProcessingParameterNumber:
    """Return a parameter for a decimal number within limits, which is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, least, most)


def add_field_parameter(algorithm: BedrockAlgorithm, name: str, label: str, layer: str) -> None:
    """Declare the advanced parameter that picks a field of `layer`."""
    algorithm.add(
        QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True),
        tr("Needed only if the field has none of the usual English or Italian names."),
        advanced=True,
    )


def add_sink(
    algorithm: BedrockAlgorithm, name: str, label: str, kind: int, help_text: str, by_default: bool = True
) -> None:
    """Declare an optional output layer."""
    algorithm.add(QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), help_text)


def whole_parameter(name: str, label: str, default: int | None, low: int, high: int) -> QgsProcessingParameterNumber:
    """Return a parameter for a whole number, which is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Integer
    return QgsProcessingParameterNumber(name, label, kind, default, default is None, low, high)
