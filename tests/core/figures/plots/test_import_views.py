"""The picture of an import is drawn for whatever a misread table gives."""

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from seismic_bedrock.core import Geophones, Line, Picks, Shots
from seismic_bedrock.core.figures.plots.import_views import Plan, draw_line_preview
from seismic_bedrock.core.figures.plots.line_view import Theme


def drawn_times(geophones, shots):
    x, at = np.array(geophones, float), np.array(shots, float)
    shot, geophone = (one.ravel() for one in np.indices((len(at), len(x))))
    line = Line(
        "A",
        Geophones(np.arange(1, len(x) + 1), x, 0 * x, 0 * x),
        Shots(tuple(map(str, at)), at, 0 * at, 0 * at, 0 * at),
        Picks.from_times(shot, geophone, np.abs(at[shot] - x[geophone]) / 500),
    )
    figure = Figure(figsize=(6, 3))
    draw_line_preview(figure, line, Plan(["A", "$x^$"], [x + 0j, x + 5j], [at + 0j, at + 5j]), Theme())
    FigureCanvasAgg(figure).draw()
    stars = np.concatenate([one.get_xdata() for one in figure.axes[0].lines if one.get_marker() == "*"])
    return figure.axes[0], np.sort(stars)


def test_a_line_of_one_geophone_has_its_shots_at_their_distances():
    assert drawn_times([10], [13, 17])[1] == pytest.approx([3, 7])


def test_of_many_shots_the_outermost_are_among_those_drawn_however_wild():
    times, stars = drawn_times([0, 2, 4], [*range(-1, 98), 5000])
    assert (len(stars), stars[0], stars[-1]) == (40, -1, 5000)
    assert times.get_xlim()[1] > 5000
    assert times.get_ylim()[1] > 10_000
