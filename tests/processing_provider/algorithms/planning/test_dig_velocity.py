"""The velocity with depth reaches an excavation through the stations layer, whichever method wrote it."""

import pytest
from qgis.core import QgsGeometry, QgsVectorLayer
from support.every_algorithm import DEPTH, GROUND, INPUTS, SQUARE, Site
from support.layers import memory_layer

DIG = [f"dig{number}_m3" for number in range(1, 6)]


def dig(run_algorithm, site, stations, **more):
    rasters = {"DEM": site.raster("ground", GROUND), "ELEVATION": site.raster("rock", GROUND - DEPTH)}
    pit = site.layer("pit", [(SQUARE, {"depth": DEPTH + 1})])
    return run_algorithm("excavation", FOOTPRINTS=pit, STATIONS=stations, **rasters, OUTPUT="memory:", **more)


@pytest.mark.parametrize(("method", "suffix"), [("combined", "shp"), ("layered", "gpkg"), ("timeterm", "geojson")])
def test_cover_and_rock_get_their_own_velocities(run_algorithm, tmp_path, method, suffix):
    site, stations = Site(tmp_path / "site"), str(tmp_path / f"stations.{suffix}")
    run_algorithm(method, **INPUTS[method](site), STATIONS=stations)
    # The cover has 500 m/s and the rock 2,500 m/s.
    outcome = dig(run_algorithm, site, stations, RIPPABILITY=["a", 0, "b", 400, "c", 700, "d", 2000, "e", 3000])
    assert [outcome.rows("OUTPUT")[0][name] for name in DIG] == pytest.approx([0, 400, 0, 100, 0], abs=8)


def test_shear_waves_are_not_classed(run_algorithm, tmp_path):
    site, stations = Site(tmp_path / "site"), str(tmp_path / "stations.shp")
    run_algorithm("timeterm", **INPUTS["timeterm"](site), SHEAR_WAVES=True, STATIONS=stations)
    outcome = dig(run_algorithm, site, stations)
    assert not {"dig1_m3", "class1_m3"} & outcome.rows("OUTPUT")[0].keys()
    assert any("shear-wave" in warning for warning in outcome.log.warnings)


def test_a_job_of_the_first_release_gets_stated_fallbacks(run_algorithm, shared):
    job = shared / "released/9cbd127"
    given = {name.upper(): str(job / f"{name}.tif") for name in ("dem", "elevation", "uncertainty")}
    stations = QgsVectorLayer(str(job / "stations.gpkg"))
    square = QgsGeometry.fromPointXY(stations.extent().center()).buffer(5, 2).asWkt()
    pit = memory_layer([(square, {"depth": 40})], stations.crs().authid())
    outcome = run_algorithm("excavation", FOOTPRINTS=pit, STATIONS=stations, **given, OUTPUT="memory:")
    (row,) = outcome.rows("OUTPUT")
    assert (row["dig1_m3"], row["dig5_m3"]) == pytest.approx((row["soil_m3"], row["class5_m3"]))
    assert row["class5_m3"] > 0
    assert any("cover is not known" in warning for warning in outcome.log.warnings)
    assert any("assumed" in note for note in outcome.log.notes)
