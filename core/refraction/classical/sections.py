"""From a method's depths to a `Section`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...findings import Finding
from ...numerics import Floats, fill_gaps
from ...section import Refractor, Section, Working
from ...translation import tr
from .spread import Spread, Unexplained

LEAST_SD, METHOD_ERROR = 0.05, 0.015  # m; share of the depth
MISSING_LAYER_ERROR = 0.2  # share of the depth, under a layer that other lines saw and this one did not
UNSEEN_CONTRAST = 2.0  # assumed for rock that no line saw


@dataclass(frozen=True, eq=False)
class Reading:
    """What a method made of one line.

    `refractors` are keyed by the layer beneath them (2 = the first), with vertical depths; `depth_sd` holds the
    method's own errors, to which `build_section` adds the cover's. `head_time` is each pick's modelled time in s,
    without trigger delay and from the shot's true depth, or NaN; direct waves left NaN are filled in.
    """

    refractors: Mapping[int, Refractor]
    head_time: Floats
    workings: Sequence[Working] = ()
    findings: Sequence[Finding] = ()


def build_section(spread: Spread, reading: Reading, rock_velocity: float | None = None) -> Section:
    """Return the line's section, in which no interface lies above the ground or above a shallower one.

    `rock_velocity` is the site's, in m/s; it says how deep the picks saw where they met no rock.
    """
    line, branches, top = spread.line, spread.branches, spread.top
    nothing = np.full(len(line.chainage), np.nan)
    refractors, above, share = [], np.zeros(len(nothing)), np.hypot(top.error, METHOD_ERROR)
    for layer in range(2, spread.layers + 1):
        given = reading.refractors.get(layer)
        if given is None:
            refractors.append(Refractor(nothing, nothing, nothing))
            share = np.hypot(share, MISSING_LAYER_ERROR)
            continue
        depth = np.maximum(given.depth, above)
        sd = np.sqrt(given.depth_sd**2 + (share * depth) ** 2 + (depth - given.depth) ** 2 + LEAST_SD**2)
        known = np.isfinite(depth) & np.isfinite(sd) & np.isfinite(given.velocity)
        refractors.append(Refractor(*(np.where(known, part, np.nan) for part in (depth, sd, given.velocity))))
        above = np.fmax(above, refractors[-1].depth)

    model_time = np.where(
        np.isnan(reading.head_time) & (branches.layer == 1), top.direct_times(branches), reading.head_time
    )
    used = branches.used & np.isfinite(model_time)
    if not used.any():
        raise Unexplained(tr("none of its picks fits a layer. Check the picks and their layers."))
    unseen = np.isnan(refractors[-1].depth)
    return Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=refractors[-1],
        min_depth=np.where(unseen, _depth_seen(spread, refractors, rock_velocity), np.nan) if unseen.any() else nothing,
        surface_velocity=top.velocity(),
        model_time=model_time + branches.trigger_delay[line.picks.shot],
        layer=branches.layer,
        used=used,
        trigger_delay=branches.trigger_delay,
        cover_gradient=top.law.gradient,
        cover_exponent=top.law.exponent,
        workings=tuple(reading.workings),
    )


def _depth_seen(spread: Spread, refractors: Sequence[Refractor], rock_velocity: float | None) -> Floats:
    """How deep, in m, level rock must lie for its head wave to have beaten no pick that starts or ends nearby."""
    line, branches, top = spread.line, spread.branches, spread.top
    speeds = [top.velocity(), *(each.velocity for each in refractors[:-1])]
    rock = rock_velocity or UNSEEN_CONTRAST * float(np.nanmax(speeds))
    lead = (branches.time - 2 * branches.error - line.offset / rock) / 2
    lead = np.where(branches.used & (branches.layer < spread.layers), lead, 0.0)
    delay, by_shot = np.zeros(len(line.chainage)), np.zeros(len(line.shots.x))
    np.maximum.at(delay, line.picks.geophone, lead)
    np.maximum.at(by_shot, line.picks.shot, lead)
    near = np.abs(line.chainage[:, None] - line.shot_chainage) <= line.spacing
    delay = np.maximum(delay, (near * by_shot).max(axis=1))
    # All of the delay is put in the slowest layer, which gives the least depth.
    depth = np.nan_to_num(top.depth_from_delay(delay, rock))
    if np.isfinite(refractors[-1].depth).any():
        # Half the lead overstates the delay at the shallow end of a path.
        depth = np.minimum(depth, fill_gaps(line.chainage, refractors[-1].depth))
    return np.fmax.reduce([depth, *(each.depth for each in refractors[:-1])])
