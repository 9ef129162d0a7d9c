"""The settings by which a user overrides how pick files are joined, and how their coordinates and heights are read."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterString

from ....core.assembly.file_lines import LineFiles
from ....core.assembly.placing import Distances
from ....core.formats.tables.columns import split_choice
from ....core.formats.tables.vocabulary.coordinates import PROFILE, VOCABULARY
from ....core.translation import tr
from ....core.units import METRES
from ...framework.algorithm import BedrockAlgorithm
from ...framework.height_units import chosen_unit, unit_names
from ...framework.run import Run
from ...layers.placing import is_taped

JOIN_CHOICES = (None, True, False)


def add_table_overrides(algorithm: BedrockAlgorithm) -> None:
    """Declare JOIN_FILES, COORDINATE_COLUMNS, PROFILE_COLUMNS and TABLE_HEIGHT_UNIT."""
    ways = [tr("Automatic"), tr("All files are one line"), tr("Each file is a line")]
    for parameter, help_text in (
        (
            QgsProcessingParameterEnum("JOIN_FILES", tr("Joining of files"), ways, defaultValue=0),
            tr("Automatic joins files of one shot each that share a folder and, but for the shot, a name."),
        ),
        (
            QgsProcessingParameterString("COORDINATE_COLUMNS", VOCABULARY.setting(), optional=True),
            tr(
                "What each column holds, from left to right, such as: name north east - z:ft. The roles are east, "
                "north, lon, lat, z, chainage, tape, g and s (geophone and shot numbers), name, type and line; - skips."
            ),
        ),
        (
            QgsProcessingParameterString("PROFILE_COLUMNS", PROFILE.setting(), optional=True),
            tr("Likewise, such as: - chainage z. The roles are chainage, tape, z, g, name and line."),
        ),
        (
            QgsProcessingParameterEnum(
                "TABLE_HEIGHT_UNIT", tr("Height unit of coordinate files and profiles"), unit_names(), defaultValue=0
            ),
            tr(
                "For heights whose heading has no unit. Automatic is the length unit if you set one, or else that of "
                "the table's other lengths, or else metres."
            ),
        ),
    ):
        algorithm.add(parameter, help_text, advanced=True)


def read_line_files(run: Run, length_unit: str | None) -> tuple[LineFiles, Distances]:
    """Return the listed files and how to read them. `length_unit` is the one that the user set for the picks."""
    join = JOIN_CHOICES[run.algorithm.parameterAsEnum(run.parameters, "JOIN_FILES", run.context)]
    coordinates, profiles = (
        split_choice(run.algorithm.parameterAsString(run.parameters, name, run.context))
        for name in ("COORDINATE_COLUMNS", "PROFILE_COLUMNS")
    )
    unit = chosen_unit(run, "TABLE_HEIGHT_UNIT") or METRES.get(length_unit or "")
    given = LineFiles(run.paths("INPUT"), run.paths("COORDINATES"), run.paths("PROFILES"), join)
    return given, Distances(is_taped(run), unit, coordinates, profiles)
