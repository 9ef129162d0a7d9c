"""The dock's state: it follows the project and its layers, and keeps the chosen line's section up to date."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ..core import BedrockError, Finding
from ..core.figures.plots.line_view import LineView
from ..core.refraction.memory import Memory
from ..core.translation import tr
from .choices import Choices, load_choices, save_choices
from .guessing import carries_picks, guess_layers
from .work import SurveyReading, invert_line, read_layers
from .worker import Worker

PAUSE = 200  # ms without a further change, before the layers are read again
EDITS = ("layerModified", "attributeValueChanged", "geometryChanged", "featureAdded", "featureDeleted", "crsChanged")
# After these, the ids of features and fields may mean others.
UPHEAVALS = ("afterCommitChanges", "afterRollBack", "updatedFields", "subsetStringChanged", "dataSourceChanged")


class Session(QObject):
    """Layers are read in one task and the line is inverted in another, so an edit shows before its section does."""

    choices_changed = pyqtSignal()
    view_changed = pyqtSignal()
    state_changed = pyqtSignal()
    project_changed = pyqtSignal()
    notice = pyqtSignal(str)

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self.project = project
        self.choices = Choices()
        self.reading: SurveyReading | None = None
        self.view: LineView | None = None
        self.findings: list[Finding] = []
        self.error = ""
        self.origins_hold = False  # whether the picks on show can be found in the layers
        self._active, self._due = True, False
        self._memory = Memory()  # the last solutions, from which a section goes on after an edit
        self._watched: list[QgsVectorLayer] = []
        self._reader, self.inverter = Worker(self), Worker(self)
        self._reader.done.connect(self._take_reading)
        self._reader.failed.connect(self._drop_reading)
        self.inverter.done.connect(self._take_section)
        self.inverter.failed.connect(self._drop_section)
        for worker in (self._reader, self.inverter):
            worker.changed.connect(self.state_changed)
        self._read_timer, self._guess_timer = (QTimer(self, singleShot=True, interval=PAUSE) for _ in range(2))
        self._read_timer.timeout.connect(self._read)
        self._guess_timer.timeout.connect(self._guess)
        self._links = [
            (project.readProject, self.restore),
            (project.cleared, self.restore),
            (project.layersAdded, self._guess_soon),
            (project.layersRemoved, self._forget_layers),
        ]
        for signal, slot in self._links:
            signal.connect(slot)

    @property
    def busy(self) -> bool:
        """Whether what is on show is about to be replaced."""
        return self._read_timer.isActive() or self._reader.busy or self.inverter.busy

    @property
    def is_read(self) -> bool:
        """Whether the last change to the layers and settings has been read."""
        return not (self._due or self._reader.busy)

    @property
    def has_survey(self) -> bool:
        """Whether the layers that every method needs are chosen."""
        return {"GEOPHONES", "SHOTS"} <= self.choices.layers.keys()

    def layer(self, name: str) -> Any:
        """Return the layer chosen for a parameter, or None."""
        return self.project.mapLayer(self.choices.layers.get(name, ""))

    def reading_now(self) -> SurveyReading:
        """Return the reading, if it has every edit that the layers have."""
        if self.reading is None or not self.is_read:
            raise BedrockError(tr("The layers have changed and are being read again. Try once more in a moment."))
        return self.reading

    def restore(self) -> None:
        """Take up the project's choices, or guess them."""
        self.project_changed.emit()
        try:
            stored = load_choices(self.project)
        except BedrockError as error:
            stored = Choices()
            self.notice.emit(str(error))
        layers = {name: layer.id() for name, layer in stored.present_layers(self.project).items()}
        self.choices = replace(stored, layers=layers)
        self._guess(save=False)
        self._start_afresh()
        self.choices_changed.emit()

    def choose(self, save: bool = True, **changes: Any) -> None:
        """Change some of the `Choices`, keep them in the project, and redo what depends on them."""
        before, self.choices = self.choices, replace(self.choices, **changes)
        changed = {name for name in changes if getattr(before, name) != getattr(self.choices, name)}
        if not changed:
            return
        if save:
            save_choices(self.project, self.choices)
        if "layers" in changed:
            self._start_afresh()
        elif "settings" in changed:
            self._read_soon()
        elif changed & {"line", "method", "overlay"}:
            self._invert(keep_section=not changed & {"line", "method"})
        elif "rays" in changed:
            self.view_changed.emit()
        self.choices_changed.emit()

    def set_active(self, active: bool) -> None:
        """A dock that nobody sees puts off its work."""
        self._active = active
        if active and self._due:
            self._read_timer.start()

    def close(self) -> None:
        """Let go of the project, and stop all work."""
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._watch([])
        self._read_timer.stop()
        self._guess_timer.stop()
        self._reader.close()
        self.inverter.close()

    def _guess_soon(self) -> None:
        self._guess_timer.start()

    def _guess(self, save: bool = True) -> None:
        if not self.has_survey or not ("PICKS" in self.choices.layers or carries_picks(self.layer("SHOTS"))):
            self.choose(save, layers=guess_layers(self.project, self.choices.layers))

    def _forget_layers(self, ids: list[str]) -> None:
        kept = {name: layer_id for name, layer_id in self.choices.layers.items() if layer_id not in ids}
        if kept != self.choices.layers:
            # Not saved: the project may be closing, and a layer that is missing is passed over on opening.
            self.choose(save=False, layers=kept)
            if self.has_survey:
                self.notice.emit(tr("A layer that the section used was removed. It is now computed without it."))

    def _watch(self, layers: list[QgsVectorLayer]) -> None:
        for action, some in (("disconnect", self._watched), ("connect", layers)):
            for layer in (one for one in some if not sip.isdeleted(one)):
                for name in (*EDITS, *UPHEAVALS):
                    getattr(getattr(layer, name), action)(self._read_soon if name in EDITS else self._doubt_origins)
        self._watched = layers

    def _start_afresh(self) -> None:
        layers = self.choices.present_layers(self.project).values()
        self._watch([layer for layer in set(layers) if isinstance(layer, QgsVectorLayer)])
        self._drop_reading("")
        self._doubt_origins()

    def _doubt_origins(self) -> None:
        self.origins_hold = False
        self._read_soon()

    def _read_soon(self) -> None:
        self._reader.cancel()
        self.inverter.cancel()
        self._due = True
        was_waiting = self._read_timer.isActive()
        self._read_timer.start()
        if not was_waiting:
            self.state_changed.emit()

    def _read(self) -> None:
        if self._active and self.has_survey:
            self._due = False
            try:
                self._reader.start(tr("Reading the survey"), read_layers(self.project, self.choices))
            except BedrockError as error:
                self._drop_reading(str(error))
        self.state_changed.emit()

    def _take_reading(self, reading: SurveyReading) -> None:
        self.reading, self.origins_hold = reading, True
        self._invert(keep_section=True)

    def _drop_reading(self, error: str) -> None:
        self.reading, self.view, self.findings, self.error = None, None, [], error
        self.view_changed.emit()

    def _invert(self, keep_section: bool) -> None:
        if self.reading is None:
            return
        survey = self.reading.survey
        line = next((one for one in survey.lines if one.name == self.choices.line), survey.lines[0])
        if keep_section and self.view is not None and self.view.line.name == line.name:
            self.view = replace(self.view, survey=survey, line=line)
        else:
            self.view, self.findings = LineView(survey, line), []
        self.error = ""
        # Drawn first: beside the inversion, drawing would wait for Python's lock again and again.
        self.view_changed.emit()
        if not self._due:
            work = invert_line(self.reading, line, self.choices, self._memory)
            self.inverter.start(tr("Line {name}").format(name=line.name), work)

    def _take_section(self, result: tuple[LineView, list[Finding], Memory]) -> None:
        self.view, found, self._memory = result
        earlier = self.reading.findings if self.reading else ()
        own = [finding for finding in earlier if finding.line in (None, self.view.line.name)]
        self.findings = sorted(dict.fromkeys([*own, *found]), key=lambda finding: not finding.warning)
        self.view_changed.emit()

    def _drop_section(self, error: str) -> None:
        # The picks stay, so that the edit which caused this can be put right.
        self.view = self.view and LineView(self.view.survey, self.view.line)
        self.findings, self.error = [], error
        self.view_changed.emit()
