"""A method's working plots, drawn from labelled curves."""

from __future__ import annotations

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...section import Working
from ..palette import SERIES_COLOURS
from ..paper import literal, single_plot

STYLES: dict[str, dict[str, Any]] = {
    "line": {"linewidth": 1},
    "points": {"linestyle": "", "marker": ".", "markersize": 4},
    "marks": {"linestyle": "", "marker": "*", "markersize": 10, "zorder": 4},
    "both": {"linewidth": 0.8, "marker": ".", "markersize": 4},
    "bold": {"linewidth": 2, "zorder": 3},
    "dashed": {"linewidth": 1, "linestyle": "--"},
    "faint": {"linewidth": 0.5, "alpha": 0.5, "zorder": 1},
}


def working_figure(working: Working) -> Figure:
    """Return one plot, with its legend to the right."""
    figure, axes = single_plot(62, (17, 11, 120, 44))
    draw_working(axes, working)
    return figure


def draw_working(axes: Axes, working: Working) -> None:
    """Draw the curves, each in a colour of its own unless it belongs to a group."""
    handles, labels = [], []
    for index, curve in enumerate(working.curves):
        colour = SERIES_COLOURS[(index if curve.group is None else curve.group) % len(SERIES_COLOURS)]
        (drawn,) = axes.plot(curve.x, curve.y, color=colour, **STYLES[curve.style])
        if curve.label:
            handles.append(drawn)
            labels.append(literal(curve.label))
    axes.set_title(literal(working.title), loc="left", fontsize=8)
    axes.set_xlabel(literal(working.x_label))
    axes.set_ylabel(literal(working.y_label))
    axes.ticklabel_format(useOffset=False)
    axes.grid(alpha=0.25)
    if handles:
        axes.legend(handles, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=6)
