"""bedrock:groundclassmap"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPalettedRasterRenderer,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core import BedrockError, Finding
from ....core.figures.palette import VELOCITY_RAMP
from ....core.ground.resonance import graded_cover
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import POINTS, number_parameter, raster_output
from ...framework.rasters import write_raster
from ...framework.reports import add_report_output, describe_layer, describe_setting, write_report
from ...framework.run import Run
from ...framework.styles import raster_style
from ...framework.vectors import Style
from ...layers.dem import Dem
from ...layers.terrain import checked_sampler, raster_layer
from .cover_velocity import add_cover_parameters, cover_error, read_cover_profiles

if TYPE_CHECKING:
    from ....core.ground.class_map import GroundMaps, ShearVelocities

MOST_CELLS = 5_000_000
LIKELY_DEPTHS = (-1.0, 100.0)  # m; a raster that is mostly beyond these probably holds elevations


class GroundClassMap(BedrockAlgorithm):
    """Rasters of Vs30, Vs,eq, ground class and resonance from the bedrock surface."""

    ID = "groundclassmap"

    def displayName(self) -> str:
        return tr("Map ground class and resonance")

    def tags(self) -> list[str]:
        return tr("vs30,vseq,ground class,ntc,eurocode,resonance,frequency,microzonation,map").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Maps Vs30, Vs,eq, the ground classes of NTC 2018 and Eurocode 8, and the resonance frequency, from the "
            "depth of bedrock and the cover's shear velocity: one value, a law of depth, or profiles at points.\n"
            "The errors of depth and velocity give each class a probability. Below 90 % it is marked uncertain.\n"
            "Rock found by P waves need not reach the Vs of 800 m/s that the codes call bedrock: set the rock's Vs."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterRasterLayer("DEPTH", tr("Depth to bedrock")),
            tr("In m below the ground, as Map bedrock writes it. The results have its cells."),
        )
        self.add(
            QgsProcessingParameterRasterLayer("UNCERTAINTY", tr("Depth uncertainty (1 sd)"), optional=True),
            tr("One standard deviation, as Map bedrock writes it."),
        )
        add_cover_parameters(self, tr("Needed unless profiles are given."))
        self.add(
            QgsProcessingParameterFeatureSource("PROFILES", tr("Vs profiles"), [POINTS], optional=True),
            tr("A point for each layer, with the fields name, bottom (m) and vs (m/s). They replace the single Vs."),
        )
        self.add(
            number_parameter("ROCK_VS", tr("Vs of the rock (m/s)"), 1000, 100, 5000),
            tr("Below the mapped surface. Under 800 m/s it is not bedrock to the codes."),
        )
        codes = tr("1 to 5 are A to E, and 0 is no class. Band 2 is its probability, and band 3 the next likeliest.")
        for name, label, text in (
            ("VS30", tr("Vs30 (m/s)"), tr("The travel-time mean of the top 30 m.")),
            ("VSEQ", tr("Vs,eq (m/s)"), tr("The travel-time mean down to bedrock, or to 30 m if that is deeper.")),
            ("FREQUENCY", tr("Resonance frequency (Hz)"), tr("At most 50 Hz. Band 2 is its relative error.")),
            ("NTC_CLASS", tr("Ground class, NTC 2018"), codes),
            ("EC8_CLASS", tr("Ground class, Eurocode 8"), codes),
            ("UNCERTAIN", tr("Uncertain ground class"), tr("1 for NTC 2018, 2 for Eurocode 8, 3 for both, or else 0.")),
        ):
            self.add(raster_output(name, label), text)
        add_report_output(self, tr("The maps, and the share of each class."))
        self.add_result("UNCERTAIN_SHARE", tr("Share of the map with an uncertain class"))

    def execute(self, run: Run) -> None:
        from ....core.ground.class_map import map_findings, map_ground

        layer = raster_layer(run, "DEPTH")
        rows, columns, box, crs = layer.rows, layer.columns, layer.extent, map_crs(layer.crs)
        if rows * columns > MOST_CELLS:
            text = tr("The raster {layer} has more than {limit} million cells. Clip it to the site.")
            raise BedrockError(text.format(layer=layer.name, limit=MOST_CELLS // 10**6))
        frame = Frame.around(box.center().x(), box.center().y(), crs, run.context.transformContext())
        ground, findings = _read_ground(run, frame)
        width, height = box.width() / columns, box.height() / rows
        east = box.xMinimum() + (np.arange(columns) + 0.5) * width
        x, y = frame.to_local(*np.meshgrid(east, box.yMaximum() - (np.arange(rows) + 0.5) * height))
        depth, sd = _read_depths(run, frame, x, y, findings)
        maps = map_ground(x, y, depth, sd, ground, run.progress.part(0.05, 0.8))
        findings += map_findings(maps, depth, ground)
        run.log(findings)
        if run.is_set("REPORT"):
            from ....core.figures.reports.ground_maps import ground_document

            label = {one.name(): one for one in self.parameterDefinitions()}
            layers = "DEPTH", "UNCERTAINTY", "PROFILES"
            inputs = [(label[name].description(), describe_layer(run, label[name])) for name in layers]
            cover = [] if run.is_set("PROFILES") else ["VS", "VS_EXPONENT"]
            numbers = [*cover, "VS_ERROR", "ROCK_VS"]
            inputs += [(label[name].description(), describe_setting(run, label[name])) for name in numbers]
            edges = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
            shape = (np.ptp(y) + 1e-9) / (np.ptp(x) + 1e-9) if min(rows, columns) > 1 else rows / columns
            write_report(run, ground_document(maps, edges, shape, inputs, findings), run.progress.part(0.8, 1))
        _write(run, maps, (box.xMinimum(), width, 0, box.yMaximum(), 0, -height), crs)
        run.results["UNCERTAIN_SHARE"] = float(np.nanmean(np.sign(maps.uncertain)))


def _read_ground(run: Run, frame: Frame) -> tuple[ShearVelocities, list[Finding]]:
    from ....core.ground.class_map import ShearVelocities

    velocity = run.number("VS")
    if run.is_set("PROFILES"):
        covers, positions, findings = read_cover_profiles(run, frame)
    elif velocity is not None:
        covers = [graded_cover(velocity, run.number("VS_EXPONENT") or 0.0)]
        positions, findings = np.zeros((1, 2)), []
    else:
        raise BedrockError(tr("The class depends on the cover's shear velocity. Give its Vs, or a layer of profiles."))
    return ShearVelocities(covers, positions, run.number("ROCK_VS") or 0.0, cover_error(run)), findings


def _read_depths(run: Run, frame: Frame, x: Floats, y: Floats, findings: list[Finding]) -> tuple[Floats, Floats]:
    raster = Dem(run, frame, raster_layer(run, "DEPTH"), "")
    depth = raster.sample(x, y)
    findings += raster.findings
    typical = float(np.nanmedian(depth)) if np.isfinite(depth).any() else 0.0
    if not LIKELY_DEPTHS[0] <= typical <= LIKELY_DEPTHS[1]:
        text = tr("{layer} holds about {size:.0f} m. It must hold depths, positive downwards, and not elevations.")
        message = text.format(layer=raster.name, size=typical)
        if typical < 0:
            raise BedrockError(message)
        findings.append(Finding("not_depths", message))
    if not run.is_set("UNCERTAINTY"):
        text = tr("Without its uncertainty the depth was taken as exact, so the classes look surer than they are.")
        findings.append(Finding("depth_taken_exact", text))
        return depth, np.zeros(depth.shape)
    sd = checked_sampler(Dem(run, frame, raster_layer(run, "UNCERTAINTY"), ""))(x, y)
    missing = np.count_nonzero(np.isfinite(depth) & np.isnan(sd))
    if missing:
        text = tr("{count} cells have a depth but no uncertainty, and were left out.")
        findings.append(Finding("no_uncertainty", text.format(count=missing)))
    return depth, sd


def _write(run: Run, maps: GroundMaps, geotransform: Sequence[float], crs: QgsCoordinateReferenceSystem) -> None:
    from ....core.figures.palette import CLASS_COLOURS, FREQUENCY_RAMP
    from ....core.figures.reports.ground_maps import class_names

    for name, values in (("VS30", maps.vs30), ("VSEQ", maps.vs_eq)):
        write_raster(run, name, values, geotransform, crs, raster_style(values, VELOCITY_RAMP, " m/s"), "m/s")
    # A little bare rock would take up the whole ramp.
    style = raster_style(np.nanpercentile(maps.frequency, [0, 95]), FREQUENCY_RAMP, " Hz")
    bands = {tr("Resonance frequency (Hz)"): maps.frequency, tr("Relative error"): maps.frequency_error}
    write_raster(run, "FREQUENCY", bands, geotransform, crs, style, "")
    for name, one in (("NTC_CLASS", maps.ntc2018), ("EC8_CLASS", maps.ec8)):
        bands = {tr("Class"): one.code, tr("Probability"): one.probability, tr("Next likeliest class"): one.other}
        write_raster(run, name, bands, geotransform, crs, category_style(class_names(), CLASS_COLOURS), "")
    labels = [tr("Neither"), "NTC 2018", tr("Eurocode 8"), tr("Both")]
    style = category_style(labels, ["#00ffffff", "#70ffffff", "#50000000", "#90000000"])
    write_raster(run, "UNCERTAIN", maps.uncertain, geotransform, crs, style, "")


def category_style(labels: Sequence[str], colours: Sequence[str]) -> Style:
    """Return a style for a raster whose first band holds the numbers of `labels`, from 0."""

    def style(layer: QgsRasterLayer) -> None:
        classes = [
            QgsPalettedRasterRenderer.Class(code, QColor(colour), label)
            for code, (label, colour) in enumerate(zip(labels, colours))
        ]
        layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))

    return style
