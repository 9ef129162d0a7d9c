"""bedrock:refractorvelocity"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple
from typing import TYPE_CHECKING

import numpy as np

from ....core import Progress
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import TABLE, layer_output
from ...framework.run import Run
from ...framework.vectors import write_layer
from ...layers.drawn_parameters import add_units_parameter
from ...layers.rock_velocity import add_velocity_outputs, read_anomaly_limits, write_velocity
from ...layers.stations import (
    CHAINAGE,
    DEPTH,
    LINE,
    VELOCITY,
    add_station_fields,
    add_stations_parameter,
    read_rock_lines,
)

if TYPE_CHECKING:
    from ....core.mapping.anomalies import RockLine

STATISTICS = ("n", "min", "p10", "med", "p90", "max")
UNIT_COLUMNS: dict[str, type] = {"unit": str, "stations": int}
UNIT_COLUMNS |= {f"{of}_{name}": int if name == "n" else float for of in ("depth", "vel") for name in STATISTICS}
UNIT_COLUMNS |= {"depth_sd": float, "rock_types": str, "weathered": str, "note": str}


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
        text = tr(
            "Points with line, chainage, depth (m) and velocity (m/s). depth_sd and elevation are used if present."
        )
        add_stations_parameter(self, text)
        add_units_parameter(self)
        add_station_fields(self, LINE, CHAINAGE, DEPTH, VELOCITY)
        add_velocity_outputs(self)
        text = tr("Depth and velocity at the stations on each unit, and the rock types that the velocity allows.")
        self.add(layer_output("UNITS", tr("Bedrock by geological unit"), TABLE), text)
        self.add_result("SLOW_ZONES", tr("Number of slow zones"))
        self.add_result("STEPS", tr("Number of steps"))

    def execute(self, run: Run) -> None:
        from ....core.mapping.anomalies import describe_anomalies, find_site_anomalies

        lines, frame = read_rock_lines(run)
        site = find_site_anomalies(lines, run.progress.part(0.3, 0.6), **read_anomaly_limits(run))
        run.log(describe_anomalies(site))
        if run.is_set("UNITS"):
            _write_units(run, lines, frame)
        run.progress.update(0.7)
        write_velocity(run, site, frame)
        run.results["SLOW_ZONES"] = sum(len(found.slow_zones) for found in site)
        run.results["STEPS"] = sum(len(found.steps) for found in site)


def _write_units(run: Run, lines: Sequence[RockLine], frame: Frame) -> None:
    """Write a row for each unit of GEOLOGY; without one, a row for the whole site."""
    from ....core.mapping.geological_units import VELOCITY_SOURCE, summarise_units
    from ...layers.drawn import read_units

    x, y = np.concatenate([line.x for line in lines]), np.concatenate([line.y for line in lines])
    summaries = summarise_units(lines, read_units(run, frame, x, y), Progress(None, run.progress.is_cancelled))
    source = tr("Rock types are indicative only. Ranges from {source}.").format(source=VELOCITY_SOURCE)
    rest = tr("(outside the geological map)") if run.is_set("GEOLOGY") else tr("(whole site)")
    rows = []
    for one in summaries:
        figures = (one.stations, *astuple(one.depth), *astuple(one.velocity), one.depth_sd)
        rocks = (", ".join(names) or None for names in (one.rock_types, one.if_weathered))
        note = source if one.velocity.count else tr("No velocity was measured on this unit.")
        if one.depth.count < one.stations:
            text = tr("{count} stations have no depth, so rock may lie deeper than these figures say.")
            note += " " + text.format(count=one.stations - one.depth.count)
        rows.append((None, (one.name or rest, *figures, *rocks, note)))
    write_layer(run, "UNITS", UNIT_COLUMNS, rows)
