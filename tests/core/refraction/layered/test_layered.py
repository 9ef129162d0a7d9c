"""The layered inversion recovers known ground, and owns up to what it cannot see."""

import csv
from dataclasses import replace

import numpy as np
import pytest
from support.reference_sites import read_site
from support.synthetic import flat_branches, flat_line, lay_line, random_line, with_picks, with_times

from seismic_bedrock.core import BedrockError, Cancelled, Fault, Geophones, Progress, Survey
from seismic_bedrock.core.refraction import invert_layered
from seismic_bedrock.core.refraction.layered.rays import first_arrivals


def invert(*lines, **options):
    return invert_layered(Survey(lines), **options)


def codes(result):
    return {finding.code for finding in result.findings}


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.mark.parametrize(
    ("thickness", "velocity"),
    [([10], [600, 3000]), ([4, 12], [400, 1200, 3500]), ([3, 8, 18], [350, 1000, 2100, 4500])],
)
def test_finds_the_number_of_flat_layers_and_their_depths(thickness, velocity):
    section = invert(flat_line(thickness, velocity)).sections[0]
    assert [np.nanmean(refractor.depth) for refractor in section.refractors] == pytest.approx(
        np.cumsum(thickness), rel=0.04
    )
    assert [np.nanmean(refractor.velocity) for refractor in section.refractors] == pytest.approx(velocity[1:], rel=0.04)
    assert section.bedrock is section.refractors[np.argmax(np.array(velocity[1:]) > 2000)]


def test_random_lines_stay_within_their_stated_error():
    scaled = []
    for seed in (*range(8), 199):  # the last has a middle layer that gives one first arrival a branch
        line, truth = random_line(seed)
        bedrock = invert(line).sections[0].refractors[-1]
        assert rms(bedrock.depth - truth) < 0.1 * truth.mean(), seed
        scaled.append((bedrock.depth - truth) / bedrock.local_sd)
    assert 0.4 < rms(np.concatenate(scaled)) < 1.6


@pytest.mark.parametrize("seed", [150, 155, 158])
def test_a_graded_cover_is_not_lost_to_uniform_layers_because_its_laws_share_their_weight(seed):
    line, truth = random_line(seed, graded=True)
    assert rms(invert(line).sections[0].bedrock.depth - truth) < 0.1 * truth.mean()


def test_a_given_number_of_layers_is_honoured_but_doubted():
    assert len(invert(flat_line([10], [600, 3000]), layers=3).sections[0].refractors) == 2
    too_few = invert(flat_line([4, 12], [400, 1200, 3500]), layers=2, cover_exponent=0)
    assert len(too_few.sections[0].refractors) == 1
    assert "rival_model" in codes(too_few)
    assert np.all(np.abs(too_few.sections[0].bedrock.depth - 16) < 2 * too_few.sections[0].bedrock.depth_sd)


def test_noise_free_times_are_not_doubted():
    assert invert(flat_line([10], [600, 3000], noise=0, count=24, spacing=3.0)).sections[0].bedrock.local_sd.max() < 0.2


def test_a_cover_that_few_geophones_hear_is_pointed_out():
    assert "few_direct_waves" in codes(invert(flat_line([3], [600, 3000])))
    assert "few_direct_waves" not in codes(invert(flat_line([10], [600, 3000])))


def test_assigned_layers_are_honoured():
    line = lay_line()
    branches = flat_branches(line.offset, [4, 6], [400, 1100, 3500])
    # The middle layer is picked as a later arrival, where first arrivals alone would hardly show it.
    layer = np.where((line.offset > 9) & (line.offset < 45), 1, branches.argmin(axis=0))
    line = with_picks(with_times(line, np.choose(layer, branches)), layer=layer + 1)
    section = invert(line).sections[0]
    assert np.array_equal(section.layer, layer + 1)
    assert section.bedrock.depth == pytest.approx(10, abs=0.5)
    with pytest.raises(BedrockError, match="Line A has picks assigned to layer 3"):
        invert(line, layers=2)


