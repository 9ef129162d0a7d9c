import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from support.algorithms import Log, Refused
from support.known_surfaces import crossing_tracks, stations_on, true_depth, true_ground
from support.survey_files import EAST, NORTH, station_file, write_points

OUTPUT_FILES = {"DEPTH": "d.tif", "ELEVATION": "e.tif", "UNCERTAINTY": "u.tif", "CONTOURS": "c.shp"}


@pytest.fixture
def stations(tmp_path):
    return station_file(tmp_path, stations_on(crossing_tracks(), sd=0.05, noise=0))


@pytest.mark.parametrize(
    "crs", ["EPSG:32632", "EPSG:4326", "EPSG:3857", "+proj=utm +zone=32 +datum=WGS84 +units=us-ft"]
)
def test_rasters_lie_in_the_crs_of_the_stations(run_algorithm, stations, tmp_path, crs):
    moved = str(tmp_path / "moved.gpkg")
    gdal.VectorTranslate(moved, stations, dstSRS=crs)
    outcome = run_algorithm(
        "interpolate", STATIONS=moved, CELL_SIZE=0.5, DEPTH="TEMPORARY_OUTPUT", ELEVATION="TEMPORARY_OUTPUT"
    )
    depth, elevation = outcome.layer("DEPTH"), outcome.layer("ELEVATION")
    # A GeoTIFF may spell a CRS differently, so compare what it does.
    given = QgsProcessingUtils.mapLayerFromString(moved, outcome.context).crs()
    centre = depth.extent().center()
    assert QgsCoordinateTransform(depth.crs(), given, QgsProject.instance()).transform(centre).compare(centre, 1e-6)
    to_map = QgsCoordinateTransform(QgsCoordinateReferenceSystem("EPSG:32632"), depth.crs(), QgsProject.instance())
    for x, y in ((50, 60), (120, 100), (170, 167)):
        point = to_map.transform(EAST + x, NORTH + y)
        assert depth.dataProvider().sample(point, 1)[0] == pytest.approx(true_depth(x, y), abs=0.1)
        assert elevation.dataProvider().sample(point, 1)[0] == pytest.approx(
            true_ground(x, y) - true_depth(x, y), abs=0.15
        )
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(depth.crs(), QgsProject.instance().transformContext())
    ruler.setEllipsoid("WGS84")
    for across, up in ((depth.rasterUnitsPerPixelX(), 0), (0, depth.rasterUnitsPerPixelY())):
        assert ruler.measureLine(point, QgsPointXY(point.x() + across, point.y() + up)) == pytest.approx(0.5, rel=0.002)
    corner = QgsPointXY(depth.extent().xMinimum(), depth.extent().yMaximum())
    assert not depth.dataProvider().sample(corner, 1)[1]


def test_stations_without_crs_or_ground_give_depth_but_no_elevation(run_algorithm):
    layer = QgsVectorLayer("Point?field=depth:double", "points", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem())
    for x, y in np.ndindex(4, 4):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(20 * x, 20 * y)))
        feature["depth"] = 3.0 + x
        assert layer.dataProvider().addFeature(feature)
    outcome = run_algorithm("interpolate", STATIONS=layer, DEPTH="TEMPORARY_OUTPUT", ELEVATION="TEMPORARY_OUTPUT")
    assert outcome.layer("DEPTH").dataProvider().sample(QgsPointXY(30, 30), 1)[0] == pytest.approx(4.5, abs=0.05)
    assert "ELEVATION" not in outcome.results
    assert any("no elevation" in warning for warning in outcome.log.warnings)


def test_contours_follow_the_depth_at_round_levels(run_algorithm, stations):
    rows = run_algorithm("interpolate", STATIONS=stations, CONTOURS="TEMPORARY_OUTPUT").rows("CONTOURS")
    assert len({row["depth"] for row in rows}) > 5
    for row in rows:
        assert row["depth"] % 0.5 == 0
        x, y = np.array([(point.x() - EAST, point.y() - NORTH) for point in row["geometry"].vertices()]).T
        assert np.median(np.abs(true_depth(x, y) - row["depth"])) < 0.3


def test_outputs_load_named_styled_and_stacked(run_algorithm, stations, tmp_path):
    project = QgsProject.instance()
    outputs = {
        name: QgsProcessingOutputLayerDefinition(str(tmp_path / file), project) for name, file in OUTPUT_FILES.items()
    }
    outcome = run_algorithm("interpolate", STATIONS=stations, **outputs)
    try:
        for destination, details in outcome.context.layersToLoadOnCompletion().items():
            layer = QgsProcessingUtils.mapLayerFromString(destination, outcome.context)
            details.setOutputLayerName(layer)
            project.addMapLayer(outcome.context.temporaryLayerStore().takeMapLayer(layer))
            details.postProcessor().postProcessLayer(layer, outcome.context, outcome.log)
        # From 3.32 on, the dialog that loads the layers sorts them by their keys.
        keys = {d.name: getattr(d, "layerSortKey", 0) for d in outcome.context.layersToLoadOnCompletion().values()}
        layers = sorted(project.layerTreeRoot().layerOrder(), key=lambda layer: -keys[layer.name()])
        assert [layer.name() for layer in layers] == [
            "Depth contours (m)",
            "Depth to bedrock (m)",
            "Depth uncertainty (m, 1 sd)",
            "Bedrock elevation (m)",
        ]
        assert layers[0].labelsEnabled()
        for layer in layers[1:]:
            assert layer.renderer().shader().rasterShaderFunction().legendSettings().suffix() == " m"
    finally:
        project.clear()


@pytest.mark.parametrize("last_file", [None, "d.tif", "c.shp"])
def test_cancel_leaves_no_files(run_algorithm, stations, tmp_path, last_file):
    folder = tmp_path / "out"
    folder.mkdir()

    class Impatient(Log):
        def isCanceled(self):
            return any(folder.rglob(last_file)) if last_file else self.progress() > 40

    with pytest.raises(Refused, match="Cancelled"):
        run_algorithm(
            "interpolate", Impatient(), STATIONS=stations, **{n: str(folder / f) for n, f in OUTPUT_FILES.items()}
        )
    assert not list(folder.iterdir())


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"thickness": 4}, "no field named depth"),
        ({"depth": -9999}, 'depth of feature 0 of .* holds "-9999'),
        ({"depth": "deep"}, "Change it to a number"),
        ({"depth": None, "min_depth": 4}, "No station has a depth"),
    ],
)
def test_bad_stations_are_named(run_algorithm, tmp_path, values, message):
    with pytest.raises(Refused, match=message):
        run_algorithm("interpolate", STATIONS=write_points(tmp_path / "bad.geojson", [(0, 0, values)]))


def test_a_failed_output_takes_the_others_with_it(run_algorithm, stations, tmp_path):
    with pytest.raises(Refused, match="written as GeoTIFF"):
        run_algorithm("interpolate", STATIONS=stations, DEPTH=str(tmp_path / "d.tif"), UNCERTAINTY=f"{tmp_path}/u.png")
    assert not (tmp_path / "d.tif").exists()
