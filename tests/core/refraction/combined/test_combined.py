"""The combined method on ground outside its family of models, and on ground inside it."""

from dataclasses import replace

import numpy as np
import pytest
from support.grid_solver import grid_times
from support.realistic import KINDS, realistic_line
from support.reference_sites import read_site
from support.synthetic import flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import Cancelled, Progress, Survey
from seismic_bedrock.core.numerics import rms
from seismic_bedrock.core.refraction import invert_combined, invert_layered


def invert(*lines, **options):
    return invert_combined(Survey(lines), **options)


def on_grid(velocity_at, bottom, **layout):
    line = lay_line(count=24, shots=[-30, -2, 22, 46, 70, 94, 122], **layout)
    return with_times(line, grid_times(line, lambda x, y, z: 1 / velocity_at(x, z + 0 * x), lambda *_: 1, bottom))


@pytest.mark.parametrize("kind", KINDS)
def test_ordinary_ground_is_found_within_the_stated_error(kind):
    line, truth = realistic_line(kind)
    rock = invert(line).sections[0].bedrock
    assert rms(rock.depth - truth) < 0.13 * truth.mean()
    assert np.all(np.abs(rock.depth - truth) < 2 * rock.depth_sd)
    assert np.median(rock.depth_sd / truth) < (0.45 if kind == "water table" else 0.22)


@pytest.mark.parametrize("method", [invert_combined, invert_layered])
def test_waves_that_dive_in_hardening_rock_do_not_put_it_deeper(method):
    line = on_grid(lambda x, z: np.where(z < 10, 600, np.minimum(3000 + 60 * (z - 10), 3600)), 30)
    assert method(Survey((line,))).sections[0].bedrock.depth == pytest.approx(10, abs=0.8)


def test_the_cover_may_thin_to_nothing():
    def top(x):
        return np.clip(0.2 * (x - 30), 0, 8)

    line = on_grid(lambda x, z: np.where(z < top(x), 500, 3500), 12)
    assert invert(line).sections[0].bedrock.depth == pytest.approx(top(line.chainage), abs=0.7)


def test_the_fill_of_a_trough_is_no_slow_zone_in_the_rock():
    def top(x):
        return np.where(np.abs(x - 47) < 26, 11, 3)

    line = lay_line(spacing=2.0, shots=np.arange(-1, 96, 6))
    times = grid_times(
        line, lambda x, y, z: 1 / np.where(z < 3, 700, np.where(z < top(x), 2300, 4000)), lambda *_: 1, 14
    )
    rock = invert(with_times(line, times, 2e-4), bedrock_velocity=3200).sections[0].bedrock
    clear = np.abs(np.abs(line.chainage - 47) - 26) > 8
    assert rock.depth[clear] == pytest.approx(top(line.chainage)[clear], abs=1.2)


def test_a_water_table_stays_level_under_a_hill():
    def hill(x, y):
        return 3 * np.exp(-(((x - 46) / 25) ** 2))

    line = on_grid(lambda x, z: np.where(z < 3 + hill(x, 0), 420, np.where(z < 16, 1550, 3800)), 22, ground=hill)
    section = invert(line).sections[0]
    water = next(one for one in section.refractors if 1400 < np.nanmedian(one.velocity) < 1700)
    assert line.geophones.z - water.depth == pytest.approx(-3, abs=0.6)
    assert section.bedrock.depth == pytest.approx(16, rel=0.12)


def test_ideal_layers_stay_sharp_in_depth_and_in_the_velocity_section():
    section = invert(flat_line([10], [600, 3000])).sections[0]
    tomogram = section.tomogram
    assert section.bedrock.depth == pytest.approx(10, abs=0.25)
    assert tomogram.velocity[tomogram.depth < 9.6] == pytest.approx(600, rel=0.02)
    assert tomogram.velocity[tomogram.depth > 10.4] == pytest.approx(3000, rel=0.02)
    assert tomogram.covered[tomogram.depth < 12].all()


def test_the_velocity_section_of_gradual_ground_is_gradual():
    line, truth = realistic_line("saprolite")
    tomogram = invert(line, bedrock_velocity=2000).sections[0].tomogram
    for share in (0.4, 0.8, 1.2):
        found = [np.interp(share * top, tomogram.depth, one) for top, one in zip(truth, tomogram.velocity.T)]
        assert np.median(found) == pytest.approx(KINDS["saprolite"][1](0, share, 1), rel=0.25)


