"""`bedrock:exportpicks`: survey layers to pick files."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFolderDestination,
)

from ....core import BedrockError
from ....core.formats.picks.writing import export_survey
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.run import Run
from ...layers.survey import read_survey
from ...layers.survey_parameters import add_survey_parameters

EXTENSIONS = ("sgt", "vs", "csv")


class ExportPicks(BedrockAlgorithm):
    ID = "exportpicks"

    def displayName(self) -> str:
        return tr("Export picks")

    def tags(self) -> list[str]:
        return tr("seismic,refraction,export,save,picks,first breaks,sgt,pygimli,seisimager,vs,csv").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Writes each line of a survey to a file named after it, as sgt (pyGIMLi), SeisImager .vs or CSV. "
            "Import picks reads all three back.\n"
            "The log names whatever the format cannot hold: .vs, for one, has no heights or map coordinates."
        )

    def declare(self) -> None:
        add_survey_parameters(self)
        formats = [tr("sgt (pyGIMLi)"), tr("SeisImager .vs"), tr("CSV")]
        self.add(
            QgsProcessingParameterEnum("FORMAT", tr("Format"), formats, defaultValue=0),
            tr("sgt has times in seconds, the others in milliseconds. CSV holds the most."),
        )
        self.add(
            QgsProcessingParameterBoolean("ALONG_LINE", tr("Write distances along the line"), defaultValue=False),
            tr("In place of map coordinates, as programs for 2-D sections need. A .vs file always has distances."),
        )
        self.add(
            QgsProcessingParameterBoolean("OVERWRITE", tr("Replace existing files"), defaultValue=False),
            tr("Lines are often named after the files they came from, so these are not replaced unless you say so."),
        )
        self.add(
            QgsProcessingParameterFolderDestination("OUTPUT", tr("Folder"), QgsProcessing.TEMPORARY_OUTPUT, True),
            tr("Takes one file for each line. If empty, a temporary folder."),
        )
        self.add_result("FILE_COUNT", tr("Number of files"))

    def execute(self, run: Run) -> None:
        given = read_survey(run)
        run.log(given.survey.findings)
        extension = EXTENSIONS[self.parameterAsEnum(run.parameters, "FORMAT", run.context)]
        along = self.parameterAsBoolean(run.parameters, "ALONG_LINE", run.context)
        export = export_survey(given.survey, extension, None if along else given.frame.from_local)
        folder = run.outputs.destinations["OUTPUT"].text
        present = [name for name in export.files if Path(folder, name).exists()]
        if present and not self.parameterAsBoolean(run.parameters, "OVERWRITE", run.context):
            text = tr("{file} exists already. Choose another folder, or allow existing files to be replaced.")
            raise BedrockError(text.format(file=Path(folder, present[0])))
        for name, content in run.progress.part(0.8, 1.0).each(list(export.files.items())):
            with run.outputs.file("OUTPUT", name) as draft:
                draft.write_text(content, encoding="utf-8")
        run.log(export.findings)
        count = len(export.files)
        run.feedback.pushInfo(tr("{count} files were written to {folder}.").format(count=count, folder=folder))
        run.results |= {"OUTPUT": folder, "FILE_COUNT": count}
