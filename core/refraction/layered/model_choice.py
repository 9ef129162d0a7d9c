"""Scores the fitted models of a site, and gives the uncertainty that comes from not knowing which is right."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...findings import Finding
from ...numerics import Floats, rms
from ...progress import Progress
from ...section import Section
from ...translation import tr
from ..noise import SOFT_LIMIT, Noise, robust_loss
from ..solver import DefineBedrock
from .sections import build_section
from .site_fit import SiteFit

# Empirical values, unless a comment gives their origin.

# What a layer must gain to be believed: a fixed fall in misfit, and a share of the picks' whole misfit. The share is
# larger where residuals are correlated, since any added freedom then gains something.
LAYER_PENALTY = 12.0
LAYER_SHARE, CORRELATED_LAYER_SHARE = 0.004, 0.4
# Where every model is too simple, a lead of this share of the misfit comes and goes with the choice of lines.
CORRELATED_LEAD = 0.75
GRADIENT_PENALTY = 0.6  # of a layer's
OFFSET_BINS = 20
AUTOCORRELATION_LIMIT = 2.0  # standard errors of the correlation between neighbouring residuals, on a single line
NEGLIGIBLE_WEIGHT = 0.005
THIN_COVER = 3.0  # geophone spacings over which the direct wave arrives first
NOTEWORTHY_WEIGHT = 0.2
NOTEWORTHY_DIFFERENCE = 0.1  # share of the depth


def reference_noise(fits: Sequence[SiteFit]) -> list[Noise]:
    """Return each line's noise according to the closest fit. All fits are measured against it."""
    closest = min(fits, key=lambda fit: sum(np.log(line.noise.sd).sum() for line in fit.lines))
    return [line.noise for line in closest.lines]


def scores(fits: Sequence[SiteFit], reference: Sequence[Noise] | None = None) -> Floats:
    """Return each fit's misfit plus the penalty for its complexity, on the scale of chi-square. Lower is better.

    It is the Cauchy loss plus twice the effective number of unknowns, as in Akaike's criterion, plus empirical
    penalties for each layer, gradient and faulty trigger.
    """
    reference = reference or reference_noise(fits)
    picks = sum(len(noise.sd) for noise in reference)
    penalty = LAYER_PENALTY + picks * (LAYER_SHARE + CORRELATED_LAYER_SHARE * residual_autocorrelation(reference))
    totals = []
    for fit in fits:
        misfit = sum(
            robust_loss(line.residuals, noise.sd).sum() + 2 * line.freedom + LAYER_PENALTY * line.faulty.sum()
            for line, noise in zip(fit.lines, reference)
        )
        totals.append(misfit + penalty * (fit.layering.layers + GRADIENT_PENALTY * fit.layering.graded))
    return np.array(totals)


def model_weights(fits: Sequence[SiteFit]) -> Floats:
    """Return a weight exp(-score / T) for each fit, scaled to sum to 1.

    Akaike weights have T = 2. Here T is larger, and grows with the residual autocorrelation, so that where all models
    are too simple small leads count for little.
    """
    reference = reference_noise(fits)
    score = scores(fits, reference)
    picks = sum(len(noise.sd) for noise in reference)
    weight = np.exp(
        -(score - score.min()) / (LAYER_PENALTY / 2 + picks * CORRELATED_LEAD * residual_autocorrelation(reference))
    )
    return weight / weight.sum()


def residual_autocorrelation(noises: Sequence[Noise]) -> float:
    """Return an index that is 0 for independent residuals, and rises towards 1 with their autocorrelation.

    It is the square of the mean over the lines of 2 r / (1 + r), r being the lag-one autocorrelation along a shot.
    """
    return float(np.mean([1 - noise.effective_fraction for noise in noises])) ** 2


def has_systematic_misfit(fit: SiteFit, clearly: bool = False) -> bool:
    """Tell whether a richer model could outweigh its penalty: the residuals are autocorrelated, or depend on offset.

    `clearly` asks for a pattern twice as strong, for trials that are costly and seldom pay.
    """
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
    strength = 2 if clearly else 1
    by_offset = excess > strength**2 * (LAYER_PENALTY + LAYER_SHARE * len(scaled)) / 2
    return bool(by_offset or autocorrelation > strength * (AUTOCORRELATION_LIMIT + np.log(len(fit.lines)) / 2))


@dataclass(frozen=True, eq=False)
class AlternativeModel:
    """Another fit of the sample's lines: its model weight, and on each line its bedrock's depth and sd in m.

    Where it finds no rock, they are NaN.
    """

    fit: SiteFit
    weight: float
    depths: list[Floats]
    sds: list[Floats]

    def stretched_to(self, anisotropy: float) -> AlternativeModel:
        """Return this model with the depths it would have under another anisotropy."""
        factor = self.fit.layering.cover.anisotropy / anisotropy
        return AlternativeModel(
            self.fit, self.weight, [factor * one for one in self.depths], [factor * one for one in self.sds]
        )


