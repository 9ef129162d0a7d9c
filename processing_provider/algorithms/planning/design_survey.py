"""bedrock:designsurvey"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsWkbTypes

from ....core import BedrockError
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import POINTS, layer_output, number_parameter
from ...framework.run import Run
from ...framework.vectors import Row, write_layer
from ...layers.drawn_parameters import add_polylines_parameter, point_geometries
from ...layers.survey_outputs import SURVEY_STYLES

if TYPE_CHECKING:
    from ....core.planning.spread_design import SpreadDesign

MOST_GEOPHONES = 100_000


class DesignSurvey(BedrockAlgorithm):
    """Expected ground to a spread, laid out along drawn lines."""

    ID = "designsurvey"

    def displayName(self) -> str:
        return tr("Design a refraction survey")

    def tags(self) -> list[str]:
        return tr("survey,design,plan,spread,spacing,shots,geophones,hidden layer,crossover,layout").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Works out the spread length, geophone spacing and shot positions that reach rock at a target depth, and "
            "how thick a layer could stay hidden above it.\n"
            "Along the lines you draw, it lays out geophones and shots to stake out. Type each shot's picks into "
            "its fields t1, t2 and so on, in ms, and give both layers to Map bedrock."
        )

    def declare(self) -> None:
        text = tr("Filled with spreads from their start. Without lines, only the figures are given.")
        add_polylines_parameter(self, tr("Survey lines"), text, optional=True)
        self.add(
            number_parameter("TARGET_DEPTH", tr("Target depth (m)"), 10, 0.5, 1000),
            tr("The greatest depth at which you expect rock. The design allows for a quarter more."),
        )
        self.add(
            number_parameter("COVER_VELOCITY", tr("Velocity of the top layer (m/s)"), 600, 50, 9000),
            tr("If in doubt, give a high value: it makes the spread longer."),
        )
        self.add(
            number_parameter("BEDROCK_VELOCITY", tr("Velocity of bedrock (m/s)"), 3000, 50, 9000),
            tr("If in doubt, give a low value: it makes the spread longer."),
        )
        self.add(
            number_parameter("MIDDLE_VELOCITY", tr("Velocity of a middle layer (m/s)"), None, 50, 9000),
            tr("Saturated soil or weathered rock on the bedrock, if you expect any."),
        )
        self.add(
            number_parameter("MIDDLE_DEPTH", tr("Depth to the middle layer (m)"), None, 0.1, 1000),
            tr("Needed with its velocity."),
        )
        self.add(
            number_parameter("CHANNELS", tr("Channels"), 24, 6, 240, whole=True),
            tr("The number of geophones that the seismograph records at once."),
        )
        self.add(
            number_parameter("SPACING", tr("Geophone spacing (m, 0 = automatic)"), 0, 0, 500),
            tr("Give it if the cable decides. You are warned if the spread is then too short."),
        )
        self.add(layer_output("GEOPHONES", tr("Geophones"), POINTS), tr("Numbered from 1 on each spread."))
        self.add(
            layer_output("SHOTS", tr("Shots"), POINTS), tr("With an empty field for the pick at each geophone, in ms.")
        )
        for name, label in (
            ("SPREAD_LENGTH", tr("Spread length (m)")),
            ("GEOPHONE_SPACING", tr("Geophone spacing (m)")),
            ("OFF_END", tr("Distance of the off-end shots (m)")),
            ("CROSSOVER", tr("Offset from which rock arrives first (m)")),
            ("LATEST_MS", tr("Latest first arrival (ms)")),
            ("HIDDEN_THICKNESS", tr("Thickness of a layer that could be hidden (m)")),
            ("HIDDEN_DEPTH", tr("Depth of rock under that layer (m)")),
        ):
            self.add_result(name, label)

    def execute(self, run: Run) -> None:
        from ....core.planning.spread_design import design_spread

        depth, cover, rock, channels, spacing = (
            run.number(name) or 0.0
            for name in ("TARGET_DEPTH", "COVER_VELOCITY", "BEDROCK_VELOCITY", "CHANNELS", "SPACING")
        )
        middle, top = run.number("MIDDLE_VELOCITY"), run.number("MIDDLE_DEPTH")
        if middle is None and top is None:
            thickness, velocity = [depth], [cover, rock]
        elif middle is not None and top is not None and top < depth:
            thickness, velocity = [top, depth - top], [cover, middle, rock]
        else:
            raise BedrockError(
                tr("A middle layer needs a velocity, and a depth less than the target's. Give both, or neither.")
            )
        design = design_spread(np.array(thickness), np.array(velocity), channels=int(channels), spacing=spacing or None)
        run.log(design.findings)
        if run.is_set("LINES"):
            self._lay_out(run, design)
        run.results.update(
            SPREAD_LENGTH=design.length,
            GEOPHONE_SPACING=design.spacing,
            OFF_END=design.off_end,
            CROSSOVER=design.crossover,
            LATEST_MS=1000 * design.latest,
            HIDDEN_THICKNESS=design.hidden.thickness,
            HIDDEN_DEPTH=design.hidden.base,
        )

    def _lay_out(self, run: Run, design: SpreadDesign) -> None:
        from ....core.planning.spread_design import lay_spreads, positions
        from ...layers.drawn import read_polylines

        polylines, frame = read_polylines(run, "LINES")
        if sum(polyline.length for polyline in polylines.values()) > MOST_GEOPHONES * design.spacing:
            text = tr(
                "The lines would take more than {most} geophones. Check their CRS and the spacing, or select some."
            )
            raise BedrockError(text.format(most=MOST_GEOPHONES))
        geophones: list[Row] = []
        shots: list[Row] = []
        picks = {f"t{number + 1}": float for number in range(design.channels)}
        for name in run.progress.part(0, 0.5).each(list(polylines)):
            vertices = np.array(polylines[name].coords)
            spreads, findings = lay_spreads(design, name, vertices)
            run.log(findings)
            for number, spread in enumerate(spreads, 1):
                points = point_geometries(frame, *positions(vertices, spread.geophones))
                for channel, (point, chainage) in enumerate(zip(points, spread.geophones), 1):
                    geophones.append((point, (name, number, channel, chainage)))
                points = point_geometries(frame, *positions(vertices, spread.shots))
                for shot, (point, chainage) in enumerate(zip(points, spread.shots), (number - 1) * len(points) + 1):
                    shots.append((point, (name, number, shot, chainage, *[None] * len(picks))))
        if not geophones:
            text = tr("No line is long enough for a spread. Draw lines of {length:g} m, or lessen the spacing.")
            raise BedrockError(text.format(length=design.length))
        point, place = QgsWkbTypes.Type.Point, {"line": str, "spread": int}
        columns = place | {"geophone": int, "chainage": float}
        write_layer(run, "GEOPHONES", columns, geophones, point, frame.crs, SURVEY_STYLES["GEOPHONES"])
        columns = place | {"shot": int, "chainage": float} | picks
        write_layer(run, "SHOTS", columns, shots, point, frame.crs, SURVEY_STYLES["SHOTS"])
