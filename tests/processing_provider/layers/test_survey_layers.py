"""Every form of the survey layers, read through real QGIS. Times follow the closed form for one flat refractor."""

import itertools

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from support.algorithms import Log
from support.layers import memory_layer, raster, read, start_run

from seismic_bedrock.core import BedrockError, Cancelled
from seismic_bedrock.processing_provider.layers.survey import read_survey

pytestmark = pytest.mark.usefixtures("qgis_application")
X = 5.0 * np.arange(12)


def arrival_ms(offset):
    return 1000 * np.minimum(offset / 500, offset / 2500 + 8 * np.sqrt(500**-2 - 2500**-2))


def wkt(x, y=0.0, z=None):
    columns = np.broadcast_arrays(*(np.atleast_1d(value) for value in (x, y, z) if value is not None))
    shape = ("LineString" if np.ndim(x) or np.ndim(y) else "Point") + ("" if z is None else "Z")
    return f"{shape}({','.join(' '.join(map(str, point)) for point in zip(*columns))})"


def shot(at, geophones=X, z=None, first=1, **fields):
    """`at` and `geophones` are x + iy."""
    times = {f"t{first + index}": time for index, time in enumerate(arrival_ms(np.abs(geophones - at)))}
    return wkt(at.real, at.imag, z), {"line": "A", "shot": abs(at) + 1} | times | fields


def points(x=X, z=None, numbers=None, **fields):
    numbers = range(1, len(x) + 1) if numbers is None else numbers
    return [
        (wkt(at.real, at.imag, None if z is None else z(at)), {"line": "A", "geophone": number} | fields)
        for number, at in zip(numbers, x)
    ]


def survey(geophones=None, shots=None, crs="", **parameters):
    return read(
        GEOPHONES=memory_layer(geophones or points(), crs, "geophones"),
        SHOTS=memory_layer(shots or [shot(-2.0), shot(57.0)], crs, "shots"),
        **parameters,
    )


def assert_true_geometry(line, picks):
    assert len(line.picks.time) == picks
    assert 1000 * line.picks.time == pytest.approx(arrival_ms(line.offset), rel=1e-3)


def message(found, code):
    return next(finding.message for finding in found.findings if finding.code == code)


def test_both_forms_of_a_site_agree(shared):
    site = shared / "sites/messy"
    common = {"SHOTS": str(site / "shots.geojson"), "DEM": str(site / "dem.asc")}
    drawn = read(GEOPHONES=str(site / "lines.geojson"), **common)
    listed = read(GEOPHONES=str(site / "geophones.geojson"), PICKS=str(site / "picks.csv"), **common)
    assert not [finding for finding in drawn.findings + listed.findings if finding.warning]
    assert sum(len(line.picks.time) for line in drawn.lines) == len((site / "picks.csv").read_text().splitlines()) - 1
    for one, other in zip(drawn.lines, listed.lines):
        assert one.offset == pytest.approx(other.offset)
        assert one.picks.time == pytest.approx(other.picks.time)


def test_italian_names_text_numbers_and_shuffled_points():
    geophones = [(wkt(X[k]), {"LINEA": 1.0, "Geofono": str(k + 1), "Quota": "100,5"}) for k in (3, 0, 2, 1)]
    shots = [(wkt(-2.0), {"Linea": "1", "Scoppio": 7, "Profondità": 0.5})]
    rows = [
        (None, {"linea": "1.0", "SCOPPIO": "07", "canale": k + 1, "Tempo": str(arrival_ms(X[k] + 2)), "usato": used})
        for k, used in enumerate(["sì", "no", "1", None])
    ]
    (line,) = survey(geophones, shots, PICKS=memory_layer(rows)).lines
    assert_true_geometry(line, 4)
    assert line.picks.used.tolist() == [True, False, True, True]
    assert (line.geophones.z.tolist(), line.shots.z[0], line.shots.depth[0]) == ([100.5] * 4, 100.5, 0.5)


