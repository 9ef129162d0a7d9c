"""Shot records as the active methods need them: traces at known distances on one side of a shot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats
from ...picking.shots import RecordedShot
from ...translation import tr
from ..signals import USABLE_RATE

LONGEST_RECORD = 30.0  # s after the trigger
FREQUENCY_STEP = 1.03


@dataclass(frozen=True, eq=False)
class ShotGather:
    """Any channels of one blow: a row of `samples`, `interval` s apart, at each of the `offsets` (m) from the shot.

    The first sample lies `start` s after the trigger.
    """

    samples: Floats
    interval: float
    offsets: Floats
    start: float = 0.0
    name: str = ""


@dataclass(frozen=True)
class SearchLimits:
    """Where a curve is sought: frequencies in Hz and velocities in m/s."""

    lowest: float = 3.0
    highest: float = 100.0
    slowest: float = 50.0
    fastest: float = 2000.0

    def __post_init__(self) -> None:
        if not (0 < 1.5 * self.lowest <= self.highest and 0 < 1.5 * self.slowest <= self.fastest):
            raise BedrockError(tr("Make the highest frequency and velocity at least 1.5 times the lowest."))

    def frequencies(self, interval: float) -> Floats:
        """Return frequencies in even ratios, as far as samples `interval` s apart can hold them."""
        highest = min(self.highest, USABLE_RATE / interval)
        if highest < 1.5 * self.lowest:
            text = tr("{rate:g} samples a second are too few for waves of {frequency:g} Hz. Check the sample rate.")
            raise BedrockError(text.format(rate=1 / interval, frequency=self.lowest))
        return np.geomspace(self.lowest, highest, 1 + round(np.log(highest / self.lowest) / np.log(FREQUENCY_STEP)))

    def velocities(self) -> Floats:
        """Return trial velocities in even ratios."""
        return np.geomspace(self.slowest, self.fastest, 500)


DEFAULT_LIMITS = SearchLimits()


def check_rates(named: Sequence[tuple[str, float]]) -> None:
    """Refuse records, given as name and sample interval, that were not sampled alike."""
    rates: dict[str, list[str]] = {}
    for name, interval in named:
        rates.setdefault(f"{1 / interval:.4g}", []).append(name)
    if len(rates) > 1:
        listed = "; ".join(f"{float(rate):g} Hz: {name_some(names, 3)}" for rate, names in rates.items())
        text = tr("The records have mixed sample rates ({rates}). Choose records of one rate.")
        raise BedrockError(text.format(rates=listed))


def preprocess(
    gathers: Sequence[ShotGather], search: SearchLimits, fewest: int
) -> tuple[list[ShotGather], list[Finding]]:
    """Return live traces by rising offset, from the trigger until the slowest wave has passed, with a tapered end.

    Gathers with fewer than `fewest` such traces are reported and left out.
    """
    check_rates([(one.name, one.interval) for one in gathers])
    kept, findings, short = [], [], []
    for gather in gathers:
        if not np.isfinite(gather.offsets).all():
            raise BedrockError(tr("{file}: some channels have no distance from the shot.").format(file=gather.name))
        times = gather.start + gather.interval * np.arange(gather.samples.shape[1])
        end = np.abs(gather.offsets).max(initial=0) / search.slowest + max(0.4, 1 / search.lowest)
        during = (times >= -0.02) & (times <= end)
        order = np.argsort(np.abs(gather.offsets))
        samples, offsets = gather.samples[order][:, during], np.abs(gather.offsets[order])
        live = (samples != samples[:, :1]).any(axis=1)
        if not live.all():
            text = tr("{file}: the traces at {offsets} m from the shot are dead, and were left out.")
            dead = name_some(f"{offset:.4g}" for offset in offsets[~live])
            findings.append(Finding("dead_traces", text.format(file=gather.name, offsets=dead)))
        if len(np.unique(offsets[live])) < fewest or during.sum() < 32:
            short.append(gather.name)
            continue
        samples = samples[live] - samples[live].mean(axis=1, keepdims=True)
        samples = samples * np.sin(np.pi / 2 * np.minimum(np.linspace(10, 0, samples.shape[1]), 1)) ** 2
        kept.append(replace(gather, samples=samples, offsets=offsets[live], start=float(times[during][0])))
    text = tr("{files}: too few live traces on one side of the shot. The method needs {count}.")
    message = text.format(files=name_some(dict.fromkeys(short)), count=fewest)
    if not kept:
        raise BedrockError(message + " " + tr("Choose other records or channels."))
    if short:
        findings.append(Finding("few_traces", message + " " + tr("They were left out.")))
    return kept, findings


def with_layout(blow: RecordedShot, spacing: float | None, offset: float | None) -> RecordedShot:
    """Return a blow with an even `spacing` or an `offset` to its nearest geophone (m) in place of its own.

    The shot stays at the end where the header puts it, or else goes to the end that the waves reach first.
    """
    # A lone channel has no spacing to vouch for its position.
    alone = len(blow.placed) == 1
    if alone and offset is not None:
        spacing = 1.0
    if spacing is None and offset is None and (blow.located or (alone and abs(blow.position[0] - blow.origin) > 0)):
        return blow
    if not blow.located and (spacing is None or offset is None):
        text = tr(
            "{file} does not give the positions of its shot and geophones. Give the geophone spacing and the "
            "source offset, or a geometry table."
        )
        raise BedrockError(text.format(file=blow.name))
    count = len(blow.record.samples)
    if blow.located:
        placed = blow.position[blow.placed]
        heading = (placed[-1] - placed[0]) / (abs(placed[-1] - placed[0]) or 1.0) or 1.0
        first, along = placed[0], ((blow.position - placed[0]) / heading).real
        shot, length = ((blow.origin - first) / heading).real, np.nanmax(along)
        if offset is None and 0 < shot < length:
            text = tr("The header of {file} puts the shot within the spread. Give the offset too, or a geometry table.")
            raise BedrockError(text.format(file=blow.name))
        backwards, gap = shot > length / 2, max(-shot, shot - length)
    else:
        first, heading, along = 0j, 1.0, np.zeros(count)
        backwards, gap = _runs_backwards(blow.record.samples), 0.0
    along = along if spacing is None else spacing * np.arange(count)
    gap = gap if offset is None else offset
    points = first + heading * np.append(np.nanmax(along) + gap if backwards else -gap, along) + 0j
    positions = np.column_stack([points.real, points.imag, np.full(count + 1, np.nan)])
    return replace(blow, record=replace(blow.record, source=positions[0], receivers=positions[1:]))


def gathers_of(blow: RecordedShot, channels: Sequence[int] = ()) -> list[ShotGather]:
    """Return a gather for each side of the shot, from all channels or from `channels`, which count from 1."""
    record, chosen = blow.record, blow.placed
    if channels:
        if max(channels) > len(chosen):
            text = tr("{file} has only {count} channels. Choose among those.")
            raise BedrockError(text.format(file=blow.name, count=len(chosen)))
        chosen = chosen & np.isin(1 + np.arange(len(chosen)), channels)
    away = np.where(chosen, blow.position - blow.origin, 0)
    side = np.sign((away * away[np.abs(away).argmax()].conjugate()).real)
    return [
        ShotGather(record.samples[side == one], record.interval, np.abs(away[side == one]), record.start, blow.name)
        for one in (1, -1)
        if one == 1 or (side == one).any()
    ]


def _runs_backwards(samples: Floats) -> bool:
    """Tell whether the waves reach the last channel before the first."""
    energy = (samples - samples.mean(axis=1, keepdims=True)) ** 4
    live = energy.sum(axis=1) > 0
    arrival = energy[live] @ np.arange(energy.shape[1]) / energy[live].sum(axis=1)
    return bool(np.triu(np.sign(arrival - arrival[:, None])).sum() < 0)


@dataclass(frozen=True, eq=False)
class ReceiverPair:
    """Two receivers, `near` and `far` m from the shot. `phase` is the far one's lag in cycles, wrapped."""

    near: float
    far: float
    frequency: Floats
    phase: Floats
    coherence: Floats
