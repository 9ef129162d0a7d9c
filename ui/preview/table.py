"""A file's table, with a list of roles and one of units above each column."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, QObject, QSize, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QWheelEvent
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QHeaderView,
    QLineEdit,
    QStyle,
    QStyleOptionComboBox,
    QTableView,
    QVBoxLayout,
    QWidget,
)

from ...core.formats.picks.tabular.layouts import GEOPHONE_ROLES, SHOT_ROLES
from ...core.formats.tables.cells import parse_number
from ...core.formats.tables.choosing import with_unit
from ...core.formats.tables.columns import Columns
from ...core.formats.tables.table import Sheet
from ...core.translation import tr
from ..messages import rich_tip
from .reading import Entry

LONGEST_CELL = 300  # letters
LONGEST_HEADING = 28  # letters that a column is made wide enough for
SMALL_PRINT = 0.9  # of the usual size, so that more columns fit
UNREAD_COLOUR = QColor(128, 128, 128, 170)  # fainter than the text of any theme
ROLES = Qt.ItemDataRole


class SheetModel(QAbstractTableModel):
    """All rows, under their lines in the file. A cell is looked at only when it comes into sight."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.sheet: Sheet | None = None
        self.columns: Columns | None = None
        self.unread: Sequence[int] = ()

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if self.sheet is None else len(self.sheet.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if self.columns is None else len(self.columns.columns)

    def data(self, index: QModelIndex, role: int = ROLES.DisplayRole) -> Any:
        if self.sheet is None or self.columns is None or not index.isValid():
            return None
        if role == ROLES.ForegroundRole:
            return UNREAD_COLOUR if index.column() in self.unread else None
        return _text(self.sheet.rows[index.row()].fields[index.column()], role)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = ROLES.DisplayRole) -> Any:
        if self.sheet is None or self.columns is None:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return _text(self.columns.name(section), role) if 0 <= section < self.columnCount() else None
        is_row = role == ROLES.DisplayRole and 0 <= section < self.rowCount()
        return str(self.sheet.rows[section].number) if is_row else None


def _text(cell: str, role: int) -> str | None:
    text = " ".join(cell[:LONGEST_CELL].split())
    return text if role == ROLES.DisplayRole else rich_tip(text) if role == ROLES.ToolTipRole and text else None


class _List(QComboBox):
    def __init__(self) -> None:
        super().__init__(maxVisibleItems=25, focusPolicy=Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def offer(self, choices: dict[str, str], chosen: str) -> None:
        """List labels by their values. A list that stays the same stays open."""
        if list(choices) != [self.itemData(index) for index in range(self.count())]:
            self.clear()
            for value, label in choices.items():
                self.addItem(label, value)
            self.view().setMinimumWidth(max(map(self.fontMetrics().horizontalAdvance, choices.values())) + 50)
        if chosen != self.currentData():
            self.setCurrentIndex(self.findData(chosen))

    def frame_width(self) -> int:
        """Return what a list needs beside its text, which depends on the theme."""
        self.ensurePolished()
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        field = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField, self
        return int(self.width() - self.style().subControlRect(*field).width() + 12)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling the table must not change a role


class ColumnEditor(QWidget):
    """The `role` and `unit` of one column and, if it holds the times of one shot or geophone, where that is `at`."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.role, self.unit, self.at = _List(), _List(), QLineEdit(placeholderText=tr("position"))
        self.at.setToolTip(
            rich_tip(tr("Where this column's shot or geophone stood, in the unit of the other positions."))
        )
        self.setCursor(Qt.CursorShape.ArrowCursor)
        column = QVBoxLayout(self)
        column.setContentsMargins(1, 1, 3, 0)
        column.setSpacing(1)
        for widget in (self.role, self.unit, self.at):
            widget.setFont(parent.font())
            column.addWidget(widget)
        column.addStretch()

    def show_column(self, columns: Columns, place: int, set_units: Sequence[str]) -> None:
        """Show what a reading says of a column. Any of `set_units` that suits its role overrules its unit."""
        own, roles = columns.columns[place], columns.vocabulary.roles
        units = columns.vocabulary.role(own.role).units if own.role else {}
        imposed = next((unit for unit in set_units if unit in units), "")
        self.role.offer({"": tr("not read")} | {role.name: role.label for role in roles}, own.role)
        self.role.setToolTip(rich_tip(self.role.currentText()))
        self.unit.offer({"": tr("automatic") if units else ""} | {unit: unit for unit in units}, imposed or own.unit)
        self.unit.setEnabled(bool(units) and not imposed)
        tip = tr("The unit of this column. Automatic is what the file states, or the notes say what was taken.")
        self.unit.setToolTip(rich_tip(tr("This unit is chosen in the settings.") if imposed else tip))
        self.at.setVisible(_has_position(columns, place))
        if not self.at.isModified():
            self.at.setText("" if own.at is None else f"{own.at:.10g}")


def _has_position(columns: Columns, place: int) -> bool:
    """Tell whether a column holds the times of one shot or one geophone."""
    is_row_a_pick = columns.has(*SHOT_ROLES) and columns.has(*GEOPHONE_ROLES)
    return columns.columns[place].role == "t" and not is_row_a_pick


class _Header(QHeaderView):
    """Leaves `room` above the headings."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self.room = 0
        self.setFont(parent.font())
        self.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignBottom)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)

    def sizeHint(self) -> QSize:
        return QSize(0, self.room + self.fontMetrics().height() + 8)