def test_field_overrides():
    geophones = [(geometry, {"a": "A", "b": row["geophone"]}) for geometry, row in points()]
    assert_true_geometry(survey(geophones, GEOPHONES_LINE_FIELD="a", GEOPHONES_NUMBER_FIELD="b").lines[0], 24)


@pytest.mark.parametrize("heights", ["vertices", "dem"])
def test_spacing_is_measured_along_the_ground(heights, tmp_path):
    z = np.array([10.0, 55.0]) if heights == "vertices" else None
    dem = raster(tmp_path / "dem.tif", lambda x, y: 10 + 0.75 * x, -50, 50) if z is None else None
    drawn = [(wkt(np.array([0.0, 60.0]), 0.0, z), {"line": "A", "spacing": 5, "first": 10, "channels": 12})]
    (line,) = survey(drawn, DEM=dem).lines
    assert line.geophones.x == pytest.approx(8 + 4 * np.arange(12))  # a 3-4-5 slope
    assert line.geophones.z == pytest.approx(16 + 3 * np.arange(12))
    assert line.shots.z == pytest.approx([8.5, 52.75])


def test_multipart_line_shares_its_joint():
    parts = "MultiLineString((0 0,5 0,10 0),(10 0,15 0))"
    assert_true_geometry(survey([(parts, {"line": "A"})], [shot(-2.0, X[:4])]).lines[0], 4)


def test_a_spread_drawn_twice_counts_once():
    assert_true_geometry(survey([(wkt(X), {"line": "A"})] * 2).lines[0], 24)


def test_a_spare_vertex_is_reported():
    found = survey([(wkt(np.sort(np.append(X, 7))), {"line": "A"})])
    assert "13 geophones, but its picks stop at geophone 12" in message(found, "spare_geophones")


@pytest.mark.parametrize("site", ["messy", "fault", "weathered"])
def test_noisy_shots_find_their_line_and_spread(shared, site):
    """Each line is cut into two spreads that overlap by four geophones, the second laid backwards."""
    folder = shared / "sites" / site
    whole = read(GEOPHONES=str(folder / "lines.geojson"), SHOTS=str(folder / "shots.geojson"))
    geophones, shots = [], []
    for line, stations in itertools.product(whole.lines, (np.arange(26), np.arange(47, 21, -1))):
        geophones.append((wkt(line.geophones.x[stations], line.geophones.y[stations]), {"line": line.name}))
        times = np.full((len(line.shots.x), 48), np.nan)
        times[line.picks.shot, line.picks.geophone] = 1000 * line.picks.time
        for x, y, row in zip(line.shots.x, line.shots.y, times[:, stations]):
            shots.append((wkt(x, y), {f"t{number}": time for number, time in enumerate(row, 1)}))
    rejoined = survey(geophones, shots)
    for line, joined in zip(whole.lines, rejoined.lines):
        true, found = (set(zip(one.offset.round(2), one.picks.time.round(6))) for one in (line, joined))
        assert found <= true
        assert len(joined.shots.x) <= 2 * len(line.shots.x)
    # The spreads mirror each other about a line's middle shot, whose two records cannot be told apart.
    decidable = len(shots) - 2 * len(whole.lines)
    assert sum(len(set(line.picks.shot)) for line in rejoined.lines) > 0.98 * decidable


def test_horseshoe_keeps_its_order():
    bend = 20 * np.exp(1j * np.linspace(0, 4.5, 12))
    (line,) = survey(points(bend), [shot(22 + 0j, bend)]).lines
    assert line.geophones.number.tolist() == list(range(1, 13))


