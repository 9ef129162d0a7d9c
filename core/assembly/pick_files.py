"""Pick files to a survey in one call, for scripts that run without QGIS."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.checks import remark_on_picks
from ..formats.picks.interface import ImportOptions
from ..formats.picks.pick_file import PickFile, first_at_each_place, gathers
from ..formats.picks.reading import read_picks
from ..ordering import in_order
from ..progress import SILENT, Progress
from ..survey import Survey
from ..translation import tr
from .assemble import assemble_survey
from .coordinates import MapSpace, place_sensors
from .records import Gather, GeophonePoint, Ground, ShotPoint
from .splitting import split_lines


def read_survey(files: Sequence[str | Path], *, coordinates: Sequence[str | Path] = ()) -> Survey:
    """Return the lines in pick files of any format that Import picks recognises.

    `coordinates` has a table for each file, in the same order, with eastings and northings in m. Without one, a line
    lies where its file puts it. What was assumed or left out is in the survey's findings.
    """
    if not files:
        raise BedrockError(tr("Choose at least one pick file."))
    if coordinates and len(coordinates) != len(files):
        text = tr("There are {picks} pick files but {count} {others}. Give one for each, in order.")
        raise BedrockError(text.format(picks=len(files), count=len(coordinates), others=tr("coordinate files")))
    lines = []
    for index, file in enumerate(files):
        table = Path(coordinates[index]) if coordinates else None
        for line, is_placed in read_picks(Path(file), ImportOptions(coordinates=table)):
            lines.append(line if is_placed or table is None else place_sensors(line, table, MapSpace()))
    return survey_from_files(lines)


def survey_from_files(files: Sequence[PickFile], ground: Ground | None = None, progress: Progress = SILENT) -> Survey:
    """Return one line for each file, named after it, or several for a 3-D file. Positions must be local metres."""
    findings: list[Finding] = []
    geophones: list[GeophonePoint] = []
    shots: list[ShotPoint] = []
    seen: Counter[str] = Counter()
    lines = [line for file in files for line in split_lines(file, progress.part(0.0, 0.0))]
    for file in progress.part(0.0, 0.5).each(lines):
        stem = file.line_name
        seen[stem] += 1
        name = stem if seen[stem] == 1 else f"{stem} ({seen[stem]})"
        if name != stem:
            text = tr("Another file has the same name, so {file} became line {line}.")
            findings.append(Finding("line_renamed", text.format(file=file.path, line=name), name))
        own_geophones, own_shots, noticed = survey_records(file, name)
        geophones += own_geophones
        shots += own_shots
        findings += [*file.findings, *noticed, *remark_on_picks(file, name)]
    survey = assemble_survey(geophones, shots, None, ground, progress.part(0.5, 1.0), borrow_heights=False)
    return replace(survey, findings=(*findings, *survey.findings))


def survey_records(file: PickFile, line: str) -> tuple[list[GeophonePoint], list[ShotPoint], list[Finding]]:
    """Return the geophones and shots of a file in metres, each numbered from 1 along the line."""
    position, picks = file.x + 1j * file.y, file.picks
    sensor = np.arange(len(position))
    heard = np.unique(picks.geophone)
    sensor[heard] = heard[first_at_each_place(position[heard])]
    receivers = in_order(position, np.unique(sensor[heard]))
    span = position[receivers[-1]] - position[receivers[0]]
    number = np.zeros(len(position), int)
    number[receivers] = np.arange(1, len(receivers) + 1)

    def source(index: int) -> str:
        return tr("sensor {number} of {file}").format(number=index + 1, file=file.path.name)

    geophones = [
        GeophonePoint(source(at), line, int(number[at]), file.x[at], file.y[at], file.z[at]) for at in receivers
    ]
    sources = np.unique(picks.shot)
    shots, by_shot = [], gathers(picks)
    depth = np.zeros(len(position)) if file.depth is None else file.depth
    for count, at in enumerate(sources[np.argsort((position[sources] * np.conj(span)).real, kind="stable")], 1):
        own = by_shot[at]
        time, error, layer, used = (values[own] for values in (picks.time, picks.error, picks.layer, picks.used))
        gather = Gather(source(at), line, str(count), number[sensor[picks.geophone[own]]], time, error, layer, used)
        shots.append(
            ShotPoint(source(at), line, str(count), file.x[at], file.y[at], file.z[at], depth[at], gather=gather)
        )

    findings = []
    if len(heard) > len(receivers):
        text = tr("{file}: sensors {sensors} repeat the position of another, and were merged with it.")
        twins = name_some(heard[sensor[heard] != heard] + 1)
        findings.append(Finding("duplicate_position", text.format(file=file.path.name, sensors=twins), line))
    idle = np.setdiff1d(np.arange(len(position)), np.union1d(heard, sources))
    if idle.size:
        text = tr("{file}: sensors {sensors} have no picks and were left out.")
        findings.append(
            Finding("idle_sensor", text.format(file=file.path.name, sensors=name_some(idle + 1)), line, False)
        )
    return geophones, shots, findings
