"""A dispersion curve over its image."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ...surface_waves.curve import FUNDAMENTAL, DispersionCurve, DispersionImage
from ...translation import tr
from ..paper import SMALL_PRINT, plain_ticks, single_plot


def draw_dispersion(axes: Axes, image: DispersionImage | None, curve: DispersionCurve | None) -> None:
    """Draw an image, scaled at each frequency, and a curve with its errors and wavelength limits. One may be None."""
    if image is not None:
        axes.pcolormesh(
            image.frequency, image.velocity, image.relative.T, shading="nearest", vmin=0, vmax=1, rasterized=True
        )
    axes.set(xscale="log", xlabel=tr("Frequency (Hz)"), ylabel=tr("Phase velocity (m/s)"))
    if curve is not None and len(curve.frequency):
        _draw_curve(axes, curve)
    if image is not None:
        low, high = image.frequency[[0, -1]]
        slowest, fastest = image.velocity[[0, -1]]
        if curve is not None and curve.used.any():
            low, high = max(low, curve.frequency.min() / 1.6), min(high, curve.frequency.max() * 1.6)
            fastest = min(fastest, max(1.8 * curve.velocity[curve.used].max(), 1.1 * curve.velocity.max()))
        axes.set(xlim=(low, high), ylim=(slowest, fastest))
    plain_ticks(axes.xaxis, (1, 2, 3, 5, 7))


def dispersion_figure(image: DispersionImage | None, curve: DispersionCurve | None) -> Figure:
    """Return `draw_dispersion` as a figure for a report."""
    figure, axes = single_plot(95, (16, 11, 158, 80))
    draw_dispersion(axes, image, curve)
    return figure


def _draw_curve(axes: Axes, curve: DispersionCurve) -> None:
    if curve.kind == "group":
        axes.set_ylabel(tr("Group velocity (m/s)"))
    for chosen, marker, colour, label in (
        (curve.fundamental, "o", "#d7191c", tr("Fundamental mode")),
        (curve.used & (curve.mode > FUNDAMENTAL), "s", "#fdae61", tr("Higher mode")),
        (curve.mode < FUNDAMENTAL, "^", "white", tr("Mode not known")),
        (~curve.used & (curve.mode >= FUNDAMENTAL), "X", "0.75", tr("Not used")),
    ):
        if chosen.any():
            points = curve.frequency[chosen], curve.velocity[chosen]
            axes.errorbar(*points, (curve.sd * curve.used)[chosen], fmt="none", ecolor="k", elinewidth=0.5)
            axes.plot(*points, marker, color=colour, markersize=3.5, mec="k", markeredgewidth=0.3, label=label)
    view = {"xlim": axes.get_xlim(), "ylim": axes.get_ylim()}
    frequency = np.geomspace(curve.frequency.min() / 2, curve.frequency.max() * 2, 60)
    for wavelength, dashes in zip(curve.wavelength_limits, (":", "--")):
        if 0 < wavelength < math.inf:
            label = tr("Wavelength {length:.3g} m").format(length=wavelength)
            axes.plot(frequency, wavelength * frequency, dashes, color="#f781bf", linewidth=1, label=label)
    axes.set(**view)
    axes.legend(fontsize=SMALL_PRINT, loc="upper right")
