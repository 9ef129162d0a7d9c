"""Writes a survey as the layers that the other algorithms read."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core import Geophones, Shots, Survey
from ...core.picking.shots import RecordLinks
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import POINTS, TABLE, layer_output
from ..framework.run import Run
from ..framework.styles import marker_style
from ..framework.vectors import Row, write_layer

DIGITS = 6  # of a millisecond: removes the noise of converting from seconds, and nothing that was measured
SURVEY_STYLES = {"GEOPHONES": marker_style("triangle", "#2166ac", 1.8), "SHOTS": marker_style("star", "#d6604d", 3.4)}


def add_survey_outputs(algorithm: BedrockAlgorithm, picks_table: bool) -> None:
    """Declare GEOPHONES and SHOTS and, with `picks_table`, PICKS."""
    shots_help = tr("A point for each shot.") if picks_table else tr("A point for each shot, with its picks in ms.")
    outputs = [
        ("GEOPHONES", tr("Geophones"), POINTS, tr("A point for each geophone, at ground level.")),
        ("SHOTS", tr("Shots"), POINTS, shots_help),
        ("PICKS", tr("Picks"), TABLE, tr("A row for each first arrival, in ms. Set used to 0 to exclude one.")),
    ]
    for name, label, kind, help_text in outputs if picks_table else outputs[:2]:
        algorithm.add(layer_output(name, label, kind), help_text)


def write_survey(run: Run, survey: Survey, frame: Frame, picks_table: bool, links: RecordLinks | None = None) -> None:
    """Write the outputs of `add_survey_outputs`. Without `picks_table` the shots carry the picks as t1..tN."""
    lines = survey.lines
    point_z = QgsWkbTypes.Type.PointZ
    located = links is None or links.located
    attributes = ((line.name, number) for line in lines for number in line.geophones.number)
    rows = zip(_points([line.geophones for line in lines], frame, located), attributes)
    write_layer(run, "GEOPHONES", {"line": str, "geophone": int}, rows, point_z, frame.crs, SURVEY_STYLES["GEOPHONES"])

    channels = 0 if picks_table else max(int(line.geophones.number.max()) for line in lines)
    columns = {"line": str, "shot": int, "depth": float} | {f"t{number + 1}": float for number in range(channels)}
    shots: Iterable[Row] = zip(
        _points([line.shots for line in lines], frame, located), _shot_attributes(survey, channels)
    )
    if links is not None:
        columns["record"] = str
        shots = _with_column(shots, links.record)
    write_layer(run, "SHOTS", columns, shots, point_z, frame.crs, SURVEY_STYLES["SHOTS"])

    if picks_table:
        columns = {"line": str, "shot": int, "geophone": int, "time_ms": float, "error_ms": float}
        columns |= {"layer": int, "used": int}
        picks = _pick_rows(survey)
        if links is not None:
            columns["channel"] = int
            picks = _with_column(picks, links.channel)
        write_layer(run, "PICKS", columns, picks)


def _with_column(rows: Iterable[Row], column: Sequence[object]) -> Iterator[Row]:
    return ((geometry, [*values, value]) for (geometry, values), value in zip(rows, column))


def _points(parts: Sequence[Geophones | Shots], frame: Frame, located: bool) -> Iterator[QgsGeometry | None]:
    x, y, z = (np.concatenate([getattr(part, axis) for part in parts]) for axis in "xyz")
    east, north = frame.from_local(x, y)
    for point in np.column_stack([east, north, z]).tolist():
        yield QgsGeometry(QgsPoint(*point)) if located else None


def _shot_attributes(survey: Survey, channels: int) -> Iterator[list[object]]:
    for line in survey.lines:
        times = np.full((len(line.shots.label), channels), np.nan)
        if channels:
            times[line.picks.shot, line.geophones.number[line.picks.geophone] - 1] = np.round(1000 * line.picks.time, 2)
        for label, depth, row in zip(line.shots.label, line.shots.depth, times):
            yield [line.name, label, depth, *row]


def _pick_rows(survey: Survey) -> Iterator[Row]:
    for line in survey.lines:
        picks = line.picks
        time, error = np.round(1000 * picks.time, DIGITS), np.round(1000 * picks.error, DIGITS)
        for shot, *values, layer, used in zip(
            picks.shot, line.geophones.number[picks.geophone], time, error, picks.layer, picks.used
        ):
            yield None, (line.name, line.shots.label[shot], *values, layer or None, used)
