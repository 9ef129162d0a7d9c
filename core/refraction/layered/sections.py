"""Turns a fitted line into a `Section`: what the rays really saw, and how sure each depth is."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from ...numerics import Booleans, Floats
from ...section import Section, seen_refractor, unseen_refractor
from ..physics.cover import layered_columns
from ..physics.plane_layers import UNSEEN_CONTRAST, least_delay, vertical_slowness
from .line_fit import LineFit
from .ray_paths import ray_paths

# Empirical values, unless a comment gives their origin.
FEWEST_RAYS, FEWEST_SHARE = 3, 0.03  # the second of a line's picks; a layer can be made to fit fewer, if they are early
INSIDE = 0.2  # share of a layer's depth
TRACING_ERROR, LEAST_SD = 0.005, 0.03  # share of the depth; m
# Beside a flank steeper than this, first arrivals come from the flank's top and hide how soon its foot begins.
STEEP_SLOPE = 0.35
FAULT_POSITION_SD = 1.5  # m
LEAST_COSINE = 0.5  # of the critical angle; across a slighter step, times hardly depend on depth


def build_section(fit: LineFit, covariance: Floats, with_rays: bool) -> Section:
    """Return the line's section, with the deepest layer as bedrock.

    A depth's variance is its posterior variance, plus empirical terms for the ray
    tracing, for steep flanks and for stretches without reversed cover.
    """
    line, unknowns, usable = fit.profile.line, fit.unknowns, fit.profile.usable
    depths, variances = _depths_with_variance(fit, covariance)
    velocities = unknowns.velocities(fit.values, line.chainage)
    laws, tops = unknowns.laws(fit.values), np.vstack([0 * line.chainage, depths])
    # A law's value at the very top is an extrapolation; rays measure the layer a little way in.
    inside = np.minimum(INSIDE * tops, np.diff(tops, axis=0, append=np.inf) / 2)
    refractors = []
    for index, (depth, variance) in enumerate(zip(depths, variances)):
        # A depth that the picks hardly constrain is the smoothing's guess, not a measurement.
        seen = _reached(fit, index + 1) & (np.sqrt(variance) < np.maximum(0.5 * depth, line.spacing))
        variance += (TRACING_ERROR * depth) ** 2 + LEAST_SD**2 + _steep_flank_error(fit, depth) ** 2
        velocity = velocities[index + 1] * laws[index + 1].speedup(inside[index + 1])
        above = velocities[index] * laws[index].speedup(depth - tops[index])
        variance += _unreversed_error(fit, index + 1, depth, velocity, above) ** 2
        refractors.append(seen_refractor(depth, np.sqrt(variance), velocity, seen))
    bedrock = refractors[-1] if refractors else unseen_refractor(len(line.chainage))
    unseen = np.isnan(bedrock.depth)
    min_depth = np.full(len(unseen), np.nan)
    if unseen.any():
        min_depth[unseen] = _min_depth(fit, depths, velocities)[unseen]

    model_time, layer, used = np.full(len(usable), np.nan), np.zeros(len(usable), int), usable.copy()
    model_time[usable], layer[usable], used[usable] = fit.times - fit.residuals, fit.rays.layer + 1, fit.kept
    section = Section(
        line=line,
        refractors=tuple(refractors),
        bedrock=bedrock,
        min_depth=min_depth,
        surface_velocity=velocities[0],
        model_time=model_time,
        layer=layer,
        used=used,
        trigger_delay=np.where(fit.faulty, fit.values[unknowns.delay], 0.0),
        cover_gradient=laws[0].gradient,
        cover_exponent=laws[0].exponent,
        rays=ray_paths(fit) if with_rays else None,
    )
    return replace(section, columns=layered_columns(tops, velocities, laws, _depth_seen(fit, section)))


def _depth_seen(fit: LineFit, section: Section) -> Floats:
    """How deep in m the velocities are measured: to where the rays turn in each layer whose top they reached."""
    tops = [0 * section.surface_velocity, *(refractor.depth for refractor in section.refractors)]
    bases = [*(np.nan_to_num(top, nan=np.inf) for top in tops[1:]), tops[0] + np.inf]
    seen = [0.999 * section.min_depth]
    for layer, (top, base) in enumerate(zip(tops, bases)):
        dives = np.sort(fit.rays.dives[fit.kept & (fit.rays.layer == layer)])[: -FEWEST_RAYS + 1].max(initial=0)
        seen.append(np.minimum(1.001 * top + dives, base))
    # Above an interface that the rays did not reach, they say nothing of how far the layer goes on.
    depths = fit.unknowns.depths(fit.values, fit.profile.line.chainage)[0]
    unreached = np.isnan(np.fmax.accumulate(tops[:0:-1], axis=0))[::-1] if len(depths) else np.zeros(depths.shape, bool)
    return np.minimum(np.fmax.reduce(seen), np.where(unreached, 0.999 * depths, np.inf).min(axis=0, initial=np.inf))


def _depths_with_variance(fit: LineFit, covariance: Floats) -> tuple[Floats, Floats]:
    """Return the interfaces' depths in m and their variances from pick noise, as (interfaces, geophones)."""
    depths, derivatives = fit.unknowns.depths(fit.values, fit.profile.line.chainage)
    # Rounding can make a variance negative.
    return depths, np.abs(((derivatives @ covariance) * derivatives).sum(axis=2))


