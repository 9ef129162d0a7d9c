"""The lines of a site share one bedrock, and are tied where they meet."""

from dataclasses import replace

import numpy as np
import pytest
from support.reference_sites import read_dry_creek
from support.synthetic import flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Boreholes, Picks, Survey
from seismic_bedrock.core.refraction import VelocityLaw, invert_layered
from seismic_bedrock.core.refraction.crossings import find_crossings

THREE_LAYERS = [4, 12], [400, 1500, 3500]


def messages(result, code):
    return " ".join(finding.message for finding in result.findings if finding.code == code)


def lattice(ground, **options):
    """Three lines east crossed by three north, each 92 m long."""
    layouts = [((0, 17 + 30 * n), 0.0) for n in range(3)] + [((15 + 30 * n, 0), np.pi / 2) for n in range(3)]
    return [
        flat_line(*ground, seed=n, name=f"L{n}", count=24, start=start, bearing=bearing, **options)
        for n, (start, bearing) in enumerate(layouts)
    ]


def holes(x, y, depth):
    count = len(x)
    return Boreholes(tuple("PQR"[:count]), *np.array([x, y, depth], float), np.full(count, 0.05), np.ones(count, bool))


@pytest.mark.parametrize(
    ("start", "bearing", "expected"),
    [
        ((50, -21), np.pi / 2, [(50, 21, 0)]),
        ((70, 3), np.pi / 2, [(70, 0, 3)]),
        ((70, 9), np.pi / 2, []),
        ((190, 0), 0.0, [(188, 0, 2)]),
        ((148, 1), 0.0, [(148, 0, 1), (168, 20, 1), (188, 40, 1)]),
    ],
    ids=["cross", "touch", "miss", "end to end", "overlap"],
)
def test_where_lines_meet(start, bearing, expected):
    found = find_crossings([lay_line(), lay_line("B", start=start, bearing=bearing)], None)
    assert np.ravel([(one.chainage, one.other_chainage, one.gap) for one in found]) == pytest.approx(
        np.ravel(expected), abs=1e-6
    )


def test_ties_close_the_crossings_and_improve_the_depths():
    lines = lattice(THREE_LAYERS, noise=8e-4)
    tied = invert_layered(Survey(tuple(lines)))
    apart = [
        replace(
            line,
            geophones=replace(line.geophones, x=line.geophones.x + 500 * n),
            shots=replace(line.shots, x=line.shots.x + 500 * n),
        )
        for n, line in enumerate(lines)
    ]
    alone = invert_layered(Survey(tuple(apart)))
    before, after = np.array([(tie.before, tie.after) for tie in tied.misties]).T
    errors = [np.std([section.bedrock.depth - 16 for section in result.sections]) for result in (tied, alone)]
    assert (len(before), len(alone.misties)) == (9, 0)
    assert np.std(after) < np.std(before) / 2
    assert errors[0] < errors[1]
    assert tied.rms < 1.02 * alone.rms


def test_a_line_that_fights_its_neighbours_is_named_and_moves_none():
    lines = lattice(([10], [600, 3000]))
    lines[1] = flat_line([14], [600, 3000], name="L1", count=24, start=(0, 47))
    result = invert_layered(Survey(tuple(lines)))
    assert messages(result, "line_disagrees").startswith("Line L1 disagrees with L3, L4, L5")
    for section in result.sections:
        assert np.all(
            np.abs(section.bedrock.depth - 10) < (2 * section.bedrock.depth_sd if section.line.name == "L1" else 0.4)
        )


def test_disagreement_that_no_line_is_to_blame_for_widens_every_depth():
    pair = flat_line([10], [600, 3000]), flat_line([12], [600, 3000], name="B", start=(90, -90), bearing=np.pi / 2)
    result = invert_layered(Survey(pair))
    assert messages(result, "unexplained_misties")
    assert all(section.bedrock.depth_sd.min() > 1 for section in result.sections)


def test_a_line_is_tied_to_a_borehole_unless_its_picks_rule_that_out():
    line = flat_line(*THREE_LAYERS, noise=1e-3)
    result = invert_layered(Survey((line,), boreholes=holes([40, 140], [0, 0], [16.3, 9])), anisotropy=1)
    near, far = result.misties
    assert near.at_borehole
    assert abs(near.after) < min(0.12, abs(near.before))
    assert far.after == pytest.approx(7, abs=1)
    assert "Q (rock at 9.0 m" in messages(result, "borehole_outvoted")


