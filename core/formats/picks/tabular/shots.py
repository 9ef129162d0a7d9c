"""Places the shots of a table that has no column of their positions: by its headings, its titles, or the times."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....errors import BedrockError
from ....findings import Finding, name_some
from ....numerics import Floats, Integers
from ....translation import tr
from ....units import METRES
from ...tables.cells import parse_number, plain_signs
from ...tables.columns import Columns
from ..fit import cannot_be_numbers, counts_up, far_shots, where_times_vanish
from ..pick_file import gathers
from .labels import FORWARD, PART, REVERSE, Label, Length
from .offsets import may_be_offsets

# All empirical.
NEAR = 2.0  # geophone spacings from the shot, within which the earliest pick is the direct wave
NEAREST = 4  # picks that show on which side of zero a shot was
BETTER, MUCH_BETTER = 0.02, 0.15  # in their correlation with offset


@dataclass(frozen=True, eq=False)
class Gathered:
    """For each pick: the place of its label among `texts`, the position `x` of its other end, and its time.

    `number` is that of its geophone, or NaN. `x` is in the unit `unit`, which may be empty.
    """

    columns: Columns
    texts: Sequence[str]
    labels: Sequence[Label]
    member: Integers
    x: Floats
    unit: str
    time: Floats
    number: Floats

    def name(self, label: int) -> str:
        """Name a label for a message."""
        return self.texts[label].replace(PART, " ").strip()[-60:]

    def sized(self, length: Length) -> float:
        """Return a length in the unit of `x`."""
        return length.value * METRES[length.unit] / METRES[self.unit] if length.unit and self.unit else length.value


def give_positions(labels: Sequence[Label], texts: Sequence[str]) -> bool:
    """Tell whether labels are positions. "S12" and "Shot 12" are names; a sign, a zero or decimals make positions."""
    if all(label.stated or label.geophones for label in labels):
        return not any(label.stated and label.geophones for label in labels)
    if not all(label.position for label in labels):
        return False
    values = np.array([_plain(label) for label in labels])
    if counts_up(values) and not any(label.stated for label in labels):
        return False
    are_bare = all(parse_number(text.rpartition(PART)[2]) is not None for text in texts)
    return are_bare or all(label.stated or label.paired for label in labels) or cannot_be_numbers(values)


def positions_in_labels(picks: Gathered, findings: list[Finding]) -> Floats:
    """Return the position of each label that `give_positions` accepts, and refuse those that the times deny."""
    along = np.array([picks.sized(label.position) if label.position else np.nan for label in picks.labels])
    own = gathers(picks.member)
    for place, label in enumerate(picks.labels):
        if label.geophones and not label.stated:
            along[place] = _at_geophones(picks, place)
    dashed = [place for place, label in enumerate(picks.labels) if label.dashed and along[place] and place in own]
    along[dashed] = _signed(picks, along, dashed, own)
    for place, members in own.items():
        offset = np.abs(picks.x[members] - along[place])
        is_sure = picks.labels[place].stated or not picks.columns.has("gx", "sx")
        if not is_sure and far_shots(picks.member[members], offset, picks.time[members])[0]:
            text = tr(
                '{file}: the heading "{heading}" would put its shot at {at:g}, but the earliest time is at {x:g}. '
                "Head each column with its shot's position and unit, such as 12.5 m."
            )
            values = {
                "heading": picks.name(place),
                "at": along[place],
                "x": picks.x[members][picks.time[members].argmin()],
            }
            raise picks.columns.refusal(text.format(file=picks.columns.source, **values))
    text = tr("{file}: positions were read as follows: {places}.")
    places = name_some((f'"{picks.name(place)}" = {at + 0.0:g}' for place, at in enumerate(along)), 12)
    findings.append(Finding("label_positions", text.format(file=picks.columns.source, places=places), warning=False))
    return along


def _plain(label: Label) -> float:
    """Return a bare number, in which a hyphen is no sign: "S-1" is a name."""
    value = label.position.value if label.position else np.nan
    return abs(value) if label.dashed else value


def _at_geophones(picks: Gathered, place: int) -> float:
    """Return the position of a shot at a geophone, or midway between two. Unnumbered geophones count from the first."""
    distinct = np.array(list(dict.fromkeys(picks.x.tolist())))
    counted = np.sort(distinct) if picks.x[0] <= picks.x[-1] else np.sort(distinct)[::-1]
    known = dict(zip(picks.number, picks.x)) if np.isfinite(picks.number).all() else dict(enumerate(counted, 1))
    ends = [known.get(number, np.nan) for number in picks.labels[place].geophones]
    own = np.flatnonzero(picks.member == place)
    if np.isfinite(ends).all() and len(ends) < 3 and len(distinct) > 1:
        earliest = picks.x[own[picks.time[own].argmin()]] if own.size else np.mean(ends)
        step = np.median(np.diff(np.sort(distinct)))
        # A shot a little beyond its end geophone is often named after it, and that geophone's time gives it away.
        there = picks.time[own][picks.x[own] == ends[0]] if len(ends) == 1 else np.zeros(0)
        is_late = there.size and len(own) > 2 and there.min() > 0.3 * np.sort(picks.time[own])[1]
        if abs(earliest - np.mean(ends)) <= 1.01 * step and not is_late:
            return float(np.mean(ends))
    text = tr(
        '{file}: the heading "{heading}" names a geophone, but the times do not start from there. '
        "Head each column with its shot's position and unit, such as 12.5 m."
    )
    raise picks.columns.refusal(text.format(file=picks.columns.source, heading=picks.name(place)))


def _signed(picks: Gathered, along: Floats, dashed: list[int], own: dict[int, Integers]) -> list[float]:
    """Decide for each dash whether it is a minus or a hyphen: by the earliest times, or else like the others."""
    is_blind = may_be_offsets(picks.columns, picks.member, picks.x, picks.time)
    gains = [0.0 if is_blind else _gain(picks.x[own[place]], picks.time[own[place]], -along[place]) for place in dashed]
    hyphens, minuses = (any(sign * gain > MUCH_BETTER for gain in gains) for sign in (1, -1))
    hyphens |= any(re.search(r"- *- *\d", plain_signs(text)) for text in picks.texts)
    some_have_none = any(along[place] > 0 for place in range(len(along)))
    usual = 1 if hyphens else -1 if minuses or some_have_none else 0
    signs = [np.sign(gain) if abs(gain) > MUCH_BETTER else usual if usual * gain > -BETTER else 0 for gain in gains]
    if 0 in signs:
        place = dashed[signs.index(0)]
        text = tr(
            '{file}: the heading "{heading}" may put its shot at {minus:g} or at {plus:g}, and the times do not '
            "show which. Write the position in brackets, such as ({minus:g} m) or ({plus:g} m)."
        )
        values = {"heading": picks.name(place), "minus": along[place], "plus": -along[place]}
        raise picks.columns.refusal(text.format(file=picks.columns.source, **values))
    return [-sign * along[place] for sign, place in zip(signs, dashed)]


def _gain(x: Floats, time: Floats, size: float) -> float:
    """Return how much better a shot at +`size` explains its times than one at -`size`, from -1 to 1."""
    if (time > 0).sum() >= NEAREST:
        x, time = x[time > 0], time[time > 0]
    nearest = np.argsort(time)[:NEAREST]
    beside = [np.argsort(np.abs(x - sign * size))[:2] for sign in (1, -1)]
    if not set(beside[0]) & set(beside[1]):
        return float(np.sign(time[beside[1]].mean() - time[beside[0]].mean()))
    fits = [_correlation(np.abs(x[nearest] - sign * size), time[nearest]) for sign in (1, -1)]
    return fits[0] - fits[1]


def _correlation(one: Floats, other: Floats) -> float:
    one, other = one - one.mean(), other - other.mean()
    return float(one @ other / max(np.sqrt((one @ one) * (other @ other)), 1e-30))


def is_reversed_pair(texts: Sequence[str]) -> bool:
    """Tell whether two columns are headed as the forward and the reverse shot, or not headed at all."""
    return len(texts) == 2 and all(not one or re.search(f"{FORWARD}|{REVERSE}", one.lower()) for one in texts)


def ends_of_pair(picks: Gathered, given: float | None, findings: list[Finding]) -> Floats:
    """Return the positions of a forward and a reverse shot, equally far beyond the ends; one may be `given`."""
    low, high = float(picks.x.min()), float(picks.x.max())
    beyond = 0.0 if given is None else max(low - given, given - high)
    starts_low = [picks.x[own][picks.time[own].argmin()] < (low + high) / 2 for own in gathers(picks.member).values()]
    if len(set(starts_low)) < 2:
        raise no_positions(picks.columns, "s")
    ends = np.where(starts_low, low - beyond, high + beyond)
    text = tr(
        "{file} does not say where its two shots were, so they were put at {one:g} and {other:g}. "
        "If that is wrong, head the two columns with the shots' positions."
    )
    findings.append(Finding("shots_assumed", text.format(file=picks.columns.source, one=ends[0], other=ends[1])))
    return ends


def shot_in_title(picks: Gathered, findings: list[Finding]) -> float:
    """Return the position of a table's only shot from its title, the only label of `picks`."""
    position = float(positions_in_labels(replace(picks, member=np.zeros(len(picks.x), int)), [])[0])
    text = tr('{file}: the shot was put at {position:g}, as the title "{title}" says.')
    message = text.format(file=picks.columns.source, position=position, title=picks.name(0))
    findings.append(Finding("shot_from_title", message, warning=False))
    return position


