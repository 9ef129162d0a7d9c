"""The classes of all that is dug, against the true velocities: `dig_classes.py FOLDER [--drill] SITE...`.

The sites, maps and random pits are those of excavation_ranges.py. A site's folder is named by its kind and seed, as
gorge61; without a seed it is 1. The true ground is made again from those by ../shared/ground/make_ground.py.
"""

import re
import runpy
import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from excavation_ranges import ORIGIN, arguments, dig, mapped_site, pits
from support import SHARED

# Only its solver is compiled, and that is not run here.
sys.modules.setdefault("numba", SimpleNamespace(njit=lambda **_: lambda function: function))
KINDS = runpy.run_path(str(SHARED / "ground/make_ground.py"))["KINDS"]

LIMITS = (1200, 1500, 1850, 2150)
DOWN = (np.arange(200) + 0.5) / 200


def true_volumes(site, found):
    """The m³ of each class in each pit."""
    kind, seed = re.fullmatch(r"(\D+)(\d*)", site.name).groups()
    ground, volumes = KINDS[kind](np.random.default_rng([int(seed or 1), *kind.encode()])), []
    for _, points, area, level in found:
        at = (points[::7] - ORIGIN)[:, None]
        depth = np.maximum(ground.surface(at.real, at.imag) - level, 0)
        classes = np.digitize(1 / ground.slowness(at.real, at.imag, depth * DOWN, 1e-3), LIMITS)
        volumes.append([area * np.mean(depth * (classes == index)) for index in range(len(LIMITS) + 1)])
    return np.array(volumes)


def measure(folder, site, drill):
    """Return the true shares of each pit by class; those mapped, P10 and P90; and those with all cover in class 1."""
    maps = mapped_site(folder, site, drill)
    found = pits(site, maps)[1:]
    rows, truth = dig(folder, site, maps, found, STATIONS=maps / "STATIONS.gpkg"), true_volumes(site, found)
    fields = ("dig{}_m3", "dig{}_p10", "dig{}_p90", "class{}_m3")
    stated = np.array([[[float(row[field.format(n)]) for n in range(1, 6)] for row in rows] for field in fields])
    stated[3, :, 0] += [float(row["soil_m3"]) for row in rows]
    shares = np.array([truth / truth.sum(axis=1, keepdims=True), *(stated / stated[0].sum(axis=1, keepdims=True))])
    print(f"{site.name:16}{summary(shares)}", flush=True)
    return shares


def summary(shares):
    """A range holds if it is within 0.5 % of the pit's volume of doing so, since many classes are truly empty."""
    truth, mapped, low, high, by_top = shares
    held = np.mean((low - 0.005 <= truth) & (truth <= high + 0.005), axis=0)
    wrong, before = (np.abs(one - truth).sum(axis=1).mean() / 2 for one in (mapped, by_top))

    def listed(values):
        return " ".join(f"{100 * value:3.0f}" for value in values)

    return (
        f"true {listed(truth.mean(axis=0))} | mapped {listed(mapped.mean(axis=0))} | held {listed(held)} % | "
        f"in a wrong class {wrong:4.0%}, and {before:4.0%} by the top of rock"
    )


if __name__ == "__main__":
    work, sites, is_drilled = arguments()
    print(f"{'all':16}{summary(np.concatenate([measure(work, site, is_drilled) for site in sites], axis=1))}")
