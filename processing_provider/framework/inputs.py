"""All that a run needs from the project, taken before it starts, so that the user may edit or close it meanwhile."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core import BedrockError
from ...core.formats.tables.table import check_table_size
from ...core.translation import tr
from .snapshots import RasterSnapshot, Snapshot, VectorSnapshot
from .threads import let_die_unwatched


def is_given(value: Any) -> bool:
    """Tell whether a parameter has a value. Dialogs, batch rows and models each leave one blank in their own way."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty) and not value.expressionString():
        value = value.staticValue()
    if isinstance(value, QgsCoordinateReferenceSystem):
        return bool(value.isValid())
    if isinstance(value, (str, list)):
        return bool(value.strip() if isinstance(value, str) else value)
    return not (value is None or (hasattr(value, "isNull") and value.isNull()))


def plain_value(value: Any, context: QgsProcessingContext) -> Any:
    """Return the layer or text within a definition or an expression."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    elif isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    return value.value(context.expressionContext())[0] if isinstance(value, QgsProperty) else value


def named_file(value: Any) -> Path | None:
    """Return the file that a text names, less any options after a bar."""
    path = value.partition("|")[0] if isinstance(value, str) else ""
    return Path(path) if os.path.isfile(path) else None


class Inputs:
    """Make it where the project may be read. Files that are not loaded are opened later, in the run's own thread."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters = algorithm, parameters
        self._transforms = context.transformContext()
        self._expressions = algorithm.createExpressionContext(parameters, context)
        project = context.project()
        self.project_folder = Path(project.homePath() if project is not None else "")
        self.crs: dict[str, QgsCoordinateReferenceSystem] = {}  # of the CRS and point parameters
        self.files: dict[str, list[Path]] = {}  # named by the parameters that take files or layers
        self._layers: dict[str, list[Snapshot | str | None]] = {}
        for parameter in algorithm.parameterDefinitions():
            if not parameter.isDestination() and is_given(parameters.get(parameter.name())):
                self._take(parameter, context)

    def new_context(self) -> QgsProcessingContext:
        """Return a context without the project, for the calling thread."""
        context = QgsProcessingContext()
        context.setTransformContext(self._transforms)
        context.setExpressionContext(self._expressions)
        return context

    def layers(self, name: str) -> list[Any]:
        """Return a snapshot of each layer given as a parameter, or None for one that cannot be opened."""
        layers = self._layers.get(name, [])
        for index, source in enumerate(layers):
            if isinstance(source, str):
                if (file := named_file(source)) is not None:
                    check_table_size(file)
                context = self.new_context()
                layer = self._find(name, source, context, may_open=True)
                layers[index] = self._snapshot(name, layer)
                if layer is not None:
                    let_die_unwatched(layer, layer.dataProvider())
        return layers

    def layer(self, name: str) -> Any:
        """Like `layers`, for a parameter that takes one."""
        return next(iter(self.layers(name)), None)

    def release(self) -> None:
        """Let go of the layers, whose files stay open for as long as there is a snapshot."""
        self._layers.clear()

    def _take(self, parameter: QgsProcessingParameterDefinition, context: QgsProcessingContext) -> None:
        name, kind, given = parameter.name(), parameter.type(), self.parameters[parameter.name()]
        if kind == "crs":
            self.crs[name] = self.algorithm.parameterAsCrs(self.parameters, name, context)
        elif kind == "point":
            self.crs[name] = self.algorithm.parameterAsPointCrs(self.parameters, name, context)
        elif kind in ("source", "raster", "multilayer"):
            values = [plain_value(one, context) for one in (given if isinstance(given, list) else [given])]
            self.files[name] = [file for file in map(named_file, values) if file is not None]
            if kind != "multilayer" or parameter.layerType() != QgsProcessing.SourceType.TypeFile:
                self._layers[name] = [self._loaded(name, value, context) for value in values]

    def _loaded(self, name: str, value: Any, context: QgsProcessingContext) -> Snapshot | str | None:
        layer = value if isinstance(value, QgsMapLayer) else self._find(name, str(value), context, may_open=False)
        if layer is not None and not layer.isValid():
            text = tr("The layer {layer} cannot be opened. Repair its data source, or choose another layer.")
            raise BedrockError(text.format(layer=layer.name()))
        return str(value) if layer is None else self._snapshot(name, layer)

    def _find(self, name: str, source: str, context: QgsProcessingContext, may_open: bool) -> QgsMapLayer | None:
        hints = QgsProcessingUtils.LayerHint
        hint = hints.Raster if self._takes_raster(name) else hints.Vector
        return QgsProcessingUtils.mapLayerFromString(source, context, may_open, hint)

    def _snapshot(self, name: str, layer: QgsMapLayer | None) -> Snapshot | None:
        if self._takes_raster(name):
            return RasterSnapshot(layer) if isinstance(layer, QgsRasterLayer) else None
        given = self.parameters[name]
        choice = given if isinstance(given, QgsProcessingFeatureSourceDefinition) else None
        return VectorSnapshot(layer, self._expressions, choice) if isinstance(layer, QgsVectorLayer) else None

    def _takes_raster(self, name: str) -> bool:
        return bool(self.algorithm.parameterDefinition(name).type() == "raster")
