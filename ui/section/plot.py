"""Shows a line's figure in the window's colours, keeps its zoom, and saves it."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from qgis.PyQt.QtCore import QPoint, QPointF
from qgis.PyQt.QtGui import QResizeEvent

from ...core import BedrockError
from ...core.figures.plots.line_view import (
    LineView,
    ShotTraces,
    draw_line_view,
    draw_shot_traces,
    fit_margins,
    line_view_file,
)
from ...core.numerics import Floats
from ...core.translation import tr
from ..canvas import ThemedCanvas

CLOSEST = 0.01  # share of the whole that the view can shrink to


class Plot(ThemedCanvas):
    """`panels` are the axes of the times and of the ground, or empty while there is no line."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(320, 260)
        self.view: LineView | None = None
        self.panels: tuple[Axes, ...] = ()
        self._rays = self._zoomed = False
        self._whole: list[Floats] = []
        self.traces: ShotTraces | None = None
        self._trace_artists: list[Artist] = []

    def show_view(self, view: LineView | None, rays: bool) -> None:
        """Draw a line. The zoom stays as long as the line does."""
        self._zoomed &= view is not None and self.view is not None and view.line.name == self.view.line.name
        had_ground = self.view is not None and self.view.section is not None
        limits = self._limits() if self._zoomed else []
        self.view, self._rays, self._theme = view, rays, self._window_theme()
        self.figure.clear()
        self.figure.set_facecolor(self._theme.paper)
        self.panels = () if view is None else draw_line_view(self.figure, view, self._theme, rays)
        self.traces, self._trace_artists = None, []
        self._whole = self._limits()
        self._set_limits(limits if had_ground else limits[:1])
        self.repaint()

    def show_traces(self, traces: ShotTraces | None) -> None:
        """Draw a shot's traces behind its picks, or with None take them away."""
        if traces is None and self.traces is None:
            return
        for artist in self._trace_artists:
            artist.remove()
        self.traces, self._trace_artists = traces, []
        if traces is not None and self.view is not None:
            self._trace_artists = draw_shot_traces(self.panels[0], self.view, traces, self._theme)
        self.draw_idle()

    def zoom(self, place: QPoint, factor: float, upright: bool) -> None:
        """Scale the chainage about a point of the widget, and with `upright` that panel's other axis too."""
        panel = self.panel_at(place)
        if panel is None:
            return
        centre, index = self.to_data(panel, place)[:, None], self.panels.index(panel)
        limits = centre + (self._limits()[index] - centre) * np.array([[factor], [factor if upright else 1]])
        share = np.ptp(limits, axis=1) / np.ptp(self._whole[index], axis=1)
        if share.min() > CLOSEST and share.max() < 4:
            self._move_to(panel, limits)

    def pan(self, panel: Axes, start: QPoint, end: QPoint) -> None:
        """Move what was under `start` to `end`."""
        shift = self.to_data(panel, start) - self.to_data(panel, end)
        self._move_to(panel, self._limits()[self.panels.index(panel)] + shift[:, None])

    def zoom_full(self) -> None:
        """Show the whole line."""
        self._zoomed = False
        self._set_limits(self._whole)

    def export(self, path: Path) -> None:
        """Save what is on show as PNG, SVG or PDF, on white whatever the theme."""
        if self.view is None:
            return
        content = line_view_file(self.view, self._rays, self._limits(), path.suffix.lower().lstrip("."))
        try:
            path.write_bytes(content)
        except OSError as error:
            text = tr("Could not write to {file}: {reason}. Choose another file.")
            raise BedrockError(text.format(file=path, reason=error.strerror)) from None

    def panel_at(self, place: QPoint) -> Axes | None:
        """Return the panel under a point of the widget."""
        return next((panel for panel in self.panels if panel.bbox.contains(*self._to_figure(place))), None)

    def to_data(self, panel: Axes, place: QPoint) -> Floats:
        """Return the chainage and the time or elevation at a point of the widget."""
        return panel.transData.inverted().transform(self._to_figure(place))

    def to_widget(self, panel: Axes, points: Floats) -> Floats:
        """Return the widget's x and y for rows of chainage and time or elevation."""
        x, y = panel.transData.transform(points.reshape(-1, 2)).T
        return np.column_stack([x, self.figure.bbox.height - y]) / self.device_pixel_ratio

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        fit_margins(self.figure)

    def draw_again(self) -> None:
        self.show_view(self.view, self._rays)

    def _to_figure(self, place: QPoint | QPointF) -> tuple[float, float]:
        return place.x() * self.device_pixel_ratio, self.figure.bbox.height - place.y() * self.device_pixel_ratio

    def _limits(self) -> list[Floats]:
        return [np.array([panel.get_xlim(), panel.get_ylim()]) for panel in self.panels]

    def _set_limits(self, limits: list[Floats]) -> None:
        for panel, (along, up) in zip(self.panels, limits):
            panel.set(xlim=along, ylim=up)
        self.draw_idle()

    def _move_to(self, panel: Axes, limits: Floats) -> None:
        self._zoomed = True
        panel.set(xlim=limits[0], ylim=limits[1])
        self.draw_idle()
