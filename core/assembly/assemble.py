"""Records in, `Survey` out, with picks that can be first-arrival times."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.tables.line_names import respelt_names
from ..numerics import Booleans, Integers
from ..progress import SILENT, Progress
from ..survey import Geophones, Line, Picks, Shots, Survey
from ..translation import tr
from ..units import AT_THE_SHOT, implausible_times
from .heights import settle_heights
from .matching import Placed, match_shots
from .numbering import NO_STATION, find_stations
from .profile import Profile, join_spreads
from .records import DrawnSpread, Gather, GeophonePoint, Ground, ShotPoint
from .spreads import check_places, spread_from_drawing, spreads_from_points

PICK_COLUMNS = ("time", "error", "layer", "used")  # which `Gather` and `Picks` share
FARTHEST_SHOT = 1000.0  # m, plus ten line lengths; empirical
MANY = 24  # rows that a drawn spread stands for
WRONG_SHARE = 0.6  # of a shot's times, beyond which their unit is at fault; empirical


def assemble_survey(
    geophones: Sequence[DrawnSpread | GeophonePoint],
    shots: Sequence[ShotPoint],
    table: Sequence[Gather] | None = None,
    ground: Ground | None = None,
    progress: Progress = SILENT,
    borrow_heights: bool = True,
) -> Survey:
    """Return the survey of the selected records. The picks come from `table` or, without one, from the shots.

    Records that are not selected only serve to tell which geophone and line a pick or a shot means.
    A line with no heights is level: at the height of its nearest neighbour with `borrow_heights`, else at 0.
    """
    profiles, unselected = _profiles(geophones, ground, progress.part(0.0, 0.3))
    placed, noticed = match_shots(profiles, shots, table, progress)
    findings = [*_respellings(geophones, shots, table or ()), *noticed]
    unknown = [name for name, some in placed.items() if name not in profiles and name not in unselected]
    unknown = [name for name in unknown if any(shot.selected for shot, _ in placed[name])]
    if unknown:
        text = tr(
            "The shots of lines {lines} were left out, because the geophones have no such lines (they have {known}). "
            "Use the same line names in both layers."
        )
        names = name_some(f"{name} ({placed[name][0][0].source})" for name in unknown)
        findings.append(Finding("unknown_line", text.format(lines=names, known=name_some(profiles))))
    lines = []
    for profile in progress.part(0.3, 0.9).each([one for name, one in profiles.items() if name not in unselected]):
        findings += profile.findings
        lines.append(_line(profile, [pair for pair in placed[profile.name] if pair[0].selected], findings))
    if not any(line.picks.used.any() for line in lines):
        reasons = [finding.message for finding in findings if finding.warning][:3]
        remedy = tr("Fill in the shots' fields t1, t2 and so on or the picks table, and check the selection.")
        raise BedrockError(" ".join([tr("The survey has no usable picks."), *(reasons or [remedy])]))
    if not all(record.selected for record in geophones) or not all(shot.selected for shot in shots):
        text = tr("Only the selected features were read: {lines} lines with {shots} shots. Other picks were left out.")
        count = sum(len(line.shots.label) for line in lines)
        findings.append(Finding("selection", text.format(lines=len(lines), shots=count), warning=False))
    lines, about_heights = settle_heights(lines, ground, borrow_heights)
    progress.update(1.0)
    return Survey(tuple(lines), (*findings, *about_heights))


def _respellings(
    geophones: Sequence[DrawnSpread | GeophonePoint], shots: Sequence[ShotPoint], table: Sequence[Gather]
) -> Iterator[Finding]:
    """Weigh each line's name by its picks or, where that is more, by its geophones or its shots."""
    counts: list[Counter[str]] = [Counter(), Counter(), Counter()]
    sources: dict[str, str] = {}
    gathers = [(shot.line, shot.source, shot.gather) for shot in shots if shot.gather is not None]
    gathers += [(gather.line, gather.source, gather) for gather in table]
    for kind, line, source, count in (
        *((0, one.line, one.source, 1 if isinstance(one, GeophonePoint) else MANY) for one in geophones),
        *((1, shot.line, shot.source, 1) for shot in shots),
        *((2, line, source, len(gather.time)) for line, source, gather in gathers),
    ):
        if line is not None:
            counts[kind][line] += count
            sources.setdefault(line, source)
    return respelt_names(counts[0] | counts[1] | counts[2], sources)


def _profiles(
    geophones: Sequence[DrawnSpread | GeophonePoint], ground: Ground | None, progress: Progress
) -> tuple[dict[str, Profile], set[str]]:
    by_line: dict[str, list[DrawnSpread | GeophonePoint]] = defaultdict(list)
    for record in geophones:
        by_line[record.line].append(record)
    unselected = {name for name, records in by_line.items() if not any(record.selected for record in records)}
    profiles = {}
    for name in progress.each(sorted(by_line, key=_natural_order)):
        points = [record for record in by_line[name] if isinstance(record, GeophonePoint)]
        try:
            check_places(by_line[name])
            spreads = [spread_from_drawing(one, ground) for one in by_line[name] if isinstance(one, DrawnSpread)]
            profiles[name] = join_spreads(name, spreads + spreads_from_points(points))
        except BedrockError:
            if name not in unselected:
                raise
    return profiles, unselected


