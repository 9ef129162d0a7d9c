import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsWkbTypes
from support.algorithms import Log, Refused
from support.command_line import qgis_process
from support.known_surfaces import flat_section
from support.survey_files import DEPTH, GROUND, ROCK, flat_survey

from seismic_bedrock.core import Interpretation
from seismic_bedrock.processing_provider.framework.frame import Frame
from seismic_bedrock.processing_provider.layers.sections import _refractor_rows

SECTION_OUTPUTS = dict.fromkeys(("REFRACTORS", "STATIONS", "RESIDUALS"), "TEMPORARY_OUTPUT")
SURFACE_OUTPUTS = dict.fromkeys(("DEPTH", "ELEVATION", "UNCERTAINTY", "CONTOURS"), "TEMPORARY_OUTPUT")


def test_layered_finds_level_rock_and_accounts_for_every_pick(run_algorithm, tmp_path):
    outcome = run_algorithm("layered", **flat_survey(tmp_path), **SECTION_OUTPUTS)
    stations = outcome.rows("STATIONS")
    assert len(stations) == 48
    np.testing.assert_allclose([row["depth"] for row in stations], DEPTH, rtol=0.03)
    np.testing.assert_allclose([row["elevation"] + row["depth"] for row in stations], GROUND)
    assert outcome.layer("REFRACTORS").wkbType() == QgsWkbTypes.Type.LineStringZ
    refractors = outcome.rows("REFRACTORS")
    assert [(row["line"], row["refractor"], row["bedrock"]) for row in refractors] == [("A", 1, 1), ("B", 1, 1)]
    assert refractors[0]["velocity"] == pytest.approx(ROCK, rel=0.03)
    np.testing.assert_allclose([point.z() for point in refractors[0]["geometry"].vertices()], GROUND - DEPTH, atol=0.15)
    residuals = outcome.rows("RESIDUALS")
    assert len(residuals) == 11 * 24
    assert [(row["model_ms"], row["used"]) for row in residuals if row["line"] == "C"] == [(None, 0)] * 24
    misfits = [row["time_ms"] - row["model_ms"] for row in residuals if row["used"]]
    assert outcome.results["RMS_MS"] == pytest.approx(np.sqrt(np.mean(np.square(misfits))))


def test_one_layer_is_refused(run_algorithm, tmp_path):
    with pytest.raises(Refused, match="2, 3 or 4"):
        run_algorithm("layered", **flat_survey(tmp_path), LAYERS=1)


def test_a_refractor_is_not_drawn_across_its_gaps(qgis_application):
    frame = Frame.around(0, 0, QgsCoordinateReferenceSystem(), QgsCoordinateTransformContext())
    rows = _refractor_rows(Interpretation("Test", (flat_section(unseen=[8, 9, 11]),)), frame)
    boxes = [geometry.boundingBox() for geometry, _ in rows]
    assert [(box.xMinimum(), box.xMaximum()) for box in boxes] == [(0, 28), (39, 41), (48, 92)]


def test_cancel_while_writing_leaves_no_files(run_algorithm, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    files = {"DEPTH": "d.tif", "STATIONS": "s.gpkg", "RESIDUALS": "r.gpkg", "REPORT": "r.html"}

    class Impatient(Log):
        def isCanceled(self):
            return any(folder.rglob("r.gpkg"))

    outputs = {name: str(folder / file) for name, file in files.items()}
    with pytest.raises(Refused, match="Cancelled"):
        run_algorithm("mapbedrock", Impatient(), **flat_survey(tmp_path), **outputs)
    assert not list(folder.iterdir())


def test_the_main_job_runs_through_qgis_process(tmp_path):
    outputs = {"DEPTH": tmp_path / "depth.tif", "REPORT": tmp_path / "report.html"}
    results = qgis_process(tmp_path, "mapbedrock", **flat_survey(tmp_path), **outputs)
    depth = gdal.Open(results["DEPTH"]).ReadAsArray()
    assert (depth > 0).mean() > 0.8
    np.testing.assert_allclose(depth[depth > 0], DEPTH, rtol=0.04)
    assert "<td>2 of 3</td>" in outputs["REPORT"].read_text(encoding="utf-8")
