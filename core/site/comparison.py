"""Asks whether a smooth model would explain a badly fitted line much better than its layers do."""

from __future__ import annotations

import numpy as np

from ..findings import Finding, name_some
from ..progress import Progress
from ..refraction.checks.review import POOR_FIT
from ..refraction.noise import LEAST_MISPICK, NoiseGauge
from ..refraction.profile import Profile
from ..refraction.tomography.inversion import read_line
from ..section import Interpretation, Section
from ..translation import tr

MOST_LINES = 5
STREAKY = 0.65  # the worth of a pick beside an independent one, below which residuals run in streaks
SMALL_MISFIT = 0.02  # of the mean time; streaks in less than this hardly move a depth
MUCH_BETTER = 0.6  # tomography's misfit over the layers'; its many unknowns gain about a fifth from noise alone


def compare_with_tomography(interpretation: Interpretation, progress: Progress) -> list[Finding]:
    """Run tomography on the few lines whose residuals are most streaky or large, and say where it fits much better."""
    suspects = [section for section in progress.part(0, 0.05).each(interpretation.sections) if _is_suspect(section)]
    suspects.sort(key=_relative_misfit, reverse=True)
    tried, findings = suspects[:MOST_LINES], []
    for index, section in enumerate(tried):
        part = progress.part(0.05, 1).part(index / len(tried), (index + 1) / len(tried))
        line = section.line
        misses = line.picks.time - read_line(Profile.of(line), interpretation.anisotropy, None, None, part).model_time
        both = section.used & np.isfinite(misses)
        layered, smooth = (np.sqrt(np.mean(one[both] ** 2)) for one in (line.picks.time - section.model_time, misses))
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
        ).format(
            count=len(suspects), tried=len(tried), lines=name_some(one.line.name for one in suspects[len(tried) :])
        )
        findings.append(Finding("tomography_not_tried", message, warning=False))
    return findings


def _relative_misfit(section: Section) -> float:
    return section.rms / float(section.line.picks.time[section.used].mean())


def _is_suspect(section: Section) -> bool:
    misfit = _relative_misfit(section)
    if section.rms < LEAST_MISPICK and misfit < SMALL_MISFIT:
        return False
    profile = Profile.of(section.line)
    residuals = (section.line.picks.time - section.model_time)[profile.usable]
    return misfit > POOR_FIT or NoiseGauge(profile).measure(residuals, 0).independence < STREAKY
