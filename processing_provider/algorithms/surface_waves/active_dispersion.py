"""`bedrock:masw`, `bedrock:sasw` and `bedrock:ftan`: shot records to a dispersion curve."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ....core.surface_waves.curve import WAVES
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.curves import SiteCurve, add_curve_outputs, write_curves
from .shot_input import PlacedGathers, add_shot_parameters, read_search, read_shots

if TYPE_CHECKING:
    from ....core.surface_waves.active.gathers import ReceiverPair
    from ....core.surface_waves.active.masw import ActiveResult


class ActiveAlgorithm(BedrockAlgorithm):
    """A subclass computes a curve from `read_shots` and `settings`, and hands it to `finish`."""

    has_image = True

    def groupId(self) -> str:
        return "surface_waves"

    def tags(self) -> list[str]:
        return [self.name(), *tr("surface waves,dispersion,rayleigh,love,active,shear velocity,vs30").split(",")]

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_shot_parameters(self)
        self.add(
            QgsProcessingParameterBoolean("KEEP_UNUSED", tr("Also write the points that are not used"), False),
            tr("Those of other or unknown modes, with used = 0. To invert one, set its mode and used."),
            advanced=True,
        )
        add_curve_outputs(self, self.has_image)
        add_report_output(self, tr("The curve over its image, the warnings and the traces."))

    def settings(self, run: Run) -> dict[str, Any]:
        """Return the keywords that all three methods take."""
        wave = WAVES[self.parameterAsEnum(run.parameters, "WAVE", run.context)]
        return {"search": read_search(run), "wave": wave, "progress": run.progress.part(0.2, 0.7)}

    def finish(self, run: Run, shots: PlacedGathers, result: ActiveResult, pairs: Sequence[ReceiverPair] = ()) -> None:
        """Write the log, the report and the curve."""
        from ....core.figures.render.document import as_html
        from ....core.figures.reports.active_dispersion import active_document, summary
        from ....core.surface_waves.active.gathers import preprocess

        findings = [*shots.findings, *result.findings]
        run.log(findings)
        run.feedback.pushInfo(summary(result))
        if run.is_set("REPORT"):
            gathers, _ = preprocess(shots.gathers, read_search(run), 1)
            document = active_document(f"{self.name().upper()}: {shots.site}", result, gathers, pairs, findings)
            write_report(run, as_html(document, run.progress.part(0.7, 0.95)))
        everything = self.parameterAsBoolean(run.parameters, "KEEP_UNUSED", run.context)
        curve = result.curve if everything else result.curve.only(result.curve.used)
        write_curves(run, [SiteCurve(curve, shots.site, shots.x, shots.y)], shots.crs, result.image)


class MultichannelAnalysis(ActiveAlgorithm):
    """Phase velocity from a whole spread."""

    def name(self) -> str:
        return "masw"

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

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.add(
            QgsProcessingParameterEnum("TRANSFORM", tr("Transform"), [tr("Phase shift"), "f-k"], defaultValue=0),
            tr("Phase shift weighs all traces alike at each frequency. f-k keeps their spectra."),
        )

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.active.masw import masw

        settings, shots = self.settings(run), read_shots(run, stack=True)
        fk = self.parameterAsEnum(run.parameters, "TRANSFORM", run.context) == 1
        self.finish(run, shots, masw(shots.gathers, fk=fk, **settings))


class ReceiverPairs(ActiveAlgorithm):
    """Phase velocity from pairs of receivers."""

    has_image = False

    def name(self) -> str:
        return "sasw"

    def displayName(self) -> str:
        return tr("Dispersion curve from receiver pairs (SASW)")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the phase velocity from the phase of the cross-spectrum between two receivers, wherever their "
            "coherence is high. Blows are averaged, and the curves of all pairs are combined.\n"
            "Two receivers cannot separate modes. With a whole spread, prefer MASW."
        )

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.active.sasw import sasw

        settings, shots = self.settings(run), read_shots(run, stack=False)
        self.finish(run, shots, *sasw(shots.gathers, **settings))


class GroupVelocity(ActiveAlgorithm):
    """Group velocity from single traces."""

    def name(self) -> str:
        return "ftan"

    def displayName(self) -> str:
        return tr("Group velocity from shots (FTAN)")

    def shortHelpString(self) -> str:
        return tr(
            "Passes each trace through narrow-band filters, and finds the group velocity from the time at which "
            "each envelope peaks. One trace is enough if it lies several wavelengths from the shot and the trigger "
            "is exact. With traces at several distances, the delay of the source is measured and removed."
        )

    def execute(self, run: Run) -> None:
        from ....core.surface_waves.active.ftan import ftan

        settings, shots = self.settings(run), read_shots(run, stack=True)
        self.finish(run, shots, ftan(shots.gathers, **settings))
