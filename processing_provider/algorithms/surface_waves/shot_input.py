"""The records, geometry and limits that MASW, SASW and FTAN share."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ....core import BedrockError, Finding
from ....core.findings import name_some
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.run import Run
from ...layers.placing import chosen_crs

if TYPE_CHECKING:
    from ....core.picking.shots import RecordedShot
    from ....core.surface_waves.active.gathers import SearchLimits, ShotGather


@dataclass(frozen=True)
class PlacedGathers:
    """Gathers, and the middle of their geophones in `crs`, or NaN."""

    gathers: list[ShotGather]
    site: str
    x: float
    y: float
    crs: QgsCoordinateReferenceSystem
    findings: list[Finding]


def add_shot_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_shots` and `read_search` read, and `WAVE`."""
    files = QgsProcessing.SourceType.TypeFile

    def number(name: str, label: str, text: str, least: float, default: float | None = None) -> None:
        double = QgsProcessingParameterNumber.Type.Double
        parameter = QgsProcessingParameterNumber(name, label, double, default, default is None, least, 1e6)
        algorithm.add(parameter, text, advanced=default is not None)

    algorithm.add(
        QgsProcessingParameterMultipleLayers("INPUT", tr("Records"), files),
        tr("SEG-2, SEG-Y, SU or text records of one spread, from any number of blows and shot positions."),
    )
    number("SPACING", tr("Geophone spacing (m)"), tr("Overrides the headers, with an even spacing."), 0.01)
    text = tr("From the shot to the nearest geophone, for every record. Overrides the headers.")
    number("OFFSET", tr("Source offset (m)"), text, 0)
    text = tr("Needed only for text without a column of times. Its first row is then the moment of the shot.")
    number("SAMPLE_RATE", tr("Sample rate of text records (Hz)"), text, 1)
    algorithm.add(
        QgsProcessingParameterMultipleLayers("GEOMETRY", tr("Geometry tables"), files, optional=True),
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


def read_shots(run: Run, stack: bool) -> PlacedGathers:
    """Return the records as gathers. With `stack`, like blows at one place are summed."""
    from ....core.picking.batch import in_local_metres, read_blows
    from ....core.picking.geometry import Geometry
    from ....core.picking.shots import stack_blows
    from ....core.surface_waves.active.gathers import LONGEST_RECORD, check_rates, gathers_of, with_layout

    paths, rate, channels = run.paths("INPUT"), run.number("SAMPLE_RATE"), _channels(run)
    if not paths:
        raise BedrockError(tr("Choose at least one record."))
    geometry = Geometry(run.paths("GEOMETRY"), LONGEST_RECORD)
    blows, findings = read_blows(paths, geometry, rate and 1 / rate, run.progress.part(0, 0.15))
    check_rates([(blow.name, blow.record.interval) for blow in blows])
    if rate and not math.isclose(rate * blows[0].record.interval, 1, rel_tol=1e-3):
        text = tr("The records give their own sample rate, {rate:g} Hz, and that was used.")
        findings.append(Finding("rate_ignored", text.format(rate=1 / blows[0].record.interval)))
    crs, frame = map_crs(chosen_crs(run)), None
    if crs.isValid() and all(one.position[one.placed].imag.any() and np.isfinite(one.origin) for one in blows):
        frame = Frame.around(blows[0].origin.real, blows[0].origin.imag, crs, run.context.transformContext())
        blows = [in_local_metres(blow, frame.to_local) for blow in blows]
    elif crs.isValid():
        findings.append(Finding("crs_ignored", tr("The records have no map coordinates, so the CRS was not used.")))
    blows = [with_layout(blow, run.number("SPACING"), run.number("OFFSET")) for blow in blows]
    middle = _middle(blows, channels, findings)
    if stack:
        blows, noticed = stack_blows(blows, run.progress.part(0.15, 0.2))
        findings += noticed
    x = y = math.nan
    if run.is_set("LOCATION"):
        point = run.point("LOCATION")
        x, y, crs = point.x(), point.y(), run.crs("LOCATION")
    elif frame is not None:
        x, y = (float(one[0]) for one in frame.from_local(np.array([middle.real]), np.array([middle.imag]), crs))
    site = run.algorithm.parameterAsString(run.parameters, "SITE", run.context) or blows[0].line
    return PlacedGathers([gather for blow in blows for gather in gathers_of(blow, channels)], site, x, y, crs, findings)


def _middle(blows: list[RecordedShot], channels: list[int], findings: list[Finding]) -> complex:
    """Return the mean of the spreads' middles, and warn if they do not cover the same ground."""
    spreads = [blow.position[blow.placed] for blow in blows]
    moved = [
        blow.name
        for blow, spread in zip(blows, spreads)
        if blow.line != blows[0].line or abs(spread.mean() - spreads[0].mean()) > abs(spread[-1] - spread[0]) / 2
    ]
    if moved:
        text = tr("{files} belong to another line or spread than {first}. All were averaged into one curve.")
        findings.append(Finding("spreads_differ", text.format(files=name_some(moved), first=blows[0].name)))
    chosen = [one.position[one.placed & np.isin(1 + np.arange(len(one.placed)), channels)] for one in blows]
    return complex(np.mean([(some if len(some) else whole).mean() for some, whole in zip(chosen, spreads)]))


def _channels(run: Run) -> list[int]:
    text = run.algorithm.parameterAsString(run.parameters, "CHANNELS", run.context)
    channels: list[int] = []
    for part in re.sub(r"\s*-\s*", "-", text).replace(",", " ").split():
        found = re.fullmatch(r"([1-9][0-9]{0,3})(?:-([1-9][0-9]{0,3}))?", part)
        if found is None:
            raise BedrockError(tr('"{text}" is not a list of channels. Write it like 1-12, 15.').format(text=text))
        first, last = sorted((int(found[1]), int(found[2] or found[1])))
        channels += range(first, last + 1)
    return channels
