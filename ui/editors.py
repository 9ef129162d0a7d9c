"""Widgets for the parameters of an algorithm. They are built from its definitions, so the two cannot drift apart."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterNumber,
    QgsProject,
)
from qgis.gui import (
    QgsCollapsibleGroupBoxBasic,
    QgsDoubleSpinBox,
    QgsFieldComboBox,
    QgsMapLayerComboBox,
    QgsProjectionSelectionWidget,
    QgsScrollArea,
)
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QVBoxLayout, QWidget

from ..core.translation import tr
from .messages import rich_tip

LAYER_KINDS = ("source", "raster")
SOURCES, FILTERS = QgsProcessing.SourceType, QgsMapLayerProxyModel.Filter
LAYER_FILTERS = {
    SOURCES.TypeVectorPoint: FILTERS.PointLayer,
    SOURCES.TypeVectorLine: FILTERS.LineLayer,
    SOURCES.TypeVectorPolygon: FILTERS.PolygonLayer,
}


def with_value(algorithm: QgsProcessingAlgorithm, values: Mapping[str, Any], name: str, value: Any) -> dict[str, Any]:
    """Return `values` with one changed, or without it for None. Fields that were named leave with their layer."""
    gone = [name, *(one.name() for one in algorithm.parameterDefinitions() if name in one.dependsOnOtherParameters())]
    return {key: old for key, old in values.items() if key not in gone} | ({} if value is None else {name: value})


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the value of a parameter for a CRS; empty if it is invalid."""
    return str(crs.authid() or crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


class Editors(QObject):
    """`widgets` go by parameter name. Only what the user does sends `changed`, never a list that refills.

    A layer's value is its id, and a value that is the default is None.
    """

    changed = pyqtSignal(str, object)

    def __init__(self, algorithm: QgsProcessingAlgorithm, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._algorithm, self._project, self._filling = algorithm, project, False
        self.widgets: dict[str, QWidget] = {}
        self._values: Mapping[str, Any] = {}
        self._fillers: list[Callable[[], None]] = []

    def make(self, name: str) -> QWidget | None:
        """Return the widget for a parameter, or None if its kind has none."""
        parameter = self._algorithm.parameterDefinition(name)
        makers = {"source": self._layer, "raster": self._layer, "field": self._field, "number": self._number}
        makers |= {"distance": self._number, "enum": self._choice, "boolean": self._tick, "string": self._text}
        maker = (makers | {"crs": self._crs}).get(parameter.type())
        if maker is None:
            return None
        editor = self.widgets[name] = maker(parameter)
        editor.setToolTip(rich_tip(parameter.help()))
        for box in [editor] if isinstance(editor, QComboBox) else editor.findChildren(QComboBox):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        return editor

    def form(self, usual: Sequence[str], rest: str, skipped: Sequence[str] = ()) -> QWidget:
        """Return a form of the `usual` parameters, with all but the `skipped` folded away under the title `rest`."""
        content, more = QWidget(), QgsCollapsibleGroupBoxBasic(rest)
        column, first, rare = QVBoxLayout(content), QFormLayout(), QFormLayout(more)
        column.addLayout(first)
        column.addWidget(more)
        column.addStretch()
        for name in dict.fromkeys([*usual, *(one.name() for one in self._algorithm.parameterDefinitions())]):
            if name not in skipped and (editor := self.make(name)) is not None:
                label = self._algorithm.parameterDefinition(name).description()
                (first if name in usual else rare).addRow(label, editor)
        rare.setRowWrapPolicy(QFormLayout.RowWrapPolicy.WrapLongRows)
        more.setCollapsed(True)
        scroller = QgsScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setWidget(content)
        return scroller

    def fill(self, values: Mapping[str, Any]) -> None:
        """Show these values, and the defaults of the rest."""
        self._values, self._filling = values, True
        for filler in self._fillers:
            filler()
        self._filling = False

    def _value(self, parameter: QgsProcessingParameterDefinition) -> Any:
        return self._values.get(parameter.name(), parameter.defaultValue())

    def _layer_of(self, name: str) -> Any:
        return self._project.mapLayer(self._values.get(name, ""))

    def _set(self, parameter: QgsProcessingParameterDefinition, value: Any) -> None:
        value = None if value in ("", parameter.defaultValue()) else value
        if not self._filling and value != self._values.get(parameter.name()):
            self.changed.emit(parameter.name(), value)

    def _layer(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QgsMapLayerComboBox()
        box.setAllowEmptyLayer(True)
        if parameter.type() == "raster":
            box.setFilters(FILTERS.RasterLayer)
        else:
            kinds = [LAYER_FILTERS.get(kind, FILTERS.VectorLayer) for kind in parameter.dataTypes()]
            box.setFilters(kinds[0] | kinds[-1])
        box.activated.connect(lambda: self._set(parameter, "" if (layer := box.currentLayer()) is None else layer.id()))
        self._fillers.append(lambda: box.setLayer(self._layer_of(parameter.name())))
        return box

    def _field(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QgsFieldComboBox()
        box.setAllowEmptyFieldName(True)
        box.activated.connect(lambda: self._set(parameter, box.currentField()))
        self._fillers.append(lambda: box.setLayer(self._layer_of(parameter.parentLayerParameterName())))
        self._fillers.append(lambda: box.setField(self._value(parameter) or ""))
        return box

    def _crs(self, parameter: QgsProcessingParameterDefinition) -> QWidget:
        box = QgsProjectionSelectionWidget()
        box.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        box.setNotSetText(tr("No CRS chosen"))
        box.crsChanged.connect(lambda crs: self._set(parameter, crs_text(crs)))
        self._fillers.append(lambda: box.setCrs(QgsCoordinateReferenceSystem(self._value(parameter) or "")))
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
