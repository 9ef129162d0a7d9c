"""The closed forms for flat and dipping layers, against cases worked out by Fermat's principle."""

import json

import numpy as np
import pytest
from support import ROOT

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.refraction.physics import plane_layers as flat
from seismic_bedrock.core.refraction.physics.plane_layers import solve_dipping_layers

CASES = json.loads((ROOT / "tests/support/plane_layer_cases.json").read_text())


def forward(given):
    return {
        "t_intercept": flat.intercept_times(given["h"], given["V"]),
        "x_crossover": flat.crossover_distances(given["h"], given["V"]),
        "x_critical": flat.critical_distances(given["h"], given["V"]),
    }


def strip(given):
    thickness = flat.strip_intercepts(given["t_intercept"], given["V"])
    return {"h": thickness, "h2": thickness[1]}


def hidden(given):
    seen = given["V"][[0, 2]]
    thickness = flat.strip_intercepts(given["t3"][None], seen)
    layer = flat.thickest_hidden_layer(thickness, seen, given["V"][1], given["Lb"])
    return {"h1_min": layer.top, "h2_max": layer.thickness, "z_min": thickness[0], "z_max": layer.base}


def apparent(given):
    """The textbook's apparent velocities, which must also lead back to the refractor."""
    velocity, dip = np.broadcast_arrays(given["V2"], np.radians(given["dip_deg"]))
    slopes = np.sin(np.arcsin(given["V1"] / velocity) + np.array([dip, -dip])) / given["V1"]
    for pair, *true in zip(slopes.T, velocity, dip):
        layers = solve_dipping_layers(float(given["V1"]), pair[:, None], np.full((2, 1), 0.02))
        assert [layers.velocity[1], layers.dip[0]] == pytest.approx(true)
    return dict(zip(("W_down", "W_up"), 1 / slopes))


def inversion(given):
    """The depth read by one who sees only the top layer and the half-space."""
    intercept = flat.intercept_times(given["h"], given["V"])[-1:]
    return {"z_apparent": flat.strip_intercepts(intercept, given["V"][[0, -1]])[0]}


def dipping(given):
    slopes, intercepts = np.array([given["pA"], given["pB"]]), np.array([given["tA"], given["tB"]])
    layers = solve_dipping_layers(float(given["V1"]), slopes, intercepts)
    return {"V": layers.velocity, "dip_deg": np.degrees(layers.dip)} | dict(zip(("hA", "hB"), layers.thickness))


SOLVERS = {
    "1.flat": forward,
    "1.strip": strip,
    "1.reflection": lambda given: {"t": flat.reflection_time(given["x"], given["h"], given["V1"])},
    "1.santarato_crossover": lambda given: forward({"h": given["h"][None], "V": np.array([given["V1"], given["V2"]])}),
    "1.second_layer": strip,
    "1.hidden_L0": hidden,
    "1.hidden_L10": hidden,
    "1.inversion": inversion,
    "2.course_table_velocity": apparent,
    "2.course_table_dip": apparent,
    "2.one_dip": dipping,
    "2.negative_apparent": dipping,
    "2.adachi": dipping,
}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_reference_case(case):
    found = SOLVERS[case["id"]]({name: np.array(value, float) for name, value in case["inputs"].items()})
    for name, expected in case["expected"].items():
        np.testing.assert_allclose(found[name], expected, rtol=case["tolerance"]["rel"], err_msg=name)


def test_layer_hidden_under_two_others_leaves_the_first_arrivals_unchanged():
    thickness, velocity = np.array([3.0, 12.0]), np.array([400.0, 1200.0, 4000.0])
    layer = flat.thickest_hidden_layer(thickness, velocity, 2200.0)
    crossovers = flat.crossover_distances(
        np.array([3, layer.top - 3, layer.thickness]), np.array([400.0, 1200.0, 2200.0, 4000.0])
    )
    assert layer.base > 16
    np.testing.assert_allclose(crossovers, flat.crossover_distances(thickness, velocity)[[0, 1, 1]])


@pytest.mark.parametrize(
    ("intercepts", "velocity", "words"),
    [([0.02], [900, 800], "no faster"), ([0.03, 0.01], [500, 1500, 3000], "too early")],
)
def test_impossible_flat_layers_are_refused(intercepts, velocity, words):
    with pytest.raises(BedrockError, match=words):
        flat.strip_intercepts(np.array(intercepts), np.array(velocity, float))


@pytest.mark.parametrize(
    ("slopes", "intercept", "words"),
    [([3e-3, 5e-4], 0.02, "no plane layer"), ([-6e-4, 5e-4], 0.02, "no plane layer"), ([5e-4, 4e-4], -0.01, "cross")],
)
def test_impossible_dipping_layers_are_refused(slopes, intercept, words):
    with pytest.raises(BedrockError, match=words):
        solve_dipping_layers(500.0, np.array(slopes)[:, None], np.array([[intercept], [0.02]]))


def test_a_refractor_that_is_no_faster_has_no_head_wave():
    found = flat.vertical_slowness(np.array([300.0, 500.0, 800.0]), 500.0)
    np.testing.assert_allclose(found, [4 / 1500, np.nan, np.nan])


def test_only_slower_layers_above_a_refractor_delay_its_wave():
    velocity = np.array([800.0, 500.0, 300.0, 1000.0])
    expected = [[0, 0, 0], [0, 0, 0], np.sqrt(velocity[:3] ** -2 - 1e-6)]
    np.testing.assert_allclose(flat.delay_matrix(velocity), expected)
    assert flat.intercept_times(np.zeros(0), velocity[:1]).size == 0


def test_rock_with_the_least_delay_would_just_have_beaten_the_pick():
    delay = flat.least_delay(np.array([0.101]), 5e-4, np.array([50.0]), 2500.0)
    velocity = np.array([500.0, 2500.0])
    depth = flat.strip_intercepts(2 * delay, velocity)
    assert flat.crossover_distances(depth, velocity) == pytest.approx(50)
