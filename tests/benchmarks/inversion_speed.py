"""Misfit and processor time of the inversion beside MASWavesPy's, on the published WGHS Rayleigh curve.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/inversion_speed.py PYTHON_WITH_MASWAVESPY [RUNS]

Both fit the same points with three layers over a half-space. The misfit is MASWavesPy's: the mean relative gap in
velocity at each wavelength. It runs with the settings of its examples (1000 trials a run, bounds of 5 and 10 %, and
steps of 0.1 m/s). Its example makes twenty runs.
"""

import json
import subprocess
import sys
import time
from pathlib import Path

import numpy as np

FILE = Path(__file__).parents[3] / "shared/field/masw_wghs/nz_wghs_rayleigh_0.txt"


def curve():
    """Frequency, velocity and relative error, in the band of an active survey."""
    frequency, slowness, factor = np.loadtxt(FILE).T[:3]
    band = 1 / slowness / frequency <= 60
    return frequency[band], 1 / slowness[band], np.log(factor[band])


def peer(runs):
    from maswavespy import cy_theoretical_dc, inversion

    frequency, velocity, error = curve()
    order = np.argsort(velocity / frequency)
    velocity, length, error = velocity[order], (velocity / frequency)[order], error[order]
    trials = np.arange(50, 600, 0.1)
    if len(sys.argv) > 3:
        models = json.loads(sys.argv[3])
        curves = [
            cy_theoretical_dc.compute_fdma(trials, 0.1, length, len(h), *map(np.array, (vp, vs, rho, h)), 3)
            for h, vp, vs, rho in models
        ]
        return [100 * np.mean(np.abs(one / velocity - 1)) for one in curves]
    # The customary first model: 1.09 times the velocity at 2.5 times each layer's depth.
    thickness = np.array([2.0, 4.0, 8.0])
    vs = np.sort(1.09 * np.interp(2.5 * np.array([1, 4, 10, 24]), length, velocity))
    results = []
    for seed in range(runs):
        np.random.seed(seed)
        search = inversion.InvertDC("", "", velocity, velocity * (1 - error), velocity * (1 + error), length)
        start = time.process_time()
        misfits = search.mc_initiation(
            trials, 0.1, 3, 3, 4, 2.08 * vs, 0.35, 1500.0, vs, np.full(4, 1900.0), thickness, 0, 5, 10, 1000
        )[-1]
        results.append((min(misfits), time.process_time() - start))
    return results


def own(runs):
    sys.path.insert(0, str(Path(__file__).parents[1]))
    import support  # noqa: F401  (makes the checkout importable as seismic_bedrock)

    from seismic_bedrock.core.surface_waves.inversion.invert import InversionSettings, invert
    from seismic_bedrock.core.surface_waves.inversion.targets import TargetCurve

    targets, models, times = [TargetCurve(*curve())], [], []
    for seed in range(runs):
        start = time.process_time()
        best = invert(targets, InversionSettings(layers=4, seed=seed, reversals=False)).best
        times.append(time.process_time() - start)
        models.append([part[0].tolist() for part in best.model])
    return models, times


def ask_peer(*arguments):
    command = [sys.argv[1], __file__, "peer", *arguments]
    return json.loads(subprocess.run(command, check=True, capture_output=True, text=True).stdout)


if __name__ == "__main__":
    count = int(sys.argv[2]) if len(sys.argv) > 2 else 5
    if sys.argv[1] == "peer":
        print(json.dumps(peer(count)))
    else:
        best, seconds = own(count)
        # MASWavesPy's own solver judges both.
        ours, theirs = np.array([ask_peer("0", json.dumps(best)), seconds]), np.array(ask_peer(str(count))).T
        for name, (misfits, taken) in (("Seismic Bedrock", ours), ("MASWavesPy", theirs)):
            print(f"{name}: misfits {np.sort(misfits).round(2)} %, in a median of {np.median(taken):.2f} s a run")
        misfit_ratio, time_ratio = np.median(ours, axis=1) / np.median(theirs, axis=1)
        print(f"ratio of median misfits {misfit_ratio:.2f} (at most 1), and of times {time_ratio:.2f} (at most 0.5)")
        sys.exit(bool(misfit_ratio > 1 or time_ratio > 0.5))
