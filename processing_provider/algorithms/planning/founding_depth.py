"""bedrock:foundingdepth"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingParameterFeatureSource, QgsVectorLayer, QgsWkbTypes

from ....core import BedrockError, Finding
from ....core.planning.terrain import PERCENTILES, mismatch_findings, raised
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import POINTS, add_field_parameter, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import marker_symbol, set_labels, set_rules
from ...layers.designs import frame_of, in_local_metres, log_items, read_items, refuse_if_none, write_items
from ...layers.terrain import LEVELS, TerrainInput, add_terrain_parameters, level_unit
from .map_errors import add_error_parameters, read_map_errors

if TYPE_CHECKING:
    from ....core.planning.founding import Founding, PileGroup

MOST_POINTS = 200_000
LONGEST_SOCKET = 100.0  # m
ROCK_COLUMNS = ("ground", "rock_depth", "depth_sd", "rock_min", "rock_max")
COLUMNS = (*ROCK_COLUMNS, "toe_depth", "toe_level", "length_m", "confidence")


class FoundingDepth(BedrockAlgorithm):
    """The depth at which piles or footings are in rock."""

    ID = "foundingdepth"

    def displayName(self) -> str:
        return tr("Founding depth")

    def tags(self) -> list[str]:
        return tr("pile,footing,foundation,socket,toe,length,confidence,rock").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Gives the depth at which each pile or footing has its socket in rock, with the confidence you choose: "
            "the mapped depth, plus a margin from the map's uncertainty, plus the socket.\n"
            "The confidence holds for each point by itself, so at 90 % about one pile in ten will need to go deeper. "
            "Neighbours tend to do so together: the log gives the chance of that, and the range of the total length.\n"
            "Points off the map get no depth, and are named. Seismic bedrock says nothing of bearing capacity."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("POINTS", tr("Piles or footings"), [POINTS]),
            tr("Points. Optional fields: name, socket (m) and cutoff (the level of the pile's head)."),
        )
        add_terrain_parameters(self)
        self.add(
            number_parameter("SOCKET", tr("Socket length (m)"), 0, 0, LONGEST_SOCKET),
            tr("The length in rock, for points that have none of their own."),
        )
        self.add(
            number_parameter("CONFIDENCE", tr("Confidence (%)"), 90, 50, 99.99),
            tr("The chance that the whole socket is in rock. 50 takes the map as it stands."),
        )
        add_field_parameter(self, "SOCKET_FIELD", tr("Socket length field (m)"), "POINTS")
        add_field_parameter(self, "CUTOFF_FIELD", tr("Cut-off level field"), "POINTS")
        add_error_parameters(self)
        self.add(
            layer_output("OUTPUT", tr("Founding depths"), POINTS),
            tr("The points with toe_depth (m below the ground), toe_level and length_m."),
        )
        self.add_result("TOTAL_LENGTH", tr("Total length of the piles on the map (m)"))
        for percentile in PERCENTILES:
            label = tr("Total length that the ground calls for, P{percentile} (m)").format(percentile=percentile)
            self.add_result(f"LENGTH_P{percentile}", label)
        self.add_result("ANY_SHORT", tr("Chance that any pile stops short"))
        self.add_result("MANY_SHORT", tr("Chance that over a quarter of the piles stop short"))

    def execute(self, run: Run) -> None:
        from ....core.planning.founding import founding_depths, pile_group

        items = read_items(run, "POINTS", MOST_POINTS)
        frame = frame_of(run, items)
        errors = read_map_errors(run, frame)
        terrain, table = TerrainInput(run, frame, errors.levels).terrain, items[0].table
        socket_field = table.find("pile.socket", "SOCKET_FIELD")
        cutoff_field = table.find("pile.cutoff", "CUTOFF_FIELD")
        placed, rows = [], []
        for item in run.progress.part(0, 0.7).each(items):
            try:
                points = list(item.feature.geometry().vertices())
                if len(points) != 1:
                    raise BedrockError(tr("It has {count} points. Give it one.").format(count=len(points)))
                item.geometry = QgsGeometry.fromPointXY(QgsPointXY(points[0]))
                sizes = item.number(socket_field, 0, LONGEST_SOCKET), item.level(cutoff_field, *LEVELS, level_unit(run))
                rows.append((*in_local_metres(item, points, frame)[0], *sizes))
                placed.append(item)
            except BedrockError as error:
                item.leave_out(error)
        refuse_if_none(items, len(placed))
        x, y, socket, cutoff = np.array(rows).T
        ground, rock = terrain.ground(x, y), terrain.rock(x, y)
        sd = np.full(len(x), np.nan) if terrain.sd is None else terrain.sd(x, y)
        socket = np.where(np.isnan(socket), run.number("SOCKET") or 0.0, socket)
        confidence = self.parameterAsDouble(run.parameters, "CONFIDENCE", run.context)
        piles = founding_depths(ground, rock, sd, socket=socket, cutoff=cutoff, confidence=confidence / 100)
        columns = ground, piles.rock, sd, piles.shallowest, piles.deepest, piles.toe, ground - piles.toe, piles.length
        outside = BedrockError(tr("It lies outside the mapped area. Check its position, or extend the map."))
        for item, *values in zip(placed, *columns):
            item.results = dict(zip(COLUMNS, (*values, confidence)))
            if math.isnan(item.results["toe_depth"]):
                item.leave_out(outside)
        refuse_if_none(items, int(np.isfinite(piles.toe).sum()))
        log_items(run, items)
        run.log([*mismatch_findings(ground - rock), *errors.findings, *errors.caveats])
        _say_group(
            run,
            piles,
            pile_group(np.column_stack([x, y]), piles, sd, socket, errors.field, run.progress.part(0.7, 0.9)),
        )
        if errors.shallower:
            higher = raised(ground, rock, errors.shallower)
            other = founding_depths(ground, higher, sd, socket=socket, cutoff=cutoff, confidence=confidence / 100)
            run.log([_if_shallower(piles, other, errors.shallower)])
        write_items(run, items, dict.fromkeys(COLUMNS, float), QgsWkbTypes.Type.Point, frame, _style_founding)
        run.results["TOTAL_LENGTH"] = float(np.nansum(piles.length))


def _say_group(run: Run, piles: Founding, group: PileGroup) -> None:
    low, middle, high = lengths = np.percentile(group.length, PERCENTILES).tolist()
    run.results.update({f"LENGTH_P{percentile}": length for percentile, length in zip(PERCENTILES, lengths)})
    run.results.update(ANY_SHORT=float(np.mean(group.short > 0)), MANY_SHORT=group.chance_of_many)
    count = int(np.isfinite(piles.toe).sum())
    text = tr(
        "The piles are {total:.1f} m long in all. If each went just as deep as its rock and socket need, they would "
        "be: P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f} m."
    )
    run.feedback.pushInfo(text.format(total=np.nansum(piles.length), low=low, middle=middle, high=high))
    text = tr(
        "Of {count} piles, {mean:.1f} are expected to stop short of their socket. The chance that any does is "
        "{any:.0%}, and that over a quarter do together, {many:.0%}."
    )
    chances = {"any": run.results["ANY_SHORT"], "many": group.chance_of_many}
    run.feedback.pushInfo(text.format(count=count, mean=count * group.short.mean(), **chances))


def _if_shallower(piles: Founding, other: Founding, share: float) -> Finding:
    message = tr(
        "No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. The toes would "
        "still be in rock, but piles would meet it up to {most:.1f} m sooner, which rock_min does not allow for. "
        "{other:.1f} m of pile would then do in place of {total:.1f} m; the difference would be drilled in rock."
    ).format(
        share=share,
        most=np.nanmax((piles.rock - other.rock)[np.isfinite(piles.toe)]),
        other=np.nansum(other.length),
        total=np.nansum(piles.length),
    )
    return Finding("may_be_shallower", message)


def _style_founding(layer: QgsVectorLayer) -> None:
    """Label each point with its founding depth, and mark those without one."""
    found = marker_symbol("square", "#2166ac", 2.4, outline_color="white")
    missing = marker_symbol("cross2", "#d73027", 2.8, outline_color="#d73027", outline_width="0.6")
    rules = [
        (tr("Founding depth"), '"toe_depth" IS NOT NULL', found),
        (tr("No result: see the note"), '"toe_depth" IS NULL', missing),
    ]
    set_rules(layer, rules)
    # Rounded up, so that a label never promises a shorter pile.
    set_labels(layer, "format_number(ceil(\"toe_depth\" * 10 - 1e-6) / 10, 1) || ' m'", 1.5)
