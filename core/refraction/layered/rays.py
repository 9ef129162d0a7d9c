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
REFINEMENT = 4  # finer than the inversion's, so that an example is not inverted on the graph that made it


@dataclass(frozen=True, eq=False)
class Ground:
    """Layers at a graph's columns, as (layers, columns) arrays.

    `depth` is that of each layer's top in m, so its first row is zero. `slowness` is in s/m along the bedding; for
    a graded top layer it is that at the surface.
    """

    depth: Floats
    slowness: Floats
    cover: Cover


@dataclass(frozen=True, eq=False)
class TracedRays:
    """Per pick, `time` in s and the deepest `layer` entered (from 0). Per leg, its `pick`, `edge` and `leg_time`."""

    time: Floats
    layer: Integers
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
    return TracedRays(time + graph.detour * _detour_slowness(graph, ground, layer), layer, pick, edge, weights[edge])


def sensitivities(
    graph: Graph, ground: Ground, rays: TracedRays
) -> tuple[sparse.csr_matrix, sparse.csr_matrix, Floats]:
    """Return the derivatives of the rays' times.

    By Fermat's principle a small change of path leaves the time as it is, so each ray keeps its edges.

    The first is by the depth of each layer's top, the second by the running integral of each layer's slowness (see
    `Graph.integral`); both have a row for each pick and layer, and a column for each of the graph's. The third is by
    the logarithm of the cover's gradient.
    """
    edge, count = rays.edge, len(graph.x)
    depth, _ = node_depths(graph, ground)
    layer, start = np.divmod(graph.first[edge], graph.stride)
    end_level, end = np.divmod(graph.second[edge], graph.stride)
    upper, lower = depth[graph.first[edge]], depth[graph.second[edge]]
    by_upper, by_lower, length = np.zeros((3, len(edge)))
    by_gradient: Floats = np.zeros(len(rays.time))
    for index in range(graph.layers):
        inside = np.flatnonzero(layer == index)
        edges, one, other = edge[inside], upper[inside], lower[inside]
        length[inside] = base = _lengths(graph, ground.cover, index, edges, one, other)
        by_upper[inside] = _lengths(graph, ground.cover, index, edges, one + NUDGE, other) - base
        by_lower[inside] = _lengths(graph, ground.cover, index, edges, one, other + NUDGE) - base
        if index == 0 and ground.cover.gradient:
            steeper = _lengths(graph, ground.cover.steepened(1 + NUDGE), 0, edges, one, other)
            change = (steeper / base - 1) / NUDGE * rays.leg_time[inside]
            by_gradient = np.bincount(rays.pick[inside], change, len(rays.time))
    slowness = rays.leg_time / length
    shape = (len(rays.time) * graph.layers, count)
    rows = np.concatenate([layer, end_level]) + np.tile(rays.pick * graph.layers, 2)
    nodes = np.concatenate([start, end])
    # The ground and buried shots do not move.
    moves = (nodes < count) & (rows % graph.layers > 0)
    values = np.concatenate([by_upper * slowness, by_lower * slowness]) / NUDGE
    by_depth = sparse.csr_matrix((values[moves], (rows[moves], nodes[moves])), shape)

    share = length / graph.span[edge]
    left, right = _receiver_span(graph)
    detour = graph.detour / (graph.x[right] - graph.x[left])
    rows, last = rays.pick * graph.layers + layer, np.arange(len(rays.time)) * graph.layers + rays.layer
    values = np.concatenate([share, -share, detour, -detour])
    columns = np.concatenate([graph.right[edge], graph.left[edge], right, left])
    by_slowness = sparse.csr_matrix((values, (np.concatenate([rows, rows, last, last]), columns)), shape)
    return by_depth, by_slowness, by_gradient


def node_depths(graph: Graph, ground: Ground) -> tuple[Floats, Integers]:
    """The depth of every node in m, and the layer that holds each buried shot."""
    holder = (ground.depth[1:, graph.shot_column[graph.buried]] < graph.burial).sum(axis=0)
    return np.hstack([ground.depth, np.tile(graph.burial, (graph.layers, 1))]).ravel(), holder


