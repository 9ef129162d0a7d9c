"""The page for layers and settings, which are the parameters of Map bedrock."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QPushButton, QVBoxLayout, QWidget

from ..core.translation import tr
from ..processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from .editors import LAYER_KINDS, Editors, with_value
from .messages import plain_label
from .session import Session

USUAL = (
    "GEOPHONES",
    "SHOTS",
    "PICKS",
    "DEM",
    "BOREHOLES",
    "FAULTS",
    "OUTCROPS",
    "LAYERS",
    "BEDROCK_VELOCITY",
    "SHEAR_WAVES",
)


class SettingsPage(QWidget):
    """`editors` go by parameter name."""

    finished = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._algorithm = session, MapBedrock()
        self._algorithm.initAlgorithm()
        self._editors = Editors(self._algorithm, session.project, self)
        self.editors = self._editors.widgets
        self.done = QPushButton(tr("Show the section"))
        layout = QVBoxLayout(self)
        layout.addWidget(
            plain_label(tr("Geophones and shots are needed; the rest is optional. The project keeps these choices."))
        )
        layout.addWidget(self._editors.form(USUAL, tr("Field names and other settings"), skipped=("METHOD",)))
        layout.addWidget(self.done)
        self.done.clicked.connect(self.finished)
        self._editors.changed.connect(self._set)
        session.choices_changed.connect(self.fill)

    def fill(self) -> None:
        """Show the session's choices."""
        self._editors.fill(self._session.choices.settings | self._session.choices.layers)
        self.done.setEnabled(self._session.has_survey)

    def _set(self, name: str, value: Any) -> None:
        algorithm, choices = self._algorithm, self._session.choices
        if algorithm.parameterDefinition(name).type() in LAYER_KINDS:
            layers = with_value(algorithm, choices.layers, name, value)
            self._session.choose(layers=layers, settings=with_value(algorithm, choices.settings, name, None))
        else:
            self._session.choose(settings=with_value(algorithm, choices.settings, name, value))
