"""The ground and the rock beneath it as planning reads them, and random fields of the error of the rock surface."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Callable

import numpy as np

from ..findings import Finding
from ..numerics import Floats
from ..translation import tr

Sampler = Callable[[Floats, Floats], Floats]

# Beyond these, in m, the two rasters are more likely to be the wrong ones than right.
DEEPEST_LIKELY_ROCK, HIGHEST_LIKELY_PROTRUSION = 100.0, 1.0
STENCIL = np.arange(-2, 4)  # nodes around a point; the kernel is below a hundredth beyond them


@dataclass(frozen=True)
class Terrain:
    """The levels of `ground` and `rock` and the latter's standard deviation `sd` in m, at points in local m.

    Each gives NaN where it is unknown. `detail` is the side in m of the finest cell behind them.
    """

    ground: Sampler
    rock: Sampler
    sd: Sampler | None = None
    detail: float = 1.0


def mismatch_findings(cover: Floats) -> list[Finding]:
    """Return a warning if ground level minus rock level, in m, suggests that the two do not belong together."""
    known = cover[np.isfinite(cover)]
    typical = float(np.median(known)) if known.size else 0.0
    if typical > DEEPEST_LIKELY_ROCK:
        text = tr(
            "Bedrock lies about {size:.0f} m below the DEM. Check that the bedrock raster holds elevations, not "
            "depths, in the DEM's datum and unit."
        )
    elif typical < -HIGHEST_LIKELY_PROTRUSION:
        text = tr(
            "Bedrock lies about {size:.1f} m above the DEM, and was taken to end at the ground. Check that the two "
            "rasters are not swapped, and that they share a datum and a unit."
        )
    else:
        return []
    return [Finding("rasters_disagree", text.format(size=abs(typical)))]


@dataclass(frozen=True)
class ErrorField:
    """`count` Gaussian fields of unit variance, correlated as shared + (1 - shared) exp(-(distance / length)²).

    `length` is in m. `shared` stands for errors common to a site, such as a wrong velocity of the cover, which no
    area averages away. A field's value depends only on the seed and the place, so separate excavations meet the same
    rock and their volumes can be added field by field.
    """

    length: float = 30.0
    shared: float = 0.2
    count: int = 1000
    seed: int = 1

    def at(self, points: Floats) -> Floats:
        """Return the fields at a few hundred points in local m, a row for each point."""
        # White noise on a lattice, smoothed by a Gaussian kernel as wide as the lattice's spacing.
        scaled = points / (self.length / 2)
        nodes = np.floor(scaled)[:, :, None] + STENCIL
        kernel = np.exp(-0.5 * (nodes - scaled[:, :, None]) ** 2)
        kernel /= np.linalg.norm(kernel, axis=2, keepdims=True)
        places, index = np.unique((nodes[:, 0, :, None] + 1j * nodes[:, 1, None, :]).ravel(), return_inverse=True)
        weights = np.zeros((len(points), len(places)), np.float32)
        values = (kernel[:, 0, :, None] * kernel[:, 1, None, :]).reshape(len(points), -1)
        np.put_along_axis(weights, index.reshape(values.shape), values, axis=1)
        draw = partial(_noise, (self.count + 1) // 2, self.seed)
        noise = np.array([draw(1, int(place.real) % 2**32, int(place.imag) % 2**32) for place in places])
        half = math.sqrt(1 - self.shared) * (weights @ noise) + math.sqrt(self.shared) * draw(0)
        # Each field comes with its mirror image, which steadies the median.
        return np.hstack([half, -half])[:, : self.count]


@lru_cache(maxsize=1024)  # neighbouring points share their nodes, and seeding is slow
def _noise(count: int, *key: int) -> Floats:
    return np.random.default_rng(key).standard_normal(count, np.float32)
