"""The dock in a real window beside a real map canvas, and a hand that works it."""

import time

import numpy as np
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QIcon, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction, QMainWindow

from seismic_bedrock.ui.dock import SectionDock

from .layers import memory_layer
from .synthetic import flat_branches

LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
EAST, NORTH, UTM = 500_000.0, 5_000_000.0, "EPSG:32632"
SPACING, CHANNELS, SHOTS = 4.0, 12, (-2.0, 22.0, 46.0)
DEPTHS, APART = {"A": 3.0, "B": 5.0}, 30.0
KNOWN_LAYERS = {"LAYERS": 2, "COVER_LAW": 1}  # spares every inversion its search


class Window(QMainWindow):
    """The part of QGIS's interface that the dock calls. tests/desktop.py uses the whole, in the desktop."""

    def __init__(self):
        super().__init__()
        self.canvas, self.toolbar, self.menu = QgsMapCanvas(), self.addToolBar(""), self.menuBar().addMenu("Vector")
        self.active_layer = self.project_file = None
        self.save, project = QAction(self), QgsProject.instance()
        self.save.triggered.connect(lambda: project.write(project.fileName() or self.project_file))
        self.setCentralWidget(self.canvas)
        self.resize(1366, 768)
        self.addToolBarIcon, self.removeToolBarIcon = self.toolbar.addAction, self.toolbar.removeAction
        self.show()

    def mainWindow(self):
        return self

    def mapCanvas(self):
        return self.canvas

    def actionSaveProject(self):
        return self.save

    def setActiveLayer(self, layer):
        self.active_layer = layer

    def addPluginToVectorMenu(self, name, action):
        self.menu.addAction(action)

    def removePluginVectorMenu(self, name, action):
        self.menu.removeAction(action)


def true_time(line, shot, geophone):
    """In ms, over flat rock at 2500 m/s under 500 m/s. Shots and geophones count from 1."""
    offset = np.array([abs(SPACING * (geophone - 1) - SHOTS[shot - 1])])
    return round(1000 * float(flat_branches(offset, [DEPTHS[line]], [500, 2500]).min()), 2)


def add_survey(table=True, crs=UTM, names=None):
    """Put two parallel lines into the project. `names` renames fields. Returns the layers by parameter name."""
    project, names = QgsProject.instance(), names or {}
    move = QgsCoordinateTransform(QgsCoordinateReferenceSystem(UTM), QgsCoordinateReferenceSystem(crs), project)
    rows, numbers = {"GEOPHONES": [], "SHOTS": [], "PICKS": []}, range(1, CHANNELS + 1)

    def add(role, along, **values):
        place = None if along is None else move.transform(QgsPointXY(EAST + along, NORTH + APART * index)).asWkt()
        rows[role].append((place, {names.get(key, key): value for key, value in values.items()}))

    for index, line in enumerate(DEPTHS):  # noqa: B007
        for number in numbers:
            add("GEOPHONES", SPACING * (number - 1), line=line, geophone=number)
        for shot, along in enumerate(SHOTS, 1):
            times = {number: true_time(line, shot, number) for number in numbers}
            add("SHOTS", along, line=line, shot=shot, **({} if table else {f"t{n}": t for n, t in times.items()}))
            # Backwards, so that a row's place tells nothing.
            for number in reversed(numbers) if table else ():
                add("PICKS", None, line=line, shot=shot, geophone=number, time_ms=times[number])
    return {role: project.addMapLayer(memory_layer(some, crs, role.lower())) for role, some in rows.items() if some}


def wait(until):
    deadline = time.monotonic() + 60
    while not until():
        assert time.monotonic() < deadline, "the dock did not get there"
        time.sleep(0.005)  # lets the Python of the background tasks run
        QgsApplication.processEvents()


class Hand:
    def __init__(self):
        self.window = Window()
        self.dock = SectionDock(self.window, QIcon())
        self.removed = False

    def open(self):
        QTest.mouseClick(self.window.toolbar.widgetForAction(self.dock.action), LEFT)
        self.panel = self.dock.panel
        self.session, self.page, self.plot = self.panel.session, self.panel.section, self.panel.section.plot
        self.session.choose(save=False, settings=KNOWN_LAYERS)
        return self.settle()

    def unload(self):
        if not self.removed:
            self.removed = True
            self.dock.remove()
            QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        wait(lambda: not QgsApplication.taskManager().countActiveTasks())

    def settle(self):
        wait(lambda: not self.session.busy)
        QgsApplication.processEvents()
        return self.session.view

    def pick(self, shot, geophone):
        line = self.session.view.line
        shots, numbers = np.array(line.shots.label)[line.picks.shot], line.geophones.number[line.picks.geophone]
        return int(np.flatnonzero((shots == str(shot)) & (numbers == geophone))[0])

    def at(self, chainage, value, panel=0):
        x, y = self.plot.to_widget(self.plot.panels[panel], np.array([chainage, value], float))[0]
        return QPoint(round(x), round(y))

    def click(self, shot, geophone, keys=PLAIN):
        QTest.mouseClick(self.plot, LEFT, keys, self.at(*self.plot.points[self.pick(shot, geophone)]))

    def move(self, place, held=Qt.MouseButton.NoButton):
        event = QMouseEvent(QEvent.Type.MouseMove, QPointF(place), Qt.MouseButton.NoButton, held, PLAIN)
        QgsApplication.sendEvent(self.plot, event)

    def drag(self, *places):
        QTest.mousePress(self.plot, LEFT, PLAIN, places[0])
        for place in places[1:]:
            self.move(place, LEFT)
        QTest.mouseRelease(self.plot, LEFT, PLAIN, places[-1])

    def key(self, key, held=PLAIN):
        QTest.keyClick(self.plot, key, held)
        return self.settle()
