"""Depth errors of the layered inversion over seeded random two- and three-layer lines, each inverted alone.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/random_lines.py [--graded]
"""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from support.synthetic import random_line

from seismic_bedrock.core import Survey
from seismic_bedrock.core.refraction import invert_layered

DIVERGED = 0.25  # RMS error as a share of the mean depth

parser = argparse.ArgumentParser()
parser.add_argument("--count", type=int, default=200)
parser.add_argument("--first", type=int, default=0, help="the first seed")
parser.add_argument("--graded", action="store_true", help="two layers, the first following a power law")
arguments = parser.parse_args()
count, first = arguments.count, arguments.first
rows, scaled = [], []
for seed in range(first, first + count):
    line, truth = random_line(seed, arguments.graded)
    section = invert_layered(Survey((line,))).sections[0]
    # The tracing is on trial here, and not the reading of bedrock: the last layer may be slower than rock.
    base = (section.refractors or [section.bedrock])[-1]
    error = base.depth - truth
    seen = np.isfinite(error)
    rms = np.sqrt(np.mean(error[seen] ** 2)) if seen.any() else np.inf
    scaled.append(error[seen] / base.local_sd[seen])
    rows.append(
        (seed, rms, rms / truth.mean(), np.abs(error[seen]).max(initial=0), seen.mean(), len(section.refractors) + 1)
    )
    if rms > 0.1 * truth.mean():
        honesty = np.sqrt(np.mean(scaled[-1] ** 2))
        print(f"seed {seed}: {rms:.2f} m RMS ({rms / truth.mean():.0%}), error/sd {honesty:.1f}", flush=True)

seed, rms, share, largest, seen, layers = np.array(rows).T
right = np.sum(layers == (2 if arguments.graded else 2 + seed % 2))
print(f"diverged: {np.sum(share > DIVERGED)} of {count}; right number of layers: {right}")
print(f"RMS error of a line: median {np.median(rms):.2f} m, worst {rms.max():.2f} m; worst share {share.max():.0%}")
print(f"worst error at a geophone: {largest.max():.2f} m; geophones with a depth: {seen.mean():.1%}")
print(f"errors within two local standard deviations: {np.mean(np.abs(np.concatenate(scaled)) < 2):.1%}")
