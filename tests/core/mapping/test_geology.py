from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import norm
from shapely.geometry import Point, Polygon, box
from support.known_surfaces import crossing_tracks, stations_on, true_depth

from seismic_bedrock.core.geology import Boreholes, Fault, Geology
from seismic_bedrock.core.mapping import cross_validate, fit_depth, map_surface
from seismic_bedrock.core.mapping.interfaces import map_interfaces
from seismic_bedrock.core.mapping.stations import Interface


def holes(*rows):
    """Rows of x, y, depth, sd and reached."""
    *columns, reached = np.array(rows, float).T
    return Boreholes(tuple(f"B{number + 1}" for number in range(len(rows))), *columns, reached > 0)


def fault(*vertices):
    return Fault("F", *np.array(vertices, float).T)


def at(model, *points):
    return model.predict(*np.array(points, float).T)


def centres(surface):
    return surface.grid.centres(np.arange(surface.grid.rows), np.arange(surface.grid.columns))


def messages(result):
    return {finding.code: finding.message for finding in result.findings}


@pytest.fixture(scope="module")
def plain():
    return fit_depth(stations_on(crossing_tracks()))


def drilled(model, *rows):
    return replace(model, geology=Geology(holes(*rows)))


@pytest.mark.parametrize("cell_size", [0.5, 10])
def test_the_raster_passes_through_boreholes_even_against_a_line(plain, cell_size):
    rows = [(x, y, true_depth(x, y) + off, 0.1, 1) for x, y, off in ((101, 100.3, 4), (91, 66, -0.4), (21, 141, -3))]
    surface = map_surface(drilled(plain, *rows), cell_size=cell_size)
    x, y, depth = np.array(rows).T[:3]
    cells = surface.grid.cells_at(x, y)
    np.testing.assert_allclose(surface.depth.flat[cells], depth, atol=0.1)
    np.testing.assert_allclose(surface.sd.flat[cells], 0.1, atol=0.02)
    assert "B1" in messages(surface)["borehole_overrules"]
    assert "B2" not in messages(surface)["borehole_overrules"]


def test_a_correction_fades_and_leaves_doubt_around_it(plain):
    points = [(100, 100 + away) for away in (0, 3, 12, 25, 90)]
    depth, sd = at(drilled(plain, (100, 100, true_depth(100, 100) + 4, 0.2, 1)), *points)
    change = depth - at(plain, *points)[0]
    assert np.all(np.diff(change) < 0)
    assert change[1] > 3.5
    assert change[-1] < 0.1
    assert sd[2] > 1


def test_a_hole_that_stopped_above_rock_is_a_bound(plain):
    points = [(100, 100), (90, 66)]
    depth, sd = at(plain, *points)
    np.testing.assert_allclose(at(drilled(plain, (90, 66, 2, 0.2, 0)), *points), (depth, sd), atol=0.01)
    deeper, unsure = at(drilled(plain, (100, 100, 14, 0.2, 0), (100.5, 100, 12, 0.2, 0)), *points)
    assert deeper[0] > 14
    assert unsure[0] > 2


def test_scattered_holes_are_all_honoured(plain):
    generator = np.random.default_rng(1)
    x, y = (np.indices((8, 8)).reshape(2, -1) * 8 + generator.uniform(60, 64, (2, 64))).round(1)
    depth, reached = true_depth(x, y) + generator.uniform(-2, 2, 64), np.arange(64) % 4 > 0
    miss = drilled(plain, *zip(x, y, depth, np.full(64, 0.1), reached)).predict(x, y)[0] - depth
    assert np.abs(miss[reached]).max() < 0.1
    assert miss[~reached].min() > -0.1


def test_contradictory_holes_are_named_and_split(plain):
    model = drilled(plain, (90, 66, 4, 0.2, 1), (90, 66, 10, 0.2, 1))
    depth, sd = at(model, (90, 66))
    assert 5.5 < depth[0] < 8.5
    assert sd[0] > 2.9
    assert "B2 and B1" in messages(model.correction)["boreholes_contradict"]


