"""bedrock:mergecurves"""

from __future__ import annotations

import math
from collections import Counter
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterMultipleLayers, QgsProcessingParameterString

from ....core import Finding
from ....core.surface_waves.merging import merge_curves
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import TABLE
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.curves import SiteCurve, add_curve_outputs, read_curves, write_curves

Source = tuple[str, SiteCurve, QgsCoordinateReferenceSystem]


class MergeCurves(BedrockAlgorithm):
    """One dispersion curve from the active and passive curves of a site."""

    ID = "mergecurves"

    def displayName(self) -> str:
        return tr("Merge dispersion curves")

    def tags(self) -> list[str]:
        return tr("merge,combine,active,passive,dispersion,masw,esac,remi").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Joins the dispersion curves of one site, such as MASW at high frequencies and a passive array at low "
            "ones. Where they overlap they are averaged by their errors, mode by mode.\n"
            "Where two differ by more than their errors allow, the log and the report say so, and the merged points "
            "are marked as not used."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Dispersion curves"), TABLE),
            tr("Tables with frequency (Hz) and velocity (m/s), and perhaps velocity_sd, mode and used."),
        )
        self.add(
            QgsProcessingParameterString("SITE", tr("Name of the site"), optional=True),
            tr("Names the curve in its table and in the report."),
        )
        add_curve_outputs(self, image=False)
        add_report_output(self, tr("The curves together, and how far they differ."))
        self.add_result("DISAGREEING", tr("Points at which the curves disagree"))

    def execute(self, run: Run) -> None:
        sources = self._read(run)
        named = [(name, one.curve) for name, one, _ in sources]
        merged = merge_curves(named)
        placed = [source for source in sources if math.isfinite(source[1].x)]
        findings = [*merged.findings, *_far_apart(run, placed)]
        run.log(findings)
        site = self.parameterAsString(run.parameters, "SITE", run.context).strip() or sources[0][1].site
        if run.is_set("REPORT"):
            from ....core.figures.reports.passive import merged_document

            write_report(run, merged_document(named, merged, site, findings), run.progress.part(0.3, 1))
        _, first, crs = (placed or sources)[0]
        write_curves(run, [replace(first, curve=curve, site=site, image="") for curve in merged.curves], crs)
        run.results["DISAGREEING"] = sum(int((~curve.used).sum()) for curve in merged.curves)

    def _read(self, run: Run) -> list[Source]:
        sources = []
        for index, layer in run.progress.part(0, 0.3).each(list(enumerate(run.inputs.layers("INPUT")))):
            curves, crs = read_curves(run, "INPUT", index)
            several = len({one.site for one in curves}) > 1
            sources += [(f"{layer.name}, {one.site}" if several else layer.name, one, crs) for one in curves]
        counts = Counter(name for name, _, _ in sources)
        return [
            (f"{name} ({place})" if counts[name] > 1 else name, one, crs)
            for place, (name, one, crs) in enumerate(sources, 1)
        ]


def _far_apart(run: Run, placed: list[Source]) -> list[Finding]:
    """A wave senses the ground within about its own length."""
    if not placed:
        return []
    first_name, first, first_crs = placed[0]
    frame, findings = Frame.around(first.x, first.y, first_crs, run.context.transformContext()), []
    points = [np.ravel(frame.to_local(np.array([one.x]), np.array([one.y]), crs)) for _, one, crs in placed]
    for (name, one, _), point in zip(placed, points):
        distance = math.dist(point, points[0])
        if distance > max(first.curve.wavelength.max(), one.curve.wavelength.max()):
            text = tr("{name} lies {distance:.0f} m from {first}, more than their longest wave. Are they one site?")
            findings.append(Finding("curves_apart", text.format(name=name, distance=distance, first=first_name)))
    return findings
