"""From a sounding to its velocity profile and its depth to rock."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..ground.classes import GroundClass, classify_ground
from ..ground.parameters import SoilColumn
from ..ground.profile import VelocityProfile
from ..numerics import Booleans, Floats
from ..offered import check_choice
from ..progress import SILENT, Progress
from ..translation import tr
from ..units import POSSIBLE_VELOCITY
from .layering import automatic_layers, fit_layers, screen, velocity_errors
from .sounding import MOST_READINGS, WAVE_VELOCITY, Sounding, ray_times

METHODS = ("layers", "intervals", "straight")


@dataclass(frozen=True, eq=False)
class SoundingResult:
    """A `sounding` in order of depth, with a flag for each reading: empty, or why it was set aside.

    `profile` is the result, with `velocity_sd` (m/s) for each layer. `intervals` has a ray-traced layer above each
    good reading. `error` (s) is that of one pick.
    """

    sounding: Sounding
    flags: tuple[str, ...]
    profile: VelocityProfile
    velocity_sd: Floats
    intervals: VelocityProfile
    error: float
    findings: tuple[Finding, ...]

    @property
    def used(self) -> Booleans:
        """Which readings are good."""
        return np.array([not flag for flag in self.flags])

    @property
    def good(self) -> Sounding:
        """The good readings."""
        return self.sounding.take(np.flatnonzero(self.used))

    @property
    def model_time(self) -> Floats:
        """The time (s) of the bent ray through the profile to each good reading."""
        return ray_times(self.profile, self.good.depth, self.good.offset)


@dataclass(frozen=True)
class RockDepth:
    """`depth` to rock with its `sd`, or else the `min_depth` down to which there is none; in m, NaN if not given."""

    depth: float
    sd: float
    min_depth: float
    findings: tuple[Finding, ...] = ()


def invert_downhole(
    depth: ArrayLike,
    time: ArrayLike,
    *,
    offset: ArrayLike = 0.0,
    wave: str = "S",
    method: str = "layers",
    interfaces: Sequence[float] = (),
    excluded: Sequence[int] = (),
    error: float | None = None,
    name: str = "",
    progress: Progress = SILENT,
) -> SoundingResult:
    """Return the velocity profile from the `time` (s) of a "P" or "S" wave at each `depth` (m) in a vertical hole.

    The source is on the ground, `offset` m from the hole, and the layers are flat. The method "layers" fits as few as
    the scatter allows by bent rays, "intervals" strips one for each reading, and "straight" takes straight rays.
    `interfaces` (m) replace the automatic layering. `excluded` are indices of readings to leave out. The pick `error`
    (s) is estimated from the scatter if None.
    """
    check_choice(wave, WAVE_VELOCITY)
    check_choice(method, METHODS)
    depth, time, offset = (np.array(values, float, ndmin=1) for values in (depth, time, offset))
    if len(time) != len(depth) or len(offset) not in (1, len(depth)):
        raise BedrockError(tr("Give a time for each depth, and one offset for all or one for each."))
    sounding = Sounding(name or tr("Profile"), wave, depth, np.broadcast_to(offset, depth.shape), time)
    _check(sounding)
    order = np.argsort(sounding.depth, kind="stable")
    sounding = sounding.take(order)
    flags, intervals, error = screen(sounding, np.flatnonzero(np.isin(order, excluded)).tolist(), error, progress)
    if intervals is None:
        text = tr("{name} has no usable reading. Each needs a depth below ground and a time above zero.")
        raise BedrockError(text.format(name=sounding.label))
    good = sounding.take(np.flatnonzero([not flag for flag in flags]))
    findings = _flag_findings(sounding, flags)
    if method == "intervals":
        profile = intervals
    elif method == "straight":
        profile = _straight_profile(good)
    elif len(interfaces):
        profile = fit_layers(good, intervals, _given_bases(good, interfaces, findings), progress)
    else:
        profile = automatic_layers(good, intervals, error, progress)
    spare = len(good.depth) - len(profile.bases)
    if method == "layers" and spare > 0:
        misfit = ray_times(profile, good.depth, good.offset) - good.time
        error = max(error, math.sqrt(misfit @ misfit / spare))
    errors = velocity_errors(profile, good, error)
    if np.any(errors > 0.25 * profile.velocities):
        text = tr("{name}: the velocities of the layers that start at {depths} m are uncertain by more than 25 %.")
        tops = name_some(f"{top:.1f}" for top in profile.tops[errors > 0.25 * profile.velocities])
        findings.append(Finding("uncertain_velocity", text.format(name=sounding.label, depths=tops)))
    return SoundingResult(sounding, tuple(flags), profile, errors, intervals, error, tuple(findings))


def rock_depth(result: SoundingResult, velocity: float) -> RockDepth:
    """Return where the profile becomes, and stays, as fast as `velocity` (m/s).

    The error adds in quadrature half the receiver spacing, the pick error over the contrast in slowness, and half the
    thickness of a layer that could lie on either side of the limit.
    """
    profile, depths = result.profile, np.append(0.0, result.good.depth)
    layer = profile.rock_layer(velocity)
    if layer is None:
        # A fast layer over slower ground may be the rock head, so the bound stops there.
        fast = profile.tops[profile.velocities >= velocity]
        return RockDepth(math.nan, math.nan, float(fast.min(initial=profile.bottom)))
    top = float(profile.tops[layer])
    if np.sum(depths > top) < 2:
        text = tr(
            "{name}: only the last reading suggests rock, so {depth:.1f} m is given as a least depth. Confirm the "
            "rock before relying on a ground class."
        )
        finding = Finding("rock_unconfirmed", text.format(name=result.sounding.label, depth=top))
        return RockDepth(math.nan, math.nan, top, (finding,))
    after = int(np.searchsorted(depths, top, side="right"))
    errors = [np.diff(depths)[max(after - 2, 0) : after].max() / 2]
    if layer:
        errors.append(result.error / (1 / profile.velocities[layer - 1] - 1 / profile.velocities[layer]))
    # A layer beside the contact that is within its error of the limit could belong to either side.
    for beside in range(max(layer - 1, 0), layer + 1):
        if abs(profile.velocities[beside] - velocity) < 2 * result.velocity_sd[beside]:
            errors.append((profile.bases[beside] - profile.tops[beside]) / 2)
    return RockDepth(top, math.hypot(*errors), math.nan)


def flag_meanings() -> dict[str, str]:
    """Return why readings are set aside, by flag."""
    return {
        "late": tr("too late for the readings below"),
        "early": tr("too early for the readings above"),
        "same_time": tr("the same time as the reading above"),
        "spike": tr("far off the trend of the readings around"),
        "same_depth": tr("a second reading at one depth"),
        "no_reading": tr("no time above zero, or not below ground"),
        "excluded": tr("marked as not used"),
    }


def _check(sounding: Sounding) -> None:
    if len(sounding.depth) > MOST_READINGS:
        text = tr("{name} has more than {most} readings. If they are from several holes, add a field called name.")
        raise BedrockError(text.format(name=sounding.label, most=MOST_READINGS))
    timed = (sounding.time > 0) & (sounding.depth > 0)
    if not timed.any():
        return
    speed = float(np.median(sounding.distance[timed] / sounding.time[timed]))
    if not POSSIBLE_VELOCITY.slowest <= speed <= sounding.fastest:
        text = tr(
            "{name}: the times give about {speed:.0f} m/s, which no ground has. Check the kind of wave, and that "
            "times are in milliseconds and depths in metres."
        )
        raise BedrockError(text.format(name=sounding.label, speed=speed))


def _flag_findings(sounding: Sounding, flags: list[str]) -> list[Finding]:
    findings = []
    for flag, meaning in flag_meanings().items():
        depths = [f"{depth:g}" for depth, own in zip(sounding.depth, flags) if own == flag]
        if depths:
            text = tr("{name}: flagged and left out at {depths} m: {reason}.")
            message = text.format(name=sounding.label, depths=name_some(depths), reason=meaning)
            findings.append(Finding(f"pick_{flag}", message, warning=flag != "excluded"))
    if sum(flag in ("late", "early", "same_time") for flag in flags) > max(len(flags) / 5, 2):
        text = tr(
            "{name}: over a fifth of the picks are flagged. The readings are too close for the error of their times, "
            "so trust only thick layers."
        )
        findings.append(Finding("noisy_sounding", text.format(name=sounding.label)))
    return findings


def _straight_profile(good: Sounding) -> VelocityProfile:
    """Join an interval to the next until its corrected time gives a possible velocity."""
    depths, times = [0.0], [0.0]
    for depth, time in zip(good.depth, good.corrected_time):
        if np.isfinite(good.possible(depth - depths[-1], time - times[-1])):
            depths.append(depth)
            times.append(time)
    return VelocityProfile(np.array(depths[1:]), np.diff(depths) / np.diff(times))


def _given_bases(good: Sounding, interfaces: Sequence[float], findings: list[Finding]) -> list[float]:
    bases = [0.0]
    for depth in sorted(set(interfaces)):
        if depth < good.depth[-1] and np.any((good.depth > bases[-1]) & (good.depth <= depth)):
            bases.append(depth)
        else:
            text = tr("{name}: the interface at {depth:g} m would leave a layer without readings, and was left out.")
            findings.append(Finding("interface_unused", text.format(name=good.label, depth=depth)))
    return [*bases[1:], good.depth[-1]]


@dataclass(frozen=True, eq=False)
class Hole:
    """`waves` has the results by "P" and "S". There is no `ground_class` without S waves."""

    waves: Mapping[str, SoundingResult]
    column: SoilColumn
    rock: RockDepth
    ground_class: GroundClass | None

    @property
    def findings(self) -> list[Finding]:
        """All that was noticed in the hole."""
        parts = (*self.waves.values(), self.rock, self.ground_class)
        return [finding for part in parts if part is not None for finding in part.findings]


def describe_hole(
    name: str, waves: Mapping[str, SoundingResult], rock_velocities: Mapping[str, float], foundation_depth: float = 0.0
) -> Hole:
    """Combine the waves. Rock is judged by S waves where there are any, since water is fast for P waves too."""
    shear, compression = (waves[wave].profile if wave in waves else None for wave in "SP")
    deciding_wave = "P" if shear is None else "S"
    rock = rock_depth(waves[deciding_wave], rock_velocities[deciding_wave])
    ground_class = None if shear is None else classify_ground(shear, name, foundation_depth)
    return Hole(waves, SoilColumn.from_profiles(name, shear, compression), rock, ground_class)
