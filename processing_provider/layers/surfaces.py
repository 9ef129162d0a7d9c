"""The parameters and outputs of the algorithms that map a surface."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLabeling, QgsVectorLayer, QgsWkbTypes

from ...core import BedrockError, Finding, Progress
from ...core.figures.palette import DEPTH_RAMP, ELEVATION_RAMP, UNCERTAINTY_RAMP
from ...core.numerics import round_up
from ...core.translation import tr
from ..framework.algorithm import BedrockAlgorithm
from ..framework.frame import Frame
from ..framework.parameters import LINES, layer_output, number_parameter, raster_output
from ..framework.rasters import NO_DATA, fill_band, write_raster
from ..framework.run import Run
from ..framework.styles import label_settings, line_symbol, raster_style, set_labels, set_rules
from ..framework.vectors import Row, write_layer
from .sections import station_caveats

if TYPE_CHECKING:
    from ...core.mapping import Surface
    from ...core.mapping.interfaces import Stack
    from ...core.mapping.validation import Comparison

STACK_OUTPUTS = ("INTERFACES", "INTERFACE_UNCERTAINTY", "THICKNESS")
CONTOUR_COLUMNS = {"depth": float, "major": int}
MAJOR_EVERY = 5
MOST_LEVELS = 200


def add_surface_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare the settings that `read_grid_settings` and `write_surface` read."""
    algorithm.add(
        number_parameter("CELL_SIZE", tr("Cell size (m, 0 = automatic)"), 0, 0, optional=True),
        tr(
            "In metres on the ground, whatever the CRS. The automatic size is a round number, at most half the "
            "geophone spacing unless the site is very large. A map may have up to 25 million cells."
        ),
    )
    algorithm.add(
        number_parameter("MAX_DISTANCE", tr("Greatest distance from data (m, 0 = automatic)"), 0, 0, optional=True),
        tr(
            "Cells farther than this from any depth are NoData. Left automatic, the map covers the area between the "
            "lines, except for very wide gaps, and a narrow margin around it."
        ),
        advanced=True,
    )
    algorithm.add(
        number_parameter("CONTOUR_INTERVAL", tr("Contour interval (m, 0 = automatic)"), 0, 0, optional=True),
        tr("The automatic interval is a round number that gives up to 15 levels."),
        advanced=True,
    )


def add_surface_outputs(algorithm: BedrockAlgorithm) -> None:
    """Declare what `write_surface` writes."""
    for name, label, help_text in (
        ("DEPTH", tr("Depth to bedrock (m)"), tr("Vertical depth from the ground to bedrock, as a GeoTIFF.")),
        ("ELEVATION", tr("Bedrock elevation (m)"), tr("Ground level minus depth, as a GeoTIFF.")),
        (
            "UNCERTAINTY",
            tr("Depth uncertainty (m, 1 sd)"),
            tr(
                "One standard deviation of the depth, the stations' own error included, as a GeoTIFF. It also records "
                "how the errors are correlated, and the map's warnings, for the planning algorithms."
            ),
        ),
    ):
        algorithm.add(raster_output(name, label), help_text)
    algorithm.add(
        layer_output("CONTOURS", tr("Depth contours (m)"), LINES),
        tr("Labelled lines of equal depth to bedrock."),
    )
    algorithm.add(
        raster_output("INTERFACES", tr("Depth to each interface (m)"), by_default=False),
        tr("A GeoTIFF with a band for each interface from the top down, bedrock included."),
    )
    algorithm.add(
        raster_output("INTERFACE_UNCERTAINTY", tr("Uncertainty of each interface (m, 1 sd)"), by_default=False),
        tr("One standard deviation of those depths, band for band."),
    )
    algorithm.add(
        raster_output("THICKNESS", tr("Thickness of each layer (m)"), by_default=False),
        tr("A GeoTIFF with a band for each layer above bedrock, from the top down."),
    )
    add_validation_numbers(algorithm, "LINES", tr("Left-out lines"))
    add_validation_numbers(algorithm, "AWAY", tr("Left-out lines, away from other lines"))
    algorithm.add_result("CV_WIDENING", tr("Factor on the uncertainty between lines"))


def add_validation_numbers(algorithm: BedrockAlgorithm, name: str, subject: str) -> None:
    """Declare what `write_validation_numbers` gives."""
    within = tr("{subject}: share within two standard deviations")
    algorithm.add_result(f"CV_{name}_RMS", tr("{subject}: RMS error (m)").format(subject=subject))
    algorithm.add_result(f"CV_{name}_WITHIN", within.format(subject=subject))


def write_validation_numbers(run: Run, name: str, depths: Comparison) -> None:
    """Give the result of a cross-validation, unless nothing could be left out."""
    if len(depths):
        run.results.update({f"CV_{name}_RMS": depths.rms, f"CV_{name}_WITHIN": depths.share_within})


def read_grid_settings(run: Run) -> dict[str, Any]:
    """Return what the parameters and the outputs ask of the map, as fields of `MapSettings`."""
    return {
        "cell_size": run.number("CELL_SIZE") or None,
        "max_distance": run.number("MAX_DISTANCE") or None,
        "interfaces": any(map(run.is_set, STACK_OUTPUTS)),
    }


