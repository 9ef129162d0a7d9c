"""A velocity section, blank where no ray went, and its rays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.image import AxesImage

from ...numerics import Booleans
from ...section import Section
from ...tomogram import Rays, Tomogram
from ...translation import tr
from ..palette import BAND_COLOUR, GROUND_COLOUR, ROCK_LINE_COLOUR, VELOCITY_RAMP, colour_range
from ..paper import LEGEND, literal
from .sections import draw_doubts

MOST_RAYS = 1500  # drawn; more would only blacken the picture
RARE = 0.005  # share of the nodes at either end that may lie off the colour scale


def velocity_range(sections: Sequence[Section]) -> tuple[float, float] | None:
    """Return one colour scale in m/s for all tomograms of a site; None if it has none."""
    known = [one.tomogram.velocity[one.tomogram.covered] for one in sections if one.tomogram is not None]
    return colour_range(np.quantile(np.concatenate(known), [RARE, 1 - RARE])) if known else None


def tomogram_figure(section: Section, tomogram: Tomogram, limits: tuple[float, float] | None = None) -> Figure:
    """Return the velocities and bedrock above the rays."""
    figure = Figure(figsize=(10, 6.4))
    margins = {"left": 0.08, "right": 0.88, "bottom": 0.08, "top": 0.91, "hspace": 0.1, "height_ratios": (5, 3)}
    above, below = figure.subplots(2, sharex=True, sharey=True, gridspec_kw=margins)
    draw_rays(below, tomogram.rays, section.used)
    image = draw_tomogram(above, tomogram, limits)
    draw_levels(above, section)
    figure.colorbar(image, above.inset_axes((1.015, 0, 0.02, 1)), label=tr("Velocity (m/s)"))
    title = tr("Line {name}: misfit {rms:.2f} ms. Blank ground was not sampled.")
    title = title.format(name=section.line.name, rms=1000 * section.rms)
    figure.text(0.08, 0.965, literal(f"{title} {origin_of(tomogram)}"), fontsize=10)
    below.set_xlabel(tr("Chainage (m)"))
    below.set_ylabel(tr("Elevation (m)"))
    return figure


def origin_of(tomogram: Tomogram) -> str:
    """Return a sentence on how the velocities were found."""
    if tomogram.smoothing is None:
        return tr("Mean of several models, with one layered model's rays.")
    return tr("Smoothing: {smoothing:.3g}.").format(smoothing=tomogram.smoothing)


def draw_tomogram(axes: Axes, tomogram: Tomogram, limits: tuple[float, float] | None = None) -> AxesImage:
    """Draw the velocities by chainage and elevation, and return the image for a colour bar. `limits` are in m/s."""
    values, left, top, size = tomogram.raster()
    low, high = limits or colour_range(values)
    extent = (left, left + size * values.shape[1], top - size * values.shape[0], top)
    image = axes.imshow(values, VELOCITY_RAMP, aspect="auto", vmin=low, vmax=high, extent=extent)
    axes.plot(tomogram.chainage, tomogram.ground, color=GROUND_COLOUR, linewidth=1)
    axes.set_ylim(extent[2] - size, top + 0.05 * (top - extent[2]))
    axes.set_ylabel(tr("Elevation (m)"))
    axes.ticklabel_format(useOffset=False)
    return image


def draw_levels(axes: Axes, section: Section) -> None:
    """Draw the geophones, the shots and the refractors, and bedrock's uncertainty."""
    line, ground = section.line, section.line.geophones.z
    axes.plot(line.chainage, ground, "v", color=GROUND_COLOUR, markersize=2.5, label=tr("Geophones"))
    axes.plot(line.shot_chainage, line.shots.z - line.shots.depth, "*", color="#ee7733", label=tr("Shot"))
    for refractor in section.refractors:
        if refractor is not section.bedrock:
            axes.plot(line.chainage, ground - refractor.depth, color="white", linewidth=0.5, alpha=0.7)
    rock, sd = ground - section.bedrock.depth, section.bedrock.depth_sd
    if np.isfinite(rock).any():
        axes.plot(line.chainage, rock, ".-", color=ROCK_LINE_COLOUR, markersize=3, label=tr("Bedrock"))
        band = np.column_stack([np.minimum(rock + 2 * sd, ground), rock - 2 * sd])
        axes.plot(line.chainage, band, ":", color=BAND_COLOUR)[0].set_label(tr("± 2 standard deviations"))
    draw_doubts(axes, section)
    axes.legend(**LEGEND)


def draw_rays(axes: Axes, rays: Rays, picks: Booleans) -> None:
    """Draw the rays of some of the line's picks, evenly thinned if they are many."""
    paths = [path for path, shown in zip(rays.split(rays.chainage, rays.elevation), picks[rays.pick]) if shown]
    paths = paths[:: 1 + len(paths) // MOST_RAYS]
    axes.add_collection(LineCollection(paths, colors="#222222", linewidths=0.4, alpha=0.25))
