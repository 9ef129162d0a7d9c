"""The plot under the mouse: selecting, lassoing and dragging picks, zooming and panning."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import (
    QColor,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QWheelEvent,
)
from qgis.PyQt.QtWidgets import QAction, QApplication

from ...core.figures.plots.line_view import LineView
from ...core.numerics import Floats, Integers
from .plot import Plot

if TYPE_CHECKING:
    from matplotlib.axes import Axes

REACH = 7  # pixels from a pick within which the mouse takes it
EARLIEST = 0.01  # ms; a time of zero would count as no pick
ZOOM_STEP = 0.8
HIGHLIGHT = QColor("#ff2fb3")
ADDING = Qt.KeyboardModifier.ShiftModifier | Qt.KeyboardModifier.ControlModifier


class PickPlot(Plot):
    """`selected` indexes the line's picks, and `points` has their chainage and time as last dragged.

    The selection and the cursor are painted over the figure, so that moving the mouse never redraws it.
    """

    hovered = pyqtSignal(object, object)  # the chainage in m and the pick under the mouse; each may be None
    selection_changed = pyqtSignal()
    moved = pyqtSignal()  # the selected picks have new times in `points`
    menu_wanted = pyqtSignal(QPoint)

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMouseTracking(True)
        self.keys: dict[str, QAction] = {}
        self.selected: Integers = np.zeros(0, int)
        self.points: Floats = np.zeros((0, 2))
        self._cursor: float | None = None
        self._gesture, self._has_moved = "", False
        self._panel = 0
        self._path: list[QPoint] = []
        self._waiting: tuple[LineView | None, bool] | None = None

    def show_view(self, view: LineView | None, rays: bool) -> None:
        if self._gesture and view is not None:  # a result must not move things under the hand
            self._waiting = view, rays
            return
        self._gesture, self._waiting = "", None
        names = _names(self.view)
        chosen = {names[index] for index in self.selected}
        super().show_view(view, rays)
        self.points = np.zeros((0, 2)) if view is None else view.points.copy()
        self.select([index for index, name in enumerate(_names(view)) if name in chosen])

    def select(self, picks: Integers | list[int]) -> None:
        """Replace the selection."""
        self.selected = np.asarray(picks, int)
        self.update()
        self.selection_changed.emit()

    def nudge(self, milliseconds: float) -> None:
        """Make the selected picks later, or earlier."""
        self._shift(milliseconds)
        self.moved.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        panel = self.panel_at(event.pos())
        if panel is None or self._gesture:
            return
        self._panel, self._path, self._has_moved = self.panels.index(panel), [event.pos()], False
        pick = self._pick_at(event.pos())
        if event.button() != Qt.MouseButton.LeftButton or self._panel:
            self._gesture = "pan"
        elif pick is None or event.modifiers() & ADDING:
            self._gesture = "lasso"
        else:
            self._gesture = "drag"
            if pick not in self.selected:
                self.select([pick])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        place = event.pos()
        if self._gesture:
            self._has_moved |= (place - self._path[0]).manhattanLength() >= QApplication.startDragDistance() / 2
        if self._gesture and self._has_moved:
            panel, last = self.panels[self._panel], self._path[-1]
            self._path.append(place)
            if self._gesture == "pan":
                self.pan(panel, last, place)
            elif self._gesture == "drag":
                self._shift(self.to_data(panel, place)[1] - self.to_data(panel, last)[1])
        self._hover(self.panel_at(place), place)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        gesture, self._gesture = self._gesture, ""
        pick, adding = self._pick_at(event.pos()), bool(event.modifiers() & ADDING)
        wants_menu = gesture == "pan" and not self._has_moved and event.button() == Qt.MouseButton.RightButton
        if gesture == "drag" and self._has_moved:
            self.moved.emit()
        elif gesture == "lasso" and self._has_moved:
            self.select(np.union1d(self._lassoed(), self.selected if adding else []))
        elif gesture in ("drag", "lasso"):
            self.select(np.setxor1d([] if pick is None else [pick], self.selected if adding else []))
        elif wants_menu and pick is not None and pick not in self.selected:
            self.select([pick])
        if self._waiting is not None:
            self.show_view(*self._waiting)
        if wants_menu:
            self.menu_wanted.emit(self.mapToGlobal(event.pos()))

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        pick = self._pick_at(event.pos())
        if pick is None or self.view is None:
            self.zoom_full()
        else:
            shot = self.view.line.picks.shot
            self.select(np.flatnonzero(shot == shot[pick]))

    def wheelEvent(self, event: QWheelEvent) -> None:
        upright = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        self.zoom(event.position().toPoint(), ZOOM_STEP ** (event.angleDelta().y() / 120), upright)

    def enterEvent(self, event: QEvent) -> None:
        """matplotlib's own handler is not wanted."""

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None, QPoint())

    def event(self, event: QEvent) -> bool:
        # The keys are the plot's only while it has the focus, and then they do not also reach QGIS.
        if event.type() == QEvent.Type.ShortcutOverride and self._action(event) is not None:
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        action = self._action(event)
        if action is None:
            event.ignore()
        elif action.isEnabled() and not self._gesture:
            action.trigger()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.panels:
            return
        painter = QPainter(self)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self._cursor is not None:
            painter.setPen(QPen(QColor(128, 128, 128, 170), 1))
            for frame in map(self._frame, self.panels):
                painter.drawLine(QPointF(self._cursor, frame.top()), QPointF(self._cursor, frame.bottom()))
        painter.setPen(QPen(HIGHLIGHT, 1.6))
        if self._gesture == "lasso":
            painter.drawPolygon(self._lasso())
        painter.setClipRect(self._frame(self.panels[0]))
        for x, y in self.to_widget(self.panels[0], self.points[self.selected]):
            painter.drawEllipse(QPointF(x, y), 5, 5)
        painter.end()

    def _action(self, event: QKeyEvent) -> QAction | None:
        held = event.modifiers()
        # Some keyboards need Shift for the digits.
        shift = "Shift+" if held & Qt.KeyboardModifier.ShiftModifier and not event.text().isdigit() else ""
        control = "Ctrl+" if held & Qt.KeyboardModifier.ControlModifier else ""
        name = control + shift + QKeySequence(event.key()).toString()
        return None if held & Qt.KeyboardModifier.AltModifier else self.keys.get(name)

    def _frame(self, panel: Axes) -> QRectF:
        low, high = self.to_widget(panel, np.array([panel.get_xlim(), panel.get_ylim()]).T)
        return QRectF(QPointF(*low), QPointF(*high)).normalized()

    def _shift(self, milliseconds: float) -> None:
        self.points[self.selected, 1] = np.maximum(self.points[self.selected, 1] + milliseconds, EARLIEST)
        self.update()

    def _hover(self, panel: Axes | None, place: QPoint) -> None:
        pick = None if panel is None else self._pick_at(place)
        self._cursor = None if panel is None else place.x()
        self.setCursor(Qt.CursorShape.ArrowCursor if pick is None else Qt.CursorShape.SizeVerCursor)
        self.update()
        self.hovered.emit(None if panel is None else float(self.to_data(panel, place)[0]), pick)

    def _pick_at(self, place: QPoint) -> int | None:
        if not len(self.points) or self.panel_at(place) is not self.panels[0]:
            return None
        distance = np.hypot(*(self.to_widget(self.panels[0], self.points) - [place.x(), place.y()]).T)
        if self.traces is not None and distance[self.traces.picks].min() <= REACH:  # the faded shots give way
            return int(self.traces.picks[distance[self.traces.picks].argmin()])
        return int(distance.argmin()) if distance.min() <= REACH else None

    def _lasso(self) -> QPolygonF:
        return QPolygonF([QPointF(place) for place in self._path])

    def _lassoed(self) -> Integers:
        lasso, places = self._lasso(), self.to_widget(self.panels[0], self.points)
        return np.flatnonzero([lasso.containsPoint(QPointF(x, y), Qt.FillRule.WindingFill) for x, y in places])


def _names(view: LineView | None) -> list[tuple[object, ...]]:
    """What tells the picks apart from one reading of the layers to the next."""
    if view is None or view.line.picks.origin is None:
        return []
    return [(view.line.name, *origin) for origin in view.line.picks.origin.tolist()]
