"""A line for the screen, light or dark: picks by layer above the section, and one shot's traces behind its picks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from io import BytesIO

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import to_hex
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.patheffects import withStroke

from ...errors import BedrockError
from ...formats.records.record import Record
from ...numerics import Booleans, Floats, Integers
from ...refraction.profile import shot_sides
from ...section import Mistie, Section
from ...survey import Line, Survey
from ...translation import tr
from ..palette import GROUND_COLOUR
from ..paper import LEGEND, literal
from .gathers import wiggles_of
from .line_sheets import LineSheet, draw_marks
from .sections import draw_section, lowest_level
from .tomograms import draw_levels, draw_rays, draw_tomogram

# For no layer, then from the direct wave down. They show on either background, and to the colour-blind.
LAYER_COLOURS = np.array(["#8c8c8c", "#e69f00", "#2a8fd6", "#009e73", "#cc79a7"])
LEFT_OUT_COLOUR, OVERLAY_COLOUR = "#f0443e", "#a04de6"
FONT_SIZE = 8
ABOVE_PICKS = 4.5  # z-order


@dataclass(frozen=True)
class Theme:
    """The colours of the background and of text and lines."""

    paper: str = "#ffffff"
    ink: str = "#222222"


@dataclass(frozen=True, eq=False)
class LineView:
    """A line of a survey, with the section of `method` and that of a second method to compare it with.

    While the picks are being edited, the sections may be those of an earlier state of the line.
    """

    survey: Survey
    line: Line
    meetings: Sequence[Mistie] = ()
    section: Section | None = None
    method: str = ""
    overlay: Section | None = None
    overlay_method: str = ""

    @cached_property
    def points(self) -> Floats:
        """Each pick's chainage in m and time in ms."""
        return np.column_stack([self.line.chainage[self.line.picks.geophone], 1000 * self.line.picks.time])

    @cached_property
    def verdicts(self) -> tuple[Integers, Booleans]:
        """Each pick's layer, which is the assigned one or else the model's, and whether the method set it aside."""
        picks = self.line.picks
        layer, aside = np.zeros(len(picks.time), int), np.zeros(len(picks.time), bool)
        if self.section is not None:
            earlier = self.section.line.picks
            places = {pair: index for index, pair in enumerate(zip(earlier.shot.tolist(), earlier.geophone.tolist()))}
            index = np.array([places.get(pair, -1) for pair in zip(picks.shot.tolist(), picks.geophone.tolist())], int)
            index = np.arange(len(index)) if earlier is picks else index
            layer = np.where(index >= 0, self.section.layer[index], 0)
            aside = (index >= 0) & (earlier.used & ~self.section.used)[index] & picks.used
        return np.where(picks.layer > 0, picks.layer, layer), aside


def draw_line_view(figure: Figure, view: LineView, theme: Theme, rays: bool) -> tuple[Axes, Axes]:
    """Fill an empty figure, and return the axes of the times and of the ground. They share the chainage."""
    times, ground = figure.subplots(2, sharex=True, gridspec_kw={"height_ratios": (5, 4)})
    _draw_picks(times, view, theme)
    if view.section is not None:
        _draw_ground(ground, view, view.section, rays)
    else:
        ground.plot(view.line.chainage, view.line.geophones.z, "-v", color=GROUND_COLOUR, linewidth=1, markersize=2.5)
    margin = 0.04 * max(view.line.chainage[-1], 1.0)
    ends = (-margin, view.line.chainage[-1] + margin)
    shots = view.line.shot_chainage
    place = np.clip(shots, ends[0] + margin / 3, ends[1] - margin / 3)
    for marker, size, side in (("*", 8, 0), ("<", 5, -1), (">", 5, 1)):
        shown = place[np.sign(shots - place) == side]
        times.plot(shown, 0 * shown, marker, color=theme.ink, markersize=size, markeredgewidth=0)
    ground.set(xlim=ends, xlabel=tr("Chainage (m)"), ylabel=tr("Elevation (m)"))
    _apply_theme(figure, theme)
    fit_margins(figure)
    return times, ground


