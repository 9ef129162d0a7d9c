"""A fit's rays as lines of vertices, to be drawn and to show which ground they passed through."""

from __future__ import annotations

import numpy as np

from ...numerics import Integers
from ...tomogram import Rays
from .line_fit import LineFit
from .rays import node_depths

ARC_PIECES = 8
STRAIGHT = 0.01  # sag over width, below which a leg is given by its chord


def ray_paths(fit: LineFit) -> Rays:
    """Return the rays. A leg that bends in a graded layer is drawn as a parabola with the ray's sag."""
    graph, ground = fit.unknowns.graph, fit.unknowns.ground(fit.values)
    node, start, edge = _nodes(fit)
    column, depth = graph.node_column[node % graph.stride], node_depths(graph, ground)[0][node]
    x, level = graph.x[column], graph.ground[column] - depth

    # Each vertex ends the leg from the one before it. A ray's first ends a leg of no width.
    before, layer = np.arange(len(node)) - 1, graph.first[edge] // graph.stride
    before[start] = start
    width = np.abs(x - x[before])
    under_top = np.maximum(depth + depth[before] - ground.depth[layer, column] - ground.depth[layer, column[before]], 0)
    sag = np.choose(layer, [law.sag(width, under_top / 2) for law in ground.laws])

    pieces = np.where(sag > STRAIGHT * width, ARC_PIECES, 1)
    leg, ends = np.repeat(np.arange(len(node)), pieces), np.cumsum(pieces)
    back = (ends[leg] - 1 - np.arange(len(leg))) / pieces[leg]
    x, level = (one[leg] + back * (one[before] - one)[leg] for one in (x, level))
    level -= 4 * sag[leg] * back * (1 - back)
    depth = np.where(back > 0, np.maximum(np.interp(x, graph.x, graph.ground) - level, 0), depth[leg])
    return Rays(np.flatnonzero(fit.profile.usable), ends[start] - 1, x, level, depth)


def _nodes(fit: LineFit) -> tuple[Integers, Integers, Integers]:
    """The rays' nodes in order, the place of each ray's first, and the edge that leads to each of the others."""
    graph, legs = fit.unknowns.graph, fit.rays
    count = len(graph.receiver)
    owner = np.concatenate([np.arange(count), legs.pick])
    order = np.argsort(owner, kind="stable")
    start = np.searchsorted(owner[order], np.arange(count))
    # Legs run from the geophone but do not say which end comes first: exclusive-or with one end gives the other.
    ends = np.concatenate([graph.receiver, graph.first[legs.edge] ^ graph.second[legs.edge]])
    running = np.bitwise_xor.accumulate(ends[order])
    node = running ^ np.append(0, running)[start][owner[order]]
    return node, start, np.concatenate([np.zeros(count, int), legs.edge])[order]
