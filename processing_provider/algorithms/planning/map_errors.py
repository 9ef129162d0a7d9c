"""The errors of the map that a plan rests on: what its rasters record of them, and what the user says instead."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....core import BedrockError, Finding
from ....core.numerics import Floats
from ....core.planning.terrain import USUAL_SHARE, ErrorField
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import number_parameter
from ...framework.rasters import RECORD_KEY, metadata_item
from ...framework.run import Run
from ...layers.terrain import raster_layer

if TYPE_CHECKING:
    from ....core.planning.map_record import MapRecord


@dataclass(frozen=True, eq=False)
class MapErrors:
    """The `field` of the errors, with `findings` on where it came from, and the map's `caveats`.

    Rock may be `shallower` by that share of its depth. `levels` are the x and y in local m, the ground level in m and
    the line number of some of the map's stations, if it has any.
    """

    field: ErrorField
    findings: tuple[Finding, ...]
    caveats: tuple[Finding, ...] = ()
    shallower: float = 0.0
    levels: tuple[Floats, ...] = ()


def add_error_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare the settings of `read_map_errors`."""
    usual = ErrorField()
    for parameter, help_text in (
        (
            number_parameter("CORRELATION_LENGTH", tr("Correlation length of errors (m)"), None, 1, 1e5),
            tr(
                "How far the map's local errors stay alike. Leave it empty to use the survey's own, which the "
                "uncertainty raster records; 30 m if it records none."
            ),
        ),
        (
            number_parameter("SHARED_ERROR", tr("Error common to the site (%)"), None, 0, 100),
            tr(
                "The share of the variance that is the same everywhere, as from a wrong velocity of the cover. Leave "
                "it empty to use the survey's own, which the uncertainty raster records; 20 % if it records none."
            ),
        ),
        (
            number_parameter("REALISATIONS", tr("Realisations"), usual.count, 100, 10000, whole=True),
            tr("More give steadier percentiles, and take longer."),
        ),
        (
            number_parameter("SEED", tr("Seed"), usual.seed, 0, whole=True),
            tr("The same seed gives the same realisations."),
        ),
    ):
        algorithm.add(parameter, help_text, advanced=True)


def read_map_errors(run: Run, frame: Frame) -> MapErrors:
    """Return the errors. Their correlation is that of UNCERTAINTY alone; the rest may come from ELEVATION too."""
    own, findings = _read_record(run, frame, "UNCERTAINTY")
    record = own
    if record is None:
        record, others = _read_record(run, frame, "ELEVATION")
        findings = findings or others
    field = ErrorField(count=int(run.number("REALISATIONS") or 0), seed=int(run.number("SEED") or 0))
    if run.is_set("UNCERTAINTY"):
        field, said = _correlated(run, frame, field, own)
        findings.append(said)
    if record is None:
        return MapErrors(field, tuple(findings))
    text = tr("From the map: {caveat}")
    caveats = tuple(replace(one, message=text.format(caveat=one.message)) for one in record.caveats)
    x, y, ground, line = record.levels.T
    levels = (*frame.to_local(x, y, _crs_of(run, record)), ground, line.astype(int)) if len(x) else ()
    return MapErrors(field, tuple(findings), caveats, record.shallower, levels)


def _correlated(run: Run, frame: Frame, field: ErrorField, record: MapRecord | None) -> tuple[ErrorField, Finding]:
    if record is None:
        origin, percentage = tr("assumed, since the uncertainty raster does not say"), f"{100 * USUAL_SHARE:g}"
    else:
        crs, origin = _crs_of(run, record), tr("from the survey")
        field = replace(field, length=record.length, shared=lambda x, y: record.shared_at(*frame.from_local(x, y, crs)))
        percentage = "\N{EN DASH}".join(
            dict.fromkeys(f"{one:.0f}" for one in np.percentile(100 * record.shared, (5, 95)))
        )
    length, shared = run.number("CORRELATION_LENGTH"), run.number("SHARED_ERROR")
    if length is not None:
        field = replace(field, length=length)
    if shared is not None:
        field, percentage = replace(field, shared=shared / 100), f"{shared:g}"
    message = tr(
        "Of the depth's variance, {share} % is common to the site ({share_origin}). The rest stays alike over "
        "{length:.0f} m ({length_origin})."
    ).format(
        share=percentage,
        share_origin=origin if shared is None else tr("as given"),
        length=field.length,
        length_origin=origin if length is None else tr("as given"),
    )
    if record is None and None in (length, shared):
        message += " " + tr("Map the site again for ranges that follow the survey's own errors; they are often wider.")
    return field, Finding("error_correlation", message, warning=False)


def _read_record(run: Run, frame: Frame, name: str) -> tuple[MapRecord | None, list[Finding]]:
    from ....core.planning.map_record import MapRecord, NewerRecord

    if not run.is_set(name):
        return None, []
    layer = raster_layer(run, name)
    stored = metadata_item(layer, RECORD_KEY)
    if not stored:
        return None, []
    try:
        record = MapRecord.from_text(stored)
        x, y = frame.to_local(np.repeat(record.box[::2], 2), np.tile(record.box[1::2], 2), _crs_of(run, record))
        (x, y), box = frame.from_local(x, y, map_crs(layer.crs)), layer.extent
        if (
            x.min() < box.xMaximum()
            and x.max() > box.xMinimum()
            and y.min() < box.yMaximum()
            and y.max() > box.yMinimum()
        ):
            return record, []
        text = tr(
            "The raster {layer} has been moved, or given another CRS, since it was mapped. Its record of the map's "
            "errors and warnings was not used. Map the site again in the right place."
        )
    except NewerRecord:
        text = tr(
            "The raster {layer} was written by a newer release. Its record of the map's errors and warnings was not "
            "used. Update the plugin."
        )
    except (ValueError, BedrockError):
        text = tr(
            "In the raster {layer}, the record of the map's errors and warnings is damaged, as by merging two maps, "
            "and was not used. Use the raster as it was written, or map the site again."
        )
    return None, [Finding("record_unread", text.format(layer=layer.name))]


def _crs_of(run: Run, record: MapRecord) -> QgsCoordinateReferenceSystem:
    """A map that was made without a CRS is in any that its rasters were given later."""
    if not record.crs:
        return map_crs(run.raster("ELEVATION").crs)
    is_code = record.crs.startswith("EPSG:") and record.crs[5:].isdigit()
    crs = QgsCoordinateReferenceSystem(record.crs) if is_code else QgsCoordinateReferenceSystem.fromWkt(record.crs)
    if not crs.isValid():
        raise ValueError(record.crs)
    return crs
