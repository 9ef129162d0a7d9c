"""How often the inversion's ranges hold the truth, at random sites with noisy Rayleigh curves.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/inversion_ranges.py [SITES]

The sites and their errors are drawn quite unlike the inversion's own models: two to eight layers of soil that stiffens
with depth, half of them on rock, with a water table; and 2 % of scatter on a bias and a tilt of 2 % each.
"""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

import support  # noqa: F401  (makes the checkout importable as seismic_bedrock)

from seismic_bedrock.core.ground import VelocityProfile
from seismic_bedrock.core.surface_waves.forward.solver import phase_velocity
from seismic_bedrock.core.surface_waves.inversion.appraisal import appraise
from seismic_bedrock.core.surface_waves.inversion.invert import InversionSettings, invert
from seismic_bedrock.core.surface_waves.inversion.targets import TargetCurve


def site(seed):
    random = np.random.default_rng(seed)
    count, base = random.integers(2, 9), random.uniform(4, 25)
    bases = base * (np.cumsum(random.uniform(0.5, 1.5, count)) / count) ** 1.3
    vs = random.uniform(100, 250) * (1 + bases) ** random.uniform(0.05, 0.3) * random.lognormal(0, 0.12, count)
    vs = np.append(vs, random.uniform(900, 1800) if seed % 2 else 1.3 * vs.max())
    wet = np.append(0, bases) > random.uniform(0, 25)
    vp = np.maximum(vs * random.uniform(1.7, 2.3, count + 1), 1600 * wet)
    thickness, frequency = np.diff(bases, prepend=0), np.geomspace(3, 80, 60)
    velocity = phase_velocity(thickness, vp, vs, np.where(vs > 800, 2400, 1850), frequency)
    seen = (velocity / frequency > 2.5) & (velocity / frequency < random.uniform(40, 120))
    errors = random.normal() + random.normal() * np.linspace(-1, 1, seen.sum()) + random.normal(size=seen.sum())
    target = TargetCurve(frequency[seen], velocity[seen] * np.exp(0.02 * errors), np.full(seen.sum(), 0.03))
    return VelocityProfile.over_half_space(thickness, vs), target


def main(count):
    means, cells, depths, bounds = [], [], [], []
    for seed in range(count):
        truth, target = site(seed)
        found = appraise(invert([target], InversionSettings()), str(seed))
        if found.profile is None:
            print(f"site {seed}: no result")
            continue
        true_mean, (mean, low, high) = truth.mean_velocity(found.investigation_depth), found.mean_velocity
        means.append((abs(mean / true_mean - 1), low <= true_mean <= high))
        levels = np.linspace(0, found.investigation_depth, 21)[1:]
        low, _, high = found.velocities(levels)
        cells.append((low <= truth.velocity_at(levels)) & (truth.velocity_at(levels) <= high))
        layer = truth.rock_layer(800)
        rock = np.inf if layer is None else truth.tops[layer]
        if np.isnan(found.depth):
            bounds.append(rock >= found.min_depth)
        else:
            depths.append(abs(found.depth - rock) <= 2 * found.depth_sd)
        print(
            f"site {seed}: mean Vs {mean / true_mean - 1:+.1%}, in range {means[-1][1]}; rock {rock:.1f} m, "
            f"found {found.depth:.1f} ± {found.depth_sd:.1f} or below {found.min_depth:.1f}",
            flush=True,
        )
    error, held = np.array(means).T
    print(f"Mean Vs: median error {np.median(error):.1%}, within its 90 % range at {held.sum():.0f} of {len(held)}")
    print(f"Vs at a depth within its 90 % range: {np.mean(cells):.0%}")
    print(f"Depths within two sd: {sum(depths)} of {len(depths)}; min_depth true: {sum(bounds)} of {len(bounds)}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 30)
