"""One run of an algorithm: its parameters, its log, and the outputs it has begun."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, Callable, TypeVar

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingFeedback

from ...core import BedrockError, Finding, Progress
from .destinations import Destination
from .frame import transform
from .inputs import Inputs, is_given
from .results import Outputs
from .snapshots import RasterSnapshot

Item = TypeVar("Item")
READING_SHARE = 0.03  # of the progress bar


class Run:
    """Carries all that readers and writers need, so that they take one argument. It has no way to the project."""

    def __init__(
        self, inputs: Inputs, feedback: QgsProcessingFeedback, destinations: Mapping[str, Destination] | None = None
    ) -> None:
        self.inputs, self.outputs = inputs, Outputs(destinations or {}, inputs)
        self.algorithm, self.parameters = inputs.algorithm, inputs.parameters
        self.context = inputs.new_context()
        self.feedback = feedback
        self.progress = Progress(
            lambda fraction: feedback.setProgress(100 * fraction), feedback.isCanceled, narrate=feedback.setProgressText
        )
        self._items_read = 0
        self.results: dict[str, Any] = {}
        self.untold: dict[object, Callable[[], list[Finding]]] = {}  # each says how a table was read

    def is_set(self, name: str) -> bool:
        """Tell whether the user gave the parameter, or asked for the output."""
        parameter = self.algorithm.parameterDefinition(name)
        if parameter is not None and parameter.isDestination():
            return name in self.outputs.destinations
        return is_given(self.parameters.get(name))

    def number(self, name: str) -> float | None:
        """Return a numeric parameter or its default, or None if it has neither."""
        if not self.is_set(name) and self.algorithm.parameterDefinition(name).defaultValue() is None:
            return None
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def paths(self, name: str) -> list[Path]:
        """Return the files of a parameter that takes several; none if it is empty."""
        files = self.algorithm.parameterAsFileList(self.parameters, name, self.context) if self.is_set(name) else []
        return [Path(file) for file in files if file]

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Return a CRS parameter, or the CRS of a point parameter: its own or else the project's. Invalid if empty."""
        return self.inputs.crs.get(name, QgsCoordinateReferenceSystem())

    def point(self, name: str, crs: QgsCoordinateReferenceSystem | None = None) -> QgsPointXY:
        """Return a point parameter, in `crs` if both that and a CRS of its own are given."""
        point = self.algorithm.parameterAsPoint(self.parameters, name, self.context)
        own = self.algorithm.parameterAsPointCrs(self.parameters, name, self.context)
        if crs is None:
            return point
        x, y = transform(np.array([point.x()]), np.array([point.y()]), own, crs, self.context.transformContext())
        return QgsPointXY(float(x[0]), float(y[0]))

    def raster(self, name: str) -> RasterSnapshot:
        """Return a raster parameter that is set."""
        layer: RasterSnapshot | None = self.inputs.layer(name)
        if layer is None:
            raise BedrockError(self.algorithm.invalidRasterError(self.parameters, name))
        return layer

    def while_reading(self, items: Iterable[Item]) -> Iterator[Item]:
        """Yield the items, answering Cancel and creeping through the first part of the bar, whatever their number."""
        for item in items:
            self._items_read += 1
            if not self._items_read % 64:
                creep = READING_SHARE * self._items_read / (self._items_read + 50_000)
                self.progress.update(max(creep, self.feedback.progress() / 100))
            yield item

    def log(self, findings: Iterable[Finding]) -> None:
        """Write findings to the Processing log."""
        for finding in findings:
            (self.feedback.pushWarning if finding.warning else self.feedback.pushInfo)(finding.message)
