"""`bedrock:pickdownhole`: downhole records to arrival times."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
)

from ....core import BedrockError, Finding
from ....core.translation import tr
from ...framework.algorithm import BedrockAlgorithm
from ...framework.parameters import FILES, TABLE, layer_output, number_parameter
from ...framework.reports import add_report_output, write_report
from ...framework.run import Run
from ...framework.vectors import write_layer
from .sounding_input import add_offset_parameter, read_blows

if TYPE_CHECKING:
    from ....core.downhole.traces import PickedSounding

NAMES = {"name": str, "wave": str}
TIMES = dict.fromkeys(("depth", "offset", "time_ms", "first_ms", "lag_ms", "likeness", "v_lag", "rotation"), float)
PHASE = dict.fromkeys(("top", "bottom", "frequency", "velocity"), float)


class PickDownhole(BedrockAlgorithm):
    """Its output is the input of `bedrock:downhole`."""

    ID = "pickdownhole"

    def displayName(self) -> str:
        return tr("Pick downhole records")

    def tags(self) -> list[str]:
        return tr("seismic,downhole,seismic cone,scpt,traces,picking,cross-correlation,phase velocity").split(",")

    def shortHelpString(self) -> str:
        return tr(
            "Times the P and S waves on downhole or seismic-cone records. Like blows are stacked, opposite blows are "
            "subtracted, and two horizontal components are turned to the strongest motion. It gives first arrivals, "
            "cross-correlation lags between depths, and phase velocity against frequency.\n"
            "Look at the traces in the report, then give the times to Downhole and seismic cone."
        )

    def declare(self) -> None:
        self.add(
            QgsProcessingParameterMultipleLayers("INPUT", tr("Records"), FILES),
            tr("SEG-2, SEG-Y, SU or text files, recognised by content."),
        )
        self.add(
            QgsProcessingParameterFeatureSource("LOG", tr("Field log"), [TABLE]),
            tr(
                "A row for each record and receiver: file, depth (m) and blow (left, right or vertical). Optional: "
                "name, offset (m), and channel in place of the channels below."
            ),
        )
        add_offset_parameter(self)
        self.add(
            QgsProcessingParameterString("VERTICAL_CHANNEL", tr("Vertical channel"), "1"),
            tr("Read for vertical blows. Channels count from 1."),
        )
        self.add(
            QgsProcessingParameterString("HORIZONTAL_CHANNELS", tr("Horizontal channels"), "2 3"),
            tr("Read for left and right blows: one channel, or two at right angles."),
        )
        timings = [tr("Lags, tied to the first arrivals"), tr("First arrivals")]
        self.add(
            QgsProcessingParameterEnum("TIMING", tr("Times from"), timings, defaultValue=0),
            tr("Lags use the whole pulse, so noise disturbs them less. They need a pulse that keeps its shape."),
        )
        self.add(
            number_parameter("SAMPLE_INTERVAL", tr("Sample interval of text records (ms)"), None, 0.001, 100),
            tr("Needed only for text without a column of times. Its first row is then the moment of the shot."),
            advanced=True,
        )
        self.add(
            layer_output("OUTPUT", tr("Arrival times"), TABLE),
            tr("A row for each depth and wave, with its time and lag."),
        )
        self.add(
            layer_output("PHASE", tr("Phase velocities"), TABLE, by_default=False),
            tr("A row for each pair of successive depths and each frequency with signal."),
        )
        add_report_output(self, tr("The traces with their picks, and phase velocity against frequency."))

    def execute(self, run: Run) -> None:
        from ....core.downhole.traces import pick_sounding
        from ....core.figures.reports.soundings import traces_document
        from ....core.formats.records.reading import read_records

        paths = run.paths("INPUT")
        if not paths:
            raise BedrockError(tr("Choose at least one record."))
        interval = run.number("SAMPLE_INTERVAL")
        records = []
        for path in run.progress.part(0, 0.3).each(paths):
            records += read_records(path, interval and interval / 1000)
        blows, places = read_blows(run, records)
        by_lags = self.parameterAsEnum(run.parameters, "TIMING", run.context) == 0
        picked, share = [], 0.3 / len(blows)
        for index, ((name, wave), own) in enumerate(blows.items()):
            progress = run.progress.part(0.3 + index * share, 0.3 + (index + 1) * share)
            picked.append(pick_sounding(name, wave, own, by_lags, progress))
        findings: list[Finding] = [finding for record in records for finding in record.findings]
        findings += [finding for one in picked for finding in one.findings]
        run.log(findings)
        if run.is_set("REPORT"):
            write_report(run, traces_document(picked, findings), run.progress.part(0.6, 0.95))
        places.write(run, "OUTPUT", NAMES | TIMES, (row for one in picked for row in _times(one)))
        phases = (
            (None, (one.sounding.name, one.sounding.wave, top, bottom, *point))
            for one in picked
            for top, bottom, band, velocities in one.phase
            for point in zip(band, velocities)
        )
        write_layer(run, "PHASE", NAMES | PHASE, phases)


def _times(picked: PickedSounding) -> Iterator[tuple[Any, ...]]:
    one, rotation = picked.sounding, np.degrees([level.angle for level in picked.levels]) % 360
    times = 1000 * np.array([one.time, picked.first_arrival, picked.lag])
    for row in zip(one.depth, one.offset, *times, picked.correlation, picked.lag_velocity, rotation):
        yield one.name, one.wave, *row
