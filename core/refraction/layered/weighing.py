"""Fits the family of models to neighbouring lines, and weighs its members."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats, ramp, rms
from ...progress import Progress
from ..memory import Memory
from ..noise import SOFT_LIMIT, Noise, robust_loss, robust_weights
from ..profile import Profile
from .family import Family
from .site_fit import SiteFit, SiteState
from .starts import start_lines

# Empirical values, unless a comment gives their origin.
FIRST_STEPS, PILOT_STEPS, MOST_STEPS = 2, 6, 14
FADING = 0.5  # of a pace, with each step
PATIENCE = 3  # steps in which a fit must be able to catch up with the best, at its present rate
SLIGHT = 0.0008  # fall in cost per pick, times weight
VERDICT_GAIN = 0.1  # the fall in cost per pick to be expected of a new trigger delay
LEAST_WEIGHT = 0.01
RIVAL = 0.3  # share of the heaviest fit's weight
# On the scale of chi-square: what a layer must gain, and the share of that for a gradient.
LAYER_PENALTY, LAYER_SHARE, GRADIENT_PENALTY = 12.0, 0.004, 0.4
LEAST_TEMPERATURE, WARMTH = 20.0, 0.8  # the second for each pick that only repeats its neighbour's error
NEEDED = (0.1, 0.35)  # lead in score per pick over which a water table comes to be believed
BEHIND = (0.02, 0.1)  # lag in score per pick over which a fit no longer speaks for the ground
LIKE_A_DELAY = (1.0, 2.5)  # standard deviations of a pick
HEARD = (0.5, 2.0)  # geophones that hear the cover, beyond its number of unknowns, for a pattern in it to show
ENOUGH_PICKS = (60, 120)  # for a wrong model to leave a pattern that stands out of the noise
EXACT = (0.002, 0.005)  # misfit as a share of the mean time, below which even few picks would show one
OFFSET_BINS = 20
AUTOCORRELATION_LIMIT = 2.0  # standard errors of the correlation between neighbouring residuals, on a single line
UNEXPLAINED = (0.8, 1.4)  # strength of a pattern in the residuals, over its limit


@dataclass(frozen=True, eq=False)
class Weighing:
    """The `fits` that count, the best single model first, and their `weights`, which sum to 1.

    `unexplained` runs from 0, where a simple model leaves only noise, to 1. `noise` is each line's by the closest fit.
    """

    fits: list[SiteFit]
    weights: Floats
    unexplained: float
    noise: list[Noise]


@dataclass(frozen=True, eq=False)
class _Kept:
    """What is remembered of a weighing: the `states` and `odds` of the fits that had weight."""

    states: list[SiteState]
    odds: list[float]
    unexplained: float


def weigh_family(
    family: Family, profiles: Sequence[Profile], anisotropy: float, memory: Memory, progress: Progress
) -> Weighing:
    """Fit the members, and give each the weight prior * need * exp(-score / T).

    The need is how clear a pattern the simpler members left in the residuals. Every factor is continuous in the picks,
    and a fit is given up or skipped only where its weight is next to nothing, so no small change turns the result.
    """
    earlier: _Kept | None = memory.recall(family, profiles, anisotropy)
    if earlier is None:
        field, need = _fit_tiers(family, profiles, anisotropy, progress)
    else:
        fits = [
            SiteFit.resumed(one, profiles, anisotropy, progress.quiet())
            for one in progress.part(0, 0.7).each(earlier.states)
        ]
        field, need = _Field(family, fits, earlier.odds, is_heard=True), earlier.unexplained
        field.run(progress.part(0.7, 1))
    score = scores(field.fits)
    weights, odds = field.weights(score), field.odds(score)
    lead = field.closest(weights, score)
    # Taking a little off all lets a member fade out, rather than drop out.
    kept = np.maximum(weights - LEAST_WEIGHT, 0)
    kept[lead] = max(kept[lead], 1e-9)
    order = [lead, *(index for index in np.argsort(-kept, kind="stable") if kept[index] and index != lead)]
    fits = [field.fits[index] for index in order]
    memory.keep(family, profiles, anisotropy, _Kept([fit.state() for fit in fits], odds[order].tolist(), need))
    progress.update(1.0)
    return Weighing(fits, kept[order] / kept.sum(), need, reference_noise(fits))


def _fit_tiers(
    family: Family, profiles: Sequence[Profile], anisotropy: float, progress: Progress
) -> tuple[_Field, float]:
    """Fit from level layers, tier by tier for as long as there is need. Return the fits and the need that is left."""
    field, need, done, pilot = _Field(family, [], []), 1.0, 0, None
    for tier in sorted({member.tier for member in family.members}):
        members = [member for member in family.members if member.tier == tier]
        part = progress.part(done / len(family.members), (done + len(members)) / len(family.members))
        done += len(members)
        if tier and pilot is None:
            pilot = SiteFit(start_lines(profiles, family.pilot, anisotropy))
            pilot.iterate(PILOT_STEPS, part.part(0, 0.2))
            for fit in field.fits:
                fit.follow(pilot)
                fit.iterate(1, part.quiet())
        for member in part.part(0.2, 0.5).each(members):
            fit = SiteFit(start_lines(profiles, member, anisotropy))
            if pilot is not None:
                fit.follow(pilot)
            fit.iterate(FIRST_STEPS, part.quiet())
            field.fits.append(fit)
            field.priors.append(need * member.prior)
        field.run(part.part(0.5, 1))
        need = min(need, field.doubt())
        if not need:
            break
    return field, need


@dataclass(frozen=True, eq=False)
class _Field:
    """The `fits` so far, with their `priors`. If it `is_heard`, those already allow for `_heard`."""

    family: Family
    fits: list[SiteFit]
    priors: list[float]
    is_heard: bool = False

    def odds(self, score: Floats) -> Floats:
        """Return the weights, not yet summing to 1, that the fits would have at equal scores."""
        return np.multiply(self.priors, [self.is_heard or _heard(fit, self.fits, score) for fit in self.fits])

    def weights(self, score: Floats) -> Floats:
        """Return the weights that some scores would give."""
        lag = np.minimum((score - score.min()) / temperature(reference_noise(self.fits)), 600)
        odds = np.exp(-lag) * self.odds(score)
        return odds / odds.sum()

    def lead(self, weights: Floats) -> int:
        """Return the place of the heaviest fit whose number of layers the user allows."""
        return max(range(len(weights)), key=lambda index: (self.family.allows(self.fits[index].member), weights[index]))

    def closest(self, weights: Floats, score: Floats) -> int:
        """Return the place of the fit with the best score, of those that rival the heaviest.

        The heaviest will not do as a single model: the laws of a graded cover share the weight that one ground earns.
        A rival has no more layers, since on real lines a further layer always fits a little better and is less steady.
        """
        lead = self.lead(weights)
        counts = np.array([len(fit.member.layers) for fit in self.fits])
        rivals = np.flatnonzero((counts <= counts[lead]) & (weights >= RIVAL * weights[lead]))
        return int(rivals[score[rivals].argmin()])

    def doubt(self) -> float:
        """Return 0 if some fit with a refractor leaves only noise and no other does clearly better, and up to 1."""
        score, picks = scores(self.fits), sum(len(line.times) for line in self.fits[0].lines)
        behind = ramp((score - score.min()) / picks, *BEHIND)
        counts = [self.family.allows(fit.member) and len(fit.member.layers) > 1 for fit in self.fits]
        return min([1.0, *(max(_doubt(self.fits[index]), behind[index]) for index in np.flatnonzero(counts))])

    def run(self, progress: Progress) -> None:
        """Step each fit until it settles, or until what it still gains, times the weight it could reach, is slight."""
        # One step may gain little by chance, so a pace remembers the steps before.
        gains, falls = np.zeros((2, len(self.fits)))
        for step in range(MOST_STEPS):
            score, noise = scores(self.fits), reference_noise(self.fits)
            picks, lead, running = sum(len(one.sd) for one in noise), self.lead(self.weights(score)), []
            for index, fit in enumerate(self.fits):
                if fit.settled or fit.steps >= MOST_STEPS:
                    continue
                before, after = (misfit(fit.profiles, one, noise) for one in (fit.earlier_residuals, fit.residuals))
                gains[index] = max(before - after, FADING * gains[index])
                verdicts = fit.new_verdicts * VERDICT_GAIN / len(noise)
                falls[index] = max(fit.fall / picks, verdicts, FADING * falls[index])
                hoped = score - PATIENCE * gains * (np.arange(len(score)) == index)
                if index == lead or self.weights(hoped)[index] * falls[index] > SLIGHT:
                    running.append(fit)
            if not running:
                break
            for fit in progress.part(1 - 0.75**step, 1 - 0.75 ** (step + 1)).each(running):
                fit.iterate(1, progress.quiet())


def reference_noise(fits: Sequence[SiteFit]) -> list[Noise]:
    """Return each line's noise according to the closest fit. All fits are measured against it."""
    closest = min(fits, key=lambda fit: sum(np.log(line.noise.sd).sum() for line in fit.lines))
    return [line.noise for line in closest.lines]


