"""Builds a `PickFile` from formats that give each pick its own shot and geophone positions."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...survey import Picks
from ...translation import tr
from .pick_file import PickFile

LARGEST_HEIGHT = 9000.0  # m


def from_positions(
    path: Path,
    shots: Floats,
    geophones: Floats,
    time: Floats,
    depth: Floats | None = None,
    record: Floats | None = None,
    **columns: Floats,
) -> PickFile:
    """Return the picks whose rows of `shots` and `geophones` hold x, y and z (0 if unknown).

    `depth` is the burial of each pick's shot, and `record` tells apart shots at one place. `columns` may be `error`,
    `layer` and `used`, as in `Picks`. The file is `mapped` if y varies, or is too large to be anything but a northing.
    """
    count = len(time)
    if not count:
        raise BedrockError(tr("{file} holds no picks. Choose a complete pick file.").format(file=path.name))
    burial = np.concatenate([np.zeros(count) if depth is None else depth, np.zeros(count)])
    # A shot is never the same sensor as a geophone, so that each keeps the height it was given.
    role = np.repeat([1.0, 0.0], count)
    if record is not None:
        role[:count] += np.unique(record, return_inverse=True)[1]
    points = np.column_stack([role, np.vstack([shots, geophones]), burial]) + 0.0
    sensors, first, index = np.unique(points, axis=0, return_index=True, return_inverse=True)
    order = np.lexsort((first, sensors[:, 0]))
    index = np.argsort(order)[index.ravel()]
    _, x, y, z, burial = sensors[order].T
    picks = replace(Picks.from_times(index[:count], index[count:], time), **columns)
    mapped = bool(np.ptp(y) > 0 or np.abs(y).max() >= LARGEST_HEIGHT)
    findings: tuple[Finding, ...] = ()
    if mapped and not z.any() and is_profile(x, y):
        y, z, mapped, findings = z, y, False, (y_is_height(path),)
    return PickFile(path, x, y if mapped else np.zeros(len(x)), z, mapped, picks, findings, burial)


def with_y_on_the_map(file: PickFile) -> PickFile:
    """Take back the guess that y is the height, for a file known to give both y and z."""
    findings = tuple(finding for finding in file.findings if finding.code != "y_is_height")
    if findings == file.findings:
        return file
    return replace(file, y=file.z, z=np.zeros(len(file.x)), mapped=True, findings=findings)


def is_profile(x: Floats, y: Floats) -> bool:
    """Tell whether y can be the height of the ground along x, as 2-D programs save a line."""
    order = np.argsort(x, kind="stable")
    return bool(np.abs(y).max() < LARGEST_HEIGHT and np.ptp(x) > 1 and np.abs(np.diff(y[order])).sum() < np.ptp(x))


def y_is_height(path: Path) -> Finding:
    """Return the warning that goes with `is_profile`."""
    text = tr("{file}: z is zero throughout, so y was read as the height. If it is a northing, name the columns.")
    return Finding("y_is_height", text.format(file=path.name))
