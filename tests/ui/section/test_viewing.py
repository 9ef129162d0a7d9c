"""Choosing what to see, and getting it out."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsField,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QWheelEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog
from support.dock import APART, EAST, LEFT, NORTH, PLAIN, SHOTS, UTM, add_survey, true_time, wait
from support.layers import memory_layer
from support.record_files import INTERVAL, seg2

from seismic_bedrock.processing_provider.framework.vectors import FIELD_TYPES


def test_a_click_on_the_map_chooses_the_line_and_the_cursor_marks_it_in_another_crs(hand):
    add_survey()
    canvas, mercator = hand.window.canvas, QgsCoordinateReferenceSystem("EPSG:3857")
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem(UTM), mercator, QgsProject.instance())
    assert hand.open().line.name == "A"
    canvas.setDestinationCrs(mercator)
    canvas.setExtent(to_map.transformBoundingBox(QgsRectangle(EAST - 20, NORTH - 20, EAST + 70, NORTH + 50)))
    hand.page.on_map.trigger()
    pixel = canvas.getCoordinateTransform().transform(to_map.transform(QgsPointXY(EAST + 9, NORTH + APART - 4)))
    QTest.mouseClick(canvas.viewport(), LEFT, pos=QPoint(round(pixel.x()), round(pixel.y())))
    assert hand.settle().section.bedrock.depth == pytest.approx(5, abs=0.2)
    assert hand.page.lines.currentText() == "B"

    hand.move(hand.at(20, -3, panel=1))
    marker = hand.panel.link.marker
    assert marker.isVisible()
    assert marker.center().distance(to_map.transform(QgsPointXY(EAST + 20, NORTH + APART))) < 0.3
    assert f"At 20 m: rock at {hand.session.view.section.bedrock.depth[5]:.1f} m" in hand.page.status.summary.text()
    hand.dock.close()
    assert canvas.mapTool() is None
    assert not marker.isVisible()


def test_zoom_and_pan_move_both_panels_and_outlast_a_change_of_method(hand):
    add_survey()
    hand.open()
    whole, place = hand.plot.panels[0].get_xlim(), QPointF(hand.at(10, 20))
    turn = (QPoint(), QPoint(0, 240), Qt.MouseButton.NoButton, PLAIN, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(hand.plot, QWheelEvent(place, place, *turn))
    zoomed = np.array(hand.plot.panels[1].get_xlim())
    assert zoomed == pytest.approx(10 + 0.64 * (np.array(whole) - 10), abs=0.1)
    hand.drag(hand.at(20, -2, 1), hand.at(15, -2, 1))
    QTest.keyClick(hand.page.method, Qt.Key.Key_Down)
    hand.settle()
    assert hand.plot.panels[0].get_xlim() == pytest.approx(zoomed + 5, abs=0.2)
    hand.key(Qt.Key.Key_Home)
    assert hand.plot.panels[1].get_xlim() == pytest.approx(whole)


def test_an_overlay_a_borehole_and_the_rays_are_drawn_and_exported(hand, tmp_path, monkeypatch):
    add_survey()
    hole = (f"Point({EAST + 30} {NORTH + 1})", {"name": "BH$1$", "depth": 3.0, "reached": 1})
    QgsProject.instance().addMapLayer(memory_layer([hole], UTM))
    hand.open()
    hand.page.rays.trigger()
    QTest.keyClicks(hand.page.overlay, "P")
    view, ground = hand.settle(), hand.plot.panels[1]
    (overlay,) = [line for line in ground.lines if line.get_label() == "Plus-minus"]
    assert np.nanmedian(overlay.get_ydata()) == pytest.approx(-3, abs=0.15)
    assert r"BH\$1\$" in [text.get_text() for text in ground.texts]

    rays, line = view.section.rays, view.line
    for pick, path in zip(rays.pick, rays.split(rays.chainage, rays.elevation)):
        assert path[[0, -1], 0] == pytest.approx([view.points[pick, 0], SHOTS[line.picks.shot[pick]]], abs=0.05)
        legs, in_rock = np.hypot(*np.diff(path, axis=0).T), np.maximum(path[1:, 1], path[:-1, 1]) < -2
        assert (legs / np.where(in_rock, 2500, 500)).sum() == pytest.approx(line.picks.time[pick], abs=4e-4)

    for kind, start in (("png", b"\x89PNG"), ("svg", b"<?xml"), ("pdf", b"%PDF")):
        answer = (str(tmp_path / "line"), f"{kind.upper()} (*.{kind})")
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, answer=answer: answer)
        hand.page.export.trigger()
        assert (tmp_path / f"line.{kind}").read_bytes().startswith(start)


def test_a_selected_shot_shows_each_trace_at_its_own_geophone(hand, tmp_path):
    # The cable lay backwards: channel 1 is geophone 12. Each trace is a step at its arrival.
    clock = 1000 * INTERVAL * np.arange(400)
    traces = np.array([1.0 * (clock >= true_time("A", 1, 13 - channel)) for channel in range(1, 13)])
    (tmp_path / "1.dat").write_bytes(seg2(traces))
    layers = add_survey()
    shots, picks = layers["SHOTS"], layers["PICKS"]
    shots.addExpressionField(f"'{tmp_path}/' || shot || '.dat'", QgsField("record", FIELD_TYPES[str]))
    picks.addExpressionField("13 - geophone", QgsField("channel", FIELD_TYPES[int]))
    hand.open()
    hand.click(1, 12)
    wait(lambda: hand.plot.traces is not None)
    wiggles = hand.plot.panels[0].collections[-2].get_segments()
    assert len(wiggles) == 12
    for wiggle in wiggles:
        step = np.diff(wiggle[:, 0]).argmax()
        geophone = round(wiggle[0, 0] / 4) + 1
        assert wiggle[step, 1] == pytest.approx(true_time("A", 1, geophone), abs=0.3)
    hand.click(3, 1)
    wait(hand.panel.messages.isVisible)
    assert "3.dat" in hand.panel.messages.label.text()
    assert hand.plot.traces is None
