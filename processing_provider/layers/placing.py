"""Puts imported or freshly picked lines on the map."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Optional

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsUnitTypes,
)

from ...core import BedrockError, Finding
from ...core.assembly.coordinates import first_degrees, place_sensors
from ...core.assembly.map_axes import MapSpace, in_degrees
from ...core.assembly.placing import Distances, place_along, without_map
from ...core.findings import name_some
from ...core.formats.picks.pick_file import PickFile
from ...core.formats.tables.line_names import same_line
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.crs import map_crs
from ..framework.frame import Frame
from ..framework.parameters import LINES, field_parameter, number_parameter
from ..framework.run import Run
from .dem import Dem

AREA_MARGIN = 3.0  # degrees; grids are often used a little outside their zone

# The lines in local metres, their frame and the DEM.
Placed = tuple[list[PickFile], Frame, Optional[Dem]]
# For each pick file, how messages name its polyline and its vertices as x + iy; and the frame of those.
Polylines = tuple[list[tuple[str, Floats]], Frame]
ENDS = ("START_POINT", "END_POINT")


def add_placing_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare drawn lines, two ends, the kind of distances, the CRS and the DEM."""
    algorithm.add(
        QgsProcessingParameterFeatureSource("LINES", tr("Or drawn lines"), [LINES], optional=True),
        tr(
            "Each is drawn from the first geophone to the last. If there are several, name them as the pick files: "
            "in a field, as tracks of a GPX file, or as layers of a DXF drawing."
        ),
    )
    for name, label, help_text in (
        ("START_POINT", tr("Or start of the line"), tr("For one straight line: where its first geophone stands.")),
        ("END_POINT", tr("End of the line"), tr("Where its last geophone stands.")),
    ):
        algorithm.add(QgsProcessingParameterPoint(name, label, optional=True), help_text)
    algorithm.add(
        number_parameter("START_POSITION", tr("Position at the start")),
        tr("The pick file's position at the start point or first vertex. With it, a drawn line may have any length."),
        advanced=True,
    )
    algorithm.add(
        field_parameter("NAME_FIELD", tr("Drawn lines: name field"), "LINES"),
        tr("Needed only if the field is called neither line nor name."),
        advanced=True,
    )
    kinds = [tr("Horizontal"), tr("Taped along the ground")]
    algorithm.add(
        QgsProcessingParameterEnum("DISTANCES", tr("Distances along the line"), kinds, defaultValue=0),
        tr("Taped distances are shortened by the slope of the ground. At 30 degrees that makes 13 %."),
    )
    algorithm.add(
        QgsProcessingParameterCrs("CRS", tr("CRS of the coordinates"), optional=True),
        tr("Also the CRS of the outputs. If empty, it is the DEM's, or else the coordinates are local metres."),
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer("DEM", tr("Ground level (DEM)"), optional=True),
        tr("Gives heights to lines that have none, and brings the others to one datum."),
    )


def is_taped(run: Run) -> bool:
    """Tell whether the distances were measured along the ground."""
    return bool(run.algorithm.parameterAsEnum(run.parameters, "DISTANCES", run.context) == 1)


def along_polylines(run: Run, files: list[PickFile], distances: Distances) -> Placed:
    """Place the lines on drawn lines, or between two ends."""
    crs = map_crs(chosen_crs(run))
    polylines, frame = _drawn(run, files, crs) if run.is_set("LINES") else _between_ends(run, files, crs)
    dem, start = Dem.read(run, frame), run.number("START_POSITION")
    ground = dem.sample if dem else None
    local = [
        place_along(file, polyline, title, distances, None if start is None else start * file.unit, ground)
        for file, (title, polyline) in run.progress.part(0.4, 0.6).each(list(zip(files, polylines)))
    ]
    return _checked(local, frame, dem)


def place_recorded(run: Run, files: list[PickFile], frame: Frame, mapped: bool) -> Placed:
    """Place lines that come from records: as drawn, or else where their own positions in `frame` say."""
    distances, drawn = Distances(is_taped(run)), [name for name in ("LINES", *ENDS) if run.is_set(name)]
    if "LINES" in drawn and len(drawn) > 1:
        raise BedrockError(tr("Choose one way to place the lines: drawn lines or two ends."))
    if drawn:
        return along_polylines(run, files, distances)
    files, dem = [without_map(file, distances) for file in files], Dem.read(run, frame)
    if dem is not None and dem.crs.isValid() and not frame.crs.isValid():
        raise BedrockError(tr("The lines have no map coordinates, so the DEM misses them. Draw the lines."))
    if not mapped:
        text = tr("Without map coordinates each line lies along the x axis, and has no CRS.")
        note = Finding("unplaced", text, warning=len(files) > 1 or run.is_set("CRS"))
        files[0] = replace(files[0], findings=(note, *files[0].findings))
    return _checked(files, frame, dem)


