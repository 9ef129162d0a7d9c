"""How often P10 to P90 holds the true volumes: `excavation_ranges.py FOLDER [--drill] SITE...`.

Sites are folders written by ../shared/ground/make_ground.py. Each is mapped once into FOLDER; --drill gives two true
boreholes to each that has none, and skips the others. One pit is that of score_ground.py, and the others are random.
The true volumes are sums over a fine grid, by none of the product's code.
"""

import csv
import json
import sys
from pathlib import Path

import numpy as np
from osgeo import gdal
from scipy.ndimage import map_coordinates

sys.path.insert(0, str(Path(__file__).parents[1]))

from support.command_line import qgis_process

RANDOM_PITS = 40
ORIGIN = 512_000 + 4_936_000j
CORNERS = np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j]) / 2
ACROSS = (np.arange(60) + 0.5) / 60 - 0.5
INNER = (ACROSS[:, None] + 1j * ACROSS).ravel()


def sampler(path):
    dataset = gdal.Open(str(path))
    values, (left, width, _, top, _, height) = dataset.ReadAsArray().astype(float), dataset.GetGeoTransform()
    values[values < -9000] = np.nan
    return lambda at: map_coordinates(
        values, [(at.imag - top) / height - 0.5, (at.real - left) / width - 0.5], order=1, cval=np.nan
    )


def write_layer(path, site, features):
    rows = [
        {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
        for kind, coordinates, properties in features
    ]
    path.write_text(json.dumps(json.loads((site / "lines.geojson").read_text()) | {"features": rows}))
    return path


def mapped_site(folder, site, drill):
    """Return the folder of a site's map."""
    maps = folder / (site.name + "_drilled" * drill)
    if (maps / "UNCERTAINTY.tif").exists():
        return maps
    maps.mkdir(parents=True, exist_ok=True)
    settings = json.loads((site / "truth/model.json").read_text())["settings"]
    if drill:
        truth = list(csv.DictReader((site / "truth/stations.csv").read_text().splitlines()))
        holes = [truth[round(share * len(truth))] for share in (0.06, 0.53)]
        rows = [("Point", [float(h["x"]), float(h["y"])], {"depth": round(float(h["depth"]), 1)}) for h in holes]
        settings["BOREHOLES"] = write_layer(maps / "holes.geojson", site, rows)
    elif (site / "boreholes.geojson").exists():
        settings["BOREHOLES"] = site / "boreholes.geojson"
    outputs = {key: maps / f"{key}.tif" for key in ("ELEVATION", "UNCERTAINTY")} | {"STATIONS": maps / "STATIONS.gpkg"}
    survey = {"GEOPHONES": site / "lines.geojson", "SHOTS": site / "shots.geojson", "DEM": site / "dem.asc"}
    qgis_process(folder, "mapbedrock", **survey, **settings, **outputs)
    return maps


def pits(site, maps):
    """Outline, points inside, area and level. Random ones are 8 to 50 m a side, and go 0 to 4 m into the true rock."""
    ground, depth, mapped = map(sampler, (site / "dem.asc", site / "truth/depth.asc", maps / "ELEVATION.tif"))
    random, found = np.random.default_rng(list(site.name.encode())), []
    found.append((ORIGIN + 65 + 65j + 40 * CORNERS, ORIGIN + 65 + 65j + 40 * INNER, 1600, 260))
    while len(found) <= RANDOM_PITS:
        centre, sides = ORIGIN + complex(*random.uniform(0, 130, 2)), random.uniform(8, 50, 2)
        turn = np.exp(1j * random.uniform(0, np.pi))
        ring, points = (centre + turn * (each.real * sides[0] + 1j * each.imag * sides[1]) for each in (CORNERS, INNER))
        level = np.mean(ground(points) - depth(points)) - random.uniform(0, 4)
        if np.isfinite(level + mapped(points) + mapped(ring).sum()).all():
            found.append((ring, points, sides.prod(), level))
    return found


def dig(folder, site, maps, found, **more):
    """Return the rows that Excavation volumes writes for the pits."""
    features = [("Polygon", [[[z.real, z.imag] for z in ring]], {"level": level}) for ring, _, _, level in found]
    more |= {key: maps / f"{key}.tif" for key in ("ELEVATION", "UNCERTAINTY")} | {"DEM": site / "dem.asc"}
    footprints = write_layer(maps / "pits.geojson", site, features)
    qgis_process(folder, "excavation", FOOTPRINTS=footprints, OUTPUT=maps / "pits.csv", **more)
    return list(csv.DictReader((maps / "pits.csv").read_text(encoding="utf-8-sig").splitlines()))


def measure(folder, site, drill):
    """Return where each true volume falls in its range, -1 being P10 and 1 P90: of soil in the first pit, else rock."""
    maps = mapped_site(folder, site, drill)
    ground, depth, found = sampler(site / "dem.asc"), sampler(site / "truth/depth.asc"), pits(site, maps)
    places = []
    for (_, points, area, level), row in zip(found, dig(folder, site, maps, found)):
        thickness = np.maximum(ground(points) - depth(points) - level, 0) if places else depth(points)
        low, high = (float(row[f"{'rock' if places else 'soil'}_p{n}"]) for n in (10, 90))
        places.append((2 * area * thickness.mean() - low - high) / max(high - low, 1e-9))
    print(f"{site.name:16}central pit {places[0]:+5.1f}; random pits {shares(places[1:])}", flush=True)
    return places


def shares(places):
    low, high = np.mean(np.less(places, -1)), np.mean(np.greater(places, 1))
    return f"held {1 - low - high:4.0%}, below P10 {low:4.0%}, above P90 {high:4.0%}"


def arguments():
    drill = "--drill" in sys.argv
    folder, *sites = (Path(word).resolve() for word in sys.argv[1:] if word != "--drill")
    return folder, [site for site in sites if not (drill and (site / "boreholes.geojson").exists())], drill


if __name__ == "__main__":
    work, sites, is_drilled = arguments()
    table = np.array([measure(work, site, is_drilled) for site in sites])
    print(f"Central pits: {shares(table[:, 0])}\nRandom pits:  {shares(table[:, 1:])}\nTarget: 70 to 90 % held")
    sys.exit(not all(0.7 <= np.mean(np.abs(part) <= 1) <= 0.9 for part in (table[:, 0], table[:, 1:])))
