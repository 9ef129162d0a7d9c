"""The import preview: what it shows, how a reading is mended, and that the import gives what was shown."""

import os
import threading

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from support.dock import CHANNELS, EAST, LEFT, NORTH, SHOTS, SPACING, UTM, add_survey, true_time, wait
from support.layers import memory_layer
from support.stored import tables

from seismic_bedrock.processing_provider.algorithms.survey.import_picks import ImportPicks
from seismic_bedrock.ui.preview.kinds import BOREHOLES, PICKS
from seismic_bedrock.ui.preview.pictures import PreviewPlot

PLACES = SPACING * np.arange(CHANNELS)
FOOT = 0.3048


def write(path, *rows):
    path.write_text("".join(";".join(map(str, row)) + "\n" for row in rows), encoding="utf-8")
    return str(path)


def pick_rows(line="A", scale=1.0):
    return [
        (round(shot / scale, 4), round(place / scale, 4), true_time(line, number, geophone))
        for number, shot in enumerate(SHOTS, 1)
        for geophone, place in enumerate(PLACES, 1)
    ]


def pick_file(folder, line="A"):
    return write(folder / f"{line}.csv", ("shot_x", "geophone_x", "time_ms"), *pick_rows(line))


def begin(hand, kind=PICKS, **files):
    if hand.dock.panel is None:
        hand.open()
    hand.session.set_active(False)  # spares the inversion of what is imported
    page = hand.panel.show_preview(kind)
    for one in kind.files:
        page.trial.add_files(one, files.get(one.parameter, ()))
    return settle(page)


def settle(page):
    wait(lambda: not page.trial.is_stale)
    return page


def choose(box, value):
    box.setCurrentIndex(box.findData(value))
    assert box.currentData() == value
    box.activated.emit(box.currentIndex())


def roles(page):
    editors = map(page.table.editor, range(page.table.model().columnCount()))
    return [(one.role.currentData(), one.unit.currentData()) for one in editors]


def panel(page, name):
    return next(axes for axes in page.plot.figure.axes if axes.get_label() == name)


def drawn(page, name, marker):
    points = np.vstack([one.get_xydata() for one in panel(page, name).lines if one.get_marker() == marker])
    return points[np.lexsort(points.T[::-1])]


def run_import(hand, page):
    QTest.mouseClick(page.run, LEFT)
    wait(lambda: not page.trial.importer.busy)
    assert not page.isVisible(), hand.panel.messages.label.text()


def test_what_is_mended_above_the_columns_is_drawn_and_goes_into_the_job(hand, tmp_path):
    rows = [(shot, place, 2 * time, time) for shot, place, time in pick_rows(scale=FOOT)]
    picks = write(tmp_path / "A.csv", ("shot_x", "geophone_x", "time_ms", "second try"), *rows)
    ends = write(tmp_path / "ends.csv", ("easting", "northing"), (EAST, NORTH), (EAST, NORTH + PLACES[-1]))
    assert QgsProject.instance().write(str(tmp_path / "site.qgs"))
    page = begin(hand, INPUT=[picks])
    assert roles(page) == [("sx", ""), ("gx", ""), ("t", "ms"), ("", "")]
    assert "13.1 m apart" in page.status.summary.text()
    for place, role in ((2, ""), (3, "t")):
        choose(page.table.editor(place).role, role)
    for place in (0, 1):
        choose(page.table.editor(place).unit, "ft")
    page.editors.widgets["CRS"].setCrs(QgsCoordinateReferenceSystem(UTM))
    page.trial.add_files(PICKS.files[1], [ends])
    assert not page.run.isEnabled()
    settle(page)
    given = {"INPUT": [picks], "COLUMNS": "sx:ft gx:ft - t", "CRS": UTM, "COORDINATES": [ends]}
    assert page.trial.parameters == given
    truth = np.array(sorted(row[1:] for row in pick_rows()))
    assert drawn(page, "times", "o") == pytest.approx(truth, abs=1e-3)
    assert drawn(page, "plan", "o")[:, 1] == pytest.approx(NORTH + PLACES, abs=1e-3)
    run_import(hand, page)
    times = [(SPACING * (one["geophone"] - 1), one["time_ms"]) for one in hand.session.layer("PICKS").getFeatures()]
    assert np.array(sorted(times)) == pytest.approx(truth)
    geophones = hand.session.layer("GEOPHONES")
    assert [one.geometry().asPoint().y() for one in geophones.getFeatures()] == pytest.approx(NORTH + PLACES, abs=1e-3)
    assert geophones.crs().authid() == UTM
    assert tables(tmp_path / "site_bedrock/job.gpkg") == {"geophones": 12, "shots": 3, "picks": 36}


