"""The time-term method (Scheidegger and Willmore, 1957)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....section import Curve, Working
from ....translation import tr
from ...profile import pick_directions
from ..inversion import TextbookMethod, TextbookResult
from ..phantoms import reversed_curves
from ..spread import LabelledSpread
from ..terms import TimeTerms
from .depths import Delays, build_column, read_column, upper_delays

DIP_LIMIT = np.radians(10)  # as for plus-minus, which makes the same approximation


def time_term(reciprocal_time: float | None) -> TextbookMethod:
    """Return the method, which fits a delay to every shot and geophone, and one velocity to each refractor."""
    return TextbookMethod(tr("Time-term"), lambda spread, _: _read_line(spread, reciprocal_time), DIP_LIMIT)


def _read_line(spread: LabelledSpread, reciprocal_time: float | None) -> TextbookResult:
    # The curves bring the terms with them, and the check of the reciprocal time on which their level rests.
    curves = reversed_curves(spread, spread.seen_layers[-1], reciprocal_time)
    delays = Delays.from_terms(spread, curves.layer, curves.terms)
    if reciprocal_time is not None:
        delays = replace(delays, sd=np.hypot(delays.sd, curves.reciprocal_sd / 2))
    column = build_column(spread, spread.top, [*upper_delays(spread, delays), delays])
    return read_column(spread, column, [_reduced_working(spread, curves.layer, curves.terms)], curves.findings)


def _reduced_working(spread: LabelledSpread, layer: int, terms: TimeTerms) -> Working:
    line, heading = spread.line, pick_directions(spread.line)
    left = spread.head_times(layer, 1 / terms.slowness) - terms.shot[line.picks.shot] - terms.slowness * spread.distance
    at, fired = line.chainage[line.picks.geophone], np.unique(line.picks.shot[spread.branches.of(layer)])
    curves = (
        Curve(tr("Forward picks"), at[heading > 0], 1000 * left[heading > 0], "points"),
        Curve(tr("Reverse picks"), at[heading < 0], 1000 * left[heading < 0], "points"),
        Curve(tr("Geophone terms"), line.chainage, 1000 * Delays.from_terms(spread, layer, terms).delay, "bold"),
        Curve(tr("Shot terms"), line.shot_chainage[fired], 1000 * terms.shot[fired], "marks"),
    )
    caption = tr(
        "Each pick of layer {layer}, less its shot's term and its run at {velocity:.0f} ± {sd:.0f} m/s. Forward and "
        "reverse picks part where the refractor is steep or its velocity changes."
    ).format(layer=layer, velocity=1 / terms.slowness, sd=terms.slowness_sd / terms.slowness**2)
    return Working(tr("Time terms"), tr("Chainage (m)"), tr("Time (ms)"), curves, caption)
