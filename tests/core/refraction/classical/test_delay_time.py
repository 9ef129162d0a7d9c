"""Plus-minus, GRM and time-term against closed forms, traced times and the reference sites."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from support.reference_sites import read_site
from support.synthetic import flat_branches, flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Cancelled, Progress, Survey
from seismic_bedrock.core.refraction import VelocityLaw, invert_grm, invert_plus_minus, invert_time_term
from seismic_bedrock.core.refraction.classical.delay_time.grm import average_velocity
from seismic_bedrock.core.refraction.classical.delay_time.reciprocal import fit_segments, time_depth, velocity_function
from seismic_bedrock.core.refraction.classical.overburden import TopLayer, strip_layers
from seismic_bedrock.core.refraction.classical.terms import solve_time_terms
from seismic_bedrock.core.refraction.layered.rays import first_arrivals

CASES = {case["id"]: case for case in json.loads(Path(__file__).with_name("delay_time_cases.json").read_text())}
each_method = pytest.mark.parametrize("invert", [invert_plus_minus, invert_grm, invert_time_term])


def inputs(name):
    return {key: np.array(value) if isinstance(value, list) else value for key, value in CASES[name]["inputs"].items()}


def check(name, **found):
    case = CASES[name]
    assert set(found) == set(case["expected"])
    for key, expected in case["expected"].items():
        assert found[key] == pytest.approx(expected, **case["tolerance"])


def uniform(velocity):
    return TopLayer(VelocityLaw(velocity), np.ones(1), 0.0)


def labelled(line, branches, noise=0.0):
    """The line with the earliest of the branches as its picks, each carrying its layer."""
    return with_picks(with_times(line, branches.min(axis=0), noise), layer=branches.argmin(axis=0) + 1)


def layered_line(thickness=(8,), velocity=(600, 3000), noise=0.0, **layout):
    line = lay_line(**layout)
    return labelled(line, flat_branches(line.offset, thickness, velocity), noise)


def only(invert, line, **settings):
    (section,) = invert(Survey((line,)), **settings).sections
    return section


def codes(result):
    return [finding.code for finding in result.findings]


def test_reference_plus_minus():
    given = inputs("3.plus_minus")
    times = given["tA"], given["tB"], given["tAB"]
    (slope,) = fit_segments(given["x"], velocity_function(*times), 1e-4).slopes
    (depth,) = strip_layers(uniform(given["V1"]), [time_depth(*times)], [given["V2"]])
    check("3.plus_minus", V_minus=1 / slope, normal_depth=depth)


def test_reference_average_velocity():
    given = inputs("3.grm")
    delay = time_depth(given["tAY"], given["tBX"], given["tAB"], given["XY"] / given["Vn"])
    velocity = average_velocity(given["XY"], delay, given["Vn"])
    check("3.grm", V_avg=velocity, depth=strip_layers(uniform(velocity), [delay], [given["Vn"]]).item())


def test_reference_stripping():
    given = inputs("3.strip")
    depths = strip_layers(uniform(given["V"][0]), [given["D2"], given["D3"]], given["V"][1:].astype(float))
    check("3.strip", h=np.diff(depths.ravel(), prepend=0))


def test_reference_time_terms():
    given = inputs("3.time_term")
    shots, geophones, (shot, geophone) = given["shot_x"], given["geophone_x"], given["picks"][:, :2].T.astype(int)
    ties = np.where((shots < 0) | (shots > geophones[-1]), np.inf, 1e-4)
    distance, time = np.abs(geophones[geophone] - shots[shot]), given["picks"][:, 2]
    terms = solve_time_terms(geophones, shots, (shot, geophone), distance, time, np.full(len(time), 1e-4), ties)
    check("3.time_term", V_apparent=1 / terms.slowness, geophone_delay=terms.geophone)


def curved_line(given):
    return with_picks(lay_line(count=65, spacing=2.5, shots=[-80, 240]), time=np.append(given["tA"], given["tB"]))


@pytest.mark.parametrize(
    ("name", "invert", "settings"),
    [
        ("3.curved_XY0", invert_plus_minus, {}),
        ("3.curved_XY10", invert_grm, {"xy": 10}),
        ("3.curved_XY10", invert_grm, {}),
    ],
)
def test_reference_curved_refractor(name, invert, settings):
    given = inputs(name)
    section = only(invert, curved_line(given), cover_velocity=given["V1"], reciprocal_time=given["tAB"], **settings)
    check(name, z=np.interp(given["x_out"], given["x"], section.bedrock.depth))
    # The relief must not pass for changes of velocity.
    assert section.bedrock.velocity == pytest.approx(2400, rel=0.03)


def test_without_direct_waves_only_the_grm_finds_a_cover_velocity():
    given = inputs("3.curved_XY10")
    survey = Survey((curved_line(given),))
    result = invert_grm(survey, reciprocal_time=given["tAB"])
    rock = result.sections[0].bedrock
    assert "average_velocity" in codes(result)
    assert np.abs(rock.depth - 14 - 3 * np.sin(2 * np.pi * given["x"] / 80)).max() < 1.5 < rock.depth_sd.min()
    with pytest.raises(BedrockError, match="no direct wave shows the cover's velocity"):
        invert_plus_minus(survey, reciprocal_time=given["tAB"])


def test_average_velocity_allows_for_a_hidden_layer_better_than_the_top_layer_alone():
    line = lay_line(count=72, spacing=2.5, shots=[-60, 238])
    true = 17 + 3 * np.sin(line.chainage / 12)
    times = first_arrivals(line, lambda x, y: np.array([5 + 0 * x, 17 + 3 * np.sin(x / 12)]), [500, 1500, 3500])
    survey, settings = Survey((with_picks(line, time=times),)), {"cover_velocity": 500}
    plain, averaged = invert_grm(survey, **settings), invert_grm(survey, use_average_velocity=True, **settings)
    assert "xy_disagrees" in codes(plain)
    assert np.mean(plain.sections[0].bedrock.depth / true) < 0.6
    assert np.mean(averaged.sections[0].bedrock.depth / true) == pytest.approx(1.1, abs=0.2)


@each_method
def test_three_flat_layers_are_stripped_exactly(invert):
    section = only(invert, layered_line((4, 12), (450, 1400, 3600)))
    for refractor, depth, velocity in zip(section.refractors, (4, 16), (1400, 3600)):
        assert np.nanmax(np.abs(refractor.depth - depth)) < 0.02
        assert np.nanmedian(refractor.velocity) == pytest.approx(velocity, rel=0.002)
    assert np.isfinite(section.bedrock.depth).all()
    assert section.rms < 2e-5


@each_method
def test_depths_are_vertical_over_a_dipping_plane(invert):
    line, dip = lay_line(), np.radians(9)
    ends = np.array([line.shot_chainage[line.picks.shot], line.chainage[line.picks.geophone]])
    normal = (8 + ends * np.tan(dip)) * np.cos(dip)
    head = normal.sum(axis=0) * np.sqrt(800**-2 - 2400**-2) + line.offset * np.cos(dip) / 2400
    rock = only(invert, labelled(line, np.array([line.offset / 800, head]))).bedrock
    assert rock.depth == pytest.approx(8 + line.chainage * np.tan(dip), rel=0.004)
    assert rock.velocity == pytest.approx(2400, rel=0.003)


@each_method
def test_a_hillside_does_not_slow_the_rock(invert):
    line, slope = lay_line(ground=lambda x, y: 0.5 * x), np.arctan(0.5)
    rock = only(invert, labelled(line, flat_branches(line.offset / np.cos(slope), [8], [600, 3000]))).bedrock
    assert rock.depth == pytest.approx(8 / np.cos(slope), abs=0.03)
    assert rock.velocity == pytest.approx(3000, rel=0.003)


@each_method
def test_buried_shots_in_anisotropic_cover(invert):
    line = lay_line(burial=np.resize([3.0, 1.0, 0.0], 9))
    burial = line.shots.depth[line.picks.shot]
    head = line.offset / 3000 + 1.2 * (2 * 10 - burial) * np.sqrt(600**-2 - 3000**-2)
    section = only(invert, labelled(line, np.array([np.hypot(line.offset, 1.2 * burial) / 600, head])), anisotropy=1.2)
    assert section.bedrock.depth == pytest.approx(10, abs=0.02)
    assert section.rms < 2e-5


@each_method
def test_graded_cover(invert):
    line, rate = lay_line(), 0.1 * 400
    diving = 2 / rate * np.arcsinh(rate * line.offset / 800)
    depth = np.linspace(0, 15, 3001)[:-1] + 0.0025
    head = line.offset / 3000 + 2 * 15 * np.mean(np.sqrt((400 + rate * depth) ** -2 - 3000.0**-2))
    section = only(invert, labelled(line, np.array([diving, head]), noise=2e-4))
    assert section.bedrock.depth == pytest.approx(15, abs=0.5)
    assert (section.cover_gradient, section.cover_exponent) == pytest.approx((0.1, 1), rel=0.1)


@each_method
def test_branches_are_found_despite_mispicks_and_a_late_trigger(invert):
    line = flat_line([9], [600, 3000])
    time = line.picks.time + 0.004 * (line.picks.shot == 3)
    time[[20, 150, 300]] += 0.012
    section = only(invert, with_picks(line, time=time))
    assert not section.used[[20, 150, 300]].any()
    assert section.trigger_delay[3] == pytest.approx(0.004, abs=5e-4)
    assert section.bedrock.depth == pytest.approx(9, abs=0.4)


@each_method
def test_end_shots_alone_leave_the_ends_less_certain(invert):
    section = only(invert, flat_line([8], [600, 3000], shots=[-2, 190]))
    assert len(section.refractors) == 1
    assert np.abs(section.bedrock.depth - 8).max() < 0.8
    assert section.bedrock.depth_sd[0] > section.bedrock.depth_sd[24]


@each_method
def test_a_line_short_of_rock_gets_a_least_depth(invert):
    short = layered_line((30,), name="short", count=12, shots=[-2, 22, 46])
    rockless = invert(Survey((layered_line(), short))).sections[1]
    assert np.isnan(rockless.bedrock.depth).all()
    assert ((rockless.min_depth > 5) & (rockless.min_depth < 30)).all()


@each_method
def test_a_line_with_head_waves_one_way_is_skipped(invert):
    odd = layered_line(name="odd")
    backwards = odd.chainage[odd.picks.geophone] < odd.shot_chainage[odd.picks.shot]
    result = invert(Survey((layered_line(), with_picks(odd, used=~backwards))))
    assert [line.name for line in result.skipped] == ["odd"]
    assert "from shots on both sides" in result.findings[codes(result).index("skipped_line")].message


@each_method
@pytest.mark.parametrize(
    ("line", "settings", "message"),
    [
        (flat_line([], [700]), {}, "no faster layer"),
        (layered_line(), {"cover_velocity": 3500}, "hardly faster"),
        (layered_line(shots=[-2, 190]), {"reciprocal_time": 0.2}, "delay times are negative"),
        (layered_line(), {"reciprocal_time": -1}, "must be above 0"),
        (layered_line((4, 12), (450, 1400, 3600)), {"layers": 2}, "number of layers"),
    ],
)
def test_what_cannot_be_explained_is_refused(invert, line, settings, message):
    with pytest.raises(BedrockError, match=message):
        invert(Survey((line,)), **settings)


@each_method
def test_a_wrong_reciprocal_time_is_reported_and_widens_the_error(invert):
    line = layered_line()
    true = flat_branches(np.ptp(line.shot_chainage[[1, -2]]), [8], [600, 3000])[1]
    right, wrong = (invert(Survey((line,)), reciprocal_time=time) for time in (true, true - 0.006))
    assert "reciprocal_time_given" in set(codes(wrong)) - set(codes(right))
    assert right.sections[0].bedrock.depth == pytest.approx(8, abs=0.02)
    rock = wrong.sections[0].bedrock
    assert rock.depth == pytest.approx(8 + 0.003 / np.sqrt(600**-2 - 3000**-2), abs=0.02)
    assert (rock.depth - 8 < 2.1 * rock.depth_sd).all()


def test_cancel():
    with pytest.raises(Cancelled):
        invert_grm(Survey((layered_line(),)), progress=Progress(is_cancelled=lambda: True))


@pytest.mark.parametrize(
    ("invert", "site", "anisotropy"),
    [
        (invert_plus_minus, "valley", 1.0),
        (invert_grm, "valley", 1.0),
        (invert_time_term, "valley", 1.0),
        (invert_grm, "gradient", 1.194),
    ],
)
def test_reference_sites(shared, invert, site, anisotropy):
    survey, truth = read_site(site)
    survey = survey if site == "valley" else replace(survey, lines=survey.lines[:2])
    sections = invert(survey, anisotropy=anisotropy).sections
    error = np.concatenate([each.bedrock.depth - truth[each.line.name] for each in sections])
    assert len(error) == 48 * len(survey.lines)
    assert np.sqrt(np.mean(error**2)) < 0.8
    assert np.mean(np.abs(error) < 2 * np.concatenate([each.bedrock.depth_sd for each in sections])) > 0.85
