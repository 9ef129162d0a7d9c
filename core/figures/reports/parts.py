"""What several reports say alike: numbers as text, findings, ground classes and working plots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from ...findings import Finding
from ...ground.classes import GroundClass
from ...section import Working
from ...translation import tr
from ..plots.workings import working_figure
from ..render.document import Block, Heading, Item, Items, Plot, Table

DASH = "\N{EN DASH}"
MOST_PROFILES = 40  # that a report draws


def number(value: float, decimals: int) -> str:
    """Return a number as text, or a dash for NaN."""
    return DASH if math.isnan(value) else f"{value:.{decimals}f}"


def significant(value: float) -> str:
    """Return a number to three figures but never with an exponent for its size, or a dash for NaN."""
    return f"{value:.3g}" if value < 100 else number(value, 0)


def yes_or_no(holds: bool) -> str:
    """Return a cell of a table."""
    return tr("Yes") if holds else tr("No")


def finding_items(findings: Sequence[Finding]) -> Items:
    """Return findings as a list, the warnings first."""
    ordered = sorted(findings, key=lambda finding: not finding.warning)
    return Items([Item(finding.message, tr("Warning:") if finding.warning else "") for finding in ordered])


def findings_blocks(findings: Sequence[Finding], level: int = 2) -> list[Block]:
    """Return the findings under their heading."""
    return [Heading(tr("Findings"), level), finding_items(findings) if findings else tr("Nothing to report.")]


def drawn_note(count: int) -> list[Block]:
    """Say so if there are more profiles than are drawn."""
    text = tr("Only the first {most} of {count} profiles are drawn. The output layers hold them all.")
    return [text.format(most=MOST_PROFILES, count=count)] if count > MOST_PROFILES else []


def class_table(classes: Sequence[tuple[str, GroundClass | None]], foundation: float) -> list[Block]:
    """Return the ground classes of named points, counted from the `foundation` depth (m)."""
    rows = []
    for name, one in classes:
        if one is not None:
            figures = number(one.vs30, 0), number(one.vs_eq, 0), number(one.rock_depth, 1)
            rows.append((name, *figures, one.ntc2018 or DASH, one.ec8 or DASH))
    headings = (tr("Name"), "Vs30 (m/s)", "Vs,eq (m/s)", tr("Depth to 800 m/s (m)"), "NTC 2018", tr("Eurocode 8"))
    note = tr(
        "Counted from {depth:g} m below the ground. The classes rest on velocity alone, which cannot show the "
        "Eurocode 8 classes S1 and S2."
    )
    return [Heading(tr("Ground class")), Table(headings, rows), note.format(depth=foundation)] if rows else []


def working_plot(working: Working) -> Plot:
    """Return a working plot with its caption."""
    return Plot(partial(working_figure, working), working.title, working.caption, few_colours=True)
