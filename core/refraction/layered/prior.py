"""The prior on a line's ground: it varies gently, but may jump.

Each term is a row: a combination of a few unknowns that should be near zero. Rows come in groups, one for each
interface's curvature and one for each layer's change of velocity, and the site's picks decide each group's variance.
"""

from __future__ import annotations

import numpy as np

from ...numerics import Floats, Integers
from ..profile import Profile
from .unknowns import Unknowns

# Empirical values, unless a comment gives their origin.

# Rows follow Student's t with this many degrees of freedom, so that a step costs little more than a sharp bend.
TAIL = 2.0
# Least, first and largest standard deviation over one geophone spacing: of an interface's slope, and of ln velocity.
BEND = (0.01, 0.05, 0.5)
DRIFT = (0.003, 0.01, 0.08)
CONTRAST, CONTRAST_SD = np.log(1.1), 0.05  # a layer is expected to be this much faster than the one above
SET_SD = 0.015  # of a line's mean ln velocity, in a layer whose velocity the member sets
TOPSOIL_CONTRAST = np.log(1.6)
THROW = 3.0  # how many times more a thickness may change at a mapped fault than over one spacing elsewhere
SLOPE_SD = 0.5  # of a thickness, over one spacing; it only levels the interfaces where no ray goes


class Prior:
    """The rows of one line. `centre` and `sd` are a weak Gaussian prior on each unknown alone."""

    def __init__(self, profile: Profile, unknowns: Unknowns, start: Floats) -> None:
        spacing, layers = profile.line.spacing, unknowns.layering.layers
        self.size, member = unknowns.size, unknowns.layering.member
        self.groups = 2 * layers - 1
        ground = profile.ground(unknowns.knots)
        at_fault = np.isin(unknowns.knots[:-1], unknowns.graph.faces[:, 0])
        blocks = []
        for layer, thickness in enumerate(unknowns.thickness):
            # An interface is smooth in itself: it need not copy every pocket of soil above it.
            stack = unknowns.thickness[: layer + 1]
            indices, weights = _bends(unknowns.knots, stack, spacing, ground, unknowns.relief[layer])
            whole = ~(at_fault[:-1] | at_fault[1:])
            blocks.append((layer, indices[whole], weights[whole]))
            indices, weights = _changes(unknowns.knots, thickness, spacing)
            weights[at_fault] = np.array([-1.0, 1.0]) / THROW
            blocks.append((self.groups, indices, weights / spacing))
        for layer, slowness in enumerate(unknowns.slowness):
            blocks.append((layers - 1 + layer, *_changes(unknowns.velocity_knots, slowness, spacing)))
        self.group = np.concatenate([np.full(len(indices), group) for group, indices, _ in blocks])
        width = max(indices.shape[1] for _, indices, _ in blocks)
        self.indices = np.concatenate([_padded(indices, width) for _, indices, _ in blocks])
        self.weights = np.concatenate([_padded(weights, width) for _, _, weights in blocks])
        self.tail = TAIL

        # Each row is the logarithm of a layer's velocity over that at the base of the one above.
        self._contrasts = np.zeros((*unknowns.slowness[1:].shape, self.size))
        for layer, rows in enumerate(self._contrasts):
            rows[np.arange(len(rows)), unknowns.slowness[layer : layer + 2]] = [[1], [-1]]
            rows[:, unknowns.gain[np.array(unknowns.layering.graded, int) == layer]] = -1
        self._contrasts = self._contrasts.reshape(-1, self.size)
        self._is_set = np.arange(len(self._contrasts)) < member.has_topsoil * len(unknowns.velocity_knots)
        self.centre = start.copy()
        self.sd = np.ones(self.size)
        self.sd[unknowns.thickness] = unknowns.deepest * np.sqrt(len(unknowns.knots)) / 3
        self.sd[unknowns.slowness] = 0.7 * np.sqrt(len(unknowns.velocity_knots))
        self.centre[unknowns.relief], self.sd[unknowns.relief] = 0.0, 0.5
        cover = sum(unknowns.layering.scales[:-1]) * unknowns.layering.anisotropy  # as the picks show it
        self.centre[unknowns.gain], self.sd[unknowns.gain] = member.expected_gains(cover)
        for kind, slowness in zip(member.layers, unknowns.slowness):
            if kind.velocity is not None:
                self.centre[slowness], self.sd[slowness] = -np.log(kind.velocity), SET_SD * np.sqrt(len(slowness))
        self.centre[unknowns.delay] = 0.0

    def discount(self, effective_fraction: float) -> None:
        """Make steps dearer where picks repeat each other's errors, and so would seem to prove one too easily."""
        self.tail = TAIL / effective_fraction**2

    def rows(self, values: Floats) -> Floats:
        """Return each row's value."""
        return (values[self.indices] * self.weights).sum(axis=1)

    def cost(self, values: Floats, roughness: Floats) -> float:
        """Return twice the negative log probability, given each group's standard deviation.

        A row r costs k ln(1 + r^2 / (k sd^2)), k being `tail`. Quadratic penalties keep each layer faster than the base
        of the one above.
        """
        scaled = self.rows(values) / self._row_sd(roughness)
        alone = np.sum(((values - self.centre) / self.sd) ** 2)
        penalties = np.sum((self._shortfall(values) / CONTRAST_SD) ** 2)
        return float(self.tail * np.log1p(scaled**2 / self.tail).sum() + alone + penalties)

    def linearise(self, values: Floats, roughness: Floats) -> tuple[Floats, Floats]:
        """Return the precision matrix near `values`, and the pull on them: minus half the gradient of `cost`."""
        precision, slopes = self._row_precision(values, roughness), self.weights
        products = (slopes * precision[:, None])[:, :, None] * slopes[:, None, :]
        matrix: Floats = np.bincount(self._pairs().ravel(), products.ravel(), self.size**2).reshape(self.size, -1)
        gradients = slopes * (precision * self.rows(values))[:, None]
        pull = (self.centre - values) / self.sd**2
        pull -= np.bincount(self.indices.ravel(), gradients.ravel(), self.size)
        matrix[np.diag_indices(self.size)] += 1 / self.sd**2

        shortfall = self._shortfall(values)
        short = self._contrasts[(shortfall > 0) | self._is_set] / CONTRAST_SD
        matrix += short.T @ short
        pull += shortfall @ self._contrasts / CONTRAST_SD**2
        return matrix, pull

    def evidence(self, best: Floats, roughness: Floats, covariance: Floats) -> Floats:
        """Return each group's sum of squares at `best` and its number of well-determined rows, as (2, groups).

        Their ratio is the variance that makes the picks most probable (MacKay's update).
        """
        slopes, sd, rows = self.weights, self._row_sd(roughness), self.rows(best)
        precision = 1 / (sd**2 + rows**2 / self.tail)
        variance = np.einsum("rij,ri,rj->r", covariance.ravel()[self._pairs()], slopes, slopes)
        parts = rows**2 * precision * sd**2, np.maximum(1 - precision * variance, 0)
        return np.array([np.bincount(self.group, part, self.groups + 1)[:-1] for part in parts])

    def _pairs(self) -> Integers:
        return self.indices[:, :, None] * self.size + self.indices[:, None, :]

    def _shortfall(self, values: Floats) -> Floats:
        contrasts = self._contrasts @ values
        return np.where(self._is_set, TOPSOIL_CONTRAST - contrasts, np.maximum(CONTRAST - contrasts, 0))

    def _row_sd(self, roughness: Floats) -> Floats:
        return np.append(roughness, SLOPE_SD)[self.group]

    def _row_precision(self, values: Floats, roughness: Floats) -> Floats:
        return 1 / (self._row_sd(roughness) ** 2 + self.rows(values) ** 2 / self.tail)


