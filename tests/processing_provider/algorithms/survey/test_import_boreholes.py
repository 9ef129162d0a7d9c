"""Import boreholes, and the same reading wherever BOREHOLES is given."""

import numpy as np
import pytest
from osgeo import osr
from support.algorithms import Refused
from support.borehole_files import HOLES, TRUTH, ags_of, workbook
from support.every_algorithm import reference
from support.layers import memory_layer, raster

from seismic_bedrock.core.strata import log_from_text

UTM = "EPSG:32632"
TABLE = "name;X;Y;depth (m);Depth to rock (ft)\nA;512300;5034100;9;16.4\nB;512320;5034110;8;n.r.\n"


def saved(folder, text, name="holes.csv", encoding="utf-8"):
    (folder / name).write_text(text, encoding=encoding)
    return str(folder / name)


def imported(run_algorithm, *files, **parameters):
    outcome = run_algorithm("importboreholes", INPUT=list(files), **{"OUTPUT": "memory:"} | parameters)
    return outcome, {row["name"]: row for row in outcome.rows("OUTPUT")}


def as_given(boreholes, crs=UTM, **parameters):
    """The holes, and the log, as an algorithm at the site reads them."""
    from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext, QgsProject
    from support.algorithms import Log

    from seismic_bedrock.processing_provider.algorithms.mapping.interpolate import Interpolate
    from seismic_bedrock.processing_provider.framework.frame import Frame
    from seismic_bedrock.processing_provider.framework.inputs import Inputs
    from seismic_bedrock.processing_provider.framework.run import Run
    from seismic_bedrock.processing_provider.layers.boreholes import read_boreholes

    algorithm, context, log = Interpolate(), QgsProcessingContext(), Log()
    algorithm.initAlgorithm()
    context.setProject(QgsProject.instance())
    run = Run(Inputs(algorithm, {"BOREHOLES": boreholes} | parameters, context), log)
    frame = Frame.around(512310, 5034100, QgsCoordinateReferenceSystem(crs), context.transformContext())
    return read_boreholes(run, frame, np.array([512290.0, 512350]), np.array([5034090.0, 5034140])), log


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_depths_and_logs_survive_the_layer(run_algorithm, tmp_path, suffix):
    path = saved(tmp_path, ags_of(), "site.ags")
    outcome, rows = imported(run_algorithm, path, CRS=UTM, OUTPUT=str(tmp_path / f"holes.{suffix}"), STRATA="memory:")
    assert {name: (row["depth"], bool(row["reached"])) for name, row in rows.items()} == TRUTH
    assert (outcome.results["HOLES"], outcome.results["HOLES_TO_ROCK"]) == (4, 3)
    assert [row["material"] for row in outcome.rows("STRATA") if row["name"] == "S4"] == ["soil", "weathered", "rock"]
    assert any("last unbroken run" in note for note in outcome.log.notes)
    for source in (outcome.results["OUTPUT"], path):
        holes, log = as_given(source)
        assert dict(zip(holes.name, zip(holes.depth, holes.reached))) == TRUTH and not log.warnings
        assert [[one.base for one in log] for log in holes.logs] == [[base for base, _ in one.strata] for one in HOLES]
        assert holes.x == pytest.approx([one.x for one in HOLES])
    assert holes.take(~holes.reached).logs == (holes.logs[2],)


def test_the_rule_is_changed_by_parameters(run_algorithm, tmp_path):
    path = saved(tmp_path, ags_of(kinds=("GEOL", "CORE")), "site.ags")
    for rule, name, depth in (
        ({"ROCK_GRADE": 5}, "S4", 3.5),
        ({"ROCK_THICKNESS": 1}, "S2", 2),
        ({"ROCK_FROM": 3, "ROCK_RECOVERY": 33}, "S4", 3.5),
        ({"ROCK_WORDS": "gravel, till"}, "S3", 4),
        ({"SOIL_WORDS": "sandstone"}, "S1", 9),
    ):
        row = imported(run_algorithm, path, CRS=UTM, **rule)[1][name]
        assert row["depth"] == depth and log_from_text(row["strata"])


