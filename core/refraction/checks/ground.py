"""Whether a method can be trusted on the ground it found: dips, reversed cover, slow layers and hidden ones."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...findings import Finding, name_some
from ...numerics import Booleans, Floats, fill_gaps
from ...section import Section
from ...translation import tr
from ..physics.cover import Cover
from ..physics.plane_layers import thickest_hidden_layer
from .times import Curves, skip_offset

# Empirical values, unless a comment gives their origin.
DIP_STEPS = 4  # geophone intervals over which a dip is measured, so that noise is not taken for one
DIP_MARGIN = float(np.radians(3))  # ranges are round figures, and a metre of error tilts a dip about this much
NEARLY_DOWN = 0.9  # share of the depth of rock, for a ray to have reached it
ONE_WAY_NOTE, ONE_WAY_WARNING = 1 / 3, 2 / 3  # shares of the geophones that have a depth
UNNOTICED_SPACINGS = 2  # a branch this short passes for the corner between its neighbours
GRADED_SLICES = 12
TRIAL_VELOCITIES = 9
NOTABLE_DIFFERENCE = 0.15  # between a line's and the site's extra depth, as shares of the depth


def steep_dips(section: Section, limit: float) -> Iterator[Finding]:
    """Find where bedrock dips clearly more than `limit`, in radians."""
    line, depth = section.line, section.bedrock.depth
    run, deepening, fall = (
        values[DIP_STEPS:] - values[:-DIP_STEPS] for values in (line.chainage, depth, depth - line.geophones.z)
    )
    # Neither level rock under rough ground nor rock that follows a hillside troubles a method.
    dip = np.arctan(np.minimum(np.abs(deepening), np.abs(fall)) / run)
    steep = np.flatnonzero(dip > limit + DIP_MARGIN)
    if len(steep):
        steepest = dip[steep].max()
        message = tr(
            "Line {line}: bedrock dips at up to {dip:.0f}° near geophones {geophones}, and this method holds to about "
            "{limit:.0f}°. The slope there may be steeper, and its foot deeper, than shown."
        )
        degrees = np.ceil(np.degrees(steepest))
        geophones = name_some(line.geophones.number[steep + DIP_STEPS // 2])
        message = message.format(line=line.name, dip=degrees, geophones=geophones, limit=np.degrees(limit))
        yield Finding("steep_dip", message, line.name, warning=bool(steepest > limit + 2 * DIP_MARGIN))


def reversed_cover(curves: Curves) -> Iterator[Finding]:
    """Find the depths that rest on bedrock arrivals from one side only."""
    section, line = curves.section, curves.section.line
    known = np.isfinite(section.bedrock.depth)
    if not known.any():
        return
    from_rock = _from_rock(curves)
    # A dead channel between two live ones is no gap in the cover.
    forward, reverse = (
        np.convolve((from_rock & side).any(axis=0), np.ones(3), "same") > 0
        for side in (curves.distance > 0, curves.distance < 0)
    )
    one_way = known & ~(forward & reverse)
    share = one_way.sum() / known.sum()
    if share > ONE_WAY_NOTE:
        message = tr(
            "Line {line}: no reversed cover at {count} of {total} geophones with a depth ({geophones}). They did not "
            "record bedrock from both sides, so a dip there cannot be told from a change of velocity. "
            "Add shots off both ends."
        )
        geophones = name_some(line.geophones.number[one_way])
        message = message.format(line=line.name, count=one_way.sum(), total=known.sum(), geophones=geophones)
        yield Finding("no_reversed_cover", message, line.name, warning=bool(share > ONE_WAY_WARNING))


def _from_rock(curves: Curves) -> Booleans:
    """Which kept picks came through bedrock. That may be a level inside a layer, so rays decide where there are any."""
    section, line = curves.section, curves.section.line
    if section.rays is None:
        numbers = (number for number, one in enumerate(section.refractors, 2) if one is section.bedrock)
        return curves.layer >= next(numbers, curves.layer.max())
    rays, reached = section.rays, np.zeros(curves.layer.shape, bool)
    rock = np.interp(rays.chainage, line.chainage, fill_gaps(line.chainage, section.bedrock.depth))
    at = line.picks.shot[rays.pick], line.picks.geophone[rays.pick]
    reached[at] = np.logical_or.reduceat(rays.depth >= NEARLY_DOWN * rock, rays.start)
    return reached & (curves.layer > 0)


def velocity_inversion(curves: Curves) -> Iterator[Finding]:
    """Look for the signs of a slow layer under a faster one. It may also leave none."""
    line, offset = curves.section.line, skip_offset(curves)
    if offset is not None:
        sign = tr("most curves jump to later times, or turn slower, about {offset:.0f} m from their shot")
        sign = sign.format(offset=offset)
    elif not curves.section.has_contours and (slower := _slower_layer(curves.section)):
        sign = tr("layer {layer} comes out slower than the ground just above it").format(layer=slower)
    else:
        return
    message = tr(
        "Line {line}: {sign}. That is a sign of a slow layer under a faster one (a velocity inversion), which first "
        "arrivals cannot measure: the depths below it may be far out, usually too deep. Check with a borehole, a "
        "downhole test or surface waves."
    ).format(line=line.name, sign=sign)
    yield Finding("velocity_inversion", message, line.name)


def _slower_layer(section: Section) -> int:
    """The number of the first layer that is mostly slower than the one above it, or 0."""
    above = section.surface_velocity
    for number, refractor in enumerate(section.refractors, 2):
        if number == 2:
            above = above * Cover.of(section).speedup(refractor.depth)
        if np.sum(refractor.velocity < above) > np.isfinite(refractor.velocity + above).sum() / 2:
            return number
        above = refractor.velocity
    return 0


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
    unnoticed = UNNOTICED_SPACINGS * section.line.spacing
    base, hidden = max((thickest_hidden_layer(thickness, velocity, trial, unnoticed).base, trial) for trial in trials)
    return float(thickness.sum()), base, hidden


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
        speedup = Cover.of(section).speedup(np.cumsum(slices) - slices / 2)
        thickness = np.append(slices, thickness[1:])
        velocity = [*(velocity[0] * speedup), *velocity[1:]]
    velocities = np.array([*velocity, np.median(section.bedrock.velocity[known])])
    return (thickness, velocities) if rock > 0 and (np.diff(velocities) > 0).all() else None
