"""A line's times above its section, at round scales, with what the line meets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from shapely.geometry import LineString

from ...geology import Boreholes, Fault
from ...mapping.cross_section import ProjectedBorehole
from ...section import Mistie, Section
from ...survey import Line
from ...translation import tr
from ..paper import BACKING, SMALL_PRINT, literal, paper_figure, place_axes, round_scale, scale_text
from .logs import draw_log, log_key
from .sections import draw_section, draw_times, lowest_level
from .tomograms import draw_levels, draw_rays, draw_tomogram

# On paper, in mm.
LEFT, WIDTH, TIMES_HEIGHT, USUAL_HEIGHT, MOST_HEIGHT = 17, 160, 36, 52, 75
ABOVE_GROUND, BELOW_ROCK, LABEL_WIDTH = 7, 11, 6
VELOCITY_REACH = 9  # from the middle of a velocity's label to that of a log beside it
# A borehole is drawn within this many geophone spacings of a line, or this share of its length.
NEAR_SPACINGS, NEAR_SHARE = 2, 0.1
MOST_BOREHOLES, MOST_NAMED_CROSSINGS = 8, 20


@dataclass(frozen=True, eq=False)
class LineSheet:
    """A section at 1:`scale` along and 1:`vertical_scale` up, from elevation `floor` m in a frame `height` mm high.

    `crossings` are the chainage in m and the name of each line and fault that it meets.
    """

    section: Section
    holes: Sequence[ProjectedBorehole]
    crossings: Sequence[tuple[float, str]]
    scale: float
    vertical_scale: float
    floor: float
    height: float

    @classmethod
    def of(
        cls, section: Section, boreholes: Boreholes | None, ties: Sequence[Mistie], faults: Sequence[Fault]
    ) -> LineSheet:
        """Choose the largest round scales that fit, the vertical one a whole multiple of the other."""
        line, tomogram = section.line, section.tomogram
        holes = _near_holes(line, boreholes)
        # A hole that is far deeper than the rays saw runs off the bottom, rather than squeeze the section.
        lowest, top = lowest_level(section), float(line.geophones.z.max())
        lowest = max(min([lowest, *(hole.foot for hole in holes)]), 2 * lowest - top)
        if tomogram is not None:
            lowest = float(tomogram.elevation[tomogram.covered].min(initial=lowest))
        spare = ABOVE_GROUND + BELOW_ROCK
        scale = max(round_scale(line.chainage[-1], WIDTH - 4), round_scale(top - lowest, MOST_HEIGHT - spare))
        least = round_scale(top - lowest, USUAL_HEIGHT - spare)
        options = [scale / times for times in (2, 3, 4, 5, 10)]
        vertical = min([scale, *(one for one in options if one >= least and round_scale(one, 1000) == one)])
        floor, height = lowest - BELOW_ROCK * vertical / 1000, 1000 * (top - lowest) / vertical + spare
        return cls(section, holes, _crossings(line, ties, faults), scale, vertical, floor, height)

    @property
    def caption(self) -> str:
        """The scales, and how to read the marks."""
        text = tr("Horizontal scale {along}, vertical scale {up} on A4 paper: vertical exaggeration {times:g}.").format(
            along=scale_text(self.scale), up=scale_text(self.vertical_scale), times=self.scale / self.vertical_scale
        )
        if self.holes:
            holes = tr("Boreholes, projected onto the line and hung from its ground level: {holes}.")
            text += " " + holes.format(holes="; ".join(map(_description, self.holes)))
        return text + " " + tr("Blank ground was not sampled.")


def line_figure(sheet: LineSheet, velocities: tuple[float, float] | None = None) -> Figure:
    """Return the times above the section, on one chainage axis. `velocities` bound a tomogram's colours, in m/s."""
    section, tomogram = sheet.section, sheet.section.tomogram
    # A tomogram has its rays and its colour bar beneath it.
    bottom = 11 if tomogram is None else 27 + sheet.height
    figure = paper_figure(bottom + sheet.height + TIMES_HEIGHT + 20)
    times = place_axes(figure, LEFT, bottom + sheet.height + 14, WIDTH, TIMES_HEIGHT)
    ground = place_axes(figure, LEFT, bottom, WIDTH, sheet.height)
    middle, half = section.line.chainage[-1] / 2, WIDTH * sheet.scale / 2000
    ends = (middle - half, middle + half)
    draw_times(times, section, ends)
    times.set_xlim(ends)
    panels = [ground]
    if tomogram is None:
        draw_section(ground, section, sheet.floor)
    else:
        image = draw_tomogram(ground, tomogram, velocities)
        draw_levels(ground, section)
        ground.tick_params(labelbottom=False)
        panels.append(place_axes(figure, LEFT, 24, WIDTH, sheet.height))
        draw_rays(panels[1], tomogram.rays, section.used)
        panels[1].set(xlabel=tr("Chainage (m)"), ylabel=tr("Elevation (m)"))
        figure.colorbar(
            image, place_axes(figure, LEFT, 10, 60, 2.5), orientation="horizontal", label=tr("Velocity (m/s)")
        )
    draw_marks(ground, sheet)
    for axes in panels:
        axes.set(xlim=ends, ylim=(sheet.floor, sheet.floor + sheet.height * sheet.vertical_scale / 1000))
    return figure


