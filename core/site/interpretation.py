"""What every method goes through to speak for a site: one bedrock, one anisotropy, and a comparison of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..numerics import Floats, rms
from ..offered import check_choice
from ..progress import Progress
from ..refraction.checks.review import POOR_FIT, misfit_share
from ..refraction.classical.delay_time.grm import grm
from ..refraction.classical.delay_time.plus_minus import plus_minus
from ..refraction.classical.delay_time.time_term import time_term
from ..refraction.classical.emergence_angle.inversion import emergence_angle
from ..refraction.classical.intercept_time.inversion import intercept_time
from ..refraction.classical.inversion import TextbookInversion, TextbookMethod
from ..refraction.crossings import NOTABLE, DepthDifferences, find_crossings
from ..refraction.layered.inversion import LayeredInversion
from ..refraction.profile import nothing_to_invert, skipped_line
from ..refraction.solver import Solver, scaled, widened
from ..refraction.tomography.inversion import Tomography
from ..section import Interpretation, Mistie, Section
from ..survey import Survey
from ..translation import tr
from .anisotropy import check_given, from_boreholes, from_well_times, settle_anisotropy
from .bedrock import BedrockDefinition, check_velocity
from .settings import MapSettings

# Empirical values, unless a comment gives their origin.
NO_FIT = 0.3  # misfit as a share of the mean time
POOR_FIT_ERROR = 3.0  # share of the depth, for each share of the mean time by which a fit is worse than poor


def interpret(survey: Survey, settings: MapSettings, progress: Progress) -> Interpretation:
    """Run a method, settle the anisotropy, and put what the lines' disagreement shows into the uncertainty."""
    check_given(settings.anisotropy, settings.anisotropy_sd)
    check_velocity(settings.bedrock_velocity)
    solver = _solver(survey, settings)
    first = solver.solve(settings.anisotropy or 1.0, progress.part(0, 0.7))
    # A smooth model has no deepest layer, so tomography chooses a velocity where none is given.
    bedrock_velocity = solver.level if isinstance(solver, Tomography) else settings.bedrock_velocity
    drilled, findings = from_boreholes(first, survey, progress.part(0.7, 0.72))
    timed, notes = from_well_times(first, survey)
    estimates = [*drilled, *timed, *solver.from_buried_shots(progress.part(0.72, 0.76))]
    anisotropy, share, verdict = settle_anisotropy(estimates, settings.anisotropy, settings.anisotropy_sd, first)

    lines = [section.line for section in first.sections]
    crossings = find_crossings(lines, survey.boreholes, progress.part(0.76, 0.77))
    alone = [scaled(section, first.anisotropy / anisotropy) for section in first.sections]
    before = DepthDifferences.of(crossings, alone, survey.boreholes)
    result = solver.finish(anisotropy, before, progress.part(0.77, 1))
    result = _without_unexplained_lines(result)
    sections = result.sections
    if [section.line for section in sections] != lines:
        # A line has dropped out, or another anisotropy has changed which lines the method explains.
        crossings = find_crossings([section.line for section in sections], survey.boreholes, progress.part(1, 1))
        before = DepthDifferences.of(crossings, sections, survey.boreholes)
    after = before if result.sections is first.sections else DepthDifferences.of(crossings, sections, survey.boreholes)
    misties, shares, tie_findings = _review_ties(before, after, sections, survey.boreholes)
    definition = BedrockDefinition.of(sections, bedrock_velocity).describe(sections)
    # A model that misses the times by far more than picking could is no evidence for its depths.
    shares = np.hypot(shares, [POOR_FIT_ERROR * max(misfit_share(section) - POOR_FIT, 0) for section in sections])
    progress.update(1.0)
    return replace(
        result,
        sections=tuple(widened(widened(section, share), own) for section, own in zip(sections, shares)),
        findings=(*definition, *verdict, *findings, *notes, *tie_findings, *result.findings),
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy * share,
        misties=misties,
    )


