"""Hagedoorn's (1959) plus-minus method."""

from __future__ import annotations

import numpy as np

from ....section import Curve, Working
from ....translation import tr
from ..inversion import TextbookMethod
from ..phantoms import phantom_working, reversed_curves
from ..sections import Reading
from ..spread import Spread
from .delays import build_column, upper_delays
from .depths import read_column
from .plots import segment_curves
from .reciprocal import Analysis, remark_on_analysis
from .segments import Segments
from .separation import Trials

DIP_LIMIT = np.radians(10)


def plus_minus(reciprocal_time: float | None) -> TextbookMethod:
    """Return the method. `reciprocal_time` in s replaces the picks' own time between the end shots."""
    return TextbookMethod(tr("Plus-minus"), lambda spread, _: _read_line(spread, reciprocal_time), DIP_LIMIT)


def _read_line(spread: Spread, reciprocal_time: float | None) -> Reading:
    curves = reversed_curves(spread, spread.seen_layers[-1], reciprocal_time)
    analysis = Analysis.of(spread, curves)
    # Relief bends the minus times too. Only a bend that no other pairing of geophones removes is a new velocity.
    segments = analysis.segments(0.0, analysis.segments(Trials.of(analysis, np.inf).straightest).breaks)
    delays = analysis.delays(0.0, segments)
    column = build_column(spread, spread.top, [*upper_delays(spread, delays), delays])
    workings = [phantom_working(spread, curves), _minus_working(spread, analysis, segments)]
    return read_column(spread, column, workings, remark_on_analysis(spread, analysis, segments))


def _minus_working(spread: Spread, analysis: Analysis, segments: Segments) -> Working:
    chainage, curves = spread.line.chainage, analysis.curves
    drawn = [Curve(tr("Minus times"), chainage, 1000 * (curves.forward - curves.reverse), "points")]
    for piece in segment_curves(chainage, analysis.stations, segments, 2000):
        drawn.append(Curve(piece.label, piece.x, piece.y - 1000 * curves.reciprocal, piece.style))
    caption = tr("Forward less reverse time. Its slope is twice the refractor's slowness.")
    return Working(tr("Minus times"), tr("Chainage (m)"), tr("Time (ms)"), tuple(drawn), caption)
