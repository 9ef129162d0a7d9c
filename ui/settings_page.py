"""The page for layers and settings. It is built from the parameters of Map bedrock, so the two cannot drift apart."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
)
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDoubleSpinBox, QgsFieldComboBox, QgsMapLayerComboBox, QgsScrollArea
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QPushButton, QVBoxLayout, QWidget

from ..core.translation import tr
from ..processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from .messages import plain_label, rich_tip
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
SOURCES, FILTERS = QgsProcessing.SourceType, QgsMapLayerProxyModel.Filter
LAYER_FILTERS = {
    SOURCES.TypeVectorPoint: FILTERS.PointLayer,
    SOURCES.TypeVectorLine: FILTERS.LineLayer,
    SOURCES.TypeVectorPolygon: FILTERS.PolygonLayer,
}


class SettingsPage(QWidget):
    """`editors` go by parameter name. Only what the user does changes the session, never a list that refills."""

    finished = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._filling = session, False
        self._algorithm = MapBedrock()
        self._algorithm.initAlgorithm()
        self.editors: dict[str, QWidget] = {}
        self._fillers: list[Callable[[], None]] = []
        content, more = QWidget(), QgsCollapsibleGroupBoxBasic(tr("Field names and other settings"))
        column, usual, rare = QVBoxLayout(content), QFormLayout(), QFormLayout(more)
        column.addLayout(usual)
        column.addWidget(more)
        column.addStretch()
        makers = {"source": self._layer, "raster": self._layer, "field": self._field, "number": self._number}
        makers |= {"distance": self._number, "enum": self._choice, "boolean": self._tick, "string": self._text}
        order = [*USUAL, *(one.name() for one in self._algorithm.parameterDefinitions())]
        for parameter in map(self._algorithm.parameterDefinition, dict.fromkeys(order)):
            if parameter.type() in makers and parameter.name() != "METHOD":
                editor = self.editors[parameter.name()] = makers[parameter.type()](parameter)
                editor.setToolTip(rich_tip(parameter.help()))
                if isinstance(editor, QComboBox):
                    editor.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
                (usual if parameter.name() in USUAL else rare).addRow(parameter.description(), editor)
        rare.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        more.setCollapsed(True)
        scroller = QgsScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setWidget(content)
        self.done = QPushButton(tr("Show the section"))
        layout = QVBoxLayout(self)
        layout.addWidget(
            plain_label(tr("Geophones and shots are needed; the rest is optional. The project keeps these choices."))
        )
        layout.addWidget(scroller)
        layout.addWidget(self.done)
        self.done.clicked.connect(self.finished)
        session.choices_changed.connect(self.fill)

    def fill(self) -> None:
        """Show the session's choices."""
        self._filling = True
        for filler in self._fillers:
            filler()
        self._filling = False
        self.done.setEnabled(self._session.has_survey)

    def _value(self, parameter: QgsProcessingParameterDefinition) -> Any:
        return self._session.choices.settings.get(parameter.name(), parameter.defaultValue())

    def _set(self, parameter: QgsProcessingParameterDefinition, value: Any) -> None:
        if not self._filling:
            settings = {name: old for name, old in self._session.choices.settings.items() if name != parameter.name()}
            is_usual = value in (None, "", parameter.defaultValue())
            self._session.choose(settings=settings if is_usual else settings | {parameter.name(): value})

    def _layer(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        name, box = parameter.name(), QgsMapLayerComboBox()
        box.setAllowEmptyLayer(True)
        if parameter.type() == "raster":
            box.setFilters(FILTERS.RasterLayer)
        else:
            kinds = [LAYER_FILTERS.get(kind, FILTERS.VectorLayer) for kind in parameter.dataTypes()]
            box.setFilters(kinds[0] | kinds[-1])

        def choose() -> None:
            choices, layer = self._session.choices, box.currentLayer()
            if layer is self._session.layer(name):
                return
            layers = {role: layer_id for role, layer_id in choices.layers.items() if role != name}
            # The fields that were named belong to the layer that is leaving.
            gone = [
                one.name() for one in self._algorithm.parameterDefinitions() if name in one.dependsOnOtherParameters()
            ]
            settings = {key: value for key, value in choices.settings.items() if key not in gone}
            self._session.choose(layers=layers if layer is None else layers | {name: layer.id()}, settings=settings)

        box.activated.connect(choose)
        self._fillers.append(lambda: box.setLayer(self._session.layer(name)))
        return box

    def _field(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QgsFieldComboBox()
        box.setAllowEmptyFieldName(True)
        box.activated.connect(lambda: self._set(parameter, box.currentField()))
        self._fillers.append(lambda: box.setLayer(self._session.layer(parameter.parentLayerParameterName())))
        self._fillers.append(lambda: box.setField(self._value(parameter) or ""))
        return box

    def _number(self, parameter: QgsProcessingParameterNumber) -> QWidget:
        box, usual = QgsDoubleSpinBox(), parameter.defaultValue()
        is_whole = parameter.dataType() == QgsProcessingParameterNumber.Type.Integer
        lowest, highest = max(parameter.minimum(), -1e9), min(parameter.maximum(), 1e9)
        box.setDecimals(0 if is_whole or lowest >= 30 else 2)
        box.setSingleStep(1 if is_whole or highest > 10 else 0.05)
        box.setKeyboardTracking(False)
        # One step below the range stands for no value.
        box.setRange(lowest - (box.singleStep() if usual is None else 0), highest)
        if usual is None:
            box.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, tr("Automatic"))
        else:
            box.setClearValue(usual)
        box.valueChanged.connect(lambda value: self._set(parameter, None if value < lowest else value))
        self._fillers.append(
            lambda: box.setValue(box.minimum() if (value := self._value(parameter)) is None else value)
        )
        return box

    def _choice(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QComboBox()
        box.addItems(parameter.options())
        box.activated.connect(partial(self._set, parameter))
        self._fillers.append(lambda: box.setCurrentIndex(self._value(parameter) or 0))
        return box

    def _tick(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QCheckBox()
        box.toggled.connect(partial(self._set, parameter))
        self._fillers.append(lambda: box.setChecked(bool(self._value(parameter))))
        return box

    def _text(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QLineEdit()
        box.editingFinished.connect(lambda: self._set(parameter, box.text()))
        self._fillers.append(lambda: box.setText(self._value(parameter) or ""))
        return box
