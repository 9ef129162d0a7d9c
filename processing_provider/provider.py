"""The `bedrock` provider and the list of its algorithms."""

from __future__ import annotations

from importlib import import_module
from pathlib import Path

from qgis.core import Qgis, QgsMessageLog, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .requirements import missing_packages_message, tr

# Module under algorithms/, and its class.
ALGORITHMS: tuple[tuple[str, str], ...] = (
    ("example_survey", "ExampleSurvey"),
    ("import_picks", "ImportPicks"),
    ("check_picks", "CheckPicks"),
    ("pick_first_breaks", "PickFirstBreaks"),
    ("export_picks", "ExportPicks"),
    ("map_bedrock", "MapBedrock"),
    ("interpolate", "Interpolate"),
    ("fit_velocity_law", "FitVelocityLaw"),
    ("emergence_angle", "EmergenceAngle"),
    ("layered", "Layered"),
    ("tomography", "Tomography"),
    ("intercept_time", "InterceptTime"),
    ("delay_time", "PlusMinus"),
    ("delay_time", "Grm"),
    ("delay_time", "TimeTerm"),
    ("excavation", "Excavation"),
    ("founding_depth", "FoundingDepth"),
    ("rock_probability", "RockProbability"),
    ("refractor_velocity", "RefractorVelocity"),
    ("cross_sections", "CrossSections"),
    ("design_survey", "DesignSurvey"),
    ("next_investigations", "NextInvestigations"),
    ("passive", "PassiveArray"),
    ("passive", "Remi"),
    ("merge_curves", "MergeCurves"),
    ("hvsr", "SpectralRatio"),
    ("ground_class_map", "GroundClassMap"),
    ("building_resonance", "BuildingResonance"),
    ("pick_downhole", "PickDownhole"),
    ("downhole", "Downhole"),
    ("ground_parameters", "DeriveGroundParameters"),
    ("active_dispersion", "MultichannelAnalysis"),
    ("active_dispersion", "ReceiverPairs"),
    ("active_dispersion", "GroupVelocity"),
    ("invert_dispersion", "InvertDispersion"),
    ("rolling_masw", "RollingMasw"),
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
