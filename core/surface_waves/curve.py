"""Dispersion curves and the images from which they are picked, whichever the method."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..numerics import Booleans, Floats, Integers
from ..offered import check_choice

FUNDAMENTAL, UNKNOWN_MODE = 0, -1
WAVES = ("rayleigh", "love")
KINDS = ("phase", "group")
POINT_FIELDS = {"frequency": float, "velocity": float, "sd": float, "used": bool, "mode": int}


@dataclass(frozen=True, eq=False)
class DispersionCurve:
    """The velocity of one kind of wave against frequency.

    `frequency` (Hz), `velocity` and its standard deviation `sd` (m/s), `used` and `mode` have an entry for each point.
    A frequency may occur twice, for two modes. `mode` is 0 for the fundamental, 1 for the first higher mode, and -1
    where it is not known. `wavelength_limits` are the shortest and longest wavelengths that the array resolves, in m.
    """

    frequency: Floats
    velocity: Floats
    sd: Floats
    used: Booleans = field(default_factory=lambda: np.array(True))
    mode: Integers = field(default_factory=lambda: np.array(FUNDAMENTAL))
    wave: str = "rayleigh"
    kind: str = "phase"
    wavelength_limits: tuple[float, float] = (0.0, math.inf)

    def __post_init__(self) -> None:
        check_choice(self.wave, WAVES)
        check_choice(self.kind, KINDS)
        # One value stands for every point.
        for name, kind in POINT_FIELDS.items():
            values = np.broadcast_to(getattr(self, name), np.shape(self.frequency))
            object.__setattr__(self, name, values.astype(kind))

    @property
    def wavelength(self) -> Floats:
        """Velocity over frequency, in m. For a group velocity it is only a guide to the wavelength."""
        return self.velocity / self.frequency

    @property
    def fundamental(self) -> Booleans:
        """Which points may be inverted as the fundamental mode."""
        return self.used & (self.mode == FUNDAMENTAL)

    def only(self, chosen: Booleans) -> DispersionCurve:
        """Return the curve with the chosen points alone."""
        return replace(self, **{name: getattr(self, name)[chosen] for name in POINT_FIELDS})


@dataclass(frozen=True, eq=False)
class DispersionImage:
    """How well each velocity explains each frequency.

    `power`, from 0 to 1, has a row for each `frequency` (Hz) and a column for each `velocity` (m/s). Both rise, but
    need not do so evenly.
    """

    frequency: Floats
    velocity: Floats
    power: Floats

    @property
    def relative(self) -> Floats:
        """The power as a share of the greatest at its frequency."""
        top = self.power.max(axis=1, keepdims=True)
        return self.power / np.where(top > 0, top, 1.0)
