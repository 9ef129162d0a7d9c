"""The H/V report: each record's curves and criteria, and the law that gives depths."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...findings import Finding
from ...surface_waves.hvsr.depths import FrequencyDepthLaw
from ...surface_waves.hvsr.ratio import AZIMUTHS, Hvsr, HvsrSettings
from ...translation import tr
from ..paper import SMALL_PRINT, paper_figure, place_axes, plain_ticks, single_plot
from ..render.document import Block, Document, Heading, Link, Plot, Table
from .parts import finding_items, significant, yes_or_no

MOST_DRAWN = 60  # records; the summary lists them all
MOST_WINDOWS_DRAWN = 100


def hvsr_document(
    curves: Sequence[Hvsr],
    depths: Sequence[tuple[float, float]],
    law: FrequencyDepthLaw | None,
    settings: HvsrSettings,
    findings: Sequence[Finding],
) -> Document:
    """Return the report. `depths` are each curve's depth and standard deviation in m, or NaN."""
    headings = [tr("Station"), "f0 (Hz)", "A0", tr("Windows"), tr("Reliable curve"), tr("Clear peak"), tr("Depth (m)")]
    rows: list[list[str | Link]] = [
        [
            Link(curve.name, f"record{index}") if index < MOST_DRAWN else curve.name,
            significant(curve.f0),
            significant(curve.a0),
            f"{curve.kept.sum()}/{len(curve.kept)} \N{MULTIPLICATION SIGN} {curve.window:g} s",
            f"{yes_or_no(curve.verdict.reliable)} ({sum(one.passed for one in curve.verdict.reliability)}/3)",
            f"{yes_or_no(curve.verdict.clear)} ({sum(one.passed for one in curve.verdict.clarity)}/6)",
            significant(depth) if math.isnan(depth) else f"{depth:.1f} ± {sd:.1f}",
        ]
        for index, (curve, (depth, sd)) in enumerate(zip(curves, depths))
    ]
    method = tr(
        "Windows are detrended and tapered, and spectra smoothed after Konno and Ohmachi (b = {bandwidth:g}). "
        "Horizontals: {mean}. STA/LTA limit: {limit}. Statistics are log-normal; ± is one standard deviation."
    ).format(
        bandwidth=settings.bandwidth,
        mean=tr("Root mean square") if settings.quadratic else tr("Geometric mean"),
        limit=f"{settings.rejection:g}" if settings.rejection else tr("None"),
    )
    blocks: list[Block] = [Table(headings, rows), method, finding_items(findings)]
    if law is not None:
        blocks.append(Plot(partial(law_figure, law), tr("Known depths against f0, and the fitted law")))
    caption = tr(
        "The mean curve with one standard deviation, over the windows' own curves; the three spectra; H/V against "
        "azimuth; and H/V in each window, blank where rejected."
    )
    for index, curve in enumerate(curves[:MOST_DRAWN]):
        blocks += [Heading(curve.name, anchor=f"record{index}"), Plot(partial(hvsr_figure, curve), curve.name, caption)]
        if curve.verdict.clarity:
            blocks.append(_criteria(curve))
    return Document(tr("H/V spectral ratio"), "", blocks)


