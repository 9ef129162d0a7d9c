"""The emergence-angle method, on reference cases, plane refractors and the reference sites."""

from dataclasses import replace

import numpy as np
import pytest
from support.law_cases import cases, check, law_of
from support.reference_sites import read_site
from support.synthetic import flat_branches, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Boreholes, Survey
from seismic_bedrock.core.numerics import fill_gaps
from seismic_bedrock.core.refraction import invert_emergence_angle
from seismic_bedrock.core.refraction.classical.emergence_angle.rays import Overburden, reconstruct


def rebuilt(overburden, forward, reverse, velocity, anchor):
    fans = [overburden.fan(np.array(times), sign, 5.0, 40.0) for times, sign in ((forward, 1), (reverse, -1))]
    return reconstruct(overburden.x, fans, velocity, complex(*anchor)).level


def level_cover(given):
    x = np.array(given["x"])
    return Overburden(x, 0 * x, law_of(given), np.ones(len(x)))


@cases("5.emergence")
def test_wavy_refractors(case):
    given, cover = case["inputs"], level_cover(case["inputs"])
    if "tA" in given:
        depth = rebuilt(cover, given["tA"], given["tB"], given["Vr"], given["anchor"])
        check(case, z=np.interp(given["x_out"], cover.x, depth))
        return
    upper = fill_gaps(cover.x, rebuilt(cover, given["t2A"], given["t2B"], given["V2"], given["anchor2"]))
    cover = replace(cover, interfaces=[upper], velocities=[given["V2"]], anisotropies=[1.0])
    depth = rebuilt(cover, given["t3A"], given["t3B"], given["V3"], given["anchor3"])
    check(case, z3=np.interp(given["x_out"], cover.x, depth))


def labelled(branches_of, **layout):
    line = lay_line(**layout)
    branches = branches_of(line)
    return with_picks(with_times(line, branches.min(axis=0), 1e-4), layer=branches.argmin(axis=0) + 1)


def level_line(thickness, velocity, **layout):
    return labelled(lambda line: flat_branches(line.offset, thickness, velocity), **layout)


def hole(x, y, depth, reached=True):
    return Boreholes(("BH",), *(np.array([value]) for value in (x, y, depth, 0.2, reached)))


@pytest.mark.parametrize("slope", [0.0, -0.06])
def test_dipping_plane_under_sloping_ground(slope):
    dip = np.radians(7)

    def branches(line):
        ends = [
            (each.x - 1j * each.z)[index]
            for each, index in ((line.shots, line.picks.shot), (line.geophones, line.picks.geophone))
        ]
        shot, geophone = ((end - 9j) * np.exp(-1j * dip) for end in ends)
        head = np.abs((geophone - shot).real) / 2400 - (shot + geophone).imag * np.sqrt(600**-2 - 2400**-2)
        return np.array([np.abs(geophone - shot) / 600, head])

    line = labelled(branches, ground=lambda x, y: slope * x)
    rock = invert_emergence_angle(Survey((line,))).sections[0].bedrock
    # At the deep end the reverse head wave has not overtaken the direct one, so no ray leaves the rock there.
    seen = line.chainage < 160
    np.testing.assert_allclose(rock.depth[seen], 9 + (np.tan(dip) + slope) * line.chainage[seen], atol=0.3)
    np.testing.assert_allclose(rock.velocity[seen], 2400, rtol=0.01)


def test_two_refractors_under_anisotropic_cover():
    line = level_line([4 * 1.2, 12 * 1.2], [450, 1400, 3600], spacing=3.0)
    section = invert_emergence_angle(Survey((line,)), anisotropy=1.2).sections[0]
    for refractor, depth in zip(section.refractors, (4, 16)):
        assert np.isfinite(refractor.depth).mean() > 0.85
        assert np.nanmax(np.abs(refractor.depth - depth)) < 0.05 * depth
    assert section.rms < 3e-4
    assert len(section.workings) == 4


@pytest.mark.parametrize(
    ("borehole", "is_tied"),
    [((90, 1, 11.3), True), ((90, 30, 11.3), False), ((90, 1, 11.3, False), False), ((90, 1, 8), False)],
    ids=["on the line", "beside it", "dry", "on a boulder"],
)
def test_only_a_credible_borehole_on_the_line_that_met_rock_ties_it(borehole, is_tied):
    result = invert_emergence_angle(Survey((level_line([12], [600, 2400]),), boreholes=hole(*borehole)))
    assert any(finding.code == "emergence_borehole" for finding in result.findings) == is_tied
    np.testing.assert_allclose(result.sections[0].bedrock.depth, 11.3 if is_tied else 11.9, atol=0.35)


def test_boreholes_on_the_line_still_calibrate_the_anisotropy():
    holes = Boreholes(("P", "Q"), *np.array([[50, 130], [1, 1], [10, 10], [0.2, 0.2]]), np.ones(2, bool))
    result = invert_emergence_angle(Survey((level_line([12], [600, 2400]),), boreholes=holes), anisotropy=None)
    assert result.anisotropy == pytest.approx(1.2, abs=0.03)
    np.testing.assert_allclose(result.sections[0].bedrock.depth, 10, atol=0.3)
    assert [finding.warning for finding in result.findings if finding.code == "emergence_borehole"] == [False]


def test_cover_faster_than_the_refractor_is_refused():
    with pytest.raises(BedrockError, match=r"Line A was skipped.*faster"):
        invert_emergence_angle(Survey((level_line([12], [600, 2400]),)), cover_velocity=2600)


def test_rock_at_the_surface_never_has_a_negative_depth():
    def branches(line):
        delay = [
            np.maximum(x - 40, 0) * 1e-4 for x in (line.shots.x[line.picks.shot], line.chainage[line.picks.geophone])
        ]
        return np.array([line.offset / 600, line.offset / 2400 + sum(delay)])

    line = labelled(branches)
    depth = invert_emergence_angle(Survey((line,))).sections[0].bedrock.depth
    assert np.nanmin(depth) >= 0
    assert np.nanmax(np.abs(depth - np.maximum(line.chainage - 40, 0) * 1e-4 / np.sqrt(600**-2 - 2400**-2))) < 0.4


@pytest.mark.parametrize(("name", "most"), [("valley", 0.3), ("fault", 0.9)])
def test_reference_sites_lie_within_their_errors(shared, name, most):
    survey, truth = read_site(name)
    sections = invert_emergence_angle(survey).sections
    error = np.concatenate([section.bedrock.depth - truth[section.line.name] for section in sections])
    sd = np.concatenate([section.bedrock.local_sd for section in sections])
    assert np.sqrt(np.nanmean(error**2)) < most
    assert np.mean(np.abs(error) < 2 * sd) > 0.93
    assert np.sqrt(np.nanmean((error / sd) ** 2)) > 0.3
