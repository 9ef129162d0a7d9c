"""The site in plan. Axes are the map's own coordinates, at a round scale of ground distances."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib import patheffects
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from shapely.geometry.polygon import orient

from ...mapping import Surface
from ...mapping.grid import Grid
from ...numerics import Floats, round_down
from ...section import Mistie
from ...survey import Line
from ...translation import tr
from ..palette import DEPTH_RAMP, UNCERTAINTY_RAMP, colour_range
from ..paper import BACKING, SMALL_PRINT, TEXT_WIDTH, literal, place_axes, round_scale, scale_text, single_plot

MOST_PIXELS_ACROSS, MOST_CONTOURED_ACROSS = 1000, 400
MOST_CONTOUR_LABELS = 150
MOST_LABELLED_MISTIES = 30
MOST_NAMES = 40  # of one kind
LINE_COLOUR = "#b2182b"
HALO = [patheffects.withStroke(linewidth=2, foreground="white")]
# On paper, in mm: the frame of the map, the blank border within it, and the key beneath it.
LEFT, WIDTH, BORDER, KEY_HEIGHT = 8, 171, 4, 30


@dataclass(frozen=True, eq=False)
class Plan:
    """What every map of a site shows, in a frame at most `most_height` mm high.

    `north` is the bearing of true north from the local y axis, in radians clockwise; None if it is unknown.
    """

    surface: Surface
    lines: Sequence[Line]
    north: float | None
    most_height: float

    @property
    def scale(self) -> float:
        """The n of the scale 1:n."""
        grid = self.surface.grid
        return max(
            round_scale(grid.columns * grid.cell_size, WIDTH - 2 * BORDER),
            round_scale(grid.rows * grid.cell_size, self.most_height - 2 * BORDER),
        )

    @property
    def scale_note(self) -> str:
        """The scale, for a caption."""
        note = tr("Scale {scale} on A4 paper.").format(scale=scale_text(self.scale))
        return note if self.north is not None else note + " " + tr("The coordinates are local, so north is unknown.")


def depth_figure(plan: Plan, contour_interval: float | None) -> Figure:
    """Return the map of depth, with labelled contours if they have an interval in m."""
    surface = plan.surface
    figure, axes = _map_figure(plan, surface.depth, DEPTH_RAMP, tr("Depth to bedrock (m)"))
    if contour_interval is None:
        return figure
    low, high = surface.depth_range
    levels = contour_interval * np.arange(np.floor(low / contour_interval) + 1, np.ceil(high / contour_interval))
    x, y, depth = _thinned(surface.grid, surface.depth, MOST_CONTOURED_ACROSS)
    if len(levels) and min(depth.shape) > 1:
        contours = axes.contour(x, y, depth, levels, colors="#222222", linewidths=0.4)
        # Hundreds of labels would hide the map, and take long to place.
        if sum(map(len, contours.allsegs)) <= MOST_CONTOUR_LABELS:
            for label in axes.clabel(contours, fmt="%g", fontsize=6):
                label.set_bbox(BACKING)
    return figure


def uncertainty_figure(plan: Plan) -> Figure:
    """Return the map of the depth's standard deviation."""
    return _map_figure(plan, plan.surface.sd, UNCERTAINTY_RAMP, tr("Standard deviation of depth (m)"))[0]


def mistie_figure(plan: Plan, ties: Sequence[Mistie]) -> Figure:
    """Return the map of the mis-ties before tying. `ties` come largest first, and the first few are labelled."""
    figure, axes, handles = _frame(plan)
    x, y, before, sd = np.array([(tie.x, tie.y, tie.before, tie.sd) for tie in ties]).T
    x, y = plan.surface.grid.projection.from_local(x, y)
    size = np.abs(before)
    area = 12 + 130 * size / max(size.max(), 0.5)
    if len(plan.lines) > MOST_NAMES:
        area *= 0.2
    for chosen, colour, label in (
        (size <= 2 * sd, "#0077bb", tr("Within 2 standard deviations")),
        (size > 2 * sd, "#ee7733", tr("Beyond them")),
    ):
        handles.append(Line2D([], [], color=colour, marker="o", linestyle="", label=label))
        axes.scatter(x[chosen], y[chosen], area[chosen], colour, edgecolors="white", linewidths=0.5, zorder=3.5)
    crowded = 0.04 * max(np.ptp(axes.get_xlim()), np.ptp(axes.get_ylim()))
    for index, (east, north, value) in enumerate(zip(x, y, size[:MOST_LABELLED_MISTIES])):
        # Of several at one place, only the largest is labelled.
        if not np.any(np.hypot(x[:index] - east, y[:index] - north) < crowded):
            _label(axes, f"{value:.2f}", (east, north), (5, -9))
    _legend(figure, handles)
    return figure


