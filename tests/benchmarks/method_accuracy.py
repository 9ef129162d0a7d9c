"""Every refraction method's depth error on every reference site, through Processing, as a Markdown table.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/method_accuracy.py [ALGORITHM...]

A cell holds the RMS error in m, the RMS of error over `depth_sd`, and the share of geophones that have a depth.
"""

import csv
import os
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from qgis.core import QgsApplication
from support import SHARED
from support.algorithms import Refused, run_algorithm

from seismic_bedrock import classFactory
from seismic_bedrock.processing_provider.algorithms.refraction.methods import METHODS

LAYERS = {"GEOPHONES": "lines.geojson", "SHOTS": "shots.geojson", "DEM": "dem.asc", "BOREHOLES": "boreholes.geojson"}


def score(algorithm, site):
    inputs = {
        name: str(site / file)
        for name, file in LAYERS.items()
        if (site / file).exists() and algorithm.parameterDefinition(name)
    }
    try:
        rows = run_algorithm(algorithm.name(), STATIONS="memory:", **inputs).rows("STATIONS")
    except Refused as refusal:
        print(f"{algorithm.name()} on {site.name}: {refusal}", file=sys.stderr)
        return "refused"
    with (site / "truth/stations.csv").open() as file:
        truth = {(row["line"], int(row["geophone"])): float(row["depth"]) for row in csv.DictReader(file)}
    seen = [row for row in rows if row["depth"] is not None]
    if not seen:
        return "no depths"
    error = np.array([row["depth"] - truth[row["line"], int(row["geophone"])] for row in seen])
    scaled = error / [row["depth_sd"] for row in seen]
    return f"{np.sqrt(np.mean(error**2)):.2f} / {np.sqrt(np.mean(scaled**2)):.1f} / {len(seen) / len(truth):.0%}"


os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
application = QgsApplication([], True)
application.initQgis()
plugin = classFactory(None)
plugin.initProcessing()
offered = QgsApplication.processingRegistry().providerById("bedrock").algorithms()
sites = sorted(path.parent for path in (SHARED / "sites").glob("*/truth"))
print("| Method |", " | ".join(site.name for site in sites), "|")
print("|---" * (len(sites) + 1) + "|")
for method in METHODS:
    algorithm = next(each for each in offered if getattr(each, "method", None) is method)
    if algorithm.name() in (sys.argv[1:] or [algorithm.name()]):
        print(f"| `{algorithm.name()}` |", " | ".join(score(algorithm, site) for site in sites), "|", flush=True)
# Python would tear down QGIS's objects in an order that they do not survive.
os._exit(0)
