"""Positions that lie far astray, and layers with more than a site can hold."""

import numpy as np
import pytest
from shapely.geometry import Point, box
from support.algorithms import Refused
from support.known_surfaces import crossing_tracks, stations_on
from support.layers import memory_layer, raster, read

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.geology import Boreholes, Geology
from seismic_bedrock.core.mapping import fit_depth
from seismic_bedrock.core.mapping.kriging import Kriging
from seismic_bedrock.processing_provider.framework import tables as feature_limits
from seismic_bedrock.processing_provider.layers import boreholes as geology_layers
from seismic_bedrock.processing_provider.layers import drawn as drawn_layers
from seismic_bedrock.processing_provider.layers import stations as station_input
from seismic_bedrock.processing_provider.layers.drilling import tables as borehole_tables

UTM, EAST, NORTH, FAR = "EPSG:32632", 500_000, 5_000_000, 500_000
TEMPORARY = "TEMPORARY_OUTPUT"
SPIKE = [(20, 20), (40, 20), (40, 40 + FAR), (20, 40), (20, 20)]
SQUARE = [(50, 50), (60, 50), (60, 60), (50, 60), (50, 50)]


def layer(name, kind, *rows):
    def wkt(points):
        text = ", ".join(f"{EAST + x} {NORTH + y}" for x, y in points)
        return f"Polygon(({text}))" if kind == "Polygon" else f"{kind}({text})"

    return memory_layer([(wkt(points), values) for points, values in rows], UTM, name)


def survey(geophone=0, shot=0, line=0):
    """Two lines on level rock. The arguments move a geophone, a shot or all of line B north."""
    along, geophones, shots = 3.0 * np.arange(24), [], []
    for name, y in (("A", 0), ("B", 30 + line)):
        for number, x in enumerate(along, 1):
            geophones.append(([(x, y + geophone * (len(geophones) == 4))], {"line": name, "geophone": number}))
        for x in (-1.5, 34.5, 70.5):
            times = np.minimum(abs(along - x) / 0.5, abs(along - x) / 3 + 19.7)
            values = {"line": name} | {f"t{number}": time for number, time in enumerate(times, 1)}
            shots.append(([(x, y + shot * (len(shots) == 1))], values))
    return {"GEOPHONES": layer("geophones", "Point", *geophones), "SHOTS": layer("shots", "Point", *shots)}


def stations(astray=0, lines=(0, 30, 60)):
    rows = [
        ([(x, y + astray * (x + y == 12))], {"line": y, "chainage": x, "depth": 5 + x / 50, "velocity": 3000})
        for y in lines
        for x in range(0, 72, 3)
    ]
    return {"STATIONS": layer("stations", "Point", *rows)}


def holes(name):
    return layer(name, "Point", ([(30, 15)], {"name": "B1", "depth": 6}), ([(30, FAR)], {"name": "B2", "depth": 6}))


@pytest.fixture
def rasters(qgis_application, tmp_path):
    levels = {"DEM": 110, "ELEVATION": 105, "UNCERTAINTY": 0.5}
    return {
        name: raster(tmp_path / f"{name}.tif", lambda x, y, z=level: z + 0 * x, EAST, NORTH + 100, 10, 10, UTM)
        for name, level in levels.items()
    }


@pytest.fixture
def unmapped(monkeypatch):
    """Fails the test if a surface is fitted."""
    monkeypatch.setattr(Kriging, "fit", lambda *_: 1 / 0)


