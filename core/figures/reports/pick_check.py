"""The report of a check of the picks."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...findings import Finding
from ...refraction.pick_check.flags import KIND_MARKS, LineCheck, kind_titles
from ...translation import tr
from ..paper import SMALL_PRINT, literal, paper_figure, place_axes
from ..render.document import Block, Detail, Document, Heading, Item, Items, Link, Plot, Table
from .parts import number

MOST_PLOTS = 60
MOST_LISTED = 300  # flags of a line
CURVE_COLOURS = ("#4477aa", "#228833", "#777777", "#66ccee", "#aa9933")


def check_document(checks: Sequence[LineCheck], findings: Sequence[Finding]) -> Document:
    """Return a summary, and each line's plots and flags. `findings` are those that no flag stands for."""
    headings = [tr("Line"), tr("Picks"), tr("Scatter (ms)"), tr("Median reciprocal mismatch (ms)"), tr("Flags")]
    blocks: list[Block] = [
        tr("The picks were compared with each other, without a model. Nothing was changed or excluded."),
        Table(headings, [_summary_row(check, place) for place, check in enumerate(checks)]),
    ]
    if findings:
        blocks.append(Detail(tr("Notes"), Items([Item(finding.message) for finding in findings])))
    plotted = sorted(range(len(checks)), key=lambda place: -len(checks[place].flags))[:MOST_PLOTS]
    if len(checks) > MOST_PLOTS:
        blocks.append(tr("Only the {count} lines with the most flags are plotted.").format(count=MOST_PLOTS))
    caption = tr(
        "Above: each shot's times, with a star at its position. Below: how much later each shot's times are than "
        "those that the other shots give back (dots), and its trigger delay (bar)."
    )
    titles = kind_titles()
    for place, check in enumerate(checks):
        title = tr("Line {line}").format(line=check.line.name)
        blocks.append(Heading(title, anchor=f"line-{place}"))
        if place in plotted:
            blocks.append(Plot(partial(check_figure, check), title, caption, few_colours=True))
        listed = list(dict.fromkeys((flag.kind, flag.message) for flag in check.flags))
        grave = [Item(message, titles[kind] + ".") for kind, message in listed if kind not in ("outlier", "reciprocal")]
        single = [Item(message) for kind, message in listed if kind in ("outlier", "reciprocal")]
        blocks.append(Items(grave[:MOST_LISTED]) if listed else tr("Nothing was flagged."))
        if single:
            blocks.append(Detail(tr("Single picks ({count})").format(count=len(single)), Items(single[:MOST_LISTED])))
        if max(len(grave), len(single)) > MOST_LISTED:
            blocks.append(tr("The layer of flags holds the rest."))
    return Document(tr("Check of the picks"), "", blocks)


def check_figure(check: LineCheck) -> Figure:
    """Return the time-distance curves with their flags, above the reciprocal mismatches."""
    figure = paper_figure(125)
    curves, gaps = place_axes(figure, 15, 46, 162, 68), place_axes(figure, 15, 11, 162, 31)
    gaps.sharex(curves)
    curves.tick_params(bottom=False, labelbottom=False)
    _draw_curves(curves, check)
    _draw_flags(curves, check)
    _draw_mismatches(gaps, check)
    return figure


def _summary_row(check: LineCheck, place: int) -> list[str | Link]:
    gaps = np.abs(check.mismatch[np.isfinite(check.mismatch)])
    counts = Counter(kind_titles()[flag.kind] for flag in check.flags)
    return [
        Link(check.line.name, f"line-{place}"),
        str(np.isfinite(check.times).sum()),
        number(1000 * check.scatter, 1),
        number(1000 * float(np.median(gaps)) if gaps.size else np.nan, 1),
        "; ".join(f"{title}: {count}" for title, count in counts.items()) or tr("None"),
    ]


def _draw_curves(axes: Axes, check: LineCheck) -> None:
    line = check.line
    order = np.argsort(line.shot_chainage)
    for rank, shot in enumerate(order):
        colour, picked = CURVE_COLOURS[rank % len(CURVE_COLOURS)], np.isfinite(check.times[shot])
        axes.plot(line.chainage[picked], 1000 * check.times[shot, picked], ".-", color=colour, lw=0.6, ms=2)
        axes.plot(line.shot_chainage[shot], 0, "*", color=colour, ms=6, clip_on=False)
        if not rank % (1 + len(order) // 30):
            label, at = literal(line.shots.label[shot][:8]), (line.shot_chainage[shot], 0)
            axes.annotate(label, at, (0, -9), textcoords="offset points", ha="center", fontsize=SMALL_PRINT - 1)
    axes.set_ylim(bottom=0)
    axes.set_ylabel(tr("Time (ms)"))


def _draw_flags(axes: Axes, check: LineCheck) -> None:
    line, handles = check.line, {}
    for flag in check.flags:
        colour, title = KIND_MARKS[flag.kind][0], kind_titles()[flag.kind]
        if flag.shot is not None and flag.geophone is not None:
            time = 1000 * check.times[flag.shot, flag.geophone]
            mark = "o" if flag.kind == "outlier" else "s"
            (handles[title],) = axes.plot(line.chainage[flag.geophone], time, mark, mfc="none", mec=colour, ms=6)
        elif flag.shot is not None:
            picked = np.isfinite(check.times[flag.shot])
            times = 1000 * check.times[flag.shot, picked]
            (handles[title],) = axes.plot(line.chainage[picked], times, color=colour, lw=3, alpha=0.45, zorder=1)
        elif flag.geophone is not None:
            handles[title] = axes.axvline(line.chainage[flag.geophone], color=colour, lw=1, ls="--", zorder=1)
    if handles:
        place = {"loc": "lower left", "bbox_to_anchor": (0, 1), "ncol": 4, "frameon": False}
        axes.legend(list(handles.values()), list(handles), fontsize=SMALL_PRINT, borderaxespad=0.1, **place)


def _draw_mismatches(axes: Axes, check: LineCheck) -> None:
    position = check.line.shot_chainage
    shot, other = np.nonzero(np.isfinite(check.mismatch))
    axes.axhline(0, color="#999999", lw=0.5)
    axes.plot(position[shot], 1000 * check.mismatch[shot, other], ".", color="#777777", ms=3)
    delayed = {flag.shot for flag in check.flags if flag.kind == "trigger_delay"}
    flagged = np.array([place in delayed for place in range(len(position))])
    for which, colour in ((~flagged, "#222222"), (flagged, KIND_MARKS["trigger_delay"][0])):
        axes.plot(position[which], 1000 * check.delay[which], "_", color=colour, ms=9, mew=2)
    reach = max(3.0, 1100 * float(np.abs(check.mismatch[shot, other]).max(initial=0)))
    axes.set(ylim=(-reach, reach), xlabel=tr("Chainage (m)"), ylabel=tr("Mismatch (ms)"))
    if not shot.size:
        note = tr("No reciprocal times")
        axes.text(0.5, 0.7, note, transform=axes.transAxes, ha="center", fontsize=SMALL_PRINT)
