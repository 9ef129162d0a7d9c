"""The delay-time algorithms on the Seismic Unix examples, set up as a user would."""

import numpy as np
import pytest
from support.algorithms import Refused
from support.layers import memory_layer

RECIPROCAL_TIME = {1: 99.0, 2: 110.1}


def example(shared, number, beyond=15.0, layer=None):
    """Return the parameters, the stations' x, and the true elevation there (the foot, at a vertical step)."""
    folder = shared / "field/su_grm_examples"
    x, z, *times = np.loadtxt(folder / f"DATA{number}").T
    model = np.loadtxt(folder / f"MODEL{number}")
    geophones = [(f"Point Z ({x[n]} 0 {z[n]})", {"line": "A", "geophone": n + 1}) for n in range(len(x))]
    ends = (x[0] - beyond, x[-1] + beyond)
    shots = [(f"Point Z ({at} 0 0)", {"line": "A", "shot": n + 1}) for n, at in enumerate(ends)]
    picks = [
        (
            None,
            {"line": "A", "shot": shot + 1, "geophone": n + 1, "time_ms": time} | ({"layer": layer} if layer else {}),
        )
        for shot, curve in enumerate(times)
        for n, time in enumerate(curve)
    ]
    layers = {"GEOPHONES": memory_layer(geophones), "SHOTS": memory_layer(shots), "PICKS": memory_layer(picks)}
    settings = {"COVER_VELOCITY": 1500, "RECIPROCAL_TIME": RECIPROCAL_TIME[number], "STATIONS": "TEMPORARY_OUTPUT"}
    return layers | settings, x, np.interp(x, model[:, 0], model[:, 2])


def column(outcome, field):
    return np.array([row[field] for row in outcome.rows("STATIONS")], float)


@pytest.mark.parametrize("number", [1, 2])
def test_grm_is_as_close_as_seismic_unix_wherever_the_shots_are_put(shared, run_algorithm, number):
    theirs = np.loadtxt(shared / f"field/su_grm_examples/PLOT{number}")
    found = []
    for beyond, layer in ((0, None), (15, 2), (20, None), (130, None), (400, 2)):
        parameters, x, true = example(shared, number, beyond, layer)
        outcome = run_algorithm("grm", **parameters)
        found.append([column(outcome, "elevation"), column(outcome, "depth_sd")])
    assert np.ptp(found, axis=0).max() < 0.01
    both = np.isin(x, theirs[:, 0])
    assert np.mean((found[0][0] - true)[both] ** 2) < np.mean((theirs[:, 2] - true[both]) ** 2)


def test_grm_finds_the_lateral_velocity_change(shared, run_algorithm):
    velocity = column(run_algorithm("grm", **example(shared, 2)[0]), "velocity")
    assert velocity[:30] == pytest.approx(4000, rel=0.02)
    assert velocity[-30:] == pytest.approx(5000, rel=0.02)


@pytest.mark.parametrize(
    ("name", "choice", "plots"),
    [
        ("plusminus", 2, ["Phantomed travel times", "Minus times"]),
        ("grm", 3, ["Phantomed travel times", "Velocity analysis", "Optimum XY"]),
        ("timeterm", 4, ["Time terms"]),
    ],
)
def test_report_shows_the_workings_and_map_bedrock_agrees(shared, run_algorithm, tmp_path, name, choice, plots):
    parameters, report = example(shared, 1)[0], tmp_path / "report.html"
    alone = run_algorithm(name, REPORT=str(report), **parameters)
    for title in (*plots, "Delay times (time-depths)", "Envelope of arcs"):
        assert f'alt="{title}"' in report.read_text(encoding="utf-8")
    mapped = run_algorithm("mapbedrock", METHOD=choice, CELL_SIZE=5, **parameters)
    assert column(mapped, "depth") == pytest.approx(column(alone, "depth"))


def test_an_xy_too_long_is_refused(shared, run_algorithm):
    with pytest.raises(Refused, match="too long"):
        run_algorithm("grm", XY=900, **example(shared, 1)[0])
