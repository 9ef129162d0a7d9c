"""bedrock:hvsr"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
)

from ....core import BedrockError, Finding
from ....core.surface_waves.hvsr.components import ORDERS
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import add_field_parameter, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.boreholes import add_boreholes_parameter
from ...layers.noise_stations import NoiseInput
from .cover_velocity import add_cover_parameters

if TYPE_CHECKING:
    from ....core.surface_waves.hvsr.ratio import HvsrSettings


class SpectralRatio(BedrockAlgorithm):
    """The ground's resonance, and from it the depth of rock, from ambient noise."""

    def name(self) -> str:
        return "hvsr"

    def displayName(self) -> str:
        return tr("H/V spectral ratio")

    def groupId(self) -> str:
        return "ground"

    def tags(self) -> list[str]:
        return tr("hvsr,h/v,noise,microtremor,nakamura,resonance,f0,sesame,miniseed,saf,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the ground's resonance frequency f0 in three-component records of ambient noise, and judges the "
            "peak by the SESAME criteria. Give one record, several, or a layer of stations.\n"
            "A reliable, clear peak gives a depth to rock with its error: from a law fitted to boreholes or refraction "
            "stations close by, or else from the cover's Vs. The stations go into Map bedrock as other depth points.\n"
            "The peak marks the strongest contrast in stiffness, which need not be the rock that refraction sees."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        kinds = QgsProcessing.SourceType
        points = [kinds.TypeVectorPoint]
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Noise records"), kinds.TypeFile, optional=True),
            tr("miniSEED, SAF, SEG-2 or text: for each record, one file of three components or three files of one."),
        )
        self.add(
            QgsProcessingParameterFeatureSource("LOCATIONS", tr("Noise stations"), points, optional=True),
            tr(
                "Points with a field file (names beside the layer or full paths, with * or separated by ;), or with a "
                "name that is a record's file name or station code. An optional field vs gives the cover's Vs there."
            ),
        )
        self.add(
            number_parameter("WINDOW", tr("Window length (s)"), None, 0.1, 3600),
            tr("At least ten periods of f0. If empty, a twentieth of the record, from 10 to 60 s."),
        )
        band = tr("The curve covers this band, and the peak is sought and judged in it. Keep it wide around the peak.")
        self.add(number_parameter("FMIN", tr("Lowest frequency (Hz)"), 0.3, 0.01, 1000), band)
        self.add(number_parameter("FMAX", tr("Highest frequency (Hz)"), 40, 0.01, 1000), band)
        add_cover_parameters(self, tr("Turns f0 into a depth where no law is fitted to known depths."))
        add_boreholes_parameter(self)
        self.add(
            QgsProcessingParameterFeatureSource("STATIONS", tr("Refraction stations"), points, optional=True),
            tr("As Map bedrock writes them. With the boreholes, they calibrate depth against f0."),
        )
        self._add_advanced()
        for name, label, kind, usual, text in (
            ("OUTPUT", tr("H/V curves"), kinds.TypeVector, True, tr("The mean curve and its standard deviation.")),
            (
                "DEPTH_POINTS",
                tr("H/V stations"),
                kinds.TypeVectorPoint,
                True,
                tr("A point for each record: f0, a0, the SESAME verdicts, depth and depth_sd (m)."),
            ),
            ("AZIMUTHS", tr("H/V curves by azimuth"), kinds.TypeVector, False, tr("A mean curve for every 15°.")),
        ):
            self.add(QgsProcessingParameterFeatureSink(name, label, kind, optional=True, createByDefault=usual), text)
        add_report_output(self, tr("The plots and the SESAME criteria of each record."))
        self.addOutput(QgsProcessingOutputNumber("F0", tr("Peak frequency of the first record (Hz)")))
        self.addOutput(QgsProcessingOutputNumber("A0", tr("Peak amplitude of the first record")))

    def _add_advanced(self) -> None:
        means, orders = [tr("Geometric mean"), tr("Root mean square")], [", ".join(order) for order in ORDERS]
        for parameter, text in (
            (
                number_parameter("REJECTION", tr("STA/LTA limit"), 10, 0, 1000),
                tr(
                    "Rejects a window if any second is so many times louder than the record's usual level. 0 keeps all."
                ),
            ),
            (
                number_parameter("SMOOTHING", tr("Konno-Ohmachi bandwidth"), 40, 5, 200),
                tr("A smaller number smooths more."),
            ),
            (
                QgsProcessingParameterEnum("HORIZONTALS", tr("Mean of the horizontals"), means, defaultValue=0),
                tr("The root mean square gives a somewhat higher curve."),
            ),
            (
                QgsProcessingParameterEnum("ORDER", tr("Order of unnamed channels"), orders, defaultValue=0),
                tr("For SEG-2 and text files that do not name their components. Z is the vertical."),
            ),
            (
                number_parameter("SAMPLE_RATE", tr("Sample rate (Hz)"), None, 0.1, 1e6),
                tr("Needed only for text without a column of times."),
            ),
            (
                number_parameter("MATCH_DISTANCE", tr("Greatest distance to a known depth (m)"), 10, 0, 1000),
                tr("A noise station this close to a borehole or a refraction station calibrates the law."),
            ),
        ):
            self.add(parameter, text, advanced=True)
        add_field_parameter(self, "FILE_FIELD", tr("Noise stations: file field"), "LOCATIONS")

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.hvsr.ratio import _peak_findings, spectral_ratio
        from .hvsr_layers import Outcome, add_depths, write_hvsr

        settings, records = self._settings(run), NoiseInput(run, run.progress.part(0, 0.1))
        outcomes, share = [Outcome(entry) for entry in records.entries], 0.5 / len(records.entries)
        for index, outcome in enumerate(outcomes):
            progress = run.progress.part(0.1 + index * share, 0.1 + (index + 1) * share)
            progress.update(0)
            try:
                outcome.curve = spectral_ratio(records.noise(outcome.entry), settings, progress)
                outcome.findings += _peak_findings(outcome.curve)
            except BedrockError as error:
                outcome.findings.append(Finding("no_result", str(error)))
        curves = [one.curve for one in outcomes if one.curve is not None]
        if not curves:
            raise BedrockError(" ".join(one.findings[0].message for one in outcomes[:3]))
        crs = records.table.crs if records.table else QgsCoordinateReferenceSystem()
        law, general = add_depths(run, outcomes, crs)
        findings = [*records.findings, *general, *(finding for one in outcomes for finding in one.findings)]
        run.log(findings)
        report = None
        if run.is_set("REPORT"):
            from ....core.figures.render.document import as_html
            from ....core.figures.reports.hvsr import hvsr_document

            depths = [(one.depth, one.depth_sd) for one in outcomes if one.curve is not None]
            report = as_html(hvsr_document(curves, depths, law, settings, findings), run.progress.part(0.6, 1))
        write_hvsr(run, outcomes, crs)
        if report is not None:
            write_report(run, report)
        has_peak = outcomes[0].curve is not None and math.isfinite(curves[0].f0)
        run.results.update(F0=curves[0].f0 if has_peak else None, A0=curves[0].a0 if has_peak else None)

    def _settings(self, run: Run) -> HvsrSettings:
        from ....core.surface_waves.hvsr.ratio import HvsrSettings

        lowest, highest, bandwidth, rejection = (
            run.number(name) or 0.0 for name in ("FMIN", "FMAX", "SMOOTHING", "REJECTION")
        )
        if lowest >= highest:
            raise BedrockError(tr("The lowest frequency must be below the highest. Change one of them."))
        if 0 < rejection <= 1:
            raise BedrockError(tr("An STA/LTA limit of 1 or less rejects every window. Give more, or 0 to keep all."))
        quadratic = self.parameterAsEnum(run.parameters, "HORIZONTALS", run.context) == 1
        return HvsrSettings(run.number("WINDOW"), lowest, highest, bandwidth, rejection, quadratic)
