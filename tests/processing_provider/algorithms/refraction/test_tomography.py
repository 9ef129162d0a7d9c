from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from support.algorithms import Refused
from support.survey_files import COVER, DEPTH, EAST, GROUND, NORTH, flat_survey


def test_every_output_shows_the_same_ground(run_algorithm, tmp_path):
    layers = dict.fromkeys(("STATIONS", "REFRACTORS", "VELOCITY_POINTS", "RAYS", "REPORT"), "TEMPORARY_OUTPUT")
    outcome = run_algorithm("tomography", **flat_survey(tmp_path), **layers, SECTIONS=str(tmp_path / "sections"))
    found = [row for row in outcome.rows("STATIONS") if row["depth"] is not None]
    assert len(found) > 36
    assert all(abs(row["depth"] - DEPTH) < 2 * row["depth_sd"] for row in found)
    assert any("the times show a step into rock" in note for note in outcome.log.notes)
    assert {row["bedrock"] for row in outcome.rows("REFRACTORS")} == {0, 1}

    for row in outcome.rows("VELOCITY_POINTS"):
        point = row["geometry"].constGet()
        expected = (row["chainage"], 30 * (row["line"] == "B"), GROUND - row["depth"])
        assert (point.x() - EAST, point.y() - NORTH, point.z()) == pytest.approx(expected, abs=1e-3)
    rays = outcome.rows("RAYS")
    assert len(rays) == 2 * 5 * 24
    ray = next(row for row in rays if (row["line"], row["shot"], row["geophone"]) == ("A", "1", 24))
    vertices = np.array([(point.x() - EAST, point.z()) for point in ray["geometry"].vertices()])
    assert vertices[[0, -1]].ravel() == pytest.approx([-1.5, GROUND, 69, GROUND], abs=1e-3)
    assert vertices[:, 1].min() < GROUND - DEPTH

    folder = Path(outcome.results["SECTIONS"])
    assert {path.name for path in folder.iterdir()} == {"line_A.png", "line_A.tif", "line_B.png", "line_B.tif"}
    raster = gdal.Open(str(folder / "line_A.tif"))
    values = raster.ReadAsArray()
    column, row = gdal.ApplyGeoTransform(gdal.InvGeoTransform(raster.GetGeoTransform()), 35, GROUND - 1)
    assert values[int(row), int(column)] == pytest.approx(COVER, rel=0.1)
    assert values[-1, 0] == raster.GetRasterBand(1).GetNoDataValue()
    assert "Velocity section and rays of line A" in Path(outcome.results["REPORT"]).read_text(encoding="utf-8")


def test_map_bedrock_can_use_it(run_algorithm, tmp_path):
    outputs = dict.fromkeys(("DEPTH", "REPORT"), "TEMPORARY_OUTPUT")
    outcome = run_algorithm("mapbedrock", **flat_survey(tmp_path), **outputs, METHOD=6, BEDROCK_VELOCITY=1100)
    depth = gdal.Open(outcome.results["DEPTH"]).ReadAsArray()
    assert np.median(depth[depth > 0]) == pytest.approx(DEPTH, rel=0.25)
    report = Path(outcome.results["REPORT"]).read_text(encoding="utf-8")
    assert "Velocity section and rays of line B" in report
    assert "velocity reaches 1100 m/s" in report


def test_a_failed_run_leaves_no_sections(run_algorithm, tmp_path):
    (tmp_path / "sections/line_B.png").mkdir(parents=True)
    with pytest.raises(Refused, match="Could not write"):
        run_algorithm("tomography", **flat_survey(tmp_path), SECTIONS=str(tmp_path / "sections"))
    assert [path.name for path in (tmp_path / "sections").iterdir()] == ["line_B.png"]
