"""bedrock:foundingdepth"""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingParameterFeatureSource, QgsVectorLayer, QgsWkbTypes

from ....core import BedrockError
from ....core.planning.terrain import mismatch_findings
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import POINTS, add_field_parameter, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import marker_symbol, set_labels, set_rules
from ...layers.designs import frame_of, in_local_metres, log_items, read_items, refuse_if_none, write_items
from ...layers.terrain import LEVELS, add_terrain_parameters, level_unit, read_terrain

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
        self.add(
            layer_output("OUTPUT", tr("Founding depths"), POINTS),
            tr("The points with toe_depth (m below the ground), toe_level and length_m."),
        )
        self.add_result("TOTAL_LENGTH", tr("Total length of the piles on the map (m)"))

    def execute(self, run: Run) -> None:
        from ....core.planning.founding import founding_depths

        items = read_items(run, "POINTS", MOST_POINTS)
        frame = frame_of(run, items)
        terrain, table = read_terrain(run, frame), items[0].table
        socket_field = table.find("pile.socket", "SOCKET_FIELD")
        cutoff_field = table.find("pile.cutoff", "CUTOFF_FIELD")
        placed, rows = [], []
        for item in run.progress.part(0, 0.7).each(items):
            try:
                points = list(item.feature.geometry().vertices())
                if len(points) != 1:
                    raise BedrockError(tr("It has {count} points. Give it one.").format(count=len(points)))
                item.geometry = QgsGeometry.fromPointXY(QgsPointXY(points[0]))
                sizes = item.number(socket_field, 0, LONGEST_SOCKET), item.number(cutoff_field, *LEVELS)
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
        cutoff = cutoff * level_unit(run)
        piles = founding_depths(ground, rock, sd, socket=socket, cutoff=cutoff, confidence=confidence / 100)
        columns = ground, piles.rock, sd, piles.shallowest, piles.deepest, piles.toe, ground - piles.toe, piles.length
        outside = BedrockError(tr("It lies outside the mapped area. Check its position, or extend the map."))
        for item, *values in zip(placed, *columns):
            item.results = dict(zip(COLUMNS, (*values, confidence)))
            if math.isnan(item.results["toe_depth"]):
                item.leave_out(outside)
        refuse_if_none(items, int(np.isfinite(piles.toe).sum()))
        log_items(run, items)
        run.log(mismatch_findings(ground - rock))
        write_items(run, items, dict.fromkeys(COLUMNS, float), QgsWkbTypes.Type.Point, frame, _style_founding)
        run.results["TOTAL_LENGTH"] = float(np.nansum(piles.length))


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
