"""An algorithm for each refraction method that gives layers, over what all methods share."""

from __future__ import annotations

from ....core import Interpretation
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.reports import add_site_report, draw_site_report, write_reports
from ...framework.run import Run
from ...layers.sections import add_section_outputs, write_sections
from ...layers.survey_parameters import add_survey_parameters
from .methods import (
    EMERGENCE_ANGLE,
    GRM,
    INTERCEPT_TIME,
    LAYERED,
    PLUS_MINUS,
    TIME_TERM,
    RefractionMethod,
    add_calibration_parameters,
    survey_with_evidence,
)


class RefractionAlgorithm(BedrockAlgorithm):
    """Survey layers in; refractors, stations and residuals out. A subclass gives its `method`, `ID`, tags and help."""

    method: RefractionMethod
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
        survey = survey_with_evidence(run, given)
        run.log(survey.findings)
        run.progress.announce(tr("Interpreting the lines"))
        interpretation = interpret(survey, self.method.read(run), run.progress.part(0.05, 0.8))
        run.log(interpretation.findings)
        findings = [*survey.findings, *interpretation.findings]
        reports = draw_site_report(
            run, self.method.label(), survey, given.frame, interpretation, findings, run.progress.part(0.8, 0.97)
        )
        self.write(run, interpretation, given.frame)
        write_reports(run, reports)

    def write(self, run: Run, interpretation: Interpretation, frame: Frame) -> None:
        """Write the layers."""
        write_sections(run, interpretation, frame)


class Layered(RefractionAlgorithm):
    """Picks to refractors by ray-traced inversion."""

    ID = "layered"
    method = LAYERED

    def tags(self) -> list[str]:
        return tr("seismic,refraction,inversion,ray tracing,first arrivals,layers,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds two to four layers under each geophone line by tracing rays through them and fitting the first "
            "arrivals. Layers may speed up with depth, vary along the line and thin to nothing. Picks need not be "
            "assigned to layers; those that do not fit are set aside and listed in the residuals.\n"
            "It gives the one likeliest model. On ground that you do not know, Combined models is truer.\n"
            "Each depth comes with a standard deviation. Where no ray reaches rock there is no depth, only how deep "
            "the rays saw. A line that cannot be inverted is reported and skipped.\n"
            "First arrivals cannot show a slow layer under a faster one, nor a very thin layer."
        )


class InterceptTime(RefractionAlgorithm):
    """Picks to plane layers by slopes and intercepts."""

    ID = "intercepttime"
    method = INTERCEPT_TIME

    def tags(self) -> list[str]:
        return tr("seismic,refraction,intercept time,crossover,Adachi,dipping layers,single shot,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Fits straight lines to the branches of each reversed pair of shots, and reads their slopes and intercept "
            "times as two to four plane dipping layers (Adachi 1954). The pairs' planes are joined along the line. "
            "The report shows the lines and intercepts, so that they can be checked by hand.\n"
            "This is the only method that takes a line with a single shot. Shot from one end, its layers are taken as "
            "flat, and the depth is sure only near the shot.\n"
            "Depths are vertical. Channels and steps between two shots are smoothed over, and the standard deviation "
            "grows where the picks show them. A line that no plane layers explain is reported and skipped."
        )


class PlusMinus(RefractionAlgorithm):
    """Picks to refractors by sums and differences of reversed times."""

    ID = "plusminus"
    method = PLUS_MINUS

    def tags(self) -> list[str]:
        return tr("seismic,refraction,Hagedoorn,plus-minus,ABC,delay time,phantoming,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return (
            tr(
                "Hagedoorn's method. The shots on each side are joined into one forward and one reverse curve. Their "
                "difference gives the refractor's velocity, and their sum its depth under each geophone. It suits "
                "dips up to about 10 degrees, and needs arrivals from both sides: shoot from beyond both ends."
            )
            + _delay_time_help()
        )


class Grm(RefractionAlgorithm):
    """Picks to refractors by the generalized reciprocal method."""

    ID = "grm"
    method = GRM

    def tags(self) -> list[str]:
        return tr("seismic,refraction,Palmer,GRM,reciprocal,XY,delay time,time-depth,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return (
            tr(
                "Palmer's method. It pairs forward and reverse rays that leave the refractor at one point and reach "
                "geophones a distance XY apart, so it draws relief and changes of velocity more sharply than "
                "plus-minus. XY is chosen for each line. It suits dips up to about 20 degrees, and needs arrivals "
                "from both sides: shoot from beyond both ends."
            )
            + _delay_time_help()
        )


class TimeTerm(RefractionAlgorithm):
    """Picks to refractors by least-squares delays."""

    ID = "timeterm"
    method = TIME_TERM

    def tags(self) -> list[str]:
        return tr("seismic,refraction,time-term,least squares,delay time,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return (
            tr(
                "Fits a delay to every shot and geophone, and one velocity to each refractor of a line, by least "
                "squares. It takes any layout with shots on both sides, and suits gentle relief on rock whose "
                "velocity does not change along the line."
            )
            + _delay_time_help()
        )


def _delay_time_help() -> str:
    """The paragraph that ends the help of each delay-time method."""
    return "\n" + tr(
        "Picks are assigned to layers unless they carry a layer field. If the line has no direct waves, give the top "
        "layer's velocity. Depths are vertical, and each has a standard deviation. A line that the method cannot "
        "explain is reported and skipped. Ask for the report to see the working plots."
    )


class EmergenceAngle(RefractionAlgorithm):
    """Picks to curved refractors by tracing the emerging rays back."""

    ID = "emergenceangle"
    method = EMERGENCE_ANGLE

    def tags(self) -> list[str]:
        return tr("seismic,refraction,emergence angle,Contini,gradient,anisotropy,bedrock,depth").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads from the slope of each travel-time curve the angle at which the wave came up, traces that ray back "
            "through the cover, and rebuilds the refractor point by point (Contini, Maino and Ranucci 1958). The cover "
            "may be graded and anisotropic, and deeper refractors are traced through the upper ones.\n"
            "Bedrock starts from a borehole within 5 m or one geophone spacing of the line, or else from the delay "
            "times. The sections from forward and reverse shots are averaged; the report shows both, and their "
            "disagreement enters the standard deviation. Depths are vertical.\n"
            "It needs shots from both sides. Steps and narrow troughs are rounded off."
        )
