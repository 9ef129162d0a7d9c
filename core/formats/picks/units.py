"""Brings picks as they were written to metres and seconds with z up, and says what was taken."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...numerics import Floats
from ...translation import tr
from ...units import AT_THE_SHOT, METRES, SECONDS, implausible_times, possible_time_units
from .interface import ImportOptions, RawPicks
from .pick_file import PickFile

METRES_IN_A_DEGREE = 1e5  # roughly, which is enough to tell units apart
# The rest are empirical.
LIKE_ITS_NEIGHBOURS = 2.5  # a factor in time, between picks at the same offset
ENDLESS = 0.9  # s; a time that is longer than this, and too long for its offset, marks a missing pick
MARKERS = (0.999, 9.99, 9.999, 99.9, 99.99, 99.999, 999.0, 9999.0)  # s; written for a missing pick


def to_si(raw: RawPicks, options: ImportOptions, title: str) -> PickFile:
    """Return the file in SI units. `title` names its format."""
    file, time_unit = raw.file, choose_time_unit(raw, options)
    length_unit = options.length_unit or raw.length_unit or "m"
    down = raw.z_down if options.z_down is None else options.z_down
    text = tr("{file}: read as {format}, with times in {time}, lengths in {length} and z {sign}. Columns: {columns}.")
    taken = {"time": time_unit, "length": length_unit, "sign": tr("down") if down else tr("up")}
    message = text.format(file=file.path.name, format=title, columns=raw.columns, **taken)
    findings = [Finding("format", message, warning=False)]
    if options.time_unit is None and raw.time_unit not in (None, time_unit):
        text = tr("{file}: the times cannot be in {stated} at these distances, and were read as {unit}.")
        message = text.format(file=file.path.name, stated=raw.time_unit, unit=time_unit)
        findings.append(Finding("milliseconds" if time_unit == "ms" else "time_unit", message))
    metres, seconds = METRES[length_unit], SECONDS[time_unit]
    file = replace(
        file,
        x=file.x if file.mapped else file.x * metres,
        z=file.z * (-metres if down else metres) + 0.0,
        depth=None if file.depth is None else file.depth * metres,
        picks=replace(file.picks, time=file.picks.time * seconds, error=file.picks.error * seconds),
        findings=(*findings, *file.findings),
        unit=metres,
    )
    return _mend_strays(file)


def choose_time_unit(raw: RawPicks, options: ImportOptions) -> str:
    """Return the key of the unit in which the times give a velocity that ground can have."""
    file = raw.file
    offset = _offsets(file) * METRES[options.length_unit or raw.length_unit or "m"]
    timed = (file.picks.time > 0) & (offset > 0)
    chosen = options.time_unit or raw.time_unit or "s"
    if not timed.any():
        return chosen
    slowness = float(np.median(file.picks.time[timed] / offset[timed]))
    possible = possible_time_units(slowness)
    if chosen in possible:
        return chosen
    if possible and options.time_unit is None:
        return possible[0]
    text = tr("{file}: times in {unit} would mean {speed:.3g} m/s. Check the time unit, length unit and columns.")
    speed = 1 / max(slowness * SECONDS[chosen], 1e-99)
    raise BedrockError(text.format(file=file.path.name, unit=chosen, speed=speed))


def _offsets(file: PickFile) -> Floats:
    in_degrees = file.mapped and np.ptp(file.x) + np.ptp(file.y) < 0.1
    return file.offsets() * (METRES_IN_A_DEGREE if in_degrees else 1.0)


def _mend_strays(file: PickFile) -> PickFile:
    """Correct single picks or shots in the other unit, where picks at the same offset bear that out."""
    picks, offset = file.picks, _offsets(file)
    timed = (picks.time > 0) & (offset > AT_THE_SHOT)
    fast, slow = implausible_times(offset, picks.time)
    sound = np.flatnonzero(timed & ~slow & ~fast)
    if not sound.size:
        return file
    groups = np.array_split(sound[np.argsort(offset[sound])], min(len(sound), 20))
    middles = np.array([(np.median(offset[group]), np.median(picks.time[group])) for group in groups])
    usual = np.interp(offset, middles[:, 0], middles[:, 1])
    other = np.where(slow, picks.time / 1000, picks.time * 1000)
    marker = np.isclose(picks.time[:, None], MARKERS, rtol=1e-9).any(axis=1)
    fits = (other < usual * LIKE_ITS_NEIGHBOURS) & (other > usual / LIKE_ITS_NEIGHBOURS)
    mended = timed & (slow | fast) & fits & ~marker
    endless = slow & ~mended & (picks.time > ENDLESS) & picks.used
    for which, code, text in (
        (mended, "mixed_units", tr("{file}: {count} times were 1000 times off, and were corrected (picks {picks}).")),
        (endless, "endless_time", tr("{file}: {count} times are far too long, and were excluded (picks {picks}).")),
    ):
        if which.any():
            file = file.reporting(code, text, count=which.sum(), picks=name_some(np.flatnonzero(which) + 1))
    picks = replace(picks, time=np.where(mended, other, picks.time), used=picks.used & ~endless)
    return replace(file, picks=picks)
