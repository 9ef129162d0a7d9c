"""Volumes against closed forms, and ranges against the Gaussian theory of a sum."""

import math

import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import Point, Polygon, box
from shapely.ops import unary_union

from seismic_bedrock.core import Cancelled, Progress
from seismic_bedrock.core.planning.cuts import Cut, Slopes
from seismic_bedrock.core.planning.quadrature import cover
from seismic_bedrock.core.planning.rippability import Rippability
from seismic_bedrock.core.planning.terrain import ErrorField, Terrain
from seismic_bedrock.core.planning.volumes import ExcavationMethod, excavate

CLOSE = 1e-3


def plane(level, east=0.0, north=0.0):
    return lambda x, y: level + east * x + north * y


def method(slopes=(0, 0), velocity=None, **errors):
    return ExcavationMethod(Slopes(*slopes), ErrorField(**errors), Rippability.published(), velocity)


def dig(cut, terrain, *settings, **errors):
    return excavate([cut], terrain, method(*settings, **errors))[0][0]


@pytest.mark.parametrize("seed", range(5))
def test_quadrature_is_exact_for_ragged_shapes_with_holes(seed):
    random = np.random.default_rng(seed)
    shape = affinity.rotate(box(0, 0, 300, 40), random.uniform(0, 180), origin=(0, 0))
    for x, y in random.uniform(-100, 100, (30, 2)):
        shape = shape.symmetric_difference(Point(x, y).buffer(random.uniform(1, 30)))
    points, area = cover(shape, random.uniform(0.5, 20))
    assert area.sum() == pytest.approx(shape.area, rel=1e-9)
    assert area @ points / area.sum() == pytest.approx(shape.centroid.coords[0], abs=1e-6)


@pytest.mark.parametrize("leg", [2, 20])
def test_rock_that_cuts_off_a_corner_is_a_tetrahedron(leg):
    result = dig(Cut.footprint("pit", box(0, 0, 30, 30), 0), Terrain(plane(10), plane(0.2 * leg, -0.2, -0.2)))
    assert result.mapped[1] == pytest.approx(0.2 * leg**3 / 6, rel=5e-3)
    assert result.mapped[:2].sum() == pytest.approx(9000)


@pytest.mark.parametrize("soil, rock", [(1.5, 0.25), (2, 0), (1, 1), (0, 0.5)])
def test_side_slopes_follow_steiners_formula(soil, rock):
    def frustum(offset, slope, height):
        # Area + perimeter * d + pi * d**2, integrated upwards.
        mean = offset + slope * height / 2
        return height * (200 + 60 * mean + math.pi * (mean**2 + (slope * height) ** 2 / 12))

    floor = affinity.rotate(box(0, 0, 20, 10), 33)
    result = dig(Cut.footprint("pit", floor, 0), Terrain(plane(7), plane(3)), (soil, rock))
    assert result.mapped[:2] == pytest.approx([frustum(3 * rock, soil, 4), frustum(0, rock, 3)], rel=2e-3)


def test_a_trench_across_dipping_rock_and_ground_has_the_drawn_section():
    # Rock is 2 + 0.2 y and ground 5 + 0.1 y; the corners are where each face meets them.
    section = {}
    for side in (-1, 1):
        crest = (1 + 0.5 * 2) / (1 - 0.5 * 0.2 * side)
        height = 2 + 0.2 * side * crest
        top = (crest + 1.5 * (5 - height)) / (1 - 1.5 * 0.1 * side)
        section[side] = [(side, 0), (side * crest, height), (side * top, 5 + 0.1 * side * top)]
    rock = Polygon(section[1][:2] + section[-1][1::-1]).area
    whole = Polygon(section[1] + section[-1][::-1]).area
    cut = Cut.to_inverts("trench", [np.array([[0.0, 0], [80, 0]])], 2, 0, 0)
    result = dig(cut, Terrain(plane(5, 0, 0.1), plane(2, 0, 0.2)), (1.5, 0.5))
    assert result.mapped[:2] == pytest.approx([80 * (whole - rock), 80 * rock], rel=2e-3)


