"""The named terms of a depth's error. They are taken as independent, so their variances add."""

from __future__ import annotations

from enum import Enum, auto


class Term(Enum):
    """What is added to a method's own error, that of the picks. docs/uncertainty.md gives the reasons."""

    SHAPE = auto()  # the models differ in the relief of the rock
    SIDE_RAYS = auto()
    MISTIES = auto()
    POOR_FIT = auto()
    MODEL = auto()  # the models differ by one factor for the whole site
    CANDIDATE = auto()  # a layer may be weak rock or wet soil
    UNSEEN = auto()  # ground that gives no first arrival
    ANISOTROPY = auto()


# These move all of a site's depths together, so more stations do not average them away.
SHARED = (Term.MODEL, Term.CANDIDATE, Term.UNSEEN, Term.ANISOTROPY)
