"""bedrock:mapbedrock"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFolderDestination

from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.destinations import FOLDER_PARAMETER
from ...framework.reports import add_site_report, draw_site_report, write_reports
from ...framework.run import Run
from ...layers.geology import add_map_geology_parameters, read_geology
from ...layers.rock_velocity import add_velocity_outputs, read_anomaly_limits, write_velocity
from ...layers.sections import add_section_outputs, write_sections
from ...layers.surfaces import (
    add_surface_outputs,
    add_surface_parameters,
    add_validation_numbers,
    contour_interval,
    read_grid_settings,
    write_surface,
    write_validation_numbers,
)
from ...layers.survey_parameters import add_survey_parameters
from ..refraction.methods import (
    DEFAULT_METHOD,
    METHODS,
    add_calibration_parameters,
    geophone_places,
    survey_with_evidence,
)
from .fingerprint import FINGERPRINT_FILE, fingerprint


class MapBedrock(BedrockAlgorithm):
    """Picks to refractors, a bedrock surface and a report."""

    ID = "mapbedrock"

    def displayName(self) -> str:
        return tr("Map bedrock")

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

    def declare(self) -> None:
        add_survey_parameters(self)
        add_calibration_parameters(self)
        add_map_geology_parameters(self)
        labels = [method.label() for method in METHODS]
        self.add(
            QgsProcessingParameterEnum("METHOD", tr("Method"), labels, defaultValue=DEFAULT_METHOD),
            tr("How each line is interpreted. Combined models suits ground that you do not know yet."),
            advanced=True,
        )
        for setting in dict.fromkeys(setting for method in METHODS for setting in method.settings):
            setting.add(self)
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
        from ....core.site.workflow import map_bedrock
        from ...layers.survey import read_survey

        given = read_survey(run)
        survey, frame = survey_with_evidence(run, given), given.frame
        run.log(survey.findings)
        geology = read_geology(run, frame, *geophone_places(survey), survey.boreholes, survey.faults)
        method = METHODS[self.parameterAsEnum(run.parameters, "METHOD", run.context)]
        settings = method.read(run, **read_grid_settings(run), **read_anomaly_limits(run))
        ground = None if given.dem is None else given.dem.sample
        result = map_bedrock(survey, geology, settings, run.progress.part(0.05, 0.8), ground=ground, projection=frame)
        run.log(result.findings[len(survey.findings) :])

        surface, details = result.surface, result.details
        reports = draw_site_report(
            run,
            method.label(),
            survey,
            frame,
            result.interpretation,
            result.findings,
            run.progress.part(0.8, 0.93),
            surface,
            contour_interval=None if surface is None else contour_interval(run, surface),
            boreholes=details.boreholes,
        )
        if surface is not None:
            noticed = result.findings[len(survey.findings) :]
            write_surface(run, surface, details.interfaces, frame, run.progress.part(0.93, 0.95), noticed)
        if details.boreholes is not None:
            write_validation_numbers(run, "BOREHOLES", details.boreholes.depths)
        write_sections(run, result.interpretation, frame, run.progress.part(0.95, 1))
        write_velocity(run, details.anomalies, frame)
        write_reports(run, reports)
        if run.is_set(FOLDER_PARAMETER):
            run.results[FOLDER_PARAMETER] = run.outputs.destinations[FOLDER_PARAMETER].text
            # Where some outputs went elsewhere, the folder's files are no longer one map.
            is_whole = all(
                one.is_in_folder for name, one in run.outputs.destinations.items() if name != FOLDER_PARAMETER
            )
            with run.outputs.file(FOLDER_PARAMETER, FINGERPRINT_FILE) as draft:
                draft.write_text(f"{method.name} {fingerprint(run, survey)}" if is_whole else "", encoding="ascii")
