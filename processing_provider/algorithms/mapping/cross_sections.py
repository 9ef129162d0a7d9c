"""bedrock:crosssections"""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterRasterLayer

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.parameters import LINES, POINTS, file_output, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report, write_reports
from ...framework.run import Run
from ...layers.boreholes import add_boreholes_parameter
from ...layers.drawn_parameters import add_polylines_parameter, add_units_parameter
from ...layers.survey_parameters import add_dem_unit_parameter
from ...layers.terrain import raster_layer


class CrossSections(BedrockAlgorithm):
    """The mapped ground along drawn lines."""

    ID = "crosssections"

    def displayName(self) -> str:
        return tr("Draw cross-sections")

    def tags(self) -> list[str]:
        return tr("section,profile,long section,road,pipe,alignment,dxf,cad,pdf,boreholes,geology").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Cuts the bedrock map along any lines you draw, such as a road or a pipe. Give the DEM, bedrock's "
            "elevation or depth, and its uncertainty.\n"
            "Each section shows the ground, bedrock with its uncertainty band, the other interfaces, nearby "
            "boreholes, geological units and faults. Where the map has a gap, so has the section.\n"
            "The results are sheets to scale (HTML and PDF), 3D lines, and DXF drawings."
        )

    def declare(self) -> None:
        text = tr("A section for each line, straight or not. Chainage runs the way it was drawn.")
        add_polylines_parameter(self, tr("Section lines"), text)
        for name, label, text in (
            ("DEM", tr("Ground level (DEM)"), tr("Without it, the ground is bedrock's elevation plus its depth.")),
            ("ELEVATION", tr("Bedrock elevation"), tr("As Map bedrock writes it. Give this, or the depth, or both.")),
            ("DEPTH", tr("Depth to bedrock"), tr("Subtracted from the DEM if there is no elevation raster.")),
            ("UNCERTAINTY", tr("Depth uncertainty (1 sd)"), tr("The band spans two of these on either side.")),
            ("INTERFACES", tr("Depth to each interface"), tr("A band for each interface, as Map bedrock writes it.")),
        ):
            self.add(QgsProcessingParameterRasterLayer(name, label, optional=True), text)
        add_boreholes_parameter(self)
        self.add(
            number_parameter("BOREHOLE_DISTANCE", tr("Project boreholes up to (m)"), 25, 0, 10_000),
            tr("Boreholes this near are drawn at their own level, and labelled with their distance."),
        )
        add_units_parameter(self)
        self.add(
            QgsProcessingParameterFeatureSource("FAULTS", tr("Faults"), [LINES], optional=True),
            tr("Lines, with an optional field name. They are drawn vertical, since a trace gives no dip."),
        )
        self.add(
            number_parameter("SCALE", tr("Horizontal scale 1: (0 = automatic)"), 0, 0, 1_000_000),
            tr("Automatic fits each section on one A4 sheet. At a scale you give, a long one runs over several."),
        )
        self.add(
            number_parameter("EXAGGERATION", tr("Vertical exaggeration (0 = automatic)"), 0, 0, 100),
            tr("Automatic is the largest of 1, 2, 5 and 10 that fits the sheet, and 1 in the DXF drawing."),
        )
        add_dem_unit_parameter(self)
        add_report_output(self, tr("One HTML file with the sections, and what each crosses."))
        for name, label, kind, text in (
            ("PDF", tr("Sheets to scale"), tr("PDF files (*.pdf)"), tr("True to scale when printed at 100 %.")),
            ("DXF", tr("Section drawing"), tr("DXF files (*.dxf)"), tr("In chainage and level, with axes and names.")),
            ("DXF_3D", tr("3D drawing"), tr("DXF files (*.dxf)"), tr("The 3D lines in map coordinates, for CAD.")),
        ):
            self.add(file_output(name, label, kind, by_default=False), text)
        self.add(
            layer_output("OUTPUT", tr("Section lines in 3D"), LINES),
            tr("Every line of the sections, with Z in metres."),
        )
        text = tr("A point for each sample, with its chainage, levels, depth and uncertainty.")
        self.add(layer_output("PROFILE", tr("Section points"), POINTS, by_default=False), text)

    def execute(self, run: Run) -> None:
        from ....core.figures.plots.cross_sections import plan_sheets, sheet_figure
        from ....core.figures.render.pdf import figures_as_pdf
        from ....core.figures.reports.cross_sections import sections_document
        from ....core.mapping.cross_section import cut_section
        from ...layers.drawn import read_polylines
        from .cross_section_layers import placed_drawing, read_mapped_ground, section_drawing, write_section_layers

        rasters = [name for name in ("ELEVATION", "DEPTH", "DEM") if run.is_set(name)]
        if len(rasters) < 2:
            raise BedrockError(
                tr("A section needs two of these rasters: the DEM, bedrock's elevation and its depth. Add another.")
            )
        scale, exaggeration = run.number("SCALE") or None, run.number("EXAGGERATION") or None
        if (scale or 10) < 10 or (exaggeration or 1) < 0.1:
            raise BedrockError(tr("Give a scale of 10 or more (500 for 1:500) and an exaggeration of 0.1 or more."))
        polylines, frame = read_polylines(run, "LINES", map_crs(raster_layer(run, rasters[0]).crs))
        mapped = read_mapped_ground(run, frame, polylines)
        sections = [
            cut_section(name, polylines[name], mapped) for name in run.progress.part(0, 0.2).each(list(polylines))
        ]
        if all(np.isnan(section.bedrock).all() for section in sections):
            text = tr("None of the lines {names} crosses the bedrock map. Check where they lie, and the layers' CRS.")
            raise BedrockError(text.format(names=name_some(polylines)))
        findings = [finding for section in sections for finding in section.findings]
        shown = {hole.name for section in sections for hole in section.boreholes}
        absent = [name for name in (mapped.boreholes.name if mapped.boreholes else ()) if name not in shown]
        if absent:
            text = tr("Boreholes {names} are on no section. Those within {reach:g} m of one are projected.")
            message = text.format(names=name_some(absent), reach=mapped.borehole_reach)
            findings.append(Finding("far_boreholes", message, warning=False))
        run.log(findings)

        sheets = plan_sheets(sections, scale, exaggeration) if run.is_set("REPORT") or run.is_set("PDF") else []
        if run.is_set("REPORT"):
            write_report(run, sections_document(sheets, findings), run.progress.part(0.2, 0.55))
        if run.is_set("PDF"):
            progress = run.progress.part(0.55, 0.9)
            write_reports(run, {"PDF": figures_as_pdf(map(sheet_figure, progress.each(sheets)), progress)})
        if run.is_set("DXF"):
            write_reports(run, {"DXF": section_drawing(sections, exaggeration or 1.0)})
        if run.is_set("DXF_3D"):
            write_reports(run, {"DXF_3D": placed_drawing(run, sections, frame)})
        write_section_layers(run, sections, frame)
