import numpy as np
import pytest
from support.algorithms import Refused
from support.layers import memory_layer
from support.synthetic import flat_branches

SINKS = dict.fromkeys(("GEOPHONES", "SHOTS"), "TEMPORARY_OUTPUT")
CRS = "EPSG:27700"  # true to scale within 0.2 % even at its origin


def drawn(*lengths):
    rows = [(f"LineString(0 {40 * n}, {length} {40 * n})", {"name": f"L{n}"}) for n, length in enumerate(lengths)]
    return memory_layer(rows, CRS)


def test_figures_match_the_two_layer_closed_forms(run_algorithm):
    results = run_algorithm("designsurvey", TARGET_DEPTH=12, COVER_VELOCITY=500, BEDROCK_VELOCITY=2500).results
    crossover = 24 * np.sqrt(3000 / 2000)
    assert results["CROSSOVER"] == pytest.approx(crossover)
    assert results["SPREAD_LENGTH"] == 23 * results["GEOPHONE_SPACING"] >= 3 * 1.25 * crossover
    assert results["OFF_END"] >= 1.25 * crossover
    assert 12 < results["HIDDEN_DEPTH"] < 12 + results["HIDDEN_THICKNESS"]


@pytest.mark.parametrize(
    ("thickness", "velocity", "length"),
    [([10], [600, 3000], 170), ([25], [1500, 2800], 350), ([4, 14], [400, 1500, 4000], 175)],
)
def test_a_designed_survey_recovers_its_target(run_algorithm, thickness, velocity, length):
    ground = {"TARGET_DEPTH": sum(thickness), "COVER_VELOCITY": velocity[0], "BEDROCK_VELOCITY": velocity[-1]}
    if len(thickness) > 1:
        ground |= {"MIDDLE_VELOCITY": velocity[1], "MIDDLE_DEPTH": thickness[0], "CHANNELS": 48}
    plan = run_algorithm("designsurvey", LINES=drawn(length), **ground, **SINKS)
    geophones, shots, random = plan.rows("GEOPHONES"), plan.layer("SHOTS"), np.random.default_rng(1)
    for shot in shots.getFeatures():
        own = [row for row in geophones if row["spread"] == shot["spread"]]
        offset = np.array([row["geometry"].distance(shot.geometry()) for row in own])
        times = 1000 * flat_branches(offset, thickness, velocity).min(axis=0) + random.normal(0, 0.4, len(own))
        assert times.max() < plan.results["LATEST_MS"] + 1
        picks = {shots.fields().indexOf(f"t{row['geophone']}"): float(time) for row, time in zip(own, times)}
        assert shots.dataProvider().changeAttributeValues({shot.id(): picks})
    mapped = run_algorithm("mapbedrock", GEOPHONES=plan.layer("GEOPHONES"), SHOTS=shots, STATIONS="TEMPORARY_OUTPUT")
    depth = np.array([row["depth"] for row in mapped.rows("STATIONS")], float)
    assert len(depth) == len({row["chainage"] for row in geophones})
    np.testing.assert_allclose(depth, sum(thickness), rtol=0.05)


def test_short_lines_short_spreads_and_hidden_layers_are_named(run_algorithm):
    ground = {"MIDDLE_VELOCITY": 1200, "MIDDLE_DEPTH": 9, "SPACING": 2}
    outcome = run_algorithm("designsurvey", LINES=drawn(31, 4), **ground, **SINKS)
    warnings = " ".join(outcome.log.warnings)
    for words in ("L0 is 31 m long and takes 16", "L1 is 4 m long, too short", "spread is 46 m", "Layer 2 gives"):
        assert words in warnings
    assert outcome.results["HIDDEN_DEPTH"] >= 10


@pytest.mark.parametrize(
    ("settings", "words"),
    [({"COVER_VELOCITY": 3000}, "do not grow"), ({"MIDDLE_VELOCITY": 1500}, "Give both"), ({}, "No line is long")],
)
def test_impossible_designs_are_refused(run_algorithm, settings, words):
    with pytest.raises(Refused, match=words):
        run_algorithm("designsurvey", LINES=drawn(5), **settings, **SINKS)


def test_a_suggested_borehole_is_not_suggested_again_once_drilled(run_algorithm):
    rows = [
        (f"Point({x} {y})", {"line": y, "depth": 10 + 3 * np.sin(x / 17 + y), "depth_sd": 0.2})
        for y in (0, 80)
        for x in range(0, 121, 5)
    ]
    given = {"STATIONS": memory_layer(rows, CRS), "NEW_BOREHOLES": "TEMPORARY_OUTPUT"}
    before = run_algorithm("nextinvestigations", NEW_LINES="TEMPORARY_OUTPUT", **given)
    best = before.rows("NEW_BOREHOLES")[0]
    drilled = memory_layer([(best["geometry"].asWkt(), {"name": "B1", "depth": best["expected"]})], CRS)
    after = run_algorithm("nextinvestigations", BOREHOLES=drilled, LINE_COUNT=0, **given)
    assert after.results["SD_NOW"] < before.results["SD_NOW"]
    assert after.rows("NEW_BOREHOLES")[0]["geometry"].distance(best["geometry"]) > 15
    plan = run_algorithm("designsurvey", LINES=before.layer("NEW_LINES"), **SINKS)
    assert {row["line"] for row in plan.rows("SHOTS")} == {"N1", "N2"}
