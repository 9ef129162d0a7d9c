"""First arrivals through layered ground as shortest paths, and how their times depend on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ...numerics import Floats, Integers
from ...survey import Line
from ..physics.cover import Cover
from ..profile import Profile
from .graph import Graph

NUDGE = 1e-5  # for finite differences: m of depth, or a share of the gradient
# An arc clears a trough at its middle by setting off at twice its sag over its length; one at its end, at four times.
CLEARANCE = 3.0
REFINEMENT = 4  # finer than the inversion's, so that an example is not inverted on the graph that made it


@dataclass(frozen=True, eq=False)
class Ground:
    """Layers at a graph's columns, as (layers, columns) arrays.

    `depth` is that of each layer's top in m, so its first row is zero. `slowness` is in s/m along the bedding, at
    the layer's top, and `laws` say how each layer speeds up from there.
    """

    depth: Floats
    slowness: Floats
    laws: tuple[Cover, ...]


@dataclass(frozen=True, eq=False)
class TracedRays:
    """Per pick, `time` in s, the deepest `layer` entered (from 0), how many m the ray `dives` into that, and the
    layer's `speedup` there. Per leg, its `pick`, `edge` and `leg_time`.
    """

    time: Floats
    layer: Integers
    dives: Floats
    speedup: Floats
    pick: Integers
    edge: Integers
    leg_time: Floats


def trace(graph: Graph, ground: Ground) -> TracedRays:
    """Return the fastest ray for each pick, or the fastest through its layer if it has been assigned one.

    This is the shortest-path method, by Dijkstra's algorithm. An edge in a uniform layer takes sqrt(dx^2 + a^2 dz^2)/V,
    with dz across the bedding. Rays stay in the line's vertical section.
    """
    depth, holder = node_depths(graph, ground)
    weights = _edge_weights(graph, ground, depth, holder)
    live = np.flatnonzero(np.isfinite(weights))
    row_starts = np.searchsorted(live, graph.row_starts).astype(np.int32)
    matrix = sparse.csr_matrix((weights[live], graph.second[live].astype(np.int32), row_starts), (graph.size,) * 2)
    source = graph.source.copy()
    source[graph.buried] += holder * graph.stride
    legs = []
    for assigned in np.unique(graph.assigned):
        chosen = np.flatnonzero(graph.assigned == assigned)
        starts, ends = source[graph.shot[chosen]], graph.receiver[chosen]
        if assigned == 0:
            pick, one, other = _shortest_paths(matrix, starts, ends)
        else:
            pick, one, other = _paths_through(graph, matrix, assigned - 1, starts, ends)
        legs.append((chosen[pick], np.minimum(one, other).astype(np.int64) * graph.size + np.maximum(one, other)))
    pick, keys = (np.concatenate(part) for part in zip(*legs))
    edge = np.searchsorted(graph.keys, keys)
    time = np.bincount(pick, weights[edge], len(graph.shot)).astype(float)
    layer = np.zeros(len(time), int)
    for deeper in range(1, graph.layers):
        layer[pick[edge >= graph.layer_starts[deeper]]] = deeper
    layer = np.where(graph.assigned > 0, graph.assigned - 1, layer)
    longest, deepest = np.zeros(len(time)), edge >= graph.layer_starts[layer[pick]]
    np.maximum.at(longest, pick[deepest], graph.width[edge[deepest]])
    dives = np.choose(layer, [law.sag(longest) for law in ground.laws])
    speedup = np.choose(layer, [law.speedup(dives) for law in ground.laws])
    time += graph.detour * _detour_slowness(graph, ground, layer) / speedup
    return TracedRays(time, layer, dives, speedup, pick, edge, weights[edge])


@dataclass(frozen=True, eq=False)
class Sensitivities:
    """The derivatives of the rays' times. The matrices have a row for each pick and layer, and the graph's columns.

    They are by the `depth` of each layer's top, by the running integral of that depth (`area`) and by that of the
    layer's `slowness` (see `Graph.integral`). `gradient`, as (picks, layers), is by the logarithm of each law's mu.
    """

    depth: sparse.csr_matrix
    area: sparse.csr_matrix
    slowness: sparse.csr_matrix
    gradient: Floats


def sensitivities(graph: Graph, ground: Ground, rays: TracedRays) -> Sensitivities:
    """Differentiate the times. By Fermat's principle a small change of path leaves them, so rays keep their edges."""
    edge, count = rays.edge, len(graph.x)
    layer, start = np.divmod(graph.first[edge], graph.stride)
    end_level, end = np.divmod(graph.second[edge], graph.stride)
    # Rays share most of their edges, so each is differentiated once.
    is_used = np.zeros(len(graph.keys), bool)
    is_used[edge] = True
    length, *changes = _nudged_lengths(graph, ground, np.flatnonzero(is_used))[:, np.cumsum(is_used)[edge] - 1]
    by_sink, by_lower, by_bulge, by_law = np.array(changes) * (rays.leg_time / (length * NUDGE))
    shape = (len(rays.time) * graph.layers, count)
    row, left, right = rays.pick * graph.layers + layer, graph.left[edge], graph.right[edge]

    def matrix(*terms: tuple[Floats, Integers, Integers]) -> sparse.csr_matrix:
        values, rows, nodes = (np.concatenate(part) for part in zip(*terms))
        # The ground and buried shots do not move.
        moves = (nodes < count) & (rows % graph.layers > 0) & (values != 0)
        return sparse.csr_matrix((values[moves], (rows[moves], nodes[moves])), shape)

    by_depth = matrix(
        (-by_sink, row, start),
        (by_sink + by_lower, row - layer + end_level, end),
        (-by_lower, row, graph.end[edge]),
        (by_bulge / 2, row, left),
        (by_bulge / 2, row, right),
    )
    by_area = matrix((by_bulge / graph.span[edge], row, left), (-by_bulge / graph.span[edge], row, right))
    by_gradient = np.bincount(row, by_law, shape[0]).reshape(-1, graph.layers)

    share = length / graph.span[edge]
    before, after = _receiver_span(graph)
    detour = graph.detour / (graph.x[after] - graph.x[before]) / rays.speedup
    last = np.arange(len(rays.time)) * graph.layers + rays.layer
    values, columns = np.concatenate([share, -share, detour, -detour]), np.concatenate([right, left, after, before])
    by_slowness = sparse.csr_matrix((values, (np.concatenate([row, row, last, last]), columns)), shape)
    return Sensitivities(by_depth, by_area, by_slowness, by_gradient)


