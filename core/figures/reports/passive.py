"""The reports of the passive surface-wave methods, and of merged curves."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from scipy.special import j0

from ...findings import Finding
from ...surface_waves.curve import UNKNOWN_MODE, DispersionCurve
from ...surface_waves.merging import MergedCurves
from ...surface_waves.passive.analysis import PassiveResult
from ...surface_waves.passive.beamforming import array_response, response_limits
from ...translation import tr
from ..paper import SMALL_PRINT, literal, paper_figure, place_axes, single_plot
from ..plots.dispersion import dispersion_figure, draw_dispersion
from ..render.document import Block, Detail, Document, Plot, Table
from .parts import DASH, finding_items, significant, yes_or_no

MOST_LABELS = 24


def passive_document(result: PassiveResult, method: str, site: str) -> Document:
    """Return the report of one curve. `method` is the method's name for the reader."""
    spectra, curve = result.spectra, result.curve
    facts = [
        [tr("Method"), method],
        [tr("Stations"), str(len(spectra.names))],
        [tr("Distances between stations (m)"), _span(spectra.distances.min(), spectra.distances.max())],
        [tr("Half-overlapping windows"), f"{spectra.windows} \N{MULTIPLICATION SIGN} {spectra.window:.3g} s"],
        [tr("Wavelengths resolved (m)"), _span(*curve.wavelength_limits)],
        [tr("Frequencies used (Hz)"), _span(*curve.frequency[curve.used][[0, -1]])],
    ]
    if result.method == "remi":
        caption = tr("The power of waves along the line, both ways. The curve follows its slow edge, not its crest.")
    elif result.estimate.bearings is None:
        caption = tr("The share of the coherency that each velocity explains.")
    else:
        caption = tr("How often each velocity was that of the strongest wave, over the parts of the record.")
    blocks: list[Block] = [
        Table([], facts),
        finding_items(result.findings),
        Plot(partial(dispersion_figure, result.image, curve), tr("Dispersion curve"), caption),
        tr("Bars are one standard deviation. The curve is taken to be the fundamental Rayleigh mode."),
    ]
    if result.method != "remi":
        caption = tr(
            "The stations; the array's response, with its half-power contour; and either the pairs' coherency "
            "against J0, or where the waves came from."
        )
        blocks.append(Plot(partial(array_figure, result), tr("The array"), caption))
    return Document(_title(tr("Passive dispersion curve"), site), "", [*blocks, _points(curve)])


def array_figure(result: PassiveResult) -> Figure:
    """Return the layout, its response, and the evidence for the curve."""
    figure, spectra = paper_figure(60), result.spectra
    layout, response, evidence = (place_axes(figure, left, 11, 45, 45) for left in (13, 73, 132))
    positions = spectra.positions - spectra.positions.mean(axis=0)
    layout.plot(*positions.T, "^", color="#b2182b", markersize=4)
    for name, place in zip(spectra.names, positions) if len(positions) <= MOST_LABELS else ():
        layout.annotate(literal(name), place, (0, 3), textcoords="offset points", fontsize=5, ha="center")
    reach = 1.3 * np.abs(positions).max()
    layout.set(xlim=(-reach, reach), ylim=(-reach, reach), xlabel="x (m)", ylabel="y (m)")
    axis = np.linspace(-1.2, 1.2, 161) * response_limits(positions)[1]
    power = array_response(positions, np.stack(np.meshgrid(axis, axis), axis=-1))
    response.pcolormesh(axis, axis, power, shading="nearest", vmin=0, vmax=1, rasterized=True)
    response.contour(axis, axis, power, [0.5], colors="w", linewidths=0.5)
    response.set(xlabel="kx (rad/m)", ylabel="ky (rad/m)")
    _draw_evidence(evidence, result)
    return figure


