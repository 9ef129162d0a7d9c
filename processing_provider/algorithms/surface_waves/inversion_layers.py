"""Writes what a surface-wave inversion found at each site."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ....core.surface_waves.inversion.appraisal import Appraisal
from ....core.surface_waves.inversion.space import LEAST_VP_RATIO
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.run import Run
from ...framework.styles import style_stations
from ...framework.vectors import write_layer
from ...layers.profiles import Places, table_output

SUMMARY = {
    "name": str,
    **dict.fromkeys(("depth", "depth_sd", "min_depth", "doi", "vs_mean", "vs_mean_lo", "vs_mean_hi"), float),
    **dict.fromkeys(("vs30", "vs30_low", "vs30_high", "vs_eq"), float),
    **{"ntc2018": str, "ec8": str, "misfit": float, "profiles": int, "note": str},
}
LAYERS = {"name": str, **dict.fromkeys(("top", "bottom", "vs", "vs_low", "vs_high", "vp"), float)}
MEMBERS = {
    "name": str,
    "profile": int,
    **dict.fromkeys(("misfit", "top", "bottom", "vs", "model_vp", "density"), float),
}


def add_inversion_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `write_sites` writes."""
    algorithm.add(
        table_output("DEPTH_POINTS", tr("Surface-wave sites")),
        tr("A point for each site, for Map bedrock: the depth to Vs = 800 m/s or min_depth, Vs30 and the classes."),
    )
    algorithm.add(
        table_output("LAYERS", tr("Vs layers")),
        tr("The central profile down to the depth of investigation, for Ground parameters."),
    )
    algorithm.add(
        table_output("PROFILES", tr("Profiles that fit"), False), tr("The layers of every profile in the range.")
    )


def write_sites(run: Run, sites: Sequence[Appraisal], places: Places) -> None:
    """Write each site's summary, its central profile, and all its profiles."""
    # Map bedrock takes only points, so this layer is one even where no site has a position.
    points = (QgsGeometry.fromPointXY(places.points[one.name]) if one.name in places.points else None for one in sites)
    rows = zip(points, map(_summary, sites))
    write_layer(run, "DEPTH_POINTS", SUMMARY, rows, QgsWkbTypes.Type.Point, places.crs, style_stations)
    places.write(run, "LAYERS", LAYERS, (row for one in sites for row in _layers(one)))
    places.write(run, "PROFILES", MEMBERS, (row for one in sites for row in _members(one)))


def _summary(site: Appraisal) -> tuple[object, ...]:
    ground, ensemble = site.ground, site.ensemble
    return (
        *(site.name, site.depth, site.depth_sd, site.min_depth, site.investigated, *site.mean_velocity),
        *(ground.vs30, *site.vs30_range, ground.vs_eq, ground.ntc2018 or None, ground.ec8 or None),
        *(ensemble.central.misfit, len(ensemble.members)),
        " ".join(one.message for one in site.findings if one.warning) or None,
    )


def _layers(site: Appraisal) -> Iterator[tuple[object, ...]]:
    if site.profile is None:
        return
    profile, held = site.profile, site.ensemble.space.refractor
    low, _, high = site.velocities((profile.tops + profile.bases) / 2)
    # Surface waves hardly feel Vp. Only one that was measured may go on to give moduli.
    vp = np.where((profile.tops + profile.bases) / 2 > held.depth, held.rock_vp, held.cover_vp)
    vp[vp < LEAST_VP_RATIO * profile.velocities] = math.nan
    ranges = np.minimum(low, profile.velocities), np.maximum(high, profile.velocities)
    for values in zip(profile.tops, profile.bases, profile.velocities, *ranges, vp):
        yield site.name, *values


def _members(site: Appraisal) -> Iterator[tuple[object, ...]]:
    for number, one in enumerate(site.ensemble.members if site.profile is not None else (), 1):
        bases = np.append(one.profile.bases[:-1], math.nan)
        for values in zip(one.profile.tops, bases, one.profile.velocities, one.vp, one.density):
            yield site.name, number, one.misfit, *values