def _nudged_lengths(graph: Graph, ground: Ground, edges: Integers) -> Floats:
    """`_Legs.lengths` of sorted edges, then its change with a nudge of `sink`, `lower`, `bulge` and the gradient."""
    depth, _ = node_depths(graph, ground)
    table, starts = np.zeros((5, len(edges))), np.searchsorted(edges, graph.layer_starts)
    for layer, law in enumerate(ground.laws):
        inside = slice(starts[layer], starts[layer + 1])
        legs = _Legs.of(graph, ground, depth, layer, edges[inside])
        table[0, inside] = base = legs.lengths(law)
        table[1, inside] = replace(legs, sink=legs.sink + NUDGE).lengths(law) - base
        if law.gradient:
            table[2, inside] = replace(legs, lower=legs.lower + NUDGE).lengths(law) - base
            table[3, inside] = replace(legs, bulge=legs.bulge + NUDGE * (legs.width > 0)).lengths(law) - base
            table[4, inside] = legs.lengths(law.steepened(1 + NUDGE)) - base
    return table


def node_depths(graph: Graph, ground: Ground) -> tuple[Floats, Integers]:
    """The depth of every node in m, and the layer that holds each buried shot."""
    holder = (ground.depth[1:, graph.shot_column[graph.buried]] < graph.burial).sum(axis=0)
    return np.hstack([ground.depth, np.tile(graph.burial, (graph.layers, 1))]).ravel(), holder


