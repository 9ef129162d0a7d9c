"""Lines over known ground."""

from dataclasses import replace

import numpy as np

from seismic_bedrock.core import Geophones, Line, Picks, Shots
from seismic_bedrock.core.refraction.layered.rays import first_arrivals
from seismic_bedrock.core.refraction.physics.cover import Cover


def lay_line(name="A", count=48, spacing=4.0, shots=None, start=(0.0, 0.0), bearing=0.0, ground=None, burial=0.0):
    """A straight line with a zero time for every shot and geophone. `shots` are chainages; `ground(x, y)` a height."""
    chainage = spacing * np.arange(count)
    if shots is None:
        inner = (np.linspace(0, count - 2, 7).round() + 0.5) * spacing
        shots = np.r_[-10 * spacing, inner, chainage[-1] + 10 * spacing]

    def place(distance):
        x, y = start[0] + distance * np.cos(bearing), start[1] + distance * np.sin(bearing)
        return x, y, np.zeros(len(x)) if ground is None else ground(x, y)

    shots = np.asarray(shots, float)
    shot, geophone = np.indices((len(shots), count)).reshape(2, -1)
    return Line(
        name,
        Geophones(np.arange(count) + 1, *place(chainage)),
        Shots(tuple(str(n + 1) for n in range(len(shots))), *place(shots), np.zeros(len(shots)) + burial),
        Picks.from_times(shot, geophone, np.zeros(len(shot))),
    )


def with_picks(line, **columns):
    return replace(line, picks=replace(line.picks, **columns))


def with_times(line, times, noise=3e-4, seed=0):
    return with_picks(line, time=times + noise * np.random.default_rng(seed).standard_normal(len(times)))


def flat_branches(offset, thickness, velocity):
    """Closed-form times of the direct wave and each head wave over flat layers, as (layers, picks)."""
    return np.array(
        [
            offset / below + 2 * sum(h * np.sqrt(1 / v**2 - 1 / below**2) for h, v in zip(thickness[:n], velocity))
            for n, below in enumerate(velocity)
        ]
    )


def flat_line(thickness, velocity, noise=3e-4, seed=0, **layout):
    line = lay_line(**layout)
    return with_times(line, flat_branches(line.offset, thickness, velocity).min(axis=0), noise, seed)


def random_line(seed, graded=False):
    """A line over two layers (even seeds) or three (odd), with relief, noise and mispicks; and its true depths.

    `graded` gives two layers whatever the seed, the first growing faster with depth by a power law.
    """
    random = np.random.default_rng(seed)
    count, spacing = random.choice([24, 48]), random.uniform(2, 5)
    length = count * spacing

    def waves(amplitude):
        numbers, phases = 2 * np.pi / (length * random.uniform(0.4, 2, 3)), random.uniform(0, 2 * np.pi, 3)
        return lambda x: amplitude / 2 * np.sin(np.multiply.outer(x, numbers) + phases).sum(axis=-1)

    cover = Cover()
    if graded:
        mean, speedup = [random.uniform(0.04, 0.11) * length], random.uniform(1.3, 4)
        velocity = random.uniform(300, 550) * np.array([1, speedup * random.uniform(1.8, 3)])
        cover = Cover(exponent=(1.0, 0.5, 0.25)[seed % 3]).with_speedup(speedup, mean[0])
    elif seed % 2 == 0:
        velocity = random.uniform(350, 1000) * np.array([1, random.uniform(2.2, 6)])
        mean = [random.uniform(0.03, 0.1) * length]
    else:
        velocity = np.cumprod([random.uniform(300, 600), random.uniform(2, 3.2), random.uniform(2, 3)])
        mean = [random.uniform(0.6, 1) * spacing, random.uniform(0.06, 0.1) * length]
    shapes, relief = [waves(random.uniform(0.1, 0.35)) for _ in mean], waves(random.uniform(0, 0.02) * length)

    def depth_at(x, y):
        return np.cumsum([thickness * (1 + shape(x)) for thickness, shape in zip(mean, shapes)], axis=0)

    line = lay_line(f"R{seed}", count, spacing, ground=lambda x, y: relief(x))
    times = first_arrivals(line, depth_at, velocity, cover)
    times += (random.random(len(times)) < 0.02) * random.uniform(0.005, 0.014, len(times))
    return with_times(line, times, random.uniform(3e-4, 8e-4), seed), depth_at(line.geophones.x, None)[-1]
