"""Straight branches between a reversed pair of shots, and the plane layers that give them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....errors import BedrockError
from ....numerics import Booleans, Floats
from ....translation import tr
from ...physics.plane_layers import solve_dipping_layers
from ..spread import LabelledSpread
from ..terms import HIDDEN_DIP

# Empirical values, unless a comment gives their origin.
FEWEST_PICKS = 3  # for a branch to have a slope of its own
BORROWED_DELAY, BORROWED_SLOWNESS = 0.3, 0.05  # how far a stretch may differ from the whole line, as shares
NUDGE = 1e-3  # standard deviations by which the terms are moved to find their effect on the depths


@dataclass(frozen=True, eq=False)
class Stretch:
    """The ground from chainage `start` to `end`, in m, with the straight chord between the two as its datum.

    `picks` are those to fit. `shots` is the reversed pair at its ends, or None if it takes every shot.
    """

    spread: LabelledSpread
    start: float
    end: float
    picks: Booleans
    shots: tuple[int, int] | None = None

    @cached_property
    def heights(self) -> Floats:
        """Ground level at both ends, in m."""
        return self.spread.branches.profile.ground(np.array([self.start, self.end]))

    @cached_property
    def length(self) -> float:
        """Length of the chord in m."""
        return float(np.hypot(self.end - self.start, self.heights[1] - self.heights[0]))

    def share(self, chainage: Floats) -> Floats:
        """Return how far along places are: 0 at the start, 1 at the end."""
        return (chainage - self.start) / (self.end - self.start)

    def relief(self, chainage: Floats) -> Floats:
        """Return the ground's height above the chord, in m."""
        chord = self.heights[0] + self.share(chainage) * (self.heights[1] - self.heights[0])
        return self.spread.branches.profile.ground(chainage) - chord


@dataclass(frozen=True, eq=False)
class Branch:
    """One refractor's straight lines from both ends of a stretch, which share their reciprocal time.

    `terms` are, in s, the delays at the start and at the end (half the intercept times) and the time of the run
    between. `time` holds the fitted picks reduced to the datum, and NaN for the others.
    """

    terms: Floats
    covariance: Floats
    time: Floats
    misfit: float


def whole_line(spread: LabelledSpread) -> Stretch:
    """Return the stretch from the first to the last shot or geophone that has a head wave."""
    line, heads = spread.line, spread.branches.used & (spread.branches.layer > 1)
    places = np.append(line.chainage[line.picks.geophone[heads]], line.shot_chainage[line.picks.shot[heads]])
    return Stretch(spread, float(places.min()), float(places.max()), spread.branches.used)


def reversed_pairs(spread: LabelledSpread, layer: int) -> list[Stretch]:
    """Pair each shot, on either side, with the nearest that shoots back over the same part of a refractor."""
    line, heads = spread.line, spread.branches.of(layer)
    shots = np.unique(line.picks.shot[heads])
    shots = shots[np.argsort(line.shot_chainage[shots], kind="stable")]
    at, slack, geophone = line.shot_chainage[shots], 0.05 * line.spacing, line.chainage[line.picks.geophone]
    # For each shot and direction: where its branch begins, and where it has become long enough.
    begins, enough = np.full((2, 2, len(shots)), np.inf)
    for index, shot in enumerate(shots):
        for side, direction in enumerate((1, -1)):
            ahead = np.sort(direction * geophone[heads & (line.picks.shot == shot)])
            ahead = ahead[ahead > direction * at[index]]
            if len(ahead) >= FEWEST_PICKS:
                begins[side, index], enough[side, index] = ahead[[0, FEWEST_PICKS - 1]]
    possible = (enough[0][:, None] <= at + slack) & (-enough[1] >= at[:, None] - slack)
    overlapping = possible & (begins[0][:, None] <= -begins[1])
    valid = overlapping if overlapping.any() else possible
    pairs = {(first, int(np.flatnonzero(row)[0])) for first, row in enumerate(valid) if row.any()}
    pairs |= {(int(np.flatnonzero(column)[-1]), last) for last, column in enumerate(valid.T) if column.any()}
    stretches = []
    for first, last in sorted(pairs):
        ends = int(shots[first]), int(shots[last])
        between = (geophone >= at[first] - slack) & (geophone <= at[last] + slack) & np.isin(line.picks.shot, ends)
        stretches.append(Stretch(spread, float(at[first]), float(at[last]), spread.branches.used & between, ends))
    return stretches