def _map_figure(plan: Plan, values: Floats, ramp: str, title: str) -> tuple[Figure, Axes]:
    grid = plan.surface.grid
    figure, axes, handles = _frame(plan)
    extent = (grid.left, grid.left + grid.columns * grid.cell_width, grid.top - grid.rows * grid.cell_height, grid.top)
    colours = Normalize(*colour_range(values))
    image = axes.imshow(_thinned(grid, values)[2], ramp, colours, aspect="auto", interpolation="nearest", extent=extent)
    bar = figure.colorbar(image, place_axes(figure, LEFT, 19, 70, 3), orientation="horizontal", label=title)
    bar.solids.set_edgecolor("face")
    _legend(figure, handles)
    return figure, axes


def _frame(plan: Plan) -> tuple[Figure, Axes, list[Artist]]:
    """The map without its theme, and the entries of its legend."""
    grid = plan.surface.grid
    cell = 1000 * grid.cell_size / plan.scale  # mm
    height = max(grid.rows * cell + 2 * BORDER, 30)
    figure, axes = single_plot(KEY_HEIGHT + height + 1, (LEFT, KEY_HEIGHT, WIDTH, height))
    sides = np.array([-0.5, 0.5]) / cell
    axes.set_xlim(grid.left + (grid.columns / 2 + sides * WIDTH) * grid.cell_width)
    axes.set_ylim(grid.top + (sides * height - grid.rows / 2) * grid.cell_height)
    axes.xaxis.set_major_locator(MaxNLocator(6, prune="both"))
    axes.yaxis.set_major_locator(MaxNLocator(max(2, int(height / 25)), min_n_ticks=1))
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.tick_params(labelsize=6)
    for label in axes.get_yticklabels():
        label.set(rotation=90, verticalalignment="center")
    _scale_and_north(figure, plan)
    return figure, axes, [*_draw_lines(axes, plan), *_draw_geology(axes, plan.surface)]


def _scale_and_north(figure: Figure, plan: Plan) -> None:
    key = place_axes(figure, 0, 0, TEXT_WIDTH, KEY_HEIGHT)
    key.set(xlim=(0, TEXT_WIDTH), ylim=(0, KEY_HEIGHT))
    key.set_axis_off()
    words = {"fontsize": SMALL_PRINT, "ha": "center", "va": "center"}
    metres = round_down(60 * plan.scale / 1000)
    length = 1000 * metres / plan.scale
    left = 125 - length / 2
    for half, colour in enumerate(("black", "white")):
        corner = (left + half * length / 2, 20)
        key.add_patch(Rectangle(corner, length / 2, 1.5, facecolor=colour, edgecolor="black", linewidth=0.5))
    for share, text in ((0, "0"), (0.5, f"{metres / 2:g}"), (1, f"{metres:g} m")):
        key.text(left + share * length, 17.5, text, **words)
    key.text(125, 13, scale_text(plan.scale), **words)
    heading, middle = north_on_paper(plan), np.array([170, 16])
    arrow = {"head_width": 2.6, "head_length": 3.5, "length_includes_head": True, "color": "black", "width": 0.25}
    key.arrow(*(middle - 5 * heading), *(9 * heading), **arrow)
    key.text(*(middle + 6 * heading), "y" if plan.north is None else tr("N"), weight="bold", **words)


def north_on_paper(plan: Plan) -> Floats:
    """Return the unit vector, right and up, of true north; of the local y axis if north is unknown."""
    grid, bearing = plan.surface.grid, plan.north or 0.0
    x, y = grid.centres(np.array([grid.rows / 2]), np.array([grid.columns / 2]))
    step = np.array([0.0, 10.0])
    x, y = grid.projection.from_local(x[0] + step * np.sin(bearing), y[0] + step * np.cos(bearing))
    heading = np.array([(x[1] - x[0]) / grid.cell_width, (y[1] - y[0]) / grid.cell_height])
    return heading / np.hypot(*heading)


