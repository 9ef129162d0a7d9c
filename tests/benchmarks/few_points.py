"""The share of boreholes that lie within two standard deviations of a map made from a few others.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/few_points.py [DRAWS]

Maps are made by bedrock:interpolate with its defaults, and read at the cell that holds each left-out hole. Alberta
needs ../shared. Exits 1 unless Alberta, and the invented surfaces together, have 90 to 98 % in every column.
"""

import os
import sys
import tempfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

import support  # noqa: F401
from osgeo import gdal
from qgis.core import QgsApplication
from support.algorithms import run_algorithm
from support.scattered_sites import INVENTED, alberta, draw
from support.survey_files import EAST, NORTH, write_points

from seismic_bedrock import classFactory

COUNTS = (8, 20, 0.8)
FORMS = {
    "`BOREHOLES`": ("BOREHOLES", {}),
    "`STATIONS`, `depth_sd` 0.2": ("STATIONS", {"depth_sd": 0.2}),
    "`STATIONS`, no `depth_sd`": ("STATIONS", {}),
}


def cells(path, points):
    raster = gdal.Open(path)
    band, (left, width, _, top, _, height) = raster.GetRasterBand(1), raster.GetGeoTransform()
    values = np.pad(np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray(), np.nan), 1, constant_values=np.nan)
    row, column = np.floor((points[:, 1] + NORTH - top) / height), np.floor((points[:, 0] + EAST - left) / width)
    return values[tuple(np.clip(at + 1, 0, size - 1).astype(int) for at, size in zip((row, column), values.shape))]


def misses(kind, count, seed, parameter, fields):
    """Error over standard deviation at each left-out hole; NaN off the map."""
    (points, depth), (others, truth) = draw(kind, count, seed)
    with tempfile.TemporaryDirectory() as folder:
        holes = write_points(
            Path(folder, "holes.geojson"), [(*at, {"depth": z} | fields) for at, z in zip(points, depth)]
        )
        files = {name: f"{folder}/{name}.tif" for name in ("DEPTH", "UNCERTAINTY")}
        run_algorithm("interpolate", **{parameter: holes}, **files)
        return (cells(files["DEPTH"], others) - truth) / cells(files["UNCERTAINTY"], others)


def print_row(name, columns):
    shares = [np.mean(np.abs(one[np.isfinite(one)]) <= 2) for one in columns]
    texts = [
        f"{100 * share:.1f} % ({100 * np.isfinite(one).mean():.0f} % mapped)" for share, one in zip(shares, columns)
    ]
    print(f"| {name} | {' | '.join(texts)} |", flush=True)
    return all(0.9 <= share <= 0.98 for share in shares)


def measure(kind, draws, form):
    # The first seeds served in choosing the priors.
    seeds = {count: range(1000, 1000 + (draws if count >= 1 else draws // 4)) for count in COUNTS}
    return [np.concatenate([misses(kind, count, seed, *form) for seed in seeds[count]]) for count in COUNTS]


if __name__ == "__main__":
    draws = int(sys.argv[1]) if sys.argv[1:] else 80
    application = QgsApplication([], True)
    application.initQgis()
    plugin = classFactory(None)
    plugin.initProcessing()
    print("| Holes | From 8 | From 20 | From four fifths |\n|---|---|---|---|")
    verdicts = [print_row(f"Alberta, as {name}", measure(alberta, draws, form)) for name, form in FORMS.items()]
    invented = []
    for name, kind in INVENTED.items():
        invented.append(measure(kind, draws // 4, FORMS["`BOREHOLES`"]))
        print_row(name, invented[-1])
    verdicts.append(print_row("All invented", [np.concatenate(column) for column in zip(*invented)]))
    plugin.unload()
    sys.exit(not all(verdicts))
