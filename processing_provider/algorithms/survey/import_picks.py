"""`bedrock:importpicks`: pick files to survey layers."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterEnum, QgsProcessingParameterMultipleLayers, QgsProcessingParameterString

from ....core import BedrockError, Survey
from ....core.assembly.file_lines import read_lines
from ....core.assembly.pick_files import survey_from_files
from ....core.assembly.placing import has_heights
from ....core.findings import name_some
from ....core.formats.picks.interface import ImportOptions
from ....core.formats.picks.reading import FORMATS
from ....core.formats.tables.columns import split_choice
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.frame import Frame
from ...framework.height_units import metres_assumed
from ...framework.parameters import FILES, number_parameter
from ...framework.run import Run
from ...layers.placing import ENDS, add_placing_parameters, along_polylines, by_coordinates
from ...layers.survey_outputs import add_survey_outputs, write_survey
from ...layers.survey_parameters import add_dem_unit_parameter
from .side_tables import add_table_overrides, read_line_files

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
            tr("One file for each line or for each shot, or a file that holds several lines."),
        )
        self.add(
            QgsProcessingParameterMultipleLayers("COORDINATES", tr("Coordinate files"), FILES, optional=True),
            tr(
                "A table or GPX file for each line, named after it or in the same order, or one with a column line. "
                "It places the geophones, or some points with their chainage, and may give heights."
            ),
        )
        add_placing_parameters(self)
        self.add(
            QgsProcessingParameterMultipleLayers("PROFILES", tr("Height profiles"), FILES, optional=True),
            tr(
                "A table of position and height for each line, paired as coordinate files are. It replaces its heights."
            ),
        )
        _add_overrides(self)
        add_table_overrides(self)
        add_dem_unit_parameter(self)
        add_survey_outputs(self, picks_table=True)

    def execute(self, run: Run) -> None:
        survey, frame = self.read(run)
        for line in survey.lines:
            text = tr("Line {line}: {geophones} geophones, {shots} shots, {picks} picks.")
            counts = {"geophones": len(line.chainage), "shots": len(line.shots.label), "picks": len(line.picks.time)}
            run.feedback.pushInfo(text.format(line=line.name, **counts))
        write_survey(run, survey, frame, picks_table=True)

    def read(self, run: Run) -> tuple[Survey, Frame]:
        """Return the survey that the parameters give, and log what was noticed."""
        options = _read_overrides(run)
        given, distances = read_line_files(run, options.length_unit)
        files, tables = read_lines(given, options, distances, run.progress.part(0.0, 0.4))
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
        return survey, frame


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
            "What each column holds, from left to right, such as: sx gx:ft - t:ms. Use s and g for shot and geophone "
            "numbers, sx sy sz and gx gy gz for their positions, offset, t, err, valid, layer, wave, line, depth, and "
            "- to skip a column. In a table, a unit may follow a colon, and t@-2 is the times of a shot at -2."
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
        columns=split_choice(columns),
        shot_position=run.number("SHOT_POSITION"),
        backwards=BACKWARDS_CHOICES[choice("BACKWARDS")],
    )
