"""bedrock:rollingmasw"""

from __future__ import annotations

import io
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsGeometry,
    QgsPoint,
    QgsPointXY,
    QgsProcessing,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.surface_waves.curve import WAVES
from ....core.surface_waves.inversion.appraisal import Appraisal, appraise
from ....core.surface_waves.inversion.invert import invert
from ....core.surface_waves.inversion.section import ShearSection, shear_section
from ....core.surface_waves.inversion.targets import dispersion_targets
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.reports import add_report_output, write_reports
from ...framework.run import Run
from ...framework.styles import velocity_style
from ...framework.vectors import write_layer
from ...layers.curves import SiteCurve, add_curve_outputs, write_curves
from ...layers.profiles import Places
from .inversion_input import Refraction, add_inversion_parameters, read_settings
from .inversion_layers import add_inversion_outputs, write_sites
from .rolling_input import PlacedLine, add_rolling_parameters, read_line
from .shot_input import read_search

if TYPE_CHECKING:
    from ....core.surface_waves.active.rolling import Window

COLUMNS = {"name": str, **dict.fromkeys(("distance", "x", "y", "z", "depth", "velocity", "vs_low", "vs_high"), float)}


class RollingMasw(BedrockAlgorithm):
    """A shear-velocity section from shot records along a line."""

    def name(self) -> str:
        return "rollingmasw"

    def displayName(self) -> str:
        return tr("Vs section by rolling MASW")

    def groupId(self) -> str:
        return "surface_waves"

    def tags(self) -> list[str]:
        return tr("masw,roll-along,2d,section,shear velocity,vs30,surface waves,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Moves a window of geophones along one line, picks a dispersion curve in each from the shots beyond its "
            "ends, inverts it, and sets the profiles side by side on the map. The spread may move or stay.\n"
            "Each profile is an average over its window, and sees to about 0.4 of its length. Look at the "
            "curves in the report. To correct them, edit the curves and give them to Vs profile from dispersion curves."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_rolling_parameters(self)
        add_inversion_parameters(self, 32)
        points = QgsProcessing.SourceType.TypeVectorPoint
        self.add(
            QgsProcessingParameterFeatureSink("OUTPUT", tr("Vs section"), points, None, True, True),
            tr("3-D points down to the depth of investigation. The field velocity is the median Vs (m/s)."),
        )
        add_inversion_outputs(self)
        add_curve_outputs(self, image=False)
        self.add(
            QgsProcessingParameterFileDestination(
                "PICTURE", tr("Picture of the section"), tr("PNG files (*.png)"), None, True, False
            ),
            tr("Vs and the width of its range, as in the report."),
        )
        add_report_output(self, tr("The section, and the curve and profiles of each window."))

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.active.masw import masw

        settings, search, line = read_settings(run), read_search(run), read_line(run)
        wave, refraction = WAVES[self.parameterAsEnum(run.parameters, "WAVE", run.context)], Refraction(run, line.crs)
        findings, curves, sites, solved, unshot = list(line.findings), [], [], [], []
        share = 0.7 / len(line.windows)
        for index, (window, x, y) in enumerate(zip(line.windows, line.x, line.y)):
            name = f"{line.name}/{window.distance:.2f}".rstrip("0").rstrip(".")
            progress = run.progress.part(0.1 + index * share, 0.1 + (index + 1) * share)
            if not window.blows:
                unshot.append(name)
                continue
            try:
                picked = masw(window.gathers(), search=search, wave=wave, progress=progress.part(0, 0.2))
                curves.append(SiteCurve(picked.curve, name, x, y))
                targets, _ = dispersion_targets([picked.curve], name)
            except BedrockError as error:
                findings.append(Finding("no_curve", f"{name}: {error}"))
                continue
            held, unmatched = refraction.hold(settings, name, x, y)
            site = appraise(invert(targets, held, progress.part(0.2, 1)), name, run.number("FOUNDATION_DEPTH") or 0.0)
            findings += [Finding(one.code, f"{name}: {one.message}", None, one.warning) for one in picked.findings]
            # Few windows reach 30 m, and each one's point says so.
            findings += [*unmatched, *(one for one in site.findings if one.code != "profile_too_short")]
            sites.append(site)
            solved += [] if site.profile is None else [(index, site)]
        if unshot:
            text = tr(
                "No shot stands near enough beyond the ends of {names}. Change the window or the greatest offset."
            )
            findings.append(Finding("no_shot", text.format(names=name_some(unshot))))
        if not solved:
            reasons = [one.message for one in findings if one.code in ("no_curve", "no_fit", "no_shot")]
            raise BedrockError(" ".join([tr("No window gave a profile."), *reasons[:2]]))
        run.log(findings)
        kept = [index for index, _ in solved]
        distance = np.array([line.windows[index].distance for index in kept])
        section = shear_section([site for _, site in solved], distance, line.level[kept])
        write_reports(run, self._drawings(run, section, line.windows, sites, findings))
        self._write_section(run, section, line, kept)
        write_sites(run, sites, Places(line.crs, {one.site: QgsPointXY(one.x, one.y) for one in curves}))
        write_curves(run, curves, line.crs)

    def _drawings(
        self, run: Run, section: ShearSection, windows: list[Window], sites: list[Appraisal], findings: list[Finding]
    ) -> dict[str, bytes]:
        if not (run.is_set("PICTURE") or run.is_set("REPORT")):
            return {}
        from ....core.figures.plots.vs_section import section_figure
        from ....core.figures.render.document import Plot, as_html
        from ....core.figures.reports.vs_profiles import inversion_document

        steps = np.diff([one.distance for one in windows])
        draw = partial(section_figure, section, float(np.median(steps)) if len(steps) else windows[0].length)
        contents = {}
        if run.is_set("PICTURE"):
            stream = io.BytesIO()
            draw().savefig(stream, format="png", dpi=200)
            contents["PICTURE"] = stream.getvalue()
        if run.is_set("REPORT"):
            caption = tr("Each column is an average over about {length:.0f} m, and ends at its depth of investigation.")
            plot = Plot(draw, tr("Vs section"), caption.format(length=np.median([one.length for one in windows])))
            document = inversion_document(sites, findings, int(run.number("SEED") or 0), [plot])
            contents["REPORT"] = as_html(document, run.progress.part(0.8, 1)).encode("utf-8")
        return contents

    def _write_section(self, run: Run, section: ShearSection, line: PlacedLine, kept: list[int]) -> None:
        rows = []
        for column, row in np.argwhere(np.isfinite(section.vs.T)):
            x, y, depth = line.x[kept[column]], line.y[kept[column]], section.depth[row]
            z = float(section.level[column] - depth)
            speeds = (part[row, column] for part in (section.vs, section.low, section.high))
            values = (section.sites[column].name, section.distance[column], x, y, z, depth, *speeds)
            rows.append((QgsGeometry(QgsPoint(x, y, z)), values))
        style = velocity_style(*np.nanpercentile(section.vs, [1, 99]))
        write_layer(run, "OUTPUT", COLUMNS, rows, QgsWkbTypes.Type.PointZ, line.crs, style)
