"""A CRS dies with the thread that first made it. None that an algorithm makes may do so."""

from itertools import count
from pathlib import Path

import pytest
from osgeo import gdal
from support.every_algorithm import INPUTS, Site, reference, survey
from support.idle_qgis import (
    count_layers_taken_for_dead,
    in_idle_qgis,
    run_after_a_foreign_task,
    run_each_twice,
    run_model,
    run_while_layers_go,
)

CUSTOM = "+proj=tmerc +lat_0=44 +lon_0={} +k=1 +x_0=7000 +y_0=3000 +datum=WGS84 +units=m"
# No two algorithms share a CRS, since the first to make one would shield the second. The others get a UTM zone each.
UNUSUAL = {
    # In degrees
    "mapbedrock": "EPSG:4326",
    "tomography": "EPSG:4258",
    "importpicks": "EPSG:4283",
    "exportpicks": "EPSG:4171",
    "excavation": "EPSG:4612",
    "foundingdepth": "EPSG:4674",
    "nextinvestigations": "EPSG:4148",
    "sasw": "EPSG:4619",
    # Web Mercator
    "interpolate": "EPSG:3857",
    # In feet
    "layered": "EPSG:2227",
    "pickfirstbreaks": "EPSG:2263",
    "rockprobability": "EPSG:2222",
    # Compound
    "examplesurvey": "EPSG:5972",
    "intercepttime": "EPSG:5973",
    "groundclassmap": "EPSG:5975",
    # Without a code
    "plusminus": CUSTOM.format(9.1),
    "crosssections": CUSTOM.format(9.2),
    "remi": CUSTOM.format(9.3),
}
WITHOUT_A_MAP = {"exportpicks", "fitvelocitylaw", "pickdownhole"}
SAME = ["IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES", "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS"]


def spot(site):
    return site.crs_text, site.place(0, 0)


def crs_in_file(path):
    """The WKT of a raster or of each layer with shapes; empty where the CRS is missing."""
    path = Path(path)
    if path.suffix not in (".tif", ".gpkg") or path.stem.lower() == "image":  # whose axes are Hz and m/s
        return []
    dataset = gdal.OpenEx(str(path))
    layers = [layer for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())) if layer.GetGeometryColumn()]
    found = [holder.GetSpatialRef() for holder in ([dataset] if dataset.RasterCount else layers)]
    return ["" if crs is None else crs.ExportToWkt(["FORMAT=WKT2_2018"]) for crs in found]


def is_crs_of(site, wkt):
    return bool(wkt) and reference(wkt, horizontal=True).IsSame(reference(site.crs, horizontal=True), SAME)


def assert_sound(report, site, has_map=True):
    """Every run succeeded, all that it wrote is in the site's CRS, and QGIS can still use that."""
    assert [error for run in report["runs"] for error in run["errors"]] == []
    in_qgis = {"QGIS's own": report["crs"]}
    for run in report["runs"]:
        stored = [(file, wkt) for file in run["files"] for wkt in crs_in_file(file)]
        assert [(file, wkt) for file, wkt in stored if not is_crs_of(site, wkt)] == []
        assert bool(stored or run["layers"]) == has_map
        in_qgis |= run["layers"]
    for name, state in in_qgis.items():
        assert is_crs_of(site, state["wkt"]), (name, state)
        assert state["degrees"] == pytest.approx(site.degrees, abs=1e-4), name


@pytest.fixture(scope="module")
def every_run(tmp_path_factory):
    folder, zones = tmp_path_factory.mktemp("threads"), count(32610)
    sites = {name: Site(folder / name, UNUSUAL.get(name) or f"EPSG:{next(zones)}") for name in INPUTS}
    jobs = [(name, INPUTS[name](site), spot(site), str(site.folder / "out")) for name, site in sites.items()]
    for site in sites.values():
        (site.folder / "out").mkdir()
    return sites, in_idle_qgis(folder, run_each_twice, jobs)


@pytest.mark.parametrize("name", INPUTS)
def test_the_crs_outlives_two_background_runs(every_run, name):
    sites, reports = every_run
    assert_sound(reports[name], sites[name], name not in WITHOUT_A_MAP)


def test_the_crs_of_a_file_outlives_a_model(tmp_path):
    site = Site(tmp_path / "site", "EPSG:2227")
    model = "layered", INPUTS["layered"](site), ["STATIONS"], "interpolate", "DEPTH"
    assert_sound(in_idle_qgis(tmp_path, run_model, *model, spot(site), str(tmp_path / "depth.tif")), site)


def test_the_crs_of_a_parameter_outlives_a_model(tmp_path):
    """QGIS 3.22 prepares each step in the task's thread. Nothing but the step itself reads the CRS of a point."""
    site = Site(tmp_path / "site", "EPSG:2227")
    inputs = {"INPUT": INPUTS["importpicks"](site)["INPUT"]}
    inputs |= {"START_POINT": site.point(0, 0), "END_POINT": site.point(44, 0)}
    model = "importpicks", inputs, ["GEOPHONES", "SHOTS", "PICKS"], "intercepttime", "STATIONS"
    assert_sound(in_idle_qgis(tmp_path, run_model, *model, spot(site), str(tmp_path / "stations.gpkg")), site)


@pytest.mark.parametrize("clear", [True, False], ids=["project cleared", "layers removed"])
def test_a_run_outlives_its_input_layers(tmp_path, clear):
    site = Site(tmp_path / "site", "EPSG:3857")
    outputs = {"DEPTH": str(tmp_path / "depth.tif"), "STATIONS": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    job = "mapbedrock", INPUTS["mapbedrock"](site), outputs
    report = in_idle_qgis(tmp_path, run_while_layers_go, *job, spot(site), clear)
    assert_sound(report, site)
    assert len(report["runs"][0]["files"]) == 2


def test_a_crs_that_another_task_killed_is_an_error_and_no_file(tmp_path):
    site, out = Site(tmp_path / "site", "EPSG:32633"), tmp_path / "out"
    out.mkdir()
    jobs = [
        ("layered", survey(site) | {"STATIONS": f"{out}/stations.gpkg", "REPORT": f"{out}/report.html"}),
        ("groundclassmap", INPUTS["groundclassmap"](site) | {"VS30": f"{out}/vs30.tif"}),
        ("examplesurvey", INPUTS["examplesurvey"](site) | {"DEM": f"{out}/dem.tif"}),
        ("ftan", INPUTS["ftan"](site) | {"CURVE": "TEMPORARY_OUTPUT", "IMAGE": f"{out}/image.tif"}),
    ]
    report = in_idle_qgis(tmp_path, run_after_a_foreign_task, jobs, spot(site))
    assert report["crs"]["wkt"] == "", "the CRS survived, so the other tests here prove nothing"
    for run in report["runs"]:
        assert "QGIS has lost the definition of EPSG:32633" in " ".join(run["errors"])
    assert not list(out.iterdir())


def test_opening_files_in_a_task_marks_no_living_layer_as_deleted(tmp_path):
    site = Site(tmp_path / "site", "EPSG:32632")
    inputs = INPUTS["foundingdepth"](site)
    assert in_idle_qgis(tmp_path, count_layers_taken_for_dead, "foundingdepth", inputs) == 0
