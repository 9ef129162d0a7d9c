"""A borehole's log as a column on a section."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from matplotlib.axes import Axes
from matplotlib.patches import Patch, Rectangle
from matplotlib.transforms import ScaledTranslation, blended_transform_factory

from ...mapping.cross_section import ProjectedBorehole
from ...strata import MATERIALS, ROCK, SOIL, UNKNOWN, VOID, WEATHERED
from ...translation import tr
from ..paper import MM_PER_INCH

LOG_WIDTH = 2.2  # mm, at any zoom
# They differ in lightness or hatching, so that they print in grey.
LOOKS = {
    SOIL: {"facecolor": "#f2c14e"},
    WEATHERED: {"facecolor": "#c98a5b", "hatch": "//////"},
    ROCK: {"facecolor": "#4d5d73"},
    VOID: {"facecolor": "white"},
    UNKNOWN: {"facecolor": "white", "hatch": "xxxxxx"},
}
ROCKHEAD = {"marker": "_", "markersize": 11, "markeredgewidth": 1.5}
EDGE = {"edgecolor": "#111111", "linewidth": 0.4}


def draw_log(axes: Axes, hole: ProjectedBorehole) -> dict[str, Any]:
    """Draw the strata, each in its own box. Return what changes in the look of the line from the head to rock."""
    if not hole.log:
        return {}
    across = axes.figure.dpi_scale_trans + ScaledTranslation(hole.chainage, 0, axes.transData)
    where, width = blended_transform_factory(across, axes.transData), LOG_WIDTH / MM_PER_INCH
    for one in hole.log:
        box = Rectangle((-width / 2, hole.top - one.base), width, one.base - one.top, **LOOKS[one.material], **EDGE)
        box.set(transform=where, zorder=4.8)
        axes.add_artist(box)
    return {"linestyle": "none", "zorder": 5} | (ROCKHEAD if hole.reached else {})


def log_key(holes: Iterable[ProjectedBorehole]) -> list[tuple[Patch, str]]:
    """Return a swatch and a label for each material in the logs."""
    shown = {one.material for hole in holes for one in hole.log}
    labels = {
        SOIL: tr("Log: soil"),
        WEATHERED: tr("Log: decayed rock"),
        ROCK: tr("Log: rock"),
        VOID: tr("Log: void or lost core"),
        UNKNOWN: tr("Log: not classed"),
    }
    return [(Patch(**LOOKS[material], **EDGE), labels[material]) for material in MATERIALS if material in shown]
