"""Gives each hole its vertical depth to rock, and says what is doubtful about it."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import BedrockError
from ...findings import Finding, name_some
from ...geology import BOREHOLE_SD, Boreholes
from ...progress import SILENT, Progress
from ...strata import ROCK, UNKNOWN, Log
from ...translation import tr
from .course import FLATTEST, SD_PER_METRE_ASIDE, SD_PER_METRE_UNPLACED, follow, is_inclined, is_too_flat, length_to
from .hole import SAME_DEPTH, Hole, Interval
from .rockhead import RockRule, class_log, find_rockhead, is_vaguely_weathered

THIN_PROOF = 0.5  # m of rock at the foot of a hole
MOST_INTERVALS = 5000  # in one hole


@dataclass(frozen=True)
class Result:
    """A hole that can be used, in vertical m. `x` and `y` are local m, above where it met rock or ended."""

    name: str
    x: float
    y: float
    ground: float
    depth: float
    depth_sd: float
    reached: bool
    doubtful: bool
    final_depth: float
    log: Log


def resolve(holes: Sequence[Hole], rule: RockRule, progress: Progress = SILENT) -> tuple[list[Result], list[Finding]]:
    """Return the holes that have a position and a depth, and what should be said of them and of the others.

    The holes are in local metres.
    """
    results: list[Result] = []
    notes: dict[str, list[str]] = defaultdict(list)
    for hole in progress.each(holes):
        if is_too_flat(hole.legs):
            notes["borehole_flat"].append(hole.name)
        elif (result := _result(hole, rule, notes) if hole.is_placed else None) is None:
            notes["incomplete_borehole"].append(hole.name)
        else:
            results.append(result)
    findings = []
    if any(hole.intervals for hole in holes):
        text = tr("{rule} Import boreholes can change this rule.").format(rule=rule.statement())
        findings.append(Finding("rockhead_rule", text, warning=False))
    layer = name_some(dict.fromkeys(hole.source for hole in holes))
    for code, (text, is_warning) in _messages().items():
        if notes[code]:
            names = name_some(dict.fromkeys(notes[code]))
            findings.append(Finding(code, text.format(names=names, layer=layer, flattest=FLATTEST), warning=is_warning))
    return results, findings


def as_boreholes(results: Sequence[Result]) -> Boreholes | None:
    """Return the holes as the methods take them, or None if there are none."""
    if not results:
        return None
    rows = [(one.x, one.y, one.depth, one.depth_sd, one.reached, one.doubtful) for one in results]
    x, y, depth, sd, reached, doubtful = np.array(rows, float).T
    names, logs = tuple(one.name for one in results), tuple(one.log for one in results)
    return Boreholes(names, x, y, depth, sd, reached > 0, doubtful > 0, logs)


def _messages() -> dict[str, tuple[str, bool]]:
    warnings = {
        "incomplete_borehole": tr(
            "Boreholes {names} of {layer} have no position or no depth, and were left out. Complete or delete them."
        ),
        "borehole_flat": tr(
            "Boreholes {names} are within {flattest:g} degrees of the horizontal, and were left out. "
            "Check their inclination: 90 is vertical."
        ),
        "unclassed_strata": tr(
            "These strata could not be classed as soil or rock: {names}. "
            "Name their materials under the words for rock or for soil in Import boreholes, "
            "and write grades as I to VI."
        ),
        "rock_passed_over": tr(
            "Boreholes {names} have rock too thick for a boulder above softer ground, and were marked doubtful. "
            "To take that rock, set the thickness that proves rock in Import boreholes."
        ),
        "rockhead_unsure": tr(
            "In boreholes {names}, ground next to rockhead is not logged, not recovered or not classed. "
            "They were marked doubtful: check their depths."
        ),
        "weathered_as_rock": tr(
            "In boreholes {names}, rockhead is the top of rock that is called weathered, with no degree. It was taken "
            "as grade III. To pass over that grade, set the worst weathering grade to 2 in Import boreholes."
        ),
        "log_disagrees": tr("In boreholes {names}, the stated depth to rock was taken, but the log gives another."),
        "rock_at_foot": tr(
            "Boreholes {names} end exactly at their depth to rock. If they found none, write > before that depth."
        ),
        "borehole_no_dip": tr(
            "Boreholes {names} are said to be inclined, but have no angle. They were marked doubtful: give their dip."
        ),
        "borehole_no_azimuth": tr(
            "Boreholes {names} are inclined in no stated direction. Their depths were made vertical and less sure, "
            "and they stand at their heads. Give them an azimuth."
        ),
    }
    notes = {
        "borehole_inclined": tr(
            "Boreholes {names} are inclined. Each stands above the point where it met rock or ended, with its "
            "vertical depth below its head."
        ),
        "rock_barely_proved": tr("Boreholes {names} end within half a metre of rockhead, which may be a boulder."),
        "borehole_dry": tr("Boreholes {names} stopped above rock, so their depths are lower bounds."),
    }
    return {code: (text, code in warnings) for code, text in (warnings | notes).items()}


def _result(hole: Hole, rule: RockRule, notes: dict[str, list[str]]) -> Result | None:
    if len(hole.intervals) > MOST_INTERVALS:
        text = tr("The hole {name} of {file} has more than {most} strata. Check the column of names.")
        raise BedrockError(text.format(name=hole.name, file=hole.source, most=MOST_INTERVALS))
    log = class_log(_closed(hole), rule)
    found = find_rockhead(log, rule)
    length, reached, doubtful, unsure = _stated_length(hole), hole.reached is not False, hole.doubtful, 0.0
    if not reached and length == 0 and hole.final_depth > 0:  # 0 stands for "none"
        length = math.nan
    notes["unclassed_strata"] += [
        f'"{one.description[:60]}"' for one in log if one.material == UNKNOWN and one.description
    ]
    if log and log[-1].material == UNKNOWN and not log[-1].description:
        notes["unclassed_strata"].append(f"{hole.name} ({log[-1].top:.1f}-{log[-1].base:.1f} m)")
    if hole.seems_inclined and not hole.legs:
        notes["borehole_no_dip"].append(hole.name)
        doubtful = True
    if reached and length > 0 and abs(length - hole.final_depth) < 0.005 and hole.reached is None:
        notes["rock_at_foot"].append(hole.name)
    if not math.isnan(length):
        if found and (found.reached != reached or (reached and abs(found.depth - length) > SAME_DEPTH)):
            notes["log_disagrees"].append(
                f"{hole.name} ({length:.1f} m; {'' if found.reached else '>'}{found.depth:.1f} m)"
            )
    elif found:
        length, reached = found.depth, found.reached
        others = [one for one in (found.higher, found.lower) if one is not None]
        if others:
            notes["rockhead_unsure"].append(f"{hole.name} ({length:.1f} m; {others[0]:.1f} m)")
            unsure = max(abs(one - length) for one in others) / 2
        if found.passed is not None:
            notes["rock_passed_over"].append(f"{hole.name} ({found.passed:.1f} m)")
        doubtful |= bool(others) or found.passed is not None
        if reached and found.proved < THIN_PROOF:
            notes["rock_barely_proved"].append(hole.name)
        if reached and is_vaguely_weathered(next(one for one in log if one.top == length and one.material == ROCK)):
            notes["weathered_as_rock"].append(hole.name)
    elif hole.reached is False and not math.isnan(hole.final_depth):
        length = hole.final_depth
    else:
        return None
    depth, shift, unplaced = follow(hole.legs, length)
    if is_inclined(hole.legs):
        notes["borehole_no_azimuth" if unplaced else "borehole_inclined"].append(hole.name)
    if not reached:
        notes["borehole_dry"].append(hole.name)
    own = BOREHOLE_SD if math.isnan(hole.depth_sd) else max(hole.depth_sd, 0.01)
    sd = math.hypot(own, unsure, SD_PER_METRE_ASIDE * abs(shift), SD_PER_METRE_UNPLACED * unplaced)

    def down(along: float) -> float:
        return follow(hole.legs, along)[0] if hole.legs and not math.isnan(along) else along

    final = _largest([hole.final_depth, *(one.base for one in log)])
    upright = hole.log or tuple(replace(one, top=down(one.top), base=down(one.base)) for one in log)
    x, y = hole.x + shift.real, hole.y + shift.imag
    return Result(hole.name, x, y, hole.ground, depth, sd, reached, doubtful, down(final), upright)


def _largest(values: Iterable[float]) -> float:
    return max((value for value in values if not math.isnan(value)), default=math.nan)


def _closed(hole: Hole) -> list[Interval]:
    """A stratum without a base ends at the next of its kind, or at the foot of the hole."""
    described = sorted(one.top for one in hole.intervals if one.description or one.legend)
    others = sorted(one.top for one in hole.intervals if not (one.description or one.legend))

    def closed(one: Interval) -> Interval:
        tops = described if one.description or one.legend else others
        below = bisect_right(tops, one.top)
        return replace(one, base=tops[below] if below < len(tops) else _largest([one.top, hole.final_depth]))

    return [closed(one) if math.isnan(one.base) else one for one in hole.intervals]


def _stated_length(hole: Hole) -> float:
    """The length along the hole to the depth or the level that its table gives, or NaN."""
    names = {"name": hole.name, "file": hole.source}
    length = length_to(hole.legs, hole.depth) if hole.is_vertical and not math.isnan(hole.depth) else hole.depth
    if not math.isnan(hole.level):
        below = hole.ground - hole.level
        if math.isnan(below) and math.isnan(length):
            text = tr(
                "The hole {name} of {file} has a level of rock and no ground level. "
                "Fill in a column ground_level, or give Import boreholes a DEM."
            )
            raise BedrockError(text.format(**names))
        if below < -SAME_DEPTH:
            text = tr(
                "The hole {name} of {file} has rock at level {level:.2f} m, above its ground at {ground:.2f} m. "
                "Correct one of them; if the first is a depth, head its column depth_to_rock."
            )
            raise BedrockError(text.format(level=hole.level, ground=hole.ground, **names))
        if math.isnan(length):
            length = length_to(hole.legs, max(below, 0.0))
        elif abs(follow(hole.legs, length)[0] - below) > SAME_DEPTH:
            text = tr(
                "The hole {name} of {file} has rock {depth:.2f} m down, but its levels put it at {below:.2f} m. "
                "Correct one of them, or choose the depth field."
            )
            raise BedrockError(text.format(depth=follow(hole.legs, length)[0], below=below, **names))
    if length > hole.final_depth + SAME_DEPTH > SAME_DEPTH:
        text = tr(
            "The hole {name} of {file} has rock at {depth:.2f} m, below its final depth of {final:.2f} m. "
            "Correct one of them, or the units in their headings."
        )
        raise BedrockError(text.format(depth=length, final=hole.final_depth, **names))
    return length