def shot_from_times(picks: Gathered, findings: list[Finding]) -> float:
    """Return the position of a table's only shot as that where the earliest times run to zero."""
    position = where_times_vanish(picks.x, picks.time, NEAR)
    if position is None:
        text = tr(
            "{file} holds one shot ({columns}) and does not say where it was. Give the shot's position under the "
            "advanced parameters, or add a column shot_x."
        )
        raise picks.columns.refusal(text.format(file=picks.columns.source, columns=picks.columns.describe()))
    text = tr(
        "{file} does not say where its shot was. It was put at {position:.1f}, where the earliest times run to zero; "
        "a trigger delay makes that wrong, and the depths with it. Give the shot's position if you know it."
    )
    findings.append(Finding("shots_assumed", text.format(file=picks.columns.source, position=position)))
    return position


def snap_clicks(file: str, x: Floats, findings: list[Finding]) -> Floats:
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
    findings.append(Finding("clicks_snapped", text.format(file=file, moved=np.abs(even - x).max(), step=step)))
    return even


def no_positions(columns: Columns, across: str) -> BedrockError:
    """Return the error for columns of times whose shots ("s") or geophones ("g") cannot be placed."""
    if across == "g":
        text = tr(
            "{file} has a row for each shot, but does not say where the geophones were. Head each column with its "
            "geophone's position and unit, such as 12.5 m, or give a station table as the coordinate file."
        )
    else:
        text = tr(
            "{file} has a column for each shot, but does not say where the shots were. Head each column with its "
            "shot's position and unit, such as 12.5 m, or give a station table as the coordinate file."
        )
    return columns.refusal(text.format(file=columns.source))
