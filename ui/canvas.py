"""A figure in the colours of the window."""

from __future__ import annotations

from qgis.PyQt.QtCore import QEvent, Qt, QTimer
from qgis.PyQt.QtGui import QImage, QPalette
from qgis.PyQt.QtWidgets import QLabel

# isort: split
# matplotlib takes whichever Qt binding is loaded already.
from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
from matplotlib.figure import Figure

from ..core.figures.plots.line_view import Theme

DARK = Theme("#242424", "#e8e8e8")


class ThemedCanvas(FigureCanvasQTAgg):
    """A subclass sets `_theme` from `_window_theme` whenever it draws."""

    def __init__(self) -> None:
        super().__init__(Figure(dpi=96))
        self._theme = Theme()
        self._theme_timer = QTimer(self, singleShot=True, interval=0)
        self._theme_timer.timeout.connect(self._follow_theme)

    def draw_again(self) -> None:
        """Draw what is on show, because the theme has changed."""
        raise NotImplementedError

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.StyleChange) and hasattr(self, "_theme_timer"):
            self._theme_timer.start()

    def _follow_theme(self) -> None:
        if self._window_theme() != self._theme:
            self.draw_again()

    def _window_theme(self) -> Theme:
        # A QGIS theme is a style sheet, which palettes do not report reliably: paint an empty label, and look.
        label, image = QLabel(), QImage(1, 1, QImage.Format.Format_ARGB32)
        image.fill(Qt.GlobalColor.transparent)
        label.render(image)
        paper, ink = image.pixelColor(0, 0), label.palette().color(QPalette.ColorRole.WindowText)
        # Some themes leave a label transparent, and then only its text tells.
        is_dark = paper.lightness() < 128 if paper.alpha() == 255 else ink.lightness() >= 128
        return DARK if is_dark else Theme()
