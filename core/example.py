"""An invented site with known bedrock: a hillside, and a buried channel that its surface does not betray.

Positions are metres east and north of the site's centre.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .errors import BedrockError
from .numerics import Floats
from .progress import SILENT, Progress
from .survey import Geophones, Line, Picks, Shots, Survey
from .translation import tr

HALF_WIDTH = 110.0  # m; holds every shot
CHANNELS = 36
SPACING = 4.0  # m
SHOT_POSITIONS = (-95.0, -72.0, -48.0, -24.0, 0.0, 24.0, 48.0, 72.0, 95.0)  # m from the middle of a line
# The middle of each line as x + iy, and its direction in degrees from east.
LAYOUT = ((-45j, 2.0), (0j, -3.0), (45j, 1.0), (-45 + 0j, 88.0), (0j, 93.0), (45 + 0j, 90.0))


def ground_level(x: Floats, y: Floats) -> Floats:
    """Return the height of the ground in m."""
    return 250 + 0.04 * x + 0.02 * y + 1.2 * np.sin(x / 45) * np.cos(y / 55)


def bedrock_depth(x: Floats, y: Floats) -> Floats:
    """Return the vertical depth to rock in m."""
    from_channel = x - 0.35 * y - 10 * np.sin(y / 45)
    return 5 + 0.012 * y + 5.5 * np.exp(-((from_channel / 26) ** 2))


def example_survey(
    cover_velocity: float, bedrock_velocity: float, noise: float, seed: int, progress: Progress = SILENT
) -> Survey:
    """Return six crossing lines with first arrivals. Velocities are m/s, and `noise` a standard deviation in s."""
    # Imported here because it needs scipy, and the algorithm must load without.
    from .refraction.layered.rays import first_arrivals

    if bedrock_velocity <= cover_velocity:
        raise BedrockError(
            tr(
                "Rock no faster than its cover gives no refraction. Raise the bedrock velocity above {cover:g} m/s."
            ).format(cover=cover_velocity)
        )
    generator = np.random.default_rng(seed)
    lines = []
    for number, (middle, degrees) in enumerate(progress.each(LAYOUT), 1):
        line = _line(f"L{number}", middle, np.exp(1j * np.radians(degrees)))
        exact = first_arrivals(line, lambda x, y: bedrock_depth(x, y)[None], (cover_velocity, bedrock_velocity))
        time = np.maximum(exact + generator.normal(0, noise, len(exact)), 0.1 * exact)
        lines.append(replace(line, picks=replace(line.picks, time=time)))
    return Survey(tuple(lines))


def _line(name: str, middle: complex, heading: complex) -> Line:
    receivers = middle + heading * SPACING * (np.arange(CHANNELS) - (CHANNELS - 1) / 2)
    sources = middle + heading * np.array(SHOT_POSITIONS)
    shot, geophone = np.divmod(np.arange(len(sources) * CHANNELS), CHANNELS)
    labels = tuple(str(number + 1) for number in range(len(sources)))
    return Line(
        name,
        Geophones(np.arange(1, CHANNELS + 1), *_on_ground(receivers)),
        Shots(labels, *_on_ground(sources), np.zeros(len(sources))),
        Picks.from_times(shot, geophone, np.zeros(len(shot))),
    )


def _on_ground(points: Floats) -> tuple[Floats, Floats, Floats]:
    return points.real.copy(), points.imag.copy(), ground_level(points.real, points.imag)
