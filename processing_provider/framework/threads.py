"""Where the plugin's code runs.

A CRS belongs to the thread that first made it, and QGIS caches it for everyone. When that thread ends, as a task's
does after 30 idle seconds, every copy is left without its definition. Opening a layer or a writer makes CRSs too, so
no list of them is complete. A task therefore hands its work to a thread that never ends.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future
from contextlib import suppress
from queue import Empty, SimpleQueue
from typing import Any, Callable, TypeVar

from qgis.core import QgsProcessingContext
from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

Result = TypeVar("Result")
Call = tuple[Callable[[], Any], "Future[Any]"]


class _LastingThread(threading.Thread):
    """Outlives even the plugin, since the CRSs that it made are still in use then."""

    def __init__(self) -> None:
        super().__init__(name="seismic_bedrock", daemon=True)
        self._calls: SimpleQueue[Call] = SimpleQueue()
        self.start()
        self.qt_thread = self.call(QThread.currentThread)

    def run(self) -> None:
        while True:
            _answer(*self._calls.get())

    def call(self, work: Callable[[], Result]) -> Result:
        answer: Future[Result] = Future()
        self._calls.put((work, answer))
        return answer.result()


class _MainThreadCaller(QObject):
    called = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.moveToThread(QCoreApplication.instance().thread())
        self.called.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _call(self, call: Call) -> None:
        _answer(*call)
        _callers.discard(self)


_idle: SimpleQueue[_LastingThread] = SimpleQueue()
_callers: set[_MainThreadCaller] = set()


def is_main_thread() -> bool:
    """Tell whether the project, its layers and widgets may be touched."""
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def in_lasting_thread(work: Callable[[], Result], context: QgsProcessingContext | None = None) -> Result:
    """Return what `work` does, in this thread if it lasts, or else in one that does. `context` goes with it."""
    if is_main_thread() or isinstance(threading.current_thread(), _LastingThread):
        return work()
    try:
        thread = _idle.get_nowait()
    except Empty:
        thread = _LastingThread()
    home = QThread.currentThread()
    travelling = context if context is not None and context.thread() == home else None

    def work_and_return() -> Result:
        try:
            return work()
        finally:
            if travelling is not None:
                travelling.pushToThread(home)

    if travelling is not None:
        travelling.pushToThread(thread.qt_thread)
    try:
        return thread.call(work_and_return)
    finally:
        _idle.put(thread)


def in_main_thread(work: Callable[[], Result]) -> Future[Result]:
    """Do `work` in the main thread: at once if this is it, or else when it next handles events."""
    answer: Future[Result] = Future()
    if is_main_thread():
        _answer(work, answer)
    else:
        caller = _MainThreadCaller()
        _callers.add(caller)
        caller.called.emit((work, answer))
    return answer


def let_die_unwatched(*objects: QObject | None) -> None:
    """Call this after the last use of objects that QGIS made, and will delete outside the main thread.

    PyQt hears of such a deletion late, in the main thread, and marks as deleted whatever has that address by then.
    """
    for one in objects:
        if one is not None:
            with suppress(TypeError):  # nothing was connected
                one.destroyed.disconnect()


def _answer(work: Callable[[], Result], answer: Future[Result]) -> None:
    if answer.set_running_or_notify_cancel():
        try:
            answer.set_result(work())
        except BaseException as error:  # noqa: BLE001 - it is raised again in the thread that asked
            answer.set_exception(error)
