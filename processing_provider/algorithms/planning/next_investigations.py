"""bedrock:nextinvestigations"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterFeatureSource, QgsVectorLayer, QgsWkbTypes

from ....core.geology import Geology
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import LINES, POINTS, POLYGONS, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import label_settings, line_symbol, marker_style, set_labels
from ...framework.vectors import write_layer
from ...layers.boreholes import add_boreholes_parameter, read_boreholes
from ...layers.drawn_parameters import line_geometry, point_geometries
from ...layers.geology import add_faults_parameter, read_faults
from ...layers.stations import add_stations_parameter, read_stations
from ...layers.terrain import LEVELS

GAIN_COLUMNS = {"rank": int, "sd_before": float, "sd_after": float, "gain_pc": float}


class NextInvestigations(BedrockAlgorithm):
    """Stations to the boreholes and lines that would improve the map most."""

    ID = "nextinvestigations"

    def displayName(self) -> str:
        return tr("Suggest the next boreholes and lines")

    def tags(self) -> list[str]:
        return tr("borehole,drill,next,infill,line,uncertainty,variance,survey,design,plan").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds where one more borehole, or one more seismic line, would cut the uncertainty of the bedrock map "
            "most: over the whole map, or over an area of interest such as a footprint.\n"
            "A borehole also lessens the error that all lines share, so the first usually gains most. Each says how "
            "much it would narrow the range of the volumes.\n"
            "Each place is chosen as if those before it had been measured, so they do not cluster. The boreholes "
            "and the lines are two separate plans. Access and buried services are not considered."
        )

    def declare(self) -> None:
        text = tr("Points with depth, depth_sd and line, as the refraction methods write them.")
        add_stations_parameter(self, text)
        add_boreholes_parameter(self)
        add_faults_parameter(self)
        self.add(
            QgsProcessingParameterFeatureSource("AREA", tr("Area of interest"), [POLYGONS], optional=True),
            tr("Where the depth matters. Boreholes, and the middles of lines, are placed inside it."),
        )
        self.add(
            number_parameter("LEVEL", tr("Design level"), None, *LEVELS),
            tr("The floor of a cut over the area, in m. If empty, the volume is that of all the cover in the area."),
        )
        for name, label, default in (
            ("BOREHOLE_COUNT", tr("Number of new boreholes"), 3),
            ("LINE_COUNT", tr("Number of new lines"), 2),
        ):
            parameter = number_parameter(name, label, default, 0, 20, whole=True)
            self.add(parameter, tr("Up to 20. They are ranked, so the first few are also the plan for fewer."))
        self.add(
            number_parameter("LINE_LENGTH", tr("Length of a new line (m, 0 = automatic)"), 0, 0, 10_000),
            tr("Automatic is the usual length of the lines so far."),
        )
        text = tr("In order of rank, with the uncertainty over the area before and after each.")
        self.add(layer_output("NEW_BOREHOLES", tr("Suggested boreholes"), POINTS), text)
        self.add(layer_output("NEW_LINES", tr("Suggested lines"), LINES), text)
        self.add_result("SD_NOW", tr("RMS uncertainty over the area now (m)"))

    def execute(self, run: Run) -> None:
        from ....core.mapping import cross_validate, fit_depth
        from ....core.planning.next_sites import SamplingDesign
        from ....core.site.calibrated_stations import calibrate_stations
        from ....core.site.calibration import judged
        from ...layers.drawn import read_area

        stations, frame = read_stations(run)
        area = read_area(run, "AREA", frame)
        x, y = stations.x, stations.y
        geology = Geology(read_boreholes(run, frame, x, y), faults=read_faults(run, frame, x, y))
        stations, calibration, found = calibrate_stations(stations, geology, run.progress.part(0.05, 0.15))
        run.log(found)
        model = fit_depth(stations, run.progress.part(0.15, 0.3), geology=judged(geology, calibration))
        model = cross_validate(model, run.progress.part(0.3, 0.4))
        run.log(model.findings)
        design = SamplingDesign(model, area, run.progress.part(0.4, 0.5), run.number("LEVEL"))
        holes = design.boreholes(int(run.number("BOREHOLE_COUNT") or 0), run.progress.part(0.5, 0.55))
        observations = model.kriging.observations
        length = run.number("LINE_LENGTH") or observations.line_length or observations.extent / 2
        lines = design.lines(int(run.number("LINE_COUNT") or 0), length, run.progress.part(0.55, 0.95))
        run.log(design.describe(holes, lines))

        x, y = np.array([hole.points[0] for hole in holes]).reshape(-1, 2).T
        places = zip(holes, point_geometries(frame, x, y), *model.predict(x, y)) if holes else ()
        rows = [
            (
                point,
                (rank, hole.sd_before, hole.sd_after, 100 * hole.gain, depth, sd, hole.range_before, hole.range_after),
            )
            for rank, (hole, point, depth, sd) in enumerate(places, 1)
        ]
        # Not named depth, so that a forecast cannot pass for a log when the layer is given as boreholes.
        columns = GAIN_COLUMNS | dict.fromkeys(("expected", "expect_sd", "m3_before", "m3_after"), float)
        write_layer(run, "NEW_BOREHOLES", columns, rows, QgsWkbTypes.Type.Point, frame.crs, _style_boreholes)
        polylines = [
            (line_geometry(frame, *line.points.T), (f"N{rank}", rank, line.sd_before, line.sd_after, 100 * line.gain))
            for rank, line in enumerate(lines, 1)
        ]
        kind = QgsWkbTypes.Type.LineString
        write_layer(run, "NEW_LINES", {"line": str} | GAIN_COLUMNS, polylines, kind, frame.crs, _style_lines)
        run.results["SD_NOW"] = design.sd


def _style_boreholes(layer: QgsVectorLayer) -> None:
    marker_style("circle", "#d95f02", 3.6)(layer)
    set_labels(layer, '"rank"', 2)


def _style_lines(layer: QgsVectorLayer) -> None:
    layer.renderer().setSymbol(line_symbol("#d95f02", 0.7))
    labels = label_settings('"line"')
    labels.placement = labels.Placement.Line
    set_labels(layer, labels)
