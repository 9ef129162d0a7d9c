"""What an import would give, for the screen: time curves and heights, or boreholes, beside their plan.

Nothing wild is clipped or hidden, since a wild value is what a misread column looks like.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import takewhile

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from ...formats.boreholes.results import Result
from ...numerics import Floats, Integers
from ...strata import MATERIALS
from ...survey import Line
from ...translation import tr
from ..palette import SERIES_COLOURS
from ..paper import literal
from .line_view import FONT_SIZE, LEFT_OUT_COLOUR, Theme
from .logs import LOOKS, log_key

MOST_SHOTS, MOST_HOLES, MOST_NAMES = 40, 20, 25  # that are drawn at once
LONGEST_NAME = 6  # letters
NAME_ROOM = 0.12  # between two holes that are both named, as a share of the plan
MANY_PICKS = 3000  # whose dots would run together
GEOPHONE_COLOUR, SHOT_COLOUR, DOUBT_COLOUR, OTHER_COLOUR = "#2a8fd6", "#d6604d", "#ee7733", "#999999"


@dataclass(frozen=True, eq=False)
class Plan:
    """Places as x + iy in the coordinates of the output: each line's `geophones` and `shots`, and the `holes`.

    `in_degrees` if those are longitude and latitude.
    """

    names: Sequence[str] = ()
    geophones: Sequence[Floats] = ()
    shots: Sequence[Floats] = ()
    holes: Floats = field(default_factory=lambda: np.zeros(0, complex))
    in_degrees: bool = False

    @property
    def is_placed(self) -> bool:
        """False for lines that have only distances, and all lie along the x axis."""
        return bool(self.holes.size or any(places.imag.any() for places in self.geophones))


class _InnerTicks(MaxNLocator):
    """Keeps clear of the ends of an axis, where a long coordinate would lose digits over the edge."""

    def tick_values(self, low: float, high: float) -> Floats:
        room = 0.12 * (high - low)
        ticks = super().tick_values(low + room, high - room)
        return ticks[(ticks >= low + room) & (ticks <= high - room)]


def shown_shots(line: Line) -> Integers:
    """Return the shots whose curves are drawn, in order along the line: all, or some that are evenly spread."""
    order = np.argsort(_shot_chainage(line), kind="stable")
    return order[np.linspace(0, len(order) - 1, min(len(order), MOST_SHOTS)).round().astype(int)]


def draw_line_preview(figure: Figure, line: Line, plan: Plan, theme: Theme) -> None:
    """Fill an empty figure with a line's times above its heights, and the plan of all lines."""
    times = figure.add_subplot(label="times")
    ground, site = figure.add_subplot(label="ground", sharex=times), figure.add_subplot(label="plan")
    shots = shown_shots(line)
    _draw_times(times, line, shots)
    times.tick_params(labelbottom=False)
    ground.plot(line.chainage, line.geophones.z, "-v", color=GEOPHONE_COLOUR, linewidth=0.8, markersize=2)
    levels = (line.shots.z - line.shots.depth)[shots]
    ground.plot(_shot_chainage(line)[shots], levels, "*", color=SHOT_COLOUR, markersize=6, markeredgewidth=0)
    low, high = min(line.geophones.z.min(), levels.min()), max(line.geophones.z.max(), levels.max())
    room = max(0.2 * (high - low), 0.5)
    ground.set(xlabel=tr("Chainage (m)"), ylabel=tr("Level (m)"), ylim=(low - room, high + room))
    ground.yaxis.set_major_locator(MaxNLocator(3))
    _draw_lines(site, plan, line.name)
    ends = plan.geophones[plan.names.index(line.name)][[0, -1]]
    for number, place in zip(line.geophones.number[[0, -1]], ends):
        _name(site, f"G{number}", place, theme)
    _finish(figure, site, plan, theme)


def draw_holes_preview(figure: Figure, holes: Sequence[Result], first: int, plan: Plan, theme: Theme) -> None:
    """Fill an empty figure with the columns of `MOST_HOLES` holes from the `first` on, and the plan of all."""
    logs, site = figure.add_subplot(label="logs"), figure.add_subplot(label="plan")
    shown = holes[first : first + MOST_HOLES]
    _draw_logs(logs, shown, theme)
    _draw_lines(site, plan, None)
    edge = {"edgecolors": theme.ink, "linewidths": 0.6, "zorder": 4}
    site.scatter(plan.holes.real, plan.holes.imag, s=18, c=[_fill(hole, theme) for hole in holes], marker="s", **edge)
    named: list[complex] = []
    everything = np.concatenate([plan.holes, *plan.geophones])
    room = NAME_ROOM * max(np.ptp(everything.real), np.ptp(everything.imag))
    for name, place in zip(_short([hole.name for hole in shown]), plan.holes[first:]):
        if all(abs(place - other) > room for other in named):
            _name(site, name, place, theme)
            named.append(place)
    _finish(figure, site, plan, theme)