class RoleTable(QTableView):
    """`changed` gives the new `Columns` and the old. Editors are made as their columns come into sight."""

    changed = pyqtSignal(object, object)

    def __init__(self) -> None:
        super().__init__(wordWrap=False)
        font = self.font()
        font.setPointSizeF(max(SMALL_PRINT * font.pointSizeF(), 7.0))
        self.setFont(font)
        self._model, self._header = SheetModel(self), _Header(self)
        self._editors: dict[int, ColumnEditor] = {}
        self._set_units: Sequence[str] = ()
        self._frame = 0
        self.setHorizontalHeader(self._header)
        self.setModel(self._model)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setTabKeyNavigation(False)
        rows = self.verticalHeader()
        rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        rows.setMinimumSectionSize(1)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 3)
        self._header.sectionResized.connect(self._place_editors)
        self._header.geometriesChanged.connect(self._place_editors)
        self.horizontalScrollBar().valueChanged.connect(self._place_editors)

    @property
    def columns(self) -> Columns | None:
        """The roles on show, with the user's changes that are still being read."""
        return self._model.columns

    def show_entry(self, entry: Entry | None, set_units: Sequence[str]) -> None:
        """Show a file's table, if it has one. If it is the same one in other roles, its widths and scrolling stay."""
        sheet, columns, read = (None, None, None) if entry is None else (entry.sheet, entry.asked, entry.columns)
        model, self._set_units = self._model, set_units
        model.unread = [] if read is None else read.places("")
        self.clearSelection()
        if _shape(sheet, columns) == _shape(model.sheet, model.columns):
            model.sheet = sheet
        else:
            # Forgotten first: an editor that loses the focus reports what was half typed in it.
            leaving, self._editors = self._editors, {}
            for editor in leaving.values():
                editor.hide()
                editor.deleteLater()
            model.beginResetModel()
            model.sheet, model.columns = sheet, columns
            model.endResetModel()
            self.scrollToTop()
            self.horizontalScrollBar().setValue(0)
            self._frame = _List().frame_width()
            for place in range(model.columnCount()):
                self._header.resizeSection(place, self._width(place))
        if columns is not None:
            self._show_columns(columns)

    def show_line(self, number: int) -> None:
        """Select the row that is this line of the file, if any is."""
        rows = [] if self._model.sheet is None else self._model.sheet.rows
        for row in [place for place, one in enumerate(rows) if one.number == number][:1]:
            self.selectRow(row)
            self.scrollTo(self._model.index(row, max(self.columnAt(0), 0)), QTableView.ScrollHint.PositionAtCenter)

    def editor(self, place: int) -> ColumnEditor:
        """Return the editor above a column."""
        if place not in self._editors:
            editor = self._editors[place] = ColumnEditor(self._header.viewport())
            editor.show_column(self._shown(), place, self._set_units)
            editor.role.activated.connect(lambda: self._give_role(place))
            editor.unit.activated.connect(lambda: self._give_unit(place))
            editor.at.editingFinished.connect(lambda: self._give_position(place))
        return self._editors[place]

    def _shown(self) -> Columns:
        if self._model.columns is None:
            raise LookupError("no table is on show")
        return self._model.columns

    def _show_columns(self, columns: Columns) -> None:
        self._model.columns = columns
        for place, editor in self._editors.items():
            editor.show_column(columns, place, self._set_units)
        rows = 2 + any(_has_position(columns, place) for place in range(len(columns.columns)))
        self._header.room = rows * (self.editor(0).role.sizeHint().height() + 1)
        self.updateGeometries()
        self._place_editors()
        self.viewport().update()

    def _width(self, place: int) -> int:
        """Enough for the heading and the role, and not for every cell."""
        columns, length = self._shown(), self.fontMetrics().horizontalAdvance
        own = columns.columns[place]
        label = columns.vocabulary.role(own.role).label if own.role else ""
        return int(
            max(length(own.heading[:LONGEST_HEADING]) + 12, max(length(label), length(tr("automatic"))) + self._frame)
        )

    def _place_editors(self) -> None:
        header, count = self._header, self._model.columnCount()
        last = header.logicalIndexAt(header.viewport().width() - 1)
        in_sight = range(max(header.logicalIndexAt(0), 0), min(count if last < 0 else last + 1, header.count(), count))
        for place in {*in_sight, *self._editors}:
            editor = self.editor(place)
            editor.setGeometry(header.sectionViewportPosition(place), 0, header.sectionSize(place), header.room)
            editor.show()

    def _change(self, columns: Columns) -> None:
        before = self._shown()
        self._show_columns(columns)
        self.changed.emit(columns, before)

    def _give_role(self, place: int) -> None:
        """Choosing the role that a column has already confirms it."""
        columns, role = self._shown(), self._editors[place].role.currentData()
        self._change(columns if role == columns.columns[place].role else columns.giving(place, role))
        self._header.resizeSection(place, max(self._header.sectionSize(place), self._width(place)))

    def _give_unit(self, place: int) -> None:
        columns = self._shown()
        self._change(with_unit(columns, columns.columns[place].role, self._editors[place].unit.currentData()))

    def _give_position(self, place: int) -> None:
        editor = self._editors.get(place)
        if editor is None or not editor.at.isModified():
            return
        editor.at.setModified(False)
        columns, text = self._shown(), editor.at.text().strip()
        own, at = columns.columns[place], parse_number(text)
        if text and at is None:
            editor.show_column(columns, place, self._set_units)
        else:
            self._change(columns.giving(place, own.role, own.unit, at))


def _shape(sheet: Sheet | None, columns: Columns | None) -> object:
    if sheet is None or columns is None:
        return None
    return sheet.path, columns.vocabulary.setting, len(sheet.rows), [one.heading for one in columns.columns]
