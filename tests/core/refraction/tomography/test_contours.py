"""Each term of a contour's error, on a velocity section where the others vanish or are known."""

import numpy as np
import pytest
from support.synthetic import lay_line

from seismic_bedrock.core.refraction.tomography.inversion import LineTomography, build_contours
from seismic_bedrock.core.tomogram import VelocityColumns

LINE = lay_line(count=24, spacing=1.0)
FLAT = np.ones(24)


def contour(depth, velocity):
    """The 2,000 m/s level of ground with these velocities at these depths, as (rows, geophones)."""
    columns = VelocityColumns(np.array(depth), np.outer(velocity, FLAT), 60 * FLAT)
    times = LINE.picks.time
    fitted = LineTomography(None, times, times == 0, times + 3000, np.zeros(len(LINE.shot_chainage)), columns)
    return build_contours(fitted, LINE, [2000]).bedrock


def step(depth):
    return contour([0 * FLAT, depth, depth, 60 * FLAT], [500, 500, 4000, 4000])


def test_an_interface_may_lie_at_a_slower_level_of_a_gradient():
    """Velocity doubles every 20 m, so 2,000 m/s is at 20 m and the level 1.3 times slower is 7.6 m above it."""
    rock = contour([0 * FLAT, 60 * FLAT], [1000, 8000])
    assert rock.depth == pytest.approx(20)
    assert rock.depth_sd == pytest.approx(np.hypot(20 * np.log2(1.3), 2), rel=0.01)


def test_even_a_sharp_step_may_be_a_tenth_off():
    assert step(10 * FLAT).depth_sd == pytest.approx(1, rel=0.01)


def test_an_outcrop_may_have_cover_thinner_than_the_grid():
    rock = contour([0 * FLAT, 60 * FLAT], [3000, 4000])
    assert rock.depth == pytest.approx(0)
    assert rock.depth_sd == pytest.approx(0.1 * LINE.spacing)


def test_relief_may_have_been_smeared_over_a_depth_to_either_side():
    sd = step(np.where(LINE.chainage < 12, 4.0, 10.0)).depth_sd
    assert sd[[0, 9]] == pytest.approx([0.4, np.hypot(0.4, 6 / 2)], abs=0.02)


def test_a_pinnacle_under_one_geophone_is_left_out_but_covered():
    rock = step(np.where(LINE.chainage == 12, 2.0, 10.0))
    assert rock.depth == pytest.approx(10)
    assert rock.depth_sd[11] < 1.1
    assert rock.depth[12] - 2 * rock.depth_sd[12] < 2
