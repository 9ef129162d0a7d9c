"""What every method goes through to speak for a site: one bedrock, one anisotropy, and a comparison of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..error_budget import Term
from ..findings import Finding
from ..geology import Boreholes, Geology
from ..numerics import finite_median
from ..offered import check_choice
from ..progress import Progress
from ..refraction.adjust import each_refractor, moved_to, widened, without
from ..refraction.bedrock import BedrockRule
from ..refraction.checks.review import POOR_FIT, misfit_share
from ..refraction.classical.delay_time.grm import grm
from ..refraction.classical.delay_time.plus_minus import plus_minus
from ..refraction.classical.delay_time.time_term import time_term
from ..refraction.classical.emergence_angle.inversion import emergence_angle
from ..refraction.classical.intercept_time.inversion import intercept_time
from ..refraction.classical.inversion import TextbookInversion, TextbookMethod
from ..refraction.combined.inversion import CombinedInversion
from ..refraction.crossings import Crossing, DepthDifferences, find_crossings
from ..refraction.layered.inversion import LayeredInversion
from ..refraction.memory import Memory
from ..refraction.profile import nothing_to_invert, skipped_line
from ..refraction.solver import Solver
from ..refraction.tomography.inversion import Tomography
from ..section import Interpretation, Section
from ..survey import Survey
from ..translation import tr
from .anisotropy import check_given, describe_assumed, from_well_times, settle_anisotropy
from .bedrock import describe_bedrock
from .calibrated_sections import calibrate_sections
from .calibration import Calibration, District, judged
from .calibration_findings import describe_calibration, in_hindsight
from .misties import review_ties, unexplained_shares
from .readings import Cause
from .settings import MapSettings
from .side_rays import to_vertical
from .ties import tie
from .uncertainty import describe_budget, with_shared_errors

TIED = ("combined", "layered")

# Empirical values, unless a comment gives their origin.
NO_FIT = 0.3  # misfit as a share of the mean time
POOR_FIT_ERROR = 3.0  # share of the depth, for each share of the mean time by which a fit is worse than poor


def interpret(
    survey: Survey, settings: MapSettings, progress: Progress, memory: Memory | None = None
) -> Interpretation:
    """Run a method, settle the anisotropy, calibrate, compare and tie the lines, and complete the error budget.

    With the `memory` of an earlier run, the methods that trace rays start from its solution if they can.
    """
    return interpret_site(survey, None, settings, progress, memory)[0]


def interpret_site(
    survey: Survey, points: Boreholes | None, settings: MapSettings, progress: Progress, memory: Memory | None = None
) -> tuple[Interpretation, Calibration | None]:
    """Do as `interpret`, with depth `points` beside the boreholes, and return the calibration too."""
    check_given(settings.anisotropy, settings.anisotropy_sd)
    rule = BedrockRule(settings.bedrock_velocity, settings.shear_waves)
    solver = _solver(survey, settings, rule, memory)
    # Without evidence there is no second solution to leave room for.
    may_change = survey.well_times or any(line.shots.depth.any() for line in survey.lines)
    split = 0.7 if may_change else 0.9
    solved, rest = solver.solve(settings.anisotropy or 1.0, progress.part(0, split)), progress.part(split, 1)
    unexplained = [section for section in solved.sections if misfit_share(section) > NO_FIT]
    if unexplained:
        again = partial(interpret_site, points=points, settings=settings, progress=rest, memory=memory)
        return _without(unexplained, solved, survey, again)
    first = _vertical(solved, rest.part(0, 0.05))
    timed, notes = from_well_times(first, survey)
    estimates = [*timed, *solver.from_buried_shots(rest.part(0.05, 0.25))]
    anisotropy, share, verdict = settle_anisotropy(estimates, settings.anisotropy, settings.anisotropy_sd)
    finished = solver.solve(anisotropy, rest.part(0.25, 0.65))
    result = first if finished is solved else _vertical(finished, rest.part(0.65, 0.7))

    crossings = find_crossings([section.line for section in result.sections], survey.boreholes, rest.part(0.7, 0.75))
    sections = _with_errors(result.sections, crossings, share)
    is_assumed = settings.anisotropy is None and not share
    geology = Geology(survey.boreholes, faults=survey.faults, points=points)
    is_measured = settings.anisotropy is None and bool(share)
    sections, calibration = calibrate_sections(sections, geology, rule, not is_measured, rest.part(0.75, 0.95))
    holes = judged(geology, calibration).boreholes

    # Mis-ties are judged by the errors that the lines claimed before they were compared.
    unwidened = [each_refractor(section, lambda one: without(one, Term.MISTIES)) for section in sections]
    before = DepthDifferences.of(crossings, unwidened, holes)
    if settings.method in TIED:
        sections = list(tie(sections, before, holes))
    elif isinstance(solver, TextbookInversion) and settings.method == "emergence_angle" and holes is not None:
        # Its own way to tie a line is to start from the borehole.
        method = emergence_angle(settings.reciprocal_time, holes)
        anchored = solver.interpret(method, anisotropy / _usual_factor(calibration), rest.part(0.95, 1))
        sections, found = _anchored(sections, anchored)
        notes += found
    misties, tie_findings = review_ties(before, DepthDifferences.of(crossings, sections, holes), sections, holes)

    progress.update(1.0)
    said = [*describe_bedrock(rule, sections), *describe_budget(sections), *verdict]
    if calibration is not None:
        speed = finite_median(*(section.bedrock.velocity for section in sections))
        said += describe_calibration(calibration, [section.line.name for section in sections], speed)
    districts = () if calibration is None else calibration.districts
    if is_assumed:
        settled = {line for one in districts if one.is_drilled for line in one.lines.tolist()}
        said += describe_assumed([section for line, section in enumerate(sections) if line not in settled])
        anisotropy, share = _apparent_anisotropy(districts)
    findings = (*said, *notes, *tie_findings, *in_hindsight(result.findings, calibration))
    result = replace(result, anisotropy=anisotropy, anisotropy_sd=anisotropy * share)
    return replace(result, sections=tuple(sections), findings=findings, misties=misties), calibration


def _with_errors(sections: Sequence[Section], crossings: Sequence[Crossing], anisotropy_share: float) -> list[Section]:
    """The sections with the errors that are the same for every method."""
    # A model that misses the times by far more than picking could is no evidence for its depths.
    sections = [widened(one, Term.POOR_FIT, POOR_FIT_ERROR * max(misfit_share(one) - POOR_FIT, 0)) for one in sections]
    alone = DepthDifferences.of(crossings, sections, None)
    sections = [widened(one, Term.MISTIES, own) for one, own in zip(sections, unexplained_shares(alone, len(sections)))]
    return [with_shared_errors(one, anisotropy_share) for one in sections]


def _usual_factor(calibration: Calibration | None) -> float:
    return 1.0 if calibration is None else float(np.median(calibration.factor))


def _apparent_anisotropy(districts: Sequence[District]) -> tuple[float, float]:
    """The anisotropy that boreholes show, and its error as a share. Deeper or far shallower rock shows none."""
    drilled = [one for one in districts if one.is_drilled]
    if not drilled:
        return 1.0, 0.0
    values = [max(1 / one.factor, 1) if one.cause in (Cause.USUAL, Cause.ANISOTROPY) else 1 for one in drilled]
    return float(np.mean(values)), float(np.mean([one.share for one in drilled]))


def _anchored(sections: Sequence[Section], anchored: Interpretation) -> tuple[list[Section], list[Finding]]:
    """The sections, with the depths of those that were `anchored` at a borehole, and what was said of that."""
    findings = [finding for finding in anchored.findings if finding.code == "emergence_borehole"]
    new = {one.line: one for one in anchored.sections if one.line.name in {finding.line for finding in findings}}
    return [
        replace(moved_to(one, new[one.line].bedrock.depth), workings=new[one.line].workings) if one.line in new else one
        for one in sections
    ], findings


def _vertical(result: Interpretation, progress: Progress) -> Interpretation:
    sections, findings = to_vertical(result.sections, progress)
    return replace(result, sections=sections, findings=(*result.findings, *findings))


def _solver(survey: Survey, settings: MapSettings, rule: BedrockRule, memory: Memory | None) -> Solver:
    if settings.method in TIED:
        kind = CombinedInversion if settings.method == "combined" else LayeredInversion
        return kind(survey, settings.layers, settings.cover_exponent, rule, memory)
    if settings.method == "tomography":
        return Tomography(survey, settings.smoothing, settings.start_from_layers, rule, memory)
    time = settings.reciprocal_time
    methods: dict[str, Callable[[], TextbookMethod]] = {
        "intercept_time": intercept_time,
        "plus_minus": partial(plus_minus, time),
        "grm": partial(grm, time, settings.xy, settings.use_average_velocity),
        "time_term": partial(time_term, time),
        "emergence_angle": partial(emergence_angle, time),
    }
    check_choice(settings.method, [*TIED, "tomography", *methods])
    return TextbookInversion(
        survey,
        methods[settings.method](),
        rule,
        layers=settings.layers,
        cover_velocity=settings.cover_velocity,
        cover_exponent=settings.cover_exponent,
    )


def _without(
    lost: Sequence[Section],
    solved: Interpretation,
    survey: Survey,
    solve: Callable[[Survey], tuple[Interpretation, Calibration | None]],
) -> tuple[Interpretation, Calibration | None]:
    """Skip lines whose picks are far from any model. The rest are solved afresh, since they shared layers with them."""
    reason = tr(
        "no ground explains its picks; the best model misses them by {rms:.1f} ms RMS. Run Check picks, and look at "
        "the order of its shots and geophones."
    )
    findings = [skipped_line(section.line, reason.format(rms=1000 * section.rms)) for section in lost]
    if len(lost) == len(solved.sections):
        raise nothing_to_invert([*solved.findings, *findings])
    lines = [section.line for section in lost]
    result, calibration = solve(replace(survey, lines=tuple(line for line in survey.lines if line not in lines)))
    return replace(result, skipped=(*result.skipped, *lines), findings=(*result.findings, *findings)), calibration
