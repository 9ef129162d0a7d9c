from pathlib import Path

import numpy as np
import pytest
from support.soundings import CASES, ricker, three_components

from seismic_bedrock.core.downhole.traces import Blow, correlation_lag, phase_lags, pick_sounding
from seismic_bedrock.core.formats.records.record import Record

INTERVAL = 0.00025
TIMES = INTERVAL * np.arange(1200)
DEPTHS = np.arange(2.0, 14)
DISTANCE = np.hypot(DEPTHS, 2)
ANGLES = np.random.default_rng(1).uniform(0, 2 * np.pi, len(DEPTHS))


def blows(signs, noise=0.0, dead=None):
    generator, made = np.random.default_rng(0), []
    for depth, distance, angle in zip(DEPTHS, DISTANCE, ANGLES):
        for sign in signs:
            traces = three_components(TIMES, distance / 610, distance / 213, sign, angle, noise, generator)
            if depth == dead:
                traces = generator.standard_normal(traces.shape)
            record = Record(Path("a"), "text", (2 + sign / 2) * traces, INTERVAL, 0.0, np.zeros(3), np.zeros((3, 3)))
            made.append(Blow(record, depth, 2.0, sign or 1, (1, 2) if sign else (0,)))
    return made


def test_reference_lag():
    case = CASES["lag"]
    given = case["inputs"]
    upper, lower = (
        ricker(given["dt"] * np.arange(given["n"]), given[at], given["f0"]) for at in ("tc_upper", "tc_lower")
    )
    lag = correlation_lag(upper, lower, given["dt"])[0]
    assert lag == pytest.approx(case["expected"]["lag_correlation"], **case["tolerance"])
    frequency, lags = phase_lags(upper, lower, given["dt"])
    assert frequency[0] < given["f0"] < frequency[-1]
    assert lags == pytest.approx(case["expected"]["lag_phase"], **case["tolerance"])


def test_phase_follows_dispersion_over_several_turns():
    upper, frequency = ricker(TIMES, 0.05, 60), np.fft.rfftfreq(len(TIMES), INTERVAL)
    lower = np.fft.irfft(np.fft.rfft(upper) * np.exp(-2j * np.pi * frequency * 8 / (200 + 0.1 * frequency)))
    band, lags = phase_lags(upper, lower, INTERVAL)
    assert 8 / lags == pytest.approx(200 + 0.1 * band, rel=1e-3)


@pytest.mark.parametrize("noise", [0, 0.005])
def test_shear_waves_from_a_turning_probe(noise):
    picked = pick_sounding("H", "S", blows((1, -1), noise))
    assert picked.lag[1:] == pytest.approx(np.diff(DISTANCE) / 213, abs=0.1 * INTERVAL)
    assert picked.sounding.time == pytest.approx(DISTANCE / 213, abs=0.0015)
    turned = np.array([level.angle for level in picked.levels]) - ANGLES
    assert np.abs(np.cos(turned).mean()) > 0.999
    assert np.concatenate([speeds[band > 20] for *_, band, speeds in picked.phase]) == pytest.approx(213, rel=0.03)
    assert not picked.findings


def test_compression_waves():
    picked = pick_sounding("H", "P", blows((0,), 0.005))
    assert picked.sounding.time == pytest.approx(DISTANCE / 610, abs=0.001)
    assert picked.lag[4:] == pytest.approx(np.diff(DISTANCE)[3:] / 610, abs=0.1 * INTERVAL)


def test_one_blow_and_a_dead_record_are_reported():
    picked = pick_sounding("H", "S", blows((1,), 0.02, dead=6))
    assert {finding.code for finding in picked.findings} == {"one_blow", "no_arrival"}
    assert picked.sounding.time == pytest.approx(np.where(DEPTHS == 6, np.nan, DISTANCE / 213), abs=0.002, nan_ok=True)
