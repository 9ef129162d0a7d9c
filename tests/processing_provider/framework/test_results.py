"""A run replaces earlier results wholly or not at all, and layers that show them follow."""

import csv
import json
import os
import re
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from support import ROOT
from support.algorithms import Log, Refused
from support.background_runs import run_in_background
from support.every_algorithm import INPUTS, Site
from support.stored import content, contents, pile_site, save, stations, tables

from seismic_bedrock.processing_provider.framework import drafts

FILES = {"DEPTH": "depth.tif", "UNCERTAINTY": "sd.tif", "CONTOURS": "contours.gpkg"}


@pytest.fixture
def outputs(run_algorithm, tmp_path):
    """The files of an earlier run, whose rock is 5 to 6 m deep."""
    outputs = {name: str(tmp_path / file) for name, file in FILES.items()}
    run_algorithm("interpolate", STATIONS=stations(), **outputs)
    yield outputs
    QgsProject.instance().clear()


@pytest.fixture
def like_windows(monkeypatch):
    """A file that this process has open can be neither replaced nor removed."""
    if not Path("/proc/self/fd").is_dir():
        pytest.skip("needs /proc to see which files are open")

    def guarded(original, place):
        def call(*paths, **options):
            held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
            if os.path.realpath(paths[place]) in held:
                raise PermissionError(13, "The file is being used by another process")
            return original(*paths, **options)

        return call

    monkeypatch.setattr(os, "replace", guarded(os.replace, 1))
    monkeypatch.setattr(Path, "unlink", guarded(Path.unlink, 0))


def depth_at(layer):
    return layer.dataProvider().sample(QgsPointXY(40, 7), 1)[0]


@pytest.mark.parametrize("last_file", FILES.values())
def test_cancel_during_writing_keeps_the_earlier_results(run_algorithm, outputs, tmp_path, last_file):
    class Impatient(Log):
        def isCanceled(self):
            return len(list(tmp_path.rglob(last_file))) > 1

    before = contents(tmp_path)
    with pytest.raises(Refused, match="Nothing was written"):
        run_algorithm("interpolate", Impatient(), STATIONS=stations(20), **outputs)
    assert contents(tmp_path) == before


def test_a_failed_run_leaves_no_new_folder(run_algorithm, tmp_path):
    crs = "PROJ:+proj=tmerc +lat_0=45 +lon_0=9.1 +datum=WGS84"
    outputs = {"DEPTH": f"{tmp_path}/new/maps/d.tif", "CONTOURS": f"{tmp_path}/new/c.geojson"}
    with pytest.raises(Refused, match="cannot hold the CRS"):
        run_algorithm("interpolate", STATIONS=stations(crs=crs), **outputs)
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    "moment", ["framework.rasters:fill_band:2", "framework.vectors:_plain:3", "framework.drafts:_copy_table:1"]
)
def test_a_killed_process_keeps_the_earlier_results(run_algorithm, outputs, tmp_path, tmp_path_factory, moment):
    before, deeper = contents(tmp_path), save(stations(20), tmp_path_factory.mktemp("in") / "s.gpkg")
    words = [
        sys.executable,
        "-m",
        "support.killed_run",
        moment,
        "interpolate",
        json.dumps({"STATIONS": deeper} | outputs),
    ]
    assert subprocess.run(words, cwd=ROOT / "tests", check=False).returncode == -signal.SIGKILL
    gdal.OpenEx(outputs["CONTOURS"], gdal.OF_UPDATE)  # as QGIS opens it; SQLite then drops what was not committed
    left = list(tmp_path.glob(".*"))
    for folder in left:
        os.utime(folder, (0, 0))
    assert left
    assert {file: content(tmp_path / file) for file in FILES.values()} == before
    run_algorithm("interpolate", STATIONS=stations(), **outputs)
    assert contents(tmp_path) == before, "the next run clears old drafts away"


def test_a_rerun_drops_what_described_the_earlier_files(run_algorithm, outputs, tmp_path):
    gdal.Open(outputs["DEPTH"]).BuildOverviews("NEAREST", [2])
    gdal.Info(outputs["DEPTH"], stats=True)
    assert {"depth.tif.ovr", "depth.tif.aux.xml"} <= contents(tmp_path).keys()
    run_algorithm("interpolate", STATIONS=stations(20), **outputs)
    assert contents(tmp_path).keys() == set(FILES.values())


