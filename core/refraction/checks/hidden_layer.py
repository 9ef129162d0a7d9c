"""How much deeper bedrock could lie under a layer too thin to give first arrivals."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...findings import Finding, name_some
from ...numerics import Floats
from ...section import Section
from ...translation import tr
from ..physics.flat_layers import thickest_hidden_layer

UNNOTICED_SPACINGS = 2  # a branch this short passes for the corner between its neighbours
GRADED_SLICES = 12
TRIAL_VELOCITIES = 9
NOTABLE_DIFFERENCE = 0.15  # between a line's and the site's extra depth, as shares of the depth


def hidden_layer_range(sections: Sequence[Section]) -> Iterator[Finding]:
    """Give the range for a typical line, and for those that differ much from it."""
    ranges = [(section.line.name, *found) for section in sections if (found := _depth_range(section))]
    if not ranges:
        return
    extras = np.array([deepest / depth - 1 for _, depth, deepest, _ in ranges])
    typical = int(np.argsort(extras)[len(extras) // 2])
    name, depth, deepest, velocity = ranges[typical]
    message = tr(
        "A layer too thin to give first arrivals could lie hidden on bedrock, which would then be up to {extra:.0f} % "
        "deeper than shown: on line {line}, between {depth:.1f} and {deepest:.1f} m at its median depth, the latter "
        "for a layer of about {velocity:.0f} m/s. Nothing in the picks says that there is one, and depth_sd leaves "
        "it out. A borehole settles it."
    ).format(extra=100 * extras[typical], line=name, depth=depth, deepest=deepest, velocity=round(velocity, -1))
    unlike = [
        tr("{line} ({depth:.1f} to {deepest:.1f} m)").format(line=name, depth=depth, deepest=deepest)
        for (name, depth, deepest, _), extra in zip(ranges, extras)
        if abs(extra - extras[typical]) > NOTABLE_DIFFERENCE
    ]
    if unlike:
        message += " " + tr("The range differs on line {lines}.").format(lines=name_some(unlike))
    yield Finding("hidden_layer", message, warning=False)


def _depth_range(section: Section) -> tuple[float, float, float] | None:
    """The median depth and the greatest that it could be, in m, and the hidden velocity in m/s that gives that."""
    column = _median_column(section)
    if column is None:
        return None
    thickness, velocity = column
    trials = np.geomspace(velocity[-2], velocity[-1], TRIAL_VELOCITIES + 2)[1:-1].tolist()
    layers = [
        thickest_hidden_layer(thickness, velocity, trial, UNNOTICED_SPACINGS * section.line.spacing) for trial in trials
    ]
    return (float(thickness.sum()), *max((layer.base, trial) for layer, trial in zip(layers, trials)))


def _median_column(section: Section) -> tuple[Floats, Floats] | None:
    """Flat layers down to bedrock that stand for the line, each faster than the last; a graded cover is sliced."""
    known = np.isfinite(section.bedrock.depth + section.bedrock.velocity + section.surface_velocity)
    if not known.any():
        return None
    rock = float(np.median(section.bedrock.depth[known]))
    tops, velocity = [0.0], [float(np.median(section.surface_velocity[known]))]
    for refractor in section.refractors:
        seen = np.isfinite(refractor.depth + refractor.velocity)
        if refractor is section.bedrock:
            break
        if seen.any() and tops[-1] < (top := float(np.median(refractor.depth[seen]))) < rock:
            tops.append(top)
            velocity.append(float(np.median(refractor.velocity[seen])))
    thickness = np.diff([*tops, rock])
    if section.cover_gradient > 0:
        slices = np.full(GRADED_SLICES, thickness[0] / GRADED_SLICES)
        speedup = (1 + section.cover_gradient * (np.cumsum(slices) - slices / 2)) ** section.cover_exponent
        thickness, velocity = np.append(slices, thickness[1:]), [*(velocity[0] * speedup), *velocity[1:]]
    velocities = np.array([*velocity, np.median(section.bedrock.velocity[known])])
    return (thickness, velocities) if rock > 0 and (np.diff(velocities) > 0).all() else None