def test_mispicks_are_set_aside_and_triggers_solved():
    line = flat_line([10], [600, 3000])
    skips = np.arange(7, 432, 23)
    added = np.where(line.picks.shot == 3, 0.003, 0.0) - np.where(line.picks.shot == 6, 0.07, 0.0)
    added[skips] += 0.008
    result = invert(with_picks(line, time=line.picks.time + added))
    section = result.sections[0]
    assert not section.used[skips].any()
    assert np.delete(section.used, skips).mean() > 0.99
    assert section.trigger_delay == pytest.approx([0, 0, 0, 0.003, 0, 0, -0.07, 0, 0], abs=3e-4)
    assert section.bedrock.depth == pytest.approx(10, abs=0.3)
    assert {"mispicks", "trigger_delay"} <= codes(result)


def test_picks_the_user_excluded_have_no_influence():
    line = flat_line([10], [600, 3000])
    excluded = line.picks.geophone % 3 == 0
    section = invert(with_picks(line, time=line.picks.time + 0.002 * excluded, used=~excluded)).sections[0]
    assert not section.used[excluded].any()
    assert section.bedrock.depth == pytest.approx(10, abs=0.25)


def test_stated_errors_widen_the_uncertainty():
    line = flat_line([10], [600, 3000])
    plain, doubted = (invert(each).sections[0].bedrock for each in (line, with_picks(line, error=np.full(432, 5e-3))))
    assert np.median(doubted.local_sd) > 2 * np.median(plain.local_sd)


def test_direct_waves_alone_give_no_depth_but_a_true_lower_bound():
    result = invert(flat_line([40], [600, 3000], count=24, spacing=2.0, shots=[-1, 11, 23, 35, 47]))
    section = result.sections[0]
    assert np.isnan(section.bedrock.depth).all()
    assert np.all((section.min_depth > 5) & (section.min_depth < 40))
    assert "bedrock_unseen" in codes(result)


def test_a_short_line_does_not_take_its_deepest_refractor_for_the_site_s_bedrock():
    ground = [3, 25], [400, 1300, 4000]
    short = flat_line(*ground, name="short", count=24, spacing=2.0, shots=[-1, 11, 23, 35, 47], start=(0, 100))
    long, brief = invert(flat_line(*ground), short).sections
    assert long.bedrock.depth == pytest.approx(28, abs=1)
    assert np.isnan(brief.bedrock.depth).all()
    assert np.all((brief.min_depth > 8) & (brief.min_depth < 28))
    assert np.nanmean(brief.refractors[0].depth) == pytest.approx(3, abs=0.2)


def test_an_unmapped_step_is_found_and_its_foot_is_doubted():
    line = lay_line()

    def depth_at(x, y):
        return np.array([np.where(x < 93, 9.0, 16.0)])

    bedrock = invert(with_times(line, first_arrivals(line, depth_at, [700, 3800]))).sections[0].bedrock
    error = bedrock.depth - depth_at(line.chainage, None)[0]
    assert np.abs(error[np.abs(line.chainage - 93) > 12]).max() < 0.5
    assert np.all(np.abs(error) < 3.5 * bedrock.local_sd)


@pytest.mark.parametrize(("mapped", "throw"), [(93.0, 7.0), (92.0, -7.0), (93.0, 0.0), (101.0, 7.0)])
def test_a_mapped_fault_allows_a_step_but_forces_none(mapped, throw):
    line = lay_line()

    def depth_at(x, y):
        return np.array([12 + throw * np.where(x < min(mapped, 93) + 0.01, -0.5, 0.5)])

    fault = Fault("F", np.array([mapped + 0.02] * 2), np.array([-50.0, 50.0]))
    survey = Survey((with_times(line, first_arrivals(line, depth_at, [700, 3800])),), faults=(fault,))
    bedrock = invert_layered(survey).sections[0].bedrock
    error = bedrock.depth - depth_at(line.chainage, None)[0]
    assert np.all(np.abs(error) < 3.5 * bedrock.local_sd)
    assert mapped > 100 or rms(error) < 0.25


