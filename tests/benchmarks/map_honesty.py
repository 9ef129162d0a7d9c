"""Whether the map's local standard deviation is honest on realistic sites, and how closely it keeps to its stations.

OPENBLAS_NUM_THREADS=1 .venv/bin/python tests/benchmarks/map_honesty.py FOLDER...

The folders are those that ../shared/ground/make_ground.py writes. The factor by which all of a site's stations are
wrong is taken out of the truth, and the shared error out of the deviation. Boreholes are not used.
"""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from dataclasses import replace

import numpy as np
from scipy.spatial import Delaunay
from support.reference_sites import read_site

from seismic_bedrock.core import Progress
from seismic_bedrock.core.mapping import Stations, cross_validate, fit_depth
from seismic_bedrock.core.numerics import rms
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret


def measure(folder):
    """Error over local deviation near the lines and between them, and the map's miss of its stations in percent."""
    survey, truth = read_site(folder.resolve())
    velocity = json.loads((folder / "truth/model.json").read_text())["settings"].get("BEDROCK_VELOCITY")
    sections = interpret(replace(survey, boreholes=None), MapSettings(bedrock_velocity=velocity), Progress()).sections
    stations = Stations.from_sections(sections)
    known = np.isfinite(stations.depth)
    factor = stations.depth[known].sum() / np.concatenate([truth[one.line.name] for one in sections])[known].sum()
    model = cross_validate(fit_depth(stations))

    rows = (folder / "truth/depth.asc").read_text().splitlines()
    left, bottom, cell = (float(row.split()[1]) for row in rows[2:5])
    true_depth = np.loadtxt(rows[5:])[::-1]
    points = (np.indices(true_depth.shape)[::-1].reshape(2, -1).T + 0.5) * cell + (left, bottom)
    lines = model.kriging.observations
    inside = Delaunay(lines.points - points[0]).find_simplex(points - points[0]) >= 0
    depth, sd = model.predict(*points[inside].T)
    local_sd = np.sqrt(sd**2 - stations.shared_sd_at(*points[inside].T) ** 2)
    ratio = (depth - factor * true_depth.ravel()[inside]) / local_sd
    between = lines.tree.query(points[inside])[0] > 2 * lines.spacing
    miss = rms((model.predict(stations.x, stations.y)[0] - stations.depth)[known]) / np.nanmean(stations.depth)
    return ratio[~between], ratio[between], 100 * miss


if __name__ == "__main__":
    near, between, misses = zip(*(measure(Path(folder)) for folder in sys.argv[1:]))
    for name, sites in (("Near the lines", near), ("Between them", between)):
        ratios, each = np.concatenate(sites), [rms(one) for one in sites]
        print(
            f"{name}: error/sd {rms(ratios):.2f} ({min(each):.2f} to {max(each):.2f} by site), "
            f"{np.mean(np.abs(ratios) <= 2):.0%} within two"
        )
    print(f"The map misses its stations by {np.mean(misses):.1f} % of their depth, {max(misses):.1f} % at most")
