"""A row of text under a plot, with a button that unfolds the warnings and notes."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core import Finding
from ..core.translation import tr


class FindingsRow(QWidget):
    """The list is `rows` of text high."""

    def __init__(self, rows: int) -> None:
        super().__init__()
        self._pressing = False
        self.summary = QLabel(textFormat=Qt.TextFormat.PlainText)
        self.summary.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.unfold = QToolButton(checkable=True, toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.findings = QListWidget(wordWrap=True, iconSize=QSize(16, 16), spacing=2)
        self.findings.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.findings.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.findings.setFixedHeight(rows * self.fontMetrics().lineSpacing() + 8)
        self.row, column = QHBoxLayout(), QVBoxLayout(self)
        self.row.addWidget(self.summary, 1)
        self.row.addWidget(self.unfold)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(self.row)
        column.addWidget(self.findings)
        self.unfold.toggled.connect(self._fold)

    def show_findings(self, findings: Sequence[Finding], pressing: bool = False) -> None:
        """List them. The list stays folded away until it is asked for, unless they are `pressing`."""
        self.findings.clear()
        for finding in findings:
            self.findings.addItem(QListWidgetItem(_icon(finding.warning), finding.message))
        warnings = sum(finding.warning for finding in findings)
        text = tr("Warnings: {count}") if warnings else tr("Notes: {count}")
        self.unfold.setText(text.format(count=warnings or len(findings)))
        self.unfold.setIcon(_icon(warnings > 0))
        self._pressing = pressing
        self._fold()

    def _fold(self) -> None:
        self.findings.setVisible(self.unfold.isChecked() or self._pressing)


def _icon(warning: bool) -> object:
    return QgsApplication.getThemeIcon("/mIconWarning.svg" if warning else "/mIconInfo.svg")
