"""Starting models. No one of them suits every site, so the inversion tries several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from ...numerics import Floats
from ...units import P_VELOCITY
from ..physics.cover import Cover
from ..physics.laws import VelocityLaw
from ..physics.plane_layers import delay_matrix, intercept_times
from ..profile import Profile
from .graph import Graph
from .line_fit import LineFit
from .unknowns import Layering, Unknowns

# Empirical values, unless a comment gives their origin.
OFFSET_BINS = 20
GRADIENT_TRIALS = 16
START_CONTRAST = 1.3


@dataclass(frozen=True, eq=False)
class FlatModel:
    """Flat isotropic layers: `thickness` in m, and `velocity` in m/s with one more entry for the half-space."""

    thickness: Floats
    velocity: Floats

    @classmethod
    def equivalent(cls, thickness: Floats, velocity: Floats, cover: Cover) -> FlatModel:
        """Return the flat isotropic layers with about the same delays as layers under a given cover."""
        velocity = velocity.copy()
        if len(thickness):
            velocity[0] *= _mean_speedup(cover, thickness[0])
        return cls(thickness * cover.anisotropy, velocity)

    def scaled_to(self, profile: Profile) -> FlatModel:
        """Return these velocities with all thicknesses multiplied by the factor that suits one line best."""
        offset, time = _median_curve([profile])
        factors = np.geomspace(0.1, 10, 61)
        intercepts = np.append(0, intercept_times(self.thickness, self.velocity))
        branches = offset[:, None] / self.velocity + factors[:, None, None] * intercepts
        misfits = np.abs(branches.min(axis=2) - time).sum(axis=1)
        return FlatModel(self.thickness * factors[misfits.argmin()], self.velocity)


def flat_model(profiles: Sequence[Profile], layers: int) -> FlatModel:
    """Return the flat layers that best fit the lines' time against offset, trying every set of crossovers."""
    offset, time = _median_curve(profiles)
    candidates = np.concatenate([[offset[0] * 0.7], np.sqrt(offset[:-2] * offset[1:-1])])
    if len(candidates) < layers:
        candidates = np.geomspace(offset[0] * 0.7, offset[-1] * 0.7, layers)
    crossovers = np.array([(*chosen, np.inf) for chosen in combinations(candidates, layers - 1)])
    # Time is a sum of ramps that level off at the crossovers; positive weights make each layer faster than the last.
    weight = 1 / np.sqrt(np.maximum(time, 0.1 * time.max()))
    ramps = np.minimum(offset[:, None], crossovers[:, None, :]) * weight[:, None]
    normal = ramps.transpose(0, 2, 1) @ ramps
    normal += 1e-9 * normal.max() * np.eye(layers)
    drops = np.linalg.solve(normal, ((time * weight) @ ramps)[..., None])[..., 0]
    drops[:, -1] = np.maximum(drops[:, -1], 1 / P_VELOCITY.fastest)
    for layer in range(layers - 2, -1, -1):
        drops[:, layer] = np.maximum(drops[:, layer], (START_CONTRAST - 1) * drops[:, layer + 1 :].sum(axis=1))
    best = np.abs((ramps @ drops[..., None])[..., 0] - time * weight).sum(axis=1).argmin()
    velocity = 1 / np.cumsum(drops[best, ::-1])[::-1]
    velocity *= max(1.0, P_VELOCITY.slowest / velocity[0])
    intercepts = np.cumsum(drops[best, :-1] * crossovers[best, :-1])
    thickness = np.linalg.solve(2 * delay_matrix(velocity), intercepts) if layers > 1 else np.zeros(0)
    return FlatModel(np.maximum(thickness, 0.05 * crossovers[best, :-1]), velocity)


def flat_start(profile: Profile, graph: Graph, layering: Layering, flat: FlatModel) -> LineFit:
    """Start a line from flat layers, scaled to its own times."""
    unknowns = Unknowns(profile, graph, layering)
    thickness, velocity = flat.scaled_to(profile).thickness, flat.velocity.copy()
    if layering.graded and len(thickness):
        velocity[0] /= _mean_speedup(layering.cover, thickness[0])
    thickness = thickness / layering.cover.anisotropy
    return LineFit(profile, unknowns, unknowns.pack(thickness, velocity, layering.cover.gradient))