def _lengths(graph: Graph, cover: Cover, layer: int, edges: Integers | slice, upper: Floats, lower: Floats) -> Floats:
    """Time over slowness, in m, of edges in one layer whose ends lie at the given depths."""
    sink = lower - upper
    squared = graph.width[edges] ** 2 + (graph.rise[edges] - sink) ** 2 + 1e-12
    is_cover = layer < graph.layers - 1 or graph.layers == 1
    if is_cover and cover.anisotropy != 1:
        squared = squared + (cover.anisotropy**2 - 1) * (sink * graph.tilt[edges]) ** 2
    if layer > 0 or not cover.gradient:
        return np.sqrt(squared)
    return cover.bent_length(np.sqrt(squared), (upper, lower), graph.tilt[edges], graph.bulge[edges])


def _edge_weights(graph: Graph, ground: Ground, depth: Floats, holder: Integers) -> Floats:
    integrals = graph.integral(ground.slowness)
    weights = np.empty(len(graph.keys))
    for layer, integral in enumerate(integrals):
        edges = slice(graph.layer_starts[layer], graph.layer_starts[layer + 1])
        upper, lower, width = depth[graph.first[edges]], depth[graph.second[edges]], graph.width[edges]
        slowness = (integral[graph.right[edges]] - integral[graph.left[edges]]) / graph.span[edges]
        ceiling = graph.ceilings(graph.ground - ground.depth[layer], layer) if layer else graph.ground_ceiling
        slope = (graph.rise[edges] + upper - lower) / np.maximum(width, 1e-9)
        if layer == 0 and ground.cover.gradient:
            slope -= ground.cover.launch_dip(width, upper, lower)
            if graph.layers > 1:
                slope[width > _longest_dive(graph, ground)] = np.inf
        times = _lengths(graph, ground.cover, layer, edges, upper, lower) * slowness
        useful = slope <= ceiling + 1e-9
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
    margin = 1.05 * max(ground.cover.anisotropy, 1.0)
    down = (ground.depth[layer + 1] - ground.depth[layer]) * ground.slowness[layer] * margin + 1e-6
    steps = np.hypot(np.diff(graph.x), np.diff(graph.ground - ground.depth[layer + 1]))
    along = np.append(0, np.cumsum(steps * ground.slowness[layer + 1, 1:] * margin))
    bound = down[graph.start[edges]] + along[graph.right[edges]] - along[graph.left[edges]]
    return np.where(graph.second[edges] >= (layer + 1) * graph.stride, bound, np.inf)


def _longest_dive(graph: Graph, ground: Ground) -> float:
    """The range in m beyond which a ray in the graded layer would borrow velocities that the ground does not have."""
    contrast = float(np.median(ground.slowness[0] / ground.slowness[1]))
    deepest = float(ground.cover.speedup(ground.depth[1].max()))
    return max(ground.cover.diving_range(max(contrast, deepest)), float(np.diff(graph.x).max()))


def _receiver_span(graph: Graph) -> tuple[Integers, Integers]:
    return np.maximum(graph.receiver - 1, 0), np.minimum(graph.receiver + 1, len(graph.x) - 1)


def _detour_slowness(graph: Graph, ground: Ground, layer: Integers) -> Floats:
    """What a metre more of offset costs each ray: the slowness of its deepest layer."""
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
    line: Line, depth_at: Callable[[Floats, Floats], Floats], velocities: Sequence[float], cover: Cover | None = None
) -> Floats:
    """Return the time in s of each of the line's picks, whose own times are ignored.

    `depth_at(x, y)` gives the vertical depths of the interfaces in m, as (interfaces, points). `velocities` are the
    layers' in m/s, from the top. Rays stay in the line's vertical section.
    """
    profile = replace(Profile.of(line), usable=np.ones(len(line.picks.time), bool))
    graph = Graph(profile, len(velocities), REFINEMENT)
    outside = (line.shot_chainage < 0) | (line.shot_chainage > line.chainage[-1])
    chainage = np.concatenate([line.chainage, line.shot_chainage[outside]])
    order = np.argsort(chainage)
    x = np.interp(graph.x, chainage[order], np.concatenate([line.geophones.x, line.shots.x[outside]])[order])
    y = np.interp(graph.x, chainage[order], np.concatenate([line.geophones.y, line.shots.y[outside]])[order])
    depth = np.maximum.accumulate(np.vstack([np.zeros(len(x)), depth_at(x, y)]), axis=0)
    slowness = np.ones_like(depth) / np.array(velocities, float)[:, None]
    return trace(graph, Ground(depth, slowness, cover or Cover())).time
