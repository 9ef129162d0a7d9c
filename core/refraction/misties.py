"""How far sections disagree in depth where they meet each other or a borehole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq
from scipy.special import chdtri

from ..geology import Boreholes
from ..numerics import Booleans, Floats
from ..section import Section
from .crossings import Crossing

RELIEF = 0.15  # the slope that rock may have across the gap between two things that nearly meet
STEP_SLOPE = 0.7
# A disagreement matters if it exceeds both so many standard deviations and this share of the depth.
CLEAR, NOTABLE = 3.0, 0.1
WORSE = 3.0  # how many times larger than the rest of the site's a line's mis-ties must be for it to take the blame
OTHER_LAYER = (
    0.6  # a refractor that could be soil, and has only this share of the fastest lines' velocity, is not theirs
)


@dataclass(frozen=True, eq=False)
class DepthDifferences:
    """Per crossing, in m: the line's bedrock depth less the other's, that difference's `sd`, and their mean `depth`.

    They are NaN where either has no depth.
    """

    crossings: Sequence[Crossing]
    difference: Floats
    sd: Floats
    depth: Floats

    @classmethod
    def of(
        cls, crossings: Sequence[Crossing], sections: Sequence[Section], holes: Boreholes | None
    ) -> DepthDifferences:
        """Measure the sections at the crossings."""

        def at(index: int, chainage: float | None) -> tuple[float, float]:
            if chainage is None:
                return (np.nan, np.nan) if holes is None else (holes.depth[index], holes.depth_sd[index])
            along, rock = sections[index].line.chainage, sections[index].bedrock
            after = int(np.clip(np.searchsorted(along, chainage), 1, len(along) - 1))
            jump, gap = abs(rock.depth[after] - rock.depth[after - 1]), along[after] - along[after - 1]
            # Between the two geophones at a step, the depth may be that of either.
            sd = np.hypot(np.interp(chainage, along, rock.depth_sd), jump / 2 * (jump > STEP_SLOPE * gap))
            return float(np.interp(chainage, along, rock.depth)), float(sd)

        rows = [(*at(one.line, one.chainage), *at(one.other, one.other_chainage), one.gap) for one in crossings]
        first, first_sd, second, second_sd, gap = np.array(rows).reshape(-1, 5).T
        return cls(
            crossings, first - second, np.sqrt(first_sd**2 + second_sd**2 + (RELIEF * gap) ** 2), (first + second) / 2
        )

    @property
    def between_lines(self) -> Booleans:
        """Which crossings are of two lines that both have a depth there."""
        return np.array([one.other_chainage is not None for one in self.crossings], bool) & np.isfinite(self.difference)

    @property
    def is_clear(self) -> Booleans:
        """Which differences are neither noise nor trifles."""
        return np.abs(self.difference) > np.maximum(CLEAR * self.sd, NOTABLE * self.depth)

    def involving(self, line: int) -> Booleans:
        """Which crossings between lines one line takes part in."""
        return self.between_lines & np.array([line in (one.line, one.other) for one in self.crossings], bool)

    def outlier_lines(self) -> list[int]:
        """Return the lines that disagree with most of their neighbours, two at least, far more than the rest do."""
        lines = np.array([(one.line, one.other) for one in self.crossings]).reshape(-1, 2)
        share = np.abs(self.difference) / np.maximum(self.depth, 0.1)
        counted, clear, found = self.between_lines, self.is_clear, []
        suspects, counts = np.unique(lines[counted & clear], return_counts=True)
        for line in suspects[np.argsort(-counts, kind="stable")]:
            own = counted & (lines == line).any(axis=1)
            opponents = np.setdiff1d(lines[own & clear], [line])
            rest = counted & ~own
            usual = np.sqrt(np.mean(share[rest] ** 2)) if rest.any() else 0.0
            if len(opponents) > 1 and clear[own].mean() > 0.5 and np.median(share[own]) > WORSE * usual:
                found.append(int(line))
                counted = rest
        return found

    def unexplained(self, which: Booleans) -> float:
        """Return the further error, as a share of each depth, that some crossings need to agree; often none."""
        difference, sd, depth = self.difference[which], self.sd[which], np.maximum(self.depth[which], 0.1)

        def excess(share: float) -> float:
            return float(np.sum(difference**2 / (sd**2 + 2 * (share * depth) ** 2)) - len(sd))

        if not len(sd) or excess(0) + len(sd) < chdtri(len(sd), 0.05):
            return 0.0
        return float(brentq(excess, 0, 10))
