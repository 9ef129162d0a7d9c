"""bedrock:hvsr"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.surface_waves.hvsr.components import ORDERS
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import FILES, POINTS, TABLE, add_field_parameter, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...framework.styles import marker_symbol, set_labels, set_rules
from ...framework.vectors import Row, write_layer
from ...layers.boreholes import add_boreholes_parameter, read_boreholes
from ...layers.noise_stations import Entry, NoiseInput
from .cover_velocity import add_cover_parameters, cover_error

if TYPE_CHECKING:
    from ....core.surface_waves.hvsr.depths import HvsrDepths
    from ....core.surface_waves.hvsr.ratio import Hvsr

COLUMNS = {
    **{"name": str, "f0": float, "f0_sd": float, "a0": float, "azimuth": float},
    **dict.fromkeys(("windows", "rejected", "reliable", "clear"), int),
    **{"sesame": str, "depth": float, "depth_sd": float, "note": str},
}


@dataclass
class RecordOutcome:
    """What became of one record. `depth` comes with its standard deviation, in m."""

    entry: Entry
    curve: Hvsr | None = None
    depth: tuple[float, float] = (math.nan, math.nan)
    findings: list[Finding] = field(default_factory=list)


class SpectralRatio(BedrockAlgorithm):
    """The ground's resonance, and from it the depth of rock, from ambient noise."""

    ID = "hvsr"

    def displayName(self) -> str:
        return tr("H/V spectral ratio")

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

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Noise records"), FILES, optional=True),
            tr("miniSEED, SAF, SEG-2 or text: for each record, one file of three components or three files of one."),
        )
        self.add(
            QgsProcessingParameterFeatureSource("LOCATIONS", tr("Noise stations"), [POINTS], optional=True),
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
            QgsProcessingParameterFeatureSource("STATIONS", tr("Refraction stations"), [POINTS], optional=True),
            tr("As Map bedrock writes them. With the boreholes, they calibrate depth against f0."),
        )
        self._add_advanced()
        self.add(layer_output("OUTPUT", tr("H/V curves"), TABLE), tr("The mean curve and its standard deviation."))
        self.add(
            layer_output("DEPTH_POINTS", tr("H/V stations"), POINTS),
            tr("A point for each record: f0, a0, the SESAME verdicts, depth and depth_sd (m)."),
        )
        self.add(layer_output("AZIMUTHS", tr("H/V curves by azimuth"), TABLE, False), tr("A mean curve for every 15°."))
        add_report_output(self, tr("The plots and the SESAME criteria of each record."))
        self.add_result("F0", tr("Peak frequency of the first record (Hz)"))
        self.add_result("A0", tr("Peak amplitude of the first record"))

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
        from ....core.figures.reports.hvsr import hvsr_document
        from ....core.surface_waves.hvsr.ratio import HvsrSettings, spectral_ratio

        lowest, highest, bandwidth, limit = (
            run.number(one) or 0.0 for one in ("FMIN", "FMAX", "SMOOTHING", "REJECTION")
        )
        quadratic = self.parameterAsEnum(run.parameters, "HORIZONTALS", run.context) == 1
        settings = HvsrSettings(run.number("WINDOW"), lowest, highest, bandwidth, limit, quadratic)
        records = NoiseInput(run, run.progress.part(0, 0.1))
        outcomes, share = [RecordOutcome(entry) for entry in records.entries], 0.5 / len(records.entries)
        for index, outcome in enumerate(outcomes):
            progress = run.progress.part(0.1 + index * share, 0.1 + (index + 1) * share)
            progress.update(0)
            try:
                outcome.curve = spectral_ratio(records.noise(outcome.entry), settings, progress)
                outcome.findings += outcome.curve.findings
            except BedrockError as error:
                outcome.findings.append(Finding("no_result", str(error)))
        solved = [one for one in outcomes if one.curve is not None]
        curves = [one.curve for one in outcomes if one.curve is not None]
        if not curves:
            raise BedrockError(" ".join(one.findings[0].message for one in outcomes[:3]))

        crs = records.table.crs if records.table else QgsCoordinateReferenceSystem()
        found = _depths(run, curves, [one.entry for one in solved], crs)
        for outcome, depth, sd in zip(solved, found.depth, found.depth_sd):
            outcome.depth = depth, sd
        for index, finding in found.extrapolated.items():
            solved[index].findings.append(finding)
        findings = [*records.findings, *found.site_findings, *(each for one in outcomes for each in one.findings)]
        run.log(findings)
        if run.is_set("REPORT"):
            document = hvsr_document(curves, [one.depth for one in solved], found.law, settings, findings)
            write_report(run, document, run.progress.part(0.6, 1))
        _write_curves(run, curves)
        write_layer(run, "DEPTH_POINTS", COLUMNS, map(_row, outcomes), QgsWkbTypes.Type.Point, crs, _style_stations)
        has_peak = outcomes[0].curve is not None and math.isfinite(curves[0].f0)
        run.results.update(F0=curves[0].f0 if has_peak else None, A0=curves[0].a0 if has_peak else None)


