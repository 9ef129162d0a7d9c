"""Fitting a velocity law to times made from a known one."""

import numpy as np
import pytest
from support.law_cases import cases, check
from support.reference_sites import read_site
from support.synthetic import flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Cancelled, Progress, Survey, WellTimes
from seismic_bedrock.core.refraction import VelocityLaw
from seismic_bedrock.core.refraction.law_fit import fitting
from seismic_bedrock.core.refraction.law_fit.fitting import fit_velocity_law

LAWS = {nu: VelocityLaw(400, mu, nu, 1.2) for nu, mu in ((1, 0.08), (0.5, 0.3), (0.25, 2.0))}
ROCK, ROCK_DEPTH = 3000, 18.0


def survey_over_rock(law, burial=0.0, seed=0):
    """Diving waves and head waves, with 0.5 ms of noise and one pick in twenty a cycle late."""
    line = lay_line(spacing=2.5, burial=np.asarray(burial))
    depth = line.shots.depth[line.picks.shot]
    head = line.offset / ROCK + 2 * law.delay(ROCK_DEPTH, ROCK) - law.delay(depth, ROCK)
    times = np.minimum(law.travel_time(line.offset, depth), np.where(line.offset > 15, head, np.inf))
    times[seed::20] += 0.008
    return Survey((with_times(line, times, 5e-4, seed),))


def well(law, offset=0.0):
    """Readings every metre, on into the rock."""
    depth = np.arange(1.0, 26.0)
    time = law.travel_time(offset, np.minimum(depth, ROCK_DEPTH)) + np.maximum(depth - ROCK_DEPTH, 0) / ROCK
    unknown = np.full(25, np.nan)
    noise = 2e-4 * np.random.default_rng(1).standard_normal(25)
    return WellTimes(("W",) * 25, unknown, unknown, depth, np.full(25, offset), time + noise, unknown)


def assert_found(fit, **truth):
    for name, value in truth.items():
        estimate = fit.chosen.constants[name]
        assert abs(estimate.value - value) < 3 * estimate.sd < 0.9 * value, (name, estimate)


def warnings(fit):
    return {finding.code for finding in fit.findings if finding.warning}


@cases("5.constants")
def test_slope_regressions(case):
    given = {key: np.array(value) for key, value in case["inputs"].items()}
    a = fitting.from_surface_curve(given["X"], given["T"], given["W"], given["nu"])
    b = fitting.from_inflections(given["zs"], given["x"], given["t"], given["W"], given["nu"])
    c = fitting.from_velocities(given["zs"], given["U"], given["nu"])
    check(case, a_V0=a[0], a_g=a[1], b_V0=b[0], b_mu=b[1], b_a=b[2], c_V0_over_a=c[0], c_mu=c[1])


@cases("6.sigma_nu")
def test_error_of_the_exponent(case):
    given = case["inputs"]
    line = lay_line(count=given["n"], spacing=given["spacing"], shots=[-given["spacing"]])
    times = VelocityLaw(given["V0"], given["g"], given["nu"]).surface_time(line.offset)
    fit = fit_velocity_law(Survey((with_picks(line, time=times, error=np.full(len(times), given["sigma_t"])),)))
    assert fit.chosen.law.exponent == pytest.approx(given["nu"], abs=0.002)
    check(case, sigma_nu=fit.chosen.constants["nu"].sd)


@pytest.mark.parametrize("nu", LAWS)
def test_surface_shots_give_only_mu_over_a(nu):
    fit = fit_velocity_law(survey_over_rock(LAWS[nu]))
    assert_found(fit, v0=400, mu_over_a=LAWS[nu].gradient / 1.2)
    assert fit.chosen.law.exponent == pytest.approx(nu, rel=0.25)
    assert fit.chosen.law.anisotropy == 1
    assert np.isnan(fit.chosen.constants["anisotropy"].sd)
    assert "anisotropy_unknown" in warnings(fit)


def test_buried_shots_give_the_anisotropy():
    fit = fit_velocity_law(survey_over_rock(LAWS[0.5], [0, 0, 3, 6, 9, 6, 3, 0, 0]))
    assert_found(fit, v0=400, mu=0.3, nu=0.5, anisotropy=1.2)
    assert not warnings(fit)


