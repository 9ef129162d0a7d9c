"""The report of ground parameters."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...findings import Finding
from ...ground.parameters import GroundAssumptions, GroundParameters, validity_notes
from ...numerics import Floats
from ...translation import tr
from ..paper import LEGEND, depth_panels
from ..render.document import Block, Document, Heading, Item, Items, Plot, Table
from .parts import MOST_PROFILES, class_table, drawn_note, findings_blocks, number


def parameters_document(
    points: Sequence[GroundParameters], assumed: GroundAssumptions, findings: Sequence[Finding]
) -> Document:
    """Return the report of ground parameters."""
    water = tr("Not set") if assumed.water_depth is None else f"{assumed.water_depth:g}"
    settings = [
        (tr("Density of soil, where not given (kg/m3)"), f"{assumed.soil_density:g}"),
        (tr("Density of rock, where not given (kg/m3)"), f"{assumed.rock_density:g}"),
        (tr("Depth of the water table (m)"), water),
        (tr("P velocity of intact rock (m/s)"), f"{assumed.intact_velocity:g}"),
        (tr("Safety factor for the working modulus"), f"{assumed.safety_factor:g}"),
    ]
    blocks: list[Block] = [
        *class_table([(point.column.name, point.ground_class) for point in points], assumed.foundation_depth),
        *findings_blocks(findings),
        Heading(tr("Assumptions")),
        Table((), settings),
        tr("G, E, K and M are the shear, Young's, bulk and oedometric moduli at very small strain."),
        Items([Item(note) for note in validity_notes()]),
        *drawn_note(len(points)),
    ]
    for point in points[:MOST_PROFILES]:
        column, elastic = point.column, point.elastic
        measured = {
            "Vs (m/s)": (column.vs, 0),
            "Vp (m/s)": (column.vp, 0),
            tr("Poisson's ratio"): (elastic.poisson, 2),
            **{f"{symbol} (MPa)": (values, 0) for symbol, values in _moduli(point).items()},
            "Rayleigh (m/s)": (point.rayleigh, 0),
            "Lysmer (m/s)": (point.lysmer, 0),
        }
        estimated = {
            tr("Working modulus (MPa)"): (point.working_modulus / 1e6, 0),
            tr("Friction angle, if sand (degrees)"): (np.degrees(point.friction_angle), 0),
            tr("Undrained strength, if clay (kPa)"): (point.undrained_strength / 1e3, 0),
            "RQD (%)": (point.rqd, 0),
        }
        blocks += [
            Heading(column.name, new_page=True),
            Plot(partial(parameters_figure, point), tr("Velocities and moduli against depth"), few_colours=True),
            _layer_table(point, measured),
            Heading(tr("Indicative values"), 3),
            _layer_table(point, estimated),
        ]
    return Document(tr("Ground parameters"), "", blocks)


def parameters_figure(point: GroundParameters) -> Figure:
    """Draw velocities, moduli and Poisson's ratio against depth."""
    column = point.column
    bottom = np.where(np.isinf(column.bottom), 1.3 * column.top + 5, column.bottom)
    depths = np.column_stack([column.top, bottom, bottom]).ravel()
    # No line crosses a gap between layers.
    depths[2:-1:3][column.top[1:] > bottom[:-1]] = np.nan
    figure, panels = depth_panels([tr("Velocity (m/s)"), tr("Modulus (MPa)"), tr("Poisson's ratio")], bottom[-1])
    curves = ({"Vs": column.vs, "Vp": column.vp}, _moduli(point), {tr("Poisson's ratio"): point.elastic.poisson})
    for axes, own in zip(panels, curves):
        for label, values in own.items():
            axes.plot(values.repeat(3), depths, label=label)
        axes.legend(**LEGEND, columnspacing=0.8, handlelength=1.2)
    panels[0].set_xlim(left=0)
    panels[1].set_xscale("log")
    panels[1].tick_params(which="minor", labelbottom=False)
    known = np.concatenate(list(curves[1].values()))
    if np.isfinite(known).any():
        panels[1].set_xlim(10 ** np.floor(np.log10(np.nanmin(known)) - 0.01), 10 ** np.ceil(np.log10(np.nanmax(known))))
    panels[2].set_xlim(np.fmin.reduce(point.elastic.poisson, initial=0.0), 0.52)
    return figure


def _moduli(point: GroundParameters) -> dict[str, Floats]:
    one = point.elastic
    return {"G": one.shear / 1e6, "E": one.young / 1e6, "K": one.bulk / 1e6, "M": one.oedometric / 1e6}


def _layer_table(point: GroundParameters, columns: dict[str, tuple[Floats, int]]) -> Table:
    bottom = np.where(np.isinf(point.column.bottom), np.nan, point.column.bottom)
    columns = {tr("Top (m)"): (point.column.top, 1), tr("Bottom (m)"): (bottom, 1), **columns}
    texts = [[number(value, decimals) for value in values] for values, decimals in columns.values()]
    return Table(list(columns), list(zip(*texts)))
