"""The refraction methods and their parameters, with those by which all learn what bedrock is and how to calibrate."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Callable

import numpy as np
from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ....core import BedrockError, Survey
from ....core.numerics import Floats
from ....core.site.settings import MapSettings
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import number_parameter
from ...framework.run import Run
from ...layers.boreholes import (
    add_boreholes_parameter,
    add_well_times_parameter,
    boreholes_and_findings,
    read_well_times,
)
from ...layers.geology import add_faults_parameter, read_faults

if TYPE_CHECKING:
    from ...layers.survey import SurveyInput

COVER_EXPONENTS = (None, 0.0, 1.0, 0.5, 0.25)  # nu, by the choices of COVER_LAW


@dataclass(frozen=True)
class Setting:
    """`add` declares parameters, and `read` gives their values as fields of `MapSettings`."""

    add: Callable[[BedrockAlgorithm], None]
    read: Callable[[Run], dict[str, Any]]


@dataclass(frozen=True)
class RefractionMethod:
    """`name` is the core's, and `label` gives the translated one."""

    name: str
    label: Callable[[], str]
    settings: tuple[Setting, ...]

    def read(self, run: Run, **others: Any) -> MapSettings:
        """Return the method's own settings, those of `add_calibration_parameters`, and any `others`."""
        own = {name: value for setting in self.settings for name, value in setting.read(run).items()}
        return MapSettings(
            self.name,
            bedrock_velocity=run.number("BEDROCK_VELOCITY"),
            shear_waves=run.algorithm.parameterAsBoolean(run.parameters, "SHEAR_WAVES", run.context),
            anisotropy=run.number("COVER_ANISOTROPY"),
            anisotropy_sd=run.number("COVER_ANISOTROPY_SD") or 0.0,
            **own,
            **others,
        )


def _add_layer_count(algorithm: BedrockAlgorithm) -> None:
    algorithm.add(
        number_parameter("LAYERS", tr("Number of layers (0 = automatic)"), 0, 0, 4, whole=True, optional=True),
        tr("From 2 to 4, bedrock included. Leave it at 0 to let the picks decide."),
    )


def _read_layer_count(run: Run) -> int | None:
    """Return the number of layers, or None to let the picks decide."""
    layers = int(run.number("LAYERS") or 0)
    if layers == 1:
        raise BedrockError(tr("One layer has no refractor. Set the number of layers to 2, 3 or 4, or 0 for automatic."))
    return layers or None


def _add_cover_velocity(algorithm: BedrockAlgorithm) -> None:
    algorithm.add(
        number_parameter("COVER_VELOCITY", tr("Velocity of the top layer (m/s)"), None, 30, 8000),
        tr("For the textbook methods. Leave it empty to measure it from the direct waves."),
    )


