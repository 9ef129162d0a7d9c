"""Writes lines and words as DXF, through OGR."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ....core import BedrockError
from ....core.numerics import Floats
from ....core.translation import tr
from ....core.units import FOOT
from ...framework.frame import Frame

if TYPE_CHECKING:
    from ....core.mapping.section_drawing import Label

# By the kind of line. Black is drawn white on a dark screen.
COLOURS = {"bedrock": "#ff0000", "upper": "#ff7f7f", "lower": "#ff7f7f", "interface": "#007fff", "unit": "#00a500"}
COLOURS |= {"fault": "#7f00ff", "frame": "#808080"}
INSUNITS_METRES, INSUNITS_FEET = 6, 2
ESCAPES = {"\\": "\\\\", "{": "\\{", "}": "\\}", "^": "^ ", " ": "\\~"}
LONGEST_GROUP = 249  # bytes of text


def cad_system(frame: Frame, x: float, y: float) -> tuple[QgsCoordinateReferenceSystem, float]:
    """Return a CRS that CAD can use for a site at a local point, and the metres in its unit."""
    unit = QgsUnitTypes.fromUnitToUnitFactor(frame.crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    if not frame.crs.isValid() or (not frame.crs.isGeographic() and unit == 1):
        return frame.crs, 1.0
    if not frame.crs.isGeographic() and abs(unit - FOOT) < 0.001:
        return frame.crs, FOOT
    longitude, latitude = frame.from_local(np.array([x]), np.array([y]), QgsCoordinateReferenceSystem("EPSG:4326"))
    first_utm_zone = 32601 if latitude[0] >= 0 else 32701
    zone = int((longitude[0] + 180) // 6) % 60
    return QgsCoordinateReferenceSystem(f"EPSG:{first_utm_zone + zone}"), 1.0


def dxf_bytes(lines: Iterable[tuple[str, Floats]], labels: Sequence[Label] = (), unit: float = 1.0) -> bytes:
    """Return a drawing of lines, each a kind and rows of two or three coordinates, with a CAD layer for each kind."""
    path = f"/vsimem/{uuid.uuid4().hex}.dxf"
    driver = ogr.GetDriverByName("DXF")
    dataset = None if driver is None else driver.CreateDataSource(path)
    if dataset is None:
        raise BedrockError(tr("This installation of GDAL cannot write DXF. Leave the DXF outputs out."))
    try:
        layer = dataset.CreateLayer("entities")
        for kind, points in lines:
            _add(layer, kind, ogr.wkbLineString, points.tolist(), f"PEN(c:{COLOURS.get(kind, '#ffffff')})")
        for number, label in enumerate(labels):
            style = f'LABEL(t:"text{number}",s:{label.height:.4f}g,a:{label.angle:g},p:1)'
            _add(layer, "text", ogr.wkbPoint, [[label.chainage, label.level]], style)
        layer = dataset = None
        file = gdal.VSIFOpenL(path, "rb")
        data = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file))
        gdal.VSIFCloseL(file)
    finally:
        layer = dataset = None
        gdal.Unlink(path)
    # OGR's header says inches, and CAD would scale the drawing by that when it is inserted.
    is_metric = unit == 1
    for name, value in ((b"INSUNITS", INSUNITS_METRES if is_metric else INSUNITS_FEET), (b"MEASUREMENT", is_metric)):
        data = re.sub(rb"(\$%s\s+70\s+)\d+" % name, rb"\g<1>%d" % value, data, count=1)
    # OGR lets some of CAD's codes through, so it was given stand-ins for the texts.
    return re.sub(rb"(?m)^ *1(\r?\n)text(\d+)", lambda at: _text_groups(labels[int(at[2])].text, at[1]), data)


def _text_groups(text: str, line_end: bytes) -> bytes:
    """The groups of an MTEXT that shows `text` letter for letter, on one line."""
    text, pieces = " ".join(text.split()), [""]
    for letter, following in zip(text, text[1:] + " "):
        # %% opens a symbol and %< a field. An empty group parts them; the escape %%% holds in TEXT only.
        spelt = "%{}" if letter + following in ("%%", "%<") else _spelt(letter)
        if len(pieces[-1] + spelt) > LONGEST_GROUP:
            pieces.append("")
        pieces[-1] += spelt
    codes = [b"  3"] * (len(pieces) - 1) + [b"  1"]
    return line_end.join(code + line_end + piece.encode("cp1252") for code, piece in zip(codes, pieces))


def _spelt(letter: str) -> str:
    if letter.isprintable() and ord(letter) <= 0xFF:
        return ESCAPES.get(letter, letter)
    # The escape has four digits, so an emoji or a control character becomes the mark for an unknown one.
    return f"\\U+{ord(letter) if letter.isprintable() and ord(letter) <= 0xFFFF else 0xFFFD:04X}"


def _add(layer: ogr.Layer, kind: str, shape: int, points: list[list[float]], style: str) -> None:
    geometry = ogr.Geometry(shape)
    for point in points:
        (geometry.AddPoint if len(point) == 3 else geometry.AddPoint_2D)(*map(float, point))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetField("Layer", kind.upper())
    feature.SetGeometry(geometry)
    feature.SetStyleString(style)
    if layer.CreateFeature(feature):
        raise BedrockError(tr("Could not write the DXF: {reason}").format(reason=gdal.GetLastErrorMsg()))