def fit_preview(figure: Figure) -> None:
    """Leave the same room for labels at any size."""
    width, height = np.maximum(72 * figure.get_size_inches(), 100)
    left, right, bottom, top, between = 40, 6, 30, 6, 28  # points
    across, up = width - left - right - between, height - bottom - top
    boxes = {
        "times": (left, bottom + 0.24 * up + 5, 0.62 * across, 0.76 * up - 5),
        "ground": (left, bottom, 0.62 * across, 0.24 * up),
        "logs": (left, bottom, 0.62 * across, up - 10),
        "plan": (left + 0.62 * across + between, bottom, 0.38 * across, up),
    }
    for axes in figure.axes:
        axes.set_position(np.array(boxes[axes.get_label()]) / [width, height, width, height])


def _shot_chainage(line: Line) -> Floats:
    """A misread table may give a line of one geophone, which has no direction."""
    if len(line.chainage) > 1:
        return line.shot_chainage
    return np.hypot(line.shots.x - line.geophones.x[0], line.shots.y - line.geophones.y[0])


def _draw_times(axes: Axes, line: Line, shots: Integers) -> None:
    """Each branch is joined to its shot by dots, which run far and flat if the shot is misplaced."""
    picks = line.picks
    points = np.column_stack([line.chainage[picks.geophone], 1000 * picks.time])
    branches, leads, colours = [], [], []
    shot_colours = SERIES_COLOURS[np.arange(len(shots)) % 6]  # the rest are too dark for a dark theme
    for shot, colour in zip(shots, shot_colours):
        own, at = points[(picks.shot == shot) & picks.used], _shot_chainage(line)[shot]
        own = own[np.argsort(np.abs(own[:, 0] - at), kind="stable")]
        for branch in filter(len, (own[own[:, 0] >= at], own[own[:, 0] < at])):
            branches.append(branch)
            leads.append([(at, 0.0), branch[0]])
            colours.append(colour)
    axes.add_collection(LineCollection(branches, colors=colours, linewidths=0.8))
    axes.add_collection(LineCollection(leads, colors=colours, linewidths=0.8, linestyles=":"))
    size = 2.6 if sum(map(len, branches)) < MANY_PICKS else 1.0
    for colour in dict.fromkeys(shot_colours):
        own = shots[shot_colours == colour]
        look = {"color": colour, "markeredgewidth": 0}
        axes.plot(*points[np.isin(picks.shot, own) & picks.used].T, "o", markersize=size, **look)
        axes.plot(_shot_chainage(line)[own], np.zeros(len(own)), "*", markersize=8, **look)
    axes.plot(*points[np.isin(picks.shot, shots) & ~picks.used].T, "x", color=LEFT_OUT_COLOUR, markersize=3.5)
    axes.set_ylabel(tr("Time (ms)"))


