"""Shot records to a survey in one call, for scripts that run without QGIS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..assembly.pick_files import survey_from_files
from ..assembly.placing import HORIZONTAL, without_map
from ..errors import BedrockError
from ..findings import name_some
from ..progress import SILENT, Progress
from ..survey import Survey
from ..translation import tr
from .batch import linked_survey, pick_files, pick_shots, read_blows
from .geometry import Geometry


def pick_survey(
    files: Sequence[str | Path],
    *,
    geometry: Sequence[str | Path] = (),
    interval: float | None = None,
    progress: Progress = SILENT,
) -> Survey:
    """Return the first arrivals of shot records, as Pick first breaks finds them. Each folder is a line.

    `geometry` tables override the positions in the headers; both must be true, horizontal metres. `interval` (s)
    serves text without times. The picks of a faulty shot are not `used`, and the survey's findings say why.
    """
    if not files:
        raise BedrockError(tr("Choose at least one record."))
    tables = Geometry([Path(table) for table in geometry])
    blows, findings = read_blows([Path(file) for file in files], tables, interval, progress.part(0, 0.2))
    if lost := [blow.name for blow in blows if not blow.located]:
        text = tr("{files} do not give the positions of their shots and geophones. Give a geometry table.")
        raise BedrockError(text.format(files=name_some(lost)))
    off_map = [blow.name for blow in blows if not blow.position[blow.placed].imag.any()]
    if 0 < len(off_map) < len(blows):
        text = tr("{files} have no map coordinates, but the other records do. Add them to a geometry table.")
        raise BedrockError(text.format(files=name_some(off_map)))
    shots, noticed = pick_shots(blows, progress.part(0.2, 0.9))
    lines = [without_map(line, HORIZONTAL) for line in pick_files(shots, not off_map)]
    survey, _ = linked_survey(survey_from_files(lines, None, progress.part(0.9, 1)), shots)
    return replace(survey, findings=(*findings, *noticed, *survey.findings))
