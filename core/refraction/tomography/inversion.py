"""Tomography from survey to sections."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, round_down
from ...progress import Progress
from ...section import Interpretation, Section
from ...survey import Survey
from ...translation import tr
from ..checks.review import remark_on
from ..layered.inversion import LayeredInversion
from ..misties import DepthDifferences
from ..profile import Profile, prepare_profiles
from ..solver import AnisotropyEstimate
from .fitting import Fit
from .mesh import Mesh
from .sections import Reading, build_section
from .starts import fitted_gradient, from_layers

SMOOTHING_RANGE = (0.01, 10_000)
DEEP_RAYS = 0.75  # the quantile of the rays' greatest velocities that stands for the rock's
LEAST_CONTRAST = 1.3  # of the bedrock level over the cover's velocity
# Checks that presume layers, which contours are not.
LAYER_CHECKS = ("hidden_layer", "parallel_branches")


def read_line(
    profile: Profile, anisotropy: float, smoothing: float | None, start: Section | None, progress: Progress
) -> Reading:
    """Fit one line, from a layered section or else from a gradient."""
    mesh = Mesh.of(profile, anisotropy)
    fit = Fit(mesh, fitted_gradient(mesh) if start is None else from_layers(mesh, start), progress)
    fit.run(smoothing)
    return Reading.of(fit, progress)


class Tomography:
    """One survey's tomography. `level` is bedrock's velocity in m/s; if None, the first solution chooses it."""

    def __init__(self, survey: Survey, smoothing: float | None, from_layers: bool, level: float | None) -> None:
        if smoothing is not None and not SMOOTHING_RANGE[0] <= smoothing <= SMOOTHING_RANGE[1]:
            message = tr("A smoothing of {value:g} is not possible. Give {low:g} to {high:g}, or none.")
            raise BedrockError(message.format(value=smoothing, low=SMOOTHING_RANGE[0], high=SMOOTHING_RANGE[1]))
        self._profiles, self._skipped, self._findings = prepare_profiles(survey)
        self._layered = LayeredInversion(survey)
        self._smoothing, self._from_layers, self.level = smoothing, from_layers, level
        self._latest: Interpretation | None = None

    def solve(self, anisotropy: float, progress: Progress) -> Interpretation:
        if self._latest is not None and self._latest.anisotropy == anisotropy:
            return self._latest
        count = len(self._profiles)
        starts: Sequence[Section | None] = [None] * count
        if self._from_layers:
            starts, progress = self._layered.solve(anisotropy, progress.part(0, 0.4)).sections, progress.part(0.4, 1)
        readings = [
            read_line(profile, anisotropy, self._smoothing, start, progress.part(index / count, (index + 1) / count))
            for index, (profile, start) in enumerate(zip(self._profiles, starts))
        ]
        if self.level is None:
            self.level, finding = _choose_level(readings)
            self._findings.append(finding)
        levels, done = _levels(self.level), progress.part(1, 1)
        pairs = done.each(list(zip(readings, self._profiles)))
        sections = tuple(build_section(reading, profile.line, levels) for reading, profile in pairs)
        remarks = [one for one in remark_on(sections, progress=done) if not one.code.startswith(LAYER_CHECKS)]
        findings = (*self._findings, *_too_high(readings, sections, self.level), *remarks)
        self._latest = Interpretation(tr("Tomography"), sections, tuple(self._skipped), findings, anisotropy)
        return self._latest

    def from_buried_shots(self, progress: Progress) -> list[AnisotropyEstimate]:
        # A smooth model would rather grow a pocket around each shot than admit anisotropy; layers cannot.
        return self._layered.from_buried_shots(progress)

    def finish(self, anisotropy: float, alone: DepthDifferences, progress: Progress) -> Interpretation:
        return self.solve(anisotropy, progress)


def _deep_velocity(readings: Sequence[Reading]) -> float:
    return float(np.quantile(np.concatenate([one.ray_velocity[one.used] for one in readings]), DEEP_RAYS))


def _choose_level(readings: Sequence[Reading]) -> tuple[float, Finding]:
    """One bedrock velocity in m/s for the site, and how it was chosen."""
    rock = _deep_velocity(readings)
    cover = float(np.median(np.concatenate([one.columns[0] for one in readings])))
    # The model is smooth in log velocity, so it crosses a sharp interface near the geometric mean of its two sides.
    for _ in range(3):
        cover = float(np.median(np.concatenate([one.velocity_above(np.sqrt(cover * rock)) for one in readings])))
    # Without a contrast there is no bedrock, and the level stays out of the rays' reach.
    level = float(np.clip(round(max(np.sqrt(cover * rock), LEAST_CONTRAST * cover), -1), 100, 8000))
    message = tr(
        "No bedrock velocity was given, so {level:.0f} m/s was chosen: the geometric mean of the cover's "
        "{cover:.0f} m/s and the {rock:.0f} m/s that the deeper rays travel at. Under several layers it may follow "
        "one above the rock. Look at the sections, and set the bedrock velocity from a borehole if there is one."
    ).format(level=level, cover=round(cover, -1), rock=round(rock, -1))
    return level, Finding("bedrock_level", message, warning=False)


def _levels(bedrock: float) -> list[float]:
    """A few round velocities in m/s, and then bedrock's."""
    step = round_down(bedrock / 2)
    slower: Floats = np.arange(step, 0.85 * bedrock, step)
    return [*slower.tolist(), bedrock]


def _too_high(readings: Sequence[Reading], sections: Sequence[Section], level: float) -> list[Finding]:
    """Warn of a level so near the rock's own velocity that its contour wanders within the rock."""
    rock = _deep_velocity(readings)
    if level < 0.75 * rock or all(np.isnan(section.bedrock.depth).all() for section in sections):
        return []
    message = tr(
        "The bedrock velocity of {level:.0f} m/s is near the {rock:.0f} m/s of the deeper rays. A smooth model reaches "
        "it only well below a sharp top of rock, so these depths may be much too great. Compare the layered inversion."
    )
    return [Finding("bedrock_level_high", message.format(level=level, rock=round(rock, -1)))]
