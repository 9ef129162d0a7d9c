"""A short text that stands for the inputs of a map. It is kept with the map, to tell later whether that is current."""

from __future__ import annotations

import hashlib
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterDefinition

from ....core import Survey
from ....core.formats.tables.cells import to_key
from ...framework.run import Run
from ...framework.snapshots import RasterSnapshot, VectorSnapshot

FINGERPRINT_FILE = "inputs.txt"
STORAGE_FIELDS = ("fid", "job_fid", "record")  # they change when a layer moves into a job


def fingerprint(run: Run, survey: Survey) -> str:
    """Return a text that changes with the layers' contents and the settings, but not with where those are kept.

    The method is left out, and so is all that only names the report. A DEM counts by its grid and by the heights
    that it gave to the geophones.
    """
    parts: list[Any] = [np.round(line.geophones.z, 3).tolist() for line in survey.lines]
    for parameter in sorted(run.algorithm.parameterDefinitions(), key=lambda one: one.name()):
        name = parameter.name()
        if not (parameter.isDestination() or name == "METHOD" or name.startswith("REPORT_")) and run.is_set(name):
            value = _content(run, parameter)
            # A dialog spells out the defaults, and a later release may have more of them.
            if value != to_key(parameter.defaultValue()):
                parts.append((name, value))
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def _content(run: Run, parameter: QgsProcessingParameterDefinition) -> Any:
    layer = run.inputs.layer(parameter.name())
    if isinstance(layer, RasterSnapshot):
        return layer.rows, layer.columns, layer.extent.toString(2)
    if not isinstance(layer, VectorSnapshot):
        return to_key(run.parameters[parameter.name()])
    fields = [index for index, field in enumerate(layer.fields.names()) if field.lower() not in STORAGE_FIELDS]
    rows = []
    for feature in layer.features():
        run.progress.check()
        values, points = feature.attributes(), feature.geometry().vertices()
        rows.append(repr([*(to_key(values[index]) for index in fields), *((one.x(), one.y()) for one in points)]))
    return layer.crs.authid(), sorted(rows)
