"""Fits one kind of model to several lines together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from ..profile import Profile
from .line_fit import LineFit, LineState
from .prior import roughness_limits
from .sharing import Marginal, cavity_variances, solve_schur_complement
from .unknowns import Layering

# Empirical values, unless a comment gives their origin.

# Least, first and largest standard deviation between lines, of the logarithm of a layer's velocity or the gradient.
SCATTER = (0.02, 0.1, 0.5)
SETTLED = 0.003  # fall in cost per pick


@dataclass(frozen=True, eq=False)
class SiteState:
    """A `SiteFit` without its rays and matrices."""

    profiles: Sequence[Profile]
    layering: Layering
    lines: list[LineState]
    roughness: Floats
    scatter: Floats
    cavity_variances: list[Floats | None]


class SiteFit:
    """Lines that share their layers, how rough those are, and how much they differ from line to line."""

    def __init__(self, lines: Sequence[LineFit]) -> None:
        self.lines = list(lines)
        self.layering = lines[0].unknowns.layering
        self.profiles = [line.profile for line in lines]
        self.member = self.layering.member
        self.earlier_residuals, self.fall = self.residuals, 0.0
        self._limits = roughness_limits(self.layering.layers)
        self.roughness = self._limits[1]
        self._typical_count = self.layering.layers + len(self.layering.graded)
        self.scatter = np.full(self._typical_count, SCATTER[1])
        self._cavity_variances: list[Floats | None] = [None] * len(lines)
        self.steps, self.settled, self.new_verdicts = 0, False, 0

    @property
    def residuals(self) -> list[Floats]:
        """Each line's, in s. `earlier_residuals` are those before the last step, and `fall` is its fall in cost."""
        return [line.residuals for line in self.lines]

    @property
    def cover_reach(self) -> float:
        """Over how many geophone spacings of offset a wave in the cover is usually recorded as the first arrival."""
        last, reaches = max(self.layering.layers - 1, 1), []
        for fit in self.lines:
            offset = fit.profile.offset / fit.profile.line.spacing
            unrecorded = max(offset.min() - 1, 0)
            reaches.append(offset[fit.rays.layer < last].max(initial=unrecorded) - unrecorded)
        return float(np.median(reaches))

    def state(self) -> SiteState:
        """Return what `resumed` needs."""
        return SiteState(
            self.profiles,
            self.layering,
            [line.state() for line in self.lines],
            self.roughness,
            self.scatter,
            self._cavity_variances,
        )

    @classmethod
    def resumed(cls, state: SiteState, profiles: Sequence[Profile], anisotropy: float, progress: Progress) -> SiteFit:
        """Return a fit that goes on from a state: by one step for edited picks, and by none for a mere stretch."""
        fit = cls([LineFit.resumed(*pair, state.layering, anisotropy) for pair in zip(state.lines, profiles)])
        fit.roughness, fit.scatter, fit.steps = state.roughness, state.scatter, 1
        fit._cavity_variances = state.cavity_variances
        is_moved = anisotropy != state.layering.anisotropy and any(profile.has_buried_shots for profile in profiles)
        fit.iterate(int(is_moved or profiles[0] is not state.profiles[0]), progress)
        fit.settled |= not is_moved
        return fit

    def follow(self, pilot: SiteFit) -> None:
        """Have each line follow the pilot's."""
        for line, other in zip(self.lines, pilot.lines):
            line.follow(other)
        self.steps = min(self.steps, 1)

    def iterate(self, most_steps: int, progress: Progress) -> None:
        """Step until the fit settles."""
        picks = sum(len(line.times) for line in self.lines)
        for step in range(most_steps):
            roughness = self.roughness
            self.fall = self._step(progress.part(step / most_steps, (step + 1) / most_steps))
            self.new_verdicts = sum(line.new_verdicts for line in self.lines)
            self.settled = bool(
                self.fall < SETTLED * picks
                and np.mean([line.struggling for line in self.lines]) < 0.1
                and self.new_verdicts < 0.5 + len(self.lines) / 20
                and np.allclose(roughness, self.roughness, rtol=0.25)
            )
            if self.settled:
                break

    def covariance(self, index: int) -> Floats:
        """Return the covariance of one line's unknowns, with what the other lines add."""
        return self._linearise(index)[2]

    def _linearise(self, index: int) -> tuple[Marginal, Floats, Floats, Floats]:
        line = self.lines[index]
        best, own = line.linearise(self.roughness)
        marginal = Marginal(self._typical_rows(line), self.scatter, best, own)
        cavity = self._cavity_variances[index]
        covariance = own if cavity is None else marginal.conditional_covariance(own, cavity)
        return marginal, best, covariance, line.judge_triggers(best, own)

    def _step(self, progress: Progress) -> float:
        marginals, verdicts = [], []
        self.earlier_residuals = self.residuals
        evidence = np.zeros((2, len(self.roughness)))
        for index in progress.part(0, 0.5).each(range(len(self.lines))):
            marginal, best, covariance, faulty = self._linearise(index)
            line = self.lines[index]
            marginals.append(marginal)
            # Until the model has taken shape, every shot looks mistimed.
            verdicts.append(faulty if self.steps >= 1 else line.faulty)
            evidence += line.prior.evidence(best, self.roughness, covariance)
        solved = solve_schur_complement(marginals)
        self._cavity_variances = list(cavity_variances(marginals))
        fall = 0.0
        for line, marginal, faulty in progress.part(0.5, 1).each(list(zip(self.lines, marginals, verdicts))):
            best, constraint = marginal.back_substitute(solved)
            fall += line.advance(best, self.roughness, constraint)
            line.review(faulty)
        self._learn_roughness(evidence)
        self._learn_scatter(marginals, solved)
        self.steps += 1
        return fall

    def _typical_rows(self, line: LineFit) -> Floats:
        unknowns = line.unknowns
        rows = np.zeros((self._typical_count, unknowns.size))
        for layer, indices in enumerate(unknowns.slowness):
            rows[layer, indices] = 1 / len(indices)
        rows[np.arange(self.layering.layers, len(rows)), unknowns.gain] = 1
        return rows

    def _learn_roughness(self, evidence: Floats) -> None:
        least, first, largest = self._limits
        # A little weight on the first guess holds a group about which the picks say nothing.
        learnt = np.sqrt((evidence[0] + 0.5 * first**2) / (evidence[1] + 0.5))
        self.roughness = np.clip(np.clip(learnt, self.roughness / 3, self.roughness * 2), least, largest)

    def _learn_scatter(self, marginals: Sequence[Marginal], solved: Floats) -> None:
        """Update the standard deviation between lines as the variance of a random effect, near its first guess."""
        share = np.array([self.scatter**2 / marginal.variance for marginal in marginals])
        departures = share * np.array([marginal.value - solved for marginal in marginals])
        freedom = share.sum(axis=0) - (share**2).sum(axis=0) / share.sum(axis=0)
        learnt = np.sqrt(((departures**2).sum(axis=0) + 0.5 * SCATTER[1] ** 2) / (freedom + 0.5))
        self.scatter = np.clip(learnt, SCATTER[0], SCATTER[2])
