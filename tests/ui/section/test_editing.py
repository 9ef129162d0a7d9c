"""Picks are edited with mouse and keys, through the layer's edit buffer."""

import numpy as np
import pytest
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAction
from support.dock import EAST, LEFT, NORTH, UTM, add_survey, true_time, wait
from support.layers import memory_layer

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier
ITALIAN = {"line": "Linea", "shot": "Scoppio", "geophone": "Geofono", "time_ms": "Tempo"}


def row(layer, condition):
    (feature,) = layer.getFeatures(condition)
    return layer.getFeature(feature.id())  # a filtered feature lacks the names of unsaved fields


def test_an_excluded_pick_changes_the_section_and_undo_brings_it_back(hand):
    picks = add_survey()["PICKS"]
    where = "line = 'A' and shot = 1 and geophone = 9"
    picks.dataProvider().changeAttributeValues({row(picks, where).id(): {3: true_time("A", 1, 9) + 0.4}})
    before = hand.open().section
    hand.click(1, 9)
    after = hand.key(Key.Key_X).section
    assert row(picks, where)["used"] == 0
    assert np.flatnonzero(~after.line.picks.used).tolist() == [hand.pick(1, 9)]
    assert after.bedrock.depth == pytest.approx(3, abs=0.1)
    assert not np.array_equal(after.bedrock.depth, before.bedrock.depth)
    assert (picks.undoStack().count(), picks.undoStack().undoText()) == (1, "Exclude picks")
    assert picks.dataProvider().fields().lookupField("used") < 0, "nothing is saved until the user says so"
    assert hand.window.active_layer is picks

    assert hand.key(Key.Key_Z, CONTROL).section.bedrock.depth == pytest.approx(before.bedrock.depth, abs=0.01)
    assert not hand.key(Key.Key_Y, CONTROL).line.picks.used.all()
    assert hand.key(Key.Key_U).line.picks.used.all()
    hand.page.edits.save.trigger()
    assert not picks.isModified()
    assert picks.dataProvider().fields().lookupField("used") >= 0


def test_a_lasso_assigns_picks_with_italian_fields_in_degrees(hand):
    picks = add_survey(crs="EPSG:4326", names=ITALIAN)["PICKS"]
    hand.open()
    hand.drag(hand.at(34, 25), hand.at(45, 25), hand.at(45, 32), hand.at(34, 32))
    hand.click(3, 1, Qt.KeyboardModifier.ShiftModifier)
    view = hand.key(Key.Key_2)
    assigned = {(one["Linea"], one["Scoppio"], one["Geofono"]) for one in picks.getFeatures("layer = 2")}
    assert assigned == {("A", 1, 10), ("A", 1, 11), ("A", 1, 12), ("A", 3, 1)}
    assert (view.line.picks.layer == 2).sum() == 4
    hand.key(Key.Key_0)
    assert not list(picks.getFeatures("layer is not null"))


def test_a_drag_writes_to_an_overridden_field_and_the_plot_follows_the_table(hand):
    layers = add_survey(names={"time_ms": "misura"})
    hand.open()
    hand.session.choose(layers={role: layer.id() for role, layer in layers.items()})
    assert hand.settle() is None
    assert "time_ms" in hand.page.status.findings.item(0).text()
    box = hand.panel.settings.editors["PICKS_TIME_FIELD"]
    QTest.keyClick(box, Key.Key_End)
    hand.settle()
    time, picks, where = true_time("A", 1, 12), layers["PICKS"], "line = 'A' and shot = 1 and geophone = 12"
    hand.drag(hand.at(44, time), hand.at(43, time - 2), hand.at(40, time - 4))
    assert row(picks, where)["misura"] == pytest.approx(time - 4, abs=0.3)
    picks.changeAttributeValue(row(picks, where).id(), 3, 28.5)
    assert hand.settle().points[hand.pick(1, 12)] == pytest.approx([44, 28.5])


