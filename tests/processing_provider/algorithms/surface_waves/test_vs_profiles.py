"""From records to Vs profiles and sections, and on to the algorithms that take them."""

import json
from pathlib import Path

import numpy as np
import pytest
from support.algorithms import Refused, run_algorithm
from support.every_algorithm import INPUTS, Site
from support.layers import memory_layer, raster
from support.noise_files import noise, saf
from support.record_files import seg2
from support.shot_gathers import INTERVAL, OFFSETS, traces

from seismic_bedrock.core.ground import VelocityProfile
from seismic_bedrock.core.surface_waves.forward.solver import phase_velocity

TEMPORARY = "TEMPORARY_OUTPUT"
QUICK = {"LAYER_COUNT": 3, "PROFILE_COUNT": 20}


def love_law(depth, cover=160.0, base=320.0):
    """The fundamental Love wave of one layer, from its period equation solved for frequency."""
    velocity = cover + (base - cover) * np.linspace(1 - 1e-6, 1e-3, 3000) ** 2
    inside, below = np.sqrt(cover**-2 - velocity**-2), np.sqrt(velocity**-2 - base**-2)
    frequency = np.arctan(base**2 * below / (cover**2 * inside)) / (2 * np.pi * depth * inside)
    return lambda wanted: np.interp(wanted, frequency, velocity)


def love_record(path, offsets, depth):
    np.savetxt(path, traces(offsets, ((love_law(depth), np.ones_like),), noise=0.003).T, fmt="%.5f")
    return str(path)


def mapped_record(path, start=0):
    """A Love-wave shot `start` m along a line that leaves 500000, 5000000 to the north-east."""
    shot, *receivers = (f"{500000 + 0.6 * one} {5000000 + 0.8 * one}" for one in start + np.append(0, OFFSETS))
    samples = traces(modes=((love_law(5), np.ones_like),), noise=0.003)
    path.write_bytes(seg2(samples, receivers=receivers, SAMPLE_INTERVAL=INTERVAL, SOURCE_LOCATION=shot))
    return str(path)


def slope(path):
    return raster(path, lambda x, y: 100 + 0.1 * (x - 5e5) + 0.05 * (y - 5e6), 499950, 5000150, crs="EPSG:32632")


def rock_curve(place="POINT(500010 5000020)", site="A"):
    frequency = np.geomspace(4, 50, 12)
    velocity = phase_velocity([10], [400, 2600], [200, 1300], [1900, 2300], frequency)
    rows = [{"frequency": f, "velocity": v, "velocity_sd": 0.03 * v, "site": site} for f, v in zip(frequency, velocity)]
    return [(place, row) for row in rows]


def test_love_records_give_their_model_back(run_algorithm, tmp_path):
    record = love_record(tmp_path / "love.txt", 10 + 2.0 * np.arange(24), 5)
    picked = run_algorithm(
        "masw", INPUT=[record], SPACING=2, OFFSET=10, SAMPLE_RATE=1 / INTERVAL, WAVE=1, CURVE=TEMPORARY
    )
    found = run_algorithm("invertdispersion", INPUT=picked.layer("CURVE"), DEPTH_POINTS=TEMPORARY, LAYERS=TEMPORARY)
    (point,), layers = found.rows("DEPTH_POINTS"), found.rows("LAYERS")
    truth = VelocityProfile.over_half_space([5], [160, 320])
    assert point["vs_mean"] == pytest.approx(truth.mean_velocity(point["doi"]), rel=0.05)
    profile = VelocityProfile([row["bottom"] for row in layers], [row["vs"] for row in layers])
    assert profile.velocity_at([2.5, 10]) == pytest.approx([160, 320], rel=0.1)
    assert point["depth"] is None
    assert 5 < point["min_depth"] < point["doi"]