def test_crossing_faults_step_sharply_in_fine_cells_and_across_patches():
    def faulted(x, y):
        return true_depth(x, y) + 6 * (x > 187 + y / 10) + 3 * (y > 121)

    faults = (fault((177, -100), (207, 200)), fault((207, 200), (217, 300)), fault((-50, 121), (650, 121)))
    stations = stations_on(crossing_tracks(3, 1), depth=faulted)
    model = cross_validate(fit_depth(stations, geology=Geology(faults=faults)))
    assert len(model.kriging.patches) > 1
    assert model.validation.stations.rms < 1
    surface = map_surface(model, cell_size=0.5, max_distance=8)
    x, y = centres(surface)
    beside = (np.abs(y - 121) < 2) & (np.abs(x - 50) < 2) | (np.abs(x - 197.02) < 2) & (np.abs(y - 100.25) < 0.1)
    assert np.abs(surface.depth - faulted(x, y))[beside].max() < 1
    points = np.random.default_rng(0).uniform((150, 80), (250, 160), (300, 2))
    assert np.linalg.eigvalsh(model.kriging.covariance.between(points, points)).min() > -1e-9


def test_a_fault_fades_out_at_its_tip():
    def faulted(x, y):
        return true_depth(x, y) + 2 * np.sign(x - 101) * np.clip((140 - y) / 40, 0, 1)

    stations = stations_on(crossing_tracks(), depth=faulted)
    model = fit_depth(stations, geology=Geology(faults=(fault((101, -60), (101, 140)),)))
    west, east = (at(model, *[(x, y) for y in (33, 100, 138, 150)])[0] for x in (100.99, 101.01))
    np.testing.assert_allclose(east - west, [4, 4, 0, 0], atol=0.4)
    assert abs(east[3] - west[3]) < 0.01


def test_outcrops_are_zero_and_what_contradicts_them_is_named(plain):
    def thinning(x, y):
        return true_depth(x, y) * np.clip((np.hypot(x - 100, y - 100) - 15) / 30, 0, 1)

    stations = stations_on(crossing_tracks(), depth=thinning, noise=0)
    wrong = np.where(np.hypot(stations.x - 100, stations.y - 100) < 5, 3, stations.depth)
    above = (Interface(stations.depth / 2, stations.depth_sd),)
    stations = replace(stations, depth=wrong, above=above, names=tuple("ABCDE"))
    outcrops = (Point(100, 100).buffer(15), box(260, -1e5, 1e5, 1e5))
    surface = map_surface(fit_depth(stations, geology=Geology(holes((100, 105, 2, 0.2, 1)), outcrops)), cell_size=0.5)
    x, y = centres(surface)
    radius = np.hypot(x - 100, y - 100)
    assert np.all(surface.depth[radius < 14.95] == 0)
    assert np.abs(surface.depth - thinning(x, y))[radius < 20].max() < 0.7
    assert np.isfinite(surface.depth).sum() / 4 == pytest.approx(
        np.sum(map_surface(plain, cell_size=2).sd > 0) * 4, rel=0.02
    )
    assert "B (at 2 of its stations, up to 3.0 m)" in messages(surface)["station_in_outcrop"]
    assert "B1 (2.0 m)" in messages(surface)["borehole_in_outcrop"]
    assert np.all(map_interfaces(surface).depth["Interface 1"][radius < 14.95] == 0)


def test_depth_points_count_by_their_errors(plain):
    truth = true_depth(100, 66)
    points = holes((100, 66, truth + 0.4, 0.05, 1), (100, 100, 15, 5, 1), (9000, 0, 3, 1, 1))
    model = cross_validate(fit_depth(plain.stations, geology=Geology(points=points)))
    depth, sd = at(model, (100, 66), (100, 100))
    np.testing.assert_allclose(depth, [truth + 0.4, at(plain, (100, 100))[0][0]], atol=0.1)
    assert sd[0] < 0.1
    assert sd[1] < 0.3
    assert model.validation.lines == 5
    assert "B3" in messages(model)["too_far_to_map"]


def test_a_sure_depth_point_outweighs_the_unsure_line_that_it_stands_on():
    truth = true_depth(100, 100)
    stations = stations_on(crossing_tracks(), sd=2, noise=0)
    model = fit_depth(stations, geology=Geology(points=holes((100, 100, truth + 2, 0.2, 1))))
    depth = at(model, (100, 100), (20, 100))[0]
    np.testing.assert_allclose(depth, [truth + 2, true_depth(20, 100)], atol=0.5)


def test_a_minimum_depth_against_a_crossing_line_is_named(plain):
    stations = replace(plain.stations, names=tuple("ABCDE"))
    unseen = (stations.line == 1) & (stations.x < 80)
    model = fit_depth(replace(stations, depth=np.where(unseen, np.nan, stations.depth), min_depth=unseen * 14.0))
    assert "where B (no rock down to 14.0 m) meets D" in messages(model)["bound_contradicts"]
    assert "meets E" not in messages(model)["bound_contradicts"]


