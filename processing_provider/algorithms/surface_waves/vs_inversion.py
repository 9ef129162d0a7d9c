"""The parameters, inputs and outputs that the two inversions for Vs share."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.surface_waves.inversion.appraisal import Appraisal
from ....core.surface_waves.inversion.invert import InversionSettings
from ....core.surface_waves.inversion.space import LEAST_VP_RATIO, RefractionConstraint
from ....core.surface_waves.inversion.targets import TargetCurve, ratio_target
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import POINTS, TABLE, layer_output, number_parameter
from ...framework.run import Run
from ...framework.tables import Table
from ...framework.vectors import write_layer
from ...layers.profiles import Places, add_foundation_parameter
from ...layers.sections import style_stations
from ...layers.stations import DEPTH, DEPTH_SD, VELOCITY, StationLayer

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


def add_inversion_parameters(algorithm: BedrockAlgorithm, profiles: int) -> None:
    """Declare what `read_settings` and `Refraction` read."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("STATIONS", tr("Refraction stations"), [POINTS], optional=True),
        tr("From P waves, as Map bedrock writes them. The nearest holds an interface at its depth, and the Vp below."),
    )
    algorithm.add(
        number_parameter("WATER_DEPTH", tr("Depth of the water table (m)"), None, 0, 1000),
        tr("Vp is at least 1500 m/s below it. If empty, it may lie anywhere, which widens the range of Vs."),
    )
    add_foundation_parameter(algorithm)
    for parameter, text in (
        (
            number_parameter("MATCH_DISTANCE", tr("Greatest distance to a refraction station (m)"), 10, 0, 1000),
            tr("A site with no station this close is inverted freely."),
        ),
        (
            number_parameter("REFRACTOR_DEPTH", tr("Depth of a known interface (m)"), None, 0.1, 1000),
            tr("Holds an interface at this depth wherever no refraction station does."),
        ),
        (
            number_parameter("REFRACTOR_DEPTH_SD", tr("Error of that depth (m)"), None, 0.01, 1000),
            tr("One standard deviation. If empty, 20 % of the depth."),
        ),
        (
            number_parameter("COVER_VP", tr("Vp above the interface (m/s)"), None, 100, 8000),
            tr("Held to within 10 %. If empty, it follows from Vs and the water table."),
        ),
        (
            number_parameter("ROCK_VP", tr("Vp below the interface (m/s)"), None, 100, 8000),
            tr("Held to within 10 %, unless a refraction station gives it."),
        ),
        (
            number_parameter("LAYER_COUNT", tr("Layers, with the half-space"), None, 2, 12, whole=True),
            tr("If empty, 3 to 6 are tried. One number narrows the range, so give it only if you know it."),
        ),
        (
            QgsProcessingParameterBoolean("REVERSALS", tr("Allow soft layers under stiff ones"), True),
            tr("If not, Vs can only rise with depth."),
        ),
        (
            number_parameter("PROFILE_COUNT", tr("Profiles to seek"), profiles, 20, 1000, whole=True),
            tr("More give a steadier range, and take longer."),
        ),
        (
            number_parameter("SEED", tr("Random seed"), 1, 0, 2**31 - 1, whole=True),
            tr("The same seed gives the same result."),
        ),
    ):
        algorithm.add(parameter, text, advanced=True)


def read_settings(run: Run) -> InversionSettings:
    """Return the settings, with the refractor that was given as numbers."""
    depth, sd, cover, rock = (
        run.number(name) or math.nan for name in ("REFRACTOR_DEPTH", "REFRACTOR_DEPTH_SD", "COVER_VP", "ROCK_VP")
    )
    layers, profiles, seed = (int(run.number(name) or 0) for name in ("LAYER_COUNT", "PROFILE_COUNT", "SEED"))
    reversals = run.algorithm.parameterAsBoolean(run.parameters, "REVERSALS", run.context)
    water = run.number("WATER_DEPTH")
    held = RefractionConstraint(depth, sd, cover, rock, math.nan if water is None else water)
    return InversionSettings(layers or None, profiles, seed, reversals, held)


