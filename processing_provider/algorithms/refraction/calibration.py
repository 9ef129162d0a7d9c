"""The parameters by which every refraction method learns what bedrock is, and the cover's anisotropy."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsProcessingParameterNumber

from ....core import Survey
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.run import Run
from ...layers.boreholes import add_boreholes_parameter, add_well_times_parameter, read_boreholes, read_well_times
from ...layers.geology import add_faults_parameter, read_faults

if TYPE_CHECKING:
    from ...layers.survey import SurveyInput


def add_calibration_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `survey_with_evidence` and `Method.read` read."""
    add_boreholes_parameter(algorithm)
    add_well_times_parameter(algorithm)
    add_faults_parameter(algorithm)
    kind = QgsProcessingParameterNumber.Type.Double
    label = tr("Bedrock velocity (m/s)")
    algorithm.add(
        QgsProcessingParameterNumber("BEDROCK_VELOCITY", label, kind, optional=True, minValue=100, maxValue=8000),
        tr("Bedrock begins where the ground is this fast. If empty, the method chooses, and the report says how."),
    )
    label = tr("Anisotropy of the cover")
    algorithm.add(
        QgsProcessingParameterNumber("COVER_ANISOTROPY", label, kind, optional=True, minValue=0.5, maxValue=2),
        tr(
            "Velocity along the bedding over that across it, usually 1 to 1.25. Depths are divided by it. If empty, "
            "it is calibrated from boreholes, well times and buried shots; without those it is 1."
        ),
        advanced=True,
    )
    label = tr("Standard deviation of that anisotropy")
    algorithm.add(
        QgsProcessingParameterNumber("COVER_ANISOTROPY_SD", label, kind, 0, optional=True, minValue=0, maxValue=0.5),
        tr("How sure the given anisotropy is. It goes into the depths' standard deviations."),
        advanced=True,
    )


def survey_with_evidence(run: Run, given: SurveyInput) -> Survey:
    """Return the survey together with its boreholes, well times and faults."""
    boreholes, well_times = read_boreholes(run, given.frame), read_well_times(run, given.frame)
    faults = read_faults(run, given.frame, *geophone_places(given.survey))
    return replace(given.survey, boreholes=boreholes, well_times=well_times, faults=faults)


def geophone_places(survey: Survey) -> tuple[Floats, Floats]:
    """Return x and y in local m of all geophones."""
    geophones = [line.geophones for line in survey.lines]
    return np.concatenate([one.x for one in geophones]), np.concatenate([one.y for one in geophones])
