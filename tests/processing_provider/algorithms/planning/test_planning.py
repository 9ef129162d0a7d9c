"""Excavation, founding depth and the probability of rock, on planes whose answers are known."""

from statistics import NormalDist

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from shapely import affinity
from shapely.geometry import Point, box
from support.algorithms import Refused
from support.layers import memory_layer, raster

UTM, EAST, NORTH = "EPSG:32632", 500_000, 5_000_000
UTM_AREA_SCALE = 0.9996**2  # on the central meridian
TEMPORARY = "TEMPORARY_OUTPUT"


def ground(x, y):
    return 110 + 0.03 * (x - EAST) - 0.01 * (y - NORTH)


def rock(x, y):
    return 104 + 0.02 * (x - EAST) + 0.01 * (y - NORTH)


def transform(source, target):
    return QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, (source, target)), QgsProject.instance())


def placed(shape, crs=UTM):
    geometry = QgsGeometry.fromWkt(affinity.translate(shape, EAST, NORTH).wkt)
    geometry.transform(transform(UTM, crs))
    return geometry.asWkt()


@pytest.fixture
def rasters(qgis_application, tmp_path):
    return {
        "DEM": raster(tmp_path / "dem.tif", ground, EAST - 101, NORTH + 203, 4, 100, UTM),
        "ELEVATION": raster(tmp_path / "rock.tif", rock, EAST, NORTH + 100, 1, 100, UTM),
        "UNCERTAINTY": raster(tmp_path / "sd.tif", lambda x, y: 0.5 + 0 * x, EAST, NORTH + 100, 2, 50, UTM),
    }


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326", "EPSG:3857"])
def test_volumes_on_planes_are_true_cubic_metres(run_algorithm, rasters, tmp_path, crs):
    back = transform("EPSG:3857", UTM)
    corner = transform(UTM, "EPSG:3857").transform(QgsPointXY(EAST - 10, NORTH + 110))
    in_mercator = np.vectorize(lambda x, y: rock(*back.transform(QgsPointXY(x, y))))
    rasters["ELEVATION"] = raster(tmp_path / "other.tif", in_mercator, corner.x(), corner.y(), 7, 25, "EPSG:3857")
    shapes = [
        affinity.rotate(box(20, 30, 70, 50), 37),
        box(10, 10, 60, 60).difference(Point(25, 30).buffer(9)),
        box(10, 10, 20, 30).union(affinity.rotate(box(60, 60, 80, 85), 20)),
        affinity.rotate(box(41.1, 41.1, 41.4, 41.3), 10),
    ]
    footprints = memory_layer([(placed(shape, crs), {"level": 101}) for shape in shapes[2:3] + shapes], crs)
    rows = run_algorithm("excavation", FOOTPRINTS=footprints, **rasters, OUTPUT=TEMPORARY).rows("OUTPUT")
    for shape, row in zip(shapes, rows[1:]):
        centre, area = (EAST + shape.centroid.x, NORTH + shape.centroid.y), shape.area / UTM_AREA_SCALE
        assert row["rock_m3"] == pytest.approx(area * (rock(*centre) - 101), rel=1e-3)
        assert row["soil_m3"] == pytest.approx(area * (ground(*centre) - rock(*centre)), rel=1e-3)
        assert row["rock_p10"] < row["rock_p50"] == pytest.approx(row["rock_m3"], rel=1e-3)
        assert (row["outside_pc"], row["note"]) == (0, None)


def test_bad_footprints_are_repaired_or_named(run_algorithm, rasters, tmp_path):
    corners = ((10, 10), (30, 30), (30, 10), (10, 30), (10, 10))
    bow_tie = "Polygon((" + ",".join(f"{EAST + x} {NORTH + y}" for x, y in corners) + "))"
    cases = {
        "bow <tie>": (bow_tie, "101"),
        "half": (placed(box(90, 40, 110, 50)), "101,0"),
        "away": (placed(box(900, 0, 910, 10)), "101"),
        "no level": (placed(box(40, 40, 50, 50)), None),
        "typo": (placed(box(40, 40, 50, 50)), "1o1"),
        "undrawn": (None, "101"),
        "fill": (placed(box(60, 60, 70, 70)), "150"),
    }
    rows = [(wkt, {"name": name, "Level": level, "note": "mine"}) for name, (wkt, level) in cases.items()]
    outputs = {"OUTPUT": str(tmp_path / "out.gpkg"), "TOTALS": TEMPORARY}
    outcome = run_algorithm("excavation", FOOTPRINTS=memory_layer(rows, UTM), **rasters, **outputs)
    found = {row["name"]: row for row in outcome.rows("OUTPUT")}
    for name in cases:
        assert name in found[name]["note"]
        assert found[name]["note"] in outcome.log.warnings
        assert found[name]["note_in"] == "mine"
    assert found["bow <tie>"]["rock_m3"] == pytest.approx(200 * 3.6, rel=1e-3)
    assert found["half"]["outside_pc"] == pytest.approx(50, abs=0.5)
    assert found["half"]["unknown_m3"] == pytest.approx(100 * 11.7, rel=0.01)
    assert [found[name]["rock_m3"] for name in ("away", "no level", "typo", "undrawn", "fill")] == [None] * 4 + [0]
    assert "incomplete" in outcome.rows("TOTALS")[1]["note"]
    for case, message in ((2, "away.*outside the mapped area"), (3, "no level.*level is missing")):
        with pytest.raises(Refused, match=message):
            run_algorithm("excavation", FOOTPRINTS=memory_layer([rows[case]], UTM), **rasters)


