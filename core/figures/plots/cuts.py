"""Excavations in plan and in section."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize, to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator
from scipy.special import ndtri

from ...numerics import Floats, round_down
from ...planning.cut_sections import CutSection
from ...planning.cuts import Cut
from ...planning.quadrature import rings
from ...planning.terrain import PERCENTILES, Terrain
from ...translation import tr
from ..palette import COVER_COLOURS, DEPTH_RAMP, GROUND_COLOUR, colour_range, ramp_colours
from ..paper import BACKING, SMALL_PRINT, literal, place_axes, round_scale, scale_text, single_plot

# On paper, in mm.
LEFT, WIDTH, PLAN_HEIGHT, PLAN_KEY, SECTION_HEIGHT, KEY_ROW = 14, 164, 125, 24, 42, 3.6
PIXELS, LEVELS = 240, 200
MOST_NUMBERED, MOST_LETTERED = 150, 12
CLASS_RAMP, SECTION_COLOUR, ROCK_TOP_COLOUR = "YlOrRd", "#b2182b", "#08519c"
DUG_ROCK_COLOUR, UNDUG_OPACITY = "#8a9099", 0.3
LONGEST_LABEL = 38  # characters


def plan_figure(
    cuts: Mapping[int, Cut], hachures: Sequence[Floats], lines: Sequence[Floats], terrain: Terrain, north: float | None
) -> Figure:
    """Return the cuts with their numbers, their slopes and the `lines` of the sections, over the depth to rock.

    `north` is the bearing of true north from the local y axis, in radians clockwise; None if it is unknown.
    """
    outlines, strokes = [ring for cut in cuts.values() for ring in rings(cut.floor)], np.concatenate(hachures)
    places = np.concatenate([*outlines, *lines, strokes[:, 1]])
    size, middle = 1.15 * np.ptp(places, axis=0), (places.min(axis=0) + places.max(axis=0)) / 2
    scale = max(round_scale(size[0], WIDTH), round_scale(size[1], PLAN_HEIGHT))
    height = max(1000 * size[1] / scale, 50)
    figure, axes = single_plot(PLAN_KEY + height + 2, (LEFT, PLAN_KEY, WIDTH, height))
    low, high = (middle + side * np.array([WIDTH, height]) * scale / 2000 for side in (-1, 1))
    x, y = np.meshgrid(*(low + (np.arange(PIXELS)[:, None] + 0.5) / PIXELS * (high - low)).T)
    depth = np.maximum(terrain.ground(x, y) - terrain.rock(x, y), 0)
    extent, colours = (low[0], high[0], low[1], high[1]), Normalize(*colour_range(depth))
    image = axes.imshow(depth, DEPTH_RAMP, colours, aspect="auto", origin="lower", extent=extent, alpha=0.6)
    key = place_axes(figure, LEFT, 12, 60, 3)
    figure.colorbar(image, key, orientation="horizontal", label=tr("Depth to bedrock (m)"))

    handles: list[Artist] = []
    for shapes, label, style in (
        (outlines, tr("Floor"), {"color": "black", "linewidth": 1.0}),
        (list(strokes), tr("Slope"), {"color": GROUND_COLOUR, "linewidth": 0.35}),
        (lines, tr("Section"), {"color": SECTION_COLOUR, "linewidth": 0.7, "linestyle": "--"}),
    ):
        if len(shapes):
            axes.add_collection(LineCollection(shapes, **style))
            handles.append(Line2D([], [], label=label, **style))
    words = {"fontsize": SMALL_PRINT, "ha": "center", "va": "center", "bbox": BACKING, "clip_on": True}
    for line in lines if len(lines) <= MOST_LETTERED else ():
        axes.text(*line[0], "A", color=SECTION_COLOUR, **words)
        axes.text(*line[-1], "B", color=SECTION_COLOUR, **words)
    for number, cut in cuts.items() if len(cuts) <= MOST_NUMBERED else ():
        axes.text(*cut.floor.representative_point().coords[0], str(number), weight="bold", **words)
    axes.set(xlim=extent[:2], ylim=extent[2:])
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.xaxis.set_major_locator(MaxNLocator(6, prune="both"))
    axes.yaxis.set_major_locator(MaxNLocator(max(2, int(height / 25)), prune="both"))
    for tick in axes.get_yticklabels():
        tick.set(rotation=90, verticalalignment="center")
    figure.legend(handles=handles, loc="lower left", bbox_to_anchor=(0.44, 0), frameon=False, fontsize=SMALL_PRINT)
    _scale_and_north(figure, scale, north)
    return figure


def _scale_and_north(figure: Figure, scale: float, north: float | None) -> None:
    key = place_axes(figure, 110, 0, 68, 18)
    key.set(xlim=(0, 68), ylim=(0, 18))
    key.set_axis_off()
    words, metres = {"fontsize": SMALL_PRINT, "ha": "center", "va": "center"}, round_down(45 * scale / 1000)
    key.plot(25 + 500 * metres / scale * np.array([-1, 1]), [9, 9], "k|-", linewidth=1)
    key.text(25, 12, f"{metres:g} m", **words)
    key.text(25, 5, scale_text(scale), **words)
    heading, middle = np.array([math.sin(north or 0), math.cos(north or 0)]), np.array([60, 8])
    key.arrow(*(middle - 5 * heading), *(6 * heading), head_width=2.6, head_length=3.5, color="black", width=0.25)
    key.text(*(middle + 7 * heading), "y" if north is None else tr("N"), weight="bold", **words)


def section_figure(section: CutSection, title: str) -> Figure:
    """Return a section coloured by what the digger meets. Ground that stays is pale."""
    if section.method.ground is None:
        names, colours = [tr("Soil"), tr("Rock")], [COVER_COLOURS[1], DUG_ROCK_COLOUR]
    else:
        names = list(section.method.classes.names)
        colours = ramp_colours(CLASS_RAMP, len(names) + 1)[1:]
    handles: list[Artist] = [
        Patch(color=colour, label=literal(name[:LONGEST_LABEL])) for name, colour in zip(names, colours)
    ]
    key = KEY_ROW * math.ceil((len(handles) + 3) / 4) + 11
    figure, axes = single_plot(key + SECTION_HEIGHT + 6, (LEFT, key, WIDTH, SECTION_HEIGHT))
    chainage, margin = section.chainage, ndtri(PERCENTILES[-1] / 100) * section.sd
    lowest, highest = float(np.nanmin(section.face)), float(np.nanmax(section.ground))
    room = max(highest - lowest, 1.0)
    # Rock that lies not far below the floor belongs in the picture.
    deepest = np.fmin.reduce(section.rock - np.nan_to_num(margin), initial=lowest)
    bottom, top = max(deepest, lowest - room) - 0.12 * room, highest + 0.08 * room
    levels = bottom + (np.arange(LEVELS) + 0.5) / LEVELS * (top - bottom)
    found = section.materials(levels)
    picture = to_rgba_array([*colours, "white"])[found]
    picture[..., :3] = np.where(
        (levels > section.face[:, None])[..., None], picture, 1 - UNDUG_OPACITY * (1 - picture)
    )[..., :3]
    length = chainage[0] + chainage[-1]
    axes.imshow(
        picture.swapaxes(0, 1), aspect="auto", origin="lower", extent=(0, length, bottom, top), interpolation="nearest"
    )

    axes.plot(chainage, section.ground, color=GROUND_COLOUR, linewidth=0.5)
    handles += axes.plot(chainage, section.face, color="black", linewidth=1.2, label=tr("Excavation"))
    handles += axes.plot(chainage, section.rock, color=ROCK_TOP_COLOUR, linewidth=1, label=tr("Bedrock"))
    if np.isfinite(margin).any():
        bounds = np.minimum(section.rock + margin * [[-1], [1]], section.ground).T
        style = {"color": ROCK_TOP_COLOUR, "linewidth": 0.6, "linestyle": "--", "label": tr("Bedrock, P10 and P90")}
        handles.append(axes.plot(chainage, bounds, **style)[0])
    axes.set(xlim=(0, length), ylim=(bottom, top), xlabel=tr("Distance from A (m)"), ylabel=tr("Elevation (m)"))
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.set_title(literal(title), loc="left", fontsize=9)
    stretch = tr("Vertical exaggeration {factor:.2g}").format(factor=SECTION_HEIGHT / (top - bottom) * length / WIDTH)
    axes.set_title(stretch, loc="right", fontsize=SMALL_PRINT)
    figure.legend(
        handles=handles,
        loc="lower center",
        ncol=4,
        frameon=False,
        fontsize=SMALL_PRINT,
        borderaxespad=0,
        labelspacing=0.3,
    )
    return figure
