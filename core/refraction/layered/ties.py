"""What lines share, such as a layer's typical velocity or a depth at a crossing, and the solve that joins them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...geology import Boreholes
from ...numerics import Floats, Integers
from ..crossings import OTHER_LAYER, RELIEF, DepthDifferences
from .line_fit import Constraint, LineFit
from .sections import steep_flank_error
from .unknowns import hat_basis

# Empirical values, unless a comment gives their origin.

# How far each of two lines may lie from their common value: in m plus a share of the depth, and in ln velocity,
# where it leaves room for rock that is faster along its joints than across them.
DEPTH_SLACK, DEPTH_SHARE, VELOCITY_SLACK = 0.03, 0.004, 0.05
OTHER_ROCK = -np.log(OTHER_LAYER)  # lines whose deepest velocities differ by this much have not found the same layer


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


class Marginal:
    """One line's Gaussian marginal over its shared quantities, from its own best values and their covariance."""

    def __init__(self, links: Links, best: Floats, covariance: Floats) -> None:
        self.links, self._best = links, best
        self._gain = covariance @ links.rows.T
        self._covariance = links.rows @ self._gain + np.diag(links.sd**2)
        self.value = links.rows @ best + links.offset
        self.variance = np.diag(self._covariance)
        self.precision = np.linalg.inv(self._covariance)

    def back_substitute(self, solved: Floats) -> tuple[Floats, Constraint]:
        """Return the line's best values given the solved shared quantities, and the constraint that holds it there."""
        target = solved[self.links.shared]
        best = self._best + self._gain @ (self.precision @ (target - self.value))
        return best, Constraint(self.links.rows, target - self.links.offset, self.links.sd)

    def conditional_covariance(self, covariance: Floats, cavity_variance: Floats) -> Floats:
        """Return the line's covariance given the other lines, which fix each link to within its cavity variance."""
        return covariance - self._gain @ np.linalg.solve(self._covariance + np.diag(cavity_variance), self._gain.T)


def solve_schur_complement(marginals: Sequence[Marginal], value: Floats, precision: Floats) -> Floats:
    """Return the most probable shared quantities s, whose prior has some `value` and `precision`, or none.

    Lines meet only through s. Eliminating each line's own unknowns leaves the Schur complement, the sparse system

        (P0 + sum P_i) s = P0 s0 + sum P_i s_i

    in the marginals' means s_i and precisions P_i. After back-substitution the result is that of solving all lines at
    once, at a cost that grows only with their number.
    """
    count, shared = len(value), [marginal.links.shared for marginal in marginals]
    rows = np.concatenate([np.repeat(numbers, len(numbers)) for numbers in shared])
    columns = np.concatenate([np.tile(numbers, len(numbers)) for numbers in shared])
    entries = np.concatenate([marginal.precision.ravel() for marginal in marginals])
    matrix = sparse.csc_matrix((entries, (rows, columns)), (count, count))
    matrix += sparse.diags(precision + 1e-12, format="csc")
    pulls = np.concatenate([marginal.precision @ marginal.value for marginal in marginals])
    factor = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return factor.solve(np.bincount(np.concatenate(shared), pulls, count) + precision * value)


def cavity_variances(marginals: Sequence[Marginal], precision: Floats) -> list[Floats]:
    """Return, for each line and link, the variance that the prior and all the other lines leave.

    It is 1 / (total precision - the line's own), which takes the links as independent.
    """
    shared = np.concatenate([marginal.links.shared for marginal in marginals])
    total = precision + np.bincount(shared, np.concatenate([1 / one.variance for one in marginals]), len(precision))
    return [1 / np.maximum(total[marginal.links.shared] - 1 / marginal.variance, 1e-8) for marginal in marginals]


@dataclass(frozen=True, eq=False)
class LineTies:
    """One line's ties: at `chainage` m, the depth of `interface` or, where that is negative, the velocity of layer
    -1 - `interface`, equals the quantity numbered `shared` to within `sd`.
    """

    chainage: Floats
    interface: Integers
    shared: Integers
    sd: Floats

    def links(self, line: LineFit) -> Links:
        """Return the ties, made linear around the line's present values."""
        unknowns, of_depth = line.unknowns, np.flatnonzero(self.interface >= 0)
        rows, offset = np.zeros((len(self.sd), unknowns.size)), np.zeros(len(self.sd))
        depths, derivatives = unknowns.depths(line.values, self.chainage[of_depth])
        chosen = self.interface[of_depth], np.arange(len(of_depth))
        rows[of_depth] = derivatives[chosen]
        offset[of_depth] = depths[chosen] - rows[of_depth] @ line.values
        of_velocity = np.flatnonzero(self.interface < 0)
        columns = unknowns.slowness[-1 - self.interface[of_velocity]]
        rows[of_velocity[:, None], columns] = hat_basis(self.chainage[of_velocity], unknowns.velocity_knots)
        return Links(self.shared, rows, offset, self.sd)


@dataclass(frozen=True, eq=False)
class Ties:
    """Each line's ties, and for each shared quantity the `value` and `precision` that a borehole gives it, or zeros."""

    lines: list[LineTies]
    value: Floats
    precision: Floats


def make_ties(lines: Sequence[LineFit], alone: DepthDifferences, holes: Boreholes | None, bedrock: int | None) -> Ties:
    """Tie every interface and velocity where lines meet, and the interface `bedrock` at boreholes.

    An outlier line, or a borehole that the picks rule out, is left free: a tie would only spread the fault.
    """
    layers = lines[0].unknowns.layering.layers
    depths = [line.unknowns.depths(line.values, line.profile.line.chainage)[0] for line in lines]
    entries: list[list[tuple[float, int, int, float]]] = [[] for _ in lines]
    known: list[tuple[float, float]] = []

    def tie(index: int, chainage: float, interface: int, gap: float) -> None:
        sd: Floats | float = VELOCITY_SLACK
        if interface >= 0:
            line, depth = lines[index], depths[index][interface]
            slack = DEPTH_SLACK + DEPTH_SHARE * depth + steep_flank_error(line, depth)
            sd = np.hypot(np.interp(chainage, line.profile.line.chainage, slack), RELIEF * gap)
        entries[index].append((chainage, interface, len(known), float(sd)))

    outlier_lines = set(alone.outlier_lines())
    rock_slowness = np.array([np.median(line.values[line.unknowns.slowness[-1]]) for line in lines])
    for crossing, is_clear, difference in zip(alone.crossings, alone.is_clear, alone.difference):
        if crossing.other_chainage is not None:
            ends = crossing.line, crossing.other
            is_free = outlier_lines.intersection(ends) or np.ptp(rock_slowness[list(ends)]) > OTHER_ROCK
            for interface in () if is_free else range(-layers, layers - 1):
                tie(crossing.line, crossing.chainage, interface, crossing.gap / np.sqrt(2))
                tie(crossing.other, crossing.other_chainage, interface, crossing.gap / np.sqrt(2))
                known.append((0.0, 0.0))
        elif holes is not None and bedrock is not None and np.isfinite(difference) and not is_clear:
            tie(crossing.line, crossing.chainage, bedrock, crossing.gap)
            known.append((holes.depth[crossing.other], holes.depth_sd[crossing.other] ** -2))
    tables = [np.array(own).reshape(-1, 4).T for own in entries]
    per_line = [LineTies(table[0], table[1].astype(int), table[2].astype(int), table[3]) for table in tables]
    return Ties(per_line, *np.array(known).reshape(-1, 2).T)