STRAYS = {
    "geophone": ("mapbedrock", lambda: survey(geophone=FAR), "feature 5 of geophones"),
    "geophone in a section": ("layered", lambda: survey(geophone=FAR), r"geophone 5 of line A \(feature 5 of geo"),
    "line": ("mapbedrock", lambda: survey(line=FAR), "feature .* of geophones and 21 more"),
    "station": ("interpolate", lambda: stations(FAR), "feature 5 of stations"),
    "station with velocity": ("refractorvelocity", lambda: stations(FAR), "feature 5 of stations"),
    "station in a plan": ("nextinvestigations", lambda: stations(FAR), "feature 5 of stations"),
    "outcrop": (
        "interpolate",
        lambda: stations() | {"OUTCROPS": layer("rock", "Polygon", (SQUARE, {}), (SPIKE, {}))},
        "vertex 3 of feature 2 of rock",
    ),
    "fault": (
        "interpolate",
        lambda: stations() | {"FAULTS": layer("faults", "LineString", (SPIKE[1:3], {}))},
        "vertex 2 of feature 1 of faults",
    ),
    "area": (
        "nextinvestigations",
        lambda: stations() | {"AREA": layer("area", "Polygon", (SPIKE, {}))},
        "vertex 3 of feature 1 of area",
    ),
    "survey line": (
        "designsurvey",
        lambda: {"LINES": layer("lines", "LineString", (SPIKE[:3], {})), "SPACING": 10},
        "vertex 3 of feature 1 of lines",
    ),
}


@pytest.mark.parametrize("case", STRAYS)
def test_a_stray_is_named_and_refused(run_algorithm, unmapped, case):
    name, inputs, stray = STRAYS[case]
    with pytest.raises(Refused, match=f"{stray}.* is 500 km from the others"):
        run_algorithm(name, **inputs())


def test_a_stray_shot_is_named_and_refused(run_algorithm, unmapped):
    with pytest.raises(Refused, match=r"feature 2 of shots\) is 500000 m from its line"):
        run_algorithm("mapbedrock", **survey(shot=FAR))


@pytest.mark.parametrize("values", [{}, {"spacing": 200}])
def test_a_stray_vertex_of_a_drawn_spread_is_named(qgis_application, values):
    line = layer("lines", "LineString", (SPIKE[:4], {"line": "A"} | values))
    with pytest.raises(BedrockError, match=r"vertex 3 of line A \(feature 1 of lines\) is 500 km"):
        read(GEOPHONES=line, SHOTS=survey()["SHOTS"])


@pytest.mark.parametrize(
    ("name", "parameter", "kind", "points"),
    [
        ("excavation", "FOOTPRINTS", "Polygon", SPIKE),
        ("excavation", "ALIGNMENTS", "LineString", SPIKE[:3]),
        ("crosssections", "LINES", "LineString", SPIKE[:3]),
    ],
)
def test_a_stray_vertex_of_a_design_is_named_and_refused(run_algorithm, rasters, name, parameter, kind, points):
    design = layer("design", kind, (points, {"level": 100, "width": 2}))
    with pytest.raises(Refused, match="vertex 3 of feature 1 of design is 500 km"):
        run_algorithm(name, **rasters, **{parameter: design})


def test_a_stray_footprint_leaves_the_others_their_volumes(run_algorithm, rasters):
    aside = [(FAR * 4, 20), *SPIKE[1:2], *SPIKE[3:4], (FAR * 4, 20)]
    pits = layer("pits", "Polygon", (aside, {"level": 100}), (SQUARE, {"level": 100}))
    stray, square = run_algorithm("excavation", **rasters, FOOTPRINTS=pits, OUTPUT=TEMPORARY).rows("OUTPUT")
    assert stray["rock_m3"] is None
    assert "vertex 1 of feature 1 of pits" in stray["note"]
    assert square["rock_m3"] == pytest.approx(500, rel=0.002)


def test_a_stray_pile_is_named(run_algorithm, rasters):
    outcome = run_algorithm("foundingdepth", **rasters, POINTS=holes("piles"), CONFIDENCE=50)
    assert outcome.results["TOTAL_LENGTH"] == pytest.approx(5)
    assert any('"B2" of piles. It lies outside' in warning for warning in outcome.log.warnings)


@pytest.mark.parametrize("parameter", ["BOREHOLES", "DEPTH_POINTS"])
def test_a_far_depth_is_named_and_not_gridded(run_algorithm, parameter):
    outcome = run_algorithm("interpolate", **stations(), **{parameter: holes("regional")}, DEPTH=TEMPORARY)
    assert outcome.layer("DEPTH").extent().height() < 100
    assert any("B2 lie more than" in warning for warning in outcome.log.warnings)


