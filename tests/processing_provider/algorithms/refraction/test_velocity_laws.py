"""Fit velocity law and Emergence angle, run as Processing runs them."""

from pathlib import Path

import numpy as np
import pytest
from support.algorithms import Refused
from support.survey_files import COVER, DEPTH, flat_survey

from seismic_bedrock.processing_provider.algorithms.refraction.methods import METHODS

TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def wells(tmp_path):
    """Vertical times in the flat survey's cover, had it an anisotropy of 1.2."""
    path = tmp_path / "well.csv"
    path.write_text("depth,time_ms\n" + "".join(f"{z},{1200 * z / COVER}\n" for z in range(1, 7)))
    return str(path)


def test_a_surface_fit_says_what_it_cannot_know(run_algorithm, tmp_path):
    outcome = run_algorithm("fitvelocitylaw", **flat_survey(tmp_path), OUTPUT=TEMPORARY, REPORT=TEMPORARY)
    assert outcome.results["V0"] == pytest.approx(COVER, rel=0.002)
    assert (outcome.results["MU"], outcome.results["ANISOTROPY"], outcome.results["ANISOTROPY_SD"]) == (0, 1, None)
    assert [row["chosen"] for row in outcome.rows("OUTPUT")] == [1, 0, 0, 0, 0]
    assert any("mu/a" in warning for warning in outcome.log.warnings)
    assert "Only V0 and mu/a are known" in Path(outcome.results["REPORT"]).read_text(encoding="utf-8")


def test_lines_and_a_well_give_the_anisotropy(run_algorithm, tmp_path, wells):
    results = run_algorithm("fitvelocitylaw", **flat_survey(tmp_path), WELL_TIMES=wells).results
    assert results["ANISOTROPY"] == pytest.approx(1.2, abs=0.005)
    assert 0 < results["ANISOTROPY_SD"] < 0.05


def test_a_well_alone_is_enough(run_algorithm, wells):
    results = run_algorithm("fitvelocitylaw", WELL_TIMES=wells, REPORT=TEMPORARY).results
    assert results["V0"] == pytest.approx(COVER / 1.2, rel=0.002)


def test_missing_inputs_are_named(run_algorithm, tmp_path):
    with pytest.raises(Refused, match="no times to fit"):
        run_algorithm("fitvelocitylaw")
    with pytest.raises(Refused, match="both the geophones and the shots"):
        run_algorithm("fitvelocitylaw", SHOTS=flat_survey(tmp_path)["SHOTS"])


@pytest.mark.parametrize("name", ["emergenceangle", "mapbedrock"])
def test_emergence_angle_finds_level_rock(run_algorithm, tmp_path, name):
    choice = {"METHOD": 5} if name == "mapbedrock" else {}
    outcome = run_algorithm(name, **flat_survey(tmp_path), **choice, STATIONS=TEMPORARY, REPORT=TEMPORARY)
    assert METHODS[5].label() == "Emergence angle"
    np.testing.assert_allclose([row["depth"] for row in outcome.rows("STATIONS")], DEPTH, rtol=0.03)
    assert "Emergence-angle reconstruction" in Path(outcome.results["REPORT"]).read_text(encoding="utf-8")