def _depths(run: Run, curves: list[Hvsr], entries: list[Entry], crs: QgsCoordinateReferenceSystem) -> HvsrDepths:
    from ....core.surface_waves.hvsr.depths import hvsr_depths
    from ...layers.stations import read_stations

    positions = stations = boreholes = None
    if any(curve.trusted for curve in curves) and (run.is_set("BOREHOLES") or run.is_set("STATIONS")):
        positions = np.array([(one.x, one.y) for one in entries])
        placed = np.isfinite(positions[:, 0])
        if placed.any():
            x, y = positions[placed].T
            if run.is_set("STATIONS"):
                stations, frame = read_stations(run, one_site=False)
            else:
                frame = Frame.around(float(x[0]), float(y[0]), crs, run.context.transformContext())
            positions[placed] = np.column_stack(frame.to_local(x, y, crs))
            boreholes = read_boreholes(run, frame, *positions[placed].T)
    return hvsr_depths(
        curves,
        cover_vs=np.nan_to_num([one.velocity for one in entries], nan=run.number("VS") or math.nan),
        vs_exponent=run.number("VS_EXPONENT") or 0.0,
        vs_error=cover_error(run),
        positions=positions,
        boreholes=boreholes,
        stations=stations,
        max_distance=run.number("MATCH_DISTANCE") or 0.0,
    )


def _write_curves(run: Run, curves: list[Hvsr]) -> None:
    from ....core.surface_waves.hvsr.ratio import AZIMUTHS

    means = (
        (None, (curve.name, frequency, mean, mean / factor, mean * factor))
        for curve in curves
        for frequency, mean, factor in zip(curve.frequency, curve.mean, np.exp(curve.log_sd))
    )
    write_layer(run, "OUTPUT", {"name": str, **dict.fromkeys(("frequency", "hv", "hv_low", "hv_high"), float)}, means)
    by_azimuth = (
        (None, (curve.name, azimuth, *pair))
        for curve in curves
        for azimuth, row in zip(AZIMUTHS, curve.by_azimuth)
        for pair in zip(curve.frequency, row)
    )
    write_layer(run, "AZIMUTHS", {"name": str, **dict.fromkeys(("azimuth", "frequency", "hv"), float)}, by_azimuth)


def _row(one: RecordOutcome) -> Row:
    place = QgsGeometry.fromPointXY(QgsPointXY(one.entry.x, one.entry.y)) if math.isfinite(one.entry.x) else None
    note = " ".join(finding.message for finding in one.findings if finding.warning) or None
    return place, (one.entry.name, *_summary(one.curve), *one.depth, note)


def _summary(curve: Hvsr | None) -> tuple[object, ...]:
    if curve is None:
        return (None,) * 9
    verdict, counts = curve.verdict, (curve.kept.sum(), (~curve.kept).sum())
    marks = " ".join("".join(str(int(one.passed)) for one in part) for part in (verdict.reliability, verdict.clarity))
    peak = curve.f0, curve.f0_sd, curve.a0, curve.direction[0]
    return *peak, *counts, verdict.reliable, verdict.clear, marks.strip() or None


def _style_stations(layer: QgsVectorLayer) -> None:
    """Label each station with its f0, and tell those that give a depth."""
    rules = (
        (tr("Depth from H/V"), '"depth" IS NOT NULL', "#2166ac"),
        (tr("Clear peak, no depth"), '"depth" IS NULL AND "clear" = 1', "#fee090"),
        (tr("No clear peak: see the note"), 'coalesce("clear", 0) = 0', "#bbbbbb"),
    )
    set_rules(layer, [(label, rule, marker_symbol("triangle", colour, 3.2)) for label, rule, colour in rules])
    set_labels(layer, """if("clear" = 1, format_number("f0", 2) || ' Hz', NULL)""", 2)
