"""A whole job in the desktop, in two sittings. test_whole_job.py runs them."""

from pathlib import Path

from osgeo import gdal
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QMetaObject, QThreadPool, QTimer
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialogButtonBox,
    QDockWidget,
    QFileDialog,
    QLineEdit,
)
from scipy.spatial import KDTree


def retire_threads_within(pause):
    """A pause must outlast the threads of earlier tasks. A shorter one than a person's shortens their life too."""
    manager = QgsApplication.taskManager()
    for pool in (QThreadPool.globalInstance(), *([manager.threadPool()] if hasattr(manager, "threadPool") else [])):
        if 1000 * pause <= pool.expiryTimeout():
            pool.setExpiryTimeout(round(250 * pause))


def run_dialog(user, dialog, parameters):
    verdicts = []
    dialog.algorithmFinished.connect(lambda succeeded, _: verdicts.append(succeeded))
    dialog.setParameters(parameters)
    user.click(dialog.buttonBox().button(QDialogButtonBox.StandardButton.Ok))
    user.wait(lambda: verdicts, 120)
    assert verdicts == [True]


def type_file_name(path):
    dialog = QApplication.activeModalWidget()
    if not isinstance(dialog, QFileDialog):
        QTimer.singleShot(200, lambda: type_file_name(path))
        return
    dialog.findChild(QLineEdit, "fileNameEdit").setText(path)
    QMetaObject.invokeMethod(dialog, "accept")


def choose(user, box, value):
    """Open a list, and click an item."""
    user.click(box)
    # Qt takes a release for the end of the opening click until a timer has fired, which drawing can delay.
    for _ in range(2):
        user.pause(0.4)
    item = box.model().index(box.findData(value), 0)
    box.view().scrollTo(item)
    user.click(box.view().viewport(), (10, box.view().visualRect(item).center().y()))
    assert (box.currentData(), box.view().isVisible()) == (value, False)


def quoted(files):
    return " ".join(f'"{file}"' for file in files)


def preview_files(user, files):
    """Return the preview of the pick files and any coordinate files."""
    type_file_name(quoted(files["INPUT"]))
    user.click(user.panel.welcome.import_picks)
    page = user.panel.pages.currentWidget()
    if "COORDINATES" in files:
        type_file_name(quoted(files["COORDINATES"]))
        page.files.add.menu().actions()[1].trigger()
    page.editors.widgets["CRS"].setCrs(QgsCoordinateReferenceSystem(files["CRS"]))
    user.photograph("1-preview", lambda: not page.trial.is_stale)
    assert page.run.isEnabled(), page.refusal.label.text()
    assert page.views.count() == len(files["INPUT"])
    return page


def import_boreholes(user, folder):
    """A hole near the lines, in a table whose headings do not say which depth is to rock, nor that it is ft."""
    point = next(user.session.layer("GEOPHONES").getFeatures()).geometry().asPoint()
    table = Path(folder, "holes.csv")
    table.write_text(f"Hole;East;North;D1;D2\nBH1;{point.x() + 150:.1f};{point.y() + 150:.1f};50;20\n")
    type_file_name(str(table))
    user.page.import_holes.trigger()
    page = user.panel.pages.currentWidget()
    user.photograph("9-holes-refused", lambda: not page.trial.is_stale)
    assert "no column for the depth" in page.refusal.label.text()
    page.table.scrollTo(page.table.model().index(0, 4))
    choose(user, page.table.editor(4).role, "depth_to_rock")
    choose(user, page.table.editor(4).unit, "ft")
    user.photograph("10-holes-mended", lambda: not page.trial.is_stale)
    user.click(page.run)
    user.photograph("11-holes-imported", lambda: user.page.isVisible() and user.settled())
    layer = user.session.layer("BOREHOLES")
    assert [one["depth"] for one in layer.getFeatures()] == [6.096]
    assert layer.source().startswith(str(user.panel.job.folder))


def excluded(user):
    return int((~user.session.view.line.picks.used).sum())


def exclude_a_pick(user):
    """The one that stands most alone, so that the click cannot meet another."""
    pixels, before = user.plot.to_widget(user.plot.panels[0], user.plot.points), excluded(user)
    room = KDTree(pixels).query(pixels, 2)[0][:, 1] * user.session.view.line.picks.used
    user.exclude(room.argmax())
    user.wait(lambda: user.settled() and excluded(user) == before + 1, 120)


