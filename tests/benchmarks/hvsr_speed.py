"""Processor time for a 30-minute record, reading included, beside hvsrpy warmed up, with the same settings.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/hvsr_speed.py PYTHON_WITH_HVSRPY
"""

import subprocess
import sys
import time
import timeit
from pathlib import Path

import numpy as np

FILE = Path(__file__).parents[3] / "shared/field/hvsr_thorndon/UT.STN11.A2_C50.miniseed"


def peer():
    import hvsrpy

    cutting = hvsrpy.settings.HvsrPreProcessingSettings(window_length_in_seconds=60, detrend="linear")
    smoothing = {
        "operator": "konno_and_ohmachi",
        "bandwidth": 40,
        "center_frequencies_in_hz": np.geomspace(0.3, 40, 256),
    }
    settings = hvsrpy.settings.HvsrTraditionalProcessingSettings(
        window_type_and_width=["tukey", 0.1], smoothing=smoothing, method_to_combine_horizontals="geometric_mean"
    )
    return hvsrpy.process(hvsrpy.preprocess(hvsrpy.read([[str(FILE)]]), cutting), settings).mean_curve_peak()[0]


def own():
    from seismic_bedrock.core.formats.noise.reading import read_recording
    from seismic_bedrock.core.surface_waves.hvsr.components import align
    from seismic_bedrock.core.surface_waves.hvsr.ratio import HvsrSettings, spectral_ratio

    return spectral_ratio(align(FILE.name, [read_recording(FILE)]), HvsrSettings(60, rejection=0)).f0


def measure(job):
    f0 = job()
    return np.median(timeit.repeat(job, timer=time.process_time, number=1, repeat=15)), f0


if sys.argv[1] == "--peer":
    print(*measure(peer))
else:
    sys.path.insert(0, str(Path(__file__).parents[1]))
    import support  # noqa: F401 (makes the checkout importable)

    answer = subprocess.run([sys.argv[1], __file__, "--peer"], capture_output=True, text=True, check=True).stdout
    (peer_seconds, peer_f0), (seconds, f0) = map(float, answer.split()[-2:]), measure(own)
    print(f"{seconds:.3f} s, f0 {f0:.4f} Hz; hvsrpy {peer_seconds:.3f} s, f0 {peer_f0:.4f} Hz")
    print(f"ratio of times {seconds / peer_seconds:.2f} (at most 1)")
    sys.exit(bool(seconds > peer_seconds))
