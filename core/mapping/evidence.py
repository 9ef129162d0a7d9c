"""Sorts out which of the geology bears on a site, and names what contradicts what."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from shapely.geometry import LineString, MultiPolygon, Polygon, box
from shapely.ops import unary_union
from shapely.prepared import prep

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..geology import Boreholes, Fault, Geology
from ..numerics import Booleans
from ..translation import tr
from .boundaries import LONGEST_EDGE, NARROWEST_OUTCROP, Outcrops, parts_of, slivers_of
from .covariance import ERROR_LENGTH_IN_SPACINGS, Covariance, matern
from .observations import LONGEST_STRIDE, Observations
from .stations import Stations

# Empirical values, unless a comment gives their origin.
MOST_BOREHOLES, MOST_DEPTH_POINTS = 2000, 20_000
PIN_SD = 0.05  # m
LINE_NOISE = 0.2  # of a station's error; enough to reconcile lines where they cross
# A depth is clear of another when they differ by more than both of these.
CLEAR_IN_SDS, CLEAR_DEPTH = 2.0, 0.5


def at_site(geology: Geology, observations: Observations, margin: float) -> tuple[Geology, list[Finding]]:
    """Return the geology around the observations, for a map that goes up to `margin` m beyond them."""
    reach = max(observations.surroundings, margin)
    text = tr("Boreholes {names} lie more than {reach:.0f} m from every station, and are not used in the map.")
    holes, far_holes = _within(geology.boreholes, observations, reach, text)
    text = tr("Depth points {names} lie more than {reach:.0f} m from every station, and are not used in the map.")
    depths, far_depths = _within(geology.points, observations, max(reach, observations.extent), text)
    if holes is not None and len(holes.name) > MOST_BOREHOLES:
        message = tr("There are {count} boreholes at the site, and the limit is {most}. Give some as depth points.")
        raise BedrockError(message.format(count=len(holes.name), most=MOST_BOREHOLES))
    if depths is not None and len(depths.name) > MOST_DEPTH_POINTS:
        message = tr("There are {count} depth points at the site, and the limit is {most}. Thin them out.")
        raise BedrockError(message.format(count=len(depths.name), most=MOST_DEPTH_POINTS))
    points = np.vstack([one.points for one in (observations, holes, depths) if one is not None])
    pad = observations.surroundings + margin
    window = box(*(points.min(axis=0) - pad), *(points.max(axis=0) + pad))
    outcrops, slivers = _outcrops_in(window, geology)
    faults = [
        Fault(fault.name, *np.array(part.coords).T)
        for fault in geology.faults
        if len(fault.x) > 1
        for part in parts_of(LineString(np.column_stack([fault.x, fault.y])).intersection(window), "LineString")
    ]
    near = Geology(holes, tuple(outcrops), tuple(faults), depths, geology.position_tolerance)
    return near, far_holes + far_depths + slivers


def _outcrops_in(window: Polygon, geology: Geology) -> tuple[list[Polygon], list[Finding]]:
    """The outcrops in a window without their slivers, and a finding that names those."""
    clipped = [one.intersection(window) for one in geology.outcrops]
    outcrops = [part for one in clipped for part in parts_of(one, "Polygon")]
    # Together, since a sliver may only fill the gap between two others.
    area = unary_union(outcrops)
    if area.is_empty or area.length > LONGEST_EDGE:
        return outcrops, []
    # What the window has cut narrow is no fault of the layer.
    slivers = MultiPolygon(slivers_of(area))
    inner = window.buffer(-NARROWEST_OUTCROP)
    if not slivers.intersects(inner):
        return outcrops, []
    names = geology.outcrop_names or [str(number + 1) for number in range(len(clipped))]
    touches = prep(slivers.intersection(inner)).intersects
    message = tr(
        "Outcrops {names} are narrower than {width:g} m, wholly or in part. Such slivers are usually left by "
        "digitising or clipping, and were ignored. If rock is exposed there, draw it wider."
    ).format(
        names=name_some(dict.fromkeys(name for name, one in zip(names, clipped) if touches(one))),
        width=NARROWEST_OUTCROP,
    )
    # With a margin, or rounding would leave hairlines.
    return parts_of(area.difference(slivers.buffer(1e-3, 1)), "Polygon"), [Finding("outcrop_sliver", message)]


def _within(
    holes: Boreholes | None, observations: Observations, reach: float, text: str
) -> tuple[Boreholes | None, list[Finding]]:
    """The holes within `reach` m of an observation, if any are, and a finding that names the others."""
    if holes is None:
        return None, []
    near = observations.tree.query(holes.points)[0] <= reach
    far = Finding("too_far_to_map", text.format(names=name_some(holes.take(~near).name), reach=reach))
    kept = holes.take(near) if near.any() else None
    return kept, [] if near.all() else [far]


def off_rock(holes: Boreholes | None, outcrops: Outcrops | None) -> Boreholes | None:
    """Return the holes that lie outside the outcrops, if any do."""
    if holes is None or outcrops is None:
        return holes
    outside = ~outcrops.contain(holes.points)
    return holes.take(outside) if outside.any() else None


def anchors_of(points: Boreholes | None, outcrops: Outcrops | None) -> Observations | None:
    """Return the depth points and the outcrops' edges as observations, each in a negative group of its own."""
    parts, points = [], off_rock(points, outcrops)
    if points is not None:
        strides = np.full(len(points.x), LONGEST_STRIDE)
        sd = points.depth_sd
        parts.append(Observations(points.points, points.depth, sd, strides, ~points.reached, strides, sd))
    if outcrops is not None and len(outcrops.pins):
        zeros = np.zeros(len(outcrops.pins))
        parts.append(Observations.of(outcrops.pins, zeros, zeros + PIN_SD, zeros.astype(int), zeros > 0))
    if not parts:
        return None
    anchors = parts[0].joined(parts[1] if len(parts) > 1 else None)
    return replace(anchors, group=-1 - np.arange(len(anchors)))


