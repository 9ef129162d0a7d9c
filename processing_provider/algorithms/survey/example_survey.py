"""`bedrock:examplesurvey`: a forward-modelled survey over known bedrock."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterCrs, QgsProcessingParameterPoint

from ....core import Survey
from ....core.example import HALF_WIDTH, bedrock_depth, example_survey, ground_level
from ....core.figures.palette import DEPTH_RAMP, ELEVATION_RAMP
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.crs import map_crs
from ...framework.frame import Frame
from ...framework.parameters import number_parameter, raster_output
from ...framework.rasters import write_raster
from ...framework.run import Run
from ...framework.styles import raster_style
from ...layers.survey_outputs import add_survey_outputs, write_survey

DEFAULT_CRS, DEFAULT_CENTRE = "EPSG:32632", (500_000.0, 5_000_000.0)
CELLS = 220  # along each side of the rasters


class ExampleSurvey(BedrockAlgorithm):
    ID = "examplesurvey"

    def displayName(self) -> str:
        return tr("Create example survey")

    def tags(self) -> list[str]:
        return tr("seismic,refraction,example,demo,synthetic,forward model,tutorial").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Invents a site of soil over rock with a buried channel, lays six crossing lines on it, and computes "
            "their first arrivals by ray tracing.\n"
            "Give the geophones, the shots and the DEM to Map bedrock, then compare its map with the true depth."
        )

    def declare(self) -> None:
        self.add(
            number_parameter("COVER_VELOCITY", tr("Soil velocity (m/s)"), 600, 100, 5000),
            tr("P-wave velocity above the rock."),
        )
        self.add(
            number_parameter("BEDROCK_VELOCITY", tr("Bedrock velocity (m/s)"), 3000, 200, 8000),
            tr("P-wave velocity of the rock. It must be above the soil's."),
        )
        self.add(
            number_parameter("NOISE", tr("Picking noise (ms)"), 0.5, 0, 10),
            tr("Standard deviation of the random error added to each time."),
        )
        self.add(
            number_parameter("SEED", tr("Random seed"), 1, 0, whole=True),
            tr("The same seed gives the same noise."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterPoint("LOCATION", tr("Centre of the site"), optional=True),
            tr("Where to put the site. If empty, it lies in the middle of the area that the CRS covers."),
            advanced=True,
        )
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True),
            tr("CRS of the outputs. If empty, it is that of the centre, or else UTM zone 32N."),
            advanced=True,
        )
        add_survey_outputs(self, picks_table=False)
        self.add(raster_output("DEM", tr("Ground level (m)")), tr("The height of the invented ground."))
        self.add(
            raster_output("TRUE_DEPTH", tr("True depth to bedrock (m)")),
            tr("The depth from which the times were computed."),
        )

    def execute(self, run: Run) -> None:
        frame, east, north = self._site(run)
        cover, rock, noise = (
            self.parameterAsDouble(run.parameters, name, run.context)
            for name in ("COVER_VELOCITY", "BEDROCK_VELOCITY", "NOISE")
        )
        seed = self.parameterAsInt(run.parameters, "SEED", run.context)
        lines = [
            replace(
                line,
                geophones=replace(line.geophones, x=line.geophones.x + east, y=line.geophones.y + north),
                shots=replace(line.shots, x=line.shots.x + east, y=line.shots.y + north),
            )
            for line in example_survey(cover, rock, noise / 1000, seed, run.progress.part(0.0, 0.9)).lines
        ]
        across, up = HALF_WIDTH * np.array([[-1, 1, 1, -1], [-1, -1, 1, 1]])
        x, y = frame.from_local(east + across, north + up)
        width, height = np.ptp(x) / CELLS, np.ptp(y) / CELLS
        centres = np.arange(CELLS) + 0.5
        cell_x, cell_y = frame.to_local(*np.meshgrid(x.min() + width * centres, y.max() - height * centres))
        geotransform = (x.min(), width, 0, y.max(), 0, -height)
        for name, surface, ramp in (("DEM", ground_level, ELEVATION_RAMP), ("TRUE_DEPTH", bedrock_depth, DEPTH_RAMP)):
            values = surface(cell_x - east, cell_y - north)
            write_raster(run, name, values, geotransform, frame.crs, raster_style(values, ramp))
        write_survey(run, Survey(tuple(lines)), frame, picks_table=False)

    def _site(self, run: Run) -> tuple[Frame, float, float]:
        """Return the frame, and the site's centre in it."""
        context = run.context.transformContext()
        crs = run.crs("CRS")
        if run.is_set("LOCATION"):
            crs = crs if crs.isValid() else run.crs("LOCATION")
            point = run.point("LOCATION", crs)
            x, y = np.array([point.x()]), np.array([point.y()])
        elif crs.isValid():
            middle = crs.bounds().center()
            degrees = Frame(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
            x, y = degrees.from_local(np.array([middle.x()]), np.array([middle.y()]))
        else:
            crs = QgsCoordinateReferenceSystem(DEFAULT_CRS)
            x, y = np.array(DEFAULT_CENTRE)[:, None]
        frame = Frame.around(float(x[0]), float(y[0]), map_crs(crs), context)
        east, north = frame.to_local(x, y)
        return frame, float(east[0]), float(north[0])
