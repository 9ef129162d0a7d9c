"""One line: its picked and modelled times, and the ground beneath it."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ...numerics import Booleans, Floats
from ...refraction.profile import shot_sides
from ...section import Section
from ...translation import tr
from ..palette import (
    BAND_COLOUR,
    COVER_COLOURS,
    GROUND_COLOUR,
    ROCK_COLOUR,
    ROCK_LINE_COLOUR,
    SERIES_COLOURS,
    SET_ASIDE_COLOUR,
)
from ..paper import LEGEND


def draw_times(axes: Axes, section: Section, ends: tuple[float, float] = (-np.inf, np.inf)) -> None:
    """Draw picked times as dots and modelled times as curves, a colour to a shot, between two chainages in m."""
    line, used = section.line, section.used
    chainage, picked = line.chainage[line.picks.geophone], 1000 * line.picks.time
    shot_colour = SERIES_COLOURS[np.argsort(np.argsort(line.shot_chainage)) % len(SERIES_COLOURS)]
    # A curve across the shot would cut off the tip of its V.
    sides = [picks for _, _, picks in shot_sides(line)]
    curves = [np.column_stack([chainage[side], 1000 * section.model_time[side]]) for side in sides]
    curve_colours = [shot_colour[line.picks.shot[side[0]]] for side in sides]
    axes.add_collection(LineCollection(curves, colors=curve_colours, linewidths=0.8))
    axes.scatter(chainage[used], picked[used], s=7, c=shot_colour[line.picks.shot[used]].tolist(), linewidths=0)
    place = np.clip(line.shot_chainage, *ends)
    for marker, size, side in (("*", 60, 0), ("<", 25, -1), (">", 25, 1)):
        shots = np.sign(line.shot_chainage - place) == side
        if shots.any():
            axes.scatter(
                place[shots], 0 * place[shots], size, shot_colour[shots].tolist(), marker=marker, clip_on=False
            )
    # One wild pick must not flatten the rest: it is drawn at the edge.
    latest = 1000 * max(line.picks.time[used].max(initial=1e-3), np.nan_to_num(section.model_time).max(initial=0))
    shown = np.clip(picked[~used], 0, 1.4 * latest)
    (aside,) = axes.plot(
        chainage[~used], shown, "x", color=SET_ASIDE_COLOUR, markersize=6, clip_on=False, label=tr("Set aside")
    )
    axes.set_ylim(0, 1.04 * max(latest, np.nan_to_num(shown).max(initial=0)))
    axes.set_ylabel(tr("Time (ms)"))
    axes.grid(alpha=0.25)
    handles = [
        Line2D([], [], color="#444444", marker=".", linestyle="", label=tr("Picked")),
        Line2D([], [], color="#444444", linewidth=0.8, label=tr("Modelled")),
        Line2D([], [], color="#444444", marker="*", markersize=9, linestyle="", label=tr("Shot")),
    ]
    if np.any(place != line.shot_chainage):
        handles.append(Line2D([], [], color="#444444", marker=">", linestyle="", label=tr("Shot beyond the edge")))
    axes.legend(handles=handles + ([aside] if len(shown) else []), **LEGEND)


def lowest_level(section: Section) -> float:
    """Return the lowest elevation in m that a section has something to show at."""
    ground, rock = section.line.geophones.z, section.bedrock
    depths = [rock.depth + 2 * np.minimum(rock.depth_sd, rock.depth), rock.depth, section.min_depth]
    depths += [refractor.depth for refractor in section.refractors]
    return float(np.nanmin([ground - 1, *(ground - depth for depth in depths)]))


def draw_section(axes: Axes, section: Section, floor: float) -> None:
    """Draw the layers down to `floor` m, bedrock's uncertainty, and how deep the rays saw where they found no rock."""
    chainage, ground = section.line.chainage, section.line.geophones.z
    rock, sd = ground - section.bedrock.depth, section.bedrock.depth_sd
    height = ground.max() - lowest_level(section)

    _draw_layers(axes, section, floor, height)
    axes.plot(
        chainage, ground, "-v", color=GROUND_COLOUR, linewidth=1, markersize=2.5, label=tr("Ground and geophones")
    )
    if np.isfinite(rock).any():
        axes.plot(chainage, rock, ".-", color=ROCK_LINE_COLOUR, markevery=_alone(rock).tolist(), label=tr("Bedrock"))
        upper, lower = np.minimum(rock + 2 * sd, ground), rock - 2 * sd
        band = {"color": BAND_COLOUR, "alpha": 0.6}
        axes.fill_between(chainage, upper, lower, linewidth=0, label=tr("± 2 standard deviations"), **band)
        axes.vlines(chainage[_alone(rock)], lower[_alone(rock)], upper[_alone(rock)], linewidth=3, **band)
    draw_doubts(axes, section)
    axes.set_ylim(floor, ground.max() + 0.06 * height)
    axes.set_xlabel(tr("Chainage (m)"))
    axes.set_ylabel(tr("Elevation (m)"))
    axes.ticklabel_format(useOffset=False)
    axes.grid(alpha=0.25)
    axes.legend(**LEGEND)


