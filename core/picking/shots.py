"""Shots as they were recorded: repeated blows are stacked, and a line of text says how to stack them again."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..assembly.spreads import usual_step
from ..errors import BedrockError
from ..findings import Finding, name_some
from ..formats.records.reading import read_records
from ..formats.records.record import Record
from ..numerics import Booleans, Floats
from ..progress import SILENT, Progress
from ..translation import tr

EARLIEST, LATEST = -0.05, 1.0  # s after the trigger; the part of a record that can hold first arrivals
ALIKE = 0.5  # correlation of two blows at one place, on their better half of the channels; empirical
CLOSEST_GEOPHONES = 0.01  # m
OPTION = r"\?(part|shift_ms|interval_ms)=(-?[0-9]{1,9}(?:\.[0-9]+)?(?:e-[0-9]+)?)"


@dataclass(frozen=True, eq=False)
class RecordedShot:
    """One blow, or a stack of several.

    `record` has the corrected times and positions. `reference` is the text from which `shot_traces` rebuilds it, and
    `names` are its files as messages call them. `depth` is its burial in m.
    """

    record: Record
    line: str
    reference: str
    names: tuple[str, ...]
    depth: float = 0.0

    @property
    def name(self) -> str:
        """What messages call the shot."""
        return name_some(self.names, 3)

    @property
    def placed(self) -> Booleans:
        """Which channels have a position."""
        return np.isfinite(self.record.receivers[:, 0])

    @property
    def position(self) -> Floats:
        """Each channel's x + iy."""
        return self.record.receivers[:, 0] + 1j * np.nan_to_num(self.record.receivers[:, 1])

    @property
    def origin(self) -> complex:
        """The shot's x + iy."""
        return complex(self.record.source[0], np.nan_to_num(self.record.source[1]))

    @property
    def spacing(self) -> float:
        """The usual distance between neighbouring channels."""
        return usual_step(self.position[self.placed])

    @property
    def located(self) -> bool:
        """Whether the shot and the geophones have positions. Recorders that know none write zeros, or degrees."""
        spread = len(np.unique(self.position[self.placed])) > max(self.placed.sum() / 2, 1)
        return bool(np.isfinite(self.origin) and spread and self.spacing >= CLOSEST_GEOPHONES)


def single_blow(
    record: Record, line: str, shift: float = 0.0, depth: float = 0.0, latest: float = LATEST
) -> RecordedShot:
    """Return a record up to `latest` s after the trigger, with `shift` s added to its times."""
    options = {"part": record.part, "shift_ms": 1000 * shift}
    options["interval_ms"] = 1000 * record.interval if record.format == "text" else None
    text = "".join(f"?{name}={value:.9g}" for name, value in options.items() if value)
    times = record.times + shift
    early = (times >= EARLIEST) & (times <= latest)
    if early.sum() < 2:
        text = tr(
            "{file} holds nothing from the first second after the trigger. Correct its time shift, or leave it out."
        )
        raise BedrockError(text.format(file=record.name))
    trimmed = replace(record, samples=record.samples[:, early], start=float(times[early][0]))
    return RecordedShot(trimmed, line, f"{record.path.absolute()}{text}", (record.name,), depth)


def with_files(reference: str, rename: Callable[[str], str]) -> str:
    """Return a shot's `record` text with each of its files renamed."""
    parts = (re.fullmatch(rf"(.*?)((?:{OPTION})*)", part, re.DOTALL) for part in reference.split("|"))
    return "|".join(rename(part[1]) + part[2] for part in parts if part)


def shot_traces(reference: str) -> Record:
    """Return the stacked traces that a shot's `record` field names. Row `channel - 1` belongs to a pick."""
    blows = []
    for path in reference.split("|"):
        options = {}
        while found := re.search(f"{OPTION}$", path):
            options[found[1]], path = float(found[2]), path[: found.start()]
        records = read_records(Path(path), options.get("interval_ms", 0.0) / 1000 or None)
        part = int(options.get("part", 1))
        if not 1 <= part <= len(records):
            raise BedrockError(tr("{file} has no record {part}. Pick it again.").format(file=path, part=part))
        blows.append(single_blow(records[part - 1], "", options.get("shift_ms", 0.0) / 1000).record)
    total = blows[0]
    for blow in blows[1:]:
        if _shared_times(total, blow) is None:
            text = tr("{file} no longer matches the other blows of its shot. Pick them again.")
            raise BedrockError(text.format(file=blow.name))
        total = _sum(total, blow)
    return total


def stack_blows(blows: Sequence[RecordedShot], progress: Progress = SILENT) -> tuple[list[RecordedShot], list[Finding]]:
    """Sum the blows that share all their positions and look alike. Headers alone would merge different shots."""
    places: dict[object, list[RecordedShot]] = defaultdict(list)
    for count, blow in enumerate(progress.each(blows)):
        where = np.round(np.nan_to_num(np.append(blow.position, blow.origin)), 2) + 0.0
        stacks = places[(blow.line, blow.depth, where.tobytes()) if blow.located else count]
        for index, stack in enumerate(stacks):
            if _correlation(stack.record, blow.record) > ALIKE:
                reference, names = f"{stack.reference}|{blow.reference}", stack.names + blow.names
                stacks[index] = replace(stack, record=_sum(stack.record, blow.record), reference=reference, names=names)
                break
        else:
            stacks.append(blow)
    findings = []
    for stacks in places.values():
        for stack in stacks:
            if len(stack.names) > 1:
                text = tr("{files} were stacked, as blows at one place.").format(files=name_some(stack.names))
                findings.append(Finding("blows_stacked", text, warning=False))
        if len(stacks) > 1:
            text = tr(
                "{files} give the same positions, but differ in their traces or sampling, and were not stacked. "
                "Check their shot positions and triggers."
            )
            findings.append(Finding("blows_differ", text.format(files=name_some(one.names[0] for one in stacks))))
    return [stack for stacks in places.values() for stack in stacks], findings


def _shared_times(one: Record, other: Record) -> tuple[Floats, Floats, float] | None:
    """Return the samples of both records at the times that they share, and the first of those times."""
    if len(one.samples) != len(other.samples) or not np.isclose(one.interval, other.interval, rtol=1e-6, atol=0):
        return None
    lag = round((other.start - one.start) / one.interval)
    mine, theirs = one.samples[:, max(lag, 0) :], other.samples[:, max(-lag, 0) :]
    count = min(mine.shape[1], theirs.shape[1])
    return (mine[:, :count], theirs[:, :count], one.start + max(lag, 0) * one.interval) if count > 1 else None


def _correlation(one: Record, other: Record) -> float:
    shared = _shared_times(one, other)
    if shared is None:
        return 0.0
    mine, theirs = (samples - samples.mean(axis=1, keepdims=True) for samples in shared[:2])
    sizes = np.linalg.norm(mine, axis=1) * np.linalg.norm(theirs, axis=1)
    correlation = np.sort((mine * theirs).sum(axis=1) / np.where(sizes > 0, sizes, 1))
    return float(correlation[len(correlation) // 2 :].mean())


def _sum(one: Record, other: Record) -> Record:
    shared = _shared_times(one, other)
    if shared is None:
        return one
    return replace(one, samples=shared[0] + shared[1], start=shared[2], blows=one.blows + other.blows)


@dataclass(frozen=True)
class RecordLinks:
    """The `record` text of each shot and the `channel` (from 1) of each pick, in the survey's order.

    Unless `located`, the survey's positions only keep the channels in order, and must not be shown or used.
    """

    record: Sequence[str]
    channel: Sequence[int]
    located: bool = True
