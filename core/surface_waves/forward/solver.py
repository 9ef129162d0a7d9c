"""Dispersion and ellipticity of Rayleigh and Love waves in flat elastic layers over a half-space.

Models are arrays of shape (..., layers) in SI units, which broadcast against each other. The last layer is the
half-space, so `thickness` has one entry fewer. Frequencies are in Hz, in any order, and results have the shape
(..., frequencies). They are NaN where the mode would be faster than the half-space's Vs and so leaks into it.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np
from numpy.typing import ArrayLike

from ...errors import BedrockError
from ...numerics import Floats
from ...translation import tr
from .stiffness import Trials, love_determinant, rayleigh_determinant, surface_ratio

Determinant = Callable[[Trials, Floats], tuple[Floats, Floats]]

DETERMINANTS = {"rayleigh": rayleigh_determinant, "love": love_determinant}
BATCH = 32_000  # layers times trials; so many stay in the processor's cache
TOLERANCE = 1e-6  # of the last secant step, which leaves a far smaller error
NEARBY = 3e-4  # a longer step or a wider bracket may span other roots
NARROWEST = 1e-11  # of a bracket
SECANT_STEPS = 12  # after which every other step bisects
MOST_STEPS = 100  # more than those bisections need
DIFFERENCE = 1e-6  # relative step of the derivatives


def phase_velocity(
    thickness: ArrayLike,
    vp: ArrayLike,
    vs: ArrayLike,
    density: ArrayLike,
    frequency: ArrayLike,
    *,
    wave: str = "rayleigh",
    mode: int = 0,
) -> Floats:
    """Return the phase velocity in m/s of a "rayleigh" or "love" wave. Mode 0 is the slowest at each frequency."""
    return _solve((thickness, vp, vs, density), frequency, wave, mode, lambda _, velocity: velocity)


def group_velocity(
    thickness: ArrayLike,
    vp: ArrayLike,
    vs: ArrayLike,
    density: ArrayLike,
    frequency: ArrayLike,
    *,
    wave: str = "rayleigh",
    mode: int = 0,
) -> Floats:
    """Return the group velocity in m/s of a "rayleigh" or "love" wave."""
    model = thickness, vp, vs, density
    return _solve(model, frequency, wave, mode, lambda trials, velocity: _group(DETERMINANTS[wave], trials, velocity))


def ellipticity(
    thickness: ArrayLike, vp: ArrayLike, vs: ArrayLike, density: ArrayLike, frequency: ArrayLike, *, mode: int = 0
) -> Floats:
    """Return a Rayleigh wave's horizontal amplitude at the surface over its vertical one, without a sign."""
    return _solve((thickness, vp, vs, density), frequency, "rayleigh", mode, surface_ratio)


