"""bedrock:interpolate"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer

from ....core import BedrockError
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.run import Run
from ...layers.boreholes import add_boreholes_parameter, read_boreholes
from ...layers.dem import Dem
from ...layers.geology import add_faults_parameter, add_map_geology_parameters, read_faults, read_geology
from ...layers.stations import (
    DEPTH,
    DEPTH_SD,
    GROUND,
    LINE,
    MIN_DEPTH,
    add_station_fields,
    add_stations_parameter,
    read_stations,
)
from ...layers.surfaces import add_surface_outputs, add_surface_parameters, read_grid_settings, write_surface
from ...layers.survey_parameters import add_dem_unit_parameter


class Interpolate(BedrockAlgorithm):
    """Depths at stations to a bedrock surface."""

    ID = "interpolate"

    def displayName(self) -> str:
        return tr("Interpolate bedrock surface")

    def tags(self) -> list[str]:
        return tr("kriging,grid,raster,surface,bedrock,depth,uncertainty,contours,borehole,outcrop,fault").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Kriges depths to bedrock into rasters of depth, elevation and uncertainty, with contours. The covariance "
            "is fitted to the depths, so there is no variogram to choose.\n"
            "Errors are taken as shared along a line, so the map is never surer than its stations. Rock stays below "
            "the ground, and below the minimum depth of stations that did not reach it. Cells too far from any depth "
            "are NoData.\n"
            "The surface passes through boreholes, is at ground level in outcrops, and may step at faults.\n"
            "Each line is left out in turn to test the map, and the uncertainty is widened if it proves too small."
        )

    def declare(self) -> None:
        text = tr(
            "Points with the field depth, as the refraction methods write them. The fields line, depth_sd, "
            "min_depth and ground are used if present, and so are the other interfaces in above1, above1_sd, "
            "below1 and so on. All values are in metres."
        )
        add_stations_parameter(self, text)
        self.add(
            QgsProcessingParameterRasterLayer("DEM", tr("Ground level (DEM)"), optional=True),
            tr("Bedrock's elevation is this minus the depth. Without it, the stations' ground is interpolated."),
        )
        add_boreholes_parameter(self)
        add_faults_parameter(self)
        add_map_geology_parameters(self)
        add_surface_parameters(self)
        add_station_fields(self, LINE, DEPTH, DEPTH_SD, MIN_DEPTH, GROUND)
        add_dem_unit_parameter(self)
        add_surface_outputs(self)

    def execute(self, run: Run) -> None:
        from ....core.site.settings import MapSettings
        from ....core.site.workflow import map_stations

        stations, frame = read_stations(run)
        dem = Dem.read(run, frame)
        if dem is not None:
            dem.check_against(stations.x, stations.y, stations.ground, stations.line)
        if dem is not None and np.isnan(dem.sample(stations.x, stations.y)).all():
            text = tr(
                "The DEM {layer} covers none of the stations. Check the CRS of both layers, or choose another DEM."
            )
            raise BedrockError(text.format(layer=dem.name))
        faults = read_faults(run, frame, stations.x, stations.y)
        geology = read_geology(run, frame, stations.x, stations.y, read_boreholes(run, frame), faults)
        settings, ground = MapSettings(**read_grid_settings(run)), None if dem is None else dem.sample
        surface, stack = map_stations(stations, geology, settings, run.progress.part(0.05, 0.95), ground, frame)
        run.log(surface.findings)
        write_surface(run, surface, stack, frame, run.progress.part(0.95, 1))
