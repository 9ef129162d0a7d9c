"""The page of an import: a file's table above the picture that the import would give, or the cause of its refusal."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsApplication
from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...core import Finding
from ...core.assembly.pairing import paired_by_name
from ...core.formats.tables.columns import Columns
from ...core.translation import tr
from ..editors import Editors
from ..findings import FindingsRow
from ..messages import plain_label, rich_tip
from ..session import Session
from .files import FileRow
from .kinds import ImportKind
from .pictures import PreviewPlot
from .reading import Entry, Preview
from .table import RoleTable
from .trial import Trial

ROWS = 3  # of text in the list of findings


class Refusal(QgsScrollArea):
    """Stands in the place of the picture. `chosen` gives the reading of a doubt whose button was pressed."""

    chosen = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.show_preview(Preview((), {}))

    def show_preview(self, preview: Preview) -> None:
        """Give the cause, and a button for each reading."""
        content = QWidget(objectName="refusal")
        column = QVBoxLayout(content)
        self.label, self.buttons = plain_label(preview.problem), []
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, self.label.sizePolicy().verticalPolicy())
        if preview.problem:
            content.setStyleSheet("#refusal { background: #ffe9a8 } QLabel { color: black; background: transparent }")
        column.addWidget(self.label)
        for meaning, columns in preview.readings:
            row, button = QHBoxLayout(), QPushButton(tr("Read it so"))
            button.clicked.connect(lambda _, columns=columns: self.chosen.emit(columns))
            row.addWidget(button)
            row.addWidget(plain_label(meaning), 1)
            column.addLayout(row)
            self.buttons.append(button)
        column.addStretch()
        self.setWidget(content)


class PreviewPage(QWidget):
    """Its controls change the `trial`, and follow it."""

    closed = pyqtSignal()
    dialog_wanted = pyqtSignal()

    def __init__(self, session: Session, kind: ImportKind) -> None:
        super().__init__()
        self.trial = trial = Trial(session, kind, self)
        self._problem = ""
        self._edited: Entry | None = None  # whose roles were changed since the last preview
        self._warnings: set[str] = set()
        self.editors = Editors(trial.algorithm, session.project, self)
        self.files, self.table, self.plot, self.refusal = FileRow(trial), RoleTable(), PreviewPlot(), Refusal()
        self.settings = self.files.addAction(QgsApplication.getThemeIcon("/mActionOptions.svg"), tr("Settings"))
        self.settings.setCheckable(True)
        self.form = self.editors.form(kind.usual, tr("Other settings"), skipped=("CRS",))
        self.titles = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.titles.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.status, self.views = FindingsRow(ROWS), QComboBox()
        self.dialog, self.cancel = QPushButton(tr("Full dialog…")), QPushButton(tr("Cancel"))
        self.dialog.setToolTip(rich_tip(tr("Opens the algorithm's own dialog with these files and choices.")))
        self.run = QPushButton(tr("Import"))
        self._lay_out()
        self.editors.changed.connect(trial.set)
        self.files.stepped.connect(self._show_entry)
        self.settings.toggled.connect(self._show_upper)
        self.views.activated.connect(self._show_view)
        self.table.changed.connect(self._choose_columns)
        self.refusal.chosen.connect(self._settle_doubt)
        self.dialog.clicked.connect(self.dialog_wanted)
        self.cancel.clicked.connect(self._cancel)
        self.run.clicked.connect(trial.start_import)
        trial.parameters_changed.connect(lambda: self.editors.fill(trial.parameters))
        trial.preview_changed.connect(self._show_preview)
        trial.state_changed.connect(self._show_state)

    def _lay_out(self) -> None:
        self._upper, self._lower, sheet = QStackedWidget(), QStackedWidget(), QWidget()
        column = QVBoxLayout(sheet)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(1)
        column.addWidget(self.titles)
        column.addWidget(self.table)
        self._upper.addWidget(sheet)
        self._upper.addWidget(self.form)
        self._upper.setMinimumHeight(8 * self.fontMetrics().lineSpacing())
        self._lower.addWidget(self.plot)
        self._lower.addWidget(self.refusal)
        self._halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for half in (self._upper, self._lower):
            half.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
            self._halves.addWidget(half)
        self._lower.setMinimumHeight(self.plot.minimumHeight())
        self._halves.setSizes([4500, 5500])
        self.views.setToolTip(tr("The part on show"))
        self.views.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.views.setMinimumContentsLength(7)
        self.status.row.insertWidget(0, self.views)
        buttons = QHBoxLayout()
        buttons.addWidget(self.editors.make("CRS"), 1)
        for button in (self.dialog, self.cancel, self.run):
            buttons.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 4, 4)
        layout.setSpacing(3)
        layout.addWidget(self.files)
        layout.addWidget(self._halves, 1)
        layout.addWidget(self.status)
        layout.addLayout(buttons)

    def _choose_columns(self, columns: Columns, before: Columns) -> None:
        self._edited = self.files.entry
        if self.files.entry is not None:
            self.files.choose_columns(self.files.entry, columns, before)

    def _settle_doubt(self, columns: Columns) -> None:
        if self.trial.preview.culprit is not None:
            self.files.choose_columns(self.trial.preview.culprit, columns)

    def _cancel(self) -> None:
        if self.trial.importer.busy:
            self.trial.importer.cancel()
        else:
            self.closed.emit()

    def _show_preview(self) -> None:
        preview, before, name = self.trial.preview, self.files.entry, self.views.currentText()
        is_news, self._problem = preview.problem != self._problem, preview.problem
        # Roles are changed one at a time, and what is refused meanwhile must not take their table away.
        edited, self._edited = self._edited, None
        is_at_work = edited is not None and any(one.name == edited.name and one.columns for one in preview.entries)
        self.files.show_entries(preview.culprit if is_news and not is_at_work else None)
        names = [view.name for view in preview.views]
        self.views.clear()
        self.views.addItems(names)
        longest = max(names, key=len, default="")[:60]
        self.views.view().setMinimumWidth(self.fontMetrics().horizontalAdvance(longest) + 50)
        self.views.setVisible(len(names) > (0 if self.trial.kind.has_lines else 1))
        entry = self.files.entry
        stays = name in names and before is not None and entry is not None and before.path == entry.path
        self.views.setCurrentIndex(names.index(name) if stays else 0)
        self.refusal.show_preview(preview)
        self._lower.setCurrentWidget(self.plot if names else self.refusal)
        self._show_findings(preview.findings)
        self._show_entry(follow=not stays)

    def _show_findings(self, findings: Sequence[Finding]) -> None:
        """The list unfolds for a new warning, and folds when the last has gone."""
        before, self._warnings = self._warnings, {one.message for one in findings if one.warning}
        self.status.show_findings(findings)
        self.status.unfold.setVisible(bool(findings))
        if self._warnings - before or (before and not self._warnings) or not findings:
            self.status.unfold.setChecked(bool(self._warnings))

    def _show_entry(self, follow: bool = True) -> None:
        """Show the table of the entry and, to `follow` it, its line."""
        entry, preview = self.files.entry, self.trial.preview
        sheet = None if entry is None else entry.sheet
        self.table.show_entry(entry, () if entry is None else entry.files.set_units(self.trial.parameters))
        titles = [] if sheet is None else [line[:300] for line in sheet.title_lines()]
        self.titles.setText(" ".join("  ·  ".join(titles).split()))
        self.titles.setToolTip("".join(map(rich_tip, titles[:20])))
        self.titles.setVisible(bool(titles))
        if entry is not None and (line := _line_named(entry, preview.problem)) is not None:
            self.table.show_line(line)
        if (
            entry is not None
            and follow
            and self.trial.kind.has_lines
            and (view := _view_of(entry, preview)) is not None
        ):
            self.views.setCurrentIndex(view)
        self._show_upper()
        self._show_view()

    def _show_upper(self) -> None:
        self._upper.setCurrentIndex(int(self.settings.isChecked()))
        self._upper.setVisible(self.settings.isChecked() or self.table.columns is not None)

    def _show_view(self) -> None:
        views = self.trial.preview.views
        self.plot.show_view(views[self.views.currentIndex()] if views else None)
        self._show_state()

    def _show_state(self) -> None:
        trial, view = self.trial, self.plot.view
        if trial.importer.busy:
            text = tr("Importing ({percent} %)").format(percent=trial.importer.percent)
        elif trial.is_stale:
            text = tr("Reading…")
        else:
            text = view.summary if view is not None else tr("Cannot be imported") if trial.preview.problem else ""
        self.status.summary.setText(text)
        self.status.summary.setToolTip(rich_tip(text))
        self.run.setEnabled(trial.can_import)
        if not trial.preview.problem:
            self.refusal.label.setText(tr("Reading…") if trial.is_stale else tr("Add the files to import."))
        self.refusal.setEnabled(not trial.is_stale)
        for widget in (self.files, self._upper, self.editors.widgets["CRS"], self.dialog):
            widget.setEnabled(not trial.importer.busy)


def _line_named(entry: Entry, problem: str) -> int | None:
    """The line of the entry's file with which a refusal begins."""
    opening = tr("{file}, line {row}: {problem}").format(file=entry.name, row="\0", problem="")
    found = re.match("([0-9]+)".join(map(re.escape, opening.split("\0"))), problem)
    return int(found[1]) if found else None


def _view_of(entry: Entry, preview: Preview) -> int | None:
    """The line that a file belongs to, as far as their names or else their order tell."""
    paths = list(dict.fromkeys(one.path for one in preview.entries if one.files is entry.files))
    lines = [Path(view.name.replace("/", " ") + ".line") for view in preview.views]
    place = paths.index(entry.path)
    return paired_by_name(paths, lines).get(place, place if len(paths) == len(lines) else None)
