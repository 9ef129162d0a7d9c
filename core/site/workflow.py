"""The main job: from a survey and its geology to sections, a surface and findings."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..findings import Finding
from ..geology import NO_GEOLOGY, Geology
from ..mapping import Stations, Surface, cross_validate, fit_depth, map_surface
from ..mapping.anomalies import Anomalies, RockLine, describe_anomalies, find_site_anomalies
from ..mapping.grid import Projection
from ..mapping.interfaces import Stack, map_interfaces
from ..mapping.surface import GroundLevel
from ..progress import SILENT, Progress
from ..section import Interpretation, Section
from ..survey import Survey
from ..translation import tr
from .calibrated_stations import calibrate_stations
from .calibration import judged
from .interpretation import interpret_site
from .settings import DEFAULTS, MapSettings
from .validation import BoreholeValidation, compare_with_tomography, leave_out_boreholes


@dataclass(frozen=True, eq=False)
class Details:
    """What further layers and the report are made from. It may change from release to release."""

    anomalies: list[Anomalies]
    interfaces: Stack | None = None
    boreholes: BoreholeValidation | None = None


@dataclass(frozen=True, eq=False)
class BedrockMap:
    """`surface` is None if no line reached bedrock. `findings` are those of every step, the survey's own first."""

    interpretation: Interpretation
    surface: Surface | None
    findings: tuple[Finding, ...]
    details: Details

    @property
    def sections(self) -> tuple[Section, ...]:
        """A section for each line that could be interpreted."""
        return self.interpretation.sections


def map_bedrock(
    survey: Survey,
    geology: Geology = NO_GEOLOGY,
    settings: MapSettings = DEFAULTS,
    progress: Progress = SILENT,
    *,
    ground: GroundLevel | None = None,
    projection: Projection | None = None,
) -> BedrockMap:
    """Interpret every line, calibrate and tie the sections, mark anomalies, krige the depths, and test the map.

    Boreholes and faults serve both the sections and the map, whether they are given on `geology` or on `survey`; on
    both, those of `geology` count. `ground` and `projection` are those of `map_surface`.
    """
    geology = replace(geology, boreholes=geology.boreholes or survey.boreholes, faults=geology.faults or survey.faults)
    survey = replace(survey, boreholes=geology.boreholes, faults=geology.faults)
    progress.announce(tr("Interpreting the lines"))
    interpretation, calibration = interpret_site(survey, geology.points, settings, progress.part(0, 0.7))
    findings = [*survey.findings, *interpretation.findings]
    if settings.method == "layered":
        findings += compare_with_tomography(interpretation, progress.part(0.7, 0.74))

    rock = [RockLine.of(section) for section in interpretation.sections]
    anomalies = find_site_anomalies(rock, progress.part(0.74, 0.75), settings.slow_drop, settings.step_height)
    findings += describe_anomalies(anomalies)

    stations = Stations.from_sections(interpretation.sections)
    if np.isnan(stations.depth).all():
        message = tr(
            "No line reached bedrock, so there is no map. The stations' min_depth says how deep the rays saw; "
            "longer lines or more distant shots would see deeper. A map file that you named is left as it was."
        )
        return BedrockMap(interpretation, None, (*findings, Finding("no_bedrock", message)), Details(anomalies))

    geology = judged(geology, calibration)
    surface, interfaces = _map(stations, geology, settings, progress.part(0.75, 1), ground, projection)
    boreholes = leave_out_boreholes(calibration)
    findings += [*surface.findings, *(() if boreholes is None else boreholes.findings)]
    return BedrockMap(interpretation, surface, tuple(findings), Details(anomalies, interfaces, boreholes))


def map_stations(
    stations: Stations,
    geology: Geology,
    settings: MapSettings,
    progress: Progress,
    ground: GroundLevel | None = None,
    projection: Projection | None = None,
) -> tuple[Surface, Stack | None]:
    """Return the cross-validated surface of bedrock, and the other interfaces if the settings ask for them.

    Boreholes first calibrate stations that state a shared error, unless others have done so already.
    """
    stations, calibration, findings = calibrate_stations(stations, geology, progress.part(0, 0.1))
    surface, stack = _map(stations, judged(geology, calibration), settings, progress.part(0.1, 1), ground, projection)
    return replace(surface, findings=(*findings, *surface.findings)), stack


def _map(
    stations: Stations,
    geology: Geology,
    settings: MapSettings,
    progress: Progress,
    ground: GroundLevel | None,
    projection: Projection | None,
) -> tuple[Surface, Stack | None]:
    others = len(stations.above) + len(stations.below) if settings.interfaces else 0
    first, afterwards = progress.part(0, 1 / (1 + others)), progress.part(1 / (1 + others), 1)
    progress.announce(tr("Mapping the bedrock surface"))
    model = fit_depth(stations, first.part(0, 0.12), geology=geology, max_distance=settings.max_distance)
    surface = map_surface(
        cross_validate(model, first.part(0.12, 0.2)),
        ground=ground,
        cell_size=settings.cell_size,
        max_distance=settings.max_distance,
        projection=projection,
        progress=first.part(0.2, 1),
    )
    if not settings.interfaces:
        return surface, None
    progress.announce(tr("Mapping the other interfaces"))
    stack = map_interfaces(surface, settings.max_distance, afterwards)
    return replace(surface, findings=surface.findings + stack.findings), stack
