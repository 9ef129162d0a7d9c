"""A line over rock that dips across it hears the nearest rock, at the vertical depth times the cosine of the dip."""

import numpy as np
import pytest
from support.synthetic import flat_line, lay_line, with_times

from seismic_bedrock.core import Survey
from seismic_bedrock.core.error_budget import Term
from seismic_bedrock.core.refraction import invert_combined, invert_plus_minus
from seismic_bedrock.core.refraction.adjust import without

DIP = np.radians(25)


def depth_at(y):
    return 12 + np.tan(DIP) * y


def over_plane(name, **layout):
    """Exact times in three dimensions: the head wave runs between the feet of the normals to the plane."""
    line = lay_line(name, count=24, **layout)
    shot, geophone = line.shots.y[line.picks.shot], line.geophones.y[line.picks.geophone]
    one, other = depth_at(shot) * np.cos(DIP), depth_at(geophone) * np.cos(DIP)
    head = np.sqrt(line.offset**2 - (one - other) ** 2) / 3500 + (one + other) * np.sqrt(500**-2 - 3500**-2)
    return with_times(line, np.minimum(head, line.offset / 500))


@pytest.mark.parametrize("invert", [invert_combined, invert_plus_minus])
def test_a_dip_that_other_lines_show_is_corrected(invert):
    lines = tuple(over_plane(f"L{y}", start=(0, y)) for y in (-12, 0, 12))
    result = invert(Survey(lines))
    rock = result.sections[1].bedrock
    assert 12 * np.cos(DIP) < 11
    assert np.nanmean(rock.depth) == pytest.approx(12, abs=0.4)
    assert "side_rays" in {finding.code for finding in result.findings}


def test_a_dip_that_nothing_shows_widens_the_error_as_far_as_the_rock_is_uneven():
    alone = over_plane("A", start=(0, -10), bearing=np.radians(45), spacing=2.0, shots=[-10, 1, 15, 31, 45, 70, 100])
    truth = depth_at(alone.geophones.y)
    rock = invert_combined(Survey((alone,))).sections[0].bedrock
    level = invert_combined(Survey((flat_line([12], [500, 3500], count=24),))).sections[0].bedrock
    shortfall = np.mean(truth - rock.depth)
    assert 2 * np.mean(without(rock, Term.SIDE_RAYS).local_sd) < shortfall < 2 * np.mean(rock.local_sd)
    assert level.errors[Term.SIDE_RAYS].max() < 0.05


def test_a_correction_is_doubted_because_rock_may_be_terraced():
    """The lines to either side show a dip of 25 degrees, but under the middle one it is only 15."""
    middle = flat_line([12 * np.cos(np.radians(15))], [500, 3500], count=24)
    lines = (over_plane("Up", start=(0, -12)), middle, over_plane("Down", start=(0, 12)))
    rock = invert_combined(Survey(lines)).sections[1].bedrock
    assert 0.5 < np.mean(rock.depth - 12) < 2 * np.mean(rock.local_sd)
