"""Runs algorithms as the desktop does, in background tasks, and lets the threads of those tasks retire."""

import threading
import time

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QEventLoop, Qt, QThread, QThreadPool, pyqtSignal

from .algorithms import Log, Outcome

PATIENCE = 60  # s
_workers = []  # the threads in which tasks have run


class _Task(QgsProcessingAlgRunnerTask):
    worked = pyqtSignal()

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.may_run = threading.Event()

    def run(self):
        note_worker()
        succeeded = self.may_run.wait(PATIENCE) and super().run()
        self.worked.emit()
        return succeeded


def run_in_background(algorithm, parameters, before=lambda: None, after=lambda: None):
    """Return the `Outcome`, whose results are empty if the run failed. `algorithm` is a name of ours, or a model.

    The task waits for the main thread to do `before` ahead of its work, and `after` ahead of its end.
    """
    context, log, loop, outcomes = QgsProcessingContext(), Log(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"bedrock:{algorithm}")
    task = _Task(algorithm, parameters, context, log)
    task.worked.connect(after, Qt.ConnectionType.BlockingQueuedConnection)
    task.executed.connect(lambda succeeded, results: (outcomes.append(results if succeeded else {}), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    before()
    task.may_run.set()
    loop.exec()
    return Outcome(outcomes[0], context, log)


def note_worker():
    """Have `let_workers_retire` wait for the calling thread."""
    _workers.append(QThread.currentThread())


def hasten_retirement():
    """Idle threads end at once, and not after 30 s. Call it before the first task."""
    QThreadPool.globalInstance().setExpiryTimeout(1)
    if hasattr(QgsApplication.taskManager(), "threadPool"):  # since 3.34
        QgsApplication.taskManager().threadPool().setExpiryTimeout(1)


def let_workers_retire():
    """Stay idle until the threads of the tasks so far have ended."""
    assert _workers, "no task has run"
    while _workers:
        assert _workers.pop().wait(1000 * PATIENCE), "a worker did not retire"
    time.sleep(0.05)  # a thread gives up its CRSs just after it says that it has ended
