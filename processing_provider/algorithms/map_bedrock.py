"""bedrock:mapbedrock"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFolderDestination

from ...core import Finding
from ...core.translation import tr
from ..calibration import add_calibration_parameters, geophone_places, survey_with_evidence
from ..contours import contour_interval
from ..job_folder import FOLDER_PARAMETER
from ..map_geology import add_map_geology_parameters, read_geology
from ..method_choice import METHODS
from ..methods import LAYERED
from ..reports import add_site_report, draw_site_report, write_reports
from ..run import Run
from ..section_layers import add_section_outputs, write_sections
from ..surface_layers import (
    add_surface_outputs,
    add_surface_parameters,
    add_validation_numbers,
    make_surface,
    write_surface,
    write_validation_numbers,
)
from ..survey_parameters import add_survey_parameters
from ..velocity_layers import add_velocity_outputs, mark_anomalies, write_velocity
from .base import BedrockAlgorithm


class MapBedrock(BedrockAlgorithm):
    """Picks to refractors, a bedrock surface and a report."""

    def name(self) -> str:
        return "mapbedrock"

    def displayName(self) -> str:
        return tr("Map bedrock")

    def groupId(self) -> str:
        return "mapping"

    def tags(self) -> list[str]:
        return tr("seismic,refraction,bedrock,rockhead,depth,map,kriging,contours,report").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Turns first-arrival picks on geophone lines into a map of depth to bedrock. Choose the geophone and "
            "shot layers, and a DEM if you have one; no other setting is needed.\n"
            "Each line is interpreted, and the depths are kriged to rasters of depth, elevation and uncertainty, with "
            "contours. A line that cannot be interpreted is reported and skipped.\n"
            "Read the report before relying on the map: it lists what was noticed, and shows for each line how well "
            "the model explains the picks."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_survey_parameters(self)
        add_calibration_parameters(self)
        add_map_geology_parameters(self)
        self.add(
            QgsProcessingParameterEnum("METHOD", tr("Method"), [method.label() for method in METHODS], defaultValue=0),
            tr("How each line is interpreted."),
            advanced=True,
        )
        for add_setting in dict.fromkeys(setting for method in METHODS for setting in method.settings):
            add_setting(self)
        add_surface_parameters(self)
        self.add(
            QgsProcessingParameterFolderDestination(FOLDER_PARAMETER, tr("Folder for all results"), None, True, False),
            tr(
                "Takes every output below that has no name of its own: layers and tables in job.gpkg, and the rasters "
                "and reports beside it. Earlier results there are replaced, and all else stays."
            ),
        )
        add_surface_outputs(self)
        add_validation_numbers(self, "BOREHOLES", tr("Left-out boreholes"))
        add_section_outputs(self)
        add_velocity_outputs(self, by_default=False)
        add_site_report(self, tr("One HTML file: a summary, maps, sections, checks, method and settings."))

    def execute(self, run: Run) -> None:
        from ...core.mapping import Stations
        from ...core.mapping.anomalies import RockLine
        from ...core.refraction.left_out_boreholes import leave_out_boreholes
        from ...core.refraction.tomography.comparison import compare_with_tomography
        from ..survey_layers import read_survey

        given = read_survey(run)
        run.log(given.survey.findings)
        method = METHODS[self.parameterAsEnum(run.parameters, "METHOD", run.context)]
        survey = survey_with_evidence(run, given)
        geology = read_geology(run, given.frame, *geophone_places(survey), survey.boreholes, survey.faults)
        interpretation = method.interpret(run, survey, run.progress.part(0.05, 0.57))
        findings = [*given.survey.findings, *interpretation.findings]
        if method is LAYERED:
            comparison = compare_with_tomography(interpretation, run.progress.part(0.57, 0.6))
            run.log(comparison)
            findings += comparison

        rock = [RockLine.of(section) for section in interpretation.sections]
        anomalies, marked = mark_anomalies(run, rock, run.progress.part(0.6, 0.61))
        findings += marked

        stations = Stations.from_sections(interpretation.sections)
        surface = stack = interval = boreholes = None
        if np.isfinite(stations.depth).any():
            surface, stack = make_surface(run, stations, geology, given.frame, given.dem, run.progress.part(0.61, 0.79))
            interval = contour_interval(run, surface)
            findings += surface.findings
            calibrated = run.number("COVER_ANISOTROPY") is None
            boreholes = leave_out_boreholes(
                surface.model, interpretation, survey, calibrated, run.progress.part(0.79, 0.8)
            )
            if boreholes is not None:
                findings += boreholes.findings
                run.log(boreholes.findings)
                write_validation_numbers(run, "BOREHOLES", boreholes.depths)
        else:
            message = tr(
                "No line reached bedrock, so there is no map. The stations' min_depth says how deep the rays saw; "
                "longer lines or more distant shots would see deeper. Any map files of an earlier run are still there."
            )
            findings.append(Finding("no_bedrock", message))
            run.log(findings[-1:])

        reports = draw_site_report(
            run,
            method.label(),
            survey,
            given.frame,
            interpretation,
            findings,
            run.progress.part(0.8, 0.93),
            surface,
            contour_interval=interval,
            boreholes=boreholes,
        )

        if surface is not None:
            write_surface(run, surface, stack, given.frame, run.progress.part(0.93, 0.95))
        write_sections(run, interpretation, given.frame, run.progress.part(0.95, 1))
        write_velocity(run, anomalies, given.frame)
        write_reports(run, reports)
        if run.is_set(FOLDER_PARAMETER):
            run.results[FOLDER_PARAMETER] = run.outputs.destinations[FOLDER_PARAMETER].text
