"""Puts a tab for dispersion curves beside the section, for as long as the project has any."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer, pyqtSlot
from qgis.PyQt.QtWidgets import QTabWidget

from ...core.translation import tr
from ..panel import SectionPanel
from .page import CurvePage
from .table import holds_curves


class CurveTabs(QTabWidget):
    """Without curves it shows the section alone, and no tabs. `page` is made when it is first needed."""

    def __init__(self, iface: QgisInterface, section: SectionPanel) -> None:
        super().__init__(documentMode=True, tabBarAutoHide=True)
        self._iface, self._section = iface, section
        self.page: CurvePage | None = None
        self.addTab(section, tr("Section"))
        # Layers are still being added or taken apart when the project tells of them.
        self.timer = QTimer(self, singleShot=True, interval=0)
        self.timer.timeout.connect(self._list_layers)
        project = QgsProject.instance()
        for signal in (project.layersAdded, project.layersRemoved, project.layerTreeRoot().nameChanged):
            signal.connect(self._list_soon)
        self._list_layers()

    @pyqtSlot()
    def _list_soon(self) -> None:
        self.timer.start()

    def _list_layers(self) -> None:
        layers = sorted(filter(holds_curves, QgsProject.instance().mapLayers().values()), key=lambda one: one.name())
        if layers and self.count() == 1:
            self.page = self.page or CurvePage(self._iface)
            self.addTab(self.page, tr("Dispersion curves"))
            if not self._section.session.has_survey:
                self.setCurrentWidget(self.page)
        elif not layers:
            self.removeTab(1)
        if self.page is not None:
            self.page.offer(layers)
