"""bedrock:excavation"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsFillSymbol,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterString,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.planning.rippability import PUBLISHED_SOURCE, Rippability
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import LINES, POLYGONS, TABLE, add_field_parameter, layer_output, number_parameter
from ...framework.run import Run
from ...framework.styles import set_labels, set_rules
from ...framework.vectors import write_layer
from ...layers.designs import DesignFeature, frame_of, log_items, read_items, refuse_if_none, write_items
from ...layers.stations import add_stations_parameter
from ...layers.terrain import LEVELS, TerrainInput, add_terrain_parameters
from .map_errors import add_error_parameters, read_map_errors

if TYPE_CHECKING:
    from ....core.planning.volumes import ExcavationMethod, Quantities

MOST_FEATURES = 10_000
FIGURES = ("m3", "p10", "p50", "p90")
VOLUMES = tuple(f"{material}_{figure}" for material in ("soil", "rock") for figure in FIGURES)
TOTAL_COLUMNS = (
    {"material": str, "field": str, "volume_m3": float}
    | dict.fromkeys((*FIGURES[1:], "vp_from", "vp_to"), float)
    | {"note": str}
)


class Excavation(BedrockAlgorithm):
    """Soil and rock volumes under footprints and along alignments."""

    ID = "excavation"

    def displayName(self) -> str:
        return tr("Excavation volumes")

    def tags(self) -> list[str]:
        return tr("excavation,volume,earthworks,cut,trench,rock,soil,rippability,blasting,quantities").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Measures the soil and the rock to be dug under footprints and along alignments, in cubic metres in place "
            "(without bulking), whatever the CRS.\n"
            "With the map's uncertainty, each volume and the total get P10, P50 and P90 from spatially correlated "
            "realisations of the rock surface. P10 is the low figure: there is a 10 % chance of less. Percentiles do "
            "not add up, so take the total's from the table of totals.\n"
            "Volumes cover the mapped part only, and outside_pc says how much is missing. A feature that cannot be "
            "measured gets empty volumes and a note.\n"
            "With stations or a velocity, rock is split by rippability. Default limits: {source}."
        ).format(source=PUBLISHED_SOURCE)

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("FOOTPRINTS", tr("Footprints"), [POLYGONS], optional=True),
            tr("Polygons with the field level: the elevation of the floor. Give these, alignments or both."),
        )
        add_terrain_parameters(self, optional="UNCERTAINTY")
        self.add(
            QgsProcessingParameterFeatureSource("ALIGNMENTS", tr("Alignments"), [LINES], optional=True),
            tr(
                "Centre lines with the field width (m, at the floor), and either the invert levels start_level and "
                "end_level, or one level, or depth (m below the ground). Levels come before a depth."
            ),
        )
        self.add(
            number_parameter("LEVEL", tr("Design level"), None, *LEVELS),
            tr("For footprints that have no level of their own."),
        )
        self.add(
            number_parameter("WIDTH", tr("Trench width (m)"), None, 0.01, 1000),
            tr("For alignments that have no width of their own."),
        )
        self.add(
            number_parameter("TRENCH_DEPTH", tr("Trench depth (m)"), None, 0.01, 1000),
            tr("For alignments with no level or depth."),
        )
        self.add(
            number_parameter("SOIL_SLOPE", tr("Side slope in soil (horizontal per vertical)"), 0, 0, 20),
            tr("1.5 is 1.5 m across for each metre up, outwards from the floor's edge. 0 is vertical."),
        )
        self.add(
            number_parameter("ROCK_SLOPE", tr("Side slope in rock (horizontal per vertical)"), None, 0, 20),
            tr("0 is vertical. If not set, rock is cut at the slope of the soil."),
        )
        self.add(
            number_parameter("ROCK_VELOCITY", tr("Rock velocity (m/s)"), None, 100, 9000),
            tr("One P-wave velocity for all rock, for its rippability. It replaces that of the stations."),
        )
        text = tr("Points with the field velocity (m/s). Rock takes its rippability from the nearest.")
        add_stations_parameter(self, text, optional=True)
        self._add_advanced()
        self.add(
            layer_output("OUTPUT", tr("Excavation volumes"), POLYGONS),
            tr("Each floor with soil_m3 and rock_m3, their P10 (low), P50 and P90 (high), and the classes of rock."),
        )
        self.add(
            layer_output("TOTALS", tr("Excavation totals"), TABLE),
            tr("A row for soil, for rock and for each class, with its range, its velocities and their source."),
        )
        for name in VOLUMES:
            label = tr("Total soil, {figure} (m³)") if name.startswith("soil") else tr("Total rock, {figure} (m³)")
            figure = tr("as mapped") if name.endswith("m3") else name[-3:].upper()
            self.add_result(name.upper(), label.format(figure=figure))

    def _add_advanced(self) -> None:
        classes = Rippability.published()
        cells = [cell for row in zip(classes.names, classes.starts) for cell in row]
        headers = [tr("Class"), tr("From velocity (m/s)")]
        for parameter, help_text in (
            (
                QgsProcessingParameterMatrix("RIPPABILITY", tr("Rippability classes"), 5, False, headers, cells, True),
                tr("From slow to fast. The limits depend on the plant and the rock: use the contract's if it has any."),
            ),
            (
                QgsProcessingParameterString("RIPPABILITY_SOURCE", tr("Source of your own limits"), optional=True),
                tr("Stated beside each class in the totals."),
            ),
        ):
            self.add(parameter, help_text, advanced=True)
        add_error_parameters(self)
        for name, label, layer in (
            ("LEVEL_FIELD", tr("Footprints: level field"), "FOOTPRINTS"),
            ("WIDTH_FIELD", tr("Alignments: width field (m)"), "ALIGNMENTS"),
            ("DEPTH_FIELD", tr("Alignments: depth field (m)"), "ALIGNMENTS"),
            ("START_FIELD", tr("Alignments: start level field"), "ALIGNMENTS"),
            ("END_FIELD", tr("Alignments: end level field"), "ALIGNMENTS"),
            ("VELOCITY_FIELD", tr("Stations: velocity field (m/s)"), "STATIONS"),
        ):
            add_field_parameter(self, name, label, layer)

    def execute(self, run: Run) -> None:
        from ....core.planning.cuts import Slopes
        from ....core.planning.volumes import ExcavationMethod, excavate
        from .cut_layers import read_alignments, read_classes, read_footprints, read_velocity

        footprints, alignments = (read_items(run, name, MOST_FEATURES) for name in ("FOOTPRINTS", "ALIGNMENTS"))
        items = footprints + alignments
        if not items:
            raise BedrockError(tr("There is nothing to dig. Give footprints or alignments, or check the selection."))
        frame = frame_of(run, items)
        errors = read_map_errors(run, frame)
        terrain = TerrainInput(run, frame, errors.levels).terrain
        usable = read_footprints(run, footprints, frame) + read_alignments(run, alignments, frame, terrain)
        refuse_if_none(items, len(usable))
        cuts = [cut for _, cut in usable]
        soil, rock = run.number("SOIL_SLOPE") or 0.0, run.number("ROCK_SLOPE")
        slopes = Slopes(soil, soil if rock is None else rock)
        method = ExcavationMethod(slopes, errors.field, read_classes(run), read_velocity(run, frame, cuts))
        excavations, total, findings = excavate(cuts, terrain, method, run.progress.part(0.02, 0.7))
        findings += [*errors.findings, *errors.caveats]
        if errors.shallower:
            higher = excavate(cuts, terrain.raised(errors.shallower), method, run.progress.part(0.7, 0.97))[1]
            text = tr(
                "No borehole has calibrated this map, and rock may be {share:.0%} shallower than it shows. There would "
                "then be {other:.0f} m³ of rock in place of {usual:.0f} m³. The ranges leave that out."
            )
            message = text.format(share=errors.shallower, other=higher.mapped[1], usual=total.mapped[1])
            findings.append(Finding("may_be_shallower", message))

        classes = [f"class{n + 1}_m3" for n in range(len(method.classes.names))] if method.velocity else []
        for (item, _), dug in zip(usable, excavations):
            item.findings += dug.findings
            item.results = dict(zip(VOLUMES, (dug.mapped[0], *dug.ranges[0], dug.mapped[1], *dug.ranges[1])))
            item.results.update(zip(classes, dug.mapped[2:]), velocity=dug.velocity)
            item.results.update(area_m2=dug.area, outside_pc=100 * dug.outside, unknown_m3=dug.unknown)
        log_items(run, items)
        run.log(findings)
        if terrain.sd is None:
            run.log([Finding("no_uncertainty", tr("Without an uncertainty raster the volumes have no ranges."))])
        names = [*VOLUMES, "area_m2", "outside_pc", "unknown_m3"]
        if classes:
            names += [*classes, "velocity"]
        write_items(run, items, dict.fromkeys(names, float), QgsWkbTypes.Type.MultiPolygon, frame, _style_excavations)
        _write_totals(run, total, method, classes, [*findings, *_shortfall(items)])


def _shortfall(items: Sequence[DesignFeature]) -> list[Finding]:
    short = [item.name for item in items if item.results.get("outside_pc") != 0]
    text = tr("The totals are incomplete: all or part of {names} could not be measured.")
    return [Finding("incomplete_total", text.format(names=name_some(short)))] if short else []


def _write_totals(
    run: Run, total: Quantities, method: ExcavationMethod, fields: list[str], findings: list[Finding]
) -> None:
    classes, caveat = method.classes, " ".join(finding.message for finding in findings if finding.warning) or None
    figures = [[mapped, *ranges] for mapped, ranges in zip(total.mapped.tolist(), total.ranges.tolist())]
    rows: list[list[Any]] = [
        [tr("Soil"), "soil_m3", *figures[0], None, None, caveat],
        [tr("Rock"), "rock_m3", *figures[1], None, None, caveat],
    ]
    for name, field, values, *limits in zip(
        classes.names, fields, figures[2:], (0, *classes.starts[1:]), (*classes.starts[1:], None)
    ):
        rows.append([name, field, *values, *limits, classes.source])
    for name, _, volume, low, middle, high, *_ in rows:
        text = tr("{name}: {volume:.1f} m³ in all.").format(name=name, volume=volume)
        span = tr("P10 {low:.1f}, P50 {middle:.1f}, P90 {high:.1f}.").format(low=low, middle=middle, high=high)
        run.feedback.pushInfo(text if math.isnan(low) else f"{text} {span}")
    if fields:
        run.feedback.pushInfo(tr("Rippability classes: {source}.").format(source=classes.source))
    run.log(finding for finding in findings if finding.code == "incomplete_total")
    if total.unknown:
        rows.append([tr("Soil or rock, off the map"), "unknown_m3", total.unknown, *[None] * 6])
    write_layer(run, "TOTALS", TOTAL_COLUMNS, [(None, row) for row in rows])
    numbers = zip(VOLUMES, figures[0] + figures[1])
    run.results.update({name.upper(): value for name, value in numbers if not math.isnan(value)})


def _style_excavations(layer: QgsVectorLayer) -> None:
    """Colour by whether rock is to be dug, and label with its volume and range."""
    whole, possible = '"outside_pc" = 0', 'coalesce("rock_p90", 0) >= 0.5'
    rules = (
        (tr("Rock expected"), f'{whole} AND "rock_m3" >= 0.5', "215,48,39,170"),
        (tr("Rock possible"), f'{whole} AND "rock_m3" < 0.5 AND {possible}', "253,174,97,170"),
        (tr("No rock expected"), f'{whole} AND "rock_m3" < 0.5 AND NOT {possible}', "255,255,191,170"),
        (tr("Partly off the map"), '"outside_pc" > 0 AND "rock_m3" IS NOT NULL', "153,112,171,170"),
        (tr("No result: see the note"), '"rock_m3" IS NULL', "150,150,150,170"),
    )
    set_rules(layer, [(label, rule, QgsFillSymbol.createSimple({"color": colour})) for label, rule, colour in rules])
    volume = tr("{volume} m³ of rock").replace("'", "''").format(volume="' || round(\"rock_m3\") || '")
    span = "'\\n(' || round(\"rock_p10\") || '\N{EN DASH}' || round(\"rock_p90\") || ')'"
    caveat = tr("in the mapped part").replace("'", "''")
    partial = f"""if("outside_pc" > 0 AND "rock_m3" IS NOT NULL, '\\n{caveat}', '')"""
    set_labels(layer, f"concat('{volume}', {span}, {partial})")
