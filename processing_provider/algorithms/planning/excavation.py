"""bedrock:excavation"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterMatrix, QgsProcessingParameterString

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.planning.rippability import PUBLISHED_SOURCE, Rippability
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import LINES, POLYGONS, TABLE, add_field_parameter, layer_output, number_parameter
from ...framework.reports import add_site_report, wants_report, write_reports
from ...framework.run import Run
from ...layers.designs import DesignFeature, frame_of, log_items, read_items, refuse_if_none
from ...layers.stations import StationLayer, add_stations_parameter
from ...layers.terrain import LEVELS, TerrainInput, add_terrain_parameters
from .excavation_outputs import FIGURES, draw_excavation_report, write_excavations, write_totals
from .map_errors import add_error_parameters, read_map_errors

if TYPE_CHECKING:
    from ....core.planning.bill import Earthworks

MOST_FEATURES = 10_000


class Excavation(BedrockAlgorithm):
    """Soil and rock volumes under footprints and along alignments."""

    ID = "excavation"

    def displayName(self) -> str:
        return tr("Excavation volumes")

    def tags(self) -> list[str]:
        return tr("excavation,volume,earthworks,cut,trench,rock,soil,rippability,blasting,quantities").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Measures the soil and the rock to be dug under footprints and along alignments, in cubic metres in place, "
            "whatever the CRS.\n"
            "With the map's uncertainty, each volume and the total get P10, P50 and P90 from spatially correlated "
            "realisations of the rock surface. P10 is the low figure: there is a 10 % chance of less. Percentiles do "
            "not add up, so take the total's from the table of totals. Where excavations overlap, use its net "
            "columns.\n"
            "Volumes cover the mapped part only, and outside_pc says how much is missing. A feature that cannot be "
            "measured gets empty volumes and a note.\n"
            "With the stations of Map bedrock, every cubic metre is classed by the velocity at its own depth, cover "
            "included, as dig1_m3 and so on. Default limits: {source}."
        ).format(source=PUBLISHED_SOURCE)

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("FOOTPRINTS", tr("Footprints"), [POLYGONS], optional=True),
            tr(
                "Polygons with the field level (the elevation of the floor) or depth (m below the ground). Levels come "
                "before a depth. Give these, alignments or both."
            ),
        )
        add_terrain_parameters(self, optional="UNCERTAINTY")
        self.add(
            QgsProcessingParameterFeatureSource("ALIGNMENTS", tr("Alignments"), [LINES], optional=True),
            tr(
                "Centre lines with the field width (m, at the floor), and either the invert levels start_level and "
                "end_level, or one level, or depth (m below the ground). Levels come before a depth."
            ),
        )
        self.add(
            number_parameter("LEVEL", tr("Design level"), None, *LEVELS),
            tr("For footprints that have no level of their own."),
        )
        self.add(
            number_parameter("FLOOR_DEPTH", tr("Floor depth (m)"), None, 0.01, 1000),
            tr("For footprints with no level or depth. The floor follows the ground."),
        )
        self.add(
            number_parameter("WIDTH", tr("Trench width (m)"), None, 0.01, 1000),
            tr("For alignments that have no width of their own."),
        )
        self.add(
            number_parameter("TRENCH_DEPTH", tr("Trench depth (m)"), None, 0.01, 1000),
            tr("For alignments with no level or depth."),
        )
        self.add(
            number_parameter("SOIL_SLOPE", tr("Side slope in soil (horizontal per vertical)"), 0, 0, 20),
            tr("1.5 is 1.5 m across for each metre up, outwards from the floor's edge. 0 is vertical."),
        )
        self.add(
            number_parameter("ROCK_SLOPE", tr("Side slope in rock (horizontal per vertical)"), None, 0, 20),
            tr("0 is vertical. If not set, rock is cut at the slope of the soil."),
        )
        self.add(
            number_parameter("BENCH_HEIGHT", tr("Height between benches (m)"), None, 0.1, 1000),
            tr("The faces step back after every such height above the floor. Give the benches' width too."),
        )
        self.add(
            number_parameter("BENCH_WIDTH", tr("Width of benches (m)"), None, 0, 100),
            tr("The level step between one face and the next."),
        )
        for name, label in (("SOIL_BULKING", tr("Bulking of soil (%)")), ("ROCK_BULKING", tr("Bulking of rock (%)"))):
            text = tr("25 means that 1 m³ in place is 1.25 m³ loose. The loose volumes get fields of their own.")
            self.add(number_parameter(name, label, None, 0, 200), text)
        self.add(
            number_parameter("ROCK_VELOCITY", tr("Rock velocity (m/s)"), None, 100, 9000),
            tr("One P-wave velocity for all rock, for its rippability. It replaces that of the stations."),
        )
        text = tr(
            "Points with the rock's velocity (m/s) and the field vp_profile, as Map bedrock writes them. The ground "
            "takes its classes from the nearest."
        )
        add_stations_parameter(self, text, optional=True)
        self._add_advanced()
        self.add(
            layer_output("OUTPUT", tr("Excavation volumes"), POLYGONS),
            tr("Each floor with soil_m3 and rock_m3, their P10 (low), P50 and P90 (high), and the classes of ground."),
        )
        self.add(
            layer_output("TOTALS", tr("Excavation totals"), TABLE),
            tr("A row for soil, for rock and for each class, with its range, its velocities and their source."),
        )
        add_site_report(self, tr("One HTML file: quantities, caveats, assumptions, a plan and sections."), False)
        for stem, label in (
            ("SOIL", tr("Total soil, {figure} (m³)")),
            ("ROCK", tr("Total rock, {figure} (m³)")),
            ("NET_SOIL", tr("Net total of soil, {figure} (m³)")),
            ("NET_ROCK", tr("Net total of rock, {figure} (m³)")),
        ):
            for figure in map(str.upper, FIGURES):
                self.add_result(f"{stem}_{figure}", label.format(figure=tr("as mapped") if figure == "M3" else figure))
        self.add_result("ROCK_IF_SHALLOWER_M3", tr("Total rock if an uncalibrated map is 20 % too deep (m³)"))

    def _add_advanced(self) -> None:
        classes = Rippability.published()
        cells = [cell for row in zip(classes.names, classes.starts) for cell in row]
        headers = [tr("Class"), tr("From velocity (m/s)")]
        for parameter, help_text in (
            (
                QgsProcessingParameterMatrix("RIPPABILITY", tr("Rippability classes"), 5, False, headers, cells, True),
                tr("From slow to fast. The limits depend on the plant and the rock: use the contract's if it has any."),
            ),
            (
                QgsProcessingParameterString("RIPPABILITY_SOURCE", tr("Source of your own limits"), optional=True),
                tr("Stated beside each class in the totals."),
            ),
        ):
            self.add(parameter, help_text, advanced=True)
        add_error_parameters(self)
        for name, label, layer in (
            ("LEVEL_FIELD", tr("Footprints: level field"), "FOOTPRINTS"),
            ("FLOOR_DEPTH_FIELD", tr("Footprints: depth field (m)"), "FOOTPRINTS"),
            ("WIDTH_FIELD", tr("Alignments: width field (m)"), "ALIGNMENTS"),
            ("DEPTH_FIELD", tr("Alignments: depth field (m)"), "ALIGNMENTS"),
            ("START_FIELD", tr("Alignments: start level field"), "ALIGNMENTS"),
            ("END_FIELD", tr("Alignments: end level field"), "ALIGNMENTS"),
            ("VELOCITY_FIELD", tr("Stations: velocity field (m/s)"), "STATIONS"),
        ):
            add_field_parameter(self, name, label, layer)

    def execute(self, run: Run) -> None:
        from ....core.planning.bill import Earthworks, materials
        from ....core.planning.volumes import ExcavationMethod, excavate
        from .cut_layers import read_alignments, read_bulking, read_classes, read_footprints, read_slopes
        from .dig_velocity import read_velocity, station_levels

        footprints, alignments = (read_items(run, name, MOST_FEATURES) for name in ("FOOTPRINTS", "ALIGNMENTS"))
        items = footprints + alignments
        if not items:
            raise BedrockError(tr("There is nothing to dig. Give footprints or alignments, or check the selection."))
        frame, slopes, classes = frame_of(run, items), read_slopes(run), read_classes(run)
        errors, stations = read_map_errors(run, frame), StationLayer(run) if run.is_set("STATIONS") else None
        rasters = TerrainInput(run, frame, station_levels(stations, frame) or errors.levels)
        terrain = rasters.terrain
        usable = read_footprints(run, footprints, frame, terrain) + read_alignments(run, alignments, frame, terrain)
        refuse_if_none(items, len(usable))
        measured, cuts = [item for item, _ in usable], [cut for _, cut in usable]
        velocity = read_velocity(run, stations, frame, cuts)
        method = ExcavationMethod(slopes, errors.field, classes, velocity.top, velocity.ground, errors.shallower)
        share = 0.4 if wants_report(run) else 0.97
        excavations, total, noticed = excavate(cuts, terrain, method, run.progress.part(0.03, share))
        works = Earthworks(cuts, excavations, total, materials(method, read_bulking(run)), terrain, method)

        for item, dug in zip(measured, excavations):
            item.findings += dug.findings
        log_items(run, items)
        findings = [*_on_totals(items, works), *noticed, *errors.caveats, *errors.findings, *velocity.findings]
        run.log(findings)
        findings += rasters.findings
        reports = draw_excavation_report(run, items, works, findings, frame, run.progress.part(share, 0.97))
        write_excavations(run, items, measured, works, frame)
        write_totals(run, works, findings)
        write_reports(run, reports)


def _on_totals(items: Sequence[DesignFeature], works: Earthworks) -> list[Finding]:
    findings, method = [], works.method
    gaps = ("no_result", "off_map", "partly_off_map")
    if short := [item.name for item in items if any(finding.code in gaps for finding in item.findings)]:
        text = tr("The totals are incomplete: all or part of {names} could not be measured.")
        findings.append(Finding("incomplete_total", text.format(names=name_some(short))))
    if method.shallower:
        text = tr(
            "No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. There would "
            "then be {other:.0f} m³ of rock in place of {usual:.0f} m³. The ranges leave that out."
        )
        message = text.format(share=method.shallower, other=works.total.shallower, usual=works.total.mapped[1])
        findings.append(Finding("may_be_shallower", message))
    if works.terrain.sd is None:
        findings.append(Finding("no_uncertainty", tr("Without an uncertainty raster the volumes have no ranges.")))
    if method.velocity is not None:
        message = tr("Rippability classes: {source}.").format(source=method.classes.source)
        findings.append(Finding("classes", message, warning=False))
    return findings