@pytest.mark.parametrize("system", ["posix", "windows"])
@pytest.mark.parametrize("background", [False, True])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_loaded_layers_show_the_new_results(run_algorithm, outputs, tmp_path, request, system, background, suffix):
    project, outputs = QgsProject.instance(), outputs | {"CONTOURS": f"{tmp_path}/lines.{suffix}"}
    run_algorithm("interpolate", STATIONS=stations(), **outputs)
    depth = project.addMapLayer(QgsRasterLayer(outputs["DEPTH"], "Depth"))
    contours = project.addMapLayer(QgsVectorLayer(outputs["CONTOURS"], "Contours"))
    depth.setOpacity(0.4)
    contours.setOpacity(0.7)
    assert max(depth_at(depth), depth.dataProvider().bandStatistics(1).maximumValue) < 7
    assert max(feature["depth"] for feature in contours.getFeatures()) < 7
    if system == "windows":
        request.getfixturevalue("like_windows")
    if background:
        assert run_in_background("interpolate", {"STATIONS": stations(20)} | outputs).results
    else:
        run_algorithm("interpolate", STATIONS=stations(20), **outputs)
    assert min(depth_at(depth), depth.dataProvider().bandStatistics(1).minimumValue) > 19
    assert min(feature["depth"] for feature in contours.getFeatures()) > 19
    assert (depth.name(), depth.opacity(), contours.opacity()) == ("Depth", 0.4, 0.7)
    assert not list(tmp_path.glob(".*"))


def test_a_file_that_another_program_holds_leaves_all_as_it_was(run_algorithm, outputs, tmp_path, like_windows):
    before = contents(tmp_path)
    loaded = QgsProject.instance().addMapLayer(QgsRasterLayer(outputs["DEPTH"], "Depth"))
    with open(outputs["UNCERTAINTY"], "rb"), pytest.raises(Refused, match=r"sd\.tif is open in another program"):
        run_algorithm("interpolate", STATIONS=stations(20), **outputs, THICKNESS=f"{tmp_path}/new.tif")
    (tmp_path / "depth.tif.aux.xml").unlink(missing_ok=True)  # QGIS's own statistics
    assert contents(tmp_path) == before
    assert depth_at(loaded) == pytest.approx(5, abs=0.5)


def test_a_table_that_cannot_be_copied_leaves_all_as_it_was(run_algorithm, outputs, tmp_path, monkeypatch):
    before, copy = contents(tmp_path), drafts._copy_table
    monkeypatch.setattr(drafts, "_copy_table", lambda *arguments: not copy(*arguments))
    with pytest.raises(Refused, match=r"Could not write to .*contours\.gpkg"):
        run_algorithm("interpolate", STATIONS=stations(20), **outputs)
    assert contents(tmp_path) == before


def test_a_replaced_table_keeps_its_crs_and_its_index(run_algorithm, outputs):
    run_algorithm("interpolate", STATIONS=stations(20, "EPSG:32632"), **outputs)
    layer = QgsVectorLayer(outputs["CONTOURS"])
    assert layer.crs() == QgsCoordinateReferenceSystem("EPSG:32632")
    assert len(list(layer.getFeatures(layer.extent()))) == layer.featureCount() > 0
    assert layer.hasSpatialIndex() == layer.SpatialIndexPresence.SpatialIndexPresent


def test_a_layer_is_offered_for_loading_under_its_title(run_algorithm, tmp_path):
    wanted = QgsProcessingOutputLayerDefinition(f"{tmp_path}/c", QgsProject.instance())
    outcome = run_algorithm("interpolate", STATIONS=stations(), CONTOURS=wanted, DEPTH=f"{tmp_path}/d.tif")
    assert {source: one.name for source, one in outcome.context.layersToLoadOnCompletion().items()} == {
        f"{tmp_path}/c.gpkg": "Depth contours (m)"
    }


def test_other_destinations_are_left_to_qgis(run_algorithm):
    outcome = run_algorithm("interpolate", STATIONS=stations(), CONTOURS="/vsimem/contours.gpkg")
    assert tables(outcome.results["CONTOURS"])["contours"] > 0


