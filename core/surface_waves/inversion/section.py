"""Sets the profiles of a rolling survey side by side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...numerics import Floats
from .appraisal import Appraisal

ROWS = 40
CELL_HEIGHTS = (0.1, 0.2, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0)  # m


@dataclass(frozen=True, eq=False)
class ShearSection:
    """A column for each site, at `distance` (m) along the line and ground `level` (m), and a row for each `depth`.

    `low`, `vs` and `high` (m/s) are the 5th, 50th and 95th percentiles, and NaN below the depth of investigation.
    """

    sites: Sequence[Appraisal]
    distance: Floats
    level: Floats
    depth: Floats
    low: Floats
    vs: Floats
    high: Floats


def shear_section(sites: Sequence[Appraisal], distance: Floats, level: Floats) -> ShearSection:
    """Return the section of sites that all have a profile. Nothing is smoothed or carried from one to the next."""
    investigated = np.array([one.investigated for one in sites])
    height = next((one for one in CELL_HEIGHTS if one * ROWS >= investigated.max()), CELL_HEIGHTS[-1])
    depth = np.arange(height / 2, investigated.max() + height, height)
    values = np.stack([one.velocities(depth) for one in sites], axis=-1)
    low, vs, high = np.where(depth[:, None] <= investigated, values, np.nan)
    return ShearSection(sites, distance, level, depth, low, vs, high)
