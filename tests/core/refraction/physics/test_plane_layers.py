"""The closed forms for flat and dipping layers, against cases worked out by Fermat's principle."""

import json

import numpy as np
import pytest
from support import ROOT

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.refraction.physics import flat_layers as flat
from seismic_bedrock.core.refraction.physics.dipping_layers import apparent_slopes, solve_dipping_layers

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
    slopes = [apparent_slopes(given["V1"], v, dip) for v, dip in zip(given["V2"], np.radians(given["dip_deg"]))]
    return dict(zip(("W_down", "W_up"), 1 / np.transpose(slopes)))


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
    "1.inversion": lambda given: {"z_apparent": flat.apparent_depth(given["h"], given["V"])},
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
