"""From distances along a line to the map: tape or horizontal distances, height profiles and drawn polylines."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import BedrockError
from ..formats.picks.pick_file import PickFile
from ..numerics import Floats, fill_gaps
from ..translation import tr
from .records import Ground
from .spreads import distance_along, end_slopes, known_heights, usual_step

MISMATCH = 0.15  # between distances on the map and along the line; a tape on a 30 degree slope gives as much
NOTABLE_MISMATCH = MISMATCH / 5  # empirical
MOST_SAMPLES = 20_000


@dataclass(frozen=True)
class Distances:
    """Whether positions were taped along the ground, and what the user says of coordinate files and profiles.

    `height_unit` is the m in their heights, and the two kinds of `columns` are the words that give their roles.
    """

    tape: bool = False
    height_unit: float | None = None
    coordinate_columns: tuple[str, ...] = ()
    profile_columns: tuple[str, ...] = ()


HORIZONTAL = Distances()


def extend(at: Floats, along: Floats, values: Floats) -> Floats:
    """Interpolate, and carry on straight beyond both ends, where off-end shots stand."""
    before, after = end_slopes(along, values)
    return np.interp(at, along, values) + before * np.minimum(at - along[0], 0) + after * np.maximum(at - along[-1], 0)


def has_heights(file: PickFile) -> bool:
    """Tell whether the file gives the height of any geophone."""
    return bool(np.nan_to_num(file.z[file.picks.geophone]).any())


def levelled(file: PickFile, distances: Distances) -> tuple[PickFile, Callable[[Floats], Floats]]:
    """Return the file with horizontal distances, and the function that gives them for other positions on its tape.

    A step ds of tape that rises by dz makes dx = sqrt(ds^2 - dz^2), if the tape lies straight between sensors.
    The first geophone keeps its position. A file without heights is returned as it is.
    """
    if not distances.tape or file.mapped or not has_heights(file):
        return file, lambda along: along
    receivers, z = np.unique(file.picks.geophone), known_heights(file.z)
    # A shot between geophones adds little, and the slightest error in its height would make a cliff.
    margin = usual_step(np.sort(file.x[receivers])) / 2
    beyond = (file.x < file.x[receivers].min() - margin) | (file.x > file.x[receivers].max() + margin)
    sensors = np.concatenate([receivers, np.flatnonzero(beyond & np.isfinite(z))])
    tape, first = np.unique(file.x[sensors], return_index=True)
    if len(tape) < 2:
        return file, lambda along: along
    steps, rises = np.diff(tape), np.abs(np.diff(fill_gaps(tape, z[sensors[first]])))
    if (rises >= steps).any():
        at = int((rises >= steps).argmax())
        text = tr(
            "{file}: the height changes by {rise:.2f} m in {step:.2f} m of tape after position {at:g}. "
            "Correct the heights, or choose horizontal distances."
        )
        raise BedrockError(text.format(file=file.path.name, rise=rises[at], step=steps[at], at=tape[at]))
    level = np.concatenate([[0.0], np.cumsum(np.sqrt(steps**2 - rises**2))])
    level += file.x[receivers].min() - np.interp(file.x[receivers].min(), tape, level)
    text = tr("{file}: {tape:.2f} m of tape make {level:.2f} m horizontally.")
    file = file.reporting("tape", text, warning=False, tape=np.ptp(tape), level=np.ptp(level))
    return replace(file, x=extend(file.x, tape, level)), lambda along: extend(along, tape, level)


def without_map(file: PickFile, distances: Distances) -> PickFile:
    """Return a file that nothing else places, with horizontal distances as far as its own heights give them."""
    if distances.tape and not file.mapped and not has_heights(file):
        return _note_no_heights(file)
    return levelled(file, distances)[0]


def place_along(
    file: PickFile, polyline: Floats, title: str, distances: Distances, start: float | None, ground: Ground | None
) -> PickFile:
    """Return the file laid out along `polyline`, vertices x + iy in m. `title` names the polyline.

    `start` is the file's position in m at the first vertex. Without it, the polyline must run from the first geophone
    to the last, or from end to end of all sensors. Distances are never stretched to fit, since a tape beats a drawing.
    """
    file.require_unmapped(title)
    file, to_level = levelled(file, distances)
    corners = distance_along(polyline)
    first, last = polyline[1] - polyline[0], polyline[-1] - polyline[-2]

    def point(at: Floats) -> Floats:
        overshoot = first / abs(first) * np.minimum(at, 0) + last / abs(last) * np.maximum(at - corners[-1], 0)
        return np.interp(at, corners, polyline) + overshoot

    # The file's distance at each horizontal one. Beyond the ends they differ only if a tape has to follow the DEM.
    reach = np.ptp(file.x) + (0.0 if start is None else abs(start - file.x.min())) + 1.0
    spacing = max(usual_step(np.unique(file.x[file.picks.geophone])), (corners[-1] + 2 * reach) / MOST_SAMPLES)
    level = np.union1d(corners, np.arange(-reach, corners[-1] + reach + spacing, spacing))
    marks = level
    if distances.tape and not has_heights(file):
        path = point(level)
        heights = np.zeros(len(level)) if ground is None else fill_gaps(level, ground(path.real, path.imag))
        marks = np.concatenate([[0.0], np.cumsum(np.hypot(np.diff(level), np.nan_to_num(np.diff(heights))))])
        marks -= np.interp(0.0, level, marks)
        file = file if ground is not None else _note_no_heights(file)
    if start is None:
        file, origin = _find_start(file, title, float(np.interp(corners[-1], level, marks)))
    else:
        origin = float(to_level(np.array([start]))[0])
    placed = point(np.interp(file.x - origin, marks, level))
    return replace(file, x=placed.real, y=placed.imag, mapped=True)


def _note_no_heights(file: PickFile) -> PickFile:
    text = tr("{file} has no heights, so its tape distances could not be corrected for slope. Give a height profile.")
    return file.reporting("tape_without_heights", text)


def _find_start(file: PickFile, title: str, length: float) -> tuple[PickFile, float]:
    receivers = file.x[file.picks.geophone]
    ends = min((receivers, file.x), key=lambda one: abs(np.ptp(one) - length))
    mismatch = abs(np.ptp(ends) - length) / length
    if mismatch > MISMATCH:
        text = tr(
            "The length of {course} is {length:.1f} m, but the geophones of {file} span {span:.1f} m. Let it run from "
            "the first geophone to the last, or give the position at its start; check the CRS and the length unit."
        )
        raise BedrockError(text.format(course=title, length=length, file=file.path.name, span=np.ptp(receivers)))
    text = tr(
        "{file}: position {start:.2f} m is at the start of {course}, {length:.1f} m long for a span of {span:.1f} m."
    )
    if mismatch > NOTABLE_MISMATCH:
        text += " " + tr("The file's distances were kept. Check whether they were taped along the ground.")
    start = float(ends.min())
    values = {"course": title, "length": length, "start": start, "span": np.ptp(ends)}
    return file.reporting("placed_along", text, mismatch > NOTABLE_MISMATCH, **values), start