def _solver(survey: Survey, settings: MapSettings) -> Solver:
    define_bedrock = partial(BedrockDefinition.of, velocity=settings.bedrock_velocity)
    if settings.method == "layered":
        return LayeredInversion(survey, settings.layers, settings.cover_exponent, define_bedrock)
    if settings.method == "tomography":
        return Tomography(survey, settings.smoothing, settings.start_from_layers, settings.bedrock_velocity)
    time = settings.reciprocal_time
    methods: dict[str, Callable[[], TextbookMethod]] = {
        "intercept_time": intercept_time,
        "plus_minus": partial(plus_minus, time),
        "grm": partial(grm, time, settings.xy, settings.use_average_velocity),
        "time_term": partial(time_term, time),
        "emergence_angle": partial(emergence_angle, time),
    }
    check_choice(settings.method, ["layered", "tomography", *methods])
    is_anchored = settings.method == "emergence_angle" and survey.boreholes is not None
    return TextbookInversion(
        survey,
        methods[settings.method](),
        define_bedrock,
        layers=settings.layers,
        cover_velocity=settings.cover_velocity,
        cover_exponent=settings.cover_exponent,
        anchored=emergence_angle(time, survey.boreholes) if is_anchored else None,
    )


def _without_unexplained_lines(result: Interpretation) -> Interpretation:
    """Skip the lines whose picks are so far from the model that its depths mean nothing."""
    lost = [section for section in result.sections if misfit_share(section) > NO_FIT]
    if not lost:
        return result
    reason = tr(
        "no ground explains its picks; the best model misses them by {rms:.1f} ms RMS. Run Check picks, and look at "
        "the order of its shots and geophones."
    )
    names = {section.line.name for section in lost}
    findings = [finding for finding in result.findings if finding.line not in names]
    findings += [skipped_line(section.line, reason.format(rms=1000 * section.rms)) for section in lost]
    if len(lost) == len(result.sections):
        raise nothing_to_invert(findings)
    return replace(
        result,
        sections=tuple(section for section in result.sections if section not in lost),
        skipped=(*result.skipped, *(section.line for section in lost)),
        findings=tuple(findings),
    )


def _review_ties(
    before: DepthDifferences, after: DepthDifferences, sections: Sequence[Section], holes: Boreholes | None
) -> tuple[tuple[Mistie, ...], Floats, list[Finding]]:
    """Return the mis-ties, each line's further error as a share of its depths, and what to say about them."""
    names = [section.line.name for section in sections]
    misties = []
    for one, *sizes in zip(before.crossings, before.difference.tolist(), after.difference.tolist(), before.sd.tolist()):
        at_borehole = one.other_chainage is None
        other = holes.name[one.other] if holes is not None and at_borehole else names[one.other]
        misties.append(Mistie(names[one.line], other, at_borehole, one.x, one.y, *sizes))
    findings, consistent, own_shares = [], before.between_lines, {}
    for line in before.outlier_lines():
        own = before.involving(line)
        consistent = consistent & ~own
        own_shares[line] = np.sqrt(2) * before.unexplained(own)
        others = {name for tie in np.array(misties)[own] for name in (tie.line, tie.other)} - {names[line]}
        message = tr(
            "Line {line} disagrees with {others} by {rms:.1f} m RMS, far more than other lines disagree. It was not "
            "allowed to move them, and its standard deviations are widened. Check its position, spacing and picks."
        ).format(line=names[line], others=name_some(sorted(others)), rms=rms(before.difference[own]))
        findings.append(Finding("line_disagrees", message, names[line]))
    share = before.unexplained(consistent)
    shares = np.array([max(share, own_shares.get(line, 0.0)) for line in range(len(sections))])
    return tuple(misties), shares, [*_tie_summary(before, after, share), *findings, *_at_boreholes(misties, after)]


def _tie_summary(before: DepthDifferences, after: DepthDifferences, share: float) -> list[Finding]:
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
    if share:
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
