"""Compares fitted models of one site."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics import Floats
from ..noise import SOFT_LIMIT, Noise
from .site_fit import SiteFit

# What a layer must gain to be believed: a fixed fall in misfit, and a share of the picks' whole misfit. The share is
# larger where residuals run in streaks, since any added freedom then gains something.
LAYER_PRICE = 12.0
LAYER_SHARE, STREAKY_LAYER_SHARE = 0.004, 0.4
# Where every model is too simple, a lead of this share of the misfit comes and goes with the choice of lines.
STREAKY_LEAD = 0.75
GRADIENT_PRICE = 0.6  # of a layer's
OFFSET_BINS = 20
STREAK_LIMIT = 2.0  # standard errors of the correlation between neighbouring residuals, on a single line


def noise_yardstick(fits: Sequence[SiteFit]) -> list[Noise]:
    """Return each line's noise according to the closest fit. All fits are measured against it."""
    closest = min(fits, key=lambda fit: sum(np.log(line.noise.sd).sum() for line in fit.lines))
    return [line.noise for line in closest.lines]


def scores(fits: Sequence[SiteFit], yardstick: Sequence[Noise] | None = None) -> Floats:
    """Return each fit's misfit plus the price of its freedom, on the scale of chi-square. Lower is better."""
    yardstick = yardstick or noise_yardstick(fits)
    picks = sum(len(noise.sd) for noise in yardstick)
    price = LAYER_PRICE + picks * (LAYER_SHARE + STREAKY_LAYER_SHARE * streakiness(yardstick))
    return np.array(
        [
            sum(
                noise.cost(line.residuals).sum() + 2 * line.freedom + LAYER_PRICE * line.faulty.sum()
                for line, noise in zip(fit.lines, yardstick)
            )
            + price * (fit.layering.layers + GRADIENT_PRICE * fit.layering.graded)
            for fit in fits
        ]
    )


def plausibility(fits: Sequence[SiteFit]) -> Floats:
    """Return a weight for each fit, summing to 1. Where all models are too simple, small leads count for little."""
    yardstick = noise_yardstick(fits)
    score = scores(fits, yardstick)
    picks = sum(len(noise.sd) for noise in yardstick)
    weight = np.exp(-(score - score.min()) / (LAYER_PRICE / 2 + picks * STREAKY_LEAD * streakiness(yardstick)))
    return weight / weight.sum()


def streakiness(noises: Sequence[Noise]) -> float:
    """Return 0 for residuals like independent noise, rising towards 1 as they run in streaks."""
    return float(np.mean([1 - noise.independence for noise in noises])) ** 2


def leaves_a_pattern(fit: SiteFit, clearly: bool = False) -> bool:
    """Tell whether a richer model could earn its price: the residuals run in streaks, or depend on offset.

    `clearly` asks for a pattern twice as strong, for trials that are costly and seldom pay.
    """
    scaled = np.concatenate([line.residuals / line.noise.sd for line in fit.lines])
    # Mispicks count, since a branch too short for this model shows as mispicks that share an offset.
    scaled = np.clip(scaled, -SOFT_LIMIT, SOFT_LIMIT)
    scaled = (scaled - scaled.mean()) / max(scaled.std(), 1.0)
    offset = np.concatenate([line.profile.line.offset[line.profile.usable] for line in fit.lines])
    bins = (np.sqrt(offset / offset.max()) * OFFSET_BINS).astype(int)
    counts = np.bincount(bins)
    excess = np.sum(np.bincount(bins, scaled) ** 2 / np.maximum(counts, 1)) - np.count_nonzero(counts)
    # Streaks on a single line count: the missing layer may lie under that line alone.
    streaks = max((1 - line.noise.independence) / 2 * np.sqrt(len(line.times)) for line in fit.lines)
    strength = 2 if clearly else 1
    by_offset = excess > strength**2 * (LAYER_PRICE + LAYER_SHARE * len(scaled)) / 2
    return bool(by_offset or streaks > strength * (STREAK_LIMIT + np.log(len(fit.lines)) / 2))
