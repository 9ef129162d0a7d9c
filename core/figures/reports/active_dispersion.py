"""The report of MASW, SASW and FTAN: the image and curve, the traces, and the points."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...findings import Finding
from ...surface_waves.active.gathers import ReceiverPair, ShotGather
from ...surface_waves.active.masw import ActiveResult
from ...surface_waves.active.sasw import LEAST_COHERENCE
from ...translation import tr
from ..paper import paper_figure, place_axes, single_plot
from ..plots.dispersion import dispersion_figure
from ..render.document import Block, Detail, Document, Heading, Plot, Table
from .parts import finding_items

MOST_DRAWN = 6  # gathers, and pairs


def active_document(
    title: str,
    result: ActiveResult,
    gathers: Sequence[ShotGather],
    pairs: Sequence[ReceiverPair],
    findings: Sequence[Finding],
) -> Document:
    """Return the report. `pairs` are those of SASW, or none."""
    curve = result.curve
    caption = tr("Bars are one standard deviation.")
    if result.image is not None:
        caption += " " + tr("The image is scaled at each frequency, and yellow is strongest.")
    points = [
        [f"{frequency:.2f}", f"{velocity:.1f} ± {sd:.1f}", f"{velocity / frequency:.2f}"]
        for frequency, velocity, sd in np.column_stack([curve.frequency, curve.velocity, curve.sd])[curve.used]
    ]
    blocks: list[Block] = [
        summary(result),
        Plot(partial(dispersion_figure, result.image, curve), tr("Dispersion curve"), caption),
        finding_items(findings),
        Detail(tr("Points"), Table([tr("Frequency (Hz)"), tr("Velocity (m/s)"), tr("Wavelength (m)")], points)),
    ]
    for pair in sorted(pairs, key=lambda one: one.near - one.far)[:: len(pairs) // (MOST_DRAWN + 1) + 1]:
        name = tr("Receivers {near:g} and {far:g} m from the shot").format(near=pair.near, far=pair.far)
        blocks.append(Plot(partial(_pair_figure, pair), name, name))
    rows = [
        [one.name, str(len(one.offsets)), f"{one.offsets.min():.4g}\N{EN DASH}{one.offsets.max():.4g}"]
        for one in gathers
    ]
    blocks += [Heading(tr("Records")), Table([tr("Records"), tr("Traces"), tr("Offsets (m)")], rows)]
    for gather in gathers[:: len(gathers) // (MOST_DRAWN + 1) + 1]:
        blocks.append(Plot(partial(_gather_figure, gather), gather.name, gather.name))
    return Document(title, "", blocks)


def summary(result: ActiveResult) -> str:
    """Return the curve's extent in one sentence."""
    curve = result.curve
    frequency, velocity = curve.frequency[curve.used], curve.velocity[curve.used]
    return tr("The curve has {count} points from {low:.3g} to {high:.3g} Hz, at {slow:.0f} to {fast:.0f} m/s.").format(
        count=len(frequency), low=frequency.min(), high=frequency.max(), slow=velocity.min(), fast=velocity.max()
    )


def _pair_figure(pair: ReceiverPair) -> Figure:
    figure = paper_figure(50)
    phase, coherence = (place_axes(figure, left, 11, 70, 36) for left in (16, 104))
    for chosen, colour in ((pair.coherence < LEAST_COHERENCE, "0.75"), (pair.coherence >= LEAST_COHERENCE, "k")):
        phase.plot(pair.frequency[chosen], 360 * pair.phase[chosen], ".", color=colour, markersize=1.5)
    phase.set(xlabel=tr("Frequency (Hz)"), ylabel=tr("Phase lag (°)"), yticks=range(-180, 181, 90))
    coherence.plot(pair.frequency, pair.coherence, "k", linewidth=0.8)
    coherence.axhline(LEAST_COHERENCE, color="#b2182b", linewidth=0.8)
    coherence.set(xlabel=tr("Frequency (Hz)"), ylabel=tr("Coherence"), ylim=(0, 1.02))
    return figure


def _gather_figure(gather: ShotGather) -> Figure:
    figure, axes = single_plot(65, (16, 11, 158, 51))
    times = gather.start + gather.interval * np.arange(gather.samples.shape[1])
    step = (np.ptp(gather.offsets) or 1.0) / len(gather.offsets)
    traces = gather.samples / np.abs(gather.samples).max(axis=1, keepdims=True)
    axes.plot(gather.offsets + step * traces.T, times, "k", linewidth=0.4)
    axes.set(xlabel=tr("Offset (m)"), ylabel=tr("Time (s)"), ylim=(times[-1], times[0]))
    return figure
