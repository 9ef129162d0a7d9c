"""Layers as they were when a run began. A snapshot is made in the layer's thread, and answers in any."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)


@dataclass(frozen=True)
class Storage:
    """Where a layer is kept. `file` is None for memory and servers, and `table` is empty unless the source names it."""

    provider: str
    source: str
    file: Path | None
    table: str
    index: int = 0  # of the table, where the source does not name it

    @classmethod
    def of(cls, layer: QgsMapLayer) -> Storage:
        """Return the storage of a layer."""
        provider, source = layer.providerType(), layer.source()
        parts = QgsProviderRegistry.instance().decodeUri(provider, source)
        # GDAL names one part of a file as DRIVER:file:part.
        part = re.fullmatch(r'\w{3,}:"?(.+?)"?:[^:/\\]+', parts.get("path") or "") if provider == "gdal" else None
        path = part[1] if part else parts.get("path")
        table = parts.get("layerName") or ("" if path else QgsDataSourceUri(source).table())
        return cls(provider, source, Path(path) if path else None, table, parts.get("layerId") or 0)


class Snapshot:
    """What every layer has."""

    def __init__(self, layer: QgsMapLayer) -> None:
        self.name: str = layer.name()
        self.crs = layer.crs()
        self.storage = Storage.of(layer)


class RasterSnapshot(Snapshot):
    """A raster's grid. Its cells are read from `storage`."""

    def __init__(self, layer: QgsRasterLayer) -> None:
        super().__init__(layer)
        self.extent = layer.extent()
        self.rows, self.columns, self.bands = layer.height(), layer.width(), layer.bandCount()
        self.user_no_data = [(span.min(), span.max()) for span in layer.dataProvider().userNoDataValues(1)]


class VectorSnapshot(Snapshot):
    """A layer with its unsaved edits, and the part of it that `choice` asks for. Only edited features are copied."""

    def __init__(
        self,
        layer: QgsVectorLayer,
        expressions: QgsExpressionContext,
        choice: QgsProcessingFeatureSourceDefinition | None = None,
    ) -> None:
        super().__init__(layer)
        self.fields = layer.fields()
        self.is_spatial: bool = layer.isSpatial()
        self.expression_context = QgsExpressionContext(expressions)
        self.expression_context.appendScope(QgsExpressionContextUtils.layerScope(layer))
        self.expression_context.setFields(self.fields)
        self._features = QgsVectorLayerFeatureSource(layer)
        self.selection = set(layer.selectedFeatureIds()) if choice and choice.selectedFeaturesOnly else None
        self._limit = choice.featureLimit if choice and choice.featureLimit >= 0 else None
        self._filter: str = getattr(choice, "filterExpression", "")  # since 3.32
        self.is_partial = self.selection is not None or self._limit is not None or bool(self._filter)
        count = layer.featureCount() if self.selection is None else len(self.selection)
        self.most_features: int = count if self._limit is None else min(count, self._limit)
        origins = {self.fields.fieldOrigin(index) for index in range(len(self.fields))}
        has_added_fields = bool(origins - {QgsFields.FieldOrigin.OriginProvider})
        self.differs_from_file = self.is_partial or has_added_fields or layer.isModified() or bool(layer.subsetString())

    def features(self, whole: bool = False) -> Iterator[QgsFeature]:
        """Yield the chosen features, or with `whole` all of them."""
        request = QgsFeatureRequest()
        if whole or not self.is_partial:
            return iter(self._features.getFeatures(request))
        if self._filter:
            request.setFilterExpression(self._filter).setExpressionContext(self.expression_context)
        elif self.selection is not None:
            request.setFilterFids(list(self.selection))
        found = self._features.getFeatures(request)
        return islice((one for one in found if self.selection is None or one.id() in self.selection), self._limit)
