"""The report of a fitted velocity law."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...findings import Finding
from ...numerics import Floats, round_down
from ...refraction.law_fit.readings import BURIED, SURFACE, WELL
from ...refraction.law_fit.result import FittedConstant, LawFit
from ...refraction.physics.laws import VelocityLaw
from ...section import Curve, Working
from ...translation import tr
from ..palette import SERIES_COLOURS
from ..paper import LEGEND, SMALL_PRINT, single_plot
from ..render.document import Block, Document, Heading, Plot, Table
from .parts import findings_blocks, number, working_plot

RAYS = 8


def law_document(fit: LawFit, findings: Sequence[Finding]) -> Document:
    """Return the chosen law, its comparison with the others, the times, and its rays."""
    labels = {
        "v0": tr("V0 (m/s)"),
        "mu": tr("mu (1/m)"),
        "nu": "nu",
        "anisotropy": "a",
        "mu_over_a": tr("mu/a (1/m)"),
    }
    if fit.chosen.bedding is not None:
        labels |= {"dip": tr("Dip (degrees)"), "dip_direction": tr("Dip direction (degrees)")}
    rows = []
    for law in fit.laws:
        constants = [_shown(law.constants[key]) for key in labels]
        rows.append([law.name, *constants, number(1000 * law.rms, 2), f"{law.excess_misfit:.0f}"])
    meaning = tr(
        "At a depth z the velocity is V0 (1 + mu z)^nu along the bedding, and a times lower across it. Errors are one "
        "standard deviation. A value without one was not fitted."
    )
    comparison = tr(
        "All laws are fitted to the same times. One whose excess chi-square is under 4 fits as well as any."
    )
    rays = tr("Rays (blue) and isochrons (orange, in ms) of a surface shot in the chosen law, without a refractor.")
    chosen = [(label, _shown(fit.chosen.constants[key])) for key, label in labels.items()]
    blocks: list[Block] = [
        meaning,
        Table([], [(tr("Law"), fit.chosen.name), *chosen]),
        *findings_blocks(findings),
        Heading(tr("Comparison of the laws")),
        comparison,
        Table([tr("Law"), *labels.values(), tr("RMS (ms)"), tr("Excess chi-square")], rows),
        *map(working_plot, (_velocities(fit), *_times(fit))),
        Heading(tr("Rays and isochrons")),
        Plot(partial(_rays_figure, fit), tr("Rays and isochrons"), rays),
    ]
    return Document(tr("Velocity law of the cover"), "", blocks)


def _rays_figure(fit: LawFit) -> Figure:
    """Draw a surface shot's rays and wavefronts at true scale, out to the farthest reading in the cover."""
    figure, axes = single_plot(80, (17, 11, 160, 62))
    law, reach = fit.chosen.law, float(fit.readings.distance[fit.cover].max())
    latest = float(law.surface_time(reach))
    bottom = min(max(1.15 * fit.deepest, 0.3 * reach), 1.2 * reach)
    for index, (x, z) in enumerate(_ray_paths(law, reach, bottom)):
        axes.plot(x, z, color=SERIES_COLOURS[0], linewidth=0.8, label="" if index else tr("Rays"))
    step = round_down(latest / 6)
    for index, time in enumerate(np.arange(step, latest, step)):
        x, z = law.isochron(time)
        axes.plot(x, z, color=SERIES_COLOURS[1], linewidth=1.2, label="" if index else tr("Isochrons"))
        axes.annotate(f"{1000 * time:g}", (x[0], 0), (3, -10), textcoords="offset points", fontsize=SMALL_PRINT)
    if fit.deepest > 0:
        axes.axhline(fit.deepest, color="#555555", linestyle="--", linewidth=0.8, label=tr("Deepest ray of the fit"))
    axes.set(xlim=(0, 1.03 * reach), ylim=(bottom, 0), aspect="equal")
    axes.set(xlabel=tr("Distance along the bedding (m)"), ylabel=tr("Depth (m)"))
    axes.legend(**LEGEND)
    return figure


def _ray_paths(law: VelocityLaw, reach: float, bottom: float) -> list[tuple[Floats, Floats]]:
    """Return rays that come back within `reach`, and a fan of steeper ones."""
    steepest = float(law.ray_between(reach, 0.0)[0])
    slownesses = list(steepest * np.sin(np.linspace(0, np.pi / 2, RAYS)[1:-1]))
    if law.gradient > 0:
        slownesses += list(law.ray_between(np.linspace(0, reach, RAYS + 1)[1:], 0.0)[0])
    paths = []
    for slowness in slownesses:
        turning = float(law.depth_of_velocity(1 / slowness))
        z = min(turning, bottom) * np.sin(np.linspace(0, np.pi / 2, 60))
        x = law.leg(slowness, z)[0]
        paths.append((x, z) if turning > bottom else (np.append(x, 2 * x[-1] - x[::-1]), np.append(z, z[::-1])))
    return paths


def _velocities(fit: LawFit) -> Working:
    depth = np.linspace(0, max(fit.deepest, 1.0), 80)
    curves = [
        Curve(each.name, depth, each.law.velocity(depth), "bold" if each is fit.chosen else "dashed")
        for each in fit.laws
    ]
    caption = tr("The velocity along the bedding, as deep as the rays went. The chosen law is bold.")
    return Working(tr("Velocity"), tr("Depth (m)"), tr("Velocity (m/s)"), tuple(curves), caption)


def _times(fit: LawFit) -> list[Working]:
    readings, cover = fit.readings, fit.cover
    distance, kind = readings.distance, readings.kind
    # Far head waves and wild picks would squeeze the cover's times into a corner.
    near = (distance <= 1.6 * distance[cover].max()) & (np.abs(readings.time) <= 1.6 * readings.time[cover].max())
    times, residuals = [], []
    for code, label in ((SURFACE, tr("Surface shots")), (BURIED, tr("Buried shots")), (WELL, tr("Wells"))):
        own = cover & (kind == code)
        if own.any():
            times.append(Curve(label, distance[own], 1000 * readings.time[own], "points", code))
            residuals.append(Curve(label, distance[own], 1000 * fit.chosen.residuals[own[cover]], "points", code))
    for left_out, label, colour in ((fit.faster, tr("Faster ground"), 9), (~cover & ~fit.faster, tr("Mispicks"), 3)):
        own = left_out & near
        if own.any():
            times.insert(0, Curve(label, distance[own], 1000 * readings.time[own], "points", colour))
    axis = tr("Straight distance (m)")
    sorting = tr("Times through faster ground, and mispicks, take no part in the fit.")
    trend = tr("Picked less modelled time. A trend with distance means that the law does not suit the ground.")
    return [
        Working(tr("First arrivals"), axis, tr("Time (ms)"), tuple(times), sorting),
        Working(tr("Residuals of the chosen law"), axis, tr("Residual (ms)"), tuple(residuals), trend),
    ]


def _shown(estimate: FittedConstant) -> str:
    """Return a value to the second digit of its error."""
    if not 0 < estimate.sd < math.inf:
        return number(estimate.value, 0) if math.isnan(estimate.value) else f"{estimate.value:.4g}"
    decimals = min(max(1 - math.floor(math.log10(estimate.sd)), 0), 6)
    return f"{estimate.value:.{decimals}f}\N{NO-BREAK SPACE}±\N{NO-BREAK SPACE}{estimate.sd:.{decimals}f}"