def _solve(
    model: tuple[ArrayLike, ...], frequency: ArrayLike, wave: str, mode: int, result: Callable[[Trials, Floats], Floats]
) -> Floats:
    """Find the mode for every model and frequency, and return `result` of its phase velocity."""
    if wave not in DETERMINANTS or mode < 0 or mode != int(mode):
        raise BedrockError(tr("The wave must be rayleigh or love, and the mode a whole number from 0."))
    frequency = np.asarray(frequency, float)
    if not np.all(np.isfinite(frequency) & (frequency > 0)):
        raise BedrockError(tr("Every frequency of a dispersion curve must be a number above zero."))
    models, shape = _checked_models(*(np.atleast_1d(np.asarray(part, float)) for part in model))
    angular = 2 * np.pi * frequency.ravel()
    values = np.full(models.density.shape[1] * angular.size, np.nan)
    batch = max(BATCH // len(models.density), 1)
    with np.errstate(all="ignore"):  # a trial may fall on a pole, and the search then bisects
        for start in range(0, values.size, batch):
            which, column = np.divmod(np.arange(start, min(start + batch, values.size)), angular.size)
            trials = models.take(which)
            trials = replace(trials, half_thickness=trials.half_thickness * angular[column])
            velocity = _search(DETERMINANTS[wave], trials, mode, *_start(trials, wave, mode))
            found = np.flatnonzero(np.isfinite(velocity))
            values[start + found] = result(trials.take(found), velocity[found])
    return values.reshape(shape + frequency.shape)


def _checked_models(thickness: Floats, vp: Floats, vs: Floats, density: Floats) -> tuple[Trials, tuple[int, ...]]:
    """Return the models at an angular frequency of 1, and the shape that they came in."""
    layers = thickness.shape[-1] + 1
    mismatch = tr("A model needs Vp, Vs and density for each layer, and a thickness for each but the last.")
    try:
        *shape, given = np.broadcast_shapes((*thickness.shape[:-1], 1), vp.shape, vs.shape, density.shape)
    except ValueError:
        raise BedrockError(mismatch) from None
    if given != layers:
        raise BedrockError(mismatch)
    finite = all(np.isfinite(part).all() for part in (thickness, vp, vs, density))
    if not finite or (thickness < 0).any() or (vs <= 0).any() or (density <= 0).any():
        raise BedrockError(tr("Every layer needs a Vs and a density above zero, and a thickness that is not negative."))
    if (vp <= np.sqrt(4 / 3) * vs).any():
        raise BedrockError(tr("No solid has a Vp below 1.155 times its Vs. Check that the two are not swapped."))

    def columns(part: Floats, rows: int = layers) -> Floats:
        return np.broadcast_to(part, (*shape, rows)).reshape(int(np.prod(shape)), rows).T.copy()

    return Trials(columns(thickness / 2, layers - 1), columns(vp**-2), columns(vs**-2), columns(density)), tuple(shape)


def _start(trials: Trials, wave: str, mode: int) -> tuple[Floats, Floats]:
    """Return a velocity that no mode is below, and a guess: the mean Vs over a part of a period's travel downwards."""
    vs = trials.s_slowness2**-0.5
    share, factor = (0.36, 0.94) if wave == "rayleigh" else (0.3, 1.02)
    span = 2 * np.pi * (share + mode / 2)
    reached = np.minimum(np.cumsum(2 * trials.half_thickness / vs[:-1], axis=0) / span, 1)
    guess = factor * (np.diff(reached, axis=0, prepend=0, append=1) * vs).sum(axis=0)
    if wave == "love":
        return vs.min(axis=0) * (1 - TOLERANCE), guess
    # The Rayleigh wave of a half-space as soft and as heavy as any layer, at the lowest Poisson's ratio.
    return 0.68 * np.sqrt((trials.density * vs**2).min(axis=0) / trials.density.max(axis=0)), guess


def _search(determinant: Determinant, trials: Trials, mode: int, slowest: Floats, guess: Floats) -> Floats:
    """Return the velocity at which the count of slower modes passes `mode`.

    The count keeps a bracket round that root and no other, and secant steps close in on it. The unknown is t, with
    velocity = 2t / (1 + t²) times the half-space's Vs, because the determinant is smooth in t up to the cut-off at 1.
    """
    fastest = trials.s_slowness2[-1] ** -0.5
    shares = slowest / fastest, np.minimum(guess / fastest, 0.995)
    low, now = (share / (1 + np.sqrt(1 - share**2)) for share in shares)
    now = np.maximum(now, low)
    high = np.full_like(low, np.inf)  # until a trial has shown that the mode exists
    last = last_value = last_slope = older = np.full_like(low, np.nan)
    roots, index = np.full_like(low, np.nan), np.arange(low.size)
    for step in range(MOST_STEPS):
        value, count = determinant(trials, fastest * 2 * now / (1 + now**2))
        above = count > mode
        low, high = np.where(above, low, now), np.where(above, now, high)
        value[(count < mode) | (count > mode + 1)] = np.nan  # other roots lie between it and this one
        slope = (value - last_value) / (now - last)
        # A hyperbola through three trials follows the determinant's steep flanks far better than a line.
        bent = slope - (slope - last_slope) / (now - older) * last_value / last_slope
        secant = now - value / np.where(np.isfinite(bent), bent, slope)
        inside = (secant >= low) & (secant <= np.minimum(high, 1))
        remaining = np.maximum(np.abs(secant - now), np.abs(value / slope))
        close = inside & (remaining < TOLERANCE * now) & (np.maximum(np.abs(now - last), high - low) < NEARBY * now)
        # Only the count on a root's far side proves which mode it is, so the last steps aim just past it.
        beyond = np.clip(secant + np.where(above, -TOLERANCE, TOLERANCE) / 2 * now, low, np.minimum(high, 1))
        secant = np.where(inside & ~close & (remaining < NEARBY * now), beyond, secant)
        if step == 0:
            secant = now * np.where(above, 0.96, 1.04)
            inside = (secant > low) & (secant < 1) & np.isfinite(value)
        elif step > SECANT_STEPS and step % 2:
            inside = close
        bisection = np.where(high > 1, np.minimum(low * 1.5, 1), np.maximum(np.sqrt(low * high), high / 1.5))
        older, last, now = last, now, np.where(inside, secant, bisection)
        last_value, last_slope = value, slope
        found = close | (high - low < NARROWEST * low)
        going = ~found & (low < 1)
        if not going.all():
            roots[index[found]] = (fastest * 2 * now / (1 + now**2))[found]
            keep = np.flatnonzero(going)
            if not keep.size:
                break
            trials = trials.take(keep)
            index, fastest, low, high, now, last, older, last_value, last_slope = (
                part[keep] for part in (index, fastest, low, high, now, last, older, last_value, last_slope)
            )
    return roots


def _group(determinant: Determinant, trials: Trials, velocity: Floats) -> Floats:
    """The determinant stays zero along a mode, so its two derivatives give the slope of the dispersion curve."""
    # The step must stay well short of the half-space's Vs, where the determinant has a branch point.
    step = np.clip((1 - velocity * np.sqrt(trials.s_slowness2[-1])) / 20, 1e-13, DIFFERENCE)

    def at(frequency_factor: float, velocity_factor: Floats | float) -> Floats:
        shifted = replace(trials, half_thickness=trials.half_thickness * frequency_factor)
        return determinant(shifted, velocity * velocity_factor)[0]

    by_frequency = (at(1 + DIFFERENCE, 1) - at(1 - DIFFERENCE, 1)) / DIFFERENCE
    by_velocity = (at(1, 1 + step) - at(1, 1 - step)) / step
    return velocity / (1 + by_frequency / by_velocity)
