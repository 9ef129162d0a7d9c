"""Recorded traces with their picks, and the report of a run of the picker."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from matplotlib.figure import Figure

from ...findings import Finding
from ...picking.faults import PickedShot
from ...translation import tr
from ..paper import TEXT_WIDTH, single_plot
from ..plots.gathers import draw_gather
from ..render.document import Block, Document, Heading, Link, Plot, Table
from .parts import finding_items


def gather_document(shots: Sequence[PickedShot], findings: Sequence[Finding]) -> Document:
    """Return a report with a picture of each shot."""
    headings = [tr("Record"), tr("Line"), tr("Blows"), tr("Picked"), tr("Usual error (ms)"), tr("Used")]
    rows: list[list[str | Link]] = [
        [
            Link(one.shot.name, f"shot-{index}"),
            one.shot.line,
            str(one.shot.record.blows),
            f"{np.isfinite(one.breaks.time).sum()} / {len(one.breaks.time)}",
            f"{1000 * np.nanmedian(one.breaks.error):.1f}",
            tr("yes") if one.fault is None else tr("no"),
        ]
        for index, one in enumerate(shots)
    ]
    blocks: list[Block] = [
        tr(
            "These picks are automatic. Check that each lies where its trace first leaves the noise: a run of picks "
            "one swing late looks smooth, and puts the rock too deep. Bars show one standard error."
        ),
        Table(headings, rows),
        finding_items(findings),
    ]
    for index, one in enumerate(shots):
        description = tr("The traces of {file} and their picks").format(file=one.shot.name)
        caption = "" if one.fault is None else one.fault.message
        blocks += [Heading(one.shot.name, 3, f"shot-{index}"), Plot(partial(_figure, one), description, caption, True)]
    return Document(tr("First breaks"), "", blocks)


def _figure(picked: PickedShot) -> Figure:
    figure, axes = single_plot(95, (14, 11, TEXT_WIDTH - 16, 82))
    draw_gather(axes, picked.shot.record, picked.breaks.time, picked.breaks.error, picked.fault is None)
    return figure
