"""Puts an algorithm's layers into the project, in the place of those of its last run."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from pathlib import Path

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
)

from ..processing_provider.framework.datasets import same_file
from ..processing_provider.framework.presentation import stacking_height
from ..processing_provider.framework.snapshots import Storage
from .work import RunResults

HIDDEN_AT_FIRST = ("DEM", "ELEVATION", "UNCERTAINTY", "REFRACTORS", "STATIONS")


def load_outputs(
    project: QgsProject, outputs: RunResults, group: QgsLayerTreeGroup, present: Mapping[str, QgsMapLayer] | None = None
) -> dict[str, str]:
    """Add the layers to a group, named, styled and stacked, and return their ids by output name.

    A layer that is `present` already, and shows the very file that was written, stays as the user has arranged it.
    """
    context, loaded, below = outputs.context, {}, None
    names = [name for name, value in outputs.results.items() if context.willLoadLayerOnCompletion(str(value))]
    for name in sorted(names, key=stacking_height):
        source, layer = outputs.results[name], (present or {}).get(name)
        details = context.layerToLoadOnCompletionDetails(source)
        style = partial(details.postProcessor().postProcessLayer, context=context, feedback=QgsProcessingFeedback())
        if layer is None or not _shows(layer, source):
            layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
            layer.setName(details.name)
            project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer), False)
            style(layer)
            siblings = group.children()
            node = group.insertLayer(siblings.index(below) if below in siblings else 0, layer)
            node.setItemVisibilityChecked(name not in HIDDEN_AT_FIRST)
            node.setExpanded(False)
            node.setExpanded(name == "DEPTH")
        elif isinstance(layer, QgsRasterLayer):
            style(layer)  # its colours span its values
        loaded[name], below = layer.id(), group.findLayer(layer.id())
    return loaded


def replace_outputs(project: QgsProject, outputs: RunResults, previous: dict[str, str], title: str) -> dict[str, str]:
    """Like `load_outputs`, into the group of the `previous` layers or a new one. Each keeps its tick."""
    root = project.layerTreeRoot()
    nodes = {name: node for name, layer_id in previous.items() if (node := root.findLayer(layer_id)) is not None}
    ticks = {name: node.itemVisibilityChecked() for name, node in nodes.items()}
    group = next((node.parent() for node in nodes.values() if node.parent() is not root), None)
    if group is None:
        group = root.findGroup(title) or root.insertGroup(above_rasters(root), title)
    loaded = load_outputs(project, outputs, group, {name: node.layer() for name, node in nodes.items()})
    project.removeMapLayers(
        [one for one in previous.values() if one in project.mapLayers() and one not in loaded.values()]
    )
    for name in ticks.keys() & loaded.keys():
        root.findLayer(loaded[name]).setItemVisibilityChecked(ticks[name])
    return loaded


def _shows(layer: QgsMapLayer, source: str) -> bool:
    storage, (file, _, table) = Storage.of(layer), source.partition("|layername=")
    return storage.file is not None and same_file(storage.file, Path(file)) and storage.table == table


def above_rasters(root: QgsLayerTree) -> int:
    """The place where a map hides no survey layer, and no DEM or base map hides it."""
    for index, child in enumerate(root.children()):
        nodes = [child] if QgsLayerTree.isLayer(child) else child.findLayers()
        if any(isinstance(node.layer(), QgsRasterLayer) for node in nodes):
            return index
    return len(root.children())
