"""The layers that every refraction method writes: refractors, stations and residuals."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsVectorLayer, QgsWkbTypes

from ...core import Finding, Interpretation, Line
from ...core.numerics import Booleans, Floats, Integers
from ...core.progress import SILENT, Progress
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import LINES, POINTS, TABLE, layer_output
from ..framework.run import Run
from ..framework.styles import line_symbol, marker_symbol, set_rules
from ..framework.tables import to_key
from ..framework.vectors import Row, write_layer
from .drawn_parameters import point_geometries

REFRACTOR_COLUMNS = {"line": str, "refractor": int, "velocity": float, "bedrock": int}
STATION_NUMBERS = ("chainage", "ground", "depth", "depth_sd", "elevation", "velocity", "min_depth")
STATION_COLUMNS = {"line": str, "geophone": int, **dict.fromkeys(STATION_NUMBERS, float)}
P_PROFILE, S_PROFILE = "vp_profile", "vs_profile"
PICK_KEY = {"line": str, "shot": str, "geophone": int}
RESIDUAL_COLUMNS = {**PICK_KEY, "time_ms": float, "model_ms": float, "layer": int, "used": int}
MISTIE_COLUMNS = {"line": str, "other": str, "borehole": int, "before": float, "after": float, "sd": float}
# A refractor seen under one geophone only is drawn this far towards each neighbour.
LONE_STATION_REACH = 0.25


def add_section_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `write_sections` writes."""
    algorithm.add(
        layer_output("REFRACTORS", tr("Refractors"), LINES),
        tr("Each interface as a 3D line at its elevation in metres, broken where no ray reached it."),
    )
    algorithm.add(
        layer_output("STATIONS", tr("Stations"), POINTS),
        tr(
            "A point per geophone with the depth to bedrock and its standard deviation, in metres; shared_sd is the "
            "part by which the whole site may be wrong together. Where the rays did not reach rock, min_depth says how "
            "deep they saw. Where a layer may be weak rock or wet soil, alt_depth is the other reading. "
            "vp_profile is the velocity with depth, by which an excavation is classed."
        ),
    )
    algorithm.add(
        layer_output("RESIDUALS", tr("Residuals"), TABLE),
        tr("A row per pick with its modelled time. Picks that were set aside have used = 0."),
    )
    algorithm.add(
        layer_output("MISTIES", tr("Mis-ties"), POINTS, by_default=False),
        tr("Where a line meets another or a borehole: their difference in depth, in metres, before and after tying."),
    )
    algorithm.add_result("RMS_MS", tr("RMS misfit of the used picks (ms)"))
    algorithm.add_result("ANISOTROPY", tr("Anisotropy of the cover"))
    algorithm.add_result("ANISOTROPY_SD", tr("Standard deviation of the anisotropy"))


def write_sections(run: Run, interpretation: Interpretation, frame: Frame, progress: Progress = SILENT) -> None:
    """Write the layers that the user asked for, and the numbers."""
    from ...core.mapping.stations import are_calibrated, other_interfaces

    kind = QgsWkbTypes.Type
    others: dict[str, Floats] = {}
    for side, interfaces in zip(("above", "below"), other_interfaces(interpretation.sections)):
        for number, interface in enumerate(interfaces, 1):
            others |= {f"{side}{number}": interface.depth, f"{side}{number}_sd": interface.depth_sd}
    others["shared_sd"] = np.concatenate([section.bedrock.shared_sd for section in interpretation.sections])
    others["alt_depth"] = np.concatenate([section.alt_depth for section in interpretation.sections])
    others["calibrated"] = np.full(len(others["alt_depth"]), int(are_calibrated(interpretation.sections)))
    is_assumed = any(finding.code == "anisotropy_assumed" for finding in interpretation.findings)
    others["isotropic"] = np.full(len(others["alt_depth"]), int(is_assumed))
    is_shear = run.algorithm.parameterAsBoolean(run.parameters, "SHEAR_WAVES", run.context)
    refractors = _refractor_rows(interpretation, frame)
    stations = _station_rows(interpretation, frame, list(others.values()), progress.part(0, 0.2))
    write_layer(run, "REFRACTORS", REFRACTOR_COLUMNS, refractors, kind.LineStringZ, frame.crs, style_refractors)
    write_layer(
        run,
        "STATIONS",
        STATION_COLUMNS
        | dict.fromkeys(others, float)
        | {"calibrated": int, "isotropic": int, S_PROFILE if is_shear else P_PROFILE: str},
        stations,
        kind.Point,
        frame.crs,
        style_stations,
    )
    write_layer(run, "RESIDUALS", RESIDUAL_COLUMNS, _residual_rows(interpretation, progress.part(0.2, 1)))
    misties = _mistie_rows(interpretation, frame)
    write_layer(run, "MISTIES", MISTIE_COLUMNS, misties, kind.Point, frame.crs, _style_misties)
    run.results["RMS_MS"] = 1000 * interpretation.rms
    run.results["ANISOTROPY"] = float(interpretation.anisotropy)
    run.results["ANISOTROPY_SD"] = float(interpretation.anisotropy_sd)


