"""Ground is classed by the velocity at its own depth."""

import math
from dataclasses import replace
from statistics import NormalDist

import numpy as np
import pytest
from shapely.geometry import box

from seismic_bedrock.core.planning.cuts import Cut, Slopes
from seismic_bedrock.core.planning.rippability import Rippability
from seismic_bedrock.core.planning.terrain import ErrorField, Terrain
from seismic_bedrock.core.planning.velocities import ROCK_ERROR, GroundVelocity, cover_of, rock_of
from seismic_bedrock.core.planning.velocity_profiles import VelocityProfile
from seismic_bedrock.core.planning.volumes import ExcavationMethod, excavate

DIG = slice(7, None)


def level(value):
    return lambda x, y: value + 0 * x


def dig(text, station_depth, rock_depth, depth, sd=None, slope=0, side=10):
    """Dig a square pit in level ground at 0, beside one station."""
    places, tops, profiles = np.zeros((1, 2)), np.array([station_depth]), [VelocityProfile.from_text(text)]
    ground = GroundVelocity(cover_of(places, tops, profiles), rock_of(places, tops, tops * np.nan, profiles))
    method = ExcavationMethod(Slopes(slope, slope), ErrorField(shared=1, count=4000), Rippability.published())
    terrain = Terrain(level(0), level(-rock_depth), None if sd is None else level(sd))
    return excavate([Cut.footprint("pit", box(0, 0, side, side), -depth)], terrain, replace(method, ground=ground))[0][
        0
    ]


def test_a_gradient_is_split_where_it_crosses_each_limit():
    limits = [0, *(12 * math.log(limit / 500) / math.log(6) for limit in (1200, 1500, 1850, 2150)), 11]
    # The pit's volume above a height h over its floor, by Steiner's formula.
    below = [100 * h + 20 * h**2 + math.pi * h**3 / 3 for h in 11 - np.array(limits)]
    result = dig("0:500 12:3000", 9, 9, 11, slope=1)
    assert result.mapped[DIG] == pytest.approx(-np.diff(below), rel=0.015)
    assert result.mapped[DIG].sum() == pytest.approx(result.mapped[:2].sum())


def test_a_hard_layer_in_the_cover_stretches_with_it_and_the_rock_moves():
    text = "0:400 2:400 2:2400 3:2400 3:1300 5:1300 5:2000 6:2000 6:3000 20:3000"
    assert dig(text, 5, 5, 8).mapped[DIG] == pytest.approx([200, 200, 0, 100, 300], abs=1.5)
    assert dig(text, 5, 10, 13).mapped[DIG] == pytest.approx([400, 400, 0, 100, 400], abs=1.5)


def test_the_classes_follow_the_realised_rock():
    result = dig("0:400 5:400 5:4000 20:4000", 5, 5, 8, sd=1)
    assert result.ranges[-1] == pytest.approx(result.ranges[1])
    assert result.ranges[-1] == pytest.approx([300 - 128, 300, 300 + 128], rel=0.05)


def test_the_ranges_allow_for_the_error_of_the_velocity():
    # Blasting begins where 1500 exp(0.1 z) reaches 2150; ln V is off by its error, and z by ten times that.
    result = dig(f"0:1500 10:{1500 * math.e}", 0, 0, 8, sd=0, side=2)
    usual, margin = 8 - 10 * math.log(2150 / 1500), 10 * ROCK_ERROR * NormalDist().inv_cdf(0.9)
    assert result.ranges[-1] / 4 == pytest.approx([usual - margin, usual, usual + margin], abs=0.15)


def test_a_modest_step_may_be_gradual_but_a_great_one_is_not():
    modest, great = (dig(f"0:{slow} 10:{slow} 10:2600 30:2600", 10, 10, 10, sd=0) for slow in (1100, 500))
    assert modest.mapped[DIG][2] == great.ranges[DIG][2, 2] == 0
    assert modest.ranges[DIG][2, 2] > 100


def test_digging_below_the_rays_is_noted():
    assert [one.code for one in dig("0:400 5:400 5:3000 6:3000", 5, 5, 10).findings] == ["below_rays"]
    assert dig("0:400 5:400 5:3000 12:3000", 5, 5, 10).findings == ()


def test_the_text_keeps_steps_and_fits_a_shapefile():
    depth = np.append(np.linspace(0, 7.3, 40), np.linspace(7.3, 30, 40))
    velocity = np.where(np.arange(80) < 40, 300 + 200 * np.sqrt(depth), 4500 - 2000 * np.exp((7.3 - depth) / 5))
    read = VelocityProfile.from_text(VelocityProfile(depth, velocity).as_text())
    cover, rock = read.split(7.304)
    for part, at, true in ((cover, depth[:40], velocity[:40]), (rock, depth[40:] - 7.3, velocity[40:])):
        assert np.exp(np.interp(at, part.depth, np.log(part.velocity))) == pytest.approx(true, rel=0.02)
    ragged = VelocityProfile(np.arange(300) * 1.111, np.random.default_rng(0).uniform(1000, 5000, 300))
    assert 235 < len(ragged.as_text()) <= 254


@pytest.mark.parametrize(
    "text", ["", "400", "0:400 5", "5:400 2:500", "0:0.4 5:2.5", "0:nan", "nan:400", "0:4:4 1:4:4"]
)
def test_other_text_is_refused(text):
    with pytest.raises(ValueError):
        VelocityProfile.from_text(text)
