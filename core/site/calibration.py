"""Lets boreholes correct the error that a site's depths share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..geology import Boreholes, Geology
from ..mapping import Stations
from ..numerics import Floats, Integers
from ..progress import Progress
from ..refraction.neighbourhoods import neighbourhoods, span
from .misses import SHALLOWEST, Misses
from .readings import UNEVEN, Cause, Expectation, Places, Readings
from .vote import LEAST_LEFT, Verdicts, Vote

# Empirical values.
REACH = 3.0  # line lengths from a hole, within which lines are corrected
LEAST_USUAL = 0.03  # shared error before drilling, as a share of the depth


@dataclass(frozen=True, eq=False)
class District:
    """Neighbouring `lines` that were calibrated together, on the holes that are `used`.

    `factor` is what their depths were typically multiplied by, and `share` its error. `causes` and `bases` are the
    posterior chances of each. Unless they are `reconciled`, no reading fits most holes. If it `is_drilled`, boreholes
    alone would have been enough to calibrate it.
    """

    lines: Integers
    used: Integers
    factor: float
    share: float
    causes: dict[Cause, float]
    bases: Floats
    reconciled: bool
    is_drilled: bool

    @property
    def unevenness(self) -> float:
        """The local error that bending has added, as a share of the depth."""
        return UNEVEN * abs(float(np.log(self.factor)))

    @property
    def cause(self) -> Cause:
        """The likeliest cause."""
        return max(self.causes, key=self.causes.__getitem__)


@dataclass(frozen=True, eq=False)
class Calibration:
    """The `factor` on each station's depth, and the `shared_sd` in m that is left, NaN outside the `districts`."""

    factor: Floats
    shared_sd: Floats
    districts: tuple[District, ...]
    verdicts: Verdicts


def calibrate(
    stations: Stations,
    geology: Geology,
    expected: Expectation,
    progress: Progress,
    others: Sequence[Floats] = (),
    trough_sd: Floats | float = 0.0,
) -> Calibration | None:
    """Return what the boreholes and depth points say of the stations' shared error; None if there are none.

    At each station, `trough_sd` is the error of a trough in m, and `others` are the depths of the interfaces that are
    `expected` to be possible, the first being the lines' own second candidate.
    """
    known = np.isfinite(stations.depth)
    given = [one for one in (geology.boreholes, geology.points) if one is not None and len(one.x)]
    if not (given and known.any()):
        return None
    holes = _joined(given)
    is_drilled = np.arange(len(holes.x)) < (0 if geology.boreholes is None else len(geology.boreholes.x))
    places = np.column_stack([stations.x, stations.y])
    lines = np.unique(stations.line)
    tracks = [places[stations.line == line] for line in lines]
    length = float(np.median([span(track) for track in tracks]))
    # Where the rays found no rock, it is the least depth that is corrected.
    own_depth = np.where(known, stations.depth, np.nan_to_num(stations.min_depth))
    bases = np.array([own_depth, *(np.where(np.isnan(one) | ~known, own_depth, one) for one in others)])
    usual_depths = np.maximum(np.median(bases[:, known], axis=1), SHALLOWEST)
    at_stations = Places.of(bases, usual_depths, np.nan_to_num(trough_sd / np.maximum(stations.depth, SHALLOWEST)))
    site = Misses.of(stations, at_stations, usual_depths, holes, is_drilled, geology, length, progress.part(0, 0.6))

    has_troughs = bool(at_stations.terms[0, 2].max() > LEAST_LEFT)
    readings = Readings.of(replace(expected, usual=max(expected.usual, LEAST_USUAL), has_troughs=has_troughs))
    factor, shared_sd, districts = np.ones(len(known)), np.full(len(known), np.nan), []
    nothing = np.zeros((3, len(holes.x)), bool)
    verdicts = Verdicts(holes, is_drilled, site.is_near, site.seismic.copy(), site.total_sd, *nothing)
    groups = neighbourhoods(tracks)
    for number, members in enumerate(groups):
        own = np.isin(stations.line, lines[members])
        used = np.flatnonzero(site.usable & (cKDTree(places[own]).query(holes.points)[0] <= REACH * length))
        if not (np.any(stations.depth[own] > 0) and site.is_telling(used)):
            continue
        vote = Vote(readings, site, used, progress.part(0.6, 1).part(number / len(groups), (number + 1) / len(groups)))
        vote.record(verdicts, own[site.nearest[used]])
        before = np.nan_to_num(stations.shared_sd + 0 * stations.depth)[own]
        depth, shared_sd[own] = vote.depths(at_stations.take(np.flatnonzero(own)), before)
        factor[own] = np.divide(depth, own_depth[own], out=np.ones(len(depth)), where=own_depth[own] > 0)
        deep = known[own] & (depth > 0)
        usual, left = np.median([factor[own][deep], shared_sd[own][deep] / depth[deep]], axis=1).tolist()
        is_settled = site.is_telling(used[is_drilled[used]])
        districts.append(District(lines[members], used, usual, left, *vote.outcome(), is_settled))
    return Calibration(factor, shared_sd, tuple(districts), verdicts)


def judged(geology: Geology, calibration: Calibration | None) -> Geology:
    """Return the geology with the boreholes that were not believed marked as doubtful."""
    if calibration is None or geology.boreholes is None:
        return geology
    return replace(geology, boreholes=calibration.verdicts.boreholes)


def _joined(parts: Sequence[Boreholes]) -> Boreholes:
    columns = ("x", "y", "depth", "depth_sd", "reached", "doubtful")
    values = (np.concatenate([np.broadcast_to(getattr(one, name), one.x.shape) for one in parts]) for name in columns)
    return Boreholes(tuple(name for one in parts for name in one.name), *values)
