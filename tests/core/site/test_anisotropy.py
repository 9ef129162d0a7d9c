"""Graded cover is found, and its anisotropy is given, calibrated or owned up to."""

from functools import cache

import numpy as np
import pytest
from support.graded_sites import ANISOTROPY, LAWS, boreholes, graded_line, true_depth
from support.reference_sites import read_site
from support.synthetic import flat_line, lay_line, with_times

from seismic_bedrock.core import BedrockError, Survey, WellTimes
from seismic_bedrock.core.refraction import invert_layered

line_with = cache(graded_line)


def messages(result, code):
    return " ".join(finding.message for finding in result.findings if finding.code == code)


def errors(result):
    section = result.sections[0]
    return section.bedrock.depth - true_depth(section.line.geophones.x, section.line.geophones.y)


@pytest.mark.parametrize("exponent", LAWS)
def test_each_law_is_recognised_and_calibrated_on_boreholes(exponent):
    result = invert_layered(Survey((line_with(exponent),), boreholes=boreholes((40, 1), (100, -1))))
    section = result.sections[0]
    assert (len(section.refractors), section.cover_exponent) == (1, exponent)
    assert section.cover_gradient == pytest.approx(LAWS[exponent][1], rel=0.3)
    assert result.anisotropy == pytest.approx(ANISOTROPY, abs=0.04)
    assert np.sqrt(np.mean(errors(result) ** 2)) < 0.4


def test_without_evidence_depths_are_isotropic_and_the_cost_is_stated():
    result = invert_layered(Survey((line_with(1.0),)))
    depth = result.sections[0].bedrock.depth
    assert result.anisotropy == 1
    assert np.mean(depth / (depth - errors(result))) == pytest.approx(ANISOTROPY, abs=0.04)
    assert f"20% shallower: by {0.2 * depth.mean():.1f} m" in messages(result, "anisotropy_assumed")


def test_a_given_anisotropy_and_its_error_reach_the_depths():
    survey = Survey((line_with(1.0),))
    sure, unsure = (invert_layered(survey, anisotropy=1.2, anisotropy_sd=sd) for sd in (0, 0.12))
    assert np.abs(errors(sure)).mean() < 0.4
    rock = sure.sections[0].bedrock
    assert unsure.sections[0].bedrock.depth_sd == pytest.approx(np.hypot(rock.depth_sd, 0.1 * rock.depth))
    with pytest.raises(BedrockError, match="anisotropy of 12"):
        invert_layered(survey, anisotropy=12)


@pytest.mark.parametrize("exponent", [0, 0.7])
def test_the_law_can_be_fixed(exponent):
    section = invert_layered(Survey((line_with(1.0),)), layers=2, cover_exponent=exponent).sections[0]
    assert section.cover_exponent * (section.cover_gradient > 0) == exponent


def test_a_gradient_without_rock_is_not_taken_for_a_refractor():
    line = lay_line(count=24, shots=[-2, 22, 46, 70, 94])
    section = invert_layered(Survey((with_times(line, 2 / (0.1 * 400) * np.arcsinh(0.05 * line.offset)),))).sections[0]
    assert np.isnan(section.bedrock.depth).all()
    assert section.cover_gradient == pytest.approx(0.1, rel=0.1)


def well(depth, offset, time, x=90.0):
    ones = np.ones(len(depth))
    return WellTimes(("W",) * len(depth), x * ones, 0 * ones, depth, offset * ones, time, np.nan * ones)


@pytest.mark.parametrize("x", [90.0, np.nan])
def test_downhole_times_calibrate_a_graded_cover(x):
    (velocity, gradient), depth = LAWS[1.0], np.arange(2.0, 16.0)
    rate, distance = gradient / ANISOTROPY, np.hypot(2, ANISOTROPY * depth)
    time = np.arccosh(1 + (rate * distance) ** 2 / (2 * (1 + gradient * depth))) / (rate * velocity)
    result = invert_layered(Survey((line_with(1.0),), well_times=well(depth, 2.0, time, x)))
    assert result.anisotropy == pytest.approx(ANISOTROPY, abs=0.04)
    assert 0.01 < result.anisotropy_sd < 0.08


def test_uphole_times_calibrate_two_cover_layers():
    depth = np.arange(1.0, 12.0)
    time = 1.15 * (np.minimum(depth, 4) / 400 + np.maximum(depth - 4, 0) / 1200)
    line = flat_line([4 * 1.15, 12 * 1.15], [400, 1200, 3500])
    result = invert_layered(Survey((line,), well_times=well(depth, 0.0, time)))
    assert result.sections[0].bedrock.depth == pytest.approx(16, abs=0.7)


def test_buried_shots_calibrate():
    line = graded_line(1.0, burial=np.array([0, 0, 6, 0, 9, 0, 6, 0, 0]))
    result = invert_layered(Survey((line,)))
    assert result.anisotropy == pytest.approx(ANISOTROPY, abs=min(0.06, 3 * result.anisotropy_sd))
    assert "buried shots" in messages(result, "anisotropy")


def test_the_gradient_site(shared):
    survey, truth = read_site("gradient")
    result = invert_layered(survey)
    error = np.concatenate([section.bedrock.depth - truth[section.line.name] for section in result.sections])
    assert np.sqrt(np.mean(error**2)) < 0.4
    assert result.anisotropy == pytest.approx(1.194, abs=0.04)
