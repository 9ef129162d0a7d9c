"""The project's job: the one folder in which the dock keeps the survey, the geology and the results."""

from __future__ import annotations

import re
from pathlib import Path

from qgis.core import QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core import BedrockError
from ...core.findings import name_some
from ...core.translation import tr
from ...processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from ...processing_provider.framework.datasets import table_names
from ...processing_provider.framework.destinations import PACKAGE
from ...processing_provider.framework.presentation import OUTPUT_PROPERTY
from ...processing_provider.framework.snapshots import Storage
from ...processing_provider.layers.survey_outputs import SURVEY_STYLES
from ..editing import save_edits
from ..session import Session
from .files import WANTED_PROPERTY, JobWriter, can_be_copied, is_temporary, is_within

SURVEY = ("GEOPHONES", "SHOTS", "PICKS")
SUFFIX = "_bedrock"  # of the folder, after the project's name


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
        """The job that holds the geophones, or else one named after the project; None until that is saved.

        No other layer counts: boreholes or a map may be borrowed from another job.
        """
        geophones = self._session.layer("GEOPHONES")
        file = None if geophones is None or is_temporary(geophones) else Storage.of(geophones).file
        if file is not None and file.name == PACKAGE and file.is_file():
            return file.parent
        project = Path(self._project.absoluteFilePath())
        return project.with_name(project.stem + SUFFIX) if project.name else None

    @property
    def results(self) -> Path | None:
        """The folder of the site map on show, if Map bedrock wrote it as one."""
        layers = filter(None, map(self._project.mapLayer, self._session.choices.site_map.values()))
        files = (Storage.of(layer).file for layer in layers)
        return next((file.parent for file in files if file is not None and file.name == PACKAGE), None)

    def temporary(self, everyones: bool = True) -> dict[QgsMapLayer, str]:
        """Return the layers that would be lost; unless `everyones`, only the dock's and the plugin's outputs."""
        listed = (node.layer() for node in self._project.layerTreeRoot().findLayers())
        others = {
            layer: layer.name()
            for layer in listed
            if isinstance(layer, (QgsVectorLayer, QgsRasterLayer))
            and (everyones or layer.customProperty(OUTPUT_PROPERTY))
        }
        return {layer: name for layer, name in (others | self._layers()).items() if is_temporary(layer)}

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

    def keep(self, everything: bool = False) -> None:
        """Move the plugin's temporary layers into the job, if there is one; with `everything`, all that are offered."""
        folder, results, temporary = self.folder, self.results, self.temporary(everything)
        offered = everything and not temporary
        outside = {one: name for one, name in self.outside().items() if offered or one.customProperty(WANTED_PROPERTY)}
        layers = {one: name for one, name in (outside | temporary).items() if one.isValid()}
        if folder is None or not layers:
            return
        number, chosen = self._survey_number(folder), self._session.choices.layers
        layers |= {one: name + number for one, name in layers.items() if chosen.get(name) == one.id()}
        mapped = [one for one in temporary if results is not None and is_within(Storage.of(one).file, results)]
        survey = [one for one in layers if one.id() in map(chosen.get, SURVEY)]
        reserved = {output.name() for output in self._algorithm.destinationParameterDefinitions()}
        # Each group goes whole or not at all, so that one awkward layer does not keep the survey out.
        for group in (survey, mapped, *([one] for one in layers if one not in (*survey, *mapped))):
            try:
                if group:
                    JobWriter(folder, reserved).store(
                        {one: layers[one] for one in group}, results if group is mapped else None
                    )
            except BedrockError as error:
                text = tr("{layers} could not be moved into the job. {reason}")
                self._session.notice.emit(text.format(layers=name_some(one.name() for one in group), reason=error))
        self._project.writeEntryBool("Paths", "/Absolute", False)
        self._project.setDirty(True)
        self.changed.emit()

    def stored_survey(self) -> dict[str, str]:
        """Return the sources of a survey in the job's folder, by parameter name; of several, the last one stored."""
        folder = self.folder
        numbers = [] if folder is None else _survey_numbers(folder)
        if folder is None or not numbers:
            return {}
        sources = {table: f"{folder / PACKAGE}|layername={table}" for table in table_names(folder / PACKAGE)}
        sources |= {file.stem: str(file) for file in folder.glob("*.tif")}
        roles = [one.name() for one in self._algorithm.parameterDefinitions() if one.type() in ("source", "raster")]
        found = {role: sources[name] for role in roles if (name := role.lower() + _suffix(max(numbers))) in sources}
        return found if "SHOTS" in found else {}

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

    def _survey_number(self, folder: Path) -> str:
        """The ending that the tables of this survey share: that of its geophones, or else a new one."""
        geophones = self._session.layer("GEOPHONES")
        storage = None if geophones is None else Storage.of(geophones)
        if storage is not None and storage.file == folder / PACKAGE:
            return storage.table.removeprefix("geophones") if storage.table.startswith("geophones") else ""
        return _suffix(max(_survey_numbers(folder), default=0) + 1)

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


def _survey_numbers(folder: Path) -> list[int]:
    found = (re.fullmatch(r"geophones(?:_(\d+))?", table) for table in table_names(folder / PACKAGE))
    return [int(match[1] or 1) for match in found if match]


def _suffix(number: int) -> str:
    return "" if number == 1 else f"_{number}"
