"""bedrock:buildingresonance"""

from __future__ import annotations

import math

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGeometry,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.ground.resonance import NEAR, building_periods, double_resonance
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import POLYGONS, add_field_parameter, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import set_rules
from ...layers.dem import Dem
from ...layers.designs import DesignFeature, log_items, read_items, refuse_if_none, write_items
from ...layers.terrain import raster_layer

MOST_BUILDINGS = 200_000
COLUMNS = {**dict.fromkeys(("t_short", "t_long", "ground_f0", "t_ground"), float), "resonance": int}


class BuildingResonance(BedrockAlgorithm):
    """Flags the buildings whose period is near the ground's."""

    ID = "buildingresonance"

    def displayName(self) -> str:
        return tr("Building resonance")

    def tags(self) -> list[str]:
        return tr("building,period,height,double resonance,frequency,earthquake,microzonation").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Flags the buildings whose own period is near that of the ground under them. A building's period is a "
            "range, from its height by two empirical formulas for concrete buildings, unless it has a measured one.\n"
            "This is indicative: it says which buildings to measure first, and is no assessment of any of them."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("INPUT", tr("Buildings"), [POLYGONS]),
            tr("Polygons with a field period (s), height (m) or storeys. The first that is filled in counts."),
        )
        self.add(
            QgsProcessingParameterRasterLayer("FREQUENCY", tr("Resonance frequency (Hz)")),
            tr("As Map ground class and resonance writes it, or any raster of f0."),
        )
        self.add(
            number_parameter("MARGIN", tr("Margin (%)"), 10, 0, 100),
            tr("Periods that differ by no more than this are near."),
        )
        self.add(
            number_parameter("FREQUENCY_ERROR", tr("Uncertainty of the frequency (%)"), 25, 0, 100),
            tr("Periods that differ by up to this much more are possibly near."),
        )
        self.add(
            number_parameter("STOREY_HEIGHT", tr("Height of a storey (m)"), 3, 2, 10),
            tr("For buildings that have only a number of storeys."),
            advanced=True,
        )
        add_field_parameter(self, "HEIGHT_FIELD", tr("Building height field (m)"), "INPUT")
        self.add(
            layer_output("OUTPUT", tr("Building resonance"), POLYGONS),
            tr("The buildings with their periods (s) and the field resonance: 2 near, 1 possibly near, 0 apart."),
        )
        self.add_result("FLAGGED", tr("Buildings near the ground's period"))

    def execute(self, run: Run) -> None:
        items, layer = read_items(run, "INPUT", MOST_BUILDINGS), raster_layer(run, "FREQUENCY")
        if not items:
            raise BedrockError(tr("No feature has a geometry. Choose a layer with some, or check the selection."))
        table = items[0].table
        # No distance is measured here, so the buildings' own coordinates serve.
        crs = table.crs if table.crs.isValid() else map_crs(layer.crs)
        frame = Frame(crs, crs, run.context.transformContext())
        fields = (
            table.find("building.period"),
            table.find("building.building_height", "HEIGHT_FIELD"),
            table.find("building.storeys"),
        )
        placed, periods, points = [], [], []
        for item in run.progress.part(0, 0.7).each(items):
            try:
                outline, period = _points(item), _periods(item, fields, run.number("STOREY_HEIGHT") or 0.0)
            except BedrockError as error:
                item.leave_out(error)
                continue
            placed.append(item)
            periods.append(period)
            points.append(outline)
        refuse_if_none(items, len(placed))
        raster = Dem(run, frame, layer, "")
        values = raster.sample(*np.concatenate(points).T) / raster.unit
        margin, error_share = ((run.number(name) or 0.0) / 100 for name in ("MARGIN", "FREQUENCY_ERROR"))
        outside = BedrockError(tr("It lies outside the mapped area. Check its position, or extend the map."))
        for item, period, under in zip(placed, periods, np.split(values, np.cumsum([len(one) for one in points]))):
            run.progress.check()
            known = under[under > 0]
            item.results = {"t_short": period[0], "t_long": period[1]}
            if not known.size:
                item.leave_out(outside)
                continue
            if known.size < under.size:
                text = tr("{name} lies partly off the map, and was judged by the rest.")
                item.findings.append(Finding("partly_mapped", text.format(name=item.name)))
            flag = int(double_resonance(period, (1 / known.max(), 1 / known.min()), margin, error_share))
            item.results |= {"ground_f0": known[0], "t_ground": 1 / known[0], "resonance": flag}
        refuse_if_none(items, sum("resonance" in item.results for item in items))
        log_items(run, items)
        write_items(run, items, COLUMNS, QgsWkbTypes.Type.MultiPolygon, frame, style_buildings)
        run.results["FLAGGED"] = sum(item.results.get("resonance") == NEAR for item in items)


def _points(item: DesignFeature) -> Floats:
    """Keep the footprint for the output, and return a point inside it followed by its corners."""
    geometry = QgsGeometry(item.feature.geometry())
    if geometry.isEmpty() or geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        raise BedrockError(tr("It has no footprint. Draw it as a polygon."))
    geometry.convertToStraightSegment()
    geometry.get().dropZValue()
    geometry.get().dropMValue()
    geometry.convertToMultiType()
    item.geometry = geometry
    inside = geometry.pointOnSurface()
    points = [*inside.vertices(), *geometry.vertices()]
    return np.array([(point.x(), point.y()) for point in points])


def _periods(item: DesignFeature, fields: tuple[int | None, ...], storey: float) -> tuple[Floats, Floats]:
    period = item.number(fields[0], 0, 20)
    if period > 0:
        return np.array(period), np.array(period)
    height = item.number(fields[1], 0, 1000)
    height = height if height > 0 else storey * item.number(fields[2], 0, 250)
    if math.isnan(height) or not height:
        raise BedrockError(tr("It has no height, storeys or period. Fill in a field of that name."))
    return building_periods(np.array(height))


def style_buildings(layer: QgsVectorLayer) -> None:
    """Colour by how near a building's period is to the ground's."""
    rules = (
        (tr("Near the ground's period"), '"resonance" = 2', "#d73027"),
        (tr("Possibly near"), '"resonance" = 1', "#fdae61"),
        (tr("Apart"), '"resonance" = 0', "#abd9e9"),
        (tr("No result: see the note"), '"resonance" IS NULL', "#969696"),
    )
    set_rules(layer, [(label, rule, QgsFillSymbol.createSimple({"color": colour})) for label, rule, colour in rules])
