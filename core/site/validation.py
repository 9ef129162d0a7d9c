"""Tests a site's result: the map against each borehole left out in turn, and layers against tomography."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..findings import Finding, name_some
from ..mapping.validation import Comparison
from ..numerics import rms
from ..progress import Progress
from ..refraction.checks.review import POOR_FIT, misfit_share
from ..refraction.noise import LEAST_MISPICK, NoiseEstimator
from ..refraction.profile import Profile
from ..refraction.tomography.inversion import invert_line
from ..section import Interpretation, Section
from ..translation import tr
from .calibration import Calibration

# Empirical values, unless a comment gives their origin.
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


def leave_out_boreholes(calibration: Calibration | None) -> BoreholeValidation | None:
    """Return how well the lines and the other holes foretold each borehole to rock; None without boreholes."""
    if calibration is None or not calibration.verdicts.is_drilled.any():
        return None
    verdicts = calibration.verdicts
    holes, judged = verdicts.holes, verdicts.is_drilled & verdicts.holes.reached & verdicts.is_near
    depths = Comparison(holes.depth, holes.depth_sd, verdicts.expected, verdicts.expected_sd).take(judged)
    sentences, count = [], int(verdicts.is_drilled.sum())
    if len(depths):
        text = tr(
            "Left out in turn, boreholes were missed by {rms:.2f} m RMS; {within} of {count} lay within two combined "
            "standard deviations."
        )
        sentences.append(text.format(rms=depths.rms, within=int(depths.is_within.sum()), count=len(depths)))
    if len(depths) < count:
        text = tr("{count} boreholes are doubtful, stopped above rock or lie far from the lines, and test nothing.")
        sentences.append(text.format(count=count - len(depths)))
    note = Finding("borehole_validation", " ".join(sentences), warning=False)
    return BoreholeValidation(holes.take(judged).name, depths, (note,))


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
