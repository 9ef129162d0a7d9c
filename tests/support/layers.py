"""Builds small layers and rasters, and reads surveys from them as an algorithm would."""

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)

from seismic_bedrock.processing_provider.framework.algorithm import BedrockAlgorithm
from seismic_bedrock.processing_provider.framework.inputs import Inputs
from seismic_bedrock.processing_provider.framework.run import Run
from seismic_bedrock.processing_provider.layers.survey import read_survey
from seismic_bedrock.processing_provider.layers.survey_parameters import add_survey_parameters

from .algorithms import Log


class SurveyReader(BedrockAlgorithm):
    def initAlgorithm(self, configuration=None):
        add_survey_parameters(self)


def start_run(log=None, **parameters):
    algorithm, context = SurveyReader(), QgsProcessingContext()
    algorithm.initAlgorithm()
    context.setProject(QgsProject.instance())
    return Run(Inputs(algorithm, parameters, context), log or Log())


def read(log=None, **parameters):
    return read_survey(start_run(log, **parameters)).survey


def memory_layer(rows, crs="", name="layer"):
    """`rows` are (WKT or None, attributes). A field is text if any of its values is."""
    names = list(dict.fromkeys(key for _, attributes in rows for key in attributes))
    kinds = ["string" if any(isinstance(row.get(key), str) for _, row in rows) else "double" for key in names]
    shape = rows[0][0].split("(")[0].replace(" ", "") if rows[0][0] else "None"
    layer = QgsVectorLayer(shape + "?" + "&".join(f"field={a}:{b}" for a, b in zip(names, kinds)), name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    features = [QgsFeature(layer.fields()) for _ in rows]
    for feature, (wkt, attributes) in zip(features, rows):
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        values = [attributes.get(key) for key in names]
        feature.setAttributes([value if value is None or isinstance(value, str) else float(value) for value in values])
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def raster(path, surface, left, top, cell=1.0, size=200, crs="", scale=1.0, offset=0.0):
    """Write `surface(x, y)` at the cell centres; NaN becomes NoData."""
    centres = (np.arange(size) + 0.5) * cell
    values = (surface(*np.meshgrid(left + centres, top - centres)) - offset) / scale
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), size, size, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((left, cell, 0, top, 0, -cell))
    dataset.SetProjection(QgsCoordinateReferenceSystem(crs).toWkt())
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(-1)
    band.SetScale(scale)
    band.SetOffset(offset)
    band.WriteRaster(0, 0, size, size, np.nan_to_num(values, nan=-1).tobytes())
    dataset.FlushCache()
    return str(path)
