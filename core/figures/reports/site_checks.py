"""The parts of the report that test the result: mis-ties and cross-validation."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from ...mapping.validation import Comparison, LineValidation
from ...section import Interpretation, Mistie
from ...site.validation import BoreholeValidation
from ...translation import tr
from ..paper import SMALL_PRINT, single_plot
from ..plots.maps import Plan, mistie_figure
from ..render.document import Block, Detail, Heading, Plot, Table
from .parts import number

MOST_OPEN_MISTIES, MOST_LISTED_MISTIES = 12, 200


def misties_part(interpretation: Interpretation, plan: Plan | None) -> list[Block]:
    """Return the mis-ties on a map and in a table, the largest first; nothing if no depths meet."""
    ties = [tie for tie in interpretation.misties if np.isfinite(tie.before)]
    if not ties:
        return []
    ties.sort(key=lambda tie: -abs(tie.before))
    text = tr(
        "Where a line meets another line or a borehole: its depth less the other's, with each taken alone (before) "
        "and in the result (after). Only the difference before tying tests the depths."
    )
    parts: list[Block] = [Heading(tr("Mis-ties"), 3), text]
    if plan is not None:
        caption = tr("Mis-ties before tying, in m.") + " " + plan.scale_note
        parts.append(Plot(lambda: mistie_figure(plan, ties), tr("Map of mis-ties"), caption))
    parts.append(_mistie_table(ties[:MOST_OPEN_MISTIES]))
    rest = ties[MOST_OPEN_MISTIES:MOST_LISTED_MISTIES]
    if rest:
        title = tr("The next {count}; the Mis-ties layer holds all {total}")
        parts.append(Detail(title.format(count=len(rest), total=len(interpretation.misties)), _mistie_table(rest)))
    return parts


def _mistie_table(ties: Sequence[Mistie]) -> Table:
    headings = (tr("Line"), tr("Meets"), tr("Before (m)"), tr("Its standard deviation (m)"), tr("After (m)"))
    rows = []
    for tie in ties:
        other = tr("Borehole {name}") if tie.at_borehole else tr("Line {name}")
        figures = [number(value, 2) for value in (tie.before, tie.sd, tie.after)]
        rows.append((tie.line, other.format(name=tie.other), *figures))
    return Table(headings, rows)


def validation_part(lines: LineValidation | None, boreholes: BoreholeValidation | None) -> list[Block]:
    """Return how well left-out lines and boreholes were predicted; nothing if none could be left out."""
    groups = []
    if lines is not None:
        label = tr("Stations of {tested} of the {lines} lines").format(tested=lines.tested, lines=lines.lines)
        away = tr("Those more than {distance:.0f} m from another line").format(distance=lines.distance)
        groups += [(label, lines.stations), (away, lines.away)]
    if boreholes is not None:
        groups.append((tr("Boreholes"), boreholes.depths))
    rows = [
        (label, str(len(one)), number(one.rms, 2), number(float(one.error.mean()), 2), f"{one.share_within:.0%}")
        for label, one in groups
        if len(one)
    ]
    if not rows:
        return []
    headings = (
        tr("Left out"),
        tr("Depths"),
        tr("RMS error (m)"),
        tr("Mean error (m)"),
        tr("Within 2 standard deviations"),
    )
    text = tr(
        "Each line is compared with the map made without its stations, and each borehole with the depths found "
        "without it. About 95% should lie within two combined standard deviations. Lines are tied where they meet, so "
        "stations away from other lines are the fairer test. Only boreholes can show an error that all lines share."
    )
    parts: list[Block] = [Heading(tr("Cross-validation"), 3), text, Table(headings, rows)]
    if lines is not None and lines.widening > 1:
        text = tr("The figures for lines are from before the uncertainty between them was multiplied by {factor:.2f}.")
        parts.append(text.format(factor=lines.widening))
    return [*parts, Plot(lambda: validation_figure(lines, boreholes), tr("Predicted against left-out depth"))]


def validation_figure(lines: LineValidation | None, boreholes: BoreholeValidation | None) -> Figure:
    """Return the plot of predicted against left-out depth."""
    figure, axes = single_plot(84, (17, 11, 70, 70))

    def scatter(depths: Comparison, colour: str, label: str) -> None:
        if len(depths):
            axes.plot(depths.depth, depths.predicted, ".", color=colour, markersize=4, label=label)

    if lines is not None:
        stations, within = lines.stations, lines.stations.is_within
        scatter(stations.take(within & ~lines.is_away), "#aaaaaa", tr("Near another line"))
        scatter(stations.take(within & lines.is_away), "#0077bb", tr("Away from other lines"))
        scatter(stations.take(~within), "#d7191c", tr("Beyond 2 standard deviations"))
    if boreholes is not None and len(boreholes.depths):
        holes, label = boreholes.depths, tr("Borehole, ± 2 standard deviations")
        axes.errorbar(holes.depth, holes.predicted, 2 * holes.sd, fmt="D", color="black", markersize=5, label=label)
    limits = (*axes.get_xlim(), *axes.get_ylim())
    span = max(min(limits), 0), max(limits)
    axes.plot(span, span, color="#444444", linewidth=0.8, zorder=1)
    axes.set(xlim=span, ylim=span, xlabel=tr("Left-out depth (m)"), ylabel=tr("Predicted depth (m)"))
    axes.grid(alpha=0.25)
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=SMALL_PRINT)
    return figure
