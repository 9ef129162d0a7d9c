"""The inversion, on curves of known models."""

import math

import numpy as np
import pytest

from seismic_bedrock.core import BedrockError, Cancelled, Progress
from seismic_bedrock.core.surface_waves.curve import DispersionCurve
from seismic_bedrock.core.surface_waves.forward.solver import ellipticity, group_velocity, phase_velocity
from seismic_bedrock.core.surface_waves.inversion.appraisal import appraise
from seismic_bedrock.core.surface_waves.inversion.invert import InversionSettings, invert
from seismic_bedrock.core.surface_waves.inversion.space import RefractionConstraint
from seismic_bedrock.core.surface_waves.inversion.targets import TargetCurve, dispersion_targets, ratio_target

ON_ROCK = ([10.0], [400, 2600], [200, 1300], [1900, 2300])
QUICK = {"layers": 3, "profiles": 20}


def target(low, high, wave="rayleigh", kind="phase", mode=0, factor=1.0, error=0.03):
    frequency = np.geomspace(low, high, 10)
    solver = phase_velocity if kind == "phase" else group_velocity
    values = factor * solver(*ON_ROCK, frequency, wave=wave, mode=mode)
    return TargetCurve(frequency, values, np.full(10, error), wave, kind, mode)


def site(*targets, **settings):
    return appraise(invert(targets, InversionSettings(**QUICK | settings)), "S")


def test_only_used_points_of_a_known_mode_are_inverted():
    used, mode = [1] * 5 + [0, 1, 1], [0] * 6 + [-1, 1]
    targets, findings = dispersion_targets(
        [DispersionCurve(np.arange(10.0, 18), np.arange(200.0, 208), 5, used, mode)], "S"
    )
    assert [(one.mode, one.value.round().tolist()) for one in targets] == [(0, [200, 201, 202, 203, 204]), (1, [207])]
    assert "2 points" in findings[0].message
    with pytest.raises(BedrockError, match="known mode"):
        dispersion_targets([DispersionCurve(np.arange(10.0, 18), 200, 5, True, -1)], "S")


def test_long_waves_find_the_rock_and_its_class():
    found = site(target(4, 50))
    assert abs(found.depth - 10) < min(2 * found.depth_sd, 2.5)
    assert found.vs30_range[0] < 30 / (10 / 200 + 20 / 1300) < found.vs30_range[1]
    assert (found.ground.ntc2018, found.ground.ec8) == ("E", "E")


def test_short_waves_give_a_bound_and_no_class_and_leave_the_depths_open():
    found = site(target(18, 60))
    assert math.isnan(found.depth)
    assert 2 < found.min_depth < found.investigation_depth < 6
    assert math.isnan(found.ground.vs30)
    assert not found.ground.ntc2018
    low, _, high = found.velocities(np.array([2.0, 30.0]))
    assert high[0] / low[0] < 1.5 < 2 < high[1] / low[1]


def test_larger_errors_widen_the_range_and_a_seed_repeats_it():
    tight, again, loose = (
        site(target(12, 50, error=error)).mean_velocities(np.array([5.0])) for error in (0.02, 0.02, 0.1)
    )
    assert np.array_equal(tight, again)
    assert np.ptp(loose) > 1.5 * np.ptp(tight)


def test_group_velocity_and_a_higher_mode_fit_together():
    found = site(target(7, 40, "love", "group"), target(20, 50, "love", mode=1))
    assert found.ensemble.misfits.max() < 0.7
    assert found.profile.mean_velocity(8) == pytest.approx(200, rel=0.04)


def test_a_resonance_deepens_a_short_curve_and_needs_one_or_a_depth():
    frequency = np.geomspace(1, 20, 80)
    ratio = ratio_target(frequency, np.clip(1.5 * ellipticity(*ON_ROCK, frequency), 0.7, 7), frequency * np.nan, "P")
    found = site(target(18, 60), ratio)
    assert found.investigation_depth > 10
    assert found.profile.mean_velocity(7) == pytest.approx(200, rel=0.07)
    assert found.velocities(np.array([16.0]))[0, 0] > 300
    with pytest.raises(BedrockError, match="alone"):
        site(ratio)
    with pytest.raises(BedrockError, match="no peak"):
        ratio_target(frequency, frequency**0.5, frequency * np.nan, "P")


def test_refraction_holds_an_interface_and_vp():
    members = site(target(8, 50), refractor=RefractionConstraint(10, 0.2, 400, 2600)).ensemble.members
    assert all(np.abs(one.profile.tops - 10).min() < 0.8 for one in members)
    assert np.median([one.vp[[0, -1]] for one in members], axis=0) == pytest.approx([400, 2600], rel=0.1)


def test_curves_that_contradict_each_other_give_no_result():
    found = site(target(15, 50), target(15, 50, "love", factor=0.6))
    assert found.profile is None
    assert math.isnan(found.min_depth)
    assert found.findings[0].code == "no_fit"
    favoured = found.ensemble.trade_off[:, -1]
    assert favoured.diagonal().max() < 1.5 < favoured[::-1].diagonal().min()


def test_cancel():
    with pytest.raises(Cancelled):
        invert([target(8, 50)], InversionSettings(), Progress(is_cancelled=lambda: True))
