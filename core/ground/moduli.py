"""Elastic constants and empirical estimates from wave velocities. All take numbers or arrays, in SI units."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..numerics import Floats

ATMOSPHERE = 100e3  # Pa


@dataclass(frozen=True, eq=False)
class Moduli:
    """Small-strain moduli (Pa) of isotropic ground, and Poisson's ratio; NaN where they cannot be had."""

    shear: Floats
    oedometric: Floats
    bulk: Floats
    young: Floats
    poisson: Floats


def impossible_pair(vp: Floats, vs: Floats) -> Floats:
    """Tell where Vp/Vs is so low that the bulk modulus would not be positive."""
    return np.asarray(3 * np.square(vp) <= 4 * np.square(vs))


def elastic_moduli(vp: Floats, vs: Floats, density: Floats) -> Moduli:
    """Return the moduli for velocities in m/s and a density in kg/m3. An impossible pair leaves only the shear one.

    Linear isotropic elasticity: G = rho Vs^2, M = rho Vp^2, K = M - 4 G / 3, nu = (M - 2 G) / (2 (M - G)) and
    E = 2 G (1 + nu).
    """
    vp = np.where(impossible_pair(vp, vs), np.nan, vp)
    shear, oedometric = density * np.square(vs), density * vp**2
    poisson = (oedometric - 2 * shear) / (2 * (oedometric - shear))
    return Moduli(shear, oedometric, oedometric - 4 * shear / 3, 2 * shear * (1 + poisson), poisson)


def rayleigh_velocity(vs: Floats, poisson: Floats) -> Floats:
    """Return the velocity (m/s) of Rayleigh waves, from the root of their equation.

    In a uniform half-space x^3 - 8 x^2 + (24 - 16 q) x - 16 (1 - q) = 0, with x = (VR / Vs)^2 and q = (Vs / Vp)^2.
    """
    ratio = (1 - 2 * np.asarray(poisson)) / (2 - 2 * np.asarray(poisson))
    # The equation is a cubic in (VR/Vs)^2, concave up to its first root: Newton's steps from zero never pass it.
    square = np.zeros_like(ratio)
    for _ in range(12):
        value = square**3 - 8 * square**2 + (24 - 16 * ratio) * square - 16 * (1 - ratio)
        square = square - value / (3 * square**2 - 16 * square + 24 - 16 * ratio)
    return vs * np.sqrt(square)


def lysmer_velocity(vs: Floats, poisson: Floats) -> Floats:
    """Return Lysmer's analogue velocity 3.4 Vs / (pi (1 - nu)) in m/s, for the radiation damping of footings."""
    return 3.4 * vs / (np.pi * (1 - poisson))


def normalised_velocity(vs: Floats, effective_stress: Floats) -> Floats:
    """Return Vs1 = Vs (pa / stress)^0.25 in m/s: Vs brought from a vertical effective stress (Pa) to one atmosphere."""
    return vs * (ATMOSPHERE / effective_stress) ** 0.25


def friction_angle(vs1: Floats) -> Floats:
    """Return the indicative peak friction angle (radians) of clean sand, after Uzielli and others (2013)."""
    return np.radians(3.9 * vs1**0.44)


def undrained_strength(vs: Floats) -> Floats:
    """Return the indicative undrained strength (Pa) of intact clay, after Levesque and others (2007)."""
    return 1000 * (vs / 7.93) ** 1.59


def working_modulus_ratio(safety_factor: float) -> float:
    """Return the indicative working modulus over the small-strain one, after Fahey and Carter (1993)."""
    return float(1 - safety_factor**-0.3)


def rock_quality(velocity: Floats, intact_velocity: float) -> Floats:
    """Return the indicative RQD (%) from the P velocities (m/s) of the rock mass and of intact rock."""
    return 100 * np.minimum(velocity / intact_velocity, 1.0) ** 2