@pytest.mark.parametrize("form", ["lines", "points", "named"])
@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize("first", [1, 13])
def test_overlapping_spreads_become_one_profile(form, backwards, first):
    second = (X + 40)[::-1] if backwards else X + 40
    one, two = ({"spread": name} if form == "named" else {} for name in "ab")
    geophones = points(**one) + points(second, numbers=range(first, first + 12), **two)
    if form == "lines":
        geophones = [(wkt(x), {"line": "A"}) for x in (X, second)]
    shots = [shot(at, **one) for at in (-22.0, -2.0, 27.0, 57.0, 77.0)]
    shots += [shot(at, second, first=first, **two) for at in (18.0, 38.0, 67.0, 97.0, 117.0)]
    (line,) = survey(geophones, shots).lines
    assert line.geophones.x.tolist() == list(range(0, 100, 5))
    assert len(set(line.geophones.number)) == 20
    assert_true_geometry(line, 120)


@pytest.mark.parametrize("table", [False, True])
def test_shots_without_a_line_are_told_apart_at_a_crossing(table):
    across = 27 + 1j * (X - 12)
    geophones = points() + points(across, line="B")
    shots = [shot(27 + 0.1j, line=None, shot=1), shot(27.1 + 0j, across, line=None, shot=1), shot(500j, line=None)]
    rows = [
        (None, {"line": name, "shot": 1, "geophone": k, "time_ms": row[f"t{k}"]})
        for name, (_, row) in zip("AB", shots)
        for k in range(1, 13)
    ]
    found = survey(geophones, shots, PICKS=memory_layer(rows) if table else None)
    assert [len(line.picks.time) for line in found.lines] == [12, 12]
    for line in found.lines:
        assert 1000 * line.picks.time == pytest.approx(arrival_ms(line.offset), abs=0.3)
    assert ("shot_at_crossing" in [finding.code for finding in found.findings]) != table
    assert "feature 3 of shots" in message(found, "shot_without_line")


def test_selection_leaves_other_lines_out_with_one_note():
    geophones = memory_layer(points() + points(X + 30j, line="B") + points(X + 60j, line="C"))
    shots = memory_layer([shot(-2.0), shot(-2 + 30j, X + 30j, line="B")])
    QgsProject.instance().addMapLayer(geophones)
    geophones.selectByExpression("line != 'B' and geophone > 2")
    found = read(GEOPHONES=QgsProcessingFeatureSourceDefinition(geophones.id(), True), SHOTS=shots)
    QgsProject.instance().removeMapLayer(geophones.id())
    assert [(line.name, len(line.picks.time)) for line in found.lines] == [("A", 10), ("C", 0)]
    assert_true_geometry(found.lines[0], 10)
    assert [finding.code for finding in found.findings] == ["columns", "columns", "selection", "no_heights"]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263"])
def test_distances_are_ground_metres_in_any_crs(crs):
    origin, utm = 500_000 + 4_500_000j, QgsCoordinateReferenceSystem("EPSG:32618")
    transform = QgsCoordinateTransform(utm, QgsCoordinateReferenceSystem(crs), QgsProject.instance())
    moved = np.array([complex(*transform.transform(at.real, at.imag)) for at in (origin + X).tolist()])
    shots = memory_layer([shot(origin - 2, origin + X)], "EPSG:32618")
    assert_true_geometry(read(GEOPHONES=memory_layer(points(moved), crs), SHOTS=shots).lines[0], 12)


@pytest.mark.parametrize(
    ("crs", "unit", "metres", "warned"),
    [("EPSG:2263", 0, 100, True), ("EPSG:2263", 2, 30.48, False), ("EPSG:8767", 0, 30.48006, False)],
)
def test_heights_in_a_feet_crs(crs, unit, metres, warned):
    origin = 1e6 + 2e5j
    found = survey(points(origin + X, z=lambda _: 100), [shot(origin - 2, origin + X)], crs, HEIGHT_UNIT=unit)
    assert found.lines[0].geophones.z == pytest.approx(metres)
    assert ("height_unit" in [finding.code for finding in found.findings]) == warned