@pytest.mark.parametrize("kind", ["fractured", "saprolite"])
def test_nearly_the_same_picks_give_nearly_the_same_depths(kind):
    line, truth = realistic_line(kind)
    nudged = with_times(line, line.picks.time - 0.01 * (line.picks.time == line.picks.time.max()), 1e-4, seed=1)
    one, other = (invert(each).sections[0].bedrock.depth for each in (line, nudged))
    assert rms(one - other) < 0.05 * truth.mean()


def with_shots(line, *shots):
    return with_picks(line, used=np.isin(line.picks.shot, shots))


def test_two_shots_are_too_few_to_show_that_ground_is_ideal():
    def velocity(x, z):
        return np.where(z < 9, 430 + 35 * z, 2400)

    line = on_grid(velocity, 14)
    rock = invert(with_shots(with_times(line, line.picks.time, 6e-4), 1, 5)).sections[0].bedrock
    assert np.all(np.abs(rock.depth - 9) < 2 * rock.depth_sd)
    assert np.median(rock.depth_sd) > 0.1 * 9


@pytest.mark.parametrize("seed", range(3))
def test_a_cover_that_only_far_shots_cross_is_doubted(seed):
    line, truth = realistic_line("fractured", seed)
    rock = invert(with_shots(line, 0, 6)).sections[0].bedrock
    assert np.mean(np.abs(rock.depth - truth) < 2 * rock.depth_sd) > 0.9


def test_a_level_inside_a_layer_has_reversed_cover():
    line = on_grid(lambda x, z: np.where(z < 3, 450, 1100 + 150 * (z - 3)), 40)
    result = invert(line, bedrock_velocity=2000)
    assert result.sections[0].bedrock.depth == pytest.approx(9, rel=0.2)
    assert "no_reversed_cover" not in {finding.code for finding in result.findings}


def test_a_distant_line_is_another_site_and_changes_nothing():
    line, _ = realistic_line("fractured")
    far = flat_line([3, 20], [300, 1400, 5000], name="B", count=24, start=(4000, 0))
    alone, both = invert(line), invert(line, far)
    assert both.sections[0].bedrock.depth == pytest.approx(alone.sections[0].bedrock.depth, rel=1e-6)
    assert "separate_sites" in {finding.code for finding in both.findings}


def test_mispicks_and_a_late_trigger_are_allowed_for_on_ordinary_ground():
    line, _ = realistic_line("fractured")
    skips = np.arange(7, len(line.picks.time), 31)
    added = 0.005 * (line.picks.shot == 3) + 0.01 * np.isin(np.arange(len(line.picks.time)), skips)
    clean, spoilt = (invert(each).sections[0] for each in (line, with_picks(line, time=line.picks.time + added)))
    assert not spoilt.used[skips].any()
    assert np.flatnonzero(spoilt.trigger_delay).tolist() == [3]
    assert spoilt.bedrock.depth == pytest.approx(clean.bedrock.depth, rel=0.1)


def test_anisotropy_divides_the_depths():
    line, _ = realistic_line("fractured")
    plain, bedded = (invert(line, anisotropy=value).sections[0].bedrock.depth for value in (1, 1.25))
    assert bedded == pytest.approx(plain / 1.25, rel=0.04)


def test_the_bar_moves_steadily_and_the_log_names_each_stage():
    line, seen, said = realistic_line("fractured")[0], [], []
    invert(line, progress=Progress(seen.append, narrate=said.append))
    assert -1e-9 < np.diff(seen).min() <= np.diff(seen).max() < 0.15
    assert seen[-1] == pytest.approx(1)
    assert said == ["Fitting models to lines A", "Fitting a smooth model"]
    with pytest.raises(Cancelled):
        invert(line, progress=Progress(seen.append, lambda: 0.3 < seen[-1] < 1))


@pytest.mark.parametrize("site", ["fractured", "tworocks", "watertable"])
def test_realistic_sites(shared, site):
    survey, truth = read_site(shared / "ground/sites" / site)
    sections = invert_combined(replace(survey, lines=survey.lines[:3])).sections
    error = np.concatenate([one.bedrock.depth - truth[one.line.name] for one in sections])
    assert rms(error) < 0.2 * np.mean([truth[one.line.name] for one in sections])
    assert np.mean(np.abs(error) < 2 * np.concatenate([one.bedrock.depth_sd for one in sections])) > 0.9


def test_few_picks_keep_layers_sharp_if_they_fit_exactly():
    line = flat_line([5], [600, 3000], noise=1e-5, count=24, spacing=2.0, shots=[-1, 23, 47])
    assert invert_combined(Survey((line,))).sections[0].bedrock.depth == pytest.approx(5, abs=0.1)
