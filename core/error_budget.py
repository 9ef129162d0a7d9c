"""The named terms of a depth's error. They are taken as independent, so their variances add."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from enum import Enum, auto

from .numerics import Floats


class Term(Enum):
    """What is added to a method's own error, that of the picks. docs/uncertainty.md gives the reasons."""

    SHAPE = auto()  # the models differ in the relief of the rock
    SIDE_RAYS = auto()
    MISTIES = auto()
    POOR_FIT = auto()
    MODEL = auto()  # the models differ by one factor for the whole site
    CANDIDATE = auto()  # a layer may be weak rock or wet soil
    UNSEEN = auto()  # ground that gives no first arrival
    TROUGH = auto()  # the same, where the cover is far thicker than elsewhere
    ANISOTROPY = auto()
    CALIBRATION = auto()  # what boreholes leave of the other shared terms


# These move all of a site's depths together, so more stations do not average them away.
SHARED = (Term.MODEL, Term.CANDIDATE, Term.UNSEEN, Term.TROUGH, Term.ANISOTROPY, Term.CALIBRATION)


def variance(errors: Mapping[Term, Floats], terms: Sequence[Term]) -> Floats | float:
    """Return the variance in m^2 of some terms, given the standard deviations in m of those that there are."""
    return sum(sd**2 for term, sd in errors.items() if term in terms)
