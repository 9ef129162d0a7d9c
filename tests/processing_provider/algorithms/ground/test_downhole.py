import json

import numpy as np
import pytest
from support.algorithms import Refused
from support.layers import memory_layer
from support.record_files import INTERVAL, seg2
from support.soundings import bent_time, three_components

TEMPORARY = "TEMPORARY_OUTPUT"
OUTPUTS = dict.fromkeys(("OUTPUT", "LAYERS", "CLASSES", "WELL_TIMES", "DEPTH_POINTS"), TEMPORARY)


def table(*rows):
    return memory_layer([(None, row) for row in rows])


def two_holes():
    """Rock is at 12 m in A and out of reach in B. One P pick of A is far too late."""
    rows = []
    for name, x, rock in (("A", 500000, 12), ("B<$", 500050, 99)):
        for depth in range(1, 21):
            tp, ts = (1000 * bent_time([4, rock], speeds, depth, 2) for speeds in ([400, 1600, 3000], [160, 300, 900]))
            late = 15 * (name == "A" and depth == 7)
            rows.append((f"Point({x} 5000000)", {"name": name, "depth": depth, "tp_ms": tp + late, "ts_ms": ts}))
    return memory_layer(rows, "EPSG:32632")


def write_records(folder):
    generator, lines = np.random.default_rng(0), ["file;profondità;battuta"]
    for depth in range(2, 16):
        times = [bent_time([6], speeds, depth, 1.5) for speeds in ([450, 900], [170, 320])]
        for sign, word in ((1, "sx"), (-1, "dx"), (0, "verticale")):
            traces = three_components(INTERVAL * np.arange(1000), *times, sign, depth, 0.01, generator)
            (folder / f"{depth}{word}.sg2").write_bytes(seg2(traces))
            lines.append(f"{depth}{word};{depth};{word}")
    (folder / "log.csv").write_text("\n".join(lines), encoding="utf-8")
    return {"INPUT": [str(path) for path in folder.glob("*.sg2")], "LOG": str(folder / "log.csv"), "OFFSET": 1.5}


def test_the_fixed_names_are_enough(run_algorithm):
    rows = [{"depth": z, "time_ms": 1000 * bent_time([5, 15], [180, 260, 420], z, 3)} for z in range(1, 33)]
    outcome = run_algorithm("downhole", INPUT=table(*rows), OFFSET=3, OUTPUT=TEMPORARY)
    assert outcome.results["VS30"] == pytest.approx(294.2515, rel=1e-4)
    assert [row["velocity"] for row in outcome.rows("OUTPUT")] == pytest.approx([180] * 5 + [260] * 10 + [420] * 17)
    assert not outcome.log.warnings


def test_seismic_cone_soundings(run_algorithm, shared):
    folder = shared / "field" / "scpt_vspdb"
    outcome = run_algorithm("downhole", INPUT=str(folder / "arrivals.csv"), **OUTPUTS)
    expected = {
        name: one["vs30"] for name, one in json.loads((folder / "reference.json").read_text())["soundings"].items()
    }
    assert {row["name"]: row["vs30"] for row in outcome.rows("CLASSES")} == {
        name: vs30 and pytest.approx(vs30, rel=0.03) for name, vs30 in expected.items()
    }
    rows = outcome.rows("OUTPUT")
    assert {(row["name"], row["depth"]) for row in rows if row["flag"]} == {("ALC017", 13.75), ("ALC012", 26.0)}
    assert all(row[name] > 0 for row in rows if row["used"] for name in ("velocity", "v_ray", "v_interval", "v_pseudo"))
    assert sum("neither 30 m nor rock" in warning for warning in outcome.log.warnings) == 3


def test_results_feed_calibration_map_and_parameters(run_algorithm, tmp_path):
    outcome = run_algorithm("downhole", INPUT=two_holes(), OFFSET=2, REPORT=str(tmp_path / "r.html"), **OUTPUTS)
    assert "B&lt;$ (P)" in (tmp_path / "r.html").read_text()
    assert [(row["ntc2018"], row["ec8"]) for row in outcome.rows("CLASSES")] == [("E", "E"), (None, None)]

    times = outcome.rows("WELL_TIMES")
    assert len(times) == 39
    law = run_algorithm("fitvelocitylaw", WELL_TIMES=outcome.layer("WELL_TIMES"))
    assert law.results["RMS_MS"] < 2

    points = [(row["depth"], row["min_depth"]) for row in outcome.rows("DEPTH_POINTS")]
    assert points == [(pytest.approx(12), None), (None, 20)]
    stations = [
        (f"Point({500000 + x} {5000000 + y})", {"line": y, "depth": 10 + x / 5, "depth_sd": 1})
        for x in range(0, 60, 5)
        for y in (-10, 10)
    ]
    mapped = run_algorithm(
        "interpolate",
        STATIONS=memory_layer(stations, "EPSG:32632"),
        DEPTH_POINTS=outcome.layer("DEPTH_POINTS"),
        DEPTH=str(tmp_path / "depth.tif"),
    )
    place = outcome.rows("DEPTH_POINTS")[0]["geometry"].asPoint()
    assert 10.3 < mapped.layer("DEPTH").dataProvider().sample(place, 1)[0] < 12.5

    derived = run_algorithm(
        "groundparameters", INPUT=outcome.layer("LAYERS"), OUTPUT=TEMPORARY, REPORT=str(tmp_path / "g.html")
    )
    dry, wet, rock = derived.rows("OUTPUT")[:3]
    assert [row["g_mpa"] for row in (dry, wet, rock)] == pytest.approx([48.64, 171, 1944], rel=1e-4)
    assert [row["saturated"] for row in (dry, wet, rock)] == [0, 1, 0]
    assert wet["vs1"] == pytest.approx(300 * (100 / (9.81 * (1.9 * 8 - 4))) ** 0.25, rel=1e-4)
    assert (wet["ind_phi"], wet["ind_rqd"], rock["ind_su_kpa"]) == (None, None, None)
    assert rock["ind_rqd"] == pytest.approx(36, rel=1e-4)
    assert any("saturated" in warning for warning in derived.log.warnings)
    assert derived.results["VS30"] == pytest.approx(418.6047, rel=1e-4)


