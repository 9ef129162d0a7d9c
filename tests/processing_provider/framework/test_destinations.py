"""An output never destroys an input, another output or other data, and a bad one is refused before any work."""

import os
import zipfile

import pytest
from osgeo import gdal
from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from support.algorithms import Log, Refused
from support.layers import memory_layer, raster
from support.stored import contents, pile_site, save, stations, tables

pytestmark = pytest.mark.usefixtures("qgis_application")


@pytest.fixture
def refusal(run_algorithm, tmp_path):
    """The message of a run that was refused with the bar at zero and every file as it was."""

    def refusal(algorithm="interpolate", **parameters):
        before, log = contents(tmp_path), Log()
        with pytest.raises(Refused) as error:
            run_algorithm(
                algorithm, log, **({"STATIONS": stations()} if algorithm == "interpolate" else {}) | parameters
            )
        assert (log.progress(), contents(tmp_path)) == (0, before)
        assert "Traceback" not in str(error.value)
        return str(error.value)

    return refusal


def flat(path):
    return raster(path, lambda x, y: 100 + 0 * x, -50, 100)


def test_an_input_is_not_overwritten_under_any_of_its_names(refusal, tmp_path):
    dem = flat(tmp_path / "dem.tif")
    os.link(dem, tmp_path / "hard.tif")
    os.symlink(dem, tmp_path / "soft.tif")
    for name in ("./dem.tif", "hard.tif", "soft.tif"):
        assert "which also holds Ground level" in refusal(DEM=dem, ELEVATION=f"{tmp_path}/{name}")


def test_a_loaded_input_is_known_by_its_id_and_its_name(refusal, tmp_path):
    project = QgsProject.instance()
    layer = project.addMapLayer(QgsVectorLayer(save(stations(), tmp_path / "s.gpkg"), "my stations"))
    try:
        for value in (layer.id(), "my stations"):
            assert "which also holds Stations" in refusal(STATIONS=value, CONTOURS=f"{tmp_path}/s.gpkg")
    finally:
        project.clear()


@pytest.mark.parametrize(
    "output",
    [
        "{}/site",
        "{}/site.gpkg",
        "ogr:{}/site.gpkg",
        "ogr:dbname='{}/site.gpkg' table=\"piles\" (geom)",
        "ogr:dbname='{}/site.gpkg' table=\"PILES\" (geom)",
        "{}/site.gpkg|layername=piles",
    ],
)
def test_no_spelling_of_an_output_replaces_an_input_table(refusal, tmp_path, output):
    assert "which also holds" in refusal("foundingdepth", **pile_site(tmp_path), OUTPUT=output.format(tmp_path))


def test_an_input_that_names_no_table_is_the_first(refusal, tmp_path):
    site = pile_site(tmp_path) | {"POINTS": f"{tmp_path}/site.gpkg"}
    assert "which also holds" in refusal("foundingdepth", **site, OUTPUT=f"{tmp_path}/site.gpkg|layername=piles")


def test_a_table_may_go_beside_an_input_in_its_geopackage(run_algorithm, tmp_path):
    site, package = pile_site(tmp_path), tmp_path / "site.gpkg"
    before = tables(package)
    for _ in range(2):
        outcome = run_algorithm("foundingdepth", **site, OUTPUT=f"ogr:dbname='{package}' table=\"lengths\" (geom)")
        assert tables(package) == before | {"lengths": 2}
    assert [row["name"] for row in outcome.rows("OUTPUT")] == ["P1", "P2"]


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_another_database_keeps_its_layers(run_algorithm, tmp_path, suffix):
    package = tmp_path / f"other.{suffix}"
    for name in ("roads", "wells"):
        save(stations(), package, name)
    outcome = run_algorithm("interpolate", STATIONS=stations(), CONTOURS=str(package))
    assert tables(package) == {"roads": 9, "wells": 9, "other": len(outcome.rows("CONTOURS"))}
    assert "major" in outcome.rows("CONTOURS")[0]
    assert "They were kept" in " ".join(outcome.log.warnings)


def test_a_geopackage_of_tiles_keeps_them(run_algorithm, tmp_path):
    gdal.Translate(f"{tmp_path}/tiles.gpkg", flat(tmp_path / "dem.tif"), format="GPKG", outputType=gdal.GDT_Float32)
    with pytest.raises(Refused, match="tiles"):
        run_algorithm("interpolate", STATIONS=stations(), CONTOURS=f"{tmp_path}/tiles.gpkg")
    assert gdal.Open(f"{tmp_path}/tiles.gpkg").ReadRaster(0, 0, 1, 1) == gdal.Open(f"{tmp_path}/dem.tif").ReadRaster(
        0, 0, 1, 1, buf_type=gdal.GDT_Float32
    )


def test_a_workbook_with_other_sheets_is_refused(refusal, tmp_path):
    save(memory_layer([(None, {"cost": 1})]), tmp_path / "book.xlsx", "Prices")
    assert "Prices would be lost" in refusal(CONTOURS=f"{tmp_path}/book.xlsx")


