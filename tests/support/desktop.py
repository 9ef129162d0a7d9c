"""Runs a script in the real QGIS desktop under Xvfb, at 1366 x 768, and gives it the means to work the window."""

import json
import os
import runpy
import subprocess
import sys
import tempfile
import time
import traceback
from pathlib import Path

ORDERS = "SEISMIC_BEDROCK_DESKTOP"
WIDTH, HEIGHT = 1366, 768
PROFILE = r"""[qgis]
checkVersion=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[PythonPlugins]
seismic_bedrock=true
[locale]
overrideFlag=true
userLocale={locale}
[UI]
UITheme={theme}
"""


def launch(script, function, folder, locale="en_US", theme="default", plugins=None, **arguments):
    """Call `function(user, **arguments)` of a script in QGIS. Return its exit status and its log.

    Screenshots go to `folder`. `plugins` holds an installed seismic_bedrock; the default is this checkout.
    """
    folder.mkdir(parents=True, exist_ok=True)
    log = folder / "log.txt"
    log.write_text("")
    orders = {"script": str(script), "function": function, "folder": str(folder.resolve()), "arguments": arguments}
    with tempfile.TemporaryDirectory() as scratch:
        settings = Path(scratch, "profiles/default/QGIS/QGIS3.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text(PROFILE.format(locale=locale, theme=theme))
        Path(scratch, "plugins").mkdir()
        Path(scratch, "plugins/seismic_bedrock").symlink_to(Path(__file__).resolve().parents[2])
        environment = os.environ | {
            ORDERS: json.dumps(orders),
            "QGIS_PLUGINPATH": str(Path(plugins or Path(scratch, "plugins")).resolve()),
            "QT_QPA_PLATFORM": "xcb",
            "TMPDIR": scratch,  # QGIS takes every file in it for temporary
            "OPENBLAS_NUM_THREADS": "1",
            # QGIS takes its packages from the first Python on the path.
            "PATH": "/usr/bin:" + os.environ["PATH"],
        }
        environment.pop("QGIS_CUSTOM_CONFIG_PATH", None)
        screen = ["xvfb-run", "-a", "-s", f"-screen 0 {WIDTH}x{HEIGHT}x24", "timeout", "1200"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", scratch, "--code", __file__]
        done = subprocess.run([*screen, *qgis], env=environment, capture_output=True, text=True, check=False)
    return done.returncode, log.read_text() + done.stderr[-3000:]


class User:
    """Sits at the desktop, with the dock still closed."""

    def __init__(self, folder, log):
        from qgis.PyQt.QtCore import QTimer
        from qgis.PyQt.QtWidgets import QDockWidget
        from qgis.utils import iface, plugins

        self.folder, self.log, self.iface, self.window = folder, log, iface, iface.mainWindow()
        self.dock = plugins["seismic_bedrock"].dock
        self.window.setGeometry(0, 0, WIDTH, HEIGHT)
        self.window.findChild(QDockWidget, "Browser").hide()
        iface.newProject()
        self.watch = QTimer(interval=500, timeout=self.refuse_questions)
        self.watch.start()

    def open_dock(self):
        assert not self.dock.isVisible()
        self.dock.action.trigger()
        self.panel = self.dock.panel
        self.session, self.page, self.plot = self.panel.session, self.panel.section, self.panel.section.plot

    def settled(self):
        return self.session.view is not None and not self.session.busy and not self.page.site_map.worker.busy

    def wait(self, until, longest=600):
        from qgis.PyQt.QtCore import QEventLoop, QTimer

        deadline, loop = time.monotonic() + longest, QEventLoop()
        timer = QTimer(interval=50, timeout=loop.quit)
        timer.start()
        while loop.exec() or not until():
            if time.monotonic() > deadline:
                raise TimeoutError(f"{self.session.error} {self.panel.messages.label.text()}")

    def pause(self, seconds):
        end = time.monotonic() + seconds
        self.wait(lambda: time.monotonic() > end)

    def photograph(self, name, until=lambda: True):
        from qgis.PyQt.QtWidgets import QApplication

        self.pause(0.3)
        self.wait(lambda: self.session.error or (until() and not self.iface.mapCanvas().isDrawing()))
        self.pause(0.7)
        QApplication.primaryScreen().grabWindow(0).save(str(self.folder / f"{name}.png"))
        print(name, self.page.status.summary.text(), self.panel.job_row.label.text(), sep=" | ", file=self.log)
        assert not self.session.error, self.session.error
        assert (self.window.width(), self.window.height()) == (WIDTH, HEIGHT), self.window.size()

    def click(self, widget, place=None):
        from qgis.PyQt.QtCore import QPoint, Qt
        from qgis.PyQt.QtTest import QTest

        assert widget.isVisible()
        assert widget.isEnabled()
        QTest.mouseClick(widget, Qt.MouseButton.LeftButton, pos=QPoint(*map(round, place)) if place else QPoint())

    def exclude(self, pick):
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtTest import QTest

        self.click(self.plot, self.plot.to_widget(self.plot.panels[0], self.plot.points[pick])[0].tolist())
        QTest.keyClick(self.plot, Qt.Key.Key_X)

    def refuse_questions(self):
        """QGIS must have nothing to ask or complain of, on leaving least of all."""
        from qgis.PyQt.QtWidgets import QApplication, QFileDialog

        question = QApplication.activeModalWidget()
        if question is not None and not isinstance(question, QFileDialog):
            question.grab().save(str(self.folder / "question.png"))
            raise AssertionError(f"QGIS asked: {question.windowTitle()} {getattr(question, 'text', str)()}")


def _obey():
    orders = json.loads(os.environ[ORDERS])
    folder = Path(orders["folder"])
    log = (folder / "log.txt").open("w", buffering=1)

    def fail(*error):
        traceback.print_exception(*error, file=log)
        os._exit(1)

    sys.excepthook = fail
    try:
        sys.desktop_user = user = User(folder, log)  # it must outlive this call
        runpy.run_path(orders["script"])[orders["function"]](user, **orders["arguments"])
    except Exception:  # noqa: BLE001 - QGIS would show it in a window that nobody closes
        fail(*sys.exc_info())
    QTimer.singleShot(0, user.iface.actionExit().trigger)


if ORDERS in os.environ:
    from qgis.PyQt.QtCore import QTimer

    QTimer.singleShot(1000, _obey)