def find_alternatives(
    chosen: SiteFit, fits: Sequence[SiteFit], define_bedrock: DefineBedrock, progress: Progress
) -> list[AlternativeModel]:
    """Return the fits, other than the chosen one, that the picks do not rule out."""
    alternatives = []
    for fit, weight in zip(fits, model_weights(fits)):
        if fit is chosen or weight < NEGLIGIBLE_WEIGHT:
            continue
        sections = [
            build_section(fit.lines[index], fit.covariance(index)) for index in progress.each(range(len(fit.lines)))
        ]
        definition = define_bedrock(sections)
        rock = [_deepest(one) if definition.velocity is None else _bedrock(definition.apply(one)) for one in sections]
        alternatives.append(AlternativeModel(fit, float(weight), [one[0] for one in rock], [one[1] for one in rock]))
    return alternatives


def between_model_sds(
    depths: Sequence[Floats], sample: Sequence[int], alternatives: Sequence[AlternativeModel]
) -> list[Floats]:
    """Return how far other models put bedrock from `depths`, as a standard deviation in m at each line's geophones.

    As in model averaging, the variance is sum w ((z' - z)^2 + sd'^2) over the models' weights w and depths z'.
    """
    variances = {index: np.zeros(len(depths[index])) for index in sample}
    for alternative in alternatives:
        for index, depth, sd in zip(sample, alternative.depths, alternative.sds):
            # No alternative can add more than the whole depth, as one that finds no rock does.
            variances[index] += alternative.weight * np.fmin((depth - depths[index]) ** 2 + sd**2, depths[index] ** 2)
    # Lines outside the sample take the sample's standard deviation, in proportion to their depth.
    squares = sum(np.nansum(depths[index] ** 2) for index in sample)
    share = np.sqrt(sum(map(np.nansum, variances.values())) / max(squares, 1e-9))
    return [np.sqrt(variances[index]) if index in variances else share * depth for index, depth in enumerate(depths)]


def _bedrock(section: Section) -> Floats:
    return np.array([section.bedrock.depth, section.bedrock.depth_sd])


def _deepest(section: Section) -> Floats:
    """The depth and sd of the deepest refractor that was seen under each geophone."""
    found = _bedrock(section)
    for refractor in reversed(section.refractors):
        found = np.where(np.isnan(found), [refractor.depth, refractor.depth_sd], found)
    return found


def describe_choice(
    chosen: SiteFit, alternatives: Sequence[AlternativeModel], depths: Sequence[Floats]
) -> list[Finding]:
    """Return a note on the chosen model, and a warning for the likeliest alternative that differs from its `depths`."""
    findings = [Finding("model", tr("The site is modelled as {model}.").format(model=_name(chosen)), warning=False)]
    if chosen.layering.layers == 2 and chosen.direct_reach < THIN_COVER:
        message = tr(
            "Only the two or three geophones nearest each shot hear the cover's own wave, too few to show whether it "
            "speeds up with depth. If it does, rock is deeper than shown. Add geophones close to some shots."
        )
        findings.append(Finding("few_direct_waves", message))
    depth = np.nan_to_num(np.concatenate(depths))
    for alternative in sorted(alternatives, key=lambda one: -one.weight):
        difference = rms(np.nan_to_num(np.concatenate(alternative.depths)) - depth)
        if alternative.weight > NOTEWORTHY_WEIGHT and difference > NOTEWORTHY_DIFFERENCE * depth.mean() > 0:
            message = tr(
                "The picks are explained about as well by {model}, which moves bedrock by {difference:.1f} m. "
                "The depths' standard deviations allow for this; a borehole would settle it."
            ).format(model=_name(alternative.fit), difference=difference)
            return [*findings, Finding("rival_model", message)]
    return findings


def _name(fit: SiteFit) -> str:
    along = [line.unknowns.velocities(line.values, line.profile.line.chainage) for line in fit.lines]
    typical = np.median([np.median(one, axis=1) for one in along], axis=0)
    velocities = ", ".join(f"{round(velocity, -1):.0f}" for velocity in typical)
    if fit.layering.layers == 1 and fit.layering.graded:
        text = tr("one layer of {velocities} m/s at the surface, growing as (1 + {mu:.3g} z)^{nu:g}, with no refractor")
    elif fit.layering.layers == 1:
        text = tr("one layer of {velocities} m/s, with no refractor")
    elif fit.layering.graded:
        text = tr("{layers} layers of {velocities} m/s, the first growing with depth as (1 + {mu:.3g} z)^{nu:g}")
    else:
        text = tr("{layers} uniform layers of {velocities} m/s")
    gradient = np.median([line.unknowns.cover(line.values).gradient for line in fit.lines])
    return text.format(layers=fit.layering.layers, velocities=velocities, mu=gradient, nu=fit.layering.cover.exponent)
