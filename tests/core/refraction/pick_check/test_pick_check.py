import csv
from dataclasses import replace

import numpy as np
import pytest
from support.reference_sites import read_site
from support.synthetic import flat_line, with_picks

from seismic_bedrock.core.refraction.pick_check.survey_check import check_line, check_survey


def sound(**layout):
    return flat_line([6.0], [500.0, 2500.0], **layout)


def flagged(line, times=None):
    line = line if times is None else with_picks(line, time=times.ravel())
    return {(flag.kind, flag.shot, flag.geophone): flag.size for flag in check_line(line).flags}


def times_of(line):
    return line.picks.time.reshape(9, 48).copy()


@pytest.mark.parametrize("layout", [{}, {"noise": 0.0}, {"noise": 1e-3, "seed": 3}, {"shots": [-2, 190]}])
def test_sound_picks_raise_no_flag(layout):
    assert flagged(sound(**layout)) == {}


def test_outliers_and_delays_are_found_with_their_sizes():
    line = sound()
    times = times_of(line)
    times[3] += 0.004
    times[1, 30:32] += 0.008
    times[6, 10] -= 0.005
    expected = {("outlier", 1, 30): 0.008, ("outlier", 1, 31): 0.008, ("outlier", 6, 10): -0.005}
    assert flagged(line, times) == pytest.approx(expected | {("trigger_delay", 3, None): 0.004}, abs=1e-3)


def test_a_single_pair_shows_a_mismatch_and_blames_no_trigger():
    line = sound(shots=[0, 188])
    times = line.picks.time + 0.005 * (line.picks.shot == 1)
    assert flagged(line, times) == pytest.approx({("reciprocal", 1, 0): 0.005}, abs=1e-3)


def test_a_spread_numbered_backwards_is_one_flag():
    assert list(flagged(sound(), times_of(sound())[:, ::-1])) == [("reversed_spread", None, None)]


def test_a_misplaced_shot_is_one_flag():
    line = sound()
    moved = replace(line, shots=replace(line.shots, x=line.shots.x + 20 * (np.arange(9) == 4)))
    assert list(flagged(moved)) == [("shot_position", 4, None)]


@pytest.mark.parametrize("pair", [(20, 21), (10, 30)])
def test_swapped_channels_are_named(pair):
    times = times_of(sound())
    times[:, pair] = times[:, pair[::-1]]
    assert list(flagged(sound(), times)) == [("swapped_channels", None, place) for place in pair]


def test_dead_and_late_channels_are_named():
    line = sound()
    line = with_picks(line, used=line.picks.geophone != 12, time=line.picks.time + 0.007 * (line.picks.geophone == 28))
    assert list(flagged(line)) == [("bad_channel", None, 28), ("dead_channel", None, 12)]


def test_implausible_spacings_and_velocities_are_flagged():
    assert ("spacing", None, None) in flagged(sound(spacing=50.0))
    assert ("velocity", 0, None) in flagged(sound(), times_of(sound()) / 10)


def test_the_reference_sites(shared):
    assert sum(len(check.flags) for check in check_survey(read_site("valley")[0])[0]) <= 3
    checks, _ = check_survey(read_site("messy")[0])
    with (shared / "sites/messy/truth/blunders.csv").open() as file:
        truth = {(row["line"], int(row["shot"]) - 1, int(row["geophone"] or 0) - 1) for row in csv.DictReader(file)}
    flags = [(check.line.name, flag) for check in checks for flag in check.flags]
    outliers = {(name, flag.shot, flag.geophone) for name, flag in flags if flag.kind == "outlier"}
    delays = {(name, flag.shot, -1) for name, flag in flags if flag.kind == "trigger_delay"}
    assert len(outliers & truth) >= 0.95 * sum(geophone >= 0 for *_, geophone in truth)
    assert len(outliers - truth) <= 2
    assert {("L3", 6, -1), ("L4", 2, -1)} <= delays <= truth
