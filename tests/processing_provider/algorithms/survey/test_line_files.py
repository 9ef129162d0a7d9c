"""GPX files and DXF drawings as the courses of lines, and coordinate files in degrees."""

import numpy as np
import pytest
from support import pick_files as files
from support.algorithms import Refused
from support.layers import read

LAYERS = dict.fromkeys(("GEOPHONES", "SHOTS", "PICKS"), "TEMPORARY_OUTPUT")
X, EAST = files.spread().x, 500_000.0


@pytest.fixture
def place(run_algorithm, tmp_path):
    def place(name, text, *lines):
        for line in lines:
            (tmp_path / f"{line}.vs").write_text(files.vs(files.spread()))
        (tmp_path / name).write_text(text)
        given = {"INPUT": [str(tmp_path / f"{line}.vs") for line in lines], "LINES": str(tmp_path / name)}
        outcome = run_algorithm("importpicks", CRS="EPSG:32632", **given, **LAYERS)
        survey = read(**{name: outcome.layer(name) for name in LAYERS})
        return [line.geophones.x - EAST + 1j * line.geophones.y for line in survey.lines]

    return place


def longitude(east):
    """By the equator, `east` m of UTM zone 32 from its meridian."""
    return np.round(9 + east / 111_319.49 / 0.9996, 9)


def point(tag, east, name=""):
    return f'<{tag} lat="0.0001" lon="{longitude(east)}"><name>{name}</name></{tag}>'


def gpx(*parts):
    head = '<?xml version="1.0"?><gpx version="1.1" creator="" xmlns="http://www.topografix.com/GPX/1/1">'
    return f"{head}{''.join(parts)}</gpx>"


def test_tracks_and_routes_by_name(place):
    track = f"<trkseg>{point('trkpt', 0)}{point('trkpt', 20)}</trkseg><trkseg>{point('trkpt', 44)}</trkseg>"
    route = f"<rte><name>Line 02</name>{point('rtept', 144)}{point('rtept', 100)}</rte>"
    text = gpx(point("wpt", 900, "car"), route, f"<trk><name>line 1</name>{track}</trk>")
    assert np.real(place("a.gpx", text, "line_1", "line_2")) == pytest.approx(np.array([X, 144 - X]), abs=1e-3)


def test_waypoints_run_by_their_numbers(place):
    assert place("a.gpx", gpx(point("wpt", 44, "G12"), point("wpt", 0, "G1")), "a")[0].real == pytest.approx(
        X, abs=1e-3
    )
    with pytest.raises(Refused, match="not one numbered series"):
        place("b.gpx", gpx(point("wpt", 44, "G12"), point("wpt", 0, "car")), "a")


def dxf(*entities):
    body = "".join(
        f"0\n{kind}\n8\n{layer}\n"
        + (f"90\n{len(points)}\n" if kind == "LWPOLYLINE" else "")
        + "".join(
            f"{10 + at * (kind == 'LINE')}\n{EAST + x}\n{20 + at * (kind == 'LINE')}\n{y}\n"
            for at, (x, y) in enumerate(points)
        )
        for kind, layer, *points in entities
    )
    return f"0\nSECTION\n2\nENTITIES\n{body}0\nENDSEC\n0\nEOF\n"


def test_layers_of_a_drawing_name_the_lines(place):
    fences = [("LINE", "fence", (-50, y), (90, y)) for y in range(600)]
    pieces = [("LINE", "A", (10, 5), (0, 5)), ("LINE", "A", (10, 5), (44, 5))]
    text = dxf(("POINT", "trees", (1, 1)), *fences, *pieces, ("LWPOLYLINE", "B", (0, 90), (0, 60), (0, 46)))
    assert np.array(place("a.dxf", text, "a", "b")) == pytest.approx(np.array([X + 5j, 1j * (90 - X)]), abs=1e-6)
    with pytest.raises(Refused, match="several separate lines called fence"):
        place("a.dxf", text, "fence")


@pytest.mark.parametrize("crs", ["EPSG:32632", "EPSG:4326", ""])
@pytest.mark.parametrize("kind", ["table", "waypoints", "track", "stations"])
def test_coordinate_files_in_degrees(run_algorithm, tmp_path, kind, crs):
    one = files.spread()
    stations = [(f"{letter}{n}", x) for letter, xs in (("S", one.shot_x), ("G", X)) for n, x in enumerate(xs, 1)]
    numbered = [f"{s},{g},{t}" for s, _, _, own in one.shots() for g, _, _, t in own]
    table = files.lines(
        ["name,lat,lon", *(f"{name},{1e-4 + x * 1e-9:.11f},{longitude(x)}" for name, x in stations[::-1])]
    )
    text = {
        "waypoints": gpx(point("wpt", 900, "car"), point("wpt", 44, "G12"), point("wpt", 0, "G1")),
        "track": gpx("<trk><trkseg>", *(point("trkpt", x) for x in range(45)), "</trkseg></trk>"),
    }
    (tmp_path / "a.txt").write_text(
        files.lines(["shot,geophone,time", *numbered]) if kind == "stations" else files.vs(one)
    )
    (tmp_path / "map.txt").write_text(text.get(kind, table))
    given = {"INPUT": [str(tmp_path / "a.txt")], "COORDINATES": [str(tmp_path / "map.txt")]}
    outcome = run_algorithm("importpicks", CRS=crs, **given, **LAYERS)
    assert outcome.layer("GEOPHONES").crs().authid() == (crs or "EPSG:32632")
    found = np.sort([row["geometry"].vertexAt(0).x() for row in outcome.rows("GEOPHONES")])
    in_degrees = crs == "EPSG:4326"
    assert found == pytest.approx(longitude(X) if in_degrees else EAST + X, rel=0, abs=1e-7 if in_degrees else 0.01)


def test_the_settings_decide(run_algorithm, tmp_path):
    for name, shot in (("line1", 0), ("line2", 2)):
        one = files.spread()
        (tmp_path / name).write_text(files.vs(files.Spread(X, one.z, one.shot_x[[shot]], one.z, one.ms[[shot]])))
    (tmp_path / "map").write_text("1000 500000\n1000 500044\n")
    (tmp_path / "z").write_text("0 10 20\n44 12 22\n")
    given = {"INPUT": ["line1", "line2"], "COORDINATES": ["map"], "PROFILES": ["z"]}
    given = {key: [str(tmp_path / name) for name in names] for key, names in given.items()}
    settings = {"JOIN_FILES": 1, "COORDINATE_COLUMNS": "north east", "PROFILE_COLUMNS": "chainage - z:ft"}
    outcome = run_algorithm("importpicks", **given, **settings, **LAYERS)
    (line,) = read(**{name: outcome.layer(name) for name in LAYERS}).lines
    assert line.geophones.x - EAST == pytest.approx(X)
    assert line.geophones.z == pytest.approx(0.3048 * (20 + X / 22))
