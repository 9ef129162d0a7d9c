"""Ground that no member of the model family can match, timed on a fine grid and picked as a person would."""

from functools import cache

import numpy as np
from scipy.ndimage import gaussian_filter1d

from .grid_solver import grid_times
from .synthetic import lay_line, with_times

SHOTS = (-30, -2, 22, 46, 70, 94, 122)


def _top(x, mean):
    return mean * (1 + 0.15 * np.sin(x / 17) + 0.04 * np.sin(x / 5))


def _soil(x, z):
    return (560 - 240 * np.exp(-z / 0.6) + 70 * np.sqrt(z)) * np.exp(0.06 * np.sin(x / 9 + z / 2))


def _rock(x, below, top=2500):
    return (4200 - (4200 - top) * np.exp(-np.maximum(below, 0) / 5)) * np.exp(0.05 * np.sin(x / 13))


def _wet(x, z):
    return np.where(z < 3.5, _soil(x, z), 1530 + 10 * z)


def _saprolite(x, z, top):
    return np.interp(z / top, [0, 0.2, 0.6, 1, 1.6, 2.5], [320, 520, 1100, 2000, 3300, 4200])


def _two_rocks(x, z, top):
    return np.where(z < top, _soil(x, z), np.where(x < 45, 1850 + 40 * (z - top), _rock(x, z - top, 3200)))


# The mean depth of rock in m, and the velocity in m/s at a chainage and a depth, given the depth of rock there.
KINDS = {
    "fractured": (8, lambda x, z, top: np.where(z < top, _soil(x, z), _rock(x, z - top))),
    "water table": (14, lambda x, z, top: np.where(z < top, _wet(x, z), _rock(x, z - top, 3000))),
    "saprolite": (11, _saprolite),
    "two rocks": (7, _two_rocks),
}


@cache
def _exact(kind):
    mean, velocity = KINDS[kind]
    line = lay_line(count=24, shots=SHOTS, ground=lambda x, y: 0.8 * np.sin(x / 25))
    return line, grid_times(line, lambda x, y, z: 1 / velocity(x, z, _top(x, mean)), lambda *_: 1, 2.2 * mean + 10)


def realistic_line(kind, seed=0):
    """Return a line whose picks scatter and wander, and the true depths of rock in m."""
    line, times = _exact(kind)
    wander = gaussian_filter1d(np.random.default_rng(seed + 100).normal(0, 6e-4, (len(SHOTS), 24)), 1.5).ravel()
    return with_times(line, times + wander, 3.5e-4, seed), _top(line.chainage, KINDS[kind][0])


def alpine_line(noise):
    """Return clean picks, 1 m apart, over 0 to 4 m of loose debris on frozen ground."""

    def slowness(x, y, z):
        top = 2 + 1.8 * np.sin(x / 5) + 0.6 * np.sin(x / 1.3)
        return 1 / np.where(z < top, 220 * np.exp(0.3 * np.sin(x / 1.5)), 4500)

    line = lay_line(count=48, spacing=1.0, shots=np.r_[-10, 0.5:47:4, 57], ground=lambda x, y: 0.1 * x)
    return with_times(line, grid_times(line, slowness, lambda *_: 1, 7, step=0.25), noise)