def _legend(figure: Figure, handles: Sequence[Artist]) -> None:
    style = {"frameon": False, "fontsize": SMALL_PRINT, "columnspacing": 1.2, "borderaxespad": 0, "labelspacing": 0.2}
    figure.legend(handles=handles, loc="lower left", bbox_to_anchor=(LEFT / TEXT_WIDTH, 0), ncol=5, **style)


def _label(axes: Axes, text: str, place: Sequence[float], shift: tuple[float, float] = (3, 3)) -> None:
    style = {"fontsize": SMALL_PRINT, "bbox": BACKING, "zorder": 5, "clip_on": True}
    axes.annotate(literal(text), (place[0], place[1]), shift, textcoords="offset points", **style)


def _draw_points(axes: Axes, places: Floats, marker: str, colour: str, label: str) -> list[Artist]:
    style = {"markersize": 4.5, "markeredgecolor": "black", "markeredgewidth": 0.6, "zorder": 4}
    return list(axes.plot(*places.T, marker, color=colour, label=label, **style)) if len(places) else []


def _draw_lines(axes: Axes, plan: Plan) -> list[Artist]:
    """Draw the lines, named at their first geophone, and mark the stations where rock was not reached."""
    project = plan.surface.grid.projection.from_local
    tracks = [np.column_stack(project(line.geophones.x, line.geophones.y)) for line in plan.lines]
    few = len(tracks) <= MOST_NAMES
    style = {"linewidths": 1.1, "path_effects": HALO} if few else {"linewidths": 0.3}
    axes.add_collection(LineCollection(tracks, colors=LINE_COLOUR, zorder=3, **style))
    for line, track in zip(plan.lines if few else (), tracks):
        _label(axes, line.name, track[0])
    stations = plan.surface.model.stations
    unseen = np.column_stack(project(stations.x, stations.y))[np.isnan(stations.depth)]
    handle = Line2D([], [], color=LINE_COLOUR, label=tr("Seismic line"))
    return [handle, *_draw_points(axes, unseen, "^", "#ff7f00", tr("Bedrock not reached"))]


def _draw_geology(axes: Axes, surface: Surface) -> list[Artist]:
    geology = surface.model.geology

    def project(x: Floats, y: Floats) -> Floats:
        return np.column_stack(surface.grid.projection.from_local(np.asarray(x), np.asarray(y)))

    handles: list[Artist] = []
    rings = [
        Path(project(*ring.xy), closed=True)
        for outcrop in geology.outcrops
        for part in map(orient, getattr(outcrop, "geoms", [outcrop]))
        for ring in (part.exterior, *part.interiors)
    ]
    if rings:
        style = {"fill": False, "hatch": "////", "edgecolor": "#5c3d1e", "linewidth": 0.7, "zorder": 2.5}
        handles.append(axes.add_patch(PathPatch(Path.make_compound_path(*rings), label=tr("Outcrop"), **style)))
    if geology.faults:
        traces = [project(fault.x, fault.y) for fault in geology.faults]
        axes.add_collection(LineCollection(traces, colors="black", linestyles="--", linewidths=1.4, zorder=3))
        handles.append(Line2D([], [], color="black", linestyle="--", label=tr("Mapped fault")))
    if geology.points is not None:
        handles += _draw_points(axes, project(geology.points.x, geology.points.y), "s", "white", tr("Other depth"))
    holes = geology.boreholes
    if holes is not None:
        places = project(holes.x, holes.y)
        handles += _draw_points(axes, places[holes.reached], "o", "white", tr("Borehole"))
        handles += _draw_points(axes, places[~holes.reached], "v", "white", tr("Borehole, no rock"))
        for name, place in zip(holes.name if len(places) <= MOST_NAMES else (), places):
            _label(axes, name, place)
    return handles


def _thinned(grid: Grid, values: Floats, most: int = MOST_PIXELS_ACROSS) -> tuple[Floats, Floats, Floats]:
    """Cell centres and values, no finer than a page can show."""
    step = int(np.ceil(max(values.shape) / most))
    x = grid.left + (np.arange(0, grid.columns, step) + 0.5) * grid.cell_width
    y = grid.top - (np.arange(0, grid.rows, step) + 0.5) * grid.cell_height
    return x, y, values[::step, ::step]
