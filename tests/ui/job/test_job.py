"""The job's folder: what goes into it and when, and that all is there after it has been moved."""

import shutil

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsField, QgsPointXY, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.dock import APART, EAST, LEFT, NORTH, UTM, add_survey, true_time, wait
from support.layers import memory_layer, raster
from support.record_files import seg2
from support.stored import contents, save, tables

from seismic_bedrock.processing_provider.framework.vectors import FIELD_TYPES

SURVEY_TABLES = {"geophones": 24, "shots": 6, "picks": 72}


@pytest.fixture
def project(hand, tmp_path):
    (tmp_path / "here").mkdir()
    hand.window.project_file = str(tmp_path / "here/site.qgz")
    return QgsProject.instance()


def job_row(hand):
    hand.settle()
    wait(lambda: not hand.panel.job_row.timer.isActive())
    return hand.panel.job_row.label.text()


def accept_offer(hand):
    job_row(hand)
    QTest.mouseClick(hand.panel.job_row.button, LEFT)
    return job_row(hand)


def update_map(hand):
    hand.settle()
    QTest.mouseClick(hand.page.site_map.button, LEFT)
    wait(lambda: not hand.page.site_map.worker.busy)
    return {name: QgsProject.instance().mapLayer(one) for name, one in hand.session.choices.site_map.items()}


