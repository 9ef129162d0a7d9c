import json
from pathlib import Path

import numpy as np
import pytest
from support.noise_files import RATE, amplification, noise

from seismic_bedrock.core import BedrockError, Boreholes
from seismic_bedrock.core.figures.reports.hvsr import law_figure
from seismic_bedrock.core.formats.noise.continuous import Recording, Trace
from seismic_bedrock.core.formats.noise.reading import read_recording
from seismic_bedrock.core.ground.resonance import graded_cover
from seismic_bedrock.core.surface_waves.hvsr.components import ThreeComponentNoise, align
from seismic_bedrock.core.surface_waves.hvsr.depths import depth_from_velocity, fit_power_law, pair_up
from seismic_bedrock.core.surface_waves.hvsr.ratio import HvsrSettings, spectral_ratio


def curve_of(samples, bearing=0.0, **settings):
    return spectral_ratio(
        ThreeComponentNoise("a", samples, 1 / RATE, bearing), HvsrSettings(**{"highest": 20, **settings})
    )


def codes(curve):
    return [finding.code for finding in curve.findings]


@pytest.mark.parametrize("mean", ["geometric_mean", "squared_average"])
@pytest.mark.parametrize("folder", ["hvsr_thorndon", "hvsr_cienaga_saf"])
def test_field_records_agree_with_hvsrpy(shared, folder, mean):
    for file, results in json.loads((shared / "field" / folder / "reference.json").read_text())["hvsr"].items():
        expected, record = results[mean], align(file, [read_recording(shared / "field" / folder / file)])
        window, band = expected["settings"]["window_s"], expected["settings"]["peak_search_hz"]
        curve = spectral_ratio(record, HvsrSettings(window, *band, rejection=0, quadratic=mean == "squared_average"))
        assert curve.f0 == pytest.approx(expected["f0_hz"], rel=0.02)
        reference = np.interp(curve.frequency, expected["frequency_hz"], expected["mean_curve"])
        assert curve.mean == pytest.approx(reference, rel=0.03)
        assert [one.passed for one in curve.verdict.reliability] == expected["sesame_reliability_i_iii"]
        assert [one.passed for one in curve.verdict.clarity] == expected["sesame_clarity_i_vi"]


def test_a_known_amplification_is_recovered():
    curve = curve_of(noise(seconds=1800), quadratic=True, lowest=1)
    assert curve.trusted
    assert curve.f0 == pytest.approx(3, rel=0.03)
    # The root mean square of two Rayleigh amplitudes averages 1.06 times one of them.
    assert curve.mean == pytest.approx(1.06 * amplification(curve.frequency, 3), rel=0.12)
    assert not codes(curve)


def test_transients_and_gaps_are_left_out():
    samples = noise()
    samples[1, 3100:3150] *= 60
    samples[:, 15000:15200] = np.nan
    curve = curve_of(samples, window=30)
    assert np.flatnonzero(~curve.kept).tolist() == [2]
    assert curve.times[9:11].tolist() == [270, 304]
    assert curve_of(samples, window=30, rejection=0).kept.all()


def test_direction_allows_for_the_sensor_s_bearing():
    curve = curve_of(noise(height=8, east_height=2), bearing=30)
    assert curve.direction[0] == 30
    assert "directional_peak" in codes(curve)


@pytest.mark.parametrize(("height", "band"), [(1, {}), (5, {"lowest": 5}), (5, {"highest": 2.8})])
def test_no_peak_in_the_band_is_not_trusted(height, band):
    curve = curve_of(noise(height=height), **band)
    assert not curve.trusted
    assert "no_clear_peak" in codes(curve)


def test_a_machine_s_tone_is_not_taken_for_the_ground():
    samples = noise(height=1)
    samples += np.array([[150], [2500], [2500]]) * np.sin(2 * np.pi * 4 * np.arange(samples.shape[1]) / RATE)
    curve = curve_of(samples)
    assert curve.verdict.clear
    assert not curve.trusted
    assert "machine_peak" in codes(curve)


def test_a_second_deeper_contrast_is_named():
    assert "lower_peak" in codes(curve_of(noise(8, 9) + noise(1.5, 5, seed=1)))


def test_dead_and_short_records_are_refused():
    with pytest.raises(BedrockError, match="no signal"):
        curve_of(noise() * [[0], [1], [1]] + 7)
    with pytest.raises(BedrockError, match="give 1 windows"):
        curve_of(noise(seconds=15))


def test_an_exact_power_law_is_recovered():
    f0 = np.geomspace(1, 10, 6)
    law = fit_power_law(f0, 96 * f0**-1.388, np.full(6, 0.2))
    assert (law.factor, law.exponent) == pytest.approx((96, -1.388))
    assert law.depth(30)[1] / law.depth(30)[0] > law.depth(3)[1] / law.depth(3)[0] >= 0.1
    frequency, depth = law_figure(law).axes[0].lines[0].get_data()
    assert depth == pytest.approx(96 * frequency**-1.388)


@pytest.mark.parametrize("count", [1, 3, 5, 20])
def test_the_law_s_error_covers_the_truth(count):
    generator, inside = np.random.default_rng(count), []
    for _ in range(400):
        f0 = np.exp(generator.uniform(0, 2.3, count + 1))
        depth = 80 * f0 ** generator.uniform(-1.5, -1) * np.exp(generator.normal(0, 0.2, count + 1))
        estimate, sd = fit_power_law(f0[1:], depth[1:], np.full(count, 0.2)).depth(f0[0])
        inside.append(abs(estimate - depth[0]) < 2 * sd)
    assert 0.88 < np.mean(inside) < 0.99


@pytest.mark.parametrize(("depth", "error"), [(5, 0.25), (24, 0.25), (80, 0.1)])
def test_shallow_depths_err_by_a_quarter_however_well_calibrated(depth, error):
    known = np.geomspace(4, 100, 40)
    by_law = fit_power_law(75 / known, known, np.full(40, 0.05)).depth(75 / depth)
    by_velocity = depth_from_velocity(graded_cover(300, 0), 0.0, 75 / depth, 0.0)
    np.testing.assert_allclose([by_law, by_velocity], [(depth, error * depth)] * 2, rtol=0.05)


def test_a_doubtful_hole_calibrates_nothing():
    hole = Boreholes(("B",), *np.array([[0.0], [0], [12], [0.2]]), np.array([True]), doubtful=True)
    assert np.isnan(pair_up(np.zeros((1, 2)), [hole], 10)).all()


def test_a_known_depth_calibrates_once_and_only_if_it_reached_rock():
    holes = Boreholes(
        ("a", "b"), np.array([0.0, 50]), np.zeros(2), np.array([9.0, 7]), np.ones(2), np.array([1, 0]) > 0
    )
    pairs = pair_up(np.array([[4.0, 0], [1, 0], [50, 0]]), [holes], 10)
    np.testing.assert_array_equal(pairs[:, 0], [np.nan, 9, np.nan])


def test_of_overlapping_traces_the_longest_counts():
    whole = [Trace("S", channel, 0.0, 0.01, np.ones(100)) for channel in ("HHZ", "HHN", "HHE")]
    fragment = Trace("S", "HHZ", 0.2, 0.01, np.full(10, 7.0))
    assert (align("S", [Recording(Path("S"), (*whole, fragment))]).samples == 1).all()
