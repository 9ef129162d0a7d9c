"""The ground and the rock beneath it, as planning reads them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..findings import Finding
from ..numerics import Floats
from ..translation import tr

Sampler = Callable[[Floats, Floats], Floats]

# Beyond these, in m, the two rasters are more likely to be the wrong ones than right.
DEEPEST_LIKELY_ROCK, HIGHEST_LIKELY_PROTRUSION = 100.0, 1.0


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
