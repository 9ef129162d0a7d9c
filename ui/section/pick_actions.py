"""The actions that edit the selected picks, with their keys and their menu."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Callable

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QAction, QMenu

from ...core import BedrockError
from ...core.translation import tr
from .. import editing
from ..job.folder import Job
from ..messages import MessageStrip
from ..session import Session
from .pick_plot import PickPlot
from .pick_table import make_pick_table

NUDGE = 0.1  # ms
TableEdit = Callable[[QgsVectorLayer, list[int]], None]


def plot_action(plot: PickPlot, text: str, icon: str, keys: str, slot: Callable[[], object]) -> QAction:
    """Return an action that `keys`, separated by blanks, trigger while the plot has the focus."""
    action = QAction(text, plot)
    if icon:
        action.setIcon(QgsApplication.getThemeIcon(icon))
    if keys:
        action.setToolTip(f"{text} ({keys.split()[0]})")
        action.setText(f"{text}\t{keys.split()[0]}")
    action.triggered.connect(lambda: slot())
    plot.keys.update(dict.fromkeys(keys.split(), action))
    return action


class PickActions(QObject):
    """Edits the picks table, or the shots if they carry the picks."""

    def __init__(
        self, iface: QgisInterface, session: Session, job: Job, plot: PickPlot, messages: MessageStrip
    ) -> None:
        super().__init__(plot)
        self._iface, self._session, self._plot, self._messages = iface, session, plot, messages
        self._job = job
        self._pending: tuple[TableEdit, set[tuple[str, int, int]]] | None = None
        action = partial(plot_action, plot)

        def edit(change: Callable[..., None], **values: object) -> Callable[[], None]:
            return lambda: self._edit_table(partial(change, **values))

        self.exclude = action(tr("Exclude"), "/mActionRemove.svg", "X Del", edit(editing.set_used, used=False))
        self.restore = action(tr("Restore"), "/mActionAdd.svg", "U Ins", edit(editing.set_used, used=True))
        self.layers = QMenu(tr("Assign to a layer"), plot)
        self.layers.setIcon(QgsApplication.getThemeIcon("/mIconLineLayer.svg"))
        for number in range(5):
            name = {0: tr("Automatic"), 1: tr("Direct wave")}.get(number, tr("Layer {number}").format(number=number))
            self.layers.addAction(action(name, "", str(number), edit(editing.assign_layer, number=number)))
        nudges = [
            action(text.format(step=NUDGE), "", key, partial(plot.nudge, sign * NUDGE))
            for text, key, sign in ((tr("{step} ms later"), "Up", 1), (tr("{step} ms earlier"), "Down", -1))
        ]
        self.undo = action(tr("Undo"), "/mActionUndo.svg", "Ctrl+Z", lambda: self._layer().undoStack().undo())
        self.redo = action(
            tr("Redo"), "/mActionRedo.svg", "Ctrl+Shift+Z Ctrl+Y", lambda: self._layer().undoStack().redo()
        )
        self.save = action(tr("Save the edited picks"), "/mActionSaveEdits.svg", "", self._save)
        deselect = action(tr("Select nothing"), "", "Esc", lambda: plot.select([]))
        self._on_selection = [self.exclude, self.restore, self.layers.menuAction(), *nudges, deselect]
        self.menu = QMenu(plot)
        self.menu.addActions(self._on_selection)
        plot.menu_wanted.connect(self.menu.popup)
        plot.moved.connect(self._move)
        plot.selection_changed.connect(self._enable)
        session.state_changed.connect(self._enable)
        session.view_changed.connect(self._resume)
        self._enable()

    def _layer(self) -> QgsVectorLayer:
        return self._session.layer("PICKS" if "PICKS" in self._session.choices.layers else "SHOTS")

    def _enable(self) -> None:
        for action in (*self._on_selection, *self.layers.actions()):
            action.setEnabled(len(self._plot.selected) > 0)
        layer = self._layer()
        self.undo.setEnabled(layer is not None and layer.undoStack().canUndo())
        self.redo.setEnabled(layer is not None and layer.undoStack().canRedo())
        self.save.setEnabled(layer is not None and layer.isModified())

    @contextmanager
    def _editing(self) -> Iterator[None]:
        try:
            yield
        except BedrockError as error:
            self._messages.tell(str(error))
            self._plot.show_view(self._session.view, self._session.choices.rays)
        else:
            # QGIS's own Undo and Save act on the active layer.
            self._iface.setActiveLayer(self._layer())
        self._enable()

    def _origins(self) -> list[list[int]]:
        view = self._plot.view
        if view is None or view.line.picks.origin is None or not self._session.origins_hold:
            raise BedrockError(tr("The layers have changed and are being read again. Try once more in a moment."))
        return view.line.picks.origin[self._plot.selected].tolist()

    def _move(self) -> None:
        with self._editing():
            editing.move_picks(self._layer(), self._origins(), self._plot.points[self._plot.selected, 1])

    def _edit_table(self, edit: TableEdit) -> None:
        if "PICKS" in self._session.choices.layers:
            with self._editing():
                edit(self._layer(), [feature for feature, _, _ in self._origins()])
            return
        text = tr("That needs a picks table. The times on the shots are copied to it, and stay as they are.")
        self._messages.tell(
            text, tr("Make a picks table"), partial(self._make_table, edit, self._places(selected=True))
        )

    def _places(self, selected: bool) -> list[tuple[str, int, int]]:
        """Picks by line, shot feature and geophone, which are the same whichever layer holds the times."""
        view = self._plot.view
        if view is None or view.line.picks.origin is None:
            return []
        line, which = view.line, self._plot.selected if selected else slice(None)
        pairs = zip(view.line.picks.origin[which, 2].tolist(), line.picks.geophone[which].tolist())
        return [(line.name, shot, geophone) for shot, geophone in pairs]

    def _make_table(self, edit: TableEdit, places: list[tuple[str, int, int]]) -> None:
        session = self._session
        if "PICKS" in session.choices.layers:  # one was chosen while the offer stood
            return
        with self._editing():
            table = session.project.addMapLayer(make_pick_table(session.reading_now()))
            settings = {
                name: value for name, value in session.choices.settings.items() if not name.startswith("PICKS_")
            }
            session.choose(layers=session.choices.layers | {"PICKS": table.id()}, settings=settings)
            self._job.keep()
            self._pending = edit, set(places)

    def _resume(self) -> None:
        """Make the edit for which the table was made, once that has been read."""
        if self._pending is not None and (self._session.view is not None or self._session.error):
            (edit, places), self._pending = self._pending, None
            self._plot.select([index for index, place in enumerate(self._places(selected=False)) if place in places])
            if len(self._plot.selected):
                self._edit_table(edit)

    def _save(self) -> None:
        editing.save_edits(self._layer(), self._messages.tell)
        self._enable()
