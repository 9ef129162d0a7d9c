"""The first run, the site map, the project file, and things that vanish while a task runs."""

import json
import sys

import pytest
from qgis.core import QgsPointXY, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QDockWidget
from support.dock import APART, EAST, LEFT, NORTH, add_survey, wait

from seismic_bedrock.core.example import bedrock_depth
from seismic_bedrock.ui.choices import KEY, SCOPE, Choices


def test_one_click_leads_from_an_empty_project_to_a_section(hand):
    hand.open()
    assert hand.panel.welcome.import_picks.isVisible()
    QTest.mouseClick(hand.panel.welcome.example, LEFT)
    wait(lambda: hand.session.has_survey)
    view = hand.settle()
    assert hand.plot.isVisible()
    truth = bedrock_depth(view.line.geophones.x - EAST, view.line.geophones.y - NORTH)
    assert view.section.bedrock.depth == pytest.approx(truth, abs=0.6)
    assert {tie.other for tie in view.meetings} == {"L4", "L5", "L6"}


def test_the_site_map_takes_unsaved_edits_and_replaces_itself(hand):
    project, picks = QgsProject.instance(), add_survey()["PICKS"]
    hand.open()
    row = hand.page.site_map

    def update():
        QTest.mouseClick(row.button, LEFT)
        wait(lambda: not row.worker.busy)
        return {name: project.mapLayer(layer_id) for name, layer_id in hand.session.choices.site_map.items()}

    first = update()
    depth, _ = first["DEPTH"].dataProvider().sample(QgsPointXY(EAST + 20, NORTH + APART), 1)
    assert depth == pytest.approx(5, abs=0.3)
    count = len(project.mapLayers())
    project.layerTreeRoot().findLayer(first["STATIONS"]).setItemVisibilityChecked(True)
    picks.startEditing()
    picks.deleteFeatures([feature.id() for feature in picks.getFeatures("line = 'B'")])
    assert "out of date" in row.note.text()
    second = update()
    assert second["REFRACTORS"].uniqueValues(second["REFRACTORS"].fields().lookupField("line")) == {"A"}
    assert "Line B was skipped" in hand.panel.messages.toolTip()
    assert (len(project.mapLayers()), len(project.layerTreeRoot().findGroups())) == (count, 1)
    assert project.layerTreeRoot().findLayer(second["STATIONS"]).itemVisibilityChecked()
    assert "out of date" not in row.note.text()


def test_choices_come_back_with_the_project(hand, tmp_path):
    project = QgsProject.instance()
    for role, layer in add_survey().items():
        path, options = str(tmp_path / f"{role}.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
        project.removeMapLayer(layer)
        project.addMapLayer(QgsVectorLayer(path, role))
    hand.open()
    QTest.keyClick(hand.page.lines, Qt.Key.Key_Down)
    QTest.keyClick(hand.page.method, Qt.Key.Key_Up)
    hand.panel.settings.editors["LAYERS"].setValue(3)
    chosen = hand.session.choices
    assert (chosen.line, chosen.method, chosen.settings) == ("B", 6, {"LAYERS": 3, "COVER_LAW": 1})
    assert json.loads(project.readEntry(SCOPE, KEY)[0])["version"] == 1
    assert project.write(str(tmp_path / "site.qgs"))
    project.clear()
    assert hand.session.choices == Choices()
    assert not project.isDirty()
    assert project.read(str(tmp_path / "site.qgs"))
    assert hand.settle().section.line.name == "B"
    assert hand.session.choices == chosen
    assert hand.page.method.currentIndex() == 6


@pytest.mark.parametrize(
    ("stored", "said"),
    [('{"version": 2}', "newer"), ("[", "cannot be read"), ('{"version": 1, "method": 99}', "cannot be read")],
)
def test_settings_that_cannot_be_used_are_reported_and_kept(hand, stored, said):
    QgsProject.instance().writeEntry(SCOPE, KEY, stored)
    hand.open()
    assert said in hand.panel.messages.label.text()
    assert QgsProject.instance().readEntry(SCOPE, KEY)[0] == stored


@pytest.mark.parametrize("event", ["remove", "clear", "unload"])
def test_nothing_breaks_when_things_vanish_during_a_run(hand, event):
    project, layers, scene = QgsProject.instance(), add_survey(), hand.window.canvas.scene()
    items = len(scene.items())
    hand.open()
    hand.page.on_map.trigger()
    hand.session.choose(line="B")
    QTest.mouseClick(hand.page.site_map.button, LEFT)
    assert hand.session.inverter.busy
    if event == "remove":
        project.removeMapLayer(layers["SHOTS"])
        wait(lambda: not hand.page.site_map.worker.busy)
        assert "DEPTH" in hand.session.choices.site_map, "the run had its own copy"
    elif event == "clear":
        project.clear()
    if event != "unload":
        assert hand.settle() is None
        assert hand.panel.welcome.isVisible()
    hand.unload()
    assert event == "remove" or len(project.mapLayers()) == (3 if event == "unload" else 0)
    assert not [*hand.window.findChildren(QDockWidget), *hand.window.menu.actions(), *hand.window.toolbar.actions()]
    assert (len(scene.items()), hand.window.canvas.mapTool()) == (items, None)


def test_the_dock_names_a_missing_package(hand, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    hand.dock.action.trigger()
    assert "cannot import the Python package matplotlib" in hand.dock.widget().text()