def test_height_unit_of_a_compound_crs_in_a_file(tmp_path):
    origin = 1e6 + 2e5j
    rows = "".join(
        f'"{geometry.replace("Z", " Z ")}",A,{row["geophone"]}\n'
        for geometry, row in points(origin + X, z=lambda _: 100)
    )
    (tmp_path / "points.csv").write_text("WKT,line,geophone\n" + rows)
    path = str(tmp_path / "points.gpkg")
    gdal.VectorTranslate(path, str(tmp_path / "points.csv"), options="-nlt POINTZ -a_srs EPSG:2263+6360")
    found = read(GEOPHONES=path, SHOTS=memory_layer([shot(origin - 2, origin + X)]))
    assert found.lines[0].geophones.z == pytest.approx(100 * 1200 / 3937)


@pytest.mark.parametrize("shot_datum", [None, 0.0, 300.0])
@pytest.mark.parametrize("geophone_z", [None, lambda x: 0, lambda x: 0.1 * x])
def test_everything_ends_on_the_datum_of_the_dem(geophone_z, shot_datum, tmp_path):
    dem = raster(tmp_path / "dem.tif", lambda x, y: 300 + 0.1 * x, -50, 50, scale=0.01, offset=200)
    shots = [shot(at, z=None if shot_datum is None else shot_datum + 0.1 * at) for at in (-20.0, 27.0, 57.0)]
    (line,) = survey(points(z=geophone_z), shots, DEM=dem).lines
    assert line.geophones.z == pytest.approx(300 + 0.1 * X)
    assert line.shots.z == pytest.approx([298, 302.7, 305.7])


def test_shift_and_partial_dem_are_reported(tmp_path):
    dem = raster(tmp_path / "dem.tif", lambda x, y: np.where(x < 47, 300.0, np.nan), -50, 50)
    found = survey(points(z=lambda _: 10), DEM=dem)
    assert "+290.00 m" in message(found, "height_shift")
    assert "11, 12" in message(found, "dem_misses_part")
    assert found.lines[0].geophones.z == pytest.approx(300)


def test_dem_in_another_crs_is_bilinear_and_nan_outside(tmp_path):
    origin = 500_000 + 0j  # on the equator at 9 degrees east
    dem = raster(tmp_path / "dem.tif", lambda x, y: 100 + 1e4 * (x - 9), 8.999, 0.001, 1e-5, crs="EPSG:4326")
    layers = {"GEOPHONES": points(origin + X), "SHOTS": [shot(origin - 2, origin + X)]}
    found = read_survey(start_run(DEM=dem, **{key: memory_layer(rows, "EPSG:32632") for key, rows in layers.items()}))
    heights = found.dem.sample(500_000 + np.array([[0, 33.3], [-70, 900]]), np.zeros((2, 2)))
    expected = 100 + 1e4 * np.array([[0, 33.3], [-70, np.nan]]) / (0.9996 * 111_319.49)
    assert heights == pytest.approx(expected, abs=1e-3, nan_ok=True)


def test_dem_that_misses_the_site_is_refused(tmp_path):
    with pytest.raises(BedrockError, match=r"DEM misses the site.*lines A"):
        survey(DEM=raster(tmp_path / "dem.tif", lambda x, y: x, 5000, 5000))


def test_markers_and_negative_times_are_excluded():
    found = survey(shots=[shot(0.0, t1=-0.2, t4=-1, t5=0, t6=-3.4, t7=None, t13=-1)])
    picks = found.lines[0].picks
    assert (picks.geophone[picks.used] + 1).tolist() == [2, 3, 8, 9, 10, 11, 12]
    assert "shot 1 at geophone 4" in message(found, "time_not_positive")
    assert "geophone 1" in message(found, "time_at_shot")


def test_duplicate_points_are_merged_and_named():
    found = survey(points(np.where(X == 20, 15, X)))
    assert "4 = 5" in message(found, "duplicate_position")
    assert len(found.lines[0].chainage) == 11


def scaled(factor):
    geometry, row = shot(-2.0)
    return [(geometry, {key: value * factor if key[0] == "t" else value for key, value in row.items()})]