def fit_branch(stretch: Stretch, time: Floats, relief_delay: float = 0.0, usual: Floats | None = None) -> Branch:
    """Fit one refractor's times in s, which are NaN for the picks of other layers.

    The delay runs straight from D0 to D1 along the stretch, and the wave takes R to cross it. For a shot and a geophone
    at the shares s and g of the way, t = (2 - s - g) D0 + (s + g) D1 + |g - s| R.

    `relief_delay` is what a metre of ground above the datum adds, in s. `usual` are the terms that the whole line
    suggests; they stand in where a shot of the pair has too few picks.
    """
    spread, line = stretch.spread, stretch.spread.line
    shot, geophone = line.shot_chainage[line.picks.shot], line.chainage[line.picks.geophone]
    time = np.where(stretch.picks, time - relief_delay * (stretch.relief(shot) + stretch.relief(geophone)), np.nan)
    chosen = np.isfinite(time)
    source, receiver = stretch.share(shot[chosen]), stretch.share(geophone[chosen])
    design = np.column_stack([2 - source - receiver, source + receiver, np.abs(receiver - source)])
    error = np.fmax(line.picks.error[chosen], spread.branches.error)

    forward = int((receiver > source).sum())
    if usual is not None and min(forward, len(source) - forward) < FEWEST_PICKS:
        prior_sd = np.abs(usual) * [BORROWED_DELAY, BORROWED_DELAY, BORROWED_SLOWNESS] + spread.branches.error
        prior_rows, expected = np.diag(1 / prior_sd), usual / prior_sd
    else:
        # Where the picks cannot tell the dip, the layer comes out flat, and its errors allow for a dip.
        tilt = HIDDEN_DIP * stretch.length / float(spread.top.velocity().mean())
        prior_rows, expected = np.array([[1, -1, 0]]) / tilt, np.zeros(1)
    rows = design / error[:, None]
    terms = np.linalg.lstsq(np.vstack([rows, prior_rows]), np.append(time[chosen] / error, expected), rcond=None)[0]
    misfit = float(np.sum((rows @ terms - time[chosen] / error) ** 2))
    excess = max(misfit / max(len(rows) - 3, 1), 1.0)
    # The last term leaves what nothing determines with an error of a second, rather than none.
    return Branch(terms, np.linalg.inv(rows.T @ rows / excess + prior_rows.T @ prior_rows + np.eye(3)), time, misfit)


@dataclass(frozen=True, eq=False)
class Planes:
    """Per refractor: its `branches`, `velocity` in m/s, and `dip` in radians, positive down the chainage's way.

    `depth` is vertical and below the stretch's datum, in m, as (both ends, refractors). `errors` stacks the changes
    to it that one standard deviation of each independent error of the branches makes.
    """

    stretch: Stretch
    branches: Sequence[Branch]
    velocity: Floats
    dip: Floats
    depth: Floats
    errors: Floats

    def along(self, at_ends: Floats, chainage: Floats) -> Floats:
        """Return values given as (..., both ends, refractors) at other places, as (..., refractors, places)."""
        share = self.stretch.share(chainage)
        return np.swapaxes(at_ends, -1, -2) @ np.array([1 - share, share])


def solve_planes(stretch: Stretch, branches: Sequence[Branch]) -> Planes:
    """Return the layers that give the branches, listed from the top. Raises `BedrockError` if none do."""
    terms = np.array([branch.terms for branch in branches])
    cover = equivalent_cover(stretch, terms[0])
    velocity, dip, depth = _layers(stretch, terms, cover)
    errors = []
    for index, branch in enumerate(branches):
        variances, directions = np.linalg.eigh(branch.covariance)
        for change in (directions * np.sqrt(np.abs(variances))).T:
            moved = terms.copy()
            moved[index] += NUDGE * change
            errors.append((_layers(stretch, moved, cover)[2] - depth) / NUDGE)
    return Planes(stretch, branches, velocity, dip, depth, np.array(errors))


def equivalent_cover(stretch: Stretch, terms: Floats) -> float:
    """Return the uniform velocity in m/s that delays the first refractor's wave as the top layer does.

    From D = a d sqrt(1/V^2 - 1/Vr^2), where d is the depth at which the graded layer gives the delay D.
    """
    line, top = stretch.spread.line, stretch.spread.top
    scale = np.interp(np.linspace(stretch.start, stretch.end, 9), line.chainage, top.scale).mean()
    law = replace(top.law, surface_velocity=top.law.surface_velocity * float(scale))
    delay, slowness = float(terms[:2].mean()), float(terms[2]) / stretch.length
    if not law.gradient or min(delay, slowness) <= 0:
        return law.surface_velocity
    depth = float(law.depth_from_delay(delay, 1 / slowness))
    if not depth > 0:
        text = tr(
            "the cover becomes as fast as the refractor before its depth is reached. "
            "Check the picks' layers, or choose a uniform top layer."
        )
        raise BedrockError(text)
    return float(1 / np.hypot(delay / (law.anisotropy * depth), slowness))


def _layers(stretch: Stretch, terms: Floats, cover: float) -> tuple[Floats, Floats, Floats]:
    start, end, run = terms.T
    slopes = np.array([run + end - start, run + start - end]) / stretch.length
    found = solve_dipping_layers(cover, slopes, 2 * np.array([start, end]))
    # That section is stretched by the anisotropy, and tilted with the datum.
    anisotropy = stretch.spread.anisotropy
    tilted = np.arctan(np.tan(found.dip) / anisotropy)
    dip = tilted + np.arctan2(stretch.heights[0] - stretch.heights[1], stretch.end - stretch.start)
    if (np.abs(dip) >= np.pi / 2).any():
        raise BedrockError(tr("a refractor would overhang. Check the ground levels and the picks' layers."))
    velocity = found.velocity[1:].copy()
    velocity[-1] /= np.hypot(np.cos(tilted[-1]), anisotropy * np.sin(tilted[-1]))
    return velocity, dip, np.cumsum(found.thickness, axis=1) / anisotropy * np.cos(tilted) / np.cos(dip)
