"""Reads the parameter BOREHOLES, be it a layer, a table or an AGS file."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ....core import BedrockError
from ....core.formats.boreholes.hole import Delivery
from ....core.formats.boreholes.reading import read_borehole_files
from ....core.formats.boreholes.table import TableOptions, read_holes
from ....core.formats.tables.cells import reads_two_ways, to_key
from ....core.formats.tables.columns import split_choice
from ....core.formats.tables.table import Sheet, is_table_file, read_table
from ....core.formats.tables.text import Row
from ....core.translation import tr
from ...framework.run import Run
from ...framework.tables import MOST_POINTS, Table, features_up_to, table_file

FIELD_PARAMETERS = {
    "name": "BOREHOLES_NAME_FIELD",
    "depth_to_rock": "BOREHOLES_DEPTH_FIELD",
    "reached": "BOREHOLES_REACHED_FIELD",
}


@dataclass(frozen=True, eq=False)
class _LayerSheet(Sheet):
    """A layer's attributes as text. Its errors name the feature."""

    table: Any = field(default=None)

    def error(self, row: int, problem: str) -> BedrockError:
        return BedrockError(
            tr("In {feature}, {problem}").format(feature=self.table.describe(self.rows[row].number), problem=problem)
        )

    def bad_cell(self, row: int, column: int, expected: str) -> BedrockError:
        error: BedrockError = self.table.bad_value(
            self.rows[row].fields[column], self.rows[row].number, column, expected
        )
        return error


def feature_position(feature: QgsFeature) -> tuple[float, float]:
    """Return x and y of a feature's first vertex in its layer's CRS, or NaN."""
    point = next(iter(feature.geometry().vertices()), None) if feature.hasGeometry() else None
    return (math.nan, math.nan) if point is None else (point.x(), point.y())


def given_holes(
    run: Run, columns: str = "", unit: float | None = None
) -> tuple[list[Delivery], QgsCoordinateReferenceSystem]:
    """Return what BOREHOLES holds, and its CRS if it is a layer that has one."""
    given = run.parameters["BOREHOLES"]
    path, tab = table_file(run.algorithm.parameterDefinition("BOREHOLES"), given), None
    layer = None if path is not None and path.suffix.lower() == ".ags" else run.inputs.layer("BOREHOLES")
    if layer is not None:
        storage = layer.storage
        is_file = storage.provider == "ogr" and storage.file is not None and is_table_file(storage.file)
        is_whole = is_file and not layer.is_spatial and not layer.differs_from_file
        path, tab = (storage.file, storage.table or None) if is_whole else (None, None)
    choices = {
        role: run.algorithm.parameterAsString(run.parameters, name, run.context)
        for role, name in FIELD_PARAMETERS.items()
        if run.is_set(name)
    }
    if path is not None and (path.suffix.lower() == ".ags" or not (choices or tab)):
        return read_borehole_files([path], columns, unit), QgsCoordinateReferenceSystem()
    table, points = Table(run, "BOREHOLES"), None
    if path is not None:
        sheet = read_table(path, tab)
    else:
        features = list(features_up_to(table, MOST_POINTS))
        rows = [Row(one.id(), list(map(_as_text, one.attributes())), "") for one in features]
        title = Path(table.name.replace("/", " ").replace("\\", " ") or "BOREHOLES")
        sheet = _LayerSheet(title, table.field_names, rows, [], "", [], table=table)
        points = _points(table, features) if table.layer.is_spatial else None
    fields = {role: _place(table, sheet, role, choice) for role, choice in choices.items()}
    return [read_holes(sheet, TableOptions(split_choice(columns), fields, unit), points)], table.crs


def _as_text(value: Any) -> str:
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, float) and not math.isnan(value):
        return f"{value!r}0" if reads_two_ways(repr(value)) else repr(value)
    return to_key(value) or ""


def _place(table: Table, sheet: Sheet, role: str, choice: str) -> int:
    if choice in sheet.headings:
        return sheet.headings.index(choice)
    if isinstance(sheet, _LayerSheet):
        return table.require(role, FIELD_PARAMETERS[role])
    return sheet.choose(choice.lower().removeprefix("field").lstrip("_") or choice)


def _points(table: Table, features: list[QgsFeature]) -> list[tuple[float, float]]:
    if any(one.hasGeometry() and one.geometry().type() != QgsWkbTypes.GeometryType.PointGeometry for one in features):
        text = tr("The layer {layer} holds lines or polygons. Give the boreholes as points, or as a table.")
        raise BedrockError(text.format(layer=table.name))
    return list(map(feature_position, features))
