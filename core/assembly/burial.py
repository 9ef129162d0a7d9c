"""Finds shots whose height is that of the charge, and gives them the ground's height and a depth."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..findings import Finding, name_some
from ..formats.picks.pick_file import PickFile, first_at_each_place, gathers
from ..numerics import Booleans, Floats, Integers
from ..ordering import in_order
from ..survey import Geophones, Line, Shots
from ..translation import tr
from .spreads import end_slopes, known_heights

# All empirical.
LEVELLING = 0.2  # m by which the heights of two points side by side may differ
ROUGHNESS, STEEPNESS = 0.3, 0.5  # m more for each m from the nearest geophone: between two, and beyond the last
DEEPEST = 60.0  # m; a shot lower than this is on another datum
EARLY_TIME, EARLY_SHARE = 1e-3, 0.1  # s; of the time. A pick so much too early speaks against burial


def bury_shots(line: Line) -> tuple[Line, list[Finding]]:
    """Return the line with the shots that lie below its geophones buried there. Missing heights are NaN."""
    depth = _burial(line, known_heights(line.shots.z))
    if not depth.any():
        return line, []
    shots = replace(line.shots, z=line.shots.z + depth, depth=line.shots.depth + depth)
    names = [line.shots.label[index] for index in np.flatnonzero(depth)]
    return replace(line, shots=shots), [_finding(line.name, names, depth)]


def with_burial(file: PickFile) -> PickFile:
    """Like `bury_shots`, for a file of one line in metres, before other heights take the place of its own."""
    picks, position = file.picks, file.position
    first = first_at_each_place(position)
    receivers = np.unique(picks.geophone)
    stations = in_order(position, receivers[np.unique(first[receivers], return_index=True)[1]])
    sources, shot = np.unique(picks.shot, return_inverse=True)
    rank = np.zeros(len(position), int)
    rank[first[stations]] = np.arange(len(stations))
    stated = np.zeros(len(position)) if file.depth is None else file.depth
    # On level ground a file may give 0 for the geophones, and less for the shots.
    ground = known_heights(file.z[stations]) if file.z[stations].any() else file.z[stations]
    line = Line(
        file.line_name,
        Geophones(stations, file.x[stations], file.y[stations], ground),
        Shots(("",) * len(sources), file.x[sources], file.y[sources], file.z[sources], stated[sources]),
        replace(picks, shot=shot, geophone=rank[first[picks.geophone]]),
    )
    depth = np.zeros(len(position))
    depth[sources] = _burial(line, known_heights(line.shots.z)) * ~np.isin(sources, receivers)
    if not depth.any():
        return file
    numbers = np.flatnonzero(depth[sources[np.argsort(line.shot_chainage, kind="stable")]]) + 1
    finding = _finding(file.line_name, numbers.tolist(), depth)
    return replace(file, z=file.z + depth, depth=stated + depth).noting(finding)


def _finding(line: str, shots: list[str], depth: Floats) -> Finding:
    text = tr(
        "Line {line}: shots {shots} lie up to {depth:.2f} m below the geophones, and were taken as buried there. "
        "If they were fired on the ground, correct their heights."
    )
    return Finding("shots_buried", text.format(line=line, shots=name_some(shots), depth=depth.max()), line)


def _burial(line: Line, z: Floats) -> Floats:
    """Return the depth in m that each shot's height `z` gives it; 0 for one on the ground or with a stated depth."""
    levelled = np.isfinite(line.geophones.z)
    none = np.zeros(len(z))
    if levelled.sum() < 2 or not np.isfinite(z).any():
        return none
    chainage, ground = line.chainage[levelled], line.geophones.z[levelled]
    along, beside = line.locate(line.shots.x, line.shots.y)
    beyond = along - np.clip(along, chainage[0], chainage[-1])
    slopes = end_slopes(chainage, ground)
    below = np.interp(along, chainage, ground) + beyond * np.where(beyond < 0, *slopes) - z
    below = np.where(line.shots.depth > 0, np.nan, below)
    between = np.abs(along[:, None] - chainage).min(axis=1)
    outside = np.hypot(beyond, beside)
    doubt = LEVELLING + np.maximum(ROUGHNESS * between, STEEPNESS * outside)
    if (below < -doubt).sum() > (below > doubt).sum() / 4:
        return none  # shots stand in the air too, so the heights are merely poor
    inside = (outside < line.spacing / 2) & np.isfinite(below)
    # Rough ground does not put every shot in a hollow.
    all_below = inside.sum() > 2 and (below[inside] > LEVELLING).all()
    buried = ((below > doubt) | (inside & all_below)) & (below < DEEPEST)
    depth = np.where(buried, below, 0.0)
    if 2 * (buried & inside).sum() > inside.sum():
        # Beyond the line the ground is not known, and a hole there is taken to be no deeper than the others.
        others = ~inside & ~buried & (below > LEVELLING)
        depth = np.where(others, np.minimum(below, depth[inside].max()), depth)
    too_early = _too_early(line, depth)
    return none if 2 * too_early.sum() > buried.sum() else np.where(too_early, 0.0, depth.round(3))


def _too_early(line: Line, depth: Floats) -> Booleans:
    """Tell which shots reach their nearest geophone sooner than they could from `depth`.

    Ground is faster at depth, so the mean velocity along the straight path r = sqrt(x^2 + depth^2) does not fall with
    offset: t1 >= t2 r1 / r2 for the nearest geophone and one further off.
    """
    picks, early = line.picks, np.zeros(len(depth), bool)
    timed: Integers = np.flatnonzero(picks.used & (picks.time > 0) & (depth[picks.shot] > 0))
    for shot, own in gathers(picks.shot[timed]).items():
        offset, time = line.offset[timed[own]], picks.time[timed[own]]
        nearest = offset.argmin()
        further = np.flatnonzero(offset > offset[nearest] + line.spacing / 2)
        if further.size:
            other = further[offset[further].argmin()]
            least = time[other] * np.hypot(offset[nearest], depth[shot]) / np.hypot(offset[other], depth[shot])
            early[shot] = time[nearest] < least - max(EARLY_TIME, EARLY_SHARE * least)
    return early
