"""Finds what is amiss in how a file's picks refer to its shots and geophones."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats, Integers
from ...ordering import in_order
from ...translation import tr
from .pick_file import PickFile, gathers

FEWEST_PICKS = 4
AGREEMENT = 0.7  # rank correlation of time with offset, which first arrivals exceed
BETTER = 0.1


def mend_numbering(file: PickFile) -> PickFile:
    """Correct shots or geophones that count from 1 in a list of their own, although the file has one list for both."""
    picks, sensors = file.picks, len(file.x)
    shots, heard = int(picks.shot.max()) + 1, int(picks.geophone.max()) + 1
    if len(np.union1d(picks.shot, picks.geophone)) < sensors:
        spare = np.setdiff1d(np.arange(sensors), picks.geophone)
        choices = [(picks.shot + sensors - shots, picks.geophone)]
        choices += [(spare[picks.shot], picks.geophone)] if len(spare) >= shots else []
        choices += [(picks.shot, picks.geophone + sensors - heard)] if shots + heard <= sensors else []
        files = [replace(file, picks=replace(picks, shot=shot, geophone=geophone)) for shot, geophone in choices]
        best = max(files, key=_agreement)
        if _agreement(best) > max(AGREEMENT, _agreement(file) + BETTER) and _misplaced(file) and not _misplaced(best):
            text = tr(
                "{file}: shots and geophones are numbered as if each had a list of its own. They were matched to "
                "the rows of the sensor list that put the earliest picks beside the shots. Check their positions."
            )
            return best.noting(Finding("own_numbering", text.format(file=file.path.name)))
    if len(np.unique(picks.shot)) == shots and len(_misplaced(file)) > max(1, shots / 2):
        text = tr(
            "{file}: the earliest picks lie far from their shots, which seem to be numbered 1 to {count} in a list of "
            "their own. Add the shots to the sensors, and give each pick its shot's row in that list."
        )
        raise BedrockError(text.format(file=file.path.name, count=shots))
    return file


def reverse_list(file: PickFile, which: str) -> PickFile:
    """Return the file with the picks of its first "shot" or "geophone" given to the last, and so on."""
    position, given = file.x + 1j * file.y, getattr(file.picks, which)
    order = in_order(position, np.unique(given))
    opposite = np.arange(len(position))
    opposite[order] = order[::-1]
    return replace(file, picks=replace(file.picks, **{which: opposite[given]}))


def remark_on_picks(file: PickFile, line: str) -> list[Finding]:
    """Report misplaced shots, repeated pairs and picks at zero offset. Positions must be metres."""
    picks, findings = file.picks, []

    def report(code: str, text: str, warning: bool, **values: object) -> None:
        findings.append(Finding(code, text.format(line=line, **values), line, warning))

    if misplaced := _misplaced(file):
        text = tr(
            "Line {line}: the earliest pick of {count} shots lies far from the shot, first at x = {x:.1f}. "
            "Check the shots' positions and the order of the geophones."
        )
        if _is_mirrored(file):
            text += " " + tr("The picks fit once the shots are mirrored, so set which list runs backwards.")
        report("far_earliest_pick", text, True, count=len(misplaced), x=file.x[misplaced[0]])
    station = np.unique(np.round(file.x + 1j * file.y, 3), return_inverse=True)[1]
    pair = (picks.shot * len(station) + station[picks.geophone])[picks.used]
    order = np.lexsort((picks.time[picks.used], pair))
    again = np.diff(pair[order]) == 0
    if again.any():
        text = tr(
            "Line {line}: {count} picks repeat a pair of shot and geophone, and differ by up to {gap:.1f} ms. "
            "All were kept; set used to 0 for any that is wrong."
        )
        gap = 1000 * np.diff(picks.time[picks.used][order])[again].max()
        report("repeated_pair", text, True, count=again.sum(), gap=gap)
    late = picks.used & (picks.time > 0) & (file.offsets() == 0)
    if late.any():
        text = tr("Line {line}: {count} picks at zero offset have times of up to {time:.1f} ms, and were kept.")
        report("zero_offset", text, False, count=late.sum(), time=1000 * picks.time[late].max())
    return findings


def _misplaced(file: PickFile) -> list[int]:
    """Return the shots whose times do not rise from their nearest geophones."""
    offsets, picks, shots = file.offsets(), file.picks, []
    for shot, every in gathers(picks).items():
        own = every[picks.used[every] & (picks.time[every] > 0)]
        if len(own) >= FEWEST_PICKS:
            offset, time = offsets[own], picks.time[own]
            far = offset[time.argmin()] - offset.min() > 0.2 * np.ptp(offset)
            shots += [shot] if far and _correlation(offset, time) < AGREEMENT else []
    return shots


def _is_mirrored(file: PickFile) -> bool:
    position, picks = file.x + 1j * file.y, file.picks
    heard = position[np.unique(picks.geophone)]
    mirrored = np.abs(2 * heard.mean() - position[picks.shot] - position[picks.geophone])
    return _correlation(mirrored, picks.time) > max(AGREEMENT, _agreement(file) + BETTER)


def _agreement(file: PickFile) -> float:
    return _correlation(file.offsets(), file.picks.time)


def _correlation(one: Floats, other: Floats) -> float:
    first, second = (ranks - ranks.mean() for ranks in map(_ranks, (one, other)))
    return float(first @ second / max(np.sqrt((first @ first) * (second @ second)), 1e-12))


def _ranks(values: Floats) -> Integers:
    return np.searchsorted(np.sort(values), values)
