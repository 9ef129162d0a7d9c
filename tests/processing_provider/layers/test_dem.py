"""A DEM's unit, datum and voids: as its file states them, and as the surveyed ground shows them."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from support.algorithms import Log, Refused, run_algorithm
from support.layers import memory_layer, raster, start_run

from seismic_bedrock.core import BedrockError
from seismic_bedrock.processing_provider.framework.frame import Frame
from seismic_bedrock.processing_provider.layers.dem import Dem


@pytest.mark.parametrize(("unit", "metres"), [("ft", 0.3048), ("US survey foot", 1200 / 3937)])
def test_the_two_feet_are_told_apart(qgis_application, tmp_path, unit, metres):
    path = raster(tmp_path / "dem.tif", lambda x, y: np.full(x.shape, 1000.0), 0, 10, size=10)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    del dataset
    run = start_run(DEM=path)
    frame = Frame.around(5, 5, QgsCoordinateReferenceSystem(), run.context.transformContext())
    assert Dem.read(run, frame).sample(np.array([5.0]), np.array([5.0])) == pytest.approx(1000 * metres, abs=1e-6)


X, Y = np.tile(np.arange(20.0, 180, 5), 2), np.repeat([60.0, 140.0], 32)
LINE = np.repeat([0, 1], 32)


def hill(x, y):
    return 260 + 0.08 * x + 2 * np.sin(x / 20 + y / 30)


def plain(x, y):
    return 260 + 0 * x


def checked(tmp_path, surface, ground, line=LINE, **parameters):
    log = Log()
    run = start_run(log, DEM=raster(tmp_path / "dem.tif", surface, 0, 200), **parameters)
    dem = Dem.read(run, Frame.around(0, 0, QgsCoordinateReferenceSystem(), run.context.transformContext()))
    dem.check_against(X, Y, ground, line)
    return dem, log.warnings


@pytest.mark.parametrize(
    ("surface", "factor", "datums", "remedy"),
    [
        (hill, 1 / 0.3048, (0, 0), "seems to be in feet"),
        (plain, 1 / 0.3048, (0, 0), "seems to be in feet.*different datums"),
        (hill, 1 / 0.3048, (-160, -255), "seems to be in feet"),
        (hill, 0.3048, (0, 0), "those heights are in feet"),
        (hill, 100, (0, 0), "Divide it by 100 "),
    ],
)
def test_another_unit_is_refused(qgis_application, tmp_path, surface, factor, datums, remedy):
    ground = surface(X, Y) + np.take(datums, LINE) + np.random.default_rng(0).normal(0, 0.1, len(X))
    with pytest.raises(BedrockError, match=f"DEM dem.* is not in the unit.*{remedy}"):
        checked(tmp_path, lambda x, y: factor * surface(x, y), ground)


def test_a_stated_unit_settles_it(qgis_application, tmp_path):
    dem, warnings = checked(tmp_path, lambda x, y: hill(x, y) / 0.3048, hill(X, Y), DEM_UNIT=2)
    assert dem.sample(X, Y) == pytest.approx(hill(X, Y), abs=0.01)
    assert not warnings
    # A local datum of 100 m on a plain at 328 m.
    _, warnings = checked(tmp_path, lambda x, y: plain(x, y) + 68, 100 + 0 * X, DEM_UNIT=1)
    assert ["+228.0 m" in text for text in warnings] == [True]


@pytest.mark.parametrize(
    ("ground", "expected"),
    [
        (hill(X, Y) + 0.3, None),
        (0 * X, None),
        (np.nan * X, None),
        (hill(X, Y) - 47, "+47.0 m, so it seems to be on another height datum"),
        (hill(X, Y) - 260 * 0.6952, "another height datum"),
        (hill(X, Y) - np.take([160, 255], LINE), "+160.0 to +255.0 m"),
    ],
)
def test_another_datum_is_only_reported(qgis_application, tmp_path, ground, expected):
    _, warnings = checked(tmp_path, hill, ground)
    assert [expected in text for text in warnings] == ([True] if expected else [])


@pytest.mark.parametrize("ground", [hill(X, Y), hill(X, Y) - 262, np.nan * X])
@pytest.mark.parametrize("north", [60, 100])
def test_zeros_under_or_between_the_lines_are_voids(qgis_application, tmp_path, ground, north):
    dem, warnings = checked(tmp_path, lambda x, y: hill(x, y) * (np.hypot(x - 100, y - north) > 15), ground)
    assert sum("taken as voids" in text for text in warnings) == 1
    x = np.arange(60, 140, 0.25)
    heights = dem.sample(x, north + 0 * x)
    assert np.isnan(heights[np.abs(x - 100) < 14]).all()
    assert heights[np.abs(x - 100) > 16] == pytest.approx(hill(x, north)[np.abs(x - 100) > 16], abs=0.1)
    assert np.nanmin(heights) > 260


@pytest.mark.parametrize(
    ("surface", "is_surveyed"),
    [
        (lambda x, y: np.maximum(0.2 * (x - 80), 0), False),
        (lambda x, y: np.round(1.5 * np.sin(x / 20)), False),
        (lambda x, y: 0 * x, False),
        (lambda x, y: np.where(x > 102, 12.0, 0), True),
    ],
)
def test_ground_at_sea_level_is_no_void(qgis_application, tmp_path, surface, is_surveyed):
    dem, warnings = checked(tmp_path, surface, surface(X, Y) if is_surveyed else np.nan * X)
    assert dem.sample(np.array([5.0]), np.array([100.0])) == 0
    assert not warnings


def test_a_void_on_a_hill_is_told_from_the_sea_below(qgis_application, tmp_path):
    def coast(x, y):
        return np.maximum(0.2 * (x - 50), 0) * (np.hypot(x - 150, y - 100) > 10)

    dem, _ = checked(tmp_path, coast, coast(X, Y))
    assert dem.sample(np.array([10.0, 150]), np.array([100.0, 100])) == pytest.approx([0, np.nan], nan_ok=True)


def test_a_dem_of_nothing_but_zeros_is_refused(qgis_application, tmp_path):
    with pytest.raises(BedrockError, match="only zeros under the survey"):
        checked(tmp_path, lambda x, y: 0 * x, hill(X, Y))


def test_the_algorithms_check_their_dem(qgis_application, tmp_path):
    def file(name, surface):
        return raster(tmp_path / f"{name}.tif", surface, 0, 200)

    def points(**fields):
        rows = [{"line": str(LINE[at])} | {key: one[at] for key, one in fields.items()} for at in range(len(X))]
        return memory_layer([(f"PointZ({x} {y} {hill(x, y)})", row) for x, y, row in zip(X, Y, rows)])

    picks = tmp_path / "line.sgt"
    sensors = "".join(f"{x - 20} {hill(x, 60)}\n" for x in X[:32])
    picks.write_text(f"32\n#x z\n{sensors}31\n#s g t\n" + "".join(f"1 {k + 1} {k / 200}\n" for k in range(1, 32)))
    drawn = memory_layer([("LineString(20 60, 175 60)", {"name": "line"})])
    feet = file("feet", lambda x, y: hill(x, y) / 0.3048)
    maps = {"ELEVATION": file("rock", lambda x, y: hill(x, y) - 5), "DEPTH": file("depth", lambda x, y: 5 + 0 * x)}
    for name, inputs in {
        "interpolate": {"STATIONS": points(depth=5 + 0 * X, ground=hill(X, Y))},
        "mapbedrock": {"GEOPHONES": points(geophone=X / 5), "SHOTS": points(t4=X)},
        "importpicks": {"INPUT": [str(picks)], "LINES": drawn},
        "crosssections": {"LINES": drawn, **maps},
    }.items():
        outputs = dict.fromkeys({"GEOPHONES", "SHOTS", "OUTPUT", "DEPTH"} - inputs.keys(), "TEMPORARY_OUTPUT")
        with pytest.raises(Refused, match="seems to be in feet"):
            run_algorithm(name, DEM=feet, **inputs, **outputs)


def test_cross_sections_check_it_against_the_stations_that_the_map_records(qgis_application, tmp_path):
    rows = [(f"Point({x} {y})", {"line": str(y), "depth": 5, "ground": hill(x, y)}) for x, y in zip(X, Y)]
    rock = str(tmp_path / "rock.tif")
    run_algorithm("interpolate", STATIONS=memory_layer(rows, "EPSG:32632"), ELEVATION=rock)
    feet = raster(tmp_path / "feet.tif", lambda x, y: hill(x, y) / 0.3048, 0, 200, crs="EPSG:32632")
    drawn = memory_layer([("LineString(20 90, 175 90)", {"name": "A"})], "EPSG:32632")
    with pytest.raises(Refused, match="seems to be in feet"):
        run_algorithm("crosssections", LINES=drawn, DEM=feet, ELEVATION=rock, OUTPUT="TEMPORARY_OUTPUT")
