"""The page that shows a line: what to show above the plot, and what was found below it."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QMenu,
    QSizePolicy,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core import BedrockError
from ...core.translation import tr
from ...processing_provider.algorithms.refraction.methods import METHODS
from ..choices import NO_OVERLAY
from ..job.folder import Job
from ..messages import MessageStrip
from ..session import Session
from .map_link import MapLink
from .pick_actions import PickActions, plot_action
from .pick_plot import PickPlot
from .site_map import SiteMapRow
from .status import Status
from .traces import TraceLoader

FIGURE_FORMATS = {"PNG (*.png)": ".png", "SVG (*.svg)": ".svg", "PDF (*.pdf)": ".pdf"}


class SectionPage(QWidget):
    """Its controls change the session, and follow it."""

    settings_wanted = pyqtSignal()

    def __init__(self, iface: QgisInterface, session: Session, job: Job, link: MapLink, messages: MessageStrip) -> None:
        super().__init__()
        self._session, self._messages = session, messages
        self.plot = PickPlot()
        # Before the actions, which look at the plot when the view changes.
        session.view_changed.connect(self._show_view)
        self.edits = PickActions(iface, session, job, self.plot, messages)
        self.traces = TraceLoader(session, self.plot, messages)
        self.status, self.site_map = Status(session, self.plot), SiteMapRow(session, job, messages)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 4)
        layout.setSpacing(3)
        layout.addLayout(self._lists())
        layout.addWidget(self._tools(link))
        layout.addWidget(self.plot, 1)
        layout.addWidget(self.status)
        layout.addWidget(self.site_map)
        self.plot.hovered.connect(lambda chainage, _: link.show_cursor(chainage))
        session.choices_changed.connect(self._show_choices)

    def _lists(self) -> QHBoxLayout:
        self.lines, self.method, self.overlay = QComboBox(), QComboBox(), QComboBox()
        names = [method.label() for method in METHODS]
        self.method.addItems(names)
        self.overlay.addItems([tr("No overlay"), *names])
        row = QHBoxLayout()
        row.addWidget(QLabel(tr("Line")))
        for box, tip, stretch in (
            (self.lines, tr("The line on show (Page Up, Page Down)"), 2),
            (self.method, tr("Method"), 3),
            (self.overlay, tr("A second method, drawn over the first"), 3),
        ):
            box.setToolTip(tip)
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            box.setMinimumContentsLength(5)
            row.addWidget(box, stretch)
        self.lines.activated.connect(lambda index: self._session.choose(line=self.lines.itemText(index)))
        self.method.activated.connect(lambda index: self._session.choose(method=index))
        self.overlay.activated.connect(lambda index: self._session.choose(overlay=index + NO_OVERLAY))
        plot_action(self.plot, tr("Previous line"), "", "PgUp", lambda: self._step(-1))
        plot_action(self.plot, tr("Next line"), "", "PgDown", lambda: self._step(1))
        return row

    def _tools(self, link: MapLink) -> QToolBar:
        plot, edits, bar = self.plot, self.edits, QToolBar()
        bar.setIconSize(QSize(18, 18))
        self.on_map = plot_action(
            plot,
            tr("Choose a line on the map"),
            "/mActionSelect.svg",
            "",
            lambda: link.use_tool(self.on_map.isChecked()),
        )
        self.rays = plot_action(plot, tr("Rays"), "", "", lambda: self._session.choose(rays=self.rays.isChecked()))
        self.rays.setToolTip(tr("Show the rays, if the method traces any"))
        for action in (self.on_map, self.rays):
            action.setCheckable(True)
        link.tool.setAction(self.on_map)
        whole = plot_action(plot, tr("Show the whole line"), "/mActionZoomFullExtent.svg", "Home", plot.zoom_full)
        self.export = plot_action(plot, tr("Export the figure…"), "/mActionSaveMapAsImage.svg", "", self._export)
        self.settings = plot_action(
            plot, tr("Layers and settings"), "/mActionOptions.svg", "", self.settings_wanted.emit
        )
        bar.addActions([self.on_map, whole, self.rays])
        for group in ([edits.exclude, edits.restore, edits.layers.menuAction()], [edits.undo, edits.redo, edits.save]):
            bar.addSeparator()
            bar.addActions(group)
        for action, text in ((edits.exclude, tr("Exclude")), (edits.restore, tr("Restore"))):
            action.setIconText(text)
            bar.widgetForAction(action).setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        assign = bar.widgetForAction(edits.layers.menuAction())
        edits.layers.menuAction().setIconText(tr("Assign"))
        assign.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextOnly)
        assign.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(gap)
        imports = QMenu(tr("Import"), self)
        imports.setIcon(QgsApplication.getThemeIcon("/mActionFileOpen.svg"))
        self.import_picks = imports.addAction(tr("Import picks…"))
        self.import_holes = imports.addAction(tr("Import boreholes…"))
        bar.addActions([imports.menuAction(), self.export, self.settings])
        bar.widgetForAction(imports.menuAction()).setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return bar

    def _step(self, step: int) -> None:
        if self.lines.count():
            self._session.choose(line=self.lines.itemText((self.lines.currentIndex() + step) % self.lines.count()))

    def _show_choices(self) -> None:
        choices = self._session.choices
        self.method.setCurrentIndex(choices.method)
        self.overlay.setCurrentIndex(choices.overlay - NO_OVERLAY)
        self.rays.setChecked(choices.rays)

    def _show_view(self) -> None:
        view = self._session.view
        names = [] if view is None else [line.name for line in view.survey.lines]
        if names != [self.lines.itemText(index) for index in range(self.lines.count())]:
            self.lines.clear()
            self.lines.addItems(names)
        self.lines.setCurrentIndex(-1 if view is None else names.index(view.line.name))
        self.export.setEnabled(view is not None)
        self.plot.show_view(view, self._session.choices.rays)

    def _export(self) -> None:
        if self._session.busy:  # the section on show may be that of earlier picks
            self._messages.tell(tr("The section is being updated. Export it when that has finished."))
            return
        folder = self._session.project.homePath()
        name, kind = QFileDialog.getSaveFileName(self, tr("Export the figure…"), folder, ";;".join(FIGURE_FORMATS))
        if not name:
            return
        has_suffix = Path(name).suffix.lower() in FIGURE_FORMATS.values()
        try:
            self.plot.export(Path(name if has_suffix else name + FIGURE_FORMATS[kind]))
        except BedrockError as error:
            self._messages.tell(str(error))
