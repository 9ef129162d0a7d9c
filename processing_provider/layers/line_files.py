"""Finds the course of each seismic line in a GPX file or a DXF drawing, which QGIS would open only in part."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem
from shapely.geometry import LineString
from shapely.ops import linemerge

from ...core import BedrockError
from ...core.formats.tables.gpx import GpxPoint, read_gpx
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.datasets import open_dataset
from ..framework.run import Run

DIGITS = 3  # of a drawing's unit, to which the ends of two pieces must meet
# The pieces of each name, as rows of x and y.
Pieces = dict[str, list[Floats]]


def read_line_file(run: Run) -> tuple[Path, Pieces, QgsCoordinateReferenceSystem] | None:
    """Return the file given as LINES, its lines and their CRS; None for another kind of layer, or a part of one."""
    layer = run.inputs.layer("LINES")
    path = layer.storage.file if layer is not None else None
    if path is None or run.is_set("NAME_FIELD") or layer.is_partial or layer.storage.provider != "ogr":
        return None
    if path.suffix.lower() == ".gpx" and layer.storage.table not in ("tracks", "routes"):
        return path, _from_gpx(path), QgsCoordinateReferenceSystem("EPSG:4326")
    if path.suffix.lower() == ".dxf" and "subset=" not in layer.storage.source and not layer.differs_from_file:
        return path, _from_dxf(run, path), layer.crs
    return None


def one_course(path: Path, name: str, pieces: list[Floats]) -> Floats:
    """Return the polyline that the pieces make end to end, in the direction in which most of them were drawn."""
    if len(pieces) > 1:
        merged = linemerge([LineString(np.round(piece, DIGITS)) for piece in pieces])
        if merged.geom_type != "LineString":
            text = tr("{file} has several separate lines called {line}. Load it, and select the seismic line.")
            raise BedrockError(text.format(file=path.name, line=name))
        ends = [LineString(piece).boundary.geoms for piece in pieces]
        forwards = sum(merged.project(end) - merged.project(start) for start, end in filter(len, ends)) > 0
        pieces = [np.array(merged.coords)[:: 1 if forwards else -1]]
    return pieces[0][np.append(True, np.diff(pieces[0], axis=0).any(axis=1))]


def _from_gpx(path: Path) -> Pieces:
    waypoints, paths = read_gpx(path)
    courses = [(one.name or str(count), one.points) for count, one in enumerate(paths, 1)]
    pieces: Pieces = defaultdict(list)
    for name, points in courses or [(path.stem, _by_number(path, waypoints))]:
        _add(pieces, name, np.array([(point.longitude, point.latitude) for point in points]))
    return pieces


def _by_number(path: Path, waypoints: list[GpxPoint]) -> list[GpxPoint]:
    names = [found for point in waypoints if (found := re.fullmatch(r"(.*?)([0-9]{1,9})", point.name))]
    if len(names) == len(waypoints) and len({name[1].casefold() for name in names}) == 1:
        return [waypoints[index] for index in np.argsort([int(name[2]) for name in names], kind="stable")]
    text = tr(
        "{file} has no track or route, and its waypoints are not one numbered series. "
        "Give it as a coordinate file, or join the line's waypoints in a route."
    )
    raise BedrockError(text.format(file=path.name))


def _from_dxf(run: Run, path: Path) -> Pieces:
    dataset = open_dataset(path, gdal.OF_VECTOR, ["DXF"])
    pieces: Pieces = defaultdict(list)
    for feature in run.while_reading(dataset.GetLayer(0)) if dataset is not None else ():
        geometry = feature.GetGeometryRef()
        # Blocks and dimensions come as collections of lines.
        if geometry is not None and ogr.GT_Flatten(geometry.GetGeometryType()) == ogr.wkbLineString:
            _add(pieces, feature.GetField("Layer") or "0", np.array(geometry.GetPoints() or [(0, 0)])[:, :2])
    return pieces


def _add(pieces: Pieces, name: str, vertices: Floats) -> None:
    if np.isfinite(vertices).all() and np.ptp(vertices, axis=0).any():
        pieces[name].append(vertices)
