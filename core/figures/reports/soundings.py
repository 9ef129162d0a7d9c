"""The reports of downhole soundings: their traces, and their times and velocities."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...downhole.interpretation import Hole, SoundingResult, flag_meanings
from ...downhole.traces import PickedSounding
from ...findings import Finding
from ...translation import tr
from ..palette import DEPTH_RAMP, SET_ASIDE_COLOUR
from ..paper import LEGEND, depth_panels, place_axes, single_plot
from ..render.document import Block, Detail, Document, Heading, Plot, Table
from .parts import MOST_PROFILES, class_table, drawn_note, findings_blocks, number

WAVE_COLOURS = {"S": "#0077bb", "P": "#ee7733"}


def downhole_document(holes: Sequence[Hole], method: str, foundation: float, findings: Sequence[Finding]) -> Document:
    """Return the report of velocity profiles found by `method`, classed from the `foundation` depth (m)."""
    rocks = [
        (hole.column.name, *(number(value, 1) for value in (hole.rock.depth, hole.rock.sd, hole.rock.min_depth)))
        for hole in holes
    ]
    blocks: list[Block] = [
        tr("Method: {method}.").format(method=method),
        *class_table([(hole.column.name, hole.ground_class) for hole in holes], foundation),
        Heading(tr("Depth to rock")),
        Table((tr("Name"), tr("Depth (m)"), tr("Standard deviation (m)"), tr("No rock down to (m)")), rocks),
        *findings_blocks(findings),
        *drawn_note(len(holes)),
    ]
    caption = tr(
        "Left: picked times, and times corrected to a vertical path. Right: the layers, shaded by one standard "
        "deviation, with the velocity of each interval by bent and by straight rays."
    )
    for result in (result for hole in holes[:MOST_PROFILES] for result in hole.waves.values()):
        profile = result.profile
        layers = [
            (f"{top:.2f}", f"{base:.2f}", f"{velocity:.0f}", f"{sd:.0f}")
            for top, base, velocity, sd in zip(profile.tops, profile.bases, profile.velocities, result.velocity_sd)
        ]
        blocks += [
            Heading(result.sounding.label, new_page=True),
            Plot(partial(sounding_figure, result), tr("Times and velocities against depth"), caption, True),
            Table((tr("Top (m)"), tr("Bottom (m)"), tr("Velocity (m/s)"), tr("Standard deviation (m/s)")), layers),
            Detail(tr("Readings"), _readings(result)),
        ]
    return Document(tr("Downhole soundings"), "", blocks)


def sounding_figure(result: SoundingResult) -> Figure:
    """Draw times and velocities against depth."""
    good, profile, bad = result.good, result.profile, result.sounding.take(np.flatnonzero(~result.used))
    colour = WAVE_COLOURS[good.wave]
    figure, (times, speeds) = depth_panels([tr("Time (ms)"), tr("Velocity (m/s)")], 1.03 * result.sounding.depth.max())
    times.plot(1000 * good.time, good.depth, "o", color=colour, markersize=3, label=tr("Picked"))
    times.plot(1000 * good.corrected_time, good.depth, "+", color="#555555", markersize=4, label=tr("Corrected"))
    times.plot(1000 * result.model_time, good.depth, color=colour, linewidth=0.8, label=tr("Model"))
    if len(bad.depth):
        times.plot(1000 * bad.time, bad.depth, "x", color=SET_ASIDE_COLOUR, label=tr("Flagged"))
    depths = np.column_stack([profile.tops, profile.bases]).ravel()
    velocity, sd = profile.velocities.repeat(2), result.velocity_sd.repeat(2)
    middle = (result.intervals.tops + result.intervals.bases) / 2
    speeds.fill_betweenx(depths, velocity - sd, velocity + sd, color=colour, alpha=0.2, linewidth=0)
    speeds.plot(velocity, depths, color=colour, label=tr("Layers"))
    speeds.plot(result.intervals.velocities, middle, "o", color=colour, markersize=3, label=tr("Bent rays"))
    speeds.plot(good.interval_velocities(), middle, "+", color="#555555", markersize=4, label=tr("Straight rays"))
    speeds.set_xlim(0, 1.5 * velocity.max())
    times.set_xlim(left=0)
    for axes in (times, speeds):
        axes.legend(**LEGEND, columnspacing=0.8, handletextpad=0.3)
    return figure


def traces_document(picked: Sequence[PickedSounding], findings: Sequence[Finding]) -> Document:
    """Return the report of the traces and their picks."""
    blocks: list[Block] = [*findings_blocks(findings), *drawn_note(len(picked))]
    traces = tr("Each trace at its depth, scaled to its own peak. Opposite blows are in blue and orange.")
    phase = tr("Phase velocity between successive depths, from the cross power spectrum, in the band with signal.")
    for one in picked[:MOST_PROFILES]:
        blocks += [Heading(one.sounding.label), Plot(partial(traces_figure, one), tr("Traces"), traces)]
        if one.phase:
            blocks.append(Plot(partial(phase_figure, one), tr("Phase velocity against frequency"), phase))
    return Document(tr("Downhole records"), "", blocks)


def traces_figure(picked: PickedSounding) -> Figure:
    """Draw the traces at their depths, with the picks."""
    depth = picked.sounding.depth
    height = 0.6 * float(np.median(np.diff(depth, prepend=0.0)))
    figure, (axes,) = depth_panels([tr("Time (ms)")], depth.max() + 2 * height)
    shown = picked.times <= 1.5 * np.nanmax(picked.sounding.time) + 0.04
    for own, level in zip(depth, picked.levels):
        sides = zip(level.sides, ("#0077bb", "#ee7733")) if len(level.sides) > 1 else ()
        for trace, colour in (*sides, (level.trace, "#222222")):
            swing = height * trace[shown] / (np.abs(trace).max() or 1.0)
            axes.plot(1000 * picked.times[shown], own - swing, color=colour, linewidth=0.5)
    axes.plot(1000 * picked.first_arrival, depth, "o", color="#009988", markersize=3, label=tr("First arrival"))
    axes.plot(1000 * picked.sounding.time, depth, "|", color=SET_ASIDE_COLOUR, markersize=9, label=tr("Time used"))
    axes.margins(x=0)
    axes.legend(**LEGEND)
    return figure


def phase_figure(picked: PickedSounding) -> Figure:
    """Draw phase velocity against frequency, coloured by depth."""
    figure, axes = single_plot(80, (16, 12, 140, 64))
    points = [(band, speed, np.full(len(band), (top + base) / 2)) for top, base, band, speed in picked.phase]
    frequency, velocity, depth = np.concatenate(points, axis=1)
    dots = axes.scatter(frequency, velocity, 4, depth, cmap=DEPTH_RAMP)
    figure.colorbar(dots, cax=place_axes(figure, 160, 12, 4, 64), label=tr("Depth (m)")).ax.invert_yaxis()
    axes.set(xlabel=tr("Frequency (Hz)"), ylabel=tr("Phase velocity (m/s)"))
    axes.set_ylim(0, 1.5 * np.nan_to_num(picked.lag_velocity, nan=1.0).max())
    return figure


def _readings(result: SoundingResult) -> Table:
    one, meanings = result.sounding, flag_meanings()
    rows = [
        (f"{depth:g}", number(1000 * time, 2), number(1000 * corrected, 2), meanings.get(flag, ""))
        for depth, time, corrected, flag in zip(one.depth, one.time, one.corrected_time, result.flags)
    ]
    return Table((tr("Depth (m)"), tr("Time (ms)"), tr("Corrected time (ms)"), tr("Left out as")), rows)