def test_alignments_and_rippability(run_algorithm, rasters):
    def line(y):
        return f"LineString({EAST + 10} {NORTH + y},{EAST + 90} {NORTH + y})"

    lines = [(line(20), {"depth": 7}), (line(80), {"width": 1, "start_level": 104, "end_level": 102})]
    stations = [(placed(Point(50, y)), {"velocity": speed}) for y, speed in ((10, 1300), (79, None), (90, 2600))]
    given = {"ALIGNMENTS": memory_layer(lines, UTM), "STATIONS": memory_layer(stations, UTM), "WIDTH": 2}
    given |= {"OUTPUT": TEMPORARY, "TOTALS": TEMPORARY, **rasters}
    outcome = run_algorithm("excavation", **given)
    first, second = outcome.rows("OUTPUT")
    assert (first["class2_m3"], second["class5_m3"]) == pytest.approx((160 * 0.9, 80 * 2.8), rel=1e-3)
    assert outcome.results["ROCK_M3"] == pytest.approx(144 + 224, rel=1e-3)
    assert "Bell" in outcome.rows("TOTALS")[2]["note"]
    totals = run_algorithm("excavation", **given, RIPPABILITY=["rip", 0, "blast", 1250]).rows("TOTALS")
    assert [(row["material"], round(row["volume_m3"])) for row in totals[2:4]] == [("rip", 0), ("blast", 368)]
    # These stations say nothing of the cover.
    assert [row["volume_m3"] for row in totals[4:]] == pytest.approx([row["volume_m3"] for row in totals[:2]])
    assert "cover is not known" in totals[4]["note"]
    assert "Bell" not in totals[2]["note"]
    with pytest.raises(Refused, match="rise from row to row"):
        run_algorithm("excavation", **given, RIPPABILITY=["rip", 0, "blast", 2.1])
    column = [(placed(Point(50, 50)), {"velocity": speed}) for speed in range(400, 3000, 200)]
    with pytest.raises(Refused, match="many velocities at each place"):
        run_algorithm("excavation", **given | {"STATIONS": memory_layer(column, UTM)})


def test_a_depth_raster_given_as_elevation_is_noticed(run_algorithm, rasters):
    footprints = memory_layer([(placed(box(40, 40, 50, 50)), {"level": 101})], UTM)
    outcome = run_algorithm("excavation", FOOTPRINTS=footprints, DEM=rasters["DEM"], ELEVATION=rasters["UNCERTAINTY"])
    assert any("not depths" in warning for warning in outcome.log.warnings)
    assert "ROCK_P10" not in outcome.results


def test_founding_depths(run_algorithm, rasters):
    fields = [{"name": "P1"}, {"socket": 3}, {"cutoff": 100}]
    points = [(placed(Point(50, 50), "EPSG:4326"), each) for each in fields]
    points.append((placed(Point(150, 50), "EPSG:4326"), {"name": "far"}))
    layer = memory_layer(points, "EPSG:4326")
    outcome = run_algorithm("foundingdepth", POINTS=layer, **rasters, SOCKET=1.5, CONFIDENCE=95, OUTPUT=TEMPORARY)
    *rows, far = outcome.rows("OUTPUT")
    deepest = NormalDist(5.5, 0.5).inv_cdf(0.95)
    assert [row["toe_depth"] for row in rows] == pytest.approx([deepest + 1.5, deepest + 3, 12.5], abs=1e-3)
    assert (rows[2]["toe_level"], rows[2]["length_m"]) == pytest.approx((98.5, 1.5))
    assert far["toe_depth"] is None
    assert any('"far"' in warning and "outside" in warning for warning in outcome.log.warnings)


@pytest.mark.parametrize("setting", [{"DEPTH": 5}, {"LEVEL": 106, "DEM": None}])
def test_probability_of_rock(run_algorithm, rasters, tmp_path, setting):
    outcome = run_algorithm("rockprobability", **(rasters | setting), OUTPUT=str(tmp_path / "chance.tif"))
    dataset = gdal.Open(outcome.results["OUTPUT"])
    x, y = np.meshgrid(EAST + 0.5 + np.arange(100), NORTH + 99.5 - np.arange(100))
    expected = np.vectorize(NormalDist(0, 0.5).cdf)(rock(x, y) - setting.get("LEVEL", ground(x, y) - 5))
    assert dataset.GetGeoTransform() == (EAST, 1, 0, NORTH + 100, 0, -1)
    assert np.frombuffer(dataset.ReadRaster(), np.float32) == pytest.approx(expected.ravel(), abs=1e-5)


