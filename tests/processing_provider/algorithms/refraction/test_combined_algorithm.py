"""bedrock:combined, and what its stations pass on to the other algorithms."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support.survey_files import COVER, DEPTH, ROCK, flat_survey


def test_it_gives_depths_a_velocity_section_and_rays(run_algorithm, tmp_path):
    layers = dict.fromkeys(("STATIONS", "VELOCITY_POINTS", "RAYS", "REPORT"), "TEMPORARY_OUTPUT")
    outcome = run_algorithm("combined", **flat_survey(tmp_path), **layers, SECTIONS=str(tmp_path / "sections"))
    for row in outcome.rows("STATIONS"):
        assert row["depth"] == pytest.approx(DEPTH, rel=0.02)
        assert 0.04 * DEPTH < row["shared_sd"] < row["depth_sd"]
        assert row["alt_depth"] is None
    for row in outcome.rows("VELOCITY_POINTS"):
        if abs(row["depth"] - DEPTH) > 0.2:
            assert row["velocity"] == pytest.approx(COVER if row["depth"] < DEPTH else ROCK, rel=0.03)
    assert len(outcome.rows("RAYS")) == 2 * 5 * 24
    assert (tmp_path / "sections/line_B.tif").exists()
    assert "The depths are their weighted mean" in Path(outcome.results["REPORT"]).read_text(encoding="utf-8")


def test_it_is_the_default_and_its_stations_give_the_same_map_again(run_algorithm, tmp_path):
    outputs = {"STATIONS": str(tmp_path / "stations.shp"), "UNCERTAINTY": "TEMPORARY_OUTPUT"}
    mapped = run_algorithm("mapbedrock", **flat_survey(tmp_path), **outputs)
    again = run_algorithm("interpolate", STATIONS=mapped.results["STATIONS"], UNCERTAINTY="TEMPORARY_OUTPUT")
    assert any("the models that weigh most" in note for note in mapped.log.notes)
    one, other = (gdal.Open(each.results["UNCERTAINTY"]).ReadAsArray() for each in (mapped, again))
    assert np.median(other[other > 0]) == pytest.approx(np.median(one[one > 0]), rel=0.02)
    assert other[other > 0].min() > 0.04 * DEPTH


def test_shear_waves_have_a_rock_velocity_of_their_own(run_algorithm, tmp_path):
    outcome = run_algorithm("combined", **flat_survey(tmp_path), SHEAR_WAVES=True, STATIONS="TEMPORARY_OUTPUT")
    assert any("800 m/s (the default for shear waves)" in note for note in outcome.log.notes)
