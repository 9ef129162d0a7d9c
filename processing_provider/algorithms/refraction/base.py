"""What the algorithms of all refraction methods share."""

from __future__ import annotations

from ....core import Interpretation
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.reports import add_site_report, draw_site_report, write_reports
from ...framework.run import Run
from ...layers.sections import add_section_outputs, write_sections
from ...layers.survey_parameters import add_survey_parameters
from .calibration import add_calibration_parameters, survey_with_evidence
from .methods import Method


class RefractionAlgorithm(BedrockAlgorithm):
    """Survey layers in; refractors, stations and residuals out. A subclass gives its `method`, name, tags and help."""

    method: Method
    report_by_default = False

    def displayName(self) -> str:
        return self.method.label()

    def declare(self) -> None:
        add_survey_parameters(self)
        add_calibration_parameters(self)
        for setting in self.method.settings:
            setting.add(self)
        add_section_outputs(self)
        contents = tr("One HTML file: a summary, sections, checks, method, settings and working plots.")
        add_site_report(self, contents, by_default=self.report_by_default)

    def execute(self, run: Run) -> None:
        from ....core.site.interpretation import interpret
        from ...layers.survey import read_survey

        given = read_survey(run)
        run.log(given.survey.findings)
        survey = survey_with_evidence(run, given)
        run.progress.announce(tr("Interpreting the lines"))
        interpretation = interpret(survey, self.method.read(run), run.progress.part(0.05, 0.8))
        run.log(interpretation.findings)
        findings = [*given.survey.findings, *interpretation.findings]
        reports = draw_site_report(
            run, self.method.label(), survey, given.frame, interpretation, findings, run.progress.part(0.8, 0.97)
        )
        self.write(run, interpretation, given.frame)
        write_reports(run, reports)

    def write(self, run: Run, interpretation: Interpretation, frame: Frame) -> None:
        """Write the layers."""
        write_sections(run, interpretation, frame)
