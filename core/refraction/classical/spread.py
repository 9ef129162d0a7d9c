"""A line made ready for a textbook method, and the smoothing of curves along it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...errors import BedrockError
from ...numerics import Booleans, Floats
from ...survey import Line
from ...translation import tr
from ..profile import pick_directions
from .branches import Branches
from .overburden import TopLayer

# Empirical values, unless a comment gives their origin.
FEWEST_PICKS, FEWEST_GEOPHONES = 5, 3  # for a refractor to count as seen


class Unexplained(BedrockError):
    """A method cannot explain one line. The message continues "Line 3 was skipped: ", and gives the remedy."""


@dataclass(frozen=True, eq=False)
class LabelledSpread:
    """A line's labelled picks and top layer, ready for a textbook method.

    `layers` is the site's number of layers; the deepest is bedrock. `known_top` is None if nothing tells it.
    """

    branches: Branches
    known_top: TopLayer | None
    layers: int
    anisotropy: float = 1.0

    @property
    def line(self) -> Line:
        """The line itself."""
        return self.branches.line

    @property
    def top(self) -> TopLayer:
        """The top layer. Raises `Unexplained` if it is not known."""
        if self.known_top is None:
            text = tr("no direct wave shows the cover's velocity. Give that velocity, or pick traces close to a shot.")
            raise Unexplained(text)
        return self.known_top

    @cached_property
    def seen_layers(self) -> tuple[int, ...]:
        """The layers, from 2 down, whose head waves this line recorded often enough to use."""
        recorded = {layer: self.line.picks.geophone[self.branches.of(layer)] for layer in range(2, self.layers + 1)}
        return tuple(
            layer for layer, at in recorded.items() if len(at) >= FEWEST_PICKS and len(set(at)) >= FEWEST_GEOPHONES
        )

    def along(self, chainage: Floats) -> Floats:
        """Return distances in m along the hillside, ignoring its bumps, as a head wave under it would."""
        known, distance = self.line.chainage, self._slope_distance
        return np.interp(chainage, known, distance) + chainage - np.clip(chainage, 0, known[-1])

    @cached_property
    def hillside_slope(self) -> Floats:
        """The ground's rise per metre of chainage at each geophone, without its bumps."""
        return self.trend(self.line.geophones.z)[1]

    @cached_property
    def bumps(self) -> Floats:
        """Each geophone's height above the smooth hillside, in m."""
        return self.line.geophones.z - self.trend(self.line.geophones.z)[0]

    def trend(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the level and slope of the broad shape of values given at the geophones."""
        line = self.line
        return local_line(line.chainage, values, max(line.chainage[-1] / 6, 2 * line.spacing))

    @cached_property
    def distance(self) -> Floats:
        """Each pick's distance in m along the hillside."""
        line = self.line
        ahead = self.along(line.chainage)[line.picks.geophone] - self.along(line.shot_chainage)[line.picks.shot]
        return ahead * pick_directions(line)

    def reduction(self, velocity: float) -> Floats:
        """Return what to add to each head-wave time, in s, to put its shot on the ground and in the section."""
        line = self.line
        lift = np.zeros(len(line.shots.x))
        if line.shots.depth.any():
            scale = np.interp(line.shot_chainage, line.chainage, self.top.scale)
            lift = np.nan_to_num(self.top.law.delay(line.shots.depth, velocity / scale)) / scale
        return lift[line.picks.shot] - self.branches.profile.detour / velocity

    def head_times(self, layer: int, velocity: float) -> Floats:
        """Return each pick's reduced time in s if it is a sound head wave of that layer, and NaN if not."""
        return np.where(self.branches.of(layer), self.branches.time + self.reduction(velocity), np.nan)

    def with_shot_delays(self, time: Floats, layer: int, shots: Booleans) -> Floats:
        """Return modelled head-wave times in s, with each of some `shots` shifted by its median residual.

        Nothing else tells the delay under a shot off the end. Its mispicks move with it, but do not count.
        """
        shot, time = self.line.picks.shot, time.copy()
        for index in np.flatnonzero(shots):
            sound = self.branches.of(layer) & (shot == index)
            if sound.any():
                time[shot == index] += np.median((self.branches.time - time)[sound])
        return time

    @property
    def far_shots(self) -> Booleans:
        """Which shots lie more than a spacing beyond the ends."""
        return distance_beyond(self.line.chainage, self.line.shot_chainage) > self.line.spacing

    @cached_property
    def _slope_distance(self) -> Floats:
        stretch = np.hypot(1, self.hillside_slope)
        return np.append(0, np.cumsum(np.diff(self.line.chainage) * (stretch[1:] + stretch[:-1]) / 2))


def distance_beyond(chainage: Floats, at: Floats) -> Floats:
    """Return how far each place lies beyond the ends of a run of geophones, in m."""
    return np.abs(at - np.clip(at, chainage[0], chainage[-1]))


def sample(x: Floats, values: Floats, at: Floats, widest_gap: float) -> Floats:
    """Interpolate a curve, giving NaN beyond its ends and inside gaps wider than `widest_gap`."""
    x, values = x[np.isfinite(values)], values[np.isfinite(values)]
    if len(x) < 2:
        return np.full(np.shape(at), np.nan)
    after = np.clip(np.searchsorted(x, at), 1, len(x) - 1)
    on_point = np.minimum(np.abs(x[after] - at), np.abs(x[after - 1] - at)) < 0.02 * widest_gap
    inside = (at >= x[0]) & (at <= x[-1]) & (x[after] - x[after - 1] <= widest_gap)
    return np.where(inside | on_point, np.interp(at, x, values), np.nan)


def local_line(x: Floats, values: Floats, width: float) -> tuple[Floats, Floats]:
    """Return the level and slope at each x of a straight line fitted with Gaussian weights of that `width`."""
    known = np.isfinite(values)
    apart = (x[known] - x[:, None]) / width
    weight = np.exp(-0.5 * (apart**2 - (apart**2).min(axis=1, keepdims=True)))
    weight /= weight.sum(axis=1, keepdims=True)
    centre = (weight * apart).sum(axis=1)
    apart -= centre[:, None]
    slope = (weight * apart) @ values[known] / ((weight * apart**2).sum(axis=1) + 1e-6)
    return weight @ values[known] - slope * centre, slope / width
