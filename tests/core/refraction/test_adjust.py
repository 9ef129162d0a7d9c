"""Stretching a section keeps its parts in agreement."""

from dataclasses import replace

import numpy as np
import pytest
from support.synthetic import flat_line

from seismic_bedrock.core import Survey
from seismic_bedrock.core.refraction import invert_combined
from seismic_bedrock.core.refraction.adjust import moved_to, scaled


@pytest.fixture(scope="module")
def section():
    return invert_combined(Survey((flat_line([3, 8, 18], [350, 1000, 2400, 4500]),))).sections[0]


def depths(section):
    return np.array([one.depth for one in section.refractors])


def test_moving_bedrock_stretches_the_cover_and_only_shifts_the_rock(section):
    soil, rock, sound = depths(section)
    moved = moved_to(section, 3 * rock)
    assert depths(moved) == pytest.approx(np.array([3 * soil, 3 * rock, sound + 2 * rock]), nan_ok=True)
    for deepest in (lambda one: one.rays.depth.max(), lambda one: one.tomogram.depth[-1]):
        assert deepest(moved) == pytest.approx(deepest(section) + 2 * np.nanmean(rock), abs=2)


def test_a_near_outcrop_that_is_moved_down_makes_no_spike(section):
    rock = section.bedrock
    thin = replace(rock, depth=np.where(np.arange(48) == 20, 0.1, rock.depth))
    moved = moved_to(replace(section, refractors=(thin,), bedrock=thin), rock.depth)
    assert moved.rays.depth.max() <= section.rays.depth.max() + rock.depth[20]


def test_a_factor_scales_every_depth(section):
    assert depths(scaled(section, 0.8)) == pytest.approx(0.8 * depths(section), nan_ok=True)
    assert scaled(section, 0.8).rays.depth == pytest.approx(0.8 * section.rays.depth)
