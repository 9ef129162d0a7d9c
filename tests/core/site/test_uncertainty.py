"""Each term of the error budget, on ground whose true depth lies outside the stated error without it."""

import numpy as np
import pytest
from support.grid_solver import grid_times
from support.realistic import realistic_line
from support.synthetic import flat_branches, flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import Boreholes, Fault, Survey
from seismic_bedrock.core.error_budget import SHARED, Term
from seismic_bedrock.core.mapping import Stations, fit_depth
from seismic_bedrock.core.refraction import invert_combined, invert_layered
from seismic_bedrock.core.refraction.adjust import each_refractor, moved_to, without
from seismic_bedrock.core.refraction.averaging import Ensemble
from seismic_bedrock.core.refraction.layered.rays import first_arrivals


def rock_of(*lines, invert=invert_combined, **options):
    return invert(Survey(lines), **options).sections[0].bedrock


def assert_needed(term, rock, truth, *others):
    """The truth is within two standard deviations nearly everywhere, but far less often without the term."""
    rock, error = without(rock, *others), np.abs(rock.depth - truth)
    with_it, lacking = (np.mean(error < 2 * one.depth_sd) for one in (rock, without(rock, term)))
    assert with_it > 0.9
    assert lacking < with_it - 0.15


def test_a_layer_that_gives_no_first_arrival():
    thickness, velocity = [9, 1.2], [600, 1500, 3500]
    line = flat_line(thickness, velocity)
    assert 1 not in flat_branches(line.offset, thickness, velocity).argmin(axis=0)
    assert_needed(Term.UNSEEN, rock_of(line), 10.2)


def test_the_floor_of_a_trough_whose_fill_stiffens():
    def top(x):
        return 4 + 14 * np.exp(-(((x - 46) / 12) ** 2))

    def slowness(x, y, z):
        return 1 / np.where(z < top(x), 520 - 240 * np.exp(-z / 0.6) + 30 * z, 3200 + 60 * (z - top(x)))

    line = lay_line(count=24, shots=[-30, -2, 22, 46, 70, 94, 122])
    rock = rock_of(with_times(line, grid_times(line, slowness, lambda *_: 1, 30), 6e-4))
    truth = top(line.chainage)
    floor = truth > 10
    assert np.all((truth - rock.depth < 2 * rock.depth_sd)[floor])
    assert np.any((truth - rock.depth > 2 * without(rock, Term.TROUGH).depth_sd)[floor])
    assert not rock.errors[Term.TROUGH][truth < 4.5].any()


def test_the_choice_of_model():
    line = flat_line([4, 12], [400, 1200, 3500])
    assert_needed(Term.MODEL, rock_of(line, invert=invert_layered, layers=2, cover_exponent=0), 16)


def test_the_spread_of_the_models_is_split_into_a_factor_and_relief():
    section = invert_layered(Survey((flat_line([10], [600, 3000], noise=0),))).sections[0]
    section = moved_to(each_refractor(section, lambda one: without(one, *Term)), np.full(48, 10.0))
    tilt = np.linspace(-1, 1, 48)
    other = moved_to(section, 12 + tilt)
    (rock,) = (one.bedrock for one in Ensemble([[section], [other]], np.array([0.75, 0.25])).widen([section]))
    assert rock.shared_sd == pytest.approx(np.sqrt(0.25) * 2)
    assert rock.errors[Term.SHAPE] == pytest.approx(np.sqrt(0.25) * np.abs(tilt))


def test_the_models_differ_in_relief():
    line = lay_line()

    def depth_at(x, y):
        return np.array([4 + 2.5 * np.sin(x / 15), 16 + 0 * x])

    line = with_times(line, first_arrivals(line, depth_at, [400, 1200, 3500]))
    rock = rock_of(line, invert=invert_layered, layers=2, cover_exponent=0)
    assert_needed(Term.SHAPE, rock, np.mean(rock.depth), *SHARED)


def test_weak_rock_taken_for_wet_soil():
    assert_needed(Term.CANDIDATE, rock_of(flat_line([4, 12], [400, 1650, 4000])), 4)


def test_an_anisotropy_that_is_known_roughly():
    assert_needed(Term.ANISOTROPY, rock_of(flat_line([10], [600, 3000]), anisotropy=1.1, anisotropy_sd=0.1), 10 / 1.3)


def test_lines_that_disagree_where_they_cross():
    pair = flat_line([10], [600, 3000]), flat_line([13], [600, 3000], name="B", start=(90, -90), bearing=np.pi / 2)
    assert_needed(Term.MISTIES, rock_of(*pair), 13)


def test_a_model_that_misses_the_picks():
    line = flat_line([10], [600, 3000], count=24)
    late = np.random.default_rng(0).random(len(line.picks.time)) * 0.025
    rock = rock_of(with_picks(line, time=line.picks.time + late * (line.offset > 25)), invert=invert_layered, layers=2)
    assert_needed(Term.POOR_FIT, rock, 10, Term.MODEL)


def test_the_foot_of_a_steep_flank():
    line = lay_line(count=24, shots=[-30, -2, 22, 46, 70, 94, 122])

    def top(x):
        return np.interp(x, [40, 46], [5, 12])

    times = grid_times(line, lambda x, y, z: np.where(z < top(x), 1 / 600, 1 / 3500), lambda *_: 1, 15)
    rock = without(rock_of(with_times(line, times)), *Term)
    assert np.all((np.abs(rock.depth - top(line.chainage)) < 2 * rock.depth_sd)[10:13])


