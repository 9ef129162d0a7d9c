"""The findings and the working plot of the emergence-angle method."""

from __future__ import annotations

import numpy as np

from ....findings import Finding
from ....numerics import Floats
from ....section import Curve, Working
from ....translation import tr
from ..phantoms import ReversedCurves
from ..spread import Spread
from .reconstruction import Reconstruction


def borehole_finding(spread: Spread, name: str, drilled: float, expected: float, sd: float) -> Finding:
    """Say which borehole tied the line, and warn if the depth `expected` from the times, with its `sd`, differs."""
    text = tr(
        "Line {line}: bedrock starts from borehole {name} at {drilled:.1f} m; the delay times give {delay:.1f} m."
    )
    message = text.format(line=spread.line.name, name=name, drilled=drilled, delay=expected)
    disagrees = abs(drilled - expected) > 3 * np.hypot(sd, spread.top.error * expected)
    if disagrees:
        message += " " + tr("They disagree. Check the log and the anisotropy, and consider a hidden layer.")
    return Finding("emergence_borehole", message, spread.line.name, warning=bool(disagrees))


def ray_findings(spread: Spread, curves: ReversedCurves, built: Reconstruction) -> list[Finding]:
    """Report rays that were lost or that cross."""
    line, findings = spread.line, []
    points = (built.forward, built.reverse)
    recorded = np.isfinite([curves.forward, curves.reverse])
    lost = int(np.sum(recorded & np.isnan(points)))
    if lost > 0.2 * recorded.sum():
        text = tr(
            "Line {line}: {lost} of {count} arrivals from layer {layer} could not be traced back to the refractor, and "
            "were passed over. Compare with the layered inversion."
        )
        message = text.format(line=line.name, lost=lost, count=int(recorded.sum()), layer=curves.layer)
        findings.append(Finding("emergence_lost_rays", message, line.name))
    along = [each.real[np.isfinite(each)] for each in points]
    crossed = np.concatenate([each[1:][np.diff(each) < -line.spacing] for each in along])
    if len(crossed):
        text = tr(
            "Line {line}: rays from layer {layer} cross between chainages {first:.0f} and {last:.0f} m. A step, a "
            "narrow trough or poor picks lie there, and the section is rounded off."
        )
        message = text.format(line=line.name, layer=curves.layer, first=crossed.min(), last=crossed.max())
        findings.append(Finding("emergence_crossing_rays", message, line.name))
    return findings


def ray_working(
    spread: Spread, layer: int, built: Reconstruction, anchor: complex, guess: Floats, velocity: float
) -> Working:
    """Return the plot of the rays and of the sections from both sides; `guess` is the delay times' depth in m."""
    x, height = spread.line.chainage, spread.line.geophones.z
    curves = [Curve(tr("Ground"), x, height, group=8), Curve(tr("From delay times"), x, height - guess, "dashed", 9)]
    blank = np.full(len(x), np.nan)
    for group, (label, points) in enumerate(((tr("Forward"), built.forward), (tr("Reverse"), built.reverse))):
        ends = ((x, points.real), (height, -points.imag))
        along, level = (np.column_stack([top, end, blank]).ravel() for top, end in ends)
        curves += [
            Curve("", along, level, "faint", group),
            Curve(label, points.real, -points.imag, "points", group),
        ]
    curves.append(Curve(tr("Mean"), x, -built.level, "bold", 2))
    known_x, known_height = np.full(2, anchor.real), np.array([np.interp(anchor.real, x, height), -anchor.imag])
    curves.append(Curve(tr("Known depth"), known_x, known_height, "bold", 3))
    caption = tr(
        "Each geophone is joined to the point where its ray left the top of layer {layer} ({velocity:.0f} m/s). Where "
        "the two directions part, the refractor's velocity changes or its shape is too sharp for the method."
    ).format(layer=layer, velocity=velocity)
    return Working(
        tr("Emergence-angle reconstruction"), tr("Chainage (m)"), tr("Elevation (m)"), tuple(curves), caption
    )
