"""Opens the dialog of an algorithm that makes a survey, and takes what it makes into the dock and the job."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProcessingUtils, QgsRasterLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QDialog

from ...core.translation import tr
from ..result_layers import above_rasters
from ..session import Session
from .files import WANTED_PROPERTY, is_temporary
from .folder import SURVEY, Job


class Importer(QObject):
    """The dialog stays open, for its log and for another try. The job gets the last try, when the dialog closes."""

    imported = pyqtSignal()

    def __init__(self, session: Session, job: Job) -> None:
        super().__init__(session)
        self._session, self._job = session, job
        self.dialog: QDialog | None = None
        self._last_try: list[str] = []

    def open(self, algorithm: str) -> None:
        """Show the dialog of `bedrock:<algorithm>`."""
        from qgis.utils import plugins

        if "processing" not in plugins:
            text = tr("Importing needs the Processing plugin. Turn it on under Plugins, Manage and Install Plugins.")
            self._session.notice.emit(text)
            return
        from processing import createAlgorithmDialog

        if self.dialog is not None and not sip.isdeleted(self.dialog):
            self.dialog.close()
        self.dialog, self._last_try = createAlgorithmDialog(f"bedrock:{algorithm}"), []
        self.dialog.algorithmFinished.connect(self._take)
        self.dialog.rejected.connect(self._keep)  # it is closed
        self.dialog.show()

    @pyqtSlot()
    def _keep(self) -> None:
        self._job.keep()

    def _take(self, succeeded: bool, results: dict[str, Any]) -> None:
        if sip.isdeleted(self) or self.dialog is None or not succeeded:
            return
        project = self._session.project
        layers = {name: layer for name in SURVEY if (layer := self._loaded(results.get(name))) is not None}
        if not {"GEOPHONES", "SHOTS"} <= layers.keys():
            return
        earlier = filter(None, map(project.mapLayer, self._last_try))
        superseded = [one.id() for one in earlier if is_temporary(one) and not one.isEditable()]
        self._last_try = [layer.id() for layer in layers.values()]
        given = self.dialog.createProcessingParameters()
        settings = {"DEM_UNIT": given["DEM_UNIT"]} if given.get("DEM_UNIT") else {}
        if isinstance(given.get("DEM"), str):
            layers["DEM"] = self._loaded(given["DEM"]) or self._load_dem(given["DEM"])
        others = {name: one for name, one in self._session.choices.layers.items() if name not in SURVEY}
        chosen = {name: layer.id() for name, layer in layers.items()}
        self._session.choose(layers=others | chosen, settings=self._session.choices.settings | settings, line="")
        project.removeMapLayers(superseded)
        self.imported.emit()
        if not self.dialog.isVisible():
            self._keep()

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
