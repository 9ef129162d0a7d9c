"""Depth errors of the default method and its map on eight-line sites with each power law and three boreholes."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from support.graded_sites import ANISOTROPY, LAWS, graded_site, true_depth

from seismic_bedrock.core.mapping import Stations, fit_depth
from seismic_bedrock.core.refraction import invert_combined


def figures(error, sd):
    return f"{np.sqrt(np.mean(error**2)):.2f} m, error/sd {np.sqrt(np.mean((error / sd) ** 2)):.2f}"


for exponent in LAWS:
    result = invert_combined(graded_site(exponent))
    stations = Stations.from_sections(result.sections)
    x, y = np.mgrid[0:188:4, 20:168:4].reshape(2, -1)
    depth, sd = fit_depth(stations).predict(x, y)
    print(
        f"nu = {exponent:g}: found {result.sections[0].cover_exponent:g} with {len(result.sections[0].refractors) + 1} "
        f"layers; stations {figures(stations.depth - true_depth(stations.x, stations.y), stations.depth_sd)}; "
        f"surface {figures(depth - true_depth(x, y), sd)}; anisotropy error {result.anisotropy - ANISOTROPY:+.3f}",
        flush=True,
    )
