"""What every pick format is read into, and how to build it from the positions of each pick."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...survey import Picks
from ...translation import tr

MOST_SENSORS = 20_000
LARGEST_HEIGHT = 9000.0  # m; no ground is higher, so a larger number is a northing


@dataclass(frozen=True, eq=False)
class PickFile:
    """One line's sensors, and picks whose `shot` and `geophone` both index them.

    If `mapped`, `x` and `y` are map coordinates. Otherwise `x` is horizontal distance in m and `y` is 0.
    `depth` is the burial in m of a shot at each sensor. `name` is the line's, if it is not the file's.
    `unit` is the file's own length unit in m. `numbers` are the file's own for the geophone at each sensor, or NaN.
    """

    path: Path
    x: Floats
    y: Floats
    z: Floats
    mapped: bool
    picks: Picks
    findings: tuple[Finding, ...] = ()
    depth: Floats | None = None
    name: str | None = None
    unit: float = 1.0
    numbers: Floats | None = None

    @property
    def line_name(self) -> str:
        """The name that the line takes unless another has it."""
        return self.name or self.path.stem

    @property
    def position(self) -> Floats:
        """Each sensor's x + iy."""
        return self.x + 1j * self.y

    def offsets(self) -> Floats:
        """Return each pick's horizontal distance from its shot, in the unit of `x`."""
        return np.abs(self.position[self.picks.shot] - self.position[self.picks.geophone])

    def require_unmapped(self, other: str) -> None:
        """Refuse to place a file that has map coordinates by means of `other`."""
        if self.mapped:
            text = tr("{file} has map coordinates already. Import it without {other}.")
            raise BedrockError(text.format(file=self.path.name, other=other))

    def noting(self, *findings: Finding) -> PickFile:
        """Return the file with more findings."""
        return replace(self, findings=(*self.findings, *findings))

    def reporting(self, code: str, text: str, warning: bool = True, **values: object) -> PickFile:
        """Return the file with one more finding, whose `text` is filled in with `values` and the {file}'s name."""
        return self.noting(Finding(code, text.format(file=self.path.name, **values), warning=warning))

    def numbered(self, geophone: Floats) -> PickFile:
        """Return the file with `numbers`, from the number of each pick's geophone. One that has several has none."""
        low, high = np.full(len(self.x), np.inf), np.full(len(self.x), -np.inf)
        np.fmin.at(low, self.picks.geophone, geophone)
        np.fmax.at(high, self.picks.geophone, geophone)
        return replace(self, numbers=np.where(low == high, low, np.nan))

    def declaring(self, declared: float, shots: int) -> PickFile:
        """Return the file with a warning if its header's count of shots is not the number found."""
        text = tr("{file} declares {declared:g} shots but holds {shots}. Check that it is complete.")
        return self if declared == shots else self.reporting("shot_count", text, declared=declared, shots=shots)

    def without_shots(self, count: int) -> PickFile:
        """Return the file with a warning if `count` of its shots had no picks."""
        text = tr("{file}: {count} shots have no picks and were left out.")
        return self.reporting("idle_shot", text, count=count) if count else self


def gathers(shot: Integers) -> dict[int, Integers]:
    """Return the indices of each shot's picks, given the shot of each pick."""
    order = np.argsort(shot, kind="stable")
    shots, starts = np.unique(shot[order], return_index=True)
    return dict(zip(shots.tolist(), np.split(order, starts[1:])))


def first_at_each_place(position: Floats) -> Integers:
    """Return for each sensor the first at its place, x + iy in m. Files list one twice where it served two spreads."""
    _, first, same = np.unique(np.round(position, 3), return_index=True, return_inverse=True)
    return first[same]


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
    if "error" in columns:
        columns["error"] = np.where(columns["error"] > 0, columns["error"], np.nan)  # 0 stands for "not known"
    picks = replace(Picks.from_times(index[:count], index[count:], time), **columns)
    mapped = bool(np.ptp(y) > 0 or np.abs(y).max() >= LARGEST_HEIGHT)
    if mapped and not z.any() and is_profile(x, y):
        return PickFile(path, x, np.zeros(len(x)), y, False, picks, (y_is_height(path),), burial)
    return PickFile(path, x, y if mapped else np.zeros(len(x)), z, mapped, picks, (), burial)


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