def _draw_evidence(axes: Axes, result: PassiveResult) -> None:
    spectra, estimate = result.spectra, result.estimate
    used = np.isin(spectra.frequency, result.curve.frequency[result.curve.used])
    if estimate.bearings is not None:
        bearings = np.degrees(estimate.bearings[:, used]) % 360
        axes.hist(bearings[np.isfinite(bearings)], np.arange(0, 361, 15), color="0.5")
        axes.set(xlabel=tr("Azimuth of the source (°)"), ylabel=tr("Peaks"), xlim=(0, 360), xticks=range(0, 361, 90))
        return
    turns = np.outer(estimate.wavenumber[used], spectra.distances)
    observed = spectra.coherency[used][:, spectra.pairs[0], spectra.pairs[1]].real
    axes.plot(turns.ravel(), observed.ravel(), ".", color="0.5", markersize=1, rasterized=True)
    smooth = np.linspace(0, min(turns.max(), 15), 200)
    axes.plot(smooth, j0(smooth), color="#b2182b", linewidth=1)
    axes.set(xlabel="k r", ylabel=tr("Coherency"), xlim=(0, smooth[-1]), ylim=(-1, 1), yticks=(-1, 0, 1))


def merged_document(
    named: Sequence[tuple[str, DispersionCurve]], merged: MergedCurves, site: str, findings: Sequence[Finding]
) -> Document:
    """Return the report of curves that were merged."""
    headings = [tr("First curve"), tr("Second curve"), tr("Shared (Hz)"), tr("Median difference"), tr("Disagreeing")]
    rows = []
    for one in merged.overlaps:
        difference = f"{100 * one.difference:+.1f} %"
        rows.append([one.first, one.second, _span(one.low, one.high), difference, f"{one.disagreeing}/{one.count}"])
    blocks: list[Block] = [finding_items(findings)]
    if rows:
        blocks.append(Table(headings, rows))
    for curve in merged.curves:
        alike = [(name, one) for name, one in named if (one.wave, one.kind) == (curve.wave, curve.kind)]
        caption = tr("{wave} waves: the merged points, over each curve's band of one standard deviation.")
        draw = partial(merged_figure, alike, curve)
        blocks += [Plot(draw, tr("Dispersion curve"), caption.format(wave=curve.wave.title())), _points(curve)]
    return Document(_title(tr("Merged dispersion curve"), site), "", blocks)


def merged_figure(named: Sequence[tuple[str, DispersionCurve]], merged: DispersionCurve) -> Figure:
    """Return the merged curve over those that it was made from."""
    figure, axes = single_plot(95, (16, 11, 158, 80))
    for index, (name, curve) in enumerate(named):
        for place, mode in enumerate(np.unique(curve.mode[curve.used & (curve.mode != UNKNOWN_MODE)])):
            own = curve.used & (curve.mode == mode)
            low, high = (curve.velocity - curve.sd)[own], (curve.velocity + curve.sd)[own]
            label = None if place else literal(name).lstrip("_")
            axes.fill_between(curve.frequency[own], low, high, color=f"C{index}", alpha=0.3, label=label)
    draw_dispersion(axes, None, merged)
    axes.legend(fontsize=SMALL_PRINT, loc="upper right")
    return figure


def _points(curve: DispersionCurve) -> Detail:
    headings = [tr("Frequency (Hz)"), tr("Velocity (m/s)"), tr("Wavelength (m)"), tr("Used")]
    rows = [
        [f"{frequency:.2f}", f"{velocity:.0f} ± {sd:.0f}", f"{velocity / frequency:.1f}", yes_or_no(used)]
        for frequency, velocity, sd, used in zip(curve.frequency, curve.velocity, curve.sd, curve.used)
    ]
    return Detail(tr("The points"), Table(headings, rows))


def _span(low: float, high: float) -> str:
    return f"{significant(low)}{DASH}{significant(high)}"


def _title(subject: str, site: str) -> str:
    return f"{subject}: {site}" if site else subject
