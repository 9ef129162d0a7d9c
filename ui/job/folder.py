"""The project's job: the one folder in which the dock keeps the survey, the geology and the results."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core import BedrockError
from ...core.translation import tr
from ...processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from ...processing_provider.framework.datasets import table_names
from ...processing_provider.framework.destinations import PACKAGE
from ...processing_provider.framework.presentation import OUTPUT_PROPERTY
from ...processing_provider.framework.snapshots import Storage
from ...processing_provider.layers.survey_outputs import SURVEY_STYLES
from ..editing import save_edits
from ..session import Session
from .files import JobWriter, can_be_copied, is_temporary, is_within

SUFFIX = "_bedrock"  # of the folder, after the project's name
# Of a layer that the dock loaded from a file, and that goes into the job as temporary ones do.
WANTED_PROPERTY = "seismic_bedrock/wanted_in_job"


class Job(QObject):
    """The folder is stored nowhere. It is where the layers are, so QGIS's own relative paths keep track of it."""

    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._project = session, session.project
        self._algorithm = MapBedrock()
        self._algorithm.initAlgorithm()
        # QGIS sends this before it writes the layers, so the saved project already points into the job.
        self._project.writeProject.connect(self._save)

    def close(self) -> None:
        """Let go of the project."""
        self._project.writeProject.disconnect(self._save)

    @property
    def folder(self) -> Path | None:
        """The folder that holds the layers, or else one named after the project; None until that is saved."""
        for layer in self._layers():
            file = Storage.of(layer).file
            if file is not None and file.name == PACKAGE and file.is_file() and not is_temporary(layer):
                return file.parent
        project = Path(self._project.absoluteFilePath())
        return project.with_name(project.stem + SUFFIX) if project.name else None

    @property
    def results(self) -> Path | None:
        """The folder of the site map on show, if Map bedrock wrote it as one."""
        layers = filter(None, map(self._project.mapLayer, self._session.choices.site_map.values()))
        files = (Storage.of(layer).file for layer in layers)
        return next((file.parent for file in files if file is not None and file.name == PACKAGE), None)

    def temporary(self) -> dict[QgsMapLayer, str]:
        """Return the layers that would be lost: the dock's, and those that the plugin's algorithms have loaded."""
        outputs = {one: one.name() for one in self._project.mapLayers().values() if one.customProperty(OUTPUT_PROPERTY)}
        return {layer: name for layer, name in (outputs | self._layers()).items() if is_temporary(layer)}

    def outside(self) -> dict[QgsMapLayer, str]:
        """Return the chosen layers that are files elsewhere, and would not move with the job."""
        folder, chosen = self.folder, self._session.choices.present_layers(self._project)
        return {
            layer: name
            for name, layer in chosen.items()
            if folder is not None and can_be_copied(layer) and not is_within(Storage.of(layer).file, folder)
        }

    def edited(self) -> list[QgsVectorLayer]:
        """Return the dock's layers that have unsaved edits."""
        return [layer for layer in self._layers() if isinstance(layer, QgsVectorLayer) and layer.isModified()]

    def keep(self, outside: bool = False) -> None:
        """Move the temporary layers into the job, if there is one. With `outside`, copy those too."""
        folder, results = self.folder, self.results
        layers = {one: name for one, name in self.outside().items() if outside or one.customProperty(WANTED_PROPERTY)}
        layers = {one: name for one, name in (layers | self.temporary()).items() if one.isValid()}
        if folder is None or not layers:
            return
        is_moving = results is not None and any(is_within(Storage.of(one).file, results) for one in self.temporary())
        reserved = {output.name() for output in self._algorithm.destinationParameterDefinitions()}
        try:
            JobWriter(folder, reserved).store(layers, results if is_moving else None)
        except BedrockError as error:
            self._session.notice.emit(tr("Nothing was moved into the job. {reason}").format(reason=error))
        else:
            for layer in layers:
                layer.removeCustomProperty(WANTED_PROPERTY)
            self._project.writeEntryBool("Paths", "/Absolute", False)
            self._project.setDirty(True)
        self.changed.emit()

    def stored_survey(self) -> dict[str, str]:
        """Return the sources of a survey in the job's folder, by parameter name; of several, the last one stored."""
        folder = self.folder
        if folder is None:
            return {}
        sources = {table: f"{folder / PACKAGE}|layername={table}" for table in table_names(folder / PACKAGE)}
        sources |= {file.stem: str(file) for file in folder.glob("*.tif")}
        found = {}
        for parameter in self._algorithm.parameterDefinitions():
            names = [name for name in sources if re.fullmatch(rf"{parameter.name().lower()}(_\d+)?", name)]
            if names and parameter.type() in ("source", "raster"):
                found[parameter.name()] = sources[max(names, key=lambda name: (len(name), name))]
        return found if {"GEOPHONES", "SHOTS"} <= found.keys() else {}

    def open_survey(self) -> None:
        """Load the survey of a job whose project was not saved after it was made."""
        layers = {}
        for name, source in reversed(self.stored_survey().items()):
            parameter = self._algorithm.parameterDefinition(name)
            layer = (QgsRasterLayer if parameter.type() == "raster" else QgsVectorLayer)(
                source, parameter.description()
            )
            if name in SURVEY_STYLES:
                SURVEY_STYLES[name](layer)
            layers[name] = self._project.addMapLayer(layer)
        self._session.choose(layers={name: layer.id() for name, layer in layers.items() if layer is not None})

    def _layers(self) -> dict[QgsMapLayer, str]:
        choices = self._session.choices
        found = ((self._project.mapLayer(one), name) for name, one in (choices.layers | choices.site_map).items())
        return {layer: name for layer, name in found if layer is not None}

    def _save(self) -> None:
        self.keep()
        folder = self.folder
        for layer in self.edited():
            if folder is not None and is_within(Storage.of(layer).file, folder):
                save_edits(layer, self._session.notice.emit)
