"""A function for each refraction method, which `core.refraction` offers to scripts.

The keywords are those of `MapSettings`. A line that cannot be interpreted is skipped with a finding, and
`BedrockError` is raised if none is left. The textbook methods take the cover as isotropic unless they are told
otherwise; `anisotropy=None` calibrates it, as Processing and `map_bedrock` do.
"""

from __future__ import annotations

from ..progress import SILENT, Progress
from ..section import Interpretation
from ..survey import Survey
from .interpretation import interpret
from .settings import MapSettings


def invert_combined(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    anisotropy: float | None = None,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    shear_waves: bool = False,
    progress: Progress = SILENT,
) -> Interpretation:
    """Fit a family of layered models and a smooth one, and return their weighted mean.

    Each section's `tomogram` is the mean of their velocities. Lines are tied where they meet each other or a borehole.
    """
    settings = MapSettings(
        "combined",
        layers=layers,
        cover_exponent=cover_exponent,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
        shear_waves=shear_waves,
    )
    return interpret(survey, settings, progress)


def invert_layered(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    anisotropy: float | None = None,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Find the layers that explain a survey's first arrivals, by tracing rays through them.

    Neighbouring lines share one number of layers and one law for the top layer, and are tied where they meet each other
    or a borehole. Picks that carry a layer are traced through it.
    """
    settings = MapSettings(
        "layered",
        layers=layers,
        cover_exponent=cover_exponent,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_tomography(
    survey: Survey,
    *,
    smoothing: float | None = None,
    start_from_layers: bool = False,
    anisotropy: float | None = None,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Find a smooth velocity section under each line; it is the section's `tomogram`.

    Refractors are iso-velocity lines, and bedrock is that of `bedrock_velocity`, or else of the top of rock.
    """
    settings = MapSettings(
        "tomography",
        smoothing=smoothing,
        start_from_layers=start_from_layers,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_intercept_time(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    cover_velocity: float | None = None,
    anisotropy: float | None = 1.0,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Read plane layers from the slopes and intercept times of each reversed pair of shots (Adachi 1954).

    A line shot from one end only is read as flat layers.
    """
    settings = MapSettings(
        "intercept_time",
        layers=layers,
        cover_exponent=cover_exponent,
        cover_velocity=cover_velocity,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_plus_minus(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    cover_velocity: float | None = None,
    reciprocal_time: float | None = None,
    anisotropy: float | None = 1.0,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Find the deepest refractor's velocity from minus times, and its depths from plus times (Hagedoorn 1959)."""
    settings = MapSettings(
        "plus_minus",
        layers=layers,
        cover_exponent=cover_exponent,
        cover_velocity=cover_velocity,
        reciprocal_time=reciprocal_time,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_grm(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    cover_velocity: float | None = None,
    reciprocal_time: float | None = None,
    xy: float | None = None,
    use_average_velocity: bool = False,
    anisotropy: float | None = 1.0,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Find the deepest refractor from pairs of rays that leave it at one point, and surface `xy` apart (Palmer 1980).

    If nothing tells the cover's velocity, depths come from XY whatever `use_average_velocity` says.
    """
    settings = MapSettings(
        "grm",
        layers=layers,
        cover_exponent=cover_exponent,
        cover_velocity=cover_velocity,
        reciprocal_time=reciprocal_time,
        xy=xy,
        use_average_velocity=use_average_velocity,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_time_term(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    cover_velocity: float | None = None,
    reciprocal_time: float | None = None,
    anisotropy: float | None = 1.0,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Fit a delay to every shot and geophone, and a velocity to each refractor (Scheidegger and Willmore 1957)."""
    settings = MapSettings(
        "time_term",
        layers=layers,
        cover_exponent=cover_exponent,
        cover_velocity=cover_velocity,
        reciprocal_time=reciprocal_time,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)


def invert_emergence_angle(
    survey: Survey,
    *,
    layers: int | None = None,
    cover_exponent: float | None = None,
    cover_velocity: float | None = None,
    reciprocal_time: float | None = None,
    anisotropy: float | None = 1.0,
    anisotropy_sd: float = 0.0,
    bedrock_velocity: float | None = None,
    progress: Progress = SILENT,
) -> Interpretation:
    """Rebuild each refractor, from the top down, from the angles at which its head waves emerge (Contini et al. 1958).

    Bedrock starts from one of the survey's boreholes if that lies on the line, and otherwise from its delay times.
    """
    settings = MapSettings(
        "emergence_angle",
        layers=layers,
        cover_exponent=cover_exponent,
        cover_velocity=cover_velocity,
        reciprocal_time=reciprocal_time,
        anisotropy=anisotropy,
        anisotropy_sd=anisotropy_sd,
        bedrock_velocity=bedrock_velocity,
    )
    return interpret(survey, settings, progress)
