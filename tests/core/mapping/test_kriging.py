from dataclasses import replace

import numpy as np
import pytest
from scipy.special import gamma, kv
from scipy.stats import truncnorm
from support.known_surfaces import crossing_tracks, stations_on, true_depth

from seismic_bedrock.core import BedrockError, Progress
from seismic_bedrock.core.mapping import Stations, fit_depth
from seismic_bedrock.core.mapping.covariance import matern
from seismic_bedrock.core.mapping.kriging import equivalent_observations


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


def level(x, y):
    return np.full(np.shape(x), 5.0)


@pytest.mark.parametrize("smoothness", [0.5, 1.5, 2.5])
def test_matern_equals_its_bessel_form(smoothness):
    distance = np.linspace(0.01, 4, 30)
    scaled = np.sqrt(2 * smoothness) * distance
    expected = 2 ** (1 - smoothness) / gamma(smoothness) * scaled**smoothness * kv(smoothness, scaled)
    np.testing.assert_allclose(matern(distance, smoothness), expected)


@pytest.mark.parametrize("bound", [-20.0, 3.0, 5.0, 12.0])
def test_one_bound_gives_the_truncated_normal(bound):
    value, precision = equivalent_observations(
        np.array([4.0]), np.array([[2.25]]), np.array([bound]), np.array([1e-6]), Progress()
    )
    variance = 1 / (1 / 2.25 + precision[0])
    expected = truncnorm((bound - 4) / 1.5, np.inf, 4, 1.5)
    assert variance == pytest.approx(expected.var(), rel=1e-4)
    assert variance * (4 / 2.25 + value[0] * precision[0]) == pytest.approx(expected.mean(), rel=1e-4)


def test_errors_match_the_uncertainty():
    x, y = np.meshgrid(*[np.arange(20.0, 180, 8)] * 2)
    ratios = []
    for seed in range(4):
        depth, sd = fit_depth(stations_on(crossing_tracks(), seed=seed)).predict(x, y)
        assert rms(depth - true_depth(x, y)) < 0.4
        ratios.append((depth - true_depth(x, y)) / sd)
    assert 0.5 < rms(ratios) < 1.3


@pytest.mark.parametrize("sd", [0.1, 1.0])
def test_the_map_is_as_unsure_as_its_stations(sd):
    stations = stations_on(crossing_tracks(), sd=sd)
    np.testing.assert_allclose(fit_depth(stations).predict(stations.x, stations.y)[1], sd, rtol=0.2)


def test_the_map_keeps_to_a_section_however_unsure():
    def trough(x, y):
        return 8 + 22 * np.exp(-(((x - 150) / 15) ** 2)) + 0 * y

    stations = stations_on([(0, y, 188, y) for y in (0, 60)], depth=trough, noise=0)
    stations = replace(stations, depth_sd=0.25 * stations.depth)
    depth, sd = fit_depth(stations).predict(stations.x, stations.y)
    np.testing.assert_allclose(depth, stations.depth, rtol=0.05)
    np.testing.assert_allclose(sd, stations.depth_sd, rtol=0.1)


def test_scatter_along_a_line_is_still_smoothed():
    stations = stations_on(crossing_tracks(), sd=0.5, noise=0)
    scatter = np.random.default_rng(0).normal(0, 0.5, len(stations.x))
    depth = fit_depth(replace(stations, depth=stations.depth + scatter)).predict(stations.x, stations.y)[0]
    assert rms(depth - stations.depth) < 0.4


def test_lines_that_disagree_widen_the_uncertainty():
    stations = stations_on(crossing_tracks(), sd=0.05)
    model = fit_depth(replace(stations, depth=stations.depth + np.array([1, -1, 0, 1.5, -1.5])[stations.line]))
    assert "extra_error" in [finding.code for finding in model.findings]
    assert np.median(model.predict(stations.x, stations.y)[1]) > 0.2


def test_a_depth_that_the_map_cannot_honour_shows_as_uncertainty():
    stations = stations_on(crossing_tracks(), depth=level)
    # Line 1 claims to have seen no rock down to 14 m, where the lines that cross it found rock at 5 m.
    unseen = stations.line == 1
    model = fit_depth(
        replace(stations, depth=np.where(unseen, np.nan, stations.depth), min_depth=np.where(unseen, 14, np.nan))
    )
    depth, sd = model.predict(stations.x[~unseen], stations.y[~unseen])
    assert np.max(np.abs(depth - stations.depth[~unseen]) / sd) < 2.2


