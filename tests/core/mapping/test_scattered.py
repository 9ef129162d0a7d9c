"""Maps from boreholes and other points that lie on no line."""

from dataclasses import replace

import numpy as np
import pytest
from support.scattered_sites import INVENTED, alberta, draw

from seismic_bedrock.core import BedrockError, Boreholes, Geology
from seismic_bedrock.core.mapping import Stations, cross_validate, fit_depth, map_surface


def holes(points, depth, sd=0.2, reached=True, doubtful=False):
    names, ones = tuple(f"B{number + 1}" for number in range(len(depth))), np.ones(len(depth))
    return Boreholes(names, *np.array(points, float).T, np.array(depth, float), sd * ones, ones * reached > 0, doubtful)


def alone(boreholes=None, **more):
    return fit_depth(Stations.empty(), geology=Geology(boreholes, **more))


def messages(result):
    return {finding.code: finding.message for finding in result.findings}


def share_within(kinds, count, draws):
    within = []
    for seed in range(draws):
        given, (others, truth) = draw(kinds[seed % len(kinds)], count, seed)
        model = alone(holes(*given))
        depth, sd = model.predict(*others.T)
        within.append((np.abs(depth - truth) <= 2 * sd)[model.coverage().room(*others.T)[0] >= 0])
    return np.concatenate(within).mean()


@pytest.mark.parametrize("count", [8, 20])
def test_few_real_holes_make_an_honest_map(shared, count):
    assert 0.9 < share_within([alberta], count, 50) < 0.98


def test_few_invented_holes_make_an_honest_map():
    assert 0.9 < share_within(list(INVENTED.values()), 12, 42) < 0.985


@pytest.fixture(scope="module")
def drilled():
    return draw(INVENTED["rolling"], 20, 3)[0]


def test_the_raster_passes_through_the_holes_and_under_dry_ones(drilled):
    points, depth = drilled
    reached = np.arange(20) > 1
    depth = depth + np.r_[10, -0.8 * depth[1], np.zeros(18)]
    surface = map_surface(cross_validate(alone(holes(points, depth, reached=reached))))
    cells = surface.grid.cells_at(*points.T)
    np.testing.assert_allclose(surface.depth.flat[cells][reached], depth[reached], atol=0.1)
    np.testing.assert_allclose(surface.sd.flat[cells][reached], 0.2, atol=0.02)
    assert np.all(surface.depth.flat[cells][~reached] > depth[~reached] + [0, 2])
    assert np.all(surface.sd.flat[cells][~reached] > 1)
    assert "not reached at 2 points" in messages(surface)["lower_bounds"]
    assert "18 of the 18 depths were left out" in messages(surface)["cross_validation"]


def test_a_doubtful_hole_changes_only_its_surroundings(drilled):
    points, depth = drilled
    trusted, place = alone(holes(points, depth)), points[:3].mean(axis=0)
    expected = trusted.predict(*place[:, None])[0][0]
    model = alone(holes([*points, place], [*depth, expected + 15], doubtful=np.arange(21) == 20))
    assert model.kriging.covariance == trusted.kriging.covariance
    x, y = np.vstack([points, np.random.default_rng(0).uniform(0, 1000, (500, 2))]).T
    far = np.hypot(x - place[0], y - place[1]) >= np.hypot(*(points - place).T).min()
    np.testing.assert_allclose(model.predict(x[far], y[far]), trusted.predict(x[far], y[far]), atol=1e-9)
    (there,), (sd,) = model.predict(*place[:, None])
    assert there == pytest.approx(expected + 15)
    assert there - 2 * sd < expected
    assert "B21" in messages(map_surface(model, cell_size=20))["doubtful_boreholes"]


def test_two_logs_of_one_place_do_not_roughen_the_site(drilled):
    points, depth = drilled
    model = alone(holes([*points, points[0] + 0.1], [*depth, depth[0] + 8]))
    assert "B21 and B1 (8.0 m in 0.1 m)" in messages(model)["boreholes_contradict"]
    (there,), (sd,) = model.predict(*points[:1].T)
    assert depth[0] < there < depth[0] + 8
    assert sd > 3
    assert model.kriging.covariance.sd < 1.3 * alone(holes(points, depth)).kriging.covariance.sd


def test_depth_points_make_a_map_no_surer_than_they_are(drilled):
    points, depth = drilled
    mapped, sd = alone(points=holes(points, depth, 0.1 * depth)).predict(*points.T)
    assert np.all(np.abs(mapped - depth) < 0.2 * depth)
    assert np.all(sd > 0.099 * depth)


@pytest.mark.parametrize("change", [{"reached": np.zeros(20, bool)}, {"doubtful": True}])
def test_a_map_needs_one_trusted_depth(drilled, change):
    with pytest.raises(BedrockError, match="nothing to map"):
        alone(replace(holes(*drilled), **change))


@pytest.mark.parametrize("count", [1, 2, 3])
def test_the_fewest_holes_are_honoured_with_a_warning(drilled, count):
    points, depth = (one[:count] for one in drilled)
    surface = map_surface(cross_validate(alone(holes(points, depth))), cell_size=5 if count > 1 else None)
    np.testing.assert_allclose(surface.depth.flat[surface.grid.cells_at(*points.T)], depth, atol=0.05)
    assert "few_depths" in messages(surface)
