"""Background work, of which only the latest request counts."""

from __future__ import annotations

import threading
import traceback
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingException, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core import BedrockError, Cancelled
from ..core.translation import tr
from ..processing_provider.framework.threads import in_lasting_thread

LONGEST_WAIT = 10.0  # s, for cancelled work to stop when the plugin unloads


class Feedback(QgsProcessingFeedback):
    """Keeps the warnings and notes, because the dock has no Processing log."""

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.notes: list[str] = []

    def pushInfo(self, info: str) -> None:
        self.notes.append(info)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


Work = Callable[[Feedback], Any]


class _Task(QgsTask):
    def __init__(self, description: str, work: Work, report: Callable[[_Task], None], quiet: bool) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        if quiet and hasattr(QgsTask.Flag, "Hidden"):  # since 3.26
            flags |= QgsTask.Flag.Hidden
        super().__init__(description, flags)
        self._work, self._report = work, report
        self.feedback = Feedback()
        self.feedback.progressChanged.connect(self.setProgress)
        self.running = threading.Lock()
        self.result: Any = None
        self.error = ""

    def cancel(self) -> None:
        self.feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        with self.running:
            try:
                if not self.feedback.isCanceled():
                    self.result = in_lasting_thread(lambda: self._work(self.feedback))
            except Cancelled:
                return False
            except (BedrockError, QgsProcessingException) as error:
                self.error = str(error)
            except Exception as error:  # noqa: BLE001 - an exception that leaves a task's thread ends QGIS
                QgsMessageLog.logMessage(traceback.format_exc(), "Seismic Bedrock", Qgis.MessageLevel.Critical)
                self.error = tr("Unexpected error: {error}. The message log has the details.").format(error=error)
        return True

    def finished(self, succeeded: bool) -> None:
        self._report(self)


class Worker(QObject):
    """Runs one piece of work at a time in QGIS's task manager. Cancelled or superseded work reports nothing."""

    done = pyqtSignal(object)
    failed = pyqtSignal(str)
    changed = pyqtSignal()  # it began, advanced or ended

    def __init__(self, parent: QObject, quiet: bool = True) -> None:
        super().__init__(parent)
        self._quiet = quiet
        self._current: _Task | None = None
        self._unfinished: list[_Task] = []

    @property
    def busy(self) -> bool:
        """Whether a result is awaited."""
        return self._current is not None

    @property
    def percent(self) -> int:
        """How far the work has come."""
        return 0 if self._current is None else int(self._current.feedback.progress())

    def start(self, description: str, work: Work) -> None:
        """Cancel what is running, and begin `work`. It must touch no layer, project or widget."""
        self.cancel()
        self._current = task = _Task(description, work, self._finished, self._quiet)
        self._unfinished.append(task)
        task.progressChanged.connect(self.changed)
        QgsApplication.taskManager().addTask(task)
        self.changed.emit()

    def cancel(self) -> None:
        """Stop, without waiting."""
        task, self._current = self._current, None
        if task is not None:
            task.cancel()
            self.changed.emit()

    def close(self) -> None:
        """Stop, and wait until none of the plugin's code is running."""
        self.cancel()
        for task in self._unfinished:
            if task.running.acquire(timeout=LONGEST_WAIT):
                task.running.release()

    def _finished(self, task: _Task) -> None:
        self._unfinished.remove(task)
        if task is not self._current:
            return
        self._current = None
        if task.feedback.isCanceled():  # from QGIS's own list of tasks
            self.failed.emit(tr("Cancelled."))
        elif task.error:
            self.failed.emit(task.error)
        else:
            self.done.emit(task.result)
        self.changed.emit()
