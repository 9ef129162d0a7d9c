"""bedrock:passivearray and bedrock:remi"""

from __future__ import annotations

import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterPoint,
    QgsProcessingParameterString,
)

from ....core.picking.geometry import Geometry
from ....core.surface_waves.passive.array_noise import read_line_noise
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import FILES, POINTS, add_field_parameter, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...layers.curves import SiteCurve, add_curve_outputs, write_curves
from .array_input import PlacedArray, read_array

METHODS = ("esac", "spac", "fk", "capon", "music")


class PassiveAlgorithm(BedrockAlgorithm):
    """What the passive methods share, once their records are read."""

    def add_shared(self) -> None:
        """Declare the ranges and the outputs."""
        band = tr("The curve is sought in this range, and kept where the layout resolves it.")
        self.add(number_parameter("FMIN", tr("Lowest frequency (Hz)"), 1, 0.05, 500), band)
        self.add(number_parameter("FMAX", tr("Highest frequency (Hz)"), 50, 0.05, 500), band)
        self.add(
            QgsProcessingParameterString("SITE", tr("Name of the site"), optional=True),
            tr("Names the curve in its table and in the report."),
        )
        self.add(number_parameter("VMIN", tr("Lowest velocity (m/s)"), 50, 10, 10000), band, advanced=True)
        self.add(number_parameter("VMAX", tr("Highest velocity (m/s)"), 2000, 10, 10000), band, advanced=True)
        text = tr("If empty, 10 s or eight periods of the lowest frequency; less for short records.")
        self.add(number_parameter("WINDOW", tr("Window length (s)"), None, 0.1, 3600), text, advanced=True)
        text = tr("Needed only for text without a column of times.")
        self.add(number_parameter("SAMPLE_RATE", tr("Sample rate (Hz)"), None, 0.1, 1e6), text, advanced=True)
        add_curve_outputs(self)
        add_report_output(self, tr("The image with the curve, its limits, and the warnings."))
        self.add_result("WAVELENGTH_MIN", tr("Shortest wavelength resolved (m)"))
        self.add_result("WAVELENGTH_MAX", tr("Longest wavelength resolved (m)"))

    def analyse(self, run: Run, array: PlacedArray, method: str, label: str) -> None:
        """Find the curve and write it. `label` is what the report calls the method."""
        from ....core.surface_waves.passive.analysis import passive_curve

        low, high, slowest, fastest = (run.number(one) or 0.0 for one in ("FMIN", "FMAX", "VMIN", "VMAX"))
        run.log(array.noise.findings)
        progress = run.progress.part(0.2, 0.8)
        result = passive_curve(array.noise, method, (low, high), (slowest, fastest), run.number("WINDOW"), progress)
        run.log(one for one in result.findings if one not in array.noise.findings)
        site = self.parameterAsString(run.parameters, "SITE", run.context).strip() or array.name
        if run.is_set("REPORT"):
            from ....core.figures.reports.passive import passive_document

            write_report(run, passive_document(result, label, site), run.progress.part(0.8, 1))
        write_curves(run, [SiteCurve(result.curve, site, array.x, array.y)], array.crs, result.image)
        shortest, longest = result.curve.wavelength_limits
        run.results.update(WAVELENGTH_MIN=float(shortest), WAVELENGTH_MAX=float(longest))


class PassiveArray(PassiveAlgorithm):
    """A dispersion curve from ambient noise on a 2-D array."""

    ID = "passivearray"

    def displayName(self) -> str:
        return tr("Passive array (ESAC, SPAC, f-k)")

    def tags(self) -> list[str]:
        return tr("esac,spac,f-k,capon,music,beamforming,mam,noise,microtremor,array,dispersion,rayleigh").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the Rayleigh dispersion curve in vertical noise that four or more stations recorded at the same "
            "time, with its errors and the wavelengths that the layout resolves.\n"
            "ESAC and SPAC suit noise from all sides, and reach the longest waves. The f-k methods suit noise from "
            "one side, and need more stations. Run one of each kind, and compare them in Merge dispersion curves."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterFeatureSource("LOCATIONS", tr("Array stations"), [POINTS]),
            tr(
                "Points whose name is a record's station code or file name, or with a field file (beside the layer, "
                "with * or separated by ;). For one file of all stations, give a field channel, counted from 1."
            ),
        )
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Noise records"), FILES, optional=True),
            tr("miniSEED, SAF, SEG-2 or text. Not needed if the stations name their files."),
        )
        self.add(
            QgsProcessingParameterEnum("METHOD", tr("Method"), _labels(), defaultValue=0),
            tr("SPAC needs rings of stations, such as nested triangles. The others take any 2-D layout."),
        )
        self.add_shared()
        add_field_parameter(self, "NAME_FIELD", tr("Array stations: name field"), "LOCATIONS")
        add_field_parameter(self, "FILE_FIELD", tr("Array stations: file field"), "LOCATIONS")

    def execute(self, run: Run) -> None:
        choice = self.parameterAsEnum(run.parameters, "METHOD", run.context)
        self.analyse(run, read_array(run, run.progress.part(0, 0.2)), METHODS[choice], _labels()[choice])


class Remi(PassiveAlgorithm):
    """A dispersion curve from ambient noise on a line of geophones."""

    ID = "remi"

    def displayName(self) -> str:
        return tr("ReMi (noise on a line)")

    def tags(self) -> list[str]:
        return tr("remi,refraction microtremor,noise,passive,line,dispersion,rayleigh").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Finds the Rayleigh dispersion curve in noise recorded on a straight spread, along the slow edge of its "
            "slowness-frequency image. Give ten or more records of 30 s.\n"
            "A line cannot tell where waves come from. If none travel along it, the velocities are too high, so check "
            "them against an active record in Merge dispersion curves."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Noise records"), FILES),
            tr("SEG-2, SEG-Y, SU or text, all of one spread."),
        )
        self.add(
            number_parameter("SPACING", tr("Geophone spacing (m)"), None, 0.05, 1000),
            tr("Overrides the positions in the headers and in the geometry tables."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers("GEOMETRY", tr("Geometry tables"), FILES, optional=True),
            tr("A row for each geophone: channel, x, and perhaps y, in metres. The spacing may be uneven."),
        )
        self.add(
            QgsProcessingParameterPoint("LOCATION", tr("Middle of the spread"), optional=True),
            tr("Puts the curve, and the profile made from it, on the map."),
        )
        self.add_shared()

    def execute(self, run: Run) -> None:
        paths, rate = run.paths("INPUT"), run.number("SAMPLE_RATE")
        geometry = Geometry(run.paths("GEOMETRY"))
        noise = read_line_noise(paths, geometry, run.number("SPACING"), rate and 1 / rate, run.progress.part(0, 0.2))
        middle, crs = (math.nan, math.nan), QgsCoordinateReferenceSystem()
        if run.is_set("LOCATION"):
            point = run.point("LOCATION")
            middle, crs = (point.x(), point.y()), run.crs("LOCATION")
        self.analyse(run, PlacedArray(noise, paths[0].stem, *middle, crs), "remi", "ReMi")


def _labels() -> list[str]:
    return ["ESAC", "SPAC", tr("f-k, conventional"), tr("f-k, high-resolution (Capon)"), "f-k, MUSIC"]
