"""Boreholes and depth points that make a map without any line: as its stations, and where they are in doubt."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..errors import BedrockError
from ..extent import check_site
from ..findings import Finding, name_some
from ..geology import Boreholes, Geology
from ..numerics import Booleans, Floats, smoothstep
from ..progress import SILENT, Progress
from ..translation import tr
from .boreholes import CLEAR, NARROWEST, STEEPEST
from .boundaries import FaultCuts, side_correlation
from .kriging import Kriging
from .observations import Observations
from .stations import Stations

NEIGHBOURS = 6  # that each point is compared with; empirical


def is_doubtful(holes: Boreholes) -> Booleans:
    """Tell which holes are doubtful."""
    return holes.doubtful | np.zeros(len(holes.x), bool)


def as_stations(geology: Geology) -> Stations:
    """Return the boreholes that are not doubtful, and the depth points, as stations that each stand alone."""
    holes = geology.boreholes
    parts = [one for one in (holes and holes.take(~is_doubtful(holes)), geology.points) if one is not None]
    if not any(one.reached.any() for one in parts):
        text = tr(
            "There are no stations, and no depth point or borehole that reached rock and is not doubtful, so there is "
            "nothing to map. Give at least one depth to rock."
        )
        raise BedrockError(text)
    x, y, depth, sd, reached = np.hstack([[one.x, one.y, one.depth, one.depth_sd, one.reached] for one in parts])
    names = tuple(name for one in parts for name in one.name)
    check_site(np.column_stack([x, y]), lambda at: tr("the borehole or point {name}").format(name=names[at]))
    depth, min_depth = np.where(reached, depth, np.nan), np.where(reached, np.nan, depth)
    return Stations(x, y, np.arange(len(x)), np.full(len(x), np.nan), depth, sd, min_depth, names=names)


def reconciled(stations: Stations, points: Observations, cuts: FaultCuts | None) -> tuple[Observations, list[Finding]]:
    """Return scattered points with their errors raised to half the difference where neighbours contradict each other.

    One such pair would otherwise make the whole site seem rough.
    """
    apart, other = points.tree.query(points.points, list(range(1, min(NEIGHBOURS, len(points)) + 1)))
    deeper = points.value[:, None] - points.value[other]
    allowed = CLEAR * np.hypot(points.sd[:, None], points.sd[other]) + STEEPEST * apart
    pairs = [
        (one, other[one, rank], deeper[one, rank], apart[one, rank])
        for one, rank in np.argwhere((deeper > allowed) & ~points.is_bound[other])
        if cuts is None or _connectivity(cuts, points.points[[one]], points.points[[other[one, rank]]])[0] > 0.5
    ]
    if not pairs:
        return points, []
    sd, names = points.sd.copy(), []
    for first, second, difference, distance in pairs:
        sd[[first, second]] = np.maximum(sd[[first, second]], difference / 2)
        first, second = (stations.name_of(points.group[one]) for one in (first, second))
        text = tr("{first} and {second} ({difference:.1f} m in {distance:.1f} m)")
        names.append(text.format(first=first, second=second, difference=difference, distance=distance))
    message = tr(
        "These depths contradict each other: {names}. The map cannot honour both, and is unsure there. Check the "
        "logs and positions; one may have met a boulder, or a fault may lie between them."
    )
    return replace(points, sd=sd, noise=sd), [Finding("boreholes_contradict", message.format(names=name_some(names)))]


def _connectivity(cuts: FaultCuts, points: Floats, one: Floats) -> Floats:
    return side_correlation(cuts.sides(points), cuts.sides(one))[:, 0]


class DoubtfulHoles:
    """What doubtful `holes` change in a map of other holes that gives `depth` and `sd` (m) at them.

    The map bends to each, no farther out than the nearest other point or the usual spacing. It is unsure by half of
    what it bends, so that two standard deviations span both readings.
    """

    def __init__(self, holes: Boreholes, depth: Floats, sd: Floats, kriging: Kriging) -> None:
        miss = holes.depth - depth
        self._points, self._miss = holes.points, np.where(holes.reached, miss, np.maximum(miss, 0))
        others, self._cuts = kriging.observations, kriging.covariance.cuts
        gap = cKDTree(np.vstack([others.points, holes.points])).query(holes.points, 2)[0][:, 1]
        self._reach = np.clip(gap, NARROWEST, max(others.spacing, NARROWEST))
        text = tr("{name} ({drilled:.1f} m, against {mapped:.1f} m)")
        names = name_some(
            text.format(name=holes.name[index], drilled=holes.depth[index], mapped=depth[index])
            for index in np.argsort(-np.abs(self._miss) / sd)
        )
        message = tr(
            "These boreholes are doubtful: {names}. The map is fitted to the others, and bends to these only around "
            "them, where its uncertainty spans both depths."
        )
        self.findings = (Finding("doubtful_boreholes", message.format(names=names)),)

    def apply(self, points: Floats, depth: Floats, sd: Floats, progress: Progress = SILENT) -> tuple[Floats, Floats]:
        """Return the corrected depth and standard deviation in m at points (n by 2)."""
        if not len(points):
            return depth, sd
        weights, change, doubt = np.zeros((3, len(points)))
        tree = cKDTree(points)
        for place, miss, reach in progress.each(list(zip(self._points, self._miss, self._reach))):
            near = np.array(tree.query_ball_point(place, reach), int)
            weight = smoothstep(1 - np.hypot(*(points[near] - place).T) / reach)
            if self._cuts is not None and len(near):
                weight *= _connectivity(self._cuts, points[near], place[None])
            weights[near] += weight
            change[near] += weight * miss
            doubt[near] = np.maximum(doubt[near], weight * abs(miss) / 2)
        return depth + change / np.maximum(weights, 1), np.hypot(sd, doubt)
