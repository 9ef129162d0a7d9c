"""Processor time of the default method: beside pyGIMLi's tomography of the same lines, and after one edit.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/combined_speed.py PYTHON_WITH_PYGIMLI
"""

import os
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import numpy as np
from qgis.core import QgsApplication
from support.algorithms import run_algorithm
from support.field_lines import FIELD, read_field_line
from support.peer import run_pygimli, run_pygimli_on_field_line
from support.reference_sites import read_site
from support.synthetic import with_picks

from seismic_bedrock import classFactory
from seismic_bedrock.core import Progress, Survey
from seismic_bedrock.core.refraction import invert_combined
from seismic_bedrock.core.refraction.memory import Memory
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret

DRY_CREEK = FIELD / "dry_creek"
PICK_FILES = sorted(DRY_CREEK.glob("TL?.txt"))


def seconds(function, *arguments, **options):
    start = time.process_time()
    function(*arguments, **options)
    return time.process_time() - start


def holds(name, ours, other, target):
    print(f"| {name} | {ours:.1f} | {other:.1f} | {other / ours:.1f} | at least {target} |", flush=True)
    return other / ours >= target


def map_dry_creek(folder):
    """The seconds of Map bedrock, from reading the layers to writing the maps and the report."""
    layers = {name: f"{folder}/{name.lower()}.gpkg" for name in ("GEOPHONES", "SHOTS", "PICKS")}
    layers["DEM"] = str(DRY_CREEK / "Fill_cz_modeling_2.tif")
    coordinates = [str(path.with_stem(f"{path.stem}_topo")) for path in PICK_FILES]
    run_algorithm("importpicks", INPUT=list(map(str, PICK_FILES)), COORDINATES=coordinates, CRS="EPSG:26911", **layers)
    return seconds(run_algorithm, "mapbedrock", OUTPUT_FOLDER=f"{folder}/map", **layers)


def edit(line):
    """The seconds of what the dock computes for a line: after a pick is moved by 2 ms, and at first."""
    memory, moved = Memory(), line.picks.time + 0.002 * (np.arange(len(line.offset)) == len(line.offset) // 3)
    first = seconds(interpret, Survey((line,)), MapSettings(), Progress(), memory)
    return seconds(interpret, Survey((with_picks(line, time=moved),)), MapSettings(), Progress(), memory), first


application = QgsApplication([], True)
application.initQgis()
plugin = classFactory(None)
plugin.initProcessing()
python, lines = sys.argv[1], [read_field_line(path).lines[0] for path in PICK_FILES]
print("| Job | Seconds | Compared with | Times faster | Target |")
with tempfile.TemporaryDirectory() as folder:
    mapping = map_dry_creek(folder)
verdicts = [
    holds("One edit on each Dry Creek line", *np.sum([edit(line) for line in lines], axis=0), 5),
    holds("Map bedrock on Dry Creek", mapping, sum(run_pygimli_on_field_line(python, line)[0] for line in lines), 8),
]
for site in ("gradient", "weathered", "valley", "fault", "messy"):
    survey = read_site(site)[0]
    ours = seconds(invert_combined, survey)
    peer = [
        run_pygimli(python, one, 3e-4 + 2e-6 * one.offset, paraMaxCellSize=10, paraDepth=45) for one in survey.lines
    ]
    verdicts.append(holds(f"Inversion of the {site} site", ours, sum(spent for spent, _ in peer), 30))
# Python would tear down QGIS's objects in an order that they do not survive.
os._exit(not all(verdicts))
