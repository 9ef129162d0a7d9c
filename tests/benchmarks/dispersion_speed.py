"""Processor time for a fundamental Rayleigh curve of 60 frequencies, beside disba warmed up, on the same models.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/dispersion_speed.py PYTHON_WITH_DISBA
"""

import json
import subprocess
import sys
import time
import timeit
from pathlib import Path

import numpy as np

FREQUENCY = np.geomspace(80, 2, 60)  # disba needs rising periods
CASES, MODELS = [(4, False), (10, False), (4, True), (10, True)], 200


def models(layers, reversals):
    random = np.random.default_rng(layers)
    vs = np.sort(random.uniform(120, 600, (MODELS, layers)))
    if reversals:
        vs[:, :-1] = random.permuted(vs[:, :-1], axis=1)
    return random.uniform(1, 45 / layers, (MODELS, layers - 1)), 2 * vs, vs, np.full(vs.shape, 1900.0)


def peer(*batch):
    from disba import DispersionError, PhaseDispersion

    curves = np.full((len(batch[0]), len(FREQUENCY)), np.nan)
    for curve, (thickness, vp, vs, density) in zip(curves, zip(*(part / 1000 for part in batch))):
        try:
            found = PhaseDispersion(np.append(thickness, 0), vp, vs, density)(1 / FREQUENCY).velocity
        except DispersionError:
            continue
        curve[: len(found)] = 1000 * found
    return curves


def own(*batch):
    from seismic_bedrock.core.surface_waves.forward.solver import phase_velocity

    return phase_velocity(*batch, FREQUENCY)


def measure(solver, batch):
    curves = solver(*batch)
    seconds = min(timeit.repeat(lambda: solver(*batch), timer=time.process_time, number=1, repeat=5))
    return 1000 * seconds / len(curves), curves.tolist()


if sys.argv[1] == "--peer":
    print(json.dumps([measure(peer, models(*case)) for case in CASES]))
else:
    sys.path.insert(0, str(Path(__file__).parents[1]))
    import support  # noqa: F401 (makes the checkout importable)

    output = subprocess.check_output([sys.argv[1], __file__, "--peer"])
    for case, (peer_time, peer_curves) in zip(CASES, json.loads(output)):
        batch = models(*case)
        (batched, curves), (alone, _) = measure(own, batch), measure(own, [part[:1] for part in batch])
        gap = np.array(peer_curves) / curves - 1
        print(
            f"{case[0]} layers, reversals {case[1]}: {batched:.2f} ms batched, {alone:.1f} ms alone; "
            f"disba {peer_time:.2f} ms; ratio {batched / peer_time:.2f}. Of {MODELS} curves, disba's is over 0.1 % "
            f"faster in {(gap > 1e-3).any(axis=1).sum()}, slower in {(gap < -1e-3).any(axis=1).sum()}, "
            f"and either is incomplete in {np.isnan(gap).any(axis=1).sum()}"
        )
