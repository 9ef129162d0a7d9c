"""Fetches the traces of the shot whose picks are selected, if its feature names a record."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import QObject

from ...core import BedrockError
from ...core.figures.plots.line_view import ShotTraces
from ...core.formats.records.record import Record
from ...core.formats.tables.cells import to_key
from ...core.numerics import Integers
from ...core.picking.shots import shot_traces, with_files
from ...core.translation import tr
from ...processing_provider.framework.loaded_layers import folder_of
from ..messages import MessageStrip
from ..session import Session
from ..worker import Worker
from .pick_plot import PickPlot


class TraceLoader(QObject):
    """Reads a record in the background, and keeps the latest."""

    def __init__(self, session: Session, plot: PickPlot, messages: MessageStrip) -> None:
        super().__init__(plot)
        self._session, self._plot, self._messages = session, plot, messages
        self._reference = ""
        self._record: Record | None = None
        self.worker = Worker(self)
        self.worker.done.connect(self._take)
        self.worker.failed.connect(messages.tell)
        plot.selection_changed.connect(self._follow)

    def _take(self, record: Record) -> None:
        self._record = record
        self._follow()

    def _follow(self) -> None:
        view, traces = self._plot.view, None
        shots = [] if view is None else np.unique(view.line.picks.shot[self._plot.selected])
        if view is not None and view.line.picks.origin is not None and len(shots) == 1 and self._session.origins_hold:
            picks = np.flatnonzero(view.line.picks.shot == shots[0])
            origin = view.line.picks.origin[picks]
            reference = (self._values("SHOTS", "record", origin[:1, 2]) or [""])[0]
            folder = folder_of(self._session.layer("SHOTS"), self._session.project)
            self._fetch(reference and with_files(reference, lambda name: str(folder / name)))
            if self._record is not None:
                channels = [
                    int(one) if one.isdecimal() else 0 for one in self._values("PICKS", "channel", origin[:, 0])
                ]
                try:
                    traces = ShotTraces.of(self._record, view, picks, np.array(channels) if channels else None)
                except BedrockError as error:
                    self._record = None  # so that it is said once
                    self._messages.tell(str(error))
        self._plot.show_traces(traces)

    def _fetch(self, reference: str) -> None:
        if reference != self._reference:
            self._reference, self._record = reference, None
            self.worker.cancel()
            if reference:
                self.worker.start(tr("Reading the traces"), lambda feedback: shot_traces(reference))

    def _values(self, role: str, name: str, ids: Integers) -> list[str]:
        """A field's values as text; none if the layer or the field is missing."""
        layer = self._session.layer(role)
        field = -1 if layer is None else layer.fields().lookupField(name)
        if field < 0:
            return []
        found = {one.id(): one[field] for one in layer.getFeatures(QgsFeatureRequest().setFilterFids(ids.tolist()))}
        return [one if isinstance(one, str) else to_key(one) or "" for one in map(found.get, ids.tolist())]