def write_surface(
    run: Run,
    surface: Surface,
    stack: Stack | None,
    frame: Frame,
    progress: Progress,
    findings: Sequence[Finding] | None = None,
) -> None:
    """Write the rasters and contours that the user asked for, and the numbers.

    The rasters that planning reads record the map's errors, and its caveats among `findings`. Without those, they are
    the surface's own, and what the layer STATIONS says of itself.
    """
    from ...core.planning.map_record import MapRecord

    run.feedback.setProgressText(tr("Writing the outputs"))
    progress.update(0)
    contours = contour_rows(run, surface, contour_interval(run, surface), progress.part(0.4, 0.7))
    findings = [*station_caveats(run), *surface.findings] if findings is None else findings
    wkt = frame.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
    record = MapRecord.of(surface, findings, frame.crs.authid() if frame.crs.authid().startswith("EPSG:") else wkt)
    rasters = (
        ("DEPTH", surface.depth, DEPTH_RAMP),
        ("ELEVATION", surface.elevation, ELEVATION_RAMP),
        ("UNCERTAINTY", surface.sd, UNCERTAINTY_RAMP),
    )
    for name, values, ramp in progress.part(0, 0.4).each(rasters):
        # Without any ground level there is no elevation; a finding has said so.
        if not np.isnan(values).all():
            style, text = raster_style(values, ramp), "" if name == "DEPTH" else record.as_text()
            write_raster(run, name, values, surface.grid.geotransform, frame.crs, style, record=text)
    write_layer(run, "CONTOURS", CONTOUR_COLUMNS, contours, QgsWkbTypes.Type.LineString, frame.crs, style_contours)
    if stack is not None:
        ramps = (DEPTH_RAMP, UNCERTAINTY_RAMP, DEPTH_RAMP)
        stacks = list(zip(STACK_OUTPUTS, (stack.depth, stack.sd, stack.thickness), ramps))
        for name, bands, ramp in progress.part(0.7, 1).each(stacks):
            style = raster_style(next(iter(bands.values())), ramp)
            write_raster(run, name, bands, surface.grid.geotransform, frame.crs, style)
    validation = surface.model.validation
    if validation is not None:
        write_validation_numbers(run, "LINES", validation.stations)
        write_validation_numbers(run, "AWAY", validation.away)
        run.results["CV_WIDENING"] = validation.widening


def contour_interval(run: Run, surface: Surface) -> float:
    """Return the interval in m that the user chose, or a round one that suits the surface."""
    interval = run.number("CONTOUR_INTERVAL") or surface.contour_interval
    low, high = surface.depth_range
    if (high - low) / interval > MOST_LEVELS:
        text = tr("A contour interval of {interval:g} m gives more than {limit} levels. Choose {enough:g} m or more.")
        raise BedrockError(
            text.format(interval=interval, limit=MOST_LEVELS, enough=round_up((high - low) / MOST_LEVELS))
        )
    return interval


def contour_rows(run: Run, surface: Surface, interval: float, progress: Progress) -> Iterator[Row]:
    """Yield the contours in the grid's coordinates."""
    raster = gdal.GetDriverByName("MEM").Create("", surface.grid.columns, surface.grid.rows, 1, gdal.GDT_Float32)
    raster.SetGeoTransform(surface.grid.geotransform)
    band = raster.GetRasterBand(1)
    fill_band(run, band, surface.depth)
    # GDAL 3.11 merged the vector driver "Memory" into "MEM".
    source = (ogr.GetDriverByName("MEM") or ogr.GetDriverByName("Memory")).CreateDataSource("")
    layer = source.CreateLayer("contours", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("depth", ogr.OFTReal))
    # An exception must not pass through GDAL, so Cancel is answered by the return value.
    quiet = replace(progress, is_cancelled=None)

    def advance(fraction: float, *_: object) -> int:
        quiet.update(fraction)
        return int(not run.feedback.isCanceled())

    try:
        failed = gdal.ContourGenerate(band, interval, 0, [], 1, NO_DATA, layer, -1, 0, callback=advance)
    except RuntimeError:
        failed = True
    run.progress.check()
    if failed:
        text = tr("GDAL could not trace the contours: {reason} Run again without them.")
        raise BedrockError(text.format(reason=gdal.GetLastErrorMsg()))
    for feature in layer:
        level = round(feature.GetField(0) / interval)
        geometry = QgsGeometry()
        geometry.fromWkb(bytes(feature.GetGeometryRef().ExportToWkb()))
        yield geometry, (round(level * interval, 9), level % MAJOR_EVERY == 0)


def style_contours(layer: QgsVectorLayer) -> None:
    """Thin lines labelled with their depth, every fifth one heavier."""
    major, minor = line_symbol("#222222", 0.4), line_symbol("#222222", 0.15)
    set_rules(layer, [(tr("Main contour"), '"major" = 1', major), (tr("Contour"), '"major" = 0', minor)])
    labels = label_settings("concat(round(\"depth\", 3), ' m')", halo=0.7)
    labels.placement = labels.Placement.Line
    labels.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    labels.repeatDistance = 120
    set_labels(layer, labels)
