"""The report on maps of shear velocity, ground class and resonance."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.colors import ListedColormap, LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullFormatter

from ...findings import Finding
from ...ground.class_map import LETTERS, SURE, ClassMap, GroundMaps
from ...numerics import Floats
from ...translation import tr
from ..palette import CLASS_COLOURS, FREQUENCY_RAMP, VELOCITY_RAMP
from ..paper import paper_figure, place_axes
from ..render.document import Block, Document, Plot, Table
from .parts import finding_items

MOST_PIXELS_ACROSS = 600


def class_names() -> list[str]:
    """Return the classes in the order of their codes."""
    return [tr("No class"), *LETTERS]


def ground_document(
    maps: GroundMaps, box: Sequence[float], shape: float, inputs: Sequence[Sequence[str]], findings: Sequence[Finding]
) -> Document:
    """Return the report. `box` is left, right, bottom and top in the map's unit, and `shape` its height over width."""
    total = np.isfinite(maps.vs30).sum()
    rows = []
    for code, name in enumerate(class_names()):
        shares = [
            where.sum() / total
            for one in (maps.ntc2018, maps.ec8)
            for where in (one.code == code, (one.code == code) & (one.probability < SURE))
        ]
        if any(shares):
            rows.append([name, *(f"{share:.1%}" for share in shares)])
    hatching = tr("Hatched where the class is less than {sure:.0%} probable.").format(sure=SURE)
    blocks: list[Block] = [
        tr(
            "Classes are reckoned from the ground surface, and take the mapped bedrock to have the rock's Vs. They "
            "guide an investigation, and do not replace the measured profile that a design needs."
        ),
        Table([], inputs),
        Table([tr("Class"), "NTC 2018", tr("Uncertain"), tr("Eurocode 8"), tr("Uncertain")], rows),
        finding_items(findings),
    ]
    sheets: list[tuple[str, Floats | ClassMap]] = [
        (tr("Ground class, NTC 2018"), maps.ntc2018),
        (tr("Ground class, Eurocode 8"), maps.ec8),
        (tr("Vs30 (m/s)"), maps.vs30),
        (tr("Vs,eq (m/s)"), maps.vs_eq),
        (tr("Resonance frequency (Hz)"), maps.frequency),
    ]
    for title, values in sheets:
        ramp = FREQUENCY_RAMP if values is maps.frequency else VELOCITY_RAMP
        draw = partial(_map_figure, title, values, box, shape, ramp)
        blocks.append(Plot(draw, title, hatching if isinstance(values, ClassMap) else ""))
    return Document(tr("Ground class and resonance maps"), "", blocks)


def _map_figure(title: str, values: Floats | ClassMap, box: Sequence[float], shape: float, ramp: str) -> Figure:
    width = min(125, 105 / shape)
    height = width * shape
    figure = paper_figure(max(height, 40) + 16)
    axes, key = place_axes(figure, 22, 8, width, height), place_axes(figure, 26 + width, 8, 4, max(height, 40))
    cells = values.code if isinstance(values, ClassMap) else values
    thin = (slice(None, None, max(cells.shape) // MOST_PIXELS_ACROSS + 1),) * 2
    image = axes.imshow(cells[thin], extent=(box[0], box[1], box[2], box[3]), aspect="auto", interpolation="nearest")
    if isinstance(values, ClassMap):
        image.set(cmap=ListedColormap(CLASS_COLOURS), clim=(-0.5, len(CLASS_COLOURS) - 0.5))
        figure.colorbar(image, cax=key, ticks=range(len(CLASS_COLOURS))).ax.set_yticklabels(class_names())
        unsure = (values.probability[thin] < SURE).astype(float)
        if unsure.any() and min(unsure.shape) > 1:
            axes.contourf(unsure, [0.5, 1.5], colors="none", hatches=["///"], extent=box, origin="upper")
    else:
        low, high = 0.99 * np.nanmin(cells), 1.01 * np.nanmax(cells)
        log = ramp == FREQUENCY_RAMP and high > 5 * low
        image.set(cmap=ramp, norm=(LogNorm if log else Normalize)(low, high))
        figure.colorbar(image, cax=key, format="%g", ticks=LogLocator(subs=(1, 2, 5)) if log else None)
        key.yaxis.set_minor_formatter(NullFormatter())
    axes.set_title(title, loc="left", fontsize=9)
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.xaxis.set_major_locator(MaxNLocator(max(int(width // 22), 1)))
    return figure
