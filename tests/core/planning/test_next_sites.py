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


def survey(local, shared):
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(0, 151, 5.0), [0.0, 20, 40]))
    depth, sd = 10 + 0.5 * np.sin(x / 30), np.full(len(x), np.hypot(local, shared))
    return fit_depth(Stations(x, y, y.astype(int), 0 * x + 100, depth, sd, x * np.nan, shared_sd=0 * x + shared))


def test_boreholes_fill_the_gap_and_keep_apart(model):
    holes = SamplingDesign(model).boreholes(3)
    assert all(45 < hole.points[0, 1] < 85 for hole in holes)
    assert pdist(np.vstack([hole.points for hole in holes])).min() > 25
    assert holes[1].sd_after < holes[1].sd_before == holes[0].sd_after


def test_the_first_borehole_removes_the_shared_error_and_no_line_does():
    """With a shared error s alone, the volume's deviation is A s, and n holes of error e leave (1/s² + n/e²)^-1/2."""
    area = box(40, 0, 100, 40)
    design = SamplingDesign(survey(0.02, 2.0), area)
    first, second = design.boreholes(2)
    left = (2.0**-2 + np.arange(3) * BOREHOLE_SD**-2) ** -0.5
    ranges = [first.range_before, first.range_after, second.range_after]
    assert ranges == pytest.approx(2.563 * area.area * left, rel=0.15)
    assert design.lines(1, 100)[0].gain < 0.02
    assert "first_borehole" in {finding.code for finding in design.describe([first], [])}


@pytest.mark.parametrize(("level", "share"), [(70, 1), (90, 0.5), (99, 0)])
def test_only_rock_above_the_floor_counts_in_the_volume(level, share):
    model, area = survey(0.1, 2.0), box(84, 0, 104, 40)
    whole, cut = (SamplingDesign(model, area, level=one).boreholes(1)[0].range_before for one in (None, level))
    assert cut / whole == pytest.approx(share, abs=0.02)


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
