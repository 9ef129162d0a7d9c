"""Puts the three components of a noise record on one clock."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...formats.noise.continuous import Recording, Trace
from ...formats.noise.reading import component_of
from ...formats.records.record import MOST_SAMPLES
from ...numerics import Floats
from ...translation import tr
from ..signals import common_samples, runs, time_spans

ORDERS = ("ZNE", "ZEN", "NEZ", "ENZ")  # of channels that have no names


@dataclass(frozen=True, eq=False)
class ThreeComponentNoise:
    """`samples` has the vertical, north and east components as rows, `interval` s apart, with NaN in gaps.

    `bearing` is that of the second row in degrees from north.
    """

    name: str
    samples: Floats
    interval: float
    bearing: float = 0.0
    findings: tuple[Finding, ...] = ()


@dataclass(frozen=True)
class RecordFiles:
    """The files that make one record, as indices of those given, and the code of its station."""

    station: str
    files: tuple[int, ...]


@dataclass(frozen=True)
class StationExtent:
    """The `channels` that a file has of one `station`, from `start` to `end` in s."""

    station: str
    channels: frozenset[str]
    start: float
    end: float


def extents_of(recording: Recording) -> list[StationExtent]:
    """Return what a file holds of each station."""
    extents = []
    for station in dict.fromkeys(trace.station for trace in recording.traces):
        own = [trace for trace in recording.traces if trace.station == station]
        span = min(trace.start for trace in own), max(trace.end for trace in own)
        extents.append(StationExtent(station, frozenset(trace.channel for trace in own), *span))
    return extents


def sort_into_records(files: Sequence[Sequence[StationExtent]]) -> list[RecordFiles]:
    """Return the records among files. One instrument moved from point to point keeps its code, so time counts too."""
    groups: list[tuple[StationExtent, set[str], list[int]]] = []
    for index, extents in enumerate(files):
        for extent in extents:
            for first, channels, members in groups:
                together = first.station == extent.station and first.start < extent.end and extent.start < first.end
                if together and not channels & extent.channels:
                    channels.update(extent.channels)
                    members.append(index)
                    break
            else:
                groups.append((extent, set(extent.channels), [index]))
    return [RecordFiles(first.station, tuple(members)) for first, _, members in groups]


def align(
    name: str, recordings: Sequence[Recording], station: str | None = None, order: str = ORDERS[0]
) -> ThreeComponentNoise:
    """Return the time that the components share, of one `station` if the files hold several."""
    findings = [finding for recording in recordings for finding in recording.findings]
    traces = [trace for recording in recordings for trace in recording.traces if station in (None, trace.station)]
    components = _components(name, traces, order, findings)
    interval = components[0][0].interval
    if any(not math.isclose(trace.interval, interval, rel_tol=1e-4) for part in components for trace in part):
        raise BedrockError(tr("{name}: the components differ in sample rate. Resample them.").format(name=name))
    starts, ends = time_spans(components)
    start, length = max(starts), round((min(ends) - max(starts)) / interval)
    if length < 1:
        text = tr("{name}: the components were not recorded at the same time. Choose the files of one record.")
        raise BedrockError(text.format(name=name))
    if 3 * length > MOST_SAMPLES:
        text = tr("{name} spans more than {limit} million samples, gaps included. Cut out a shorter part.")
        raise BedrockError(text.format(name=name, limit=MOST_SAMPLES // 10**6))
    early, late = start - min(starts), max(ends) - min(ends)
    if max(early, late) > interval / 2:
        text = tr(
            "{name}: the components start or end at different times. {early:.3f} s were trimmed from the start and "
            "{late:.3f} s from the end."
        )
        findings.append(Finding("components_trimmed", text.format(name=name, early=early, late=late)))
    samples, _ = common_samples(components, start, length, interval)
    missing = np.isnan(samples[0])
    if missing.any():
        gaps = len(runs(missing))
        text = tr("{name}: gaps were skipped ({count}, {seconds:.2f} s in all).")
        findings.append(Finding("gaps_skipped", text.format(name=name, count=gaps, seconds=missing.sum() * interval)))
    return ThreeComponentNoise(name, samples, interval, recordings[0].bearing, tuple(findings))


def _components(name: str, traces: Sequence[Trace], order: str, findings: list[Finding]) -> list[list[Trace]]:
    """The traces of the vertical and the two horizontals."""
    channels: dict[tuple[str, str], list[Trace]] = {}
    for trace in traces:
        channels.setdefault((trace.station, trace.channel), []).append(trace)
    keys = list(channels)
    labels = [channel.lstrip("#0") for _, channel in keys]
    parts = [component_of(channel) for _, channel in keys]
    # A recorder with two sensors, or two rates, has several sets that differ in their first letters.
    families = [(station, channel[:2] if len(keys) > 3 and len(channel) == 3 else "") for station, channel in keys]
    for family in sorted(set(families), key=lambda one: (one[1][1:] in ("N", "L"), families.index(one))):
        for wanted in ("ZNE", "Z12"):
            own = [[i for i, part in enumerate(parts) if part == one and families[i] == family] for one in wanted]
            if any(len(found) != 1 for found in own):
                continue
            chosen = [found[0] for found in own]
            if wanted == "Z12":
                text = tr("{name}: channels {first} and {second} are the horizontals. Azimuths count from the first.")
                message = text.format(name=name, first=labels[chosen[1]], second=labels[chosen[2]])
                findings.append(Finding("numbered_channels", message, warning=False))
            if len(keys) > 3:
                others = name_some(label for index, label in enumerate(labels) if index not in chosen)
                text = tr("{name}: channels {channels} were not used.")
                findings.append(Finding("channels_unused", text.format(name=name, channels=others)))
            return [channels[keys[index]] for index in chosen]
    if len(keys) != 3 or None not in parts:
        text = tr(
            "{name} has the channels {channels}. H/V needs one vertical and two horizontals: give one file with all "
            "three, or the three files together."
        )
        raise BedrockError(text.format(name=name, channels=name_some(labels)))
    if parts.count("Z") == 1:
        order = ("ZNE", "NZE", "NEZ")[parts.index("Z")]
    text = tr(
        "{name}: the channels do not all say which component they are, and were taken in the order {order}, Z being "
        "vertical. If that is wrong, set the order of unnamed channels."
    )
    findings.append(Finding("channel_order", text.format(name=name, order=", ".join(order))))
    return [channels[keys[order.index(one)]] for one in "ZNE"]