def _natural_order(name: str) -> list[str]:
    return [part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", name)]


def _line(profile: Profile, placed: list[Placed], findings: list[Finding]) -> Line:
    index = {shot: position for position, shot in enumerate(dict.fromkeys(shot for shot, _ in placed))}
    for shot in index:
        _check_shot(profile, shot)
    x, y, z, depth = np.array([(shot.x, shot.y, shot.z, shot.depth) for shot in index]).reshape(-1, 4).T.copy()
    line = replace(profile.bare_line(), shots=Shots(_labels(profile.name, list(index), findings), x, y, z, depth))
    records = [(shot, gather) for shot, gather in placed if gather is not None and gather.time.size]
    if records:
        stations, noticed = find_stations(profile, records)
        shot_index = np.repeat([index[shot] for shot, _ in records], [len(some) for some in stations])
        columns = {name: np.concatenate([getattr(one, name) for _, one in records]) for name in PICK_COLUMNS}
        picks = Picks(shot_index, np.concatenate(stations), origin=_origins(records), **columns)
        picks = keep_picks(picks, (picks.geophone != NO_STATION) & profile.selected[picks.geophone])
        sources = {shot: gather.source for shot, gather in records}
        line, about_times = _check_times(replace(line, picks=picks), [sources.get(shot, shot.source) for shot in index])
        findings += noticed + about_times
    return replace(
        line,
        geophones=Geophones(**{name: values[profile.selected] for name, values in vars(line.geophones).items()}),
        picks=replace(line.picks, geophone=(np.cumsum(profile.selected) - 1)[line.picks.geophone]),
    )


def _origins(records: list[tuple[ShotPoint, Gather]]) -> Integers | None:
    known = [np.insert(one.origin, 2, shot.feature, axis=1) for shot, one in records if one.origin is not None]
    return np.concatenate(known) if len(known) == len(records) else None


def _check_shot(profile: Profile, shot: ShotPoint) -> None:
    distance = np.abs(profile.position - shot.position)
    if distance.min() > FARTHEST_SHOT + 10 * np.ptp(distance):
        text = tr(
            "Shot {shot} ({source}) is {distance:.0f} m from its line {line}. "
            "Correct its position or its line, and check the CRS of both layers."
        )
    elif shot.depth < 0:
        text = tr("Shot {shot} of line {line} ({source}) has a negative depth. Give it in metres below the ground.")
    else:
        return
    raise BedrockError(text.format(shot=shot.label, source=shot.source, distance=distance.min(), line=profile.name))


def unique_names(names: Iterable[str]) -> Iterator[str]:
    """Yield the names, with "(2)" after the second of a kind, and so on."""
    seen: Counter[str] = Counter()
    for name in names:
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} ({seen[name]})"


def _labels(line: str, shots: list[ShotPoint], findings: list[Finding]) -> tuple[str, ...]:
    """Make labels unique, since each spread of a line may count its shots from 1."""
    labels = list(unique_names(shot.label for shot in shots))
    renamed = [label for label, shot in zip(labels, shots) if label != shot.label]
    if renamed:
        text = tr("Line {line}: several shots share a name. The results call the later ones {shots}.")
        findings.append(Finding("shot_renamed", text.format(line=line, shots=name_some(renamed)), line, False))
    return tuple(labels)


def keep_picks(picks: Picks, keep: Booleans | Integers) -> Picks:
    """Return the picks that a mask or a list of indices selects."""
    return Picks(**{name: values[keep] for name, values in vars(picks).items() if values is not None})


def _check_times(line: Line, sources: list[str]) -> tuple[Line, list[Finding]]:
    """Refuse times in the wrong unit, and exclude those at or below zero. `sources` names each shot's picks."""
    picks = line.picks
    timed = picks.used & (picks.time > 0) & (line.offset > AT_THE_SHOT)
    offset, time, shot = line.offset[timed], picks.time[timed], picks.shot[timed]
    if_short = tr(
        "The times of shot {shot} of line {line} ({source}) look like seconds: they give {speed:.0f} m/s. "
        "Times must be in milliseconds, so multiply them by 1000. If they are, check the shot's position."
    )
    if_long = tr(
        "The times of shot {shot} of line {line} ({source}) give only {speed:.2g} m/s. "
        "Times must be in milliseconds; if they are, check the layers' CRS."
    )
    tolerated = np.maximum(WRONG_SHARE * np.bincount(shot, minlength=len(sources)), 1)
    for wrong, text in zip(implausible_times(offset, time), (if_short, if_long)):
        faulty = np.bincount(shot[wrong], minlength=len(sources)) > tolerated
        if faulty.any():
            at = int(faulty.argmax())
            speed = np.median((offset / time)[shot == at])
            raise BedrockError(text.format(shot=line.shots.label[at], line=line.name, source=sources[at], speed=speed))

    milliseconds = 1000 * picks.time
    marker = (milliseconds < -0.5) & (np.abs(milliseconds - np.round(milliseconds)) < 1e-9)
    early = picks.used & (picks.time <= 0)
    at_shot = early & ~marker & (line.offset <= AT_THE_SHOT)
    findings = []
    if at_shot.any():
        text = tr("Line {line}: {count} zero or negative times at the shot point itself were excluded ({picks}).")
        findings.append(Finding("time_at_shot", _describe(text, line, at_shot), line.name, False))
    if (early & ~at_shot).any():
        text = tr(
            "Line {line}: {count} zero or negative times were excluded ({picks}). "
            "Leave a missing pick empty; if these are real picks, correct the trigger time."
        )
        findings.append(Finding("time_not_positive", _describe(text, line, early & ~at_shot), line.name))
    # A marker such as -1 or -999 is no pick at all, and would only spoil the plots.
    return replace(line, picks=keep_picks(replace(picks, used=picks.used & ~early), ~marker)), findings


def _describe(text: str, line: Line, which: Booleans) -> str:
    pick = tr("shot {shot} at geophone {geophone}")
    pairs = zip(line.picks.shot[which], line.geophones.number[line.picks.geophone[which]])
    names = (pick.format(shot=line.shots.label[shot], geophone=number) for shot, number in pairs)
    return text.format(line=line.name, count=np.count_nonzero(which), picks=name_some(names, 4))
