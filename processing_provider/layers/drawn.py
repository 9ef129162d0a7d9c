"""Reads drawn lines and mapped polygons as shapes in local metres."""

from __future__ import annotations

from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)
from shapely import wkb
from shapely.geometry import LineString
from shapely.geometry.base import BaseGeometry
from shapely.ops import transform, unary_union

from ...core import BedrockError, Finding
from ...core.extent import astray, check_outline, name_vertex
from ...core.findings import name_some
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.frame import Frame
from ..framework.run import Run
from ..framework.tables import Table

MOST_LINES = 500
SHORTEST = 0.1  # m; also the widest gap over which the parts of a line are one
SURROUNDINGS = 100.0  # m around a site in which a map is read
MOST_VERTICES = 500_000  # of one layer, around the site
# A map may reach any distance, so a vertex is astray only if it alone lies this far out.
FARTHEST_VERTEX, TIMES_THE_OTHERS = 100_000.0, 10  # m from the site; times as far as any other of its feature


def read_polylines(
    run: Run, parameter: str, fallback: QgsCoordinateReferenceSystem | None = None
) -> tuple[dict[str, LineString], Frame]:
    """Return a layer's lines by names of their own, and their frame. A layer without a CRS takes `fallback`."""
    table = Table(run, parameter)
    field = table.find("drawn.line", "NAME_FIELD")
    polylines: dict[str, LineString] = {}
    frame, empty, renamed = None, [], []
    for feature in table.features():
        name = table.key(feature, field) or str(feature.id())
        parts = _parts(_flat(feature.geometry()))
        if parts and frame is None:
            crs = fallback if fallback is not None and not table.crs.isValid() else table.crs
            x, y = parts[0][0].tolist()
            frame = Frame.around(x, y, crs, run.context.transformContext())
        if parts and frame is not None:
            parts = [np.column_stack(frame.to_local(*part.T)) for part in parts]
            check_outline(np.vstack(parts), table.describe(feature.id()))
        lines = _joined(parts)
        if not lines:
            empty.append(name)
        for line in lines:
            own, number = name, 1
            while own in polylines:
                number += 1
                own = f"{name} ({number})"
            if own != name:
                renamed.append(own)
            polylines[own] = line
        if len(polylines) > MOST_LINES:
            text = tr("The layer {layer} has more than {most} lines. Select some, and run them in parts.")
            raise BedrockError(text.format(layer=table.name, most=MOST_LINES))
    if frame is None or not polylines:
        text = tr("The layer {layer} has no line with a length. Draw one, or check the selection.")
        raise BedrockError(text.format(layer=table.name))
    _report(run, table, "no_geometry", empty, tr("Lines {names} of {layer} have no length, and were left out."))
    text = tr("Lines of {layer} share a name or have separate parts, so some were named {names}.")
    _report(run, table, "renamed", renamed, text)
    return polylines, frame


def read_units(run: Run, frame: Frame, x: Floats, y: Floats) -> dict[str, BaseGeometry]:
    """Return the polygons of GEOLOGY around local points, joined by their value of UNIT_FIELD."""
    if not run.is_set("GEOLOGY"):
        return {}
    table = Table(run, "GEOLOGY")
    field = table.require("geology.unit", "UNIT_FIELD")
    parts: dict[str, list[BaseGeometry]] = {}
    for feature, shape in _shapes(run, table, frame, _window(table, frame, x, y), polygons=True):
        parts.setdefault(table.key(feature, field) or tr("(unnamed)"), []).append(shape)
    if not parts:
        text = tr("No polygon of {layer} lies at the site. Check its CRS and the selection.")
        run.log([Finding("geology_elsewhere", text.format(layer=table.name))])
    return {name: unary_union(shapes) for name, shapes in parts.items()}


def read_traces(run: Run, frame: Frame, x: Floats, y: Floats) -> list[tuple[str, BaseGeometry]]:
    """Return the lines of FAULTS around local points, with their names."""
    if not run.is_set("FAULTS"):
        return []
    table = Table(run, "FAULTS")
    field = table.find("fault.name")
    shapes = _shapes(run, table, frame, _window(table, frame, x, y), polygons=False)
    return [(table.key(one, field) or tr("Fault {id}").format(id=one.id()), shape) for one, shape in shapes]


def read_polygons(
    run: Run, table: Table, frame: Frame, x: Floats, y: Floats, is_wanted: Callable[[QgsFeature], bool]
) -> list[tuple[str, BaseGeometry]]:
    """Return the wanted polygons of a layer around local points, with their names or else their features' numbers."""
    shapes, field = _shapes(run, table, frame, _window(table, frame, x, y), True, is_wanted), table.find("drawn.line")
    return [(table.key(feature, field) or str(feature.id()), shape) for feature, shape in shapes]


def read_area(run: Run, parameter: str, frame: Frame) -> BaseGeometry | None:
    """Return all polygons of a layer as one, or None if it is not given."""
    if not run.is_set(parameter):
        return None
    table = Table(run, parameter)
    shapes = _shapes(run, table, frame, None, polygons=True)
    if not shapes:
        text = tr("The layer {layer} has no polygon with an area. Draw one, or check the selection.")
        raise BedrockError(text.format(layer=table.name))
    for feature, _ in shapes:
        x, y = _vertices(feature.geometry()).T
        check_outline(np.column_stack(frame.to_local(x, y, table.crs)), table.describe(feature.id()))
    return unary_union([shape for _, shape in shapes])


