"""Inverts every importable field line by each method that traces rays, and fails on an absurd depth.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/every_field_line.py
"""

import sys
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.field_lines import absurdities, importable_lines, misfit_of_all

from seismic_bedrock.core import BedrockError
from seismic_bedrock.core.refraction import invert_combined, invert_layered, invert_tomography


def spread(values):
    return "/".join(f"{one:.1f}" for one in np.nanquantile(values, [0, 0.5, 1])) if np.isfinite(values).any() else "-"


faults = []
print("Line, method, seconds, misfit of all picks, picks used, stations with a depth; then least/median/greatest")
for name, survey in importable_lines():
    for invert in (invert_combined, invert_layered, invert_tomography):
        start = time.process_time()
        try:
            sections = invert(survey).sections
        except BedrockError as error:
            print(f"{Path(name).stem:20} refused: {error}")
            break
        for section in sections:
            rock, absurd = section.bedrock, absurdities(section)
            faults += absurd
            print(
                f"{Path(name).stem:20} {invert.__name__[7:]:10} {time.process_time() - start:5.1f} s "
                f"{1000 * misfit_of_all(section):5.2f} ms {section.used.mean():4.0%}",
                f"{np.isfinite(rock.depth).mean():4.0%}",
                f"depth {spread(rock.depth)} sd {spread(rock.depth_sd)} m, {spread(rock.velocity / 1000)} km/s",
                *absurd,
                flush=True,
            )
sys.exit(bool(faults))