def test_a_dip_that_is_heard_from_one_side_is_doubted():
    """A change of the rock's velocity, which the line cannot tell from a dip where it has no reverse shot."""
    line = lay_line(count=24, shots=[-30, -2, 22, 46])
    times = grid_times(
        line, lambda x, y, z: 1 / np.where(z < 8, 450 + 25 * z, np.where(x < 55, 4500, 2500)), lambda *_: 1, 12
    )
    rock = without(rock_of(with_times(line, times), invert=invert_layered, layers=2, cover_exponent=0), *Term)
    error = rock.depth - rock.depth[:8].mean()
    assert error[-1] > 2
    assert np.all(np.abs(error) < 2.5 * rock.depth_sd)


def test_a_change_of_velocity_that_is_heard_from_one_side_is_doubted():
    """Plane rock that dips out of the reverse shots' reach. Slower rock at one depth fits those times as well."""
    line, dip = lay_line(count=24, spacing=2.0, shots=[-10, 1, 15, 31, 45, 70]), np.radians(19)
    at_shots, truth = (7.3 + np.tan(dip) * places.x for places in (line.shots, line.geophones))
    delay = (at_shots[line.picks.shot] + truth[line.picks.geophone]) * np.sqrt(500**-2 - 3500**-2)
    rock = rock_of(with_times(line, np.minimum(np.cos(dip) * (line.offset / 3500 + delay), line.offset / 500)))
    assert np.nanmax(np.abs(rock.depth - truth) / rock.depth_sd) < 2


def test_a_geophone_beside_a_mapped_fault_may_be_on_its_other_side():
    line = lay_line()

    def depth_at(x, y):
        return np.array([np.where(x < 91, 9.0, 16.0)])

    fault = Fault("F", np.array([92.5, 92.5]), np.array([-50.0, 50.0]))
    survey = Survey((with_times(line, first_arrivals(line, depth_at, [700, 3800])),), faults=(fault,))
    rock = without(invert_layered(survey).sections[0].bedrock, *Term)
    assert abs(rock.depth[23] - 16) < 2 * rock.depth_sd[23]
    assert rock.depth_sd[21] < 0.5


def test_bare_rock_may_have_cover_too_thin_to_show():
    """0.3 m of cover at 2,200 m/s delays the picks by 0.13 ms, less than their noise."""
    rock = without(rock_of(flat_line([0.3], [2200, 2500], count=24)), *Term)
    assert np.all(rock.depth < 0.05)
    assert np.all(0.3 - rock.depth < rock.depth_sd)


def test_the_noise_of_the_picks_is_as_large_as_the_scatter_between_repeated_surveys():
    lines = (flat_line([10], [1000, 3000], noise=1.5e-3, seed=seed, count=24) for seed in range(6))
    rocks = [without(rock_of(line, invert=invert_layered, layers=2, cover_exponent=0), *Term) for line in lines]
    assert 0.5 < np.sqrt(np.nanmean([((rock.depth - 10) / rock.depth_sd) ** 2 for rock in rocks])) < 1.3


def test_thin_cover_is_not_traced_to_the_millimetre():
    rock = without(rock_of(flat_line([2], [300, 3000], noise=0, count=24, spacing=1.0)), *Term)
    assert np.all((rock.depth_sd > 2 * np.abs(rock.depth - 2)) & (rock.depth_sd > 0.03))


def test_the_tracing_has_an_error_even_on_exact_times():
    rock = without(rock_of(flat_line([10], [600, 3000], noise=0)), *Term)
    assert np.all(np.abs(rock.depth - 10) < rock.depth_sd)
    assert np.all((rock.depth_sd > 0.05) & (rock.depth_sd < 0.2))


def test_shared_and_local_errors_make_up_the_whole_and_are_named():
    result = invert_combined(Survey((realistic_line("fractured")[0],)))
    rock = result.sections[0].bedrock
    assert np.hypot(rock.shared_sd, rock.local_sd) == pytest.approx(rock.depth_sd)
    assert np.all(rock.shared_sd > 0.045 * rock.depth)
    (budget,) = (finding.message for finding in result.findings if finding.code == "error_budget")
    assert f"choice of model {np.sqrt(np.mean(rock.errors[Term.MODEL] ** 2)):.1f} m" in budget


def test_boreholes_take_the_place_of_the_shared_error():
    line, truth = realistic_line("fractured")
    at = [4, 12, 20]
    holes = Boreholes(tuple("PQR"), line.chainage[at], np.zeros(3), truth[at], np.full(3, 0.1), np.ones(3, bool))
    rock = invert_combined(Survey((line,), boreholes=holes)).sections[0].bedrock
    assert rock.shared_sd.mean() < 0.6 * rock_of(line).shared_sd.mean()
    assert np.all(np.abs(rock.depth - truth) < 2 * rock.depth_sd)


@pytest.mark.parametrize("lines", [2, 8])
def test_the_map_neither_averages_the_shared_error_away_nor_smooths_with_it(lines):
    line, x = np.divmod(np.arange(24 * lines), 24)
    x, y = 4.0 * x, 80.0 * line / (lines - 1)
    depth, one = 10 + 2 * np.sin(x / 12) * np.cos(y / 30), np.ones(len(x))
    stations = Stations(x, y, line, 0 * one, depth, np.hypot(0.1, 2) * one, np.nan * one, shared_sd=2 * one)
    mapped, sd = fit_depth(stations).predict(x, y)
    assert mapped == pytest.approx(depth, abs=0.2)
    assert sd == pytest.approx(2, abs=0.02)
