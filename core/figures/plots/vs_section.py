"""The picture of a rolling MASW line."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from ...surface_waves.inversion.appraisal import ShearSection
from ...translation import tr
from ..palette import VELOCITY_RAMP
from ..paper import SMALL_PRINT, paper_figure, place_axes


def section_figure(section: ShearSection, width: float) -> Figure:
    """Return the median Vs over the width of its range, in columns `width` m wide. Gaps stay blank."""
    figure = paper_figure(125)
    level = np.nan_to_num(section.level)
    half = section.depth[0]  # the depths are the middles of cells
    flat = not level.any()
    edges = np.append(section.depth - half, section.depth[-1] + half)
    spread = 100 * (section.high - section.low) / (2 * section.vs)
    slow, fast = np.nanpercentile(section.vs, [1, 99])
    for bottom, values, label, scale in (
        (70, section.vs, tr("Median Vs (m/s)"), {"cmap": VELOCITY_RAMP, "vmin": slow, "vmax": fast}),
        (11, spread, tr("Half of the 90 % range (%)"), {"cmap": "Greys", "vmin": 0, "vmax": 60}),
    ):
        axes = place_axes(figure, 15, bottom, 143, 48)
        for at, ground, column in zip(section.distance, level, values.T):
            sides = [at - width / 2, at + width / 2]
            rows = edges if flat else ground - edges
            mesh = axes.pcolormesh(sides, rows, np.ma.masked_invalid(column[:, None]), rasterized=True, **scale)
        axes.plot(section.distance, level, "kv", markersize=3, clip_on=False)
        rock, sd = np.array([(one.depth, one.depth_sd) for one in section.sites]).T
        if np.isfinite(rock).any():
            axes.errorbar(section.distance, rock if flat else level - rock, sd, fmt="k_", lw=0.7, label="Vs = 800 m/s")
            axes.legend(fontsize=SMALL_PRINT, loc="lower right")
        axes.set(xlabel=tr("Distance (m)"), ylabel=tr("Depth (m)") if flat else tr("Elevation (m)"))
        if flat:
            axes.invert_yaxis()
        figure.colorbar(mesh, cax=place_axes(figure, 161, bottom, 3, 48)).set_label(label, fontsize=SMALL_PRINT + 1)
    return figure