def test_a_doubt_shows_its_table_and_a_button_settles_it(hand, tmp_path):
    rows = [(place, 100 + place / 10, 250 - place / 10) for place in PLACES]
    heights = write(tmp_path / "levels.csv", ("chainage", "elevation", "elevation"), *rows)
    page = begin(hand, INPUT=[pick_file(tmp_path)], PROFILES=[heights])
    assert (page.files.entry.name, page.run.isEnabled(), page.plot.isVisible()) == ("levels.csv", False, False)
    assert "more than one way" in page.refusal.label.text()
    QTest.mouseClick(page.refusal.buttons[1], LEFT)
    assert settle(page).trial.parameters["PROFILE_COLUMNS"] == "chainage - z"
    assert drawn(page, "ground", "v")[:, 1] == pytest.approx(250 - PLACES / 10)
    page.files.reset.trigger()
    assert "more than one way" in settle(page).refusal.label.text()
    page.files.remove.trigger()
    assert settle(page).run.isEnabled()


def test_a_bad_cell_is_shown_as_plain_text_until_the_file_is_mended(hand, tmp_path):
    rows, headings = pick_rows(), ("shot_x", "geophone_x", "time_ms")
    page = begin(hand, INPUT=[write(tmp_path / "A.csv", headings, *rows[:33], (46, 36, "<b>x</b>"), *rows[34:])])
    (row,) = (index.row() for index in page.table.selectionModel().selectedRows())
    model, label = page.table.model(), page.refusal.label
    assert (model.headerData(row, Qt.Orientation.Vertical), model.index(row, 2).data()) == ("35", "<b>x</b>")
    assert "&lt;b&gt;" in model.index(row, 2).data(Qt.ItemDataRole.ToolTipRole)
    assert ("<b>x</b>" in label.text(), label.textFormat()) == (True, Qt.TextFormat.PlainText)
    pick_file(tmp_path)
    wait(page.run.isEnabled)
    assert len(drawn(page, "times", "o")) == 36


def test_a_file_that_has_changed_unseen_is_not_imported(hand, tmp_path):
    page = begin(hand, INPUT=[pick_file(tmp_path)])
    os.replace(pick_file(tmp_path, "B"), tmp_path / "A.csv")
    page.run.click()
    assert (page.trial.importer.busy, "has changed" in hand.panel.messages.label.text()) == (False, True)
    assert drawn(settle(page), "times", "o")[:, 1].max() == true_time("B", 1, CHANNELS)


def test_stepping_through_files_shows_each_line_and_a_table_only_where_there_is_one(hand, tmp_path):
    rows = [("1996 0 3.0",), (f"0 3 {SPACING}",)]
    for number, shot in enumerate(SHOTS, 1):
        rows += [
            (f"{shot} {CHANNELS} 0.0",),
            *((f"{x} {true_time('B', number, n)} 1",) for n, x in enumerate(PLACES, 1)),
        ]
    page = begin(hand, INPUT=[pick_file(tmp_path), write(tmp_path / "B.vs", *rows, ("0 0",), ("0",), ("0 0",))])
    for line in "ABA":
        assert (page.views.currentText(), page.table.isVisible()) == (line, line == "A")
        assert drawn(page, "times", "o")[:, 1].max() == pytest.approx(true_time(line, 1, CHANNELS))
        page.files.next.trigger()


def test_files_that_share_their_roles_keep_their_own_shots_and_units(hand, tmp_path):
    def wide(line, headings, scale, shots):
        rows = [(x / scale, *(true_time(line, shot, n) for shot in shots), 0) for n, x in enumerate(PLACES, 1)]
        return write(tmp_path / f"{line}.csv", headings, *rows)

    files = [
        wide("A", ("x (m)", "shot at -2 m", "shot at 22 m", "level?"), 1, (1, 2)),
        wide("B", ("x (cm)", "shot at 2200 cm", "shot at 4600 cm", "level?"), 0.01, (2, 3)),
    ]
    page = begin(hand, INPUT=files)
    choose(page.table.editor(3).role, "gz")
    assert "columns differ" in settle(page).status.findings.item(0).text()
    page.files.next.trigger()
    assert drawn(page, "times", "*")[:, 0] == pytest.approx([22, 46])
    page.files.remove.trigger()
    at = settle(page).table.editor(1).at
    at.selectAll()
    QTest.keyClicks(at, "-2,5")
    QTest.keyClick(at, Qt.Key.Key_Return)
    choose(settle(page).table.editor(3).role, "")
    assert settle(page).trial.parameters["COLUMNS"] == "gx t@-2.5 t -"
    assert drawn(page, "times", "*")[:, 0] == pytest.approx([-2.5, 22])


def test_a_role_that_waits_for_another_stays_and_is_said_to_be_idle(hand, tmp_path):
    rows = [(EAST, NORTH, 3, 4), (EAST, NORTH + PLACES[-1], 3 + PLACES[-1], 4)]
    ends = write(tmp_path / "ends.csv", ("easting", "northing", "site a", "site b"), *rows)
    page = begin(hand, INPUT=[pick_file(tmp_path)], COORDINATES=[ends])
    page.files.next.trigger()
    choose(page.table.editor(2).role, "x")
    assert "site a are not used" in settle(page).status.findings.item(0).text()
    for place, role in ((0, ""), (1, ""), (3, "y")):
        choose(page.table.editor(place).role, role)
        assert settle(page).files.entry.name == "ends.csv"
    assert drawn(page, "plan", "o")[[0, -1]].ravel() == pytest.approx([3, 4, 3 + PLACES[-1], 4])