def test_shots_just_under_the_turf_do_not():
    fit = fit_velocity_law(survey_over_rock(LAWS[1], 0.15))
    assert fit.chosen.law.anisotropy == 1
    assert "anisotropy_unknown" in warnings(fit)


def test_a_well_beside_a_line_gives_the_anisotropy_and_its_rock_is_left_out():
    fit = fit_velocity_law(survey_over_rock(LAWS[1]), well(LAWS[1], offset=2.0))
    assert_found(fit, v0=400, mu=0.08, anisotropy=1.2)
    assert 15 <= fit.readings.depth[fit.cover].max() <= ROCK_DEPTH


def test_a_well_alone_gives_the_vertical_velocity():
    fit = fit_velocity_law(wells=well(LAWS[1]))
    assert_found(fit, v0=400 / 1.2, mu=0.08)
    assert "anisotropy_unknown" in warnings(fit)
    assert_found(fit_velocity_law(wells=well(LAWS[1]), anisotropy=1.2), v0=400, mu=0.08)


def test_a_short_curve_leaves_the_exponent_open():
    line = lay_line(count=12, spacing=2.5, shots=[-2.5])
    fit = fit_velocity_law(Survey((with_times(line, LAWS[0.5].surface_time(line.offset), 5e-4),)))
    assert "exponent_unresolved" in warnings(fit)
    assert np.isnan(fit.chosen.constants["nu"].sd)


def test_uniform_layers_are_not_mistaken_for_a_gradient():
    fit = fit_velocity_law(Survey((flat_line([6, 10], [500, 1100, 3000], spacing=2.0),)))
    assert fit.chosen.law.gradient == 0
    assert_found(fit, v0=500)


def test_dipping_bedding_and_its_refractor():
    law, dip, line = VelocityLaw(600, 0.05, 1, 1.2), np.radians(5), lay_line(spacing=3.0)
    ends = [-(x - 70.5) * np.sin(dip) for x in (line.shots.x[line.picks.shot], line.geophones.x[line.picks.geophone])]
    along = line.offset * np.cos(dip)
    head = along / ROCK + sum(law.delay(14.0, ROCK) - law.delay(end, ROCK) for end in ends)
    survey = Survey((with_times(line, np.minimum(law.travel_time(along, *ends), head), 2e-4),))
    fit = fit_velocity_law(survey, anisotropy=1.2, dipping=True)
    assert_found(fit, v0=600, mu=0.05, dip=5)
    assert fit.chosen.constants["dip_direction"].value == pytest.approx(90)
    assert any(
        each.code == "parallel_refractor" and ("dip 5." in each.message or "dip 4.9" in each.message)
        for each in fit.findings
    )
    assert "poor_law" in warnings(fit_velocity_law(survey))


def test_cover_that_varies_along_the_lines_gives_its_mean_law(shared):
    survey = read_site("gradient")[0]
    fit = fit_velocity_law(survey)
    offset, time = np.hstack([(line.offset, line.picks.time) for line in survey.lines])
    for distance in (6, 10, 14, 18):
        mean = time[np.abs(offset - distance) < 0.3].mean()
        assert fit.chosen.law.surface_time(distance) == pytest.approx(mean, rel=0.01)
    assert_found(fit, mu_over_a=0.1278 / 1.194)
    assert "poor_law" not in warnings(fit)


def test_times_that_fit_no_law_are_refused():
    line = lay_line(count=2, shots=[-3])
    with pytest.raises(BedrockError, match="Fewer than"):
        fit_velocity_law(Survey((with_times(line, line.offset / 500),)))
    line = lay_line(count=8, shots=[-3])
    with pytest.raises(BedrockError, match="in ms"):
        fit_velocity_law(Survey((with_picks(line, time=line.offset / 500 / 1000),)))
    with pytest.raises(BedrockError, match="needs geophone lines"):
        fit_velocity_law(wells=well(LAWS[1]), dipping=True)


def test_cancel():
    with pytest.raises(Cancelled):
        fit_velocity_law(wells=well(LAWS[1]), progress=Progress(is_cancelled=lambda: True))
