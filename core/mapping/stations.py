"""Depths to bedrock at points: what a map is made from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from ..error_budget import Term
from ..numerics import Floats, Integers
from ..section import Refractor, Section

NEIGHBOURS = 12


@dataclass(frozen=True, eq=False)
class Interface:
    """An interface other than bedrock: its `depth` and `depth_sd` in m at each station, NaN where it was not seen."""

    depth: Floats
    depth_sd: Floats


@dataclass(frozen=True, eq=False)
class Stations:
    """Points in local m with their `ground` level, `depth` to bedrock, `depth_sd` and `min_depth`, all in m.

    NaN stands for unknown. `min_depth` counts only where there is no depth. Stations with the same `line` number
    share part of their error; a point that stands alone has a number of its own. `above` and `below` are the
    interfaces over and under bedrock, each from the top down. `names` are those of the lines, by number.
    `shared_sd` is the part of `depth_sd` by which all stations are wrong together. If they are `calibrated`,
    boreholes have already acted on that part.
    """

    x: Floats
    y: Floats
    line: Integers
    ground: Floats
    depth: Floats
    depth_sd: Floats
    min_depth: Floats
    above: tuple[Interface, ...] = ()
    below: tuple[Interface, ...] = ()
    names: tuple[str, ...] = ()
    shared_sd: Floats | float = 0.0
    calibrated: bool = False

    @property
    def local_sd(self) -> Floats:
        """The rest of `depth_sd`, in m."""
        return np.sqrt(np.maximum(self.depth_sd**2 - np.nan_to_num(self.shared_sd) ** 2, 0))

    def shared_sd_at(self, x: Floats, y: Floats) -> Floats:
        """Return the shared error in m at points in local m, as a mean of the nearest stations'.

        Their weights, ((R - d) / (R d))^2 at a distance d, vanish at the next nearest's R, so it is continuous.
        """
        if not np.any(self.shared_sd + 0 * self.depth > 0):
            return np.zeros(np.shape(x))
        tree, shared = self._shared_errors
        distance, nearest = tree.query(np.stack([x, y], axis=-1), NEIGHBOURS + 1)
        inverse = 1 / (distance + 1e-6)
        weights = ((inverse - inverse[..., -1:]) ** 2 + 1e-12 * inverse**2)[..., :-1]
        return np.average(np.append(shared, 0)[nearest[..., :-1]], axis=-1, weights=weights)

    @cached_property
    def _shared_errors(self) -> tuple[cKDTree, Floats]:
        shared = self.shared_sd + 0 * self.depth
        known = np.isfinite(shared)
        return cKDTree(np.column_stack([self.x, self.y])[known]), shared[known]

    def name_of(self, line: int) -> str:
        """Return a line's name for a message."""
        return self.names[line] if line < len(self.names) else str(line + 1)

    @classmethod
    def empty(cls) -> Stations:
        """Return no stations, for a map of boreholes or depth points alone."""
        nothing = np.empty(0)
        return cls(nothing, nothing, np.empty(0, int), nothing, nothing, nothing, nothing)

    @classmethod
    def from_sections(cls, sections: Sequence[Section]) -> Stations:
        """Return a station for every geophone."""
        parts = []
        for number, section in enumerate(sections):
            at, rock = section.line.geophones, section.bedrock
            parts.append((at.x, at.y, np.full(len(at.x), number), at.z, rock.depth, rock.depth_sd, section.min_depth))
        x, y, line, ground, depth, depth_sd, min_depth = (np.concatenate(column) for column in zip(*parts))
        shared_sd = np.concatenate([section.bedrock.shared_sd for section in sections])
        names = tuple(section.line.name for section in sections)
        columns = (x, y, line, ground, depth, depth_sd, min_depth)
        return cls(*columns, *other_interfaces(sections), names, shared_sd, are_calibrated(sections))


def are_calibrated(sections: Sequence[Section]) -> bool:
    """Tell whether boreholes have acted on the sections' shared error."""
    return any(Term.CALIBRATION in section.bedrock.errors for section in sections)


def other_interfaces(sections: Sequence[Section]) -> tuple[tuple[Interface, ...], tuple[Interface, ...]]:
    """Return the interfaces above bedrock, counted from the ground, and those below, counted from bedrock."""
    above, below = [], []
    for section in sections:
        refractors = section.refractors
        rock = refractors.index(section.bedrock) if section.bedrock in refractors else len(refractors)
        above.append(refractors[:rock])
        below.append(refractors[rock + 1 :])
    return _joined(sections, above), _joined(sections, below)


def _joined(sections: Sequence[Section], refractors: Sequence[Sequence[Refractor]]) -> tuple[Interface, ...]:
    ends = np.cumsum([0, *(len(section.min_depth) for section in sections)])
    values = np.full((max(map(len, refractors), default=0), 2, ends[-1]), np.nan)
    for start, end, of_line in zip(ends, ends[1:], refractors):
        for index, refractor in enumerate(of_line):
            values[index, :, start:end] = refractor.depth, refractor.depth_sd
    return tuple(Interface(*pair) for pair in values)
