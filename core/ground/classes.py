"""Vs30, Vs,eq and the ground classes of NTC 2018 and Eurocode 8 (EN 1998-1:2004)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..findings import Finding
from ..numerics import Floats, Texts
from ..translation import tr
from .profile import VelocityProfile

ROCK_VELOCITY = 800.0  # m/s, the shear velocity of seismic bedrock in both codes
CODE_DEPTH = 30.0  # m
_INVERSION = 0.75  # a layer this much slower than one above it is more than scatter; empirical
_NEAR_LIMIT = 0.05


@dataclass(frozen=True)
class GroundClass:
    """What the codes make of a shear-wave profile. NaN or an empty class means that the profile does not say.

    Velocities are in m/s. `rock_depth` (m) is where Vs reaches 800 m/s for good. `vs30_extended` is Vs30 with the last
    layer continued to 30 m: the same as `vs30` where that is known, and only a guess elsewhere.
    """

    vs30: float
    vs_eq: float
    rock_depth: float
    ntc2018: str
    ec8: str
    vs30_extended: float
    findings: tuple[Finding, ...] = ()


def ntc2018_class(vs_eq: Floats | float, rock_depth: Floats | float) -> Texts:
    """Return the letter, or "" for no class, from Vs,eq (m/s) and the depth to rock (m; infinite if not met).

    Takes numbers or arrays. A value on a limit gets the softer class.
    """
    speed, depth = np.round(vs_eq, 6), np.round(rock_depth, 6)
    rules = [depth <= 3, speed > 360, (speed >= 100) & (depth <= CODE_DEPTH), speed > 180, speed >= 100]
    return np.select(rules, list("ABECD"), "")


def ec8_class(vs30: Floats | float, vs_eq: Floats | float, rock_depth: Floats | float) -> Texts:
    """Return the letter, or "" for NaN, from Vs30, Vs,eq (m/s) and the depth to rock (m; infinite if not met).

    Takes numbers or arrays. A value on a limit gets the softer class. S1 and S2 cannot be told from velocity.
    """
    speed, cover, depth = np.round(vs30, 6), np.round(vs_eq, 6), np.round(rock_depth, 6)
    soft_on_rock = (depth >= 5) & (depth <= 20) & (cover <= 360)
    rules = [soft_on_rock, (speed > ROCK_VELOCITY) & (depth <= 5), speed > 360, speed > 180, speed > 0]
    return np.select(rules, list("EABCD"), "")


def classify_ground(profile: VelocityProfile, name: str = "", foundation_depth: float = 0.0) -> GroundClass:
    """Classify a shear-wave profile from `foundation_depth` (m) down. `name` is what the findings call it.

    A profile that ends in rock above 30 m is continued in that rock. One that reaches neither gets no class.

    Vs30 = 30 / sum(h / Vs) over the top 30 m (EN 1998-1:2004). Vs,eq is the same mean down to rock, or to 30 m if
    rock is deeper (NTC 2018).
    """
    label = name or tr("Profile")
    if foundation_depth >= profile.bottom:
        text = tr("{name}: the profile ends at {depth:g} m, above the foundation, so it has no Vs30 or ground class.")
        finding = Finding("profile_too_short", text.format(name=label, depth=profile.bottom))
        return GroundClass(math.nan, math.nan, math.nan, "", "", math.nan, (finding,))
    profile = profile.below(foundation_depth)
    rock_depth = _rock_depth(profile)
    vs30 = profile.mean_velocity(CODE_DEPTH)
    if round(profile.bottom, 6) < CODE_DEPTH and math.isinf(rock_depth):
        text = tr(
            "{name}: the profile covers {depth:g} m and reaches neither 30 m nor rock (Vs of 800 m/s), so it has no "
            "Vs30 or ground class. If its last layer continued, Vs30 would be {vs30:.0f} m/s."
        )
        finding = Finding("profile_too_short", text.format(name=label, depth=profile.bottom, vs30=vs30))
        return GroundClass(math.nan, math.nan, math.nan, "", "", vs30, (finding,))
    vs_eq = profile.mean_velocity(min(rock_depth, CODE_DEPTH))
    ntc2018, ec8 = str(ntc2018_class(vs_eq, rock_depth)), str(ec8_class(vs30, vs_eq, rock_depth))
    findings = tuple(_class_findings(profile, label, vs30, vs_eq, rock_depth))
    return GroundClass(vs30, vs_eq, rock_depth if math.isfinite(rock_depth) else math.nan, ntc2018, ec8, vs30, findings)


def _rock_depth(profile: VelocityProfile) -> float:
    """Return the top (m) of the first rock with no soil under it in the top 30 m; a hard lens is not bedrock."""
    rock = profile.velocities >= ROCK_VELOCITY
    soil_ends = profile.bases[~rock & (profile.tops < CODE_DEPTH)].max(initial=0.0)
    return float(profile.tops[rock & (profile.tops >= soil_ends)].min(initial=math.inf))


def _class_findings(profile: VelocityProfile, name: str, vs30: float, vs_eq: float, rock_depth: float) -> list[Finding]:
    findings = []
    if profile.bottom < CODE_DEPTH:
        text = tr("{name}: the profile ends in rock after {depth:g} m. For Vs30 that rock is continued to 30 m.")
        findings.append(Finding("rock_continued", text.format(name=name, depth=profile.bottom), warning=False))
    velocities = profile.velocities[profile.tops < min(rock_depth, CODE_DEPTH)]
    slower = np.flatnonzero(velocities < _INVERSION * np.maximum.accumulate(velocities))
    if len(slower):
        text = tr(
            "{name}: the ground at {depth:.1f} m is much slower than that above it. The NTC 2018 classes presume that "
            "stiffness grows with depth; consider a site-response analysis."
        )
        findings.append(Finding("velocity_inversion", text.format(name=name, depth=profile.tops[slower[0]])))
    if min(vs30, vs_eq) < 100 and rock_depth > 3:
        text = tr(
            "{name}: the mean velocity is below 100 m/s. NTC 2018 has no class for this and requires a site-response "
            "analysis; under Eurocode 8, check for class S1."
        )
        findings.append(Finding("very_soft_ground", text.format(name=name)))
    for limit in (180, 360):
        if rock_depth > 3 and min(abs(vs30 / limit - 1), abs(vs_eq / limit - 1)) < _NEAR_LIMIT:
            text = tr("{name}: Vs30 or Vs,eq is within 5 % of the class limit of {limit} m/s. Consider both classes.")
            findings.append(Finding("near_class_limit", text.format(name=name, limit=limit), warning=False))
    return findings
