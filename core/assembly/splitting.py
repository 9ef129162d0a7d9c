"""Splits a 3-D survey into its geophone lines, each with the shots that stand on it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.pick_file import PickFile, first_at_each_place
from ..numerics import Booleans, Floats, Integers
from ..ordering import in_order
from ..progress import SILENT, Progress
from ..survey import Geophones, Line, Shots
from ..translation import tr
from .spreads import MOST_GEOPHONES, usual_step
from .times import keep_picks

WINDING = 1.5  # a profile's length over the distance between its ends
SHORTEST_LINE = 6  # geophones
LONGEST_STEP = 4.5  # spacings, across dead channels
BEND, CORNER = np.radians(25), np.radians(60)
ON_LINE, BESIDE_LINE = 0.5, 1.5  # spacings from any line, and from the nearest
FAN = 0.05  # how far an off-end shot may stand aside, over its distance from the end


def split_lines(file: PickFile, progress: Progress = SILENT) -> list[PickFile]:
    """Return the file itself if it holds one line. Positions must be metres."""
    position, picks = file.x + 1j * file.y, file.picks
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
    if not winds and not (leaps & (np.abs(np.angle(steps[1:] * np.conj(steps[:-1]))) > CORNER)).any():
        return [file]
    chains = [receivers[chain] for chain in _chains(position[receivers], progress)]
    if not winds and len(chains) < 2:
        return [file]
    kept = [
        np.isin(sensor[picks.geophone], chain) & shots[picks.shot]
        for chain, shots in zip(chains, _shots_on(file, chains))
    ]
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
    return replace(file, x=file.x[own], y=file.y[own], z=file.z[own], depth=depth, picks=picks, findings=(), name=name)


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
