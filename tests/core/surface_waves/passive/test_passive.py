"""The passive methods on plane waves of known dispersion, and the merging of curves."""

from dataclasses import replace

import numpy as np
import pytest
from support.array_noise import LINE, RATE, TRIANGLES, array_of, true_velocity, wave_field

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.noise.continuous import Trace
from seismic_bedrock.core.surface_waves.curve import DispersionCurve
from seismic_bedrock.core.surface_waves.merging import merge_curves
from seismic_bedrock.core.surface_waves.passive.analysis import passive_curve
from seismic_bedrock.core.surface_waves.passive.array_noise import on_common_clock
from seismic_bedrock.core.surface_waves.passive.beamforming import response_limits

BAND = (2.0, 30.0)
NAMES = [f"S{index}" for index in range(len(TRIANGLES))]


def analyse(samples, method, positions=TRIANGLES):
    return passive_curve(array_of(positions, samples), method, BAND)


def misses(curve):
    return np.abs(curve.velocity / true_velocity(curve.frequency) - 1)[curve.used]


def codes(result):
    return {finding.code for finding in result.findings if finding.warning}


@pytest.mark.parametrize(
    ("method", "bearings", "median"),
    [
        ("esac", (0, 360), 0.01),
        ("spac", (0, 360), 0.01),
        ("spac", (20, 60), 0.02),
        ("fk", (20, 60), 0.02),
        ("capon", (20, 60), 0.02),
        ("music", (20, 60), 0.02),
        ("music", (0, 360), 0.05),
        ("remi", (0, 360), 0.03),
        ("remi", (85, 95), 0.02),
    ],
)
def test_known_curve_is_recovered_within_its_errors_and_limits(method, bearings, median):
    positions = LINE if method == "remi" else TRIANGLES
    curve = analyse(wave_field(positions, bearings=bearings), method, positions).curve
    assert curve.used.sum() >= 7
    assert np.median(misses(curve)) < median
    scores = misses(curve) / (curve.sd / curve.velocity)[curve.used]
    assert np.mean(scores < 2) >= 0.85  # with true errors, one point in eight is often beyond two
    assert scores.max() < 3
    shortest, longest = curve.wavelength_limits
    assert shortest <= curve.wavelength[curve.used].min() < curve.wavelength[curve.used].max() <= longest


def test_beam_points_at_the_source():
    bearings = analyse(wave_field(TRIANGLES, bearings=(55, 65)), "capon").estimate.bearings
    assert np.degrees(np.nanmedian(bearings)) == pytest.approx(60, abs=3)


def test_response_of_a_ring_has_the_width_of_j0():
    angles = np.linspace(0, 2 * np.pi, 15, endpoint=False)
    width, _ = response_limits(20 * np.column_stack([np.sin(angles), np.cos(angles)]))
    assert width == pytest.approx(2 * 1.1264 / 20, rel=0.03)  # J0(1.1264) squared is a half


def test_remi_warns_of_an_oblique_source():
    assert "one_sided_noise" in codes(analyse(wave_field(LINE, 120, (40, 50)), "remi", LINE))


@pytest.mark.parametrize("method", ["esac", "spac", "capon", "remi"])
def test_unrelated_noise_gives_no_curve(method):
    positions = LINE if method == "remi" else TRIANGLES
    with pytest.raises(BedrockError, match="No coherent wave"):
        analyse(np.random.default_rng(1).normal(size=(len(positions), 120 * RATE)), method, positions)


def test_crosstalk_and_muddled_positions_give_no_curve():
    samples = wave_field(TRIANGLES)
    for rows in ([0] * 10, [4, 6, 2, 7, 3, 5, 9, 0, 8, 1]):
        with pytest.raises(BedrockError, match="No coherent wave"):
            analyse(samples[rows], "esac")


@pytest.mark.parametrize(
    ("fault", "code"),
    [(np.negative, "station_reversed"), (np.ones_like, "station_left_out"), (np.flip, "station_left_out")],
)
def test_faulty_station_is_named_and_does_no_harm(fault, code):
    samples = wave_field(TRIANGLES)
    samples[2] = fault(samples[2]).copy()
    result = analyse(samples, "esac")
    assert [one.message[-3:] for one in result.findings if one.code == code] == ["S2."]
    assert np.median(misses(result.curve)) < 0.02


