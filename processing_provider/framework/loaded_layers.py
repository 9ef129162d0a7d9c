"""Layers of the project whose files are being replaced. All of this is for the main thread."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Callable

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from .snapshots import Storage


def layers_in(project: QgsProject, is_wanted: Callable[[Storage], bool]) -> list[QgsMapLayer]:
    """Return the project's layers that are kept in certain places."""
    return [layer for layer in project.mapLayers().values() if is_wanted(Storage.of(layer))]


@contextmanager
def closed(layers: Iterable[QgsMapLayer]) -> Iterator[None]:
    """Let go of the layers' files, and read them afresh afterwards. The layers keep their ids and styles.

    Windows cannot replace a file that is open, and elsewhere an open layer goes on showing the old one. A layer that
    is being edited is left alone, since its edits would be lost.
    """
    idle = [layer for layer in layers if not (isinstance(layer, QgsVectorLayer) and layer.isEditable())]
    before = [(layer, layer.source(), layer.providerType(), _style_of(layer)) for layer in idle]
    for layer, _, provider, _ in before:
        layer.reload()  # closes the connections that QGIS keeps for drawing
        layer.setDataSource("", layer.name(), provider, QgsDataProvider.ProviderOptions())
    try:
        yield
    finally:
        for layer, source, provider, style in before:
            _open(layer, source, provider, style)


def folder_of(layer: QgsMapLayer, project: QgsProject) -> Path:
    """Return where a layer's relative paths count from: its own folder, or else the project's."""
    file = Storage.of(layer).file
    return Path(project.homePath()) if file is None else file.parent


def point_at(layer: QgsMapLayer, source: str, provider: str) -> None:
    """Have a layer read other data, under the same id and style."""
    _open(layer, source, provider, _style_of(layer))


def _style_of(layer: QgsMapLayer) -> QgsMapLayerStyle:
    style = QgsMapLayerStyle()
    style.readFromLayer(layer)
    return style


def _open(layer: QgsMapLayer, source: str, provider: str, style: QgsMapLayerStyle) -> None:
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.reload()
    style.writeToLayer(layer)
    layer.triggerRepaint()
