"""True ground metres for the core, whatever CRS the layers use.

Transforms go through QGIS, never pyproj, which crashes QGIS in background tasks (pyproj 3.7).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsLineString,
)

from ...core import BedrockError
from ...core.numerics import Floats
from ...core.translation import tr
from .crs import require_alive

# Map distances this close to ground distances (UTM, national grids) are used as they stand.
SCALE_TOLERANCE = 1e-3
WKB_LINE_HEADER_BYTES = 9


@dataclass(frozen=True)
class Frame:
    """Joins `crs`, in which outputs are written, to `local`, in which the core works. Both are invalid for no CRS."""

    crs: QgsCoordinateReferenceSystem
    local: QgsCoordinateReferenceSystem
    transform_context: QgsCoordinateTransformContext

    @classmethod
    def around(
        cls, x: float, y: float, crs: QgsCoordinateReferenceSystem, transform_context: QgsCoordinateTransformContext
    ) -> Frame:
        """Return the frame of a site centred on (x, y) in `crs`."""
        geographic = require_alive(QgsCoordinateReferenceSystem("EPSG:4326"))
        if not require_alive(crs).isValid() or not QgsCoordinateTransform(crs, geographic, transform_context).isValid():
            return cls(crs, crs, transform_context)
        longitude, latitude = transform(np.array([x]), np.array([y]), crs, geographic, transform_context)
        if abs(latitude[0]) > 90 or abs(longitude[0]) > 360:
            raise BedrockError(_outside_message(x, y, crs))
        local = QgsCoordinateReferenceSystem.fromProj(
            f"+proj=tmerc +lat_0={latitude[0]:.8f} +lon_0={longitude[0]:.8f} +k=1 +datum=WGS84 +units=m +no_defs"
        )
        frame = cls(crs, local, transform_context)
        east, north = frame.from_local(np.array([0.0, 100.0, 0.0]), np.array([0.0, 0.0, 100.0]))
        scales = np.hypot(east[1:] - east[0], north[1:] - north[0]) / 100
        return cls(crs, crs, transform_context) if np.all(np.abs(scales - 1) < SCALE_TOLERANCE) else frame

    def to_local(self, x: Floats, y: Floats, crs: QgsCoordinateReferenceSystem | None = None) -> tuple[Floats, Floats]:
        """Return local metres for coordinates in `crs`. A layer without a CRS is taken to share the frame's."""
        return transform(x, y, self._or_own(crs), self.local, self.transform_context)

    def from_local(
        self, x: Floats, y: Floats, crs: QgsCoordinateReferenceSystem | None = None
    ) -> tuple[Floats, Floats]:
        """Return coordinates in `crs`, by default the frame's own, for local metres."""
        return transform(x, y, self.local, self._or_own(crs), self.transform_context)

    def _or_own(self, crs: QgsCoordinateReferenceSystem | None) -> QgsCoordinateReferenceSystem:
        return crs if crs is not None and crs.isValid() else self.crs


def transform(
    x: Floats,
    y: Floats,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
) -> tuple[Floats, Floats]:
    """Return coordinates in `target`; unchanged if either CRS is invalid."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    if not x.size or not source.isValid() or not target.isValid() or source == target:
        return x, y
    # A line string takes all the points through PROJ in one call.
    points = QgsLineString(x.ravel().tolist(), y.ravel().tolist())
    try:
        points.transform(QgsCoordinateTransform(require_alive(source), require_alive(target), transform_context))
    except QgsCsException:
        raise BedrockError(_outside_message(float(x.flat[0]), float(y.flat[0]), source)) from None
    moved = np.frombuffer(bytes(points.asWkb()), float, offset=WKB_LINE_HEADER_BYTES).reshape(-1, 2)
    failed = ~np.isfinite(moved).all(axis=1)
    if failed.any():
        raise BedrockError(_outside_message(x.ravel()[failed][0], y.ravel()[failed][0], source))
    return moved[:, 0].reshape(x.shape).copy(), moved[:, 1].reshape(x.shape).copy()


def _outside_message(x: float, y: float, crs: QgsCoordinateReferenceSystem) -> str:
    return tr(
        "The position {x:.6g}, {y:.6g} cannot be transformed from {crs}. "
        "Set the layer's CRS to the one its coordinates were measured in."
    ).format(x=x, y=y, crs=crs.authid() or crs.description())
