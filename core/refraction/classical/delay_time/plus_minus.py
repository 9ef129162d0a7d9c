"""Hagedoorn's (1959) plus-minus method.

For a geophone G at x between the shots A and B,

    plus:   delay = (tAG + tBG - tAB)/2
    minus:  tAG - tBG = 2 x / V + constant

All three times must belong to one refractor, which is taken as plane between the two rays that reach G.
"""

from __future__ import annotations

import numpy as np

from ....section import Curve, Working
from ....translation import tr
from ..inversion import TextbookMethod, TextbookResult
from ..phantoms import phantom_working, reversed_curves
from ..spread import LabelledSpread
from .depths import build_column, read_column, upper_delays
from .reciprocal import ReciprocalAnalysis, Segments, XyTrials, analysis_findings

DIP_LIMIT = np.radians(10)  # the usual range of the method


def plus_minus(reciprocal_time: float | None) -> TextbookMethod:
    """Return the method. `reciprocal_time` in s replaces the picks' own time between the end shots."""
    return TextbookMethod(tr("Plus-minus"), lambda spread, _: _read_line(spread, reciprocal_time), DIP_LIMIT)


def _read_line(spread: LabelledSpread, reciprocal_time: float | None) -> TextbookResult:
    curves = reversed_curves(spread, spread.seen_layers[-1], reciprocal_time)
    analysis = ReciprocalAnalysis.of(spread, curves)
    # Relief bends the minus times too. Only a bend that no other pairing of geophones removes is a new velocity.
    segments = analysis.segments(0.0, analysis.segments(XyTrials.of(analysis, np.inf).straightest).breaks)
    delays = analysis.delays(0.0, segments)
    column = build_column(spread, spread.top, [*upper_delays(spread, delays), delays])
    workings = [phantom_working(spread, curves), _minus_working(spread, analysis, segments)]
    return read_column(spread, column, workings, analysis_findings(spread, analysis, segments))


def _minus_working(spread: LabelledSpread, analysis: ReciprocalAnalysis, segments: Segments) -> Working:
    chainage, curves = spread.line.chainage, analysis.curves
    drawn = [Curve(tr("Minus times"), chainage, 1000 * (curves.forward - curves.reverse), "points")]
    edges = np.concatenate([analysis.stations[:1], segments.breaks, analysis.stations[-1:]])
    for slope, ends in zip(segments.slopes, np.column_stack([edges[:-1], edges[1:]])):
        minus = 2000 * segments.time(ends) - 1000 * curves.reciprocal
        drawn.append(Curve(f"{1 / slope:.0f} m/s", np.interp(ends, analysis.stations, chainage), minus, "dashed"))
    caption = tr("Forward less reverse time. Its slope is twice the refractor's slowness.")
    return Working(tr("Minus times"), tr("Chainage (m)"), tr("Time (ms)"), tuple(drawn), caption)
