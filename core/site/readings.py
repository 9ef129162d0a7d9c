"""The ways in which all of a site's depths may be wrong together, and Bayes's rule over them.

A reading puts rock at z = b exp(s + g ln(b / m) + t e). The base b is the lines' bedrock or another of their
interfaces, m its usual depth, and e the error of a trough as a share of the depth. The unknowns are the scale s, the
gain in relief g and the deepening of troughs t. Readings lie on a grid, so that any hole may be wrong, or dry, and the
posterior is still exact.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np
from scipy.special import ndtr

from ..numerics import Floats, Integers, ramp


class Cause(Enum):
    """Why rock is not where the lines put it."""

    USUAL = auto()  # the error that the depths already state
    ANISOTROPY = auto()
    HIDDEN_LAYER = auto()
    SLOW_LAYER = auto()
    OTHER_VELOCITY = auto()  # the driller calls another level of gradual ground rock
    OTHER_INTERFACE = auto()


# Empirical values. For each cause: its prior chance, and the least and greatest true depth over the seismic one.
BENDS = {
    Cause.ANISOTROPY: (0.1, 1 / 1.35, 1 / 1.05),
    Cause.HIDDEN_LAYER: (0.08, 1.1, 1.6),
    Cause.SLOW_LAYER: (0.04, 0.36, 0.8),
    Cause.OTHER_VELOCITY: (0.4, 0.7, 1.25),
}
MISSED_LAYERS = (Cause.HIDDEN_LAYER, Cause.SLOW_LAYER)
RELIEF_SD, RELIEF_BY_USUAL = 0.03, 2.0  # of the gain: at least, and for each share of usual error
BENT_RELIEF_SD = 0.15  # further, where a layer was missed: its thickness need not go with the depth
UNEVEN = 0.12  # further local error, as a share of |s|: whatever bends the depths is not alike everywhere
RELIEF_RANGE = (0.3, 3.0)  # of the usual depth; beyond it the gain acts no further
WRONG_HOLE, TOO_SHALLOW = 0.06, 0.7  # the chance that a hole is wrong, and that it then stopped early
WRONG_SPREAD = 0.8  # of ln depth, for a wrong hole
NEGLIGIBLE = 1e-5  # of the likeliest reading of the same cause
SCALES, GAINS = np.arange(-1.15, 0.8, 0.005), np.arange(-0.5, 0.51, 0.025)
DEEPENINGS = {0.0: 0.3, 0.8: 0.45, 1.6: 0.25}  # with their chances; a trough is never shallower than it seems
DECISIVE = 3  # the power of its chance by which a base counts in the estimate


@dataclass(frozen=True)
class Expectation:
    """What is believed before drilling.

    `usual` is the stated shared error as a share of the depth. `interfaces` are the chances of the bases after the
    first. `gradual` runs from 0, where rock has a sharp top or the user has named its velocity, to 1.
    """

    usual: float
    may_be_anisotropic: bool = True
    interfaces: Sequence[float] = ()
    gradual: float = 0.0
    has_troughs: bool = False


@dataclass(frozen=True, eq=False)
class Places:
    """The depths in m of the `bases`, as (bases, places), and the `terms` 1, ln(b / m) and e, as (bases, 3, places)."""

    bases: Floats
    terms: Floats

    @classmethod
    def of(cls, bases: Floats, usual_depths: Floats, trough: Floats) -> Places:
        """Make them from each base's usual depth in m, and e at each place."""
        relief = np.log(np.clip(bases / usual_depths[:, None], *RELIEF_RANGE))
        return cls(bases, np.stack([np.ones(bases.shape), relief, trough + 0 * bases], axis=1))

    def take(self, which: Integers) -> Places:
        """Return some of the places."""
        return Places(self.bases[:, which], self.terms[:, :, which])


