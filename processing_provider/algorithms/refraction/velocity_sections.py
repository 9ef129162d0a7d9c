"""The methods that give velocity sections, and those sections as points, rasters, pictures and rays."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsProcessingParameterFolderDestination,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import Interpretation, Section
from ....core.tomogram import Tomogram
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.parameters import LINES, POINTS, layer_output
from ...framework.rasters import write_geotiff
from ...framework.run import Run
from ...framework.styles import line_symbol, set_rules, velocity_style
from ...framework.vectors import Row, write_layer
from ...layers.sections import PICK_KEY
from .interpret_lines import RefractionAlgorithm
from .methods import COMBINED, TOMOGRAPHY

POINT_COLUMNS = {"line": str, "chainage": float, "depth": float, "elevation": float, "velocity": float}
RAY_COLUMNS = {**PICK_KEY, "model_ms": float, "used": int}
LONGEST_NAME = 60  # characters of a line's name in a file's
Tomograms = list[tuple[Section, Tomogram]]


class VelocitySectionAlgorithm(RefractionAlgorithm):
    """A refraction algorithm that also writes a velocity section for each line."""

    report_by_default = True

    def declare(self) -> None:
        super().declare()
        _add_tomogram_outputs(self)

    def write(self, run: Run, interpretation: Interpretation, frame: Frame) -> None:
        _write_tomograms(run, interpretation, frame)
        super().write(run, interpretation, frame)


class Combined(VelocitySectionAlgorithm):
    """Picks to the weighted mean of sharp and smooth models."""

    ID = "combined"
    method = COMBINED

    def tags(self) -> list[str]:
        return tr("seismic,refraction,inversion,model averaging,velocity,section,bedrock,depth,uncertainty").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Fits a fixed family of layered models and a smooth one to the first arrivals, and gives their weighted "
            "mean: a depth to bedrock under each geophone, and a velocity section for each line. Start here if you do "
            "not know the ground. It is what Map bedrock uses.\n"
            "Models that fit the picks alike may put rock at different depths, and their spread is in depth_sd. Clean "
            "layers stay sharp. Picks that do not fit are set aside and listed in the residuals.\n"
            "First arrivals cannot show a slow layer under a faster one, nor a very thin layer. Add boreholes."
        )


class Tomography(VelocitySectionAlgorithm):
    """Picks to smooth velocity sections."""

    ID = "tomography"
    method = TOMOGRAPHY

    def tags(self) -> list[str]:
        return tr("seismic,refraction,tomography,velocity,section,rays,first arrivals,weathering").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds a smooth velocity section under each geophone line from its first arrivals. Use it where rock "
            "weathers gradually or the ground changes sideways. Ground that no ray crossed is left blank.\n"
            "The refractors are lines of equal velocity, and bedrock is that of the bedrock velocity. If none is "
            "given it is 2,000 m/s or, where the times show a step into rock, the velocity at which a smooth model "
            "crosses that step. Where the rays do not reach it there is no depth, only min_depth.\n"
            "A smooth model blurs a sharp top of rock by metres, and depth_sd says so. For soil on fresh rock the "
            "layered inversion is far more accurate."
        )


def _add_tomogram_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `_write_tomograms` writes."""
    algorithm.add(
        layer_output("VELOCITY_POINTS", tr("Velocities"), POINTS),
        tr("A 3D point with its velocity in m/s at each node of the model that rays cover."),
    )
    algorithm.add(
        layer_output("RAYS", tr("Rays"), LINES, by_default=False),
        tr("Each pick's ray as a 3D line, in the vertical section under its geophone line."),
    )
    algorithm.add(
        QgsProcessingParameterFolderDestination(
            "SECTIONS", tr("Velocity sections"), optional=True, createByDefault=False
        ),
        tr("A folder with a picture and a GeoTIFF for each line. The raster's x is chainage and its y is elevation."),
    )


def _write_tomograms(run: Run, interpretation: Interpretation, frame: Frame) -> None:
    """Write the outputs that the user asked for."""
    from ....core.figures.plots.tomograms import velocity_range

    pairs = [(section, section.tomogram) for section in interpretation.sections if section.tomogram is not None]
    limits, kind = velocity_range(interpretation.sections), QgsWkbTypes.Type
    if limits is None:
        return
    if run.is_set("SECTIONS"):
        _write_folder(run, pairs, limits)
    points = _point_rows(pairs, frame)
    write_layer(run, "VELOCITY_POINTS", POINT_COLUMNS, points, kind.PointZ, frame.crs, velocity_style(*limits))
    write_layer(run, "RAYS", RAY_COLUMNS, _ray_rows(pairs, frame), kind.LineStringZ, frame.crs, _style_rays)


def _write_folder(run: Run, pairs: Tomograms, limits: tuple[float, float]) -> None:
    from ....core.figures.plots.tomograms import tomogram_figure

    taken: set[str] = set()
    for section, tomogram in run.progress.part(0.97, 1).each(pairs):
        # A line's name may hold anything, and two may differ only in what a file system ignores.
        stem = "line_" + re.sub(r"[^\w-]", "_", section.line.name)[:LONGEST_NAME]
        while stem.casefold() in taken:
            stem += "_"
        taken.add(stem.casefold())
        values, left, top, size = tomogram.raster()
        placing = (left, size, 0, top, 0, -size)
        write_geotiff(run, "SECTIONS", values, placing, QgsCoordinateReferenceSystem(), "m/s", f"{stem}.tif")
        figure = tomogram_figure(section, tomogram, limits)
        with run.outputs.file("SECTIONS", f"{stem}.png") as draft:
            figure.savefig(draft, dpi=150)
        figure.clear()
    run.results["SECTIONS"] = run.outputs.destinations["SECTIONS"].text


def _point_rows(pairs: Tomograms, frame: Frame) -> Iterator[Row]:
    for section, tomogram in pairs:
        row, column = np.nonzero(tomogram.covered)
        chainage = tomogram.chainage[column]
        places = frame.from_local(*section.line.position(chainage))
        columns = (*places, chainage, tomogram.depth[row], tomogram.elevation[row, column])
        for x, y, along, depth, z, velocity in np.column_stack([*columns, tomogram.velocity[row, column]]).tolist():
            yield QgsGeometry(QgsPoint(x, y, z)), (section.line.name, along, depth, z, velocity)


def _ray_rows(pairs: Tomograms, frame: Frame) -> Iterator[Row]:
    for section, tomogram in pairs:
        line, rays = section.line, tomogram.rays
        for pick, path in zip(rays.pick, rays.split(*frame.from_local(*line.position(rays.chainage)), rays.elevation)):
            names = line.name, line.shots.label[line.picks.shot[pick]], line.geophones.number[line.picks.geophone[pick]]
            geometry = QgsGeometry(QgsLineString(*path[::-1].T.tolist()))
            yield geometry, (*names, 1000 * section.model_time[pick], section.used[pick])


def _style_rays(layer: QgsVectorLayer) -> None:
    """Thin lines, red for the picks that were set aside."""
    used, aside = line_symbol("#555555", 0.1), line_symbol("#d7191c", 0.1)
    set_rules(layer, [(tr("Used"), '"used" = 1', used), (tr("Set aside"), '"used" = 0', aside)])
