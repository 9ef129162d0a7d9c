"""Bedrock is read from velocity, by one rule for every method."""

import numpy as np
import pytest
from support.grid_solver import grid_times
from support.synthetic import flat_line, lay_line, with_times

from seismic_bedrock.core import Progress, Survey
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret

METHODS = ["combined", "layered", "tomography", "intercept_time", "plus_minus", "grm", "time_term", "emergence_angle"]


def read(line, method="combined", **settings):
    result = interpret(Survey((line,)), MapSettings(method, **settings), Progress())
    return result.sections[0], {finding.code: finding.message for finding in result.findings}


def sideways(rock_velocity):
    """8 m of soil on rock whose velocity changes with the chainage."""
    line = lay_line(count=36, shots=[-30, -2, 26, 54, 86, 114, 142, 170])
    return with_times(
        line, grid_times(line, lambda x, y, z: 1 / np.where(z < 8, 550, rock_velocity(x)), lambda *_: 1, 12)
    )


@pytest.mark.parametrize("method", METHODS)
def test_the_first_step_into_rock_counts_and_not_the_deepest(method):
    section, _ = read(flat_line([6, 16], [500, 2500, 5000]), method)
    assert np.nanmedian(section.bedrock.depth) == pytest.approx(6, rel=0.25 if method == "tomography" else 0.06)


@pytest.mark.parametrize("method", METHODS)
def test_weak_rock_or_wet_soil_gives_both_candidates(method):
    section, said = read(flat_line([4, 12], [400, 1650, 4000]), method)
    depth, other, sd = (
        np.nanmedian(one) for one in (section.bedrock.depth, section.alt_depth, section.bedrock.depth_sd)
    )
    assert (depth, other) == pytest.approx((16, 4), rel=0.25 if method == "tomography" else 0.1)
    assert depth - other < 2 * sd
    assert "A borehole" in said["two_candidates"]


@pytest.mark.parametrize(("velocity", "depth"), [(1500, 4), (2500, 16)])
def test_a_given_velocity_settles_it(velocity, depth):
    section, said = read(flat_line([4, 12], [400, 1650, 4000]), bedrock_velocity=velocity)
    assert section.bedrock.depth == pytest.approx(depth, rel=0.06)
    assert np.isnan(section.alt_depth).all()
    assert section.bedrock.depth_sd.max() < 0.12 * depth
    assert "two_candidates" not in said


def test_weak_rock_with_nothing_faster_beneath_is_given_with_a_deeper_candidate():
    section, _ = read(flat_line([6], [500, 1850]))
    assert section.bedrock.depth == pytest.approx(6, rel=0.1)
    assert np.all(section.alt_depth > 8)


@pytest.mark.parametrize("method", ["combined", "plus_minus"])
def test_shear_waves_reach_rock_at_800(method):
    line = flat_line([5, 14], [220, 900, 2300])
    section, said = read(line, method, shear_waves=True)
    assert np.nanmedian(section.bedrock.depth) == pytest.approx(5, abs=0.3)
    assert "800 m/s (the default for shear waves)" in said["bedrock_meaning"]
    assert np.nanmedian(read(line, method)[0].bedrock.depth) == pytest.approx(19, abs=1)


def test_without_a_step_it_is_the_level_of_the_rock_velocity():
    line = lay_line()
    section, _ = read(with_times(line, np.arcsinh(100 * line.offset / 1000) * 2 / 100), "layered")
    assert np.nanmedian(section.bedrock.depth) == pytest.approx((2000 - 500) / 100, rel=0.05)
    # Had V grown by another law, the level would differ.
    assert np.nanmedian(section.bedrock.local_sd) > 1


@pytest.mark.parametrize(
    "rock_velocity",
    [lambda x: np.where(np.abs(x - 70) < 14, 1500, 3600), lambda x: np.where(x < 65, 1700, 4000)],
    ids=["slow zone", "weaker rock"],
)
def test_slower_rock_along_the_same_step_is_still_rock(rock_velocity):
    rock = read(sideways(rock_velocity))[0].bedrock
    assert rock.depth == pytest.approx(8, abs=1.6)
    assert rock.velocity.min() < 2000 < 3300 < rock.velocity.max()
