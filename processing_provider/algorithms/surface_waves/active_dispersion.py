"""`bedrock:masw`, `bedrock:sasw` and `bedrock:ftan`: shot records to a dispersion curve."""

from __future__ import annotations

import math
import re
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ....core import BedrockError, Finding
from ....core.surface_waves.curve import WAVES
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.curves import SiteCurve, add_curve_outputs, write_curves
from ...layers.placing import chosen_crs
from .shot_input import add_shot_parameters, have_map_coordinates, read_search, read_shots

if TYPE_CHECKING:
    from ....core.picking.shots import RecordedShot


class ActiveAlgorithm(BedrockAlgorithm):
    """What the three methods share: all but their names."""

    has_image = True

    def tags(self) -> list[str]:
        return [self.name(), *tr("surface waves,dispersion,rayleigh,love,active,shear velocity,vs30").split(",")]

    def declare(self) -> None:
        add_shot_parameters(self)
        self.add(
            QgsProcessingParameterBoolean("KEEP_UNUSED", tr("Also write the points that are not used"), False),
            tr("Those of other or unknown modes, with used = 0. To invert one, set its mode and used."),
            advanced=True,
        )
        add_curve_outputs(self, self.has_image)
        add_report_output(self, tr("The curve over its image, the warnings and the traces."))

    def method(self, run: Run) -> str:
        """Return the method as the core names it."""
        return self.name()

    def execute(self, run: Run) -> None:
        from ....core.figures.reports.active_dispersion import active_document, summary
        from ....core.surface_waves.active.analysis import analyse_blows
        from ....core.surface_waves.active.gathers import preprocess

        wave = WAVES[self.parameterAsEnum(run.parameters, "WAVE", run.context)]
        limits, channels = read_search(run), _channels(run)
        blows, findings = read_shots(run, run.progress.part(0, 0.15))
        blows, middle, crs = _place(run, blows, channels, findings)
        result, gathers = analyse_blows(blows, self.method(run), limits, wave, channels, run.progress.part(0.15, 0.7))
        findings += result.findings
        run.log(findings)
        run.feedback.pushInfo(summary(result))
        site = self.parameterAsString(run.parameters, "SITE", run.context) or blows[0].line
        if run.is_set("REPORT"):
            gathers, _ = preprocess(gathers, limits, 1)
            document = active_document(f"{self.name().upper()}: {site}", result, gathers, result.pairs, findings)
            write_report(run, document, run.progress.part(0.7, 0.95))
        everything = self.parameterAsBoolean(run.parameters, "KEEP_UNUSED", run.context)
        curve = result.curve if everything else result.curve.only(result.curve.used)
        write_curves(run, [SiteCurve(curve, site, *middle)], crs, result.image)


class MultichannelAnalysis(ActiveAlgorithm):
    """Phase velocity from a whole spread."""

    ID = "masw"

    def displayName(self) -> str:
        return tr("Dispersion curve from shots (MASW)")

    def shortHelpString(self) -> str:
        return tr(
            "Turns the shot records of one spread into a dispersion image, and picks the fundamental mode with its "
            "errors, within the wavelengths that the spread resolves. Blows and shot positions are stacked, and the "
            "spacing may be uneven. Positions come from the headers unless you give them.\n"
            "Where the energy jumps to a higher mode, the curve is cut. Check it against the image in the report "
            "before you invert it."
        )

    def declare(self) -> None:
        super().declare()
        self.add(
            QgsProcessingParameterEnum("TRANSFORM", tr("Transform"), [tr("Phase shift"), "f-k"], defaultValue=0),
            tr("Phase shift weighs all traces alike at each frequency. f-k keeps their spectra."),
        )

    def method(self, run: Run) -> str:
        return ("masw", "fk")[self.parameterAsEnum(run.parameters, "TRANSFORM", run.context)]


class ReceiverPairs(ActiveAlgorithm):
    """Phase velocity from pairs of receivers."""

    ID = "sasw"
    has_image = False

    def displayName(self) -> str:
        return tr("Dispersion curve from receiver pairs (SASW)")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the phase velocity from the phase of the cross-spectrum between two receivers, wherever their "
            "coherence is high. Blows are averaged, and the curves of all pairs are combined.\n"
            "Two receivers cannot separate modes. With a whole spread, prefer MASW."
        )


class GroupVelocity(ActiveAlgorithm):
    """Group velocity from single traces."""

    ID = "ftan"

    def displayName(self) -> str:
        return tr("Group velocity from shots (FTAN)")

    def shortHelpString(self) -> str:
        return tr(
            "Passes each trace through narrow-band filters, and finds the group velocity from the time at which "
            "each envelope peaks. One trace is enough if it lies several wavelengths from the shot and the trigger "
            "is exact. With traces at several distances, the delay of the source is measured and removed."
        )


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


def _place(
    run: Run, blows: list[RecordedShot], channels: list[int], findings: list[Finding]
) -> tuple[list[RecordedShot], tuple[float, float], QgsCoordinateReferenceSystem]:
    """Return the blows laid out in metres, and the middle of their geophones, or NaN, with its CRS."""
    from ....core.picking.batch import in_local_metres
    from ....core.surface_waves.active.gathers import with_layout

    crs, frame = map_crs(chosen_crs(run)), None
    if crs.isValid() and have_map_coordinates(blows):
        frame = Frame.around(blows[0].origin.real, blows[0].origin.imag, crs, run.context.transformContext())
        blows = [in_local_metres(blow, frame.to_local) for blow in blows]
    elif crs.isValid():
        findings.append(Finding("crs_ignored", tr("The records have no map coordinates, so the CRS was not used.")))
    blows = [with_layout(blow, run.number("SPACING"), run.number("OFFSET")) for blow in blows]
    if run.is_set("LOCATION"):
        point = run.point("LOCATION")
        return blows, (point.x(), point.y()), run.crs("LOCATION")
    if frame is None:
        return blows, (math.nan, math.nan), crs
    middles = []
    for blow in blows:
        chosen = blow.placed & np.isin(1 + np.arange(len(blow.placed)), channels)
        middles.append(blow.position[chosen if chosen.any() else blow.placed].mean())
    middle = np.mean(middles, keepdims=True)
    x, y = frame.from_local(middle.real, middle.imag, crs)
    return blows, (float(x[0]), float(y[0])), crs
