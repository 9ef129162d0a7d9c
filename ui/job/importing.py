"""Takes what an import makes into the dock and the job, whether it ran from the preview or from its own dialog."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QDialog

from ...core.findings import name_some
from ...core.translation import tr
from ...processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from ..editors import with_value
from ..result_layers import above_rasters, load_outputs
from ..session import Session
from ..work import RunResults
from .files import WANTED_PROPERTY, is_temporary
from .folder import SURVEY, Job

# The parameter of Map bedrock that each output of an import serves.
USES = {name: name for name in SURVEY} | {"OUTPUT": "BOREHOLES"}


class Importer(QObject):
    """The dialog stays open, for its log and for another try. The job gets the last try, when the dialog closes."""

    imported = pyqtSignal()

    def __init__(self, session: Session, job: Job) -> None:
        super().__init__(session)
        self._session, self._job = session, job
        self.dialog: QDialog | None = None
        self._last_try: list[str] = []

    def open(self, algorithm: str, parameters: Mapping[str, Any] | None = None) -> None:
        """Show the dialog of `bedrock:<algorithm>`, filled in with `parameters`."""
        from qgis.utils import plugins

        if "processing" not in plugins:
            text = tr("The dialog needs the Processing plugin. Turn it on under Plugins, Manage and Install Plugins.")
            self._session.notice.emit(text)
            return
        from processing import createAlgorithmDialog

        self._close_dialog()
        given = {name: _for_dialog(value) for name, value in (parameters or {}).items()}
        self.dialog = createAlgorithmDialog(f"bedrock:{algorithm}", given)
        self.dialog.algorithmFinished.connect(self._take_try)
        self.dialog.rejected.connect(self._keep)  # it is closed
        self.dialog.show()

    def take(self, outputs: RunResults, given: Mapping[str, Any]) -> None:
        """Load the outputs of an import that the dock ran with the parameters `given`, and keep them."""
        project = self._session.project
        self._close_dialog()
        loaded = load_outputs(project, outputs, project.layerTreeRoot())
        self._use({USES[name]: layer for name, layer in loaded.items()}, given)
        self._keep()

    def _close_dialog(self) -> None:
        if self.dialog is not None and not sip.isdeleted(self.dialog):
            self.dialog.close()
        self._last_try = []

    @pyqtSlot()
    def _keep(self) -> None:
        self._job.keep()

    def _take_try(self, succeeded: bool, results: dict[str, Any]) -> None:
        if sip.isdeleted(self) or self.dialog is None or not succeeded:
            return
        found = {use: self._loaded(results.get(name)) for name, use in USES.items()}
        layers = {use: layer.id() for use, layer in found.items() if layer is not None}
        if not {"GEOPHONES", "SHOTS"} <= layers.keys() and "BOREHOLES" not in layers:
            return
        project = self._session.project
        earlier = filter(None, map(project.mapLayer, self._last_try))
        superseded = [one.id() for one in earlier if is_temporary(one) and not one.isEditable()]
        self._use(layers, self.dialog.createProcessingParameters(), superseded)
        self._last_try = list(layers.values())
        if not self.dialog.isVisible():
            self._keep()

    def _use(self, layers: dict[str, str], given: Mapping[str, Any], superseded: Sequence[str] = ()) -> None:
        """Choose the layers in the place of earlier ones, whose field names go with them."""
        session, is_survey = self._session, "GEOPHONES" in layers
        replaced = SURVEY if is_survey else tuple(layers)
        before = session.choices.present_layers(session.project)
        left = [layer.name() for name, layer in before.items() if name in replaced and layer.id() not in superseded]
        settings, algorithm = session.choices.settings, MapBedrock()
        algorithm.initAlgorithm()
        for name in replaced:
            settings = with_value(algorithm, settings, name, None)
        if is_survey and isinstance(given.get("DEM"), str):
            layers = layers | {"DEM": (self._loaded(given["DEM"]) or self._load_dem(given["DEM"])).id()}
        if is_survey and given.get("DEM_UNIT"):
            settings["DEM_UNIT"] = given["DEM_UNIT"]
        others = {name: one for name, one in session.choices.layers.items() if name not in replaced}
        session.choose(layers=others | layers, settings=settings, line="" if is_survey else session.choices.line)
        session.project.removeMapLayers(list(superseded))
        self.imported.emit()
        if left:
            text = tr("The dock now uses the new layers. The earlier {layers} stay in the project, but are not read.")
            session.notice.emit(text.format(layers=name_some(left)))

    def _loaded(self, source: Any) -> QgsMapLayer | None:
        context = QgsProcessingContext()
        context.setProject(self._session.project)
        return QgsProcessingUtils.mapLayerFromString(source, context, False) if isinstance(source, str) else None

    def _load_dem(self, source: str) -> QgsRasterLayer:
        project, layer = self._session.project, QgsRasterLayer(source, tr("Ground level (DEM)"))
        layer.setCustomProperty(WANTED_PROPERTY, True)
        project.addMapLayer(layer, False)
        root = project.layerTreeRoot()
        root.insertLayer(above_rasters(root), layer).setExpanded(False)
        return layer


def _for_dialog(value: Any) -> Any:
    """A dialog drops from a list the files that it cannot open as layers, but keeps the source of any layer.

    Without a provider, a layer does not touch its file.
    """
    return [QgsVectorLayer(file, "", "") for file in value] if isinstance(value, list) else value
