"""`bedrock:pickfirstbreaks`: field records to survey layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterMultipleLayers

from ....core import BedrockError, Survey
from ....core.assembly.pick_files import survey_from_files
from ....core.findings import name_some
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame, transform
from ...framework.parameters import FILES, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.placing import add_placing_parameters, chosen_crs, map_unit, or_crs_of_dem, place_recorded
from ...layers.survey_outputs import add_survey_outputs, write_survey
from ...layers.survey_parameters import add_dem_unit_parameter

if TYPE_CHECKING:
    from ....core.picking.faults import PickedShot
    from ....core.picking.geometry import Geometry
    from ....core.picking.shots import RecordedShot


class PickFirstBreaks(BedrockAlgorithm):
    """Once picked, the lines are placed as imported ones are."""

    ID = "pickfirstbreaks"

    def displayName(self) -> str:
        return tr("Pick first breaks")

    def tags(self) -> list[str]:
        return tr("seismic,refraction,first breaks,first arrivals,picking,records,traces,seg-2,seg-y,su").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Picks the first arrivals on SEG-2, SEG-Y, SU or text records, each with an error, and writes the "
            "geophone, shot and pick layers that Map bedrock takes. Repeated blows at one place are stacked. "
            "The records of one folder make one line.\n"
            "Headers often hold wrong positions, and geometry tables override them. Picks of a mistriggered or "
            "misplaced shot are marked as not used.\n"
            "Look at every gather in the report before you trust the depths."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Records"), FILES),
            tr("Recognised by content. A SEG-Y or SU file may hold several shots."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers("GEOMETRY", tr("Geometry tables"), FILES, optional=True),
            tr(
                "A row for each record (file, shot_x, and perhaps line, first, spacing, shift_ms), a row for each "
                "geophone (channel, x, and perhaps y, z), or both tables; or formikoj's geometry.csv; or "
                "PyRefra's shots.geo and receivers.geo."
            ),
        )
        add_placing_parameters(self)
        self.add(
            number_parameter("SAMPLE_INTERVAL", tr("Sample interval of text records (ms)"), None, 0.001),
            tr("Needed only for text without a column of times. Its first row is then the moment of the shot."),
            advanced=True,
        )
        add_dem_unit_parameter(self)
        add_survey_outputs(self, picks_table=True)
        add_report_output(self, tr("A picture of each gather with its picks."))

    def execute(self, run: Run) -> None:
        from ....core.figures.reports.gathers import gather_document
        from ....core.picking import batch
        from ....core.picking.geometry import Geometry

        paths, interval = run.paths("INPUT"), run.number("SAMPLE_INTERVAL")
        if not paths:
            raise BedrockError(tr("Choose at least one record."))
        geometry = Geometry(run.paths("GEOMETRY"))
        blows, findings = batch.read_blows(paths, geometry, interval and interval / 1000, run.progress.part(0, 0.1))
        blows, frame, mapped = self._localised(run, blows, geometry)
        shots, noticed = batch.pick_shots(blows, run.progress.part(0.1, 0.4))
        run.log(findings + noticed)
        if shots[0].shot.located:
            survey, frame = self._survey(run, shots, frame, mapped)
        else:
            survey = batch.unlocated_survey(shots)
        survey, links = batch.linked_survey(survey, shots)
        run.log(survey.findings)
        for line in survey.lines:
            text = tr("Line {line}: {shots} shots and {picks} picks, of which {used} are used.")
            counts = {"shots": len(line.shots.label), "picks": len(line.picks.time), "used": line.picks.used.sum()}
            run.feedback.pushInfo(text.format(line=line.name, **counts))
        if run.is_set("REPORT"):
            report = gather_document(shots, [*findings, *noticed, *survey.findings])
            write_report(run, report, run.progress.part(0.65, 0.95))
        write_survey(run, survey, frame, picks_table=True, links=links)

    def _localised(
        self, run: Run, blows: list[RecordedShot], geometry: Geometry
    ) -> tuple[list[RecordedShot], Frame, bool]:
        """Return the blows in local metres, their frame, and whether they have map coordinates."""
        from ....core.picking.batch import in_local_metres

        crs, context = chosen_crs(run), run.context.transformContext()
        in_degrees = geometry.in_degrees or crs.isGeographic()
        # Geophones in degrees stand too close together to count as located until they are converted.
        on_map = [
            blow.position[blow.placed].imag.any() and (blow.located or (in_degrees and np.isfinite(blow.origin)))
            for blow in blows
        ]
        if not any(on_map):
            return blows, Frame.around(0.0, 0.0, QgsCoordinateReferenceSystem(), context), False
        if not all(on_map):
            text = tr("{files} have no map coordinates, but the other records do. Add them to a geometry table.")
            raise BedrockError(text.format(files=name_some(one.name for one, on in zip(blows, on_map) if not on)))
        crs, degrees = map_crs(or_crs_of_dem(run, crs)), QgsCoordinateReferenceSystem("EPSG:4326")
        crs = degrees if in_degrees and not crs.isValid() else crs
        own = degrees if in_degrees and not crs.isGeographic() else crs
        unit = (map_unit(own) or 1.0) if geometry.in_metres else 1.0
        x, y = transform(
            np.array([blows[0].origin.real]) / unit, np.array([blows[0].origin.imag]) / unit, own, crs, context
        )
        frame = Frame.around(float(x[0]), float(y[0]), crs, context)
        return (
            [in_local_metres(blow, lambda x, y: frame.to_local(x / unit, y / unit, own)) for blow in blows],
            frame,
            True,
        )

    def _survey(self, run: Run, shots: list[PickedShot], frame: Frame, mapped: bool) -> tuple[Survey, Frame]:
        from ....core.picking.batch import pick_files

        files, frame, dem = place_recorded(run, pick_files(shots, mapped), frame, mapped)
        return survey_from_files(files, dem.sample if dem else None, run.progress.part(0.6, 0.65)), frame