def test_a_table_takes_the_crs_of_the_site_only_if_that_puts_it_there(qgis_application, tmp_path):
    from seismic_bedrock.core import BedrockError

    holes, log = as_given(saved(tmp_path, f"sep=;\nJob 14\n{TABLE}", encoding="utf-16"))
    assert holes.depth == pytest.approx([4.999, 8], abs=1e-3) and holes.reached.tolist() == [True, False]
    assert any(f"taken to be in {UTM}" in note for note in log.notes)
    with pytest.raises(BedrockError, match="far from the site"):
        as_given(saved(tmp_path, TABLE.replace(";5123", ";15123"), "gauss.csv"))
    with pytest.raises(BedrockError, match="exchanged"):
        as_given(saved(tmp_path, TABLE.replace("X;Y", "Y;X"), "swapped.csv"))
    longitude, latitude, _ = osr.CoordinateTransformation(reference(UTM), reference("EPSG:4326")).TransformPoint(
        512300, 5034100
    )
    for headings in ("lat,lon", "y,x"):
        holes, _ = as_given(saved(tmp_path, f"name,{headings},depth\nA,{latitude},{longitude},5\n", f"{headings}.csv"))
        assert (holes.x[0], holes.y[0]) == pytest.approx((512300, 5034100), abs=0.01)
    with pytest.raises(BedrockError, match="survey has no CRS"):
        as_given(str(tmp_path / "lat,lon.csv"), crs="")


def test_a_chosen_field_decides_and_keeps_its_unit(qgis_application, tmp_path):
    fields = {"name": "A", "depth (m)": 9, "h (ft)": 10, "rock level": 1.234, "ground": 7.234, "rock depth": 4.5}
    layer = memory_layer([("POINT(512300 5034100)", fields)], UTM)
    depths = [
        as_given(layer, BOREHOLES_DEPTH_FIELD=field)[0].depth[0] for field in ("depth (m)", "h (ft)", "rock level")
    ]
    assert depths == pytest.approx([9, 3.048, 6])
    assert as_given(saved(tmp_path, TABLE), BOREHOLES_DEPTH_FIELD="depth (m)")[0].depth.tolist() == [9, 8]


def test_a_workbook_of_places_and_strata(qgis_application, tmp_path):
    places = [["hole", "east", "north"], ["A", "512300", "5034100"]]
    logs = [["hole", "from", "to", "description"], ["A", "0", "5", "clay"], ["A", "5", "9", "shale"]]
    assert as_given(str(workbook(tmp_path / "site.xlsx", {"Places": places, "Logs": logs})))[0].depth.tolist() == [5]


def test_a_layer_places_a_file_of_strata(run_algorithm, tmp_path):
    layer = memory_layer([("POINT(9.1 45.4)", {"sigla": "S 1", "depth": 9})], "EPSG:4326")
    path = saved(tmp_path, "sondaggio;da;a;litologia\nS1;0;5,5;limo\nS1;5,5;9;calcare\n")
    outcome, rows = imported(run_algorithm, path, BOREHOLES=layer)
    assert rows["S 1"]["depth"] == 5.5 and outcome.layer("OUTPUT").crs().authid() == "EPSG:4326"
    assert tuple(rows["S 1"]["geometry"].asPoint()) == pytest.approx((9.1, 45.4))


def test_the_crs_of_an_import(run_algorithm, tmp_path):
    outcome, _ = imported(run_algorithm, saved(tmp_path, TABLE))
    assert not outcome.layer("OUTPUT").crs().isValid() and "No CRS" in outcome.log.warnings[0]
    outcome, _ = imported(run_algorithm, saved(tmp_path, f"Coordinates WGS84 UTM 32N\n{TABLE}", "titled.csv"))
    assert outcome.layer("OUTPUT").crs().authid() == UTM
    for text, cause in (
        (TABLE.replace("X;Y", "Y;X"), "do not suit"),
        ("name,x,y,depth\nA,9.1,45.4,5\n", "look like degrees"),
    ):
        with pytest.raises(Refused, match=cause):
            imported(run_algorithm, saved(tmp_path, text), CRS=UTM)


def test_a_dem_gives_the_ground_above_a_level(run_algorithm, tmp_path):
    path = saved(tmp_path, "name,x,y,rock level\nA,512300,5034100,95\n")
    with pytest.raises(Refused, match="no ground level"):
        imported(run_algorithm, path, CRS=UTM)
    dem = raster(tmp_path / "dem.tif", lambda x, y: 102 + 0 * x, 512200, 5034200, crs=UTM)
    outcome, rows = imported(run_algorithm, path, DEM=dem)
    assert rows["A"]["depth"] == 7 and outcome.layer("OUTPUT").crs().authid() == UTM


def test_a_map_from_an_ags_file_alone(run_algorithm, tmp_path):
    from osgeo import gdal

    path = saved(tmp_path, ags_of(grid="EPSG:32632"), "site.ags")
    outcome = run_algorithm("interpolate", BOREHOLES=path, DEPTH=str(tmp_path / "depth.tif"))
    dataset = gdal.Open(outcome.results["DEPTH"])
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(dataset.GetGeoTransform()), HOLES[1].x, HOLES[1].y)
    (depth,) = np.frombuffer(dataset.ReadRaster(int(column), int(row), 1, 1, buf_type=gdal.GDT_Float64))
    assert depth == pytest.approx(7.5, abs=0.5)
