"""Under the plot: how well the line fits or what the mouse is on, and the findings."""

from __future__ import annotations

import numpy as np

from ...core import Finding
from ...core.figures.plots.line_view import LineView
from ...core.translation import tr
from ..findings import FindingsRow
from ..session import Session
from .pick_plot import PickPlot

ROWS = 5  # of text in the list of findings


class Status(FindingsRow):
    """The list of findings is folded away until it is asked for, or the line cannot be shown."""

    def __init__(self, session: Session, plot: PickPlot) -> None:
        super().__init__(ROWS)
        self._session, self._plot = session, plot
        self._pointer = ""
        session.view_changed.connect(self._show_findings)
        session.state_changed.connect(self._show_summary)
        plot.selection_changed.connect(self._show_summary)
        plot.hovered.connect(self._follow_mouse)
        self._show_findings()

    def _show_findings(self) -> None:
        session = self._session
        self.show_findings(
            [Finding("error", session.error)] if session.error else session.findings, bool(session.error)
        )
        self._show_summary()

    def _follow_mouse(self, chainage: float | None, pick: int | None) -> None:
        view = self._plot.view
        if view is None or chainage is None:
            self._pointer = ""
        elif pick is None:
            self._pointer = _describe_place(view, chainage)
        else:
            line = view.line
            self._pointer = tr("Shot {shot}, geophone {geophone}: {time:.2f} ms").format(
                shot=line.shots.label[line.picks.shot[pick]],
                geophone=line.geophones.number[line.picks.geophone[pick]],
                time=self._plot.points[pick, 1],
            )
        self._show_summary()

    def _show_summary(self) -> None:
        view, parts = self._session.view, []
        if self._session.busy:
            parts.append(tr("Updating…"))
        elif view is not None and view.section is not None:
            misfits = " / ".join(f"{1000 * one.rms:.2f}" for one in (view.section, view.overlay) if one is not None)
            parts.append(tr("Misfit {misfit} ms").format(misfit=misfits))
        else:
            parts.append(tr("No section"))
        if self._pointer:
            parts.append(self._pointer)
        elif len(self._plot.selected):
            parts.append(tr("Selected picks: {count}").format(count=len(self._plot.selected)))
        elif view is not None:
            parts.append(tr("Click, drag or lasso picks to edit them"))
        self.summary.setText("  ·  ".join(parts))


def _describe_place(view: LineView, chainage: float) -> str:
    """Name the nearest geophone's values, which are the ones that the stations get."""
    section = view.section
    if section is not None:
        station = int(np.abs(section.line.chainage - chainage).argmin())
        place, rock = section.line.chainage[station], section.bedrock
        if np.isfinite(rock.depth[station]):
            text = tr("At {chainage:.0f} m: rock at {depth:.1f} m, sd {sd:.2f} m")
            return text.format(chainage=place, depth=rock.depth[station], sd=rock.depth_sd[station])
        if np.isfinite(section.min_depth[station]):
            text = tr("At {chainage:.0f} m: no rock to {depth:.1f} m")
            return text.format(chainage=place, depth=section.min_depth[station])
    return f"{chainage:.0f} m"