class Refraction:
    """The layer STATIONS, if it was given, for sites whose positions are in `crs`."""

    def __init__(self, run: Run, crs: QgsCoordinateReferenceSystem) -> None:
        self._run, self._crs = run, crs
        self._layer = layer = StationLayer(run) if run.is_set("STATIONS") else None
        if layer is not None:
            depth = layer.numbers(DEPTH, required=True)
            columns = (layer.x, layer.y, depth, layer.numbers(DEPTH_SD), layer.numbers(VELOCITY))
            self._rows = np.column_stack(columns)[depth > 0]

    def hold(
        self, settings: InversionSettings, name: str, x: float, y: float
    ) -> tuple[InversionSettings, list[Finding]]:
        """Return the settings, held to the nearest station that has a depth."""
        if self._layer is None:
            return settings, []
        if math.isnan(x):
            text = tr("{name} has no position, so no refraction station can be matched. Give the depth as a number.")
            raise BedrockError(text.format(name=name))
        frame = Frame.around(x, y, self._crs, self._run.context.transformContext())
        east, north = frame.to_local(self._rows[:, 0], self._rows[:, 1], self._layer.table.crs)
        here = frame.to_local(np.array([x]), np.array([y]))
        distances, reach = np.hypot(east - here[0], north - here[1]), self._run.number("MATCH_DISTANCE") or 0.0
        if distances.min(initial=math.inf) > reach:
            text = tr("{name}: no refraction station with a depth lies within {reach:g} m, so none was used.")
            return settings, [Finding("no_station_near", text.format(name=name, reach=reach))]
        depth, sd, velocity = self._rows[distances.argmin(), 2:].tolist()
        rock_vp = velocity if velocity > 0 else settings.refractor.rock_vp
        held = replace(settings.refractor, depth=depth, depth_sd=sd, rock_vp=rock_vp)
        return replace(settings, refractor=held), []


def read_ratio(run: Run) -> tuple[str, TargetCurve]:
    """Return the name and the data of the only curve in the table HV, or of that called HV_NAME."""
    table = Table(run, "HV")
    name, fields = table.find("name"), (table.require("hvsr.frequency"), table.require("hv"))
    high = table.find("hv_high")
    rows = defaultdict(list)
    for feature in table.features():
        values = [table.number(feature, field) for field in fields]
        for value, field in zip(values, fields):
            if not 0 < value < math.inf:
                raise table.bad_value(feature[field], feature.id(), field, tr("a number above 0"))
        factor = table.number(feature, high) / values[1]
        rows[table.key(feature, name) or table.name].append((*values, math.log(factor) if factor > 1 else math.nan))
    chosen = run.algorithm.parameterAsString(run.parameters, "HV_NAME", run.context).strip()
    if not (chosen in rows if chosen else len(rows) == 1):
        text = tr("Name one of the H/V curves in {layer} (it has: {names}).")
        raise BedrockError(text.format(layer=table.name, names=name_some(rows) or tr("none")))
    chosen = chosen or next(iter(rows))
    frequency, ratio, log_sd = np.array(rows[chosen]).T
    return chosen, ratio_target(frequency, ratio, log_sd, chosen)


def add_inversion_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `write_sites` writes."""
    algorithm.add(
        layer_output("DEPTH_POINTS", tr("Surface-wave sites"), TABLE),
        tr("A point for each site, for Map bedrock: the depth to Vs = 800 m/s or min_depth, Vs30 and the classes."),
    )
    algorithm.add(
        layer_output("LAYERS", tr("Vs layers"), TABLE),
        tr("The central profile down to the depth of investigation, for Ground parameters."),
    )
    algorithm.add(
        layer_output("PROFILES", tr("Profiles that fit"), TABLE, by_default=False),
        tr("The layers of every profile in the range."),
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
        *(site.name, site.depth, site.depth_sd, site.min_depth, site.investigation_depth, *site.mean_velocity),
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
