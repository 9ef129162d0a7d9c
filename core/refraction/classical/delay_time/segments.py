"""A refractor's velocity along the line, from the straight pieces of a time curve."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....numerics import Floats

FEWEST_POINTS, MOST_BREAKS = 8, 6  # in a piece; in a line
LEAST_CONTRAST, MOST_CONTRAST = 1.1, 3.0  # between neighbouring pieces; between any two
# Relief bends the curve too, so a break must earn its place: it has to cut the mean square misfit by this factor.
BREAK_COST = 2.0


@dataclass(frozen=True, eq=False)
class Segments:
    """A continuous, piecewise straight fit: `slopes` in s/m between `breaks` in m.

    `misfit` is the root-mean-square departure in s, and `score` the mean square after paying for the breaks.
    """

    intercept: float
    breaks: Floats
    slopes: Floats
    misfit: float
    score: float

    def time(self, x: Floats) -> Floats:
        """Return the fitted time in s."""
        return _basis(x, self.breaks) @ np.concatenate([[self.intercept], np.diff(self.slopes, prepend=0)])

    def slowness(self, x: Floats) -> Floats:
        """Return the slope in s/m."""
        return self.slopes[np.searchsorted(self.breaks, x)]


def fit_segments(x: Floats, time: Floats, error: float, places: Floats | None = None) -> Segments:
    """Fit as few straight pieces as the times demand, or break at given `places` in m.

    NaN is ignored; `error` is a time's, in s.
    """
    x, time = x[np.isfinite(time)], time[np.isfinite(time)]
    if places is not None:
        nearest = {int(np.abs(x - place).argmin()) for place in places}
        return _fit(x, time, list(nearest - {0, len(x) - 1}), error)
    best = _fit(x, time, [], error)
    breaks: list[int] = []
    for _ in range(MOST_BREAKS):
        added = _best_break(x, time, breaks)
        if added is None:
            break
        breaks.append(added)
        # Each earlier break was placed without knowing of the later ones.
        for _ in range(2 * len(breaks)):
            moved = breaks.pop(0)
            breaks.append(_best_break(x, time, breaks) or moved)
        trial = _fit(x, time, breaks, error)
        slopes = trial.slopes
        if trial.score < best.score and 0 < slopes.max() < MOST_CONTRAST * slopes.min():
            best = trial if np.abs(np.diff(np.log(slopes))).min() > np.log(LEAST_CONTRAST) else best
    return best


def _basis(x: Floats, breaks: Floats) -> Floats:
    return np.column_stack([np.ones(len(x)), x, np.maximum(x[:, None] - breaks, 0)])


def _fit(x: Floats, time: Floats, breaks: list[int], error: float) -> Segments:
    places = x[sorted(breaks)]
    basis = _basis(x, places)
    found = np.linalg.lstsq(basis, time, rcond=None)[0]
    square = float(np.mean((time - basis @ found) ** 2))
    score = (square + error**2) * BREAK_COST ** len(breaks)
    return Segments(float(found[0]), places, np.cumsum(found[1:]), square**0.5, score)


def _best_break(x: Floats, time: Floats, breaks: list[int]) -> int | None:
    """The point at which one more break helps most; None if there is no room for one."""
    free = np.abs(np.arange(len(x))[:, None] - [0, len(x) - 1, *breaks]).min(axis=1) >= FEWEST_POINTS - 1
    if not free.any():
        return None
    span = np.linalg.qr(_basis(x, x[breaks]))[0]
    hinges = np.maximum(x[:, None] - x[free], 0)
    hinges -= span @ (span.T @ hinges)
    return int(np.flatnonzero(free)[np.argmax((time @ hinges) ** 2 / (hinges**2).sum(axis=0))])
