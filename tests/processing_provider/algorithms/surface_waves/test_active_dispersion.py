from pathlib import Path

import numpy as np
import pytest
from support.algorithms import Refused
from support.record_files import seg2
from support.shot_gathers import INTERVAL, OFFSETS, gaps, group_law, phase_law, reference_cases, traces, true_modes

from seismic_bedrock.processing_provider.layers.curves import read_image


def curve_of(outcome):
    return np.array([(row["frequency"], row["velocity"]) for row in outcome.rows("CURVE")]).T


def record(path, samples=None, interval=INTERVAL, receivers=OFFSETS, shot=0):
    samples = traces() if samples is None else samples
    path.write_bytes(seg2(samples, receivers=receivers, SAMPLE_INTERVAL=interval, SOURCE_LOCATION=shot))
    return str(path)


def misfit(outcome, law=phase_law):
    frequency, velocity = curve_of(outcome)
    return np.median(np.abs(velocity / law(frequency) - 1))


@pytest.mark.parametrize("site", ["masw_wghs", "masw_pac"])
def test_field_curves_match_the_references(run_algorithm, shared, site):
    for files, reference in reference_cases(shared / "field" / site).values():
        gap = gaps(*curve_of(run_algorithm("masw", INPUT=files, CURVE="memory:")), reference)
        assert len(gap) > 30 and np.median(gap) < 0.03


def test_no_higher_mode_is_offered_as_the_fundamental(run_algorithm, shared):
    folder = shared / "field" / "masw_fe_synthetic"
    for name, (files, _) in reference_cases(folder).items():
        frequency, velocity = curve_of(run_algorithm("masw", INPUT=files, CURVE="memory:"))
        apart = [np.abs(velocity - np.interp(frequency, *mode, left=1e9)) for mode in true_modes(folder, name)]
        assert (np.argmin(apart, axis=0)[frequency > 5] == 0).all(), name
        assert np.median(apart[0] / velocity) < 0.015 and frequency.min() < 6 and frequency.max() > 25


def test_outputs(run_algorithm, tmp_path):
    outputs = {"CURVE": "memory:", "IMAGE": str(tmp_path / "image.tif"), "REPORT": str(tmp_path / "report.html")}
    place = {"LOCATION": "500000,5000000 [EPSG:32632]", "SITE": "<b>$x$", "WAVE": 1}
    outcome = run_algorithm("masw", INPUT=[record(tmp_path / "1.dat")], **place, **outputs)
    row = outcome.rows("CURVE")[0]
    assert (row["site"], row["wave"], row["mode"], row["geometry"].asPoint().x()) == ("<b>$x$", "love", 0, 500000)
    assert outcome.layer("CURVE").crs().authid() == "EPSG:32632"
    image = read_image(row["image"])
    assert image.velocity[image.power[np.searchsorted(image.frequency, 20)].argmax()] == pytest.approx(
        phase_law(20), 0.02
    )
    assert "&lt;b&gt;$x$" in Path(outputs["REPORT"]).read_text()


@pytest.mark.parametrize("order", [1, -1])
def test_text_shot_from_either_end(run_algorithm, tmp_path, order):
    np.savetxt(tmp_path / "shot.txt", traces()[::order].T)
    given = {"INPUT": [str(tmp_path / "shot.txt")], "SAMPLE_RATE": 1 / INTERVAL, "CURVE": "memory:"}
    assert misfit(run_algorithm("masw", SPACING=2, OFFSET=8, **given)) < 0.005
    with pytest.raises(Refused, match=r"shot\.txt does not give the positions"):
        run_algorithm("masw", **given)


def test_spacing_overrides_the_header(run_algorithm, tmp_path):
    file = record(tmp_path / "1.dat", traces()[::-1], receivers=range(24), shot=31)
    assert misfit(run_algorithm("masw", INPUT=[file], SPACING=2, CURVE="memory:")) < 0.005


def test_shot_within_the_spread(run_algorithm, tmp_path):
    receivers = 2.0 * np.arange(36) - 35
    file = record(tmp_path / "1.dat", traces(np.abs(receivers)), receivers=receivers)
    assert misfit(run_algorithm("masw", INPUT=[file], CURVE="memory:")) < 0.005


def test_map_coordinates_place_the_curve(run_algorithm, tmp_path):
    receivers = [f"{500000 + 0.6 * one} {5000000 + 0.8 * one}" for one in OFFSETS]
    file = record(tmp_path / "1.dat", receivers=receivers, shot="500000 5000000")
    outcome = run_algorithm("masw", INPUT=[file], CRS="EPSG:32632", CURVE="memory:")
    assert outcome.rows("CURVE")[0]["geometry"].asPoint().distance(500018.6, 5000024.8) < 0.05
    assert misfit(outcome) < 0.005


@pytest.mark.parametrize(("name", "channels", "law"), [("sasw", "1, 5", phase_law), ("ftan", "24", group_law)])
def test_few_channels(run_algorithm, tmp_path, name, channels, law):
    outcome = run_algorithm(name, INPUT=[record(tmp_path / "1.dat")], CHANNELS=channels, CURVE="memory:")
    assert misfit(outcome, law) < 0.015


@pytest.mark.parametrize("name", ["masw", "sasw", "ftan"])
def test_bad_input_gets_a_message_and_no_curve(run_algorithm, tmp_path, name):
    good, noise = record(tmp_path / "good.dat"), np.random.default_rng(1).normal(size=(24, 500))
    for given, message in (
        ({"INPUT": [good, record(tmp_path / "fast.dat", interval=0.001)]}, "500 Hz: good.dat; 1000 Hz: fast.dat"),
        ({"INPUT": [record(tmp_path / "lost.dat", receivers=[0] * 24)]}, "lost.dat does not give the positions"),
        ({"INPUT": [record(tmp_path / "noise.dat", noise)]}, "No coherent surface wave"),
        ({"INPUT": [record(tmp_path / "dead.dat", 0 * noise)]}, "too few live traces"),
        ({"INPUT": [good], "CHANNELS": "1-30"}, "only 24 channels"),
        ({"INPUT": [good], "FMIN": 90}, "highest frequency"),
    ):
        with pytest.raises(Refused, match=message):
            run_algorithm(name, CURVE=str(tmp_path / "curve.csv"), **given)
        assert not (tmp_path / "curve.csv").exists()
