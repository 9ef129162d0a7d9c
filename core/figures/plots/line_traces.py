"""One shot's recorded traces behind its picks, each at its geophone's chainage."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.patches import Rectangle

from ...errors import BedrockError
from ...formats.records.record import Record
from ...numerics import Integers
from ...translation import tr
from .gathers import wiggles_of
from .line_view import LEFT_OUT_COLOUR, LineView, Theme, layer_colour

ABOVE_PICKS = 4.5  # z-order


@dataclass(frozen=True, eq=False)
class ShotTraces:
    """The line's `picks` of one shot, and for each its row in the `record`."""

    record: Record
    picks: Integers
    rows: Integers

    @classmethod
    def of(cls, record: Record, view: LineView, picks: Integers, channels: Integers | None) -> ShotTraces:
        """`channels` count from 1. Without them, the record must have a trace for each geophone of the line."""
        line = view.line
        count = len(record.samples)
        if channels is None and count == len(line.chainage):
            channels = 1 + np.argsort(np.argsort(line.geophones.number))[line.picks.geophone[picks]]
        known = np.zeros(0, bool) if channels is None else (channels >= 1) & (channels <= count)
        if channels is None or not known.any():
            text = tr("The traces of {file} cannot be matched to the picks. Give the picks a field channel, from 1.")
            raise BedrockError(text.format(file=record.name))
        return cls(record, picks[known], channels[known] - 1)


def draw_shot_traces(axes: Axes, view: LineView, traces: ShotTraces, theme: Theme) -> list[Artist]:
    """Fade the other shots, draw the traces with their picks on top, and return what was added."""
    picks, (layer, aside) = traces.picks, view.verdicts
    place, time = view.points[picks].T
    veil = Rectangle((0, 0), 1, 1, transform=axes.transAxes, color=theme.paper, alpha=0.8, linewidth=0)
    lobes, wiggles, _ = wiggles_of(traces.record, traces.rows, time / 1000, place, 0.7 * view.line.spacing)
    lobes.set(facecolor=theme.ink, alpha=0.25)
    wiggles.set(color=theme.ink)
    colours = np.where((view.line.picks.used & ~aside)[picks], layer_colour(layer[picks]), LEFT_OUT_COLOUR).tolist()
    added = [axes.add_artist(one) for one in (veil, lobes, wiggles)]
    added.append(axes.scatter(place, time, 22, colours, edgecolors=theme.paper, linewidths=0.5))
    for order, artist in enumerate(added):
        artist.set_zorder(ABOVE_PICKS + order / 10)
    return added
