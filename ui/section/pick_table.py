"""Copies the picks that shots carry as t1..tN into a table, where they can be excluded and assigned."""

from __future__ import annotations

from qgis.core import (
    QgsFeature,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core import BedrockError
from ...core.translation import tr
from ...processing_provider.framework.run import Run
from ...processing_provider.framework.tables import Table
from ...processing_provider.layers.picks import gather_from_fields, time_fields
from ..work import SurveyReading

FIELDS = "line:string spread:string shot:string geophone:integer time_ms:double layer:integer used:integer"


def make_pick_table(reading: SurveyReading) -> QgsVectorLayer:
    """Return a temporary table of every time on the shots, under the user's own names and numbers."""
    run = Run(reading.inputs, QgsProcessingFeedback())
    shots = Table(run, "SHOTS")
    naming = shots.find("line", "SHOTS_LINE_FIELD"), shots.find("spread")
    label, times = shots.find("point.shot", "SHOTS_SHOT_FIELD"), time_fields(shots)
    table = QgsVectorLayer("None?" + "&".join(f"field={field}" for field in FIELDS.split()), tr("Picks"), "memory")
    lines = {
        shot: line.name
        for line in reading.survey.lines
        if line.picks.origin is not None
        for shot in set(line.picks.origin[:, 2].tolist())
    }
    rows, seen = [], set()
    for feature in shots.features():
        gather = gather_from_fields(shots, feature, times, "")
        line, spread, shot = (shots.key(feature, field) for field in (*naming, label))
        names = (line or lines.get(feature.id()), spread, shot)
        if gather.time.size and (shot is None or names in seen):
            text = tr(
                "A picks table finds shots by name. Give each shot of a line its own, in a field shot ({source})."
            )
            raise BedrockError(text.format(source=shots.describe(feature.id())))
        seen.add(names)
        for number, time in zip(gather.geophone.tolist(), gather.time.tolist()):
            rows.append(QgsFeature(table.fields()))
            rows[-1].setAttributes([*names, number, round(1000 * time, 6), None, 1])
    table.dataProvider().addFeatures(rows)
    return table
