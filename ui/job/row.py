"""The dock's last row, which says where the work is kept, and offers the next step towards keeping all of it."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Callable

from qgis.core import QgsApplication, QgsMapLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QSizePolicy, QWidget

from ...core.findings import name_some
from ...core.translation import tr
from ..editing import save_edits
from ..messages import rich_tip
from ..session import PAUSE, Session
from .folder import Job


class JobRow(QWidget):
    """Of several things to say, it says the one by which most could be lost."""

    def __init__(self, iface: QgisInterface, session: Session, job: Job) -> None:
        super().__init__()
        self._iface, self._session, self._job = iface, session, job
        self._answer: Callable[[], object] = job.keep
        self.sign = QLabel(pixmap=QgsApplication.getThemeIcon("/mIconWarning.svg").pixmap(16))
        self.label, self.button = QLabel(textFormat=Qt.TextFormat.PlainText), QPushButton()
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        row = QHBoxLayout(self)
        row.setContentsMargins(4, 0, 4, 4)
        row.addWidget(self.sign)
        row.addWidget(self.label, 1)
        row.addWidget(self.button)
        self.button.clicked.connect(lambda: self._answer())
        # Layers are still being added or taken apart when the project tells of them, and tasks report often.
        self.timer = QTimer(self, singleShot=True, interval=PAUSE)
        self.timer.timeout.connect(self._show_state)
        project = session.project
        for signal in (job.changed, session.choices_changed, session.state_changed, project.isDirtyChanged):
            signal.connect(self._show_soon)
        for signal in (project.projectSaved, project.layersAdded, project.layersRemoved):
            signal.connect(self._show_soon)
        self._show_state()

    @pyqtSlot()
    def _show_soon(self) -> None:
        if not self.timer.isActive():
            self.timer.start()

    def _show_state(self) -> None:
        job, iface = self._job, self._iface
        folder, temporary, edited, outside = job.folder, job.temporary(), job.edited(), job.outside()
        # In a project without a name this asks for one, and the job is made beside it.
        save = iface.actionSaveProject().trigger
        if temporary:
            text = tr("Lost when QGIS closes: {layers}").format(layers=_names(temporary))
            offer, answer = tr("Keep in a job…") if folder is None else tr("Move into the job"), self._keep_all
        elif folder is None:
            text, offer, answer = tr("No job yet. It is kept beside the project."), tr("New job…"), save
        elif edited:
            text = tr("Unsaved edits: {layers}").format(layers=_names(edited))
            offer, answer = tr("Save all"), self._save_all
        elif outside:
            text = tr("Outside the job {job}: {layers}").format(job=folder.name, layers=_names(outside))
            offer, answer = tr("Copy into the job"), self._keep_all
        elif self._session.project.isDirty():
            text = tr("Job {job}. The project has unsaved changes.").format(job=folder.name)
            offer, answer = tr("Save all"), save
        else:
            text, offer = tr("Job {job}. All is saved.").format(job=folder.name), tr("Open the folder")
            url = QUrl.fromLocalFile(str(folder if folder.is_dir() else folder.parent))
            answer = partial(QDesktopServices.openUrl, url)
        self._answer = answer
        self.sign.setVisible(bool(temporary))
        self.label.setText(text)
        self.label.setToolTip(rich_tip(text) + (rich_tip(str(folder)) if folder else ""))
        self.button.setText(offer)

    def _keep_all(self) -> None:
        if self._job.folder is None:
            self._iface.actionSaveProject().trigger()
            if self._job.folder is None or not self._job.temporary():
                return
        self._job.keep(everything=True)

    def _save_all(self) -> None:
        for layer in self._job.edited():
            save_edits(layer, self._session.notice.emit)
        self._iface.actionSaveProject().trigger()


def _names(layers: Iterable[QgsMapLayer]) -> str:
    return name_some([layer.name() for layer in layers], 3)
