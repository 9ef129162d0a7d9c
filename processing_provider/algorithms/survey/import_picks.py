"""`bedrock:importpicks`: pick files to survey layers."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterMultipleLayers, QgsProcessingParameterString

from ....core import BedrockError
from ....core.assembly.pick_files import one_for_each, survey_from_files
from ....core.assembly.placing import Distances, has_heights, with_profile
from ....core.findings import name_some
from ....core.formats.picks.geo_files import is_geometry
from ....core.formats.picks.interface import ImportOptions
from ....core.formats.picks.pick_file import PickFile
from ....core.formats.picks.reading import FORMATS, read_picks
from ....core.translation import tr
from ....core.units import METRES
from ...framework.algorithm import BedrockAlgorithm
from ...framework.height_units import chosen_unit, metres_assumed, unit_names
from ...framework.parameters import FILES, number_parameter
from ...framework.run import Run
from ...layers.placing import ENDS, add_placing_parameters, along_polylines, by_coordinates, is_taped
from ...layers.survey_outputs import add_survey_outputs, write_survey
from ...layers.survey_parameters import add_dem_unit_parameter

# Models and scripts store a choice's place, so these lists only ever grow at the end.
FORMAT_CHOICES = (None, "sgt", "vs", "tom", "pck", "gremix", "gli", "pyrefra", "refrapy", "table")
TIME_CHOICES = (None, "s", "ms", "us")
LENGTH_CHOICES = (None, "m", "ft", "usft", "cm", "mm")
DOWN_CHOICES = (None, False, True)
BACKWARDS_CHOICES = (None, "shot", "geophone")


class ImportPicks(BedrockAlgorithm):
    ID = "importpicks"

    def displayName(self) -> str:
        return tr("Import picks")

    def tags(self) -> list[str]:
        return tr(
            "seismic,refraction,import,picks,first breaks,travel times,sgt,pygimli,seisimager,reflexw,csv,xlsx"
        ).split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Reads first arrivals into the geophone, shot and pick layers that Map bedrock takes. It recognises sgt "
            "(pyGIMLi), SeisImager, ReflexW, GREMIX, GLI, PyRefra and Refrapy files, and tables in text or "
            "spreadsheets. A line is named after its file, and a 3-D survey is split into its lines.\n"
            "Coordinate files, drawn lines or a line's two ends put it on the map. Without them it lies along the x "
            "axis, with no CRS. Heights come from the file, a profile or a DEM.\n"
            "The log says which format, units and columns were taken. The advanced parameters override them."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Pick files"), FILES),
            tr("One file for each line, or a file that holds several."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers("COORDINATES", tr("Coordinate files"), FILES, optional=True),
            tr(
                "One table for each pick file, in the same order. It holds easting and northing for each sensor, "
                "or for some points of the line with their chainage. Heights may follow the coordinates."
            ),
        )
        add_placing_parameters(self)
        self.add(
            QgsProcessingParameterMultipleLayers("PROFILES", tr("Height profiles"), FILES, optional=True),
            tr("One table of position and height for each pick file, in the same order. It replaces their heights."),
        )
        _add_overrides(self)
        self.add(
            QgsProcessingParameterEnum(
                "TABLE_HEIGHT_UNIT", tr("Height unit of coordinate files and profiles"), unit_names(), defaultValue=0
            ),
            tr(
                "Automatic is the unit in the column's heading, or else the length unit if you set one, or else metres."
            ),
            advanced=True,
        )
        add_dem_unit_parameter(self)
        add_survey_outputs(self, picks_table=True)

    def execute(self, run: Run) -> None:
        options = _read_overrides(run)
        unit = chosen_unit(run, "TABLE_HEIGHT_UNIT") or METRES[options.length_unit or "m"]
        distances = Distances(is_taped(run), unit)
        files, tables = self._read(run, options, distances)
        drawn = [name for name in ("LINES", *ENDS) if run.is_set(name)]
        if (drawn and any(tables)) or ("LINES" in drawn and len(drawn) > 1):
            raise BedrockError(tr("Choose one way to place the lines: coordinate files, drawn lines or two ends."))
        if drawn:
            local, frame, dem = along_polylines(run, files, distances)
        else:
            local, frame, dem = by_coordinates(run, files, tables, distances)
            unit_unknown = any(file.mapped and file.unit == 1 and has_heights(file) for file in files)
            if options.length_unit is None and unit_unknown:
                run.log(metres_assumed(frame.crs, name_some(file.path.name for file in files)))
        survey = survey_from_files(local, dem.sample if dem else None, run.progress.part(0.6, 0.8))
        run.log(survey.findings)
        for line in survey.lines:
            text = tr("Line {line}: {geophones} geophones, {shots} shots, {picks} picks.")
            counts = {"geophones": len(line.chainage), "shots": len(line.shots.label), "picks": len(line.picks.time)}
            run.feedback.pushInfo(text.format(line=line.name, **counts))
        write_survey(run, survey, frame, picks_table=True)

    def _read(self, run: Run, options: ImportOptions, distances: Distances) -> tuple[list[PickFile], list[Path | None]]:
        """Return the lines, and for each the coordinate file that has yet to place it."""
        # PyRefra's reader finds its two .geo files from the picks or from either one, so users may list them all.
        paths = [path for path in run.paths("INPUT") if not is_geometry(path)]
        if not paths:
            raise BedrockError(tr("Choose at least one pick file."))
        given = run.paths("COORDINATES")
        if len(given) > len(paths):
            given = [path for path in given if not is_geometry(path, "shots")]
        coordinates = one_for_each(paths, given, tr("coordinate files"))
        profiles = one_for_each(paths, run.paths("PROFILES"), tr("height profiles"))
        files, tables = [], []
        for path, table, profile in run.progress.part(0.0, 0.4).each(list(zip(paths, coordinates, profiles))):
            lines = read_picks(path, replace(options, coordinates=table))
            if len(lines) > 1 and (profile or (table and not lines[0][1])):
                text = tr("{file} holds several lines, and {other} can serve only one. Use drawn lines and a DEM.")
                raise BedrockError(text.format(file=path.name, other=(profile or table or path).name))
            files += [with_profile(file, profile, distances) if profile else file for file, _ in lines]
            tables += [None if placed else table for _, placed in lines]
        return files, tables


def _add_overrides(algorithm: BedrockAlgorithm) -> None:
    """Declare the parameters by which a user overrides how a pick file is read."""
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
    algorithm.add(
        number_parameter("SHOT_POSITION", tr("Shot position")),
        tr("For a table of one shot that does not say where it was. In the file's length unit."),
        advanced=True,
    )


def _read_overrides(run: Run) -> ImportOptions:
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
