import json

import numpy as np
import pytest
from osgeo import gdal
from support.algorithms import Log, Refused
from support.layers import memory_layer, raster
from support.noise_files import miniseed, noise, saf

TEMPORARY, UTM = "TEMPORARY_OUTPUT", "EPSG:32633"
EAST, NORTH = 500_000, 4_500_000
DEPTHS = [8, 12, 18, 27, 40, 22]


def point(x, y=0):
    return f"Point({EAST + x} {NORTH + y})"


def bands(path):
    dataset = gdal.Open(path)
    shape = dataset.RasterCount, dataset.RasterYSize, dataset.RasterXSize
    return np.frombuffer(dataset.ReadRaster(), np.float32).reshape(shape)


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    """Six stations over DEPTHS of 200 m/s cover, and one on rock."""
    folder = tmp_path_factory.mktemp("noise")
    samples = [noise(50 / depth, seed=depth) for depth in DEPTHS] + [noise(height=1)]
    return [saf(folder / f"P{index}.saf", one) for index, one in enumerate(samples)]


@pytest.fixture
def slope(qgis_application, tmp_path):
    """Rock that deepens from 0 to 50 m eastwards, give or take 1 m."""
    surfaces = {"DEPTH": lambda x, y: (x - EAST - 0.5) / 2, "UNCERTAINTY": lambda x, y: 1 + 0 * x}
    return {
        name: raster(tmp_path / f"{name}.tif", surface, EAST, NORTH + 100, size=100, crs=UTM)
        for name, surface in surfaces.items()
    }


def test_a_field_record_needs_nothing_but_its_file(run_algorithm, shared):
    results = run_algorithm("hvsr", INPUT=[str(shared / "field/hvsr_thorndon/UT.STN11.A2_C50.miniseed")]).results
    assert (results["F0"], results["A0"]) == pytest.approx((0.7114, 3.781), rel=0.02)


def test_three_files_give_a_curve_a_depth_and_a_report(run_algorithm, tmp_path):
    for row, part in zip(noise(2.5), "Z12"):
        (tmp_path / part).write_bytes(miniseed(row, f"HH{part}", station="$<b>$"))
    outputs = dict.fromkeys(("OUTPUT", "DEPTH_POINTS", "AZIMUTHS", "REPORT"), TEMPORARY)
    outcome = run_algorithm("hvsr", INPUT=[str(tmp_path / part) for part in "12Z"], VS=200, **outputs)
    (station,) = outcome.rows("DEPTH_POINTS")
    assert station["depth"] == pytest.approx(20, rel=0.04)
    assert station["depth_sd"] == pytest.approx(20 * 0.25, rel=0.06)
    assert max(row["hv"] for row in outcome.rows("OUTPUT")) == pytest.approx(outcome.results["A0"])
    assert len(outcome.rows("AZIMUTHS")) == 12 * len(outcome.rows("OUTPUT"))
    with open(outcome.results["REPORT"], encoding="utf-8") as report:
        assert "$&lt;b&gt;$" in report.read()


def test_stations_are_calibrated_and_join_the_map(run_algorithm, records):
    places = memory_layer([(point(30 * index), {"name": f"P{index}"}) for index in range(8)], UTM)
    holes = memory_layer([(point(30 * i, 2), {"name": f"B{i}", "depth": DEPTHS[i]}) for i in (1, 3)], UTM)
    line = [(point(30 * i, 5), {"line": "A", "depth": DEPTHS[i], "depth_sd": 0.5, "ground": 99}) for i in (0, 2, 4)]
    given = {"STATIONS": memory_layer(line, UTM), "BOREHOLES": holes}
    outcome = run_algorithm("hvsr", INPUT=records, LOCATIONS=places, DEPTH_POINTS=TEMPORARY, **given)
    rows = outcome.rows("DEPTH_POINTS")
    assert [row["depth"] for row in rows[:6]] == pytest.approx(DEPTHS, rel=0.06)
    assert (rows[6]["depth"], rows[6]["clear"], rows[7]["f0"]) == (None, 0, None)
    assert "no clear peak" in rows[6]["note"]
    assert "matches no single record" in rows[7]["note"]
    mapped = run_algorithm(
        "interpolate", DEPTH_POINTS=outcome.layer("DEPTH_POINTS"), DEPTH=TEMPORARY, CELL_SIZE=2, **given
    )
    depth, _ = mapped.layer("DEPTH").dataProvider().sample(rows[5]["geometry"].asPoint(), 1)
    assert depth == pytest.approx(DEPTHS[5], abs=2 * rows[5]["depth_sd"])


