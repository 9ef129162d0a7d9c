"""What the dock has done in the background. Each function runs in the main thread, and returns the work for a task."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject
from qgis.PyQt.QtCore import QCoreApplication

from ..core import BedrockError, Finding, Line, Survey
from ..core.figures.plots.line_view import LineView
from ..core.refraction.crossings import meetings
from ..core.refraction.memory import Memory
from ..core.site.interpretation import interpret
from ..core.translation import tr
from ..processing_provider.algorithms.mapping.fingerprint import fingerprint
from ..processing_provider.algorithms.mapping.map_bedrock import MapBedrock
from ..processing_provider.algorithms.refraction.methods import METHODS, survey_with_evidence
from ..processing_provider.algorithms.survey.example_survey import ExampleSurvey
from ..processing_provider.framework.algorithm import BedrockAlgorithm
from ..processing_provider.framework.destinations import FOLDER_PARAMETER
from ..processing_provider.framework.frame import Frame
from ..processing_provider.framework.inputs import Inputs
from ..processing_provider.framework.run import Run
from ..processing_provider.layers.survey import read_survey
from .choices import NO_OVERLAY, Choices
from .worker import Feedback, Work

SITE_MAP_LAYERS = ("DEPTH", "ELEVATION", "UNCERTAINTY", "CONTOURS", "REFRACTORS", "STATIONS")


@dataclass(frozen=True, eq=False)
class SurveyReading:
    """The survey as the layers held it, the inputs that it was read from, and their `fingerprint`."""

    survey: Survey
    frame: Frame
    inputs: Inputs
    findings: tuple[Finding, ...]
    fingerprint: str


@dataclass(frozen=True, eq=False)
class RunResults:
    """An algorithm's results. Its layers wait in `context`."""

    results: dict[str, Any]
    context: QgsProcessingContext
    warnings: list[str]


def read_layers(project: QgsProject, choices: Choices) -> Work:
    """The work gives a `SurveyReading`."""
    inputs = take_inputs(project, MapBedrock(), _site_parameters(project, choices))

    def work(feedback: Feedback) -> SurveyReading:
        run = Run(inputs, feedback)
        given = read_survey(run)
        survey = survey_with_evidence(run, given)
        findings = (*survey.findings, *(Finding("reading", text) for text in feedback.warnings))
        return SurveyReading(survey, given.frame, inputs, findings, fingerprint(run, survey))

    return work


def invert_line(reading: SurveyReading, line: Line, choices: Choices, earlier: Memory) -> Work:
    """The work gives a `LineView` of the line alone, the methods' findings, and the memory to start from next time."""
    memory = earlier.copy()

    def work(feedback: Feedback) -> tuple[LineView, list[Finding], Memory]:
        run = Run(reading.inputs, feedback)
        alone, method = replace(reading.survey, lines=(line,)), METHODS[choices.method]
        has_overlay = choices.overlay not in (NO_OVERLAY, choices.method)
        result = interpret(alone, method.read(run), run.progress.part(0, 0.5 if has_overlay else 1), memory)
        view = LineView(reading.survey, line, meetings(reading.survey, line), result.sections[0], method.label())
        findings = list(result.findings)
        if has_overlay:
            other, prefix = METHODS[choices.overlay], tr("{method}: {message}")
            try:
                second = interpret(alone, other.read(run), run.progress.part(0.5, 1), memory)
                view = replace(view, overlay=next(iter(second.sections), None), overlay_method=other.label())
                warnings = [one for one in second.findings if one.warning and one not in findings]
            except BedrockError as error:
                warnings = [Finding("no_overlay", str(error))]
            findings += [
                replace(one, message=prefix.format(method=other.label(), message=one.message)) for one in warnings
            ]
        return view, findings, memory

    return work


def map_site(project: QgsProject, choices: Choices, folder: Path | None) -> Work:
    """The work writes all results of Map bedrock to `folder` or a temporary one, and gives its `RunResults`."""
    for layer in map(project.mapLayer, choices.site_map.values()):
        if layer is not None and layer.isEditable():
            text = tr("The new map would replace {layer}, which is being edited. Stop editing it first.")
            raise BedrockError(text.format(layer=layer.name()))
    place = QgsProcessing.TEMPORARY_OUTPUT if folder is None else str(folder)
    parameters = _site_parameters(project, choices) | {"METHOD": choices.method, FOLDER_PARAMETER: place}
    return algorithm_work(project, MapBedrock(), parameters, SITE_MAP_LAYERS)


def make_example(project: QgsProject) -> Work:
    """The work gives the `RunResults` of the example survey."""
    return algorithm_work(project, ExampleSurvey(), {}, ("GEOPHONES", "SHOTS", "DEM"))


def take_inputs(project: QgsProject, algorithm: BedrockAlgorithm, parameters: dict[str, Any]) -> Inputs:
    """Return all that a new algorithm needs from the project."""
    algorithm.initAlgorithm()
    return Inputs(algorithm, parameters, _context(project))


def _site_parameters(project: QgsProject, choices: Choices) -> dict[str, Any]:
    return choices.settings | {name: layer.id() for name, layer in choices.present_layers(project).items()}


def algorithm_work(
    project: QgsProject, algorithm: BedrockAlgorithm, parameters: dict[str, Any], layers: Iterable[str]
) -> Work:
    """The work runs a new algorithm, with the outputs `layers` as temporary ones, and gives its `RunResults`."""
    algorithm.initAlgorithm()
    parameters = parameters | {
        name: QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, project) for name in layers
    }
    algorithm.prepareAlgorithm(parameters, _context(project), None)

    def work(feedback: Feedback) -> RunResults:
        # It has no project, which may be closed while the work runs.
        context = QgsProcessingContext()
        try:
            return RunResults(algorithm.processAlgorithm(parameters, context, feedback), context, feedback.warnings)
        finally:
            context.pushToThread(QCoreApplication.instance().thread())

    return work


def _context(project: QgsProject) -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(project)
    return context
