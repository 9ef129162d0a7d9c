"""Declares and reads the rasters that the planning algorithms share."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterEnum, QgsProcessingParameterRasterLayer

from ...core import BedrockError, Finding
from ...core.extent import central
from ...core.numerics import Floats
from ...core.planning.terrain import Sampler, Terrain
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.crs import map_crs
from ..framework.frame import Frame
from ..framework.height_units import chosen_unit, unit_names
from ..framework.rasters import written_as
from ..framework.run import Run
from ..framework.snapshots import RasterSnapshot
from .dem import Dem
from .survey_parameters import add_dem_unit_parameter

LEVELS = (-9000.0, 30000.0)  # beyond these a number is a code for "no value", even in feet


def add_terrain_parameters(algorithm: BedrockAlgorithm, optional: str = "") -> None:
    """Declare what `TerrainInput` reads. The raster named `optional` may be left out."""
    for name, label, help_text in (
        ("DEM", tr("Ground level (DEM)"), tr("Today's ground. The rasters may differ in CRS and cell size.")),
        ("ELEVATION", tr("Bedrock elevation"), tr("The level of the rock, not its depth, as Map bedrock writes it.")),
        ("UNCERTAINTY", tr("Depth uncertainty (1 sd)"), tr("One standard deviation, as Map bedrock writes it.")),
    ):
        algorithm.add(QgsProcessingParameterRasterLayer(name, label, optional=name == optional), help_text)
    add_dem_unit_parameter(algorithm)
    algorithm.add(
        QgsProcessingParameterEnum("HEIGHT_UNIT", tr("Unit of levels"), unit_names(), defaultValue=0),
        tr("For design levels, and for rasters that state no unit. Automatic is metres. Results are always in metres."),
        advanced=True,
    )


def raster_layer(run: Run, name: str) -> RasterSnapshot:
    """Return the raster given as the parameter `name`."""
    layer = run.raster(name)
    kind = written_as(layer.storage.source)
    if kind != name and {kind, name} <= {"DEPTH", "ELEVATION", "UNCERTAINTY"}:
        text = tr("{layer} was written as the output {kind}, but {name} is needed here. Choose that raster instead.")
        raise BedrockError(text.format(layer=layer.name, kind=kind, name=name))
    return layer


def frame_around(run: Run, positions: Floats, crs: QgsCoordinateReferenceSystem) -> Frame:
    """Return the frame for features at `positions`. A layer without a CRS is taken to share that of the bedrock."""
    x, y = positions[central(positions)].tolist()
    crs = crs if crs.isValid() else map_crs(raster_layer(run, "ELEVATION").crs)
    return Frame.around(x, y, crs, run.context.transformContext())


def level_unit(run: Run) -> float:
    """Return the metres in the unit of design levels."""
    return chosen_unit(run, "HEIGHT_UNIT") or 1.0


class TerrainInput:
    """The parameters DEM, ELEVATION and UNCERTAINTY as a `terrain`. Without a DEM the ground is unknown everywhere.

    `levels` are the arguments of `Dem.check_against`, if there are stations to test the DEM with.
    """

    def __init__(self, run: Run, frame: Frame, levels: Sequence[Floats] = ()) -> None:
        self._dem = dem = Dem.read(run, frame)
        if dem is not None and levels:
            dem.check_against(levels[0], levels[1], levels[2], levels[3])
        rock = Dem(run, frame, raster_layer(run, "ELEVATION"), "")
        self._findings = list(rock.findings)
        if dem is not None and dem.unit != 1 and chosen_unit(run, "HEIGHT_UNIT") is None:
            text = tr(
                "The DEM {layer} is in feet, but design levels were taken as metres. If they are feet too, set the "
                "unit of levels under the advanced parameters."
            )
            self._findings.append(Finding("level_unit", text.format(layer=dem.name)))
        run.log(self._findings)
        sd = None
        if run.is_set("UNCERTAINTY"):
            sd = checked_sampler(Dem(run, frame, raster_layer(run, "UNCERTAINTY"), ""))
        given = [raster_layer(run, name) for name in ("DEM", "ELEVATION") if run.is_set(name)]
        detail = min(raster_cell_size(layer, frame) for layer in given)
        self.terrain = Terrain(_unknown if dem is None else dem.sample, rock.sample, sd, detail)

    @property
    def findings(self) -> list[Finding]:
        """What has been logged about the rasters so far."""
        return [*([] if self._dem is None else self._dem.findings), *self._findings]


def _unknown(x: Floats, y: Floats) -> Floats:
    return np.full(np.shape(x), np.nan)


def checked_sampler(raster: Dem) -> Sampler:
    """Return the sampler of a raster of standard deviations, which refuses values that can be none."""

    def sample(x: Floats, y: Floats) -> Floats:
        values = raster.sample(x, y)
        wrong = values[(values < 0) | (values > 100)]
        if wrong.size:
            text = tr(
                "The raster {layer} holds {value:.4g} m, which is no standard deviation of a depth (0 to 100 m). "
                "Choose the map's uncertainty, or declare the value as NoData."
            )
            raise BedrockError(text.format(layer=raster.name, value=wrong[0]))
        return values

    return sample


def raster_cell_size(layer: RasterSnapshot, frame: Frame) -> float:
    """Return the shorter side in m of the cell in the middle of a raster."""
    centre = layer.extent.center()
    x = centre.x() + np.array([0, layer.extent.width() / layer.columns, 0])
    y = centre.y() + np.array([0, 0, layer.extent.height() / layer.rows])
    try:
        east, north = frame.to_local(x, y, map_crs(layer.crs))
    except BedrockError:
        return math.inf  # its middle lies beyond the site's projection
    return float(np.hypot(east[1:] - east[0], north[1:] - north[0]).min())
