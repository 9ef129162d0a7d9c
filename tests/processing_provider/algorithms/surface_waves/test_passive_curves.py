"""Passive array, ReMi and Merge dispersion curves, as Processing runs them."""

from pathlib import Path

import numpy as np
import pytest
from support.algorithms import Refused
from support.array_noise import LINE, RATE, TRIANGLES, true_velocity, wave_field
from support.layers import memory_layer
from support.noise_files import miniseed
from support.record_files import seg2

CURVE = {"CURVE": "TEMPORARY_OUTPUT"}


def misses(outcome, truth=true_velocity):
    frequency, velocity = np.array(
        [(row["frequency"], row["velocity"]) for row in outcome.rows("CURVE") if row["used"]]
    ).T
    return frequency, np.abs(velocity / truth(frequency) - 1)


def points(positions, crs="", **columns):
    rows = [
        (f"Point({x} {y})", {name: values[at] for name, values in columns.items()})
        for at, (x, y) in enumerate(positions)
    ]
    return memory_layer(rows, crs)


@pytest.fixture
def files(tmp_path):
    paths = [tmp_path / f"unit{index}.mseed" for index in range(len(TRIANGLES))]
    for index, (path, row) in enumerate(zip(paths, wave_field(TRIANGLES, 160))):
        path.write_bytes(miniseed(1000 * row, station=f"S{index}"))
    return [str(path) for path in paths]


def named():
    return points(TRIANGLES, name=[f"S{index}" for index in range(10)])


@pytest.mark.parametrize(("method", "low", "high"), [(0, 3.5, 7.5), (2, 5, 9.5)])
def test_wellington_array_agrees_with_the_published_curve(run_algorithm, shared, method, low, high):
    folder = shared / "field" / "array_wghs_c50"
    table, published = np.loadtxt(folder / "nz_wghs_c50.txt", str), np.loadtxt(folder / "nz_wghs_rayleigh_0.txt")
    stations, records = points(table[:, 1:], name=table[:, 0].tolist()), [str(one) for one in folder.glob("*.miniseed")]
    outcome = run_algorithm("passivearray", LOCATIONS=stations, INPUT=records, METHOD=method, **CURVE)
    frequency, miss = misses(outcome, lambda one: 1 / np.interp(one, *published.T[:2]))
    assert frequency[0] < low < high < frequency[-1]
    assert miss.max() < 0.08
    assert not outcome.log.warnings


def test_stations_in_web_mercator_are_measured_on_the_ground(run_algorithm, files, tmp_path):
    # At 60° north the map doubles every distance.
    stations = points(2 * TRIANGLES + [1e6, 8399738], "EPSG:3857", file=files)
    outputs = {"REPORT": str(tmp_path / "a.html"), "IMAGE": str(tmp_path / "a.tif")}
    outcome = run_algorithm("passivearray", LOCATIONS=stations, SITE="<b>$x", **outputs, **CURVE)
    assert np.median(misses(outcome)[1]) < 0.02
    row = outcome.rows("CURVE")[0]
    assert row["geometry"].asPoint().distance(1e6, 8399738) < 0.1
    assert Path(row["image"]).is_file()
    assert "&lt;b&gt;$x" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_one_file_serves_all_stations_by_channel(run_algorithm, tmp_path):
    path = tmp_path / "all.sg2"
    path.write_bytes(seg2(wave_field(TRIANGLES, 160)[::-1], SAMPLE_INTERVAL=1 / RATE))
    outcome = run_algorithm(
        "passivearray", LOCATIONS=points(TRIANGLES, channel=range(10, 0, -1)), INPUT=[str(path)], **CURVE
    )
    assert np.median(misses(outcome)[1]) < 0.02
    assert not outcome.log.warnings


def test_unmatched_stations_and_records_are_named(run_algorithm, files):
    stations = points(TRIANGLES, name=[*(f"S{index}" for index in range(9)), "lost"])
    first, second = run_algorithm("passivearray", LOCATIONS=stations, INPUT=files, **CURVE).log.warnings
    assert "lost" in first
    assert "S9" in second


