"""Shots whose height is that of the charge."""

import numpy as np
import pytest
from support.pick_files import codes, import_text, sgt_text

from seismic_bedrock.core.assembly.assemble import assemble_survey
from seismic_bedrock.core.assembly.records import Gather, GeophonePoint, ShotPoint

X, SHOTS = 2.0 * np.arange(24), np.array([-2.0, 0, 11, 22, 46, 48])


def times(shot, depth):
    """In s, from a shot in 5 m of 600 m/s over 3000 m/s."""
    offset = np.abs(X - shot)
    return np.minimum(np.hypot(offset, depth) / 600, offset / 3000 + (10 - depth) * np.sqrt(1 / 600**2 - 1 / 3000**2))


def imported(folder, below, depth, level=80.0, slope=0.0):
    below, depth = np.broadcast_to(below, 6), np.broadcast_to(depth, 6)
    sensors = [*zip(X, level + slope * X), *zip(SHOTS, level + slope * SHOTS - below)]
    picks = [(25 + s, g + 1, t) for s in range(6) for g, t in enumerate(times(SHOTS[s], depth[s]))]
    return import_text(folder, sgt_text(sensors, picks))


@pytest.mark.parametrize("depth", [2.0, 0.4, [1.5, 0, 3, 0, 1, 2]])
@pytest.mark.parametrize(("level", "slope"), [(80, 0), (80, 0.1), (0, 0)])
def test_shots_below_their_geophones_are_buried(tmp_path, depth, level, slope):
    survey = imported(tmp_path, depth, depth, level, slope)
    assert survey.lines[0].shots.depth == pytest.approx(np.broadcast_to(depth, 6))
    assert survey.lines[0].shots.z == pytest.approx(level + slope * SHOTS)
    assert "shots_buried" in codes(survey)
    assert not codes(survey) & {"shot_datum", "shot_height"}


@pytest.mark.parametrize("below", [4.0, 70.0, [1, -1, 1.5, -2, 0.8, -1]], ids=["datum", "far datum", "poor heights"])
def test_shots_on_the_ground_stay_there_whatever_their_heights(tmp_path, below):
    assert not imported(tmp_path, below, 0.0).lines[0].shots.depth.any()


@pytest.mark.parametrize("stated", [0.0, 2.0])
def test_a_layer_of_shots_at_the_height_of_their_charges(stated):
    geophones = [GeophonePoint("", "A", number, x, 0, 80) for number, x in enumerate(X, 1)]
    rest = (np.full(24, np.nan), np.zeros(24, int), np.ones(24, bool))
    gathers = [Gather("", "A", str(x), np.arange(1, 25), times(x, 2), *rest) for x in SHOTS]
    shots = [ShotPoint("", "A", one.shot, x, 0, 78, stated, gather=one) for x, one in zip(SHOTS, gathers)]
    (line,) = assemble_survey(geophones, shots).lines
    assert (line.shots.z.tolist(), line.shots.depth.tolist()) == ([80] * 6, [2] * 6)