def test_a_unit_in_the_settings_shows_above_the_columns_that_it_overrules(hand, tmp_path):
    page = begin(hand, INPUT=[write(tmp_path / "A.csv", ("shot_x (m)", "geophone_x (m)", "time_ms"), *pick_rows())])
    page.editors.widgets["LENGTH_UNIT"].activated.emit(2)
    assert roles(settle(page)) == [("sx", "ft"), ("gx", "ft"), ("t", "ms")]
    assert [page.table.editor(place).unit.isEnabled() for place in range(3)] == [False, False, True]
    assert drawn(page, "ground", "v")[:, 0] == pytest.approx(FOOT * PLACES)


@pytest.mark.parametrize("event", ["change", "clear", "unload"])
def test_a_reading_that_was_overtaken_is_dropped(hand, tmp_path, monkeypatch, event):
    page, read = begin(hand), ImportPicks.read
    was_read, may_end, threads = threading.Event(), threading.Event(), []

    def slowly(algorithm, run):
        result = read(algorithm, run)
        threads.append(threading.current_thread())
        if not was_read.is_set():
            was_read.set()
            may_end.wait(30)
        return result

    monkeypatch.setattr(ImportPicks, "read", slowly)
    page.trial.add_files(PICKS.files[0], [pick_file(tmp_path)])
    wait(was_read.is_set)
    shown = []
    page.trial.preview_changed.connect(lambda: shown.extend(view.name for view in page.trial.preview.views))
    if event == "change":
        page.trial.set("INPUT", [pick_file(tmp_path, "B")])
    elif event == "clear":
        QgsProject.instance().clear()
        assert hand.panel.welcome.isVisible()
    may_end.set()
    if event != "unload":
        settle(page)
    hand.unload()
    assert shown == ["B"] * (event == "change")
    assert threading.main_thread() not in threads


def test_a_drawn_line_is_followed_as_it_is_edited_and_removed(hand, tmp_path):
    course = f"LineString ({EAST} {NORTH}, {EAST + PLACES[-1]} {NORTH})"
    layer = QgsProject.instance().addMapLayer(memory_layer([(course, {"line": "A"})], UTM))
    page = begin(hand, INPUT=[pick_file(tmp_path)])
    page.trial.set("LINES", layer.id())
    assert drawn(settle(page), "plan", "o")[0] == pytest.approx([EAST, NORTH], abs=0.01)
    layer.startEditing()
    layer.translateFeature(next(layer.getFeatures()).id(), 0, 7)
    assert drawn(settle(page), "plan", "o")[0] == pytest.approx([EAST, NORTH + 7], abs=0.01)
    layer.rollBack()
    QgsProject.instance().removeMapLayer(layer)
    assert drawn(settle(page), "plan", "o")[0] == pytest.approx([0, 0])


def test_each_table_of_boreholes_has_its_own_roles_and_the_holes_join_the_survey(hand, tmp_path):
    add_survey()
    hand.dock.action.trigger()
    hand.panel, hand.session = hand.dock.panel, hand.dock.panel.session
    places = [("S1", EAST + 8, NORTH + 1), ("S2", EAST + 30, NORTH + 29)]
    collars = write(tmp_path / "collars.csv", ("hole", "easting", "northing"), *places)
    depths = write(tmp_path / "depths.csv", ("hole", "depth_to_rock", "R2"), ("S1", 9, 10), ("S2", 9, ">20"))
    page = begin(hand, BOREHOLES, INPUT=[collars, depths])
    page.files.next.trigger()
    choose(page.table.editor(2).role, "depth_to_rock")
    choose(page.table.editor(2).unit, "ft")
    assert settle(page).trial.parameters["COLUMNS"] == "depths.csv = name - depth_to_rock:ft"
    assert [drawn(page, "logs", marker)[0, 1] for marker in "sv"] == pytest.approx([3.048, 6.096])
    assert np.array(panel(page, "plan").collections[-1].get_offsets()).tolist() == [[*one[1:]] for one in places]
    run_import(hand, page)
    holes = hand.session.layer("BOREHOLES")
    assert [(one["depth"], one["reached"]) for one in holes.getFeatures()] == [(3.048, 1), (6.096, 0)]
    assert (holes.crs().authid(), hand.session.has_survey) == (UTM, True)


@pytest.mark.parametrize(
    ("sheet", "is_dark"),
    [("", False), ("* { background: #333 }", True), ("* { background: transparent; color: #aaa }", True)],
)
def test_a_plot_follows_a_theme_even_if_that_leaves_labels_transparent(qgis_application, sheet, is_dark):
    plot = PreviewPlot()
    qgis_application.setStyleSheet(sheet)
    try:
        plot.draw_again()
    finally:
        qgis_application.setStyleSheet("")
    assert (plot.figure.get_facecolor()[0] < 0.5) == is_dark