@pytest.mark.parametrize("text", ["3,5; 12", "3.5, 12", "3.5,12", "3.5 12 80"])
def test_known_interfaces(run_algorithm, text):
    outcome = run_algorithm("downhole", INPUT=two_holes(), OFFSET=2, INTERFACES=text, LAYERS=TEMPORARY)
    assert [row["bottom"] for row in outcome.rows("LAYERS")] == [3.5, 12, 20] * 2


def test_records_to_velocities(run_algorithm, tmp_path):
    outputs = {"OUTPUT": TEMPORARY, "PHASE": TEMPORARY, "REPORT": str(tmp_path / "t.html")}
    picked = run_algorithm("pickdownhole", **write_records(tmp_path), **outputs)
    deep = [row["velocity"] for row in picked.rows("PHASE") if row["wave"] == "S" and row["top"] > 10]
    assert np.median(deep) == pytest.approx(320, rel=0.02)
    layers = run_algorithm("downhole", INPUT=picked.layer("OUTPUT"), LAYERS=TEMPORARY).rows("LAYERS")
    assert (layers[-1]["vs"], layers[-1]["vp"]) == pytest.approx((320, 900), rel=0.02)


def test_csv_files_lead_from_records_to_ground_parameters(run_algorithm, tmp_path):
    times, layers = str(tmp_path / "times.csv"), str(tmp_path / "layers.csv")
    run_algorithm("pickdownhole", **write_records(tmp_path), OUTPUT=times)
    run_algorithm("downhole", INPUT=times, LAYERS=layers)
    deepest = run_algorithm("groundparameters", INPUT=layers, OUTPUT=TEMPORARY).rows("OUTPUT")[-1]
    assert deepest["vs"] == pytest.approx(320, rel=0.02)


def test_p_and_s_refraction(run_algorithm):
    def stations(velocity, *depths):
        rows = [(f"Point({9 * x} 0)", {"line": "L", "depth": z, "velocity": velocity}) for x, z in enumerate(depths)]
        return memory_layer(rows)

    layers = {"S_STATIONS": stations(1000, 25, 25, 25), "P_STATIONS": stations(2000, 24, 5, None)}
    outcome = run_algorithm("groundparameters", **layers, COVER_VS=320, OUTPUT=TEMPORARY, CLASSES=TEMPORARY)
    assert [row["poisson"] for row in outcome.rows("OUTPUT")] == [None, pytest.approx(1 / 3), None, None]
    assert [(row["ntc2018"], row["ec8"]) for row in outcome.rows("CLASSES")] == [("E", "B")] * 2
    assert sum("water table" in warning or "left out" in warning for warning in outcome.log.warnings) == 2


def test_thicknesses_and_impossible_velocities(run_algorithm, tmp_path):
    layers = table({"spessore": 5, "Vs (m/s)": 180, "vp": 190, "gamma": 19.62}, {"Vs (m/s)": 260})
    outcome = run_algorithm("groundparameters", INPUT=layers, OUTPUT=TEMPORARY, REPORT=str(tmp_path / "g.html"))
    first = outcome.rows("OUTPUT")[0]
    assert (first["g_mpa"], first["k_mpa"]) == (pytest.approx(64.8), None)
    assert outcome.results["VS30"] == pytest.approx(30 / (5 / 180 + 25 / 260))
    assert sum("no ground allows" in warning or "continue to 30 m" in warning for warning in outcome.log.warnings) == 2


@pytest.mark.parametrize(
    ("name", "rows", "message"),
    [
        ("downhole", [{"depth": 2, "other": 1}], "no field named time_ms"),
        ("downhole", [{"depth": 2, "time_ms": None}], "no complete reading"),
        ("downhole", [{"depth": -2, "time_ms": 9}], "metres from 0"),
        ("downhole", [{"depth": 2, "time_ms": 0.01}], "milliseconds"),
        ("downhole", [{"depth": 2, "time_ms": 9, "wave": "Love"}], "P or S"),
        ("groundparameters", [{"bottom": 2, "vs": 0.2}], "10 to 4500 m/s"),
        ("groundparameters", [{"top": 0, "bottom": 5, "vs": 200}, {"top": 3, "bottom": 8, "vs": 300}], "overlaps"),
    ],
)
def test_bad_input(run_algorithm, name, rows, message):
    with pytest.raises(Refused, match=message):
        run_algorithm(name, INPUT=table(*rows))
