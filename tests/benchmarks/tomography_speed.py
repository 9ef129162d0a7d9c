"""Misfit over all picks and processor time of the tomography beside pyGIMLi's, on the field lines.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/tomography_speed.py PYTHON_WITH_PYGIMLI [LINE...]
"""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.field_lines import PEER_RMS, misfit_of_all, read_field_line
from support.peer import run_pygimli_on_field_line

from seismic_bedrock.core.refraction import invert_tomography

ratios = []
print("| Line | Misfit (ms) | pyGIMLi's | Ratio | Seconds | Also seeking the level | pyGIMLi's | Times faster |")
for name in sys.argv[2:] or PEER_RMS:
    survey = read_field_line(name)
    (line,) = survey.lines
    start = time.process_time()
    rms = misfit_of_all(invert_tomography(survey).sections[0])
    whole = time.process_time() - start
    invert_tomography(survey, bedrock_velocity=2000)  # like pyGIMLi, this does not ask layers for the top of rock
    seconds = time.process_time() - start - whole
    peer_seconds, peer_rms = run_pygimli_on_field_line(sys.argv[1], line)
    ratios.append((rms / peer_rms, peer_seconds / seconds, peer_seconds / whole))
    print(
        f"| {line.name} | {1000 * rms:.2f} | {1000 * peer_rms:.2f} | {rms / peer_rms:.2f} | {seconds:.2f} | "
        f"{whole:.2f} | {peer_seconds:.1f} | {peer_seconds / seconds:.0f} |",
        flush=True,
    )
worst, (speed, seeking) = np.max(ratios, axis=0)[0], np.exp(np.log(ratios).mean(axis=0))[1:]
print(f"worst ratio of misfits {worst:.2f} (at most 1.05); {speed:.0f} times faster as a geometric mean (at least 20)")
print(f"{seeking:.0f} times faster when it also seeks the level")
sys.exit(not (worst <= 1.05 and speed >= 20))
