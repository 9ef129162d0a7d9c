"""The dock, its toolbar button and its menu entry. This file needs only QGIS, so it loads whatever is missing."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.gui import QgisInterface, QgsDockWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QFrame, QScrollArea, QVBoxLayout, QWidget

from ..processing_provider.requirements import missing_packages_message, tr
from .messages import plain_label

if TYPE_CHECKING:
    from .curves.tabs import CurveTabs
    from .panel import SectionPanel

MENU = "Seismic Bedrock"
WIDTH_SHARE = 0.42  # of the window, when the dock first opens


class SectionDock(QgsDockWidget):
    """Stays empty until it is first shown, so that QGIS starts without importing scipy or matplotlib."""

    def __init__(self, iface: QgisInterface, icon: QIcon) -> None:
        super().__init__(tr("Seismic section"), iface.mainWindow())
        self.setObjectName("SeismicBedrockSection")
        self._iface = iface
        self.panel: SectionPanel | None = None
        self.tabs: CurveTabs | None = None
        self.action = QAction(icon, tr("Seismic section"), self)
        self.action.setObjectName("SeismicBedrockSectionAction")
        self.action.setCheckable(True)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        self.hide()
        self.setToggleVisibilityAction(self.action)
        self.visibilityChanged.connect(self._fill)
        iface.addPluginToVectorMenu(MENU, self.action)
        iface.addToolBarIcon(self.action)

    def remove(self) -> None:
        """Take everything out of QGIS again."""
        self.visibilityChanged.disconnect(self._fill)
        if self.panel is not None:
            self.panel.release()
        self._iface.removePluginVectorMenu(MENU, self.action)
        self._iface.removeToolBarIcon(self.action)
        self._iface.removeDockWidget(self)
        self.deleteLater()

    def _fill(self, visible: bool) -> None:
        if not visible or self.widget() is not None:
            return
        missing = missing_packages_message()
        if missing:
            self.setWidget(plain_label(missing, centred=True))
            return
        from .curves.tabs import CurveTabs
        from .panel import SectionPanel

        self.panel = SectionPanel(self._iface)
        self.tabs = CurveTabs(self._iface, self.panel)
        # Docks that share a side add up their least heights, and would push the window off a small screen.
        scroller = QScrollArea(widgetResizable=True, frameShape=QFrame.Shape.NoFrame)
        scroller.setWidget(self.tabs)
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(scroller, 1)
        column.addWidget(self.panel.job_row)
        self.setWidget(content)
        window = self._iface.mainWindow()
        window.resizeDocks([self], [max(self.width(), int(WIDTH_SHARE * window.width()))], Qt.Orientation.Horizontal)