def by_coordinates(run: Run, files: list[PickFile], tables: list[Path | None], distances: Distances) -> Placed:
    """Place the lines by their coordinate files, or where their own positions say."""
    crs = map_crs(_crs(run, files, tables))
    crs = crs if crs.isValid() else _zone_of_degrees(run, files, tables, distances)
    if not crs.isValid():
        # No CRS says what unit a file's own map coordinates have, so they share that of its heights.
        scaled = name_some(one.path.name for one in files if one.mapped and one.unit != 1)
        if scaled:
            text = tr("{files}: with no CRS, the map coordinates were converted from the length unit to metres.")
            run.log([Finding("map_unit", text.format(files=scaled))])
        files = [replace(one, x=one.x * one.unit, y=one.y * one.unit) if one.mapped else one for one in files]
    space = _map_space(run, crs)
    files = [_out_of_degrees(file, space) for file in files]
    corners = [(file.path.name, float(file.x[0]), float(file.y[0])) for file in files if file.mapped]
    if turned := [name for name, x, y in corners if space.covers(y, x) and not space.covers(x, y)]:
        text = tr("{files} lie outside the area of the CRS, and inside it with x and y exchanged. Check their columns.")
        run.log([Finding("outside_crs", text.format(files=name_some(turned)))])
    files = [
        place_sensors(file, table, space, distances) if table else without_map(file, distances)
        for file, table in run.progress.part(0.4, 0.6).each(list(zip(files, tables)))
    ]
    frame = Frame.around(float(files[0].x[0]), float(files[0].y[0]), crs, run.context.transformContext())
    dem = Dem.read(run, frame)
    if dem is not None and dem.crs.isValid() and not crs.isValid():
        text = tr("The lines have no map coordinates, so the DEM misses them. Give coordinate files, or no DEM.")
        raise BedrockError(text)
    local = [frame.to_local(file.x, file.y) for file in files]
    return _checked([replace(file, x=x, y=y) for file, (x, y) in zip(files, local)], frame, dem)


def _checked(files: list[PickFile], frame: Frame, dem: Dem | None) -> Placed:
    if dem is not None:
        dem.check_lines([(file.line_name, file.x, file.y, file.z) for file in files])
    return files, frame, dem


def chosen_crs(run: Run) -> QgsCoordinateReferenceSystem:
    """Return the parameter CRS, invalid if it is empty."""
    crs = run.crs("CRS")
    if run.is_set("CRS") and isinstance(run.parameters["CRS"], str) and not crs.isValid():
        text = tr("The CRS {crs} is not known. Give a code such as EPSG:32632.")
        raise BedrockError(text.format(crs=run.parameters["CRS"]))
    return crs


def _crs(run: Run, files: list[PickFile], tables: list[Path | None]) -> QgsCoordinateReferenceSystem:
    crs = chosen_crs(run)
    unplaced = [file.path.name for file, table in zip(files, tables) if not (file.mapped or table)]
    if unplaced and len(unplaced) < len(files):
        text = tr("{files} have no map coordinates, but the other files do. Import them separately.")
        raise BedrockError(text.format(files=name_some(unplaced)))
    if unplaced:
        text = tr(
            "{files}: without map coordinates each line lies along the x axis, and has no CRS. "
            "To map several lines together, give coordinate files or drawn lines."
        )
        run.log([Finding("unplaced", text.format(files=name_some(unplaced)), warning=len(files) > 1 or crs.isValid())])
        return QgsCoordinateReferenceSystem()
    return or_crs_of_dem(run, crs)


