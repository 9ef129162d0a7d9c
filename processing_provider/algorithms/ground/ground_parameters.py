"""`bedrock:groundparameters`: velocities to moduli, indicative strengths and ground classes."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterFeatureSource

from ....core import BedrockError, Finding
from ....core.ground.parameters import Assumptions, GroundParameters, ground_parameters, validity_notes
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.profiles import add_class_outputs, add_foundation_parameter, table_output, write_classes
from .column_input import read_columns, read_station_columns

MOST_ALIKE = 10


class DeriveGroundParameters(BedrockAlgorithm):
    """From any layered profile, or from P and S refraction on one line."""

    def name(self) -> str:
        return "groundparameters"

    def displayName(self) -> str:
        return tr("Ground parameters")

    def groupId(self) -> str:
        return "ground"

    def tags(self) -> list[str]:
        return tr("modulus,stiffness,poisson,friction angle,undrained strength,rqd,vs30,ntc,eurocode").split(",")

    def shortHelpString(self) -> str:
        text = tr(
            "Gives the small-strain moduli, Poisson's ratio, and the Rayleigh and Lysmer velocities of each layer, "
            "with Vs30, Vs,eq and the ground class of each profile. Give a table of layers, or the stations of P and "
            "S refraction on the same line. Fields that begin with ind_ are empirical:"
        )
        return "\n".join([text, *validity_notes()])

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Velocity layers"), [kinds.TypeVector], optional=True),
            tr(
                "A row for each layer, with bottom, thickness or top (m), and vs, vp or both (m/s). Optional: name, "
                "and density (kg/m3) or unit_weight (kN/m3). A last layer without an end continues downwards."
            ),
        )
        for name, label in (
            ("P_STATIONS", tr("Stations of P refraction")),
            ("S_STATIONS", tr("Stations of S refraction")),
        ):
            self.add(
                QgsProcessingParameterFeatureSource(name, label, [kinds.TypeVectorPoint], optional=True),
                tr("In place of the layers: the stations that a refraction method wrote for this wave."),
            )
        self.add(
            number_parameter("WATER_DEPTH", tr("Depth of the water table (m)"), None, 0, 1000),
            tr("Sets the effective stress. If empty, it is the top of the first soil whose Vp is that of water."),
        )
        add_foundation_parameter(self)
        cover = tr("Stations hold only the bedrock's velocity. The cover's is needed for its moduli and the class.")
        density = tr("Serves the layers that have none. Moduli are in proportion to it.")
        for name, label, default, low, high, text in (
            ("COVER_VS", tr("Stations: S velocity of the cover (m/s)"), None, 10, 4500, cover),
            ("COVER_VP", tr("Stations: P velocity of the cover (m/s)"), None, 10, 8000, cover),
            ("SOIL_DENSITY", tr("Density of soil (kg/m3)"), 1900, 500, 5000, density),
            ("ROCK_DENSITY", tr("Density of rock (kg/m3)"), 2400, 500, 5000, density),
        ):
            self.add(number_parameter(name, label, default, low, high), text)
        for parameter, text in (
            (
                number_parameter("INTACT_VELOCITY", tr("P velocity of intact rock (m/s)"), 5000, 500, 8000),
                tr("For RQD. Measure it on cores: it varies widely from rock to rock."),
            ),
            (
                number_parameter("SAFETY_FACTOR", tr("Safety factor for the working modulus"), 2, 1.1, 100),
                tr("Strength over working stress. At 2, the working modulus is 19 % of Young's modulus."),
            ),
            (
                number_parameter("STATION_DISTANCE", tr("Greatest distance between P and S stations (m)"), 5, 0, 1000),
                tr("Each S station takes the nearest P station within this distance."),
            ),
        ):
            self.add(parameter, text, advanced=True)
        self.add(
            table_output("OUTPUT", tr("Ground parameters")),
            tr("A row for each layer. An empirical value is empty outside its range of validity."),
        )
        add_class_outputs(self)
        add_report_output(self, tr("The classes, and velocities and moduli against depth."))

    def execute(self, run: Run) -> None:
        from ....core.figures.render.document import as_html
        from ....core.figures.reports.ground_columns import parameters_report

        given = [name for name in ("INPUT", "P_STATIONS", "S_STATIONS") if run.is_set(name)]
        if given not in (["INPUT"], ["P_STATIONS", "S_STATIONS"]):
            raise BedrockError(tr("Choose either velocity layers, or the stations of both P and S refraction."))
        columns, places = read_columns(run) if given == ["INPUT"] else read_station_columns(run)
        soil, rock, foundation, intact, safety = (
            run.number(name) or 0.0
            for name in ("SOIL_DENSITY", "ROCK_DENSITY", "FOUNDATION_DEPTH", "INTACT_VELOCITY", "SAFETY_FACTOR")
        )
        assumed = Assumptions(soil, rock, run.number("WATER_DEPTH"), foundation, intact, safety)
        points = [ground_parameters(column, assumed) for column in run.progress.part(0.1, 0.3).each(columns)]
        findings = _fewer([finding for point in points for finding in point.findings])
        run.log(findings)
        for note in validity_notes():
            run.feedback.pushInfo(note)
        if run.is_set("REPORT"):
            write_report(run, as_html(parameters_report(points, assumed, findings), run.progress.part(0.3, 0.95)))
        fields = {"name": str, **dict.fromkeys(_values(points[0]), float), "saturated": int}
        rows = ((one.column.name, *row) for one in points for row in zip(*_values(one).values(), one.saturated))
        places.write(run, "OUTPUT", fields, rows)
        write_classes(run, places, {point.column.name: point.ground_class for point in points})


def _fewer(findings: list[Finding]) -> list[Finding]:
    """Count the findings of a kind beyond the first few: every station of a line would say the same."""
    kept = []
    for code in dict.fromkeys(finding.code for finding in findings):
        alike = [finding for finding in findings if finding.code == code]
        kept += alike[:MOST_ALIKE]
        if len(alike) > MOST_ALIKE:
            text = tr("The same holds for {count} more profiles.").format(count=len(alike) - MOST_ALIKE)
            kept.append(Finding(code, text, warning=alike[0].warning))
    return kept


def _values(point: GroundParameters) -> dict[str, Floats]:
    column, elastic = point.column, point.elastic
    return {
        "top": column.top,
        "bottom": np.where(np.isinf(column.bottom), np.nan, column.bottom),
        "vs": column.vs,
        "vp": column.vp,
        "density": point.density,
        "poisson": elastic.poisson,
        "g_mpa": elastic.shear / 1e6,
        "e_mpa": elastic.young / 1e6,
        "k_mpa": elastic.bulk / 1e6,
        "m_mpa": elastic.oedometric / 1e6,
        "v_rayleigh": point.rayleigh,
        "v_lysmer": point.lysmer,
        "vs1": point.vs1,
        "ind_e_mpa": point.working_modulus / 1e6,
        "ind_phi": np.degrees(point.friction_angle),
        "ind_su_kpa": point.undrained_strength / 1e3,
        "ind_rqd": point.rqd,
    }
