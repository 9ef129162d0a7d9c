"""Lays imported lines along a drawn line, or between two points."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
)

from ..core import BedrockError
from ..core.arrays import Floats
from ..core.findings import name_some
from ..core.formats.pick_file import PickFile
from ..core.translation import tr
from .algorithms.base import BedrockAlgorithm
from .crs import map_crs
from .frame import Frame
from .run import Run

ENDS = ("START_POINT", "END_POINT")


@dataclass(frozen=True, eq=False)
class Courses:
    """For each pick file, how messages name its course, and the vertices as x + iy in the local metres of `frame`."""

    lines: list[tuple[str, Floats]]
    frame: Frame


def add_course_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_line_courses` reads, and START_POSITION."""
    lines = [QgsProcessing.SourceType.TypeVectorLine]
    algorithm.add(
        QgsProcessingParameterFeatureSource("LINES", tr("Or drawn lines"), lines, optional=True),
        tr("Each is drawn from the first geophone to the last. If there are several, name them as the pick files."),
    )
    for name, label, help_text in (
        ("START_POINT", tr("Or start of the line"), tr("For one straight line: where its first geophone stands.")),
        ("END_POINT", tr("End of the line"), tr("Where its last geophone stands.")),
    ):
        algorithm.add(QgsProcessingParameterPoint(name, label, optional=True), help_text)
    double = QgsProcessingParameterNumber.Type.Double
    algorithm.add(
        QgsProcessingParameterNumber("START_POSITION", tr("Position at the start"), double, optional=True),
        tr("The pick file's position at the start point or first vertex. With it, a drawn line may have any length."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterField(
            "NAME_FIELD", tr("Drawn lines: name field"), parentLayerParameterName="LINES", optional=True
        ),
        tr("Needed only if the field is called neither line nor name."),
        advanced=True,
    )


def read_line_courses(run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem) -> Courses:
    """Return the courses that LINES or the two ends give. `crs` is the user's choice, and may be invalid."""
    return _drawn(run, files, crs) if run.is_set("LINES") else _between_ends(run, files, crs)


def _drawn(run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem) -> Courses:
    from .drawn_layers import read_courses

    drawn, own = read_courses(run, "LINES", crs)
    names = [_name_for(file, list(drawn), len(files) == 1) for file in files]
    vertices = [np.array(drawn[name].coords).T for name in names]
    frame = own
    if crs.isValid() and crs != own.crs:
        x, y = own.from_local(vertices[0][0, :1], vertices[0][1, :1], crs)
        frame = Frame.around(float(x[0]), float(y[0]), crs, own.transform_context)
    moved = [frame.to_local(x, y, own.local) for x, y in vertices]
    titles = [tr("the drawn line {line}").format(line=name) for name in names]
    return Courses([(title, x + 1j * y) for title, (x, y) in zip(titles, moved)], frame)


def _name_for(file: PickFile, names: list[str], alone: bool) -> str:
    if file.line_name in names:
        return file.line_name
    alike = names if alone and len(names) == 1 else [one for one in names if one.lower() == file.line_name.lower()]
    if len(alike) != 1:
        text = tr("No drawn line is named {line} (they are {names}). Name it so in a field line, or select only it.")
        raise BedrockError(text.format(line=file.line_name, names=name_some(names)))
    return alike[0]


def _between_ends(run: Run, files: list[PickFile], crs: QgsCoordinateReferenceSystem) -> Courses:
    if len(files) > 1 or not all(map(run.is_set, ENDS)):
        raise BedrockError(tr("Give both ends, and one line. Several lines need drawn lines or coordinate files."))
    target = map_crs(crs if crs.isValid() else run.crs(ENDS[0]))
    points = [run.point(name, target) for name in ENDS]
    frame = Frame.around(points[0].x(), points[0].y(), target, run.context.transformContext())
    x, y = frame.to_local(np.array([point.x() for point in points]), np.array([point.y() for point in points]))
    if not np.hypot(np.ptp(x), np.ptp(y)) > 0:
        raise BedrockError(tr("The start and the end of the line are the same point. Move one of them."))
    return Courses([(tr("the line between the two points"), x + 1j * y)], frame)