def misfit(profiles: Sequence[Profile], residuals: Sequence[Floats], noise: Sequence[Noise]) -> float:
    """Return the Cauchy loss of each line's residuals in s, summed.

    Where a shot's weighted mean stands well apart from the others' it is taken off, so that no model gains by its
    verdict on a trigger.
    """
    total = 0.0
    for profile, own, line in zip(profiles, residuals, noise):
        shot, weights = profile.line.picks.shot[profile.usable], robust_weights(own, line.sd)
        means = np.bincount(shot, weights * own)[shot] / np.bincount(shot, weights)[shot]
        delay = means - np.median(means)
        delay *= ramp(np.abs(delay) / np.median(line.sd), *LIKE_A_DELAY)
        total += float(robust_loss(own - delay, line.sd).sum())
    return total


def scores(fits: Sequence[SiteFit]) -> Floats:
    """Return each fit's misfit plus the penalty for its complexity, on the scale of chi-square. Lower is better.

    It is the Cauchy loss plus twice the effective number of unknowns, as in Akaike's criterion, plus empirical
    penalties for each layer and gradient.
    """
    noise = reference_noise(fits)
    penalty = LAYER_PENALTY + LAYER_SHARE * sum(len(one.sd) for one in noise)
    return np.array(
        [
            misfit(fit.profiles, fit.residuals, noise)
            + sum(2 * line.freedom for line in fit.lines)
            + penalty * (len(fit.member.layers) + GRADIENT_PENALTY * len(fit.member.graded))
            for fit in fits
        ]
    )


