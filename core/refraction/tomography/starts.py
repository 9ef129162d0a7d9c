"""Starting models, as the logarithm of velocity in m/s at each node."""

from __future__ import annotations

import numpy as np
from scipy.ndimage import gaussian_filter
from scipy.optimize import least_squares

from ...numerics import Floats
from ...section import Section
from .mesh import Mesh

SLOWEST, FASTEST = 50.0, 8000.0  # m/s
OFFSET_GROUPS = 30
SHARPEST = 3.0  # exponent of the depth in the fitted gradient; at 1 it is steepest at the surface
DIVE = 0.1  # growth of log velocity down the whole mesh; in uniform rock no ray would enter it
BLUR = 0.8  # nodes


def fitted_gradient(mesh: Mesh) -> Floats:
    """Return the velocity V1 - (V1 - V0) exp(-(z/h)^p) under all columns that best fits time against offset."""
    line, usable = mesh.profile.line, mesh.profile.usable
    picks = line.picks
    rise = line.geophones.z[picks.geophone] - (line.shots.z - line.shots.depth)[picks.shot]
    distance, time = np.hypot(line.offset, rise)[usable], picks.time[usable]
    order = np.argsort(distance, kind="stable")
    # Small groups at short offsets, where the curve bends most.
    cuts = np.unique((len(order) * np.linspace(0, 1, OFFSET_GROUPS + 1)[1:-1] ** 2).astype(int))
    groups = np.split(order, cuts[cuts > 0])
    offset, time = np.array([(np.median(distance[group]), np.median(time[group])) for group in groups]).T
    time = np.maximum(time, 1e-4)
    depth = mesh.depth * mesh.anisotropy

    def velocity(values: Floats) -> Floats:
        top, gain, scale, power = np.exp(values)
        return top * (gain - (gain - 1) * np.exp(-((depth / scale) ** power))) * np.exp(DIVE * depth / depth[-1])

    def misfit(values: Floats) -> Floats:
        slowness = 1 / velocity(values)
        vertical = np.sqrt(np.maximum(slowness**2 - slowness[:, None] ** 2, 0))
        intercept = (vertical[:, 1:] + vertical[:, :-1]) @ np.diff(depth)
        return ((offset[:, None] * slowness + intercept).min(axis=1) - time) / (time + time.mean())

    top = np.clip(np.median((offset / time)[:4]), 1.1 * SLOWEST, FASTEST / 1.1)
    bounds = np.log([[SLOWEST, 1, depth[1], 0.7], [FASTEST, 40, depth[-1], SHARPEST]])
    best = least_squares(misfit, np.log([top, 4, depth[-1] / 4, 1.5]), bounds=bounds, ftol=1e-4, max_nfev=30)
    return bounded(np.log(velocity(best.x))[:, None] + np.zeros(mesh.shape))


def from_layers(mesh: Mesh, section: Section) -> Floats:
    """Return a layered section, continued through its gaps and blurred a little."""

    def along(values: Floats) -> Floats:
        known = np.isfinite(values)
        return np.interp(mesh.chainage, section.line.chainage[known], values[known])

    depth = mesh.depth[:, None]
    slowness = 1 / (along(section.surface_velocity) * (1 + section.cover_gradient * depth) ** section.cover_exponent)
    thickness = np.gradient(mesh.depth)[:, None]
    for refractor in section.refractors:
        if np.isfinite(refractor.depth + refractor.velocity).any():
            below = np.clip((depth - along(refractor.depth)) / thickness + 0.5, 0, 1)
            slowness += below * (1 / along(refractor.velocity) - slowness)
    return bounded(DIVE * depth / depth[-1] - np.log(gaussian_filter(slowness, BLUR, mode="nearest")))


def bounded(model: Floats) -> Floats:
    """Return a model within the velocities that ground can have."""
    return np.clip(model, np.log(SLOWEST), np.log(FASTEST))