def curve_starts(profiles: Sequence[Profile], graphs: Sequence[Graph], cover: Cover) -> list[LineFit]:
    """Start every line from the graded layer over level rock that best fits time against offset.

    `cover` gives the exponent and the anisotropy. A strong gradient is too far from any uniform fit to be reached
    from there.
    """
    offset, time = _median_curve(profiles)
    weight = 1 / np.sqrt(np.maximum(time, 0.1 * time.max()))
    crossovers = offset[: max(len(offset) - 2, 1)]
    best = (
        np.inf,
        VelocityLaw(float(np.median(offset / time)), 1 / offset.max()),
        offset.max() / 10,
        P_VELOCITY.fastest / 2,
    )
    for rate in np.geomspace(0.3, 30 ** (1 / cover.exponent**0.5) * 10, GRADIENT_TRIALS) / offset.max():
        dive = VelocityLaw(1.0, rate, cover.exponent).surface_time(offset)
        in_cover = np.minimum(dive, dive[: len(crossovers), None])
        in_rock = np.maximum(offset - crossovers[:, None], 0)
        columns = np.stack([in_cover, in_rock], 2) * weight[:, None]
        slowness = np.linalg.pinv(columns) @ (time * weight)
        misfits = np.abs((columns @ slowness[..., None])[..., 0] - time * weight).sum(axis=1)
        at = int(misfits.argmin())
        if misfits[at] < best[0] and slowness[at, 0] > 0:
            top, rock = slowness[at, 0], max(slowness[at, 1], 1 / P_VELOCITY.fastest)
            law = VelocityLaw(1 / top, rate, cover.exponent)
            depth = float(law.depth_from_delay((top * dive[at] - rock * crossovers[at]) / 2, 1 / rock))
            if depth > 0:
                best = misfits[at], law, depth, 1 / rock
    _, law, depth, rock_velocity = best
    graded = replace(cover, gradient=law.gradient * cover.anisotropy)
    layering = Layering(2, graded, depth / cover.anisotropy)
    velocity = np.array([law.surface_velocity, rock_velocity])
    lines = []
    for profile, graph in zip(profiles, graphs):
        unknowns = Unknowns(profile, graph, layering)
        offset, time = _median_curve([profile])
        depths = depth * np.geomspace(0.2, 3, 31)
        head = offset / rock_velocity + 2 * law.delay(depths, rock_velocity)[:, None]
        own = depths[np.abs(np.fmin(head, law.surface_time(offset)) - time).sum(axis=1).argmin()]
        start = unknowns.pack(np.array([own / cover.anisotropy]), velocity, graded.gradient)
        lines.append(LineFit(profile, unknowns, start))
    return lines


def graded_start(parent: LineFit, layering: Layering) -> LineFit:
    """Start from a fitted line, giving its top layer the layering's gradient and about the same delay."""
    thickness, velocity = parent.unknowns.layers_of(parent.values)
    depths = np.linspace(0, np.median(thickness[0]), 40)
    before, after = (1 / cover.speedup(depths) for cover in (parent.unknowns.cover(parent.values), layering.cover))
    # Direct waves skim the top of the layer, and the delays sum all of it.
    faster = after[:12].mean() / before[:12].mean()
    velocity[0] *= faster
    thickness[0] *= faster * before.mean() / after.mean()
    return _child(parent, parent.unknowns.graph, layering, thickness, velocity)


def split_start(parent: LineFit, graph: Graph, layering: Layering, on_top: bool) -> LineFit:
    """Start from a fitted line with one more layer: a slow skin `on_top`, or else a faster base to the cover.

    The new layer is made just thick enough to give first arrivals, or no pick would ever move it.
    """
    thickness, velocity = parent.unknowns.layers_of(parent.values)
    split = 0 if on_top else len(thickness) - 1
    whole, below = np.median(velocity[split : split + 2], axis=1)
    if on_top:
        factors, share = np.array([0.65, min(1.3, (below / whole) ** 0.4)]), 0.3
    else:
        factors, share = np.array([1.0, (below / whole) ** 0.5]), 0.6
    slowness = delay_matrix(np.array([*(factors * whole), whole, max(np.median(velocity[-1]), 1.3 * whole)]))[-1]
    parts = np.array([share, 1 - share]) * slowness[2] / slowness[:2]
    thickness = np.vstack([thickness[:split], parts[:, None] * thickness[split], thickness[split + 1 :]])
    velocity = np.vstack([velocity[:split], factors[:, None] * velocity[split], velocity[split + 1 :]])
    return _child(parent, graph, layering, thickness, velocity)


def stretched(parent: LineFit, layering: Layering) -> LineFit:
    """Return a fitted line under the layering's anisotropy, with the depths that keep its surface times."""
    unknowns = Unknowns(parent.profile, parent.unknowns.graph, layering)
    values = parent.values.copy()
    values[unknowns.thickness] *= parent.unknowns.layering.cover.anisotropy / layering.cover.anisotropy
    return parent.continued(unknowns, values)


def _child(parent: LineFit, graph: Graph, layering: Layering, thickness: Floats, velocity: Floats) -> LineFit:
    unknowns = Unknowns(parent.profile, graph, layering)
    # The parent's sideways changes of velocity may only have stood in for what its layers lacked.
    level = np.median(velocity, axis=1, keepdims=True)
    velocity = np.vstack([np.broadcast_to(level[:-1], velocity[:-1].shape), velocity[-1:]])
    return LineFit(parent.profile, unknowns, unknowns.pack(thickness, velocity, layering.cover.gradient))


def _mean_speedup(cover: Cover, depth: float) -> float:
    return float(1 / np.mean(1 / cover.speedup(np.linspace(0, depth, 20))))


def _median_curve(profiles: Sequence[Profile]) -> tuple[Floats, Floats]:
    """Median offset in m and time in s, in bins that are narrow near the shot, where the thin layers show."""
    offset = np.concatenate([profile.offset for profile in profiles])
    time = np.concatenate([profile.time for profile in profiles])
    apart = offset > 0.1 * min(profile.line.spacing for profile in profiles)
    offset, time = offset[apart], np.maximum(time[apart], 1e-5)
    bins = np.minimum((np.sqrt(offset / offset.max()) * OFFSET_BINS).astype(int), OFFSET_BINS - 1)
    medians = np.array([(np.median(offset[bins == one]), np.median(time[bins == one])) for one in np.unique(bins)])
    return medians[:, 0], medians[:, 1]
