"""The fixed part of ray tracing: nodes on the ground and on each interface, and the edges that join them.

A level is the top of a layer, level 0 being the ground. Every level has a node in each column, and then one for each
buried shot, which is live only in the layer that holds the shot. An edge lies in the layer of its first node.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...numerics import Floats, Integers
from ..profile import Profile

# Column steps that edges span. They thin out with length, which keeps the relative time error near 0.1 %.
ACROSS_STEPS = np.array([0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24, 29, 35, 43, 53, 66, 84, 110])
ALONG_STEPS = np.array([1, 2, 3, 5, 8, 13, 21, 34])
# A wave that dives in a graded layer is one edge, so every two columns are joined; farther apart than this, fewer are.
DENSE_DIVES = 64
MOST_COLUMNS_A_GAP = 40
FACE_WIDTH = 0.05  # of a fault, in geophone spacings


class Graph:
    """The graph of one profile through layers that are `graded` or not, with `refinement` columns to a spacing."""

    def __init__(self, profile: Profile, graded: Sequence[bool], refinement: int = 2) -> None:
        line = profile.line
        picks = line.picks
        self.layers = layers = len(graded)
        self.shot = picks.shot[profile.usable]
        fired = np.unique(self.shot)
        self.faces = _faces(profile)
        fixed = np.union1d(line.chainage, self.faces)
        self.x = _columns(fixed, line.shot_chainage[fired], line.spacing / refinement)
        self.ground = profile.ground(self.x)
        self.shot_column = _nearest(self.x, line.shot_chainage)
        self.receiver = _nearest(self.x, line.chainage)[picks.geophone[profile.usable]]
        self.detour = profile.offset - np.abs(self.x[self.receiver] - self.x[self.shot_column[self.shot]])
        self.assigned = profile.assigned
        self.buried = fired[line.shots.depth[fired] > 0]
        self.burial = line.shots.depth[self.buried]
        self.node_column = np.concatenate([np.arange(len(self.x)), self.shot_column[self.buried]])
        self.stride = len(self.node_column)
        self.source = self.shot_column.copy()
        self.source[self.buried] = len(self.x) + np.arange(len(self.buried))
        self.size = layers * self.stride

        longest = np.abs(self.receiver - self.shot_column[self.shot]).max()
        self.keys = np.unique(np.concatenate([self._edge_keys(*layer, longest) for layer in enumerate(graded)]))
        self.first, self.second = np.divmod(self.keys, self.size)
        self.row_starts = np.searchsorted(self.first, np.arange(self.size + 1)).astype(np.int32)
        self.layer_starts = self.row_starts[:: self.stride]
        self._measure_edges()

    def _edge_keys(self, layer: int, is_graded: bool, longest: int) -> Integers:
        columns = np.arange(len(self.x))
        buried = np.arange(len(self.x), self.stride)
        steps = ACROSS_STEPS[: np.searchsorted(ACROSS_STEPS, 0.6 * longest) + 1]
        across = np.concatenate([-steps[:0:-1], steps])
        pairs = [self._fan(columns, ALONG_STEPS, 0), self._fan(buried, across, 0)]
        if layer == 0:
            pairs.append((self.source[self.shot], self.receiver))
        elif is_graded:
            pairs += self._dives(longest)
        if layer < self.layers - 1:
            # Rays cross the ground only at shots and geophones.
            tops = np.union1d(self.source[self.shot], self.receiver) if layer == 0 else np.arange(self.stride)
            pairs.append(self._fan(tops, across, self.stride))
        one, other = (np.concatenate(ends) + layer * self.stride for ends in zip(*pairs))
        return (np.minimum(one, other).astype(np.int64) * self.size + np.maximum(one, other))[one != other]

    def _dives(self, longest: int) -> Iterator[tuple[Integers, Integers]]:
        for stride in range(1, longest // DENSE_DIVES + 2):
            steps = np.arange((stride - 1) * DENSE_DIVES + 1, min(stride * DENSE_DIVES, longest) + 1)
            yield self._fan(np.arange(0, len(self.x), stride), steps[steps % stride == 0], 0)

    def _fan(self, nodes: Integers, steps: Integers, shift: int) -> tuple[Integers, Integers]:
        targets = self.node_column[nodes][:, None] + steps
        inside = (targets >= 0) & (targets < len(self.x))
        return np.broadcast_to(nodes[:, None], targets.shape)[inside], targets[inside] + shift

    def _measure_edges(self) -> None:
        start, end = self.node_column[self.first % self.stride], self.node_column[self.second % self.stride]
        self.start, self.end = start, end
        self.width = np.abs(self.x[end] - self.x[start])
        self.rise = self.ground[end] - self.ground[start]
        # The columns over which an edge averages the ground's properties; a vertical edge takes its two neighbours.
        vertical = start == end
        self.left = np.maximum(np.minimum(start, end) - vertical, 0)
        self.right = np.minimum(np.maximum(start, end) + vertical, len(self.x) - 1)
        self.span = self.x[self.right] - self.x[self.left]
        self.tilt = self.span / np.hypot(self.span, self.ground[self.right] - self.ground[self.left])
        # Where each edge looks up its ceiling: see `ceilings`. Row 0 means that nothing is in the way.
        step = np.where(self.first % self.stride < len(self.x), np.abs(end - start), 0)
        self.sight = (2 * step + (end < start)) * len(self.x) + start
        self.back_sight = (2 * step + (end > start)) * len(self.x) + end
        self.sight_steps = np.maximum.reduceat(step, self.layer_starts[:-1])
        self.ground_ceilings = self.ceilings(self.ground, 0)

    def bulge(self, height: Floats, edges: Integers | slice) -> Floats:
        """Return the mean height in m of a level above the straight line between the columns of each edge."""
        height, left, right = height - height.mean(), self.left[edges], self.right[edges]
        area = self.integral(height)
        return ((area[right] - area[left]) / self.span[edges] - (height[left] + height[right]) / 2) * (
            self.width[edges] > 0
        )

    def integral(self, values: Floats) -> Floats:
        """Return the integral along the line, up to each column, of values whose last axis runs over the columns."""
        pieces = (values[..., 1:] + values[..., :-1]) / 2 * np.diff(self.x)
        return np.concatenate([np.zeros_like(values[..., :1]), np.cumsum(pieces, axis=-1)], axis=-1)

    def ceilings(self, height: Floats, layer: int) -> tuple[Floats, Floats]:
        """Return the steepest slope at which each edge of a layer can leave either end's column and stay in the layer.

        An edge that cuts the faster layer below is merely slow, and never chosen. One that cuts the slower layer
        above, or the air, would be a false short cut.
        """
        count = len(self.x)
        steps = np.arange(1, self.sight_steps[layer] + 1)[:, None, None] * np.array([[1], [-1]])
        ahead = np.clip(np.arange(count) + steps, 0, count - 1)
        slopes = np.full((len(steps) + 1, 2, count), np.inf)
        slopes[1:] = (height[ahead] - height) / np.maximum(np.abs(self.x[ahead] - self.x), 1e-9)
        lowest = np.minimum.accumulate(slopes, axis=0).ravel()
        edges = slice(self.layer_starts[layer], self.layer_starts[layer + 1])
        return lowest[self.sight[edges]], lowest[self.back_sight[edges]]


def _faces(profile: Profile) -> Floats:
    """The chainages in m just before and just after each mapped fault, as (faults, 2), with no geophone between."""
    chainage, faces = profile.line.chainage, []
    for place in profile.breaks:
        after = int(np.clip(np.searchsorted(chainage, place), 1, len(chainage) - 1))
        half = FACE_WIDTH * (chainage[after] - chainage[after - 1]) / 2
        middle = np.clip(place, chainage[after - 1] + 3 * half, chainage[after] - 3 * half)
        faces.append((middle - half, middle + half))
    return np.array(faces).reshape(-1, 2)


def _columns(fixed: Floats, shots: Floats, step: float) -> Floats:
    """Chainages in m that include the `fixed` ones, lie on or very near every shot, and are about `step` apart."""
    for shot in np.sort(shots):
        if np.abs(fixed - shot).min() > 0.05 * step:
            fixed = np.insert(fixed, np.searchsorted(fixed, shot), shot)
    pieces = [fixed[:1]]
    for start, end in zip(fixed[:-1], fixed[1:]):
        count = max(1, int(np.ceil((end - start) / step - 0.25)))
        fractions = np.linspace(0, 1, min(count, MOST_COLUMNS_A_GAP) + 1)[1:]
        if count > MOST_COLUMNS_A_GAP:
            # Rays dive and rise near the ends of a long gap, so the columns crowd there.
            fractions = (1 - np.cos(np.pi * fractions)) / 2
        pieces.append(start + (end - start) * fractions)
    return np.concatenate(pieces)


def _nearest(columns: Floats, positions: Floats) -> Integers:
    return np.searchsorted((columns[1:] + columns[:-1]) / 2, positions)
