"""The spread and shots that reach a target depth, from the closed forms for flat layers."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding
from ..ground import VelocityProfile
from ..numerics import Booleans, Floats
from ..refraction.checks.ground import TRIAL_VELOCITIES, UNNOTICED_SPACINGS
from ..refraction.physics.plane_layers import HiddenLayer, intercept_times, strip_intercepts, thickest_hidden_layer
from ..translation import tr

DEPTH_MARGIN = 1.25  # rock may lie this much deeper than expected and still be reached
# With a spread this many crossover distances long, its end shots both record rock over the middle third.
CROSSOVERS_PER_SPREAD = 3
FEWEST_ON_BRANCH = 3  # geophones
SHOT_INTERVAL = 6  # spacings
OVERLAP = 2  # geophones that neighbouring spreads share, at least
FEWEST_GEOPHONES = 6  # on one line
STRAIGHTNESS = 0.97  # of a spread: the distance between its ends over its length
WEAK_CONTRAST = 1.5  # of velocities; empirical
SPACING_STEPS = ((1.0, 0.25), (5.0, 0.5), (math.inf, 1.0))  # m; below each spacing, what it is a multiple of


@dataclass(frozen=True)
class SpreadDesign:
    """A spread of `channels` geophones `spacing` m apart, with a shot `off_end` m beyond each end.

    Rock gives the first arrival from the offset `crossover` m on. The last arrival comes after `latest` s. `hidden`
    is the unseen layer that would put rock deepest.
    """

    channels: int
    spacing: float
    off_end: float
    crossover: float
    latest: float
    hidden: HiddenLayer
    findings: tuple[Finding, ...]

    @property
    def length(self) -> float:
        """From the first geophone to the last, in m."""
        return (self.channels - 1) * self.spacing


@dataclass(frozen=True, eq=False)
class SpreadLayout:
    """Chainages in m of a spread's `geophones` and `shots`."""

    geophones: Floats
    shots: Floats


def design_spread(
    thickness: Floats, velocity: Floats, *, channels: int = 24, spacing: float | None = None
) -> SpreadDesign:
    """Design for layers `thickness` m thick over rock; `velocity` lists theirs and the rock's in m/s.

    The layers are flat and uniform. Rock arrives first beyond the crossover distance, which under one layer is
    2 h sqrt((V2 + V1) / (V2 - V1)). The spread is three of those long, for rock a quarter deeper than expected: a rule
    of thumb.
    """
    thickness, velocity = np.array(thickness, float, ndmin=1), np.array(velocity, float, ndmin=1)
    VelocityProfile.over_half_space(thickness, velocity)  # refuses what are no layers
    if channels < FEWEST_GEOPHONES or not thickness.size:
        text = tr("A design needs a layer over the rock, and {count} channels.")
        raise BedrockError(text.format(count=FEWEST_GEOPHONES))
    if (np.diff(velocity) <= 0).any():
        text = tr(
            "The velocities {velocities} m/s do not grow with depth, and refraction sees only a layer that is "
            "faster than all above it. Correct them, or plan boreholes or surface waves instead."
        )
        raise BedrockError(text.format(velocities=", ".join(f"{one:g}" for one in velocity)))
    begins, ends = _branches(thickness, velocity)
    crossover = float(begins[-1])
    needed = CROSSOVERS_PER_SPREAD * DEPTH_MARGIN * crossover
    spacing = spacing or _round_spacing(needed / (channels - 1))
    off_end = math.ceil(DEPTH_MARGIN * crossover / spacing) * spacing
    length = (channels - 1) * spacing
    latest = float((length + off_end) / velocity[-1] + DEPTH_MARGIN * intercept_times(thickness, velocity)[-1])
    hidden, hidden_velocity = _worst_hidden_layer(thickness, velocity, spacing, ends > begins)

    message = tr(
        "Lay {channels} geophones {spacing:g} m apart, a spread of {length:g} m. Shoot at both ends, about every "
        "{interval:g} m between, and {off_end:g} m beyond each end. Rock at {depth:g} m arrives first from "
        "{crossover:.0f} m on; the last first arrival comes at about {latest:.0f} ms."
    ).format(
        channels=channels,
        spacing=spacing,
        length=length,
        interval=SHOT_INTERVAL * spacing,
        off_end=off_end,
        depth=thickness.sum(),
        crossover=crossover,
        latest=1000 * latest,
    )
    findings = [Finding("design", message, warning=False)]
    message = tr(
        "Up to {thickness:.1f} m of ground of about {velocity:.0f} m/s could lie unseen on the rock, which would "
        "then be at {base:.1f} m. A borehole on a line settles it."
    ).format(thickness=hidden.thickness, velocity=round(hidden_velocity, -1), base=hidden.base)
    findings.append(Finding("hidden_layer", message, warning=False))
    if length < needed * (1 - 1e-9):
        message = tr(
            "The spread is {length:g} m long, and this target calls for {needed:.0f} m. Depths will rest on the "
            "off-end shots. Widen the spacing, or use more channels."
        )
        findings.append(Finding("short_spread", message.format(length=length, needed=needed)))
    for layer in np.flatnonzero((ends - begins)[:-1] < (FEWEST_ON_BRANCH - 0.5) * spacing):
        message = tr(
            "Layer {layer} gives the first arrival over {span:.1f} m only, at fewer than {count} geophones. It may be "
            "missed, and the depth of rock then be wrong. Add a short spread with closer geophones, or a borehole."
        ).format(layer=layer + 1, span=max(ends[layer] - begins[layer], 0), count=FEWEST_ON_BRANCH)
        findings.append(Finding("short_branch", message))
    if velocity[-1] < WEAK_CONTRAST * velocity[-2]:
        message = tr("Rock is only {ratio:.2f} times as fast as the ground above it, so its depth will be uncertain.")
        findings.append(Finding("weak_contrast", message.format(ratio=velocity[-1] / velocity[-2])))
    return SpreadDesign(channels, spacing, off_end, crossover, latest, hidden, tuple(findings))


