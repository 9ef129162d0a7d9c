"""Depth errors and stated deviations on realistic sites, as a Markdown table by kind of ground and as a figure.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/realistic_accuracy.py [--figure PNG] [--drill] FOLDER...

The folders are those that ../shared/ground/make_ground.py writes, named as a kind followed by a seed. --drill gives
two true holes to each site that has none, where its scorer puts them, and counts the sites that they make worse.
"""

import argparse
import json
import sys
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

import numpy as np
from matplotlib.figure import Figure
from support.reference_sites import read_site

from seismic_bedrock.core import Boreholes, Progress
from seismic_bedrock.core.geology import BOREHOLE_SD
from seismic_bedrock.core.numerics import rms
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret


def two_holes(survey, truth):
    x, y, depth = np.hstack([(line.geophones.x, line.geophones.y, truth[line.name]) for line in survey.lines])
    at = [round(share * len(x)) for share in (0.06, 0.53)]
    return Boreholes(("BH1", "BH2"), x[at], y[at], depth[at].round(1), np.full(2, BOREHOLE_SD), np.ones(2, bool))


def measure(folder, method, drill=False):
    """Each geophone's error and standard deviation, as percentages of the site's mean depth."""
    survey, truth = read_site(folder.resolve())
    survey = replace(survey, boreholes=two_holes(survey, truth)) if drill else survey
    velocity = json.loads((folder / "truth/model.json").read_text())["settings"].get("BEDROCK_VELOCITY")
    sections = interpret(survey, MapSettings(method, bedrock_velocity=velocity), Progress()).sections
    rows = np.hstack([(one.bedrock.depth - truth[one.line.name], one.bedrock.depth_sd) for one in sections])
    return 100 * rows / np.concatenate(list(truth.values())).mean()


def print_row(name, sites):
    error, sd = np.hstack(sites)
    known = np.isfinite(error)
    error, sd, worst = error[known], sd[known], max(np.sqrt(np.nanmean(site[0] ** 2)) for site in sites)
    print(
        f"| {name} | {known.mean():.0%} | {rms(error):.1f} | {worst:.1f} | {error.mean():+.1f} | "
        f"{np.mean(np.abs(error) <= 2 * sd):.0%} | {rms(error / sd):.2f} |".replace("%", " %")
    )


def draw(error, sd, path):
    figure = Figure(figsize=(6.4, 4.4), layout="tight")
    axes, end = figure.subplots(), np.quantile(sd, 0.99)
    axes.plot(sd, np.abs(error), ".", color="0.65", markersize=2, label="A geophone")
    tenths = np.array_split(np.argsort(sd), 10)
    axes.plot(*([rms(values[one]) for one in tenths] for values in (sd, error)), "o-", label="RMS of each tenth")
    axes.axline((0, 0), slope=1, color="black", linewidth=1, label="One standard deviation")
    axes.axline((0, 0), slope=2, color="black", linewidth=1, linestyle="--", label="Two")
    axes.set(xlim=(0, end), ylim=(0, 1.5 * end))
    axes.set(xlabel="Stated depth_sd (% of the site's mean depth)", ylabel="True error (% of the site's mean depth)")
    axes.legend(loc="upper left")
    figure.savefig(path, dpi=110)


parser = argparse.ArgumentParser()
parser.add_argument("folders", nargs="+", type=Path)
parser.add_argument("--method", default="combined")
parser.add_argument("--figure", help="of the sites without boreholes")
parser.add_argument("--drill", action="store_true")
arguments = parser.parse_args()
kinds, undrilled, drilled = defaultdict(list), [], defaultdict(list)
for folder in arguments.folders:
    site = measure(folder, arguments.method)
    kinds[folder.name.rstrip("0123456789")].append(site)
    if not (folder / "boreholes.geojson").exists():
        undrilled.append(site)
        if arguments.drill:
            with_holes = measure(folder, arguments.method, drill=True)
            drilled[f"{folder.name.rstrip('0123456789')}, two holes"].append(with_holes)
            drilled["All, two holes"].append(with_holes)
print("| Ground | With a depth | RMS error | Worst site | Mean error | Within 2 sd | Error / sd |")
for kind, sites in (*kinds.items(), ("All without boreholes", undrilled), *sorted(drilled.items())):
    print_row(kind, sites)
if arguments.drill:
    before, after = (
        np.sqrt([np.nanmean(one[0] ** 2) for one in sites]) for sites in (undrilled, drilled["All, two holes"])
    )
    change = after - before
    print(
        f"Of {len(change)} sites, holes make {np.sum(change > 1)} worse by over a point (at most {change.max():.1f}),"
    )
    print(f"and {np.sum(change < -1)} better.")
if arguments.figure:
    both = np.hstack(undrilled)
    draw(*both[:, np.isfinite(both[0])], arguments.figure)