def test_finite_element_records_give_the_true_mean_velocity(run_algorithm, shared):
    folder = shared / "field/masw_fe_synthetic"
    model = json.loads((folder / "reference.json").read_text())["true_models"]["model2"]
    picked = run_algorithm("masw", INPUT=[str(folder / "model2_46m_2m_-10m.su")], CURVE=TEMPORARY)
    (point,) = run_algorithm("invertdispersion", INPUT=picked.layer("CURVE"), DEPTH_POINTS=TEMPORARY).rows(
        "DEPTH_POINTS"
    )
    truth = VelocityProfile.over_half_space(model["h"][:-1], model["vs"])
    assert point["vs_mean"] == pytest.approx(truth.mean_velocity(point["doi"]), rel=0.05)


def test_a_held_site_gives_a_depth_point_and_layers_for_the_ground_parameters(run_algorithm, tmp_path):
    stations = [
        ("POINT(500012 5000020)", {"depth": 10.2, "depth_sd": 0.5, "velocity": 2600}),
        ("POINT(500018 5000020)", {"depth": 25, "depth_sd": 0.5, "velocity": 4000}),
    ]
    found = run_algorithm(
        "invertdispersion",
        INPUT=memory_layer(rock_curve(), "EPSG:32632"),
        STATIONS=memory_layer(stations, "EPSG:32632"),
        **QUICK,
        **dict.fromkeys(("DEPTH_POINTS", "LAYERS", "PROFILES"), TEMPORARY),
        REPORT=str(tmp_path / "vs.html"),
    )
    (point,) = found.rows("DEPTH_POINTS")
    assert point["geometry"].asWkt() == "Point (500010 5000020)"
    assert point["depth"] == pytest.approx(10, abs=1)
    assert 1 < point["depth_sd"] < 3
    assert len({row["profile"] for row in found.rows("PROFILES")}) == point["profiles"]
    assert [found.rows("LAYERS")[index]["vp"] for index in (0, -1)] == [None, 2600]
    (ground,) = run_algorithm("groundparameters", INPUT=found.layer("LAYERS"), CLASSES=TEMPORARY).rows("CLASSES")
    assert (ground["vs30"], ground["ntc2018"]) == (pytest.approx(point["vs30"]), "E")
    assert f"{point['depth']:.1f} ± {point['depth_sd']:.1f}" in Path(found.results["REPORT"]).read_text()


def test_the_curve_that_hvsr_writes_is_inverted(run_algorithm, tmp_path):
    # 10 m of 200 m/s resonate at 5 Hz.
    ratio = run_algorithm("hvsr", INPUT=[saf(tmp_path / "A.saf", noise(5.0))], OUTPUT=str(tmp_path / "hv.csv"))
    given = {"HV": ratio.results["OUTPUT"], "REFRACTOR_DEPTH": 10, "REFRACTOR_DEPTH_SD": 0.3}
    found = run_algorithm("invertdispersion", **given, **QUICK, DEPTH_POINTS=TEMPORARY)
    (point,) = found.rows("DEPTH_POINTS")
    truth = VelocityProfile.over_half_space([10], [200, 1300])
    assert point["vs_mean_lo"] < truth.mean_velocity(point["doi"]) < point["vs_mean_hi"] < 1.5 * point["vs_mean_lo"]


def test_the_file_that_masw_writes_is_inverted_in_its_place(run_algorithm, tmp_path):
    curve = str(tmp_path / "curve.gpkg")
    run_algorithm("masw", INPUT=[mapped_record(tmp_path / "1.dat")], CRS="EPSG:32632", WAVE=1, CURVE=curve)
    (point,) = run_algorithm("invertdispersion", INPUT=curve, **QUICK, DEPTH_POINTS=TEMPORARY).rows("DEPTH_POINTS")
    assert point["geometry"].asPoint().distance(500018.6, 5000024.8) < 0.05


