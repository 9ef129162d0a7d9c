"""The imports that have a preview."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from ...core.formats.tables.roles import Vocabulary
from ...core.formats.tables.vocabulary import boreholes, coordinates, picks
from ...core.translation import tr
from ...processing_provider.algorithms.survey.import_boreholes import ImportBoreholes
from ...processing_provider.algorithms.survey.import_picks import LENGTH_CHOICES, TIME_CHOICES, ImportPicks
from .pictures import View, hole_views, line_views


@dataclass(frozen=True, eq=False)
class FileList:
    """A `parameter` that takes files, and the parameter `columns` that gives their tables the roles of `vocabulary`.

    That holds one list of roles for all the files or, if `named`, a list for each table. `units` are the
    parameters that overrule the units of columns, each with the units that its choices stand for.
    """

    parameter: str
    columns: str
    vocabulary: Vocabulary
    title: Callable[[], str]
    named: bool = False
    units: Mapping[str, Sequence[str | None]] = field(default_factory=dict)

    def set_units(self, parameters: Mapping[str, Any]) -> list[str]:
        """Return the units that these parameters impose."""
        return [unit for name, choices in self.units.items() if (unit := choices[parameters.get(name, 0)])]


@dataclass(frozen=True, eq=False)
class ImportKind:
    """An algorithm with a method `read`, from whose result `views` makes the pictures.

    The first of `files` is needed. `usual` are the settings to offer first. `layers` are the outputs to load.
    If it `has_lines`, each view is a line, which some file is likely to be named after.
    """

    algorithm: type[Any]
    files: tuple[FileList, ...]
    usual: tuple[str, ...]
    layers: tuple[str, ...]
    views: Callable[..., list[View]]
    has_lines: bool = False


PICKS = ImportKind(
    ImportPicks,
    (
        FileList(
            "INPUT",
            "COLUMNS",
            picks.VOCABULARY,
            lambda: tr("Pick files"),
            units={"TIME_UNIT": TIME_CHOICES, "LENGTH_UNIT": LENGTH_CHOICES},
        ),
        FileList("COORDINATES", "COORDINATE_COLUMNS", coordinates.VOCABULARY, lambda: tr("Coordinate files")),
        FileList("PROFILES", "PROFILE_COLUMNS", coordinates.PROFILE, lambda: tr("Height profiles")),
    ),
    ("DEM", "LINES", "DISTANCES", "TIME_UNIT", "LENGTH_UNIT", "SHOT_POSITION"),
    ("GEOPHONES", "SHOTS", "PICKS"),
    line_views,
    has_lines=True,
)
BOREHOLES = ImportKind(
    ImportBoreholes,
    (FileList("INPUT", "COLUMNS", boreholes.VOCABULARY, lambda: tr("Borehole files"), named=True),),
    ("ROCK_FROM", "ROCK_GRADE", "ROCK_THICKNESS", "LENGTH_UNIT", "DEM"),
    ("OUTPUT",),
    hole_views,
)
