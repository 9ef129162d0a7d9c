"""Writes a survey as pick files, and says what each format cannot hold."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...findings import Finding, name_some
from ...numerics import Floats
from ...survey import Geophones, Line, Shots, Survey
from ...translation import tr
from ..tables.cells import as_text
from .interface import written
from .seisimager import write_vs
from .sgt import write_sgt

CSV_COLUMNS = (
    "line shot geophone shot_x shot_y shot_z shot_depth geophone_x geophone_y geophone_z time_ms error_ms layer used"
)
ASIDE = 0.01  # m by which laying a line out straight may change an offset without a warning
LONGEST_NAME = 60  # characters, which fit any file system at four bytes each

# From local metres to the coordinates that are written.
ToMap = Callable[[Floats, Floats], tuple[Floats, Floats]]


@dataclass(frozen=True)
class Export:
    """The text of each file by its name, and what was lost."""

    files: dict[str, str]
    findings: tuple[Finding, ...]


def export_survey(survey: Survey, extension: str, to_map: ToMap | None) -> Export:
    """Return a file for each line, as "sgt", "vs" or "csv". Without `to_map` positions are distances along the line."""
    files: dict[str, str] = {}
    findings: list[Finding] = []
    for line in survey.lines:
        if not line.picks.used.any():
            text = tr("Line {line} has no picks in use, and was not written.")
            findings.append(Finding("no_picks", text.format(line=line.name), line.name))
            continue
        straight = to_map is None or extension == "vs" or not (line.geophones.y.any() or line.shots.y.any())
        laid = _straightened(line) if straight else line
        geophones, shots = (_points(part, None if straight else to_map) for part in (laid.geophones, laid.shots))
        name = _file_name(line.name, extension, files)
        if extension == "vs":
            files[name] = write_vs(laid, geophones[:, 0], shots[:, 0])
        elif extension == "sgt":
            files[name] = write_sgt(line.picks, geophones, shots, not straight)
        else:
            files[name] = _write_csv(line, geophones, shots)
        if lost := list(_losses(line, laid, extension, name)):
            text = tr("{file} does not hold, of line {line}: {lost}.")
            findings.append(Finding("not_exported", text.format(file=name, line=line.name, lost=name_some(lost, 12))))
    return Export(files, tuple(findings))


def _straightened(line: Line) -> Line:
    """Return the line along the x axis. One that lies there already keeps its positions."""
    geophones, shots = line.geophones, line.shots
    if not (geophones.y.any() or shots.y.any()):
        return line
    fired = line.shot_chainage if len(geophones.x) > 1 else np.hypot(shots.x - geophones.x, shots.y - geophones.y)
    return replace(
        line,
        geophones=replace(geophones, x=np.round(line.chainage, 6), y=np.zeros(len(geophones.y))),
        shots=replace(shots, x=np.round(fired, 6), y=np.zeros(len(shots.y))),
    )


def _points(part: Geophones | Shots, to_map: ToMap | None) -> Floats:
    return np.column_stack([*(to_map(part.x, part.y) if to_map else (part.x, part.y)), part.z])


def _file_name(line: str, extension: str, taken: dict[str, str]) -> str:
    stem = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "_", line)[:LONGEST_NAME].strip(". ") or "line"
    # Windows keeps these names for devices, and neither it nor macOS tells letter case apart.
    stem = re.sub(r"(?i)^(con|prn|aux|nul|com\d|lpt\d)(?=$|\.)", r"\1_", stem)
    name, number, used = f"{stem}.{extension}", 1, {one.casefold() for one in taken}
    while name.casefold() in used:
        number += 1
        name = f"{stem} ({number}).{extension}"
    return name


def _name_cell(name: str) -> str:
    """A name that no reader takes for a formula, a comment or several cells."""
    text = as_text(name)
    return '"' + text.replace('"', '""') + '"' if re.search(r'[,;|#"\t\r\n]', text) else text


def _write_csv(line: Line, geophones: Floats, shots: Floats) -> str:
    rows, picks = [",".join(CSV_COLUMNS.split())], line.picks
    name, labels = _name_cell(line.name), list(map(_name_cell, line.shots.label))
    fired = [[*map(written, point), written(depth)] for point, depth in zip(shots, line.shots.depth)]
    receivers = [list(map(written, point)) for point in geophones]
    columns = (picks.shot, picks.geophone, picks.time, picks.error, picks.layer, picks.used)
    for shot, geophone, time, error, layer, used in zip(*columns):
        names = [name, labels[shot], line.geophones.number[geophone]]
        values = [written(1000 * time), written(1000 * error) if np.isfinite(error) else "", layer or "", int(used)]
        rows.append(",".join(map(str, [*names, *fired[shot], *receivers[geophone], *values])))
    # The mark makes spreadsheets read accented names rightly.
    return "\ufeff" + "\n".join(rows) + "\n"


def _losses(line: Line, laid: Line, extension: str, file: str) -> Iterator[str]:
    picks, shots, geophones = line.picks, line.shots, line.geophones
    if laid is not line:
        yield tr("map coordinates")
        if (change := np.abs(laid.offset - line.offset).max()) > ASIDE:
            yield tr("bends and shots beside the line (offsets change by up to {change:.2f} m)").format(change=change)
    if len(set(picks.shot.tolist())) < len(shots.x) or len(set(picks.geophone.tolist())) < len(geophones.x):
        yield tr("shots or geophones without picks")
    if extension == "csv":
        return
    counted = [str(number + 1) for number in range(len(shots.x))]
    renumbered = list(shots.label) != counted or (geophones.number != np.arange(len(geophones.x)) + 1).any()
    vs = extension == "vs"
    for present, what in (
        (file != f"{line.name}.{extension}", tr("its name")),
        (renumbered, tr("shot names and geophone numbers")),
        (shots.depth.any(), tr("the depths of buried shots")),
        (vs and (geophones.z.any() or shots.z.any()), tr("heights")),
        (vs and np.isfinite(picks.error).any(), tr("errors")),
        (vs and picks.layer.any(), tr("layers")),
        (vs and not picks.used.all(), tr("{count} picks that are not used").format(count=np.sum(~picks.used))),
    ):
        if present:
            yield what