def hvsr_figure(curve: Hvsr) -> Figure:
    """Return the four customary plots of one record."""
    figure, frequency, factor = paper_figure(125), curve.frequency, np.exp(curve.log_sd)
    ratio, turned, spectra, history = panels = [
        place_axes(figure, left, bottom, 68, 48) for left in (14, 99) for bottom in (73, 11)
    ]
    kept = curve.ratios[curve.kept]
    ratio.plot(frequency, kept[:: len(kept) // MOST_WINDOWS_DRAWN + 1].T, color="0.8", linewidth=0.3)
    ratio.plot(frequency, np.column_stack([curve.mean / factor, curve.mean * factor]), "k--", linewidth=0.7)
    ratio.plot(frequency, curve.mean, "k", linewidth=1.5)
    top = max(3.0, 1.2 * float((curve.mean * factor).max()))
    ratio.set(ylabel="H/V", ylim=(0, top))
    if not math.isnan(curve.f0):
        ratio.axvline(curve.f0, color="#b2182b", linewidth=0.8, label=f"f0 = {curve.f0:.3g} Hz, A0 = {curve.a0:.2g}")
        ratio.legend(fontsize=SMALL_PRINT)
    for row, label in zip(curve.spectra / curve.spectra.max(), (tr("Vertical"), "N / 1", "E / 2")):
        spectra.semilogy(frequency, row, linewidth=1, label=label)
    spectra.set_ylabel(tr("Relative amplitude"))
    spectra.legend(fontsize=SMALL_PRINT)
    colours = {"cmap": "viridis", "vmin": 0, "vmax": top, "rasterized": True}
    step = math.sqrt(frequency[1] / frequency[0])
    edges = np.append(frequency / step, frequency[-1] * step)
    around = np.append(AZIMUTHS, [180, 180 + AZIMUTHS[1]]) - AZIMUTHS[1] / 2
    mesh = turned.pcolormesh(edges, around, np.vstack([curve.by_azimuth, curve.by_azimuth[:1]]), **colours)
    turned.set(ylabel=tr("Azimuth (°)"), ylim=(0, 180), yticks=range(0, 181, 45))
    # A blank row after each window stands for any gap before the next.
    rows = np.full((2 * len(curve.times) - 1, len(frequency)), np.nan)
    rows[::2] = np.where(curve.kept[:, None], curve.ratios, np.nan)
    minutes = np.column_stack([curve.times, curve.times + curve.window]).ravel() / 60
    history.pcolormesh(edges, minutes, np.ma.masked_invalid(rows), **colours)
    history.set_ylabel(tr("Time (min)"))
    figure.colorbar(mesh, cax=place_axes(figure, 169, 11, 2.5, 48)).ax.set_title("H/V", fontsize=SMALL_PRINT)
    for axes in panels:
        axes.set(xscale="log", xlim=(frequency[0], frequency[-1]), xlabel=tr("Frequency (Hz)"))
        plain_ticks(axes.xaxis)
    return figure


def law_figure(law: FrequencyDepthLaw) -> Figure:
    """Return the known depths, and the law with its standard deviation."""
    figure, axes = single_plot(75, (40, 11, 100, 60))
    frequency = np.geomspace(law.frequencies.min() / 1.5, law.frequencies.max() * 1.5, 40)
    depth, sd = np.array([law.depth(one) for one in frequency]).T
    axes.fill_between(frequency, depth * np.exp(-sd / depth), depth * np.exp(sd / depth), color="0.88")
    axes.loglog(frequency, depth, "k", linewidth=1, label=f"H = {law.factor:.4g} f0^{law.exponent:.2f}")
    axes.plot(law.frequencies, law.depths, "o", color="#b2182b", markersize=4, label=tr("Known depths"))
    axes.set(xlabel="f0 (Hz)", ylabel=tr("Depth (m)"))
    axes.legend(fontsize=SMALL_PRINT)
    plain_ticks(axes.xaxis)
    plain_ticks(axes.yaxis)
    return figure


def _criteria(curve: Hvsr) -> Table:
    texts = (
        tr("Reliability i: f0 (Hz) is above 10 cycles a window"),
        tr("Reliability ii: the number of cycles in all is above the limit"),
        tr("Reliability iii: the amplitude's scatter factor from f0/2 to 2 f0 is below the limit"),
        tr("Clarity i: the curve falls below A0/2 between f0/4 and f0"),
        tr("Clarity ii: the curve falls below A0/2 between f0 and 4 f0"),
        tr("Clarity iii: A0 is above the limit"),
        tr("Clarity iv: the curves one standard deviation away peak near f0 (%)"),
        tr("Clarity v: the standard deviation of the windows' peaks (Hz) is below the limit"),
        tr("Clarity vi: the amplitude's scatter factor at f0 is below the limit"),
    )
    rows = [
        [text, significant(one.value), significant(one.limit), yes_or_no(one.passed)]
        for text, one in zip(texts, curve.verdict.reliability + curve.verdict.clarity)
    ]
    return Table([tr("SESAME criterion"), tr("Value"), tr("Limit"), tr("Met")], rows)
