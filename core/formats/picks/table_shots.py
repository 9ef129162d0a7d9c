"""Finds the shots of a table that has one row a geophone: in its headings, its title, or the times themselves."""

from __future__ import annotations

import re

import numpy as np

from ...errors import BedrockError
from ...findings import Finding
from ...numerics import Floats
from ...translation import tr
from ..tables.cells import parse_number, to_key
from ..tables.table import Sheet
from .table_layouts import FORWARD, REVERSE, counts_up

_NUMBER = r"[-+\u2212]?\d+(?:[.,]\d+)?"
_SHOT = "(?:shot|source|scoppio|sparo|sorgente)"
_SHOT_TITLE = rf"{_SHOT}\s*(?:at|a|x|pos|location|[=(@])\D{{0,12}}?({_NUMBER})"
NEAR = 2.0  # geophone spacings from the shot, within which the earliest pick is the direct wave; empirical


def positions_in_headings(headings: list[str]) -> Floats | None:
    """Return the shots' positions from headings such as "-2", "Shot 23.5 m" or "S1 (x=12)", if all give one."""
    found, marked = [], True
    for heading in headings:
        text = heading.lower()[:200]
        stated = re.search(rf"({_NUMBER})[ _]*(?:m|ft)\b", text) or re.search(rf"(?:[=@]|\bat|\bx) *({_NUMBER})", text)
        numbers = [stated[1]] if stated else re.findall(_NUMBER, text)
        value = parse_number(text)
        if value is None and numbers:
            value = parse_number(numbers[-1])
        # "S12" and "Shot 12" are names. Only a sign or decimals turn them into positions.
        if value is None or (not stated and len(numbers) > 2):
            return None
        marked &= bool(stated) or len(numbers) == 2
        found.append(value)
    values = np.array(found)
    if marked:
        return values
    worded = any(parse_number(heading) is None for heading in headings)
    if worded and (values == np.round(values)).all() and (values.min() > 0 or (values < 0).all()):
        return None
    return None if counts_up(values) else values


def names_in_headings(headings: list[str]) -> list[str]:
    """Return the shots' numbers from headings such as "S1" or "t1 (ms)"."""
    numbers = [re.search(r"\d+", heading) for heading in headings]
    return [(to_key(number[0]) or "") if number else heading for number, heading in zip(numbers, headings)]


def is_reversed_pair(headings: list[str]) -> bool:
    """Tell whether two columns are headed as the forward and the reverse shot, or not headed at all."""
    return len(headings) == 2 and all(not one or re.search(f"{FORWARD}|{REVERSE}", one.lower()) for one in headings)


def ends_of_pair(sheet: Sheet, x: Floats, times: Floats, given: float | None, findings: list[Finding]) -> Floats:
    """Return the positions of a forward and a reverse shot, equally far beyond the ends; one may be `given`."""
    low, high = float(x.min()), float(x.max())
    beyond = 0.0 if given is None else max(low - given, given - high)
    starts_low = [np.isfinite(one).any() and x[np.nanargmin(one)] < (low + high) / 2 for one in times.T]
    if starts_low[0] == starts_low[1]:
        raise no_shot_positions(sheet)
    ends = np.where(starts_low, low - beyond, high + beyond)
    text = tr(
        "{file} does not say where its two shots were, so they were put at {one:g} and {other:g}. "
        "If that is wrong, head the two columns with the shots' positions."
    )
    findings.append(Finding("shots_assumed", text.format(file=sheet.path.name, one=ends[0], other=ends[1])))
    return ends


def single_shot(sheet: Sheet, x: Floats, time: Floats, findings: list[Finding]) -> float:
    """Return the position of a file's only shot: from its title, or else where the earliest times run to zero."""
    lines = [" ".join(row.fields) for row in sheet.titles] + [" ".join(sheet.headings)]
    for line in lines:
        stated = re.search(_SHOT_TITLE, line.lower()[:200])
        stated = stated or re.match(rf"({_NUMBER})\b.*{_SHOT}", line.lower()[:200])
        position = parse_number(stated[1]) if stated else None
        if position is not None:
            text = tr('{file}: the shot was put at {position:g}, as the title "{title}" says.')
            message = text.format(file=sheet.path.name, position=position, title=line.strip()[:60])
            findings.append(Finding("shot_from_title", message, warning=False))
            return position
    position = _where_times_vanish(x[np.isfinite(time)], time[np.isfinite(time)])
    if position is None:
        text = tr(
            "{file} holds one shot and does not say where it was. Give the shot's position under the advanced "
            "parameters, or add a column shot_x."
        )
        raise BedrockError(text.format(file=sheet.path.name))
    text = tr(
        "{file} does not say where its shot was. It was put at {position:.1f}, where the earliest times run to zero; "
        "a trigger delay makes that wrong, and the depths with it. Give the shot's position if you know it."
    )
    findings.append(Finding("shots_assumed", text.format(file=sheet.path.name, position=position)))
    return position


def snap_clicks(sheet: Sheet, x: Floats, findings: list[Finding]) -> Floats:
    """Return positions that were clicked on a screen, and so have endless decimals, moved to an even spacing."""
    if len(x) < 6 or np.mean(np.abs(np.round(x, 4) - x) > 1e-9) < 0.8:
        return x
    rank = np.argsort(np.argsort(x))
    step, start = np.polyfit(rank, x, 1)
    moved = np.abs(start + step * rank - x).max()
    if not 0.02 * step < moved < 0.4 * step:
        return x
    rounded = float(f"{step:.2g}")
    step = rounded if abs(rounded / step - 1) < 0.005 else step
    even = np.round(np.mean(x - step * rank), 2) + step * rank
    text = tr(
        "{file}: the positions look like mouse clicks, and were moved by up to {moved:.2g} to a spacing of {step:g}."
    )
    message = text.format(file=sheet.path.name, moved=np.abs(even - x).max(), step=step)
    findings.append(Finding("clicks_snapped", message))
    return even


def no_shot_positions(sheet: Sheet) -> BedrockError:
    """Return the error for columns of times whose shots cannot be placed."""
    text = tr(
        "{file} has a column for each shot, but does not say where the shots were. Head each column with its "
        "shot's position and unit, such as 12.5 m, or give a station table as the coordinate file."
    )
    return BedrockError(text.format(file=sheet.path.name))


def _where_times_vanish(x: Floats, time: Floats) -> float | None:
    """Return the x at which the direct wave, t = |x - x_shot| / v, starts. It assumes no trigger delay."""
    x, first = np.unique(x, return_index=True)
    time = time[first]
    if len(x) < 4:
        return None
    at = int(time.argmin())
    if 0 < at < len(x) - 1:
        # The shot lies towards the earlier neighbour, and the direct wave takes equally long a metre to either side.
        other = at - 1 if time[at - 1] < time[at + 1] else at + 1
        if time[at] < 0 or time[other] <= 0:
            return None
        return float(x[at] + (x[other] - x[at]) * time[at] / (time[at] + time[other]))
    other = 1 if at == 0 else at - 1
    rise = time[other] - time[at]
    if not 0 <= time[at] < NEAR * rise:
        return None
    return float(x[at] - (x[other] - x[at]) * time[at] / rise)
