"""The report of a surface-wave inversion: the fit to each curve, the range of profiles, and the trade-off."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...findings import Finding
from ...ground.classes import ROCK_VELOCITY
from ...surface_waves.inversion.appraisal import Appraisal, class_shares
from ...surface_waves.inversion.invert import Ensemble
from ...translation import tr
from ..paper import SMALL_PRINT, paper_figure, place_axes, plain_ticks
from ..render.document import Block, Document, Heading, Plot, Table
from .parts import DASH, MOST_PROFILES, finding_items

MOST_MEMBERS_DRAWN = 100
CENTRAL, RANGE, MEMBER = "#b2182b", "#2166ac", "0.78"


def inversion_document(
    sites: Sequence[Appraisal], findings: Sequence[Finding], seed: int, opening: Sequence[Block] = ()
) -> Document:
    """Return the report. `opening` stands before the summary."""
    headings = [
        *(tr("Site"), tr("Misfit"), tr("Profiles that fit"), tr("Depth of investigation (m)")),
        *(tr("Mean Vs to that depth (m/s)"), "Vs30 (m/s)", "NTC 2018", "EC8", tr("Depth to Vs = 800 m/s (m)")),
    ]
    method = tr(
        "Each profile is a separate inversion of the data plus a draw of their errors, from a random model of its own "
        "(seed {seed}). Ranges hold 90 % of the profiles, widened by 4 % for the method. "
        "A misfit up to 1 is within the errors. The ground is taken "
        "to be flat-layered, and the modes to be as labelled."
    ).format(seed=seed)
    blocks: list[Block] = [*opening, Table(headings, [_summary(one) for one in sites]), method, finding_items(findings)]
    caption = tr(
        "The data with one standard deviation; Vs; and Vs averaged by travel time from the ground down. Grey: the "
        "profiles that fit. The ground below the depth of investigation is shaded."
    )
    for site in sites[:MOST_PROFILES]:
        blocks += [Heading(site.name), Plot(partial(inversion_figure, site), site.name, caption)]
        if site.profile is not None:
            rows = []
            for top, base, vs in zip(site.profile.tops, site.profile.bases, site.profile.velocities):
                low, _, high = site.velocities(np.array([(top + base) / 2]))[:, 0]
                rows.append([f"{top:.1f}", f"{base:.1f}", f"{vs:.0f}", _range(low, high)])
            blocks.append(Table([tr("Top (m)"), tr("Bottom (m)"), "Vs (m/s)", tr("Range at mid-layer (m/s)")], rows))
        if len(site.ensemble.trade_off):
            blocks += [
                tr("Misfits as each data set is favoured. If one falls only as another rises above 1, they disagree."),
                _trade_off(site.ensemble),
            ]
    return Document(tr("Shear velocity from surface waves"), "", blocks)


def inversion_figure(site: Appraisal) -> Figure:
    """Return the fit to the data beside the profiles."""
    ensemble = site.ensemble
    kinds = [kind for kind in (False, True) if any((one.kind == "hv") == kind for one in ensemble.targets)]
    figure, height = paper_figure(105), 100 / len(kinds)
    for row, is_ratio in enumerate(reversed(kinds)):
        _draw_fit(place_axes(figure, 14, 11 + row * (height + 1), 62, height - 11), ensemble, is_ratio)
    interval, mean = place_axes(figure, 90, 11, 46, 89), place_axes(figure, 141, 11, 36, 89)
    bottom = ensemble.space.deepest
    depths = np.linspace(0, bottom, 401)[1:]
    for one, style in (
        *((member, {"color": MEMBER, "linewidth": 0.4}) for member in ensemble.members[:MOST_MEMBERS_DRAWN]),
        (ensemble.central, {"color": CENTRAL, "linewidth": 1.5, "label": tr("Central profile"), "zorder": 3}),
    ):
        interval.plot(one.profile.velocity_at(depths), depths, **style)
        mean.plot(depths / one.profile.vertical_time(depths), depths, **style)
    for axes, (low, _, high), label in (
        (interval, site.velocities(depths), "Vs (m/s)"),
        (mean, site.mean_velocities(depths), tr("Time-averaged Vs (m/s)")),
    ):
        axes.plot(low, depths, "--", color=RANGE, linewidth=0.9, label=tr("5 to 95 %"))
        axes.plot(high, depths, "--", color=RANGE, linewidth=0.9)
        axes.axhspan(np.nan_to_num(site.investigation_depth), bottom, color="0.9", alpha=0.7, zorder=4, linewidth=0)
        axes.set(xlabel=label, xlim=(0, 1.1 * high.max()), ylim=(bottom, 0))
    if interval.get_xlim()[1] > ROCK_VELOCITY:
        interval.axvline(ROCK_VELOCITY, color="k", linestyle=":", linewidth=0.6)
    interval.set_ylabel(tr("Depth (m)"))
    interval.legend(fontsize=SMALL_PRINT, loc="upper right")
    mean.tick_params(labelleft=False)
    return figure


def _draw_fit(axes: Axes, ensemble: Ensemble, is_ratio: bool) -> None:
    start = 0
    for index, target in enumerate(ensemble.targets):
        own = slice(start, start + len(target.frequency))
        start = own.stop
        if (target.kind == "hv") != is_ratio:
            continue
        gaps = np.array([one.residuals[own] for one in ensemble.members[:MOST_MEMBERS_DRAWN]])
        axes.plot(target.frequency, (target.value * np.exp(gaps * target.error)).T, color=MEMBER, linewidth=0.4)
        axes.plot(target.frequency, target.predict(ensemble.central.model)[0], color=CENTRAL, linewidth=1.2, zorder=3)
        bars = np.abs(target.value * np.expm1([-target.error, target.error]))
        marker, colour = "os^Dv"[index % 5], ("k", RANGE, "#1b7837", "#e08214")[index % 4]
        axes.errorbar(
            target.frequency, target.value, bars, fmt=marker, color=colour, ms=2.5, lw=0.6, label=target.label, zorder=4
        )
    axes.set(xscale="log", xlabel=tr("Frequency (Hz)"), ylabel="H/V" if is_ratio else tr("Velocity (m/s)"))
    plain_ticks(axes.xaxis)
    axes.legend(fontsize=SMALL_PRINT)


def _summary(site: Appraisal) -> list[str]:
    ensemble, ground = site.ensemble, site.ground
    start = [site.name, f"{ensemble.central.misfit:.2f}", f"{len(ensemble.members)}/{ensemble.sought}"]
    if site.profile is None:
        return start + [DASH] * 6
    mean, low, high = site.mean_velocity
    return [
        *start,
        f"{site.investigation_depth:.1f}",
        f"{mean:.0f} ({_range(low, high)})",
        DASH if math.isnan(ground.vs30) else f"{ground.vs30:.0f} ({_range(*site.vs30_range)})",
        f"{ground.ntc2018} ({class_shares(site.classes)})" if len(site.classes) > 1 else ground.ntc2018 or DASH,
        ground.ec8 or DASH,
        f"> {site.min_depth:.1f}" if math.isnan(site.depth) else f"{site.depth:.1f} ± {site.depth_sd:.1f}",
    ]


def _trade_off(ensemble: Ensemble) -> Table:
    rows = [[tr("None"), *(f"{value:.2f}" for value in ensemble.misfits)]]
    for target, own in zip(ensemble.targets, ensemble.trade_off):
        for text, misfits in zip((tr("{data}, mildly"), tr("{data}, strongly")), own):
            rows.append([text.format(data=target.label), *(f"{value:.2f}" for value in misfits)])
    return Table([tr("Favoured"), *(one.label for one in ensemble.targets)], rows)


def _range(low: float, high: float) -> str:
    return f"{low:.0f}{DASH}{high:.0f}"