def add_cover_law(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_cover_law` reads."""
    laws = [
        tr("Automatic"),
        tr("Uniform"),
        tr("Linear growth with depth (nu = 1)"),
        tr("Square-root growth (nu = 1/2)"),
        tr("Fourth-root growth (nu = 1/4)"),
    ]
    algorithm.add(
        QgsProcessingParameterEnum("COVER_LAW", tr("Velocity law of the top layer"), laws, defaultValue=0),
        tr("Uniform, or V = V0 (1 + mu z)^nu with V0 and mu fitted. Automatic lets the picks decide."),
        advanced=True,
    )
    algorithm.add(
        number_parameter("COVER_EXPONENT", tr("Other exponent nu of the top layer"), None, 0.1, 1),
        tr("Fixes a graded top layer with this exponent, whatever law is chosen above."),
        advanced=True,
    )


def read_cover_law(run: Run) -> float | None:
    """Return the top layer's exponent: 0 for a uniform layer, None to let the picks decide."""
    chosen = run.algorithm.parameterAsEnum(run.parameters, "COVER_LAW", run.context)
    return run.number("COVER_EXPONENT") or COVER_EXPONENTS[chosen]


def _add_reciprocal_time(algorithm: BedrockAlgorithm) -> None:
    algorithm.add(
        number_parameter("RECIPROCAL_TIME", tr("Reciprocal time (ms)"), None, 1, 5000),
        tr(
            "For the methods that use reversed curves: the bedrock head wave's time between the shots nearest to the "
            "two ends of the line. Leave it empty to take it from the picks, and always if the lines differ."
        ),
    )


def _read_reciprocal_time(run: Run) -> dict[str, Any]:
    milliseconds = run.number("RECIPROCAL_TIME")
    return {"reciprocal_time": None if milliseconds is None else milliseconds / 1000}


def _add_grm_settings(algorithm: BedrockAlgorithm) -> None:
    algorithm.add(
        number_parameter("XY", tr("XY of the GRM (m)"), None, 0, 1000),
        tr("The distance between the two geophones of a time-depth. Leave it empty to have it chosen for each line."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterBoolean("AVERAGE_VELOCITY", tr("GRM depths by average velocity"), defaultValue=False),
        tr("Take one velocity for all the cover from the optimum XY. It is coarse, but allows for hidden layers."),
        advanced=True,
    )


def _read_grm_settings(run: Run) -> dict[str, Any]:
    averaged = run.algorithm.parameterAsBoolean(run.parameters, "AVERAGE_VELOCITY", run.context)
    return {"xy": run.number("XY"), "use_average_velocity": averaged}


def _add_tomography_settings(algorithm: BedrockAlgorithm) -> None:
    starts = [tr("Fitted gradient"), tr("Layered inversion")]
    algorithm.add(
        QgsProcessingParameterEnum("START_MODEL", tr("Starting model of the tomography"), starts, defaultValue=0),
        tr("A gradient presumes no interface. Layers keep a sharp top of rock sharper, and take longer."),
        advanced=True,
    )
    algorithm.add(
        number_parameter("SMOOTHING", tr("Smoothing of the tomography"), None, 0.01, 10_000),
        tr("Larger is smoother. If empty it is chosen for each line, from 1 to 3, and stated on its section."),
        advanced=True,
    )


def _read_tomography_settings(run: Run) -> dict[str, Any]:
    start = run.algorithm.parameterAsEnum(run.parameters, "START_MODEL", run.context)
    return {"smoothing": run.number("SMOOTHING"), "start_from_layers": start == 1}


_LAYERS = Setting(_add_layer_count, lambda run: {"layers": _read_layer_count(run)})
_COVER_LAW = Setting(add_cover_law, lambda run: {"cover_exponent": read_cover_law(run)})
_COVER_VELOCITY = Setting(_add_cover_velocity, lambda run: {"cover_velocity": run.number("COVER_VELOCITY")})
_REVERSED = (_LAYERS, _COVER_VELOCITY, Setting(_add_reciprocal_time, _read_reciprocal_time), _COVER_LAW)
_GRM = Setting(_add_grm_settings, _read_grm_settings)

LAYERED = RefractionMethod("layered", lambda: tr("Layered inversion"), (_LAYERS, _COVER_LAW))
INTERCEPT_TIME = RefractionMethod(
    "intercept_time", lambda: tr("Intercept time"), (_LAYERS, _COVER_VELOCITY, _COVER_LAW)
)
PLUS_MINUS = RefractionMethod("plus_minus", lambda: tr("Plus-minus"), _REVERSED)
GRM = RefractionMethod("grm", lambda: tr("Generalized reciprocal method (GRM)"), (*_REVERSED, _GRM))
TIME_TERM = RefractionMethod("time_term", lambda: tr("Time-term"), _REVERSED)
EMERGENCE_ANGLE = RefractionMethod("emergence_angle", lambda: tr("Emergence angle"), _REVERSED)
TOMOGRAPHY = RefractionMethod(
    "tomography", lambda: tr("Tomography"), (Setting(_add_tomography_settings, _read_tomography_settings),)
)
COMBINED = RefractionMethod("combined", lambda: tr("Combined models"), (_LAYERS, _COVER_LAW))
# Scripts choose a method by its place here, so new ones go at the end.
METHODS = (LAYERED, INTERCEPT_TIME, PLUS_MINUS, GRM, TIME_TERM, EMERGENCE_ANGLE, TOMOGRAPHY, COMBINED)
DEFAULT_METHOD = METHODS.index(COMBINED)


def add_calibration_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `survey_with_evidence` and `RefractionMethod.read` read."""
    add_boreholes_parameter(algorithm)
    add_well_times_parameter(algorithm)
    add_faults_parameter(algorithm)
    algorithm.add(
        number_parameter("BEDROCK_VELOCITY", tr("Bedrock velocity (m/s)"), None, 100, 8000),
        tr(
            "Bedrock is the first step into ground this fast or, with no step, the level at which the ground reaches "
            "this velocity. If empty it is 2,000 m/s, or 800 m/s for shear waves."
        ),
    )
    algorithm.add(
        QgsProcessingParameterBoolean("SHEAR_WAVES", tr("The picks are of shear waves"), defaultValue=False),
        tr("Rock then begins at 800 m/s unless you give another velocity, and no layer is taken for a water table."),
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
    x, y = geophone_places(given.survey)
    boreholes, findings = boreholes_and_findings(run, given.frame, x, y)
    well_times, faults = read_well_times(run, given.frame), read_faults(run, given.frame, x, y)
    told = (*given.survey.findings, *findings)
    return replace(given.survey, boreholes=boreholes, well_times=well_times, faults=faults, findings=told)


def geophone_places(survey: Survey) -> tuple[Floats, Floats]:
    """Return x and y in local m of all geophones."""
    geophones = [line.geophones for line in survey.lines]
    return np.concatenate([one.x for one in geophones]), np.concatenate([one.y for one in geophones])
