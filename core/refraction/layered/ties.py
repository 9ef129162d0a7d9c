"""Turns the places where lines meet into constraints on the inversion."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geology import Boreholes
from ...numerics import Floats, Integers
from ..misties import OTHER_LAYER, RELIEF, DepthDifferences
from .consensus import Links
from .line_fit import LineFit
from .sections import shadow
from .unknowns import hat_basis

# How far each of two lines may lie from their common value: in m plus a share of the depth, and in ln velocity,
# where it leaves room for rock that is faster along its joints than across them.
DEPTH_SLACK, DEPTH_SHARE, VELOCITY_SLACK = 0.03, 0.004, 0.05
OTHER_ROCK = -np.log(OTHER_LAYER)  # lines whose deepest velocities differ by this much have not found the same layer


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
    slack = [
        [DEPTH_SLACK + DEPTH_SHARE * depth + shadow(line, depth) for depth in own] for line, own in zip(lines, depths)
    ]
    entries: list[list[tuple[float, int, int, float]]] = [[] for _ in lines]
    known: list[tuple[float, float]] = []

    def tie(index: int, chainage: float, interface: int, gap: float) -> None:
        sd: Floats | float = VELOCITY_SLACK
        if interface >= 0:
            sd = np.hypot(
                np.interp(chainage, lines[index].profile.line.chainage, slack[index][interface]), RELIEF * gap
            )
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
