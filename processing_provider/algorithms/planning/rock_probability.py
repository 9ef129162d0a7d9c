"""bedrock:rockprobability"""

from __future__ import annotations

import numpy as np

from ....core import BedrockError, Finding
from ....core.numerics import Floats
from ....core.planning.terrain import PERCENTILES, evenly, mismatch_findings, raised
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import number_parameter, raster_output
from ...framework.rasters import write_raster
from ...framework.run import Run
from ...framework.styles import raster_style
from ...layers.terrain import LEVELS, TerrainInput, add_terrain_parameters, frame_around, level_unit, raster_layer
from .map_errors import add_error_parameters, read_map_errors

CELLS_PER_STEP, MOST_SAMPLED = 250_000, 50_000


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
            "raster, and is NoData off the map. A depth needs the DEM; a level does not.\n"
            "The log gives the share of the map in which rock is met, and its range."
        )

    def declare(self) -> None:
        add_terrain_parameters(self, optional="DEM")
        self.add(
            number_parameter("DEPTH", tr("Depth (m)"), 3, 0, 5000), tr("Below the ground. Used if no level is set.")
        )
        self.add(number_parameter("LEVEL", tr("Level"), None, *LEVELS), tr("An elevation, in place of the depth."))
        add_error_parameters(self)
        self.add(
            raster_output("OUTPUT", tr("Probability of rock")),
            tr("From 0 to 1, as a GeoTIFF."),
        )
        self.add_result("ROCK_SHARE", tr("Expected share of the map in which rock is met"))
        for percentile in PERCENTILES:
            label = tr("Share of the map in which rock is met, P{percentile}").format(percentile=percentile)
            self.add_result(f"ROCK_SHARE_P{percentile}", label)

    def execute(self, run: Run) -> None:
        from ....core.mapping.grid import MOST_CELLS
        from ....core.planning.founding import rock_probability, rock_shares

        level, depth = run.number("LEVEL"), run.number("DEPTH") or 0.0
        if level is None and not run.is_set("DEM"):
            raise BedrockError(tr("A depth is measured from the ground. Give a DEM, or a level in place of the depth."))
        layer = raster_layer(run, "ELEVATION")
        rows, columns, box, crs = layer.rows, layer.columns, layer.extent, map_crs(layer.crs)
        if rows * columns > MOST_CELLS:
            text = tr("The raster {layer} has more than {limit} million cells. Clip it to the site.")
            raise BedrockError(text.format(layer=layer.name, limit=MOST_CELLS // 10**6))
        # Cells need no distances, so the raster's own coordinates serve. The errors' correlation does.
        own = Frame(crs, crs, run.context.transformContext())
        frame = frame_around(run, np.array([[box.center().x(), box.center().y()]]), crs)
        errors = read_map_errors(run, frame)
        levels = errors.levels and (*frame.from_local(*errors.levels[:2]), *errors.levels[2:])
        terrain = TerrainInput(run, own, levels).terrain
        width, height = box.width() / columns, box.height() / rows

        def centres(row: Floats, column: Floats) -> tuple[Floats, Floats]:
            return box.xMinimum() + (column + 0.5) * width, box.yMaximum() - (row + 0.5) * height

        def chance_at(x: Floats, y: Floats, shallower: float = 0.0) -> Floats:
            ground, rock = terrain.ground(x, y), terrain.rock(x, y)
            sd = np.full(x.shape, np.nan) if terrain.sd is None else terrain.sd(x, y)
            floor = ground - depth if level is None else np.full(x.shape, level * level_unit(run))
            return rock_probability(raised(ground, rock, shallower) if shallower else rock, sd, floor, ground=ground)

        chance = np.full((rows, columns), np.nan, np.float32)
        for band in run.progress.part(0, 0.8).each(np.array_split(np.arange(rows), chance.size // CELLS_PER_STEP + 1)):
            chance[band] = chance_at(*centres(*np.meshgrid(band, np.arange(columns), indexing="ij")))
        mapped = np.flatnonzero(np.isfinite(chance))
        if not len(mapped):
            text = tr("The raster {layer} has no cell in common with the others. Check their CRS, or choose others.")
            raise BedrockError(text.format(layer=layer.name))
        some = mapped[evenly(len(mapped), MOST_SAMPLED)]
        x, y = centres(*np.divmod(some, columns))
        run.log([*mismatch_findings(terrain.ground(x, y) - terrain.rock(x, y)), *errors.findings, *errors.caveats])
        points, usual = np.column_stack(frame.to_local(x, y)), float(np.nanmean(chance, dtype=float))
        _say_share(run, usual, rock_shares(points, chance.flat[some], errors.field, run.progress.part(0.8, 0.9)))
        if errors.shallower:
            run.log([_if_shallower(chance.flat[some], chance_at(x, y, errors.shallower), errors.shallower)])
        geotransform = (box.xMinimum(), width, 0, box.yMaximum(), 0, -height)
        if level is None:
            title = tr("Rock within {size:g} m of the ground").format(size=depth)
        else:
            title = tr("Rock above level {size:g} m").format(size=level * level_unit(run))
        style = raster_style(np.array([0.0, 1.0]), "YlOrRd", "")
        write_raster(run, "OUTPUT", {title: chance}, geotransform, crs, style, "")


def _say_share(run: Run, expected: float, realised: Floats) -> None:
    low, middle, high = shares = np.percentile(realised, PERCENTILES).tolist()
    run.results["ROCK_SHARE"] = expected
    run.results.update({f"ROCK_SHARE_P{percentile}": share for percentile, share in zip(PERCENTILES, shares)})
    text = tr("Rock is expected in {share:.0%} of the map: P10 {low:.0%}, P50 {middle:.0%}, P90 {high:.0%}.")
    run.feedback.pushInfo(text.format(share=expected, low=low, middle=middle, high=high))


def _if_shallower(chance: Floats, other: Floats, share: float) -> Finding:
    message = tr(
        "No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. The probabilities "
        "leave that out, and would then be too low."
    ).format(share=share)
    known = np.isfinite(other)
    if not known.any():
        return Finding("may_be_shallower", f"{message} {tr('Give the DEM to learn by how much.')}")
    figures = tr("Rock would be expected in {other:.0%} of the map in place of {usual:.0%}.")
    return Finding(
        "may_be_shallower", f"{message} {figures.format(other=other[known].mean(), usual=chance[known].mean())}"
    )
