"""What boreholes and well times say about the cover's anisotropy, beside an interpretation that assumed one."""

from __future__ import annotations

import numpy as np
from scipy.optimize import least_squares

from ..findings import Finding, name_some
from ..geology import WellTimes
from ..mapping import Stations, fit_depth
from ..numerics import Floats, Integers
from ..progress import Progress
from ..refraction.noise import USUAL_ERROR
from ..refraction.physics.laws import VelocityLaw
from ..refraction.solver import AnisotropyEstimate
from ..section import Interpretation, Section
from ..survey import Survey
from ..translation import tr

SHALLOWEST = 0.5  # m; a borehole with less cover says nothing about it
VELOCITY_ERROR = 0.02  # of the cover's velocity under a geophone, as a share
IN_COVER = 0.9  # of the depth to rock; a deeper reading may have come through the rock


def from_boreholes(
    result: Interpretation, survey: Survey, progress: Progress
) -> tuple[list[AnisotropyEstimate], list[Finding]]:
    """Return an estimate for each borehole that reached rock: the seismic depth there over the drilled one."""
    holes, stations = survey.boreholes, Stations.from_sections(result.sections)
    if holes is None or np.isnan(stations.depth).all():
        return [], []
    depth, sd = fit_depth(stations, progress).predict(holes.x, holes.y)
    distance = np.hypot(stations.x - holes.x[:, None], stations.y - holes.y[:, None]).min(axis=1)
    on_site = distance < np.median([section.line.chainage[-1] for section in result.sections]) / 2
    estimates = []
    for index in np.flatnonzero(holes.reached):
        source = tr("borehole {name}").format(name=holes.name[index])
        if on_site[index] and min(depth[index], holes.depth[index]) > SHALLOWEST:
            share = np.hypot(sd[index] / depth[index], holes.depth_sd[index] / holes.depth[index])
            estimates.append(
                AnisotropyEstimate(source, result.anisotropy * depth[index] / holes.depth[index], float(share))
            )
        else:
            estimates.append(AnisotropyEstimate(source, 1.0, np.inf))
    # Anisotropy only makes rock shallower, so a dry hole below the isotropic depth is beyond its help.
    dry = on_site & ~holes.reached & (holes.depth > result.anisotropy * (depth + 3 * sd) + holes.depth_sd)
    if not dry.any():
        return estimates, []
    message = tr(
        "Boreholes {names} went deeper than the refractor without finding rock. The refractor may be the water table "
        "or a stiff bed, or a layer may be hidden."
    ).format(names=name_some(holes.name[index] for index in np.flatnonzero(dry)))
    return estimates, [Finding("borehole_below_refractor", message)]


def from_well_times(result: Interpretation, survey: Survey) -> tuple[list[AnisotropyEstimate], list[Finding]]:
    """Return an estimate for each well: the stretch that makes the cover's times match its readings."""
    wells = survey.well_times
    if wells is None:
        return [], []
    places = [(section, station) for section in result.sections for station in range(len(section.min_depth))]
    stations = Stations.from_sections(result.sections)
    velocity = np.concatenate([section.surface_velocity for section in result.sections])
    variation = float(np.nanstd(np.log(velocity)))
    line_length = np.median([section.line.chainage[-1] for section in result.sections])
    estimates, findings = [], []
    for name in dict.fromkeys(wells.name):
        rows = np.flatnonzero([each == name for each in wells.name])
        distance = np.hypot(stations.x - wells.x[rows[0]], stations.y - wells.y[rows[0]])
        if np.isnan(distance).all():
            nearest, apart = int(np.nanargmin(np.abs(velocity - np.nanmedian(velocity)))), 1.0
            message = tr("The well {name} has no position, so it is compared with the site's typical cover.")
            findings.append(Finding("well_without_position", message.format(name=name), warning=False))
        else:
            nearest = int(np.argmin(np.where(np.isfinite(velocity), distance, np.inf)))
            apart = float(distance[nearest] / line_length)
        value, sd = _fit_well(wells, rows, *places[nearest], result.anisotropy) if apart <= 1 else (1.0, np.inf)
        sd = float(np.sqrt(sd**2 + VELOCITY_ERROR**2 + min(4 * apart, 1) * variation**2))
        estimates.append(AnisotropyEstimate(tr("well {name}").format(name=name), value, sd))
    return estimates, findings


def _fit_well(wells: WellTimes, rows: Integers, section: Section, station: int, assumed: float) -> tuple[float, float]:
    """The anisotropy from one well, and the standard deviation of its logarithm from the readings alone."""
    # Depths times the anisotropy are what the surface times fix.
    column = [
        (one.depth[station] * assumed, one.velocity[station])
        for one in section.refractors
        if one is not section.bedrock
    ]
    tops, velocities = np.array([pair for pair in column if np.isfinite(sum(pair))]).reshape(-1, 2).T
    base = assumed * np.fmax(section.bedrock.depth[station], section.min_depth[station])
    law = VelocityLaw(
        float(section.surface_velocity[station]), section.cover_gradient / assumed, section.cover_exponent
    )
    first_base = tops[0] if len(tops) else np.inf

    def times(stretch: float, some: Integers) -> Floats:
        depth, offset = stretch * wells.depth[some], wells.offset[some]
        crossed = np.clip(depth[:, None] - tops, 0, np.diff(np.append(tops, np.inf)))
        vertical = law.vertical_time(np.minimum(depth, first_base)) + crossed @ (1 / velocities)
        return np.where(depth <= first_base, law.travel_time(offset, depth), vertical * np.hypot(1, offset / depth))

    value, sd = assumed, np.inf
    for _ in range(2):
        depth = value * wells.depth[rows]
        # Under an interface the ray is taken as straight, which holds only if it is steep.
        some = rows[(depth < IN_COVER * base) & ((depth <= first_base) | (wells.offset[rows] <= depth / 2))]
        if not len(some):
            break
        error = np.where(wells.error[some] > 0, wells.error[some], USUAL_ERROR)
        fit = least_squares(
            lambda log, some=some, error=error: (times(np.exp(log[0]), some) - wells.time[some]) / error,
            [np.log(value)],
            bounds=(-3, 3),
            loss="soft_l1",
        )
        scatter = max(1.0, float(np.sqrt(2 * fit.cost / max(len(some) - 1, 1))))
        value, sd = float(np.exp(fit.x[0])), scatter / max(float(np.linalg.norm(fit.jac)), 1e-9)
    return value, sd
