"""Reads the parameter BOREHOLES, be it a layer, a table or an AGS file, and puts the holes in a run's frame."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsWkbTypes

from ...core import BedrockError, Finding
from ...core.formats.boreholes.hole import DEGREES, Delivery, Hole
from ...core.formats.boreholes.reading import read_borehole_files
from ...core.formats.boreholes.table import TableOptions, read_holes
from ...core.formats.tables.cells import reads_two_ways, to_key
from ...core.formats.tables.columns import split_choice
from ...core.formats.tables.table import Sheet, is_table_file, read_table
from ...core.formats.tables.text import Row
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.frame import Frame
from ..framework.run import Run
from ..framework.tables import MOST_POINTS, Table, features_up_to, table_file

FIELD_PARAMETERS = {
    "name": "BOREHOLES_NAME_FIELD",
    "depth_to_rock": "BOREHOLES_DEPTH_FIELD",
    "reached": "BOREHOLES_REACHED_FIELD",
}
NEAR = 2000.0  # m; a CRS that was only assumed must bring a hole this near the site, or within its length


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


def own_crs(delivery: Delivery, layer_crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the CRS that a table states or its layer has; invalid if there is none. Bare degrees are WGS 84."""
    if delivery.is_layer or not delivery.crs:
        return layer_crs if delivery.is_layer else QgsCoordinateReferenceSystem()
    crs = QgsCoordinateReferenceSystem("EPSG:4326" if delivery.crs == DEGREES else delivery.crs)
    if not crs.isValid():
        text = tr("{file} names the CRS {crs}, which is not known. Correct or delete that code.")
        raise BedrockError(text.format(file=delivery.source, crs=delivery.crs))
    return crs


def positions(delivery: Delivery) -> tuple[Floats, Floats]:
    """Return x and y of the holes that have a position."""
    x, y = np.array([(hole.x, hole.y) for hole in delivery.holes if hole.is_placed]).reshape(-1, 2).T
    return x, y


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Name a CRS for a message."""
    return str(crs.authid() or crs.description() or tr("local metres"))


def place_holes(
    delivery: Delivery, crs: QgsCoordinateReferenceSystem, frame: Frame, site: tuple[Floats, Floats] | None
) -> list[Hole]:
    """Return the holes in local metres, and add to the findings which CRS a table was taken to be in.

    Without a valid `crs` it is the frame's, or else degrees, if that brings a hole near the points of `site`.
    """
    x, y = positions(delivery)
    if not len(x):
        return delivery.holes
    names = {"file": delivery.source, "crs": crs_name(crs if crs.isValid() else frame.crs)}
    if crs.isValid() and not delivery.is_layer:
        if not frame.crs.isValid():
            text = tr(
                "The coordinates of {file} are in {crs}, but the survey has no CRS. Put the survey on the map first."
            )
            raise BedrockError(text.format(**names))
        text = tr("The coordinates of {file} are in {crs}.")
        delivery.findings.append(Finding("borehole_crs", text.format(**names), warning=False))
    if not crs.isValid() and not frame.crs.isValid():
        if not delivery.is_layer and np.ptp(x) + np.ptp(y) > 0:
            refuse_degrees(delivery)
        x, y = x * (delivery.map_unit or 1.0), y * (delivery.map_unit or 1.0)
    if not crs.isValid() and site is not None and (frame.crs.isValid() or not delivery.is_layer):
        crs = _assumed_crs(x, y, frame, site, names)
        text = tr("{file} states no CRS. Its coordinates were taken to be in {crs}, which puts the holes at the site.")
        message = text.format(file=delivery.source, crs=crs_name(crs))
        delivery.findings.append(Finding("borehole_crs", message, warning=False))
    local = zip(*(one.tolist() for one in frame.to_local(x, y, crs)))
    return [replace(hole, **dict(zip("xy", next(local)))) if hole.is_placed else hole for hole in delivery.holes]


def refuse_degrees(delivery: Delivery) -> None:
    """Refuse a table that is about to be read in metres, if its coordinates look like degrees."""
    if _look_like_degrees(*positions(delivery)):
        text = tr(
            "The coordinates of {file} look like degrees. Head them longitude and latitude, "
            "or give their CRS to Import boreholes."
        )
        raise BedrockError(text.format(file=delivery.source))


def _look_like_degrees(x: Floats, y: Floats) -> bool:
    """Tell whether coordinates could be the longitudes and latitudes of one site, and hardly its metres."""
    return bool(np.abs(x).max() <= 180 and np.abs(y).max() <= 90 and max(np.ptp(x), np.ptp(y)) < 1)


def _assumed_crs(
    x: Floats, y: Floats, frame: Frame, site: tuple[Floats, Floats], names: dict[str, str]
) -> QgsCoordinateReferenceSystem:
    low, high = np.min(site, axis=1), np.max(site, axis=1)

    def gap(east: Floats, north: Floats, crs: QgsCoordinateReferenceSystem) -> float:
        try:
            points = np.column_stack(frame.to_local(east, north, crs))
        except BedrockError:
            return math.inf
        return float(np.hypot(*(points - np.clip(points, low, high)).T).min())

    reach, tried = max(NEAR, float(np.hypot(*(high - low)))), [frame.crs]
    if frame.crs.isValid() and _look_like_degrees(x, y):
        tried.append(QgsCoordinateReferenceSystem("EPSG:4326"))
    for crs in tried:
        if gap(x, y, crs) <= reach:
            return crs
    if any(gap(y, x, crs) <= reach for crs in tried):
        text = tr(
            "The holes of {file} miss the site, but would lie on it with x and y exchanged. Exchange their headings."
        )
    else:
        text = tr(
            "{file} states no CRS, and in {crs} its holes are far from the site. "
            "Give its CRS to Import boreholes, and use the layer that this makes."
        )
    raise BedrockError(text.format(**names))
