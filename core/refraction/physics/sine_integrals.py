"""The integrals of powers of a sine that rays in power-law ground are made of."""

from __future__ import annotations

import numpy as np
from scipy.special import beta, betainc

from ...numerics import Floats

# Under this sine the closed forms cancel, and 14 terms of the series are exact to rounding.
SERIES_BELOW = 0.25
SERIES_TERMS = 14


def quarter_turn(power: float) -> float:
    """Return the integral of sin^`power` from 0 to a right angle; `power` > -1."""
    return float(beta((power + 1) / 2, 0.5) / 2)


def scaled_integral(power: float, sine: Floats, cosine: Floats) -> Floats:
    """Return the integral of sin^`power` from 0 to an acute angle, over sine^(`power` + 1).

    The scaling keeps it finite and exact for a vertical ray. `power` > -1.
    """
    if power == 1:
        return 1 / (1 + cosine)
    # High powers of a sine underflow, so they stay with the series for longer.
    limit, terms = (SERIES_BELOW, SERIES_TERMS) if power < 200 else (0.97, 600)
    steep = sine < limit
    safe = np.where(steep, limit, sine)
    result = _integral(power, safe, cosine) / safe ** (power + 1)
    if not np.any(steep):
        return result
    order = np.arange(terms)
    binomial = np.concatenate([[1.0], np.cumprod((order[1:] - 0.5) / order[1:])])
    return np.where(steep, np.polyval((binomial / (power + 1 + 2 * order))[::-1], sine**2), result)


def _integral(power: float, sine: Floats, cosine: Floats) -> Floats:
    if power not in (0, 2, 4):
        return betainc((power + 1) / 2, 0.5, sine**2) * quarter_turn(power)
    angle = np.arctan2(sine, cosine)
    if power == 0:
        return angle
    second = (angle - sine * cosine) / 2
    return second if power == 2 else (3 * second - sine**3 * cosine) / 4
