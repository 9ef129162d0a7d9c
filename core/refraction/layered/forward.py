"""First arrivals over known ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...numerics import Floats
from ...survey import Line
from ..physics.cover import Cover
from ..profile import Profile
from .graph import Graph
from .rays import Ground, trace

REFINEMENT = 4  # finer than the inversion's, so that an example is not inverted on the graph that made it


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