def test_bad_input_is_refused(run_algorithm):
    two = memory_layer(rock_curve() + rock_curve(site="B"))
    ratios = memory_layer([(None, {"name": name, "frequency": 1, "hv": 1}) for name in "PQ"])
    stations = memory_layer([("POINT(0 0)", {"depth": 5})])
    for parameters, message in (
        ({}, "Choose a dispersion curve"),
        ({"INPUT": two, "LOCATION": "1,2"}, "2 sites"),
        ({"INPUT": two, "HV": ratios}, "P, Q"),
        ({"INPUT": two, "ROCK_VP": 2000}, "needs its depth"),
        ({"INPUT": memory_layer(rock_curve(None)), "STATIONS": stations}, "no position"),
    ):
        with pytest.raises(Refused, match=message):
            run_algorithm("invertdispersion", **parameters)


def test_a_rolling_line_follows_the_cover_as_it_thickens(run_algorithm, tmp_path):
    files = [love_record(tmp_path / f"{n}.txt", 10 + 2.0 * np.arange(24), depth) for n, depth in enumerate((3, 5, 8))]
    geometry = tmp_path / "shots.csv"
    geometry.write_text(
        "file,shot_x,first,spacing\n" + "".join(f"{n}.txt,{24 * n - 10},{24 * n},2\n" for n in range(3))
    )
    common = {"INPUT": files, "SAMPLE_RATE": 1 / INTERVAL, "WAVE": 1, **QUICK}
    with pytest.raises(Refused, match="geometry table"):
        run_algorithm("rollingmasw", **common)
    found = run_algorithm(
        "rollingmasw",
        GEOMETRY=[str(geometry)],
        START_POINT="500000,5000000 [EPSG:32632]",
        END_POINT="500000,5000094 [EPSG:32632]",
        STEP=12,
        PICTURE=str(tmp_path / "section.png"),
        **common,
        **dict.fromkeys(("OUTPUT", "DEPTH_POINTS", "CURVE"), TEMPORARY),
    )
    assert found.layer("OUTPUT").crs().authid() == "EPSG:32632"
    places = [row["geometry"].asPoint() for row in found.rows("DEPTH_POINTS")]
    assert [(one.x(), one.y() - 5e6) for one in places] == pytest.approx(np.array([(5e5, y) for y in (23, 47, 71)]))
    for north, depth in ((23, 3), (47, 5), (71, 8)):
        column = [row for row in found.rows("OUTPUT") if abs(row["y"] - 5e6 - north) < 0.1]
        assert -next(row["z"] for row in column if row["velocity"] > 230) == pytest.approx(depth, rel=0.25)
    assert (tmp_path / "section.png").read_bytes().startswith(b"\x89PNG")


def test_a_line_in_map_coordinates_takes_its_crs_and_heights_from_the_dem(run_algorithm, tmp_path):
    files = [mapped_record(tmp_path / f"{start}.dat", start) for start in (0, 48)]
    found = run_algorithm(
        "rollingmasw", INPUT=files, DEM=slope(tmp_path / "dem.tif"), WAVE=1, STEP=24, **QUICK, OUTPUT=TEMPORARY
    )
    assert found.layer("OUTPUT").crs().authid() == "EPSG:32632"
    rows = found.rows("OUTPUT")
    ground = {tuple(np.round([row["x"] - 5e5, row["y"] - 5e6, row["z"] + row["depth"]], 2)) for row in rows}
    expected = [(0.6 * middle, 0.8 * middle, 100 + 0.1 * middle) for middle in (31, 79)]
    assert np.array(sorted(ground)) == pytest.approx(np.array(expected), abs=0.02)
    assert all(row["geometry"].constGet().z() == row["z"] for row in rows)
    assert np.median([row["velocity"] for row in rows if row["depth"] < 3]) == pytest.approx(160, rel=0.1)


def test_rolling_masw_says_when_the_records_overrule_the_sample_rate(qgis_application, tmp_path):
    outcome = run_algorithm("rollingmasw", **INPUTS["rollingmasw"](Site(tmp_path / "in")), SAMPLE_RATE=4000)
    assert any("their own sample rate, 500 Hz" in line for line in outcome.log.warnings)
