"""Puts the holes of a table in a run's frame, says which CRS that took, and refuses rather than misplace them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsUnitTypes

from ....core import BedrockError, Finding
from ....core.formats.boreholes.hole import DEGREES, Delivery, Hole
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.run import Run
from ..placing import AREA_MARGIN, chosen_crs, or_crs_of_dem

NEAR = 2000.0  # m; a CRS that was only assumed must bring a hole this near the site, or within its length


def own_crs(delivery: Delivery, layer_crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the CRS that a table states or its layer has; invalid if there is none. Bare degrees are WGS 84."""
    if delivery.is_layer or not delivery.crs:
        return layer_crs if delivery.is_layer else QgsCoordinateReferenceSystem()
    crs = QgsCoordinateReferenceSystem("EPSG:4326" if delivery.crs == DEGREES else delivery.crs)
    if not crs.isValid():
        text = tr("{file} names the CRS {crs}, which is not known. Correct or delete that code.")
        raise BedrockError(text.format(file=delivery.source, crs=delivery.crs))
    return crs


def _positions(delivery: Delivery) -> tuple[Floats, Floats]:
    """Return x and y of the holes that have a position."""
    x, y = np.array([(hole.x, hole.y) for hole in delivery.holes if hole.is_placed]).reshape(-1, 2).T
    return x, y


def _crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Name a CRS for a message."""
    return str(crs.authid() or crs.description() or tr("local metres"))


def place_holes(
    delivery: Delivery, crs: QgsCoordinateReferenceSystem, frame: Frame, site: tuple[Floats, Floats] | None
) -> list[Hole]:
    """Return the holes in local metres, and add to the findings which CRS a table was taken to be in.

    Without a valid `crs` it is the frame's, or else degrees, if that brings a hole near the points of `site`.
    """
    x, y = _positions(delivery)
    if not len(x):
        return delivery.holes
    names = {"file": delivery.source, "crs": _crs_name(crs if crs.isValid() else frame.crs)}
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
            _refuse_degrees(delivery)
        x, y = x * (delivery.map_unit or 1.0), y * (delivery.map_unit or 1.0)
    if not crs.isValid() and site is not None and (frame.crs.isValid() or not delivery.is_layer):
        crs = _assumed_crs(x, y, frame, site, names)
        text = tr("{file} states no CRS. Its coordinates were taken to be in {crs}, which puts the holes at the site.")
        message = text.format(file=delivery.source, crs=_crs_name(crs))
        delivery.findings.append(Finding("borehole_crs", message, warning=False))
    local = zip(*(one.tolist() for one in frame.to_local(x, y, crs)))
    return [replace(hole, **dict(zip("xy", next(local)))) if hole.is_placed else hole for hole in delivery.holes]


def _refuse_degrees(delivery: Delivery) -> None:
    """Refuse a table that is about to be read in metres, if its coordinates look like degrees."""
    if _look_like_degrees(*_positions(delivery)):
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


def place_import(
    run: Run, deliveries: list[Delivery], layer_crs: QgsCoordinateReferenceSystem
) -> tuple[list[list[Hole]], Frame]:
    """Return the holes of each table in local metres, and their frame. One without a CRS must lie near the others."""
    chosen, context = map_crs(chosen_crs(run)), run.context.transformContext()
    systems = {one: own_crs(one, layer_crs) for one in deliveries}
    placed = [one for one in deliveries if len(_positions(one)[0])]
    if not placed:
        return [one.holes for one in deliveries], Frame(chosen, chosen, context)
    if not chosen.isValid() and not any(systems[one].isValid() for one in placed):
        chosen = map_crs(or_crs_of_dem(run, chosen))
    for one in placed:
        if chosen.isValid() and (not systems[one].isValid() or (one.crs == DEGREES and chosen.isGeographic())):
            systems[one] = chosen
        if not one.is_layer or not layer_crs.isValid():
            _check_fit(run, one, systems[one])
    first = next((one for one in placed if systems[one].isValid()), placed[0])
    crs = chosen if chosen.isValid() else systems[first]
    x, y = Frame(crs, crs, context).to_local(*_positions(first), systems[first])
    frame = Frame.around(float(x[0]), float(y[0]), crs, context)
    if not crs.isValid():
        text = tr(
            "No CRS is given or stated, so the layer has none. Other algorithms will take it to share the survey's."
        )
        run.log([Finding("borehole_crs", text)])
    site = frame.to_local(x, y) if crs.isValid() else None
    return [place_holes(one, systems[one], frame, site) for one in deliveries], frame


def _check_fit(run: Run, delivery: Delivery, crs: QgsCoordinateReferenceSystem) -> None:
    """Refuse coordinates that cannot be in their CRS, rather than put the holes in the sea."""
    if not crs.isValid():
        return
    if not crs.isGeographic():
        _refuse_degrees(delivery)
    x, y = _positions(delivery)
    names = {"file": delivery.source, "crs": _crs_name(crs), "x": x[0], "y": y[0]}
    unit = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    degrees = Frame(crs, QgsCoordinateReferenceSystem("EPSG:4326"), run.context.transformContext())
    longitude, latitude = (float(np.median(one)) for one in degrees.to_local(x, y))
    area = crs.bounds()
    is_outside = not area.isEmpty() and not area.buffered(AREA_MARGIN).contains(QgsPointXY(longitude, latitude))
    if is_outside or not math.isclose(delivery.map_unit or unit, unit, rel_tol=1e-3):
        text = tr(
            "The coordinates of {file}, such as {x:.8g}, {y:.8g}, do not suit {crs}. "
            "Check the CRS, their unit, and which of them is the easting."
        )
        raise BedrockError(text.format(**names))
