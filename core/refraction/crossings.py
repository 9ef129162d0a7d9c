"""The places where a line meets another line, a borehole or a fault."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..geology import Boreholes, Fault
from ..progress import SILENT, Progress
from ..section import Mistie
from ..survey import Line, Survey

TOUCHING = 1.0  # geophone spacings; nearer than this, two lines stand on the same ground
BOREHOLE_REACH = 2.0  # geophone spacings
APART = 4.0  # geophone spacings between the ties of lines that run together


@dataclass(frozen=True)
class Crossing:
    """`line`, at `chainage`, meets `other`, at `other_chainage`, with a `gap` between them. Lengths are in m.

    Both are indices: of lines, or for `other` of a borehole if `other_chainage` is None.
    """

    line: int
    chainage: float
    other: int
    other_chainage: float | None
    x: float
    y: float
    gap: float


def find_crossings(lines: Sequence[Line], boreholes: Boreholes | None, progress: Progress = SILENT) -> list[Crossing]:
    """Return where lines cross, touch or overlap, and where they pass a borehole that reached rock."""
    tracks = [_track(line) for line in lines]
    owner = np.repeat(np.arange(len(lines)), [len(line.chainage) for line in lines])
    tree = cKDTree(np.concatenate([np.asarray(track.coords) for track in tracks]))
    widest = max(float(np.diff(line.chainage).max()) for line in lines)
    crossings = []
    for index in progress.each(range(len(lines))):
        near = np.concatenate(tree.query_ball_point(tree.data[owner == index], (1 + TOUCHING) * widest)).astype(int)
        for other in np.unique(owner[near]):
            if other > index:
                crossings += _meetings(lines, tracks, index, int(other))
    if boreholes is not None:
        for hole in np.flatnonzero(boreholes.reached):
            place = Point(boreholes.x[hole], boreholes.y[hole])
            for index in np.unique(owner[tree.query_ball_point((place.x, place.y), (1 + BOREHOLE_REACH) * widest)]):
                gap = tracks[index].distance(place)
                if gap <= BOREHOLE_REACH * lines[index].spacing:
                    crossings.append(
                        Crossing(int(index), tracks[index].project(place), int(hole), None, place.x, place.y, gap)
                    )
    return crossings


def fault_chainages(line: Line, faults: Sequence[Fault]) -> tuple[float, ...]:
    """Return where faults cross a line's geophones, in m. Those within a spacing of each other count as one."""
    track, found = _track(line), []
    for fault in faults:
        common = track.intersection(LineString(np.column_stack([fault.x, fault.y])))
        found += [track.project(point) for point in _points(common)]
    chainages = np.sort(found)
    groups = np.split(chainages, np.flatnonzero(np.diff(chainages) > line.spacing) + 1)
    return tuple(float(group.mean()) for group in groups if len(group))


def _track(line: Line) -> LineString:
    return LineString(np.column_stack([line.geophones.x, line.geophones.y]))


def _points(geometry: BaseGeometry) -> list[Point]:
    return [part for part in getattr(geometry, "geoms", [geometry]) if part.geom_type == "Point" and not part.is_empty]


def _meetings(lines: Sequence[Line], tracks: Sequence[LineString], one: int, other: int) -> list[Crossing]:
    spacing = min(lines[one].spacing, lines[other].spacing)
    candidates = [(0.0, point) for point in _points(tracks[one].intersection(tracks[other]))]
    for near, far in ((one, other), (other, one)):
        geophones = lines[near].geophones
        close = lines[far].locate(geophones.x, geophones.y)[1] <= TOUCHING * spacing
        places = [Point(x, y) for x, y in zip(geophones.x[close], geophones.y[close])]
        candidates += [(tracks[far].distance(place), place) for place in places]
    meetings: list[Crossing] = []
    for gap, place in sorted(candidates, key=lambda candidate: round(candidate[0], 3)):
        is_new = all(np.hypot(place.x - met.x, place.y - met.y) > APART * spacing for met in meetings)
        if gap <= TOUCHING * spacing and is_new:
            meetings.append(
                Crossing(one, tracks[one].project(place), other, tracks[other].project(place), place.x, place.y, gap)
            )
    return meetings


def nearest_line(survey: Survey, x: float, y: float) -> Line:
    """Return the line whose geophones pass closest to a point in local m."""

    def distance(line: Line) -> float:
        if len(line.geophones.x) < 2:
            return float(np.hypot(line.geophones.x - x, line.geophones.y - y).min(initial=np.inf))
        along, beside = line.locate(np.array([x]), np.array([y]))
        return float(np.hypot(beside, along - np.clip(along, 0, line.chainage[-1]))[0])

    return min(survey.lines, key=distance)


def meetings(survey: Survey, line: Line) -> list[Mistie]:
    """Return where the other lines meet `line`. They have not been interpreted, so the differences are NaN."""
    if len(line.geophones.x) < 2:
        return []
    lines = [line, *(other for other in survey.lines if other is not line and _may_meet(line, other))]
    return [
        Mistie(line.name, lines[crossing.other].name, False, crossing.x, crossing.y, math.nan, math.nan, math.nan)
        for crossing in find_crossings(lines, None)
        if crossing.line == 0
    ]


def _may_meet(line: Line, other: Line) -> bool:
    one, two, margin = line.geophones, other.geophones, TOUCHING * line.spacing
    return len(two.x) > 1 and all(
        own.min() - margin <= theirs.max() and theirs.min() <= own.max() + margin
        for own, theirs in ((one.x, two.x), (one.y, two.y))
    )