def with_noise(observations: Observations, anchors: Observations | None) -> Observations:
    """Return the stations with the share of their errors that kriging may smooth away.

    A section is already the best smooth estimate under its line. Its error is doubt about the truth, not noise on top
    of it, and smoothing it again would only flatten real relief. So little of it counts, unless an anchor close by
    tells more. The error of a point that stands alone counts whole.
    """
    # A deep trough is often the least sure part of a line, and would be the first to be flattened.
    usual = np.median(observations.sd) / np.maximum(observations.sd, 1e-9)
    share = np.where(observations.stands_alone, 1.0, LINE_NOISE * np.sqrt(np.minimum(usual, 1)))
    depths = None if anchors is None else anchors.take(~anchors.is_bound)
    if depths is not None and len(depths):
        apart, nearest = depths.tree.query(observations.points)
        weight = observations.sd**2 / (observations.sd**2 + depths.sd[nearest] ** 2)
        near = matern(apart / (ERROR_LENGTH_IN_SPACINGS * observations.spacing), 1.5)
        share = np.maximum(share, near * np.sqrt(weight))
    return replace(observations, noise=share * observations.sd)


def on_rock_findings(
    stations: Stations, observations: Observations, inside: Booleans, geology: Geology, outcrops: Outcrops
) -> list[Finding]:
    """Name the stations (those `inside`), boreholes and depth points that find cover in an outcrop."""
    deep = inside & (observations.value > np.maximum(CLEAR_IN_SDS * observations.sd, CLEAR_DEPTH))
    text, lines = tr("{line} (at {count} of its stations, up to {depth:.1f} m)"), []
    for line in np.unique(observations.group[deep]):
        depths = observations.value[deep & (observations.group == line)]
        lines.append(text.format(line=stations.name_of(line), count=len(depths), depth=depths.max()))
    named = [("station_in_outcrop", tr("These lines find cover inside an outcrop: {names}."), lines)]
    for code, message, holes in (
        ("borehole_in_outcrop", tr("These boreholes find cover inside an outcrop: {names}."), geology.boreholes),
        ("point_in_outcrop", tr("These depth points find cover inside an outcrop: {names}."), geology.points),
    ):
        if holes is not None:
            wrong = holes.take(outcrops.contain(holes.points) & (holes.depth > holes.depth_sd))
            named.append((code, message, [f"{name} ({depth:.1f} m)" for name, depth in zip(wrong.name, wrong.depth)]))
    remedy = tr("The map shows rock at the surface there. Check the outcrop's outline; its rock may be weathered.")
    return [Finding(code, f"{text.format(names=name_some(names))} {remedy}") for code, text, names in named if names]


def bound_findings(stations: Stations, observations: Observations, covariance: Covariance) -> list[Finding]:
    """Name the places where one line saw no rock down to a depth at which another line found it."""
    bounds = observations.take(observations.is_bound & ~observations.stands_alone)
    depths = observations.take(~observations.is_bound)
    worst: dict[tuple[int, int], tuple[float, float, float]] = {}
    neighbours = depths.tree.query_ball_point(bounds.points, observations.spacing) if len(bounds) else []
    for index, near in enumerate(neighbours):
        for other in near:
            pair, excess = (bounds.group[index], depths.group[other]), bounds.value[index] - depths.value[other]
            is_clear = pair[0] != pair[1] and excess > max(CLEAR_IN_SDS * depths.sd[other], CLEAR_DEPTH)
            if is_clear and covariance.fault_connectivity(bounds.points[[index]], depths.points[[other]])[0, 0] > 0.5:
                worst[pair] = max(worst.get(pair, (0, 0, 0)), (excess, bounds.value[index], depths.value[other]))
    if not worst:
        return []
    place = tr("where {line} (no rock down to {bound:.1f} m) meets {other} (rock at {depth:.1f} m)")
    names = name_some(
        place.format(line=stations.name_of(line), other=stations.name_of(other), bound=bound, depth=depth)
        for (line, other), (_, bound, depth) in sorted(worst.items(), key=lambda item: -item[1][0])
    )
    message = tr(
        "A minimum depth contradicts another line {names}. The map keeps rock below the minimum depth, so rock may "
        "be shallower there than shown. Compare the two sections."
    )
    return [Finding("bound_contradicts", message.format(names=names))]
