"""Has the layers of a run load named, styled and stacked."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from .crs import map_crs
from .destinations import Destination, Kind

Style = Callable[[QgsMapLayer], None]
OUTPUT_PROPERTY = "seismic_bedrock/output"  # of a loaded layer: the name of the output that it was

# Outputs from the bottom of the layer tree upwards; any other lies above them all.
STACKING_ORDER = (
    "RESIDUALS",
    "DEM",
    "TRUE_DEPTH",
    "INTERFACE_UNCERTAINTY",
    "INTERFACES",
    "THICKNESS",
    "ELEVATION",
    "UNCERTAINTY",
    "DEPTH",
    *("FREQUENCY", "VSEQ", "VS30", "EC8_CLASS", "NTC_CLASS"),
    "CONTOURS",
    "REFRACTORS",
)


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, name: str, style: Style | None, loaded_layers: dict[str, int] | None) -> None:
        super().__init__()
        self._name = name
        self._style = style
        self._height = stacking_height(name)
        self._loaded_layers = loaded_layers

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.setCustomProperty(OUTPUT_PROPERTY, self._name)
        if layer.crs().isValid() and not map_crs(layer.crs()).isValid():
            layer.setCrs(QgsCoordinateReferenceSystem())  # a GeoPackage's stand-in for none would pass for degrees
        if self._style is not None:
            opacity = layer.opacity()  # of a layer that showed the last run
            self._style(layer)
            layer.setOpacity(min(opacity, layer.opacity()))
            layer.triggerRepaint()
        if self._loaded_layers is not None and context.project() is not None:
            _stack(context.project().layerTreeRoot(), layer, self._height, self._loaded_layers)
            self._loaded_layers[layer.id()] = self._height
        _waiting_stylers.discard(self)


# QGIS does not keep the Python half of a post-processor alive.
_waiting_stylers: set[_Styler] = set()


def _stack(root: QgsLayerTree, layer: QgsMapLayer, height: int, loaded_layers: dict[str, int]) -> None:
    """Move a layer to its place among the run's other layers, which are in order already."""
    node = root.findLayer(layer.id())
    if node is None:
        return
    group = node.parent()
    others = [
        (index, loaded_layers[child.layerId()])
        for index, child in enumerate(group.children())
        if QgsLayerTree.isLayer(child) and child.layerId() in loaded_layers
    ]
    if others:
        place = next((index for index, other in others if other < height), others[-1][0] + 1)
        moved = node.clone()
        # The panel unfolds a legend only when it sees the state change.
        moved.setExpanded(False)
        group.insertChildNode(place, moved)
        group.removeChildNode(node)
        moved.setExpanded(True)


def stacking_height(name: str) -> int:
    """Return the place of an output among a run's layers, from the bottom."""
    return STACKING_ORDER.index(name) if name in STACKING_ORDER else len(STACKING_ORDER)


def present(
    context: QgsProcessingContext, destination: Destination, source: str, style: Style | None, stacked: dict[str, int]
) -> None:
    """Ask QGIS to load a layer, if the user wants that. `stacked` is shared by the layers of one run."""
    if destination.project is None:
        return
    hints = QgsProcessingUtils.LayerHint
    hint = hints.Raster if destination.kind is Kind.FILE and not destination.driver else hints.Vector
    title = destination.title or destination.label
    details = QgsProcessingContext.LayerDetails(title, destination.project, destination.name, hint)
    # A file's name would not say what the layer holds, nor in which unit.
    details.forceName = True
    qgis_sorts = hasattr(details, "layerSortKey")  # since 3.32
    if qgis_sorts:
        details.layerSortKey = stacking_height(destination.name)
    context.addLayerToLoadOnCompletion(source, details)
    styler = _Styler(destination.name, style, None if qgis_sorts else stacked)
    _waiting_stylers.add(styler)
    context.layerToLoadOnCompletionDetails(source).setPostProcessor(styler)
