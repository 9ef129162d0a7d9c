"""bedrock:refractorvelocity"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFeatureSource

from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import POINTS, add_field_parameter
from ...framework.run import Run
from ...layers.drawn_parameters import add_units_parameter
from ...layers.rock_velocity import (
    add_units_output,
    add_velocity_outputs,
    read_anomaly_limits,
    summarise_by_unit,
    write_units,
    write_velocity,
)
from ...layers.stations import read_rock_lines


class RefractorVelocity(BedrockAlgorithm):
    """Stations to bedrock's velocity, possible faults and a table by unit."""

    ID = "refractorvelocity"

    def displayName(self) -> str:
        return tr("Map refractor velocity and possible faults")

    def tags(self) -> list[str]:
        return tr("velocity,slow zone,fault,fracture,step,geology,unit,rock type,statistics").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Draws the velocity of bedrock along the lines, from the stations of any refraction method. It marks "
            "zones that are slower than the rock on both sides, and abrupt steps in the rock. Either may be a fault "
            "or fractured rock, the more so where they coincide.\n"
            "With a geological map it sums up depth and velocity for each unit, and lists the rock types that the "
            "velocity allows. These are indicative: ranges overlap, and weathering slows any rock."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("STATIONS", tr("Stations"), [POINTS]),
            tr("Points with line, chainage, depth (m) and velocity (m/s). depth_sd and elevation are used if present."),
        )
        add_units_parameter(self)
        for name, label in (
            ("LINE_FIELD", tr("Line field")),
            ("CHAINAGE_FIELD", tr("Chainage field (m)")),
            ("DEPTH_FIELD", tr("Depth field (m)")),
            ("VELOCITY_FIELD", tr("Velocity field (m/s)")),
        ):
            add_field_parameter(self, name, label, "STATIONS")
        add_velocity_outputs(self)
        add_units_output(self)
        self.add_result("SLOW_ZONES", tr("Number of slow zones"))
        self.add_result("STEPS", tr("Number of steps"))

    def execute(self, run: Run) -> None:
        from ....core.mapping.anomalies import describe_anomalies, find_site_anomalies

        lines, frame = read_rock_lines(run)
        site = find_site_anomalies(lines, run.progress.part(0.3, 0.6), **read_anomaly_limits(run))
        run.log(describe_anomalies(site))
        units = summarise_by_unit(run, lines, frame) if run.is_set("UNITS") else []
        run.progress.update(0.7)
        write_velocity(run, site, frame)
        write_units(run, units)
        run.results["SLOW_ZONES"] = sum(len(found.slow_zones) for found in site)
        run.results["STEPS"] = sum(len(found.steps) for found in site)