def _shapes(
    run: Run,
    table: Table,
    frame: Frame,
    window: QgsRectangle | None,
    polygons: bool,
    is_wanted: Callable[[QgsFeature], bool] | None = None,
) -> list[tuple[QgsFeature, BaseGeometry]]:
    shapes, repaired, empty, vertices = [], [], [], 0
    for feature in table.features():
        geometry = feature.geometry()
        if window is not None and not geometry.isEmpty() and not geometry.boundingBox().intersects(window):
            continue
        if is_wanted is not None and not is_wanted(feature):
            continue
        geometry = _flat(geometry)
        if polygons and window is not None and not geometry.isEmpty() and not geometry.intersects(window):
            # Checking and repairing a regional polygon takes far longer than finding that it misses the site.
            continue
        invalid = polygons and not geometry.isEmpty() and not geometry.isGeosValid()
        if invalid:
            geometry = geometry.makeValid()
            geometry.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
        if geometry.isEmpty() or not (geometry.area() if polygons else geometry.length()) > 0:
            empty.append(feature.id())
            continue
        if invalid:
            repaired.append(feature.id())
        if window is not None:
            # A regional map reaches far beyond where the site's projection holds.
            geometry = geometry.intersection(QgsGeometry.fromRect(window))
            geometry.convertGeometryCollectionToSubclass(feature.geometry().type())
        if not geometry.isEmpty():
            if window is not None:
                _refuse_spike(table, feature, frame, window)
            vertices += geometry.constGet().nCoordinates()
            if vertices > MOST_VERTICES:
                text = tr("The layer {layer} has more than {most} vertices at the site. Simplify it, or select a part.")
                raise BedrockError(text.format(layer=table.name, most=MOST_VERTICES))
            shape = transform(lambda x, y: frame.to_local(x, y, table.crs), wkb.loads(bytes(geometry.asWkb())))
            shape = shape if shape.is_valid else shape.buffer(0)
            if not shape.is_empty:
                shapes.append((feature, shape))
    _report(run, table, "repaired", repaired, tr("Polygons {names} of {layer} were invalid, and were repaired."))
    _report(run, table, "no_geometry", empty, tr("Features {names} of {layer} have no extent, and were left out."))
    return shapes


def _refuse_spike(table: Table, feature: QgsFeature, frame: Frame, window: QgsRectangle) -> None:
    """Clipping would hide a stray vertex, and leave the two edges that run to it across the site."""
    # Roughly, from the layer's own units, since a regional map reaches beyond where the site's projection holds.
    x, y = window.center().x(), window.center().y()
    side = min(window.width(), window.height()) / 2
    east, north = frame.to_local(np.array([x, x + side, x]), np.array([y, y, y + side]), table.crs)
    metres = np.hypot(east[1:] - east[0], north[1:] - north[0]) / side
    box = feature.geometry().boundingBox()
    box.combineExtentWith(x, y)
    if np.hypot(*(metres * (box.width(), box.height()))) <= FARTHEST_VERTEX:
        return
    distance = np.hypot(*((_vertices(feature.geometry()) - (x, y)) * metres).T)
    # The first vertex of a ring is there twice.
    others = distance[distance < distance.max()]
    if others.size and distance.max() > max(FARTHEST_VERTEX, TIMES_THE_OTHERS * others.max()):
        raise astray(name_vertex(int(distance.argmax()), table.describe(feature.id())), distance.max() - others.max())


def _vertices(geometry: QgsGeometry) -> Floats:
    return np.array([(point.x(), point.y()) for point in geometry.vertices()])


def _window(table: Table, frame: Frame, x: Floats, y: Floats) -> QgsRectangle:
    """The surroundings of local points, in the layer's CRS."""
    box = QgsRectangle(float(x.min()), float(y.min()), float(x.max()), float(y.max())).buffered(SURROUNDINGS)
    target = table.crs if table.crs.isValid() else frame.crs
    try:
        return QgsCoordinateTransform(frame.local, target, frame.transform_context).transformBoundingBox(box)
    except QgsCsException:
        text = tr("The site lies outside the CRS of {layer}. Check the CRS of both layers.")
        raise BedrockError(text.format(layer=table.name)) from None


def _flat(geometry: QgsGeometry) -> QgsGeometry:
    """A copy without curves, Z or M."""
    if geometry.isEmpty():
        return QgsGeometry()
    plain = geometry.constGet().segmentize()
    plain.dropZValue()
    plain.dropMValue()
    return QgsGeometry(plain)


def _parts(geometry: QgsGeometry) -> list[Floats]:
    parts = [] if geometry.isEmpty() else geometry.asGeometryCollection()
    arrays = [_vertices(part) for part in parts]
    return [array for array in arrays if len(array) > 1 and np.isfinite(array).all()]


def _joined(parts: list[Floats]) -> list[LineString]:
    """Parts that follow on each other as one line, in the direction they were drawn."""
    chains: list[Floats] = []
    for part in parts:
        if chains and np.hypot(*(part[0] - chains[-1][-1])) < SHORTEST:
            chains[-1] = np.vstack([chains[-1], part[1:]])
        else:
            chains.append(part)
    # Without repeated vertices.
    lines = [chain[np.append(True, np.diff(chain, axis=0).any(axis=1))] for chain in chains]
    return [line for line in (LineString(one) for one in lines if len(one) > 1) if line.length >= SHORTEST]


def _report(run: Run, table: Table, code: str, names: list[str], text: str) -> None:
    if names:
        run.log([Finding(code, text.format(names=name_some(names), layer=table.name))])
