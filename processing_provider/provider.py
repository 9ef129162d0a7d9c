"""The `bedrock` provider and the list of its algorithms."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .requirements import missing_packages_message, tr

# Module under algorithms/, and its class.
ALGORITHMS: tuple[tuple[str, str], ...] = (
    ("survey.example_survey", "ExampleSurvey"),
    ("survey.import_picks", "ImportPicks"),
    ("survey.import_boreholes", "ImportBoreholes"),
    ("survey.check_picks", "CheckPicks"),
    ("survey.pick_first_breaks", "PickFirstBreaks"),
    ("survey.export_picks", "ExportPicks"),
    ("mapping.map_bedrock", "MapBedrock"),
    ("mapping.interpolate", "Interpolate"),
    ("refraction.fit_velocity_law", "FitVelocityLaw"),
    ("refraction.interpret_lines", "EmergenceAngle"),
    ("refraction.interpret_lines", "Layered"),
    ("refraction.velocity_sections", "Combined"),
    ("refraction.velocity_sections", "Tomography"),
    ("refraction.interpret_lines", "InterceptTime"),
    ("refraction.interpret_lines", "PlusMinus"),
    ("refraction.interpret_lines", "Grm"),
    ("refraction.interpret_lines", "TimeTerm"),
    ("planning.excavation", "Excavation"),
    ("planning.founding_depth", "FoundingDepth"),
    ("planning.rock_probability", "RockProbability"),
    ("mapping.refractor_velocity", "RefractorVelocity"),
    ("mapping.cross_sections", "CrossSections"),
    ("planning.design_survey", "DesignSurvey"),
    ("planning.next_investigations", "NextInvestigations"),
    ("surface_waves.passive", "PassiveArray"),
    ("surface_waves.passive", "Remi"),
    ("surface_waves.merge_curves", "MergeCurves"),
    ("ground.hvsr", "SpectralRatio"),
    ("ground.ground_class_map", "GroundClassMap"),
    ("ground.building_resonance", "BuildingResonance"),
    ("ground.pick_downhole", "PickDownhole"),
    ("ground.downhole", "Downhole"),
    ("ground.ground_parameters", "DeriveGroundParameters"),
    ("surface_waves.active_dispersion", "MultichannelAnalysis"),
    ("surface_waves.active_dispersion", "ReceiverPairs"),
    ("surface_waves.active_dispersion", "GroupVelocity"),
    ("surface_waves.invert_dispersion", "InvertDispersion"),
    ("surface_waves.rolling_masw", "RollingMasw"),
)


class BedrockProvider(QgsProcessingProvider):
    """Lists the algorithms even when a package is missing; running one then names the package."""

    def id(self) -> str:
        return "bedrock"

    def name(self) -> str:
        return "Seismic Bedrock"

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        # QGIS 4 asks only this, for pairs of GDAL driver and extension.
        return [("GTiff", "tif")]

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        # QGIS 3 asks only this.
        return [extension for _, extension in self.supportedOutputRasterLayerFormatAndExtensions()]

    def warningMessage(self) -> str:
        # Without numpy not even the parameters can be described, so the toolbox has to carry the message.
        return missing_packages_message(("numpy",))

    def loadAlgorithms(self) -> None:
        if self.warningMessage():
            QgsMessageLog.logMessage(self.warningMessage(), self.name(), Qgis.MessageLevel.Critical)
            return
        from ..core.translation import set_translator

        set_translator(tr)
        for module, name in ALGORITHMS:
            self.addAlgorithm(getattr(import_module(f".algorithms.{module}", __package__), name)())
