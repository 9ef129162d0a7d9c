"""The unit that a raster states for its heights."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from support.layers import raster, start_run

from seismic_bedrock.processing_provider.framework.frame import Frame
from seismic_bedrock.processing_provider.layers.dem import Dem


@pytest.mark.parametrize(("unit", "metres"), [("ft", 0.3048), ("US survey foot", 1200 / 3937)])
def test_the_two_feet_are_told_apart(qgis_application, tmp_path, unit, metres):
    path = raster(tmp_path / "dem.tif", lambda x, y: np.full(x.shape, 1000.0), 0, 10, size=10)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType(unit)
    del dataset
    run = start_run(DEM=path)
    frame = Frame.around(5, 5, QgsCoordinateReferenceSystem(), run.context.transformContext())
    assert Dem.read(run, frame).sample(np.array([5.0]), np.array([5.0])) == pytest.approx(1000 * metres, abs=1e-6)