def test_floors_at_a_depth_benches_and_bulking(run_algorithm, rasters):
    shapes = [(box(10, 10, 20, 20), {"depth": 7}), (box(60, 60, 70, 70), {}), (box(15, 10, 25, 20), {"level": 200})]
    given = {"FOOTPRINTS": memory_layer([(placed(shape), fields) for shape, fields in shapes], UTM), **rasters}
    given |= {"FLOOR_DEPTH": 2, "OUTPUT": TEMPORARY, "TOTALS": TEMPORARY}
    outcome = run_algorithm("excavation", **given, SOIL_BULKING=25, ROCK_BULKING=50)
    own, usual, _ = outcome.rows("OUTPUT")
    assert (own["soil_m3"], own["rock_m3"], usual["soil_m3"]) == pytest.approx((585, 115, 200), rel=1e-3)
    assert (own["soil_loose"], own["rock_loose"]) == pytest.approx((585 * 1.25, 115 * 1.5), rel=1e-3)
    totals = {row["field"]: row for row in outcome.rows("TOTALS")}
    assert totals["rock_loose"]["p90"] == pytest.approx(1.5 * totals["rock_m3"]["p90"])
    # The first metre is 10 m square, and the second reaches 1 m farther. The ground's tilt cancels.
    benched = run_algorithm("excavation", **given, BENCH_HEIGHT=1, BENCH_WIDTH=1).rows("OUTPUT")[1]
    assert benched["soil_m3"] == pytest.approx(200 + 40 + np.pi, rel=5e-3)
    with pytest.raises(Refused, match="both a height and a width"):
        run_algorithm("excavation", **given, BENCH_HEIGHT=3)
    assert any(
        "depths, which were not used" in one for one in run_algorithm("excavation", **given, LEVEL=99).log.warnings
    )


def test_a_level_in_a_second_field_is_used_or_pointed_out(run_algorithm, rasters):
    level = float(ground(EAST + 15, NORTH + 15)) - 3
    names = ("Formation level", "Quota fondo scavo", "Pad level")
    pits = [(placed(box(10, 10, 20, 20)), {name: level}) for name in names]
    given = {"FOOTPRINTS": memory_layer(pits, UTM), "FLOOR_DEPTH": 1, "OUTPUT": TEMPORARY, **rasters}
    rows = run_algorithm("excavation", **given).rows("OUTPUT")
    assert [row["soil_m3"] + row["rock_m3"] for row in rows] == pytest.approx([300, 300, 100], rel=1e-3)
    assert "Pad level, which was not read" in rows[2]["note"]


def test_units_in_a_field_of_their_own(run_algorithm, rasters):
    def dig(*units):
        pits = [(placed(box(10, 10, 20, 20)), {"depth": 10, "depth_unit": unit}) for unit in units]
        return run_algorithm("excavation", FOOTPRINTS=memory_layer(pits, UTM), OUTPUT=TEMPORARY, **rasters)

    assert dig("ft").rows("OUTPUT")[0]["soil_m3"] == pytest.approx(304.8, rel=1e-3)
    with pytest.raises(Refused, match="more than one unit"):
        dig("ft", "m")


def test_the_report_gives_net_totals_and_a_section_through_each_cut(run_algorithm, rasters, tmp_path):
    shapes = {"<i>$a$": box(40, 40, 50, 50), "b": box(45, 40, 55, 50), "away": box(900, 0, 910, 10)}
    footprints = memory_layer([(placed(shape), {"name": name, "depth": 3}) for name, shape in shapes.items()], UTM)
    outputs = {"REPORT": str(tmp_path / "r.html"), "REPORT_PDF": str(tmp_path / "r.pdf"), "TOTALS": TEMPORARY}
    outcome = run_algorithm("excavation", FOOTPRINTS=footprints, **rasters, ROCK_VELOCITY=3000, **outputs)
    assert (outcome.results["SOIL_M3"], outcome.results["NET_SOIL_M3"]) == pytest.approx((600, 450))
    assert {row["field"]: row["net_m3"] for row in outcome.rows("TOTALS")}["dig1_m3"] == pytest.approx(450)
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "<td>Soil</td><td>450</td>" in page
    assert (page.count("<img"), page.count("<i>")) == (3, 0)
    assert "totals are incomplete" in page
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")


def test_a_faulty_profile_is_named(run_algorithm, rasters):
    stations = memory_layer([(placed(Point(50, 50)), {"velocity": 2500, "depth": 5, "vp_profile": "0:0.4 5:2.5"})], UTM)
    pit = memory_layer([(placed(box(40, 40, 50, 50)), {"level": 101})], UTM)
    with pytest.raises(Refused, match=r"vp_profile of feature 1.*pairs of a depth"):
        run_algorithm("excavation", FOOTPRINTS=pit, STATIONS=stations, **rasters)
