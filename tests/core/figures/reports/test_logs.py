"""Logs are drawn at their true levels on line sheets and cross-sections."""

import numpy as np
import pytest
from matplotlib.patches import Rectangle
from shapely.geometry import LineString
from support.synthetic import flat_line

from seismic_bedrock.core import Boreholes, Progress, Survey
from seismic_bedrock.core.figures.plots.cross_sections import plan_sheets, sheet_figure
from seismic_bedrock.core.figures.plots.line_sheets import LineSheet, line_figure
from seismic_bedrock.core.mapping.cross_section import MappedGround, cut_section
from seismic_bedrock.core.site import MapSettings
from seismic_bedrock.core.site.interpretation import interpret
from seismic_bedrock.core.strata import Stratum

LOG = (Stratum(0, 3, "soil"), Stratum(3, 5, "weathered"), Stratum(5, 8, "rock"))
HOLES = Boreholes(("A", "B"), *np.array([[20, 40], [0, 0], [5, 5], [0.2, 0.2]]), np.ones(2, bool), logs=(LOG, ()))


def line_sheet():
    survey = Survey((flat_line([5], [600, 3000], count=24, spacing=3),))
    section = interpret(survey, MapSettings("intercept_time"), Progress()).sections[0]
    return line_figure(LineSheet.of(section, HOLES, (), ())).axes[1], section.line.geophones.z[0]


def cross_section():
    mapped = MappedGround(1, lambda x, y: 100 + 0 * x, depth=lambda x, y: 5 + 0 * x, boreholes=HOLES)
    (sheet,) = plan_sheets([cut_section("S", LineString([(0, 0), (60, 0)]), mapped)])
    return sheet_figure(sheet).axes[0], 100


@pytest.mark.parametrize("draw", [line_sheet, cross_section])
def test_each_stratum_is_a_box_at_its_levels(draw):
    axes, ground = draw()
    boxes = [one for one in axes.patches if isinstance(one, Rectangle)]
    corners = np.array([axes.transData.inverted().transform(one.get_extents().get_points()) for one in boxes])
    assert corners[:, :, 0].mean(axis=1) == pytest.approx([20] * 3)
    assert ground - corners[:, :, 1] == pytest.approx(np.array([[3, 0], [5, 3], [8, 5]]), abs=1e-6)
    assert len({one.get_facecolor() for one in boxes}) == 3 and axes.get_ylim()[0] < ground - 8
