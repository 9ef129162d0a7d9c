"""The delays of a line's refractors, and the layers that they imply."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....numerics import Floats, fill_gaps
from ....translation import tr
from ..direct_waves import TopLayer
from ..smoothing import sample
from ..spread import Spread, Unexplained
from ..stripping import optimum_xy, strip_layers
from ..terms import TimeTerms, fit_time_terms

WIDEST_GAP = 3.5  # spacings over which a curve is interpolated
LEAST_CONTRAST = 1.1  # between the velocities of two layers


@dataclass(frozen=True, eq=False)
class Delays:
    """One refractor under the geophones.

    `delay` and its `sd` are in s, and NaN where it was not seen. `slowness`, in s/m along the hillside, is known
    everywhere, to within the share `slowness_error`. `xy` is the distance in m between the two geophones that made
    each delay, and `static` the part of the delay, in s, that lies just under the geophone.
    """

    layer: int
    delay: Floats
    sd: Floats
    slowness: Floats
    slowness_error: float
    xy: float = 0.0
    static: Floats | float = 0.0

    @classmethod
    def from_terms(cls, spread: Spread, layer: int, terms: TimeTerms) -> Delays:
        """Keep the terms of the geophones that recorded the layer, and of short gaps between them."""
        line = spread.line
        recorded = np.isin(np.arange(len(line.chainage)), line.picks.geophone[spread.branches.of(layer)])
        seen = sample(line.chainage, np.where(recorded, 0.0, np.nan), line.chainage, WIDEST_GAP * line.spacing)
        slowness = np.full(len(seen), terms.slowness)
        return cls(layer, terms.geophone + seen, terms.geophone_sd + seen, slowness, terms.slowness_sd / terms.slowness)


@dataclass(frozen=True, eq=False)
class Column:
    """The refractors of a line from the top down, their true velocities in m/s and normal depths in m."""

    top: TopLayer
    delays: Sequence[Delays]
    velocities: Sequence[Floats]
    depths: Floats

    @property
    def xy(self) -> float:
        """The usual optimum XY of the deepest refractor, in m."""
        return float(np.nanmedian(optimum_xy(self.top, self.depths, self.velocities)))

    @property
    def delay_rate(self) -> float:
        """The deepest refractor's usual delay for each metre of depth, in s/m."""
        delay = np.where(np.isfinite(self.depths[-1]), np.maximum(self.delays[-1].delay, 0), np.nan)
        return float(np.nanmean(delay) / max(np.nanmean(self.depths[-1]), 1e-3))


def upper_delays(spread: Spread, deepest: Delays) -> list[Delays]:
    """Return the time terms of the shallower refractors, whose short branches seldom overlap in both directions.

    A layer is left out if its picks give no velocity between those above and below it.
    """
    found, slowest = [], 1 / float(spread.top.velocity().max())
    for layer in spread.seen_layers[:-1]:
        try:
            terms = fit_time_terms(spread, layer)
        except Unexplained:
            continue
        if LEAST_CONTRAST * np.median(deepest.slowness) < terms.slowness < slowest / LEAST_CONTRAST:
            found.append(Delays.from_terms(spread, layer, terms))
            slowest = terms.slowness
    return found


def build_column(spread: Spread, top: TopLayer, delays: Sequence[Delays]) -> Column:
    """Strip the layers. Raises `Unexplained` if most of the deepest refractor's delays fit no depth."""
    chainage, deepest = spread.line.chainage, delays[-1]
    if np.nanmedian(deepest.delay + 3 * deepest.sd) < 0:
        raise Unexplained(
            tr("its delay times are negative, which puts rock above the ground. Check the reciprocal time.")
        )
    filled = [fill_gaps(chainage, each.delay) for each in delays]
    velocities = [1 / each.slowness for each in delays]
    depths = strip_layers(top, filled, velocities)
    if np.isfinite(depths[-1]).any():
        # A dipping refractor is shorter between the feet of two normals than the ground above, so it seems too fast.
        dips = [spread.trend(top.law.anisotropy * (depth - spread.bumps))[1] for depth in depths]
        velocities = [speed * np.sqrt(1 - np.minimum(dip**2, 0.25)) for speed, dip in zip(velocities, dips)]
        depths = strip_layers(top, filled, velocities)
    if np.isfinite(depths[-1])[np.isfinite(deepest.delay)].mean() < 0.5 or not (
        np.median(velocities[-1] / top.velocity()) > LEAST_CONTRAST
    ):
        raise Unexplained(
            tr(
                "layer {layer} comes out at {velocity:.0f} m/s, hardly faster than the ground above it, so it has no "
                "depth. Check the cover's velocity and the picks' layers."
            ).format(layer=deepest.layer, velocity=np.median(velocities[-1]))
        )
    return Column(top, delays, velocities, depths)
