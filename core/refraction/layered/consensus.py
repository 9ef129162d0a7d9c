"""Joins the lines' steps into one for the site.

Lines meet only through shared quantities, such as a layer's typical velocity or a depth at a crossing. Each
line is reduced to what it says about those it takes part in; one sparse solve settles them; and each line then
follows. The result is that of solving all lines at once, at a cost that grows only with their number.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...numerics import Floats, Integers
from .line_fit import Pull


@dataclass(frozen=True, eq=False)
class Links:
    """`rows` times a line's unknowns, plus `offset`, should equal the quantities numbered `shared`, to within `sd`."""

    shared: Integers
    rows: Floats
    offset: Floats
    sd: Floats

    def followed_by(self, more: Links, shift: int) -> Links:
        """Return these links and then others, whose quantities are numbered from `shift`."""
        shared, offset = np.append(self.shared, more.shared + shift), np.append(self.offset, more.offset)
        return Links(shared, np.vstack([self.rows, more.rows]), offset, np.append(self.sd, more.sd))


class Opinion:
    """What one line says about its shared quantities, given its own best values and their covariance."""

    def __init__(self, links: Links, best: Floats, covariance: Floats) -> None:
        self.links, self._best = links, best
        self._gain = covariance @ links.rows.T
        self._covariance = links.rows @ self._gain + np.diag(links.sd**2)
        self.value = links.rows @ best + links.offset
        self.variance = np.diag(self._covariance)
        self.precision = np.linalg.inv(self._covariance)

    def follow(self, agreed: Floats) -> tuple[Floats, Pull]:
        """Return the line's best values once the shared quantities are agreed, and the pull that holds it there."""
        target = agreed[self.links.shared]
        best = self._best + self._gain @ (self.precision @ (target - self.value))
        return best, Pull(self.links.rows, target - self.links.offset, self.links.sd)

    def narrow(self, covariance: Floats, hearsay: Floats) -> Floats:
        """Return the line's covariance after hearing the others, whose word on each link has variance `hearsay`."""
        return covariance - self._gain @ np.linalg.solve(self._covariance + np.diag(hearsay), self._gain.T)


def agree(opinions: Sequence[Opinion], value: Floats, precision: Floats) -> Floats:
    """Return the most probable shared quantities, whose `value` is known beforehand with some `precision` or none."""
    count, shared = len(value), [opinion.links.shared for opinion in opinions]
    rows = np.concatenate([np.repeat(numbers, len(numbers)) for numbers in shared])
    columns = np.concatenate([np.tile(numbers, len(numbers)) for numbers in shared])
    entries = np.concatenate([opinion.precision.ravel() for opinion in opinions])
    matrix = sparse.csc_matrix((entries, (rows, columns)), (count, count)) + sparse.diags(
        precision + 1e-12, format="csc"
    )
    pulls = np.concatenate([opinion.precision @ opinion.value for opinion in opinions])
    factor = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return factor.solve(np.bincount(np.concatenate(shared), pulls, count) + precision * value)


def hearsay(opinions: Sequence[Opinion], precision: Floats) -> list[Floats]:
    """Return, for each line and link, the variance of what all the other lines, and prior knowledge, say."""
    shared = np.concatenate([opinion.links.shared for opinion in opinions])
    total = precision + np.bincount(shared, np.concatenate([1 / one.variance for one in opinions]), len(precision))
    return [1 / np.maximum(total[opinion.links.shared] - 1 / opinion.variance, 1e-8) for opinion in opinions]
