import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsVectorLayer
from support.survey_files import flat_survey

from seismic_bedrock.core.figures.reports.site_wording import method_words
from seismic_bedrock.processing_provider.algorithms.refraction.methods import METHODS
from seismic_bedrock.processing_provider.framework.frame import Frame
from seismic_bedrock.processing_provider.framework.reports import true_north


def test_every_method_is_described_in_its_own_words():
    assert len({method_words(method.label())[0] for method in METHODS}) == len(METHODS)


def test_true_north_follows_the_convergence_of_the_grid(qgis_application):
    context, utm = QgsCoordinateTransformContext(), QgsCoordinateReferenceSystem("EPSG:32632")
    frame = Frame.around(650_000, 6_650_000, utm, context)
    x, y = frame.to_local(np.array([12.0]), np.array([60.0]), QgsCoordinateReferenceSystem("EPSG:4326"))
    # Three degrees east of the central meridian, true north lies to the left of grid north.
    convergence = math.atan(math.tan(math.radians(3)) * math.sin(math.radians(60)))
    assert true_north(frame, x[0], y[0]) == pytest.approx(-convergence, abs=1e-5)
    assert true_north(Frame.around(0, 0, QgsCoordinateReferenceSystem(), context), 0, 0) is None


def test_the_report_names_inputs_and_settings_but_no_folder(run_algorithm, tmp_path):
    survey = flat_survey(tmp_path)
    shots = QgsVectorLayer(str(survey["SHOTS"]), "Shots <2026>")
    outputs = dict.fromkeys(("REPORT", "REPORT_PDF"), "TEMPORARY_OUTPUT")
    given = survey | outputs | {"SHOTS": shots, "REPORT_TITLE": "Quay & pier", "COVER_ANISOTROPY": 1.125}
    results = run_algorithm("intercepttime", **given).results
    page = Path(results["REPORT"]).read_text(encoding="utf-8")
    for text in ("<h1>Quay &amp; pier</h1>", "<td>Shots &lt;2026&gt;</td>", "<td>1.125</td>", "<td>Automatic</td>"):
        assert text in page
    assert f"<td>{Path(survey['GEOPHONES']).name}</td>" in page
    assert "Interfaces are plane" in page
    assert "Made with Seismic Bedrock" in page
    assert tmp_path.name not in page
    assert Path(results["REPORT_PDF"]).read_bytes().startswith(b"%PDF")
