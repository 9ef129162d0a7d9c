"""The state of a preview: the parameters of an import, and what they would give."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QFileSystemWatcher, QObject, QTimer, pyqtSignal, pyqtSlot

from ...core import BedrockError
from ...core.formats.tables.watching import Sighting
from ...core.translation import tr
from ..editors import LAYER_KINDS, with_value
from ..session import EDITS, PAUSE, UPHEAVALS, Session
from ..work import algorithm_work
from ..worker import Worker
from .kinds import FileList, ImportKind
from .reading import Preview, file_stamps, list_entries, preview_import


class Trial(QObject):
    """`preview` is the last that was read, and stays on show while it `is_stale`. Only a fresh one can be imported."""

    parameters_changed = pyqtSignal()
    preview_changed = pyqtSignal()
    state_changed = pyqtSignal()

    def __init__(self, session: Session, kind: ImportKind, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self.kind, self.algorithm = session, kind, kind.algorithm()
        self.algorithm.initAlgorithm()
        self.parameters: dict[str, Any] = {}
        self.preview = Preview((), {})
        self.reader, self.importer = Worker(self), Worker(self, quiet=False)
        self.reader.done.connect(self._take)
        self.reader.failed.connect(self._drop)
        self._timer = QTimer(self, singleShot=True, interval=PAUSE)
        self._timer.timeout.connect(self._read)
        self._files = QFileSystemWatcher(self)
        self._files.fileChanged.connect(self._read_soon)
        self._layers: list[str] = []
        for worker in (self.reader, self.importer):
            worker.changed.connect(self.state_changed)
        session.project.layersRemoved.connect(self._forget_layers)

    @property
    def is_stale(self) -> bool:
        """Whether the preview is about to be replaced."""
        return self._timer.isActive() or self.reader.busy

    @property
    def can_import(self) -> bool:
        """Whether the preview shows what an import would give."""
        return bool(self.preview.views) and not self.is_stale and not self.importer.busy

    def begin(self, parameters: Mapping[str, Any]) -> None:
        """Drop all work and choices, and start from these."""
        self.importer.cancel()
        self._take(Preview((), {}))
        self._choose(dict(parameters))

    def set(self, name: str, value: Any) -> None:
        """Change a parameter, or with None leave it to its default."""
        self._choose(with_value(self.algorithm, self.parameters, name, value))

    def add_files(self, files: FileList, paths: Sequence[str]) -> None:
        """Append those that are not in the list yet."""
        if paths:
            self.set(files.parameter, list(dict.fromkeys([*self.parameters.get(files.parameter, ()), *paths])))

    def remove_file(self, files: FileList, path: Path, roles: str) -> None:
        """Take a file out. `roles` is what remains of the choice of columns, if any file does."""
        rest = [one for one in self.parameters.get(files.parameter, ()) if Path(one) != path]
        parameters = with_value(self.algorithm, self.parameters, files.parameter, rest or None)
        self._choose(with_value(self.algorithm, parameters, files.columns, (rest and roles) or None))

    def start_import(self) -> None:
        """Run the algorithm with the parameters. `importer` gives its `RunResults`."""
        if file_stamps(self.kind, self.parameters) != self.preview.stamps:
            self._read_soon()
            self._session.notice.emit(tr("A file has changed, and is being read again. Look at it before you import."))
        elif self.can_import:
            work = algorithm_work(self._session.project, self.kind.algorithm(), self.parameters, self.kind.layers)
            self.importer.start(self.algorithm.displayName(), work)

    def close(self) -> None:
        """Let go of the project, and stop all work."""
        self._session.project.layersRemoved.disconnect(self._forget_layers)
        self._timer.stop()
        self._watch({})
        self.reader.close()
        self.importer.close()

    def _choose(self, parameters: dict[str, Any]) -> None:
        self.parameters = parameters
        self._watch(parameters)
        self.parameters_changed.emit()
        self._read_soon()

    def _layer_ids(self, parameters: Mapping[str, Any]) -> dict[str, str]:
        kinds = {one.name(): one.type() for one in self.algorithm.parameterDefinitions()}
        return {name: value for name, value in parameters.items() if kinds[name] in LAYER_KINDS}

    def _watch(self, parameters: Mapping[str, Any]) -> None:
        """Follow the files and layers. A file that was saved by replacing it has to be named again."""
        project = self._session.project
        if watched := self._files.files():
            self._files.removePaths(watched)
        if present := [file for file in file_stamps(self.kind, parameters) if os.path.isfile(file)]:
            self._files.addPaths(present)
        layers = list(dict.fromkeys(self._layer_ids(parameters).values()))
        for action, ids in (("disconnect", self._layers), ("connect", layers)):
            for layer in (one for one in map(project.mapLayer, ids) if one is not None):
                for signal in (getattr(layer, name) for name in (*EDITS, *UPHEAVALS) if hasattr(layer, name)):
                    getattr(signal, action)(self._read_soon)
        self._layers = layers

    def _forget_layers(self, ids: list[str]) -> None:
        for name, layer in self._layer_ids(self.parameters).items():
            if layer in ids:
                self.set(name, None)

    @pyqtSlot()
    def _read_soon(self) -> None:
        self.reader.cancel()
        self._timer.start()
        self.state_changed.emit()

    def _read(self) -> None:
        session, kind = self._session, self.kind
        self._watch(self.parameters)
        if kind.files[0].parameter not in self.parameters:
            self._take(Preview(list_entries(kind, self.parameters), {}))
            return
        try:
            self.reader.start(
                tr("Import preview"), preview_import(session.project, kind, self.parameters, session.reading)
            )
        except BedrockError as error:
            self._drop(str(error))

    def _take(self, preview: Preview) -> None:
        self.preview = preview
        self.preview_changed.emit()
        self.state_changed.emit()

    def _drop(self, problem: str) -> None:
        """The tables stay, so that the change which caused this can be put right."""
        tables = [Sighting(one.sheet, one.columns) for one in self.preview.entries if one.columns is not None]
        self._take(Preview(list_entries(self.kind, self.parameters, tables), {}, problem=problem))
