from support.stored import contents, save, stations, tables
from support.survey_files import flat_survey


def test_one_folder_takes_every_output_that_has_no_name(run_algorithm, tmp_path):
    folder, own = tmp_path / "job", str(tmp_path / "mine.tif")
    folder.mkdir()
    save(stations(), folder / "job.gpkg", "notes")
    outputs = {"OUTPUT_FOLDER": str(folder), "UNCERTAINTY": own, "DEPTH": "TEMPORARY_OUTPUT"}
    outcome = run_algorithm("mapbedrock", **flat_survey(tmp_path), **outputs)
    rasters = {f"{name}.tif" for name in ("depth", "elevation", "interfaces", "interface_uncertainty", "thickness")}
    assert contents(folder).keys() == {"job.gpkg", "report.html", "report.pdf", *rasters}
    layers = {"contours", "refractors", "stations", "residuals", "misties", "velocity", "anomalies"}
    assert tables(folder / "job.gpkg").keys() == {"notes", *layers}
    assert (outcome.results["UNCERTAINTY"], outcome.results["DEPTH"]) == (own, str(folder / "depth.tif"))
    assert len(outcome.rows("STATIONS")) == tables(folder / "job.gpkg")["stations"] > 0