def test_gains_transients_gaps_and_staggered_starts_do_no_harm():
    samples = wave_field(TRIANGLES) * np.geomspace(1e-6, 1e6, 10)[:, None]
    samples[3, 5000:5100] *= 1000
    stations = [
        [Trace(name, "Z", 1e9 + at, 1 / RATE, row[at * RATE :])] for at, (name, row) in enumerate(zip(NAMES, samples))
    ]
    whole = stations[0][0]
    stations[0] = [
        replace(whole, samples=whole.samples[: 90 * RATE]),
        replace(whole, start=1e9 + 99, samples=whole.samples[99 * RATE :]),
    ]
    result = passive_curve(on_common_clock(NAMES, TRIANGLES, stations), "esac", BAND)
    assert np.median(misses(result.curve)) < 0.015
    assert "282 s of 300 s" in result.findings[0].message


def test_samples_taken_between_the_others_are_shifted_back():
    spectra, late = np.fft.rfft(wave_field(TRIANGLES, 200, (20, 60))), (TRIANGLES[:, 0] > 0).astype(int)
    spectra[:, 200 * 12 :] = 0  # nothing may alias at half the rate
    rows = zip(NAMES, np.fft.irfft(spectra), late)
    stations = [[Trace(name, "Z", 1e9 + lag / RATE, 2 / RATE, row[lag::2])] for name, row, lag in rows]
    assert np.median(misses(passive_curve(on_common_clock(NAMES, TRIANGLES, stations), "capon", BAND).curve)) < 0.02


def test_jump_to_a_faster_branch_is_not_used():
    def jumping(frequency):
        return true_velocity(frequency) * np.where(frequency > 10, 1.5, 1)

    curve = analyse(wave_field(TRIANGLES, velocity=jumping), "esac").curve
    assert 8 < curve.frequency[curve.used].max() < 10.3
    assert set(curve.mode[curve.frequency > 11]) == {-1}


def curve_of(low, high, factor=1.0, error=0.03, **more):
    frequency = np.geomspace(low, high, 30)
    velocity = true_velocity(frequency) * (factor(frequency) if callable(factor) else factor)
    return DispersionCurve(frequency, velocity, error * velocity, True, more.pop("mode", 0), **more)


def test_merged_curve_is_the_weighted_mean_and_no_surer_than_its_best_part():
    merged = merge_curves([("active", curve_of(8, 50, 1.05, 0.06)), ("passive", curve_of(3, 12))])
    (curve,), (overlap,) = merged.curves, merged.overlaps
    shared = (curve.frequency >= 8) & (curve.frequency <= 12)
    assert curve.frequency[[0, -1]] == pytest.approx([3, 50])
    assert misses(curve)[shared] == pytest.approx(0.01, abs=0.001)
    assert (curve.sd / curve.velocity).min() >= 0.03 - 1e-9
    assert overlap.difference == pytest.approx(1 / 1.05 - 1, abs=0.001)
    assert not merged.findings


def test_disagreement_is_located_and_not_used():
    active = curve_of(6, 50, lambda frequency: np.where(frequency < 8, 0.8, 1))
    merged = merge_curves([("passive", curve_of(3, 12)), ("active", active)])
    unused = merged.curves[0].frequency[~merged.curves[0].used]
    assert 6 <= unused.min() < 6.4
    assert 7.5 < unused.max() < 8.4
    assert "-20 %" in merged.findings[0].message


def test_steady_offset_within_wide_errors_is_reported():
    merged = merge_curves([("active", curve_of(6, 50, 0.87, 0.1)), ("passive", curve_of(3, 12))])
    assert merged.curves[0].used.all()
    assert "passive lies +15 % from active" in merged.findings[0].message


def test_modes_and_waves_are_not_mixed_nor_gaps_bridged():
    curves = [curve_of(3, 6), curve_of(20, 40), curve_of(20, 40, 1.6, mode=1), curve_of(3, 40, 1.1, wave="love")]
    merged = merge_curves(list(zip("abcd", curves)))
    rayleigh, love = merged.curves
    assert misses(rayleigh) == pytest.approx(0.6 * rayleigh.mode, abs=0.002)
    assert misses(love) == pytest.approx(0.1, abs=0.002)
    assert not ((rayleigh.frequency > 6.01) & (rayleigh.frequency < 19.99)).any()
    assert codes(merged) == {"no_overlap"}