def draw_doubts(axes: Axes, section: Section) -> None:
    """Draw how deep the rays saw where they found no rock, and bedrock's other possible depth."""
    for depth, style, colour, label in (
        (section.min_depth, "1--", "#d95f02", tr("No rock above this level")),
        (section.alt_depth, "-.", ROCK_LINE_COLOUR, tr("Other possible top of rock")),
    ):
        if np.isfinite(depth).any():
            level = section.line.geophones.z - depth
            axes.plot(section.line.chainage, level, style, color=colour, linewidth=0.8, label=label)


def _draw_layers(axes: Axes, section: Section, floor: float, height: float) -> None:
    """Fill each layer where something is known to lie beneath it, so that unsampled ground stays blank."""
    chainage, ground = section.line.chainage, section.line.geophones.z
    tops = [ground, *(ground - refractor.depth for refractor in section.refractors)]
    bottoms = [*tops[1:], ground - section.min_depth]
    velocities = [section.surface_velocity, *(refractor.velocity for refractor in section.refractors)]
    swatches = []
    for number, (top, velocity) in enumerate(zip(tops, velocities)):
        is_rock = number > 0 and section.refractors[number - 1] is section.bedrock
        colour = ROCK_COLOUR if is_rock else COVER_COLOURS[min(number, len(COVER_COLOURS) - 1)]
        # Down to the deepest known level; the layers below paint over it.
        base = np.full(len(top), floor) if is_rock else np.fmin.reduce(bottoms[number:])
        axes.fill_between(chainage, top, np.minimum(base, top), color=colour, linewidth=0)
        if number > 0 and not is_rock:
            axes.plot(chainage, top, color="#7a6238", linewidth=1, marker=".", markevery=_alone(top).tolist())
        if not np.isfinite(velocity).any():
            continue
        low, high = np.round([np.nanmin(velocity), np.nanmax(velocity)], -1)
        span = f"{low:.0f}" if low == high else f"{low:.0f}\N{EN DASH}{high:.0f}"
        swatches.append(Patch(facecolor=colour, edgecolor="#777777", linewidth=0.5, label=f"{span} m/s"))
        bottom = top - 0.7 * (ground.max() - height - floor) if is_rock else np.fmax.reduce(bottoms[number:])
        roomy = (top - bottom > 0.1 * height) & np.isfinite(velocity)
        for place in (np.array([0.15, 0.5, 0.85]) * len(top)).astype(int):
            if roomy[place]:
                text, middle = f"{round(velocity[place], -1):.0f} m/s", (top[place] + bottom[place]) / 2
                axes.text(chainage[place], middle, text, ha="center", va="center", fontsize=7, clip_on=True)
    axes.add_artist(
        Legend(axes, swatches, [one.get_label() for one in swatches], loc="lower center", ncol=4, fontsize=6.5)
    )


def _alone(values: Floats) -> Booleans:
    """Values between two gaps, which a curve would not show."""
    known = np.pad(np.isfinite(values), 1)
    return known[1:-1] & ~known[:-2] & ~known[2:]
