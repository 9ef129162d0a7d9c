import html
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from shapely.geometry import LineString
from support.algorithms import Refused
from support.layers import memory_layer, raster

from seismic_bedrock.core.figures.plots.cross_sections import plan_sheets, sheet_figure
from seismic_bedrock.core.mapping.cross_section import MappedGround, cut_section

EAST, NORTH, UTM = 500_000, 5_000_000, "EPSG:32632"
NAME = '_<b>"è" $\\P{x}$ & ^'


def ground(x, y):
    return 100 + 0.05 * (x - EAST) + 0.1 * (y - NORTH)


def depth(x, y):
    return np.where(np.abs(x - EAST - 60) < 10, np.nan, 5 + 0.02 * (x - EAST))


def layer(kind, *rows):
    def wkt(points):
        text = ", ".join(f"{EAST + x} {NORTH + y}" for x, y in points)
        return f"Polygon(({text}))" if kind == "Polygon" else f"{kind}({text})"

    return memory_layer([(wkt(points), values) for points, values in rows], UTM)


@pytest.fixture
def site(tmp_path, qgis_application):
    def grid(name, surface, cell=1.0):
        return raster(tmp_path / f"{name}.tif", surface, EAST, NORTH + 200, cell, int(200 / cell), UTM)

    return {
        "LINES": layer("LineString", ([(10, 50), (110, 50), (110, 130)], {"name": NAME})),
        "DEM": grid("dem", ground, 2.0),
        "DEPTH": grid("depth", depth),
        "UNCERTAINTY": grid("sd", lambda x, y: 0.5 + 0 * x),
        "INTERFACES": grid("interfaces", lambda x, y: 2 + 0 * x),
        "BOREHOLES": layer(
            "Point",
            ([(30, 60)], {"name": NAME, "depth": 6, "reached": 1}),
            ([(115, 100)], {"name": "B2", "depth": 3, "reached": 0}),
            ([(20, 190)], {"name": "B3", "depth": 3, "reached": 1}),
        ),
        "GEOLOGY": layer("Polygon", ([(90, 0), (190, 0), (190, 70), (90, 70), (90, 0)], {"unit": NAME})),
        "FAULTS": layer("LineString", ([(60, 0), (160, 200)], {"name": "F1"})),
    }


def entities(path):
    dataset = ogr.Open(path)
    return [(one["Layer"], one["Text"], np.array(one.geometry().GetPoints())) for one in dataset.GetLayer()]


def test_lines_lie_on_the_planes_and_gaps_stay_gaps(run_algorithm, site):
    outcome = run_algorithm("crosssections", OUTPUT="TEMPORARY_OUTPUT", **site)
    spans, levels = {}, {}
    for row in outcome.rows("OUTPUT"):
        x, y, z = np.array([(point.x(), point.y(), point.z()) for point in row["geometry"].vertices()]).T
        spans.setdefault(row["kind"], []).append((row["start"], row["end"]))
        levels.setdefault(row["kind"], []).append(z)
        rock = 5 + 0.02 * (x - EAST)
        below = {"ground": 0, "unit": 0, "interface": 2, "bedrock": rock, "upper": rock - 1, "lower": rock + 1}
        if row["kind"] in below:
            np.testing.assert_allclose(z, ground(x, y) - below[row["kind"]], atol=0.011)
    for kind in ("bedrock", "upper", "lower"):
        np.testing.assert_allclose(spans[kind], [(0, 40), (60, 180)], atol=0.51)
    np.testing.assert_allclose(spans["unit"], [(80, 120)])
    np.testing.assert_allclose(spans["fault"], [(75, 75), (150, 150)])
    np.testing.assert_allclose(spans["borehole"], [(20, 20), (150, 150)])
    np.testing.assert_allclose(levels["borehole"], [(107.5, 101.5), (115.75, 112.75)])
    names = [row["name"] for row in outcome.rows("OUTPUT") if row["kind"] == "borehole"]
    assert names == [f"{NAME} (10 m left)", "B2 (5 m right), no rock"]
    assert any("bedrock is not mapped along 12 %" in warning for warning in outcome.log.warnings)
    assert any("Boreholes B3 are on no section" in note for note in outcome.log.notes)


def test_drawings_reopen_with_their_coordinates_and_literal_names(run_algorithm, site, tmp_path):
    files = {"REPORT": "a.html", "PDF": "a.pdf", "DXF": "a.dxf", "DXF_3D": "b.dxf"}
    files = {name: str(tmp_path / file) for name, file in files.items()}
    # In degrees, which CAD cannot use.
    lines = tmp_path / "lines.geojson"
    geometry = next(site["LINES"].getFeatures()).geometry().asJson()
    gdal.VectorTranslate(str(lines), geometry, srcSRS=UTM, dstSRS="EPSG:4326")
    run_algorithm("crosssections", **site | files | {"LINES": str(lines), "EXAGGERATION": 2})
    drawing = entities(files["DXF"])
    (surface,) = [points for kind, _, points in drawing if kind == "GROUND"]
    np.testing.assert_allclose(surface[[0, -1], :2], [(0, 2 * 105.5), (180 / 0.9996, 2 * 118.5)], atol=0.03)
    assert {NAME, "F1"} <= {text for _, text, _ in drawing}
    rock = [points for kind, _, points in entities(files["DXF_3D"]) if kind == "BEDROCK"]
    assert len(rock) == 2
    np.testing.assert_allclose(rock[0][0], (EAST + 10, NORTH + 50, 105.5 - 5.2), atol=0.02, rtol=0)
    words = Path(files["DXF_3D"]).read_text("cp1252").split()
    assert words[words.index("$INSUNITS") + 2] == "6"
    page = Path(files["REPORT"]).read_text("utf-8")
    assert html.escape(NAME) in page
    assert "<b>" not in page
    assert "Horizontal 1:1000, vertical 1:500" in page
    assert Path(files["PDF"]).read_bytes().startswith(b"%PDF")


def test_sheets_are_true_to_their_scale():
    mapped = MappedGround(1.0, ground=lambda x, y: 50 + x / 100, depth=lambda x, y: 8 + 0 * x)
    sheets = plan_sheets([cut_section("road", LineString([(0, 0), (300, 0)]), mapped)], 500, 2)
    assert [(sheet.start, sheet.end) for sheet in sheets] == [(0, 125), (125, 250), (250, 300)]
    figure = sheet_figure(sheets[-1])
    ten_metres = np.diff(figure.axes[0].transData.transform([(250, 45), (260, 55)]), axis=0)[0]
    np.testing.assert_allclose(ten_metres / figure.dpi * 25.4, (20, 40))


def test_bad_input_is_refused_and_leaves_no_file(run_algorithm, site, tmp_path):
    away = layer("LineString", ([(900, 0), (990, 0)], {"name": "far"}))
    (tmp_path / "folder.dxf").mkdir()
    for change, words in (
        ({"LINES": away}, "None of the lines far crosses"),
        ({"DEPTH": None}, "needs two of these rasters"),
        ({"SCALE": 20, "EXAGGERATION": 100}, "tall on paper"),
        ({"DXF": str(tmp_path / "folder.dxf")}, "is in the way"),
    ):
        with pytest.raises(Refused, match=words):
            run_algorithm("crosssections", PDF=str(tmp_path / "a.pdf"), **site | change)
        assert not (tmp_path / "a.pdf").exists()
