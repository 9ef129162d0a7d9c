"""Puts the vertical noise records of several stations on one clock."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...formats.noise.continuous import Trace
from ...formats.noise.reading import COARSEST_SECONDS, component_of
from ...formats.records.reading import read_records
from ...formats.records.record import MOST_SAMPLES
from ...numerics import Floats
from ...picking.geometry import Geometry
from ...progress import Progress
from ...translation import tr
from ..signals import common_samples, time_spans

FEWEST_STATIONS, MOST_STATIONS = 4, 64
NARROWEST = 0.15  # the least width of a 2-D array, as a share of its length
FEWEST_ON_A_LINE = 8
MOST_ON_A_LINE = 200
CROOKED = 0.05  # the greatest width of a line, as a share of its length


@dataclass(frozen=True, eq=False)
class ArrayNoise:
    """Stations at `positions` (x and y in m), and `blocks` of time with a row for each, NaN in gaps.

    Samples are `interval` s apart. Each station's were taken `lags` s, less than one sample, after their nominal time.
    """

    names: tuple[str, ...]
    positions: Floats
    blocks: tuple[Floats, ...]
    interval: float
    lags: Floats
    findings: tuple[Finding, ...] = ()


def vertical_traces(name: str, traces: Sequence[Trace]) -> list[Trace]:
    """Return the traces of a station's vertical channel, or of its only channel if that has no name."""
    channels = list(dict.fromkeys((trace.station, trace.channel) for trace in traces))
    chosen = [one for one in channels if component_of(one[1]) == "Z"]
    if not chosen and len({channel for _, channel in channels}) == 1 and component_of(channels[0][1]) is None:
        return list(traces)
    if len(chosen) != 1:
        text = tr(
            "{name} has the channels {channels}, and exactly one vertical is needed. Give only that one, or its "
            "number in a field named channel."
        )
        raise BedrockError(text.format(name=name, channels=name_some(one.lstrip("#0") for _, one in channels)))
    return [trace for trace in traces if (trace.station, trace.channel) == chosen[0]]


def common_interval(names: Sequence[str], intervals: Sequence[float]) -> float:
    """Return the sample interval in s, if all agree on it."""
    for name, interval in zip(names, intervals):
        if not math.isclose(interval, intervals[0], rel_tol=1e-6):
            text = tr(
                "The sample rates differ: {first} has {usual:.7g} Hz and {other} has {rate:.7g} Hz. Resample the "
                "records to one rate."
            )
            raise BedrockError(text.format(first=names[0], usual=1 / intervals[0], other=name, rate=1 / interval))
    return intervals[0]


def on_common_clock(names: Sequence[str], positions: Floats, stations: Sequence[Sequence[Trace]]) -> ArrayNoise:
    """Return the time that all stations share. `stations` has the traces of one channel for each."""
    named = [(name, trace.interval) for name, traces in zip(names, stations) for trace in traces]
    interval = common_interval([name for name, _ in named], [one for _, one in named])
    starts, ends = time_spans(stations)
    start, length = starts.max(), round((ends.min() - starts.max()) / interval)
    if length < 1:
        text = tr(
            "The stations have no time in common: {early} ends {seconds:.0f} s before {late} starts. Choose records "
            "that were made together, and check the recorders' clocks."
        )
        gap = start - ends.min()
        raise BedrockError(text.format(early=names[int(ends.argmin())], late=names[int(starts.argmax())], seconds=gap))
    check_size(length * len(names))
    for name, traces, first in zip(names, stations, starts):
        if len({trace.start for trace in traces}) < len(traces) and not first:
            text = tr("{name} has several records without a clock. Join them into one file.")
            raise BedrockError(text.format(name=name))
    samples, lags = common_samples(stations, start, length, interval)
    findings = []
    shared, longest = np.isfinite(samples[0]).sum() * interval, (ends - starts).max()
    if shared < longest - 1:
        text = tr("All stations recorded together for {shared:.0f} s of {longest:.0f} s. The rest was not used.")
        findings.append(Finding("common_time", text.format(shared=shared, longest=longest), None, shared < longest / 2))
    if not starts.any() and len({traces[0].station for traces in stations}) > 1:
        text = tr("The files have no clock, and were taken to start at the same instant. If not, the curve is wrong.")
        findings.append(Finding("no_clock", text))
    return ArrayNoise(tuple(names), positions, (samples,), interval, lags, tuple(findings))