@pytest.fixture(scope="module")
def stepped():
    stations = stations_on(crossing_tracks(), sd=0.1, depth=lambda x, y: 6 + 7 * (x > 121) + 0 * y, noise=0)
    return fit_depth(stations, geology=Geology(faults=(fault((121, -300), (121, 500)),)))


@pytest.mark.parametrize("tolerance", [0, 2, 10])
def test_a_pile_beside_a_fault_may_be_on_either_side(stepped, tolerance):
    away = np.array([-40, -4, -0.3, 0.3, 2, 4, 40])
    model = replace(stepped, geology=replace(stepped.geology, position_tolerance=tolerance))
    depth, sd = model.predict(121 + away, 100 + 0 * away)
    np.testing.assert_allclose(depth, 6 + 7 * (away > 0), atol=0.1)
    expected = 7 * np.sqrt(norm.sf(np.abs(away), scale=max(tolerance, 1e-9)))
    np.testing.assert_allclose(sd, expected, rtol=0.03, atol=0.25)


@pytest.mark.parametrize("drawn", [117, 124.5])
def test_a_fault_drawn_a_little_off_keeps_its_step_and_covers_the_truth(stepped, drawn):
    model = fit_depth(stepped.stations, geology=Geology(faults=(fault((drawn, -300), (drawn, 500)),)))
    x, y = np.meshgrid(np.arange(100.2, 140), [33.0, 66, 100])
    depth, sd = model.predict(x, y)
    np.testing.assert_allclose(depth, 6 + 7 * (x > drawn), atol=0.2)
    assert np.mean(np.abs(depth - 6 - 7 * (x > 121)) > 2 * sd) < 0.08
    assert "1 (stations: 1), 2 (stations: 1), 3 (stations: 1)" in messages(model)["fault_misplaced"]
    assert "fault_misplaced" not in messages(stepped)


def test_the_raster_carries_the_doubt_and_a_borehole_settles_it(stepped):
    model = replace(stepped, geology=replace(stepped.geology, boreholes=holes((121.3, 33, 13, 0.2, 1))))
    surface = map_surface(model, cell_size=0.5, max_distance=8)
    cells = surface.grid.cells_at(np.array([121.25, 124.25, 121.3]), np.array([100.25, 100.25, 33]))
    np.testing.assert_allclose(surface.sd.flat[cells], [*7 * np.sqrt(norm.sf([0.125, 1.625])), 0.1], atol=0.15)


def test_the_edge_of_an_outcrop_is_as_unsure_as_a_shifted_one_would_differ():
    def thinning(x, y):
        return np.clip((np.hypot(x - 100, y - 100) - 20) / 2, 0, 8)

    stations = stations_on(crossing_tracks(), sd=0.1, depth=thinning, noise=0)
    model = fit_depth(stations, geology=Geology(outcrops=(Point(100, 100).buffer(20, 64),)))
    x = np.array([100.0, 117, 119.7, 120.3, 123])
    depth, sd = model.predict(x, 100 + 0 * x)
    shifted = thinning(x + np.random.default_rng(0).normal(0, 2, (20_000, 1)), 100)
    np.testing.assert_allclose(sd, np.sqrt(np.mean((shifted - thinning(x, 100)) ** 2, axis=0)), atol=0.2)
    assert not depth[:3].any()
    assert sd[0] < 0.02


def test_slivers_of_rock_are_named_and_ignored(plain):
    knob, corner = box(70, 55, 80, 65), Polygon([(20, 120), (40, 120), (20, 124)])
    real = (knob, corner, box(80, 55, 80.02, 65), box(80.02, 55, 85, 65))
    slivers = (box(110, 40, 110.02, 160), box(160, 130, 170, 140).union(box(165, 140, 165.02, 160)))
    geology = Geology(outcrops=real + slivers, outcrop_names=tuple("abcdef"))
    model = fit_depth(plain.stations, geology=geology)
    assert messages(model)["outcrop_sliver"].startswith("Outcrops e, f are narrower")
    assert model.outcrops.area.area == pytest.approx(150 + 40 + 100, abs=0.01)
    assert model.outcrops.area.length == pytest.approx(50 + corner.length + 40, abs=0.6)
    only = fit_depth(plain.stations, geology=Geology(outcrops=slivers[:1]))
    np.testing.assert_allclose(at(only, (110.01, 66), (112, 66)), at(plain, (110.01, 66), (112, 66)))
