from support.stored import contents, save, stations, tables
from support.survey_files import flat_survey


def test_one_folder_takes_every_output_that_has_no_name(run_algorithm, tmp_path):
    folder, own = tmp_path / "job", str(tmp_path / "mine.tif")
    folder.mkdir()
    save(stations(), folder / "job.gpkg", "notes")
    outputs = {"OUTPUT_FOLDER": str(folder), "UNCERTAINTY": own, "DEPTH": "TEMPORARY_OUTPUT"}
    outcome = run_algorithm("mapbedrock", **flat_survey(tmp_path), **outputs)
    rasters = {f"{name}.tif" for name in ("depth", "elevation", "interfaces", "interface_uncertainty", "thickness")}
    assert contents(folder).keys() == {"job.gpkg", "report.html", "report.pdf", "inputs.txt", *rasters}
    layers = {"contours", "refractors", "stations", "residuals", "misties", "velocity", "anomalies"}
    assert tables(folder / "job.gpkg").keys() == {"notes", *layers}
    assert (outcome.results["UNCERTAINTY"], outcome.results["DEPTH"]) == (own, str(folder / "depth.tif"))
    assert len(outcome.rows("STATIONS")) == tables(folder / "job.gpkg")["stations"] > 0


def test_a_run_without_bedrock_leaves_no_earlier_map_in_the_folder(run_algorithm, tmp_path):
    given = flat_survey(tmp_path) | {"OUTPUT_FOLDER": str(tmp_path / "job"), "LAYERS": 2, "COVER_LAW": 1}
    assert "DEPTH" in run_algorithm("mapbedrock", **given).results
    assert "DEPTH" not in run_algorithm("mapbedrock", **given, BEDROCK_VELOCITY=7000).results
    assert contents(tmp_path / "job").keys() == {"job.gpkg", "report.html", "report.pdf", "inputs.txt"}
    assert "contours" not in tables(tmp_path / "job/job.gpkg")
