"""Faults and the edges of outcrops may not lie where they are drawn: what follows for the map and its stations."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr
from shapely.geometry.base import BaseGeometry

from ..findings import Finding, name_some
from ..numerics import Floats, consecutive_runs
from ..progress import Progress
from ..translation import tr
from .boundaries import TRACE_TOLERANCE, FaultCuts, Outcrops, parts_of, points_along
from .observations import Observations
from .stations import Stations

# In tolerances.
REACH = 3.5
PROBES = np.arange(-2.75, 3, 0.5)  # across an outcrop's edge
PROBE_BOUNDS = np.concatenate([[-np.inf], PROBES[1:] - 0.25, [np.inf]])
SHORTEST_STEP = 0.25  # m, between samples of a line
# A step between neighbours is this many times the others around it, and at least so high in m. Empirical.
STEP_CONTRAST, LEAST_STEP = 3.0, 0.5

Predictor = Callable[[Floats, Floats, Progress], tuple[Floats, Floats]]


@dataclass(frozen=True, eq=False)
class _Line:
    """Points `step` m apart or less along a line, and its unit `normals` there."""

    samples: cKDTree
    normals: Floats
    step: float
    is_fault: bool

    @classmethod
    def of(cls, lines: BaseGeometry, step: float, is_fault: bool) -> _Line:
        parts = [points_along(one, min(step, one.length / 4)) for one in parts_of(lines, "LineString")]
        east, north = np.vstack([np.gradient(one, axis=0) for one in parts]).T
        normals = np.column_stack([-north, east]) / np.maximum(np.hypot(east, north), 1e-12)[:, None]
        return cls(cKDTree(np.vstack(parts)), normals, step, is_fault)


@dataclass(frozen=True, eq=False)
class EdgeDoubt:
    """Each line may lie to either side of where it is drawn, with a standard deviation of `tolerance` m.

    The map keeps the drawn lines, and its variance gains the mean square of what a shift would change. At a distance d
    from a fault with a step h, that is h^2 Phi(-d / tolerance). Across an outcrop's edge it is summed over probes of
    the surface.
    """

    lines: tuple[_Line, ...]
    tolerance: float

    @classmethod
    def of(cls, cuts: FaultCuts | None, outcrops: Outcrops | None, tolerance: float) -> EdgeDoubt | None:
        """Return the doubt at a site, or None if there is none."""
        step = max(tolerance / 2, SHORTEST_STEP)
        lines = [] if cuts is None else [_Line.of(trace, step, True) for trace in cuts.traces.geoms]
        if outcrops is not None and not outcrops.free_edge.is_empty:
            lines.append(_Line.of(outcrops.free_edge, step, False))
        return cls(tuple(lines), tolerance) if lines and tolerance > 0 else None

    def variance(self, points: Floats, here: Sequence[Floats], predict: Predictor, progress: Progress) -> Floats:
        """Return the gain in m² at points (n by 2), `here` being their depths and standard deviations by `predict`."""
        gain, reach, found, probes = np.zeros(len(points)), REACH * self.tolerance, [], []
        for line in progress.part(0, 0.2).each(self.lines):
            low, high = line.samples.mins - reach, line.samples.maxes + reach
            near = np.flatnonzero(np.all((points > low) & (points < high), axis=1))
            apart, nearest = line.samples.query(points[near], distance_upper_bound=reach)
            near, apart, nearest = (one[np.isfinite(apart)] for one in (near, apart, nearest))
            if not len(near):
                continue
            across = np.sum((points[near] - line.samples.data[nearest]) * line.normals[nearest], axis=1)
            # Round a corner the normal misses the point.
            across = np.copysign(np.sqrt(np.maximum(across**2, apart**2 - (line.step / 2) ** 2)), across)
            used, which = np.unique(nearest, return_inverse=True)
            offsets = np.array([-2, 2]) * TRACE_TOLERANCE if line.is_fault else PROBES * self.tolerance
            probes.append((line.samples.data[used, None] + offsets[:, None] * line.normals[used, None]).reshape(-1, 2))
            found.append((line, near, which, across / self.tolerance))
        if not found:
            return gain
        x, y = np.vstack(probes).T
        probed = np.array(predict(x, y, progress.part(0.2, 1)))
        parts = np.split(probed, np.cumsum([len(one) for one in probes])[:-1], axis=1)
        for (line, near, which, across), part in zip(found, parts):
            depth, sd = part.reshape(2, -1, 2 if line.is_fault else len(PROBES))[:, which]
            if line.is_fault:
                rise = np.sign(across) * (sd[:, 0] ** 2 - sd[:, 1] ** 2)
                gain[near] += ndtr(-np.abs(across)) * ((depth[:, 1] - depth[:, 0]) ** 2 + np.maximum(rise, 0))
            else:
                chance = np.diff(ndtr(PROBE_BOUNDS - across[:, None]), axis=1)
                change = (depth - here[0][near, None]) ** 2 + np.maximum(sd**2 - here[1][near, None] ** 2, 0)
                # The last probe stands for all beyond it, which says ever less of a point out there.
                gain[near] += np.sum(chance * change, axis=1) * np.clip(REACH - np.abs(across), 0, 1)
        return gain


def without_wrong_sides(
    stations: Stations, observations: Observations, cuts: FaultCuts | None, tolerance: float
) -> tuple[Observations, list[Finding]]:
    """Leave out the stations that lie between a fault as drawn and a step that their line shows within its reach.

    They would carry the depth of one side to the other, and wipe out the step and its doubt far along the fault.
    """
    if cuts is None or not tolerance:
        return observations, []
    sides, is_kept, names = cuts.sides(observations.points), np.ones(len(observations), bool), []
    traces = cKDTree(points_along(cuts.traces, max(tolerance / 2, SHORTEST_STEP)))
    is_near = np.isfinite(traces.query(observations.points, distance_upper_bound=REACH * tolerance)[0])
    for line in observations.along_lines():
        line = line[~observations.is_bound[line]]
        jumps = np.abs(np.diff(observations.value[line]))
        is_cut = np.abs(np.diff(sides[line], axis=0)).max(axis=1, initial=0) > 0.5
        runs = consecutive_runs(np.flatnonzero(is_near[line][:-1] | is_near[line][1:]))
        for near, gap in [(run, gap) for run in runs for gap in run[is_cut[run]]]:
            step = near[jumps[near].argmax()]
            usual = max(jumps[gap], np.median(jumps[max(near[0] - 2, 0) : near[-1] + 3]))
            if not is_cut[step] and jumps[step] > max(STEP_CONTRAST * usual, LEAST_STEP):
                between = line[min(gap, step) + 1 : max(gap, step) + 1]
                is_kept[between] = False
                name = stations.name_of(observations.group[line[0]])
                names.append(tr("{line} (stations: {count})").format(line=name, count=len(between)))
    if not names:
        return observations, []
    message = tr(
        "These lines step a little beside the fault as drawn: {names}. The map steps at the drawn fault, and leaves "
        "out the stations in between. Move the fault to where the sections step."
    )
    return observations.take(is_kept), [Finding("fault_misplaced", message.format(names=name_some(names)))]
