"""Map bedrock end to end on a small and a large site: processor time, memory, and the waits for Cancel and progress.

Run it as a script. `site_scale.py 10 30` takes other numbers of lines than 50 and 500, in multiples of five.
"""

import os
import resource
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import support  # noqa: F401
from qgis.core import QgsApplication
from support.algorithms import Log, run_algorithm
from support.known_surfaces import crossing_tracks, true_depth, true_ground
from support.survey_files import write_points
from support.synthetic import lay_line, with_times

from seismic_bedrock import classFactory
from seismic_bedrock.core.refraction.layered.rays import first_arrivals

OUTPUTS = {
    "DEPTH": "depth.tif",
    "ELEVATION": "elevation.tif",
    "UNCERTAINTY": "uncertainty.tif",
    "CONTOURS": "contours.gpkg",
    "STATIONS": "stations.gpkg",
    "RESIDUALS": "residuals.gpkg",
    "REPORT": "report.html",
}


class Stopwatch(Log):
    """Keeps each stage's start, end, and longest waits between checks for Cancel and between moves of the bar."""

    def __init__(self):
        super().__init__()
        self.stages, self._progress = [], None
        self._last = dict.fromkeys(("cancel", "progress"), time.process_time())
        self.setProgressText("Reading the survey")

    def mark(self, kind):
        now, stage = time.process_time(), self.stages[-1]
        stage[kind], stage["end"], self._last[kind] = max(stage[kind], now - self._last[kind]), now, now

    def setProgressText(self, text):
        if text.startswith("Fitting"):  # part of interpreting the lines
            return
        now = time.process_time()
        self.stages.append({"name": text, "start": now, "end": now, "cancel": 0, "progress": 0})

    def isCanceled(self):
        self.mark("cancel")
        return False

    def setProgress(self, progress):
        if progress != self._progress:
            self._progress = progress
            self.mark("progress")


def write_site(lines, folder):
    """Blocks of five crossing lines, ten blocks to a row; each line has 48 geophones and 9 shots."""
    geophones, shots = [], []
    for number, (x0, y0, x1, y1) in enumerate(crossing_tracks(min(lines // 5, 10), -(-lines // 50))[:lines]):
        line = lay_line(f"L{number}", start=(x0, y0), bearing=np.arctan2(y1 - y0, x1 - x0), ground=true_ground)
        times = first_arrivals(line, lambda x, y: np.array([true_depth(x, y)]), np.array([600.0, 3000.0]))
        picks = 1000 * with_times(line, times, seed=number).picks.time.reshape(9, 48)
        for index, (x, y, z) in enumerate(zip(line.geophones.x, line.geophones.y, line.geophones.z), 1):
            geophones.append((x, y, {"line": line.name, "geophone": index, "height": z}))
        for label, x, y, z, row in zip(line.shots.label, line.shots.x, line.shots.y, line.shots.z, picks):
            gather = {f"t{index}": round(value, 2) for index, value in enumerate(row, 1)}
            shots.append((x, y, {"line": line.name, "shot": label, "height": z} | gather))
    return {
        "GEOPHONES": write_points(folder / "geophones.geojson", geophones),
        "SHOTS": write_points(folder / "shots.geojson", shots),
    }


def measure(lines):
    """Print one site's stages; return its seconds and its longest wait."""
    with tempfile.TemporaryDirectory() as folder:
        files = write_site(lines, Path(folder)) | {name: f"{folder}/{file}" for name, file in OUTPUTS.items()}
        watch = Stopwatch()
        outcome = run_algorithm("mapbedrock", watch, CELL_SIZE=1, **files)
        watch.mark("cancel")
        watch.mark("progress")
        depth, stages = outcome.layer("DEPTH"), watch.stages
        seconds = stages[-1]["end"] - stages[0]["start"]
        print(f"{lines} lines, {432 * lines} picks, {depth.width()} x {depth.height()} cells: {seconds:.1f} s")
    print(f"  {'Longest waits':>50}: Cancel  progress")
    for stage in stages:
        spent = stage["end"] - stage["start"]
        print(f"  {stage['name']:<36}{spent:7.1f} s{stage['cancel']:11.2f} s{stage['progress']:8.2f} s", flush=True)
    return seconds, max(max(stage["cancel"], stage["progress"]) for stage in stages)


if __name__ == "__main__":
    few, many = map(int, sys.argv[1:] or (50, 500))
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    (small, first_wait), (large, wait) = measure(few), measure(many)
    megabytes, wait = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, max(first_wait, wait)
    limit = 1.2 * many / few
    print(f"Time ratio {large / small:.1f} (at most {limit:g}); peak memory {megabytes:.0f} MB (under 2000)")
    print(f"Longest wait {wait:.2f} s (under 2)")
    plugin.unload()
    sys.exit(not (large / small <= limit and wait < 2 and megabytes < 2000))
