"""Calibrates a layer of stations, whose sections are no longer at hand."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..findings import Finding
from ..geology import Geology
from ..mapping import Stations
from ..mapping.stations import Interface
from ..progress import Progress
from ..translation import tr
from .calibration import LEAST_USUAL, Calibration, calibrate
from .calibration_findings import describe_calibration, describe_verdicts
from .readings import Expectation

USUAL_QUANTILE = 0.2  # of the stations' shared errors, which leaves out those of troughs and doubtful layers


def calibrate_stations(
    stations: Stations, geology: Geology, progress: Progress
) -> tuple[Stations, Calibration | None, list[Finding]]:
    """Return the stations as the boreholes would have them, how that came about, and what to say.

    Only stations that state a shared error are changed, and only once. After that the holes are merely judged.
    """
    deep = stations.depth > 0
    shares = np.nan_to_num(stations.shared_sd + 0 * stations.depth)[deep] / stations.depth[deep]
    if not shares.any():
        return stations, None, []
    if stations.calibrated:
        # What is left of the shared error may be there because of a hole, and must not excuse it.
        shared_sd = np.minimum(stations.shared_sd, LEAST_USUAL * stations.depth)
        judge = replace(stations, depth_sd=np.hypot(stations.local_sd, shared_sd), shared_sd=shared_sd)
        calibration = calibrate(judge, replace(geology, points=None), Expectation(LEAST_USUAL), progress)
        if calibration is None:
            return stations, None, []
        text = tr(
            "These stations were calibrated on boreholes already, so here the boreholes only correct the map around "
            "themselves. If some are new, interpret the lines again with all of them."
        )
        is_stale = any(abs(one.factor - 1) > 2 * LEAST_USUAL for one in calibration.districts)
        findings = [Finding("calibrated_already", text, warning=is_stale), *describe_verdicts(calibration.verdicts)]
        return stations, calibration, findings
    calibration = calibrate(stations, geology, Expectation(float(np.quantile(shares, USUAL_QUANTILE))), progress)
    if calibration is None:
        return stations, None, []
    names = [stations.name_of(line) for line in range(stations.line.max() + 1)]
    return _stretched(stations, calibration), calibration, describe_calibration(calibration, names)


def _stretched(stations: Stations, calibration: Calibration) -> Stations:
    """The stations at their corrected depths. The cover is stretched, and what lies under it only moves."""
    factor, before = calibration.factor, stations.shared_sd + 0 * stations.depth
    shared_sd = np.where(np.isnan(calibration.shared_sd), before, calibration.shared_sd)
    change = np.nan_to_num((factor - 1) * stations.depth)
    uneven = sum(one.unevenness * np.isin(stations.line, one.lines) for one in calibration.districts)
    return replace(
        stations,
        depth=factor * stations.depth,
        depth_sd=np.hypot(factor * np.hypot(stations.local_sd, uneven * stations.depth), shared_sd),
        min_depth=factor * stations.min_depth,
        above=tuple(Interface(factor * one.depth, factor * one.depth_sd) for one in stations.above),
        below=tuple(Interface(one.depth + change, one.depth_sd) for one in stations.below),
        shared_sd=shared_sd,
        calibrated=any(one.is_drilled for one in calibration.districts),
    )
