"""The passive methods against a published curve, and on synthetic noise.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/passive_accuracy.py
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from support import SHARED
from support.array_noise import LINE, TRIANGLES, array_of, true_velocity, wave_field

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.formats.noise.reading import read_recording
from seismic_bedrock.core.surface_waves.passive.analysis import passive_curve
from seismic_bedrock.core.surface_waves.passive.array_noise import on_common_clock, vertical_traces

ARRAY_METHODS = ("esac", "spac", "fk", "capon", "music")


def compare(label, noises, method, truth):
    points, refused = [], 0
    for noise in noises:
        try:
            curve = passive_curve(noise, method).curve
        except BedrockError:
            refused += 1
            continue
        points.append(np.array([curve.frequency, curve.velocity, curve.sd])[:, curve.used])
    if not points:
        print(f"{label:12}{method:6}no curve")
        return
    frequency, velocity, sd = np.hstack(points)
    miss = np.abs(velocity - truth(frequency))
    median, worst = np.percentile(miss / truth(frequency), [50, 100])
    print(
        f"{label:12}{method:6}{frequency.min():.1f}-{frequency.max():.1f} Hz, median {median:.1%}, worst {worst:.1%}, "
        f"within two errors {np.mean(miss < 2 * sd):.0%}, refused {refused}"
    )


def main():
    folder = SHARED / "field" / "array_wghs_c50"
    table, published = np.loadtxt(folder / "nz_wghs_c50.txt", str), np.loadtxt(folder / "nz_wghs_rayleigh_0.txt")
    traces = [vertical_traces(name, read_recording(next(folder.glob(f"*{name[3:]}*"))).traces) for name in table[:, 0]]
    noise = on_common_clock(table[:, 0], table[:, 1:].astype(float), traces)
    for method in ARRAY_METHODS:
        compare("Wellington", [noise], method, lambda frequency: 1 / np.interp(frequency, *published.T[:2]))
    for positions, methods, sectors in (
        (TRIANGLES, ARRAY_METHODS, [(0, 360), (20, 60)]),
        (LINE, ["remi"], [(0, 360), (85, 95), (40, 50)]),
    ):
        for bearings in sectors:
            noises = [array_of(positions, wave_field(positions, 600, bearings, seed=seed)) for seed in range(1, 5)]
            for method in methods:
                compare(str(bearings), noises, method, true_velocity)


if __name__ == "__main__":
    main()
