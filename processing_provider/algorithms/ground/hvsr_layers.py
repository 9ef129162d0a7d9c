"""Gives H/V records their depths, and writes them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core import BedrockError, Boreholes, Finding
from ....core.findings import name_some
from ....core.surface_waves.hvsr.depths import (
    FrequencyDepthLaw,
    depth_from_velocity,
    fit_power_law,
    pair_up,
    peak_error,
)
from ....core.surface_waves.hvsr.ratio import AZIMUTHS, Hvsr
from ....core.translation import tr
from ...framework.frame import Frame
from ...framework.run import Run
from ...framework.styles import set_labels, set_rules
from ...framework.vectors import write_layer
from ...layers.boreholes import POINT_SD, read_boreholes
from ...layers.noise_stations import Entry
from ...layers.stations import read_stations
from .cover_velocity import cover_error, read_cover

COLUMNS = {
    **{"name": str, "f0": float, "f0_sd": float, "a0": float, "azimuth": float},
    **dict.fromkeys(("windows", "rejected", "reliable", "clear"), int),
    **{"sesame": str, "depth": float, "depth_sd": float, "note": str},
}


@dataclass
class Outcome:
    """What became of one record. `depth` and `depth_sd` are in m."""

    entry: Entry
    curve: Hvsr | None = None
    depth: float = math.nan
    depth_sd: float = math.nan
    findings: list[Finding] = field(default_factory=list)


def add_depths(
    run: Run, outcomes: Sequence[Outcome], crs: QgsCoordinateReferenceSystem
) -> tuple[FrequencyDepthLaw | None, list[Finding]]:
    """Give a depth to each trusted peak: by a law fitted to known depths if there are any, or else from Vs."""
    trusted = [(one, one.curve) for one in outcomes if one.curve is not None and one.curve.trusted]
    law = None
    findings: list[Finding] = []
    if trusted and (run.is_set("BOREHOLES") or run.is_set("STATIONS")):
        law = _calibrate(run, trusted, crs, findings)
    without = []
    for outcome, curve in trusted:
        cover = read_cover(run, outcome.entry.velocity)
        if law is not None:
            outcome.depth, outcome.depth_sd = law.depth(curve.f0, peak_error(curve))
            if not law.frequencies.min() / 1.5 <= curve.f0 <= law.frequencies.max() * 1.5:
                text = tr("{name}: f0 is well outside the range of the known depths, so its depth is extrapolated.")
                outcome.findings.append(Finding("law_extrapolated", text.format(name=curve.name)))
        elif cover is not None:
            outcome.depth, outcome.depth_sd = depth_from_velocity(cover, cover_error(run), curve.f0, peak_error(curve))
        else:
            without.append(curve.name)
    if without:
        text = tr("For a depth at {names}, give the cover's Vs, or boreholes or refraction stations close by.")
        findings.append(Finding("no_depth_law", text.format(names=name_some(without)), warning=False))
    return law, findings


def _calibrate(
    run: Run, trusted: Sequence[tuple[Outcome, Hvsr]], crs: QgsCoordinateReferenceSystem, findings: list[Finding]
) -> FrequencyDepthLaw | None:
    placed = [(one.entry.x, one.entry.y, curve.f0) for one, curve in trusted if math.isfinite(one.entry.x)]
    if not placed:
        raise BedrockError(tr("To calibrate on known depths, the records need positions. Give a layer of stations."))
    x, y, f0 = np.array(placed).T
    frame, known = None, []
    if run.is_set("STATIONS"):
        stations, frame = read_stations(run, one_site=False)
        sd = np.where(np.isnan(stations.depth_sd), POINT_SD * stations.depth, stations.depth_sd)
        known.append(Boreholes(("",) * len(sd), stations.x, stations.y, stations.depth, sd, np.isfinite(sd)))
    frame = frame or Frame.around(float(x[0]), float(y[0]), crs, run.context.transformContext())
    boreholes, reach = read_boreholes(run, frame), run.number("MATCH_DISTANCE") or 0.0
    known = known if boreholes is None else [boreholes, *known]
    depth, depth_sd = pair_up(np.column_stack(frame.to_local(x, y, crs)), known, reach).T
    paired = np.isfinite(depth)
    if not paired.any():
        text = tr("No station with a clear peak lies within {reach:g} m of a known depth, so no law was fitted.")
        findings.append(Finding("no_calibration", text.format(reach=reach)))
        return None
    law = fit_power_law(f0[paired], depth[paired], depth_sd[paired])
    text = tr("Depths follow H = {a:.4g} f0^{b:.2f}, with a scatter of {scatter:.0%}. Known depths used: {count}.")
    message = text.format(a=law.factor, b=law.exponent, scatter=law.scatter, count=paired.sum())
    findings.append(Finding("power_law", message, warning=False))
    if not law.exponent_fitted:
        text = tr("The known depths are too few, too alike or too scattered to fix the exponent. It was set to -1.")
        findings.append(Finding("exponent_assumed", text))
    return law


def write_hvsr(run: Run, outcomes: Sequence[Outcome], crs: QgsCoordinateReferenceSystem) -> None:
    """Write the curves, those by azimuth, and a point for each record."""
    curves = [one.curve for one in outcomes if one.curve is not None]
    write_layer(
        run,
        "OUTPUT",
        {"name": str, **dict.fromkeys(("frequency", "hv", "hv_low", "hv_high"), float)},
        (
            (None, (curve.name, frequency, mean, mean / factor, mean * factor))
            for curve in curves
            for frequency, mean, factor in zip(curve.frequency, curve.mean, np.exp(curve.log_sd))
        ),
    )
    write_layer(
        run,
        "AZIMUTHS",
        {"name": str, **dict.fromkeys(("azimuth", "frequency", "hv"), float)},
        (
            (None, (curve.name, azimuth, *pair))
            for curve in curves
            for azimuth, row in zip(AZIMUTHS, curve.by_azimuth)
            for pair in zip(curve.frequency, row)
        ),
    )
    rows = []
    for one in outcomes:
        place = QgsGeometry.fromPointXY(QgsPointXY(one.entry.x, one.entry.y)) if math.isfinite(one.entry.x) else None
        note = " ".join(finding.message for finding in one.findings if finding.warning) or None
        rows.append((place, (one.entry.name, *_summary(one.curve), one.depth, one.depth_sd, note)))
    write_layer(run, "DEPTH_POINTS", COLUMNS, rows, QgsWkbTypes.Type.Point, crs, style_noise_stations)


def _summary(curve: Hvsr | None) -> tuple[object, ...]:
    if curve is None:
        return (None,) * 9
    verdict, counts = curve.verdict, (curve.kept.sum(), (~curve.kept).sum())
    marks = " ".join("".join(str(int(one.passed)) for one in part) for part in (verdict.reliability, verdict.clarity))
    peak = curve.f0, curve.f0_sd, curve.a0, curve.direction[0]
    return *peak, *counts, verdict.reliable, verdict.clear, marks.strip() or None


def style_noise_stations(layer: QgsVectorLayer) -> None:
    """Label each station with its f0, and tell those that give a depth."""
    rules = (
        (tr("Depth from H/V"), '"depth" IS NOT NULL', "#2166ac"),
        (tr("Clear peak, no depth"), '"depth" IS NULL AND "clear" = 1', "#fee090"),
        (tr("No clear peak: see the note"), 'coalesce("clear", 0) = 0', "#bbbbbb"),
    )
    marker = {"name": "triangle", "size": "3.2"}
    set_rules(
        layer,
        [(label, rule, QgsMarkerSymbol.createSimple(marker | {"color": colour})) for label, rule, colour in rules],
    )
    set_labels(layer, """if("clear" = 1, format_number("f0", 2) || ' Hz', NULL)""", 2)
