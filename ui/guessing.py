"""Guesses the survey layers of a project from their fields and names."""

from __future__ import annotations

import re

from qgis.core import QgsMapLayer, QgsProject, QgsRasterLayer, QgsVectorLayer, QgsWkbTypes

from ..core.formats.tables.headings import plain_name
from ..core.formats.tables.vocabulary import find_heading
from ..processing_provider.layers.picks import TIME_FIELD

# Results share most of their fields with the survey; these give them away.
RESULT_FIELDS = frozenset({"modelms", "refractor", "mindepth"})
DEM_NAME = r"(?<![a-z])(dem|dtm|mdt|ground level|terrain|terreno|piano campagna)(?![a-z])"
BOREHOLE_NAME, FAULT_NAME, OUTCROP_NAME = "bore|drill|sondagg", r"(?<![a-z])fault|fagli", "outcrop|affiorament"


def guess_layers(project: QgsProject, chosen: dict[str, str]) -> dict[str, str]:
    """Return layer ids by parameter name: those `chosen`, and the topmost likely layer for each other role."""
    layers = dict(chosen)
    for node in project.layerTreeRoot().findLayers():
        layer = node.layer()
        role = _role(layer) if layer is not None and layer.isValid() else None
        if role is not None and layer.id() not in layers.values():
            layers.setdefault(role, layer.id())
    # Shots that carry their picks need no table, and one in the project may be another survey's.
    if "PICKS" not in chosen and carries_picks(project.mapLayer(layers.get("SHOTS", ""))):
        layers.pop("PICKS", None)
    return layers if "GEOPHONES" in layers or "SHOTS" in layers else dict(chosen)


def carries_picks(shots: QgsVectorLayer | None) -> bool:
    """Tell whether a layer has the fields t1..tN."""
    return shots is not None and any(TIME_FIELD.fullmatch(plain_name(name)) for name in shots.fields().names())


def _role(layer: QgsMapLayer) -> str | None:
    def is_named(pattern: str) -> bool:
        return re.search(pattern, layer.name().lower()) is not None

    if isinstance(layer, QgsRasterLayer):
        return "DEM" if layer.providerType() == "gdal" and layer.bandCount() == 1 and is_named(DEM_NAME) else None
    if not isinstance(layer, QgsVectorLayer) or RESULT_FIELDS & set(map(plain_name, layer.fields().names())):
        return None

    def has(*roles: str) -> bool:
        return all(find_heading(layer.fields().names(), role) is not None for role in roles)

    kinds = QgsWkbTypes.GeometryType
    is_points, is_lines = layer.geometryType() == kinds.PointGeometry, layer.geometryType() == kinds.LineGeometry
    for role, fits in (
        ("PICKS", has("shot", "geophone", "time_ms")),
        ("SHOTS", is_points and carries_picks(layer)),
        ("GEOPHONES", is_points and has("line", "geophone")),
        ("BOREHOLES", is_points and has("depth") and (has("reached") or is_named(BOREHOLE_NAME))),
        ("SHOTS", is_points and has("shot")),
        ("FAULTS", is_lines and is_named(FAULT_NAME)),
        ("GEOPHONES", is_lines and has("line")),
        ("OUTCROPS", layer.geometryType() == kinds.PolygonGeometry and is_named(OUTCROP_NAME)),
    ):
        if fits:
            return role
    return None