def station_caveats(run: Run) -> list[Finding]:
    """Return those warnings of the interpretation that the layer STATIONS, if it is given, still shows."""
    layer = run.inputs.layer("STATIONS") if run.is_set("STATIONS") else None
    if layer is None:
        return []
    assumed = tr(
        "The stations' depths take the cover as isotropic, which surface times cannot check. A borehole to rock, well "
        "times or a buried shot would settle it."
    )
    doubtful = tr("A layer may be weak rock or wet soil, so bedrock has two possible depths.")
    findings = []
    for field, code, message in (
        ("isotropic", "anisotropy_assumed", assumed),
        ("alt_depth", "two_candidates", doubtful),
    ):
        index = layer.fields.lookupField(field)
        if index >= 0 and any(to_key(one[index]) not in (None, "0") for one in run.while_reading(layer.features())):
            findings.append(Finding(code, message))
    return findings


def _refractor_rows(interpretation: Interpretation, frame: Frame) -> Iterator[Row]:
    for section in interpretation.sections:
        geophones = section.line.geophones
        x, y = frame.from_local(geophones.x, geophones.y)
        index = np.arange(len(x))
        for number, refractor in enumerate(section.refractors, 1):
            level = geophones.z - refractor.depth
            for stretch in _stretches(np.isfinite(level)):
                at = stretch if len(stretch) > 1 else stretch + np.array([-LONE_STATION_REACH, LONE_STATION_REACH])
                vertices = np.interp(at, index, x), np.interp(at, index, y), np.interp(at, stretch, level[stretch])
                geometry = QgsGeometry(QgsLineString(*(values.tolist() for values in vertices)))
                velocity = np.median(refractor.velocity[stretch])
                yield geometry, (section.line.name, number, velocity, refractor is section.bedrock)


def _stretches(known: Booleans) -> list[Integers]:
    indices = np.flatnonzero(known)
    return np.split(indices, np.flatnonzero(np.diff(indices) > 1) + 1) if len(indices) else []


def _station_rows(
    interpretation: Interpretation, frame: Frame, further: list[Floats], progress: Progress
) -> Iterator[Row]:
    from ...core.planning.velocity_profiles import profiles_of

    further_values = zip(*further)
    for section in progress.each(interpretation.sections):
        line, rock = section.line, section.bedrock
        ground = line.geophones.z
        columns = (line.geophones.number, line.chainage, ground, rock.depth, rock.depth_sd, ground - rock.depth)
        points = point_geometries(frame, line.geophones.x, line.geophones.y)
        for point, profile, *values in zip(points, profiles_of(section), *columns, rock.velocity, section.min_depth):
            yield point, (line.name, *values, *next(further_values), profile and profile.as_text())


def _mistie_rows(interpretation: Interpretation, frame: Frame) -> Iterator[Row]:
    ties = interpretation.misties
    points = point_geometries(frame, np.array([tie.x for tie in ties]), np.array([tie.y for tie in ties]))
    for point, tie in zip(points, ties):
        yield point, (tie.line, tie.other, tie.at_borehole, tie.before, tie.after, tie.sd)


def _residual_rows(interpretation: Interpretation, progress: Progress) -> Iterator[Row]:
    for section in progress.each(interpretation.sections):
        yield from _pick_rows(section.line, section.model_time, section.layer, section.used)
    for line in interpretation.skipped:
        count = len(line.picks.time)
        yield from _pick_rows(line, np.full(count, np.nan), np.zeros(count, int), np.zeros(count, bool))


def _pick_rows(line: Line, model_time: Floats, layer: Integers, used: Booleans) -> Iterator[Row]:
    picks = line.picks
    # Rounding gives back the milliseconds as they were typed.
    columns = (line.geophones.number[picks.geophone], np.round(1000 * picks.time, 9), 1000 * model_time, layer, used)
    for shot, geophone, time, model, ray_layer, is_used in zip(picks.shot, *(column.tolist() for column in columns)):
        yield None, (line.name, line.shots.label[shot], geophone, time, model, ray_layer or None, is_used)


def style_refractors(layer: QgsVectorLayer) -> None:
    """In plan a line's refractors coincide, so bedrock is the wider one."""
    rock, other = line_symbol("#b2182b", 0.6), line_symbol("#f4a582", 0.25)
    set_rules(layer, [(tr("Bedrock"), '"bedrock" = 1', rock), (tr("Other refractor"), '"bedrock" = 0', other)])


def style_stations(layer: QgsVectorLayer) -> None:
    """Tell stations with a depth from those where the rays did not reach rock."""
    found = marker_symbol("circle", "white", 1.2, outline_color="#222222")
    unseen = marker_symbol("triangle", "#ff7f00", 2.2, outline_color="#222222")
    set_rules(
        layer,
        [(tr("Bedrock found"), '"depth" IS NOT NULL', found), (tr("Bedrock not reached"), '"depth" IS NULL', unseen)],
    )


def _style_misties(layer: QgsVectorLayer) -> None:
    """Tell the places where the depths agreed by themselves from those where they had to be tied."""
    rules = (
        (tr("Agreed within 2 standard deviations"), 'abs("before") <= 2 * "sd"', "#1a9850", 2.4),
        (tr("Disagreed by more"), 'abs("before") > 2 * "sd"', "#d73027", 4.0),
        (tr("No depth to compare"), '"before" IS NULL', "#bbbbbb", 2.4),
    )
    set_rules(layer, [(label, rule, marker_symbol("diamond", colour, size)) for label, rule, colour, size in rules])
