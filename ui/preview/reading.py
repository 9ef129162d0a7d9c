"""Runs an import up to the point where it would write, and keeps what it read."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...core import BedrockError, Finding
from ...core.formats.tables.choosing import as_asked, idle_roles, unlike_files
from ...core.formats.tables.columns import Columns, ColumnsError
from ...core.formats.tables.table import Sheet
from ...core.formats.tables.watching import Sighting, note_reading, watching_tables
from ...processing_provider.framework.run import Run
from ..work import SurveyReading, take_inputs
from ..worker import Feedback, Work
from .kinds import FileList, ImportKind
from .pictures import View

Stamps = dict[str, tuple[int, ...]]


@dataclass(frozen=True, eq=False)
class Entry:
    """A file of the import, or one sheet of it. It has no `sheet` and `columns` unless it was read as a table.

    `columns` are as they were read, and `asked` adds the user's roles that were not used.
    """

    files: FileList
    path: Path
    sheet: Sheet | None = None
    columns: Columns | None = None
    asked: Columns | None = None

    @property
    def name(self) -> str:
        """What messages call it."""
        return self.path.name if self.columns is None else self.columns.source

    def is_named_in(self, message: str) -> bool:
        """Tell whether a message speaks of it, and not only of a file with a longer name."""
        return re.search(rf"(?<![\w.-]){re.escape(self.name)}(?!\w)", message) is not None


@dataclass(frozen=True, eq=False)
class Preview:
    """The files as they were at `stamps`, and their `views` or else the `problem`.

    `culprit` is the entry that the problem concerns, and `readings` are the ways to read it that would end a doubt.
    """

    entries: Sequence[Entry]
    stamps: Stamps
    views: Sequence[View] = ()
    findings: Sequence[Finding] = ()
    problem: str = ""
    culprit: Entry | None = None
    readings: Sequence[tuple[str, Columns]] = ()


def file_stamps(kind: ImportKind, parameters: Mapping[str, Any]) -> Stamps:
    """Return the size of each file, and the time of its last change; nothing for one that is gone."""
    stamps: Stamps = {}
    for file in (file for files in kind.files for file in parameters.get(files.parameter, ())):
        try:
            status = os.stat(file)
            stamps[file] = (status.st_size, status.st_mtime_ns)
        except OSError:
            stamps[file] = ()
    return stamps


def list_entries(kind: ImportKind, parameters: Mapping[str, Any], seen: Sequence[Sighting] = ()) -> list[Entry]:
    """Return the files in the order given, each with the tables that were `seen` in it."""
    entries = []
    for files in kind.files:
        choice = parameters.get(files.columns, "")
        own = [one for one in seen if one.columns.vocabulary.setting is files.vocabulary.setting]
        for path in map(Path, parameters.get(files.parameter, ())):
            tables = [one for one in own if _is_in(one.sheet, path)]
            tables.sort(key=lambda one: one.columns.source)
            entries += [Entry(files, path, one.sheet, one.columns, as_asked(one.columns, choice)) for one in tables]
            entries += [] if tables else [Entry(files, path)]
    return entries


def preview_import(
    project: QgsProject, kind: ImportKind, parameters: dict[str, Any], present: SurveyReading | None
) -> Work:
    """The work gives a `Preview`, also of an import that is refused."""
    algorithm = kind.algorithm()
    inputs = take_inputs(project, algorithm, parameters)

    def work(feedback: Feedback) -> Preview:
        stamps, views, refusal = file_stamps(kind, parameters), [], None
        with watching_tables() as seen:
            try:
                views = kind.views(*algorithm.read(Run(inputs, feedback)), present)
            except BedrockError as error:
                refusal = error
                if isinstance(error, ColumnsError):
                    note_reading(error.columns)
            finally:
                inputs.release()
        entries = list_entries(kind, parameters, seen)
        findings = [
            *(() if refusal else _cautions(kind, parameters, entries)),
            *(Finding("reading", text) for text in feedback.warnings),
            *(Finding("reading", text, warning=False) for text in feedback.notes),
        ]
        if refusal is None:
            return Preview(entries, stamps, views, findings)
        readings = refusal.readings if isinstance(refusal, ColumnsError) else ()
        return Preview(entries, stamps, (), findings, str(refusal), _culprit(entries, refusal), readings)

    return work


def _is_in(sheet: Sheet, path: Path) -> bool:
    """A sheet of a workbook may be named "file [sheet]"."""
    return sheet.path == path or (sheet.path.parent == path.parent and sheet.path.name.startswith(f"{path.name} ["))


def _cautions(kind: ImportKind, parameters: Mapping[str, Any], entries: Sequence[Entry]) -> Iterator[Finding]:
    """What the user's roles do that the user may not expect."""
    for files in kind.files:
        if files.columns in parameters and not files.named:
            yield from unlike_files({entry.name: entry.columns for entry in entries if entry.files is files})
    for entry in entries:
        if entry.columns is not None and entry.asked is not None:
            yield from idle_roles(entry.columns, entry.asked)


def _culprit(entries: Sequence[Entry], refusal: BedrockError) -> Entry | None:
    """The table that the refusal carries, or else the file that it names first."""
    message = str(refusal)
    carried = [one for one in entries if isinstance(refusal, ColumnsError) and one.columns is refusal.columns]
    named = sorted((one for one in entries if one.is_named_in(message)), key=lambda one: message.index(one.name))
    return next(iter(carried + named), None)
