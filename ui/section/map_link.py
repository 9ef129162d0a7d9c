"""The dock's presence on the map: the line on show, the cursor's place on it, and the tool that chooses a line."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.gui import QgsMapCanvas, QgsMapToolEmitPoint, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtGui import QColor

from ...core import BedrockError
from ...core.numerics import Floats
from ...core.refraction.crossings import nearest_line
from ..session import Session


class MapLink(QObject):
    """Follows the session, in whatever CRS the map has."""

    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        super().__init__(session)
        self._canvas, self._session, self._visible = canvas, session, True
        self.band = QgsRubberBand(canvas, QgsWkbTypes.GeometryType.LineGeometry)
        self.band.setColor(QColor(255, 70, 30, 150))
        self.band.setWidth(5)
        self.marker = QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setIconSize(13)
        self.marker.setPenWidth(3)
        self.marker.setColor(QColor("black"))
        self.marker.setFillColor(QColor("yellow"))
        self.marker.hide()
        self.tool = QgsMapToolEmitPoint(canvas)
        self.tool.canvasClicked.connect(self._choose_line)
        session.view_changed.connect(self._show_line)
        canvas.destinationCrsChanged.connect(self._show_line)

    def use_tool(self, on: bool) -> None:
        """Let clicks on the map choose the line, or stop that."""
        (self._canvas.setMapTool if on else self._canvas.unsetMapTool)(self.tool)

    def set_visible(self, visible: bool) -> None:
        """Leave the map alone while the dock is closed."""
        self._visible = visible
        if not visible:
            self.use_tool(False)
        self._show_line()

    def show_cursor(self, chainage: float | None) -> None:
        """Mark a chainage in m, or with None nothing."""
        points = [] if chainage is None else self._on_map(np.array([chainage]))
        if points:
            self.marker.setCenter(points[0])
        self.marker.setVisible(bool(points))

    def close(self) -> None:
        """Take everything off the map."""
        self._session.view_changed.disconnect(self._show_line)
        self._canvas.destinationCrsChanged.disconnect(self._show_line)
        self.use_tool(False)
        for thing in (self.band, self.marker, self.tool):
            sip.delete(thing)

    def _show_line(self) -> None:
        view = self._session.view
        points = self._on_map(view.line.chainage) if view is not None and self._visible else []
        self.band.reset(QgsWkbTypes.GeometryType.LineGeometry)
        if points:
            self.band.setToGeometry(QgsGeometry.fromPolylineXY(points), None)
        else:
            self.marker.hide()

    def _on_map(self, chainage: Floats) -> list[QgsPointXY]:
        reading, view = self._session.reading, self._session.view
        if reading is None or view is None or len(view.line.chainage) < 2:
            return []
        try:
            x, y = reading.frame.from_local(*view.line.position(chainage), self._canvas.mapSettings().destinationCrs())
        except BedrockError:  # the map's CRS does not reach the site
            return []
        return [QgsPointXY(*point) for point in zip(x.tolist(), y.tolist())]

    def _choose_line(self, point: QgsPointXY) -> None:
        reading, crs = self._session.reading, self._canvas.mapSettings().destinationCrs()
        if reading is None:
            return
        try:
            x, y = reading.frame.to_local(np.array([point.x()]), np.array([point.y()]), crs)
        except BedrockError:  # a click beside the globe
            return
        self._session.choose(line=nearest_line(reading.survey, x[0], y[0]).name)