@pytest.mark.parametrize(("velocity", "depth"), [(None, 16), (2000, 16), (1200, 4), (300, 0)])
def test_bedrock_begins_where_the_velocity_is_reached(velocity, depth):
    result = invert_layered(Survey((flat_line(*THREE_LAYERS),)), bedrock_velocity=velocity)
    section = result.sections[0]
    assert section.bedrock.depth == pytest.approx(depth, abs=0.5)
    assert sum(refractor is section.bedrock for refractor in section.refractors) == 1
    assert f"reaches {velocity or 2000} m/s" in messages(result, "bedrock_meaning")
    assert bool(messages(result, "slow_bedrock")) == (depth < 16)


def test_a_velocity_that_no_layer_reaches_gives_only_a_lower_bound():
    survey = Survey((flat_line(*THREE_LAYERS),))
    result = invert_layered(survey, bedrock_velocity=5000)
    assert np.isnan(result.sections[0].bedrock.depth).all()
    assert result.sections[0].min_depth == pytest.approx(15, abs=0.6)  # the deepest refractor, less its error
    assert "No layer reaches" in messages(result, "bedrock_meaning")
    with pytest.raises(BedrockError, match=r"velocity of 2\.5 m/s"):
        invert_layered(survey, bedrock_velocity=2.5)


def test_the_velocity_can_be_reached_inside_a_graded_cover():
    line, law = lay_line(), VelocityLaw(500, 0.15)
    line = with_times(line, np.minimum(law.surface_time(line.offset), line.offset / 4000 + 2 * law.delay(20, 4000)))
    assert invert_layered(Survey((line,)), bedrock_velocity=1250).sections[0].bedrock.depth == pytest.approx(
        10, abs=0.4
    )


def test_a_line_that_no_ground_explains_is_skipped_and_moves_no_other():
    good, other = flat_line([10], [600, 3000]), flat_line([10], [600, 3000], name="B", start=(0, 50))
    noise = with_picks(other, time=np.random.default_rng(0).uniform(0.005, 0.06, 432))
    result = invert_layered(Survey((good, noise)))
    assert [line.name for line in result.skipped] == ["B"]
    assert result.sections[0].bedrock.depth == pytest.approx(10, abs=0.3)
    assert result.sections[0].bedrock.depth == pytest.approx(invert_layered(Survey((good,))).sections[0].bedrock.depth)
    assert "Line B was skipped" in messages(result, "skipped_line")
    with pytest.raises(BedrockError, match="no ground explains"):
        invert_layered(Survey((with_picks(good, shot=8 - good.picks.shot),)))


@pytest.mark.parametrize("layout", [{"start": (0, 20)}, {"start": (20, -20), "bearing": np.pi / 2}])
def test_the_water_table_under_one_line_is_not_the_rock_under_another(layout):
    short = {"count": 24, "spacing": 2.0}
    lines = flat_line([5], [400, 3500], **short), flat_line([3], [400, 1500], name="B", **short, **layout)
    result = invert_layered(Survey(lines))
    rock, water = result.sections
    assert rock.bedrock.depth == pytest.approx(5, abs=0.3)
    assert np.isnan(water.bedrock.depth).all()
    assert water.min_depth == pytest.approx(2.7, abs=0.5)
    assert messages(result, "other_refractor").startswith("Line B")


def test_ground_as_fast_as_rock_has_no_cover():
    result = invert_layered(Survey((flat_line([], [2500], count=24, spacing=2.0),)))
    assert result.sections[0].bedrock.depth == pytest.approx(0, abs=0.1)
    assert not messages(result, "bedrock_unseen")


def test_a_shot_without_picks_and_a_common_delay_are_named():
    line = flat_line([10], [600, 3000], count=24, spacing=2.0)
    kept = line.picks.shot != 3
    picks = Picks.from_times(line.picks.shot[kept], line.picks.geophone[kept], line.picks.time[kept] + 0.012)
    result = invert_layered(Survey((replace(line, picks=picks),)))
    assert messages(result, "shot_without_picks").endswith(": 4.")
    assert messages(result, "too_slow")


def test_a_spacing_in_feet_shows_as_impossibly_fast_rock():
    line = flat_line([10], [600, 3000])
    assert "Line A" in messages(invert_layered(Survey((with_picks(line, time=line.picks.time / 3.28),))), "too_fast")


def test_a_dead_line_does_not_stop_the_ties():
    lines = lattice(([10], [600, 3000]))
    lines[0] = with_picks(lines[0], used=np.zeros(len(lines[0].picks.time), bool))
    assert {tie.line for tie in invert_layered(Survey(tuple(lines))).misties} == {"L1", "L2"}


def test_dry_creek_is_one_consistent_site(shared):
    result = invert_layered(read_dry_creek())
    after = np.array([tie.after for tie in result.misties])
    assert len(after) == 16
    assert np.sqrt(np.mean(after**2)) < 0.5
    assert result.rms < 1.6e-3
    assert np.concatenate([section.used for section in result.sections]).mean() > 0.95
