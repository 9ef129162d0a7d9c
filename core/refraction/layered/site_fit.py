"""Fits one kind of model to several lines together."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics import Floats
from ...progress import Progress
from .line_fit import LineFit
from .prior import roughness_limits
from .ties import Links, Marginal, Ties, cavity_variances, solve_schur_complement

# Empirical values, unless a comment gives their origin.

# Least, first and largest standard deviation between lines, of the logarithm of a layer's velocity or the gradient.
SCATTER = (0.02, 0.1, 0.5)
SETTLED = 0.01  # fall in cost per pick


class SiteFit:
    """Lines that share their layers, how rough those are, and how much they differ from line to line."""

    def __init__(self, lines: Sequence[LineFit], roughness: Floats | None = None) -> None:
        self.lines = list(lines)
        self.layering = lines[0].unknowns.layering
        self._limits = roughness_limits(self.layering.layers)
        self.roughness = self._limits[1] if roughness is None else roughness
        self._typical_count = self.layering.layers + self.layering.graded
        self.scatter = np.full(self._typical_count, SCATTER[1])
        self._cavity_variances: list[Floats | None] = [None] * len(lines)
        self.steps, self.settled = 0, False
        self._ties: Ties | None = None

    @property
    def direct_reach(self) -> float:
        """How far from a shot the direct wave usually arrives first, in geophone spacings."""
        reaches = [
            fit.profile.offset[fit.rays.layer == 0].max(initial=0) / fit.profile.line.spacing for fit in self.lines
        ]
        return float(np.median(reaches))

    def continued(self, lines: Sequence[LineFit]) -> SiteFit:
        """Return a fit of the same lines in another state, keeping what was learnt about the site."""
        fit = SiteFit(lines, self.roughness)
        fit.scatter, fit.steps = self.scatter, self.steps
        return fit

    def tie(self, ties: Ties) -> None:
        """Hold the lines together from the next step on."""
        self._ties, self._cavity_variances = ties, [None] * len(self.lines)

    def iterate(self, most_steps: int, progress: Progress, set_aside: bool = False) -> None:
        """Step until the fit settles. Mispicks always weigh little; with `set_aside` they weigh nothing."""
        picks = sum(len(line.times) for line in self.lines)
        for step in range(most_steps):
            roughness, verdicts = self.roughness, [(line.faulty, line.kept) for line in self.lines]
            fall = self._step(progress.part(step / most_steps, (step + 1) / most_steps), set_aside)
            changes = sum(
                np.sum(faulty != line.faulty) + np.sum(kept != line.kept) / 5
                for (faulty, kept), line in zip(verdicts, self.lines)
            )
            self.settled = bool(
                fall < SETTLED * picks
                and np.mean([line.struggling for line in self.lines]) < 0.1
                and changes < 0.5 + len(self.lines) / 20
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
        links = self._typical_links(line)
        if self._ties is not None:
            links = links.followed_by(self._ties.lines[index].links(line), self._typical_count)
        marginal = Marginal(links, best, own)
        cavity = self._cavity_variances[index]
        covariance = own if cavity is None else marginal.conditional_covariance(own, cavity)
        return marginal, best, covariance, line.judge_triggers(best, own)

    def _step(self, progress: Progress, set_aside: bool) -> float:
        marginals, verdicts = [], []
        evidence = np.zeros((2, len(self.roughness)))
        for index in progress.part(0, 0.5).each(range(len(self.lines))):
            marginal, best, covariance, faulty = self._linearise(index)
            line = self.lines[index]
            marginals.append(marginal)
            # Until the model has taken shape, every shot looks mistimed.
            verdicts.append(faulty if self.steps >= 1 else line.faulty)
            evidence += line.prior.evidence(line.values, best, self.roughness, covariance)
        known = np.zeros((2, self._typical_count))
        if self._ties is not None:
            known = np.hstack([known, [self._ties.value, self._ties.precision]])
        solved = solve_schur_complement(marginals, known[0], known[1])
        self._cavity_variances = list(cavity_variances(marginals, known[1]))
        fall = 0.0
        for line, marginal, faulty in progress.part(0.5, 1).each(list(zip(self.lines, marginals, verdicts))):
            best, constraint = marginal.back_substitute(solved)
            fall += line.advance(best, self.roughness, constraint)
            line.review(faulty, set_aside)
        self._learn_roughness(evidence)
        self._learn_scatter(marginals, solved)
        self.steps += 1
        return fall

    def _typical_links(self, line: LineFit) -> Links:
        unknowns = line.unknowns
        rows = np.zeros((self._typical_count, unknowns.size))
        for layer, indices in enumerate(unknowns.slowness):
            rows[layer, indices] = 1 / len(indices)
        rows[self.layering.layers :, unknowns.gradient] = 1
        return Links(np.arange(len(rows)), rows, np.zeros(len(rows)), self.scatter)

    def _learn_roughness(self, evidence: Floats) -> None:
        least, first, largest = self._limits
        # A little weight on the first guess holds a group about which the picks say nothing.
        learnt = np.sqrt((evidence[0] + 0.5 * first**2) / (evidence[1] + 0.5))
        self.roughness = np.clip(np.clip(learnt, self.roughness / 3, self.roughness * 2), least, largest)

    def _learn_scatter(self, marginals: Sequence[Marginal], solved: Floats) -> None:
        """Update the standard deviation between lines as the variance of a random effect, near its first guess."""
        count = self._typical_count
        share = np.array([self.scatter**2 / marginal.variance[:count] for marginal in marginals])
        departures = share * np.array([marginal.value[:count] - solved[:count] for marginal in marginals])
        freedom = share.sum(axis=0) - (share**2).sum(axis=0) / share.sum(axis=0)
        learnt = np.sqrt(((departures**2).sum(axis=0) + 0.5 * SCATTER[1] ** 2) / (freedom + 0.5))
        self.scatter = np.clip(learnt, SCATTER[0], SCATTER[2])
