"""Where a line meets another line, a borehole or a fault, and how far their depths disagree there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.optimize import brentq
from scipy.spatial import cKDTree
from scipy.special import chdtri
from shapely.geometry import LineString, Point
from shapely.geometry.base import BaseGeometry

from ..geology import Boreholes, Fault
from ..numerics import Booleans, Floats, rms
from ..progress import SILENT, Progress
from ..section import Mistie, Section
from ..survey import Line, Survey

# Empirical values, unless a comment gives their origin.
TOUCHING = 1.0  # geophone spacings; nearer than this, two lines stand on the same ground
BOREHOLE_REACH = 2.0  # geophone spacings
APART = 4.0  # geophone spacings between the ties of lines that run together
RELIEF = 0.15  # the slope that rock may have across the gap between two things that nearly meet
STEP_SLOPE = 0.7
# A disagreement matters if it exceeds both so many standard deviations and this share of the depth.
CLEAR, NOTABLE = 3.0, 0.1
WORSE = 3.0  # how many times larger than the rest of the site's a line's mis-ties must be for it to take the blame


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
                    chainage = tracks[index].project(place)
                    crossings.append(Crossing(int(index), chainage, int(hole), None, place.x, place.y, gap))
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
            chainage, other_chainage = tracks[one].project(place), tracks[other].project(place)
            meetings.append(Crossing(one, chainage, other, other_chainage, place.x, place.y, gap))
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


@dataclass(frozen=True, eq=False)
class DepthDifferences:
    """Per crossing, in m: the line's bedrock depth less the other's, that difference's `sd`, and their mean `depth`.

    They are NaN where either has no depth. `sd` leaves out what a site's depths share. `step` is the part of it that
    comes from a step in the rock between two geophones.
    """

    crossings: Sequence[Crossing]
    difference: Floats
    sd: Floats
    depth: Floats
    step: Floats

    @classmethod
    def of(
        cls, crossings: Sequence[Crossing], sections: Sequence[Section], holes: Boreholes | None
    ) -> DepthDifferences:
        """Measure the sections at the crossings."""

        def at(index: int, chainage: float | None) -> tuple[float, float, float]:
            if chainage is None:
                return (np.nan, np.nan, 0.0) if holes is None else (holes.depth[index], holes.depth_sd[index], 0.0)
            along, rock = sections[index].line.chainage, sections[index].bedrock
            after = int(np.clip(np.searchsorted(along, chainage), 1, len(along) - 1))
            jump = abs(rock.depth[after] - rock.depth[after - 1])
            # Between the two geophones at a step, the depth may be that of either.
            step = jump / 2 if jump > STEP_SLOPE * (along[after] - along[after - 1]) else 0.0
            return float(np.interp(chainage, along, rock.depth)), float(np.interp(chainage, along, rock.local_sd)), step

        rows = [(*at(one.line, one.chainage), *at(one.other, one.other_chainage), one.gap) for one in crossings]
        first, first_sd, first_step, second, second_sd, second_step, gap = np.array(rows).reshape(-1, 7).T
        step = np.hypot(first_step, second_step)
        sd = np.sqrt(first_sd**2 + second_sd**2 + step**2 + (RELIEF * gap) ** 2)
        return cls(crossings, first - second, sd, (first + second) / 2, step)

    @property
    def between_lines(self) -> Booleans:
        """Which crossings are of two lines that both have a depth there."""
        return np.array([one.other_chainage is not None for one in self.crossings], bool) & np.isfinite(self.difference)

    @cached_property
    def is_clear(self) -> Booleans:
        """Which differences are neither noise nor trifles."""
        return np.abs(self.difference) > np.maximum(CLEAR * self.sd, NOTABLE * self.depth)

    def involving(self, line: int) -> Booleans:
        """Which crossings between lines one line takes part in."""
        return self.between_lines & np.array([line in (one.line, one.other) for one in self.crossings], bool)

    @property
    def consistent(self) -> Booleans:
        """Which crossings between lines no outlier takes part in."""
        return self.between_lines & ~np.any([self.involving(line) for line in self.outlier_lines], axis=0)

    @cached_property
    def outlier_lines(self) -> list[int]:
        """The lines that disagree with most of their neighbours, two at least, far more than the rest do."""
        lines = np.array([(one.line, one.other) for one in self.crossings]).reshape(-1, 2)
        share = np.abs(self.difference) / np.maximum(self.depth, 0.1)
        counted, clear, found = self.between_lines, self.is_clear, []
        suspects, counts = np.unique(lines[counted & clear], return_counts=True)
        for line in suspects[np.argsort(-counts, kind="stable")]:
            own = counted & (lines == line).any(axis=1)
            others = np.setdiff1d(lines[own & clear], [line])
            rest = counted & ~own
            usual = rms(share[rest]) if rest.any() else 0.0
            if len(others) > 1 and clear[own].mean() > 0.5 and np.median(share[own]) > WORSE * usual:
                found.append(int(line))
                counted = rest
        return found

    def unexplained(self, which: Booleans) -> float:
        """Return the further error, as a share of each depth, that some crossings need to agree; often none.

        It is 0 if the n differences d pass a chi-square test at 5 %. Otherwise it is the s for which sum d^2 / (sd^2 +
        2 (s z)^2) = n, z being the depth.
        """
        difference, sd, depth = self.difference[which], self.sd[which], np.maximum(self.depth[which], 0.1)

        def excess(share: float) -> float:
            return float(np.sum(difference**2 / (sd**2 + 2 * (share * depth) ** 2)) - len(sd))

        if not len(sd) or excess(0) + len(sd) < chdtri(len(sd), 0.05):
            return 0.0
        return float(brentq(excess, 0, 10))