def or_crs_of_dem(run: Run, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return `crs`, or the DEM's with a warning if there is none."""
    dem = run.inputs.layer("DEM")
    if not crs.isValid() and dem is not None and dem.crs.isValid():
        text = tr("No CRS was given, so the coordinates were taken to be in the DEM's, {crs}.")
        run.log([Finding("crs_from_dem", text.format(crs=dem.crs.authid() or dem.crs.description()))])
        return dem.crs
    return crs


def _map_space(run: Run, crs: QgsCoordinateReferenceSystem) -> MapSpace:
    context = run.context.transformContext()
    degrees = Frame(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)

    def to_metres(x: Floats, y: Floats) -> Floats:
        try:
            east, north = Frame.around(float(x[0]), float(y[0]), crs, context).to_local(x, y)
        except BedrockError:
            return np.full(len(x), np.nan)
        return east + 1j * north

    def covers(x: float, y: float) -> bool:
        try:
            longitude, latitude = degrees.to_local(np.array([x]), np.array([y]))
        except BedrockError:
            return False
        return bool(crs.bounds().buffered(AREA_MARGIN).contains(QgsPointXY(float(longitude[0]), float(latitude[0]))))

    def from_degrees(longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        try:
            return degrees.from_local(longitude, latitude)
        except BedrockError:
            return np.full(len(latitude), np.nan), np.full(len(latitude), np.nan)

    return MapSpace(to_metres, covers, from_degrees, map_unit(crs)) if crs.isValid() else MapSpace()


def map_unit(crs: QgsCoordinateReferenceSystem) -> float | None:
    """Return the m in the unit of a CRS: 1 if there is no CRS, and None for degrees."""
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    return None if crs.isGeographic() else float(metres)


def _zone_of_degrees(
    run: Run, files: list[PickFile], tables: list[Path | None], distances: Distances
) -> QgsCoordinateReferenceSystem:
    """Return the UTM zone of the first line if all are given in degrees, or else no CRS."""
    points = []
    for file, table in zip(files, tables):
        own = (float(file.x[0]), float(file.y[0])) if _is_in_degrees(file) else None
        if (point := first_degrees(table, distances.coordinate_columns) if table else own) is None:
            return QgsCoordinateReferenceSystem()
        points.append(point)
    longitude, latitude = points[0]
    crs = QgsCoordinateReferenceSystem(f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60}")
    text = tr("No CRS was given for the degrees, so the layers are in their UTM zone, {crs}.")
    run.log([Finding("crs_from_degrees", text.format(crs=crs.authid()), warning=False)])
    return crs


def _is_in_degrees(file: PickFile) -> bool:
    return file.mapped and in_degrees(file.x, file.y) and np.abs(file.y).max() <= 90


def _out_of_degrees(file: PickFile, space: MapSpace) -> PickFile:
    """Return a file whose own x and y are longitude and latitude in the projected CRS of `space`."""
    if space.from_degrees is None or space.unit is None or not _is_in_degrees(file):
        return file
    x, y = space.from_degrees(file.x, file.y)
    if not (np.isfinite(x + y).all() and space.covers(float(x[0]), float(y[0]))):
        text = tr("{file} has degrees that lie outside the area of the CRS. Check it, and that x is the longitude.")
        raise BedrockError(text.format(file=file.path.name))
    text = tr("The degrees in {other} were taken as WGS 84.")
    return replace(file, x=x, y=y).reporting("degrees", text, False, other=file.path.name)


def _drawn(run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem) -> Polylines:
    names, vertices, own = _courses(run, files, crs)
    frame = own
    if crs.isValid() and crs != own.crs:
        x, y = own.from_local(vertices[0][0, :1], vertices[0][1, :1], crs)
        frame = Frame.around(float(x[0]), float(y[0]), crs, own.transform_context)
    moved = [frame.to_local(x, y, own.local) for x, y in vertices]
    titles = [tr("the drawn line {line}").format(line=name) for name in names]
    return [(title, x + 1j * y) for title, (x, y) in zip(titles, moved)], frame


def _courses(
    run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem
) -> tuple[list[str], list[Floats], Frame]:
    """Return the name and the x and y of each file's drawn line, and the frame of those."""
    from .drawn import read_polylines
    from .line_files import one_course, read_line_file

    whole_file = read_line_file(run)
    if whole_file is None:
        drawn, frame = read_polylines(run, "LINES", crs)
        names = [_name_for(file, list(drawn), len(files) == 1) for file in files]
        return names, [np.array(drawn[name].coords).T for name in names], frame
    path, pieces, own = whole_file
    if not pieces:
        text = tr("The layer {layer} has no line with a length. Draw one, or check the selection.")
        raise BedrockError(text.format(layer=path.name))
    names = [_name_for(file, list(pieces), len(files) == 1) for file in files]
    courses = [one_course(path, name, pieces[name]) for name in names]
    x, y = courses[0][0].tolist()
    frame = Frame.around(x, y, map_crs(own) if own.isValid() else crs, run.context.transformContext())
    return names, [np.array(frame.to_local(*course.T)) for course in courses], frame


def _name_for(file: PickFile, names: list[str], alone: bool) -> str:
    alike = names if alone and len(names) == 1 else same_line(file.line_name, names)
    if len(alike) != 1:
        text = tr("No drawn line is named {line} (they are {names}). Name it so in a field line, or select only it.")
        raise BedrockError(text.format(line=file.line_name, names=name_some(names)))
    return alike[0]


def _between_ends(run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem) -> Polylines:
    if len(files) > 1 or not all(map(run.is_set, ENDS)):
        raise BedrockError(tr("Give both ends, and one line. Several lines need drawn lines or coordinate files."))
    target = map_crs(crs if crs.isValid() else run.crs(ENDS[0]))
    points = [run.point(name, target) for name in ENDS]
    frame = Frame.around(points[0].x(), points[0].y(), target, run.context.transformContext())
    x, y = frame.to_local(np.array([point.x() for point in points]), np.array([point.y() for point in points]))
    if not np.hypot(np.ptp(x), np.ptp(y)) > 0:
        raise BedrockError(tr("The start and the end of the line are the same point. Move one of them."))
    return [(tr("the line between the two points"), x + 1j * y)], frame