def move_and_reopen(hand, tmp_path):
    project = QgsProject.instance()
    project.clear()
    shutil.move(tmp_path / "here", tmp_path / "a new place")
    assert project.read(str(tmp_path / "a new place/site.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    return hand.settle()


def depth_on_line_b(layer):
    return layer.dataProvider().sample(QgsPointXY(EAST + 20, NORTH + APART), 1)[0]


def test_saving_the_project_keeps_a_temporary_survey_with_its_edits_and_its_map(hand, project, tmp_path):
    add_survey()["SHOTS"].setOpacity(0.3)
    hand.open()
    hand.click(1, 12)
    hand.key(Qt.Key.Key_X)
    update_map(hand)
    assert job_row(hand).startswith("Lost when QGIS closes")
    assert accept_offer(hand) == "Job site_bedrock. All is saved."
    view = move_and_reopen(hand, tmp_path)
    assert np.flatnonzero(~view.line.picks.used).tolist() == [hand.pick(1, 12)]
    assert hand.session.layer("SHOTS").opacity() == 0.3
    assert {layer.crs().authid() for layer in project.mapLayers().values() if layer.isSpatial()} == {UTM}
    depth = project.mapLayer(hand.session.choices.site_map["DEPTH"])
    assert (depth.renderer().type(), depth_on_line_b(depth)) == ("singlebandpseudocolor", pytest.approx(5, abs=0.3))
    folder = tmp_path / "a new place/site_bedrock"
    assert tables(folder / "job.gpkg").items() >= (SURVEY_TABLES | {"stations": 24, "residuals": 72}).items()
    assert {"report.html", "report.pdf", "uncertainty.tif"} <= contents(folder).keys()
    assert hand.page.site_map.report.isVisible()
    assert "out of date" not in hand.page.site_map.note.text()
    assert job_row(hand) == "Job site_bedrock. All is saved."


def test_a_map_in_a_job_is_replaced_in_place_and_known_to_be_old_after_reopening(hand, project, tmp_path):
    picks = add_survey()["PICKS"]
    hand.open()
    accept_offer(hand)
    first = update_map(hand)
    first["CONTOURS"].setName("Mine")
    first["DEPTH"].setOpacity(0.5)
    picks.startEditing()
    for feature in picks.getFeatures("line = 'B'"):
        assert picks.changeAttributeValue(
            feature.id(),
            picks.fields().lookupField("time_ms"),
            true_time("A", int(feature["shot"]), feature["geophone"]),
        )
    assert job_row(hand) == "Unsaved edits: picks"
    assert update_map(hand) == first
    assert depth_on_line_b(first["DEPTH"]) == pytest.approx(3, abs=0.3)
    assert first["DEPTH"].renderer().classificationMax() < 4
    assert max(one["depth"] for one in first["STATIONS"].getFeatures()) < 4
    assert (first["CONTOURS"].name(), first["DEPTH"].opacity(), picks.isModified()) == ("Mine", 0.5, True)
    hand.click(1, 12)
    hand.key(Qt.Key.Key_Up)
    hand.window.save.trigger()
    assert not picks.isModified()
    move_and_reopen(hand, tmp_path)
    assert "out of date" in hand.page.site_map.note.text()
    update_map(hand)
    assert "out of date" not in hand.page.site_map.note.text()
    assert not (tmp_path / "here").exists()


def test_files_elsewhere_are_copied_only_on_request_and_never_changed(hand, project, tmp_path):
    holes = memory_layer([(f"Point ({EAST + 20} {NORTH + y})", {"fid": 7, "depth": 4}) for y in (10, 20)], UTM)
    (tmp_path / "office").mkdir()
    holes = QgsVectorLayer(save(holes, tmp_path / "office/holes.shp"), "Boreholes")
    holes.setSubsetString('"depth" > 1')
    dem = raster(tmp_path / "office/dem.tif", lambda x, y: 100 + 0 * x, EAST - 50, NORTH + 100, crs=UTM)
    project.addMapLayers([holes, QgsRasterLayer(dem, "DEM")])
    add_survey()
    hand.open()
    assert accept_offer(hand).startswith("Outside the job site_bedrock")
    before = {name: data for name, data in contents(tmp_path / "office").items() if "aux" not in name}
    assert accept_offer(hand) == "Job site_bedrock. The project has unsaved changes."
    accept_offer(hand)
    assert contents(tmp_path / "office").items() >= before.items()
    shutil.rmtree(tmp_path / "office")
    view = move_and_reopen(hand, tmp_path)
    assert view.line.geophones.z == pytest.approx(100)
    assert [one["fid"] for one in hand.session.layer("BOREHOLES").getFeatures()] == [7, 7]
    assert hand.session.layer("BOREHOLES").subsetString() == '"depth" > 1'


def test_a_filter_hides_rows_from_the_layer_but_not_from_the_job(hand, project, tmp_path):
    geophones = add_survey()["GEOPHONES"]
    geophones.setSubsetString("\"line\" = 'A'")
    hand.open()
    accept_offer(hand)
    assert (len(list(geophones.getFeatures())), tables(tmp_path / "here/site_bedrock/job.gpkg")) == (12, SURVEY_TABLES)


def test_records_go_with_the_shots(hand, project, tmp_path):
    shots = add_survey()["SHOTS"]
    shots.dataProvider().addAttributes([QgsField("record", FIELD_TYPES[str])])
    shots.updateFields()
    for feature in shots.getFeatures():
        file = tmp_path / "card" / feature["line"] / f"{feature['shot']:.0f}.dat"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(seg2(np.random.default_rng(feature.id()).normal(size=(12, 400))))
        shots.dataProvider().changeAttributeValues({feature.id(): {2: f"{file}?shift_ms=1"}})
    originals = [(tmp_path / "card" / line / f"{shot}.dat").read_bytes() for line in "AB" for shot in (1, 2, 3)]
    hand.open()
    accept_offer(hand)
    shutil.rmtree(tmp_path / "card")
    move_and_reopen(hand, tmp_path)
    names = [one["record"].removesuffix("?shift_ms=1") for one in hand.session.layer("SHOTS").getFeatures()]
    assert [(tmp_path / "a new place/site_bedrock" / name).read_bytes() for name in names] == originals
    hand.click(1, 12)
    wait(lambda: hand.plot.traces is not None)


def test_a_survey_in_the_job_is_found_again_and_never_replaced(hand, project, tmp_path):
    hand.open()
    assert accept_offer(hand) == "Job site_bedrock. All is saved."
    add_survey()
    wait(lambda: hand.session.has_survey)
    accept_offer(hand)
    project.read(hand.window.project_file)  # as after a crash: the project was saved before the survey came
    assert not project.mapLayers()
    QTest.mouseClick(hand.panel.welcome.reopen, LEFT)
    rock = hand.settle().section.bedrock
    assert rock.depth == pytest.approx(3, abs=rock.depth_sd.min())
    project.read(hand.window.project_file)
    add_survey()
    wait(lambda: hand.session.has_survey)
    accept_offer(hand)
    again = {f"{name}_2": rows for name, rows in SURVEY_TABLES.items()}
    assert tables(tmp_path / "here/site_bedrock/job.gpkg") == SURVEY_TABLES | again


def test_boreholes_borrowed_from_another_job_do_not_make_it_this_one(hand, project, tmp_path):
    (tmp_path / "other_bedrock").mkdir()
    holes = memory_layer([(f"Point ({EAST + 20} {NORTH + 10})", {"depth": 4})], UTM)
    project.addMapLayer(QgsVectorLayer(save(holes, tmp_path / "other_bedrock/job.gpkg", "boreholes"), "Boreholes"))
    add_survey()
    hand.open()
    accept_offer(hand)
    update_map(hand)
    assert "BOREHOLES" in hand.session.choices.layers
    assert tables(tmp_path / "other_bedrock/job.gpkg") == {"boreholes": 1}


def test_a_map_is_current_only_for_the_inputs_that_made_it(hand, project, run_algorithm, tmp_path):
    def is_current():
        hand.settle()
        hand.panel.job.changed.emit()
        return "out of date" not in hand.page.site_map.note.text()

    dems = [raster(tmp_path / f"{z}.tif", lambda x, y, z=z: z + 0 * x, EAST - 50, NORTH + 100, crs=UTM) for z in (1, 9)]
    project.addMapLayer(QgsRasterLayer(dems[0], "DEM"))
    add_survey()
    hand.open()
    hand.session.choose(line="B")
    accept_offer(hand)
    update_map(hand)
    hand.window.save.trigger()
    choices = hand.session.choices
    hand.session.choose(layers=choices.layers | {"DEM": project.addMapLayer(QgsRasterLayer(dems[1], "Other")).id()})
    assert not is_current()
    update_map(hand)
    assert is_current()
    project.read(hand.window.project_file)  # the other DEM was not saved, but its map was
    assert not is_current()
    toolbox = choices.layers | choices.settings | {"CELL_SIZE": 0.0, "OUTPUT_FOLDER": str(hand.panel.job.folder)}
    run_algorithm("mapbedrock", **toolbox)
    assert is_current()
    run_algorithm("mapbedrock", **toolbox, COVER_ANISOTROPY=1.2)
    assert not is_current()


def test_edits_of_a_temporary_map_are_neither_replaced_nor_dropped(hand, project):
    add_survey()
    hand.open()
    stations = update_map(hand)["STATIONS"]
    assert stations.startEditing()
    assert stations.deleteFeature(1)
    assert update_map(hand)["STATIONS"] is stations
    assert "is being edited" in hand.panel.messages.label.text()
    accept_offer(hand)
    assert tables(hand.panel.job.folder / "job.gpkg")["stations"] == len(list(stations.getFeatures())) == 23
    stations.rollBack()


def test_other_scratch_layers_are_offered_and_move_on_request(hand, project):
    add_survey()
    pit = project.addMapLayer(memory_layer([(f"Point ({EAST} {NORTH})", {"geom": "round", "level": 9})], UTM, "My pit"))
    hand.open()
    hand.window.save.trigger()
    assert job_row(hand) == "Lost when QGIS closes: My pit"
    assert "Lost" not in accept_offer(hand)
    assert (pit.source().rpartition("=")[2], [one["geom"] for one in pit.getFeatures()]) == ("my_pit", ["round"])


def test_the_last_survey_is_loaded_without_the_picks_of_an_earlier_one(hand, project):
    hand.open()
    accept_offer(hand)
    for has_table in (True, False):
        add_survey(has_table)
        wait(lambda: hand.session.has_survey)
        accept_offer(hand)
        project.read(hand.window.project_file)
    assert [source.rpartition("=")[2] for source in hand.panel.job.stored_survey().values()] == [
        "geophones_2",
        "shots_2",
    ]


def test_a_job_that_cannot_be_made_says_so_and_loses_nothing(hand, project, tmp_path):
    (tmp_path / "here/site_bedrock").write_text("in the way")
    layers = add_survey()
    hand.open()
    assert accept_offer(hand).startswith("Lost when QGIS closes")
    assert "could not be moved into the job" in hand.panel.messages.label.text()
    assert {name.lower(): layer.featureCount() for name, layer in layers.items()} == SURVEY_TABLES


def test_local_metres_stay_without_a_crs(hand, project, tmp_path):
    for layer in add_survey().values():
        layer.setCrs(QgsCoordinateReferenceSystem())
    hand.open()
    accept_offer(hand)
    update_map(hand)
    accept_offer(hand)
    assert move_and_reopen(hand, tmp_path).section.bedrock.depth == pytest.approx(3, abs=0.3)
    assert [layer.name() for layer in project.mapLayers().values() if layer.crs().isValid()] == []


def test_a_project_of_format_1_opens_whole(hand, project, tmp_path, shared):
    shutil.copytree(shared / "released/9cbd127", tmp_path / "old", copy_function=shutil.copyfile)
    (tmp_path / "old").chmod(0o755)
    hand.open()
    assert project.read(str(tmp_path / "old/job.qgs"))
    view, choices = hand.settle(), hand.session.choices
    assert (choices.line, choices.method, choices.overlay, choices.rays) == ("L2", 0, 1, True)
    assert choices.settings == {"LAYERS": 2, "BEDROCK_VELOCITY": 2500.0}
    assert (len(choices.layers), len(choices.site_map), view.overlay.line.name) == (4, 5, "L2")
    assert [layer.isValid() for layer in project.mapLayers().values()] == [True] * 9
    before = {name: data for name, data in contents(tmp_path / "old").items() if name.endswith((".tif", ".gpkg"))}
    old = {
        one["geophone"]: one["depth"]
        for one in project.mapLayer(choices.site_map["STATIONS"]).getFeatures("line = 'L2'")
    }
    new = {one["geophone"]: one["depth"] for one in update_map(hand)["STATIONS"].getFeatures("line = 'L2'")}
    assert new == pytest.approx(old, abs=0.5)
    assert contents(tmp_path / "old").items() >= before.items()
