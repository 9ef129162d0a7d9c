"""From record files to picked shots, and from those to a survey that remembers its traces."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.picks.pick_file import PickFile, first_at_each_place
from ..formats.records.reading import read_records
from ..numerics import Floats, Integers
from ..progress import SILENT, Progress
from ..survey import Geophones, Line, Picks, Shots, Survey
from ..translation import tr
from .faults import PickedShot, far_from_shot, position_fault, trigger_faults
from .first_breaks import FirstBreaks, pick_first_breaks
from .geometry import Geometry
from .shots import RecordedShot, RecordLinks, stack_blows

MOST_SAMPLES = 200_000_000  # in the first second of all records together
MOST_RECORDS, MOST_CHANNELS = 2000, 2000
ON_THE_SOURCE = 0.1  # m; a geophone this near records the blow itself, not a wave through the ground; empirical
NO_PICK = -1.0  # s; the marker that keeps a geophone in its line, and that assembling drops


def read_blows(
    paths: Sequence[Path], geometry: Geometry, interval: float | None = None, progress: Progress = SILENT
) -> tuple[list[RecordedShot], list[Finding]]:
    """Return every record in the files as one blow. `interval`, in s, serves text without times."""
    blows, findings, size = [], list(geometry.findings), 0
    unique = list({path.resolve(): path for path in paths}.values())
    if len(unique) < len(paths):
        findings.append(Finding("file_repeated", tr("Some files were listed twice, and were read once."), None, False))
    for path in progress.each(unique):
        for record in read_records(path, interval):
            blow, noticed = geometry.apply(record)
            blows.append(blow)
            findings += [*record.findings, *noticed]
            size += blow.record.samples.size
            if size > MOST_SAMPLES or len(blows) > MOST_RECORDS or len(record.samples) > MOST_CHANNELS:
                text = tr(
                    "With {file} there are more than {records} records, {channels} channels in one, or {samples} "
                    "million samples. Pick one line at a time."
                )
                limits = {"records": MOST_RECORDS, "channels": MOST_CHANNELS, "samples": MOST_SAMPLES // 1_000_000}
                raise BedrockError(text.format(file=path.name, **limits))
    return blows, list(dict.fromkeys(findings))


def in_local_metres(blow: RecordedShot, to_local: Callable[[Floats, Floats], tuple[Floats, Floats]]) -> RecordedShot:
    """Return a blow whose map coordinates have been converted."""
    points = np.vstack([blow.record.source, blow.record.receivers])
    known = np.isfinite(points[:, 0])
    points[known, 0], points[known, 1] = to_local(points[known, 0], np.nan_to_num(points[known, 1]))
    return replace(blow, record=replace(blow.record, source=points[0], receivers=points[1:]))


def pick_shots(blows: Sequence[RecordedShot], progress: Progress = SILENT) -> tuple[list[PickedShot], list[Finding]]:
    """Stack, pick and check blows whose positions are metres. Shots without any pick are reported and left out."""
    lost = [blow.name for blow in blows if not blow.located]
    if 0 < len(lost) < len(blows):
        text = tr("{files} give no usable positions, but the other records do. Add them to a geometry table.")
        raise BedrockError(text.format(files=name_some(lost)))
    shots, findings = stack_blows(blows, progress.part(0.0, 0.05))
    if lost:
        text = tr(
            "{files} give no usable positions. They were picked, but the geophones and shots have no place, so no "
            "depth can be found from them. Run again with a geometry table."
        )
        findings.append(Finding("no_positions", text.format(files=name_some(lost))))
    picked = []
    for shot in progress.part(0.05, 1.0).each(shots):
        one = _pick(shot)
        findings += _channel_findings(one)
        if np.isfinite(one.breaks.time).any():
            picked.append(one)
    if not picked:
        text = tr("No first arrival was found in {files}. Check that they are shot records, and their time shifts.")
        raise BedrockError(text.format(files=name_some(shot.name for shot in shots)))
    findings += [one.fault for one in picked if one.fault is not None]
    if not lost:
        for index, fault in trigger_faults(picked).items():
            picked[index] = replace(picked[index], fault=fault)
            findings.append(fault)
    return picked, findings


def _pick(shot: RecordedShot) -> PickedShot:
    if not shot.located:
        return PickedShot(shot, pick_first_breaks(shot.record))
    order = np.flatnonzero(shot.placed)
    if not shot.position[order].imag.any():
        order = order[np.argsort(shot.position[order].real, kind="stable")]
    offset = np.abs(shot.position - shot.origin)
    record = replace(shot.record, samples=shot.record.samples[order])
    # Offsets guide the picker, so wrong ones must be found without them. The loudest channel gives the hint.
    if far_from_shot(shot, order[record.samples.std(axis=1).argmax()]):
        free = PickedShot(shot, _by_channel(pick_first_breaks(record), order, len(offset)))
        fault = position_fault(free) if np.isfinite(free.breaks.time).any() else None
        if fault is not None:
            return replace(free, fault=fault)
    breaks = _by_channel(pick_first_breaks(record, offset[order]), order, len(offset))
    time, error = (np.where(offset < ON_THE_SOURCE, np.nan, values) for values in (breaks.time, breaks.error))
    return PickedShot(shot, replace(breaks, time=time, error=error))


def _by_channel(breaks: FirstBreaks, order: Integers, count: int) -> FirstBreaks:
    time, error = np.full((2, count), np.nan)
    dead, leapt = np.zeros((2, count), bool)
    time[order], error[order], dead[order], leapt[order] = breaks.time, breaks.error, breaks.dead, breaks.leapt
    return FirstBreaks(time, error, dead, leapt, breaks.period)


def _channel_findings(picked: PickedShot) -> Iterator[Finding]:
    shot, dead = picked.shot, picked.breaks.dead
    missing = np.isnan(picked.breaks.time) & ~dead & (shot.placed if shot.located else True)
    at_shot = missing & (picked.offset < ON_THE_SOURCE) & shot.located
    cycle_skip = tr(
        "{file}: the picks on channels {channels} leap by about a cycle, and were given large errors. "
        "Look at the gather: unless the rock steps down there, set used to 0 for them."
    )
    for code, which, text in (
        ("dead_channel", dead, tr("{file}: channels {channels} are dead or hold only noise, and have no pick.")),
        ("too_faint", missing & ~at_shot, tr("{file}: the arrivals on channels {channels} are too faint to pick.")),
        ("at_the_shot", at_shot, tr("{file}: channel {channels} stands at the shot, and has no pick.")),
        ("cycle_skip", picked.breaks.leapt, cycle_skip),
    ):
        if which.any():
            message = text.format(file=shot.name, channels=name_some(np.flatnonzero(which) + 1))
            yield Finding(code, message, warning=code == "cycle_skip" or which.mean() > 0.25)


def pick_files(shots: Sequence[PickedShot], mapped: bool) -> list[PickFile]:
    """Return each line as if it came from a pick file, so that it is placed and split as those are.

    A pick's `layer` holds its serial number, which `linked_survey` exchanges for its shot and channel.
    """
    lines: dict[str, list[int]] = defaultdict(list)
    for index, one in enumerate(shots):
        lines[one.shot.line].append(index)
    files = []
    for name, members in lines.items():
        own = [shots[index] for index in members]
        points = np.vstack([one.shot.record.receivers[one.shot.placed] for one in own])
        first = first_at_each_place(points[:, 0] + 1j * np.nan_to_num(points[:, 1]))
        kept, geophone = np.unique(first, return_inverse=True)
        x, y, z = np.vstack([points[kept], *(one.shot.record.source for one in own)]).T
        picks = _picks(shots, members, [np.flatnonzero(one.shot.placed) for one in own])
        picks = replace(picks, shot=picks.shot + len(kept), geophone=geophone)
        depth = np.concatenate([np.zeros(len(kept)), [one.shot.depth for one in own]])
        files.append(PickFile(Path(name), x, np.nan_to_num(y), z, mapped, picks, depth=depth, name=name))
    return files


def unlocated_survey(shots: Sequence[PickedShot]) -> Survey:
    """Return shots without positions as one line, whose geophones are the channels. `layer` is as in `pick_files`."""
    channels = [np.flatnonzero(np.isfinite(one.breaks.time)) for one in shots]
    order, nowhere = np.arange(max(len(one.breaks.time) for one in shots)), np.zeros(len(shots))
    labels = tuple(str(number + 1) for number in range(len(shots)))
    geophones = Geophones(order + 1, 1.0 * order, 0.0 * order, 0.0 * order)
    picks = _picks(shots, range(len(shots)), channels)
    return Survey((Line(shots[0].shot.line, geophones, Shots(labels, nowhere, nowhere, nowhere, nowhere), picks),))


def _picks(shots: Sequence[PickedShot], members: Sequence[int], channels: Sequence[Integers]) -> Picks:
    time = np.concatenate([shots[index].breaks.time[own] for index, own in zip(members, channels)])
    error = np.concatenate([shots[index].breaks.error[own] for index, own in zip(members, channels)])
    shot = np.repeat(np.arange(len(members)), [len(own) for own in channels])
    channel = np.concatenate(channels)
    serial = np.array(members)[shot] * MOST_CHANNELS + channel
    # Hundredths of a millisecond are finer than any pick.
    return Picks(shot, channel, np.nan_to_num(time.round(5), nan=NO_PICK), error.round(5), serial, np.isfinite(time))


def linked_survey(survey: Survey, shots: Sequence[PickedShot]) -> tuple[Survey, RecordLinks]:
    """Return the survey with the picks of faulty shots switched off, and what leads back to its traces."""
    lines, records, channels = [], [], []
    sound = np.array([one.fault is None for one in shots])
    for line in survey.lines:
        owner, channel = np.divmod(line.picks.layer, MOST_CHANNELS)
        lines.append(replace(line, picks=replace(line.picks, layer=0 * owner, used=line.picks.used & sound[owner])))
        owners = dict(zip(line.picks.shot.tolist(), owner.tolist()))
        records += [shots[owners[at]].shot.reference if at in owners else "" for at in range(len(line.shots.label))]
        channels += (channel + 1).tolist()
    return replace(survey, lines=tuple(lines)), RecordLinks(records, channels, shots[0].shot.located)