@pytest.mark.parametrize("name", ["site.gpkg", "DEM2.tif"])
def test_a_report_does_not_replace_data(refusal, tmp_path, name):
    site = pile_site(tmp_path)
    flat(tmp_path / "DEM2.tif")
    lines = memory_layer([("LineString (0 0, 50 0)", {"name": "A"})])
    assert "would be lost" in refusal("crosssections", LINES=lines, DEM=site["DEM"], REPORT=f"{tmp_path}/{name}")


def test_no_tile_of_a_mosaic_is_overwritten(refusal, tmp_path):
    gdal.BuildVRT(f"{tmp_path}/inner.vrt", [flat(tmp_path / "tile.tif")]).FlushCache()
    gdal.BuildVRT(f"{tmp_path}/outer.vrt", [f"{tmp_path}/inner.vrt"]).FlushCache()
    for mosaic in ("inner.vrt", "outer.vrt"):
        assert "which also holds Ground level" in refusal(DEM=f"{tmp_path}/{mosaic}", DEPTH=f"{tmp_path}/tile.tif")


def test_no_part_of_an_input_shapefile_is_overwritten(refusal, tmp_path):
    points = save(stations(), tmp_path / "s.shp")
    assert "which also holds Stations" in refusal(STATIONS=points, CONTOURS=f"{tmp_path}/s.dbf")


def test_an_archive_that_holds_an_input_is_not_overwritten(refusal, tmp_path):
    with zipfile.ZipFile(tmp_path / "data.zip", "w") as archive:
        archive.write(flat(tmp_path / "dem.tif"), "dem.tif")
    lines, dem = (
        memory_layer([("LineString (0 0, 50 0)", {"name": "A"})]),
        QgsRasterLayer(f"/vsizip/{tmp_path}/data.zip/dem.tif"),
    )
    assert "which also holds Ground" in refusal("crosssections", LINES=lines, DEM=dem, REPORT=f"{tmp_path}/data.zip")


def test_a_record_named_in_a_layer_is_not_overwritten(run_algorithm, tmp_path):
    (tmp_path / "noise.csv").write_text("1,2,3\n")
    places = memory_layer([("Point (0 0)", {"name": "A", "file": f"{tmp_path}/noise.csv"})])
    with pytest.raises(Refused, match="which is an input"):
        run_algorithm("hvsr", LOCATIONS=places, OUTPUT=f"{tmp_path}/noise.csv")
    assert contents(tmp_path) == {"noise.csv": b"1,2,3\n"}


@pytest.mark.parametrize("second", ["map.tif", "MAP.tif"])
def test_two_outputs_cannot_share_a_file(refusal, tmp_path, second):
    assert "Give it a file of its own" in refusal(DEPTH=f"{tmp_path}/map.tif", UNCERTAINTY=f"{tmp_path}/{second}")


def test_a_suffix_that_qgis_adds_counts(refusal, tmp_path):
    assert "of its own" in refusal("examplesurvey", GEOPHONES=f"{tmp_path}/a", SHOTS=f"{tmp_path}/a.gpkg")


@pytest.mark.parametrize(
    ("outputs", "said"),
    [
        ({"CONTOURS": "depth.tif/contours.gpkg"}, "is in the way"),
        ({"UNCERTAINTY": "sd.asc"}, "needs a name ending in .tif"),
        ({"UNCERTAINTY": "sd"}, "needs a name ending in .tif"),
    ],
)
def test_a_bad_name_is_refused_before_the_earlier_results_are_touched(refusal, tmp_path, outputs, said):
    (tmp_path / "depth.tif").write_text("earlier")
    assert said in refusal(DEPTH=f"{tmp_path}/depth.tif", **{key: f"{tmp_path}/{one}" for key, one in outputs.items()})


def test_an_absent_drive_is_named(refusal, tmp_path, monkeypatch):
    # On Windows not even the root of such a path exists.
    exists = os.path.exists
    monkeypatch.setattr(os.path, "exists", lambda path: str(path) != "/" and exists(path))
    assert "because / is not there. Connect it" in refusal(DEPTH="/absent drive/site/depth.tif")


def test_a_layer_that_is_being_edited_is_not_replaced(run_algorithm, tmp_path):
    project, file = QgsProject.instance(), save(stations(), tmp_path / "c.gpkg")
    layer = project.addMapLayer(QgsVectorLayer(file, "Old contours"))
    try:
        assert layer.startEditing()
        with pytest.raises(Refused, match="Old contours, which is being edited"):
            run_algorithm("interpolate", STATIONS=stations(), CONTOURS=file)
    finally:
        layer.rollBack()
        project.clear()


def test_a_depth_raster_is_not_taken_for_an_elevation(run_algorithm, tmp_path):
    depth = run_algorithm("interpolate", STATIONS=stations(), DEPTH=f"{tmp_path}/depth.tif").results["DEPTH"]
    dem = raster(tmp_path / "dem.tif", lambda x, y: 20 + 0 * x, -50, 100)
    pit = memory_layer([("Polygon ((30 2, 40 2, 40 9, 30 9, 30 2))", {"level": 10})])
    with pytest.raises(Refused, match="written as the output DEPTH"):
        run_algorithm("excavation", FOOTPRINTS=pit, DEM=dem, ELEVATION=depth, OUTPUT="memory:")
