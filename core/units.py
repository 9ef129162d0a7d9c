"""Units, and the limits of velocity. Inside the core everything is in metres and seconds."""

from __future__ import annotations

from typing import NamedTuple

FOOT = 0.3048  # m, by definition
METRES = {"m": 1.0, "ft": FOOT, "usft": 1200 / 3937, "cm": 0.01, "mm": 0.001}
SECONDS = {"s": 1.0, "ms": 1e-3, "us": 1e-6}
AT_THE_SHOT = 0.5  # m; nearer than this, offset over time says nothing of the velocity


class VelocityRange(NamedTuple):
    """In m/s. All of these are empirical, and drawn wide."""

    slowest: float
    fastest: float


# Offset over time, which dip and trigger errors distort. A wrong unit of time is off by a factor of 1000.
APPARENT_VELOCITY = VelocityRange(20.0, 20_000.0)
# A velocity of either wave that a table states or its times imply. Outside it, the unit is wrong.
POSSIBLE_VELOCITY = VelocityRange(10.0, 9000.0)
# What a model may take, and what a pick may imply.
P_VELOCITY = VelocityRange(50.0, 8000.0)
S_VELOCITY = VelocityRange(30.0, 4500.0)
# From the loosest soil to the soundest rock. Outside it, P-wave results deserve a warning.
USUAL_P_VELOCITY = VelocityRange(100.0, 7000.0)
