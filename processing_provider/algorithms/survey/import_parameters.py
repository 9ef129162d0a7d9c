"""The parameters by which a user overrides how a pick file is read."""

from __future__ import annotations

import re

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterNumber, QgsProcessingParameterString

from ....core.formats.picks.interface import ImportOptions
from ....core.formats.picks.reading import FORMATS
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.run import Run

# Models and scripts store a choice's place, so these lists only ever grow at the end.
FORMAT_CHOICES = (None, "sgt", "vs", "tom", "pck", "gremix", "gli", "pyrefra", "refrapy", "table")
TIME_CHOICES = (None, "s", "ms", "us")
LENGTH_CHOICES = (None, "m", "ft", "usft", "cm", "mm")
DOWN_CHOICES = (None, False, True)
BACKWARDS_CHOICES = (None, "shot", "geophone")


def add_import_parameters(algorithm: BedrockAlgorithm) -> None:
    """Declare what `read_import_options` reads."""
    titles = {one.name: one.title() for one in FORMATS}
    for name, label, choices, help_text in (
        (
            "FORMAT",
            tr("Format"),
            [titles[name] for name in FORMAT_CHOICES if name in titles],
            tr("Automatic recognises each file by its content, whatever its extension."),
        ),
        (
            "TIME_UNIT",
            tr("Time unit"),
            [tr("Seconds"), tr("Milliseconds"), tr("Microseconds")],
            tr("Automatic is the unit that gives a velocity between 20 and 20,000 m/s."),
        ),
        (
            "LENGTH_UNIT",
            tr("Length unit"),
            [tr("Metres"), tr("Feet"), tr("US survey feet"), tr("Centimetres"), tr("Millimetres")],
            tr(
                "Of distances and heights. Automatic is what the file states, or else metres. Map units follow the CRS."
            ),
        ),
        (
            "Z_DIRECTION",
            tr("Direction of z"),
            [tr("Up (height)"), tr("Down (depth)")],
            tr("Choose down if the pick file's vertical coordinate grows downwards."),
        ),
    ):
        parameter = QgsProcessingParameterEnum(name, label, [tr("Automatic"), *choices], defaultValue=0)
        algorithm.add(parameter, help_text, advanced=True)
    lists = [tr("Neither"), tr("Shots"), tr("Geophones")]
    algorithm.add(
        QgsProcessingParameterEnum("BACKWARDS", tr("List that runs backwards"), lists, defaultValue=0),
        tr("Gives the picks of the first shot or geophone to the last, and so on. The log says when this may help."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterString("COLUMNS", tr("Columns"), optional=True),
        tr(
            "What each column holds, from left to right, such as: sx gx - t. Use s and g for shot and geophone "
            "numbers, sx sy sz and gx gy gz for their positions, t, err, valid, layer, and - to skip a column."
        ),
        advanced=True,
    )
    double = QgsProcessingParameterNumber.Type.Double
    algorithm.add(
        QgsProcessingParameterNumber("SHOT_POSITION", tr("Shot position"), double, optional=True),
        tr("For a table of one shot that does not say where it was. In the file's length unit."),
        advanced=True,
    )


def read_import_options(run: Run) -> ImportOptions:
    """Return the overrides."""

    def choice(name: str) -> int:
        return int(run.algorithm.parameterAsEnum(run.parameters, name, run.context))

    columns = run.algorithm.parameterAsString(run.parameters, "COLUMNS", run.context)
    return ImportOptions(
        format=FORMAT_CHOICES[choice("FORMAT")],
        time_unit=TIME_CHOICES[choice("TIME_UNIT")],
        length_unit=LENGTH_CHOICES[choice("LENGTH_UNIT")],
        z_down=DOWN_CHOICES[choice("Z_DIRECTION")],
        columns=tuple(re.findall(r"[^\s,;]+", columns.lower())),
        shot_position=run.number("SHOT_POSITION"),
        backwards=BACKWARDS_CHOICES[choice("BACKWARDS")],
    )
