import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsPointXY, QgsProject
from support.algorithms import Refused
from support.known_surfaces import crossing_tracks, stations_on, true_depth
from support.layers import memory_layer
from support.survey_files import EAST, NORTH, station_file


def faulted(x, y):
    return true_depth(x, y) + 5 * (x > 121)


def layer(crs, *rows):
    """Rows are WKT in the site's metres, and attributes."""
    systems = map(QgsCoordinateReferenceSystem, ("EPSG:32632", crs))
    transform, moved = QgsCoordinateTransform(*systems, QgsProject.instance()), []
    for text, attributes in rows:
        geometry = QgsGeometry.fromWkt(text)
        geometry.translate(EAST, NORTH)
        geometry.transform(transform)
        moved.append((geometry.asWkt(), attributes))
    return memory_layer(moved, crs)


@pytest.fixture
def inputs(tmp_path):
    units = layer(
        "EPSG:4326",
        ("Polygon((70 55, 100 80, 100 55, 70 80, 70 55))", {"unit": "Granite"}),
        ("Polygon((0 110, 200 110, 200 160, 0 160, 0 110))", {"unit": "clay"}),
    )
    stations = station_file(tmp_path, stations_on(crossing_tracks(), sd=0.1, depth=faulted))
    return {"STATIONS": stations, "OUTCROPS": units, "DEPTH": "TEMPORARY_OUTPUT"}


@pytest.mark.parametrize(
    "choice",
    [{"OUTCROPS_FIELD": "unit", "OUTCROPS_VALUES": "granite, basalt"}, {"OUTCROPS_EXPRESSION": "unit <> 'clay'"}],
)
def test_geology_in_other_systems_is_honoured(run_algorithm, inputs, choice):
    outcome = run_algorithm(
        "interpolate",
        FAULTS=layer("EPSG:3857", ("LineString(121 -3000, 121 3000)", {"name": "F"})),
        BOREHOLES=layer("EPSG:4326", ("Point(20.3 140.3)", {"name": "<b>", "depth": 8})),
        DEPTH_POINTS=layer("EPSG:3857", ("Point(260 100)", {"depth": 12, "depth_sd": 0.1})),
        **inputs,
        **choice,
    )
    raster = outcome.layer("DEPTH")
    for x, y, expected, tolerance in (
        (74, 67, 0, 0),
        (96, 67, 0, 0),
        (20.3, 140.3, 8, 0.2),
        (260, 100, 12, 0.3),
        (120.2, 167, faulted(120.2, 167), 0.4),
        (121.8, 167, faulted(121.8, 167), 0.4),
        (150, 130, faulted(150, 130), 0.4),
    ):
        depth = raster.dataProvider().sample(QgsPointXY(EAST + x, NORTH + y), 1)[0]
        assert depth == pytest.approx(expected, abs=tolerance)
    warnings = " ".join(outcome.log.warnings)
    assert "were repaired" in warnings
    assert ("basalt" in warnings) == ("OUTCROPS_VALUES" in choice)


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"OUTCROPS_FIELD": "unit"}, "give both"),
        ({"OUTCROPS_FIELD": "unit", "OUTCROPS_VALUES": "granit"}, "it has: Granite, clay"),
        ({"OUTCROPS_EXPRESSION": "unit ="}, "does not work"),
        ({"OUTCROPS_EXPRESSION": "rock = 1"}, "does not work.*rock"),
        ({"OUTCROPS_EXPRESSION": "unit"}, "gives text"),
    ],
)
def test_a_bad_choice_of_outcrops_is_refused(run_algorithm, inputs, choice, message):
    with pytest.raises(Refused, match=message):
        run_algorithm("interpolate", **inputs, **choice)


def test_a_site_that_is_all_outcrop_is_mapped_with_a_warning(run_algorithm, inputs):
    inputs["OUTCROPS"] = layer("EPSG:32632", ("Polygon((-9e3 -9e3, 9e3 -9e3, 0 9e3, -9e3 -9e3))", {"unit": "rock"}))
    outcome = run_algorithm("interpolate", CONTOURS="TEMPORARY_OUTPUT", CELL_SIZE=5, **inputs)
    assert outcome.layer("DEPTH").dataProvider().sample(QgsPointXY(EAST + 90, NORTH + 90), 1)[0] == 0
    assert "find cover inside an outcrop" in " ".join(outcome.log.warnings)


@pytest.mark.parametrize(("given", "expected"), [({}, 5 * 0.45**0.5), ({"POSITION_TOLERANCE": 0}, 0.2)])
def test_the_position_of_a_fault_is_in_doubt_and_a_sliver_is_named(run_algorithm, inputs, given, expected):
    sliver = layer("EPSG:32632", ("Polygon((70 20, 70.02 20, 70.02 80, 70 80, 70 20))", {"name": "Thin"}))
    outcome = run_algorithm(
        "interpolate",
        FAULTS=layer("EPSG:32632", ("LineString(121 -3000, 121 3000)", {"name": "F"})),
        UNCERTAINTY="TEMPORARY_OUTPUT",
        **inputs | given | {"OUTCROPS": sliver},
    )
    sd = outcome.layer("UNCERTAINTY").dataProvider().sample(QgsPointXY(EAST + 121.3, NORTH + 100), 1)[0]
    assert sd == pytest.approx(expected, abs=0.4)
    assert "Outcrops Thin are narrower" in " ".join(outcome.log.warnings)


@pytest.mark.parametrize("parameter", ["BOREHOLES", "DEPTH_POINTS"])
def test_holes_make_a_map_without_stations(run_algorithm, parameter):
    places = [(x + y / 7, y) for x in (10, 90, 170) for y in (20, 100, 180)]
    rows = [(f"Point({x} {y})", {"depth": true_depth(x, y), "depth_sd": 0.1}) for x, y in places]
    outcome = run_algorithm("interpolate", DEPTH="TEMPORARY_OUTPUT", **{parameter: layer("EPSG:32632", *rows)})
    depths = [outcome.layer("DEPTH").dataProvider().sample(QgsPointXY(EAST + x, NORTH + y), 1)[0] for x, y in places]
    assert depths == pytest.approx([true_depth(x, y) for x, y in places], abs=0.1)


def test_nothing_makes_no_map(run_algorithm):
    with pytest.raises(Refused, match="Give stations, boreholes or other depth points"):
        run_algorithm("interpolate", DEPTH="TEMPORARY_OUTPUT")
