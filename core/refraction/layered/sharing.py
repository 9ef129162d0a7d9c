"""What neighbouring lines share, each layer's typical velocity and gain, and the solve that joins them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics import Floats
from .line_fit import Constraint


class Marginal:
    """One line's Gaussian marginal over the shared quantities, from its own best values and their covariance.

    `rows` times the line's unknowns should equal those quantities, to within `sd`.
    """

    def __init__(self, rows: Floats, sd: Floats, best: Floats, covariance: Floats) -> None:
        self._rows, self._sd, self._best = rows, sd, best
        self._gain = covariance @ rows.T
        self._covariance = rows @ self._gain + np.diag(sd**2)
        self.value = rows @ best
        self.variance = np.diag(self._covariance)
        self.precision = np.linalg.inv(self._covariance)

    def back_substitute(self, solved: Floats) -> tuple[Floats, Constraint]:
        """Return the line's best values given the solved shared quantities, and the constraint that holds it there."""
        best = self._best + self._gain @ (self.precision @ (solved - self.value))
        return best, Constraint(self._rows, solved, self._sd)

    def conditional_covariance(self, covariance: Floats, cavity_variance: Floats) -> Floats:
        """Return the line's covariance given the other lines, which fix each quantity to within its cavity variance."""
        return covariance - self._gain @ np.linalg.solve(self._covariance + np.diag(cavity_variance), self._gain.T)


def solve_schur_complement(marginals: Sequence[Marginal]) -> Floats:
    """Return the most probable shared quantities s.

    Lines meet only through s. Eliminating each line's own unknowns leaves the Schur complement, (sum P_i) s = sum P_i
    s_i, in the marginals' means s_i and precisions P_i. After back-substitution the result is that of solving all
    lines at once.
    """
    precision = np.sum([one.precision for one in marginals], axis=0)
    return np.linalg.solve(precision, np.sum([one.precision @ one.value for one in marginals], axis=0))


def cavity_variances(marginals: Sequence[Marginal]) -> list[Floats]:
    """Return, for each line and quantity, the variance that all the other lines leave.

    It is 1 / (total precision - the line's own), which takes the quantities as independent.
    """
    total = np.sum([1 / one.variance for one in marginals], axis=0)
    return [1 / np.maximum(total - 1 / marginal.variance, 1e-8) for marginal in marginals]
