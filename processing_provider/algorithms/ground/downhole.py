"""`bedrock:downhole`: arrival times down a hole to velocity profiles."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterFeatureSource, QgsProcessingParameterString

from ....core import BedrockError, Finding
from ....core.ground.classes import ROCK_VELOCITY
from ....core.ground.parameters import ROCK_VP
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import TABLE, add_field_parameter, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.profiles import Places, add_class_outputs, add_foundation_parameter, write_classes
from ...layers.sections import style_stations
from .sounding_input import add_offset_parameter, read_soundings

if TYPE_CHECKING:
    from ....core.downhole.interpretation import Hole, SoundingResult

MEASURED = ("depth", "offset", "time_ms", "corr_ms", "model_ms", "velocity", "v_ray", "v_interval", "v_pseudo")
READING_COLUMNS = {"name": str, "wave": str, **dict.fromkeys(MEASURED, float), "used": int, "flag": str}


class Downhole(BedrockAlgorithm):
    """One sounding or many, P and S."""

    ID = "downhole"

    def displayName(self) -> str:
        return tr("Downhole and seismic cone")

    def tags(self) -> list[str]:
        return tr("seismic,downhole,seismic cone,scpt,shear wave,velocity profile,vs30,ground class").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Turns P or S arrival times down one hole or many into layered velocity profiles, with Vs30 and the ground "
            "class. Rays are bent at the layers, since straight rays fail near the surface. Picks that no ground can "
            "explain are flagged and left out.\n"
            "Give the layers to Ground parameters. Map bedrock takes the P times to calibrate anisotropy, and the "
            "depth points as further depths to rock."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Arrival times"), [TABLE]),
            tr(
                "A table or points, one row a reading, with depth (m) and time_ms as picked, not corrected. Optional: "
                "name, wave (P or S), offset (m) and used. The fields tp_ms and ts_ms give both waves in one row."
            ),
        )
        add_offset_parameter(self)
        self.add(
            QgsProcessingParameterEnum("WAVE", tr("Wave"), ["S", "P"], defaultValue=0),
            tr("Serves the rows that do not say which wave they hold."),
        )
        self.add(
            QgsProcessingParameterEnum("METHOD", tr("Method"), _methods(), defaultValue=0),
            tr("Layers average out the scatter of the picks. Straight rays are exact only in uniform ground."),
        )
        self.add(
            QgsProcessingParameterString("INTERFACES", tr("Depths of known interfaces (m)"), optional=True),
            tr("Such as 3.5; 12. They replace the automatic layering of the ray-traced layers, in every hole."),
        )
        add_foundation_parameter(self)
        rock = tr("The depth points put rock where the profile becomes this fast. S waves decide where there are any.")
        for parameter, text in (
            (number_parameter("BEDROCK_VS", tr("S velocity of bedrock (m/s)"), ROCK_VELOCITY, 100, 4500), rock),
            (number_parameter("BEDROCK_VP", tr("P velocity of bedrock (m/s)"), ROCK_VP, 100, 8000), rock),
            (
                number_parameter("PICK_ERROR", tr("Error of a pick (ms)"), None, 0.001, 20),
                tr("A larger error gives fewer layers. If empty, it is estimated from the scatter of the picks."),
            ),
        ):
            self.add(parameter, text, advanced=True)
        for name, label in (("DEPTH_FIELD", tr("Depth field (m)")), ("TIME_FIELD", tr("Time field (ms)"))):
            add_field_parameter(self, name, label, "INPUT")
        self.add(
            layer_output("OUTPUT", tr("Downhole readings"), TABLE),
            tr("A row for each reading: its corrected time, the velocities above it, and a flag if it was left out."),
        )
        self.add(layer_output("LAYERS", tr("Velocity layers"), TABLE), tr("A row for each layer, with its Vs and Vp."))
        add_class_outputs(self)
        self.add(
            layer_output("WELL_TIMES", tr("P times for calibration"), TABLE, by_default=False),
            tr("The good P readings, as the refraction methods take them under Uphole or downhole times."),
        )
        self.add(
            layer_output("DEPTH_POINTS", tr("Depth points"), TABLE, by_default=False),
            tr("The depth to rock with its error, or a least depth, for the bedrock map. The input must be points."),
        )
        add_report_output(self, tr("Times and velocities against depth, the layers and the ground classes."))

    def execute(self, run: Run) -> None:
        from ....core.downhole.interpretation import METHODS, describe_hole, invert_downhole
        from ....core.figures.reports.soundings import downhole_document

        wave, method = (self.parameterAsEnum(run.parameters, name, run.context) for name in ("WAVE", "METHOD"))
        soundings, places = read_soundings(run, "SP"[wave])
        interfaces, error = self._interfaces(run, method), run.number("PICK_ERROR")
        results: dict[str, dict[str, SoundingResult]] = defaultdict(dict)
        findings = []
        for (name, kind), (depth, offset, time, used) in run.progress.part(0, 0.4).each(list(soundings.items())):
            try:
                results[name][kind] = invert_downhole(
                    depth,
                    time,
                    offset=offset,
                    wave=kind,
                    name=name,
                    method=METHODS[method],
                    interfaces=interfaces,
                    excluded=np.flatnonzero(used == 0).tolist(),
                    error=error and error / 1000,
                    progress=run.progress,
                )
            except BedrockError as problem:
                findings.append(Finding("sounding_skipped", str(problem)))
        if not results:
            raise BedrockError(findings[0].message)
        rock = {own: run.number(f"BEDROCK_V{own}") or 0.0 for own in "SP"}
        foundation = run.number("FOUNDATION_DEPTH") or 0.0
        holes = [describe_hole(name, waves, rock, foundation) for name, waves in results.items()]
        findings += [finding for hole in holes for finding in hole.findings]
        run.log(findings)
        if run.is_set("REPORT"):
            report = downhole_document(holes, _methods()[method], foundation, findings)
            write_report(run, report, run.progress.part(0.4, 0.95))
        _write(run, holes, places)

    def _interfaces(self, run: Run, method: int) -> list[float]:
        text = self.parameterAsString(run.parameters, "INTERFACES", run.context).strip()
        # One comma between digits is a decimal mark; several with nothing else to part the numbers are separators.
        listed = text.count(",") > 1 and not re.search(r"[;\s]", text)
        words = re.split(r"," if listed or re.fullmatch(r"\S*\.\S*", text) else r"[;,]?\s+|;", text)
        if not all(re.fullmatch(r"(\d+([.,]\d+)?)?", word) for word in words):
            raise BedrockError(tr('The interfaces "{text}" are not depths. Write them as 3.5; 12.').format(text=text))
        if text and method:
            raise BedrockError(tr("Known interfaces need the method of ray-traced layers. Choose it, or clear them."))
        return [float(word.replace(",", ".")) for word in words if word]


def _methods() -> list[str]:
    return [tr("Ray-traced layers"), tr("Ray-traced intervals"), tr("Straight-ray intervals")]


def _write(run: Run, holes: list[Hole], places: Places) -> None:
    readings = (row for hole in holes for result in hole.waves.values() for row in _readings(result))
    places.write(run, "OUTPUT", READING_COLUMNS, readings)
    columns = [hole.column for hole in holes]
    layers = [(one.name, *row) for one in columns for row in zip(one.top, one.bottom, one.vs, one.vp)]
    places.write(run, "LAYERS", _named("top", "bottom", "vs", "vp"), layers)
    write_classes(run, places, {hole.column.name: hole.ground_class for hole in holes})
    compression = [hole.waves["P"].good for hole in holes if "P" in hole.waves]
    times = [(one.name, *row) for one in compression for row in zip(one.depth, one.offset, 1000 * one.time)]
    places.write(run, "WELL_TIMES", _named("depth", "offset", "time_ms"), times)
    depths = [(hole.column.name, hole.rock.depth, hole.rock.sd, hole.rock.min_depth) for hole in holes]
    places.write(run, "DEPTH_POINTS", _named("depth", "depth_sd", "min_depth"), depths, style_stations)
    if run.is_set("WELL_TIMES") and not times:
        run.feedback.pushWarning(tr("There are no P readings, so there are no times for calibration."))
    if run.is_set("DEPTH_POINTS") and not places.points:
        run.feedback.pushWarning(tr("The readings have no position, so the depth points cannot join a map."))


def _named(*numbers: str) -> dict[str, type]:
    return {"name": str, **dict.fromkeys(numbers, float)}


def _readings(result: SoundingResult) -> Iterator[tuple[Any, ...]]:
    one, good = result.sounding, result.good
    derived = np.full((5, len(one.depth)), np.nan)
    derived[:, result.used] = (
        1000 * result.model_time,
        result.profile.velocity_at(good.depth),
        result.intervals.velocities,
        good.interval_velocities(),
        good.pseudo_interval_velocities(),
    )
    for flag, *values in zip(result.flags, one.depth, one.offset, 1000 * one.time, 1000 * one.corrected_time, *derived):
        yield one.name, one.wave, *values, not flag, flag or None