def _draw_logs(axes: Axes, holes: Sequence[Result], theme: Theme) -> None:
    for material in MATERIALS:
        strata = [(at, one) for at, hole in enumerate(holes) for one in hole.log if one.material == material]
        if strata:
            places, tops, bases = np.array([(at, one.top, one.base) for at, one in strata]).T
            axes.bar(places, bases - tops, 0.45, tops, edgecolor="#888888", linewidth=0.4, **LOOKS[material])
    for at, hole in enumerate(holes):
        if not hole.log:
            axes.plot([at, at], [0, hole.depth], color=theme.ink, linewidth=1.2)
        look = {"markerfacecolor": _fill(hole, theme), "markeredgecolor": theme.ink, "markersize": 4.5}
        axes.plot(at, hole.depth, "s" if hole.reached else "v", zorder=4, **look)
        text = f"{'' if hole.reached else '>'}{hole.depth:.1f}"
        backing = {"facecolor": theme.paper, "alpha": 0.8, "linewidth": 0, "pad": 0.5}
        place = {"xytext": (0, -5), "textcoords": "offset points", "ha": "center", "va": "top", "bbox": backing}
        axes.annotate(text, (at, hole.depth), fontsize=6.5, color=theme.ink, rotation=90 * (len(holes) > 10), **place)
    deepest = max(max(1.2 * hole.depth, hole.log[-1].base if hole.log else 0.0, 1.0) for hole in holes)
    axes.set(xlim=(-0.7, len(holes) - 0.3), ylim=(1.05 * deepest, 0), ylabel=tr("Depth (m)"))
    axes.set_xticks(range(len(holes)))
    names = _short([hole.name for hole in holes])
    crowded = len(names) * (max(map(len, names)) + 1) > 45
    axes.set_xticklabels(map(literal, names), rotation=60 * crowded)
    if key := log_key(holes):  # type: ignore[arg-type]  # it reads only their logs
        look = {"frameon": False, "fontsize": 6, "borderaxespad": 0, "handlelength": 1, "columnspacing": 0.8}
        swatches, labels = [one for one, _ in key], [label.rpartition(": ")[2] for _, label in key]
        axes.legend(swatches, labels, loc="lower left", bbox_to_anchor=(-0.1, 1), ncol=5, labelcolor=theme.ink, **look)


def _fill(hole: Result, theme: Theme) -> str:
    return DOUBT_COLOUR if hole.doubtful else theme.ink if hole.reached else theme.paper


def _draw_lines(axes: Axes, plan: Plan, chosen: str | None) -> None:
    courses = [np.column_stack([places.real, places.imag]) for places in plan.geophones]
    axes.add_collection(LineCollection(courses, colors=OTHER_COLOUR, linewidths=1))
    is_named = len(plan.names) <= MOST_NAMES and plan.is_placed
    for name, short, geophones, shots in zip(plan.names, _short(plan.names), plan.geophones, plan.shots):
        if name == chosen:
            axes.plot(geophones.real, geophones.imag, "-o", color=GEOPHONE_COLOUR, linewidth=1, markersize=1.8)
            axes.plot(shots.real, shots.imag, "*", color=SHOT_COLOUR, markersize=6, markeredgewidth=0)
        elif is_named:
            _name(axes, short, geophones[-1], Theme(ink=OTHER_COLOUR))


def _short(names: Sequence[str]) -> list[str]:
    """Cut long names to their ends, where they differ as a rule."""
    common = "".join(letters[0] for letters in takewhile(lambda letters: len(set(letters)) == 1, zip(*names)))
    shared = len(common.rstrip("0123456789")) if len(names) > 1 else 0
    return [name if len(name) <= LONGEST_NAME else "…" + (name[shared:] or name)[1 - LONGEST_NAME :] for name in names]


def _name(axes: Axes, text: str, place: complex, theme: Theme) -> None:
    look = {"xytext": (0, 4), "textcoords": "offset points", "ha": "center", "fontsize": 6.5, "color": theme.ink}
    axes.annotate(literal(text), (place.real, place.imag), **look).set_clip_on(True)


def _finish(figure: Figure, site: Axes, plan: Plan, theme: Theme) -> None:
    """The plan is true to shape, and its coordinates are written in full, so that they can be recognised."""
    site.margins(0.14)
    site.autoscale_view()
    latitude = np.clip(np.mean(site.get_ylim()), -85, 85) if plan.in_degrees else 0.0
    site.set_aspect(1 / np.cos(np.radians(latitude)), adjustable="datalim")
    site.xaxis.set_major_locator(_InnerTicks(2))
    site.yaxis.set_major_locator(_InnerTicks(3))
    site.set_xlabel(tr("Plan") if plan.is_placed else tr("No map coordinates"))
    site.ticklabel_format(style="plain", useOffset=False)
    figure.set_facecolor(theme.paper)
    for axes in figure.axes:
        axes.set_facecolor(theme.paper)
        axes.ticklabel_format(axis="y", useOffset=False)
        axes.tick_params(colors=theme.ink, labelsize=FONT_SIZE - 1, length=2, pad=2)
        for spine in axes.spines.values():
            spine.set_edgecolor("#888888")
        for label in (axes.xaxis.label, axes.yaxis.label):
            label.set(color=theme.ink, fontsize=FONT_SIZE)
    site.tick_params(axis="y", labelrotation=90)
    for label in site.get_yticklabels():
        label.set_verticalalignment("center")
    fit_preview(figure)
