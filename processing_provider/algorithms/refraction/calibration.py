"""The parameters by which every refraction method learns what bedrock is, and the cover's anisotropy."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ....core import Survey
from ....core.numerics import Floats
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import number_parameter
from ...framework.run import Run
from ...layers.boreholes import add_boreholes_parameter, add_well_times_parameter, read_boreholes, read_well_times
from ...layers.geology import add_faults_parameter, read_faults

if TYPE_CHECKING:
    from ...layers.survey import SurveyInput


def add_calibration_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `survey_with_evidence` and `RefractionMethod.read` read."""
    add_boreholes_parameter(algorithm)
    add_well_times_parameter(algorithm)
    add_faults_parameter(algorithm)
    algorithm.add(
        number_parameter("BEDROCK_VELOCITY", tr("Bedrock velocity (m/s)"), None, 100, 8000),
        tr("Bedrock begins where the ground is this fast. If empty, the method chooses, and the report says how."),
    )
    algorithm.add(
        number_parameter("COVER_ANISOTROPY", tr("Anisotropy of the cover"), None, 0.5, 2),
        tr(
            "Velocity along the bedding over that across it, usually 1 to 1.25. Depths are divided by it. If empty, "
            "it is calibrated from boreholes, well times and buried shots; without those it is 1."
        ),
        advanced=True,
    )
    algorithm.add(
        number_parameter("COVER_ANISOTROPY_SD", tr("Standard deviation of that anisotropy"), 0, 0, 0.5, optional=True),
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