def test_a_crooked_line_uses_true_offsets():
    line = lay_line()
    line = replace(
        line,
        geophones=replace(line.geophones, y=6 * np.sin(line.geophones.x / 20)),
        shots=replace(line.shots, y=6 * np.sin(np.clip(line.shots.x, 0, 188) / 20)),
    )
    section = invert(with_times(line, flat_branches(line.offset, [10], [600, 3000]).min(axis=0))).sections[0]
    assert section.bedrock.depth == pytest.approx(10, abs=0.3)
    assert section.bedrock.velocity == pytest.approx(3000, rel=0.02)


@pytest.mark.parametrize("seed", [2, 3])
def test_direction_and_datum_do_not_matter(seed):
    line, _ = random_line(seed)
    ahead = line.geophones
    turned = replace(line, geophones=Geophones(ahead.number, ahead.x[::-1], ahead.y[::-1], ahead.z[::-1] + 1000))
    turned = replace(turned, shots=replace(line.shots, z=line.shots.z + 1000))
    turned = with_picks(turned, geophone=len(ahead.x) - 1 - line.picks.geophone)
    one, other = (invert(each).sections[0].bedrock.depth for each in (line, turned))
    assert other[::-1] == pytest.approx(one, rel=0.02)


def test_lines_that_cannot_be_inverted_are_skipped_by_name():
    good, single = flat_line([10], [600, 3000]), flat_line([10], [600, 3000], name="B", shots=[-2])
    result = invert(good, single, lay_line("C", shots=[]))
    assert [line.name for line in result.skipped] == ["B", "C"]
    assert [section.line.name for section in result.sections] == ["A"]
    with pytest.raises(BedrockError, match=r"Line B was skipped.*reverse shot"):
        invert(single)


def test_a_site_of_several_neighbourhoods():
    depths = np.linspace(8, 16, 13)
    lines = [
        flat_line([3, depth - 3], [400, 1200, 3500], seed=n, name=str(n), count=24, spacing=3.0, start=(0, 50 * n))
        for n, depth in enumerate(depths)
    ]
    assert [section.bedrock.depth.mean() for section in invert(*lines).sections] == pytest.approx(depths, rel=0.05)


def test_progress_rises_to_the_end_and_cancel_stops_it():
    line, seen = flat_line([10], [600, 3000]), []
    invert(line, progress=Progress(seen.append))
    assert np.all(np.diff(seen) > -1e-9)
    assert seen[-1] == pytest.approx(1)
    with pytest.raises(Cancelled):
        invert(line, progress=Progress(is_cancelled=lambda: True))


@pytest.mark.parametrize(("site", "limit"), [("valley", 0.25), ("weathered", 0.4), ("messy", 0.3), ("fault", 0.5)])
def test_reference_sites(shared, site, limit):
    survey, truth = read_site(site)
    sections = invert_layered(survey).sections
    error = np.concatenate([section.bedrock.depth - truth[section.line.name] for section in sections])
    assert rms(error) < limit
    assert 0.4 < rms(error / np.concatenate([section.bedrock.local_sd for section in sections])) < 1.6


def test_cycle_skips_on_the_messy_site(shared):
    with (shared / "sites/messy/truth/blunders.csv").open() as file:
        skips = {(row["line"], row["shot"], int(row["geophone"])) for row in csv.DictReader(file) if row["geophone"]}
    used = {
        (section.line.name, section.line.shots.label[shot], geophone + 1): kept
        for section in invert_layered(read_site("messy")[0]).sections
        for shot, geophone, kept in zip(section.line.picks.shot, section.line.picks.geophone, section.used)
    }
    caught = np.mean([not kept for key, kept in used.items() if key in skips])
    lost = np.mean([not kept for key, kept in used.items() if key not in skips])
    print(f"cycle skips set aside {caught:.1%}, good picks {lost:.2%}")
    assert caught >= 0.9
    assert lost < 0.01