def test_a_patch_with_nothing_but_bounds_keeps_them():
    stations = stations_on(crossing_tracks(1, 1) + [(3000, y, 3188, y) for y in range(0, 200, 10)])
    unseen = stations.x > 1000
    model = fit_depth(
        replace(stations, depth=np.where(unseen, np.nan, stations.depth), min_depth=np.where(unseen, 15, np.nan))
    )
    depth, sd = model.predict(np.array([3090.0]), np.array([100.0]))
    assert depth[0] > 15
    assert sd[0] > 2


def test_level_rock_under_one_line_is_not_promised_beside_it():
    model = fit_depth(stations_on([(0, 0, 188, 0)], sd=0.1, depth=level, noise=0))
    depth, sd = model.predict(np.full(3, 90.0), np.array([0.0, 15, 60]))
    np.testing.assert_allclose(depth, 5, atol=0.01)
    assert sd[1] > 2 * sd[0]
    assert sd[2] > 0.6


def test_rock_stays_below_what_the_rays_saw():
    stations = stations_on(crossing_tracks(), depth=level)
    unseen = (stations.line == 1) & (np.abs(stations.x - 100) < 22)
    bounded = replace(stations, depth=np.where(unseen, np.nan, stations.depth), min_depth=np.where(unseen, 12, np.nan))
    model = fit_depth(bounded)
    depth, sd = model.predict(stations.x[unseen], stations.y[unseen])
    assert depth.min() > 11.9
    assert sd.min() > 1.5
    assert rms(model.predict(stations.x[~unseen], stations.y[~unseen])[0] - 5) < 0.4


def test_a_shallow_bound_neither_moves_the_rock_nor_adds_confidence():
    stations = stations_on(crossing_tracks())
    unseen = np.arange(len(stations.x)) % 48 < 5
    blank = replace(stations, depth=np.where(unseen, np.nan, stations.depth))
    bounded = replace(blank, min_depth=np.where(unseen, 0.5, np.nan))
    without, with_bounds = (fit_depth(one).predict(stations.x, stations.y) for one in (blank, bounded))
    np.testing.assert_allclose(with_bounds[0], without[0], atol=0.02)
    assert np.all(with_bounds[1] > without[1] - 0.01)


def test_patches_agree_with_one_solution_and_leave_no_seams():
    kriging = fit_depth(stations_on(crossing_tracks(2, 2))).kriging
    assert len(kriging.patches) > 8
    everywhere = {"low": np.full(2, -np.inf), "high": np.full(2, np.inf), "members": np.arange(960)}
    whole = replace(kriging, patches=(replace(kriging.patches[0], **everywhere),))
    x = np.arange(0, 400, 0.25)
    (depth, sd), (whole_depth, whole_sd) = kriging.predict(x, 0.9 * x + 11), whole.predict(x, 0.9 * x + 11)
    assert np.max(np.abs(depth - whole_depth) / whole_sd) < 0.3
    np.testing.assert_allclose(sd, whole_sd, rtol=0.1)
    assert np.abs(np.diff(depth - whole_depth)).max() < 0.003


@pytest.mark.parametrize("x", [[0.0], [0.0, 0.0], [0.0, 30.0, 70.0]])
def test_a_few_points_without_errors_are_honoured(x):
    count = len(x)
    unknown = np.full(count, np.nan)
    stations = Stations(np.array(x), np.zeros(count), np.arange(count), unknown, 4 + np.array(x) / 20, unknown, unknown)
    model = fit_depth(stations)
    np.testing.assert_allclose(model.predict(stations.x, stations.y)[0], stations.depth, atol=0.05)
    assert "no_depth_sd" in [finding.code for finding in model.findings]


def test_bounds_alone_make_no_map():
    stations = stations_on([(0, 0, 188, 0)])
    with pytest.raises(BedrockError, match="No station has a depth"):
        fit_depth(replace(stations, depth=np.nan * stations.depth, min_depth=stations.depth))
