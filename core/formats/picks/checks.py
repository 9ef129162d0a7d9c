"""Finds what is amiss in how a file's picks refer to its shots and geophones."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...ordering import in_order
from ...survey import Picks
from ...translation import tr
from .fit import rise
from .pick_file import PickFile, first_at_each_place, gathers

# All empirical.
FEWEST_PICKS = 4  # from which a shot's position is judged
GOOD_CORRELATION = 0.7  # rank correlation of time with offset, which first arrivals exceed
CLEARLY_BETTER = 0.1  # gain in that correlation
FAR_SHARE = 0.2  # of a gather's range of offsets, by which its earliest pick may lie beyond its nearest


def mend_numbering(file: PickFile) -> PickFile:
    """Correct shots or geophones that count from 1 in a list of their own, although the file has one list for both."""
    picks = file.picks
    has_idle_sensors = len(np.union1d(picks.shot, picks.geophone)) < len(file.x)
    if has_idle_sensors and _misplaced_shots(file):
        options = (replace(file, picks=one) for one in _renumberings(picks, len(file.x)))
        best = max(options, key=lambda one: rise(one.offsets(), picks.time))
        if _fits_better(best.offsets(), file) and not _misplaced_shots(best):
            text = tr(
                "{file}: shots and geophones are numbered as if each had a list of its own. They were matched to "
                "the rows of the sensor list that put the earliest picks beside the shots. Check their positions."
            )
            return best.reporting("own_numbering", text)
    shot_count = int(picks.shot.max()) + 1
    shots_count_from_one = len(np.unique(picks.shot)) == shot_count
    if shots_count_from_one and len(_misplaced_shots(file)) > max(1, shot_count / 2):
        text = tr(
            "{file}: the earliest picks lie far from their shots, which seem to be numbered 1 to {count} in a list of "
            "their own. Add the shots to the sensors, and give each pick its shot's row in that list."
        )
        raise BedrockError(text.format(file=file.path.name, count=shot_count))
    return file


def _renumberings(picks: Picks, sensor_count: int) -> Iterator[Picks]:
    """Yield the picks with the shots last in the list of sensors, between the geophones, and first."""
    shot_count = int(picks.shot.max()) + 1
    geophone_count = int(picks.geophone.max()) + 1
    yield replace(picks, shot=picks.shot + sensor_count - shot_count)
    spare = np.setdiff1d(np.arange(sensor_count), picks.geophone)
    if len(spare) >= shot_count:
        yield replace(picks, shot=spare[picks.shot])
    if shot_count + geophone_count <= sensor_count:
        yield replace(picks, geophone=picks.geophone + sensor_count - geophone_count)


def reverse_list(file: PickFile, which: str) -> PickFile:
    """Return the file with the picks of its first "shot" or "geophone" given to the last, and so on."""
    given = getattr(file.picks, which)
    order = in_order(file.position, np.unique(given))
    opposite = np.arange(len(file.x))
    opposite[order] = order[::-1]
    return replace(file, picks=replace(file.picks, **{which: opposite[given]}))


def pick_findings(file: PickFile, line: str) -> Iterator[Finding]:
    """Report misplaced shots, repeated pairs and picks at zero offset. Positions must be metres."""
    picks = file.picks
    if misplaced := _misplaced_shots(file):
        text = tr(
            "Line {line}: the earliest pick of {count} shots lies far from the shot, first at x = {x:.1f}. "
            "Check the shots' positions and the order of the geophones."
        )
        if _fits_better(_mirrored_offsets(file), file):
            text += " " + tr("The picks fit once the shots are mirrored, so set which list runs backwards.")
        yield Finding("far_earliest_pick", text.format(line=line, count=len(misplaced), x=file.x[misplaced[0]]), line)
    gaps = _gaps_between_repeats(file)
    if gaps.size:
        text = tr(
            "Line {line}: {count} picks repeat a pair of shot and geophone, and differ by up to {gap:.1f} ms. "
            "All were kept; set used to 0 for any that is wrong."
        )
        yield Finding("repeated_pair", text.format(line=line, count=len(gaps), gap=1000 * gaps.max()), line)
    late = picks.time[picks.used & (picks.time > 0) & (file.offsets() == 0)]
    if late.size:
        text = tr("Line {line}: {count} picks at zero offset have times of up to {time:.1f} ms, and were kept.")
        yield Finding("zero_offset", text.format(line=line, count=len(late), time=1000 * late.max()), line, False)


def _gaps_between_repeats(file: PickFile) -> Floats:
    """Return the differences in s between successive picks of one shot at one place."""
    picks = file.picks
    station = first_at_each_place(file.position)
    pair = (picks.shot * len(station) + station[picks.geophone])[picks.used]
    time = picks.time[picks.used]
    order = np.lexsort((time, pair))
    return np.diff(time[order])[np.diff(pair[order]) == 0]


def _misplaced_shots(file: PickFile) -> list[int]:
    """Return the shots whose times do not rise from their nearest geophones."""
    offsets, picks = file.offsets(), file.picks
    misplaced = []
    for shot, every in gathers(picks.shot).items():
        own = every[picks.used[every] & (picks.time[every] > 0)]
        if len(own) < FEWEST_PICKS:
            continue
        offset, time = offsets[own], picks.time[own]
        earliest_is_far = offset[time.argmin()] - offset.min() > FAR_SHARE * np.ptp(offset)
        if earliest_is_far and rise(offset, time) < GOOD_CORRELATION:
            misplaced.append(shot)
    return misplaced


def _mirrored_offsets(file: PickFile) -> Floats:
    """Return each pick's offset with its shot reflected in the centre of the receivers."""
    centre = file.position[np.unique(file.picks.geophone)].mean()
    mirrored_shot = 2 * centre - file.position[file.picks.shot]
    return np.abs(mirrored_shot - file.position[file.picks.geophone])


def _fits_better(offsets: Floats, file: PickFile) -> bool:
    """Tell whether the times rise well with other `offsets`, and clearly better than with the file's own."""
    own = rise(file.offsets(), file.picks.time)
    return rise(offsets, file.picks.time) > max(GOOD_CORRELATION, own + CLEARLY_BETTER)
