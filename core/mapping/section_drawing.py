"""A cross-section as plain lines and words, for layers and for CAD."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..numerics import Floats, consecutive_runs, round_up
from ..translation import tr
from .cross_section import CrossSection


@dataclass(frozen=True, eq=False)
class Stroke:
    """An unbroken line through chainages and levels in m.

    `kind` is "ground", "bedrock", "upper", "lower", "interface", "unit", "fault", "borehole" or "frame".
    """

    kind: str
    name: str
    chainage: Floats
    level: Floats


@dataclass(frozen=True)
class Label:
    """Words that start at a chainage and level, `height` high and turned by `angle` degrees."""

    text: str
    chainage: float
    level: float
    height: float
    angle: float = 0.0


def strokes(section: CrossSection) -> Iterator[Stroke]:
    """Yield the section's lines, broken at gaps. A unit runs along the ground; a fault hangs vertically from it."""
    chainage, (lower, upper) = section.chainage, section.band
    for kind, level in (("ground", section.ground), ("bedrock", section.bedrock), ("upper", upper), ("lower", lower)):
        yield from _unbroken(kind, "", chainage, level)
    for name, level in section.interfaces.items():
        yield from _unbroken("interface", name, chainage, level)
    for name, start, end in section.units:
        at = np.concatenate([[start], chainage[(chainage > start) & (chainage < end)], [end]])
        yield from _unbroken("unit", name, at, np.interp(at, chainage, section.ground))
    low, high = section.level_range() or (np.nan, np.nan)
    for name, place in section.faults:
        top = np.nan_to_num(np.interp(place, chainage, section.ground), nan=high)
        yield from _unbroken("fault", name, np.full(2, place), np.array([top, low - 1]))
    for hole in section.boreholes:
        name = hole.label if hole.reached else tr("{name}, no rock").format(name=hole.label)
        yield Stroke("borehole", name, np.full(2, hole.chainage), np.array([hole.top, hole.bottom]))


def _unbroken(kind: str, name: str, chainage: Floats, level: Floats) -> Iterator[Stroke]:
    for run in consecutive_runs(np.flatnonzero(np.isfinite(level))):
        if len(run) > 1:
            yield Stroke(kind, name, chainage[run], level[run])


def draw_sections(sections: Sequence[CrossSection], exaggeration: float) -> tuple[list[Stroke], list[Label]]:
    """Return the sections side by side, with axes. Levels are multiplied by `exaggeration`, and never shifted."""
    lines: list[Stroke] = []
    labels: list[Label] = []
    left = 0.0
    for section in sections:
        own = [replace(one, level=one.level * exaggeration) for one in strokes(section)]
        frame, words = _annotate(section, own, exaggeration)
        lines += [replace(one, chainage=one.chainage + left) for one in own + frame]
        labels += [replace(one, chainage=one.chainage + left) for one in words]
        step = round_up(section.length / 2)
        left += step * np.ceil(section.length / step + 1)
    return lines, labels


def _annotate(section: CrossSection, own: list[Stroke], exaggeration: float) -> tuple[list[Stroke], list[Label]]:
    size, length = section.length / 120, section.length
    low, high = section.level_range() or (0.0, 1.0)
    step = round_up(max((high - low + 1) / 8, 2 * size / exaggeration))
    levels = step * np.arange(np.floor((low - 1) / step), np.ceil(high / step) + 1)
    bottom, top = float(levels[0] * exaggeration), float(levels[-1] * exaggeration)
    paths = [([0, 0, length], [top, bottom, bottom])]
    title = tr("{name}: metres, vertical exaggeration {factor:g}").format(name=section.name, factor=exaggeration)
    words = [Label(title, 0, bottom - 9 * size, 1.5 * size)]
    for level in levels.tolist():
        paths.append(([-size, 0], [level * exaggeration] * 2))
        words.append(Label(f"{level:g}", -6 * size, level * exaggeration, size))
    for place in np.arange(0, length * (1 + 1e-9), round_up(length / 12)).tolist():
        paths.append(([place, place], [bottom, bottom - size]))
        words.append(Label(f"{place:g}", place, bottom - 2.5 * size, size))
    for name, start, end in section.units:
        paths.append(([start, start, end, end], [bottom - size * drop for drop in (4, 6, 6, 4)]))
        words.append(Label(name, start + size / 2, bottom - 5.5 * size, size))
    free = -np.inf
    for one in sorted(own, key=lambda one: one.chainage[0]):
        place, above = float(one.chainage[0]), float(one.level[0]) + size / 2
        if one.kind == "interface":
            words.append(Label(one.name, place, above, size))
        elif one.kind in ("borehole", "fault"):
            words.append(Label(one.name, max(place, free), above, size, 90))
            free = words[-1].chainage + 1.5 * size
    return [Stroke("frame", "", np.array(x, float), np.array(y, float)) for x, y in paths], words
