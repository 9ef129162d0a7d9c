"""The ground and the rock beneath it as planning reads them, and random fields of the error of the rock surface."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Callable

import numpy as np

from ..findings import Finding
from ..numerics import Floats, Integers
from ..translation import tr

Sampler = Callable[[Floats, Floats], Floats]

# Beyond these, in m, the two rasters are more likely to be the wrong ones than right.
DEEPEST_LIKELY_ROCK, HIGHEST_LIKELY_PROTRUSION = 100.0, 1.0
PERCENTILES = (10, 50, 90)
USUAL_SHARE = 0.2  # of the variance; assumed to be common to a site whose map does not say
GOLDEN = (5**0.5 - 1) / 2  # its multiples spread more evenly over 0 to 1 than any others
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


def raised(ground: Floats, rock: Floats, share: float) -> Floats:
    """Return the level in m of rock that is shallower by a share of its depth."""
    return rock + share * np.maximum(ground - rock, 0)


def spread(count: int) -> Floats:
    """Return numbers between 0 and 1, of which any run covers that range evenly."""
    multiples = 0.5 + np.arange(count) * GOLDEN
    return multiples - np.floor(multiples)


def evenly(count: int, most: int) -> Integers:
    """Return at most `most` of `count` indices: one from each run, placed so as not to beat with the rows of a grid."""
    run = np.arange(min(count, most))
    return run if count <= most else ((run + spread(len(run))) * count / most).astype(int)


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
    area averages away; it may vary from place to place. A field's value depends only on the seed and the place, so
    separate excavations meet the same rock and their volumes can be added field by field.
    """

    length: float = 30.0
    shared: float | Sampler = USUAL_SHARE
    count: int = 1000
    seed: int = 1
    stream: int = 0  # fields of another stream are independent of these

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
        stream = 2 * self.stream
        noise = [draw(stream + 1, int(place.real) % 2**32, int(place.imag) % 2**32) for place in places]
        share = self.shared(*points.T) if callable(self.shared) else np.full(len(points), self.shared)
        share = np.clip(share, 0, 1).astype(np.float32)[:, None]
        half = np.hstack([np.sqrt(1 - share) * weights, np.sqrt(share)]) @ np.array([*noise, draw(stream)])
        # Each field comes with its mirror image, which steadies the median.
        return np.hstack([half, -half])[:, : self.count]


@lru_cache(maxsize=4096)  # neighbouring points share their nodes, and seeding is slow
def _noise(count: int, *key: int) -> Floats:
    return np.random.default_rng(key).standard_normal(count, np.float32)