def line_view_file(view: LineView, rays: bool, limits: Sequence[Floats], kind: str) -> bytes:
    """Return the figure on white as "png", "svg" or "pdf". `limits` has the ranges along and up of each panel."""
    figure, content = Figure(figsize=(9, 6.5)), BytesIO()
    for panel, (along, up) in zip(draw_line_view(figure, view, Theme(), rays), limits):
        panel.set(xlim=along, ylim=up)
    title = tr("Line {name}").format(name=view.line.name)
    if view.section is not None:
        text = tr("{line}, interpreted alone: {method}, misfit {rms:.2f} ms")
        title = text.format(line=title, method=view.method, rms=1000 * view.section.rms)
    figure.suptitle(literal(title), y=0.99, fontsize=10)
    figure.savefig(content, format=kind, dpi=200)
    return content.getvalue()


def fit_margins(figure: Figure) -> None:
    """Leave the same room for labels and legends at any size. A layout engine would slow every redraw."""
    width, height = np.maximum(72 * figure.get_size_inches(), 200)
    left, right, bottom, top, between = 42, 8, 30, 28, 30  # points
    panel = (height - bottom - top - between) / 2
    figure.subplots_adjust(left / width, bottom / height, 1 - right / width, 1 - top / height, hspace=between / panel)


def _draw_picks(axes: Axes, view: LineView, theme: Theme) -> None:
    picks, points, (layer, aside) = view.line.picks, view.points, view.verdicts
    kept = picks.used & ~aside
    handles = []
    for number in np.unique(layer[kept]):
        name = {0: tr("Picked"), 1: tr("Direct wave")}.get(number, tr("Layer {number}").format(number=number))
        look = {"color": layer_colour(number), "markeredgewidth": 0, "zorder": 3}
        own = kept & (layer == number)
        handles += axes.plot(*points[own & (picks.layer == 0)].T, "o", markersize=3.6, label=name, **look)
        axes.plot(*points[own & (picks.layer > 0)].T, "s", markersize=4.4, **look)
    if (kept & (picks.layer > 0)).any():
        handles.append(Line2D([], [], color=theme.ink, marker="s", markersize=3, linestyle="", label=tr("Assigned")))
    for which, marker, name in ((~picks.used, "x", tr("Excluded")), (aside, "o", tr("Set aside"))):
        if which.any():
            look = {"color": LEFT_OUT_COLOUR, "markerfacecolor": "none", "zorder": 4}
            handles += axes.plot(*points[which].T, marker, markersize=4.5, label=name, **look)
    if view.section is not None:
        steps, layers = _model_steps(view.section)
        axes.add_collection(LineCollection(steps, colors=layer_colour(layers).tolist(), linewidths=0.8, alpha=0.8))
        handles.append(Line2D([], [], color=theme.ink, linewidth=0.8, label=tr("Modelled")))
    if view.overlay is not None:
        axes.add_collection(LineCollection(_model_steps(view.overlay)[0], colors=OVERLAY_COLOUR, linewidths=0.6))
    # Every pick stays within reach of the mouse, unless it is so wild that it would flatten the rest.
    latest = min(points[:, 1].max(initial=1.0), 2 * points[kept, 1].max() if kept.any() else np.inf)
    axes.set(ylim=(-0.04 * latest, 1.12 * latest), ylabel=tr("Time (ms)"))
    axes.grid(alpha=0.25)
    if handles:
        axes.legend(handles=handles, **(LEGEND | {"ncol": 5, "columnspacing": 1.0, "handletextpad": 0.3}))


def layer_colour(layer: Integers) -> np.ndarray:
    """Return the colours of layers, counted from 1 for the direct wave."""
    return LAYER_COLOURS[np.minimum(layer, len(LAYER_COLOURS) - 1)]


def _model_steps(section: Section) -> tuple[Floats, Integers]:
    """The modelled curves as steps from geophone to geophone, in m and ms, and the layer of each step."""
    line = section.line
    points = np.column_stack([line.chainage[line.picks.geophone], 1000 * section.model_time])
    sides = [picks for _, _, picks in shot_sides(line, np.isfinite(section.model_time))]
    pairs = np.concatenate([np.zeros((0, 2), int), *(np.column_stack([side[:-1], side[1:]]) for side in sides)])
    return points[pairs], section.layer[pairs].max(axis=1)


