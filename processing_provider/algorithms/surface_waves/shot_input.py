"""The records, geometry and limits that MASW, SASW and FTAN share."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ....core import Finding, Progress
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import FILES, number_parameter
from ...framework.run import Run

if TYPE_CHECKING:
    from ....core.picking.shots import RecordedShot
    from ....core.surface_waves.active.gathers import SearchLimits


def add_shot_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_shots` and `read_search` read, and `WAVE`."""

    def number(name: str, label: str, text: str, least: float, default: float | None = None) -> None:
        parameter = number_parameter(name, label, default, least, 1e6)
        algorithm.add(parameter, text, advanced=default is not None)

    algorithm.add(
        QgsProcessingParameterMultipleLayers("INPUT", tr("Records"), FILES),
        tr("SEG-2, SEG-Y, SU or text records of one spread, from any number of blows and shot positions."),
    )
    number("SPACING", tr("Geophone spacing (m)"), tr("Overrides the headers, with an even spacing."), 0.01)
    text = tr("From the shot to the nearest geophone, for every record. Overrides the headers.")
    number("OFFSET", tr("Source offset (m)"), text, 0)
    text = tr("Needed only for text without a column of times. Its first row is then the moment of the shot.")
    number("SAMPLE_RATE", tr("Sample rate of text records (Hz)"), text, 1)
    algorithm.add(
        QgsProcessingParameterMultipleLayers("GEOMETRY", tr("Geometry tables"), FILES, optional=True),
        tr("As for Pick first breaks. Use them for uneven spacing, or for offsets that differ between records."),
    )
    algorithm.add(
        QgsProcessingParameterString("CHANNELS", tr("Channels"), optional=True),
        tr("Counted from 1, such as 1-12, 15. Leave empty for all."),
    )
    algorithm.add(
        QgsProcessingParameterEnum("WAVE", tr("Wave"), ["Rayleigh", "Love"], defaultValue=0),
        tr("Rayleigh for vertical geophones. Love for horizontal geophones and blows, both across the line."),
    )
    algorithm.add(
        QgsProcessingParameterPoint("LOCATION", tr("Middle of the spread"), optional=True),
        tr("Puts the curve, and the profile that comes of it, on the map."),
    )
    algorithm.add(
        QgsProcessingParameterString("SITE", tr("Site name"), optional=True),
        tr("Names the curve. By default it is named after the folder of the records."),
    )
    algorithm.add(
        QgsProcessingParameterCrs("CRS", tr("CRS of the positions"), optional=True),
        tr("For map coordinates in the headers or the geometry tables."),
        advanced=True,
    )
    text = tr("The curve is sought within these limits.")
    number("FMIN", tr("Lowest frequency (Hz)"), text, 0.1, 3)
    number("FMAX", tr("Highest frequency (Hz)"), text, 0.1, 100)
    number("VMIN", tr("Lowest velocity (m/s)"), text, 10, 50)
    number("VMAX", tr("Highest velocity (m/s)"), text, 10, 2000)


def read_search(run: Run) -> SearchLimits:
    """Return the limits of frequency and velocity."""
    from ....core.surface_waves.active.gathers import SearchLimits

    return SearchLimits(*(run.number(name) or 0.0 for name in ("FMIN", "FMAX", "VMIN", "VMAX")))


def read_shots(run: Run, progress: Progress) -> tuple[list[RecordedShot], list[Finding]]:
    """Return the records of INPUT as blows."""
    from ....core.surface_waves.active.analysis import read_shot_records

    rate = run.number("SAMPLE_RATE")
    return read_shot_records(run.paths("INPUT"), run.paths("GEOMETRY"), rate and 1 / rate, progress)


def have_map_coordinates(blows: list[RecordedShot]) -> bool:
    """Tell whether all positions are eastings and northings, and not distances along a line."""
    return all(one.position[one.placed].imag.any() and np.isfinite(one.origin) for one in blows)