def test_a_far_borehole_draws_no_suggestion(run_algorithm):
    given = stations() | {"BOREHOLES": holes("regional"), "LINE_COUNT": 0}
    outcome = run_algorithm("nextinvestigations", **given, NEW_BOREHOLES=TEMPORARY)
    assert outcome.layer("NEW_BOREHOLES").extent().yMaximum() < NORTH + 100
    assert any("B2 lie more than" in warning for warning in outcome.log.warnings)


def test_a_regional_map_is_no_stray(run_algorithm):
    half = [(60, -FAR), (FAR, -FAR), (FAR, FAR), (60, FAR), (60, -FAR)]
    elsewhere = [(x + 9000, y) for x, y in SPIKE]
    outcome = run_algorithm(
        "interpolate",
        **stations(),
        OUTCROPS=layer("map", "Polygon", (half, {}), (elsewhere, {})),
        FAULTS=layer("faults", "LineString", ([(10, -90_000), (10, FAR)], {}), (elsewhere[:3], {})),
    )
    assert any("find cover inside an outcrop" in warning for warning in outcome.log.warnings)


def test_a_corridor_is_mapped_up_to_the_largest_extent(run_algorithm):
    corridor = stations(lines=range(0, 280_001, 40_000))
    outcome = run_algorithm("interpolate", **corridor, CELL_SIZE=20, MAX_DISTANCE=40, DEPTH=TEMPORARY)
    assert outcome.layer("DEPTH").extent().height() > 280_000
    with pytest.raises(Refused, match=r"320 km from feature .* of stations, and the limit is 300 km"):
        run_algorithm("interpolate", **stations(lines=range(0, 320_001, 40_000)))


def test_lines_of_two_sites_are_read_for_their_sections(qgis_application):
    assert [line.name for line in read(**survey(line=FAR)).lines] == ["A", "B"]


def test_too_many_stations_are_refused_unread(run_algorithm, monkeypatch):
    monkeypatch.setattr(station_input, "MOST_STATIONS", 71)
    monkeypatch.setattr(feature_limits.Table, "features", lambda _: 1 / 0)
    with pytest.raises(Refused, match="stations has more than 71 features"):
        run_algorithm("interpolate", **stations())


@pytest.mark.parametrize("parameter", ["BOREHOLES", "DEPTH_POINTS"])
def test_too_many_points_are_refused(run_algorithm, monkeypatch, parameter):
    monkeypatch.setattr(borehole_tables if parameter == "BOREHOLES" else geology_layers, "MOST_POINTS", 1)
    with pytest.raises(Refused, match="regional has more than 1 features"):
        run_algorithm("interpolate", **stations(), **{parameter: holes("regional")})


def test_only_the_vertices_at_the_site_count(run_algorithm, monkeypatch):
    monkeypatch.setattr(drawn_layers, "MOST_VERTICES", 60)
    near, far = (list(Point(x, 15).buffer(5).exterior.coords) for x in (30, 9000))
    run_algorithm("interpolate", **stations(), OUTCROPS=layer("rock", "Polygon", (SQUARE, {}), (far, {})))
    with pytest.raises(Refused, match="rock has more than 60 vertices at the site"):
        run_algorithm("interpolate", **stations(), OUTCROPS=layer("rock", "Polygon", (near, {})))


def test_scripts_meet_the_limits_too(unmapped):
    site, many = stations_on(crossing_tracks()), np.linspace(1, 200, 20_001)
    points = Boreholes(("P",) * len(many), many, many, many, many, many > 0)
    with pytest.raises(BedrockError, match="20001 depth points at the site"):
        fit_depth(site, geology=Geology(points=points))
    slivers = tuple(box(x, 0, x + 0.05, 200) for x in np.arange(0, 200, 0.1))
    with pytest.raises(BedrockError, match="800 km of edge"):
        fit_depth(site, geology=Geology(outcrops=slivers))
    site.y[50] += FAR
    with pytest.raises(BedrockError, match="a station of line 2 is 500 km"):
        fit_depth(site)
