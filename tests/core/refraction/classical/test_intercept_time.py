"""The intercept-time method, on closed-form times and on the reference sites."""

import json
from dataclasses import replace

import numpy as np
import pytest
from support import ROOT
from support.reference_sites import read_site
from support.synthetic import flat_branches, flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Survey
from seismic_bedrock.core.refraction import invert_intercept_time


def invert(*lines, **settings):
    return invert_intercept_time(Survey(lines), **settings)


def warnings(result):
    return {finding.code for finding in result.findings if finding.warning}


def labelled(line, branches):
    return with_picks(line, time=branches.min(axis=0), layer=branches.argmin(axis=0) + 1)


def over_plane(line, depth, dip, cover=600.0, rock=2400.0, anisotropy=1.0):
    """Exact times over a plane `depth` below the origin, from the normal distances of shots and geophones to it."""
    x = np.array([line.shots.x[line.picks.shot], line.geophones.x[line.picks.geophone]])
    z = np.array([(line.shots.depth - line.shots.z)[line.picks.shot], -line.geophones.z[line.picks.geophone]])
    z, depth, dip = anisotropy * z, anisotropy * depth, np.arctan(anisotropy * np.tan(np.radians(dip)))
    normal, along = (depth - z) * np.cos(dip) + x * np.sin(dip), x * np.cos(dip) + z * np.sin(dip)
    head = np.abs(along[1] - along[0]) / rock + normal.sum(axis=0) * np.sqrt(1 / cover**2 - 1 / rock**2)
    return labelled(line, np.array([np.hypot(x[1] - x[0], z[1] - z[0]) / cover, head]))


@pytest.mark.parametrize("shots", [None, [-2, 190], [94]], ids=["nine shots", "end shots", "split spread"])
@pytest.mark.parametrize("slope", [0.0, -0.02, -0.1])
def test_dipping_plane_gives_vertical_depths(shots, slope):
    line = over_plane(lay_line(shots=shots, ground=lambda x, y: slope * x), 8, 6)
    rock = invert(line).sections[0].bedrock
    np.testing.assert_allclose(rock.depth, 8 + (np.tan(np.radians(6)) + slope) * line.chainage, rtol=0.01)
    np.testing.assert_allclose(rock.velocity, 2400, rtol=0.005)


def test_bumps_of_the_ground_are_not_put_into_level_rock():
    line = over_plane(lay_line(ground=lambda x, y: 1.5 * np.sin(x / 9)), 9, 0)
    np.testing.assert_allclose(invert(line).sections[0].bedrock.depth, 9 + line.geophones.z, atol=0.1)


def test_buried_shots_and_anisotropy_are_allowed_for():
    line = over_plane(lay_line(burial=1.5), 7, 2, anisotropy=1.2)
    section = invert(line, anisotropy=1.2).sections[0]
    np.testing.assert_allclose(section.bedrock.depth, 7 + np.tan(np.radians(2)) * line.chainage, rtol=0.01)
    assert section.rms < 1e-4


def test_two_dipping_refractors_of_adachis_case():
    cases = json.loads((ROOT / "tests/support/plane_layer_cases.json").read_text())
    given, expected = next((case["inputs"], case["expected"]) for case in cases if case["id"] == "2.adachi")
    line = lay_line(count=76, spacing=2.0, shots=[0, 150])
    slopes = np.array([given["pA"], given["pB"]])[line.picks.shot].T
    intercepts = np.array([given["tA"], given["tB"]])[line.picks.shot].T
    branches = np.vstack([line.offset / 500, intercepts + slopes * line.offset])
    # Not all of these branches are first arrivals, so each is given a run of geophones.
    layer = np.searchsorted([15, 50, 100], line.offset)
    line = with_picks(line, time=np.choose(layer, branches), layer=layer + 1)
    refractors = invert(line).sections[0].refractors
    depths = np.cumsum([expected["hA"], expected["hB"]], axis=1).T
    np.testing.assert_allclose([each.depth[[0, -1]] for each in refractors], depths, rtol=0.002)
    np.testing.assert_allclose([each.velocity[0] for each in refractors], expected["V"][1:], rtol=0.002)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("thickness", "velocity"), [([8], [600, 2400]), ([4, 14], [400, 1300, 3500])])
def test_single_shot_is_read_as_flat_layers(thickness, velocity, seed):
    result = invert(flat_line(thickness, velocity, seed=seed, shots=[-2]))
    section = result.sections[0]
    np.testing.assert_allclose([each.depth[0] for each in section.refractors], np.cumsum(thickness), rtol=0.08)
    np.testing.assert_allclose(section.bedrock.depth, section.bedrock.depth[0], rtol=1e-6)
    assert warnings(result) == {"no_reversed_cover"}


def test_single_shot_allows_for_a_dip_it_cannot_see():
    line = over_plane(lay_line(shots=[-2]), 8, 5)
    rock = invert(with_picks(line, layer=0 * line.picks.layer)).sections[0].bedrock
    error = rock.depth - 8 - np.tan(np.radians(5)) * line.chainage
    assert abs(error[-1]) > 10
    assert (np.abs(error) < 2 * rock.depth_sd).all()
    assert rock.local_sd[0] < 1


def test_short_single_shot_does_not_take_the_middle_layer_for_rock():
    ground = [4, 14], [400, 1300, 3500]
    short = flat_line(*ground, name="short", count=12, spacing=3.0, shots=[-1.5])
    sections = invert(flat_line(*ground), short).sections
    assert np.isnan(sections[1].bedrock.depth).all()
    np.testing.assert_allclose(sections[1].refractors[0].depth, 4, rtol=0.1)


def test_shot_far_off_the_end_needs_the_covers_velocity():
    line = flat_line([8], [600, 2400], shots=[-40])
    with pytest.raises(BedrockError, match="cover's velocity"):
        invert(line)
    np.testing.assert_allclose(invert(line, cover_velocity=600).sections[0].bedrock.depth, 8, rtol=0.03)


@pytest.mark.parametrize("shots", [[-2], [-2, 190]])
def test_uniform_ground_is_refused(shots):
    line = lay_line(shots=shots)
    with pytest.raises(BedrockError, match="no faster layer"):
        invert(with_times(line, line.offset / 800))


def test_impossible_lines_are_skipped_with_their_reasons():
    line = lay_line(shots=[-2, 190])
    sound = labelled(line, flat_branches(line.offset, [4, 14], [400, 1300, 3500]))
    deepest = sound.picks.layer == 3
    crossing = with_picks(replace(sound, name="early"), time=sound.picks.time - 0.025 * deepest)
    slow = with_picks(replace(sound, name="slow"), time=np.where(deepest, 0.02 + line.offset / 900, sound.picks.time))
    result = invert(sound, crossing, slow)
    reasons = {finding.line: finding.message for finding in result.findings if finding.code == "skipped_line"}
    assert "would cross" in reasons["early"]
    assert "faster than the one above" in reasons["slow"]
    assert [section.line.name for section in result.sections] == ["A"]


@pytest.mark.parametrize("site", ["valley", "weathered"])
def test_errors_are_honest_where_rock_is_not_plane(shared, site):
    survey, truth = read_site(site)
    sections = invert(*survey.lines[:3]).sections
    scaled = np.concatenate([(each.bedrock.depth - truth[each.line.name]) / each.bedrock.local_sd for each in sections])
    assert np.isfinite(scaled).mean() > 0.95
    assert 0.4 < np.sqrt(np.nanmean(scaled**2)) < 1.5
