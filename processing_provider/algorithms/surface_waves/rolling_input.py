"""Reads the records of a rolling MASW line, and puts its windows on the map."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core import BedrockError, Finding, Picks
from ....core.assembly.placing import Distances, without_map
from ....core.findings import name_some
from ....core.formats.picks.pick_file import PickFile
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import number_parameter, whole_parameter
from ...framework.run import Run
from ...layers.dem import Dem
from ...layers.placing import ENDS, add_placing_parameters, along_courses, chosen_crs, is_taped, or_crs_of_dem
from ...layers.survey_parameters import add_dem_unit_parameter
from .shot_input import add_shot_parameters

if TYPE_CHECKING:
    from ....core.surface_waves.active.rolling import RolledLine, Window


@dataclass(frozen=True)
class PlacedLine:
    """A line's windows, with their middles at `x` and `y` in `crs`, and the ground `level` there in m."""

    name: str
    windows: list[Window]
    x: list[float]
    y: list[float]
    level: Floats
    crs: QgsCoordinateReferenceSystem
    findings: list[Finding]


def add_rolling_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_line` reads, with the wave and the limits of the search."""
    add_shot_parameters(algorithm)
    # These describe a single spread.
    for name in ("SPACING", "OFFSET", "CHANNELS", "LOCATION", "SITE", "CRS"):
        algorithm.removeParameter(name)
    algorithm.parameterDefinition("INPUT").setHelp(tr("The shot records of one line, in SEG-2, SEG-Y, SU or text."))
    algorithm.add(
        whole_parameter("WINDOW", tr("Geophones in a window"), None, 8, 2000),
        tr("More see deeper, and blur more. If empty, a spread that moves or half of one that stays, from 12 to 24."),
    )
    algorithm.add(
        whole_parameter("STEP", tr("Step between windows (geophones)"), None, 1, 2000),
        tr("If empty, a quarter of a window."),
    )
    algorithm.add(
        number_parameter("MAX_OFFSET", tr("Greatest distance from a shot to a window (m)"), None, 0.1, 10_000),
        tr("If empty, the window's length."),
        advanced=True,
    )
    add_placing_parameters(algorithm)
    add_dem_unit_parameter(algorithm)


def read_line(run: Run) -> PlacedLine:
    """Return the windows of the records in INPUT."""
    from ....core.picking.campaign import in_local_metres, read_blows
    from ....core.picking.geometry import Geometry
    from ....core.surface_waves.active.gathers import LONGEST_RECORD, check_rates
    from ....core.surface_waves.active.rolling import roll

    paths, rate = run.paths("INPUT"), run.number("SAMPLE_RATE")
    if not paths:
        raise BedrockError(tr("Choose at least one record."))
    geometry = Geometry(run.paths("GEOMETRY"), LONGEST_RECORD)
    blows, findings = read_blows(paths, geometry, rate and 1 / rate, run.progress.part(0, 0.1))
    check_rates([(blow.name, blow.record.interval) for blow in blows])
    if len(lines := list(dict.fromkeys(blow.line for blow in blows))) > 1:
        text = tr("The records belong to several lines ({names}). Give one line at a time.")
        raise BedrockError(text.format(names=name_some(lines)))
    mapped = all(one.position[one.placed].imag.any() and np.isfinite(one.origin) for one in blows)
    crs = map_crs(or_crs_of_dem(run, chosen_crs(run))) if mapped else QgsCoordinateReferenceSystem()
    origin = blows[0].origin if mapped else 0j
    frame = Frame.around(origin.real, origin.imag, crs, run.context.transformContext())
    blows = [in_local_metres(blow, frame.to_local) for blow in blows] if mapped else blows
    if lost := [blow.name for blow in blows if not blow.located]:
        text = tr("{files} do not give the positions of their shots and geophones. Give a geometry table.")
        raise BedrockError(text.format(files=name_some(lost)))
    channels, step = (int(run.number(name) or 0) or None for name in ("WINDOW", "STEP"))
    return _place(run, roll(blows, channels, step, run.number("MAX_OFFSET")), lines[0], frame, mapped, findings)


def _place(run: Run, line: RolledLine, name: str, frame: Frame, mapped: bool, findings: list[Finding]) -> PlacedLine:
    """The geophones are placed as those of a pick file are, so that both kinds of section lie alike."""
    every = np.arange(len(line.distance))
    picks = Picks(0 * every, every, 0.0 * every, 0.0 * every, 0 * every, every >= 0)
    file = PickFile(Path(name), line.position.real, line.position.imag, line.level, mapped, picks, name=name)
    drawn, distances = [one for one in ("LINES", *ENDS) if run.is_set(one)], Distances(is_taped(run))
    if "LINES" in drawn and len(drawn) > 1:
        raise BedrockError(tr("Choose one way to place the lines: drawn lines or two ends."))
    if drawn:
        (file,), frame, dem = along_courses(run, [file], distances)
    else:
        file, dem = without_map(file, distances), Dem.read(run, frame)
        if dem is not None and dem.crs.isValid() and not frame.crs.isValid():
            raise BedrockError(tr("The lines have no map coordinates, so the DEM misses them. Draw the lines."))
        if not mapped:
            text = tr("Without map coordinates each line lies along the x axis, and has no CRS.")
            findings.append(Finding("unplaced", text, warning=run.is_set("CRS")))
    middles = [one.distance for one in line.windows]
    east, north, level = (np.interp(middles, line.distance, values) for values in (file.x, file.y, file.z))
    level = level if dem is None else dem.sample(east, north)
    if not np.isfinite(level).all() or not level.any():
        text = tr("The ground level is not known all along the line, so z counts from a level ground at 0.")
        findings.append(Finding("no_ground_level", text, warning=dem is not None))
        level = np.zeros(len(middles))
    x, y = frame.from_local(east, north)
    return PlacedLine(name, list(line.windows), x.tolist(), y.tolist(), level, frame.crs, [*findings, *file.findings])