@dataclass(frozen=True, eq=False)
class _Legs:
    """Edges in one layer, in m. Each runs `width` along, under ground that gains `rise`, and ends `sink` deeper.

    Its ends lie `upper` and `lower` under the layer's top. `tilt` and `bulge` are those of `Cover.bent_length`.
    """

    width: Floats
    rise: Floats
    tilt: Floats
    sink: Floats
    upper: Floats
    lower: Floats
    bulge: Floats

    @classmethod
    def of(cls, graph: Graph, ground: Ground, depth: Floats, layer: int, edges: Integers | slice) -> _Legs:
        first, second, top = depth[graph.first[edges]], depth[graph.second[edges]], ground.depth[layer]
        upper = lower = bulge = np.zeros(len(first))
        if ground.laws[layer].gradient:
            upper = np.maximum(first - top[graph.start[edges]], 0)
            lower = np.maximum(second - top[graph.end[edges]], 0)
            bulge = graph.bulge(graph.ground - top, edges)
        return cls(graph.width[edges], graph.rise[edges], graph.tilt[edges], second - first, upper, lower, bulge)

    def lengths(self, law: Cover) -> Floats:
        """Time over the slowness at the layer's top, in m."""
        squared = self.width**2 + (self.rise - self.sink) ** 2 + 1e-12
        if law.anisotropy != 1:
            squared = squared + (law.anisotropy**2 - 1) * (self.sink * self.tilt) ** 2
        if not law.gradient:
            return np.sqrt(squared)
        return law.bent_length(np.sqrt(squared), (self.upper, self.lower), self.tilt, self.bulge)


def _edge_weights(graph: Graph, ground: Ground, depth: Floats, holder: Integers) -> Floats:
    integrals = graph.integral(ground.slowness)
    weights = np.empty(len(graph.keys))
    for layer, (integral, law) in enumerate(zip(integrals, ground.laws)):
        edges = slice(graph.layer_starts[layer], graph.layer_starts[layer + 1])
        legs = _Legs.of(graph, ground, depth, layer, edges)
        times = legs.lengths(law) * (integral[graph.right[edges]] - integral[graph.left[edges]]) / graph.span[edges]
        ahead, behind = graph.ceilings(graph.ground - ground.depth[layer], layer) if layer else graph.ground_ceilings
        width = np.maximum(legs.width, 1e-9)
        slope = (legs.rise - legs.sink) / width
        if law.gradient:
            dip = CLEARANCE * law.sag(width, (legs.upper + legs.lower) / 2) / width + 1e-9
            useful = (slope - dip <= ahead) & ((-slope - dip <= behind) | (legs.lower > 0))
            if layer < graph.layers - 1:
                useful &= width <= _longest_dive(graph, ground, layer)
        else:
            useful = slope <= ahead + 1e-9
        if layer < graph.layers - 1:
            useful &= times <= _roundabout_times(graph, ground, layer, edges)
        weights[edges] = np.where(useful, times, np.inf)
    if len(graph.buried):
        idle = np.zeros((graph.layers, graph.stride), bool)
        idle[:, len(graph.x) :] = np.arange(graph.layers)[:, None] != holder
        weights[idle.ravel()[graph.first] | idle.ravel()[graph.second]] = np.inf
    return weights


def _roundabout_times(graph: Graph, ground: Ground, layer: int, edges: slice) -> Floats:
    """An upper bound on the time, in s, of going straight down and then along the layer's base instead.

    No ray takes an edge that is slower, and leaving those out makes the search several times faster.
    """
    margin = 1.05 * max(ground.laws[0].anisotropy, 1.0)
    down = (ground.depth[layer + 1] - ground.depth[layer]) * ground.slowness[layer] * margin + 1e-6
    steps = np.hypot(np.diff(graph.x), np.diff(graph.ground - ground.depth[layer + 1]))
    along = np.append(0, np.cumsum(steps * ground.slowness[layer + 1, 1:] * margin))
    bound = down[graph.start[edges]] + along[graph.right[edges]] - along[graph.left[edges]]
    return np.where(graph.second[edges] >= (layer + 1) * graph.stride, bound, np.inf)


