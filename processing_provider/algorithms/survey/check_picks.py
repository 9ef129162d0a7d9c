"""bedrock:checkpicks"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsGeometry, QgsMarkerSymbol, QgsPoint, QgsVectorLayer, QgsWkbTypes

from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import POINTS, layer_output
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...framework.styles import set_rules
from ...framework.vectors import Row, Style, write_layer
from ...layers.survey_parameters import add_survey_parameters

if TYPE_CHECKING:
    from ....core.refraction.pick_check.flags import LineCheck

COLUMNS = {"line": str, "shot": str, "geophone": int, "kind": str, "size_ms": float, "message": str}


class CheckPicks(BedrockAlgorithm):
    """A survey to a layer of its suspect picks, shots and geophones."""

    ID = "checkpicks"

    def displayName(self) -> str:
        return tr("Check picks")

    def tags(self) -> list[str]:
        return tr("quality,qc,reciprocal,trigger,delay,outlier,geometry,dead channel,first breaks").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Looks for faults in the picks and the geometry before you invert them: reciprocal times that differ, "
            "early or late triggers, outlying picks, shots in the wrong place, spreads numbered backwards, swapped "
            "or dead channels, and implausible spacings and velocities.\n"
            "It compares the picks with each other, so it needs no model, and it changes nothing. The trigger of a "
            "shot far beyond the spread cannot be checked."
        )

    def declare(self) -> None:
        add_survey_parameters(self)
        about = tr("A point for each suspect pick, shot or geophone, with its kind, its size in ms and what to check.")
        self.add(layer_output("OUTPUT", tr("Flags"), POINTS), about)
        add_report_output(self, tr("Each line's time-distance curves and reciprocal times, with the flags marked."))
        self.add_result("FLAG_COUNT", tr("Number of flags"))

    def execute(self, run: Run) -> None:
        from ....core.refraction.pick_check.flags import kind_titles
        from ....core.refraction.pick_check.survey_check import check_survey
        from ...layers.survey import read_survey

        given = read_survey(run)
        run.log(given.survey.findings)
        checks, findings = check_survey(given.survey, run.progress.part(0.05, 0.4))
        run.log(findings)
        if run.is_set("REPORT"):
            from ....core.figures.reports.pick_check import check_document

            notes = [*given.survey.findings, *(one for one in findings if one.code not in kind_titles())]
            write_report(run, check_document(checks, notes), run.progress.part(0.4, 0.95))
        kinds = [flag.kind for check in checks for flag in check.flags]
        rows = (row for check in checks for row in _rows(check, given.frame))
        write_layer(run, "OUTPUT", COLUMNS, rows, QgsWkbTypes.Type.Point, given.frame.crs, _style(set(kinds)))
        run.results["FLAG_COUNT"] = len(kinds)
        run.feedback.pushInfo(tr("Lines checked: {lines}. Flags: {flags}.").format(lines=len(checks), flags=len(kinds)))


def _rows(check: LineCheck, frame: Frame) -> Iterator[Row]:
    """A flag stands at its geophone, or else at its shot, or else in the middle of its line."""
    line = check.line
    for flag in check.flags:
        if flag.geophone is None and flag.shot is not None:
            x, y = line.shots.x[flag.shot], line.shots.y[flag.shot]
        else:
            place = len(line.chainage) // 2 if flag.geophone is None else flag.geophone
            x, y = line.geophones.x[place], line.geophones.y[place]
        east, north = frame.from_local(np.array([x]), np.array([y]))
        shot = None if flag.shot is None else line.shots.label[flag.shot]
        geophone = None if flag.geophone is None else line.geophones.number[flag.geophone]
        values = [line.name, shot, geophone, flag.kind, round(1000 * flag.size, 2), flag.message]
        yield QgsGeometry(QgsPoint(east[0], north[0])), values


def _style(present: set[str]) -> Style:
    from ....core.refraction.pick_check.flags import KIND_MARKS, kind_titles

    def style(layer: QgsVectorLayer) -> None:
        rules = []
        for kind, title in kind_titles().items():
            colour, shape = KIND_MARKS[kind]
            size = {"circle": "1.8", "star": "5"}.get(shape, "3.2")
            symbol = {"name": shape, "color": colour, "outline_color": "white", "size": size}
            if kind in present or not present:
                rules.append((title, f"\"kind\" = '{kind}'", QgsMarkerSymbol.createSimple(symbol)))
        set_rules(layer, rules)
        layer.setDisplayExpression('"message"')

    return style
