"""What an import would give, in views that are drawn one at a time: a line each, or a batch of boreholes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Callable

import numpy as np
from matplotlib.figure import Figure
from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtGui import QResizeEvent

from ...core import Line, Survey
from ...core.figures.plots.import_views import (
    MOST_HOLES,
    Plan,
    draw_holes_preview,
    draw_line_preview,
    fit_preview,
    shown_shots,
)
from ...core.figures.plots.line_view import Theme
from ...core.formats.boreholes.results import Result
from ...core.numerics import Floats
from ...core.translation import tr
from ...processing_provider.framework.frame import Frame
from ..canvas import ThemedCanvas
from ..work import SurveyReading


@dataclass(frozen=True, eq=False)
class View:
    """One picture, with its `name` for a list and its main figures in words."""

    name: str
    summary: str
    draw: Callable[[Figure, Theme], None]


def line_views(survey: Survey, frame: Frame, _present: SurveyReading | None) -> list[View]:
    """Return a view of each line."""
    plan = _plan(survey.lines, frame, frame.crs)
    return [View(line.name, _describe(line), partial(_draw, draw_line_preview, (line, plan))) for line in survey.lines]


def hole_views(holes: list[Result], frame: Frame, present: SurveyReading | None) -> list[View]:
    """Return the views of the holes, among the lines of the survey that is `present` in the dock."""
    plan = Plan(in_degrees=frame.crs.isGeographic())
    if present is not None:
        plan = _plan(present.survey.lines, present.frame, frame.crs)
    x, y = frame.from_local(np.array([hole.x for hole in holes]), np.array([hole.y for hole in holes]))
    plan, views = replace(plan, holes=x + 1j * y), []
    text = tr("Boreholes: {count}, of which {rock} reached rock.")
    summary = text.format(count=len(holes), rock=sum(hole.reached for hole in holes))
    for first in range(0, len(holes), MOST_HOLES):
        name = f"{first + 1}-{min(first + MOST_HOLES, len(holes))}"
        views.append(View(name, summary, partial(_draw, draw_holes_preview, (holes, first, plan))))
    return views


def _draw(draw: Callable[..., None], data: tuple[object, ...], figure: Figure, theme: Theme) -> None:
    draw(figure, *data, theme)


def _plan(lines: Sequence[Line], frame: Frame, crs: QgsCoordinateReferenceSystem) -> Plan:
    def places(x: Floats, y: Floats) -> Floats:
        east, north = frame.from_local(x, y, crs)
        return east + 1j * north

    geophones = [places(line.geophones.x, line.geophones.y) for line in lines]
    shots = [places(line.shots.x, line.shots.y) for line in lines]
    in_degrees = (crs if crs.isValid() else frame.crs).isGeographic()
    return Plan([line.name for line in lines], geophones, shots, in_degrees=in_degrees)


def _describe(line: Line) -> str:
    shots, shown = len(line.shots.label), len(shown_shots(line))
    return tr("{geophones} geophones {spacing:.3g} m apart, {shots} shots, {picks} picks").format(
        geophones=len(line.chainage),
        spacing=line.spacing if len(line.chainage) > 1 else 0,
        shots=shots if shown == shots else tr("{shown} of {count}").format(shown=shown, count=shots),
        picks=len(line.picks.time),
    )


class PreviewPlot(ThemedCanvas):
    """Shows one `View`."""

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(320, 170)
        self.view: View | None = None

    def show_view(self, view: View | None) -> None:
        """Draw a view, or with None nothing."""
        if view is not self.view:
            self.view = view
            self.draw_again()

    def draw_again(self) -> None:
        self._theme = self._window_theme()
        self.figure.clear()
        self.figure.set_facecolor(self._theme.paper)
        if self.view is not None:
            self.view.draw(self.figure, self._theme)
        self.draw_idle()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        fit_preview(self.figure)