def test_trenches_follow_their_inverts_or_the_ground():
    bent = [np.array([[0.0, 0], [300, 400], [800, 400]])]
    falling = dig(Cut.to_inverts("pipe", bent, 0.8, 9, 5), Terrain(plane(10), plane(7)))
    assert falling.mapped[:2] == pytest.approx([0.8 * (3000 - 500), 0.8 * 500], rel=CLOSE)
    ground = plane(10, 0.05, -0.02)
    following = dig(Cut.to_depth("pipe", bent, 0.8, 2.5, ground), Terrain(ground, plane(8, 0.05, -0.02)))
    assert following.mapped[:2] == pytest.approx([1600, 400], rel=CLOSE)


def test_a_slope_stops_where_it_first_meets_the_ground():
    def ground(x, y):
        return np.where(y > 8, 40.0, np.where(y < 0, 9.0, 1.0))

    cut = Cut.to_inverts("road", [np.array([[0.0, 0], [50, 0]])], 2, 0, 0)
    assert dig(cut, Terrain(ground, plane(-5)), (1, 1)).mapped[0] == pytest.approx(50 * (10 + 0.5 + 40.5), rel=5e-3)


def test_error_fields_have_the_stated_correlation():
    distances = np.array([0, 7, 15, 30, 60, 5000.0])
    fields = ErrorField(30, 0.2, 40_000).at(np.column_stack([0.6 * distances - 11, 0.8 * distances + 4.9e6]))
    assert fields @ fields[0] / 40_000 == pytest.approx(0.2 + 0.8 * np.exp(-((distances / 30) ** 2)), abs=0.03)


def test_ranges_and_their_total_match_the_variance_of_a_sum():
    cuts = [Cut.footprint(str(x), box(x, 0, x + 40, 40), 0) for x in (0, 1000)]
    terrain = Terrain(plane(20), plane(10), plane(1))
    each, total, _ = excavate(cuts, terrain, method(count=6000))
    ratio = 40 / 30
    along_a_side = (math.sqrt(math.pi) * ratio * math.erf(ratio) + math.exp(-(ratio**2)) - 1) / ratio**2
    own = 0.2 + 0.8 * along_a_side**2
    spread = 1.28155 * 1600 * np.array([-1, 0, 1])
    assert each[0].ranges[1] - 16000 == pytest.approx(spread * math.sqrt(own), rel=0.05, abs=1)
    assert total.ranges[1] - 32000 == pytest.approx(spread * math.sqrt(2 * own + 2 * 0.2), rel=0.05, abs=1)
    assert np.array_equal(dig(cuts[1], terrain, count=6000).ranges[:2], each[1].ranges[:2])


def test_one_shared_error_moves_the_whole_surface_slopes_included():
    cut = Cut.footprint("pit", box(0, 0, 20, 10), 0)
    ranges = dig(cut, Terrain(plane(7), plane(0.3), plane(1)), (1.5, 0.25), shared=1, count=10_000).ranges
    higher = dig(cut, Terrain(plane(7), plane(0.3 + 1.28155)), (1.5, 0.25)).mapped
    assert ranges[1, 0] == 0
    assert (ranges[0, 0], ranges[1, 2]) == pytest.approx(higher[:2], rel=0.04)


def test_rock_is_split_by_its_velocity():
    cut, terrain = Cut.footprint("pit", box(0, 0, 40, 10), 0), Terrain(plane(5), plane(2))
    result = dig(cut, terrain, (0, 0), lambda x, y: np.where(x < 10, 1200, 3000))
    assert result.mapped[2:] == pytest.approx([0, 200, 0, 0, 600], rel=0.01)


def test_cancel_stops_the_work():
    cut, stop = Cut.footprint("pit", box(0, 0, 9, 9), 0), Progress(is_cancelled=lambda: True)
    with pytest.raises(Cancelled):
        excavate([cut], Terrain(plane(5), plane(2)), method(), stop)


