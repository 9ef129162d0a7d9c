"""bedrock:interpolate"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterRasterLayer

from ....core import BedrockError
from ....core.extent import central, check_site
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.tables import MOST_POINTS, Table, features_up_to
from ...layers.boreholes import add_boreholes_parameter, read_boreholes
from ...layers.dem import Dem
from ...layers.drilling.places import own_crs
from ...layers.drilling.tables import feature_position, given_holes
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
            "The map keeps to its stations, and is never surer than they are. Rock stays below "
            "the ground, and below the minimum depth of stations that did not reach it. Cells too far from any depth "
            "are NoData.\n"
            "The surface passes through boreholes, is at ground level in outcrops, and may step at faults. Boreholes "
            "or other depth points also make a map alone, with holes that stopped above rock as lower bounds.\n"
            "Each line is left out in turn to test the map, and the uncertainty is widened if it proves too small."
        )

    def declare(self) -> None:
        text = tr(
            "Points with the field depth, as the refraction methods write them. The fields line, depth_sd, "
            "min_depth and ground are used if present, and so are the other interfaces in above1, above1_sd, "
            "below1 and so on. All values are in metres."
        )
        alone = tr("Without them, the boreholes and other depth points make the map.")
        add_stations_parameter(self, f"{text} {alone}", optional=True)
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
        from ....core.mapping import Stations
        from ....core.site.settings import MapSettings
        from ....core.site.workflow import map_stations

        if run.is_set("STATIONS"):
            stations, frame = read_stations(run)
            x, y, level, line = stations.x, stations.y, stations.ground, stations.line
        else:
            stations, (x, y, frame) = Stations.empty(), _places_of_holes(run)
            level, line = np.nan * x, None
        dem = Dem.read(run, frame)
        if dem is not None:
            dem.check_against(x, y, level, line)
            if np.isnan(dem.sample(x, y)).all():
                text = tr(
                    "The DEM {layer} covers none of the stations. Check the CRS of both layers, or choose another DEM."
                )
                raise BedrockError(text.format(layer=dem.name))
        geology = read_geology(run, frame, x, y, read_boreholes(run, frame, x, y), read_faults(run, frame, x, y))
        settings, ground = MapSettings(**read_grid_settings(run)), None if dem is None else dem.sample
        surface, stack = map_stations(stations, geology, settings, run.progress.part(0.05, 0.95), ground, frame)
        run.log(surface.findings)
        write_surface(run, surface, stack, frame, run.progress.part(0.95, 1))


def _places_of_holes(run: Run) -> tuple[Floats, Floats, Frame]:
    """Local x and y of the boreholes and depth points, and the frame around them, in the CRS of the first layer."""
    frame, places, names = None, [], []
    for crs, labels, rows in _point_tables(run):
        x, y = np.array(rows).reshape(-1, 2).T
        placed = np.flatnonzero(np.isfinite(x + y))
        if len(placed):
            x, y = x[placed], y[placed]
            middle = central(np.column_stack([x, y]))
            frame = frame or Frame.around(float(x[middle]), float(y[middle]), crs, run.context.transformContext())
            places.append(np.column_stack(frame.to_local(x, y, crs)))
            names += [labels[at] for at in placed]
    if frame is None:
        raise BedrockError(
            tr("There is nothing to map. Give stations, boreholes or other depth points with positions.")
        )
    points = np.vstack(places)
    check_site(points, names.__getitem__)
    return points[:, 0], points[:, 1], frame


def _point_tables(run: Run) -> Iterator[tuple[QgsCoordinateReferenceSystem, list[str], list[tuple[float, float]]]]:
    """The CRS of each table of boreholes or depth points, how messages name its points, and their positions."""
    deliveries, layer_crs = given_holes(run) if run.is_set("BOREHOLES") else ([], None)
    for one in deliveries:
        crs = own_crs(one, layer_crs)
        if not crs.isValid() and run.is_set("DEM") and not run.raster("DEM").crs.isGeographic():
            crs = map_crs(run.raster("DEM").crs)
        unit = 1.0 if crs.isValid() else one.map_unit or 1.0
        labels = [tr("borehole {name} of {file}").format(name=hole.name, file=one.source) for hole in one.holes]
        yield crs, labels, [(hole.x * unit, hole.y * unit) for hole in one.holes]
    if run.is_set("DEPTH_POINTS"):
        table = Table(run, "DEPTH_POINTS")
        features = list(features_up_to(table, MOST_POINTS))
        yield table.crs, [table.describe(one.id()) for one in features], list(map(feature_position, features))
