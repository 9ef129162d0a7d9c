import numpy as np
import pytest
from support.survey_files import DEPTH, flat_survey


@pytest.mark.parametrize(("name", "choice"), [("intercepttime", {}), ("mapbedrock", {"METHOD": 1})])
def test_level_rock_is_found_on_reversed_and_single_shot_lines(run_algorithm, tmp_path, name, choice):
    report = tmp_path / "report.html"
    outcome = run_algorithm(name, **flat_survey(tmp_path), **choice, STATIONS="TEMPORARY_OUTPUT", REPORT=str(report))
    stations = outcome.rows("STATIONS")
    assert {row["line"] for row in stations} == {"A", "B", "C"}
    np.testing.assert_allclose([row["depth"] for row in stations], DEPTH, rtol=0.05)
    for text in ("\n".join(outcome.log.warnings + outcome.log.notes), report.read_text(encoding="utf-8")):
        assert "Line C: no reversed cover" in text
        assert "hidden on bedrock" in text
    assert "Branches and intercept times" in report.read_text(encoding="utf-8")
