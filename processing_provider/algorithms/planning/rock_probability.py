"""bedrock:rockprobability"""

from __future__ import annotations

import numpy as np

from ....core import BedrockError
from ....core.planning.terrain import mismatch_findings
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import number_parameter, raster_output
from ...framework.rasters import write_raster
from ...framework.run import Run
from ...framework.styles import raster_style
from ...layers.terrain import LEVELS, add_terrain_parameters, level_unit, raster_layer, read_terrain

CELLS_PER_STEP = 250_000


class RockProbability(BedrockAlgorithm):
    """A raster of the chance of rock above a depth or a level."""

    ID = "rockprobability"

    def displayName(self) -> str:
        return tr("Probability of rock")

    def tags(self) -> list[str]:
        return tr("probability,chance,risk,rock,depth,level,raster,excavation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Maps the probability, from 0 to 1, that rock lies above a depth below the ground or above a level: the "
            "chance of meeting rock at each place when digging that far. The result has the cells of the bedrock "
            "raster, and is NoData off the map. A depth needs the DEM; a level does not."
        )

    def declare(self) -> None:
        add_terrain_parameters(self, optional="DEM")
        self.add(
            number_parameter("DEPTH", tr("Depth (m)"), 3, 0, 5000), tr("Below the ground. Used if no level is set.")
        )
        self.add(number_parameter("LEVEL", tr("Level"), None, *LEVELS), tr("An elevation, in place of the depth."))
        self.add(
            raster_output("OUTPUT", tr("Probability of rock")),
            tr("From 0 to 1, as a GeoTIFF."),
        )

    def execute(self, run: Run) -> None:
        from ....core.mapping.grid import MOST_CELLS
        from ....core.planning.founding import rock_probability

        level, depth = run.number("LEVEL"), run.number("DEPTH") or 0.0
        if level is None and not run.is_set("DEM"):
            raise BedrockError(tr("A depth is measured from the ground. Give a DEM, or a level in place of the depth."))
        layer = raster_layer(run, "ELEVATION")
        rows, columns, box, crs = layer.rows, layer.columns, layer.extent, map_crs(layer.crs)
        if rows * columns > MOST_CELLS:
            text = tr("The raster {layer} has more than {limit} million cells. Clip it to the site.")
            raise BedrockError(text.format(layer=layer.name, limit=MOST_CELLS // 10**6))
        # No distance is measured here, so the raster's own coordinates serve.
        terrain = read_terrain(run, Frame(crs, crs, run.context.transformContext()))
        width, height = box.width() / columns, box.height() / rows
        chance, covers = np.full((rows, columns), np.nan, np.float32), []
        for band in run.progress.part(0, 0.9).each(np.array_split(np.arange(rows), chance.size // CELLS_PER_STEP + 1)):
            x, y = np.meshgrid(
                box.xMinimum() + (np.arange(columns) + 0.5) * width, box.yMaximum() - (band + 0.5) * height
            )
            ground, rock = terrain.ground(x, y), terrain.rock(x, y)
            sd = np.full(x.shape, np.nan) if terrain.sd is None else terrain.sd(x, y)
            floor = ground - depth if level is None else np.full(x.shape, level * level_unit(run))
            chance[band] = rock_probability(rock, sd, floor, ground=ground)
            covers.append((ground - rock).ravel()[::7].copy())
        if np.isnan(chance).all():
            text = tr("The raster {layer} has no cell in common with the others. Check their CRS, or choose others.")
            raise BedrockError(text.format(layer=layer.name))
        run.log(mismatch_findings(np.concatenate(covers)))
        geotransform = (box.xMinimum(), width, 0, box.yMaximum(), 0, -height)
        if level is None:
            title = tr("Rock within {size:g} m of the ground").format(size=depth)
        else:
            title = tr("Rock above level {size:g} m").format(size=level * level_unit(run))
        style = raster_style(np.array([0.0, 1.0]), "YlOrRd", "")
        write_raster(run, "OUTPUT", {title: chance}, geotransform, crs, style, "")