def roughness_limits(layers: int) -> Floats:
    """Return the least, first and largest standard deviation of each group, as (3, groups)."""
    return np.array([BEND] * (layers - 1) + [DRIFT] * layers).T


def _padded(table: Floats, width: int) -> Floats:
    return np.pad(table, [(0, 0), (0, width - table.shape[1])])


def _changes(knots: Floats, unknowns: Integers, spacing: float) -> tuple[Integers, Floats]:
    """Rows for the change between knots, scaled as a random walk to one spacing."""
    return np.column_stack([unknowns[:-1], unknowns[1:]]), np.sqrt(spacing / np.diff(knots))[:, None] * [-1.0, 1.0]


def _bends(knots: Floats, stack: Integers, spacing: float, ground: Floats, relief: int) -> tuple[Integers, Floats]:
    """Rows for the change of slope at each knot of the base of a stack of layers, less its share of the ground's."""
    steps = np.diff(knots)
    before, after = 1 / steps[:-1], 1 / steps[1:]
    weights = np.column_stack([*[before, -before - after, after] * len(stack), -np.diff(np.diff(ground) / steps)])
    triples = [part for layer in stack for part in (layer[:-2], layer[1:-1], layer[2:])]
    indices = np.column_stack([*triples, np.full(len(knots) - 2, relief)])
    return indices, weights * np.sqrt(2 * spacing / (steps[:-1] + steps[1:]))[:, None]
