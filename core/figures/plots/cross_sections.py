"""Cross-sections on landscape sheets, at a stated scale."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ...errors import BedrockError
from ...mapping.cross_section import CrossSection
from ...numerics import round_down, round_up
from ...translation import tr
from ..palette import BAND_COLOUR, COVER_COLOURS, ROCK_COLOUR, ROCK_LINE_COLOUR, SERIES_COLOURS
from ..paper import MM_PER_INCH, PAGE_HEIGHT, PAGE_WIDTH, literal
from .logs import draw_log, log_key

# In mm. The sheet is A4, and grows taller only for an exaggeration that the user insists on.
SHEET_WIDTH, SHEET_HEIGHT = PAGE_HEIGHT, PAGE_WIDTH
LEFT, TOP = 27, 52
PLOT_WIDTH, PLOT_HEIGHT, TALLEST_PLOT, PADDING, STRIP = 250, 110, 1000, 8, 4
MOST_SHEETS, MOST_EXAGGERATION, MOST_UNITS_IN_LEGEND = 200, 10, 16
UNIT_HATCHES = ("", "////", "....", "xxxx")


@dataclass(frozen=True, eq=False)
class SectionSheet:
    """A section from chainage `start` to `end` and level `low` to `high` in m, at a horizontal scale of 1:`scale`."""

    section: CrossSection
    title: str
    start: float
    end: float
    low: float
    high: float
    scale: float
    exaggeration: float

    @property
    def caption(self) -> str:
        """The scales in words."""
        return tr("Horizontal 1:{scale:.0f}, vertical 1:{vertical:.0f}, exaggeration {factor:g}").format(
            scale=self.scale, vertical=self.scale / self.exaggeration, factor=self.exaggeration
        )


def plan_sheets(
    sections: Sequence[CrossSection], scale: float | None = None, exaggeration: float | None = None
) -> list[SectionSheet]:
    """Split sections into sheets. A scale or exaggeration that is not given is the largest round one that fits."""
    sheets: list[SectionSheet] = []
    for section in sections:
        whole = section.level_range() or (0.0, 1.0)
        fitting = max(section.length / PLOT_WIDTH, (whole[1] - whole[0]) * (exaggeration or 1) / PLOT_HEIGHT, 0.01)
        # 1, 2 or 5 times a power of ten, or else 2.5 times if that is nearer.
        own_scale = scale or min(round_up(1000 * fitting), 2.5 * 10 ** math.ceil(math.log10(400 * fitting)))
        width = PLOT_WIDTH * own_scale / 1000
        count = max(math.ceil(section.length / width - 1e-6), 1)
        if len(sheets) + count > MOST_SHEETS:
            text = tr("The sections would fill more than {most} sheets. Select fewer, or choose a smaller scale.")
            raise BedrockError(text.format(most=MOST_SHEETS))
        spans = [(index * width, min((index + 1) * width, section.length)) for index in range(count)]
        ranges = [section.level_range(*span) or whole for span in spans]
        tall = 1000 * max(max(high - low for low, high in ranges), 0.1) / own_scale
        factor = exaggeration or min(round_down(max(PLOT_HEIGHT / tall, 1)), MOST_EXAGGERATION)
        if tall * factor > TALLEST_PLOT:
            text = tr("Section {name} would be {height:.1f} m tall on paper. Lower the exaggeration or the scale.")
            raise BedrockError(text.format(name=section.name, height=tall * factor / 1000))
        margin = PADDING * own_scale / factor / 1000
        for index, (span, (low, high)) in enumerate(zip(spans, ranges), 1):
            part = tr("{name}, sheet {index} of {count}").format(name=section.name, index=index, count=count)
            title = part if count > 1 else section.name
            sheets.append(SectionSheet(section, title, *span, low - margin, high + margin, own_scale, factor))
    return sheets


def sheet_figure(sheet: SectionSheet, whole_page: bool = True) -> Figure:
    """Draw a sheet at its true size. Unless `whole_page`, the empty paper below it is cut off."""
    width = 1000 * (sheet.end - sheet.start) / sheet.scale
    height = 1000 * (sheet.high - sheet.low) * sheet.exaggeration / sheet.scale
    needed = TOP + height + SHEET_HEIGHT - TOP - PLOT_HEIGHT - PADDING
    page = np.array([SHEET_WIDTH, max(needed, SHEET_HEIGHT) if whole_page else needed])
    figure = Figure(figsize=page / MM_PER_INCH)
    foot = page[1] - TOP - height
    axes = figure.add_axes(np.array([LEFT, foot, width, height]) / np.tile(page, 2))
    axes.set(xlim=(sheet.start, sheet.end), ylim=(sheet.low, sheet.high))
    axes.set_xlabel(tr("Chainage (m)"), fontsize=9)
    axes.set_ylabel(tr("Elevation (m)"), fontsize=9)
    axes.tick_params(labelsize=8)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.grid(color="#000000", alpha=0.12, linewidth=0.4)
    handles = _draw_ground(axes, sheet) + _draw_marks(axes, sheet, 1 + (STRIP + 2) / height)
    handles += _draw_units(axes, sheet, STRIP / height)
    figure.text(LEFT / page[0], 1 - 12 / page[1], _shortened(sheet.title, 90), fontsize=13, weight="bold")
    scales = tr("{scales}, when printed {width} mm wide").format(scales=sheet.caption, width=SHEET_WIDTH)
    figure.text(LEFT / page[0], 1 - 18 / page[1], scales, fontsize=9)
    corner = (LEFT / page[0], (foot - 13) / page[1])
    labels = [label for _, label in handles]
    legend = figure.legend(
        [handle for handle, _ in handles],
        [""] * len(labels),
        loc="upper left",
        bbox_to_anchor=corner,
        ncol=4,
        frameon=False,
        fontsize=7.5,
        borderaxespad=0,
        labelspacing=0.3,
    )
    # Set afterwards, because a legend drops labels that begin with an underscore.
    for text, label in zip(legend.get_texts(), labels):
        text.set_text(_shortened(label, 38))
    return figure


def _shortened(text: str, width: int) -> str:
    """A name on one line, cut so that it does not run off the sheet."""
    text = " ".join(text.split())
    return literal(text if len(text) <= width else text[: width - 1] + "\N{HORIZONTAL ELLIPSIS}")


def _draw_ground(axes: Axes, sheet: SectionSheet) -> list[tuple[object, str]]:
    section = sheet.section
    first, last = np.searchsorted(section.chainage, [sheet.start, sheet.end])
    shown = slice(max(first - 1, 0), last + 1)
    chainage, ground, rock = section.chainage[shown], section.ground[shown], section.bedrock[shown]
    axes.fill_between(chainage, rock, ground, color=COVER_COLOURS[0], linewidth=0)
    axes.fill_between(chainage, sheet.low, rock, color=ROCK_COLOUR, linewidth=0)
    handles: list[tuple[object, str]] = [
        (axes.plot(chainage, ground, color="black", linewidth=1)[0], tr("Ground")),
        (axes.plot(chainage, rock, color=ROCK_LINE_COLOUR, linewidth=1.2)[0], tr("Bedrock (blank where not mapped)")),
    ]
    if np.isfinite(section.sd).any():
        band = axes.fill_between(chainage, *(one[shown] for one in section.band), color=BAND_COLOUR, linewidth=0)
        handles.append((band, tr("Bedrock \N{PLUS-MINUS SIGN} 2 standard deviations")))
    for index, (name, level) in enumerate(section.interfaces.items()):
        colour = SERIES_COLOURS[index % len(SERIES_COLOURS)]
        handles.append((axes.plot(chainage, level[shown], color=colour, linewidth=0.9)[0], name))
    return handles


def _draw_marks(axes: Axes, sheet: SectionSheet, above: float) -> list[tuple[object, str]]:
    """Boreholes and faults, named above the plot at the height `above`, in heights of the plot."""
    section, handles, names = sheet.section, {}, []
    for hole in section.boreholes:
        if sheet.start <= hole.chainage <= sheet.end:
            foot = {"marker": "s" if hole.reached else "v", "markerfacecolor": "black" if hole.reached else "white"}
            look = {"color": "black", "linewidth": 1.6, "markersize": 5, **foot} | draw_log(axes, hole)
            axes.plot([hole.chainage] * 2, [hole.top, hole.bottom], markevery=[1], clip_on=False, **look)
            axes.plot([hole.chainage] * 2, [hole.top, sheet.high], color="#777777", linewidth=0.4)
            label = tr("Borehole, to the top of rock") if hole.reached else tr("Borehole that stopped above rock")
            label = tr("Top of rock in a log") if hole.log and hole.reached else label
            handles[label] = Line2D([], [], **look)
            names.append((hole.chainage, hole.label))
    for name, place in section.faults:
        if sheet.start <= place <= sheet.end:
            handles[tr("Mapped fault (dip unknown)")] = axes.axvline(place, color="#5e3c99", linestyle="--")
            names.append((place, name))
    free = -math.inf
    for place, name in sorted(names):
        lines = textwrap.wrap(name, 20)
        lines = lines if len(lines) <= 3 else [*lines[:2], " ".join(lines[2:])]
        half = 1.5 * len(lines) * sheet.scale / 1000
        at = max(place, free + half)
        free = at + half
        text, where = "\n".join(_shortened(line, 20) for line in lines), axes.get_xaxis_transform()
        axes.text(at, above, text, transform=where, rotation=90, ha="center", va="bottom", fontsize=7)
        axes.plot([place, at], [1, above], transform=where, color="#777777", linewidth=0.4, clip_on=False)
    key = log_key(hole for hole in section.boreholes if sheet.start <= hole.chainage <= sheet.end)
    return [*((handle, label) for label, handle in handles.items()), *key]


def _draw_units(axes: Axes, sheet: SectionSheet, thickness: float) -> list[tuple[object, str]]:
    """A strip over the plot, because a geological map says nothing about depth."""
    names, handles = sorted({name for name, _, _ in sheet.section.units}), {}
    for name, start, end in sheet.section.units:
        if start < sheet.end and end > sheet.start:
            turn, colour = divmod(names.index(name), len(SERIES_COLOURS))
            look = {"facecolor": SERIES_COLOURS[colour], "hatch": UNIT_HATCHES[turn % len(UNIT_HATCHES)], "alpha": 0.6}
            span = [max(start, sheet.start), min(end, sheet.end)]
            axes.fill_between(span, 1, 1 + thickness, transform=axes.get_xaxis_transform(), clip_on=False, **look)
            handles[name] = Patch(**look)
    listed: list[tuple[object, str]] = [(handle, name) for name, handle in handles.items()]
    if len(listed) <= MOST_UNITS_IN_LEGEND:
        return listed
    more = tr("and {count} more units").format(count=len(listed) - MOST_UNITS_IN_LEGEND)
    return [*listed[:MOST_UNITS_IN_LEGEND], (Patch(visible=False), more)]
