"""Tells which unit a layer's heights are in. A CRS in feet says nothing about them unless it is compound."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...core import Finding
from ...core.translation import tr
from ...core.units import FOOT, METRES
from .run import Run

# Metres in each choice of the unit parameters; None is "automatic".
UNIT_CHOICES = (None, METRES["m"], METRES["ft"], METRES["usft"])


def unit_names() -> list[str]:
    """Return the labels of `UNIT_CHOICES`."""
    return [tr("Automatic"), tr("Metres"), tr("Feet"), tr("US survey feet")]


def chosen_unit(run: Run, name: str) -> float | None:
    """Return the metres in the unit that the parameter `name` gives, if the algorithm has it and it is set."""
    if run.algorithm.parameterDefinition(name) is None:
        return None
    return UNIT_CHOICES[run.algorithm.parameterAsEnum(run.parameters, name, run.context)]


def metres_assumed(crs: QgsCoordinateReferenceSystem, layer: str) -> list[Finding]:
    """Return the warning for heights of unknown unit, if `crs` gives reason to doubt metres."""
    to_metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    if not crs.isValid() or abs(to_metres - FOOT) > 0.001:
        return []
    text = tr(
        "The CRS of {layer} is in feet but gives no unit for heights, so they were taken as metres. "
        "If they are feet, set the height unit under the advanced parameters."
    )
    return [Finding("height_unit", text.format(layer=layer))]
