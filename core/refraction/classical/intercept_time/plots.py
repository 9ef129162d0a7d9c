"""The plots by which an intercept-time reading is checked."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ....numerics import Floats
from ....section import Curve, Refractor, Working
from ....translation import tr
from .planes import Planes
from .straight_branches import Stretch

MOST_DRAWN = 4  # pairs; more would hide one another


def pair_name(stretch: Stretch) -> str:
    """Return the labels of a stretch's shots."""
    line = stretch.spread.line
    shots = stretch.shots or np.unique(line.picks.shot[stretch.picks])
    return "/".join(line.shots.label[shot] for shot in shots)


def working_plots(solved: Sequence[Planes], plane: Floats, refractors: Mapping[int, Refractor]) -> list[Working]:
    """Return the time-distance plot and the planes. `plane` is 1 for a refractor that ignores the ground's bumps."""
    line = solved[0].stretch.spread.line
    drawn = np.unique(np.linspace(0, len(solved) - 1, MOST_DRAWN).round().astype(int)).tolist()
    times = [curve for group, index in enumerate(drawn) for curve in _time_curves(solved[index], group)]
    depths = []
    for index, planes in enumerate(solved):
        stretch = planes.stretch
        chainage = np.union1d([stretch.start, stretch.end], np.clip(line.chainage, stretch.start, stretch.end))
        style, group = ("line", drawn.index(index)) if index in drawn else ("faint", MOST_DRAWN)
        levels = planes.along(planes.depth, chainage) + plane[:, None] * stretch.relief(chainage)
        for row, depth in enumerate(levels):
            label = tr("Shots {shots}").format(shots=pair_name(stretch)) if index in drawn and not row else ""
            depths.append(Curve(label, chainage, -depth, style, group))
    for row, refractor in enumerate(refractors.values()):
        depths.append(Curve("" if row else tr("Weighted mean"), line.chainage, -refractor.depth, "bold", MOST_DRAWN))
    caption = tr(
        "Head waves are reduced to the straight datum between the ends of their stretch, and each line runs back to "
        "its intercept time. The legend gives the deepest refractor's intercept times, true velocity and dip. "
        "Stretches drawn: {drawn} of {total}."
    ).format(drawn=len(drawn), total=len(solved))
    return [
        Working(tr("Branches and intercept times"), tr("Chainage (m)"), tr("Time (ms)"), tuple(times), caption),
        Working(tr("Planes of each stretch"), tr("Chainage (m)"), tr("Level relative to ground (m)"), tuple(depths)),
    ]


def _time_curves(planes: Planes, group: int) -> list[Curve]:
    stretch, line, branches = planes.stretch, planes.stretch.spread.line, planes.stretch.spread.branches
    geophone = line.chainage[line.picks.geophone]
    direct = np.where(stretch.picks & branches.of(1), branches.time, np.nan)
    time = np.fmax.reduce([direct, *(branch.time for branch in planes.branches)])
    shots = np.array(stretch.shots or np.unique(line.picks.shot[np.isfinite(planes.branches[-1].time)]))
    intercepts = 2 * planes.along(planes.branches[-1].terms[:2, None], line.shot_chainage[shots])[0]
    label = tr("Shots {shots}: {intercepts} ms\n{velocity:.0f} m/s, dip {dip:+.1f}°").format(
        shots=pair_name(stretch),
        intercepts=", ".join(f"{1000 * intercept:.1f}" for intercept in intercepts),
        velocity=planes.velocity[-1],
        dip=round(float(np.degrees(planes.dip[-1])), 1) + 0.0,
    )
    curves = [Curve(label, geophone, 1000 * time, "points", group)]
    for branch in planes.branches:
        for shot in shots:
            fitted = geophone[np.isfinite(branch.time) & (line.picks.shot == shot)]
            if len(fitted):
                source = line.shot_chainage[shot]
                chainage = np.array([min(fitted.min(), source), source, max(fitted.max(), source)])
                delay = planes.along(branch.terms[:2, None], chainage)[0]
                run = branch.terms[2] * np.abs(chainage - source) / (stretch.end - stretch.start)
                curves.append(Curve("", chainage, 1000 * (delay + delay[1] + run), "dashed", group))
    return curves
