"""The row of the dock that maps the whole site."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QWidget

from ...core import BedrockError
from ...core.translation import tr
from ...processing_provider.algorithms.mapping.fingerprint import FINGERPRINT_FILE
from ...processing_provider.algorithms.refraction.methods import METHODS
from ..job.files import is_temporary
from ..job.folder import Job
from ..messages import MessageStrip, plain_label, rich_tip
from ..result_layers import replace_outputs
from ..session import Session
from ..work import RunResults, map_site
from ..worker import Worker

REPORT = "report.html"
MOST_WARNINGS = 8  # in a tool tip


class SiteMapRow(QWidget):
    """Runs Map bedrock with the dock's layers and settings, and says when its map has fallen behind them."""

    def __init__(self, session: Session, job: Job, messages: MessageStrip) -> None:
        super().__init__()
        self._session, self._job, self._messages = session, job, messages
        self.worker = Worker(self, quiet=False)
        self.note = plain_label()
        tip = tr(
            "The site map gives all lines the same layers, and ties them where they meet each other or a borehole."
        )
        self.note.setToolTip(rich_tip(tip))
        self.report = QPushButton(tr("Report"))
        self.button = QPushButton(QgsApplication.getThemeIcon("/mActionRefresh.svg"), "")
        self.button.setToolTip(
            rich_tip(tr("Runs Map bedrock on all lines, unsaved edits included, and replaces the last map."))
        )
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.note, 1)
        row.addWidget(self.report)
        row.addWidget(self.button)
        self.button.clicked.connect(self._start_or_cancel)
        self.report.clicked.connect(self._open_report)
        self.worker.done.connect(self._load)
        self.worker.failed.connect(messages.tell)
        for signal in (self.worker.changed, session.state_changed, session.choices_changed, job.changed):
            signal.connect(self._show_state)
        session.project_changed.connect(self.worker.cancel)
        self._show_state()

    def _start_or_cancel(self) -> None:
        if self.worker.busy:
            self.worker.cancel()
            return
        session = self._session
        try:
            self.worker.start(tr("Map bedrock"), map_site(session.project, session.choices, self._job.folder))
        except BedrockError as error:
            self._messages.tell(str(error))

    def _load(self, outputs: RunResults) -> None:
        session = self._session
        layers = replace_outputs(session.project, outputs, session.choices.site_map, tr("Bedrock map"))
        session.choose(site_map=layers)
        if any(map(is_temporary, map(session.project.mapLayer, layers.values()))):
            self._job.keep()  # the project may have been saved meanwhile
        self._show_state()
        if "DEPTH" not in outputs.results:
            self._messages.tell(
                tr("No line reached bedrock, so there is no map. The report says how deep the rays saw."),
            )
        elif outputs.warnings:
            text = tr("The site map has warnings ({count}). Read them first.")
            self._messages.tell(text.format(count=len(outputs.warnings)), tr("Report"), self._open_report)
            self._messages.setToolTip("".join(map(rich_tip, outputs.warnings[:MOST_WARNINGS])))

    def _report(self) -> Path | None:
        folder = self._job.results
        return folder / REPORT if folder is not None and (folder / REPORT).is_file() else None

    def _open_report(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(self._report())))

    def _is_out_of_date(self) -> bool:
        """Layers that have changed count as different until they have been read again."""
        session, folder = self._session, self._job.results
        if folder is None or session.reading is None:
            return False
        try:
            mapped = (folder / FINGERPRINT_FILE).read_text(encoding="ascii", errors="replace")
        except OSError:
            return True
        return not session.is_read or mapped != f"{METHODS[session.choices.method].name} {session.reading.fingerprint}"

    def _show_state(self) -> None:
        cancel = tr("Cancel ({percent} %)").format(percent=self.worker.percent)
        self.button.setText(cancel if self.worker.busy else tr("Update site map"))
        self.button.setEnabled(self.worker.busy or self._session.reading is not None)
        self.report.setVisible(self._report() is not None)
        if self._is_out_of_date():
            self.note.setText(tr("This line alone; the site map is out of date."))
        else:
            self.note.setText(tr("This line alone; the site map may differ."))
