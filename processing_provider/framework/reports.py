"""Reports as outputs."""

from __future__ import annotations

import configparser
import datetime
import math
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterString,
)

from ...core import Finding, Interpretation, Progress, Survey
from ...core.formats.tables.cells import to_key
from ...core.translation import tr
from .algorithm import BedrockAlgorithm
from .frame import Frame
from .inputs import named_file
from .parameters import file_output
from .run import Run

if TYPE_CHECKING:
    from ...core.figures.render.document import Document
    from ...core.figures.reports.site import Particulars
    from ...core.mapping import Surface

REPORTS = ("REPORT", "REPORT_PDF")
LAYER_TYPES = ("source", "vector", "raster", "layer", "file")


def add_report_output(algorithm: BedrockAlgorithm, help_text: str, by_default: bool = True) -> None:
    """Declare the file that `write_report` writes."""
    algorithm.add(
        file_output("REPORT", tr("Report"), tr("HTML files (*.html)"), by_default),
        help_text,
    )


def add_site_report(algorithm: BedrockAlgorithm, help_text: str, by_default: bool = True) -> None:
    """Declare what `draw_site_report` reads and `write_reports` writes."""
    algorithm.add(
        QgsProcessingParameterString("REPORT_TITLE", tr("Project title for the report"), optional=True),
        tr("Heads the report, and stands on each page of the PDF."),
    )
    algorithm.add(
        QgsProcessingParameterString("REPORT_AUTHOR", tr("Author of the report"), optional=True),
        tr("The person or firm named on the first page."),
    )
    add_report_output(algorithm, help_text, by_default)
    algorithm.add(
        file_output("REPORT_PDF", tr("Report as PDF"), tr("PDF files (*.pdf)"), by_default=False),
        tr("The same report on A4 pages. Print it at actual size for its scales to hold."),
    )


def draw_site_report(
    run: Run,
    method: str,
    survey: Survey,
    frame: Frame,
    interpretation: Interpretation,
    findings: Sequence[Finding],
    progress: Progress,
    surface: Surface | None = None,
    **details: Any,
) -> dict[str, bytes]:
    """Return the contents of the reports that were asked for, by output. `details` go to `site_document`."""
    if not wants_report(run):
        return {}
    from ...core.figures.reports.site import site_document

    geophones = interpretation.sections[0].line.geophones
    particulars = particulars_of(run, method, frame, geophones.x[0], geophones.y[0])
    document = site_document(interpretation, surface, findings, particulars, survey=survey, **details)
    return draw_reports(run, document, progress)


def wants_report(run: Run) -> bool:
    """Tell whether either output of `add_site_report` was asked for."""
    return any(map(run.is_set, REPORTS))


def particulars_of(run: Run, method: str, frame: Frame, x: float, y: float) -> Particulars:
    """Return what a report states about the run, for a site at a point in local m."""
    from ...core.figures.reports.site import Particulars

    title, author = (
        run.algorithm.parameterAsString(run.parameters, name, run.context).strip()
        for name in ("REPORT_TITLE", "REPORT_AUTHOR")
    )
    given = [
        one
        for one in run.algorithm.parameterDefinitions()
        if not one.isDestination() and not one.name().startswith("REPORT_")
    ]
    return Particulars(
        title,
        author,
        datetime.date.today().isoformat(),
        _version(),
        method,
        crs_name(frame.crs),
        true_north(frame, x, y),
        [(one.description(), describe_layer(run, one)) for one in given if one.type() in LAYER_TYPES],
        [(one.description(), describe_setting(run, one)) for one in given if one.type() not in LAYER_TYPES],
    )


def draw_reports(run: Run, document: Document, progress: Progress) -> dict[str, bytes]:
    """Return a document in each of the formats that were asked for, by output."""
    from ...core.figures.render.html import as_html

    run.feedback.setProgressText(tr("Drawing the report"))
    wanted, contents = list(filter(run.is_set, REPORTS)), {}
    for index, name in enumerate(wanted):
        share = progress.part(index / len(wanted), (index + 1) / len(wanted))
        if name == "REPORT":
            contents[name] = as_html(document, share).encode("utf-8")
        else:
            from ...core.figures.render.pdf import as_pdf

            contents[name] = as_pdf(document, share)
    return contents


def true_north(frame: Frame, x: float, y: float) -> float | None:
    """Return the bearing of true north from the local y axis at a point in local m, in radians clockwise."""
    geographic = QgsCoordinateReferenceSystem("EPSG:4326")
    if not frame.crs.isValid() or not QgsCoordinateTransform(frame.crs, geographic, frame.transform_context).isValid():
        return None
    longitude, latitude = frame.from_local(np.array([x]), np.array([y]), geographic)
    east, north = frame.to_local(longitude.repeat(2), np.clip(latitude + np.array([-1e-4, 1e-4]), -90, 90), geographic)
    return math.atan2(east[1] - east[0], north[1] - north[0])


def _version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata.get("general", "version", fallback="")


def describe_layer(run: Run, parameter: QgsProcessingParameterDefinition) -> str:
    """A layer's name, or its file's. A client has no use for folders, and a data source may hold a password."""
    name = parameter.name()
    if not run.is_set(name):
        return tr("None")
    value, layer = run.parameters[name], run.inputs.layer(name)
    if (file := named_file(value)) is not None:
        parts = [one.partition("=")[2] for one in value.split("|")[1:] if one.startswith(("layername=", "subset="))]
        return ", ".join([file.name, *parts])
    text = "" if layer is None else layer.name
    if getattr(value, "selectedFeaturesOnly", False):
        return tr("{layer}, selected features only").format(layer=text)
    return text or tr("Unnamed layer")


def describe_setting(run: Run, parameter: QgsProcessingParameterDefinition) -> str:
    """Return the value of any other parameter, in the words of its dialog."""
    name, kind, algorithm = parameter.name(), parameter.type(), run.algorithm
    if not run.is_set(name) and parameter.defaultValue() is None:
        return tr("Not set")
    if kind == "enum":
        chosen = algorithm.parameterAsEnums(run.parameters, name, run.context)
        return ", ".join(parameter.options()[index] for index in chosen)
    if kind == "boolean":
        return tr("Yes") if algorithm.parameterAsBoolean(run.parameters, name, run.context) else tr("No")
    if kind in ("number", "distance"):
        return f"{run.number(name):.10g}"
    if kind == "matrix":
        cells = algorithm.parameterAsMatrix(run.parameters, name, run.context)
        return ", ".join(filter(None, map(to_key, cells))) or tr("Not set")
    if kind == "crs":
        return crs_name(run.crs(name))
    return algorithm.parameterAsString(run.parameters, name, run.context) or tr("Not set")


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a CRS as a report names it; empty for local metres."""
    return f"{crs.authid()} {crs.description()}".strip()


def write_report(run: Run, document: Document, progress: Progress) -> None:
    """Draw a report, and save it as the output REPORT."""
    from ...core.figures.render.html import as_html

    write_reports(run, {"REPORT": as_html(document, progress).encode("utf-8")})


def write_reports(run: Run, contents: dict[str, bytes]) -> None:
    """Save finished files, given by the names of their outputs."""
    for name, content in contents.items():
        with run.outputs.file(name) as draft:
            draft.write_bytes(content)
        run.results[name] = run.outputs.destinations[name].text
