"""Dry Creek's misfit and mis-ties, and each line against the map made by inverting the others without it.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/dry_creek.py
"""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from support.reference_sites import read_dry_creek

from seismic_bedrock.core import Survey
from seismic_bedrock.core.mapping import Stations, fit_depth
from seismic_bedrock.core.numerics import rms
from seismic_bedrock.core.refraction import invert_combined

survey = read_dry_creek()
result = invert_combined(survey)
stations = Stations.from_sections(result.sections)
residuals = np.concatenate([section.line.picks.time - section.model_time for section in result.sections])
before, after = np.array([(tie.before, tie.after) for tie in result.misties]).T
print(
    f"{np.concatenate([section.used for section in result.sections]).mean():.1%} of picks used, "
    f"misfit {1000 * result.rms:.2f} ms; {1000 * rms(residuals):.2f} ms over all",
    f"mean depth {np.nanmean(stations.depth):.1f} m, sd {np.nanmean(stations.depth_sd):.1f} m, "
    f"of which {np.nanmean(stations.shared_sd):.1f} m shared",
    f"{len(before)} mis-ties: {rms(before):.2f} m before, {rms(after):.2f} m after",
    sep="\n",
)

errors, scaled = [], []
for section in result.sections:
    others = invert_combined(Survey(tuple(line for line in survey.lines if line is not section.line)))
    at = section.line.geophones
    depth, sd = fit_depth(Stations.from_sections(others.sections)).kriging.predict(at.x, at.y)
    seen = np.isfinite(section.bedrock.depth)
    errors.append((section.bedrock.depth - depth)[seen])
    # The shared error moves both alike, so it is no excuse for a difference.
    scaled.append(errors[-1] / np.hypot(sd, section.bedrock.local_sd)[seen])
    print(f"without {section.line.name}: {np.mean(np.abs(scaled[-1]) < 2):.0%} within two local sd", flush=True)
print(f"all: {np.mean(np.abs(np.concatenate(scaled)) < 2):.1%}, {rms(np.concatenate(errors)):.1f} m RMS")
