"""The page on which dispersion curves are corrected, through their layer's edit buffer."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QSize, Qt, QTimer, pyqtSlot
from qgis.PyQt.QtGui import QShowEvent
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QMenu, QToolBar, QToolButton, QVBoxLayout, QWidget

from ...core import BedrockError
from ...core.surface_waves.curve import FUNDAMENTAL, UNKNOWN_MODE
from ...core.translation import tr
from ...processing_provider.framework.loaded_layers import folder_of
from ...processing_provider.layers.curves import read_image
from ..editing import DECIMALS, set_values
from ..messages import MessageStrip, plain_label
from ..section.pick_actions import plot_action
from .plot import CurvePlot
from .table import CurveName, LayerCurve, read_layer_curves

NUDGE = 1.0  # m/s
HIGHER_MODES = 4
PATIENCE = 30  # ms; one edit of many points is read once


class CurvePage(QWidget):
    """Shows one curve of one layer, and follows the layer's edits wherever they are made."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface
        self._curves: dict[CurveName, LayerCurve] = {}
        self._on_show: tuple[str, CurveName | None] = "", None
        self._watched: set[str] = set()
        self._note = ""
        self.timer = QTimer(self, singleShot=True, interval=PATIENCE)
        self.messages, self.plot, self.status = MessageStrip(), CurvePlot(), plain_label()
        self.layers, self.curves = QComboBox(toolTip=tr("Layer")), QComboBox(toolTip=tr("Dispersion curve"))
        lists = QHBoxLayout()
        for box in (self.layers, self.curves):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            lists.addWidget(box, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 4)
        layout.setSpacing(3)
        layout.addWidget(self.messages)
        layout.addLayout(lists)
        layout.addWidget(self._tools())
        layout.addWidget(self.plot, 1)
        layout.addWidget(self.status)
        self.timer.timeout.connect(self._read)
        self.layers.activated.connect(self._read)
        self.curves.activated.connect(self._show_curve)
        self.plot.moved.connect(self._move)
        self.plot.selection_changed.connect(self._show_state)
        self.plot.menu_wanted.connect(self.menu.popup)

    def offer(self, layers: list[QgsVectorLayer]) -> None:
        """List these layers. The one on show stays, if it is among them."""
        chosen = self.layers.currentData()
        self.layers.clear()
        for layer in layers:
            self.layers.addItem(layer.name(), layer.id())
            if layer.id() not in self._watched:
                signals = layer.dataChanged, layer.updatedFields, layer.afterCommitChanges, layer.afterRollBack
                for signal in (
                    *signals,
                    layer.subsetStringChanged,
                    layer.layerModified,
                    layer.undoStack().indexChanged,
                ):
                    signal.connect(self._read_soon)
        self._watched = {layer.id() for layer in layers}
        self.layers.setCurrentIndex(max(self.layers.findData(chosen), 0))
        self._read_soon()

    def showEvent(self, event: QShowEvent) -> None:
        self._read_soon()

    def _layer(self) -> QgsVectorLayer:
        return QgsProject.instance().mapLayer(self._on_show[0])

    def _tools(self) -> QToolBar:
        plot, bar = self.plot, QToolBar()
        action = partial(plot_action, plot)
        self.exclude = action(tr("Exclude"), "", "X Del", lambda: self._set(tr("Exclude points"), "used", 0))
        self.restore = action(tr("Restore"), "", "U Ins", lambda: self._set(tr("Restore points"), "used", 1))
        self.modes = QMenu(tr("Mode"), self)
        for mode in (*range(HIGHER_MODES + 1), UNKNOWN_MODE):
            key = "N" if mode == UNKNOWN_MODE else str(mode)
            self.modes.addAction(
                action(_mode_name(mode), "", key, partial(self._set, tr("Set the mode"), "mode", mode))
            )
        nudges = [
            action(text.format(step=NUDGE), "", key, partial(plot.nudge, sign * NUDGE))
            for text, key, sign in ((tr("{step:g} m/s faster"), "Up", 1), (tr("{step:g} m/s slower"), "Down", -1))
        ]
        self.undo = action(tr("Undo"), "/mActionUndo.svg", "Ctrl+Z", lambda: self._layer().undoStack().undo())
        self.redo = action(
            tr("Redo"), "/mActionRedo.svg", "Ctrl+Shift+Z Ctrl+Y", lambda: self._layer().undoStack().redo()
        )
        self.save = action(tr("Save the edited curves"), "/mActionSaveEdits.svg", "", self._save)
        self.menu = QMenu(self)
        deselect = action(tr("Select nothing"), "", "Esc", lambda: plot.select([]))
        self.menu.addActions([self.exclude, self.restore, self.modes.menuAction(), *nudges, deselect])
        bar.setIconSize(QSize(18, 18))
        bar.addAction(action(tr("Show the whole curve"), "/mActionZoomFullExtent.svg", "Home", plot.zoom_full))
        for group in (self.menu.actions()[:3], [self.undo, self.redo, self.save]):
            bar.addSeparator()
            bar.addActions(group)
        for named in self.menu.actions()[:3]:
            named.setIconText(named.text().split("\t")[0])
            bar.widgetForAction(named).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        bar.widgetForAction(self.modes.menuAction()).setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return bar

    @pyqtSlot()
    def _read_soon(self) -> None:
        self.timer.start()

    def _read(self) -> None:
        if not self.isVisible():
            return
        if self.plot.in_hand:  # nothing may move under the mouse
            self._read_soon()
            return
        layer = QgsProject.instance().mapLayer(self.layers.currentData() or "")
        self._curves, unreadable = {}, 0
        try:
            if layer is not None:
                self._curves, unreadable = read_layer_curves(layer)
        except BedrockError as error:
            self.messages.tell(str(error))
        text = tr("Rows that cannot be read, and are not drawn: {count}. Correct them in the attribute table.")
        self._note = text.format(count=unreadable) if unreadable else ""
        names, name = list(self._curves), self._on_show[1]
        self.curves.clear()
        self.curves.addItems([_curve_name(*one) for one in names])
        self.curves.setCurrentIndex(names.index(name) if name in self._curves else 0)
        self._show_curve()

    def _show_curve(self) -> None:
        name = list(self._curves)[self.curves.currentIndex()] if self._curves else None
        before, self._on_show = self._on_show, (self.layers.currentData() or "", name)
        shown = None if name is None else self._curves[name]
        image = None
        if shown is not None and shown.image and self._layer() is not None:
            image = read_image(str(folder_of(self._layer(), QgsProject.instance()) / shown.image))
        self.plot.show_curve(shown, image, same=before == self._on_show)

    def _show_state(self) -> None:
        layer, shown, selected = self._layer(), self.plot.shown, self.plot.selected
        for action in (*self.menu.actions(), *self.modes.actions()):
            action.setEnabled(len(selected) > 0)
        self.undo.setEnabled(layer is not None and layer.undoStack().canUndo())
        self.redo.setEnabled(layer is not None and layer.undoStack().canRedo())
        self.save.setEnabled(layer is not None and layer.isModified())
        text = tr("The layer holds no points.") if shown is None else _describe(shown, selected.tolist())
        if shown is not None and shown.image and self.plot.image is None:
            text += " " + tr("The file named in the field image cannot be read.")
        self.status.setText(f"{text} {self._note}".strip())

    def _set(self, title: str, field: str, value: int) -> None:
        self._edit(title, {field: np.full(len(self.plot.selected), value)})

    def _move(self) -> None:
        frequency, velocity = self.plot.points[self.plot.selected].T
        columns = {"velocity": velocity.round(DECIMALS)}
        if self._layer() is not None and self._layer().fields().lookupField("wavelength") >= 0:
            columns["wavelength"] = columns["velocity"] / frequency
        self._edit(tr("Move points"), columns)

    def _edit(self, title: str, columns: dict[str, Any]) -> None:
        layer, shown = self._layer(), self.plot.shown
        if layer is None or shown is None:
            return
        rows = shown.rows[self.plot.selected].tolist()
        try:
            set_values(layer, title, {name: dict(zip(rows, values.tolist())) for name, values in columns.items()})
        except BedrockError as error:
            self.messages.tell(str(error))
        else:
            self.messages.hide()
            self._iface.setActiveLayer(layer)  # QGIS's own Undo and Save act on the active layer
        self._read_soon()

    def _save(self) -> None:
        layer = self._layer()
        if not layer.commitChanges(False):
            text = tr("The edits of {layer} could not be saved: {reason}")
            self.messages.tell(text.format(layer=layer.name(), reason=" ".join(layer.commitErrors())))
        self._read()


def _mode_name(mode: int) -> str:
    names = {FUNDAMENTAL: tr("Fundamental mode"), UNKNOWN_MODE: tr("Mode not known")}
    return names.get(mode, tr("Higher mode {number}").format(number=mode))


def _curve_name(site: str, wave: str, kind: str) -> str:
    velocity = tr("group velocity") if kind == "group" else tr("phase velocity")
    return ", ".join(filter(None, (site, wave.capitalize(), velocity)))


def _describe(shown: LayerCurve, selected: list[int]) -> str:
    curve = shown.curve
    if len(selected) != 1:
        text = tr("Points: {count}. Used: {used}. Selected: {selected}.")
        return text.format(count=len(shown.rows), used=curve.used.sum(), selected=len(selected))
    (point,) = selected
    return tr("{frequency:.3g} Hz, {velocity:.0f} m/s, wavelength {length:.1f} m. {mode}. {state}.").format(
        frequency=curve.frequency[point],
        velocity=curve.velocity[point],
        length=curve.wavelength[point],
        mode=_mode_name(int(curve.mode[point])),
        state=tr("Used") if curve.used[point] else tr("Not used"),
    )
