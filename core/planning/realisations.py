"""Seeded, spatially correlated errors of the bedrock surface."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np

from ..numerics import Floats

STENCIL = np.arange(-2, 4)  # nodes around a point; the kernel is below a hundredth beyond them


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