@dataclass(frozen=True, eq=False)
class Readings:
    """Each reading's `base`, its `unknowns` s, g and t as rows, and its `prior` chance under each cause, as rows."""

    base: Integers
    unknowns: Floats
    prior: Floats

    @classmethod
    def of(cls, expected: Expectation) -> Readings:
        """Lay out the readings that have any chance."""
        usual = expected.usual
        relief = float(np.hypot(RELIEF_SD, RELIEF_BY_USUAL * usual))

        def spread(chance: float, by_scale: Floats, gain_sd: float = relief) -> Floats:
            table = np.outer(by_scale, _bell(GAINS / gain_sd)).ravel()
            table[table < NEGLIGIBLE * table.max()] = 0
            return chance * table / max(table.sum(), 1e-300)

        prior = np.zeros((len(Cause), 1 + len(expected.interfaces), len(SCALES) * len(GAINS)))
        row = dict(zip(Cause, prior))
        possible = {Cause.ANISOTROPY: float(expected.may_be_anisotropic), Cause.OTHER_VELOCITY: expected.gradual}
        for cause, (chance, least, most) in BENDS.items():
            by_scale = ndtr((SCALES - np.log(least)) / usual) - ndtr((SCALES - np.log(most)) / usual)
            gain_sd = float(np.hypot(relief, BENT_RELIEF_SD * (cause in MISSED_LAYERS)))
            row[cause][0] = spread(chance * possible.get(cause, 1.0), by_scale, gain_sd)
        row[Cause.USUAL][0] = spread(1 - prior.sum(), _bell(SCALES / usual))
        for base, chance in enumerate(expected.interfaces, 1):
            row[Cause.OTHER_INTERFACE][base] = spread(chance, _bell(SCALES / (2 * usual)))
        bases, places = np.nonzero(prior.any(axis=0))
        row_of, column = np.divmod(places, len(GAINS))
        deepenings = DEEPENINGS if expected.has_troughs else {0.0: 1.0}
        return cls(
            np.tile(bases, len(deepenings)),
            np.hstack([[SCALES[row_of], GAINS[column], np.full(len(bases), one)] for one in deepenings]),
            np.hstack([prior[:, bases, places] * chance / prior.sum() for chance in deepenings.values()]),
        )

    def log_depths(self, place: Places) -> Floats:
        """Return every reading's ln depth at one place."""
        return np.log(place.bases[self.base, 0]) + np.einsum("ij,ji->j", self.unknowns, place.terms[self.base, :, 0])

    def depths(self, chances: Floats, places: Places) -> tuple[Floats, Floats]:
        """Return the estimated depth at some places and its RMS error, in m.

        A mean of two interfaces is the depth of neither, so the likelier prevails and the other only widens the error.
        """
        totals = np.bincount(self.base, chances, len(places.bases))
        each, variances = places.bases.copy(), np.zeros(places.bases.shape)
        for base in np.flatnonzero(totals > 1e-12):
            own, terms = self.base == base, places.terms[base]
            weighted = self.unknowns[:, own] * (chances[own] / totals[base])
            mean = weighted.sum(axis=1) @ terms
            squares = np.sum(terms * (weighted @ self.unknowns[:, own].T @ terms), axis=0)
            each[base] *= np.exp(mean)
            variances[base] = each[base] ** 2 * np.maximum(squares - mean**2, 0)
        depth = np.average(each, axis=0, weights=totals**DECISIVE)
        return depth, np.sqrt(np.average(variances + (each - depth) ** 2, axis=0, weights=totals))


def likelihoods(miss: Floats, sd: Floats, reached: bool) -> tuple[Floats, Floats]:
    """Return the likelihood of a hole together with its being right, and with its being wrong.

    `miss` is ln of its depth over each reading's, and `sd` the local error of that. A hole that is right has a Gaussian
    miss or, if dry, is no deeper than rock. One that is wrong is widely spread, and more often shallow: a boulder.
    """
    if not reached:
        return (1 - WRONG_HOLE) * ndtr(-miss / sd), np.full(len(miss), WRONG_HOLE / 4)
    side = TOO_SHALLOW + (1 - 2 * TOO_SHALLOW) * ramp(miss, -0.2, 0.2)
    wrong = 2 * side / (np.pi * WRONG_SPREAD * (1 + (miss / WRONG_SPREAD) ** 2))
    return (1 - WRONG_HOLE) * _bell(miss / sd) / (sd * np.sqrt(2 * np.pi)), WRONG_HOLE * wrong


def _bell(scaled: Floats) -> Floats:
    return np.exp(-0.5 * scaled**2)