def temperature(noise: Sequence[Noise]) -> float:
    """Return the lead in score that makes one member e times as heavy as another.

    Akaike's weights have 2. That holds for independent errors and a true model. Where residuals are autocorrelated
    no member is true, and a lead comes and goes with the choice of shots, so it grows with the number of picks.
    """
    return LEAST_TEMPERATURE + WARMTH * sum(len(one.sd) * (1 - one.effective_fraction) for one in noise)


def _heard(fit: SiteFit, fits: Sequence[SiteFit], score: Floats) -> float:
    """A layer of set velocity can hide in any ground, so it counts only so far as the picks call for a middle layer."""
    plain = [not other.member.has_middle_layer for other in fits]
    if not (fit.member.has_water_table and any(plain)):
        return 1.0
    lead = score[plain].min() - score[fits.index(fit)] - LAYER_PENALTY
    return float(ramp(lead / sum(len(line.times) for line in fit.lines), *NEEDED))


def _doubt(fit: SiteFit) -> float:
    """From 0, where a fit leaves only noise in enough picks, and in enough from the cover, for that to count, to 1."""
    cover = fit.member.layers[:-1]
    unknowns = 2 * len(cover) - 1 + sum(layer.exponent > 0 for layer in cover)
    times, residuals = np.concatenate([line.times for line in fit.lines]), np.concatenate(fit.residuals)
    exact = 1 - ramp(rms(residuals) / times.mean(), *EXACT)
    tested = min(ramp(fit.cover_reach - unknowns, *HEARD), max(ramp(len(times), *ENOUGH_PICKS), exact))
    return float(max(ramp(_pattern(fit), *UNEXPLAINED), 1 - tested))


def _pattern(fit: SiteFit) -> float:
    """How strongly the residuals depend on offset or are autocorrelated; noise seldom gives more than 1."""
    scaled = np.concatenate([line.residuals / line.noise.sd for line in fit.lines])
    # Mispicks count, since a branch too short for this model shows as mispicks that share an offset.
    scaled = np.clip(scaled, -SOFT_LIMIT, SOFT_LIMIT)
    scaled = (scaled - scaled.mean()) / max(scaled.std(), 1.0)
    offset = np.concatenate([line.profile.offset for line in fit.lines])
    bins = (np.sqrt(offset / offset.max()) * OFFSET_BINS).astype(int)
    counts = np.bincount(bins)
    excess = np.sum(np.bincount(bins, scaled) ** 2 / np.maximum(counts, 1)) - np.count_nonzero(counts)
    # Autocorrelation on a single line counts: the missing layer may lie under that line alone.
    autocorrelation = max((1 - line.noise.effective_fraction) / 2 * np.sqrt(len(line.times)) for line in fit.lines)
    by_offset = np.sqrt(2 * max(excess, 0) / (LAYER_PENALTY + LAYER_SHARE * len(scaled)))
    return float(max(by_offset, autocorrelation / (AUTOCORRELATION_LIMIT + np.log(len(fit.lines)) / 2)))
