"""The working plots that the delay-time methods share."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....numerics import Floats
from ....section import Curve, Working
from ....survey import Line
from ....translation import tr
from .segments import Segments

MOST_ARCS = 60


def delay_working(line: Line, delays: Mapping[int, Floats]) -> Working:
    """Return the plot of the delay times, given in s by layer."""
    curves = tuple(
        Curve(tr("Layer {layer}").format(layer=layer), line.chainage, 1000 * delay, "both")
        for layer, delay in delays.items()
    )
    caption = tr("The time that the ground above each refractor adds to its head wave, one way, at each geophone.")
    return Working(tr("Delay times (time-depths)"), tr("Chainage (m)"), tr("Delay (ms)"), curves, caption)


def arc_working(line: Line, radius: Floats, depth: Floats, anisotropy: float) -> Working:
    """Return the plot of arcs of each normal depth, and of the refractor at its vertical `depth`, in m."""
    chainage, ground = line.chainage, line.geophones.z
    some = np.flatnonzero(np.isfinite(depth))[:: len(depth) // MOST_ARCS + 1]
    angle = np.append(np.radians(np.linspace(-35, 35, 15)), np.nan)
    x = chainage[some, None] + anisotropy * radius[some, None] * np.sin(angle)
    z = ground[some, None] - radius[some, None] * np.cos(angle)
    curves = (
        Curve(tr("Ground"), chainage, ground, group=9),
        Curve(tr("Arcs"), x.ravel(), z.ravel(), "faint", 0),
        Curve(tr("Refractor"), chainage, ground - depth, "bold", 1),
    )
    caption = tr("A delay gives the distance to the refractor, not its direction: the refractor touches every arc.")
    return Working(tr("Envelope of arcs"), tr("Chainage (m)"), tr("Elevation (m)"), curves, caption)


def segment_curves(chainage: Floats, along: Floats, segments: Segments, factor: float) -> list[Curve]:
    """Return the straight pieces, their times multiplied by `factor`, each labelled with its apparent velocity."""
    edges = np.concatenate([along[:1], segments.breaks, along[-1:]])
    return [
        Curve(f"{1 / slope:.0f} m/s", np.interp(ends, along, chainage), factor * segments.time(ends), "dashed")
        for slope, ends in zip(segments.slopes, np.column_stack([edges[:-1], edges[1:]]))
    ]
