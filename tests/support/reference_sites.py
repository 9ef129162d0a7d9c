"""Reads the reference sites into core objects, without QGIS."""

import csv
import json

import numpy as np

from seismic_bedrock.core import Boreholes, Fault, Geophones, Line, Picks, Shots, Survey
from seismic_bedrock.core.geology import BOREHOLE_SD

from . import SHARED


def read_site(name):
    """Return the survey of an ideal site, or of any such folder, and its true depths in m by line name."""
    folder = SHARED / "sites" / name
    shots = json.loads((folder / "shots.geojson").read_text())["features"]
    with (folder / "truth/stations.csv").open() as file:
        stations = list(csv.DictReader(file))
    lines, truth = [], {}
    for feature in json.loads((folder / "lines.geojson").read_text())["features"]:
        label = feature["properties"]["line"]
        vertices = np.array(feature["geometry"]["coordinates"])
        own = [shot for shot in shots if shot["properties"]["line"] == label]
        times = np.array([[shot["properties"].get(f"t{n + 1}") for n in range(len(vertices))] for shot in own], float)
        picked = np.nonzero(np.isfinite(times))
        positions = np.array([shot["geometry"]["coordinates"] for shot in own])
        lines.append(
            Line(
                label,
                Geophones(np.arange(len(vertices)) + 1, *vertices.T),
                Shots(tuple(str(shot["properties"]["shot"]) for shot in own), *positions.T, np.zeros(len(own))),
                Picks.from_times(*picked, times[picked] / 1000),
            )
        )
        truth[label] = np.array([float(row["depth"]) for row in stations if row["line"] == label])
    boreholes, faults = _read_boreholes(folder / "boreholes.geojson"), _read_faults(folder / "faults.geojson")
    return Survey(tuple(lines), boreholes=boreholes, faults=faults), truth


def _read_faults(path):
    features = json.loads(path.read_text())["features"] if path.exists() else []
    return tuple(Fault(one["properties"]["name"], *np.array(one["geometry"]["coordinates"]).T) for one in features)


def direct_velocity(line, depth):
    """The velocity of a uniform cover, from picks nearer than twice the true depth, which no head wave can beat."""
    near = line.offset < 2 * depth[line.picks.geophone]
    return line.offset[near].sum() / line.picks.time[near].sum()


def _read_boreholes(path):
    if not path.exists():
        return None
    features = json.loads(path.read_text())["features"]
    x, y = np.array([feature["geometry"]["coordinates"][:2] for feature in features]).T
    name, depth, reached = zip(*([one["properties"][key] for key in ("name", "depth", "reached")] for one in features))
    return Boreholes(name, x, y, np.array(depth), np.full(len(x), BOREHOLE_SD), np.array(reached) > 0)


def read_dry_creek():
    """Return the seven Dry Creek lines, each on its own height datum."""
    lines = []
    for path in sorted((SHARED / "field/dry_creek").glob("TL?.txt")):
        rows = [row.split() for row in path.read_text().splitlines() if row.strip() and not row.startswith("#")]
        count = int(rows[0][0])
        z = np.array(rows[1 : count + 1], float)[:, 1]
        x, y = np.loadtxt(path.with_name(f"{path.stem}_topo.txt"))[:, :2].T
        table = np.array(rows[count + 2 : count + 2 + int(rows[count + 1][0])], float)
        at, shot = np.unique(table[:, 0].astype(int) - 1, return_inverse=True)
        lines.append(
            Line(
                path.stem,
                Geophones(np.arange(count) + 1, x, y, z),
                Shots(tuple(map(str, at + 1)), x[at], y[at], z[at], np.zeros(len(at))),
                Picks.from_times(shot, table[:, 1].astype(int) - 1, table[:, 2]),
            )
        )
    return Survey(tuple(lines))
