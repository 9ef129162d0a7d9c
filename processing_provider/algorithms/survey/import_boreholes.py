"""`bedrock:importboreholes`: tables, logs and AGS files to a layer of boreholes."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.formats.boreholes.hole import Hole
from ....core.formats.boreholes.joining import join
from ....core.formats.boreholes.reading import read_borehole_files, read_together
from ....core.formats.boreholes.results import Result, resolve
from ....core.formats.boreholes.rockhead import CORES, DESCRIPTIONS, GRADES, RockRule
from ....core.strata import log_to_text
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.height_units import chosen_unit, unit_names
from ...framework.parameters import FILES, POINTS, TABLE, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import marker_symbol, set_labels, set_rules
from ...framework.vectors import write_layer
from ...layers.boreholes import add_boreholes_parameter
from ...layers.dem import Dem
from ...layers.drilling.places import place_import
from ...layers.drilling.tables import given_holes
from ...layers.survey_parameters import add_dem_unit_parameter

# Models and scripts store a choice's place, so this list only ever grows at the end.
EVIDENCE_CHOICES = (None, DESCRIPTIONS, GRADES, CORES)
COLUMNS = {"name": str, "depth": float, "reached": int, "depth_sd": float, "doubtful": int}
COLUMNS |= {"ground": float, "eoh_depth": float, "strata": str}
STRATUM_COLUMNS = {"name": str, "top": float, "base": float, "material": str, "description": str}
SHAPEFILE_TEXT = 254  # bytes in a field


class ImportBoreholes(BedrockAlgorithm):
    ID = "importboreholes"

    def displayName(self) -> str:
        return tr("Import boreholes")

    def tags(self) -> list[str]:
        return tr("borehole,drillhole,import,log,strata,rockhead,ags,weathering,core,csv,xlsx").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads boreholes into the layer that Map bedrock takes: from AGS 3 and AGS 4 files, and from tables with "
            "a row for each hole or for each stratum. Tables of positions and of strata are joined by name.\n"
            "Rockhead may be a depth or a level, and >12.5 or n.r. is a hole that stopped above rock. In a log it is "
            "the top of the last unbroken run of rock, or of weathering grade III or better, so that a boulder is not "
            "rockhead. The advanced parameters change that rule.\n"
            "The layer keeps each log, and sections draw it. The table of strata shows how each was classed."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Borehole files"), FILES, optional=True),
            tr("AGS files, text tables and workbooks. Every sheet that gives holes or strata is read."),
        )
        add_boreholes_parameter(self, tr("Layer of boreholes, instead or as well"))
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
            tr("For files that state none; also the CRS of the output. If empty, it is that of the files or the DEM."),
        )
        self.add(
            QgsProcessingParameterRasterLayer("DEM", tr("Ground level (DEM)"), optional=True),
            tr("Needed only for holes that give rock as a level, and no ground level."),
        )
        _add_rule(self)
        self.add(
            QgsProcessingParameterEnum("LENGTH_UNIT", tr("Length unit"), unit_names(), defaultValue=0),
            tr("Of depths and levels for which the file states no unit. Automatic is metres."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterString("COLUMNS", tr("Columns"), optional=True),
            tr(
                "What each column holds, from left to right, such as: name easting northing - depth_to_rock:ft. "
                "Others are ground, rock_level, final_depth, reached, top, base, description, grade, tcr, rqd, dip "
                "and azimuth; - skips a column. For several tables write: holes.csv = roles / logs.csv = roles."
            ),
            advanced=True,
        )
        add_dem_unit_parameter(self)
        self.add(
            layer_output("OUTPUT", tr("Boreholes"), POINTS),
            tr("A point for each hole, with its vertical depth to rock or to its foot, and its log."),
        )
        self.add(
            layer_output("STRATA", tr("Strata"), TABLE, by_default=False),
            tr("A row for each stratum, with the material that it was classed as."),
        )
        self.add_result("HOLES", tr("Boreholes read"))
        self.add_result("HOLES_TO_ROCK", tr("Boreholes that reached rock"))

    def execute(self, run: Run) -> None:
        results, frame = self.read(run)
        to_rock = sum(one.reached for one in results)
        run.feedback.pushInfo(
            tr("Boreholes: {count}, of which {rock} reached rock.").format(count=len(results), rock=to_rock)
        )
        run.results |= {"HOLES": len(results), "HOLES_TO_ROCK": to_rock}
        _write(run, results, frame)

    def read(self, run: Run) -> tuple[list[Result], Frame]:
        """Return the holes in local metres, and log how they were read."""
        if not run.is_set("INPUT") and not run.is_set("BOREHOLES"):
            raise BedrockError(tr("Choose at least one file or layer of boreholes."))
        columns, unit = (
            run.algorithm.parameterAsString(run.parameters, "COLUMNS", run.context),
            chosen_unit(run, "LENGTH_UNIT"),
        )
        deliveries = read_borehole_files(
            run.paths("INPUT"), columns if run.is_set("INPUT") else "", unit, run.progress.part(0, 0.5)
        )
        layer_crs = QgsCoordinateReferenceSystem()
        if run.is_set("BOREHOLES"):
            given, layer_crs = given_holes(run, "" if deliveries else columns, unit)
            deliveries += given
        deliveries = read_together(deliveries)
        tables, frame = place_import(run, deliveries, layer_crs)
        run.log(finding for one in deliveries for finding in one.told)
        holes = _with_ground(run, join(tables), frame)
        results, findings = resolve(holes, _read_rule(run), run.progress.part(0.5, 0.9))
        run.log(findings)
        if not results:
            text = tr("No hole of {files} has both a position and a depth. The warnings above say what they lack.")
            raise BedrockError(text.format(files=name_some(one.source for one in deliveries)))
        return results, frame


def _add_rule(algorithm: BedrockAlgorithm) -> None:
    usual = RockRule()
    kinds = [tr("Automatic"), tr("Descriptions"), tr("Weathering grades"), tr("Core runs")]
    for parameter, help_text in (
        (
            QgsProcessingParameterEnum("ROCK_FROM", tr("Find rockhead from"), kinds, defaultValue=0),
            tr("Automatic takes descriptions and grades together, and core runs in a hole that has neither."),
        ),
        (
            number_parameter("ROCK_GRADE", tr("Worst weathering grade of rock"), usual.worst_grade, 1, 5, whole=True),
            tr("1 is fresh, 2 slightly, 3 moderately, 4 highly and 5 completely weathered."),
        ),
        (
            number_parameter("ROCK_THICKNESS", tr("Thickness that proves rock (m)"), None, 0.01, 100),
            tr("The first run of rock this thick is rockhead, whatever lies under it. If empty, it is the last run."),
        ),
        (
            number_parameter("ROCK_RECOVERY", tr("Least core recovery of rock (%)"), usual.least_recovery, 0, 100),
            tr("For rockhead from core runs: the total core recovery."),
        ),
        (
            number_parameter("ROCK_RQD", tr("Least RQD of rock (%)"), usual.least_rqd, 0, 100),
            tr("For rockhead from core runs: the rock quality designation."),
        ),
        (
            QgsProcessingParameterString("ROCK_WORDS", tr("Words for rock"), optional=True),
            tr("Local names or codes, parted by commas, such as: ceppo, SST. They overrule the usual words."),
        ),
        (
            QgsProcessingParameterString("SOIL_WORDS", tr("Words for soil"), optional=True),
            tr("The same for what is not to count as rock, such as: marl, chalk."),
        ),
    ):
        algorithm.add(parameter, help_text, advanced=True)


def _read_rule(run: Run) -> RockRule:
    def words(name: str) -> tuple[str, ...]:
        text = run.algorithm.parameterAsString(run.parameters, name, run.context)
        return tuple(filter(None, (word.strip(' "') for word in re.split("[,;]", text))))

    return RockRule(
        EVIDENCE_CHOICES[run.algorithm.parameterAsEnum(run.parameters, "ROCK_FROM", run.context)],
        int(run.number("ROCK_GRADE") or 0),
        run.number("ROCK_RECOVERY") or 0.0,
        run.number("ROCK_RQD") or 0.0,
        run.number("ROCK_THICKNESS"),
        words("ROCK_WORDS"),
        words("SOIL_WORDS"),
    )


def _with_ground(run: Run, holes: list[Hole], frame: Frame) -> list[Hole]:
    dem = Dem.read(run, frame)
    if dem is None:
        return holes
    lacking = [
        at for at, hole in enumerate(holes) if hole.is_placed and math.isnan(hole.ground) and not math.isnan(hole.level)
    ]
    if lacking:
        levels = dem.sample(*np.array([(holes[at].x, holes[at].y) for at in lacking]).T)
        for at, level in zip(lacking, levels.tolist()):
            holes[at] = replace(holes[at], ground=level)
        text = tr(
            "Boreholes {names} take their ground level from the DEM. Their depths are right only if both share a datum."
        )
        run.log([Finding("ground_from_dem", text.format(names=name_some(holes[at].name for at in lacking)))])
    return holes


def _write(run: Run, results: list[Result], frame: Frame) -> None:
    x, y = frame.from_local(*np.array([(one.x, one.y) for one in results]).T)
    logs = [log_to_text(one.log) for one in results]
    if run.is_set("OUTPUT") and run.outputs.destinations["OUTPUT"].text.lower().endswith(".shp") and any(logs):
        logs = [log_to_text(one.log, described=False) for one in results]
        logs = [log if len(log) <= SHAPEFILE_TEXT else "" for log in logs]
        text = tr("A shapefile holds no descriptions, and no long logs. Choose a GeoPackage to keep them.")
        run.log([Finding("logs_shortened", text)])
    rows = (
        (
            QgsGeometry.fromPointXY(QgsPointXY(east, north)),
            [
                one.name,
                round(one.depth, 3),
                one.reached,
                round(one.depth_sd, 3),
                one.doubtful,
                round(one.ground, 3),
                round(one.final_depth, 3),
                log or None,
            ],
        )
        for one, east, north, log in zip(results, x.tolist(), y.tolist(), logs)
    )
    write_layer(run, "OUTPUT", COLUMNS, rows, QgsWkbTypes.Type.Point, frame.crs, _style)
    strata = (
        (None, [one.name, round(part.top, 3), round(part.base, 3), part.material, part.description])
        for one in results
        for part in one.log
    )
    write_layer(run, "STRATA", STRATUM_COLUMNS, strata)


def _style(layer: QgsVectorLayer) -> None:
    edge = {"outline_color": "black", "outline_width": "0.3"}
    set_rules(
        layer,
        [
            (tr("To rock"), '"reached" = 1 AND "doubtful" = 0', marker_symbol("square", "black", 2.6, **edge)),
            (
                tr("Stopped above rock"),
                '"reached" = 0 AND "doubtful" = 0',
                marker_symbol("square", "white", 2.6, **edge),
            ),
            (tr("Doubtful"), "ELSE", marker_symbol("square", "#ee7733", 2.6, **edge)),
        ],
    )
    set_labels(layer, """concat("name", ': ', if("reached" = 0, '>', ''), round("depth", 1), ' m')""", gap=1.5)