def _longest_dive(graph: Graph, ground: Ground, layer: int) -> float:
    """The range in m beyond which a ray in a graded layer would borrow velocities that the ground does not have."""
    law, contrast = ground.laws[layer], float(np.median(ground.slowness[layer] / ground.slowness[layer + 1]))
    deepest = float(law.speedup((ground.depth[layer + 1] - ground.depth[layer]).max()))
    return max(law.diving_range(max(contrast, deepest)), float(np.diff(graph.x).max()))


def _receiver_span(graph: Graph) -> tuple[Integers, Integers]:
    return np.maximum(graph.receiver - 1, 0), np.minimum(graph.receiver + 1, len(graph.x) - 1)


def _detour_slowness(graph: Graph, ground: Ground, layer: Integers) -> Floats:
    """What a metre more of offset costs each ray: the slowness at the top of its deepest layer."""
    left, right = _receiver_span(graph)
    integral = graph.integral(ground.slowness)
    return (integral[layer, right] - integral[layer, left]) / (graph.x[right] - graph.x[left])


def _shortest_paths(matrix: sparse.csr_matrix, starts: Integers, ends: Integers) -> tuple[Integers, Integers, Integers]:
    """For every leg of the shortest paths from `starts` to `ends`: the path's index and the leg's two nodes."""
    sources, row = np.unique(starts, return_inverse=True)
    _, before = dijkstra(matrix, directed=False, indices=sources, return_predecessors=True)
    path, node = np.arange(len(ends)), ends
    legs = [(path[:0], node[:0], node[:0])]
    while len(path):
        previous = before[row[path], node]
        going = previous >= 0
        legs.append((path[going], node[going], previous[going]))
        path, _, node = legs[-1]
    path, one, other = (np.concatenate(part) for part in zip(*legs))
    return path, one, other


def _paths_through(
    graph: Graph, matrix: sparse.csr_matrix, layer: int, starts: Integers, ends: Integers
) -> tuple[Integers, Integers, Integers]:
    """Shortest paths that reach `layer` and go no deeper.

    They start in one copy of the graph and end in another, and the copies touch only on the layer's top.
    """
    shallow = matrix.copy()
    # A shot buried below the layer still has to find its way up.
    shallow.data[matrix.indptr[(max(layer, int(starts.max()) // graph.stride) + 1) * graph.stride] :] = np.inf
    top = layer * graph.stride + np.arange(len(graph.x))
    bridge = sparse.csr_matrix((np.full(len(top), 1e-12), (top, top)), matrix.shape)
    doubled = sparse.bmat([[shallow, bridge], [None, shallow]], format="csr")
    path, one, other = _shortest_paths(doubled, starts, ends + graph.size)
    one, other = one % graph.size, other % graph.size
    return path[one != other], one[one != other], other[one != other]


def first_arrivals(
    line: Line, depth_at: Callable[[Floats, Floats], Floats], velocities: Sequence[float], *laws: Cover
) -> Floats:
    """Return the time in s of each of the line's picks, whose own times are ignored.

    `depth_at(x, y)` gives the vertical depths of the interfaces in m, as (interfaces, points). `velocities` are the
    layers' in m/s, from the top, and `laws` those of the first few; the others are uniform. Rays stay in the line's
    vertical section.
    """
    laws += (Cover(),) * (len(velocities) - len(laws))
    profile = replace(Profile.of(line), usable=np.ones(len(line.picks.time), bool))
    graph = Graph(profile, [law.gradient > 0 for law in laws], REFINEMENT)
    outside = (line.shot_chainage < 0) | (line.shot_chainage > line.chainage[-1])
    chainage = np.concatenate([line.chainage, line.shot_chainage[outside]])
    order = np.argsort(chainage)
    x = np.interp(graph.x, chainage[order], np.concatenate([line.geophones.x, line.shots.x[outside]])[order])
    y = np.interp(graph.x, chainage[order], np.concatenate([line.geophones.y, line.shots.y[outside]])[order])
    depth = np.maximum.accumulate(np.vstack([np.zeros(len(x)), depth_at(x, y)]), axis=0)
    slowness = np.ones_like(depth) / np.array(velocities, float)[:, None]
    return trace(graph, Ground(depth, slowness, laws)).time
