"""Reads the survey parameters into a core `Survey`."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...core import BedrockError, Finding, Survey
from ...core.assembly.assemble import assemble_survey
from ...core.assembly.records import DrawnSpread, GeophonePoint, ShotPoint
from ...core.extent import central, check_site
from ...core.findings import name_some
from ...core.numerics import Floats
from ...core.translation import tr
from ..framework.frame import Frame
from ..framework.height_units import chosen_unit, metres_assumed
from ..framework.run import READING_SHARE, Run
from ..framework.tables import Table
from .dem import Dem
from .picks import gather_from_fields, read_pick_table, time_fields

# Features with their vertices as rows of x, y, z.
Shapes = list[tuple[QgsFeature, Floats]]


@dataclass(frozen=True)
class SurveyInput:
    """A survey in the local metres of `frame`. Its findings have not been logged."""

    survey: Survey
    frame: Frame
    dem: Dem | None


def read_survey(run: Run) -> SurveyInput:
    """Read the parameters that `add_survey_parameters` declares."""
    findings: list[Finding] = []
    geophones, shots = Table(run, "GEOPHONES", whole=True), Table(run, "SHOTS", whole=True)
    geophone_shapes, shot_shapes = _shapes(geophones, findings), _shapes(shots, findings)
    frame = _frame(run, geophones, geophone_shapes, shots)
    dem = Dem.read(run, frame, log=False)
    geophone_shapes = _localise(run, frame, geophones, geophone_shapes, "GEOPHONES_HEIGHT_FIELD", findings)
    shot_shapes = _localise(run, frame, shots, shot_shapes, "SHOTS_HEIGHT_FIELD", findings)
    picks = Table(run, "PICKS") if run.is_set("PICKS") else None
    records = _geophone_records(run, geophones, geophone_shapes)
    if run.algorithm.groupId() == "mapping":
        _check_one_map(geophones, geophone_shapes)
    if dem is not None:
        dem.check_lines([(one.line, one.x, one.y, one.z) for one in records if one.selected])
        findings += dem.hand_over_findings()
    survey = assemble_survey(
        records,
        _shot_records(run, shots, shot_shapes, picks is not None, findings),
        read_pick_table(picks, findings) if picks else None,
        dem.sample if dem else None,
        # Reading is a small part of any run; callers begin their own progress after it.
        run.progress.part(READING_SHARE, 0.05),
    )
    findings += [finding for table in (geophones, shots, picks) if table for finding in table.tell_columns()]
    return SurveyInput(replace(survey, findings=(*findings, *survey.findings)), frame, dem)


def _shapes(table: Table, findings: list[Finding]) -> Shapes:
    shapes, nowhere = [], []
    for feature in table.features():
        geometry = feature.geometry()
        parts = [] if geometry.isEmpty() else geometry.constParts()
        vertices: list[tuple[float, float, float]] = []
        for part in parts:
            points = [(point.x(), point.y(), point.z()) for point in part.vertices()]
            # Parts that meet end to end share that vertex.
            vertices += points[1:] if vertices and points and vertices[-1][:2] == points[0][:2] else points
        if vertices and all(math.isfinite(x + y) for x, y, _ in vertices):
            shapes.append((feature, np.array(vertices)))
        elif table.is_selected(feature.id()):
            nowhere.append(feature.id())
    if not any(table.is_selected(feature.id()) for feature, _ in shapes):
        text = tr("The layer {layer} has no features with a position. Add some, or check the selection.")
        raise BedrockError(text.format(layer=table.name))
    if nowhere:
        text = tr("Features {features} of {layer} have no position and were left out. Draw them, or delete them.")
        findings.append(Finding("no_geometry", text.format(features=name_some(nowhere), layer=table.name)))
    return shapes


def _frame(run: Run, geophones: Table, shapes: Shapes, shots: Table) -> Frame:
    crs = geophones.crs if geophones.crs.isValid() else shots.crs
    chosen = np.concatenate([points for feature, points in shapes if geophones.is_selected(feature.id())])
    # A real vertex, because an average of longitudes is on the wrong side of the globe at the date line.
    x, y, _ = chosen[central(chosen[:, :2])]
    return Frame.around(float(x), float(y), crs, run.context.transformContext())


def _check_one_map(table: Table, shapes: Shapes) -> None:
    """Lines may be far apart for their sections, but not on a map."""
    chosen = [(feature.id(), points[:, :2]) for feature, points in shapes if table.is_selected(feature.id())]
    ids = np.repeat([number for number, _ in chosen], [len(points) for _, points in chosen])
    check_site(np.vstack([points for _, points in chosen]), lambda at: table.describe(int(ids[at])))


def _localise(run: Run, frame: Frame, table: Table, shapes: Shapes, override: str, findings: list[Finding]) -> Shapes:
    """Return the shapes in local metres, with heights in metres from Z or, for points, from a field."""
    points = np.concatenate([vertices for _, vertices in shapes])
    crs = table.crs
    x, y = frame.to_local(points[:, 0], points[:, 1], crs)
    z = points[:, 2]
    has_use_for_field = len(points) == len(shapes) and (run.is_set(override) or not np.nan_to_num(z).any())
    field = table.find("height", override) if has_use_for_field else None
    if field is not None:
        z = np.array([table.number(feature, field) for feature, _ in run.while_reading(shapes)])
    written = z / table.unit_size(field)
    z = np.where((written > -9000) & (written < 32000), z, np.nan)  # NoData, as draping leaves it
    unit = 1.0 if table.states_unit(field) else chosen_unit(run, "HEIGHT_UNIT") or table.declared_height_unit()
    if unit is None and np.nan_to_num(z).any():
        findings += metres_assumed(crs, table.name)
    ends = np.cumsum([len(vertices) for _, vertices in shapes]).tolist()
    local = np.column_stack([x, y, z * (unit or 1.0)])
    return [(feature, local[end - len(vertices) : end]) for (feature, vertices), end in zip(shapes, ends)]


def _geophone_records(run: Run, table: Table, shapes: Shapes) -> list[DrawnSpread | GeophonePoint]:
    drawn = shapes[0][0].geometry().type() == QgsWkbTypes.GeometryType.LineGeometry
    line = table.require("spread.line" if drawn else "line", "GEOPHONES_LINE_FIELD")
    # A multipoint without a number is a whole spread, like a line.
    drawn = drawn or (table.find("geophone") is None and all(len(points) > 1 for _, points in shapes))
    number = None if drawn else table.require("point.geophone", "GEOPHONES_NUMBER_FIELD")
    spacing, first = table.find("spacing", "GEOPHONES_SPACING_FIELD"), table.find("first")
    channels, spread = table.find("channels"), table.find("spread")

    def record(feature: QgsFeature, points: Floats) -> DrawnSpread | GeophonePoint:
        name, source, selected = table.key(feature, line), table.describe(feature.id()), table.is_selected(feature.id())
        if name is None:
            raise table.bad_value(None, feature.id(), line, tr("the name of the line"))
        group = table.key(feature, spread)
        if number is not None:
            whole = table.read_whole_number(feature[number], feature.id(), number)
            x, y, z = _single_point(points, source)
            return GeophonePoint(source, name, whole, x, y, z, group, selected)
        # Shapefiles and forms leave 0 in a number field that nobody filled in.
        step, start, count = (float(np.nan_to_num(table.number(feature, one))) for one in (spacing, first, channels))
        east, north, height = points.T
        return DrawnSpread(source, name, east, north, height, step or None, start, int(count) or None, group, selected)

    records = []
    for feature, points in run.while_reading(shapes):
        try:
            records.append(record(feature, points))
        except BedrockError:
            if table.is_selected(feature.id()):
                raise
    return records


def _shot_records(run: Run, table: Table, shapes: Shapes, has_table: bool, findings: list[Finding]) -> list[ShotPoint]:
    line, spread = table.find("line", "SHOTS_LINE_FIELD"), table.find("spread")
    find_label = table.require if has_table else table.find
    label = find_label("point.shot", "SHOTS_SHOT_FIELD")
    depth = table.find("shot.depth", "SHOTS_DEPTH_FIELD")
    times = time_fields(table)
    if has_table and times:
        text = tr("The picks come from the table, so the fields t1, t2 and so on of {layer} were not read.")
        findings.append(Finding("picks_from_table", text.format(layer=table.name), warning=False))
    elif not has_table and not times:
        text = tr(
            "The layer {layer} has no fields t1, t2 and so on, and no picks table was given. "
            "Add the first arrivals in ms as such fields, or choose the picks table."
        )
        raise BedrockError(text.format(layer=table.name))
    records = []
    for feature, points in run.while_reading(shapes):
        source, selected = table.describe(feature.id()), table.is_selected(feature.id())
        name = table.key(feature, label) or f"#{feature.id()}"
        x, y, z = _single_point(points if selected else points[:1], source)
        buried = float(np.nan_to_num(table.number(feature, depth))) if selected else 0.0
        gather = gather_from_fields(table, feature, times, name) if selected and not has_table else None
        on_line, group = table.key(feature, line), table.key(feature, spread)
        records.append(ShotPoint(source, on_line, name, x, y, z, buried, group, gather, selected, feature.id()))
    return records


def _single_point(points: Floats, source: str) -> list[float]:
    if len(points) > 1:
        text = tr("There are {count} points in {source}. Make each shot and each geophone a feature of its own.")
        raise BedrockError(text.format(count=len(points), source=source))
    return points[0].tolist()
