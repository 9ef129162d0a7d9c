"""Figures at their size on A4 paper, and what their axes share. Lengths on paper are in mm."""

from __future__ import annotations

import math
from collections.abc import Sequence

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from ..translation import tr

MM_PER_INCH = 25.4
PAGE_WIDTH, PAGE_HEIGHT, MARGIN = 210, 297, 15
TEXT_WIDTH = PAGE_WIDTH - 2 * MARGIN
SMALL_PRINT = 7  # points
# Behind a label. A halo would turn its letters into outlines, which cannot be selected or searched.
BACKING = {"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 0.5}
# A legend in one row above its axes.
LEGEND = {"loc": "lower left", "bbox_to_anchor": (0, 1), "ncol": 6, "frameon": False, "fontsize": 7, "borderaxespad": 0}
# The scales on an engineer's rule, in each decade.
RULE_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)


def round_scale(metres: float, room: float) -> float:
    """Return the n of the largest customary scale 1:n at which so many metres fit into `room` mm."""
    least = max(1000 * metres / room, 10)
    decade = 10 ** math.floor(math.log10(least))
    return float(min(step * decade for step in RULE_SCALES if step * decade >= least * (1 - 1e-9)))


def scale_text(scale: float) -> str:
    """Return a scale as 1:n."""
    return f"1:{scale:.10g}"


def paper_figure(height: float) -> Figure:
    """Return a figure as wide as the text."""
    return Figure(figsize=(TEXT_WIDTH / MM_PER_INCH, height / MM_PER_INCH))


def place_axes(figure: Figure, left: float, bottom: float, width: float, height: float) -> Axes:
    """Return axes at an exact place. A layout engine would spoil the scale, and double the time."""
    across, up = figure.get_size_inches() * MM_PER_INCH
    axes = figure.add_axes((left / across, bottom / up, width / across, height / up))
    axes.tick_params(labelsize=SMALL_PRINT)
    for axis in (axes.xaxis, axes.yaxis):
        axis.label.set_fontsize(SMALL_PRINT + 1)
    return axes


def single_plot(height: float, frame: tuple[float, float, float, float]) -> tuple[Figure, Axes]:
    """Return a figure as wide as the text, and its axes. Their `frame` is left, bottom, width and height."""
    figure = paper_figure(height)
    return figure, place_axes(figure, *frame)


def literal(text: str) -> str:
    """Return a user's words so that matplotlib does not read dollar signs as formulas."""
    return text.replace("$", r"\$")


def depth_panels(labels: Sequence[str], deepest: float) -> tuple[Figure, list[Axes]]:
    """Return a figure of panels side by side, with depth (m) downwards."""
    figure, width = paper_figure(120), (TEXT_WIDTH - 14) / len(labels)
    panels = [place_axes(figure, 14 + index * width, 12, width - 6, 100) for index in range(len(labels))]
    for axes, label in zip(panels, labels):
        axes.set(xlabel=label, ylim=(deepest, 0))
        axes.grid(color="#e5e5e5", linewidth=0.5)
        axes.tick_params(labelleft=axes is panels[0])
    panels[0].set_ylabel(tr("Depth (m)"))
    return figure, panels


def plain_ticks(axis: Axis, steps: Sequence[float] = (1, 2, 5)) -> None:
    """Label a logarithmic axis with ordinary numbers, at these steps of each decade."""
    axis.set_major_locator(LogLocator(subs=steps))
    axis.set_major_formatter(StrMethodFormatter("{x:g}"))
    axis.set_minor_formatter(NullFormatter())
