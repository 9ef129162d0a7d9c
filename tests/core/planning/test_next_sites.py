import numpy as np
import pytest
from scipy.spatial.distance import pdist
from shapely.geometry import Point, box

from seismic_bedrock.core.geology import BOREHOLE_SD
from seismic_bedrock.core.mapping import Stations, fit_depth
from seismic_bedrock.core.planning.next_sites import SamplingDesign


@pytest.fixture(scope="module")
def model():
    """Lines along x at y = 0, 20 and 110, so that the gap is around y = 65."""
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(0, 151, 5.0), [0.0, 20, 110]))
    depth = 10 + 3 * np.sin(x / 17) * np.cos(y / 23)
    return fit_depth(Stations(x, y, y.astype(int), 0 * x, depth, np.full(len(x), 0.2), x * np.nan))


def mean_variance(model, targets, holes):
    """By solving the whole kriging system with the holes in it."""
    covariance, data = model.kriging.covariance, model.kriging.observations
    points = np.vstack([data.points, *holes])
    system = covariance.between(points, points) + BOREHOLE_SD**2 * np.eye(len(points))
    system[: len(data), : len(data)] = covariance.of_observations(data)
    links = covariance.between(points, targets)
    return covariance.variance - np.mean(np.sum(links * np.linalg.solve(system, links), axis=0))


def test_gains_are_those_of_kriging_again_and_no_place_beats_the_first(model):
    prospect = SamplingDesign(model)
    holes = prospect.boreholes(3)
    points = [hole.points for hole in holes]
    variances = [mean_variance(model, prospect.targets, points[:count]) for count in range(4)]
    assert [hole.sd_before**2 - hole.sd_after**2 for hole in holes] == pytest.approx(-np.diff(variances), rel=1e-5)
    assert variances[1] <= min(mean_variance(model, prospect.targets, [one]) for one in prospect.targets[::11]) + 1e-9
    assert all(45 < point[0, 1] < 85 for point in points)
    assert pdist(np.vstack(points)).min() > 25


def test_a_line_fills_the_gap_and_gains_more_than_a_borehole(model):
    prospect = SamplingDesign(model)
    first, second = prospect.lines(2, 150)
    assert np.all(np.abs(first.points[:, 1] - 65) < 15)
    assert first.gain > 1.5 * prospect.boreholes(1)[0].gain
    assert second.sd_after < second.sd_before == first.sd_after
    assert np.abs(second.points - first.points).max() > 10


def test_an_area_of_interest_holds_the_boreholes_and_one_off_the_map_is_named(model):
    area = box(10, 30, 50, 70).difference(box(20, 40, 40, 60))
    assert all(area.contains(Point(hole.points[0])) for hole in SamplingDesign(model, area).boreholes(4))
    assert not SamplingDesign(model, area).describe([], [])
    (finding,) = SamplingDesign(model, box(500, 0, 540, 40)).describe([], [])
    assert finding.message.startswith("100 % of the area")
