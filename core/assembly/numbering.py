"""Finds the station that each pick's geophone number means, when a line has several spreads too."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import BedrockError
from ..findings import Finding, name_some
from ..numerics import Floats, Integers
from ..translation import tr
from .profile import Profile
from .records import Gather, ShotPoint

NO_STATION = -1
CLEAR_WIN = 1.5  # the runner-up's misfit over the best spread's; empirical


@dataclass(frozen=True, eq=False)
class Numbering:
    """Rising geophone numbers and their stations."""

    number: Integers
    station: Integers
    spread: str | None = None

    def find(self, numbers: Integers) -> Integers:
        """Return the station of each number, or `NO_STATION`."""
        at = np.minimum(np.searchsorted(self.number, numbers), len(self.number) - 1)
        return np.where(self.number[at] == numbers, self.station[at], NO_STATION)


def numberings(profile: Profile, highest: int) -> list[Numbering]:
    """Return one numbering if numbers run on along the line, else one a spread. `highest` is the highest picked."""
    own = [Numbering(spread.number, at, spread.name) for spread, at in zip(profile.spreads, profile.stations)]
    if len(own) == 1:
        return own
    stations = np.concatenate(profile.stations)
    if profile.spreads[0].drawn:
        if highest <= max(len(one.number) for one in own):
            repeated = all(np.array_equal(one.station, own[0].station) for one in own)
            return own[:1] if repeated else own
        # Either every channel has a new number, or overlapping channels repeat their station's.
        if highest <= len(profile.number):
            stations = np.arange(len(profile.number))
        return [Numbering(np.arange(1, len(stations) + 1), stations)]
    pairs = np.unique(np.column_stack([np.concatenate([one.number for one in own]), stations]), axis=0)
    return own if (np.diff(pairs[:, 0]) == 0).any() else [Numbering(pairs[:, 0], pairs[:, 1])]


def time_correlation(profile: Profile, numbering: Numbering, shot: ShotPoint, gather: Gather) -> float:
    """Return how well the times rise with distance from the shot under this numbering, from -1 to 1.

    It is the correlation of time with offset^0.7, times the share of the picks that find a geophone. The exponent is
    empirical: first arrivals bend over like this as faster layers take over.
    """
    offset, time = _curve(profile, numbering, shot, gather)
    if len(time) < 3:
        return 0.0
    rise = offset**0.7
    rise, time = rise - rise.sum() / len(time), time - time.sum() / len(time)
    share = len(time) / np.count_nonzero(gather.time > 0)
    return float(share * (rise @ time) / max(((rise @ rise) * (time @ time)) ** 0.5, 1e-30))


def _curve(profile: Profile, numbering: Numbering, shot: ShotPoint, gather: Gather) -> tuple[Floats, Floats]:
    station = numbering.find(gather.geophone)
    good = (station != NO_STATION) & (gather.time > 0)
    return np.abs(profile.position[station[good]] - shot.position), gather.time[good]


def find_stations(
    profile: Profile, records: Sequence[tuple[ShotPoint, Gather]]
) -> tuple[list[Integers], list[Finding]]:
    """Return the station of every pick of each gather; `NO_STATION` marks the picks that the findings leave out."""
    highest = max((int(gather.geophone[gather.time > 0].max(initial=0)) for _, gather in records), default=0)
    options = numberings(profile, highest)
    findings: list[Finding] = []
    choices: list[Numbering | None] = [options[0]] * len(records)
    if len(options) > 1:
        choices = _choose_spreads(profile, options, records, findings)
    elif profile.spreads[0].drawn and len(options[0].number) > len(profile.spreads[0].number):
        text = tr("Line {line}: the picks' geophone numbers were read as running on from 1 to {last} over its spreads.")
        message = text.format(line=profile.name, last=options[0].number[-1])
        findings.append(Finding("numbers_run_on", message, profile.name))
    last = max(int(option.number[-1]) for option in options)
    if profile.spreads[0].drawn and 0 < highest < last:
        text = tr(
            "Line {line} is drawn with {count} geophones, but its picks stop at geophone {highest}. "
            "Unless the last channels were dead, check its vertices or its spacing."
        )
        message = text.format(line=profile.name, count=last, highest=highest)
        findings.append(Finding("spare_geophones", message, profile.name))
    stations, absent = [], set()
    for (shot, gather), numbering in zip(records, choices):
        if numbering is None:
            stations.append(np.full(len(gather.time), NO_STATION))
            continue
        stations.append(numbering.find(gather.geophone))
        for number in gather.geophone[(stations[-1] == NO_STATION) & (gather.time > 0)].tolist():
            if not numbering.number[0] <= number <= numbering.number[-1]:
                raise BedrockError(_out_of_range(profile, numbering, shot, gather, number))
            absent.add(number)
    if absent:
        text = tr("Line {line} has no geophone {numbers}, so the picks there were left out. Add them to use the picks.")
        message = text.format(line=profile.name, numbers=name_some(sorted(absent)))
        findings.append(Finding("geophone_absent", message, profile.name))
    return stations, findings


def _out_of_range(profile: Profile, numbering: Numbering, shot: ShotPoint, gather: Gather, number: int) -> str:
    text = tr(
        "Shot {shot} of line {line} ({source}) has a pick at geophone {number}, which is out of range: the geophones "
        "run from {first} to {last}. Correct the number, or add the geophone."
    )
    if profile.spreads[0].drawn:
        text += " " + tr("A drawn line needs one vertex for each geophone, or a field named spacing.")
    first, last = numbering.number[[0, -1]]
    return text.format(shot=shot.label, line=profile.name, source=gather.source, number=number, first=first, last=last)


def _choose_spreads(
    profile: Profile, options: list[Numbering], records: Sequence[tuple[ShotPoint, Gather]], findings: list[Finding]
) -> list[Numbering | None]:
    """Take the spread that a shot names; failing that, the one on which its times match the line's other shots."""
    candidates = []
    for shot, gather in records:
        name = gather.spread or shot.spread
        named = [option for option in options if name is not None and option.spread == name]
        if name is not None and not named and any(option.spread for option in options):
            text = tr(
                "Shot {shot} of line {line} ({source}) names spread {spread}, which has no geophones. "
                "Use the same spread names in all layers."
            )
            raise BedrockError(text.format(shot=shot.label, line=profile.name, source=gather.source, spread=name))
        counts = [len(_curve(profile, option, shot, gather)[1]) for option in named or options]
        candidates.append([option for option, count in zip(named or options, counts) if count >= 0.9 * max(counts)])
    curves = [[_curve(profile, option, *record) for option in some] for some, record in zip(candidates, records)]
    # First guess: the nearest of the spreads on which the times rise with distance.
    best = []
    for some, record, tried in zip(candidates, records, curves):
        scores = np.array([time_correlation(profile, option, *record) for option in some])
        distance = np.array([offset.mean() if offset.size else 0.0 for offset, _ in tried])
        best.append(int(np.where(scores > scores.max() - 0.1, distance, np.inf).argmin()))
    misfits: list[Floats] = []
    for _ in range(2):
        usual = _usual_curve([tried[index] for tried, index in zip(curves, best)])
        misfits = [np.array([_misfit(curve, usual) for curve in tried]) for tried in curves]
        best = [int(misfit.argmin()) for misfit in misfits]
    unclear = [len(misfit) > 1 and np.sort(misfit)[1] < CLEAR_WIN * misfit.min() for misfit in misfits]
    if any(len(some) > 1 for some in candidates):
        text = tr(
            "Line {line}: geophone numbers restart in each spread, so each shot was matched to a spread by its times. "
            "To say which it is, add a field named spread to the geophones and the shots."
        )
        findings.append(Finding("spreads_matched", text.format(line=profile.name), profile.name))
    if any(unclear):
        text = tr(
            "Line {line}: the times of shots {shots} fit more than one spread, so their picks were left out. "
            "Add a field named spread to the geophones and the shots."
        )
        labels = name_some(shot.label for (shot, _), doubt in zip(records, unclear) if doubt)
        findings.append(Finding("spread_unclear", text.format(line=profile.name, shots=labels), profile.name))
    return [None if doubt else some[index] for some, index, doubt in zip(candidates, best, unclear)]


def _usual_curve(curves: list[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    """Return the line's median time against distance, carried on at its last slope."""
    offset, time = (np.concatenate([curve[part] for curve in curves] + [np.zeros(1)]) for part in (0, 1))
    groups = np.array_split(np.argsort(offset), min(12, len(offset)))
    offsets, times = (np.array([0.0] + [np.median(values[group]) for group in groups]) for values in (offset, time))
    middle = len(offsets) // 2
    slope = max(times[-1] - times[middle], 0.0) / max(offsets[-1] - offsets[middle], 1e-6)
    return np.append(offsets, offsets[-1] + 1e5), np.append(times, times[-1] + 1e5 * slope)


def _misfit(curve: tuple[Floats, Floats], usual: tuple[Floats, Floats]) -> float:
    return float(np.abs(curve[1] - np.interp(curve[0], *usual)).mean()) if curve[0].size else 0.0