def test_slopes_meet_in_inner_corners_and_holes():
    # Level by level, the pit is its floor grown by the run of the slope.
    floor = box(0, 0, 30, 24).difference(box(16, 14, 31, 25)).difference(box(4, 4, 11, 10)).union(box(34, 0, 40, 9))
    heights = (np.arange(200) + 0.5) / 40
    areas = np.array([floor.buffer(0.5 * min(h, 2) + 1.5 * max(h - 2, 0), 64).area for h in heights]) / 40
    result = dig(Cut.footprint("pit", floor, 0), Terrain(plane(5), plane(2)), (1.5, 0.5))
    assert result.mapped[:2] == pytest.approx([areas[80:].sum(), areas[:80].sum()], rel=2e-3)


@pytest.mark.parametrize("soil, rock", [(0, 0), (1.5, 0.25), (0, 0.5)])
def test_benches_step_the_faces_back(soil, rock):
    height = (np.arange(9000) + 0.5) / 1000
    run = rock * np.minimum(height, 4) + soil * np.maximum(height - 4, 0) + 2 * np.floor(height / 2.5)
    areas = (200 + 60 * run + math.pi * run**2) / 1000
    result = dig(Cut.footprint("pit", box(0, 0, 20, 10), 0), Terrain(plane(9), plane(4)), (soil, rock, 2.5, 2))
    assert result.mapped[:2] == pytest.approx([areas[4000:].sum(), areas[:4000].sum()], rel=3e-3)


@pytest.mark.parametrize("slopes", [(0, 0), (1.5, 0.25)])
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (3, 2, 1, 0)])
def test_the_net_total_is_that_of_the_union(slopes, order):
    pits = [(box(0, 0, 20, 10), 0), (box(13.3, 4.1, 30, 21), 1.5), (box(2, 2, 6, 6), -1), (box(0, 0, 20, 10), 0)]

    def union(rock):
        heights, found = np.arange(-1, 6, 0.05) + 0.025, []
        for h in heights:
            runs = [slopes[1] * (min(h, rock) - low) + slopes[0] * max(h - rock, 0) for _, low in pits]
            found.append(unary_union([pit.buffer(run) for (pit, low), run in zip(pits, runs) if h > low]).area * 0.05)
        return [np.sum(found, where=heights > rock), np.sum(found, where=heights < rock)]

    cuts = [Cut.footprint(str(index), *pits[index]) for index in order]
    terrain = Terrain(plane(6), plane(3), plane(0.5 / 1.28155))
    _, total, (finding,) = excavate(cuts, terrain, method(slopes, shared=1, count=3000))
    assert total.net.mapped[:2] == pytest.approx(union(3), rel=5e-3)
    assert total.net.ranges[1, 2] == pytest.approx(union(3.5)[1], rel=0.02)
    assert "0" in finding.message


def test_a_trench_ends_vertically_even_beside_another_of_its_legs():
    # Each level is the legs' strips, with a round outer corner. The short leg ends within the long one's slope.
    heights = (np.arange(100) + 0.5) / 20
    cut = Cut.to_inverts("bend", [np.array([[0.0, 0], [40, 0], [40, 4]])], 2, 0, 0)

    def level(run):
        corner = Point(41, -1).buffer(run, 64).intersection(box(41, -99, 99, -1))
        return unary_union([box(0, -1 - run, 41, -1), box(0, -1, 40, 1 + run), box(39 - run, -1, 41 + run, 4), corner])

    expected = sum(level(1.5 * height).area for height in heights) / 20
    assert dig(cut, Terrain(plane(5), plane(-1)), (1.5, 1.5)).mapped[0] == pytest.approx(expected, rel=5e-3)


def test_pits_that_only_touch_do_not_overlap():
    cuts = [Cut.footprint(str(x), affinity.rotate(box(x, 0, x + 9, 9), 30, (0, 0)), 0) for x in (0, 9)]
    _, total, findings = excavate(cuts, Terrain(plane(6), plane(3)), method())
    assert (total.net.mapped[:2], findings) == (pytest.approx([486, 486]), [])


def test_too_many_overlaps_give_no_net_total():
    cuts = [Cut.footprint(str(index), box(0, 0, 2, 2), 0) for index in range(53)]
    _, total, (finding,) = excavate(cuts, Terrain(plane(6), plane(3)), method())
    assert np.isnan(total.net.mapped).all()
    assert total.mapped[1] == pytest.approx(53 * 12)
    assert "no net total" in finding.message