def check_crs(folder, code):
    """In QGIS's cache, in every layer of the project, and in every file of the job."""
    assert QgsCoordinateReferenceSystem(code).toWkt()
    for layer in QgsProject.instance().mapLayers().values():
        assert layer.isValid(), layer.name()
        assert not layer.isSpatial() or (layer.crs().authid(), bool(layer.crs().toWkt())) == (code, True), layer.name()
    package = gdal.OpenEx(str(folder / "job.gpkg"))
    holders = [one for one in map(package.GetLayer, range(package.GetLayerCount())) if one.GetGeometryColumn()]
    holders += [gdal.Open(str(file)) for file in folder.glob("*.tif")]
    assert len(holders) == 15  # the survey's 2 and 6 of results; the DEM and 6 rasters
    assert {f"EPSG:{one.GetSpatialRef().GetAuthorityCode(None)}" for one in holders} == {code}


def first_sitting(user, files, project, pause):
    retire_threads_within(pause)
    user.open_dock()
    panel = user.panel
    user.photograph("1-welcome")
    page = preview_files(user, files)
    user.pause(pause)
    user.click(page.dialog)
    dialog = panel.importer.dialog
    carried = dialog.createProcessingParameters()
    assert (carried["INPUT"], carried["CRS"].authid()) == (files["INPUT"], files["CRS"])
    assert (carried["COORDINATES"] or None) == files.get("COORDINATES")
    run_dialog(user, dialog, {"DEM": files["DEM"]})
    user.photograph("2-imported", user.settled)
    dialog.close()
    user.pause(pause)
    assert not excluded(user)
    exclude_a_pick(user)
    user.photograph("3-corrected", user.settled)
    type_file_name(project)
    user.click(panel.job_row.button)
    user.photograph("4-job", user.settled)
    user.pause(pause)
    user.click(user.page.site_map.button)
    user.photograph("5-map", user.settled)
    assert "DEPTH" in user.session.choices.site_map, panel.messages.label.text()
    user.pause(pause)

    from processing import createAlgorithmDialog

    dialog = createAlgorithmDialog("bedrock:checkpicks")
    dialog.show()
    run_dialog(user, dialog, user.session.choices.layers | {"OUTPUT": None})
    dialog.close()
    user.page.status.unfold.click()
    user.photograph("6-report", user.settled)
    assert any(
        dock.isVisible() and dock.objectName() == "ResultsViewer" for dock in user.window.findChildren(QDockWidget)
    )
    check_crs(panel.job.folder, files["CRS"])
    user.click(panel.job_row.button)
    user.wait(lambda: "All is saved" in panel.job_row.label.text(), 30)


def second_sitting(user, crs, project, pause):
    retire_threads_within(pause)
    assert user.iface.addProject(project)
    user.open_dock()
    session, folder = user.session, Path(project).with_name("site_bedrock")
    user.photograph("7-reopened", user.settled)
    assert excluded(user) == 1
    assert session.choices.layers.keys() == {"GEOPHONES", "SHOTS", "PICKS", "DEM"}
    assert all(layer.source().startswith(str(folder)) for layer in session.project.mapLayers().values())
    depth, shots = session.project.mapLayer(session.choices.site_map["DEPTH"]), session.layer("SHOTS")
    assert depth.renderer().type() == "singlebandpseudocolor"
    assert shots.renderer().symbol().symbolLayer(0).properties()["name"] == "star"
    assert "out of date" not in user.page.site_map.note.text()
    assert user.page.site_map.report.isVisible()
    user.pause(pause)
    before = depth.dataProvider().bandStatistics(1).mean
    session.choose(settings={"LAYERS": 2, "COVER_LAW": 1, "COVER_ANISOTROPY": 1.4})
    user.wait(user.settled)
    exclude_a_pick(user)
    user.click(user.page.site_map.button)
    user.photograph("8-mapped-again", user.settled)
    assert depth.dataProvider().bandStatistics(1).mean < 0.9 * before
    user.pause(pause)
    check_crs(folder, crs)
    import_boreholes(user, Path(project).parent)
    user.click(user.panel.job_row.button)
    user.wait(lambda: "All is saved" in user.panel.job_row.label.text(), 30)
