"""`make demo`: maps the example survey through qgis_process, and leaves a project, a picture and the report."""

import sys
import tempfile
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from support.command_line import qgis_process

from seismic_bedrock.core.figures import palette
from seismic_bedrock.processing_provider.framework import styles
from seismic_bedrock.processing_provider.layers import sections, surfaces

SURVEY_FILES = {"GEOPHONES": "geophones.gpkg", "SHOTS": "shots.gpkg", "DEM": "dem.tif"}
RESULT_FILES = {
    "DEPTH": "depth.tif",
    "ELEVATION": "elevation.tif",
    "UNCERTAINTY": "uncertainty.tif",
    "CONTOURS": "contours.gpkg",
    "REFRACTORS": "refractors.gpkg",
    "STATIONS": "stations.gpkg",
    "RESIDUALS": "residuals.gpkg",
    "REPORT": "report.html",
}


def run_job(folder):
    """Make the example survey and map it."""
    survey, outputs = ({name: folder / file for name, file in files.items()} for files in (SURVEY_FILES, RESULT_FILES))
    for path in (*survey.values(), *outputs.values()):
        path.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        qgis_process(Path(scratch), "examplesurvey", **survey, TRUE_DEPTH=folder / "true_depth.tif")
        return qgis_process(Path(scratch), "mapbedrock", **survey, **outputs)


def read_raster(path):
    dataset = gdal.Open(str(path))
    values = dataset.ReadAsArray()
    return np.where(values == dataset.GetRasterBand(1).GetNoDataValue(), np.nan, values)


def fill_project(project, folder):
    """Add the layers from the bottom up, in the styles that the plugin gives them. Return the depth layer."""

    def add(layer, style, visible):
        if not layer.isValid():
            raise RuntimeError(f"Cannot load {layer.source()}")
        if style:
            style(layer)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setItemVisibilityChecked(visible)
        return layer

    def raster(stem, title, ramp, like=None, visible=False):
        style = styles.raster_style(read_raster(folder / f"{like or stem}.tif"), ramp)
        return add(QgsRasterLayer(str(folder / f"{stem}.tif"), title), style, visible)

    def vector(stem, title, style=None):
        add(QgsVectorLayer(str(folder / f"{stem}.gpkg"), title), style, style is not None)

    vector("residuals", "Residuals")
    raster("dem", "Ground level (m)", palette.ELEVATION_RAMP)
    raster("true_depth", "True depth (m)", palette.DEPTH_RAMP, like="depth")
    raster("elevation", "Bedrock elevation (m)", palette.ELEVATION_RAMP)
    raster("uncertainty", "Depth uncertainty (m, 1 sd)", palette.UNCERTAINTY_RAMP)
    depth = raster("depth", "Depth to bedrock (m)", palette.DEPTH_RAMP, visible=True)
    vector("contours", "Depth contours (m)", surfaces.style_contours)
    vector("refractors", "Refractors", sections.style_refractors)
    vector("stations", "Stations", sections.style_stations)
    vector("geophones", "Geophones")
    vector("shots", "Shots")
    project.setCrs(depth.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(depth.extent(), depth.crs()))
    return depth


def draw_map(project, extent, path):
    """Save an A4 layout with legend and scale bar as a picture, and keep it in the project."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Depth to bedrock")
    view, legend, scale = QgsLayoutItemMap(layout), QgsLayoutItemLegend(layout), QgsLayoutItemScaleBar(layout)
    view.attemptResize(QgsLayoutSize(220, 200))
    view.setCrs(project.crs())
    view.zoomToExtent(extent)
    legend.setLinkedMap(view)
    legend.setLegendFilterByMapEnabled(True)
    scale.setLinkedMap(view)
    scale.applyDefaultSettings()
    scale.setUnitsPerSegment(20)
    scale.setUnitLabel("m")
    for item, left, top in ((view, 5, 5), (legend, 228, 10), (scale, 222, 185)):
        layout.addLayoutItem(item)
        item.attemptMove(QgsLayoutPoint(left, top))
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(str(path)):
        raise RuntimeError(f"Cannot write {path}")
    project.layoutManager().addLayout(layout)


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    results = run_job(folder)
    project = QgsProject.instance()
    draw_map(project, fill_project(project, folder).extent(), folder / "map.png")
    if not project.write(str(folder / "demo.qgz")):
        raise RuntimeError(project.error())
    project.clear()
    print(f"The model fits the picks to {float(results['RMS_MS']):.2f} ms RMS.")
    for what, file in (("QGIS project", "demo.qgz"), ("Map", "map.png"), ("Report", "report.html")):
        print(f"{what}: {folder / file}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        application = QgsApplication([], True, profile)
        application.initQgis()
        main(Path(sys.argv[1]).resolve())
        application.exitQgis()