def test_picks_on_the_shots_are_dragged_in_place_and_excluded_in_a_new_table(hand, tmp_path):
    project, temporary = QgsProject.instance(), add_survey(table=False)["SHOTS"]
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(temporary, str(tmp_path / "s.gpkg"), project.transformContext(), options)
    project.removeMapLayer(temporary)
    shots = project.addMapLayer(QgsVectorLayer(str(tmp_path / "s.gpkg"), "shots"))
    hand.open()
    hand.click(1, 12)
    before = hand.key(Key.Key_Up)
    assert row(shots, "line = 'A' and shot = 1")["t12"] == pytest.approx(true_time("A", 1, 12) + 0.1)

    hand.key(Key.Key_X)
    assert shots.undoStack().count() == 1
    project.setFileName(str(tmp_path / "site.qgz"))
    QTest.mouseClick(hand.panel.messages.button, LEFT)
    after, table = hand.settle(), hand.session.layer("PICKS")
    assert (table.source(), table.featureCount()) == (f"{tmp_path}/site_bedrock/job.gpkg|layername=picks", 2 * 3 * 12)
    assert after.points == pytest.approx(before.points)
    assert np.flatnonzero(~after.line.picks.used).tolist() == [hand.pick(1, 12)]
    assert shots.undoStack().count() == 1


def test_an_edit_finds_its_row_on_a_second_spread(hand):
    geophones, shots, picks = [], [], []
    for spread, first in (("west", 0), ("east", 6)):
        names = {"line": "A", "spread": spread}
        for channel in range(1, 7):
            geophones.append((f"Point({EAST + 4 * (first + channel - 1)} {NORTH})", names | {"geophone": channel}))
            for shot in (1, 3):
                time = true_time("A", shot, first + channel)
                picks.append((None, names | {"shot": shot, "geophone": channel, "time_ms": time}))
        shots += [(f"Point({EAST + x} {NORTH})", names | {"shot": shot}) for shot, x in ((1, -2), (3, 46))]
    *_, table = [QgsProject.instance().addMapLayer(memory_layer(rows, UTM)) for rows in (geophones, shots, picks)]
    hand.open()
    QTest.mouseClick(hand.plot, LEFT, pos=hand.at(40, true_time("A", 1, 11)))
    QTest.keyClick(hand.plot, Key.Key_Delete)
    assert row(table, "used = 0").attributes()[:4] == ["A", "east", 1, 5]


def test_saving_an_exclusion_in_a_csv_file_leaves_the_other_picks_in_use(hand, tmp_path):
    project, temporary = QgsProject.instance(), add_survey()["PICKS"]
    rows = [",".join(map(str, feature.attributes())) for feature in temporary.getFeatures()]
    (tmp_path / "picks.csv").write_text("\n".join(["line,shot,geophone,time_ms", *rows]))
    project.removeMapLayer(temporary)
    table = project.addMapLayer(QgsVectorLayer(str(tmp_path / "picks.csv"), "picks"))
    hand.open()
    hand.click(1, 12)
    hand.key(Key.Key_X)
    hand.page.edits.save.trigger()
    assert not table.isModified()
    assert np.flatnonzero(~hand.settle().line.picks.used).tolist() == [hand.pick(1, 12)]


def test_a_layer_that_cannot_be_edited_says_so(hand):
    add_survey()["PICKS"].setReadOnly(True)
    hand.open()
    hand.click(1, 12)
    hand.key(Key.Key_Up)
    assert "picks cannot be edited" in hand.panel.messages.label.text()
    assert hand.plot.points[hand.pick(1, 12), 1] == pytest.approx(true_time("A", 1, 12))


def test_the_plots_keys_do_not_reach_the_windows_shortcuts(hand):
    add_survey()
    fired, rival = [], QAction(hand.window, shortcut=QKeySequence("PgDown"))
    rival.triggered.connect(fired.append)
    hand.window.addAction(rival)
    hand.open()
    hand.window.activateWindow()
    wait(hand.window.isActiveWindow)
    hand.plot.setFocus()
    assert hand.key(Key.Key_PageDown).line.name == "B"
    assert not fired
    hand.window.toolbar.setFocus()
    QTest.keyClick(hand.window.toolbar, Key.Key_PageDown)
    assert fired