def test_a_layer_names_files_beside_it_and_one_bad_file_spoils_nothing(run_algorithm, tmp_path):
    for row, part in zip(noise(2.5), "ZNE"):
        (tmp_path / f"a.{part}").write_bytes(miniseed(row, f"HH{part}"))
    features = [
        {"type": "Feature", "properties": own, "geometry": {"type": "Point", "coordinates": [15, 40]}}
        for own in ({"name": "A", "file": "a.*", "vs": 300}, {"name": "B", "file": "lost.saf"})
    ]
    (tmp_path / "points.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    outcome = run_algorithm("hvsr", LOCATIONS=str(tmp_path / "points.geojson"), DEPTH_POINTS=TEMPORARY)
    good, bad = outcome.rows("DEPTH_POINTS")
    assert good["depth"] == pytest.approx(30, rel=0.04)
    assert "lost.saf" in bad["note"]


def test_bad_settings_and_cancel_write_nothing(run_algorithm, records, tmp_path):
    cancelled = Log()
    cancelled.cancel()
    for parameters, message in (
        ({}, "Choose the files"),
        ({"INPUT": records[:1], "FMIN": 9, "FMAX": 2}, "must be below"),
        ({"INPUT": records[:1], "WINDOW": 900}, "0 windows"),
        ({"INPUT": [__file__]}, "not miniSEED"),
        ({"INPUT": records, "log": cancelled}, "Cancelled"),
    ):
        with pytest.raises(Refused, match=message):
            run_algorithm("hvsr", OUTPUT=str(tmp_path / "curve.csv"), **parameters)
    assert not list(tmp_path.iterdir())


def test_classes_follow_the_bedrock_surface(run_algorithm, slope):
    outputs = dict.fromkeys(("VS30", "VSEQ", "NTC_CLASS", "EC8_CLASS", "UNCERTAIN", "FREQUENCY", "REPORT"), TEMPORARY)
    results = run_algorithm("groundclassmap", VS=250, VS_ERROR=5, **slope, **outputs).results
    cells = (0, 50, [1, 24, 60, 90])  # 0.5, 12, 30 and 45 m
    assert bands(results["VS30"])[cells][1] == pytest.approx(30 / (12 / 250 + 18 / 1000))
    assert bands(results["VSEQ"])[cells] == pytest.approx(250)
    assert bands(results["NTC_CLASS"])[cells].tolist() == [1, 5, 5, 3]
    assert bands(results["EC8_CLASS"])[cells].tolist() == [1, 5, 3, 3]
    assert bands(results["UNCERTAIN"])[cells].tolist() == [0, 0, 1, 0]
    assert bands(results["FREQUENCY"])[cells][1] == pytest.approx(250 / 48)


def test_profiles_give_the_cover_and_a_short_one_says_so(run_algorithm, slope):
    layers = [
        (point(50, 50), {"name": "D1", "bottom": base, "vs": vs}) for base, vs in ((5, 150), (12, 300), (20, 900))
    ]
    outcome = run_algorithm("groundclassmap", PROFILES=memory_layer(layers, UTM), VS30=TEMPORARY, **slope)
    assert bands(outcome.results["VS30"])[0, 0, 90] == pytest.approx(30 / (5 / 150 + 25 / 300))
    assert any("reaches neither 30 m nor rock" in warning for warning in outcome.log.warnings)
    with pytest.raises(Refused, match="Give its Vs"):
        run_algorithm("groundclassmap", **slope)


def test_buildings_are_flagged_by_their_period(run_algorithm, tmp_path):
    frequency = raster(tmp_path / "f0.tif", lambda x, y: 2 + 0 * x, 0, 100, size=100)
    square = "Polygon(({0} 10, {0} 20, {1} 20, {1} 10, {0} 10))".format
    owns = [{"height": 15}, {"height": 3}, {"storeys": 5}, {"height": 15, "period": 0.65}, {}]
    rows = [(square(10, 20), own) for own in owns] + [(square(500, 510), {"height": 15})]
    outcome = run_algorithm("buildingresonance", INPUT=memory_layer(rows), FREQUENCY=frequency, OUTPUT=TEMPORARY)
    rows = outcome.rows("OUTPUT")
    assert [row["resonance"] for row in rows] == [2, 0, 2, 1, None, None]
    assert (rows[0]["t_short"], rows[0]["t_long"], rows[0]["t_ground"]) == pytest.approx((0.259373, 0.766579, 0.5))
    assert "no height" in rows[4]["note"]
    assert "outside the mapped area" in rows[5]["note"]
    assert outcome.results["FLAGGED"] == 2
