"""The velocities by which an excavation is classed: from the stations, or as the user gives them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.numerics import Floats
from ....core.planning.cuts import Cut
from ....core.planning.quadrature import rings
from ....core.planning.terrain import Sampler
from ....core.planning.velocities import COVER_ERROR, ROCK_ERROR, GroundVelocity, Stratum, cover_of, rock_of
from ....core.planning.velocity_profiles import VelocityProfile
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from ...layers.sections import P_PROFILE, S_PROFILE
from ...layers.stations import DEPTH, GROUND, LINE, VELOCITY, StationField, StationLayer

MOST_AT_A_PLACE = 4  # stations, on average
FARTHEST_STATION = 100.0  # m; a velocity from farther off is worth a warning


@dataclass(frozen=True, eq=False)
class DigVelocity:
    """The P-wave velocity in m/s of the `top` of the rock and of all the `ground`, if known; and how it was found."""

    top: Sampler | None = None
    ground: GroundVelocity | None = None
    findings: tuple[Finding, ...] = ()


def station_levels(stations: StationLayer | None, frame: Frame) -> tuple[Floats, ...]:
    """Return what a DEM is checked against, or nothing if the stations have no ground levels."""
    ground = np.empty(0) if stations is None else stations.numbers(GROUND)
    if stations is None or np.isnan(ground).all():
        return ()
    line = np.unique([name or "" for name in stations.names(LINE)], return_inverse=True)[1]
    return (*stations.local(frame), ground, line)


def read_velocity(run: Run, stations: StationLayer | None, frame: Frame, cuts: Sequence[Cut]) -> DigVelocity:
    """Return the velocities. ROCK_VELOCITY, or a field that the user names, replaces the stations' profiles in rock."""
    given, is_named = run.number("ROCK_VELOCITY"), run.is_set("VELOCITY_FIELD")
    is_shear = stations is not None and stations.find(StationField(S_PROFILE)) is not None
    places, depth, profiles = np.empty((0, 2)), np.empty(0), []
    if stations is not None:
        places, profiles = np.column_stack(stations.local(frame)), _profiles(stations)
        depth = stations.numbers(DEPTH) if any(profiles) else np.full(len(places), np.nan)
    cover = cover_of(places, depth, profiles)
    if given is not None:
        said = tr("All rock has the given velocity of {velocity:g} m/s, which is taken as exact.").format(
            velocity=given
        )
        findings = (Finding("dig_velocity", said, warning=False), _on_cover(cover))
        return DigVelocity(
            lambda x, y: np.full(len(x), given), GroundVelocity(cover, Stratum.uniform(given, True)), findings
        )
    if stations is None:
        return DigVelocity()
    if is_shear and not is_named:
        text = tr(
            "The stations of {layer} hold shear-wave velocities, but the classes are of P waves, so nothing was "
            "classed. Give the rock's P-wave velocity, or the stations of a P-wave survey."
        )
        return DigVelocity(findings=(Finding("shear_stations", text.format(layer=stations.table.name)),))

    velocity = stations.numbers(VELOCITY, required=True)
    known = np.isfinite(velocity)
    rock = rock_of(places, depth, velocity, [None] * len(places) if is_named else profiles)
    if rock is None or not known.any():
        raise BedrockError(tr("No station has a velocity. Choose other stations, or give the rock's velocity."))
    if known.sum() > MOST_AT_A_PLACE * len(np.unique(places[known], axis=0)):
        text = tr(
            "The stations have many velocities at each place, as the points of a velocity section do. Choose the "
            "Stations layer, which has the rock's."
        )
        raise BedrockError(text)
    tree, tops = cKDTree(places[known]), velocity[known]
    notes = (_on_rock(any(profiles) and not is_named), _on_cover(cover), *_far_findings(tree, cuts))
    return DigVelocity(lambda x, y: tops[tree.query(np.column_stack([x, y]))[1]], GroundVelocity(cover, rock), notes)


def _profiles(stations: StationLayer) -> list[VelocityProfile | None]:
    field, found = stations.find(StationField(P_PROFILE)), []
    for feature, text in zip(stations.features, stations.names(StationField(P_PROFILE))):
        try:
            found.append(None if text is None else VelocityProfile.from_text(text))
        except ValueError:
            expected = tr("pairs of a depth in m and a velocity in m/s from the top down, such as 0:400 5:650 5:2500")
            raise stations.table.bad_value(text, feature.id(), field or 0, expected) from None
    return found


def _on_rock(has_profiles: bool) -> Finding:
    if has_profiles:
        text = tr(
            "Rock takes the velocity that the nearest station has at the same depth below the top of rock, with an "
            "error of {error:.0%} or more (1 sd)."
        )
    else:
        text = tr(
            "Rock keeps the nearest station's velocity at every depth, with an error of {error:.0%} or more (1 sd). It "
            "is taken as that of P waves. A deep cut may meet harder rock."
        )
    return Finding("dig_velocity", text.format(error=ROCK_ERROR), warning=False)


def _on_cover(cover: Stratum | None) -> Finding:
    if cover is None:
        text = tr(
            "The velocity of the cover is not known, so all of it is counted in the first class, dig1_m3. Weathered "
            "rock or till in it may be harder. Give stations with the field vp_profile, as Map bedrock writes them."
        )
        return Finding("cover_unclassed", text)
    text = tr(
        "The cover takes the velocity that the nearest station has at the same share of the depth to rock, with an "
        "error of {error:.0%} or more (1 sd). Soil under the water table has about 1,500 m/s however soft it is, "
        "and a layer that gives no first arrival is missed."
    )
    return Finding("dig_velocity", text.format(error=COVER_ERROR), warning=False)


def _far_findings(stations: cKDTree, cuts: Sequence[Cut]) -> list[Finding]:
    far = [cut.name for cut in cuts if stations.query(np.concatenate(rings(cut.floor)))[0].max() > FARTHEST_STATION]
    text = tr("Parts of {names} are over {distance:g} m from any station, so their rippability is a guess.")
    return [Finding("far_velocity", text.format(names=name_some(far), distance=FARTHEST_STATION))] if far else []
