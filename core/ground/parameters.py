"""The ground parameters of each layer at a point, from a profile or from paired P and S refraction stations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Booleans, Floats
from ..progress import SILENT, Progress
from ..translation import tr
from . import moduli
from .classes import CODE_DEPTH, ROCK_VELOCITY, GroundClass, classify_ground
from .profile import VelocityProfile

GRAVITY = 9.81  # m/s2
WATER_DENSITY = 1000.0  # kg/m3
SATURATED = 1400.0  # m/s; Vp of water, less the error of a measurement
ROCK_VP = 2000.0  # m/s; above saturated soil, and used where there is no Vs
SAND_VS1 = (125.0, 225.0)  # m/s; where the friction angle of Uzielli and others (2013) holds
STIFFEST_CLAY = 360.0  # m/s; assumed
DEPTH_MISMATCH = 0.25  # of the depth, beyond which the two waves have seen different interfaces; empirical


@dataclass(frozen=True, eq=False)
class SoilColumn:
    """The layers at a point from the top down, between `top` and `bottom` (m; infinite for a half-space).

    `vs`, `vp` (m/s) and `density` (kg/m3) are NaN where unknown.
    """

    name: str
    top: Floats
    bottom: Floats
    vs: Floats
    vp: Floats
    density: Floats

    @classmethod
    def from_profiles(cls, name: str, shear: VelocityProfile | None, compression: VelocityProfile | None) -> SoilColumn:
        """Divide the ground at the interfaces of both profiles."""
        bottom = np.unique(np.concatenate([one.bases for one in (shear, compression) if one is not None]))
        unknown = np.full(len(bottom), np.nan)
        vs, vp = (
            unknown if one is None else np.where(bottom <= one.bottom, one.velocity_at(bottom), np.nan)
            for one in (shear, compression)
        )
        return cls(name, np.append(0.0, bottom[:-1]), bottom, vs, vp, unknown)

    def shear_profile(self) -> VelocityProfile | None:
        """Return Vs as far down from the ground as it is known without a gap."""
        joined = np.isclose(self.top, np.append(0.0, self.bottom[:-1]), atol=0.011) & np.isfinite(self.vs)
        count = int(np.cumprod(joined).sum())
        return VelocityProfile(self.bottom[:count], self.vs[:count]) if count else None


@dataclass(frozen=True)
class GroundAssumptions:
    """What velocities do not tell: densities (kg/m3), depths (m) and the P velocity of intact rock (m/s)."""

    soil_density: float
    rock_density: float
    water_depth: float | None
    foundation_depth: float
    intact_velocity: float
    safety_factor: float


@dataclass(frozen=True, eq=False)
class GroundParameters:
    """Values for each layer of `column`, in Pa, m/s, radians and kg/m3; NaN where unknown or out of range.

    `working_modulus`, `friction_angle`, `undrained_strength` and `rqd` (%) are empirical and only indicative.
    """

    column: SoilColumn
    density: Floats
    elastic: moduli.Moduli
    rayleigh: Floats
    lysmer: Floats
    vs1: Floats
    working_modulus: Floats
    friction_angle: Floats
    undrained_strength: Floats
    rqd: Floats
    saturated: Booleans
    ground_class: GroundClass | None
    findings: tuple[Finding, ...]


def ground_parameters(column: SoilColumn, assumed: GroundAssumptions) -> GroundParameters:
    """Return all that the velocities of a column give."""
    vs, vp = column.vs, column.vp
    rock = np.where(np.isnan(vs), vp >= ROCK_VP, vs >= ROCK_VELOCITY)
    usual = np.where(rock, assumed.rock_density, assumed.soil_density)
    density = np.where(np.isnan(column.density), usual, column.density)
    # Dry weak rock is as fast as water too, but has a Poisson's ratio well below 0.4.
    watery = ~rock & (vp >= SATURATED) & ~(vp < 2.45 * vs)
    water = column.top[watery].min(initial=math.inf) if assumed.water_depth is None else assumed.water_depth
    saturated = watery | (~rock & (column.bottom > water))
    elastic = moduli.elastic_moduli(vp, vs, density)
    vs1 = np.where(rock, np.nan, moduli.normalised_velocity(vs, _effective_stress(column, density, assumed, water)))
    shear = column.shear_profile()
    ground_class = None if shear is None else classify_ground(shear, column.name, assumed.foundation_depth)
    findings = _velocity_findings(column, saturated, elastic.poisson)
    if ground_class is None:
        text = tr("{name}: Vs is not known from the ground down, so there is no Vs30 or ground class.")
        findings.append(Finding("no_shear_profile", text.format(name=column.name)))
    elif math.isinf(column.bottom[-1]) and column.top[-1] < CODE_DEPTH and vs[-1] < ROCK_VELOCITY:
        text = tr("{name}: the last layer, from {depth:.1f} m, is slower than rock and was taken to continue to 30 m.")
        findings.append(Finding("soil_continued", text.format(name=column.name, depth=column.top[-1])))
    return GroundParameters(
        column,
        density,
        elastic,
        moduli.rayleigh_velocity(vs, elastic.poisson),
        moduli.lysmer_velocity(vs, elastic.poisson),
        vs1,
        np.where(rock, np.nan, elastic.young * moduli.working_modulus_ratio(assumed.safety_factor)),
        np.where((vs1 >= SAND_VS1[0]) & (vs1 <= SAND_VS1[1]), moduli.friction_angle(vs1), np.nan),
        np.where(vs <= STIFFEST_CLAY, moduli.undrained_strength(vs), np.nan),
        np.where(rock & ~moduli.impossible_pair(vp, vs), moduli.rock_quality(vp, assumed.intact_velocity), np.nan),
        saturated,
        ground_class,
        (*findings, *(ground_class.findings if ground_class else ())),
    )


def validity_notes() -> list[str]:
    """Return what each empirical estimate rests on, and where it holds."""
    return [
        tr("Working modulus (indicative): Fahey and Carter (1993), for soil at the given safety factor."),
        tr("Friction angle (indicative): Uzielli and others (2013), for clean uncemented sand, Vs1 125-225 m/s."),
        tr("Undrained strength (indicative): Levesque and others (2007), for intact clay; given for Vs up to 360 m/s."),
        tr("RQD (indicative): the squared ratio of Vp to that of intact rock; for rock only."),
        tr("Velocity does not tell sand from clay: use the estimate that suits the soil. None replaces a test."),
    ]


def _effective_stress(column: SoilColumn, density: Floats, assumed: GroundAssumptions, water_depth: float) -> Floats:
    """Return the vertical effective stress (Pa) in the middle of each layer; NaN in a half-space."""
    thickness = np.where(np.isinf(column.bottom), np.nan, column.bottom - column.top)
    gaps = column.top - np.append(0.0, column.bottom[:-1])
    mass = np.cumsum(density * thickness + assumed.soil_density * gaps) - density * thickness / 2
    stress = GRAVITY * (mass - WATER_DENSITY * np.maximum(column.top + thickness / 2 - water_depth, 0.0))
    return np.where(stress > 0, stress, np.nan)


def _velocity_findings(column: SoilColumn, saturated: Booleans, poisson: Floats) -> list[Finding]:
    findings = []

    def note(code: str, layers: Booleans, text: str) -> None:
        if layers.any():
            depths = name_some(f"{top:.1f}" for top in column.top[layers])
            findings.append(Finding(code, text.format(name=column.name, depths=depths)))

    text = tr(
        "{name}: the soil of the layers that start at {depths} m is probably saturated. Vp there is that of "
        "the water, so Poisson's ratio and the bulk and oedometric moduli do not describe the soil skeleton, "
        "and Young's modulus is the undrained one."
    )
    note("saturated_soil", saturated & np.isfinite(column.vp), text)
    text = tr(
        "{name}: in the layers that start at {depths} m Vp is under 1.155 times Vs, which no ground allows, "
        "so all that needs Vp is left empty. Check that the waves are not swapped."
    )
    note("impossible_velocities", moduli.impossible_pair(column.vp, column.vs), text)
    text = tr("{name}: Poisson's ratio is negative in the layers that start at {depths} m. Check the picks.")
    note("negative_poisson", poisson < 0, text)
    return findings


@dataclass(frozen=True)
class RockStation:
    """Bedrock `depth` (m) and `velocity` (m/s) at a place in local m; NaN where the rays did not reach it."""

    name: str
    line: str
    x: float
    y: float
    depth: float
    velocity: float


def pair_stations(
    shear: Sequence[RockStation],
    compression: Sequence[RockStation],
    reach: float,
    cover_vs: float = math.nan,
    cover_vp: float = math.nan,
    progress: Progress = SILENT,
) -> tuple[dict[int, SoilColumn], list[Finding]]:
    """Return a column for each S station, by its index, that has a P station within `reach` m.

    The depth is that of the S waves, which the water table does not refract. The cover's velocities are in m/s.
    """
    known = [one for one in compression if math.isfinite(one.depth + one.velocity + one.x + one.y)]
    places, lines = np.array([complex(one.x, one.y) for one in known]), np.array([one.line for one in known], str)
    named = {one.line for one in compression}
    columns, alone, unlike = {}, [], []
    for index, station in enumerate(progress.each(shear)):
        distance = np.abs(places - complex(station.x, station.y))
        # Lines without map coordinates all lie on the x axis, so a shared name counts before the position.
        if station.line in named:
            distance[lines != station.line] = math.inf
        if not (distance.min(initial=math.inf) <= reach and math.isfinite(station.depth + station.velocity)):
            alone.append(station.name)
            continue
        partner = known[int(distance.argmin())]
        same = abs(partner.depth - station.depth) <= max(DEPTH_MISMATCH * station.depth, 1.0)
        if not same:
            unlike.append(station.name)
        layers = [(station.depth, math.inf, station.velocity, partner.velocity if same else math.nan, math.nan)]
        if station.depth > 0 and not (math.isnan(cover_vs) and math.isnan(cover_vp)):
            layers.insert(0, (0.0, station.depth, cover_vs, cover_vp, math.nan))
        columns[index] = SoilColumn(station.name, *np.array(layers).T)
    if not columns:
        text = tr("No S-wave station with bedrock has a P-wave one within {reach:g} m. Choose layers of the same line.")
        raise BedrockError(text.format(reach=reach))
    findings = []
    if alone:
        text = tr("Stations {names} lack bedrock or a P-wave station nearby, and were left out.")
        findings.append(Finding("unpaired_station", text.format(names=name_some(alone))))
    if unlike:
        text = tr(
            "At stations {names} the P and S depths differ by more than 25 %, so Vp was not used. The P waves may "
            "follow the water table."
        )
        findings.append(Finding("different_refractors", text.format(names=name_some(unlike))))
    return columns, findings
