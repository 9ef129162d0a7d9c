import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from support.dock import LEFT, PLAIN, wait
from support.layers import memory_layer

FREQUENCY = np.geomspace(6, 60, 12).round(2)
CONTROL = Qt.KeyboardModifier.ControlModifier


def ridge(frequency):
    return np.round(150 + 1500 / frequency, 2)


def curve_layer(folder):
    """A GeoPackage with two sites. The first has an image, and its rows run backwards."""
    frequency, velocity = np.meshgrid(np.arange(4.25, 80, 0.5), np.arange(599, 80, -2))
    image = gdal.GetDriverByName("GTiff").Create(str(folder / "image.tif"), *frequency.shape[::-1], 1, gdal.GDT_Float64)
    image.SetGeoTransform((4, 0.5, 0, 600, 0, -2))
    image.WriteRaster(0, 0, *frequency.shape[::-1], np.exp(-((velocity / ridge(frequency) - 1) ** 2) * 60).tobytes())
    image.FlushCache()
    rows = [
        {"frequency": one, "velocity": ridge(one), "velocity_sd": 8, "wavelength": ridge(one) / one, "mode": 0}
        | {"used": 1, "site": site, "image": path}
        for site, path in (("A", str(folder / "image.tif")), ("B", ""))
        for one in FREQUENCY[::-1]
    ]
    file = str(folder / "curve.gpkg")
    table, options = memory_layer([(None, row) for row in rows]), QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(table, file, QgsProject.instance().transformContext(), options)
    return QgsVectorLayer(file, "curve")


def column(layer, name, site="A"):
    return [row[name] for row in sorted(layer.getFeatures(f"site = '{site}'"), key=lambda row: row["frequency"])]


def settle(hand):
    tabs = hand.dock.tabs
    wait(lambda: not tabs.timer.isActive() and not (tabs.page and tabs.page.timer.isActive()))


def show(hand, layer):
    QgsProject.instance().addMapLayer(layer)
    hand.open()
    settle(hand)
    page = hand.dock.tabs.currentWidget()
    hand.plot = page.plot
    return page


def at(hand, point):
    return hand.at(FREQUENCY[point], ridge(FREQUENCY[point]))


def key(hand, name, held=PLAIN):
    QTest.keyClick(hand.plot, name, held)
    settle(hand)


def lasso(hand, first, last):
    start, end = at(hand, first) - QPoint(9, 9), at(hand, last) + QPoint(9, 9)
    hand.drag(start, QPoint(end.x(), start.y()), end, QPoint(start.x(), end.y()))


def test_a_drag_is_one_step_that_can_be_undone_and_saved(hand, tmp_path):
    layer = curve_layer(tmp_path)
    page = show(hand, layer)
    image = page.plot.image
    assert image.velocity[image.power.argmax(axis=1)][5:] == pytest.approx(ridge(image.frequency)[5:], abs=1.1)
    hand.drag(at(hand, 4), hand.at(FREQUENCY[4], 300), hand.at(FREQUENCY[5], 330))
    settle(hand)
    moved = column(layer, "velocity")
    assert moved[4] == pytest.approx(330, abs=2)
    assert np.delete(moved, 4) == pytest.approx(np.delete(ridge(FREQUENCY), 4))
    assert column(layer, "frequency") == pytest.approx(FREQUENCY)
    assert column(layer, "wavelength") == pytest.approx(moved / FREQUENCY, abs=1e-5)
    assert layer.undoStack().count() == 1
    assert hand.window.active_layer is layer
    key(hand, "z", CONTROL)
    assert np.sort(page.plot.points[:, 1]) == pytest.approx(np.sort(ridge(FREQUENCY)))
    key(hand, "y", CONTROL)
    assert column(QgsVectorLayer(layer.source()), "velocity") == pytest.approx(ridge(FREQUENCY))
    page.save.trigger()
    assert column(QgsVectorLayer(layer.source()), "velocity") == moved
    assert not page.save.isEnabled()


def test_a_lasso_excludes_restores_and_relabels_only_the_curve_on_show(hand, tmp_path):
    layer = curve_layer(tmp_path)
    page = show(hand, layer)
    QTest.keyClick(page.curves, Qt.Key.Key_Down)
    lasso(hand, 1, 3)
    key(hand, "x")
    assert column(layer, "used", "B") == [1, 0, 0, 0] + [1] * 8
    key(hand, "1")
    QTest.mouseClick(hand.plot, LEFT, PLAIN, at(hand, 2))
    key(hand, "u")
    key(hand, "n")
    assert column(layer, "used", "B") == [1, 0, 1, 0] + [1] * 8
    assert column(layer, "mode", "B") == [0, 1, -1, 1] + [0] * 8
    assert "Mode not known. Used." in page.status.text()
    assert (column(layer, "used"), column(layer, "mode")) == ([1] * 12, [0] * 12)
    layer.rollBack()
    settle(hand)
    assert page.plot.shown.curve.fundamental.all()


def test_a_bare_table_gains_its_fields_and_tells_of_bad_rows(hand):
    rows = [{"Frequency": one, "Velocity": ridge(one)} for one in FREQUENCY] + [{"Frequency": 0, "Velocity": 200}]
    layer = memory_layer([(None, row) for row in rows])
    page = show(hand, layer)
    assert "not drawn: 1." in page.status.text()
    QTest.mouseClick(hand.plot, LEFT, PLAIN, at(hand, 0))
    key(hand, "x")
    assert page.plot.shown.curve.used.tolist() == [False] + [True] * 11
    key(hand, "z", CONTROL)
    assert layer.fields().names() == ["Frequency", "Velocity"]


def test_a_read_only_curve_springs_back_and_zoom_keeps_its_centre(hand, tmp_path):
    layer = curve_layer(tmp_path)
    layer.setReadOnly(True)
    (tmp_path / "image.tif").unlink()
    page = show(hand, layer)
    assert "image cannot be read" in page.status.text()
    place, apart = at(hand, 5), (at(hand, 6) - at(hand, 5)).x()
    page.plot.zoom(place, 0.5, True)
    hand.drag(place, place + QPoint(0, 40))
    settle(hand)
    assert "cannot be edited" in page.messages.label.text()
    assert np.sort(page.plot.points[:, 1]) == pytest.approx(np.sort(ridge(FREQUENCY)))
    assert at(hand, 5).x() == pytest.approx(place.x(), abs=1)
    assert (at(hand, 6) - at(hand, 5)).x() == pytest.approx(2 * apart, abs=3)


def test_the_tab_comes_and_goes_with_the_curves_and_lets_go_of_them(hand, tmp_path):
    hand.open()
    tabs, project = hand.dock.tabs, QgsProject.instance()
    assert not tabs.tabBar().isVisible()
    layer = project.addMapLayer(curve_layer(tmp_path))
    settle(hand)
    assert tabs.page.isVisible()
    file = layer.source()
    project.removeMapLayer(layer)
    settle(hand)
    assert hand.panel.isVisible()
    assert not tabs.tabBar().isVisible()
    layer = project.addMapLayer(QgsVectorLayer(file, "again"))
    settle(hand)
    assert len(tabs.page.plot.points) == 12
    hand.unload()
    assert layer.startEditing()
    assert layer.deleteFeature(1)
    assert layer.rollBack()
