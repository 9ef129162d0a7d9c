"""The interfaces above and below bedrock on bedrock's grid, and the thickness of the cover's layers."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..findings import Finding
from ..numerics import Floats, finite_median
from ..progress import SILENT, Progress
from ..translation import tr
from .coverage import Coverage
from .model import SMALLEST_SD, cross_validate, fit_depth
from .stations import Interface, Stations
from .surface import Lattice, Surface

# Empirical values, unless a comment gives their origin.
MOST_SHARED = 0.98  # of an interface's standard deviation
NOTABLE_CROSSING = 0.01  # of an interface's mapped area


@dataclass(frozen=True, eq=False)
class Stack:
    """Grids in m by name, from the top down, with NaN where unmapped.

    `depth` and `sd` are those of every interface, bedrock included; `thickness` is that of each layer above bedrock.
    """

    depth: dict[str, Floats]
    sd: dict[str, Floats]
    thickness: dict[str, Floats]
    findings: tuple[Finding, ...]


def map_interfaces(surface: Surface, max_distance: float | None = None, progress: Progress = SILENT) -> Stack:
    """Krige the stations' other interfaces. Bedrock stays as it is; an interface that would cross it gives way."""
    stations = surface.model.stations
    above, count = len(stations.above), len(stations.above) + len(stations.below)
    names = [tr("Interface {number}").format(number=number + 1) for number in range(count + 1)]
    names[above] = tr("Bedrock")
    depth, sd = [surface.depth] * len(names), [surface.sd] * len(names)
    findings, done = [], 0
    if not count:
        message = tr("The stations have no interface but bedrock, so the cover is mapped as one layer.")
        findings.append(Finding("no_other_interface", message, warning=False))
    for interfaces, step, keep_apart in ((stations.above[::-1], -1, np.fmin), (stations.below, 1, np.fmax)):
        limit = surface.depth
        for away, interface in enumerate(interfaces, 1):
            index, part = above + step * away, progress.part(done / count, (done + 1) / count)
            free, sd[index], own_findings = _grid(surface, interface, step < 0, max_distance, part)
            limit = keep_apart(limit, free)
            depth[index] = np.where(np.isnan(free), free, limit)
            own_findings += _crossing(np.abs(depth[index] - free))
            findings += [replace(one, message=f"{names[index]}: {one.message}") for one in own_findings]
            done += 1
    tops = [np.zeros_like(surface.depth), *depth[:above]]
    thickness = {tr("Layer {number}").format(number=index + 1): depth[index] - top for index, top in enumerate(tops)}
    return Stack(dict(zip(names, depth)), dict(zip(names, sd)), thickness, tuple(findings))


def _grid(
    surface: Surface, interface: Interface, is_above: bool, max_distance: float | None, progress: Progress
) -> tuple[Floats, Floats, list[Finding]]:
    """One interface's depth and standard deviation, regardless of the others."""
    every, seen = surface.model.stations, np.isfinite(interface.depth)
    if not seen.any():
        nothing = np.full_like(surface.depth, np.nan)
        return nothing, nothing, [Finding("interface_unseen", tr("No station has a depth to it, so it is blank."))]
    columns = (every.x, every.y, every.line, every.ground, interface.depth, interface.depth_sd, every.min_depth)
    # Whatever scales bedrock's depths scales these alike.
    share = finite_median(every.shared_sd / np.maximum(every.depth, SMALLEST_SD))
    shared = np.fmin(share * interface.depth, MOST_SHARED * interface.depth_sd)[seen] if share > 0 else 0.0
    stations = replace(Stations(*(column[seen] for column in columns)), names=every.names, shared_sd=shared)
    known = surface.model.geology
    geology = replace(known, boreholes=None, points=None, outcrops=known.outcrops if is_above else ())
    model = fit_depth(stations, progress.part(0, 0.15), geology=geology, max_distance=max_distance)
    model = cross_validate(model, progress.part(0.15, 0.25))
    coverage = Coverage.of(model.kriging, max_distance)
    lattice = Lattice(surface.grid, model.kriging, coverage, progress.part(0.25, 0.35))
    # A line that did not see the interface blanks the ground nearest to it, but a gap of a few stations is bridged.
    bridged, anywhere = surface.model.kriging.covariance.error_length, cKDTree(np.column_stack([every.x, every.y]))
    room = lattice.room.copy()
    for row in progress.part(0.35, 0.45).each(range(0 if seen.all() else len(room))):
        nodes = np.column_stack([lattice.x[row], lattice.y[row]])
        room[row] = np.minimum(room[row], bridged + anywhere.query(nodes)[0] - coverage.depths.query(nodes)[0])
    depth, sd = lattice.depths(model, lattice.fill(room, progress) >= 0, progress.part(0.45, 1))
    return depth, sd, [finding for finding in model.findings if finding.warning]


def _crossing(moved: Floats) -> list[Finding]:
    share = np.sum(moved > 0) / max(np.isfinite(moved).sum(), 1)
    if share < NOTABLE_CROSSING:
        return []
    message = tr(
        "It would cross its neighbour over {share:.0%} of its area, by up to {most:.1f} m. The layer between them is "
        "given no thickness there."
    )
    return [Finding("interfaces_meet", message.format(share=share, most=np.nanmax(moved)), warning=False)]
