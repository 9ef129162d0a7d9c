"""One section from several models of a line."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...numerics import Floats, fill_gaps
from ...section import Section, seen_refractor
from ...tomogram import Tomogram
from ..adjust import moved_to, with_bedrock, with_candidate
from ..averaging import Ensemble
from ..noise import NoiseEstimator
from ..profile import Profile

ROWS = 60
# Empirical: how far down the velocity section goes at least, in depths of bedrock.
INTO_ROCK = 1.25


def mean_section(models: Ensemble, sharp: Ensemble, line: int, profile: Profile) -> Section:
    """Return the weighted mean of the `models`, of which the layered ones are also given as `sharp`.

    The interfaces and rays are the best layered model's, stretched to the mean depth of bedrock. The picks' own
    error is the layered models' too, since a contour's says how far it may be from an interface, as the spread does.
    """
    depth, sections, layered = models.mean_depth(line), models.of_line(line), sharp.of_line(line)

    def sharp_mean(values: list[Floats], otherwise: Floats) -> Floats:
        mean = sharp.mean(values)
        return np.where(np.isnan(mean), otherwise, mean)

    last = sections[-1].bedrock
    sd = np.sqrt(sharp_mean([one.bedrock.local_sd**2 for one in layered], last.depth_sd**2))
    velocity = sharp_mean([one.bedrock.velocity for one in layered], last.velocity)
    rock = seen_refractor(depth, sd, velocity, np.isfinite(depth))
    least = models.mean(
        [np.fmax(one.min_depth, np.maximum(one.bedrock.depth - one.bedrock.depth_sd, 0)) for one in sections]
    )
    lead = with_candidate(with_bedrock(moved_to(layered[0], depth), rock, least), sharp.candidate(line, depth))

    model_time, used = models.weights @ [one.model_time for one in sections], profile.usable.copy()
    residuals = profile.time - model_time[used]
    used[used] = ~NoiseEstimator(profile).measure(residuals, 0).is_mispick(residuals)
    delays = np.array([one.trigger_delay for one in sections])
    return replace(
        lead,
        model_time=model_time,
        used=used,
        trigger_delay=np.where(models.weights @ (delays != 0) >= 0.5, models.weights @ delays, 0.0),
        tomogram=_velocity_section(models, sections, lead),
        columns=None,
    )


def _velocity_section(models: Ensemble, sections: list[Section], lead: Section) -> Tomogram | None:
    """The mean of ln V, after each model has been stretched to the lead's bedrock so that a sharp top stays sharp."""
    line, rock = lead.line, lead.bedrock.depth
    columns = [one.columns for one in (moved_to(section, rock) for section in sections) if one.columns is not None]
    if lead.rays is None:
        return None
    seen = np.fmax(models.mean([one.seen for one in columns]), INTO_ROCK * rock)
    seen = np.maximum(fill_gaps(line.chainage, seen), 0.5 * line.spacing)
    depth = np.linspace(0, seen.max(), ROWS)
    logs = np.tensordot(models.weights, [np.log(one.at(depth[:, None] + 0 * seen)) for one in columns], 1)
    return Tomogram(line.chainage, depth, line.geophones.z, np.exp(logs), depth[:, None] <= seen, lead.rays, None)
