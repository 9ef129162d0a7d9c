"""Pick files to a survey. A 3-D file is split into its lines, each with the shots that stand on it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.checks import pick_findings
from ..formats.picks.pick_file import PickFile, first_at_each_place, gathers
from ..numerics import Booleans, Floats, Integers
from ..ordering import in_order, turns
from ..progress import SILENT, Progress
from ..survey import Geophones, Line, Shots, Survey
from ..translation import tr
from .assemble import assemble_survey, keep_picks, unique_names
from .burial import with_burial
from .coordinates import place_sensors
from .file_lines import LineFiles, read_lines
from .map_axes import MapSpace
from .records import Gather, GeophonePoint, Ground, ShotPoint
from .spreads import MOST_GEOPHONES, usual_step

# What tells the lines of a 3-D survey apart. All empirical.
WINDING = 1.5  # a profile's length over the distance between its ends
SHORTEST_LINE = 6  # geophones
LONGEST_STEP = 4.5  # spacings, across dead channels
BEND, CORNER = np.radians(25), np.radians(60)
ON_LINE, BESIDE_LINE = 0.5, 1.5  # spacings from any line, and from the nearest
FAN = 0.05  # how far an off-end shot may stand aside, over its distance from the end


def read_survey(files: Sequence[str | Path], *, coordinates: Sequence[str | Path] = ()) -> Survey:
    """Return the lines in pick files of any format that Import picks recognises.

    `coordinates` has a table for each line, named after it or in the same order, with eastings and northings in m.
    Without one, a line lies where its file puts it. What was assumed or left out is in the survey's findings.
    """
    lines, tables = read_lines(LineFiles(list(map(Path, files)), list(map(Path, coordinates))))
    if any(tables) and (lost := [one.path.name for one, table in zip(lines, tables) if not (table or one.mapped)]):
        text = tr("{files} have no map coordinates, but the other files do. Import them separately.")
        raise BedrockError(text.format(files=name_some(lost)))
    return survey_from_files(
        [place_sensors(one, table, MapSpace()) if table else one for one, table in zip(lines, tables)]
    )


def survey_from_files(files: Sequence[PickFile], ground: Ground | None = None, progress: Progress = SILENT) -> Survey:
    """Return one line for each file, named after it, or several for a 3-D file. Positions must be local metres."""
    findings: list[Finding] = []
    geophones: list[GeophonePoint] = []
    shots: list[ShotPoint] = []
    lines = [with_burial(line) for file in files for line in _split_into_lines(file, progress.part(0.0, 0.0))]
    for file, name in zip(progress.part(0.0, 0.5).each(lines), unique_names(one.line_name for one in lines)):
        if name != file.line_name:
            text = tr("Another file has the same name, so {file} became line {line}.")
            findings.append(Finding("line_renamed", text.format(file=file.path, line=name), name))
        own_geophones, own_shots, noticed = _survey_records(file, name)
        geophones += own_geophones
        shots += own_shots
        findings += [*file.findings, *noticed, *pick_findings(file, name)]
    survey = assemble_survey(geophones, shots, None, ground, progress.part(0.5, 1.0), borrow_heights=False)
    return replace(survey, findings=(*findings, *survey.findings))


def _survey_records(file: PickFile, line: str) -> tuple[list[GeophonePoint], list[ShotPoint], list[Finding]]:
    """Return the geophones and shots of a file in metres, each numbered from 1 along the line."""
    position, picks = file.position, file.picks
    sensor = np.arange(len(position))
    receivers = np.unique(picks.geophone)
    sensor[receivers] = receivers[first_at_each_place(position[receivers])]
    stations = in_order(position, np.unique(sensor[receivers]))
    span = position[stations[-1]] - position[stations[0]]
    number = np.zeros(len(position), int)
    number[stations] = np.arange(1, len(stations) + 1)

    def source(index: int) -> str:
        return tr("sensor {number} of {file}").format(number=index + 1, file=file.path.name)

    geophones = [
        GeophonePoint(source(at), line, int(number[at]), file.x[at], file.y[at], file.z[at]) for at in stations
    ]
    sources = np.unique(picks.shot)
    along = (position[sources] * np.conj(span)).real
    shots, by_shot = [], gathers(picks.shot)
    depth = np.zeros(len(position)) if file.depth is None else file.depth
    for count, at in enumerate(sources[np.argsort(along, kind="stable")], 1):
        own, label = keep_picks(picks, by_shot[at]), str(count)
        gather = Gather(source(at), line, label, number[sensor[own.geophone]], own.time, own.error, own.layer, own.used)
        shots.append(ShotPoint(source(at), line, label, file.x[at], file.y[at], file.z[at], depth[at], gather=gather))

    findings = []
    if len(receivers) > len(stations):
        text = tr("{file}: sensors {sensors} repeat the position of another, and were merged with it.")
        twins = name_some(receivers[sensor[receivers] != receivers] + 1)
        findings.append(Finding("duplicate_position", text.format(file=file.path.name, sensors=twins), line))
    idle = np.setdiff1d(np.arange(len(position)), np.union1d(receivers, sources))
    if idle.size:
        text = tr("{file}: sensors {sensors} have no picks and were left out.")
        message = text.format(file=file.path.name, sensors=name_some(idle + 1))
        findings.append(Finding("idle_sensor", message, line, False))
    return geophones, shots, findings


def _split_into_lines(file: PickFile, progress: Progress) -> list[PickFile]:
    """Return the file itself if it holds one line. Positions must be metres."""
    position, picks = file.position, file.picks
    sensor = first_at_each_place(position)
    receivers = np.unique(sensor[picks.geophone])
    if not file.mapped or len(receivers) < 3:
        return [file]
    if len(receivers) > MOST_GEOPHONES:
        text = tr("{file} has more than {limit} geophones. Split the file.")
        raise BedrockError(text.format(file=file.path.name, limit=MOST_GEOPHONES))
    path = position[in_order(position, receivers)]
    steps = np.diff(path)
    winds = np.abs(steps).sum() > WINDING * abs(path[-1] - path[0])
    # Through a T or a lopsided cross the shortest path is fairly direct, but it leaps back from the end of a branch.
    leaps = np.maximum(np.abs(steps[1:]), np.abs(steps[:-1])) > LONGEST_STEP * usual_step(path)
    if not winds and not (leaps & (turns(path) > CORNER)).any():
        return [file]
    chains = [receivers[chain] for chain in _chains(position[receivers], progress)]
    if not winds and len(chains) < 2:
        return [file]
    pairs = zip(chains, _shots_on(file, chains))
    kept = [np.isin(sensor[picks.geophone], chain) & shots[picks.shot] for chain, shots in pairs]
    kept = [keep for keep in kept if keep.any()]
    if not kept:
        text = tr(
            "The geophones of {file} form no line of {count} or more with a shot on it. "
            "Check the columns, or save each line as a file of its own."
        )
        raise BedrockError(text.format(file=file.path.name, count=SHORTEST_LINE))
    lines = [_part(file, keep, f"{file.line_name}-{number}") for number, keep in enumerate(kept, 1)]
    return [lines[0].noting(*file.findings, _account(file, lines, np.any(kept, axis=0))), *lines[1:]]


def _chains(points: Floats, progress: Progress) -> list[Integers]:
    """Follow lines from geophone to geophone. One that stands at a crossing belongs to both."""
    free, chains = np.ones(len(points), bool), []
    for seed in progress.each(range(len(points))):
        if not free[seed]:
            continue
        distance = np.where(free, np.abs(points - points[seed]), np.inf)
        distance[seed] = np.inf
        near = [int(one) for one in np.argsort(distance)[:4] if distance[one] <= 2.5 * distance.min() < np.inf]
        # On a square grid only the order in the file tells rows from columns.
        listed = [seed + 1] if seed + 1 in near else []
        for partners in (listed, near):
            trials = [_extend(points, _extend(points, [seed, partner])[::-1]) for partner in partners]
            best = max(trials, key=lambda chain: np.count_nonzero(free[chain]), default=[])
            if np.count_nonzero(free[best]) >= max(SHORTEST_LINE, len(best) / 2):
                free[best] = False
                chains.append(np.array(best))
                break
    return chains


def _extend(points: Floats, chain: list[int]) -> list[int]:
    ahead = np.ones(len(points), bool)
    ahead[chain] = False
    while True:
        recent = points[chain[-5:]]
        chord = recent[-1] - recent[0]
        # In spacings from the chain's end: the real part ahead, the imaginary part to the side.
        step = (points - recent[-1]) * np.conj(chord) * (len(recent) - 1) / abs(chord) ** 2
        aside = np.abs(step.imag)
        fits = ahead & (step.real > 0) & (step.real < LONGEST_STEP) & (aside < np.tan(BEND) * np.minimum(step.real, 1))
        if not fits.any():
            return chain
        # Going straight on counts for more than being near, or the chain would pick up a crossing line's geophone.
        chain = [*chain, int(np.where(fits, step.real + 10 * aside, np.inf).argmin())]
        ahead[chain[-1]] = False


def _shots_on(file: PickFile, chains: list[Integers]) -> list[Booleans]:
    """For each line, tell which sensors are shots near enough to it for a section."""
    fired, nothing = np.unique(file.picks.shot), np.zeros(0)
    asides = np.full((len(chains), len(file.x)), np.inf)
    for aside, chain in zip(asides, chains):
        geophones = Geophones(chain, file.x[chain], file.y[chain], file.z[chain])
        line = Line("", geophones, Shots((), nothing, nothing, nothing, nothing), file.picks)
        for some in np.array_split(fired, len(fired) // 256 + 1):
            along, distance = line.locate(file.x[some], file.y[some])
            aside[some] = (distance - FAN * np.abs(along - np.clip(along, 0, line.chainage[-1]))) / line.spacing
    nearest = asides.min(axis=0, initial=np.inf)
    return [(aside <= ON_LINE) | ((aside == nearest) & (aside <= BESIDE_LINE)) for aside in asides]


def _part(file: PickFile, keep: Booleans, name: str) -> PickFile:
    picks = keep_picks(file.picks, keep)
    own = np.union1d(picks.shot, picks.geophone)
    picks = replace(picks, shot=np.searchsorted(own, picks.shot), geophone=np.searchsorted(own, picks.geophone))
    depth = None if file.depth is None else file.depth[own]
    x, y, z = file.x[own], file.y[own], file.z[own]
    return replace(file, x=x, y=y, z=z, depth=depth, numbers=None, picks=picks, findings=(), name=name)


def _account(file: PickFile, lines: list[PickFile], kept: Booleans) -> Finding:
    picks = file.picks
    shots, geophones = (np.setdiff1d(ends, ends[kept]) for ends in (picks.shot, picks.geophone))
    off_line = np.isin(picks.shot, shots)
    text = tr(
        "{file} is a 3-D survey, and was split into lines {lines}. Of its {total} picks, {kept} run along a line. "
        "Left out: {across} picks across lines, {off} picks from {shots} shots that stand on no line, "
        "and {geophones} geophones."
    )
    counts = {"total": len(kept), "kept": kept.sum(), "across": np.sum(~kept & ~off_line), "off": off_line.sum()}
    names = name_some(line.name for line in lines)
    message = text.format(file=file.path.name, lines=names, shots=len(shots), geophones=len(geophones), **counts)
    return Finding("split_into_lines", message)
