"""Depths to bedrock at points: what a map is made from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..numerics import Floats, Integers
from ..section import Refractor, Section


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

    def name_of(self, line: int) -> str:
        """Return a line's name for a message."""
        return self.names[line] if line < len(self.names) else str(line + 1)

    @classmethod
    def from_sections(cls, sections: Sequence[Section]) -> Stations:
        """Return a station for every geophone."""
        parts = []
        for number, section in enumerate(sections):
            at, rock = section.line.geophones, section.bedrock
            parts.append((at.x, at.y, np.full(len(at.x), number), at.z, rock.depth, rock.depth_sd, section.min_depth))
        x, y, line, ground, depth, depth_sd, min_depth = (np.concatenate(column) for column in zip(*parts))
        names = tuple(section.line.name for section in sections)
        return cls(x, y, line, ground, depth, depth_sd, min_depth, *other_interfaces(sections), names)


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
