"""A dispersion curve over its image, under the same mouse as the picks of a line."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QMouseEvent, QResizeEvent

from ...core.figures.plots.dispersion import draw_dispersion
from ...core.figures.plots.line_view import LineView
from ...core.numerics import Floats
from ...core.surface_waves.curve import DispersionImage
from ..section.pick_plot import PickPlot
from ..section.plot import CLOSEST
from .table import LayerCurve

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MARKER = 5.5  # points; larger than in print, to be taken by the mouse
MARGINS = 46, 34, 8, 8  # points to the left, below, to the right and above


class CurvePlot(PickPlot):
    """`points` are frequency and velocity. Dragging changes only the velocity, which is what was measured."""

    def __init__(self) -> None:
        super().__init__()
        self.shown: LayerCurve | None = None
        self.image: DispersionImage | None = None

    @property
    def in_hand(self) -> bool:
        """Whether a mouse button is down."""
        return bool(self._gesture)

    def show_curve(self, shown: LayerCurve | None, image: DispersionImage | None, same: bool) -> None:
        """Draw a curve. If it is a new state of the `same` one, the view and the selection stay."""
        limits = self._limits() if same else []
        chosen = self.shown.rows[self.selected] if same and self.shown is not None else np.zeros(0, int)
        self.shown, self.image, self._theme = shown, image, self._window_theme()
        self.figure.clear()
        self.figure.set_facecolor(self._theme.paper)
        self.panels, self.points = (), np.zeros((0, 2))
        if shown is not None:
            axes = self.figure.add_subplot()
            draw_dispersion(axes, image, shown.curve)
            self.panels, self.points = (axes,), np.column_stack([shown.curve.frequency, shown.curve.velocity])
            # A point that lies off its image must still be within reach.
            (low, high), (slowest, fastest) = self._limits()[0]
            least, most = self.points.min(axis=0) / 1.04, self.points.max(axis=0) * 1.04
            axes.set(
                xlim=(min(low, least[0]), max(high, most[0])), ylim=(min(slowest, least[1]), max(fastest, most[1]))
            )
            for line in axes.lines:
                line.set_markersize(MARKER)
            axes.tick_params(which="both", colors=self._theme.ink, labelsize=8)
            for label in (axes.xaxis.label, axes.yaxis.label):
                label.set(color=self._theme.ink, fontsize=8)
        self._fit_margins()
        self._whole = self._limits()
        self._set_limits(limits)
        self.select([] if shown is None else np.flatnonzero(np.isin(shown.rows, chosen)))

    def show_view(self, view: LineView | None, rays: bool) -> None:
        """There is no line here: a change of theme draws the curve again."""
        self.show_curve(self.shown, self.image, same=True)

    def zoom(self, place: QPoint, factor: float, upright: bool) -> None:
        panel = self.panel_at(place)
        if panel is None:
            return
        centre = np.array([place.x(), place.y()])
        limits = self._limits_at(panel, centre + (self._corners(panel) - centre) * [factor, factor if upright else 1])
        share = np.ptp(limits, axis=1) / np.ptp(self._whole[0], axis=1)
        if (factor < 1 and share.min() > CLOSEST) or (factor > 1 and share.max() < 4):
            self._set_limits([limits])

    def pan(self, panel: Axes, start: QPoint, end: QPoint) -> None:
        shift = np.array([start.x() - end.x(), start.y() - end.y()])
        self._set_limits([self._limits_at(panel, self._corners(panel) + shift)])

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        point = self._pick_at(event.pos())
        if point is None or self.shown is None:
            self.zoom_full()
        else:
            self.select(np.flatnonzero(self.shown.curve.mode == self.shown.curve.mode[point]))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_margins()

    def _fit_margins(self) -> None:
        left, bottom, right, top = np.array(MARGINS) / np.tile(np.maximum(72 * self.figure.get_size_inches(), 200), 2)
        self.figure.subplots_adjust(left, bottom, 1 - right, 1 - top)

    def _corners(self, panel: Axes) -> Floats:
        return self.to_widget(panel, self._limits()[0].T)

    def _limits_at(self, panel: Axes, corners: Floats) -> Floats:
        """The frequency axis is logarithmic, so the view is moved in pixels."""
        pixels = corners * self.device_pixel_ratio * [1, -1] + [0, self.figure.bbox.height]
        return panel.transData.inverted().transform(pixels).T