def _draw_ground(axes: Axes, view: LineView, section: Section, rays: bool) -> None:
    sheet = LineSheet.of(section, view.survey.boreholes, view.meetings, view.survey.faults)
    floor = sheet.floor if view.overlay is None else min(sheet.floor, lowest_level(view.overlay))
    tomogram = section.tomogram
    if tomogram is None:
        draw_section(axes, section, floor)
    else:
        image = draw_tomogram(axes, tomogram)
        draw_levels(axes, section)
        bar = axes.figure.colorbar(image, axes.inset_axes((0.03, 0.13, 0.3, 0.035)), orientation="horizontal")
        bar.ax.text(1.03, 0.5, "m/s", transform=bar.ax.transAxes, va="center", fontsize=FONT_SIZE - 1)
    paths = section.rays if tomogram is None else tomogram.rays
    if rays and paths is not None:
        draw_rays(axes, paths, section.used)
        axes.collections[-1].set(zorder=1.5, alpha=0.12, linewidth=0.3)  # under the interfaces
    draw_marks(axes, sheet)
    if view.overlay is not None:
        other = view.overlay.line
        look = {"color": OVERLAY_COLOUR, "linestyle": "--", "zorder": 4}
        for refractor in view.overlay.refractors:
            axes.plot(other.chainage, other.geophones.z - refractor.depth, linewidth=0.7, **look)
        rock = other.geophones.z - view.overlay.bedrock.depth
        halo = [] if tomogram is None else [withStroke(linewidth=3, foreground="white")]
        axes.plot(other.chainage, rock, linewidth=1.6, label=literal(view.overlay_method), path_effects=halo, **look)
    axes.set_ylim(floor, sheet.floor + sheet.height * sheet.vertical_scale / 1000)
    axes.legend(**(LEGEND | {"ncol": 3, "columnspacing": 1.0}))


def _apply_theme(figure: Figure, theme: Theme) -> None:
    figure.set_facecolor(theme.paper)
    for axes in [each for panel in figure.axes for each in (panel, *panel.child_axes)]:
        axes.set_facecolor(theme.paper)
        is_panel = axes in figure.axes  # or else a colour bar
        axes.tick_params(colors=theme.ink, labelsize=FONT_SIZE if is_panel else FONT_SIZE - 1)
        legend = axes.get_legend()
        for spine in axes.spines.values():
            spine.set_edgecolor("#888888")
        words = [axes.xaxis.label, axes.yaxis.label, *(legend.get_texts() if legend else ())]
        for text in words if is_panel else axes.texts:
            text.set(color=theme.ink, fontsize=FONT_SIZE)
        for line in [*axes.lines, *(legend.get_lines() if legend else ())]:
            if to_hex(line.get_color()) == GROUND_COLOUR:
                line.set_color(theme.ink)
            elif to_hex(line.get_color()) == "#000000":  # a borehole, which crosses both fills and background
                line.set_path_effects([withStroke(linewidth=3, foreground="white")])


@dataclass(frozen=True, eq=False)
class ShotTraces:
    """The line's `picks` of one shot, and for each its row in the `record`."""

    record: Record
    picks: Integers
    rows: Integers

    @classmethod
    def of(cls, record: Record, view: LineView, picks: Integers, channels: Integers | None) -> ShotTraces:
        """`channels` count from 1. Without them, the record must have a trace for each geophone of the line."""
        line = view.line
        count = len(record.samples)
        if channels is None and count == len(line.chainage):
            channels = 1 + np.argsort(np.argsort(line.geophones.number))[line.picks.geophone[picks]]
        known = np.zeros(0, bool) if channels is None else (channels >= 1) & (channels <= count)
        if channels is None or not known.any():
            text = tr("The traces of {file} cannot be matched to the picks. Give the picks a field channel, from 1.")
            raise BedrockError(text.format(file=record.name))
        return cls(record, picks[known], channels[known] - 1)


def draw_shot_traces(axes: Axes, view: LineView, traces: ShotTraces, theme: Theme) -> list[Artist]:
    """Fade the other shots, draw the traces with their picks on top, and return what was added."""
    picks, (layer, aside) = traces.picks, view.verdicts
    place, time = view.points[picks].T
    veil = Rectangle((0, 0), 1, 1, transform=axes.transAxes, color=theme.paper, alpha=0.8, linewidth=0)
    lobes, wiggles, _ = wiggles_of(traces.record, traces.rows, time / 1000, place, 0.7 * view.line.spacing)
    lobes.set(facecolor=theme.ink, alpha=0.25)
    wiggles.set(color=theme.ink)
    colours = np.where((view.line.picks.used & ~aside)[picks], layer_colour(layer[picks]), LEFT_OUT_COLOUR).tolist()
    added = [axes.add_artist(one) for one in (veil, lobes, wiggles)]
    added.append(axes.scatter(place, time, 22, colours, edgecolors=theme.paper, linewidths=0.5))
    for order, artist in enumerate(added):
        artist.set_zorder(ABOVE_PICKS + order / 10)
    return added
