"""From pick files to a saved map in the real desktop, and back to it after QGIS has closed and the folder has moved.

SEISMIC_BEDROCK_PAUSE=45 gives a person's pace, with Qt's own 30 s for idle threads. Screenshots are in the test's
temporary folder; choose that with --basetemp.
"""

import os
import shutil
from pathlib import Path

import pytest
from support.desktop import launch

SCRIPT = Path(__file__).with_name("job.py")
PAUSE = float(os.environ.get("SEISMIC_BEDROCK_PAUSE", "2"))

pytestmark = pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs xvfb-run")


@pytest.fixture
def example(run_algorithm, tmp_path):
    folder = tmp_path / "field"
    survey = {"GEOPHONES": f"{folder}/g.gpkg", "SHOTS": f"{folder}/s.gpkg"}
    run_algorithm("examplesurvey", DEM=f"{folder}/dem.tif", **survey)
    run_algorithm("exportpicks", OUTPUT=str(folder), **survey)
    return {"INPUT": [f"{folder}/L{n}.sgt" for n in (2, 5)], "CRS": "EPSG:32632", "DEM": f"{folder}/dem.tif"}


@pytest.fixture
def dry_creek(shared, tmp_path):
    folder = shutil.copytree(shared / "field/dry_creek", tmp_path / "field", copy_function=shutil.copyfile)
    folder.chmod(0o755)
    return {
        "INPUT": [f"{folder}/TL{n}.txt" for n in range(1, 8)],
        "COORDINATES": [f"{folder}/TL{n}_topo.txt" for n in range(1, 8)],
        "CRS": "EPSG:26911",
        "DEM": f"{folder}/Fill_cz_modeling_2.tif",
    }


@pytest.mark.parametrize("site", ["example", "dry_creek"])
def test_a_job_outlives_qgis_and_a_move(site, request, tmp_path):
    files, pictures = request.getfixturevalue(site), tmp_path / "screenshots"
    (tmp_path / "here").mkdir()
    status, log = launch(
        SCRIPT, "first_sitting", pictures, files=files, project=f"{tmp_path}/here/site.qgz", pause=PAUSE
    )
    assert (status, "6-report" in log) == (0, True), log
    shutil.rmtree(tmp_path / "field")
    project = (tmp_path / "here").rename(tmp_path / "new place") / "site.qgz"
    status, log = launch(SCRIPT, "second_sitting", pictures, crs=files["CRS"], project=str(project), pause=PAUSE)
    assert (status, "11-holes-imported" in log) == (0, True), log
