"""Tests a site's result: the map against each borehole left out in turn, and layers against tomography."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding, name_some
from ..geology import Boreholes
from ..mapping import DepthModel
from ..mapping.model import Coverage
from ..mapping.validation import Comparison
from ..numerics import Floats, rms
from ..progress import SILENT, Progress
from ..refraction.checks.review import POOR_FIT, misfit_share
from ..refraction.noise import LEAST_MISPICK, NoiseEstimator
from ..refraction.profile import Profile
from ..refraction.tomography.inversion import invert_line
from ..section import Interpretation, Section
from ..survey import Survey
from ..translation import tr
from .anisotropy import SHALLOWEST, borehole_estimate, from_well_times, settle_anisotropy
from .uncertainty import UNSEEN

# Empirical values, unless a comment gives their origin.
CLEAR_MISS = 3.0  # combined standard deviations
MOST_LINES = 5
LEAST_EFFECTIVE_FRACTION = 0.65  # effective sample fraction below which the residuals count as autocorrelated
SMALL_MISFIT = 0.02  # of the mean time; correlated residuals smaller than this hardly move a depth
MUCH_BETTER = 0.6  # tomography's misfit over the layers'; its many unknowns gain about a fifth from noise alone


@dataclass(frozen=True, eq=False)
class BoreholeValidation:
    """The `names` of the boreholes that were judged, their `depths`, and what to say about them."""

    names: tuple[str, ...]
    depths: Comparison
    findings: tuple[Finding, ...]


def leave_out_boreholes(
    model: DepthModel, result: Interpretation, survey: Survey, calibrated: bool, progress: Progress = SILENT
) -> BoreholeValidation | None:
    """Predict each borehole that reached rock near the lines; None if the survey has no boreholes.

    If the anisotropy was `calibrated` rather than given, that is redone from the other boreholes and the wells.
    """
    holes = survey.boreholes
    if holes is None or not len(holes.name):
        return None
    coverage = Coverage.of(model.kriging)
    near = coverage.depths.query(np.column_stack([holes.x, holes.y]))[0] <= coverage.reach
    judged = np.flatnonzero(holes.reached & near)
    depth, sd = _untied(model, result, holes, progress.part(0, 0.5))
    estimates = {
        index: borehole_estimate(holes.name[index], holes, index, depth, sd, result.anisotropy)
        for index in judged
        if min(depth[index], holes.depth[index]) > SHALLOWEST
    }
    wells = from_well_times(result, survey)[0] if calibrated else []
    for index in progress.part(0.5, 1).each(judged.tolist()):
        anisotropy, shared = result.anisotropy, float(model.stations.shared_sd_at(holes.x[index], holes.y[index]))
        if calibrated:
            others = [estimate for other, estimate in estimates.items() if other != index]
            anisotropy, share, _ = settle_anisotropy([*others, *wells], None, 0.0, result)
            shared = depth[index] * np.hypot(share, 0.0 if others else UNSEEN)
        depth[index] *= result.anisotropy / anisotropy
        sd[index] = np.hypot(sd[index], shared) * result.anisotropy / anisotropy
    names = tuple(holes.name[index] for index in judged)
    depths = Comparison(holes.depth[judged], holes.depth_sd[judged], depth[judged], sd[judged])
    alone = calibrated and len(estimates) == 1 and not wells
    return BoreholeValidation(names, depths, tuple(_borehole_findings(names, depths, holes, calibrated, alone)))


def _untied(model: DepthModel, result: Interpretation, holes: Boreholes, progress: Progress) -> tuple[Floats, Floats]:
    """The seismic depth in m at each borehole, and its local standard deviation."""
    depth, sd = model.predict_undrilled(holes.x, holes.y, progress)
    sd = np.sqrt(np.maximum(sd**2 - model.stations.shared_sd_at(holes.x, holes.y) ** 2, 0))
    # A line that passes a borehole was pulled towards it, and the map with it: take the line as it was before.
    ties = [tie for tie in result.misties if tie.at_borehole and np.isfinite(tie.before)]
    for index, place in enumerate(zip(holes.name, holes.x, holes.y)):
        own = [(tie.before, tie.sd) for tie in ties if (tie.other, tie.x, tie.y) == place]
        if own:
            before, combined = np.mean(own, axis=0)
            depth[index] = holes.depth[index] + before
            sd[index] = np.sqrt(max(combined**2 - holes.depth_sd[index] ** 2, 0))
    return depth, sd


def _borehole_findings(
    names: tuple[str, ...], depths: Comparison, holes: Boreholes, calibrated: bool, alone: bool
) -> list[Finding]:
    sentences = []
    if names:
        text = tr(
            "Left out in turn, boreholes were missed by {rms:.2f} m RMS; {within} of {count} lay within two combined "
            "standard deviations."
        )
        sentences.append(text.format(rms=depths.rms, within=int(depths.is_within.sum()), count=len(names)))
        if alone:
            sentences.append(tr("Without the one borehole that calibrates it, the cover was taken as isotropic."))
        elif calibrated:
            sentences.append(tr("The anisotropy was calibrated again without each."))
    if len(names) < len(holes.name):
        text = tr("{count} boreholes stopped above rock or lie too far from the lines, and do not test the map.")
        sentences.append(text.format(count=len(holes.name) - len(names)))
    findings = [Finding("borehole_validation", " ".join(sentences), warning=False)]
    missed = np.flatnonzero(np.abs(depths.error) > CLEAR_MISS * depths.sd)
    if len(missed) and not alone:
        message = tr(
            "Made without them, the map misses these boreholes by more than three standard deviations (positive is "
            "too deep): {names}. It may be as wrong where nothing was drilled. Check the logs and positions."
        ).format(names=name_some(f"{names[index]} ({depths.error[index]:+.1f} m)" for index in missed))
        findings.append(Finding("borehole_missed", message))
    return findings


def compare_with_tomography(interpretation: Interpretation, progress: Progress) -> list[Finding]:
    """Run tomography on the few lines whose residuals are correlated or large, and say where it fits much better."""
    suspects = [section for section in progress.part(0, 0.05).each(interpretation.sections) if _is_suspect(section)]
    suspects.sort(key=misfit_share, reverse=True)
    tried, findings = suspects[:MOST_LINES], []
    for index, section in enumerate(tried):
        part = progress.part(0.05, 1).part(index / len(tried), (index + 1) / len(tried))
        line = section.line
        misses = line.picks.time - invert_line(Profile.of(line), interpretation.anisotropy, None, None, part).model_time
        both = section.used & np.isfinite(misses)
        layered, smooth = (rms(one[both]) for one in (line.picks.time - section.model_time, misses))
        if smooth < MUCH_BETTER * layered:
            message = tr(
                "Line {line}: tomography fits the same {count} picks to {smooth:.2f} ms RMS, and layers only to "
                "{layered:.2f} ms. The ground may change gradually or sideways, with no sharp top of rock. Run "
                "Tomography and compare its section."
            ).format(line=line.name, count=int(both.sum()), smooth=1000 * smooth, layered=1000 * layered)
            findings.append(Finding("tomography_fits_better", message, line.name))
    if len(suspects) > len(tried):
        message = tr(
            "Layers leave streaky or large residuals on {count} lines. Tomography was tried on the worst {tried}, "
            "and not on {lines}."
        )
        untried = name_some(one.line.name for one in suspects[len(tried) :])
        message = message.format(count=len(suspects), tried=len(tried), lines=untried)
        findings.append(Finding("tomography_not_tried", message, warning=False))
    return findings


def _is_suspect(section: Section) -> bool:
    misfit = misfit_share(section)
    if section.rms < LEAST_MISPICK and misfit < SMALL_MISFIT:
        return False
    profile = Profile.of(section.line)
    residuals = (section.line.picks.time - section.model_time)[profile.usable]
    return (
        misfit > POOR_FIT or NoiseEstimator(profile).measure(residuals, 0).effective_fraction < LEAST_EFFECTIVE_FRACTION
    )
