import numpy as np
import pytest
from scipy.linalg import eigh_tridiagonal
from scipy.stats import norm

from seismic_bedrock.core.ground import VelocityProfile, classify_ground
from seismic_bedrock.core.ground.class_map import LETTERS, ShearVelocities, map_ground
from seismic_bedrock.core.ground.resonance import ResonanceTable, building_periods, graded_cover, resonant_depth

# Section 7 of the reference values: modes by finite differences, and periods by direct evaluation.
MODES = {"Vs": 200, "H": 20, "f": [2.4999999355, 7.4999982653, 12.499991968]}
PERIODS = {"building_height": 15, "T_HongHwang": 0.25937296263, "T_ChopraGoel": 0.76657903181}


def test_reference_modes_of_a_layer():
    cover = graded_cover(MODES["Vs"])
    found = [ResonanceTable(cover, mode).frequency(MODES["H"]) for mode in (1, 2, 3)]
    assert found == pytest.approx(MODES["f"], rel=1e-5)


def test_reference_building_periods():
    expected = PERIODS["T_HongHwang"], PERIODS["T_ChopraGoel"]
    assert building_periods(PERIODS["building_height"]) == pytest.approx(expected, rel=1e-6)


def lowest_mode(velocity, depth, count=3000):
    """Of a chain of masses and springs, free at the top and fixed at the bottom."""
    step = depth / (count - 0.5)
    springs = (velocity(step * (np.arange(count) + 1)) / step) ** 2
    diagonal = springs + np.append(0, springs[:-1])
    return np.sqrt(eigh_tridiagonal(diagonal, -springs[:-1], True, "i", (0, 0))[0]) / (2 * np.pi)


@pytest.mark.parametrize(
    ("cover", "velocity"),
    [
        (graded_cover(150, 0.3), lambda z: 150 * (1 + z) ** 0.3),
        (VelocityProfile([8, 20], [120, 400]), lambda z: np.where(z < 8, 120, 400)),
        (VelocityProfile([8, 20], [400, 120]), lambda z: np.where(z < 8, 400, 120)),
    ],
)
def test_graded_and_layered_cover_agree_with_finite_differences(cover, velocity):
    assert resonant_depth(cover, lowest_mode(velocity, 35)) == pytest.approx(35, rel=3e-3)


def maps_of(depth, sd, covers, rock=1000, error=0.0, x=0.0, positions=((0, 0),)):
    depth = np.array(depth, float)
    return map_ground(
        x + 0 * depth, 0 * depth, depth, sd + 0 * depth, ShearVelocities(covers, np.array(positions), rock, error)
    )


@pytest.mark.parametrize("rock", [600, 1200])
@pytest.mark.parametrize("speeds", [(70, 90), (150, 170), (150, 420), (400, 600), (300, 900)])
def test_each_cell_is_classed_as_its_own_profile_would_be(speeds, rock):
    depths = [4.5, 5.5, 12, 19, 25, 29, 31, 80]
    maps = maps_of(depths, 0, [VelocityProfile([4, np.inf], speeds)], rock)
    for cell, depth in enumerate(depths):
        own = classify_ground(VelocityProfile([4, depth, np.inf], [*speeds, rock]))
        assert maps.vs30[cell] == pytest.approx(own.vs30)
        if rock > speeds[1]:
            assert maps.vs_eq[cell] == pytest.approx(own.vs_eq)
            letters = [["", *LETTERS][int(one.code[cell])] for one in (maps.ntc2018, maps.ec8)]
            assert letters == [own.ntc2018, own.ec8]


def test_probabilities_follow_the_errors_of_depth_and_velocity():
    maps = maps_of([0, 15, 29, np.nan], np.array([0, 1, 2, 1]), [graded_cover(250)])
    assert maps.ntc2018.code[:3].tolist() == [1, 5, 5]
    assert maps.ntc2018.probability[:3] == pytest.approx([1, 1, norm.cdf(0.5)], abs=0.02)
    assert maps.ntc2018.other[2] == 3
    np.testing.assert_array_equal(maps.uncertain, [0, 0, 1, np.nan])
    assert maps.frequency[:2] == pytest.approx([50, 250 / 60])
    deep = maps_of([60], 1, [graded_cover(330)], error=0.1)
    assert deep.ec8.probability[0] == pytest.approx(norm.cdf(np.log(360 / 330) / 0.1), abs=0.02)


def test_profiles_hold_at_their_points_and_are_less_sure_between():
    covers = [graded_cover(150), graded_cover(300)]
    maps = maps_of([40] * 3, 0, covers, x=np.array([0, 50, 100]), positions=((0, 0), (100, 0)))
    assert maps.vs30 == pytest.approx([150, 200, 300], rel=1e-5)
    assert (maps.ntc2018.probability < 0.9).tolist() == [False, True, False]
