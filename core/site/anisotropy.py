"""Settles the cover's anisotropy, which surface times cannot, from well times and buried shots."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.optimize import least_squares
from scipy.special import chdtrc

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..geology import WellTimes
from ..mapping import Stations
from ..numerics import Floats, Integers
from ..refraction.noise import USUAL_ERROR
from ..refraction.physics.laws import VelocityLaw
from ..refraction.solver import VAGUEST, AnisotropyEstimate
from ..section import Interpretation, Section
from ..survey import Survey
from ..translation import tr

# Empirical values, unless a comment gives their origin.
USUAL, PLAUSIBLE = (0.85, 1.4), (0.7, 1.7)
DISCORD_CHANCE = 0.01
STRONG_ANISOTROPY = 1.25
VELOCITY_ERROR = 0.02  # of the cover's velocity under a geophone, as a share
IN_COVER = 0.9  # of the depth to rock; a deeper reading may have come through the rock


def check_given(value: float | None, sd: float) -> None:
    """Refuse an anisotropy that no ground has."""
    if value is not None and not (0.5 <= value <= 2 and 0 <= sd <= 0.5):
        message = tr("An anisotropy of {value:g} ± {sd:g} is not possible. Give 0.5 to 2 (usually 1 to 1.25), or none.")
        raise BedrockError(message.format(value=value, sd=sd))


def settle_anisotropy(
    estimates: Sequence[AnisotropyEstimate], given: float | None, given_sd: float
) -> tuple[float, float, list[Finding]]:
    """Return the anisotropy, the standard deviation of its logarithm, and what to say about them.

    It is the one that was `given`, or else the one the estimates show, or else 1.
    """
    vague = _vague([estimate for estimate in estimates if estimate.sd > VAGUEST])
    estimates = [estimate for estimate in estimates if estimate.sd <= VAGUEST]
    if given is not None:
        return given, given_sd / given, _given(given, given_sd, estimates) + vague
    if not estimates:
        return 1.0, 0.0, vague
    value, sd, findings = _combine(estimates)
    return value, sd, findings + vague


def _combine(estimates: Sequence[AnisotropyEstimate]) -> tuple[float, float, list[Finding]]:
    """The anisotropy, the standard deviation of its logarithm, and what to say about them.

    It is the inverse-variance mean of ln a, whose error is widened by the reduced chi-square. If the estimates fail a
    chi-square test, it is their median, and its error is their whole scatter.
    """
    logs, weights = np.log([one.value for one in estimates]), np.array([one.sd for one in estimates]) ** -2.0
    centre = float(np.average(logs, weights=weights))
    misfit, freedom = float(weights @ (logs - centre) ** 2), len(logs) - 1
    sd = float(np.sqrt(max(misfit / max(freedom, 1), 1) / weights.sum()))
    findings = []
    if freedom and chdtrc(freedom, misfit) < DISCORD_CHANCE:
        # They are not readings of one number, so their scatter does not average down.
        centre = float(np.median(logs))
        sd = float(np.sqrt(np.sum((logs - centre) ** 2) / freedom))
        worst_first = sorted(estimates, key=lambda one: -abs(np.log(one.value) - centre) / one.sd)
        message = tr(
            "No single anisotropy reconciles the evidence: {estimates}. The median is used, and the whole spread is "
            "in the depths' standard deviations. Check the logs and positions, and whether all reached the same rock."
        )
        findings.append(Finding("anisotropy_discord", message.format(estimates=_listed(worst_first))))
    value = float(np.exp(centre))
    # One source may be mistaken, so an unusual value needs a second.
    lowest, highest = PLAUSIBLE if len(estimates) > 1 else USUAL
    if not lowest <= value <= highest:
        message = tr(
            "The evidence would need an anisotropy of {value:.2f}, which is hard to believe ({estimates}). The "
            "refractor may not be the rock that was drilled, a layer may be hidden, or the units may be wrong. The "
            "depths are left isotropic, with the disagreement in their standard deviations."
        )
        findings.append(Finding("anisotropy_implausible", message.format(value=value, estimates=_listed(estimates))))
        return 1.0, float(np.hypot(centre, sd)), findings
    message = tr(
        "The cover's anisotropy is calibrated at {value:.2f} ± {sd:.2f}, from {estimates}. It also absorbs any error "
        "from a hidden layer. Its own error is in the depths' standard deviations."
    ).format(value=value, sd=value * sd, estimates=_listed(estimates))
    return value, sd, [Finding("anisotropy", message, warning=not USUAL[0] <= value <= USUAL[1]), *findings]


def _given(value: float, sd: float, estimates: Sequence[AnisotropyEstimate]) -> list[Finding]:
    message = tr("The cover's anisotropy was given as {value:.2f} ± {sd:.2f}.").format(value=value, sd=sd)
    findings = [Finding("anisotropy", message, warning=False)]
    against = [one for one in estimates if abs(np.log(one.value / value)) > 3 * np.hypot(one.sd, sd / value)]
    if against:
        message = tr("The given anisotropy disagrees with {estimates}. Leave it empty to have it calibrated.")
        findings.append(Finding("anisotropy_discord", message.format(estimates=_listed(against))))
    return findings


def describe_assumed(sections: Sequence[Section]) -> list[Finding]:
    """Say what it may cost that nothing has measured the anisotropy of some sections."""
    depth = np.concatenate([np.empty(0), *(section.bedrock.depth for section in sections)])
    if np.isnan(depth).all():
        return []
    share = 1 - 1 / STRONG_ANISOTROPY
    message = tr(
        "The cover is taken as isotropic, which surface times cannot check. At an anisotropy of {strong:g}, rock "
        "would be {share:.0%} shallower: by {mean:.1f} m on average and {most:.1f} m at most. This is not in the "
        "standard deviations. A borehole to rock, well times or a buried shot would settle it."
    ).format(strong=STRONG_ANISOTROPY, share=share, mean=share * np.nanmean(depth), most=share * np.nanmax(depth))
    # Cover that stiffens with depth is compacted and bedded, and so the likeliest to be anisotropic.
    return [Finding("anisotropy_assumed", message, warning=any(section.cover_gradient for section in sections))]


def _vague(estimates: Sequence[AnisotropyEstimate]) -> list[Finding]:
    if not estimates:
        return []
    message = tr("Too shallow, or too far from well-known depths, to calibrate the anisotropy: {sources}.")
    sources = name_some(one.source for one in estimates)
    return [Finding("anisotropy_vague", message.format(sources=sources), warning=False)]


def _listed(estimates: Sequence[AnisotropyEstimate]) -> str:
    return name_some(f"{one.source} ({one.value:.2f} ± {one.value * one.sd:.2f})" for one in estimates)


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
    upper = [one for one in section.refractors if one is not section.bedrock]
    column = [(one.depth[station] * assumed, one.velocity[station]) for one in upper]
    tops, velocities = np.array([pair for pair in column if np.isfinite(sum(pair))]).reshape(-1, 2).T
    base = assumed * np.fmax(section.bedrock.depth[station], section.min_depth[station])
    surface_velocity = float(section.surface_velocity[station])
    law = VelocityLaw(surface_velocity, section.cover_gradient / assumed, section.cover_exponent)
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
