"""The row that adds files to an import, and steps through them."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QSize, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFileDialog, QMenu, QSizePolicy, QToolBar, QToolButton

from ...core.formats.tables.choosing import named_choice, shared_choice, without_tables
from ...core.formats.tables.columns import Columns
from ...core.translation import tr
from ..messages import rich_tip
from .kinds import FileList
from .reading import Entry
from .trial import Trial

LAST_FOLDER = "Processing/LastInputPath"  # shared with the dialogs of Processing


class FileRow(QToolBar):
    """`stepped` tells that the user has gone to another `entry`."""

    stepped = pyqtSignal()

    def __init__(self, trial: Trial) -> None:
        super().__init__(iconSize=QSize(18, 18))
        self._trial, icon = trial, QgsApplication.getThemeIcon
        self._entries: list[Entry] = []
        self._added: tuple[FileList, Path] | None = None
        self.list = QComboBox(maxVisibleItems=20)
        self.list.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.list.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.previous = self.addAction(icon("/mActionArrowLeft.svg"), tr("Previous file"), lambda: self._step(-1))
        self.addWidget(self.list)
        self.next = self.addAction(icon("/mActionArrowRight.svg"), tr("Next file"), lambda: self._step(1))
        self.add = QToolButton(icon=icon("/symbologyAdd.svg"), text=tr("Add files"))
        self.add.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.add.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.add.setMenu(QMenu(self.add))
        for files in trial.kind.files:
            self.add.menu().addAction(files.title() + "…", partial(self.ask_for, files))
        self.addWidget(self.add)
        self.remove = self.addAction(icon("/symbologyRemove.svg"), tr("Leave this file out"), self._remove)
        self.reset = self.addAction(icon("/mActionUndo.svg"), tr("Undo the changes of roles and units"), self._reset)
        self.list.activated.connect(lambda: self._step(0))
        trial.parameters_changed.connect(self._enable)

    @property
    def entry(self) -> Entry | None:
        """The file or sheet on show."""
        return self._entries[self.list.currentIndex()] if self._entries else None

    def ask_for(self, files: FileList) -> None:
        """Let the user add files, and go to the first of them when it has been read."""
        settings = QgsSettings()
        paths, _ = QFileDialog.getOpenFileNames(self, files.title(), settings.value(LAST_FOLDER, ""))
        if paths:
            settings.setValue(LAST_FOLDER, str(Path(paths[0]).parent))
            self._added = files, Path(paths[0])
            self._trial.add_files(files, paths)

    def show_entries(self, wanted: Entry | None) -> None:
        """List the preview's files, and go to the one `wanted`, or to one that was added, or else stay."""
        before, preview, added = self.entry, self._trial.preview, self._added
        self._entries, self._added = list(preview.entries), None
        self.list.clear()
        for place, entry in enumerate(self._entries):
            own = [one for one in self._entries if one.files is entry.files]
            text = f"{entry.name}  ·  {entry.files.title()} {own.index(entry) + 1}/{len(own)}"
            self.list.addItem(text)
            self.list.setItemData(place, rich_tip(str(entry.path)), Qt.ItemDataRole.ToolTipRole)
            if entry is preview.culprit:
                self.list.setItemIcon(place, QgsApplication.getThemeIcon("/mIconWarning.svg"))

        def nearness(entry: Entry) -> tuple[bool, ...]:
            is_same = before is not None and (entry.files, entry.path) == (before.files, before.path)
            is_same_sheet = is_same and before is not None and entry.name == before.name
            return entry is wanted, (entry.files, entry.path) == added, is_same_sheet, is_same

        if self._entries:
            self.list.setCurrentIndex(self._entries.index(max(self._entries, key=nearness)))
        self._enable()

    def choose_columns(self, entry: Entry, columns: Columns, before: Columns | None = None) -> None:
        """Have an entry read in these roles. `before` are those from which the user has changed them."""
        earlier = self._roles(entry)
        text = named_choice(columns, earlier) if entry.files.named else shared_choice(columns, before, earlier)
        self._trial.set(entry.files.columns, text)

    def _roles(self, entry: Entry) -> str:
        return str(self._trial.parameters.get(entry.files.columns, ""))

    def _step(self, step: int) -> None:
        self.list.setCurrentIndex((self.list.currentIndex() + step) % self.list.count())
        self._enable()
        self.stepped.emit()

    def _remove(self) -> None:
        if (entry := self.entry) is not None:
            roles = self._roles(entry)
            if entry.files.named:
                roles = without_tables(roles, [one.name for one in self._entries if one.path == entry.path])
            self._trial.remove_file(entry.files, entry.path, roles)

    def _reset(self) -> None:
        if (entry := self.entry) is not None:
            rest = without_tables(self._roles(entry), [entry.name]) if entry.files.named else ""
            self._trial.set(entry.files.columns, rest or None)

    def _enable(self) -> None:
        entry = self.entry
        for action in (self.previous, self.next):
            action.setEnabled(len(self._entries) > 1)
        self.remove.setEnabled(entry is not None)
        self.reset.setEnabled(entry is not None and bool(self._roles(entry)))