def _reached(fit: LineFit, layer: int) -> Booleans:
    """Tell which geophones recorded a layer's head wave, or have it running beneath them."""
    graph, rays, line = fit.unknowns.graph, fit.rays, fit.profile.line
    refracted = fit.kept & (rays.layer == layer)
    if refracted.sum() < max(2 * FEWEST_RAYS, FEWEST_SHARE * len(refracted)):
        return np.zeros(len(line.chainage), bool)
    edges = rays.edge[refracted[rays.pick] & (rays.edge >= graph.layer_starts[layer])]
    count = len(graph.x)
    beneath = np.cumsum(
        np.bincount(graph.left[edges], minlength=count) - np.bincount(graph.right[edges], minlength=count)
    )
    passing = np.interp(line.chainage, graph.x, np.maximum(beneath, np.append(0, beneath[:-1])))
    recorded = np.bincount(line.picks.geophone[fit.profile.usable][refracted], minlength=len(line.chainage))
    # A dead channel at the end of a spread is as well known as the gap between two live ones.
    nearby = np.convolve(recorded, np.ones(5), "same")
    return (passing >= FEWEST_RAYS) | (nearby >= FEWEST_RAYS)


def _steep_flank_error(fit: LineFit, depth: Floats) -> Floats:
    """Return the error in m that a steep flank may hide at each geophone."""
    steps = np.diff(fit.profile.line.chainage)
    # A flat interface under rough ground hides nothing, nor does one that follows a hillside.
    change = np.minimum(np.abs(np.diff(depth)), np.abs(np.diff(fit.profile.line.geophones.z - depth)))
    excess = np.maximum(change - STEEP_SLOPE * steps, 0)
    before, after = excess.copy(), excess.copy()
    # At a mapped fault the question is only whether a geophone is on the side that the map says.
    chainage = fit.profile.line.chainage
    for place in fit.unknowns.graph.faces.mean(axis=1):
        gap = np.searchsorted(chainage, place) - 1
        wrong_side = ndtr(-np.abs(chainage[gap : gap + 2] - place) / FAULT_POSITION_SD)
        before[gap], after[gap] = change[gap] * np.sqrt(wrong_side)
    return np.append(before, 0) + np.append(0, after)


def _unreversed_error(fit: LineFit, layer: int, depth: Floats, velocity: Floats, above: Floats) -> Floats:
    """The error in m beyond the stretch where a layer, or a deeper one, is recorded from both sides.

    There a dip and a change of velocity can stand in for each other, so only half of either is believed; less if the
    residuals are correlated, since they may also stand in for whatever the layers lack. Slowness s in place of the
    stretch's s0 takes the time of int (s - s0) dx / q metres of depth, q being the vertical slowness just `above`.
    """
    line, graph = fit.profile.line, fit.unknowns.graph
    geophone = line.picks.geophone[fit.profile.usable]
    refracted = fit.kept & (fit.rays.layer >= layer)
    forward = graph.receiver > graph.shot_column[graph.shot]
    first = geophone[refracted & forward].min(initial=len(depth))
    last = geophone[refracted & ~forward].max(initial=-1)
    usual = np.median(velocity[first : last + 1] if first <= last else velocity)
    delay = np.cumsum((1 / velocity - 1 / usual) * np.gradient(line.chainage))
    slowness = fit.unknowns.layering.anisotropy * np.fmax(vertical_slowness(above, usual), LEAST_COSINE / above)
    both = np.array([depth, delay])
    nearest = np.clip(np.arange(len(depth)), first, last)
    dip, late = both - (both[:, nearest] if first <= last else np.median(both, axis=1, keepdims=True))
    return max(1 - fit.noise.effective_fraction, 0.5) * np.hypot(dip, late / slowness)


def _min_depth(fit: LineFit, depths: Floats, velocities: Floats) -> Floats:
    """The depth in m under each geophone at which the fitted layers reach the `least_delay` of the picks nearby."""
    line, graph = fit.profile.line, fit.unknowns.graph
    cover, layers = fit.unknowns.laws(fit.values)[0], len(velocities)
    offset = fit.profile.offset
    start, end = graph.x[graph.shot_column[graph.shot]], graph.x[graph.receiver]
    in_cover = fit.kept & (fit.rays.layer < max(layers - 1, 1))
    trial = np.linspace(0, fit.unknowns.deepest, 200)
    seen = np.zeros(len(line.chainage))
    for station, chainage in enumerate(line.chainage):
        # Picks that end near the geophone, or turn under it.
        near = np.minimum(np.abs(start - chainage), np.abs(end - chainage)) <= line.spacing
        near = in_cover & (near | (np.abs((start + end) / 2 - chainage) <= offset / 4))
        if not near.any():
            continue
        layer = np.searchsorted(depths[:-1, station], trial)
        column = velocities[layer, station] * np.where(layer == 0, cover.speedup(trial), 1.0)
        fastest = np.max(offset[near] / np.maximum(fit.rays.time[near], 1e-6))
        rock = velocities[-1, station] if layers > 1 else UNSEEN_CONTRAST * max(fastest, column[0])
        slowness = cover.anisotropy * np.fmax(vertical_slowness(column, rock), 1e-6)
        delay = (np.cumsum(slowness) - slowness[0]) * trial[1]
        seen[station] = np.interp(least_delay(fit.rays.time, fit.noise.sd, offset, rock)[near].max(), delay, trial)
    return np.minimum(seen, depths[-1]) if layers > 1 else seen
