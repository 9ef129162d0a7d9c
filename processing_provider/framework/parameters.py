"""The one way to declare each kind of parameter that many algorithms have, and the names to give them.

Pass what these functions return to `BedrockAlgorithm.add`, with its help. Every output may be left out.
"""

from __future__ import annotations

import sys

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
)

from ...core.translation import tr
from .algorithm import BedrockAlgorithm

POINTS, LINES = QgsProcessing.SourceType.TypeVectorPoint, QgsProcessing.SourceType.TypeVectorLine
POLYGONS, TABLE = QgsProcessing.SourceType.TypeVectorPolygon, QgsProcessing.SourceType.TypeVector
FILES = QgsProcessing.SourceType.TypeFile
NO_LIMIT = sys.float_info.max

# Quantities that were released under several names. The key is the name for any new input. Beside it are the other
# names, each with the only algorithms that may have it.
PREFERRED_NAMES = {
    "BEDROCK_VELOCITY": {
        "BEDROCK_VP": "downhole",
        "ROCK_VELOCITY": "excavation",
        "ROCK_VP": "invertdispersion rollingmasw",
    },
    "BEDROCK_VS": {"ROCK_VS": "groundclassmap"},
    "COVER_VELOCITY": {"COVER_VP": "groundparameters invertdispersion rollingmasw"},
    "COVER_VS": {"VS": "groundclassmap hvsr"},
    "LAYER_COUNT": {"LAYERS": "combined emergenceangle grm intercepttime layered mapbedrock plusminus timeterm"},
    "MATCH_DISTANCE": {"BOREHOLE_DISTANCE": "crosssections", "STATION_DISTANCE": "groundparameters"},
    "SAMPLE_RATE": {"SAMPLE_INTERVAL": "pickdownhole pickfirstbreaks"},
}


def number_parameter(
    name: str,
    label: str,
    default: float | None = None,
    least: float = -NO_LIMIT,
    most: float = NO_LIMIT,
    *,
    whole: bool = False,
    optional: bool = False,
) -> QgsProcessingParameterNumber:
    """Return a parameter for a number within limits. One without a default is always optional."""
    kind = QgsProcessingParameterNumber.Type.Integer if whole else QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, label, kind, default, optional or default is None, least, most)


def field_parameter(name: str, label: str, layer: str) -> QgsProcessingParameterField:
    """Return an optional parameter that picks a field of the parameter `layer`."""
    return QgsProcessingParameterField(name, label, parentLayerParameterName=layer, optional=True)


def add_field_parameter(algorithm: BedrockAlgorithm, name: str, label: str, layer: str) -> None:
    """Declare the advanced parameter for a field that is otherwise found by its heading."""
    text = tr("Needed only if the field has none of the usual English or Italian names.")
    algorithm.add(field_parameter(name, label, layer), text, advanced=True)


def layer_output(name: str, label: str, kind: int, by_default: bool = True) -> QgsProcessingParameterFeatureSink:
    """Return a sink for `POINTS`, `LINES`, `POLYGONS` or a `TABLE`, which may have any geometry or none."""
    return QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default)


def raster_output(name: str, label: str, by_default: bool = True) -> QgsProcessingParameterRasterDestination:
    """Return the destination of a GeoTIFF that is loaded as a layer."""
    return QgsProcessingParameterRasterDestination(name, label, None, True, by_default)


def file_output(name: str, label: str, kinds: str, by_default: bool = True) -> QgsProcessingParameterFileDestination:
    """Return the destination of any other file. `kinds` is the filter of the file dialog."""
    return QgsProcessingParameterFileDestination(name, label, kinds, None, True, by_default)
