"""Where the fit of one model starts, which steps it takes, and the paths of its rays."""

import numpy as np
import pytest
from support.synthetic import flat_line, lay_line, with_picks, with_times

from seismic_bedrock.core import Survey
from seismic_bedrock.core.refraction import invert_layered
from seismic_bedrock.core.refraction.layered.family import LINEAR, ROCK, SOIL, TWO_LAYERS, UNIFORM, Member
from seismic_bedrock.core.refraction.layered.line_fit import Constraint
from seismic_bedrock.core.refraction.layered.starts import level_layers, start_lines
from seismic_bedrock.core.refraction.profile import Profile


def start(line, member):
    return start_lines([Profile.of(line)], member, 1.0)[0]


@pytest.mark.parametrize("rock", [3000, 4500])
def test_a_steeply_graded_cover_does_not_start_as_a_skin(rock):
    line, top, gradient, depth = lay_line(), 200, 200, 6
    base = top + gradient * depth
    above, below = np.sqrt(1 - (np.array([top, base]) / rock) ** 2)
    delay = (np.log(base / top * (1 + above) / (1 + below)) - above + below) / gradient
    diving = 2 / gradient * np.arcsinh(gradient * line.offset / (2 * top))
    diving[line.offset > 2 / gradient * np.sqrt(base**2 - top**2)] = np.inf
    line = with_times(line, np.minimum(diving, line.offset / rock + 2 * delay), 5e-4)
    flat, _ = level_layers([Profile.of(line)], Member((LINEAR, UNIFORM), 1))
    assert flat.thickness == pytest.approx([depth], rel=0.1)


def test_thick_soil_is_expected_to_stiffen_more_but_not_the_rock_under_it():
    fits = [start(flat_line([depth], [600, 3000]), Member((SOIL, ROCK), 2)) for depth in (5, 20)]
    thin, thick = (fit.prior.centre[fit.unknowns.gain] for fit in fits)
    assert thick / thin == pytest.approx([2, 1], rel=0.15)


def test_clearing_a_trigger_delay_does_not_pay_for_a_bad_step():
    line = flat_line([10], [600, 3000])
    fit = start(with_picks(line, time=line.picks.time + 0.005 * (line.picks.shot == 3)), TWO_LAYERS)
    unknowns, before = fit.unknowns, fit.values.copy()
    fit.values[unknowns.delay[3]] = 0.005  # as if it had been found, and has just been cleared
    bad = before.copy()
    bad[unknowns.thickness] += 4
    fit.advance(bad, np.ones(fit.prior.group.max()), Constraint(np.zeros((0, unknowns.size)), np.zeros(0), np.zeros(0)))
    assert fit.values[unknowns.thickness] == pytest.approx(before[unknowns.thickness], abs=0.5)


def test_diving_rays_are_drawn_down_to_where_they_turn():
    line, top, gradient = lay_line(count=24, shots=[-2, 22, 46, 70, 94]), 500, 20
    line = with_times(line, 2 / gradient * np.arcsinh(gradient * line.offset / (2 * top)), 1e-4)
    rays = invert_layered(Survey((line,))).sections[0].rays
    turning = np.hypot(line.offset[rays.pick] / 2, top / gradient) - top / gradient
    assert np.maximum.reduceat(rays.depth, rays.start) == pytest.approx(turning, rel=0.1, abs=0.3)
    assert rays.chainage[rays.start] == pytest.approx(line.chainage[line.picks.geophone[rays.pick]])


def test_a_trigger_verdict_that_wavers_stops_counting_as_new():
    fit = start(flat_line([10], [600, 3000]), TWO_LAYERS)
    shots, counts = np.arange(len(fit.faulty)), []
    for late in ([3], [], [3], [], [1]):
        fit.review(np.isin(shots, late))
        counts.append(fit.new_verdicts)
    assert counts == [1, 1, 0, 0, 1]