def lay_spreads(design: SpreadDesign, name: str, vertices: Floats) -> tuple[list[SpreadLayout], list[Finding]]:
    """Return the overlapping spreads that fill the line `name`, through `vertices` in local m, from its start."""
    length = float(_chainage(vertices)[-1])
    count = int(length / design.spacing + 0.01) + 1
    facts = {"line": name, "length": length, "count": count, "needed": design.length}
    if count < FEWEST_GEOPHONES:
        message = tr("Line {line} is {length:.0f} m long, too short for a spread, and was left out. Draw {needed:g} m.")
        return [], [Finding("line_too_short", message.format(**facts), name)]
    findings = []
    if count < design.channels:
        message = tr(
            "Line {line} is {length:.0f} m long and takes {count} geophones only, so its depths will rest more on the "
            "off-end shots. Draw {needed:g} m for a whole spread."
        )
        findings.append(Finding("short_line", message.format(**facts), name))
    channels = min(count, design.channels)
    firsts = np.linspace(0, count - channels, math.ceil((count - OVERLAP) / (channels - OVERLAP))).round()
    # Midway between geophones, a shot has equal offsets on both sides and stands on no geophone.
    near = np.linspace(0, channels, max(round(channels / SHOT_INTERVAL), 2) + 1).round() - 0.5
    geophones = np.arange(channels) * design.spacing
    shots = np.concatenate([[-design.off_end], near * design.spacing, [geophones[-1] + design.off_end]])
    spreads = [SpreadLayout(geophones + start, shots + start) for start in firsts * design.spacing]
    chords = [np.hypot(*np.diff(positions(vertices, spread.geophones[[0, -1]])))[0] for spread in spreads]
    if min(chords) < STRAIGHTNESS * geophones[-1]:
        message = tr("Line {line} bends within a spread, and waves will cut the corner. Draw it as straight lines.")
        findings.append(Finding("bent_spread", message.format(line=name), name))
    return spreads, findings


def positions(vertices: Floats, chainage: Floats) -> tuple[Floats, Floats]:
    """Return x and y at chainages on a line, which runs straight on beyond its ends. All are in m."""
    bends, corners = _chainage(vertices), vertices[:, 0] + 1j * vertices[:, 1]
    leg = np.clip(np.searchsorted(bends, chainage) - 1, 0, len(bends) - 2)
    points = corners[leg] + (chainage - bends[leg]) * np.diff(corners)[leg] / np.diff(bends)[leg]
    return points.real, points.imag


def _chainage(vertices: Floats) -> Floats:
    return np.append(0, np.cumsum(np.hypot(*np.diff(vertices, axis=0).T)))


def _branches(thickness: Floats, velocity: Floats) -> tuple[Floats, Floats]:
    """The offsets in m between which each layer's wave arrives first. A hidden layer's ends before it begins."""
    intercepts, slowness = np.append(0, intercept_times(thickness, velocity)), 1 / velocity
    deeper = np.tri(len(velocity), k=-1, dtype=bool)
    overtakes = (intercepts[:, None] - intercepts) / np.where(deeper, slowness - slowness[:, None], 1)
    return np.where(deeper, overtakes, 0).max(axis=1), np.where(deeper, overtakes, np.inf).min(axis=0)


def _worst_hidden_layer(
    thickness: Floats, velocity: Floats, spacing: float, seen: Booleans
) -> tuple[HiddenLayer, float]:
    """The layer under which rock could be deepest, given the arrivals from the layers `seen`, and its velocity."""
    intercepts = intercept_times(thickness, velocity)[seen[1:]]
    velocity = velocity[seen]
    thickness = strip_intercepts(intercepts, velocity)
    trials = np.geomspace(velocity[-2], velocity[-1], TRIAL_VELOCITIES + 2)[1:-1].tolist()
    layers = [(thickest_hidden_layer(thickness, velocity, one, UNNOTICED_SPACINGS * spacing), one) for one in trials]
    return max(layers, key=lambda pair: pair[0].base)


def _round_spacing(distance: float) -> float:
    """Round a spacing in m up to one that is easy to lay out."""
    step = next(step for below, step in SPACING_STEPS if distance < below)
    return math.ceil(distance / step - 1e-9) * step
