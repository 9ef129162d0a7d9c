"""What every method goes through to speak for a site: one bedrock, one anisotropy, and a comparison of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..error_budget import Term
from ..findings import Finding, name_some
from ..geology import Boreholes
from ..numerics import rms
from ..offered import check_choice
from ..progress import Progress
from ..refraction.adjust import scaled, widened
from ..refraction.bedrock import BedrockRule
from ..refraction.checks.review import POOR_FIT, misfit_share
from ..refraction.classical.delay_time.grm import grm
from ..refraction.classical.delay_time.plus_minus import plus_minus
from ..refraction.classical.delay_time.time_term import time_term
from ..refraction.classical.emergence_angle.inversion import emergence_angle
from ..refraction.classical.intercept_time.inversion import intercept_time
from ..refraction.classical.inversion import TextbookInversion, TextbookMethod
from ..refraction.combined.inversion import CombinedInversion
from ..refraction.crossings import NOTABLE, DepthDifferences, find_crossings
from ..refraction.layered.inversion import LayeredInversion
from ..refraction.memory import Memory
from ..refraction.profile import nothing_to_invert, skipped_line
from ..refraction.solver import VAGUEST, Solver
from ..refraction.tomography.inversion import Tomography
from ..section import Interpretation, Mistie, Section
from ..survey import Survey
from ..translation import tr
from .anisotropy import check_given, from_boreholes, from_well_times, settle_anisotropy
from .bedrock import describe_bedrock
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
    """Run a method, settle the anisotropy, compare and tie the lines, and complete the error budget.

    With the `memory` of an earlier run, the methods that trace rays start from its solution if they can.
    """
    check_given(settings.anisotropy, settings.anisotropy_sd)
    rule = BedrockRule(settings.bedrock_velocity, settings.shear_waves)
    solver = _solver(survey, settings, rule, memory)
    # Without evidence there is no second solution to leave room for.
    may_change = survey.boreholes or survey.well_times or any(line.shots.depth.any() for line in survey.lines)
    solving, rest = progress.part(0, 0.7 if may_change else 0.95), progress.part(0.7 if may_change else 0.95, 1)
    solved = solver.solve(settings.anisotropy or 1.0, solving)
    unexplained = [section for section in solved.sections if misfit_share(section) > NO_FIT]
    if unexplained:
        return _without(
            unexplained, solved, survey, partial(interpret, settings=settings, progress=rest, memory=memory)
        )
    first = _vertical(solved, rest.part(0, 0.05))
    drilled, findings = from_boreholes(first, survey, rest.part(0.05, 0.1))
    timed, notes = from_well_times(first, survey)
    estimates = [*drilled, *timed, *solver.from_buried_shots(rest.part(0.1, 0.3))]
    anisotropy, share, verdict = settle_anisotropy(estimates, settings.anisotropy, settings.anisotropy_sd, first)
    finished = solver.finish(anisotropy, rest.part(0.3, 0.9))
    result = first if finished is solved else _vertical(finished, rest.part(0.9, 0.95))

    # A model that misses the times by far more than picking could is no evidence for its depths.
    sections = [
        widened(section, Term.POOR_FIT, POOR_FIT_ERROR * max(misfit_share(section) - POOR_FIT, 0))
        for section in result.sections
    ]
    crossings = find_crossings([section.line for section in sections], survey.boreholes, rest.part(0.95, 1))
    alone = sections
    if settings.method == "emergence_angle" and [one.line for one in first.sections] == [one.line for one in sections]:
        # Its final sections start from the boreholes, and so would always agree with them.
        alone = [scaled(section, first.anisotropy / anisotropy) for section in first.sections]
    before = DepthDifferences.of(crossings, alone, survey.boreholes)
    shares = _unexplained_shares(before, len(sections))
    sections = [widened(section, Term.MISTIES, own) for section, own in zip(sections, shares)]
    if settings.method in TIED:
        sections = list(tie(sections, before, survey.boreholes))
    after = DepthDifferences.of(crossings, sections, survey.boreholes)
    misties, tie_findings = _review_ties(before, after, sections, survey.boreholes)

    is_drilled = settings.anisotropy is None and any(one.sd <= VAGUEST for one in drilled)
    sections = [with_shared_errors(section, share, is_drilled) for section in sections]
    progress.update(1.0)
    said = (*describe_bedrock(rule, sections), *describe_budget(sections), *verdict, *findings, *notes, *tie_findings)
    return replace(
        result,
        sections=tuple(sections),
        findings=(*said, *result.findings),
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy * share,
        misties=misties,
    )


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
    is_anchored = settings.method == "emergence_angle" and survey.boreholes is not None
    return TextbookInversion(
        survey,
        methods[settings.method](),
        rule,
        layers=settings.layers,
        cover_velocity=settings.cover_velocity,
        cover_exponent=settings.cover_exponent,
        anchored=emergence_angle(time, survey.boreholes) if is_anchored else None,
    )


def _without(
    lost: Sequence[Section], solved: Interpretation, survey: Survey, solve: Callable[[Survey], Interpretation]
) -> Interpretation:
    """Skip lines whose picks are far from any model. The rest are solved afresh, since they shared layers with them."""
    reason = tr(
        "no ground explains its picks; the best model misses them by {rms:.1f} ms RMS. Run Check picks, and look at "
        "the order of its shots and geophones."
    )
    findings = [skipped_line(section.line, reason.format(rms=1000 * section.rms)) for section in lost]
    if len(lost) == len(solved.sections):
        raise nothing_to_invert([*solved.findings, *findings])
    lines = [section.line for section in lost]
    result = solve(replace(survey, lines=tuple(line for line in survey.lines if line not in lines)))
    return replace(result, skipped=(*result.skipped, *lines), findings=(*result.findings, *findings))


def _unexplained_shares(before: DepthDifferences, count: int) -> list[float]:
    """Each line's further error, as a share of its depths: the site's, or its own if it fights its neighbours."""
    own = {line: np.sqrt(2) * before.unexplained(before.involving(line)) for line in before.outlier_lines}
    share = before.unexplained(before.consistent)
    return [max(share, own.get(line, 0.0)) for line in range(count)]


def _review_ties(
    before: DepthDifferences, after: DepthDifferences, sections: Sequence[Section], holes: Boreholes | None
) -> tuple[tuple[Mistie, ...], list[Finding]]:
    """Return the mis-ties, and what to say about them."""
    names = [section.line.name for section in sections]
    misties = []
    for one, *sizes in zip(before.crossings, before.difference.tolist(), after.difference.tolist(), before.sd.tolist()):
        at_borehole = one.other_chainage is None
        other = holes.name[one.other] if holes is not None and at_borehole else names[one.other]
        misties.append(Mistie(names[one.line], other, at_borehole, one.x, one.y, *sizes))
    findings = []
    for line in before.outlier_lines:
        own = before.involving(line)
        others = {name for tie in np.array(misties)[own] for name in (tie.line, tie.other)} - {names[line]}
        message = tr(
            "Line {line} disagrees with {others} by {rms:.1f} m RMS, far more than other lines disagree. It was not "
            "allowed to move them, and its standard deviations are widened. Check its position, spacing and picks."
        ).format(line=names[line], others=name_some(sorted(others)), rms=rms(before.difference[own]))
        findings.append(Finding("line_disagrees", message, names[line]))
    return tuple(misties), [*_tie_summary(before, after), *findings, *_at_boreholes(misties, after)]


def _tie_summary(before: DepthDifferences, after: DepthDifferences) -> list[Finding]:
    if not (before.between_lines.any() and after.between_lines.any()):
        return []
    first, last = (rms(one.difference[one.between_lines]) for one in (before, after))
    if first == last:
        text = tr("At the crossings ({count} in all), the lines' depths differ by {first:.2f} m RMS.")
    else:
        text = tr(
            "At the crossings ({count} in all), the lines' depths differed by {first:.2f} m RMS alone "
            "and by {last:.2f} m once tied."
        )
    message = text.format(count=before.between_lines.sum(), first=first, last=last)
    findings = [Finding("misties", message, warning=False)]
    if share := before.unexplained(before.consistent):
        message = tr(
            "Taken alone, the lines disagree by more than their picks explain. A further {share:.0%} of each depth is "
            "therefore in its standard deviation."
        )
        findings.append(Finding("unexplained_misties", message.format(share=share), warning=share > NOTABLE / 2))
    return findings


def _at_boreholes(misties: Sequence[Mistie], after: DepthDifferences) -> list[Finding]:
    message = tr(
        "Line {line} puts rock {difference:+.1f} m from where borehole {name} found it (positive is deeper), and its "
        "picks do not allow the drilled depth. Check the log and both positions, and whether both found the same rock."
    )
    return [
        Finding("borehole_disagrees", message.format(line=tie.line, name=tie.other, difference=tie.after), tie.line)
        for tie, clear in zip(misties, after.is_clear)
        if clear and tie.at_borehole
    ]
