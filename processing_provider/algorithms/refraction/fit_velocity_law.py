"""bedrock:fitvelocitylaw"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterBoolean

from ....core import BedrockError
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import TABLE, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...framework.vectors import write_layer
from ...layers.boreholes import add_well_times_parameter, read_well_times
from ...layers.survey_parameters import add_survey_parameters
from .methods import add_cover_law, read_cover_law

if TYPE_CHECKING:
    from ....core.refraction.law_fit.result import FittedLaw


class FitVelocityLaw(BedrockAlgorithm):
    """First arrivals to the constants of the cover's velocity law."""

    ID = "fitvelocitylaw"

    def displayName(self) -> str:
        return tr("Fit velocity law")

    def tags(self) -> list[str]:
        return tr("seismic,velocity,gradient,anisotropy,diving wave,uphole,downhole,bedding,isochron").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Fits V = V0 (1 + mu z)^nu to the cover, with the anisotropy a: how many times slower it is across its "
            "bedding than along it. Give geophones and shots, well times, or both. Head waves and mispicks are left "
            "out automatically.\n"
            "Surface shots give only V0 and mu/a. To find a, add well times or shots buried several metres deep. "
            "A value that the times cannot determine is assumed, has no error, and is named in a warning.\n"
            "The report compares the laws, and draws rays and isochrons."
        )

    def declare(self) -> None:
        add_survey_parameters(self, optional=True)
        add_well_times_parameter(self)
        self.add(
            QgsProcessingParameterBoolean("DIPPING", tr("Fit the dip of the bedding"), defaultValue=False),
            tr(
                "Takes the bedding as one dipping plane, which shows as a surface velocity that changes steadily "
                "across the site. Otherwise the bedding follows the ground."
            ),
        )
        add_cover_law(self)
        self.add(
            number_parameter("COVER_ANISOTROPY", tr("Known anisotropy"), None, 0.5, 2),
            tr("Holds a at this value, usually 1 to 1.25. Leave it empty to fit a where the times allow."),
            advanced=True,
        )
        self.add(
            layer_output("OUTPUT", tr("Velocity laws"), TABLE),
            tr("A row for each law compared, with its constants, their standard deviations and its misfit."),
        )
        add_report_output(self, tr("One HTML file with the constants, the laws compared, and rays and isochrons."))
        for name, label in _constants().items():
            self.add_result(name.upper(), label)
            error = tr("{constant}: standard deviation").format(constant=label)
            self.add_result(f"{name.upper()}_SD", error)
        self.add_result("RMS_MS", tr("RMS misfit of the used times (ms)"))

    def execute(self, run: Run) -> None:
        from ....core.figures.reports.velocity_law import law_document
        from ....core.refraction.law_fit.fitting import fit_velocity_law
        from ...layers.survey import read_survey

        has_lines = any(run.is_set(name) for name in ("GEOPHONES", "SHOTS", "PICKS"))
        if has_lines and not (run.is_set("GEOPHONES") and run.is_set("SHOTS")):
            raise BedrockError(tr("Picks need both the geophones and the shots. Choose both layers, or neither."))
        given = read_survey(run) if has_lines else None
        findings = given.survey.findings if given else ()
        run.log(findings)
        wells = read_well_times(run, given.frame if given else None)
        if given is None and wells is None:
            raise BedrockError(tr("There are no times to fit. Choose geophones and shots, well times, or both."))
        fit = fit_velocity_law(
            given.survey if given else None,
            wells,
            exponent=read_cover_law(run),
            anisotropy=run.number("COVER_ANISOTROPY"),
            dipping=self.parameterAsBoolean(run.parameters, "DIPPING", run.context),
            progress=run.progress.part(0.05, 0.9),
        )
        run.log(fit.findings)

        chosen = _numbers(fit.chosen)
        columns = {"law": str, "chosen": int, **dict.fromkeys(chosen, float), "excess_chi2": float}
        rows = [(None, [law.name, law is fit.chosen, *_numbers(law).values(), law.excess_misfit]) for law in fit.laws]
        write_layer(run, "OUTPUT", columns, rows)
        if run.is_set("REPORT"):
            write_report(run, law_document(fit, [*findings, *fit.findings]), run.progress.part(0.9, 1))
        run.results.update({name.upper(): None if math.isnan(value) else value for name, value in chosen.items()})


def _constants() -> dict[str, str]:
    return {
        "v0": tr("Surface velocity V0 (m/s)"),
        "mu": tr("Gradient mu (1/m)"),
        "nu": tr("Exponent nu"),
        "anisotropy": tr("Anisotropy a"),
        "mu_over_a": tr("mu/a (1/m)"),
        "dip": tr("Dip of the bedding (degrees)"),
        "dip_direction": tr("Dip direction (degrees from north)"),
    }


def _numbers(law: FittedLaw) -> dict[str, float]:
    numbers: dict[str, float] = {}
    for name, estimate in law.constants.items():
        numbers |= {name: float(estimate.value), f"{name}_sd": float(estimate.sd)}
    return numbers | {"rms_ms": 1000 * law.rms}
