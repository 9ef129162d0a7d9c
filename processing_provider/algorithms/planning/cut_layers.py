"""Turns footprints and alignments into cuts, and reads how they are dug."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ....core import BedrockError, Finding
from ....core.extent import check_outline
from ....core.formats.tables.cells import to_key, to_number
from ....core.formats.tables.headings import split_words
from ....core.formats.tables.vocabulary import field_role
from ....core.numerics import Floats
from ....core.planning.cuts import Cut, Slopes, corridor
from ....core.planning.quadrature import polygons, rings
from ....core.planning.rippability import Rippability
from ....core.planning.terrain import Sampler, Terrain
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.tables import Table
from ...layers.designs import DesignFeature, in_local_metres
from ...layers.terrain import LEVELS, level_unit

SIZES = (0.01, 1000.0)  # m
SMALLEST_BULKING = 2.0  # %; less is more likely to be a factor
_LEVEL_WORDS = {"level", "lvl", "rl", "elevation", "elev", "invert", "formation", "quota", "livello", "fondo"}
_OTHER_LEVELS = {"ground", "rock", "water", "start", "end", "terreno", "roccia", "falda", "inizio", "fine"}


def read_footprints(
    run: Run, items: Sequence[DesignFeature], frame: Frame, terrain: Terrain
) -> list[tuple[DesignFeature, Cut]]:
    """Return the footprints that can be dug. The others are told why not."""
    if not items:
        return []
    table, default, cuts = items[0].table, run.number("LEVEL"), []
    depth_field, usual_depth = table.find("floor.depth", "FLOOR_DEPTH_FIELD"), run.number("FLOOR_DEPTH")
    is_needed = default is None and depth_field is None and usual_depth is None
    field = (table.require if is_needed else table.find)("design.level", "LEVEL_FIELD")
    spare_levels, spare_depths = _spare(table, "design.level", field), _spare(table, "floor.depth", depth_field)
    if default is not None and (depth_field is not None or usual_depth is not None):
        text = tr("The design level comes before the footprints' depths, which were not used. Clear it to use them.")
        run.log([Finding("depth_unused", text)])

    def below_ground(depth: float) -> Sampler:
        if math.isnan(depth):
            raise BedrockError(
                tr("Its level is missing. Fill in level or depth, or give a design level or floor depth.")
            )
        return lambda x, y: terrain.ground(x, y) - depth

    for item in items:
        run.progress.check()
        try:
            floor = _floor(item, frame)
            item.geometry = _drawn(floor, frame)
            own = _filled_field(run, item, "design.level", "LEVEL_FIELD", field, spare_levels)
            level = _or(item.level(own, *LEVELS, level_unit(run)), default and default * level_unit(run))
            surface: Sampler | float = level
            if math.isnan(level):
                own = _filled_field(run, item, "floor.depth", "FLOOR_DEPTH_FIELD", depth_field, spare_depths)
                surface = below_ground(_or(item.number(own, *SIZES), usual_depth))
            cuts.append((item, Cut.footprint(item.name, floor, surface)))
        except BedrockError as error:
            item.leave_out(error)
    return cuts


def read_alignments(
    run: Run, items: Sequence[DesignFeature], frame: Frame, terrain: Terrain
) -> list[tuple[DesignFeature, Cut]]:
    """Return the alignments that can be dug. The others are told why not."""
    if not items:
        return []
    table, cuts = items[0].table, []
    width_field = table.find("trench.width", "WIDTH_FIELD")
    depth_field = table.find("trench.depth", "DEPTH_FIELD")
    level_fields = (
        table.find("trench.start_level", "START_FIELD"),
        table.find("trench.end_level", "END_FIELD"),
        table.find("design.level"),
    )
    spare_levels, spare_depths = (
        _spare(table, "design.level", *level_fields),
        _spare(table, "trench.depth", depth_field),
    )
    for item in items:
        run.progress.check()
        try:
            centre, width = _centre(item, frame), _or(item.number(width_field, *SIZES), run.number("WIDTH"))
            if math.isnan(width):
                raise BedrockError(tr("Its width is missing. Fill in the field width, or give a trench width."))
            item.geometry = _drawn(corridor(centre, width), frame)
            start, end, level = (item.level(field, *LEVELS, level_unit(run)) for field in level_fields)
            if math.isnan(start) != math.isnan(end):
                raise BedrockError(tr("One of its invert levels is missing. Fill in both start_level and end_level."))
            if not math.isnan(_or(start, level)):
                cuts.append((item, Cut.to_inverts(item.name, centre, width, _or(start, level), _or(end, level))))
                continue
            _warn_of_unread(item, spare_levels)
            own = _filled_field(run, item, "trench.depth", "DEPTH_FIELD", depth_field, spare_depths)
            depth = _or(item.number(own, *SIZES), run.number("TRENCH_DEPTH"))
            if math.isnan(depth):
                raise BedrockError(
                    tr("Its level is missing. Fill in start_level and end_level, or depth, or give a trench depth.")
                )
            cuts.append((item, Cut.to_depth(item.name, centre, width, depth, terrain.ground)))
        except BedrockError as error:
            item.leave_out(error)
    return cuts


def read_slopes(run: Run) -> Slopes:
    """Return the slopes and the benches."""
    soil, rock = run.number("SOIL_SLOPE") or 0.0, run.number("ROCK_SLOPE")
    height, width = run.number("BENCH_HEIGHT"), run.number("BENCH_WIDTH")
    if width != 0 and (height is None) != (width is None):
        raise BedrockError(tr("Benches need both a height and a width. Give both, or neither."))
    return Slopes(soil, soil if rock is None else rock, height or 0.0, width or 0.0)


def read_bulking(run: Run) -> tuple[float, float] | None:
    """Return the shares by which soil and rock swell, if either is given."""
    soil, rock = run.number("SOIL_BULKING"), run.number("ROCK_BULKING")
    if any(one is not None and 0 < one < SMALLEST_BULKING for one in (soil, rock)):
        text = tr("A bulking below 2 % was given. If a factor such as 1.25 was meant, give it as a percentage: 25.")
        run.log([Finding("small_bulking", text)])
    return None if soil is None and rock is None else ((soil or 0.0) / 100, (rock or 0.0) / 100)


def read_classes(run: Run) -> Rippability:
    """Return the parameter RIPPABILITY. Limits that were changed no longer carry the published source."""
    cells = run.algorithm.parameterAsMatrix(run.parameters, "RIPPABILITY", run.context)
    published = Rippability.published()
    if all(to_key(cell) is None for cell in cells):
        return published
    try:
        starts = tuple(to_number(cell) for cell in cells[1::2])
    except ValueError:
        starts = ()
    if 2 * len(starts) != len(cells):
        raise BedrockError(tr("Each row of the rippability table needs a name and a velocity. Correct the table."))
    source = run.algorithm.parameterAsString(run.parameters, "RIPPABILITY_SOURCE", run.context)
    usual = published.source if starts == published.starts else tr("limits set by the user")
    return Rippability(tuple(str(cell).strip() for cell in cells[::2]), starts, source or usual)


def _spare(table: Table, role: str, *taken: int | None) -> list[int]:
    """Return the other fields that could hold a role, as merged layers have them."""
    spare = []
    for field, name in enumerate(table.field_names):
        words = set(split_words(name))
        is_like = role == "design.level" and words & _LEVEL_WORDS and not words & _OTHER_LEVELS
        if field not in taken and (is_like or field_role(role).rank(name) is not None):
            spare.append(field)
    return spare


def _filled_field(
    run: Run, item: DesignFeature, role: str, override: str, field: int | None, spare: Sequence[int]
) -> int | None:
    """Return `field`, or where it is empty the one `spare` field that is filled and names the role beyond doubt."""
    table, known = item.table, field_role(role)
    if table.key(item.feature, field) is not None:
        return field
    filled = [one for one in spare if table.key(item.feature, one) is not None]
    if len(filled) == 1 and not run.is_set(override):
        name = table.field_names[filled[0]]
        # A bare "quota" may be the ground.
        if known.rank(name) not in (None, known.rank("quota")):
            return table.take(filled[0], known)
    _warn_of_unread(item, filled)
    return field


def _warn_of_unread(item: DesignFeature, fields: Sequence[int]) -> None:
    if names := [item.table.field_names[one] for one in fields if item.table.key(item.feature, one) is not None]:
        text = tr(
            "{name} has a value in {fields}, which was not read. If that is the level or depth of its floor, "
            "move it to the field that was read, or to one named level or depth."
        )
        item.findings.append(Finding("unread_level", text.format(name=item.name, fields=", ".join(names))))


def _or(value: float, default: float | None) -> float:
    return default if math.isnan(value) and default is not None else value


def _straight_parts(item: DesignFeature, frame: Frame) -> list[QgsGeometry]:
    geometry = QgsGeometry(item.feature.geometry())
    if geometry.isEmpty():
        return []
    check_outline(in_local_metres(item, list(geometry.vertices()), frame), item.name)
    geometry.convertToStraightSegment()
    return list(geometry.asGeometryCollection())


def _floor(item: DesignFeature, frame: Frame) -> BaseGeometry:
    # Part by part, since a repair of the whole would turn the overlap of two parts into a hole.
    parts = [piece for part in _straight_parts(item, frame) for piece in part.makeValid().asGeometryCollection()]
    shapes = []
    for part in parts:
        if part.type() == QgsWkbTypes.GeometryType.PolygonGeometry:
            for outlines in part.asMultiPolygon() if part.isMultipart() else [part.asPolygon()]:
                shell, *holes = (in_local_metres(item, ring, frame) for ring in outlines)
                shapes.append(Polygon(shell, holes))
    floor = unary_union([shape if shape.is_valid else shape.buffer(0) for shape in shapes])
    if floor.area < SIZES[0] ** 2:
        raise BedrockError(tr("It encloses no area. Draw it as a polygon, or delete it."))
    if not item.feature.geometry().isGeosValid():
        text = tr("The polygon {name} is invalid, and was repaired to {area:.1f} m². Check its outline in the output.")
        item.findings.append(Finding("repaired", text.format(name=item.name, area=floor.area)))
    return floor


def _centre(item: DesignFeature, frame: Frame) -> list[Floats]:
    lines: list[Floats] = []
    for part in _straight_parts(item, frame):
        if part.type() == QgsWkbTypes.GeometryType.LineGeometry and part.length() > 0:
            line = in_local_metres(item, part.asPolyline(), frame)
            # Parts that follow on are one line, or their bend would be left open.
            follows = bool(lines) and np.array_equal(lines[-1][-1], line[0])
            lines.append(np.vstack([lines.pop(), line[1:]]) if follows else line)
    if sum(np.hypot(*np.diff(line, axis=0).T).sum() for line in lines) < SIZES[0]:
        raise BedrockError(tr("It has no length. Draw it as a line, or delete it."))
    return lines


def _drawn(shape: BaseGeometry, frame: Frame) -> QgsGeometry:
    return QgsGeometry.fromMultiPolygonXY(
        [
            [[QgsPointXY(*point) for point in zip(*frame.from_local(*ring.T))] for ring in rings(part)]
            for part in polygons(shape)
        ]
    )
