"""Classes of rock by P-wave velocity."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..numerics import Floats, Integers
from ..translation import tr
from ..units import POSSIBLE_VELOCITY, USUAL_P_VELOCITY, VelocityRange

PUBLISHED_SOURCE = "Bell (1992), as given in Geotechnical Investigation and Design Tables, table 12.4"
# A velocity of rock outside this range is in another unit.
ROCK_VP_RANGE = VelocityRange(USUAL_P_VELOCITY.slowest, POSSIBLE_VELOCITY.fastest)
MOST_CLASSES = 9


@dataclass(frozen=True)
class Rippability:
    """The `names` of classes from slow to fast, the velocity in m/s at which each `starts`, and who says so.

    The first class also takes any slower rock.
    """

    names: tuple[str, ...]
    starts: tuple[float, ...]
    source: str

    def __post_init__(self) -> None:
        later = self.starts[1:]
        slowest, fastest = ROCK_VP_RANGE
        rising = all(slow < fast for slow, fast in zip(self.starts, later)) and not any(map(math.isnan, self.starts))
        if not (0 < len(self.names) <= MOST_CLASSES and rising and all(slowest <= each <= fastest for each in later)):
            text = tr(
                "The rippability table needs 1 to {most} classes whose velocities rise from row to row, in m/s "
                "({slowest:g} to {fastest:g}, or 0 for the first). Correct the table."
            )
            raise BedrockError(text.format(most=MOST_CLASSES, slowest=slowest, fastest=fastest))

    @classmethod
    def published(cls) -> Rippability:
        """Return the default classes."""
        names = (
            tr("Easy ripping"),
            tr("Hard ripping"),
            tr("Very hard ripping"),
            tr("Extremely hard ripping or blasting"),
            tr("Blasting"),
        )
        return cls(names, (0.0, 1200.0, 1500.0, 1850.0, 2150.0), PUBLISHED_SOURCE)

    def classify(self, velocity: Floats) -> Integers:
        """Return the index of each velocity's class. A velocity on a limit belongs to the harder class."""
        return np.searchsorted(self.starts[1:], velocity, side="right")
