import numpy as np
import pytest
from support.soundings import CASES, bent_times

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.downhole.interpretation import METHODS, invert_downhole, rock_depth
from seismic_bedrock.core.downhole.sounding import Sounding

DEPTHS = np.arange(1.0, 31)


def sounding(depth, offset, time, wave="S"):
    return Sounding("H", wave, np.array(depth), np.full(len(depth), float(offset)), np.array(time))


def interpret_sounding(one, **options):
    return invert_downhole(one.depth, one.time, offset=one.offset, wave=one.wave, name=one.name, **options)


def flagged(result):
    return {depth: flag for depth, flag in zip(result.sounding.depth, result.flags) if flag}


@pytest.mark.parametrize("method", ["layers", "intervals"])
def test_reference_rays_whose_time_falls_with_depth(method):
    case = CASES["downhole_rays"]
    given = case["inputs"]
    result = interpret_sounding(sounding(given["z"], given["offset"], given["t"]), method=method)
    assert result.profile.velocity_at(given["z"]) == pytest.approx(case["expected"]["V"], **case["tolerance"])
    assert np.isnan(result.good.pseudo_interval_velocities()[3])
    assert result.good.interval_velocities()[3] == pytest.approx(749, abs=1)


def test_reference_straight_rays():
    case = CASES["downhole_uniform"]
    one = sounding(case["inputs"]["z"], case["inputs"]["offset"], case["inputs"]["t"])
    assert one.interval_velocities()[1:] == pytest.approx(case["expected"]["V_corrected"], **case["tolerance"])
    assert one.pseudo_interval_velocities()[1:] == pytest.approx(case["expected"]["V_slant"], **case["tolerance"])


@pytest.mark.parametrize("between", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_exact_times_give_the_layers(seed, between):
    generator = np.random.default_rng(seed)
    bases = np.cumsum(generator.integers(4, 8, 3)) + between * generator.uniform(0.1, 0.9, 3)
    velocities = 200 * np.cumprod(generator.choice([0.7, 1.3, 1.6, 2.0], 4))
    offset = generator.uniform(0, 5)
    result = interpret_sounding(sounding(DEPTHS, offset, bent_times(bases, velocities, DEPTHS, offset)))
    assert not flagged(result)
    assert result.profile.velocities == pytest.approx(velocities, rel=0.005)
    assert result.profile.bases[:-1] == pytest.approx(bases, abs=0.05)


def test_noisy_times_give_rock_within_its_error():
    exact, scores = bent_times([5, 14.4], [180, 350, 1100], DEPTHS, 2), []
    for seed in range(30):
        result = interpret_sounding(sounding(DEPTHS, 2, exact + np.random.default_rng(seed).normal(0, 3e-4, 30)))
        assert result.profile.mean_velocity(30) == pytest.approx(30 / (5 / 180 + 9.4 / 350 + 15.6 / 1100), rel=0.02)
        rock = rock_depth(result, 800)
        scores.append(abs(rock.depth - 14.4) / rock.sd)
    assert np.mean(np.array(scores) < 2) >= 0.9


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("shifts", "flag"),
    [({12: 20}, "late"), ({12: 20, 13: 20}, "late"), ({12: -20}, "early"), ({30: -9}, "early"), ({12: 2.5}, "spike")],
)
def test_bad_picks_are_flagged_and_change_nothing(shifts, flag, method):
    times = bent_times([5], [180, 300], DEPTHS, 2) + [shifts.get(depth, 0) / 1000 for depth in DEPTHS]
    result = interpret_sounding(sounding(DEPTHS[::-1], 2, times[::-1]), method=method)
    assert flagged(result) == dict.fromkeys(shifts, flag)
    assert result.profile.velocity_at(DEPTHS[10:]) == pytest.approx(np.full(20, 300), rel=0.02)


def test_one_fast_reading_is_not_rock():
    rock = rock_depth(interpret_sounding(sounding(DEPTHS, 1, bent_times([29], [200, 1500], DEPTHS, 1))), 800)
    assert np.isnan(rock.depth)
    assert rock.min_depth == 29


def test_times_in_seconds_are_refused():
    with pytest.raises(BedrockError, match="milliseconds"):
        interpret_sounding(sounding(DEPTHS, 1, DEPTHS / 200 / 1000))


def test_close_noisy_readings_do_not_become_layers():
    depths = np.arange(0.5, 40, 0.5)
    times = bent_times([4, 12], [500, 1500, 3000], depths, 3) + np.random.default_rng(0).normal(0, 3e-4, len(depths))
    result = interpret_sounding(sounding(depths, 3, times, "P"))
    assert result.profile.velocities == pytest.approx([500, 1500, 3000], rel=0.1)
    assert "noisy_sounding" in {finding.code for finding in result.findings}
