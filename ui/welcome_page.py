"""The page for a project without a survey."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from ..core.translation import tr
from .job.folder import Job
from .job.importing import Importer
from .messages import MessageStrip, plain_label
from .result_layers import load_outputs
from .session import Session
from .work import RunResults, make_example
from .worker import Worker


class WelcomePage(QWidget):
    """Offers the ways to a first section."""

    def __init__(
        self, iface: QgisInterface, session: Session, job: Job, importer: Importer, messages: MessageStrip
    ) -> None:
        super().__init__()
        self._iface, self._session, self._job = iface, session, job
        self.worker = Worker(self)
        buttons = self.reopen, self.import_picks, self.pick_records, self.import_holes, self.example, self.choose = [
            QPushButton(QgsApplication.getThemeIcon(icon), text, minimumWidth=260, minimumHeight=30)
            for icon, text in (
                ("/mGeoPackage.svg", tr("Load the survey in this job")),
                ("/mActionFileOpen.svg", tr("Import picks…")),
                ("/mActionFileOpen.svg", tr("Pick records…")),
                ("/mActionFileOpen.svg", tr("Import boreholes…")),
                ("/mActionStart.svg", tr("Load the example")),
                ("/mActionOptions.svg", tr("Choose layers of this project")),
            )
        ]
        layout = QVBoxLayout(self)
        layout.setSpacing(10)
        layout.addStretch(2)
        layout.addWidget(
            QLabel(tr("No seismic survey yet"), styleSheet="font-size: 14pt"), 0, Qt.AlignmentFlag.AlignHCenter
        )
        text = tr("Bring in your first arrivals, or try an invented site with six lines over a buried channel.")
        layout.addWidget(plain_label(text, centred=True))
        for button in buttons:
            layout.addWidget(button, 0, Qt.AlignmentFlag.AlignHCenter)
        layout.addStretch(3)
        self.reopen.clicked.connect(self._reopen)
        self.pick_records.clicked.connect(lambda: importer.open("pickfirstbreaks"))
        session.choices_changed.connect(self._offer_stored_survey)
        self.example.clicked.connect(
            lambda: self.worker.start(tr("Create example survey"), make_example(session.project))
        )
        self.worker.changed.connect(lambda: self.example.setEnabled(not self.worker.busy))
        self.worker.done.connect(self._load_example)
        self.worker.failed.connect(messages.tell)
        session.project_changed.connect(self.worker.cancel)
        # QGIS gives an empty project the CRS of its first layer a moment after that is added.
        self._zoom_timer = QTimer(self, singleShot=True, interval=100)
        self._zoom_timer.timeout.connect(self._zoom_to_survey)
        importer.imported.connect(self._zoom_timer.start)

    def _offer_stored_survey(self) -> None:
        self.reopen.setVisible(not self._session.has_survey and bool(self._job.stored_survey()))

    def _reopen(self) -> None:
        self._job.open_survey()
        self._zoom_timer.start()

    def _load_example(self, outputs: RunResults) -> None:
        project = self._session.project
        self._session.choose(layers=load_outputs(project, outputs, project.layerTreeRoot()), settings={}, line="")
        self._job.keep()
        self._zoom_timer.start()

    def _zoom_to_survey(self) -> None:
        canvas, layers = self._iface.mapCanvas(), map(self._session.layer, ("SHOTS", "BOREHOLES"))
        if (layer := next((one for one in layers if one is not None), None)) is not None:
            extent = canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
            extent.grow(0.05 * max(extent.width(), extent.height()))  # a line due east has no height
            canvas.setExtent(extent)
            canvas.refresh()
