"""The dock's content: its pages, and which of them is on show."""

from __future__ import annotations

from qgis.core import QgsProject
from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QHideEvent, QShowEvent
from qgis.PyQt.QtWidgets import QStackedWidget, QVBoxLayout, QWidget

from .editors import crs_text
from .job.folder import Job
from .job.importing import Importer
from .job.row import JobRow
from .messages import MessageStrip
from .preview.kinds import BOREHOLES, PICKS, ImportKind
from .preview.page import PreviewPage
from .section.map_link import MapLink
from .section.page import SectionPage
from .session import Session
from .settings_page import SettingsPage
from .welcome_page import WelcomePage


class SectionPanel(QWidget):
    """Call `release` before deleting it."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self.session = session = Session(QgsProject.instance(), self)
        self.job = job = Job(session)
        self.link = MapLink(iface.mapCanvas(), session)
        self.messages = MessageStrip()
        self.importer = Importer(session, job)
        self.previews: dict[ImportKind, PreviewPage] = {}  # each is made when it is first needed
        self.welcome = WelcomePage(iface, session, job, self.importer, self.messages)
        self.section = SectionPage(iface, session, job, self.link, self.messages)
        self.settings = SettingsPage(session)
        self.job_row = JobRow(iface, session, job)  # the dock shows it, under whatever scrolls
        self.pages = QStackedWidget()
        for page in (self.welcome, self.section, self.settings):
            self.pages.addWidget(page)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.messages)
        layout.addWidget(self.pages, 1)
        self.welcome.choose.clicked.connect(self._show_settings)
        self.section.settings_wanted.connect(self._show_settings)
        self.settings.finished.connect(self._show_work)
        for button, action, kind in (
            (self.welcome.import_picks, self.section.import_picks, PICKS),
            (self.welcome.import_holes, self.section.import_holes, BOREHOLES),
        ):
            for signal in (button.clicked, action.triggered):
                signal.connect(lambda _, kind=kind: self.show_preview(kind).files.ask_for(kind.files[0]))
        self.importer.imported.connect(self._show_work)
        session.project_changed.connect(self.messages.hide)
        session.project_changed.connect(self._show_work)
        session.choices_changed.connect(self._follow_choices)
        session.notice.connect(self.messages.tell)
        session.restore()

    def release(self) -> None:
        """Stop all work, and let go of the map and the project."""
        self.session.close()
        self.job.close()
        for part in (self.welcome, self.section.site_map, self.section.traces):
            part.worker.close()
        for page in self.previews.values():
            page.trial.close()
        self.section.plot.hovered.disconnect()  # the mouse leaves the plot when the dock goes
        self.link.close()

    def show_preview(self, kind: ImportKind) -> PreviewPage:
        """Begin an import, without files as yet. Boreholes are offered the survey's CRS and DEM."""
        if kind not in self.previews:
            page = self.previews[kind] = PreviewPage(self.session, kind)
            trial = page.trial
            page.closed.connect(self._show_work)
            page.dialog_wanted.connect(lambda: self.importer.open(trial.algorithm.ID, trial.parameters))
            trial.importer.done.connect(lambda outputs: self.importer.take(outputs, trial.parameters))
            trial.importer.failed.connect(self.messages.tell)
            self.pages.addWidget(page)
        choices, geophones = self.session.choices, self.session.layer("GEOPHONES")
        offered = {"DEM": choices.layers.get("DEM"), "DEM_UNIT": choices.settings.get("DEM_UNIT")}
        offered["CRS"] = None if geophones is None else crs_text(geophones.crs())
        self.previews[kind].trial.begin({name: one for name, one in offered.items() if one and kind is BOREHOLES})
        self.messages.hide()
        self.pages.setCurrentWidget(self.previews[kind])
        return self.previews[kind]

    def sizeHint(self) -> QSize:
        return QSize(560, 560)

    def showEvent(self, event: QShowEvent) -> None:
        self._set_active(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self._set_active(False)

    def _set_active(self, active: bool) -> None:
        # The link is gone after `release`, and when QGIS takes its window apart.
        if not sip.isdeleted(self.link.tool):
            self.session.set_active(active)
            self.link.set_visible(active)

    def _show_settings(self) -> None:
        self.settings.fill()
        self.pages.setCurrentWidget(self.settings)

    def _show_work(self) -> None:
        for page in self.previews.values():
            page.trial.begin({})
        self.pages.setCurrentWidget(self.section if self.session.has_survey else self.welcome)

    def _follow_choices(self) -> None:
        if self.pages.currentWidget() in (self.welcome, self.section):
            self._show_work()
