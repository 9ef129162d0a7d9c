"""Declares and reads the shear velocity of the cover: a value, a law, or profiles at points."""

from __future__ import annotations

import math

import numpy as np

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.ground.profile import VelocityProfile
from ....core.numerics import Floats
from ....core.translation import tr
from ....core.units import POSSIBLE_VELOCITY
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import number_parameter
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.boreholes import read_length
from ...layers.drilling.tables import feature_position

MOST_PROFILES = 200


def add_cover_parameters(algorithm: BedrockAlgorithm, help_text: str) -> None:
    """Declare the cover's velocity, its growth and its error. `help_text` says what the velocity is for."""
    algorithm.add(number_parameter("VS", tr("Vs of the cover (m/s)"), None, 10, 5000), help_text)
    algorithm.add(
        number_parameter("VS_EXPONENT", tr("Growth of Vs with depth (exponent)"), 0, 0, 0.6),
        tr("The x in Vs(z) = Vs (1 + z)^x, with z in m, so that Vs is the value at the ground. 0 is uniform cover."),
    )
    algorithm.add(
        number_parameter("VS_ERROR", tr("Uncertainty of Vs (%)"), 20, 0, 100),
        tr("One standard deviation. About 10 suits a velocity measured on the site, and 30 or more a guess."),
    )


def cover_error(run: Run) -> float:
    """Return the relative standard deviation of the cover's velocity."""
    return (run.number("VS_ERROR") or 0.0) / 100


def read_cover_profiles(run: Run, frame: Frame) -> tuple[list[VelocityProfile], Floats, list[Finding]]:
    """Return the covers in the parameter PROFILES, their positions in local m, and what was left out."""
    from ....core.ground.class_map import cover_of

    table = Table(run, "PROFILES")
    name_field, wave_field = table.find("borehole.name"), table.find("cover.wave")
    speed_field = table.find("cover.vs")
    speed_field = table.require("cover.velocity") if speed_field is None else speed_field
    base_field = table.find("cover.bottom")
    base_field = table.find("depth") if base_field is None else base_field
    layers: dict[tuple[str | None, float, float], list[tuple[float, float]]] = {}
    unused = []
    for feature in table.features():
        speed, (x, y) = table.number(feature, speed_field), feature_position(feature)
        if math.isnan(speed + x + y) or (table.key(feature, wave_field) or "").upper() == "P":
            unused.append(feature.id())
            continue
        least, most = POSSIBLE_VELOCITY
        if not least <= speed <= most:
            expected = tr("a number from {least:g} to {most:g}").format(least=least, most=most)
            raise table.bad_value(speed, feature.id(), speed_field, expected)
        base = read_length(table, feature, base_field)
        base = math.inf if math.isnan(base) else base
        layers.setdefault((table.key(feature, name_field), x, y), []).append((base, speed))
    covers, places, rocky = [], [], []
    for (name, x, y), rows in layers.items():
        label = name or f"{x:.7g}, {y:.7g}"
        try:
            cover = cover_of(VelocityProfile(*np.array(sorted(rows)).T))
        except BedrockError as error:
            raise BedrockError(f"{table.name}, {label}: {error}") from None
        if cover is None:
            rocky.append(label)
        else:
            covers.append(cover)
            places.append((x, y))
    if not 0 < len(covers) <= MOST_PROFILES:
        text = tr("The layer {layer} has {count} profiles with a position and Vs below 800 m/s. Give 1 to {most}.")
        raise BedrockError(text.format(layer=table.name, count=len(covers), most=MOST_PROFILES))
    findings = []
    if unused:
        text = tr("Features {names} of {layer} have no position or no Vs, and were left out.")
        findings.append(Finding("no_shear_velocity", text.format(names=name_some(unused), layer=table.name)))
    if rocky:
        text = tr("Profiles {names} of {layer} are all rock, and say nothing of the cover.")
        findings.append(Finding("profile_all_rock", text.format(names=name_some(rocky), layer=table.name)))
    x_values, y_values = np.array(places).T
    return covers, np.column_stack(frame.to_local(x_values, y_values, table.crs)), findings