@pytest.mark.parametrize(
    ("geophones", "shots", "expected"),
    [
        ([(wkt(0.0), {"line": "A"})], None, "geophones has no field named geophone"),
        ([(wkt(X), {"x": 1})], None, "geophones has no field named line"),
        (None, [(wkt(0.0), {"line": "A"})], "shots has no fields t1"),
        (None, [shot(-2.0, t13=50)], r"feature 1 of shots\) has a pick at geophone 13.*1 to 12"),
        (None, [shot(-2.0, t3="late")], 't3 of feature 1 of shots holds "late"'),
        (None, scaled(0.001), "feature 1 of shots.*seconds.*multiply them by 1000"),
        (None, scaled(-1), "no usable picks.*negative times"),
        (None, [shot(-2.0, depth=-1)], "negative depth"),
        (None, [shot(-2.0, line="Z")], r"lines Z \(feature 1 of shots\).*they have A"),
        (None, [shot(1e6)], "from its line A"),
        ([(wkt(np.sort(np.append(X, 5))), {"line": "A"})], None, "vertices 2 and 3"),
        ([(wkt(X), {"line": "A", "spacing": 5, "channels": 24})], None, "55.0 m long.*115.0 m"),
        ([(wkt(X), {"line": "A", "spacing": 1e-9})], None, "limit is 5000"),
        (points(numbers=[1, 2, 3, 3, *range(5, 13)]), None, "geophone 3 at two places"),
    ],
)
def test_bad_input_is_named(geophones, shots, expected):
    with pytest.raises(BedrockError, match=expected):
        survey(geophones, shots)


def test_csv_picks_with_text_fields(tmp_path):
    rows = "".join(f"A;3;{k + 1};{arrival_ms(x + 2):.4f};0.5;\n".replace(".", ",") for k, x in enumerate(X))
    (tmp_path / "picks.csv").write_text("Line;Shot;Geophone;Time (ms);error_ms;layer\n" + rows + ";;;;;\n")
    (line,) = survey(PICKS=QgsVectorLayer(str(tmp_path / "picks.csv"))).lines
    assert_true_geometry(line, 12)
    assert line.picks.error == pytest.approx(0.0005)


def test_cancel():
    log = Log()
    log.cancel()
    with pytest.raises(Cancelled):
        survey(log=log)


def test_units_in_field_names_are_applied_and_told():
    geophones = [(shape, {"stendiment": "A", "geofono": own["geophone"], "quota_ft": 100.0}) for shape, own in points()]
    shots = [(wkt(-2.0), {"stendiment": "A", "scoppio": 1, "depth_ft": 5.0, "crew": "B"})]
    rows = [
        (None, {"scoppio": 1, "geofono": number, "tempo_s": float(time) / 1000})
        for number, time in enumerate(arrival_ms(X + 2), 1)
    ]
    found = survey(geophones, shots, PICKS=memory_layer(rows, name="picks"), HEIGHT_UNIT=2)
    (line,) = found.lines
    assert_true_geometry(line, 12)
    assert (line.geophones.z, line.shots.depth) == (pytest.approx(30.48), pytest.approx(1.524))
    told = [finding.message for finding in found.findings if finding.code == "columns"]
    assert told[1] == "Columns of shots: line = stendiment; shot = scoppio; depth in ft = depth_ft; not read: crew."


def test_two_fields_that_could_be_the_time_are_refused_until_one_is_chosen():
    rows = [
        (None, {"shot": 3, "geophone": number, "time": 99.0, "pick": float(time)})
        for number, time in enumerate(arrival_ms(X + 2), 1)
    ]
    with pytest.raises(BedrockError, match=r"time, pick of picks differ.*Choose one as"):
        survey(shots=[shot(-2.0)], PICKS=memory_layer(rows, name="picks"))
    found = survey(shots=[shot(-2.0)], PICKS=memory_layer(rows), PICKS_TIME_FIELD="pick")
    assert_true_geometry(found.lines[0], 12)
