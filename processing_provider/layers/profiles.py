"""What the algorithms on velocity profiles share: their parameters, their places, and the layer of ground classes."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes

from ...core.figures.palette import CLASS_COLOURS
from ...core.ground import GroundClass
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.parameters import TABLE, layer_output, number_parameter
from ..framework.run import Run
from ..framework.styles import marker_symbol, set_rules
from ..framework.vectors import Style, write_layer
from .boreholes import feature_position

# Not "id", which usually numbers the rows.
CLASS_COLUMNS = {"name": str, "vs30": float, "vs_eq": float, "rock_depth": float, "ntc2018": str, "ec8": str}


@dataclass
class Places:
    """Where each named profile stands, in `crs`."""

    crs: QgsCoordinateReferenceSystem
    points: dict[str, QgsPointXY] = field(default_factory=dict)

    def note(self, name: str, feature: QgsFeature) -> None:
        """Take the first position that any feature of a profile has."""
        x, y = feature_position(feature)
        if name not in self.points and math.isfinite(x + y):
            self.points[name] = QgsPointXY(x, y)

    def write(
        self,
        run: Run,
        output: str,
        columns: Mapping[str, type],
        rows: Iterable[Sequence[Any]],
        style: Style | None = None,
    ) -> None:
        """Write rows that begin with a profile's name: as points, or as a table if none has a position."""
        placed = (
            (QgsGeometry.fromPointXY(self.points[row[0]]) if row[0] in self.points else None, row) for row in rows
        )
        if self.points:
            write_layer(run, output, columns, placed, QgsWkbTypes.Type.Point, self.crs, style)
        else:
            write_layer(run, output, columns, placed)


def add_foundation_parameter(algorithm: BedrockAlgorithm) -> None:
    """Declare the depth from which the classes are counted."""
    algorithm.add(
        number_parameter("FOUNDATION_DEPTH", tr("Foundation depth (m)"), 0, 0, 100),
        tr("Vs30, Vs,eq and the ground classes are counted from this depth."),
    )


def add_class_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `write_classes` writes."""
    algorithm.add(
        layer_output("CLASSES", tr("Ground classes"), TABLE),
        tr("A row for each profile with S waves: Vs30, Vs,eq, and the NTC 2018 and Eurocode 8 classes."),
    )
    algorithm.add_result("VS30", tr("Vs30, the lowest if there are several (m/s)"))


def write_classes(run: Run, places: Places, classes: Mapping[str, GroundClass | None]) -> None:
    """Write the classes of the profiles that have S waves, and the lowest Vs30."""
    known = {name: one for name, one in classes.items() if one is not None}
    rows = [
        (name, one.vs30, one.vs_eq, one.rock_depth, one.ntc2018 or None, one.ec8 or None) for name, one in known.items()
    ]
    places.write(run, "CLASSES", CLASS_COLUMNS, rows, _style_classes)
    run.results["VS30"] = min((one.vs30 for one in known.values() if math.isfinite(one.vs30)), default=None)


def _style_classes(layer: QgsVectorLayer) -> None:
    rules = [
        (f"NTC 2018: {letter}", f"\"ntc2018\" = '{letter}'", colour)
        for letter, colour in zip("ABCDE", CLASS_COLOURS[1:])
    ]
    rules.append((tr("No class"), '"ntc2018" IS NULL', CLASS_COLOURS[0]))
    set_rules(layer, [(label, rule, marker_symbol("circle", colour, 3.5)) for label, rule, colour in rules])