def check_layout(names: tuple[str, ...], positions: Floats) -> None:
    """Refuse stations that make no 2-D array."""
    if not FEWEST_STATIONS <= len(names) <= MOST_STATIONS:
        text = tr("The array has {count} stations with records. It needs {least} to {most}.")
        raise BedrockError(text.format(count=len(names), least=FEWEST_STATIONS, most=MOST_STATIONS))
    first, second = np.triu_indices(len(names), 1)
    distances = np.linalg.norm(positions[first] - positions[second], axis=1)
    if distances.min() < 0.1:
        text = tr("{first} and {second} are less than 0.1 m apart. Correct their positions, or the layer's CRS.")
        closest = distances.argmin()
        raise BedrockError(text.format(first=names[first[closest]], second=names[second[closest]]))
    length, width = principal_coordinates(positions).std(axis=0)
    if width < NARROWEST * length:
        raise BedrockError(tr("The stations lie nearly on a line, which cannot tell directions apart. Use ReMi."))


def check_size(samples: int) -> None:
    """Refuse more samples than memory should hold."""
    if samples > MOST_SAMPLES:
        text = tr("The records hold more than {limit} million samples in all. Give a shorter part of them.")
        raise BedrockError(text.format(limit=MOST_SAMPLES // 10**6))


def read_line_noise(
    paths: Sequence[Path], geometry: Geometry, spacing: float | None, interval: float | None, progress: Progress
) -> ArrayNoise:
    """Return records of one spread with x along it and y = 0. `spacing`, in m, overrides all other positions."""
    if not paths:
        raise BedrockError(tr("Choose at least one record."))
    records = []
    for path in progress.each(list(dict.fromkeys(paths))):
        records += read_records(path, interval, COARSEST_SECONDS)
        check_size(sum(record.samples.size for record in records))
    interval = common_interval([one.name for one in records], [one.interval for one in records])
    findings = [*geometry.findings, *(finding for one in records for finding in one.findings)]
    layouts = []
    for record in records:
        # Noise has no shot, and no trigger.
        blow, noticed = geometry.apply(replace(record, source=np.zeros(3), start=0.0))
        findings += [one for one in noticed if one.code != "not_in_geometry"]
        layout = np.column_stack([blow.record.receivers[:, 0], np.nan_to_num(blow.record.receivers[:, 1])])
        layouts.append(np.outer(np.arange(len(layout)), [spacing, 0.0]) if spacing else layout)
        if layouts[-1].shape != layouts[0].shape or not np.allclose(layouts[-1], layouts[0], 0, 0.01, True):
            text = tr("{file} and {other} have different geophones. Give the records of one spread at a time.")
            raise BedrockError(text.format(file=records[0].name, other=record.name))
    placed = np.flatnonzero(np.isfinite(layouts[0][:, 0]))
    points = layouts[0][placed]
    if len(np.unique(points, axis=0)) < 2:
        text = tr("{file} does not say where its geophones are. Give their spacing, or a geometry table.")
        raise BedrockError(text.format(file=records[0].name))
    if not FEWEST_ON_A_LINE <= len(np.unique(points, axis=0)) <= len(points) <= MOST_ON_A_LINE:
        text = tr("{file} has {count} placed geophones. Give a line of {least} to {most}, each in its own place.")
        raise BedrockError(
            text.format(file=records[0].name, count=len(points), least=FEWEST_ON_A_LINE, most=MOST_ON_A_LINE)
        )
    along, across = principal_coordinates(points).T
    if np.ptp(across) > CROOKED * np.ptp(along):
        text = tr("The geophones of {file} are not on a straight line. Use Passive array for such a layout.")
        raise BedrockError(text.format(file=records[0].name))
    names = tuple(str(channel + 1) for channel in placed)
    zeros = np.zeros(len(along))
    blocks = tuple(record.samples[placed] for record in records)
    return ArrayNoise(names, np.column_stack([along, zeros]), blocks, interval, zeros, tuple(dict.fromkeys(findings)))


def principal_coordinates(positions: Floats) -> Floats:
    """Return positions from their centre, along the layout's longest direction and across it."""
    centred = positions - positions.mean(axis=0)
    return centred @ np.linalg.eigh(centred.T @ centred)[1][:, ::-1]
