"""The rule that finds rockhead in a log."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby

from ...strata import ROCK, SOIL, UNKNOWN, VOID, WEATHERED, Log, Stratum
from ...translation import tr
from .hole import Interval
from .lithology import material_of
from .weathering import NUMERALS, VAGUE, grade_in_words, grade_of_mark, is_called_weathered

DESCRIPTIONS, GRADES, CORES = "descriptions", "grades", "cores"
# In m; all three are empirical.
LARGEST_BOULDER = 3.0
SLIGHT = 0.3  # so little unclassed ground leaves rockhead in no doubt
ROUNDING = 0.051  # a gap between two strata that is only how their depths were typed


@dataclass(frozen=True)
class RockRule:
    """What counts as rock, and which run of it is rockhead.

    `evidence` is DESCRIPTIONS, GRADES or CORES; None takes the first two together, and core runs in a hole that has
    neither. Rock is of `worst_grade` (1 to 6) or better. A core run needs `least_recovery` and `least_rqd`, in %.
    Rockhead tops the last unbroken run or, given a `thickness` in m, the first that is so thick.
    """

    evidence: str | None = None
    worst_grade: int = 3
    least_recovery: float = 50.0
    least_rqd: float = 0.0
    thickness: float | None = None
    rock_words: tuple[str, ...] = ()
    soil_words: tuple[str, ...] = ()

    def statement(self) -> str:
        """Say the rule in words."""
        if self.thickness is None:
            run = tr("Rockhead is the top of the last unbroken run of rock, so a boulder is not rockhead.")
        else:
            text = tr("Rockhead is the top of the first run of rock that is {thickness:g} m thick or ends the hole.")
            run = text.format(thickness=self.thickness)
        rock = {
            None: tr(
                "Rock is what is described as rock, of weathering grade {grade} or better where one is given. In a "
                "hole with core runs alone, it is solid core with {recovery:g} % recovery and an RQD of {rqd:g} % "
                "or more."
            ),
            DESCRIPTIONS: tr("Rock is what is described as rock, unless it is described as worse than grade {grade}."),
            GRADES: tr("Rock is ground of weathering grade {grade} or better."),
            CORES: tr("Rock is solid core with {recovery:g} % recovery and an RQD of {rqd:g} % or more."),
        }[self.evidence]
        rock = rock.format(grade=NUMERALS[self.worst_grade - 1], recovery=self.least_recovery, rqd=self.least_rqd)
        return " ".join([run, rock, tr("Voids and lost core do not break a run.")])


@dataclass(frozen=True)
class Rockhead:
    """`depth` along the hole to rock or, if not `reached`, to the base of what is known to be none. All in m.

    Other readings would put rock at `passed`, the top of a run too thick for a boulder; at `higher`, the top of
    unclassed ground just above; or at `lower`, beneath unclassed ground under thin rock. `proved` is the rock drilled.
    """

    depth: float
    reached: bool
    passed: float | None = None
    higher: float | None = None
    lower: float | None = None
    proved: float = 0.0


def class_log(intervals: Sequence[Interval], rule: RockRule) -> Log:
    """Return the strata from the ground down, without gaps or overlaps; none if the rule has nothing to go by."""
    described = [one for one in intervals if one.description or one.legend]
    graded = [one for one in intervals if one.grade]
    cored = [one for one in intervals if not all(map(math.isnan, (one.recovery, one.solid, one.rqd)))]
    by_cores = rule.evidence == CORES or (rule.evidence is None and not described and not graded)
    if rule.evidence == DESCRIPTIONS:
        graded = []
    needed = cored if by_cores else graded if rule.evidence == GRADES else described + graded
    if not needed:
        return ()
    # Grades and core runs begin where the driller met something to grade or to core.
    start = 0.0 if described and not by_cores and rule.evidence != GRADES else min(one.top for one in needed)
    used = cored if by_cores else described + graded
    edges = sorted({0.0, *(depth for one in used for depth in (one.top, one.base))})
    log: list[Stratum] = []
    for top, base in zip(edges, edges[1:]):
        here = list(dict.fromkeys(one for one in used if one.top <= top and base <= one.base))
        if base - top < ROUNDING and not here and log:
            log[-1] = replace(log[-1], base=base)
            continue
        material, words = _of_cores(here, rule) if by_cores else _of_words(here, rule)
        if base <= start:
            material = SOIL if material != ROCK else UNKNOWN
        if log and (log[-1].material, log[-1].description) == (material, words):
            log[-1] = replace(log[-1], base=base)
        else:
            log.append(Stratum(top, base, material, words))
    # A last row with a top and no base still says what the hole ended in.
    if ending := [one for one in used if one.top == one.base == edges[-1]]:
        material, words = _of_cores(ending, rule) if by_cores else _of_words(ending, rule)
        if material in (ROCK, WEATHERED, SOIL):
            log.append(Stratum(edges[-1], edges[-1], material, words))
    return tuple(log)


@lru_cache(maxsize=4096)
def _described(description: str, legend: str, rule: RockRule) -> str:
    texts = (description, legend)
    return next(filter(None, (material_of(text, rule.rock_words, rule.soil_words) for text in texts)), "")


def _of_words(here: list[Interval], rule: RockRule) -> tuple[str, str]:
    """The material and the description of a slice. No grade turns soil into rock: clays and boulders are graded too."""
    texts = list(dict.fromkeys(filter(None, (one.description or one.legend for one in here))))
    marks = [one for one in here if one.grade and rule.evidence != DESCRIPTIONS]
    words = "; ".join([*texts, *(tr("grade {grade}").format(grade=one.grade) for one in marks)])
    named = {_described(one.description, one.legend, rule) for one in here} - {""}
    if len(named) > 1:
        named.discard(VOID)
    material = UNKNOWN if len(named) > 1 else next(iter(named), "")
    if material in (SOIL, VOID):
        return material, words
    stated = [grade for one in marks if (grade := grade_of_mark(one.grade, one.scheme))]
    implied = [] if rule.evidence == GRADES else [grade for text in texts if (grade := grade_in_words(text))]
    if not implied and rule.evidence != GRADES and any(map(is_called_weathered, texts)):
        implied = [VAGUE]
    for grades in (stated, implied):
        best, worst = max(grades, default=(0, 7))
        if best > rule.worst_grade:
            return (SOIL if best == len(NUMERALS) else WEATHERED), words
        if worst <= rule.worst_grade and material != UNKNOWN and (material or grades is stated):
            return ROCK, words
    return (ROCK if material == ROCK and not marks and rule.evidence != GRADES else UNKNOWN), words


def _of_cores(here: list[Interval], rule: RockRule) -> tuple[str, str]:
    if not here:
        return UNKNOWN, ""
    run = here[0]
    figures = {"TCR": run.recovery, "SCR": run.solid, "RQD": run.rqd}
    words = ", ".join(f"{name} {value:g} %" for name, value in figures.items() if not math.isnan(value))
    # Clay is recovered in full too, but none of it is solid.
    is_solid = (run.rqd if math.isnan(run.solid) else run.solid) != 0
    if not is_solid or run.recovery < rule.least_recovery or run.rqd < rule.least_rqd:
        return (WEATHERED if run.solid > 0 or run.rqd > 0 else SOIL), words
    return (UNKNOWN if rule.least_rqd and math.isnan(run.rqd) else ROCK), words


def find_rockhead(log: Log, rule: RockRule) -> Rockhead | None:
    """Apply the rule to a classed log. None if nothing in it is classed."""
    runs = [list(run) for is_cover, run in groupby(log, lambda one: one.material in (SOIL, WEATHERED)) if not is_cover]
    runs = [run for run in runs if _rock_in(run) is not None]
    last = runs[-1] if runs and runs[-1][-1] is log[-1] else None
    thick = (run for run in runs if (_rock_in(run) or 0) >= (rule.thickness or LARGEST_BOULDER) - 1e-9)
    first_thick = next(thick, None)
    chosen = last if rule.thickness is None else first_thick or last
    passed = None if first_thick is None or first_thick is chosen else _rocks(first_thick)[0].top
    if chosen is None:
        cover = [one for one in log if one.material in (SOIL, WEATHERED)]
        return Rockhead(cover[-1].base, False, passed) if cover else None
    top = _rocks(chosen)[0].top
    higher = chosen[0].top if top - chosen[0].top > SLIGHT else None
    lower = None
    for above, below in zip(_rocks(chosen), _rocks(chosen)[1:]):
        if below.top - above.base > SLIGHT and above.base - top < (rule.thickness or LARGEST_BOULDER):
            lower = below.top
    return Rockhead(top, True, passed, higher, lower, _rock_in(chosen) or 0.0)


def is_vaguely_weathered(stratum: Stratum) -> bool:
    """Tell whether a stratum was taken for rock although it is called weathered, with no degree."""
    text = stratum.description
    is_graded = grade_in_words(text) is not None or tr("grade {grade}").format(grade="") in text
    return stratum.material == ROCK and not is_graded and is_called_weathered(text)


def _rocks(run: list[Stratum]) -> list[Stratum]:
    return [one for one in run if one.material == ROCK]


def _rock_in(run: list[Stratum]) -> float | None:
    """The thickness of a run's rock, or None if it has none."""
    return sum(one.base - one.top for one in _rocks(run)) if _rocks(run) else None