def draw_marks(axes: Axes, sheet: LineSheet) -> None:
    """Draw the crossing lines, the faults and the boreholes."""
    words = {"fontsize": SMALL_PRINT - 0.5, "textcoords": "offset points", "clip_on": True, "zorder": 6}
    words["bbox"] = BACKING
    _clear_of_logs(axes, sheet)
    top = sheet.floor + sheet.height * sheet.vertical_scale / 1000
    if sheet.crossings:
        places = [place for place, _ in sheet.crossings]
        axes.vlines(places, sheet.floor, top, colors="#0077bb", linestyles=":", linewidths=0.8)
    # Crossings within a label's width of each other share one.
    clusters: list[list[tuple[float, str]]] = []
    for crossing in sheet.crossings if len(sheet.crossings) <= MOST_NAMED_CROSSINGS else ():
        if not clusters or crossing[0] - clusters[-1][0][0] > LABEL_WIDTH * sheet.scale / 1000:
            clusters.append([])
        clusters[-1].append(crossing)
    for index, cluster in enumerate(clusters):
        place, name = (cluster[0][0] + cluster[-1][0]) / 2, ", ".join(name for _, name in cluster)
        # Two rows in turn keep neighbours apart.
        shift = (0, -8 - 7 * (index % 2))
        axes.annotate(literal(name), (place, top), shift, ha="center", color="#005588", annotation_clip=False, **words)
    for hole in sheet.holes:
        end = {"marker": "s" if hole.reached else "v", "markevery": [1], "markersize": 3.5, "zorder": 5}
        end |= draw_log(axes, hole)
        axes.plot([hole.chainage] * 2, [hole.top, hole.bottom], color="black", linewidth=1.5, **end)
        side = 1 if hole.chainage < sheet.section.line.chainage[-1] / 2 else -1
        align = "left" if side > 0 else "right"
        shift = ((5 if hole.log else 3) * side, -9)
        axes.annotate(literal(hole.name), (hole.chainage, hole.top), shift, ha=align, weight="bold", **words)
    if key := log_key(sheet.holes):
        look = {"fontsize": SMALL_PRINT - 1.5, "handlelength": 1.2, "labelspacing": 0.2, "borderaxespad": 0.2}
        axes.add_artist(Legend(axes, *zip(*key), loc="lower right", **look))


def _clear_of_logs(axes: Axes, sheet: LineSheet) -> None:
    """Move the velocities that a log would hide to its nearer side."""
    reach = VELOCITY_REACH * sheet.scale / 1000
    for text in axes.texts:
        place = text.get_position()[0]
        for hole in sheet.holes:
            if hole.log and abs(place - hole.chainage) < reach:
                text.set_x(hole.chainage + np.copysign(reach, place - hole.chainage))


def _description(hole: ProjectedBorehole) -> str:
    found = tr("rock at {depth:.1f} m") if hole.reached else tr("no rock to {depth:.1f} m")
    return tr("{name} ({found}, {offset:.0f} m off the line)").format(
        name=hole.name, found=found.format(depth=hole.top - hole.bottom), offset=hole.offset
    )


def _near_holes(line: Line, boreholes: Boreholes | None) -> list[ProjectedBorehole]:
    """The nearest holes, hung from the line's ground level. Their offsets are distances, without a side."""
    if boreholes is None or not len(boreholes.x):
        return []
    along, offset = line.locate(boreholes.x, boreholes.y)
    chainage = np.clip(along, 0, line.chainage[-1])
    offset = np.hypot(offset, along - chainage)
    top = np.interp(chainage, line.chainage, line.geophones.z)
    reach = max(NEAR_SPACINGS * line.spacing, NEAR_SHARE * line.chainage[-1])
    logs = boreholes.logs or [()] * len(top)
    holes = zip(boreholes.name, chainage, offset, top, top - boreholes.depth, boreholes.reached, logs)
    near = [ProjectedBorehole(*hole) for hole in holes if hole[2] <= reach]
    return sorted(near, key=lambda hole: hole.offset)[:MOST_BOREHOLES]


def _crossings(line: Line, ties: Sequence[Mistie], faults: Sequence[Fault]) -> list[tuple[float, str]]:
    met = [
        (tie.x, tie.y, tr("Line {name}").format(name=tie.other if tie.line == line.name else tie.line))
        for tie in ties
        if not tie.at_borehole and line.name in (tie.line, tie.other)
    ]
    track = LineString(np.column_stack([line.geophones.x, line.geophones.y]))
    for fault in faults:
        shared = track.intersection(LineString(np.column_stack([fault.x, fault.y])))
        for part in () if shared.is_empty else getattr(shared, "geoms", [shared]):
            met.append((part.centroid.x, part.centroid.y, tr("Fault {name}").format(name=fault.name)))
    if not met:
        return []
    x, y, names = zip(*met)
    return sorted(zip(line.locate(np.array(x), np.array(y))[0].tolist(), names))
