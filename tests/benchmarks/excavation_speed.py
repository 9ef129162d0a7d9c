"""100 small sloped pits, in this checkout and in the first release: `excavation_speed.py FOLDER`.

Both dig the same pits in the map of ../shared/ground/sites/fractured, through qgis_process, and write the default
outputs. Times are processor seconds, the least of two runs. A run with one pit shows what the start of QGIS takes.
Neighbouring pits overlap, so only this checkout also works out their net total.
"""

import csv
import resource
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from excavation_ranges import CORNERS, sampler, write_layer
from support import ROOT, SHARED, command_line
from support.command_line import qgis_process

RELEASE, SITE = "9cbd127", SHARED / "ground/sites/fractured"
VOLUMES = [f"{material}_{figure}" for material in ("soil", "rock") for figure in ("m3", "p10", "p50", "p90")]


def pits(path, rock, count):
    """Pits of 3 to 6 m a side on a grid in the middle of the site, dug from 1 m above to 2 m below the rock."""
    truth = list(csv.DictReader((SITE / "truth/stations.csv").read_text().splitlines()))
    middle, random, features = (
        np.mean([complex(float(t["x"]), float(t["y"])) for t in truth]),
        np.random.default_rng(1),
        [],
    )
    for row, column in np.ndindex(10, 10):
        centre, sides = middle + 9 * complex(column - 4.5, row - 4.5), random.uniform(3, 6, 2)
        ring = centre + np.exp(1j * random.uniform(0, 3) * (row % 2)) * (
            CORNERS.real * sides[0] + 1j * CORNERS.imag * sides[1]
        )
        level = float(rock(np.array([centre]))[0] - random.uniform(-1, 2))
        features.append(("Polygon", [[[z.real, z.imag] for z in ring]], {"level": level}))
    return write_layer(path, SITE, features[:count])


def timed(folder, **parameters):
    seconds = np.inf
    for _ in range(2):
        start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        qgis_process(folder, "excavation", OUTPUT=folder / "out.csv", TOTALS=folder / "totals.csv", **parameters)
        seconds = min(seconds, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - start)
    rows = csv.DictReader((folder / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    return seconds, np.array([[float(row[name]) for name in VOLUMES] for row in rows])


if __name__ == "__main__":
    work = Path(sys.argv[1]).resolve()
    (work / RELEASE).mkdir(parents=True, exist_ok=True)
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
    subprocess.run(["tar", "x"], input=archive, cwd=work / RELEASE, check=True)
    given = {key: work / f"{key}.tif" for key in ("ELEVATION", "UNCERTAINTY")} | {"DEM": SITE / "dem.asc"}
    stations = {"STATIONS": work / "stations.gpkg"}
    if not given["UNCERTAINTY"].exists():
        survey = {"GEOPHONES": SITE / "lines.geojson", "SHOTS": SITE / "shots.geojson"}
        qgis_process(work / "new", "mapbedrock", **survey, **given, **stations)
    # The release's assumptions, so that the ranges can be compared too.
    given |= {"SOIL_SLOPE": 1, "ROCK_SLOPE": 0.25, "CORRELATION_LENGTH": 30, "SHARED_ERROR": 20}
    one, hundred = (pits(work / f"pits{count}.geojson", sampler(given["ELEVATION"]), count) for count in (1, 100))
    with patch.object(command_line, "ROOT", work / RELEASE):
        (old_start, _), (before, old) = (timed(work / "old", **given, FOOTPRINTS=layer) for layer in (one, hundred))
    (start, _), (now, new) = (timed(work / "new", **given, FOOTPRINTS=layer) for layer in (one, hundred))
    classed = timed(work / "new", **given, **stations, FOOTPRINTS=hundred)[0]
    print(f"Release: {before:.1f} s, and {old_start:.1f} s for one pit. Now {start:.1f} s for one pit.")
    for name, seconds in (("Now", now), ("With stations", classed)):
        share = (seconds - start) / (before - old_start)
        print(f"{name}: {seconds:.1f} s, which is {seconds / before:.3f} of the release's; {share:.3f} after the start")
    change = np.abs(new - old) / (old[:, [0]] + old[:, [4]])
    print(
        f"Of a pit's volume, its soil or rock differs by at most {change[:, ::4].max():.2%}, and a percentile by "
        f"{change.max():.2%}. All the rock differs by {new[:, 4].sum() / old[:, 4].sum() - 1:+.3%}."
    )
    sys.exit(not (now - start <= (before - old_start) / 10 and change[:, ::4].max() < 0.005))
