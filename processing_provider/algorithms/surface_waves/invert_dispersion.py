"""bedrock:invertdispersion"""

from __future__ import annotations

import math
from collections import defaultdict

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.surface_waves.inversion.appraisal import appraise
from ....core.surface_waves.inversion.invert import invert
from ....core.surface_waves.inversion.targets import dispersion_targets
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import TABLE
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.curves import SiteCurve, read_curves
from ...layers.profiles import Places
from .vs_inversion import (
    Refraction,
    add_inversion_outputs,
    add_inversion_parameters,
    read_ratio,
    read_settings,
    write_sites,
)

MOST_SITES = 200


class InvertDispersion(BedrockAlgorithm):
    """The shear-velocity profiles that fit dispersion and H/V curves."""

    ID = "invertdispersion"

    def displayName(self) -> str:
        return tr("Vs profile from dispersion curves")

    def tags(self) -> list[str]:
        return tr("inversion,masw,rayleigh,love,h/v,joint,shear velocity,vs30,ground class,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the range of shear-velocity profiles that fit any mix of Rayleigh, Love and H/V curves. Points that "
            "are unused or of unknown mode are left out. Refraction can hold an interface and Vp.\n"
            "It gives the depth of investigation, Vs30, the ground class and the depth to Vs = 800 m/s, but only as "
            "far as the data reach. The sites go into Map bedrock as other depth points, and the layers into Ground "
            "parameters."
        )

    def declare(self) -> None:
        for name, label, text in (
            (
                "INPUT",
                tr("Dispersion curves"),
                tr("Needs frequency (Hz) and velocity (m/s). Each name in the field site is inverted by itself."),
            ),
            (
                "SECOND_CURVE",
                tr("Further curves of the same site"),
                tr("Such as Love waves or group velocities. With several sites, they are matched by name."),
            ),
            ("HV", tr("H/V curve"), tr("As H/V spectral ratio writes it. The shape of its highest peak is fitted.")),
        ):
            self.add(QgsProcessingParameterFeatureSource(name, label, [TABLE], optional=True), text)
        self.add(
            QgsProcessingParameterString("HV_NAME", tr("Name of the H/V curve"), optional=True),
            tr("Needed only if the table holds several."),
        )
        self.add(
            QgsProcessingParameterPoint("LOCATION", tr("Position of the site"), optional=True),
            tr("Puts one site on the map, in place of any position that its curve has."),
        )
        self.add(
            QgsProcessingParameterBoolean("ONE_SITE", tr("Treat all curves as one site"), False),
            tr("Inverts the curves together, whatever their field site says."),
            advanced=True,
        )
        add_inversion_parameters(self, 60)
        add_inversion_outputs(self)
        add_report_output(self, tr("The fit to each curve, the profiles, and the trade-off between data sets."))
        for name, label in (
            ("VS30", tr("Vs30, the lowest if there are several (m/s)")),
            ("DOI", tr("Depth of investigation, the least if there are several (m)")),
            ("MISFIT", tr("Misfit, the greatest if there are several")),
        ):
            self.add_result(name, label)

    def execute(self, run: Run) -> None:
        settings = read_settings(run)
        curves, places = self._curves(run)
        ratios = []
        if run.is_set("HV"):
            name, ratio = read_ratio(run)
            curves, ratios = curves or {name: []}, [ratio]
        if not curves:
            raise BedrockError(tr("Choose a dispersion curve, an H/V curve, or both."))
        if len(curves) > (1 if ratios or run.is_set("LOCATION") else MOST_SITES):
            text = tr(
                "The curves belong to {count} sites ({names}). A run takes {most}, or one with an H/V curve or a "
                "position. Select fewer, or treat all curves as one site."
            )
            raise BedrockError(text.format(count=len(curves), names=name_some(curves), most=MOST_SITES))
        if run.is_set("LOCATION"):
            crs = run.crs("LOCATION")
            point = run.point("LOCATION")
            places = Places(crs if crs.isValid() else places.crs, dict.fromkeys(curves, point))
        refraction, jobs, findings = Refraction(run, places.crs), [], []
        for name, own in curves.items():
            point = places.points.get(name)
            x, y = (point.x(), point.y()) if point else (math.nan, math.nan)
            held, unmatched = refraction.hold(settings, name, x, y)
            targets, left_out = dispersion_targets([one.curve for one in own], name)
            jobs.append((name, targets + ratios, held))
            findings += unmatched + left_out
        sites, share = [], 0.9 / len(jobs)
        for index, (name, targets, held) in enumerate(jobs):
            ensemble = invert(targets, held, run.progress.part(index * share, (index + 1) * share))
            sites.append(appraise(ensemble, name, run.number("FOUNDATION_DEPTH") or 0.0))
            findings += sites[-1].findings
        if lost := [name for name in curves if name not in places.points]:
            text = tr("{names}: without a position, the result cannot join the map. Give the position of the site.")
            findings.append(Finding("no_position", text.format(names=name_some(lost)), warning=False))
        run.log(findings)
        if run.is_set("REPORT"):
            from ....core.figures.reports.vs_profiles import inversion_document

            write_report(run, inversion_document(sites, findings, settings.seed), run.progress.part(0.9, 1))
        write_sites(run, sites, places)
        run.results.update(
            VS30=min((one.ground.vs30 for one in sites if math.isfinite(one.ground.vs30)), default=None),
            DOI=min((one.investigation_depth for one in sites if one.profile is not None), default=None),
            MISFIT=max(one.ensemble.central.misfit for one in sites),
        )

    def _curves(self, run: Run) -> tuple[dict[str, list[SiteCurve]], Places]:
        """Return the curves by site, and the sites' positions in the first layer that has any."""
        layers = [read_curves(run, name) for name in ("INPUT", "SECOND_CURVE") if run.is_set(name)]
        one_each = all(len({one.site for one in curves}) == 1 for curves, _ in layers)
        together = one_each or self.parameterAsBoolean(run.parameters, "ONE_SITE", run.context)
        sites: dict[str, list[SiteCurve]] = defaultdict(list)
        places = Places(QgsCoordinateReferenceSystem())
        for curves, crs in layers:
            points = {}
            for one in curves:
                name = (layers[0][0][0] if together else one).site or tr("Site")
                sites[name].append(one)
                if math.isfinite(one.x):
                    points[name] = QgsPointXY(one.x, one.y)
            places = places if places.points else Places(crs, points)
        return sites, places
