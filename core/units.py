"""Units, and the limits of velocity. Inside the core everything is in metres and seconds."""

from __future__ import annotations

from typing import Any, NamedTuple

FOOT = 0.3048  # m, by definition
METRES = {"m": 1.0, "ft": FOOT, "usft": 1200 / 3937, "cm": 0.01, "mm": 0.001, "km": 1000.0, "yd": 3 * FOOT}
SECONDS = {"s": 1.0, "ms": 1e-3, "us": 1e-6}
# The keys of METRES and SECONDS, by the English and Italian words for them in headings.
UNIT_WORDS = {
    **dict.fromkeys(("s", "sec", "secs", "second", "seconds", "secondi"), "s"),
    **dict.fromkeys(("ms", "msec", "millisecond", "milliseconds", "millisecondi"), "ms"),
    **dict.fromkeys(("us", "μs", "usec", "microseconds", "microsecondi"), "us"),
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters", "metri"), "m"),
    **dict.fromkeys(("ft", "feet", "foot", "piedi"), "ft"),
    "cm": "cm",
    "mm": "mm",
    "km": "km",
    **dict.fromkeys(("yd", "yard", "yards"), "yd"),
}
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


def implausible_times(distance: Any, time: Any, limits: VelocityRange = APPARENT_VELOCITY) -> tuple[Any, Any]:
    """Tell which times in s are too short for their distances in m, and which too long: the sign of a wrong unit.

    A time is plausible if distance / fastest <= time <= distance / slowest. It takes numbers or arrays.
    """
    return time * limits.fastest < distance, time * limits.slowest > distance


def possible_time_units(slowness: float) -> list[str]:
    """Return the keys of `SECONDS` in which a time per metre gives a plausible apparent velocity, longest first."""
    return [unit for unit, seconds in SECONDS.items() if not any(implausible_times(1.0, slowness * seconds))]
