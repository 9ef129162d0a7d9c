"""First arrivals from the lines and the wells, in one table."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...errors import BedrockError
from ...geology import WellTimes
from ...numerics import Floats, Integers, robust_sd
from ...survey import Line, Survey
from ...translation import tr
from ..noise import LEAST_ERROR, USUAL_ERROR, USUAL_ERROR_PICKS

SURFACE, BURIED, WELL = range(3)
MOST_READINGS = 100_000


@dataclass(frozen=True, eq=False)
class TravelTimes:
    """Each reading ran between a point on the ground and one `depth` m under a `head` point on the ground.

    `ground` and `head` are rows of x, y, z in m, NaN for a well that has no position. `offset` is the distance
    between them in m; `time` and its standard deviation `sd` are in s. `layer` is the user's (0 = not assigned).
    Readings of one shot or well share a `source`. A `curve` is one side of a shot, or one well at one offset; its
    readings are consecutive and run away from the source. `line` indexes the survey's lines (-1 for a well), and
    `chainage` is that of the geophone in m.
    """

    ground: Floats
    head: Floats
    offset: Floats
    depth: Floats
    time: Floats
    sd: Floats
    layer: Integers
    source: Integers
    curve: Integers
    line: Integers
    chainage: Floats

    @cached_property
    def kind(self) -> Integers:
        """SURFACE, BURIED or WELL."""
        return np.where(self.line < 0, WELL, np.where(self.depth > 0, BURIED, SURFACE))

    @cached_property
    def distance(self) -> Floats:
        """The straight path in m."""
        return np.hypot(self.offset, self.depth)

    @cached_property
    def curves(self) -> list[Integers]:
        """The indices of each curve's readings."""
        return np.split(np.arange(len(self.time)), np.flatnonzero(np.diff(self.curve)) + 1)


def gather_readings(survey: Survey | None, wells: WellTimes | None) -> TravelTimes:
    """Return the picks in use and the well times. A pick at its own shot says nothing of velocity, and is left out."""
    parts = [_line_part(line, index) for index, line in enumerate(survey.lines if survey else ())]
    parts += [_well_part(wells, survey)] if wells is not None else []
    count = sum(len(part["time"]) for part in parts)
    if not 0 < count <= MOST_READINGS:
        text = tr("There are {count} times in use, and a law takes from 1 to {most}. Choose other lines or wells.")
        raise BedrockError(text.format(count=count, most=MOST_READINGS))
    table = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    for name in ("curve", "source"):
        keys = np.column_stack([table["line"], table["source"], table[name]])
        table[name] = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    distance = np.hypot(table["offset"], table["depth"])
    order = np.lexsort((distance, table["curve"]))
    table = {name: values[order] for name, values in table.items()}
    for group in (table["line"] < 0, table["line"] >= 0):
        scatter = _scatter(distance[order][group], table["time"][group], table["curve"][group])
        table["sd"][group] = np.where(table["sd"][group] > 0, table["sd"][group], scatter)
    return TravelTimes(**table)


def _line_part(line: Line, index: int) -> dict[str, Floats]:
    picks, geophones, shots = line.picks, line.geophones, line.shots
    ground = np.column_stack([geophones.x, geophones.y, geophones.z])[picks.geophone]
    head = np.column_stack([shots.x, shots.y, shots.z])[picks.shot]
    offset, depth = np.linalg.norm(ground - head, axis=1), shots.depth[picks.shot]
    chainage = line.chainage[picks.geophone]
    forward = chainage > line.shot_chainage[picks.shot] if len(geophones.x) > 1 else np.ones(len(offset), bool)
    columns = {
        "ground": ground,
        "head": head,
        "offset": offset,
        "depth": depth,
        "time": picks.time,
        "sd": picks.error,
        "layer": picks.layer,
        "source": picks.shot,
        "curve": forward.astype(float),
        "line": np.full(len(offset), index),
        "chainage": chainage,
    }
    usable = picks.used & np.isfinite(picks.time) & (np.hypot(line.offset, depth) > 0.01)
    return {name: values[usable] for name, values in columns.items()}


def _well_part(wells: WellTimes, survey: Survey | None) -> dict[str, Floats]:
    count = len(wells.time)
    head = np.column_stack([wells.x, wells.y, np.full(count, np.nan)])
    if survey is not None:
        # A well's record has no height, so it takes that of the nearest geophone.
        x, y, z = np.hstack([[line.geophones.x, line.geophones.y, line.geophones.z] for line in survey.lines])
        for index in np.flatnonzero(np.isfinite(wells.x)):
            head[index, 2] = z[np.hypot(x - wells.x[index], y - wells.y[index]).argmin()]
    return {
        "ground": head,
        "head": head,
        "offset": wells.offset,
        "depth": wells.depth,
        "time": wells.time,
        "sd": wells.error,
        "layer": np.zeros(count, int),
        "source": np.unique(wells.name, return_inverse=True)[1],
        "curve": wells.offset,
        "line": np.full(count, -1),
        "chainage": np.full(count, np.nan),
    }


def _scatter(distance: Floats, time: Floats, curve: Integers) -> float:
    """Return the noise in s from how far each time lies off its neighbours' chord, which needs no law."""
    middle = np.flatnonzero((curve[:-2] == curve[2:]) & (distance[2:] > distance[:-2])) + 1
    if not len(middle):
        return USUAL_ERROR
    share = (distance[middle] - distance[middle - 1]) / (distance[middle + 1] - distance[middle - 1])
    off = time[middle] - (1 - share) * time[middle - 1] - share * time[middle + 1]
    sd = robust_sd(off / np.sqrt(1 + share**2 + (1 - share) ** 2))
    variance = (len(middle) * sd**2 + USUAL_ERROR_PICKS * USUAL_ERROR**2) / (len(middle) + USUAL_ERROR_PICKS)
    return max(float(np.sqrt(variance)), LEAST_ERROR)
