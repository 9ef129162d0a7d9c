"""The outputs of one run, from their destinations through their drafts to the layers that QGIS loads."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import wait
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsFeatureSink, QgsMapLayer, QgsProcessingContext, QgsProject, QgsVectorLayer

from ...core import BedrockError, Progress
from ...core.translation import tr
from .datasets import same_file
from .destinations import Destination, Kind, refuse_over_inputs
from .drafts import Drafts, FileInUse, not_written, writing
from .inputs import Inputs
from .loaded_layers import closed, layers_in
from .presentation import Style, present
from .threads import in_main_thread

PATIENCE = 10.0  # s, for the main thread to let go of loaded files


class Outputs:
    """Nothing reaches a destination before `deliver`."""

    def __init__(self, destinations: Mapping[str, Destination], inputs: Inputs) -> None:
        self.destinations = dict(destinations)
        self.drafts = Drafts()
        self._inputs = inputs
        self._written: list[Destination] = []
        self._layers: dict[str, tuple[Destination, Style | None, QgsVectorLayer | None]] = {}

    def spare(self, files: Iterable[Path]) -> None:
        """Refuse outputs that would replace `files`: inputs that are named not by a parameter, but within one."""
        for file in files:
            for destination in self.destinations.values():
                if any(same_file(file, one) for one in destination.files):
                    text = tr("{output} would be written over {file}, which is an input. Choose another file.")
                    raise BedrockError(text.format(output=destination.label, file=file))

    @contextmanager
    def file(self, name: str, member: str = "") -> Iterator[Path]:
        """Give the path at which to write the output `name`, or the file `member` of a folder."""
        destination = self.destinations[name]
        if member:
            path = destination.path / member
            destination = replace(destination, kind=Kind.FILE, path=path, text=str(path))
            refuse_over_inputs(destination, self._inputs)
            for other in self.destinations.values():
                if any(same_file(path, one) for one in other.files):
                    text = tr("Two outputs would be written to {file}. Give each its own file.")
                    raise BedrockError(text.format(file=path))
        self._written.append(destination)
        with writing(destination.text):
            if destination.kind is Kind.TABLE:
                yield self.drafts.table(destination.path, destination.table)
            else:
                yield self.drafts.file(destination.path)

    def add_layer(self, destination: Destination, style: Style | None, memory: QgsVectorLayer | None = None) -> None:
        """Note a layer that has been written. `memory` holds one that is not on disk."""
        self._layers[destination.name] = destination, style, memory

    def deliver(self, context: QgsProcessingContext, progress: Progress) -> dict[str, Any]:
        """Move everything into place, tell `context` what to load, and return the layers' results."""
        progress.check()
        written = {destination.name for destination in self._written}
        for destination in self.destinations.values():
            # Beside this run's results, an earlier run's would pass for one of them.
            if destination.is_in_folder and destination.name not in written:
                self.drafts.remove(destination.path, destination.table)
                self._written.append(destination)
        results = {name: self._hand_over(*layer, context) for name, layer in self._layers.items()}
        self._commit()
        stacked: dict[str, int] = {}
        for name, (destination, style, _) in self._layers.items():
            present(context, destination, results[name], style, stacked)
        return results

    def _hand_over(
        self, destination: Destination, _: Style | None, memory: QgsVectorLayer | None, context: QgsProcessingContext
    ) -> str:
        if memory is None:
            return destination.text
        if destination.kind is Kind.MEMORY:
            context.temporaryLayerStore().addMapLayer(memory)
            return str(memory.id())
        sink, source = self._inputs.algorithm.parameterAsSink(
            self._inputs.parameters, destination.name, context, memory.fields(), memory.wkbType(), memory.crs()
        )
        if not sink.addFeatures(memory.getFeatures(), QgsFeatureSink.Flag.FastInsert):
            raise not_written(destination.label, sink.lastError())
        return str(source)

    def _commit(self) -> None:
        written = self._written
        if not any(file.exists() for destination in written for file in destination.files):
            self.drafts.commit()
            return

        def with_layers_closed(work: Callable[[], None]) -> None:
            with closed(_loaded(written)):
                work()

        try:
            self.drafts.commit()
        except FileInUse:
            # It may be QGIS that holds the file. Only its main thread can let go, and that may be waiting for this one.
            retry = in_main_thread(lambda: with_layers_closed(self.drafts.commit))
            if not wait([retry], PATIENCE).done and retry.cancel():
                raise
            retry.result()
        else:
            in_main_thread(lambda: with_layers_closed(lambda: _forget_statistics(written)))


def _loaded(written: list[Destination]) -> list[QgsMapLayer]:
    return layers_in(QgsProject.instance(), lambda storage: any(one.holds(storage) for one in written))


def _forget_statistics(written: list[Destination]) -> None:
    """A raster that is closed saves its statistics, which would pass for those of the file that replaced it."""
    for destination in written:
        Path(f"{destination.path}.aux.xml").unlink(missing_ok=True)