def test_bad_arrays_get_a_message_and_no_curve(run_algorithm, files, tmp_path):
    def refused(message, stations, records=files):
        with pytest.raises(Refused, match=message):
            run_algorithm("passivearray", LOCATIONS=stations, INPUT=records, CURVE=str(tmp_path / "curve.csv"))
        assert not (tmp_path / "curve.csv").exists()

    names = [f"S{index}" for index in range(10)]
    refused("no position for feature 2", memory_layer([("Point(0 0)", {"name": "S0"}), (None, {"name": "S1"})]))
    refused("matches a record", points(TRIANGLES, name=list("abcdefghij")))
    refused("same record", points(TRIANGLES, name=["S1", *names[1:]]))
    refused("nearly on a line", points(LINE[:10], name=names))
    refused("has 3 stations", points(TRIANGLES[:3], name=names))
    Path(files[9]).write_bytes(miniseed(np.arange(800), station="S9", start=3600))
    refused("no time in common: S0 ends 3440 s before S9", named())
    other = tmp_path / "S9.sg2"
    other.write_bytes(seg2(np.ones((1, 100)), SAMPLE_INTERVAL=0.005))
    refused("S0 has 50 Hz and S9 has 200 Hz", named(), [*files[:9], str(other)])
    for name, path, row in zip(names, files, np.random.default_rng(0).normal(0, 1000, (10, 8000))):
        Path(path).write_bytes(miniseed(row, station=name))
    refused("No coherent wave", named())


def line_files(folder, positions, stated):
    paths = [folder / f"{index}.sg2" for index in range(8)]
    for path, samples in zip(paths, np.split(wave_field(positions, 240), 8, axis=1)):
        path.write_bytes(seg2(samples, receivers=positions[:, 0] if stated else None, SAMPLE_INTERVAL=1 / RATE))
    return [str(path) for path in paths]


def test_remi_reads_positions_from_the_headers(run_algorithm, tmp_path):
    records, report = line_files(tmp_path, LINE, True), tmp_path / "remi.html"
    outcome = run_algorithm("remi", INPUT=records, LOCATION="9,45 [EPSG:4326]", REPORT=str(report), **CURVE)
    assert np.median(misses(outcome)[1]) < 0.03
    assert outcome.rows("CURVE")[0]["geometry"].asPoint().y() == 45
    assert outcome.results["WAVELENGTH_MAX"] == pytest.approx(92)
    assert "slow edge" in report.read_text(encoding="utf-8")


def test_remi_needs_geometry_and_one_sample_rate(run_algorithm, tmp_path):
    uneven = np.delete(LINE, [3, 10, 11], axis=0)
    records, table = line_files(tmp_path, uneven, False), tmp_path / "geophones.csv"
    with pytest.raises(Refused, match="does not say where its geophones are"):
        run_algorithm("remi", INPUT=records, **CURVE)
    table.write_text("channel,x\n" + "".join(f"{at},{x}\n" for at, x in enumerate(uneven[:, 0], 1)))
    assert np.median(misses(run_algorithm("remi", INPUT=records, GEOMETRY=[str(table)], **CURVE))[1]) < 0.03
    Path(records[1]).write_bytes(seg2(np.ones((21, 100)), SAMPLE_INTERVAL=0.002))
    with pytest.raises(Refused, match="sample rates differ"):
        run_algorithm("remi", INPUT=records, SPACING=4, **CURVE)


def test_active_table_is_merged_with_a_passive_curve(run_algorithm, files, tmp_path):
    passive, active, report = (tmp_path / name for name in ("passive.gpkg", "active.csv", "merged.html"))
    run_algorithm("passivearray", LOCATIONS=named(), INPUT=files, CURVE=str(passive))
    rows = "".join(f"{one},{true_velocity(one) * (0.75 if one < 10 else 1)}\n" for one in range(8, 61))
    active.write_text("frequency,velocity\n" + rows)
    outcome = run_algorithm("mergecurves", INPUT=[str(active), str(passive)], REPORT=str(report), **CURVE)
    frequency, miss = misses(outcome)
    assert frequency[0] < 5 < 59 < frequency[-1]
    assert np.median(miss) < 0.01
    assert outcome.results["DISAGREEING"] >= 2
    assert "passive disagrees with active at 8" in outcome.log.warnings[0]
    assert outcome.log.warnings[0] in report.read_text(encoding="utf-8")
    assert not outcome.rows("CURVE")[0]["geometry"].isEmpty()
    with pytest.raises(Refused, match="from 2 to"):
        run_algorithm("mergecurves", INPUT=[str(active)], **CURVE)