def test_a_file_geodatabase_is_made_and_added_to_but_its_input_is_spared(run_algorithm, tmp_path):
    if not QgsVectorFileWriter.driverForExtension("gdb"):
        pytest.skip("this GDAL cannot write file geodatabases")
    base, table = f"{tmp_path}/site.gdb", f"ogr:dbname='{tmp_path}/site.gdb' table=\"{{}}\" (geom)"
    run_algorithm("examplesurvey", SHOTS=base)
    shots = f"{base}|layername=site"
    run_algorithm("interpolate", STATIONS=stations(crs="EPSG:32632"), CONTOURS=table.format("contours"))
    assert tables(base).keys() == {"site", "contours"}
    with pytest.raises(Refused, match="which also holds Stations"):
        run_algorithm("interpolate", STATIONS=shots, CONTOURS=table.format("site"))


def test_the_journal_of_a_deleted_geopackage_is_not_left_for_the_new_one(run_algorithm, tmp_path):
    (tmp_path / "c.gpkg-wal").write_bytes(b"pages of another file")
    run_algorithm("interpolate", STATIONS=stations(), CONTOURS=f"{tmp_path}/c.gpkg")
    assert [file.name for file in tmp_path.iterdir()] == ["c.gpkg"]


@pytest.mark.parametrize("name", ["c.SHP", "c.TAB", "c.mif", "c.sqlite", "c.fgb", "c.geojson", "c.gml", "c.GPKG"])
def test_a_layer_is_where_the_result_says_with_its_crs(run_algorithm, tmp_path, name):
    for depth in (5, 20):
        outcome = run_algorithm("interpolate", STATIONS=stations(depth, "EPSG:32632"), CONTOURS=str(tmp_path / name))
        dataset = gdal.OpenEx(outcome.results["CONTOURS"])
        assert dataset.GetLayer().GetSpatialRef().GetUTMZone() == 32
        assert min(row["depth"] for row in dataset.GetLayer()) == pytest.approx(depth, abs=1)
        del dataset


@pytest.mark.parametrize("name", ["r.fgb", "r.dxf", "r.kml"])
def test_a_format_holds_all_rows_or_is_an_error(run_algorithm, tmp_path, name):
    # Which formats can hold a table without shapes depends on the version of GDAL.
    try:
        run_algorithm("layered", **INPUTS["layered"](Site(tmp_path / "in")), RESIDUALS=f"{tmp_path}/out/{name}")
    except Refused as error:
        assert (name in str(error), (tmp_path / "out").exists()) == (True, False)
    else:
        assert sum(tables(tmp_path / "out" / name).values()) == 36


def test_positions_that_a_csv_file_leaves_out_are_mentioned(run_algorithm, tmp_path):
    outcome = run_algorithm("foundingdepth", **pile_site(tmp_path), OUTPUT=f"{tmp_path}/piles.csv")
    assert any("but not its positions" in text for text in outcome.log.warnings)


FORMULAS = ("=1+1", "+1+1", "-1+1", "@SUM(1)", "of:=1+1")


def test_text_is_no_formula_in_a_csv_file(run_algorithm, tmp_path):
    run_algorithm("foundingdepth", **pile_site(tmp_path, FORMULAS, "=A1"), OUTPUT=f"{tmp_path}/piles.csv")
    rows = list(csv.DictReader((tmp_path / "piles.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert [row["'=A1"] for row in rows[:4]] == [f"'{text}" for text in FORMULAS[:4]]


@pytest.mark.parametrize(("suffix", "formula"), [("xlsx", rb"<f[ >]"), ("ods", rb"table:formula")])
def test_text_is_no_formula_in_a_workbook(run_algorithm, tmp_path, suffix, formula):
    book = tmp_path / f"piles.{suffix}"
    run_algorithm("foundingdepth", **pile_site(tmp_path, FORMULAS), OUTPUT=str(book))
    with zipfile.ZipFile(book) as archive:
        text = b"".join(map(archive.read, archive.namelist()))
    assert not re.search(formula, text)
    assert all(f">{one}<".encode() in text for one in FORMULAS[:4])
